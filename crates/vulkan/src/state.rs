//! Draw state as small plain values. Those that reach a pipeline key have no padding, and compare as bytes.

use bytemuck::NoUninit;
use glesvk_formats::{Format, VertexFormat};

use crate::Rect;

pub const MAX_COLOR_ATTACHMENTS: usize = 8;
pub const MAX_VERTEX_ATTRIBUTES: usize = 16;
/// What Vulkan guarantees. Buffers are padded for strides up to this.
pub const MAX_VERTEX_STRIDE: usize = 2048;
/// Of a whole program. A stage has as many as the device allows, up to a third of these.
pub const MAX_SAMPLER_SLOTS: usize = 96;
/// What ES 3.0 requires and Vulkan guarantees. The default block comes on top.
pub const MAX_STAGE_UNIFORM_BLOCKS: u32 = 12;
pub const MAX_UNIFORM_BLOCKS: usize = 6 * MAX_STAGE_UNIFORM_BLOCKS as usize;
/// Of a whole program.
pub const MAX_STORAGE_BLOCKS: usize = 36;
pub const MAX_IMAGE_SLOTS: usize = 32;
pub const MAX_COUNTER_BUFFERS: usize = 8;
pub const MAX_VIEWS: u32 = 6;
pub const MAX_CAPTURE_BUFFERS: usize = 4;

