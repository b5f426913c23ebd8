//! Binding textures, and their parameters.

use glesvk_gles::base::parameter::ParameterValue;
use glesvk_gles::objects::texture::{ImageTarget, TextureTarget};
use glesvk_gles::{GlResult, Name, gl_enum, invalid_enum};
use glesvk_khronos::gl;

use crate::state::{MAX_TEXTURE_UNITS, index_from};
use crate::values::{enumerant, one};
use crate::{Arguments, Context, Values};

gl_enum! {
    /// Where several are enabled on a unit, the last counts.
    pub enum Target {
        D2 = TEXTURE_2D,
        CubeMap = TEXTURE_CUBE_MAP_OES,
        External = TEXTURE_EXTERNAL_OES,
    }
}

impl From<Target> for TextureTarget {
    #[inline]
    fn from(target: Target) -> Self {
        match target {
            Target::D2 => Self::D2,
            Target::CubeMap => Self::CubeMap,
            Target::External => Self::External,
        }
    }
}

impl Context {
    #[inline]
    pub fn active_texture(&mut self, texture: u32) -> GlResult {
        self.state.active_unit = index_from(gl::TEXTURE0, MAX_TEXTURE_UNITS, texture, "texture")?;
        self.state.matrices.select(self.state.active_unit);
        self.core.active_texture(texture)
    }

    #[inline]
    pub fn bind_texture(&mut self, target: Target, name: Name) -> GlResult {
        self.core.bind_texture(target.into(), name)
    }

    pub fn generate_mipmap(&mut self, target: Target) -> GlResult {
        self.core.generate_mipmap(target.into())
    }

    /// Does what `GL_GENERATE_MIPMAP` asks for, after a command has written to a level.
    pub fn level_was_written(&mut self, target: u32, level: i32) -> GlResult {
        let target = ImageTarget::two_d(target)?.texture;
        if level != 0 || !self.core.es1_parameters(target).generate_mipmap {
            return Ok(());
        }
        match self.core.generate_mipmap(target) {
            // A cube map may still lack faces, and a compressed texture has no levels made.
            Err(error) if error.code() == glesvk_gles::ErrorCode::InvalidOperation => Ok(()),
            outcome => outcome,
        }
    }

    pub fn tex_parameter(&mut self, target: Target, pname: u32, value: Arguments) -> GlResult {
        let value = match pname {
            gl::TEXTURE_MIN_FILTER | gl::TEXTURE_MAG_FILTER | gl::TEXTURE_WRAP_S | gl::TEXTURE_WRAP_T => {
                ParameterValue::from(value.enumerant::<u32>()?)
            }
            gl::TEXTURE_MAX_ANISOTROPY_EXT => value.float().into(),
            gl::GENERATE_MIPMAP if target != Target::External => {
                self.core.es1_parameters(target.into()).generate_mipmap = value.boolean();
                return Ok(());
            }
            gl::GENERATE_MIPMAP if !value.boolean() => return Ok(()),
            gl::TEXTURE_CROP_RECT_OES => {
                self.core.es1_parameters(target.into()).crop = value.floats()?.map(|side| side.round() as i32);
                return Ok(());
            }
            _ => return Err(invalid_enum(pname, "pname")),
        };
        self.core.tex_parameter(target.into(), pname, value)
    }

    pub fn get_tex_parameter(&self, target: Target, pname: u32) -> GlResult<Values> {
        let (own, in_core) =
            (*self.core.es1_parameters(target.into()), || self.core.get_tex_parameter(target.into(), pname));
        Ok(match pname {
            gl::TEXTURE_MIN_FILTER | gl::TEXTURE_MAG_FILTER | gl::TEXTURE_WRAP_S | gl::TEXTURE_WRAP_T => {
                enumerant(in_core()?.to_int() as u32)
            }
            gl::TEXTURE_MAX_ANISOTROPY_EXT | gl::REQUIRED_TEXTURE_IMAGE_UNITS_OES => one(in_core()?.to_float()),
            gl::GENERATE_MIPMAP => enumerant(own.generate_mipmap.into()),
            gl::TEXTURE_CROP_RECT_OES => own.crop.into_iter().map(Into::into).collect(),
            _ => return Err(invalid_enum(pname, "pname")),
        })
    }
}
