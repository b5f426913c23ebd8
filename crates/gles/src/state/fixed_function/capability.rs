//! `glEnable` and its relatives.

use super::FixedFunction;
use super::blend::EVERY_DRAW_BUFFER;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::{Context, GlResult, require};

gl_enum! {
    pub enum Capability {
        Blend = BLEND,
        CullFace = CULL_FACE,
        DepthTest = DEPTH_TEST,
        Dither = DITHER,
        PolygonOffsetFill = POLYGON_OFFSET_FILL,
        PrimitiveRestart = PRIMITIVE_RESTART_FIXED_INDEX,
        RasterizerDiscard = RASTERIZER_DISCARD,
        SampleAlphaToCoverage = SAMPLE_ALPHA_TO_COVERAGE,
        SampleCoverage = SAMPLE_COVERAGE,
        ScissorTest = SCISSOR_TEST,
        StencilTest = STENCIL_TEST,
        FramebufferSrgb = FRAMEBUFFER_SRGB_EXT,
        DebugOutput = DEBUG_OUTPUT_KHR,
        DebugOutputSynchronous = DEBUG_OUTPUT_SYNCHRONOUS_KHR,
    }
}

impl Capability {
    #[inline]
    pub(super) const fn bit(self) -> u32 {
        1 << self as u32
    }

    #[inline]
    fn dirty_bits(self) -> Dirty {
        match self {
            Self::Blend => Dirty::BLEND,
            Self::CullFace
            | Self::PolygonOffsetFill
            | Self::RasterizerDiscard
            | Self::SampleAlphaToCoverage
            | Self::SampleCoverage => Dirty::RASTER,
            Self::DepthTest | Self::StencilTest => Dirty::DEPTH_STENCIL,
            Self::ScissorTest => Dirty::SCISSOR,
            Self::FramebufferSrgb => Dirty::FRAMEBUFFER,
            Self::Dither | Self::PrimitiveRestart | Self::DebugOutput | Self::DebugOutputSynchronous => Dirty::empty(),
        }
    }
}

impl FixedFunction {
    /// For every capability but blending and the debug switches; [`Context::is_enabled`] knows those too.
    #[inline]
    pub fn is_enabled(&self, capability: Capability) -> bool {
        self.enabled & capability.bit() != 0
    }
}

impl Context {
    #[inline]
    pub fn enable(&mut self, capability: Capability) -> GlResult {
        self.set_enabled(capability, true);
        Ok(())
    }

    #[inline]
    pub fn disable(&mut self, capability: Capability) -> GlResult {
        self.set_enabled(capability, false);
        Ok(())
    }

    #[inline]
    pub fn is_enabled(&self, capability: Capability) -> GlResult<bool> {
        Ok(match capability {
            Capability::Blend => self.fixed.color_targets.get(0).blend,
            Capability::DebugOutput => self.debug.output,
            Capability::DebugOutputSynchronous => self.debug.synchronous,
            _ => self.fixed.is_enabled(capability),
        })
    }

    pub fn enablei(&mut self, capability: Capability, index: u32) -> GlResult {
        require_indexed(capability)?;
        self.set_blending(self.one_draw_buffer(index)?, true);
        Ok(())
    }

    pub fn disablei(&mut self, capability: Capability, index: u32) -> GlResult {
        require_indexed(capability)?;
        self.set_blending(self.one_draw_buffer(index)?, false);
        Ok(())
    }

    pub fn is_enabledi(&self, capability: Capability, index: u32) -> GlResult<bool> {
        require_indexed(capability)?;
        Ok(self.color_target(index)?.blend)
    }

    #[inline]
    fn set_enabled(&mut self, capability: Capability, on: bool) {
        match capability {
            Capability::Blend => self.set_blending(EVERY_DRAW_BUFFER, on),
            Capability::DebugOutput => self.debug.output = on,
            Capability::DebugOutputSynchronous => self.debug.synchronous = on,
            _ => {
                let others = self.fixed.enabled & !capability.bit();
                let enabled = if on { others | capability.bit() } else { others };
                self.dirty.store(capability.dirty_bits(), &mut self.fixed.enabled, enabled);
            }
        }
    }
}

fn require_indexed(capability: Capability) -> GlResult {
    require!(capability == Capability::Blend, InvalidEnum, "target {capability} has no index");
    Ok(())
}
