//! The draw calls.
//!
//! A draw first brings the recorder up to date with the dirty bits (`state`). With everything in buffers that the
//! device can read as they are, it is then one command. Any other draw takes the path in `detour`.

mod capture_inputs;
mod client_arrays;
mod detour;
mod indices;
mod lower;
mod state;
mod uniform_blocks;
mod vertex_feed;
mod vertex_plan;
mod warm;

use glesvk_formats::{IndexType, Primitive};
use glesvk_programs::NumericMasks;
use glesvk_vulkan::{Assembly, Topology};

use self::indices::Sequences;
use self::lower::Targets;
use self::uniform_blocks::{BoundBlocks, Zeros};
use self::vertex_plan::VertexPlan;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::mode::Mode;
use crate::state::fixed_function::Capability;
use crate::{ClientPointer, Context, GlResult, non_negative};

gl_enum! {
    pub enum ElementType {
        UnsignedByte = UNSIGNED_BYTE,
        UnsignedShort = UNSIGNED_SHORT,
        UnsignedInt = UNSIGNED_INT,
    }
}

impl From<ElementType> for IndexType {
    #[inline]
    fn from(ty: ElementType) -> Self {
        match ty {
            ElementType::UnsignedByte => Self::U8,
            ElementType::UnsignedShort => Self::U16,
            ElementType::UnsignedInt => Self::U32,
        }
    }
}

/// A line loop is always unrolled, so it is drawn as lines.
#[inline]
fn assembly(primitive: Primitive, primitive_restart: bool) -> Assembly {
    let topology = match primitive {
        Primitive::Points => Topology::Points,
        Primitive::Lines | Primitive::LineLoop => Topology::Lines,
        Primitive::LineStrip => Topology::LineStrip,
        Primitive::Triangles => Topology::Triangles,
        Primitive::TriangleStrip => Topology::TriangleStrip,
        Primitive::TriangleFan => Topology::TriangleFan,
    };
    Assembly { topology, primitive_restart }
}

/// What draws have worked out from the state, valid while its dirty bits are clear.
#[derive(Default)]
pub(crate) struct DrawCache {
    /// A bit for each [`Mode`] that takes the detour wherever its vertices are.
    detour_modes: u32,
    /// The program has flat varyings, and the device takes them from the wrong vertex.
    reorders_for_flat: bool,
    reads_uniform_buffers: bool,
    uses_vertex_id: bool,
    attributes: NumericMasks,
    outputs: NumericMasks,
    targets: Targets,
    vertices: VertexPlan,
    /// The type that the element array buffer is bound with, and how many of its bytes the device can then read.
    index_type: Option<IndexType>,
    index_bytes: usize,
    sequences: Sequences,
    zeros: Zeros,
    bound_blocks: BoundBlocks,
}

impl DrawCache {
    #[inline]
    pub fn reads_uniform_buffers(&self) -> bool {
        self.reads_uniform_buffers
    }

    #[inline]
    fn needs_detour(&self, mode: Mode) -> bool {
        self.detour_modes & mode.bit() != 0 || self.vertices.per_draw() != 0
    }
}

/// The arguments of an indexed draw.
#[derive(Clone, Copy)]
struct Elements {
    mode: Mode,
    ty: IndexType,
    pointer: ClientPointer,
    count: u32,
    instances: u32,
    base_vertex: i32,
    restart: bool,
}

impl Context {
    #[inline]
    pub fn draw_arrays(&mut self, mode: Mode, first: i32, count: i32) -> GlResult {
        self.draw_arrays_instanced(mode, first, count, 1)
    }

    #[inline(always)]
    pub fn draw_arrays_instanced(&mut self, mode: Mode, first: i32, count: i32, instances: i32) -> GlResult {
        let (first, count) = (non_negative(first, "first")?, non_negative(count, "count")?);
        let instances = non_negative(instances, "instancecount")?;
        if !self.prepare_draw(Dirty::all() - Dirty::INDEX_BUFFER)? {
            return Ok(());
        }
        if self.draw.needs_detour(mode) {
            return self.draw_arrays_by_detour(mode, first, count, instances);
        }
        self.recorder.set_assembly(assembly(mode.primitive(), false));
        self.recorder.draw(first, count, instances);
        Ok(())
    }

    #[inline]
    pub fn draw_elements(
        &mut self,
        mode: Mode,
        count: i32,
        ty: ElementType,
        pointer: ClientPointer,
        instances: i32,
        base_vertex: i32,
    ) -> GlResult {
        let (count, instances) = (non_negative(count, "count")?, non_negative(instances, "instancecount")?);
        let ty = IndexType::from(ty);
        self.dirty.store(Dirty::INDEX_BUFFER, &mut self.draw.index_type, Some(ty));
        if !self.prepare_draw(Dirty::all())? {
            return Ok(());
        }
        let restart = self.fixed.is_enabled(Capability::PrimitiveRestart);
        let offset = pointer.offset();
        let is_bound = offset & (ty.size() - 1) == 0
            && offset < self.draw.index_bytes
            && count as usize <= (self.draw.index_bytes - offset) / ty.size();
        if !is_bound || self.draw.needs_detour(mode) || (restart && !self.device_restarts(mode)) {
            return self.draw_elements_by_detour(Elements {
                mode,
                ty,
                pointer,
                count,
                instances,
                base_vertex,
                restart,
            });
        }
        self.recorder.set_assembly(assembly(mode.primitive(), restart));
        self.recorder.draw_indexed((offset / ty.size()) as u32, count, base_vertex, instances);
        Ok(())
    }

    #[inline]
    fn device_restarts(&self, mode: Mode) -> bool {
        self.device.caps().list_restart || mode.primitive().list() != mode.primitive()
    }
}
