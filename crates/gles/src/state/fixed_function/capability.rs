//! `glEnable` and its relatives.

use super::FixedFunction;
use super::blend::EVERY_DRAW_BUFFER;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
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
        /// From here on, not every context has them.
        SampleMask = SAMPLE_MASK,
        SampleShading = SAMPLE_SHADING,
        DepthClamp = DEPTH_CLAMP_EXT,
        BlendAdvancedCoherent = BLEND_ADVANCED_COHERENT_KHR,
        FetchPerSample = FETCH_PER_SAMPLE_ARM,
        ClipDistance0 = CLIP_DISTANCE0_EXT,
        ClipDistance1 = CLIP_DISTANCE1_EXT,
        ClipDistance2 = CLIP_DISTANCE2_EXT,
        ClipDistance3 = CLIP_DISTANCE3_EXT,
        ClipDistance4 = CLIP_DISTANCE4_EXT,
        ClipDistance5 = CLIP_DISTANCE5_EXT,
        ClipDistance6 = CLIP_DISTANCE6_EXT,
        ClipDistance7 = CLIP_DISTANCE7_EXT,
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
            | Self::SampleCoverage
            | Self::SampleMask => Dirty::RASTER,
            Self::SampleShading | Self::DepthClamp => Dirty::MODES,
            Self::DepthTest | Self::StencilTest => Dirty::DEPTH_STENCIL,
            Self::ScissorTest => Dirty::SCISSOR,
            Self::FramebufferSrgb => Dirty::FRAMEBUFFER,
            Self::Dither | Self::PrimitiveRestart | Self::DebugOutput | Self::DebugOutputSynchronous => Dirty::empty(),
            // Blending is coherent wherever it can be, and a fetch always reads its own sample.
            Self::BlendAdvancedCoherent | Self::FetchPerSample => Dirty::empty(),
            _clip_distance => Dirty::VIEWPORT,
        }
    }
}

impl FixedFunction {
    /// For every capability but blending and the debug switches; [`Context::is_enabled`] knows those too.
    #[inline]
    pub fn is_enabled(&self, capability: Capability) -> bool {
        self.enabled & capability.bit() != 0
    }

    /// A bit for each one that is enabled.
    pub fn clip_distances(&self) -> u32 {
        self.enabled >> Capability::ClipDistance0 as u32
    }
}

impl Context {
    #[inline]
    pub fn enable(&mut self, capability: Capability) -> GlResult {
        self.set_enabled(capability, true)
    }

    #[inline]
    pub fn disable(&mut self, capability: Capability) -> GlResult {
        self.set_enabled(capability, false)
    }

    #[inline]
    pub fn is_enabled(&self, capability: Capability) -> GlResult<bool> {
        self.check_capability(capability)?;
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

    #[inline(always)]
    fn set_enabled(&mut self, capability: Capability, on: bool) -> GlResult {
        match capability {
            Capability::Blend => self.set_blending(EVERY_DRAW_BUFFER, on),
            Capability::DepthTest | Capability::StencilTest => self.switch(capability, on, Dirty::DEPTH_STENCIL),
            _ => self.set_other_enabled(capability, on)?,
        }
        Ok(())
    }

    /// Apart, so that the commonest capabilities do not pay for its checks.
    #[inline(never)]
    fn set_other_enabled(&mut self, capability: Capability, on: bool) -> GlResult {
        self.check_capability(capability)?;
        match capability {
            Capability::DebugOutput => self.debug.output = on,
            Capability::DebugOutputSynchronous => self.debug.synchronous = on,
            Capability::Dither if self.device.caps().dithering => self.switch(capability, on, Dirty::FRAMEBUFFER),
            _ => self.switch(capability, on, capability.dirty_bits()),
        }
        Ok(())
    }

    #[inline(always)]
    fn switch(&mut self, capability: Capability, on: bool, dirty: Dirty) {
        let others = self.fixed.enabled & !capability.bit();
        self.dirty.store(dirty, &mut self.fixed.enabled, if on { others | capability.bit() } else { others });
    }

    #[inline]
    fn check_capability(&self, capability: Capability) -> GlResult {
        let exists = (capability as u32) < Capability::SampleMask as u32 || self.has_later_capability(capability);
        require!(exists, InvalidEnum, "cap cannot be {capability}");
        Ok(())
    }

    #[inline(never)]
    fn has_later_capability(&self, capability: Capability) -> bool {
        match capability {
            Capability::SampleMask => self.has_es31(),
            Capability::SampleShading => self.has(Extension::OesSampleShading),
            Capability::DepthClamp => self.has(Extension::ExtDepthClamp),
            Capability::BlendAdvancedCoherent => self.has(Extension::KhrBlendEquationAdvancedCoherent),
            Capability::FetchPerSample => self.has(Extension::ArmShaderFramebufferFetch),
            _clip_distance => self.has(Extension::ExtClipCullDistance),
        }
    }
}

fn require_indexed(capability: Capability) -> GlResult {
    require!(capability == Capability::Blend, InvalidEnum, "target {capability} has no index");
    Ok(())
}
