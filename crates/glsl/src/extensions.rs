//! The extensions of the language.

use std::ops::RangeInclusive;

use crate::Version::{self, Es100, Es300, Es310, Es320};

/// Declares the flags, and a table of their names and of the versions that each is written for.
macro_rules! extensions {
    ($($flag:ident = $bit:literal, $name:literal, $versions:expr;)+) => {
        bitflags::bitflags! {
            /// A set of language extensions.
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub struct Extensions: u64 {
                $(const $flag = 1 << $bit;)+
            }
        }

        const TABLE: &[(Extensions, &str, RangeInclusive<Version>)] = &[$((Extensions::$flag, $name, $versions)),+];
    };
}

extensions! {
    OES_STANDARD_DERIVATIVES = 0, "GL_OES_standard_derivatives", Es100..=Es100;
    OES_TEXTURE_3D = 1, "GL_OES_texture_3D", Es100..=Es100;
    EXT_FRAG_DEPTH = 2, "GL_EXT_frag_depth", Es100..=Es100;
    EXT_SHADER_TEXTURE_LOD = 3, "GL_EXT_shader_texture_lod", Es100..=Es100;
    EXT_SHADOW_SAMPLERS = 4, "GL_EXT_shadow_samplers", Es100..=Es100;
    EXT_DRAW_BUFFERS = 5, "GL_EXT_draw_buffers", Es100..=Es100;
    OES_EGL_IMAGE_EXTERNAL = 6, "GL_OES_EGL_image_external", Es100..=Es320;
    OES_EGL_IMAGE_EXTERNAL_ESSL3 = 7, "GL_OES_EGL_image_external_essl3", Es300..=Es320;
    EXT_GEOMETRY_SHADER = 8, "GL_EXT_geometry_shader", Es310..=Es320;
    OES_GEOMETRY_SHADER = 9, "GL_OES_geometry_shader", Es310..=Es320;
    EXT_GEOMETRY_POINT_SIZE = 10, "GL_EXT_geometry_point_size", Es310..=Es320;
    OES_GEOMETRY_POINT_SIZE = 11, "GL_OES_geometry_point_size", Es310..=Es320;
    EXT_TESSELLATION_SHADER = 12, "GL_EXT_tessellation_shader", Es310..=Es320;
    OES_TESSELLATION_SHADER = 13, "GL_OES_tessellation_shader", Es310..=Es320;
    EXT_TESSELLATION_POINT_SIZE = 14, "GL_EXT_tessellation_point_size", Es310..=Es320;
    OES_TESSELLATION_POINT_SIZE = 15, "GL_OES_tessellation_point_size", Es310..=Es320;
    EXT_SHADER_IO_BLOCKS = 16, "GL_EXT_shader_io_blocks", Es310..=Es320;
    OES_SHADER_IO_BLOCKS = 17, "GL_OES_shader_io_blocks", Es310..=Es320;
    EXT_GPU_SHADER5 = 18, "GL_EXT_gpu_shader5", Es310..=Es320;
    OES_GPU_SHADER5 = 19, "GL_OES_gpu_shader5", Es310..=Es320;
    EXT_TEXTURE_BUFFER = 20, "GL_EXT_texture_buffer", Es310..=Es320;
    OES_TEXTURE_BUFFER = 21, "GL_OES_texture_buffer", Es310..=Es320;
    EXT_TEXTURE_CUBE_MAP_ARRAY = 22, "GL_EXT_texture_cube_map_array", Es310..=Es320;
    OES_TEXTURE_CUBE_MAP_ARRAY = 23, "GL_OES_texture_cube_map_array", Es310..=Es320;
    EXT_PRIMITIVE_BOUNDING_BOX = 24, "GL_EXT_primitive_bounding_box", Es310..=Es320;
    OES_PRIMITIVE_BOUNDING_BOX = 25, "GL_OES_primitive_bounding_box", Es310..=Es320;
    OES_SAMPLE_VARIABLES = 26, "GL_OES_sample_variables", Es300..=Es320;
    OES_SHADER_MULTISAMPLE_INTERPOLATION = 27, "GL_OES_shader_multisample_interpolation", Es300..=Es320;
    OES_SHADER_IMAGE_ATOMIC = 28, "GL_OES_shader_image_atomic", Es310..=Es320;
    OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY = 29, "GL_OES_texture_storage_multisample_2d_array", Es310..=Es320;
    KHR_BLEND_EQUATION_ADVANCED = 30, "GL_KHR_blend_equation_advanced", Es300..=Es320;
    ANDROID_EXTENSION_PACK_ES31A = 31, "GL_ANDROID_extension_pack_es31a", Es310..=Es320;
    EXT_SHADER_FRAMEBUFFER_FETCH = 32, "GL_EXT_shader_framebuffer_fetch", Es100..=Es320;
    EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT = 33, "GL_EXT_shader_framebuffer_fetch_non_coherent", Es100..=Es320;
    ARM_SHADER_FRAMEBUFFER_FETCH = 34, "GL_ARM_shader_framebuffer_fetch", Es100..=Es320;
    ARM_SHADER_FRAMEBUFFER_FETCH_DEPTH_STENCIL = 35, "GL_ARM_shader_framebuffer_fetch_depth_stencil", Es100..=Es320;
    EXT_CLIP_CULL_DISTANCE = 36, "GL_EXT_clip_cull_distance", Es300..=Es320;
    EXT_BLEND_FUNC_EXTENDED = 37, "GL_EXT_blend_func_extended", Es100..=Es320;
    OVR_MULTIVIEW = 38, "GL_OVR_multiview", Es300..=Es320;
    OVR_MULTIVIEW2 = 39, "GL_OVR_multiview2", Es300..=Es320;
    NV_SHADER_NOPERSPECTIVE_INTERPOLATION = 40, "GL_NV_shader_noperspective_interpolation", Es300..=Es320;
    EXT_SEPARATE_SHADER_OBJECTS = 41, "GL_EXT_separate_shader_objects", Es100..=Es320;
    EXT_SHADER_NON_CONSTANT_GLOBAL_INITIALIZERS = 42, "GL_EXT_shader_non_constant_global_initializers", Es100..=Es320;
    EXT_SHADER_IMPLICIT_CONVERSIONS = 43, "GL_EXT_shader_implicit_conversions", Es310..=Es320;
    EXT_SHADER_INTEGER_MIX = 44, "GL_EXT_shader_integer_mix", Es300..=Es320;
}

