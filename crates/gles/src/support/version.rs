//! The versions of OpenGL ES, and what each needs of the device.

use glesvk_formats::Format;
use glesvk_glsl::{self as glsl, Stage};
use glesvk_programs::{Language, shader_limits};
use glesvk_vulkan::Device;

use super::extensions::{Extension, Extensions};
use super::formats::SampleCounts;
use crate::{Context, GlResult, require};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    #[default]
    Es20,
    Es30,
    Es31,
    Es32,
}

impl Version {
    pub const ALL: [Self; 4] = [Self::Es20, Self::Es30, Self::Es31, Self::Es32];
    pub const LATEST: Self = Self::Es32;

    /// Major and minor.
    pub fn numbers(self) -> (i32, i32) {
        match self {
            Self::Es20 => (2, 0),
            Self::Es30 => (3, 0),
            Self::Es31 => (3, 1),
            Self::Es32 => (3, 2),
        }
    }

    /// The highest version of the shading language, as `GL_SHADING_LANGUAGE_VERSION` spells it.
    pub(crate) fn shading_language(self) -> &'static str {
        match self {
            Self::Es20 => "1.00",
            Self::Es30 => "3.00",
            Self::Es31 => "3.10",
            Self::Es32 => "3.20",
        }
    }
}

/// The extensions that ES 3.2 took in and that not every device with ES 3.1 has.
const ES32_PARTS: [Extension; 9] = {
    use Extension::*;
    [
        KhrRobustness,
        OesGeometryShader,
        OesTessellationShader,
        OesGpuShader5,
        OesSampleShading,
        OesShaderMultisampleInterpolation,
        OesTextureBorderClamp,
        OesTextureBuffer,
        OesTextureCubeMapArray,
    ]
};

/// What every context on a device gets.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub version: Version,
    pub extensions: Extensions,
}

impl Offer {
    /// The highest version, up to `cap`, whose every requirement holds. Any Vulkan 1.1 device has ES 2.0.
    pub fn new(device: &Device, cap: Version) -> Self {
        let base = cap.min(match device.caps().independent_blend {
            // Draw buffers of different formats need different blend states even where GL has only one.
            false => Version::Es20,
            true if has_es31(device) => Version::Es31,
            true => Version::Es30,
        });
        let mut extensions = Extensions::new(device, base);
        let has_all_parts = ES32_PARTS.into_iter().all(|part| extensions.has(part));
        if has_all_parts {
            extensions.add(Extension::AndroidExtensionPackEs31a);
        }
        Self { version: if has_all_parts { cap } else { base }, extensions }
    }

    pub fn language(&self) -> Language {
        let version = match self.version {
            // GL_SHADING_LANGUAGE_VERSION says 1.00, but nothing keeps a 3.00 shader from working.
            Version::Es20 | Version::Es30 => glsl::Version::Es300,
            Version::Es31 => glsl::Version::Es310,
            Version::Es32 => glsl::Version::Es320,
        };
        let in_language =
            |extension: Extension| glsl::Extensions::from_name(&extension.name()["GL_".len()..].to_uppercase());
        Language { version, extensions: self.extensions.iter().filter_map(in_language).collect() }
    }
}

/// Vulkan guarantees the rest.
fn has_es31(device: &Device) -> bool {
    let limits = shader_limits(device);
    let has_storage = |stage| {
        let stage: glsl::StageLimits = limits.stages[stage];
        stage.storage_blocks >= 4 && stage.image_uniforms >= 4 && stage.atomic_counter_buffers >= 1
    };
    has_storage(Stage::Compute)
        && has_storage(Stage::Fragment)
        && limits.max_combined_shader_output_resources >= 4
        && limits.min_program_texture_gather_offset <= -8
        && limits.max_program_texture_gather_offset >= 7
        // A sampler of a multisample type needs an image of that kind, even if it is never given a texture.
        && [Format::Rgba8, Format::Rgba8I, Format::Rgba8Ui].into_iter().all(|format| SampleCounts::of(device, format).contains(4))
}

impl Context {
    #[inline]
    pub(crate) fn has_es31(&self) -> bool {
        self.version >= Version::Es31
    }

    #[inline]
    pub(crate) fn has(&self, extension: Extension) -> bool {
        self.extensions.has(extension)
    }

    #[inline]
    pub fn require_es31(&self) -> GlResult {
        require!(self.has_es31(), InvalidOperation, "it needs OpenGL ES 3.1");
        Ok(())
    }

    #[inline]
    pub fn require_extension(&self, extension: Extension) -> GlResult {
        require!(self.has(extension), InvalidOperation, "it needs {}, which this device lacks", extension.name());
        Ok(())
    }
}
