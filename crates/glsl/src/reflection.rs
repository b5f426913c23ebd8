//! What a linked program shows to the API. Plain data that can be stored and read back.

use serde::{Deserialize, Serialize};

use crate::{BlendEquations, FeedbackMode, GeometryLayout, ImageFormat, ImageType, MixedSet, Numeric, Precision};
use crate::{SamplerType, Stages, TessellationLayout, Version};

/// The active resources of a program. Positions in the lists are the API's indices.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reflection {
    pub version: Version,
    pub stages: Stages,
    pub separable: bool,
    pub attributes: Vec<Attribute>,
    /// `GL_PROGRAM_INPUT`: the active inputs of the first stage, built-in ones included.
    pub inputs: Vec<InterfaceVariable>,
    /// `GL_PROGRAM_OUTPUT`: likewise the outputs of the last stage.
    pub stage_outputs: Vec<InterfaceVariable>,
    /// Those of the default block, then those of the uniform blocks. Structures are flattened to their members.
    pub uniforms: Vec<Uniform>,
    /// Indexed by uniform location. Explicit locations may leave gaps.
    pub locations: Vec<Option<UniformLocation>>,
    /// The gaps that the layouts of inactive uniforms name, which may lie beyond `locations`. Setting one does nothing.
    pub inactive_locations: Vec<u32>,
    /// In bytes, a multiple of 16; 0 when the default block holds nothing but samplers.
    pub default_block_size: u32,
    /// Where the default block's large uniforms start, such as an array of bones. A multiple of 16.
    pub large_uniforms_offset: u32,
    /// Indexed by sampler slot.
    pub samplers: Vec<SamplerSlot>,
    /// Each element of an array of blocks is a block of its own.
    pub blocks: Vec<UniformBlock>,
    /// Indexed by image slot.
    pub images: Vec<ImageSlot>,
    /// Each element of an array of blocks is a block of its own.
    pub storage_blocks: Vec<StorageBlock>,
    pub buffer_variables: Vec<BufferVariable>,
    pub counter_buffers: Vec<CounterBuffer>,
    pub outputs: Vec<FragmentOutput>,
    pub captures: Vec<CapturedVarying>,
    pub feedback_mode: FeedbackMode,
    /// For each capture buffer, the 32-bit words that one vertex takes.
    pub capture_strides: Vec<u32>,
    /// The fragment shader reads a flat varying, so the provoking vertex matters.
    pub has_flat_varyings: bool,
    pub uses_vertex_id: bool,
    pub uses_instance_id: bool,
    /// The last stage before rasterisation sets `gl_PointSize`, so the program is likely to draw points.
    pub uses_point_size: bool,
    pub workgroup_size: Option<[u32; 3]>,
    pub geometry: Option<GeometryLayout>,
    /// How many the tessellation control shader makes.
    pub patch_vertices: Option<u32>,
    pub tessellation: Option<TessellationLayout>,
    pub fetch: Fetch,
    /// Those that the fragment shader can carry out.
    pub blend_equations: BlendEquations,
    /// From `layout(num_views = ...)`.
    pub view_count: Option<u32>,
    /// How many the last stage before rasterisation has.
    pub clip_distances: u32,
    /// The fragment shader runs once for each sample, whatever the state.
    pub shades_samples: bool,
}

impl Reflection {
    pub fn mixed_set(&self) -> MixedSet {
        MixedSet {
            storage_blocks: self.storage_blocks.len() as u32,
            counter_buffers: self.counter_buffers.len() as u32,
            images: self.images.len() as u32,
        }
    }
}

/// What the fragment shader reads through input attachments.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fetch {
    /// A bit for each location, read by framebuffer fetch or by advanced blending.
    pub colors: u8,
    pub depth: bool,
    pub stencil: bool,
    /// Some read must see what earlier primitives wrote, without a barrier from the application.
    pub coherent: bool,
}

