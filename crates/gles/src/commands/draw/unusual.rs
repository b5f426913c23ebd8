//! The checks of a draw that only ES 3.2 and its extensions call for. Most draws never come here.

use glesvk_glsl::{Reflection, Stages};
use glesvk_programs::{can_run, stages_agree};

use super::Mode;
use crate::base::dirty::Dirty;
use crate::{Context, GlResult, require};

impl Context {
    /// For a program that is unusual, or takes the place of one, or draws to several views.
    #[cold]
    pub(super) fn check_unusual_program(&mut self) -> GlResult {
        let Some(executable) = self.programs.executable() else { return Ok(()) };
        executable.copy_bindings_of_parts();
        let reflection @ Reflection { stages, view_count, .. } = executable.reflection();
        require!(can_run(*stages), InvalidOperation, "the program has only one of the two stages of tessellation");
        require!(
            stages_agree(reflection),
            InvalidOperation,
            "the geometry shader does not take what tessellation makes"
        );
        let (views, declared) = (self.framebuffers.draw_target().views, view_count.unwrap_or(1));
        require!(
            views.max(1) == declared,
            InvalidOperation,
            "the program is for {declared} views, unlike the framebuffer"
        );
        if views > 0 {
            let is_plain = stages.union(Stages::VERTEX_AND_FRAGMENT) == Stages::VERTEX_AND_FRAGMENT;
            require!(is_plain, InvalidOperation, "multiview allows no geometry or tessellation shader");
            require!(
                !self.transform_feedbacks.is_capturing(),
                InvalidOperation,
                "multiview allows no transform feedback"
            );
            require!(!self.queries.is_timing(), InvalidOperation, "multiview allows no timer query");
        }
        self.dirty |= Dirty::MODES | Dirty::BLEND;
        Ok(())
    }

    #[cold]
    pub(super) fn check_unusual_blending(&mut self) -> GlResult {
        let (colors, mut equation) = (self.framebuffers.draw_target().colors, 0);
        let has_one_color = self.framebuffers.draw().has_only_draw_buffer_zero();
        for target in
            (0..colors.len()).filter(|&index| colors[index].is_some()).map(|index| self.fixed.color_targets.get(index))
        {
            let factors = [target.src_rgb, target.dst_rgb, target.src_alpha, target.dst_alpha];
            let (advanced, is_dual) =
                (target.equation_rgb.advanced_number(), factors.into_iter().any(|factor| factor.takes_second_color()));
            if !target.blend || (advanced == 0 && !is_dual) {
                continue;
            }
            require!(has_one_color, InvalidOperation, "advanced and dual-source blending allow only draw buffer 0");
            let supported =
                self.programs.executable().map_or(0, |executable| executable.reflection().blend_equations.bits());
            let is_supported = advanced == 0 || supported >> (advanced - 1) & 1 != 0;
            require!(is_supported, InvalidOperation, "the fragment shader does not support {}", target.equation_rgb);
            equation = advanced;
        }
        self.dirty.store(Dirty::VIEWPORT, &mut self.draw.blend_equation, equation);
        Ok(())
    }

    #[inline]
    pub(super) fn check_mode(&self, mode: Mode) -> GlResult {
        require!(self.limits.modes & mode.bit() != 0, InvalidEnum, "mode cannot be {mode}");
        require!(self.draw.needs.modes & mode.bit() != 0, InvalidOperation, "the program in use cannot draw {mode}");
        Ok(())
    }
}
