//! Which of the extensions that we implement the device can do in full.

use glesvk_formats::{Family, Format};
pub use glesvk_khronos::gl::Extension;
use glesvk_vulkan::{Device, FormatSupport, PrimitiveCounter, Robustness};

use super::formats::storage_for;
use super::formats::{BUFFER_TEXTURE_FORMATS, renders_snorm};
use crate::Version;

/// A bit for each advertised [`Extension`].
#[derive(Clone, Copy, Debug)]
pub struct Extensions([u64; Extension::ALL.len().div_ceil(64)]);

impl Extensions {
    /// For a context that has `version` at least.
    pub(super) fn new(device: &Device, version: Version) -> Self {
        let mut extensions = Self(Default::default());
        for &extension in Extension::ALL.iter().filter(|&&extension| is_supported(extension, device, version)) {
            extensions.add(extension);
        }
        extensions
    }

    pub(super) fn add(&mut self, extension: Extension) {
        self.0[extension as usize / 64] |= 1 << (extension as usize % 64);
    }

    #[inline]
    pub fn has(self, extension: Extension) -> bool {
        self.0[extension as usize / 64] >> (extension as usize % 64) & 1 != 0
    }

    pub fn has_family(self, family: Family) -> bool {
        self.has(match family {
            Family::Plain | Family::Etc1 | Family::Etc2 | Family::Astc => return true,
            Family::Norm16 => Extension::ExtTextureNorm16,
            Family::S3tc => Extension::ExtTextureCompressionS3tc,
            Family::S3tcSrgb => Extension::ExtTextureCompressionS3tcSrgb,
            Family::Rgtc => Extension::ExtTextureCompressionRgtc,
            Family::Bptc => Extension::ExtTextureCompressionBptc,
        })
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::ALL.iter().copied().filter(move |&extension| self.has(extension))
    }
}

fn is_supported(extension: Extension, device: &Device, version: Version) -> bool {
    use Extension::*;
    const FLOAT32: [Format; 3] = [Format::R32F, Format::Rg32F, Format::Rgba32F];

    let caps = device.caps();
    let (is_es3, is_es31) = (version >= Version::Es30, version >= Version::Es31);
    // Their draws make any number of vertices, which only the GPU can count.
    let has_later_stages = is_es31 && caps.counts_captures && caps.primitive_counter != PrimitiveCounter::Unavailable;
    let has_geometry = has_later_stages && caps.geometry_shaders;
    let has_tessellation = has_geometry && caps.tessellation_shaders && caps.variable_gather_offsets;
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
        KhrTextureCompressionAstcSliced3d => {
            let mut formats = Format::ALL.iter().filter(|format| format.info().family == Family::Astc);
            is_es3
                && formats
                    .all(|&format| storage_for(device, format).is_ok_and(|storage| device.supports_3d(storage.actual)))
        }
        OesDepth32 => all(&[Format::Depth32F], |support| support.renderable),
        ExtTextureBorderClamp | OesTextureBorderClamp => caps.custom_border_color,
        OesTextureFloatLinear => all(&FLOAT32, |support| support.filterable),
        ExtTextureSrgbR8 | ExtTextureSrgbRg8 | NvShaderNoperspectiveInterpolation | ExtShaderIntegerMix => is_es3,
        ExtClearTexture | ExtShaderIoBlocks | OesShaderIoBlocks | ExtPrimitiveBoundingBox | OesPrimitiveBoundingBox => {
            is_es31
        }
        OesShaderImageAtomic | OesTextureStencil8 | OesTextureStorageMultisample2dArray | OesTextureView => is_es31,
        ExtMultiDrawIndirect | ExtShaderImplicitConversions => is_es31,
        ExtGeometryShader | OesGeometryShader => has_geometry,
        ExtGeometryPointSize | OesGeometryPointSize => has_geometry && caps.geometry_point_size,
        ExtTessellationShader | OesTessellationShader => has_tessellation,
        ExtTessellationPointSize | OesTessellationPointSize => has_tessellation && caps.geometry_point_size,
        ExtGpuShader5 | OesGpuShader5 => is_es31 && caps.variable_gather_offsets,
        ExtTextureBuffer | OesTextureBuffer => {
            is_es31 && BUFFER_TEXTURE_FORMATS.iter().all(|&format| device.supports_texel_buffer(format))
        }
        ExtTextureCubeMapArray | OesTextureCubeMapArray => is_es31 && caps.cube_arrays,
        OesSampleShading | OesSampleVariables | OesShaderMultisampleInterpolation => is_es3 && caps.sample_shading,
        // Reading a multisampled attachment shades each sample.
        ExtShaderFramebufferFetchNonCoherent => caps.sample_shading,
        KhrBlendEquationAdvanced => is_es3 && caps.sample_shading,
        ExtShaderFramebufferFetch | ArmShaderFramebufferFetch => caps.sample_shading && caps.coherent_color_fetch,
        ArmShaderFramebufferFetchDepthStencil => {
            caps.sample_shading && caps.coherent_color_fetch && caps.coherent_depth_stencil_fetch
        }
        KhrBlendEquationAdvancedCoherent => is_es3 && caps.sample_shading && caps.coherent_color_fetch,
        ExtBaseInstance => is_es3 && caps.base_instance,
        ExtBlendFuncExtended => caps.dual_source_blend,
        ExtClipControl => caps.depth_clip_control,
        ExtClipCullDistance => is_es3 && caps.clip_and_cull_distances,
        ExtDepthClamp => caps.depth_clamp,
        ExtPolygonOffsetClamp => caps.depth_bias_clamp,
        ExtRenderSnorm => renders_snorm(device),
        ExtTextureMirrorClampToEdge => caps.mirror_clamp,
        OvrMultiview | OvrMultiview2 => is_es3 && caps.max_views >= 2,
        // `Offer` adds it.
        AndroidExtensionPackEs31a => false,
        // The rest need only what Vulkan 1.1 guarantees.
        _ => true,
    }
}
