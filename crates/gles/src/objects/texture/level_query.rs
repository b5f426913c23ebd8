//! `glGetTexLevelParameter*`.

use glesvk_formats::{BaseFormat, Format};
use glesvk_khronos::gl;

use super::{Extent, ImageTarget, LevelDesc, TextureTarget};
use crate::support::extensions::Extension;
use crate::{Context, GlResult, invalid_enum};

impl Context {
    pub fn level_parameter(&self, raw_target: u32, level: i32, pname: u32) -> GlResult<u32> {
        self.require_es31()?;
        let target = match TextureTarget::from_raw(raw_target) {
            Some(TextureTarget::CubeMap | TextureTarget::External) | None => ImageTarget::two_d(raw_target)?,
            Some(texture) => ImageTarget { texture, face: 0 },
        };
        self.check_texture_target(target.texture)?;
        let (level, texture) = (target.texture.check_level(level, &self.limits)?, self.textures.bound(target.texture));
        let texels = texture.buffer_texels();
        let buffer = texels.binding.buffer.as_ref();
        let bytes = buffer.map_or(0, |buffer| texels.binding.range(buffer.size()).len());
        let desc = match target.texture {
            TextureTarget::Buffer => {
                let count = (bytes / usize::from(texels.format.info().block_bytes)) as u32;
                let size = Extent::new(count.min(self.limits.max_texture_buffer_size), 1, 1);
                buffer.map(|_| LevelDesc { format: texels.format, is_unsized: false, size })
            }
            _ => texture.level(level, target.face),
        };
        let (size, has_buffers) =
            (desc.map_or_else(Extent::default, |desc| desc.size), self.has(Extension::OesTextureBuffer));
        Ok(match pname {
            gl::TEXTURE_WIDTH => size.width,
            gl::TEXTURE_HEIGHT => size.height,
            gl::TEXTURE_DEPTH => size.depth,
            gl::TEXTURE_SAMPLES if desc.is_some() && target.texture.is_multisample() => texture.lock().samples(),
            gl::TEXTURE_SAMPLES => 0,
            gl::TEXTURE_FIXED_SAMPLE_LOCATIONS => texture.lock().has_fixed_samples.into(),
            gl::TEXTURE_INTERNAL_FORMAT if target.texture == TextureTarget::Buffer => texels.format.info().gl,
            gl::TEXTURE_INTERNAL_FORMAT => desc.map_or(gl::RGBA, internal_format),
            gl::TEXTURE_BUFFER_DATA_STORE_BINDING if has_buffers => buffer.map_or(0, |buffer| buffer.name.0),
            gl::TEXTURE_BUFFER_OFFSET if has_buffers => texels.binding.offset as u32,
            gl::TEXTURE_BUFFER_SIZE if has_buffers => bytes.max(texels.binding.size) as u32,
            _ => {
                let value = format_parameter(desc.map_or(Format::Rgba8, |desc| desc.format), pname);
                let value = value.ok_or_else(|| invalid_enum(pname, "pname"))?;
                if desc.is_some() { value } else { 0 }
            }
        })
    }
}

/// As the program gave it.
fn internal_format(LevelDesc { format, is_unsized, .. }: LevelDesc) -> u32 {
    match format.info().base {
        _ if !is_unsized => format.info().gl,
        BaseFormat::Rgb if format.is_srgb() => gl::SRGB_EXT,
        BaseFormat::Rgba if format.is_srgb() => gl::SRGB_ALPHA_EXT,
        BaseFormat::Rgba if format == Format::Bgra8 => gl::BGRA_EXT,
        BaseFormat::Alpha => gl::ALPHA,
        BaseFormat::Luminance => gl::LUMINANCE,
        BaseFormat::LuminanceAlpha => gl::LUMINANCE_ALPHA,
        BaseFormat::Red => gl::RED,
        BaseFormat::Rg => gl::RG,
        BaseFormat::Rgb => gl::RGB,
        BaseFormat::Rgba => gl::RGBA,
        _ if format.has_stencil() => gl::DEPTH_STENCIL,
        _ => gl::DEPTH_COMPONENT,
    }
}

fn format_parameter(format: Format, pname: u32) -> Option<u32> {
    let [red, green, blue, alpha] = color_sizes(format);
    let type_if = |size: u8| if size > 0 { format.info().component_type.to_gl() } else { gl::NONE };
    Some(match pname {
        gl::TEXTURE_RED_SIZE => red.into(),
        gl::TEXTURE_GREEN_SIZE => green.into(),
        gl::TEXTURE_BLUE_SIZE => blue.into(),
        gl::TEXTURE_ALPHA_SIZE => alpha.into(),
        gl::TEXTURE_DEPTH_SIZE => format.depth_bits().into(),
        gl::TEXTURE_STENCIL_SIZE => format.stencil_bits().into(),
        gl::TEXTURE_SHARED_SIZE if format == Format::Rgb9E5 => 5,
        gl::TEXTURE_SHARED_SIZE => 0,
        gl::TEXTURE_RED_TYPE => type_if(red),
        gl::TEXTURE_GREEN_TYPE => type_if(green),
        gl::TEXTURE_BLUE_TYPE => type_if(blue),
        gl::TEXTURE_ALPHA_TYPE => type_if(alpha),
        gl::TEXTURE_DEPTH_TYPE => type_if(format.depth_bits()),
        gl::TEXTURE_COMPRESSED => format.is_compressed().into(),
        _ => return None,
    })
}

/// A compressed format reports those of an uncompressed one of about its quality.
fn color_sizes(format: Format) -> [u8; 4] {
    match format.is_compressed() {
        true => std::array::from_fn(|channel| 8 * (format.channel_mask() >> channel & 1)),
        false => format.color_bits(),
    }
}
