//! `glTexParameter*` and `glGetTexParameter*`.

use std::sync::Arc;

use glesvk_formats::{Channel, Swizzle};
use glesvk_khronos::gl;

use super::{Texture, TextureTarget, ViewRange};
use crate::base::enums::gl_enum;
use crate::base::parameter::ParameterValue;
use crate::objects::external::TextureTiling;
use crate::objects::sampler::{MagFilter, MinFilter, Sampling, Wrap};
use crate::{Context, FromGl, GlResult, invalid_enum, non_negative, require};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Parameters {
    pub(super) sampling: Sampling,
    pub(super) base_level: u32,
    pub(super) max_level: u32,
    pub(super) swizzle: Swizzle,
    /// Of a format with both, shaders read the stencil and not the depth.
    pub(super) reads_stencil: bool,
    pub(super) tiling: TextureTiling,
}

impl Parameters {
    pub(super) fn new(target: TextureTarget) -> Self {
        let mut sampling = Sampling::default();
        if target == TextureTarget::External {
            (sampling.min_filter, sampling.wrap) = (MinFilter::Linear, [Wrap::ClampToEdge; 3]);
        }
        if target.is_multisample() {
            (sampling.min_filter, sampling.mag_filter) = (MinFilter::Nearest, MagFilter::Nearest);
        }
        let (swizzle, tiling) = (Swizzle::IDENTITY, TextureTiling::Optimal);
        Self { sampling, base_level: 0, max_level: 1000, swizzle, reads_stencil: false, tiling }
    }

    fn check_external(&self) -> GlResult {
        let Sampling { min_filter, wrap: [wrap_s, wrap_t, _], .. } = self.sampling;
        require!(!min_filter.uses_mipmaps(), InvalidEnum, "param cannot be {min_filter} for an external texture");
        let clamps = [wrap_s, wrap_t] == [Wrap::ClampToEdge; 2];
        require!(clamps, InvalidEnum, "param must be GL_CLAMP_TO_EDGE for an external texture");
        require!(self.base_level == 0, InvalidOperation, "param must be 0: an external texture has one level");
        Ok(())
    }
}

/// In the order of [`Channel`].
const SWIZZLE_SOURCES: [(Channel, u32); 6] = [
    (Channel::Red, gl::RED),
    (Channel::Green, gl::GREEN),
    (Channel::Blue, gl::BLUE),
    (Channel::Alpha, gl::ALPHA),
    (Channel::Zero, gl::ZERO),
    (Channel::One, gl::ONE),
];

gl_enum! {
    enum DepthStencilMode {
        Depth = DEPTH_COMPONENT,
        Stencil = STENCIL_INDEX,
    }
}

impl Context {
    #[inline]
    fn texture_with_parameters(&self, target: TextureTarget) -> GlResult<&Arc<Texture>> {
        self.check_texture_target(target)?;
        require!(target != TextureTarget::Buffer, InvalidEnum, "target cannot be {target}");
        Ok(self.textures.bound(target))
    }

    pub fn tex_parameter(&mut self, target: TextureTarget, pname: u32, value: ParameterValue) -> GlResult {
        let texture = self.texture_with_parameters(target)?;
        let mut state = texture.lock();
        let mut parameters = state.parameters;
        match pname {
            gl::TEXTURE_BASE_LEVEL => parameters.base_level = non_negative(value.to_int(), "param")?,
            gl::TEXTURE_MAX_LEVEL => parameters.max_level = non_negative(value.to_int(), "param")?,
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                let source = SWIZZLE_SOURCES.into_iter().find(|&(_, raw)| raw == value.to_enum());
                let (channel, _) = source.ok_or_else(|| invalid_enum(value.to_enum(), "param"))?;
                parameters.swizzle.0[(pname - gl::TEXTURE_SWIZZLE_R) as usize] = channel;
            }
            gl::TEXTURE_TILING_EXT if self.extensions.has(gl::Extension::ExtMemoryObject) => {
                parameters.tiling = FromGl::from_gl(value.to_enum(), "param")?;
                require!(state.immutable_levels.is_none(), InvalidOperation, "the texture has immutable storage");
            }
            gl::DEPTH_STENCIL_TEXTURE_MODE if self.has_es31() => {
                parameters.reads_stencil =
                    DepthStencilMode::from_gl(value.to_enum(), "param")? == DepthStencilMode::Stencil;
            }
            _ if target.is_multisample() => return Err(invalid_enum(pname, "pname, for a multisample texture,")),
            _ => parameters.sampling.set(pname, value, self.extensions, &self.limits)?,
        }
        if target == TextureTarget::External {
            parameters.check_external()?;
        }
        let has_level = parameters.base_level == 0 || !target.is_multisample();
        require!(has_level, InvalidOperation, "param must be 0: a multisample texture has one level");
        if state.parameters != parameters {
            state.parameters = parameters;
            drop(state);
            self.texture_changed(&texture.clone());
        }
        Ok(())
    }

    pub fn get_tex_parameter(&self, target: TextureTarget, pname: u32) -> GlResult<ParameterValue> {
        let state = self.texture_with_parameters(target)?.lock();
        let value = match pname {
            gl::TEXTURE_BASE_LEVEL => state.parameters.base_level,
            gl::TEXTURE_MAX_LEVEL => state.parameters.max_level,
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                let channel = state.parameters.swizzle.0[(pname - gl::TEXTURE_SWIZZLE_R) as usize];
                let (_, raw) = SWIZZLE_SOURCES[channel as usize];
                raw
            }
            gl::TEXTURE_TILING_EXT if self.extensions.has(gl::Extension::ExtMemoryObject) => {
                state.parameters.tiling.to_raw()
            }
            gl::TEXTURE_IMMUTABLE_FORMAT => state.immutable_levels.is_some().into(),
            gl::TEXTURE_IMMUTABLE_LEVELS => state.view_place().map_or(0, |place| place.original_levels),
            gl::TEXTURE_VIEW_MIN_LEVEL_OES..=gl::TEXTURE_VIEW_NUM_LAYERS_OES
                if self.has(gl::Extension::OesTextureView) =>
            {
                let ViewRange { first_level, levels, first_layer, layers } =
                    state.view_place().unwrap_or_default().range;
                [first_level, levels, first_layer, layers][(pname - gl::TEXTURE_VIEW_MIN_LEVEL_OES) as usize]
            }
            gl::DEPTH_STENCIL_TEXTURE_MODE if self.has_es31() => {
                if state.parameters.reads_stencil {
                    gl::STENCIL_INDEX
                } else {
                    gl::DEPTH_COMPONENT
                }
            }
            gl::IMAGE_FORMAT_COMPATIBILITY_TYPE if self.has_es31() => gl::IMAGE_FORMAT_COMPATIBILITY_BY_SIZE,
            gl::REQUIRED_TEXTURE_IMAGE_UNITS_OES if target == TextureTarget::External => 1,
            _ => return state.parameters.sampling.get(pname, self.extensions),
        };
        Ok(value.into())
    }
}
