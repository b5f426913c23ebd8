//! Sampler objects, and the sampling parameters that they share with textures.

use std::sync::Arc;

use glesvk_khronos::gl;
use parking_lot::Mutex;

use crate::base::compare::CompareFunc;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::generation::Generation;
use crate::base::label::Label;
use crate::base::parameter::ParameterValue;
use crate::support::extensions::{Extension, Extensions};
use crate::support::limits::{Limits, MAX_TEXTURE_UNITS};
use crate::{Context, FromGl, GlResult, Name, gl_error, invalid_enum, require};

gl_enum! {
    pub(crate) enum MinFilter {
        Nearest = NEAREST,
        Linear = LINEAR,
        NearestMipmapNearest = NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = LINEAR_MIPMAP_LINEAR,
    }
}

impl MinFilter {
    pub(crate) fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }

    pub(crate) fn blends_texels(self) -> bool {
        matches!(self, Self::Linear | Self::LinearMipmapNearest | Self::LinearMipmapLinear)
    }

    pub(crate) fn blends_levels(self) -> bool {
        matches!(self, Self::NearestMipmapLinear | Self::LinearMipmapLinear)
    }
}

gl_enum! {
    pub(crate) enum MagFilter {
        Nearest = NEAREST,
        Linear = LINEAR,
    }
}

gl_enum! {
    pub(crate) enum Wrap {
        Repeat = REPEAT,
        MirroredRepeat = MIRRORED_REPEAT,
        ClampToEdge = CLAMP_TO_EDGE,
        ClampToBorder = CLAMP_TO_BORDER_OES,
        MirrorClampToEdge = MIRROR_CLAMP_TO_EDGE_EXT,
    }
}

gl_enum! {
    pub(crate) enum CompareMode {
        None = NONE,
        RefToTexture = COMPARE_REF_TO_TEXTURE,
    }
}

