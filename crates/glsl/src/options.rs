//! What the context that compiles and links a shader supports.

use serde::{Deserialize, Serialize};

use crate::{Stage, Version};

bitflags::bitflags! {
    /// A set of language extensions.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Extensions: u32 {
        const OES_STANDARD_DERIVATIVES = 1 << 0;
        const OES_TEXTURE_3D = 1 << 1;
        const EXT_FRAG_DEPTH = 1 << 2;
        const EXT_SHADER_TEXTURE_LOD = 1 << 3;
        const EXT_SHADOW_SAMPLERS = 1 << 4;
        const EXT_DRAW_BUFFERS = 1 << 5;
        const OES_EGL_IMAGE_EXTERNAL = 1 << 6;
        const OES_EGL_IMAGE_EXTERNAL_ESSL3 = 1 << 7;
    }
}

/// The options of [`compile`](crate::compile). The default is 3.00 with every extension.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// The newest version that a shader may ask for.
    pub max_version: Version,
    /// The extensions that a shader may turn on.
    pub extensions: Extensions,
    /// Allows `sampler2DMS`, `isampler2DMS` and `usampler2DMS` with `texelFetch` and `textureSize` in 3.00.
    /// For the driver's own shaders.
    pub multisample_samplers: bool,
    pub limits: Limits,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            max_version: Version::Es300,
            extensions: Extensions::all(),
            multisample_samplers: false,
            limits: Limits::default(),
        }
    }
}

/// The limits of the context: the `gl_Max...` constants, and what the linker enforces.
/// The default is about the least that ES 3.0 allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits {
    pub max_vertex_attribs: u32,
    pub max_vertex_uniform_vectors: u32,
    pub max_fragment_uniform_vectors: u32,
    pub max_varying_vectors: u32,
    pub max_vertex_output_vectors: u32,
    pub max_fragment_input_vectors: u32,
    /// The locations that the device has between the stages. Varyings that are interpolated differently cannot share
    /// one, so this should exceed `max_varying_vectors` where the device allows.
    pub max_varying_locations: u32,
    pub max_vertex_texture_image_units: u32,
    pub max_texture_image_units: u32,
    pub max_combined_texture_image_units: u32,
    pub max_draw_buffers: u32,
    pub min_program_texel_offset: i32,
    pub max_program_texel_offset: i32,
    pub max_vertex_uniform_blocks: u32,
    pub max_fragment_uniform_blocks: u32,
    pub max_combined_uniform_blocks: u32,
    /// In bytes.
    pub max_uniform_block_size: u32,
    /// The most bytes that can be bound for the default block, which holds both stages' uniforms as std140.
    pub max_default_block_size: u32,
    pub max_transform_feedback_interleaved_components: u32,
    pub max_transform_feedback_separate_attribs: u32,
    pub max_transform_feedback_separate_components: u32,
}

/// The [`Limits`] of one stage.
pub(crate) struct StageLimits {
    pub uniform_vectors: u32,
    pub texture_image_units: u32,
    pub uniform_blocks: u32,
}

impl Limits {
    pub(crate) fn of_stage(&self, stage: Stage) -> StageLimits {
        match stage {
            Stage::Fragment => StageLimits {
                uniform_vectors: self.max_fragment_uniform_vectors,
                texture_image_units: self.max_texture_image_units,
                uniform_blocks: self.max_fragment_uniform_blocks,
            },
            _ => StageLimits {
                uniform_vectors: self.max_vertex_uniform_vectors,
                texture_image_units: self.max_vertex_texture_image_units,
                uniform_blocks: self.max_vertex_uniform_blocks,
            },
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_vertex_attribs: 16,
            max_vertex_uniform_vectors: 256,
            max_fragment_uniform_vectors: 224,
            max_varying_vectors: 15,
            max_vertex_output_vectors: 16,
            max_fragment_input_vectors: 15,
            max_varying_locations: 16,
            max_vertex_texture_image_units: 16,
            max_texture_image_units: 16,
            max_combined_texture_image_units: 32,
            max_draw_buffers: 4,
            min_program_texel_offset: -8,
            max_program_texel_offset: 7,
            max_vertex_uniform_blocks: 12,
            max_fragment_uniform_blocks: 12,
            max_combined_uniform_blocks: 24,
            max_uniform_block_size: 16384,
            max_default_block_size: 16384,
            max_transform_feedback_interleaved_components: 64,
            max_transform_feedback_separate_attribs: 4,
            max_transform_feedback_separate_components: 4,
        }
    }
}

/// How captured varyings are spread over buffers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum FeedbackMode {
    #[default]
    Interleaved,
    Separate,
}

/// The options of [`link`](crate::link()).
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct LinkOptions {
    /// From `glBindAttribLocation`. Where a name occurs twice the last one counts.
    pub attribute_bindings: Vec<(String, u32)>,
    /// From `glTransformFeedbackVaryings`.
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: FeedbackMode,
    pub limits: Limits,
}
