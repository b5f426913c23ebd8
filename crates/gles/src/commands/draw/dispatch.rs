//! `glDispatchCompute` and its indirect form.

use glesvk_glsl::Stage;
use glesvk_vulkan::Bindings;

use crate::base::dirty::Dirty;
use crate::objects::buffer::BufferTarget;
use crate::{Context, GlResult, gl_error, non_negative, require};

const COMMAND_BYTES: usize = 3 * size_of::<u32>();
const RESOURCES: Dirty = Dirty::RESOURCES.union(Dirty::UNIFORM_OFFSETS);
const PROGRAM: Dirty = Dirty::PROGRAM.union(Dirty::VALIDITY);

impl Context {
    #[inline]
    pub fn dispatch_compute(&mut self, x: u32, y: u32, z: u32) -> GlResult {
        self.select_compute_program()?;
        let [most_x, most_y, most_z] = self.limits.shader.max_compute_work_group_count;
        let fits = x <= most_x && y <= most_y && z <= most_z;
        require!(fits, InvalidValue, "{x} x {y} x {z} groups are more than GL_MAX_COMPUTE_WORK_GROUP_COUNT");
        if x != 0 && y != 0 && z != 0 {
            self.prepare_dispatch()?;
            self.recorder.dispatch([x, y, z]);
        }
        Ok(())
    }

    pub fn dispatch_compute_indirect(&mut self, offset: isize) -> GlResult {
        self.select_compute_program()?;
        let offset = non_negative(offset, "indirect")?;
        let commands = self.indirect_storage(BufferTarget::DispatchIndirect, offset, offset + COMMAND_BYTES)?;
        loop {
            self.prepare_dispatch()?;
            self.recorder.use_indirect_buffer(&commands);
            if self.open_pass()? == Bindings::Kept {
                break;
            }
        }
        self.recorder.dispatch_indirect(&commands, offset);
        Ok(())
    }

    #[inline]
    fn select_compute_program(&mut self) -> GlResult {
        if self.draw.is_dispatching && !self.dirty.intersects(PROGRAM) { Ok(()) } else { self.change_compute_program() }
    }

    #[inline(never)]
    fn change_compute_program(&mut self) -> GlResult {
        // Whatever comes of this, the next draw must find its own program and targets again.
        self.dirty |= Dirty::FRAMEBUFFER | Dirty::PROGRAM;
        if self.programs.current.is_none() {
            self.select_pipeline(true)?;
        }
        let executable =
            self.programs.executable().filter(|executable| executable.reflection().stages.contains(Stage::Compute));
        let executable = executable.ok_or_else(|| gl_error!(InvalidOperation, "no compute program is in use"))?;
        executable.validate_samplers()?;
        self.recorder.set_program(executable.gpu());
        (self.draw.needs, self.draw.is_dispatching) = (executable.needs(), true);
        self.dirty = (self.dirty - PROGRAM) | Dirty::RESOURCES;
        Ok(())
    }

    /// Leaves a pass of dispatches open, with the program's resources bound.
    #[inline]
    fn prepare_dispatch(&mut self) -> GlResult {
        self.recorder.set_no_targets();
        self.framebuffers.targets_window = false;
        while self.open_pass()? == Bindings::Lost || self.dirty.intersects(RESOURCES) {
            self.apply_resources()?;
        }
        Ok(())
    }
}
