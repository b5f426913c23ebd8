//! Blending and colour masks, for each draw buffer.

use std::ops::Range;

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::support::limits::MAX_DRAW_BUFFERS;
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
        Src1Color = SRC1_COLOR_EXT,
        OneMinusSrc1Color = ONE_MINUS_SRC1_COLOR_EXT,
        Src1Alpha = SRC1_ALPHA_EXT,
        OneMinusSrc1Alpha = ONE_MINUS_SRC1_ALPHA_EXT,
    }
}

impl BlendFactor {
    #[inline]
    pub(crate) fn takes_second_color(self) -> bool {
        self as u8 >= Self::Src1Color as u8
    }
}

gl_enum! {
    pub enum BlendEquation {
        Add = FUNC_ADD,
        Subtract = FUNC_SUBTRACT,
        ReverseSubtract = FUNC_REVERSE_SUBTRACT,
        Min = MIN,
        Max = MAX,
        Multiply = MULTIPLY,
        Screen = SCREEN,
        Overlay = OVERLAY,
        Darken = DARKEN,
        Lighten = LIGHTEN,
        ColorDodge = COLORDODGE,
        ColorBurn = COLORBURN,
        HardLight = HARDLIGHT,
        SoftLight = SOFTLIGHT,
        Difference = DIFFERENCE,
        Exclusion = EXCLUSION,
        Hue = HSL_HUE,
        Saturation = HSL_SATURATION,
        Color = HSL_COLOR,
        Luminosity = HSL_LUMINOSITY,
    }
}

impl BlendEquation {
    /// An advanced equation's number for the fragment shader, which carries it out. Zero for the others.
    #[inline]
    pub(crate) fn advanced_number(self) -> u32 {
        (self as u32).saturating_sub(Self::Max as u32)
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
    /// The write mask as red, green, blue and alpha.
    pub fn writes(&self) -> [bool; 4] {
        std::array::from_fn(|channel| self.write_mask >> channel & 1 != 0)
    }
}

/// Kept by field, because nearly every command sets one field of all the draw buffers.
#[derive(Clone, Debug)]
pub(crate) struct ColorTargets {
    factors: [[BlendFactor; 4]; MAX_DRAW_BUFFERS],
    equations: [[BlendEquation; 2]; MAX_DRAW_BUFFERS],
    write_masks: [u8; MAX_DRAW_BUFFERS],
    /// A bit for each draw buffer.
    pub blending: u32,
    /// An advanced equation or a second colour has been asked for at some time, so that draws must look for them.
    pub may_be_unusual: bool,
}

pub(super) const EVERY_DRAW_BUFFER: Range<usize> = 0..MAX_DRAW_BUFFERS;

impl ColorTargets {
    pub(super) const INITIAL: Self = Self {
        factors: [[BlendFactor::One, BlendFactor::Zero, BlendFactor::One, BlendFactor::Zero]; MAX_DRAW_BUFFERS],
        equations: [[BlendEquation::Add; 2]; MAX_DRAW_BUFFERS],
        write_masks: [0b1111; MAX_DRAW_BUFFERS],
        blending: 0,
        may_be_unusual: false,
    };

    #[inline(always)]
    pub fn get(&self, index: usize) -> ColorTarget {
        let ([src_rgb, dst_rgb, src_alpha, dst_alpha], [equation_rgb, equation_alpha]) =
            (self.factors[index], self.equations[index]);
        let (blend, write_mask) = (self.blending >> index & 1 != 0, self.write_masks[index]);
        ColorTarget { src_rgb, dst_rgb, src_alpha, dst_alpha, equation_rgb, equation_alpha, blend, write_mask }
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
        self.set_factors(EVERY_DRAW_BUFFER, [src_rgb, dst_rgb, src_alpha, dst_alpha])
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
        self.set_factors(self.one_draw_buffer(index)?, [src_rgb, dst_rgb, src_alpha, dst_alpha])
    }

    #[inline]
    pub fn blend_equation(&mut self, mode: BlendEquation) -> GlResult {
        self.set_equation(EVERY_DRAW_BUFFER, mode)
    }

    #[inline]
    pub fn blend_equation_separate(&mut self, rgb: BlendEquation, alpha: BlendEquation) -> GlResult {
        self.set_equations(EVERY_DRAW_BUFFER, plain_equations(rgb, alpha)?)
    }

