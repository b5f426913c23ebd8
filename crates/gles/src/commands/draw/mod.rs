//! The draw calls, and dispatches, which bind a program's resources in the same way.
//!
//! A draw first brings the recorder up to date with the dirty bits (`state`). With everything in buffers that the
//! device can read as they are, it is then one command. Any other draw takes the path in `detour`.

mod capture_inputs;
mod client_arrays;
mod convert;
mod detour;
mod dispatch;
mod indices;
mod indirect;
mod lower;
mod state;
mod storage;
mod uniform_blocks;
mod unusual;
mod vertex_feed;
mod vertex_plan;
mod warm;

use glesvk_formats::{IndexType, Primitive};
use glesvk_programs::NumericMasks;
use glesvk_vulkan::{Assembly, Instances};

use self::convert::Converters;
use self::indices::Sequences;
use self::lower::Targets;
use self::storage::Spare;
pub(crate) use self::storage::Stored;
use self::uniform_blocks::BoundBlocks;
use self::vertex_plan::VertexPlan;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::mode::{Mode, topology};
use crate::objects::program::Needs;
use crate::state::fixed_function::Capability;
use crate::support::extensions::Extension;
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

#[inline]
fn assembly(primitive: Primitive, primitive_restart: bool) -> Assembly {
    Assembly { topology: topology(primitive), primitive_restart }
}

/// What draws have worked out from the state, valid while its dirty bits are clear.
#[derive(Default)]
pub(crate) struct DrawCache {
    /// A bit for each [`Mode`] that takes the detour wherever its vertices are.
    detour_modes: u32,
    /// The program has flat varyings, and the device takes them from the wrong vertex.
    reorders_for_flat: bool,
    needs: Needs,
    /// The recorder has a compute program, and the bits of a program's resources speak of that.
    is_dispatching: bool,
    /// What the fragment shader is told of advanced blending.
    blend_equation: u32,
    uses_vertex_id: bool,
    attributes: NumericMasks,
    outputs: NumericMasks,
    targets: Targets,
    vertices: VertexPlan,
    /// The type that the element array buffer is bound with, and how many of its bytes the device can then read.
    index_type: Option<IndexType>,
    index_bytes: usize,
    /// Those are all that the buffer has.
    has_every_index: bool,
    sequences: Sequences,
    converters: Converters,
    spare: Spare,
    bound_blocks: BoundBlocks,
}

impl DrawCache {
    /// What to look at again when any buffer changes, beyond the vertex array.
    #[inline]
    pub fn buffer_readers(&self) -> Dirty {
        self.needs.buffer_readers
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
    instances: Instances,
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
        self.draw_arrays_instanced_base_instance(mode, first, count, instances, 0)
    }

    #[inline(always)]
    pub fn draw_arrays_instanced_base_instance(
        &mut self,
        mode: Mode,
        first: i32,
        count: i32,
        instances: i32,
        base_instance: u32,
    ) -> GlResult {
        let (first, count) = (non_negative(first, "first")?, non_negative(count, "count")?);
        let instances = self.instances(base_instance, instances)?;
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
        (base_instance, instances): (u32, i32),
        base_vertex: i32,
    ) -> GlResult {
        let (count, instances) = (non_negative(count, "count")?, self.instances(base_instance, instances)?);
        let ty = IndexType::from(ty);
        self.dirty.store(Dirty::INDEX_BUFFER, &mut self.draw.index_type, Some(ty));
        if !self.prepare_draw(Dirty::all())? {
            return Ok(());
        }
        let restart = self.restarts(mode);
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

    #[inline(always)]
    fn instances(&self, first: u32, count: i32) -> GlResult<Instances> {
        let count = non_negative(count, "instancecount")?;
        if first != 0 {
            self.require_extension(Extension::ExtBaseInstance)?;
        }
        // A larger index would be beyond any buffer too, and some drivers take none.
        Ok(Instances { first: first.min(i32::MAX as u32 - count), count })
    }

    /// `GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED` is false.
    #[inline]
    fn restarts(&self, mode: Mode) -> bool {
        self.fixed.is_enabled(Capability::PrimitiveRestart) && mode != Mode::Patches
    }

    #[inline]
    fn device_restarts(&self, mode: Mode) -> bool {
        self.device.caps().list_restart || mode.primitive().list() != mode.primitive()
    }
}