/// Declares one-byte enums. The first variant is the default.
macro_rules! byte_enums {
    ($($(#[$meta:meta])* $name:ident { $first:ident $(, $variant:ident)* $(,)? })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, NoUninit)]
        #[repr(u8)]
        pub enum $name { #[default] $first, $($variant),* }

        impl $name {
            pub const ALL: &[Self] = &[Self::$first, $(Self::$variant),*];
        }
    )+};
}

// The variants are in Vulkan's order, which `conv` relies on and tests.
byte_enums! {
    Topology {
        Points, Lines, LineStrip, Triangles, TriangleStrip, TriangleFan,
        LinesAdjacency, LineStripAdjacency, TrianglesAdjacency, TriangleStripAdjacency, Patches,
    }
    CullMode { None, Front, Back, Both }
    /// As Vulkan sees it, in image coordinates.
    FrontFace { CounterClockwise, Clockwise }
    CompareOp { Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always }
    StencilOp { Keep, Zero, Replace, IncrementClamp, DecrementClamp, Invert, IncrementWrap, DecrementWrap }
    BlendOp { Add, Subtract, ReverseSubtract, Min, Max }
    /// The sixteen operations follow `Off`.
    LogicOp {
        Off, Clear, And, AndReverse, Copy, AndInverted, NoOp, Xor, Or,
        Nor, Equivalent, Invert, OrReverse, CopyInverted, OrInverted, Nand, Set,
    }
    BlendFactor {
        Zero, One, SourceColor, OneMinusSourceColor, DestinationColor, OneMinusDestinationColor,
        SourceAlpha, OneMinusSourceAlpha, DestinationAlpha, OneMinusDestinationAlpha,
        ConstantColor, OneMinusConstantColor, ConstantAlpha, OneMinusConstantAlpha, SourceAlphaSaturate,
        SecondColor, OneMinusSecondColor, SecondAlpha, OneMinusSecondAlpha,
    }
    /// The attachments that the fragment shaders of a pass can read. Each has those before it too.
    #[derive(PartialOrd, Ord)]
    PassInputs { None, Colors, DepthAndStencil }
}

impl Topology {
    pub fn is_list(self) -> bool {
        self.class() == self
    }

    /// The list that has the same kind of primitive. A dynamic topology may vary within this class.
    pub fn class(self) -> Self {
        match self {
            Self::Points => Self::Points,
            Self::Lines | Self::LineStrip => Self::Lines,
            Self::Triangles | Self::TriangleStrip | Self::TriangleFan => Self::Triangles,
            Self::LinesAdjacency | Self::LineStripAdjacency => Self::LinesAdjacency,
            Self::TrianglesAdjacency | Self::TriangleStripAdjacency => Self::TrianglesAdjacency,
            Self::Patches => Self::Patches,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct Assembly {
    pub topology: Topology,
    /// On a list, this needs `Capabilities::list_restart`.
    pub primitive_restart: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct RasterState {
    pub cull: CullMode,
    pub front_face: FrontFace,
    pub depth_bias: bool,
    pub discard: bool,
    pub alpha_to_coverage: bool,
    /// A bit for each sample that is not to be written.
    pub masked_samples: u8,
    /// Needs `Capabilities::alpha_to_one`.
    pub alpha_to_one: bool,
    /// Takes the place of blending. Needs `Capabilities::logic_op`.
    pub logic_op: LogicOp,
}

/// Switches that few programs touch, and that every device bakes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct Modes {
    /// Zero unless the program tessellates.
    pub patch_vertices: u8,
    /// The least number of a pixel's samples to shade one by one. Zero shades pixels.
    pub shaded_samples: u8,
    pub depth_clamp: bool,
    /// Clip space has Vulkan's depth range. Needs `Capabilities::depth_clip_control`.
    pub depth_zero_to_one: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct StencilFace {
    pub compare: CompareOp,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub pass: StencilOp,
}

/// The default has both tests off. Leave the fields of a disabled test at their defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct DepthStencilState {
    pub depth_test: bool,
    pub depth_write: bool,
    pub depth_compare: CompareOp,
    pub stencil_test: bool,
    pub front: StencilFace,
    pub back: StencilFace,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StencilValues {
    pub reference: u8,
    pub compare_mask: u8,
    pub write_mask: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct BlendEquation {
    pub source: BlendFactor,
    pub destination: BlendFactor,
    pub op: BlendOp,
}

/// One attachment's blending. The default writes nothing, and is right for a missing attachment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct BlendState {
    /// Leave the equations at their defaults while this is off.
    pub enabled: bool,
    pub color: BlendEquation,
    pub alpha: BlendEquation,
    /// Red is bit 0 and alpha bit 3.
    pub write_mask: u8,
}

impl BlendState {
    pub const ALL_CHANNELS: u8 = 0b1111;

    pub fn replace(write_mask: u8) -> Self {
        Self { write_mask, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VertexAttribute {
    pub format: VertexFormat,
    /// Zero for a constant, and otherwise at least the format's size.
    pub stride: u16,
    /// Zero steps per vertex. At most `Capabilities::max_vertex_divisor`.
    pub divisor: u8,
}

/// Each attribute has a vertex buffer slot of its own, with the same number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, NoUninit)]
#[repr(C)]
pub struct VertexLayout {
    pub(crate) strides: [u16; MAX_VERTEX_ATTRIBUTES],
    formats: [u8; MAX_VERTEX_ATTRIBUTES],
    divisors: [u8; MAX_VERTEX_ATTRIBUTES],
}

impl VertexLayout {
    #[inline]
    pub fn set(&mut self, location: usize, attribute: Option<VertexAttribute>) {
        (self.formats[location], self.strides[location], self.divisors[location]) =
            attribute.map_or((0, 0, 0), |attribute| (attribute.format.index(), attribute.stride, attribute.divisor));
    }

    #[inline]
    pub fn get(&self, location: usize) -> Option<VertexAttribute> {
        let format = VertexFormat::from_index(self.formats[location])?;
        Some(VertexAttribute { format, stride: self.strides[location], divisor: self.divisors[location] })
    }

    pub fn attributes(&self) -> impl Iterator<Item = (usize, VertexAttribute)> + '_ {
        (0..MAX_VERTEX_ATTRIBUTES).filter_map(|location| Some((location, self.get(location)?)))
    }

    /// A bit for each location in use.
    pub fn locations(&self) -> u32 {
        self.formats.iter().enumerate().map(|(location, &format)| u32::from(format != 0) << location).sum()
    }
}

/// The formats and sample count of a set of attachments: all that a pipeline needs to know of its pass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, NoUninit)]
#[repr(C)]
pub struct TargetLayout {
    colors: [u8; MAX_COLOR_ATTACHMENTS],
    depth_stencil: u8,
    samples: u8,
    pub traits: PassTraits,
}

/// What else a pass and its pipelines must agree on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, NoUninit)]
#[repr(C)]
pub struct PassTraits {
    /// How many layers each draw goes to at once. Zero unless it is a multiview pass.
    pub views: u8,
    /// Needs `Capabilities::dithering`.
    pub dithers: bool,
    /// The recorder chooses these.
    pub inputs: PassInputs,
}

impl TargetLayout {
    pub fn new(colors: [Option<Format>; MAX_COLOR_ATTACHMENTS], depth_stencil: Option<Format>, samples: u8) -> Self {
        let index = |format: Option<Format>| format.map_or(0, |format| format as u8);
        Self { colors: colors.map(index), depth_stencil: index(depth_stencil), samples, traits: PassTraits::default() }
    }

    pub fn with_traits(self, traits: PassTraits) -> Self {
        Self { traits, ..self }
    }

    pub fn color(&self, index: usize) -> Option<Format> {
        Format::from_index(self.colors[index])
    }

    /// The number of colour slots up to the last one in use.
    pub fn color_count(&self) -> usize {
        self.colors.iter().rposition(|&format| format != 0).map_or(0, |last| last + 1)
    }

    pub fn depth_stencil(&self) -> Option<Format> {
        Format::from_index(self.depth_stencil)
    }

    pub fn samples(&self) -> u8 {
        self.samples
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    /// In image coordinates.
    pub rect: Rect,
    /// Both from 0 to 1.
    pub near: f32,
    pub far: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DepthBias {
    pub constant: f32,
    pub slope: f32,
    /// Anything but zero needs `Capabilities::depth_bias_clamp`.
    pub clamp: f32,
}

/// The push constants, which every program declares alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, NoUninit)]
#[repr(C)]
pub struct DriverConstants {
    /// A row-major 2x2 matrix that flips and rotates `gl_Position`.
    pub clip_transform: [f32; 4],
    /// With `window_offset`, takes image coordinates back to GL's window coordinates.
    pub window_transform: [f32; 4],
    pub window_offset: [f32; 2],
    pub depth_range: [f32; 2],
    /// The recorder fills this in, for transform feedback by stores.
    pub capture: CaptureConstants,
    /// The recorder keeps these apart. By binding point: the words to add to offsets in an atomic counter buffer.
    pub counter_offsets: [u8; 8],
    /// A bit for each clip distance that is enabled.
    pub clip_distances: u32,
    /// 0, or the advanced blend equation that the fragment shader carries out.
    pub blend_equation: u32,
    pub samples: u32,
    /// 0 if the framebuffer is not layered.
    pub layers: u32,
    /// A bit for each colour attachment whose alpha is fetched as 1.
    pub opaque_colors: u32,
    pub padding: [u32; 3],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, NoUninit)]
#[repr(C)]
pub struct CaptureConstants {
    /// In words, from the start of each buffer's descriptor.
    pub offsets: [u32; MAX_CAPTURE_BUFFERS],
    pub first_vertex: u32,
    pub vertices_per_instance: u32,
}

/// Four floats, or four integers of the attachment's kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClearColor(pub [u32; 4]);

impl From<[f32; 4]> for ClearColor {
    fn from(color: [f32; 4]) -> Self {
        Self(color.map(f32::to_bits))
    }
}

/// What to clear attachments to. `None` leaves one alone.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClearValues {
    pub colors: [Option<ClearColor>; MAX_COLOR_ATTACHMENTS],
    /// From 0 to 1.
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

impl DepthStencilState {
    #[inline]
    pub(crate) fn writes_stencil(&self) -> bool {
        let writes = |face: StencilFace| [face.fail, face.depth_fail, face.pass] != [StencilOp::Keep; 3];
        self.stencil_test && (writes(self.front) || writes(self.back))
    }
}