    pub fn blend_equationi(&mut self, index: u32, mode: BlendEquation) -> GlResult {
        self.set_equation(self.one_draw_buffer(index)?, mode)
    }

    pub fn blend_equation_separatei(&mut self, index: u32, rgb: BlendEquation, alpha: BlendEquation) -> GlResult {
        self.set_equations(self.one_draw_buffer(index)?, plain_equations(rgb, alpha)?)
    }

    #[inline]
    pub fn color_mask(&mut self, red: bool, green: bool, blue: bool, alpha: bool) -> GlResult {
        self.set_writes(EVERY_DRAW_BUFFER, [red, green, blue, alpha])
    }

    pub fn color_maski(&mut self, index: u32, red: bool, green: bool, blue: bool, alpha: bool) -> GlResult {
        self.set_writes(self.one_draw_buffer(index)?, [red, green, blue, alpha])
    }

    /// The state of draw buffer `index`, or the error for an index past the limit.
    pub(crate) fn color_target(&self, index: u32) -> GlResult<ColorTarget> {
        Ok(self.fixed.color_targets.get(self.one_draw_buffer(index)?.start))
    }

    pub(super) fn one_draw_buffer(&self, index: u32) -> GlResult<Range<usize>> {
        let count = self.limits.max_draw_buffers;
        require!(index < count, InvalidValue, "index {index} is not below GL_MAX_DRAW_BUFFERS ({count})");
        Ok(index as usize..index as usize + 1)
    }

    #[inline]
    pub(super) fn set_blending(&mut self, buffers: Range<usize>, on: bool) {
        let (blending, bits) = (&mut self.fixed.color_targets.blending, (1 << buffers.end) - (1 << buffers.start));
        let changed = if on { *blending | bits } else { *blending & !bits };
        self.dirty.store(Dirty::BLEND, blending, changed);
    }

    /// `glBlendBarrier`, and `glFramebufferFetchBarrierEXT`.
    pub fn blend_barrier(&mut self) -> GlResult {
        self.require_extension(Extension::KhrBlendEquationAdvanced)?;
        self.recorder.fetch_barrier();
        Ok(())
    }

    pub fn framebuffer_fetch_barrier(&mut self) -> GlResult {
        self.require_extension(Extension::ExtShaderFramebufferFetchNonCoherent)?;
        self.recorder.fetch_barrier();
        Ok(())
    }

    #[inline]
    fn set_equation(&mut self, buffers: Range<usize>, mode: BlendEquation) -> GlResult {
        if mode.advanced_number() != 0 {
            require!(self.has(Extension::KhrBlendEquationAdvanced), InvalidEnum, "mode cannot be {mode}");
            self.fixed.color_targets.may_be_unusual = true;
        }
        self.set_equations(buffers, [mode; 2])
    }

    // These three store outright, which is cheaper than comparing. The recorder drops what is redundant.

    #[inline]
    fn set_factors(&mut self, buffers: Range<usize>, factors: [BlendFactor; 4]) -> GlResult {
        if let Some(factor) = factors.into_iter().find(|factor| factor.takes_second_color()) {
            require!(self.has(Extension::ExtBlendFuncExtended), InvalidEnum, "a factor cannot be {factor}");
            self.fixed.color_targets.may_be_unusual = true;
        }
        self.fixed.color_targets.factors[buffers].fill(factors);
        self.dirty |= Dirty::BLEND;
        Ok(())
    }

    #[inline]
    fn set_equations(&mut self, buffers: Range<usize>, equations: [BlendEquation; 2]) -> GlResult {
        self.fixed.color_targets.equations[buffers].fill(equations);
        self.dirty |= Dirty::BLEND;
        Ok(())
    }

    #[inline]
    fn set_writes(&mut self, buffers: Range<usize>, channels: [bool; 4]) -> GlResult {
        let mask = channels.iter().rev().fold(0, |mask, &on| mask << 1 | u8::from(on));
        self.fixed.color_targets.write_masks[buffers].fill(mask);
        self.dirty |= Dirty::BLEND;
        Ok(())
    }
}

#[inline]
fn plain_equations(rgb: BlendEquation, alpha: BlendEquation) -> GlResult<[BlendEquation; 2]> {
    let is_plain = rgb.advanced_number() == 0 && alpha.advanced_number() == 0;
    require!(is_plain, InvalidEnum, "an advanced equation cannot be given for colour and alpha apart");
    Ok([rgb, alpha])
}