/// An input or output of a program as a whole. Structures and blocks are flattened to their members.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct InterfaceVariable {
    /// Without the `[0]` that ends an array's name.
    pub name: String,
    pub ty: Numeric,
    pub array_size: Option<u32>,
    /// `None` for what is built in, and for a varying that has none in its layout.
    pub location: Option<u32>,
    /// 1 for the second source of dual-source blending.
    pub index: u32,
    pub per_patch: bool,
    pub stages: Stages,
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
    Image(ImageType),
    AtomicCounter,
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
    /// The location of element 0, which the others follow; `None` in a uniform block and for a counter.
    pub location: Option<u32>,
    pub storage: UniformStorage,
    /// The stages that it is active in.
    pub stages: Stages,
}

/// Where the value of a uniform is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum UniformStorage {
    /// In the default block, this many bytes in. Columns are 16 bytes apart and array elements 16 bytes per column;
    /// a boolean is a 32-bit 0 or 1.
    Default { offset: u32 },
    /// In sampler slots, one per element from this one on.
    Sampler { slot: u32 },
    /// In image slots, likewise.
    Image { slot: u32 },
    /// `buffer` is an index into [`Reflection::counter_buffers`]. The stride is 0 where there is no array.
    AtomicCounter { buffer: u32, offset: u32, array_stride: u32 },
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
    /// The texture unit that it starts with.
    pub binding: u32,
    /// The stages that can read it: none for an element or member that is never used, or only in dead code.
    pub stages: Stages,
    /// `texelFetch` or `texelFetchOffset` can read it.
    pub fetched: bool,
}

/// An active uniform block. Blocks that are not `packed` are active even if no stage reads them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct UniformBlock {
    /// With its index for an element of an array: `Lights[2]`.
    pub name: String,
    /// The binding point that it starts with.
    pub binding: u32,
    /// In bytes.
    pub size: u32,
    /// Indices into [`Reflection::uniforms`].
    pub uniforms: Vec<u32>,
    /// The stages that read it; perhaps none.
    pub stages: Stages,
}

/// One image, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImageSlot {
    pub ty: ImageType,
    pub format: ImageFormat,
    pub unit: u32,
    /// The stages that can use it; perhaps none.
    pub stages: Stages,
    pub written: bool,
    /// It is `r32f`, and the shader takes it for `r32ui`, since Vulkan 1.1 has no atomic exchange of floats.
    pub needs_uint_view: bool,
}

/// An active shader storage block. Blocks that are not `packed` are active even if no stage uses them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StorageBlock {
    /// With its index for an element of an array: `Particles[2]`.
    pub name: String,
    pub binding: u32,
    /// In bytes, with one element in an array that has no size.
    pub size: u32,
    /// Indices into [`Reflection::buffer_variables`].
    pub variables: Vec<u32>,
    /// The stages that use it; perhaps none.
    pub stages: Stages,
    pub written: bool,
}

/// A member of a storage block that is no structure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BufferVariable {
    /// Without the `[0]` that ends an array's name.
    pub name: String,
    pub ty: Numeric,
    /// `Some(0)` for an array that has no size.
    pub array_size: Option<u32>,
    /// An index into [`Reflection::storage_blocks`]: the first, for an array of blocks.
    pub block: u32,
    pub offset: u32,
    pub array_stride: u32,
    pub matrix_stride: u32,
    pub row_major: bool,
    pub top_level_array_size: u32,
    pub top_level_array_stride: u32,
    pub stages: Stages,
}

/// The active atomic counters that share a binding point.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CounterBuffer {
    pub binding: u32,
    /// In bytes, to the end of the last counter.
    pub size: u32,
    /// Indices into [`Reflection::uniforms`].
    pub uniforms: Vec<u32>,
    pub stages: Stages,
    pub written: bool,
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
    /// 1 for the second source of dual-source blending.
    pub index: u32,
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
