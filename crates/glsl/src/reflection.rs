//! What a linked program shows to the API. Plain data that can be stored and read back.

use serde::{Deserialize, Serialize};

use crate::{FeedbackMode, Numeric, Precision, SamplerType, Stages, Version};

/// The active resources of a program. Positions in the lists are the API's indices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reflection {
    pub version: Version,
    pub attributes: Vec<Attribute>,
    /// Those of the default block, then those of the uniform blocks. Structures are flattened to their members.
    pub uniforms: Vec<Uniform>,
    /// Indexed by uniform location.
    pub locations: Vec<UniformLocation>,
    /// In bytes, a multiple of 16; 0 when the default block holds nothing but samplers.
    pub default_block_size: u32,
    /// Where the default block's large uniforms start, such as an array of bones. A multiple of 16.
    pub large_uniforms_offset: u32,
    /// Indexed by sampler slot.
    pub samplers: Vec<SamplerSlot>,
    /// Each element of an array of blocks is a block of its own.
    pub blocks: Vec<UniformBlock>,
    pub outputs: Vec<FragmentOutput>,
    pub captures: Vec<CapturedVarying>,
    pub feedback_mode: FeedbackMode,
    /// For each capture buffer, the 32-bit words that one vertex takes.
    pub capture_strides: Vec<u32>,
    /// The fragment shader reads a flat varying, so the provoking vertex matters.
    pub has_flat_varyings: bool,
    pub uses_vertex_id: bool,
    pub uses_instance_id: bool,
    /// The vertex shader sets `gl_PointSize`, so the program is likely to draw points.
    pub uses_point_size: bool,
}

/// An active vertex input. `gl_VertexID` and `gl_InstanceID` are not listed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attribute {
    pub name: String,
    pub ty: Numeric,
    /// A matrix takes one location per column. In 1.00 attributes may share locations.
    pub location: u32,
}

/// The type of a uniform, or of its elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum UniformType {
    Numeric(Numeric),
    Sampler(SamplerType),
}

/// An active uniform that is no structure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Uniform {
    /// As `glGetActiveUniform` gives it, such as `lights[1].color`, but without the `[0]` that ends an array's name.
    pub name: String,
    pub ty: UniformType,
    pub precision: Option<Precision>,
    /// `None` if it is no array.
    pub array_size: Option<u32>,
    /// The location of element 0, which the others follow; `None` in a uniform block.
    pub location: Option<u32>,
    pub storage: UniformStorage,
}

/// Where the value of a uniform is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum UniformStorage {
    /// In the default block, this many bytes in. Columns are 16 bytes apart and array elements 16 bytes per column;
    /// a boolean is a 32-bit 0 or 1.
    Default { offset: u32 },
    /// In sampler slots, one per element from this one on.
    Sampler { slot: u32 },
    /// In a uniform block (the first, for an array of blocks). Strides are 0 where there is no array or no matrix.
    Block { block: u32, offset: u32, array_stride: u32, matrix_stride: u32, row_major: bool },
}

/// What a uniform location stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct UniformLocation {
    /// An index into [`Reflection::uniforms`].
    pub uniform: u32,
    pub element: u32,
}

/// One sampler, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SamplerSlot {
    pub ty: SamplerType,
    /// The stages that can read it: none for an element or member that is never used, or only in dead code.
    pub stages: Stages,
}

/// An active uniform block. Blocks that are not `packed` are active even if no stage reads them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct UniformBlock {
    /// With its index for an element of an array: `Lights[2]`.
    pub name: String,
    /// In bytes.
    pub size: u32,
    /// Indices into [`Reflection::uniforms`].
    pub uniforms: Vec<u32>,
    /// The stages that read it; perhaps none.
    pub stages: Stages,
}

/// A colour output of the fragment shader, `gl_FragColor` and `gl_FragData` included.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FragmentOutput {
    /// Without an index.
    pub name: String,
    pub ty: Numeric,
    /// An array takes one location per element. `gl_FragColor` is an array when it goes to every draw buffer.
    pub array_size: Option<u32>,
    pub location: u32,
}

/// A varying that transform feedback records.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CapturedVarying {
    /// As the application gave it.
    pub name: String,
    pub ty: Numeric,
    /// How many elements are captured; 1 if it is no array.
    pub size: u32,
}
