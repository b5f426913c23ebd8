//! Blending and colour masks, for each draw buffer.

use crate::dirty::Dirty;
use crate::enums::gl_enum;
use crate::{Context, GlResult, require};

gl_enum! {
    pub enum BlendFactor {
        Zero = ZERO,
        One = ONE,
        SrcColor = SRC_COLOR,
        OneMinusSrcColor = ONE_MINUS_SRC_COLOR,
        DstColor = DST_COLOR,
        OneMinusDstColor = ONE_MINUS_DST_COLOR,
        SrcAlpha = SRC_ALPHA,
        OneMinusSrcAlpha = ONE_MINUS_SRC_ALPHA,
        DstAlpha = DST_ALPHA,
        OneMinusDstAlpha = ONE_MINUS_DST_ALPHA,
        ConstantColor = CONSTANT_COLOR,
        OneMinusConstantColor = ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = CONSTANT_ALPHA,
        OneMinusConstantAlpha = ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = SRC_ALPHA_SATURATE,
    }
}

gl_enum! {
    pub enum BlendEquation {
        Add = FUNC_ADD,
        Subtract = FUNC_SUBTRACT,
        ReverseSubtract = FUNC_REVERSE_SUBTRACT,
        Min = MIN,
        Max = MAX,
    }
}

/// How fragments reach one draw buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ColorTarget {
    pub src_rgb: BlendFactor,
    pub dst_rgb: BlendFactor,
    pub src_alpha: BlendFactor,
    pub dst_alpha: BlendFactor,
    pub equation_rgb: BlendEquation,
    pub equation_alpha: BlendEquation,
    pub blend: bool,
    /// Red is bit 0 and alpha is bit 3.
    pub write_mask: u8,
}

impl ColorTarget {
    pub(super) const INITIAL: Self = Self {
        src_rgb: BlendFactor::One,
        dst_rgb: BlendFactor::Zero,
        src_alpha: BlendFactor::One,
        dst_alpha: BlendFactor::Zero,
        equation_rgb: BlendEquation::Add,
        equation_alpha: BlendEquation::Add,
        blend: false,
        write_mask: 0b1111,
    };

    /// The write mask as red, green, blue and alpha.
    pub fn writes(&self) -> [bool; 4] {
        std::array::from_fn(|channel| self.write_mask >> channel & 1 != 0)
    }

    #[inline]
    fn set_factors(&mut self, factors: [BlendFactor; 4]) {
        [self.src_rgb, self.dst_rgb, self.src_alpha, self.dst_alpha] = factors;
    }

    #[inline]
    fn set_equations(&mut self, equations: [BlendEquation; 2]) {
        [self.equation_rgb, self.equation_alpha] = equations;
    }

    #[inline]
    fn set_writes(&mut self, channels: [bool; 4]) {
        self.write_mask = channels.iter().rev().fold(0, |mask, &on| mask << 1 | u8::from(on));
    }
}

impl Context {
    pub fn blend_color(&mut self, red: f32, green: f32, blue: f32, alpha: f32) -> GlResult {
        self.dirty.store(Dirty::BLEND_COLOR, &mut self.fixed.blend_color, [red, green, blue, alpha]);
        Ok(())
    }

    #[inline]
    pub fn blend_func(&mut self, src: BlendFactor, dst: BlendFactor) -> GlResult {
        self.blend_func_separate(src, dst, src, dst)
    }

    #[inline]
    pub fn blend_func_separate(
        &mut self,
        src_rgb: BlendFactor,
        dst_rgb: BlendFactor,
        src_alpha: BlendFactor,
        dst_alpha: BlendFactor,
    ) -> GlResult {
        self.change_color_targets(|target| target.set_factors([src_rgb, dst_rgb, src_alpha, dst_alpha]));
        Ok(())
    }

    pub fn blend_funci(&mut self, index: u32, src: BlendFactor, dst: BlendFactor) -> GlResult {
        self.blend_func_separatei(index, src, dst, src, dst)
    }

    pub fn blend_func_separatei(
        &mut self,
        index: u32,
        src_rgb: BlendFactor,
        dst_rgb: BlendFactor,
        src_alpha: BlendFactor,
        dst_alpha: BlendFactor,
    ) -> GlResult {
        self.change_color_target(index, |target| target.set_factors([src_rgb, dst_rgb, src_alpha, dst_alpha]))
    }

    #[inline]
    pub fn blend_equation(&mut self, mode: BlendEquation) -> GlResult {
        self.blend_equation_separate(mode, mode)
    }

    #[inline]
    pub fn blend_equation_separate(&mut self, rgb: BlendEquation, alpha: BlendEquation) -> GlResult {
        self.change_color_targets(|target| target.set_equations([rgb, alpha]));
        Ok(())
    }

    pub fn blend_equationi(&mut self, index: u32, mode: BlendEquation) -> GlResult {
        self.blend_equation_separatei(index, mode, mode)
    }

    pub fn blend_equation_separatei(&mut self, index: u32, rgb: BlendEquation, alpha: BlendEquation) -> GlResult {
        self.change_color_target(index, |target| target.set_equations([rgb, alpha]))
    }

    #[inline]
    pub fn color_mask(&mut self, red: bool, green: bool, blue: bool, alpha: bool) -> GlResult {
        self.change_color_targets(|target| target.set_writes([red, green, blue, alpha]));
        Ok(())
    }

    pub fn color_maski(&mut self, index: u32, red: bool, green: bool, blue: bool, alpha: bool) -> GlResult {
        self.change_color_target(index, |target| target.set_writes([red, green, blue, alpha]))
    }

    /// The state of draw buffer `index`, or the error for an index past the limit.
    pub(crate) fn color_target(&self, index: u32) -> GlResult<ColorTarget> {
        let count = self.limits.max_draw_buffers;
        require!(index < count, InvalidValue, "index {index} is not below GL_MAX_DRAW_BUFFERS ({count})");
        Ok(self.fixed.color_targets[index as usize])
    }

    pub(super) fn change_color_target(&mut self, index: u32, change: impl FnOnce(&mut ColorTarget)) -> GlResult {
        let mut target = self.color_target(index)?;
        change(&mut target);
        self.dirty.store(Dirty::BLEND, &mut self.fixed.color_targets[index as usize], target);
        Ok(())
    }

    /// Storing outright is cheaper than comparing every target, and the recorder drops what is redundant.
    #[inline]
    pub(super) fn change_color_targets(&mut self, change: impl FnMut(&mut ColorTarget)) {
        self.fixed.color_targets.iter_mut().for_each(change);
        self.dirty |= Dirty::BLEND;
    }
}