impl Extensions {
    /// Either extension declares `samplerExternalOES`.
    pub(crate) const EXTERNAL: Self = Self::OES_EGL_IMAGE_EXTERNAL.union(Self::OES_EGL_IMAGE_EXTERNAL_ESSL3);

    /// The extension whose name, with its `GL_`, this is.
    pub fn named(name: &str) -> Option<Self> {
        TABLE.iter().find(|(_, known, _)| *known == name).map(|&(extension, ..)| extension)
    }

    /// The name of the first extension in the set.
    pub(crate) fn gl_name(self) -> &'static str {
        TABLE.iter().find(|(extension, ..)| self.contains(*extension)).map_or("", |(_, name, _)| name)
    }

    /// The extensions that `#extension` can name. Programs go on asking for those that their version has absorbed.
    pub(crate) fn accepted_in(version: Version) -> Self {
        let earlier = TABLE.iter().filter(|(.., versions)| *versions.start() <= version);
        earlier.fold(Self::EXTERNAL, |all, &(extension, ..)| all | extension)
    }

    /// The extensions that add something to a version.
    pub(crate) fn written_for(version: Version) -> Self {
        TABLE.iter().filter(|(.., versions)| versions.contains(&version)).map(|&(extension, ..)| extension).collect()
    }
}
