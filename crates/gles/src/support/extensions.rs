//! Which of the extensions that we implement the device can do in full.

use glesvk_formats::{Family, Format};
pub use glesvk_khronos::gl::Extension;
use glesvk_vulkan::{Device, FormatSupport, Robustness};

use crate::Version;

/// A bit for each advertised [`Extension`].
#[derive(Clone, Copy, Debug)]
pub struct Extensions(u128);

const _: () = assert!(Extension::ALL.len() <= u128::BITS as usize);

impl Extensions {
    pub fn new(device: &Device) -> Self {
        let supported = Extension::ALL.iter().filter(|&&extension| is_supported(extension, device));
        Self(supported.map(|&extension| 1 << extension as u32).sum())
    }

    #[inline]
    pub fn has(self, extension: Extension) -> bool {
        self.0 >> extension as u32 & 1 != 0
    }

    pub fn has_family(self, family: Family) -> bool {
        self.has(match family {
            Family::Plain | Family::Etc1 | Family::Etc2 => return true,
            Family::Norm16 => Extension::ExtTextureNorm16,
            Family::S3tc => Extension::ExtTextureCompressionS3tc,
            Family::S3tcSrgb => Extension::ExtTextureCompressionS3tcSrgb,
            Family::Rgtc => Extension::ExtTextureCompressionRgtc,
            Family::Bptc => Extension::ExtTextureCompressionBptc,
            Family::Astc => Extension::KhrTextureCompressionAstcLdr,
        })
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::ALL.iter().copied().filter(move |&extension| self.has(extension))
    }
}

fn is_supported(extension: Extension, device: &Device) -> bool {
    use Extension::*;
    const FLOAT32: [Format; 3] = [Format::R32F, Format::Rg32F, Format::Rgba32F];

    let caps = device.caps();
    let is_es3 = Version::highest(caps) >= Version::Es30;
    let all = |formats: &[Format], suffices: fn(FormatSupport) -> bool| {
        formats.iter().all(|&format| suffices(device.format_support(format)))
    };
    let has_family = |family| {
        Format::ALL.iter().filter(|format| format.info().family == family).all(|&format| {
            let must_render = format.info().renderable;
            let suffices = |can: FormatSupport| can.sampled && can.filterable && (can.blendable || !must_render);
            device.storage_for(format, suffices).is_some()
        })
    };
    match extension {
        ExtDisjointTimerQuery => caps.timestamp_bits > 0,
        ExtDrawBuffers | ExtDrawBuffersIndexed | OesDrawBuffersIndexed => caps.independent_blend,
        ExtColorBufferFloat | OesEglImageExternalEssl3 => is_es3,
        ExtFloatBlend => is_es3 && all(&FLOAT32, |support| support.blendable),
        ExtEglImageStorage => is_es3,
        ExtMemoryObject | ExtMemoryObjectFd => device.sharing().opaque_memory,
        ExtSemaphore | ExtSemaphoreFd => device.sharing().opaque_semaphores,
        ExtRobustness | KhrRobustness => caps.robustness != Robustness::Unavailable,
        ExtTextureCompressionBptc => has_family(Family::Bptc),
        ExtTextureCompressionDxt1 | ExtTextureCompressionS3tc => has_family(Family::S3tc),
        ExtTextureCompressionRgtc => has_family(Family::Rgtc),
        ExtTextureCompressionS3tcSrgb => has_family(Family::S3tcSrgb),
        ExtTextureFilterAnisotropic => caps.anisotropy,
        ExtTextureNorm16 => is_es3 && has_family(Family::Norm16),
        KhrTextureCompressionAstcLdr => has_family(Family::Astc),
        OesDepth32 => all(&[Format::Depth32F], |support| support.renderable),
        OesTextureBorderClamp => caps.custom_border_color,
        OesTextureFloatLinear => all(&FLOAT32, |support| support.filterable),
        // The rest need only what Vulkan 1.1 guarantees.
        _ => true,
    }
}
