//! What the context that compiles and links a shader supports.

use serde::{Deserialize, Serialize};

use crate::{Extensions, Limits, Version};

/// The options of [`compile`](crate::compile). The default is 3.20 with every extension.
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
            max_version: Version::Es320,
            extensions: Extensions::all(),
            multisample_samplers: false,
            limits: Limits::default(),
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
    /// From `glBindFragDataLocationIndexedEXT`: name, location and index. The last for a name counts.
    pub output_bindings: Vec<(String, u32, u32)>,
    /// Allows any set of stages, and keeps the inputs of the first and the outputs of the last for [`join`](crate::join).
    pub separable: bool,
    pub limits: Limits,
}
