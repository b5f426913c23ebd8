//! Taking a run of primitives apart into a plain list, for what a device cannot assemble itself.

use crate::{IndexType, Indices};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
    /// Their size is not known here, so each vertex counts as one.
    Patches,
}

impl Primitive {
    /// The list of the same shapes.
    #[inline]
    pub const fn list(self) -> Self {
        match self {
            Self::Points => Self::Points,
            Self::Lines | Self::LineLoop | Self::LineStrip => Self::Lines,
            Self::Triangles | Self::TriangleStrip | Self::TriangleFan => Self::Triangles,
            Self::LinesAdjacency | Self::LineStripAdjacency => Self::LinesAdjacency,
            Self::TrianglesAdjacency | Self::TriangleStripAdjacency => Self::TrianglesAdjacency,
            Self::Patches => Self::Patches,
        }
    }

    #[inline]
    pub const fn corners(self) -> usize {
        match self.list() {
            Self::Points | Self::Patches => 1,
            Self::Lines => 2,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
            _ => 3,
        }
    }

    /// How many whole shapes a run of vertices makes.
    #[inline]
    pub const fn shapes(self, vertices: usize) -> usize {
        match self {
            Self::Points | Self::Lines | Self::Triangles => vertices / self.corners(),
            Self::LinesAdjacency | Self::TrianglesAdjacency => vertices / self.corners(),
            Self::TriangleStripAdjacency => vertices.saturating_sub(4) / 2,
            Self::LineLoop if vertices >= 2 => vertices,
            _ => vertices.saturating_sub(self.corners() - 1),
        }
    }

    /// Where the corners of a shape are in a run of `vertices`, in GL's winding and with GL's provoking vertex last.
    #[inline]
    fn positions(self, shape: usize, vertices: usize) -> [usize; 6] {
        let three = |a, b, c| [a, b, c, 0, 0, 0];
        match self {
            Self::LineLoop | Self::LineStrip => three(shape, if shape + 1 == vertices { 0 } else { shape + 1 }, 0),
            Self::TriangleStrip => three(shape + shape % 2, shape + 1 - shape % 2, shape + 2),
            Self::TriangleFan => three(0, shape + 1, shape + 2),
            _ => std::array::from_fn(|corner| shape * self.corners() + corner),
        }
    }
}

/// Rewrites primitives as the indices of a list with no restarts. Strips with adjacency never need it, and cannot have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unrolling {
    pub primitive: Primitive,
    /// Starts each shape with GL's provoking vertex, where Vulkan looks for it. The winding stays.
    pub provoking_first: bool,
}

impl Unrolling {
    /// The most indices that `vertices` can turn into.
    pub fn capacity(self, vertices: usize) -> usize {
        self.primitive.shapes(vertices).saturating_mul(self.primitive.corners())
    }

    /// Unrolls the vertices from zero on into 32-bit indices.
    pub fn sequence(self, vertices: usize, out: &mut [u8]) {
        self.run(vertices, |position| position as u32, &mut Writer { ty: IndexType::U32, out, count: 0 });
    }

    /// Unrolls `indices` into [`IndexType::widened`] ones, and returns how many it wrote.
    pub fn indices(self, indices: Indices<'_>, restart: bool, out: &mut [u8]) -> usize {
        let mut writer = Writer { ty: indices.ty.widened(), out, count: 0 };
        let is_restart = |position: &usize| restart && indices.get(*position) == indices.ty.restart_index();
        let mut start = 0;
        for end in (0..indices.count()).filter(is_restart).chain([indices.count()]) {
            self.run(end - start, |position| indices.get(start + position), &mut writer);
            start = end + 1;
        }
        writer.count
    }

    fn run(self, vertices: usize, vertex: impl Fn(usize) -> u32, writer: &mut Writer<'_>) {
        for shape in 0..self.primitive.shapes(vertices) {
            let positions = &mut self.primitive.positions(shape, vertices)[..self.primitive.corners()];
            if self.provoking_first {
                positions.rotate_right(1);
            }
            positions.iter().for_each(|&position| writer.push(vertex(position)));
        }
    }
}

struct Writer<'a> {
    ty: IndexType,
    out: &'a mut [u8],
    count: usize,
}

impl Writer<'_> {
    #[inline]
    fn push(&mut self, index: u32) {
        match self.ty {
            IndexType::U32 => self.out.as_chunks_mut().0[self.count] = index.to_ne_bytes(),
            _ => self.out.as_chunks_mut().0[self.count] = (index as u16).to_ne_bytes(),
        }
        self.count += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RESTART: u8 = u8::MAX;

    fn unroll(primitive: Primitive, provoking_first: bool, bytes: &[u8]) -> Vec<u16> {
        let unrolling = Unrolling { primitive, provoking_first };
        let mut out = vec![0u16; unrolling.capacity(bytes.len())];
        let count = unrolling.indices(Indices { ty: IndexType::U8, bytes }, true, bytemuck::cast_slice_mut(&mut out));
        out.truncate(count);
        out
    }

    #[test]
    fn the_provoking_vertex_moves_first_and_the_winding_stays() {
        assert_eq!(unroll(Primitive::Triangles, true, &[0, 1, 2, 3]), [2, 0, 1]);
        assert_eq!(unroll(Primitive::TriangleStrip, true, &[0, 1, 2, 3]), [2, 0, 1, 3, 2, 1]);
        assert_eq!(unroll(Primitive::TriangleFan, true, &[0, 1, 2, 3]), [2, 0, 1, 3, 0, 2]);
        assert_eq!(unroll(Primitive::LineLoop, true, &[0, 1, 2]), [1, 0, 2, 1, 0, 2]);
    }

    #[test]
    fn a_restart_drops_unfinished_shapes_and_closes_loops() {
        assert_eq!(unroll(Primitive::Triangles, false, &[0, 1, RESTART, 2, 3, 4, RESTART]), [2, 3, 4]);
        assert_eq!(unroll(Primitive::Points, false, &[RESTART, RESTART, 5]), [5]);
        let loops = [0, 1, 2, RESTART, 9, RESTART, 3, 4];
        assert_eq!(unroll(Primitive::LineLoop, false, &loops), [0, 1, 1, 2, 2, 0, 3, 4, 4, 3]);
    }

    #[test]
    fn a_sequence_counts_from_zero() {
        let mut out = [0u32; 4];
        let unrolling = Unrolling { primitive: Primitive::LineStrip, provoking_first: false };
        unrolling.sequence(3, bytemuck::cast_slice_mut(&mut out));
        assert_eq!(out, [0, 1, 1, 2]);
    }
}
