//! Handles the dirty bits before a draw.

use glesvk_formats::IndexType;
use glesvk_vulkan::Bindings;

use super::Mode;
use super::lower::Targets;
use crate::base::dirty::Dirty;
use crate::{Context, GlResult};

/// What decides whether there can be a draw at all. The rest depends on it.
const FOUNDATION: Dirty = Dirty::FRAMEBUFFER.union(Dirty::PROGRAM).union(Dirty::VALIDITY);
/// What the recorder keeps from pass to pass, and that is lowered with the framebuffer in mind.
const FIXED_FUNCTION: Dirty = Dirty::VIEWPORT
    .union(Dirty::SCISSOR)
    .union(Dirty::RASTER)
    .union(Dirty::DEPTH_STENCIL)
    .union(Dirty::BLEND)
    .union(Dirty::BLEND_COLOR)
    .union(Dirty::MODES);
const VERTICES: Dirty = Dirty::VERTEX_LAYOUT.union(Dirty::VERTEX_BUFFERS).union(Dirty::SOME_VERTEX_BUFFERS);

impl Context {
    /// Leaves a pass open with the `wanted` state in place. False means that there is no program to draw with.
    ///
    /// The bits of state that is not valid stay set, so that with none set a draw is valid.
    #[inline]
    pub(super) fn prepare_draw(&mut self, wanted: Dirty) -> GlResult<bool> {
        if !self.dirty.intersects(wanted) && self.open_pass()? == Bindings::Kept {
            Ok(true)
        } else {
            self.apply_dirty(wanted)
        }
    }

    /// Opens a pass if none is open, and notes that it then has nothing bound.
    #[inline]
    pub(super) fn open_pass(&mut self) -> GlResult<Bindings> {
        let bindings = self.recorder.open_pass()?;
        if bindings == Bindings::Lost {
            self.dirty |= Dirty::BINDINGS;
            self.report_slow_path();
        }
        Ok(bindings)
    }

    #[inline(never)]
    fn apply_dirty(&mut self, wanted: Dirty) -> GlResult<bool> {
        loop {
            if self.dirty.intersects(FOUNDATION) && !self.apply_foundation()? {
                return Ok(false);
            }
            if self.dirty.intersects(FIXED_FUNCTION) {
                self.apply_fixed_function()?;
            }
            self.open_pass()?;
            self.clean(VERTICES, Self::apply_vertices)?;
            self.clean(Dirty::INDEX_BUFFER & wanted, |cx, _| cx.bind_element_buffer())?;
            self.apply_resources()?;

            if !self.dirty.intersects(wanted) && self.open_pass()? == Bindings::Kept {
                return Ok(true);
            }
        }
    }

    #[inline(always)]
    pub(super) fn apply_resources(&mut self) -> GlResult {
        self.clean(Dirty::UNIFORM_BUFFERS | Dirty::UNIFORM_OFFSETS, Self::apply_uniform_blocks)?;
        self.clean(Dirty::UNIFORMS, |cx, _| cx.bind_default_block())?;
        self.clean(Dirty::STORAGE, |cx, _| cx.apply_storage())?;
        // Last, because it may replace a texture's storage, and with it the framebuffer.
        self.clean(Dirty::TEXTURES, |cx, _| cx.bind_program_textures())
    }

    /// Runs `apply` with those of `bits` that are set, if any are. They end up clear unless it fails or sets them.
    #[inline]
    fn clean(&mut self, bits: Dirty, apply: impl FnOnce(&mut Self, Dirty) -> GlResult) -> GlResult {
        let dirty = self.dirty & bits;
        if dirty.is_empty() {
            return Ok(());
        }
        self.dirty -= dirty;
        apply(self, dirty).inspect_err(|_| self.dirty |= dirty)
    }

