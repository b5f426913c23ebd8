//! Configs: the combinations of buffers that a surface can have.

mod choose;

pub(crate) use choose::choose;
use glesvk_formats::Format;
use glesvk_gles::Version;
use glesvk_gles::objects::surface::SurfaceFormat;
use glesvk_khronos::egl;

use crate::attribute::unknown_attribute;
use crate::platform::Visual;
use crate::{EglResult, Handle};

const COLORS: [Format; 4] = [Format::Rgba8, Format::Rgb8, Format::Rgb565, Format::Rgb10A2];
const DEPTH_STENCILS: [Option<Format>; 4] =
    [None, Some(Format::Depth16), Some(Format::Depth24), Some(Format::Depth24Stencil8)];

/// Vulkan requires that colour, depth and stencil attachments can have four samples.
const SAMPLES: [u32; 2] = [1, 4];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Config {
    /// From one. It is also the config's handle.
    pub id: i32,
    pub format: SurfaceFormat,
    /// `None` if windows cannot have this config.
    pub visual: Option<Visual>,
    /// That of the pixmaps that can have this config.
    pub pixmap_depth: Option<u8>,
    /// The largest width and height of a pbuffer.
    pub max_size: u32,
    /// The highest that a context of this config can have.
    pub version: Version,
}

impl Config {
    /// RGBA8 comes a second time with the `translucent` visual. Its higher ids sort each such config after its twin.
    pub fn all(
        max_size: u32,
        version: Version,
        visual: impl Fn(Format) -> Option<Visual>,
        translucent: Option<Visual>,
        has_pixmaps: bool,
    ) -> Vec<Self> {
        let mut kinds = COLORS.map(|color| (color, visual(color))).to_vec();
        kinds.extend(translucent.map(|visual| (Format::Rgba8, Some(visual))));
        kinds.push((Format::Rgba16F, visual(Format::Rgba16F)));
        let mut configs = Vec::new();
        for (color, visual) in kinds {
            let pixmap_depth = match color {
                Format::Rgb8 if has_pixmaps && visual.is_some_and(|visual| visual.native) => Some(24),
                Format::Rgba8 if has_pixmaps && translucent.is_some() => Some(32),
                _ => None,
            };
            for samples in SAMPLES {
                let pixmap_depth = pixmap_depth.filter(|_| samples == 1);
                for depth_stencil in DEPTH_STENCILS {
                    let format = SurfaceFormat { color, depth_stencil, samples };
                    configs.push(Self {
                        id: configs.len() as i32 + 1,
                        format,
                        visual,
                        pixmap_depth,
                        max_size,
                        version,
                    });
                }
            }
        }
        configs
    }

    pub fn handle(&self) -> Handle {
        Handle(self.id as usize)
    }

    /// Whether a context of one config may draw to a surface of the other.
    pub fn is_compatible(&self, other: &Self) -> bool {
        (self.format.color, self.format.depth_stencil) == (other.format.color, other.format.depth_stencil)
    }

    pub fn binds_to_texture(&self, with_alpha: bool) -> bool {
        let color = self.format.color;
        self.format.samples == 1
            && color != Format::Rgba16F
            && if with_alpha { color.has_alpha() } else { color != Format::Rgb10A2 }
    }

    pub fn attribute(&self, name: i32) -> EglResult<i32> {
        let SurfaceFormat { color, depth_stencil, samples } = self.format;
        let bits = color.color_bits().map(i32::from);
        Ok(match name {
            egl::CONFIG_ID => self.id,
            egl::BUFFER_SIZE => bits.iter().sum(),
            egl::RED_SIZE => bits[0],
            egl::GREEN_SIZE => bits[1],
            egl::BLUE_SIZE => bits[2],
            egl::ALPHA_SIZE => bits[3],
            egl::DEPTH_SIZE => depth_stencil.map_or(0, Format::depth_bits).into(),
            egl::STENCIL_SIZE => depth_stencil.map_or(0, Format::stencil_bits).into(),
            egl::SAMPLE_BUFFERS => (samples > 1).into(),
            egl::SAMPLES if samples > 1 => samples as i32,
            egl::SAMPLES => 0,
            egl::COLOR_COMPONENT_TYPE_EXT if color == Format::Rgba16F => egl::COLOR_COMPONENT_TYPE_FLOAT_EXT,
            egl::COLOR_COMPONENT_TYPE_EXT => egl::COLOR_COMPONENT_TYPE_FIXED_EXT,
            egl::RECORDABLE_ANDROID => self.visual.is_some_and(|visual| visual.is_recordable).into(),
            egl::FRAMEBUFFER_TARGET_ANDROID => self.visual.is_some_and(|visual| visual.is_framebuffer_target).into(),
            egl::COLOR_BUFFER_TYPE => egl::RGB_BUFFER,
            egl::BIND_TO_TEXTURE_RGB => self.binds_to_texture(false).into(),
            egl::BIND_TO_TEXTURE_RGBA => self.binds_to_texture(true).into(),
            // The caveat sorts such configs last, so a program gets one only by asking for it.
            egl::CONFIG_CAVEAT if self.visual.is_some_and(|visual| !visual.native) => egl::SLOW_CONFIG,
            egl::CONFIG_CAVEAT | egl::TRANSPARENT_TYPE => egl::NONE,
            egl::RENDERABLE_TYPE | egl::CONFORMANT if self.version < Version::Es30 => {
                egl::OPENGL_ES_BIT | egl::OPENGL_ES2_BIT
            }
            egl::RENDERABLE_TYPE | egl::CONFORMANT => egl::OPENGL_ES_BIT | egl::OPENGL_ES2_BIT | egl::OPENGL_ES3_BIT,
            egl::SURFACE_TYPE => {
                egl::PBUFFER_BIT
                    | egl::SWAP_BEHAVIOR_PRESERVED_BIT
                    | self.visual.map_or(0, |_| egl::WINDOW_BIT)
                    | self.pixmap_depth.map_or(0, |_| egl::PIXMAP_BIT)
            }
            egl::NATIVE_VISUAL_ID => self.visual.map_or(0, |visual| visual.id),
            egl::NATIVE_VISUAL_TYPE => self.visual.map_or(egl::NONE, |visual| visual.kind),
            egl::MAX_PBUFFER_WIDTH | egl::MAX_PBUFFER_HEIGHT => self.max_size as i32,
            egl::MAX_PBUFFER_PIXELS => (self.max_size as i32).saturating_pow(2),
            egl::MAX_SWAP_INTERVAL => 1,
            egl::NATIVE_RENDERABLE => self.pixmap_depth.is_some().into(),
            egl::MIN_SWAP_INTERVAL | egl::LEVEL => 0,
            egl::LUMINANCE_SIZE | egl::ALPHA_MASK_SIZE => 0,
            egl::TRANSPARENT_RED_VALUE | egl::TRANSPARENT_GREEN_VALUE | egl::TRANSPARENT_BLUE_VALUE => 0,
            _ => return Err(unknown_attribute(name)),
        })
    }
}