gl_enum! {
    enum SrgbDecode {
        Decode = DECODE_EXT,
        Skip = SKIP_DECODE_EXT,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampling {
    pub(crate) min_filter: MinFilter,
    pub(crate) mag_filter: MagFilter,
    pub(crate) wrap: [Wrap; 3],
    pub(crate) min_lod: f32,
    pub(crate) max_lod: f32,
    pub(crate) compare_mode: CompareMode,
    pub(crate) compare_func: CompareFunc,
    pub(crate) max_anisotropy: f32,
    pub(crate) decodes_srgb: bool,
    /// The bits of floats or of integers, whichever the program gave. The texture's format says which they are.
    pub(crate) border_color: [u32; 4],
}

impl Default for Sampling {
    fn default() -> Self {
        Self {
            min_filter: MinFilter::NearestMipmapLinear,
            mag_filter: MagFilter::Linear,
            wrap: [Wrap::Repeat; 3],
            min_lod: -1000.0,
            max_lod: 1000.0,
            compare_mode: CompareMode::None,
            compare_func: CompareFunc::LessOrEqual,
            max_anisotropy: 1.0,
            decodes_srgb: true,
            border_color: [0; 4],
        }
    }
}

impl Sampling {
    /// Whether it ever mixes texels, which some formats do not allow.
    pub(crate) fn filters(&self) -> bool {
        self.mag_filter == MagFilter::Linear || self.min_filter.blends_texels() || self.min_filter.blends_levels()
    }

    pub(crate) fn set(
        &mut self,
        pname: u32,
        value: ParameterValue,
        extensions: Extensions,
        limits: &Limits,
    ) -> GlResult {
        let has_border = extensions.has(Extension::OesTextureBorderClamp);
        let wrap = || match Wrap::from_gl(value.to_enum(), "param")? {
            Wrap::ClampToBorder if !has_border => Err(invalid_enum(value.to_enum(), "param")),
            Wrap::MirrorClampToEdge if !extensions.has(Extension::ExtTextureMirrorClampToEdge) => {
                Err(invalid_enum(value.to_enum(), "param"))
            }
            wrap => Ok(wrap),
        };
        match (pname, value) {
            (gl::TEXTURE_MIN_FILTER, _) => self.min_filter = FromGl::from_gl(value.to_enum(), "param")?,
            (gl::TEXTURE_MAG_FILTER, _) => self.mag_filter = FromGl::from_gl(value.to_enum(), "param")?,
            (gl::TEXTURE_WRAP_S, _) => self.wrap[0] = wrap()?,
            (gl::TEXTURE_WRAP_T, _) => self.wrap[1] = wrap()?,
            (gl::TEXTURE_WRAP_R, _) => self.wrap[2] = wrap()?,
            (gl::TEXTURE_MIN_LOD, _) => self.min_lod = value.to_float(),
            (gl::TEXTURE_MAX_LOD, _) => self.max_lod = value.to_float(),
            (gl::TEXTURE_COMPARE_MODE, _) => self.compare_mode = FromGl::from_gl(value.to_enum(), "param")?,
            (gl::TEXTURE_COMPARE_FUNC, _) => self.compare_func = FromGl::from_gl(value.to_enum(), "param")?,
            (gl::TEXTURE_MAX_ANISOTROPY_EXT, _) if extensions.has(Extension::ExtTextureFilterAnisotropic) => {
                let anisotropy = value.to_float();
                require!(anisotropy >= 1.0, InvalidValue, "param is {anisotropy}, but anisotropy is at least 1");
                self.max_anisotropy = anisotropy.min(limits.max_anisotropy);
            }
            (gl::TEXTURE_SRGB_DECODE_EXT, _) => {
                self.decodes_srgb = SrgbDecode::from_gl(value.to_enum(), "param")? == SrgbDecode::Decode
            }
            (gl::TEXTURE_BORDER_COLOR_OES, ParameterValue::Color(bits)) if has_border => self.border_color = bits,
            _ => return Err(invalid_enum(pname, "pname")),
        }
        Ok(())
    }

    pub(crate) fn get(&self, pname: u32, extensions: Extensions) -> GlResult<ParameterValue> {
        Ok(match pname {
            gl::TEXTURE_MIN_FILTER => self.min_filter.to_raw().into(),
            gl::TEXTURE_MAG_FILTER => self.mag_filter.to_raw().into(),
            gl::TEXTURE_WRAP_S => self.wrap[0].to_raw().into(),
            gl::TEXTURE_WRAP_T => self.wrap[1].to_raw().into(),
            gl::TEXTURE_WRAP_R => self.wrap[2].to_raw().into(),
            gl::TEXTURE_MIN_LOD => self.min_lod.into(),
            gl::TEXTURE_MAX_LOD => self.max_lod.into(),
            gl::TEXTURE_COMPARE_MODE => self.compare_mode.to_raw().into(),
            gl::TEXTURE_COMPARE_FUNC => self.compare_func.to_raw().into(),
            gl::TEXTURE_MAX_ANISOTROPY_EXT if extensions.has(Extension::ExtTextureFilterAnisotropic) => {
                self.max_anisotropy.into()
            }
            gl::TEXTURE_SRGB_DECODE_EXT => if self.decodes_srgb { gl::DECODE_EXT } else { gl::SKIP_DECODE_EXT }.into(),
            gl::TEXTURE_BORDER_COLOR_OES if extensions.has(Extension::OesTextureBorderClamp) => {
                ParameterValue::Color(self.border_color)
            }
            _ => return Err(invalid_enum(pname, "pname")),
        })
    }
}

pub struct Sampler {
    pub name: Name,
    pub(crate) label: Label,
    pub(crate) generation: Generation,
    pub(crate) sampling: Mutex<Sampling>,
}

impl Context {
    pub fn gen_samplers(&mut self, names: &mut [Name]) -> GlResult {
        let mut table = self.shared.samplers.lock();
        table.generate(names);
        for &name in &*names {
            let (label, generation, sampling) = Default::default();
            table.insert(name, Arc::new(Sampler { name, label, generation, sampling }));
        }
        Ok(())
    }

    pub fn delete_samplers(&mut self, names: &[Name]) -> GlResult {
        for &name in names {
            let Some(deleted) = self.shared.samplers.lock().remove(name) else { continue };
            for unit in &mut self.textures.units {
                unit.sampler.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            }
            self.dirty |= Dirty::TEXTURES;
        }
        Ok(())
    }

    pub fn is_sampler(&mut self, sampler: Name) -> GlResult<bool> {
        Ok(self.shared.samplers.lock().get(sampler).is_some())
    }

    #[inline]
    pub fn bind_sampler(&mut self, unit: u32, sampler: Name) -> GlResult {
        require!((unit as usize) < MAX_TEXTURE_UNITS, InvalidValue, "unit is {unit}, of {MAX_TEXTURE_UNITS} units");
        let sampler = if sampler.is_none() { None } else { Some(self.sampler(sampler)?) };
        self.textures.units[unit as usize].sampler = sampler;
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }

    pub fn sampler_parameter(&mut self, sampler: Name, pname: u32, value: ParameterValue) -> GlResult {
        let sampler = self.sampler(sampler)?;
        let mut sampling = sampler.sampling.lock();
        let before = *sampling;
        sampling.set(pname, value, self.extensions, &self.limits)?;
        if *sampling != before {
            sampler.generation.advance();
            self.dirty |= Dirty::TEXTURES;
        }
        Ok(())
    }

    pub fn get_sampler_parameter(&self, sampler: Name, pname: u32) -> GlResult<ParameterValue> {
        self.sampler(sampler)?.sampling.lock().get(pname, self.extensions)
    }

    fn sampler(&self, name: Name) -> GlResult<Arc<Sampler>> {
        let sampler = self.shared.samplers.lock().get(name).cloned();
        sampler.ok_or_else(|| gl_error!(InvalidOperation, "sampler {name} does not come from glGenSamplers"))
    }
}
