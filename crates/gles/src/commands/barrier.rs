//! `glMemoryBarrier`. The back end orders passes by what they use, so the bits need only be valid.

use glesvk_khronos::gl;

use crate::{Context, GlResult, require};

const BY_REGION: u32 = gl::ATOMIC_COUNTER_BARRIER_BIT
    | gl::FRAMEBUFFER_BARRIER_BIT
    | gl::SHADER_IMAGE_ACCESS_BARRIER_BIT
    | gl::SHADER_STORAGE_BARRIER_BIT
    | gl::TEXTURE_FETCH_BARRIER_BIT
    | gl::UNIFORM_BARRIER_BIT;
const ALL: u32 = BY_REGION
    | gl::VERTEX_ATTRIB_ARRAY_BARRIER_BIT
    | gl::ELEMENT_ARRAY_BARRIER_BIT
    | gl::COMMAND_BARRIER_BIT
    | gl::PIXEL_BUFFER_BARRIER_BIT
    | gl::TEXTURE_UPDATE_BARRIER_BIT
    | gl::BUFFER_UPDATE_BARRIER_BIT
    | gl::TRANSFORM_FEEDBACK_BARRIER_BIT
    | gl::CLIENT_MAPPED_BUFFER_BARRIER_BIT_EXT;

impl Context {
    #[inline]
    pub fn memory_barrier(&mut self, barriers: u32) -> GlResult {
        self.order_shader_writes(barriers, ALL)
    }

    pub fn memory_barrier_by_region(&mut self, barriers: u32) -> GlResult {
        self.order_shader_writes(barriers, BY_REGION)
    }

    #[inline]
    fn order_shader_writes(&mut self, barriers: u32, known: u32) -> GlResult {
        self.require_es31()?;
        let is_known = barriers & !known == 0 || barriers == gl::ALL_BARRIER_BITS;
        require!(is_known, InvalidValue, "barriers has unknown bits ({barriers:#x})");
        if barriers != 0 {
            self.recorder.memory_barrier();
        }
        Ok(())
    }
}
