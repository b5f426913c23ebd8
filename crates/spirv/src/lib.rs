//! Lowers linked GLSL ES programs to SPIR-V.

/// How a vertex shader hands varyings to transform feedback.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Capture {
    /// Outputs carry the decorations of `VK_EXT_transform_feedback`.
    Native,
    /// The shader stores to the buffers of descriptor set 3.
    Stores,
}

/// What the device needs of the generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// Map clip-space z from GL's `-w..w` to Vulkan's `0..w`, for devices without depth clip control.
    pub remap_depth: bool,
    pub capture: Capture,
}

/// The SPIR-V modules of one program. Every entry point is called `main`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Modules {
    pub vertex: Vec<u32>,
    /// The vertex shader for draws with transform feedback active. Present if the program captures varyings.
    pub capturing_vertex: Option<Vec<u32>>,
    pub fragment: Vec<u32>,
}

/// Why a linked program could not be translated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The program is valid, but past a limit of the translator.
    #[error("{0}")]
    Limit(String),
    /// A fault in glesvk or naga.
    #[error("internal error in the SPIR-V generator: {0}")]
    Internal(String),
}
