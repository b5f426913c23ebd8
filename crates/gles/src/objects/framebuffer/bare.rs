//! Framebuffers without attachments, whose size comes from their parameters.

use glesvk_vulkan::Device;

use super::FramebufferTarget;
use crate::base::enums::gl_enum;
use crate::base::transform::Size;
use crate::support::extensions::Extension;
use crate::{Context, GlResult, require};

gl_enum! {
    pub enum FramebufferParameter {
        Width = FRAMEBUFFER_DEFAULT_WIDTH,
        Height = FRAMEBUFFER_DEFAULT_HEIGHT,
        Layers = FRAMEBUFFER_DEFAULT_LAYERS,
        Samples = FRAMEBUFFER_DEFAULT_SAMPLES,
        FixedSampleLocations = FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS,
    }
}

/// By [`FramebufferParameter`].
#[derive(Clone, Copy, Default)]
pub(super) struct Bare([u32; FramebufferParameter::COUNT]);

impl Bare {
    pub fn size(self) -> Size {
        Size::new(self.0[FramebufferParameter::Width as usize], self.0[FramebufferParameter::Height as usize])
    }

    /// Zero if it is not layered.
    pub fn layers(self) -> u32 {
        self.0[FramebufferParameter::Layers as usize]
    }

    /// The least that the device has of as many as were asked for, or else its most. `None` if it has no size.
    pub fn samples(self, device: &Device) -> Option<u32> {
        let supported = device.caps().limits.framebuffer_no_attachments_sample_counts.as_raw() & 0b1111;
        let least = match self.0[FramebufferParameter::Samples as usize] {
            0 => 1,
            asked => asked.max(2),
        };
        let enough = [1, 2, 4, 8].into_iter().find(|count| supported & count != 0 && *count >= least);
        (!self.size().is_empty()).then(|| enough.unwrap_or(1 << supported.ilog2()))
    }
}

impl Context {
    pub fn framebuffer_parameteri(
        &mut self,
        target: FramebufferTarget,
        pname: FramebufferParameter,
        value: i32,
    ) -> GlResult {
        self.framebuffer_parameter(target, pname)?;
        let (value, limit) = match pname {
            FramebufferParameter::Width | FramebufferParameter::Height => (value, self.limits.max_renderbuffer_size),
            FramebufferParameter::Layers => (value, self.limits.max_framebuffer_layers),
            FramebufferParameter::Samples => (value, self.limits.max_samples),
            FramebufferParameter::FixedSampleLocations => ((value != 0).into(), 1),
        };
        require!((0..=limit as i32).contains(&value), InvalidValue, "param is {value}, but must be from 0 to {limit}");
        self.change_framebuffer(target).bare.0[pname as usize] = value as u32;
        Ok(())
    }

    pub fn framebuffer_parameter(&self, target: FramebufferTarget, pname: FramebufferParameter) -> GlResult<u32> {
        self.require_es31()?;
        let exists = pname != FramebufferParameter::Layers || self.has(Extension::OesGeometryShader);
        require!(exists, InvalidEnum, "pname cannot be {pname}");
        let framebuffer = self.framebuffers.bound(target);
        require!(!framebuffer.is_default(), InvalidOperation, "target has framebuffer 0 bound");
        Ok(framebuffer.bare.0[pname as usize])
    }
}