    #[inline]
    fn apply_foundation(&mut self) -> GlResult<bool> {
        if self.dirty.contains(Dirty::FRAMEBUFFER) {
            self.sync_draw_framebuffer()?;
            self.draw.targets = Targets::new(self.framebuffers.draw_target(), &self.extensions);
            self.dirty = (self.dirty - Dirty::FRAMEBUFFER) | FIXED_FUNCTION;
            if std::mem::take(&mut self.draw.is_dispatching) {
                self.dirty |= Dirty::PROGRAM;
            }
        }
        if self.programs.current.is_none() && self.dirty.contains(Dirty::PROGRAM) {
            self.select_pipeline(false)?;
        }
        let Some(needs) =
            self.programs.executable().map(|executable| executable.needs()).filter(|needs| needs.can_draw)
        else {
            self.dirty |= Dirty::PROGRAM;
            return Ok(false);
        };
        if needs.is_unusual || self.draw.needs.is_unusual || self.framebuffers.draw_target().views > 0 {
            self.check_unusual_program()?;
        }
        let Some(executable) = self.programs.executable() else { return Ok(false) };
        executable.validate_samplers()?;

        let draw = &mut self.draw;
        if self.dirty.contains(Dirty::PROGRAM) {
            let reflection = executable.reflection();
            self.recorder.set_program(executable.gpu());
            self.dirty |= Dirty::RESOURCES;
            self.dirty.store(Dirty::VERTEX_LAYOUT, &mut draw.attributes, executable.attributes());
            self.dirty.store(Dirty::BLEND, &mut draw.outputs, executable.outputs());
            draw.reorders_for_flat = reflection.has_flat_varyings && !self.device.caps().provoking_vertex_last;
            draw.needs = needs;
            draw.uses_vertex_id = reflection.uses_vertex_id;
        }
        let all_detour = draw.reorders_for_flat || self.transform_feedbacks.is_capturing();
        draw.detour_modes =
            if all_detour { u32::MAX } else { Mode::LineLoop.bit() | !(needs.modes & self.limits.modes) };
        self.dirty -= Dirty::PROGRAM | Dirty::VALIDITY;
        Ok(true)
    }

    #[inline]
    fn apply_fixed_function(&mut self) -> GlResult {
        if self.fixed.color_targets.may_be_unusual && self.dirty.contains(Dirty::BLEND) {
            self.check_unusual_blending()?;
        }
        let (dirty, fixed, recorder) = (self.dirty, &self.fixed, &mut self.recorder);
        let target = self.framebuffers.draw_target();
        if dirty.contains(Dirty::BLEND) {
            let (targets, outputs) = (&self.draw.targets, self.draw.outputs);
            fixed.validate_blending(targets, outputs)?;
            recorder.set_blend(targets.count, |index| fixed.lower_blend(index, targets, outputs));
        }
        if dirty.contains(Dirty::BLEND_COLOR) {
            recorder.set_blend_constants(fixed.blend_color);
        }
        if dirty.contains(Dirty::DEPTH_STENCIL) {
            let state = fixed.lower_depth_stencil(target);
            recorder.set_depth_stencil(state);
            if state.stencil_test {
                recorder.set_stencil_values(fixed.lower_stencil_values());
            }
        }
        if dirty.contains(Dirty::RASTER) {
            let state = fixed.lower_raster(target);
            recorder.set_raster(state);
            recorder.set_line_width(fixed.line_width);
            if state.depth_bias {
                recorder.set_depth_bias(fixed.lower_depth_bias());
            }
        }
        if dirty.contains(Dirty::VIEWPORT) {
            recorder.set_viewport(fixed.lower_viewport(target));
            recorder.set_constants(fixed.lower_constants(target, self.draw.blend_equation));
        }
        if dirty.contains(Dirty::MODES) {
            recorder.set_modes(fixed.lower_modes(target, self.draw.needs.modes == Mode::Patches.bit()));
        }
        if dirty.contains(Dirty::SCISSOR) {
            recorder.set_scissor(fixed.lower_scissor(target));
        }
        self.dirty -= FIXED_FUNCTION;
        Ok(())
    }

    #[inline]
    fn bind_element_buffer(&mut self) -> GlResult {
        (self.draw.index_bytes, self.draw.has_every_index) = (0, false);
        let (Some(buffer), Some(ty)) = (&self.vertex_arrays.current.element_buffer, self.draw.index_type) else {
            return Ok(());
        };
        let store = buffer.lock_unmapped()?;
        if let Some(storage) =
            store.readable_storage().filter(|_| ty != IndexType::U8 || self.device.caps().index_type_uint8)
        {
            self.recorder.bind_index_buffer(storage, 0, ty);
            self.draw.index_bytes = storage.size().min(store.size);
            self.draw.has_every_index = storage.size() >= store.size;
        }
        Ok(())
    }

    #[inline]
    fn bind_default_block(&mut self) -> GlResult {
        let Some(executable) = self.programs.executable() else { return Ok(()) };
        executable.copy_uniforms_of_parts();
        Ok(self.recorder.set_uniforms(executable.uniform_words())?)
    }
}
