//! The kinds of primitive that a draw or a capture names.

use glesvk_formats::Primitive;
use glesvk_vulkan::Topology;

use crate::base::enums::gl_enum;

gl_enum! {
    pub enum Mode {
        Points = POINTS,
        Lines = LINES,
        LineLoop = LINE_LOOP,
        LineStrip = LINE_STRIP,
        Triangles = TRIANGLES,
        TriangleStrip = TRIANGLE_STRIP,
        TriangleFan = TRIANGLE_FAN,
        LinesAdjacency = LINES_ADJACENCY,
        LineStripAdjacency = LINE_STRIP_ADJACENCY,
        TrianglesAdjacency = TRIANGLES_ADJACENCY,
        TriangleStripAdjacency = TRIANGLE_STRIP_ADJACENCY,
        Patches = PATCHES,
    }
}

impl Mode {
    #[inline]
    pub(crate) fn primitive(self) -> Primitive {
        match self {
            Self::Points => Primitive::Points,
            Self::Lines => Primitive::Lines,
            Self::LineLoop => Primitive::LineLoop,
            Self::LineStrip => Primitive::LineStrip,
            Self::Triangles => Primitive::Triangles,
            Self::TriangleStrip => Primitive::TriangleStrip,
            Self::TriangleFan => Primitive::TriangleFan,
            Self::LinesAdjacency => Primitive::LinesAdjacency,
            Self::LineStripAdjacency => Primitive::LineStripAdjacency,
            Self::TrianglesAdjacency => Primitive::TrianglesAdjacency,
            Self::TriangleStripAdjacency => Primitive::TriangleStripAdjacency,
            Self::Patches => Primitive::Patches,
        }
    }

    /// A line loop is always unrolled, so it is drawn as lines.
    #[inline]
    pub(crate) fn topology(self) -> Topology {
        topology(self.primitive())
    }

    /// Those that ES 2.0 had, as bits.
    pub(crate) const PLAIN: u32 = Self::LinesAdjacency.bit() - 1;

    #[inline]
    pub(crate) const fn bit(self) -> u32 {
        1 << self as u32
    }
}

#[inline]
pub(crate) fn topology(primitive: Primitive) -> Topology {
    match primitive {
        Primitive::Lines | Primitive::LineLoop => Topology::Lines,
        Primitive::Points => Topology::Points,
        Primitive::LineStrip => Topology::LineStrip,
        Primitive::Triangles => Topology::Triangles,
        Primitive::TriangleStrip => Topology::TriangleStrip,
        Primitive::TriangleFan => Topology::TriangleFan,
        Primitive::LinesAdjacency => Topology::LinesAdjacency,
        Primitive::LineStripAdjacency => Topology::LineStripAdjacency,
        Primitive::TrianglesAdjacency => Topology::TrianglesAdjacency,
        Primitive::TriangleStripAdjacency => Topology::TriangleStripAdjacency,
        Primitive::Patches => Topology::Patches,
    }
}
