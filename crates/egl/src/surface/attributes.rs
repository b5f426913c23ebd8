//! What a program may say about a surface when it creates it, and afterwards.

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_gles::objects::surface::SurfaceFormat;
use glesvk_khronos::egl;
use glesvk_vulkan::wsi::ColorSpace;

use crate::config::Config;
use crate::{Attribute, Display, EglResult, egl_error, ensure};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pbuffer,
    Pixmap,
}

/// The colour spaces of extensions, and what Vulkan calls each.
const WIDE_COLOR_SPACES: [(i32, ColorSpace); 8] = [
    (egl::GL_COLORSPACE_DISPLAY_P3_EXT, ColorSpace::DISPLAY_P3_NONLINEAR_EXT),
    (egl::GL_COLORSPACE_DISPLAY_P3_PASSTHROUGH_EXT, ColorSpace::DISPLAY_P3_NONLINEAR_EXT),
    (egl::GL_COLORSPACE_DISPLAY_P3_LINEAR_EXT, ColorSpace::DISPLAY_P3_LINEAR_EXT),
    (egl::GL_COLORSPACE_SCRGB_EXT, ColorSpace::EXTENDED_SRGB_NONLINEAR_EXT),
    (egl::GL_COLORSPACE_SCRGB_LINEAR_EXT, ColorSpace::EXTENDED_SRGB_LINEAR_EXT),
    (egl::GL_COLORSPACE_BT2020_LINEAR_EXT, ColorSpace::BT2020_LINEAR_EXT),
    (egl::GL_COLORSPACE_BT2020_PQ_EXT, ColorSpace::HDR10_ST2084_EXT),
    (egl::GL_COLORSPACE_BT2020_HLG_EXT, ColorSpace::HDR10_HLG_EXT),
];

/// Enumerants are kept as EGL's own values, since most of them are only ever handed back.
#[derive(Clone, Copy)]
pub struct Attributes {
    pub colorspace: i32,
    pub render_buffer: i32,
    pub preserved: bool,
    pub size: Size,
    pub largest_pbuffer: bool,
    pub texture_format: i32,
    pub texture_target: i32,
    pub mipmap_texture: bool,
    pub mipmap_level: i32,
}

impl Attributes {
    pub fn parse(display: &Display, kind: Kind, config: &Config, list: &[Attribute]) -> EglResult<Self> {
        let mut parsed = Self {
            colorspace: egl::GL_COLORSPACE_LINEAR,
            render_buffer: if kind == Kind::Pixmap { egl::SINGLE_BUFFER } else { egl::BACK_BUFFER },
            preserved: kind != Kind::Window,
            size: Size::default(),
            largest_pbuffer: false,
            texture_format: egl::NO_TEXTURE,
            texture_target: egl::NO_TEXTURE,
            mipmap_texture: false,
            mipmap_level: 0,
        };
        list.iter().try_for_each(|&attribute| parsed.apply(display, kind, attribute))?;
        let is_texture = parsed.texture_format != egl::NO_TEXTURE;
        let has_target = parsed.texture_target != egl::NO_TEXTURE;
        ensure!(is_texture == has_target, BAD_MATCH, "a texture format and a texture target must come together");
        let bindable = config.binds_to_texture(parsed.texture_format == egl::TEXTURE_RGBA);
        ensure!(bindable || !is_texture, BAD_ATTRIBUTE, "the config cannot be bound to a texture of that format");
        Ok(parsed)
    }

    fn apply(&mut self, display: &Display, kind: Kind, attribute: Attribute) -> EglResult {
        let extent = || u32::try_from(attribute.int()?).map_err(|_| egl_error!(BAD_PARAMETER, "the size is negative"));
        let is_wide = WIDE_COLOR_SPACES.iter().any(|&(name, _)| attribute.value == name as isize);
        match (kind, attribute.name) {
            (_, egl::GL_COLORSPACE) if is_wide && display.has(egl::Extension::ExtGlColorspaceDisplayP3) => {
                self.colorspace = attribute.int()?
            }
            (_, egl::GL_COLORSPACE) => {
                self.colorspace = attribute.one_of(&[egl::GL_COLORSPACE_LINEAR, egl::GL_COLORSPACE_SRGB])?;
            }
            (_, egl::VG_COLORSPACE) => {
                let value = attribute.one_of(&[egl::VG_COLORSPACE_sRGB, egl::VG_COLORSPACE_LINEAR])?;
                ensure!(value == egl::VG_COLORSPACE_sRGB, BAD_MATCH, "no config has OpenVG's linear colour space");
            }
            (_, egl::VG_ALPHA_FORMAT) => {
                let value = attribute.one_of(&[egl::VG_ALPHA_FORMAT_NONPRE, egl::VG_ALPHA_FORMAT_PRE])?;
                ensure!(value == egl::VG_ALPHA_FORMAT_NONPRE, BAD_MATCH, "no config has OpenVG's premultiplied alpha");
            }
            (Kind::Window, egl::RENDER_BUFFER) => {
                self.render_buffer = attribute.one_of(&[egl::BACK_BUFFER, egl::SINGLE_BUFFER])?;
            }
            (Kind::Pbuffer, egl::WIDTH) => self.size.width = extent()?,
            (Kind::Pbuffer, egl::HEIGHT) => self.size.height = extent()?,
            (Kind::Pbuffer, egl::LARGEST_PBUFFER) => self.largest_pbuffer = attribute.value != 0,
            (Kind::Pbuffer, egl::MIPMAP_TEXTURE) => self.mipmap_texture = attribute.value != 0,
            (Kind::Pbuffer, egl::TEXTURE_FORMAT) => {
                self.texture_format = attribute.one_of(&[egl::NO_TEXTURE, egl::TEXTURE_RGB, egl::TEXTURE_RGBA])?;
            }
            (Kind::Pbuffer, egl::TEXTURE_TARGET) => {
                self.texture_target = attribute.one_of(&[egl::NO_TEXTURE, egl::TEXTURE_2D])?;
            }
            _ => return Err(attribute.unknown()),
        }
        Ok(())
    }

    pub fn has_mipmaps(&self) -> bool {
        self.mipmap_texture && self.texture_format != egl::NO_TEXTURE
    }

    pub fn color_space(&self) -> ColorSpace {
        WIDE_COLOR_SPACES
            .iter()
            .find(|(name, _)| *name == self.colorspace)
            .map_or(ColorSpace::SRGB_NONLINEAR, |row| row.1)
    }

    /// The config's buffers in the colour space that was asked for.
    pub fn format(&self, config: &Config) -> EglResult<SurfaceFormat> {
        // In any other space, what a shader writes is stored as it is.
        let is_encoded = matches!(self.colorspace, egl::GL_COLORSPACE_SRGB | egl::GL_COLORSPACE_DISPLAY_P3_EXT);
        let color = match (is_encoded, config.format.color) {
            (false, color) => color,
            (_, Format::Rgb8) => Format::Srgb8,
            (_, Format::Rgba8) => Format::Srgb8Alpha8,
            _ => return Err(egl_error!(BAD_MATCH, "only configs with 8 bits a channel can encode sRGB")),
        };
        Ok(SurfaceFormat { color, ..config.format })
    }
}
