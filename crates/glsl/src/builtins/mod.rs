//! What the language provides without a declaration.

pub(crate) mod constants;
pub(crate) mod effects;
pub(crate) mod functions;
pub(crate) mod textures;
pub(crate) mod variables;

use std::ops::Range;

use crate::{Expression, Handle};

/// A built-in variable. The `gl_Max...` constants are folded away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltinVariable {
    /// This and the next three are members of `gl_out` in a tessellation control shader, and so arrays by vertex.
    Position,
    PointSize,
    /// An input of the fragment shader, like the next.
    ClipDistance,
    CullDistance,
    /// A member of `gl_in`, as an array by vertex.
    Incoming(PerVertex),
    /// `gl_in` and `gl_out` themselves, which have no members and which no statement reaches.
    VerticesIn,
    VerticesOut,
    VertexId,
    InstanceId,
    ViewId,
    PatchVertices,
    /// As an input: `gl_PrimitiveIDIn` in a geometry shader.
    PrimitiveId,
    /// A geometry shader's `gl_PrimitiveID`.
    PrimitiveIdOut,
    InvocationId,
    TessCoord,
    TessLevelOuter,
    TessLevelInner,
    BoundingBox,
    Layer,
    FragCoord,
    FrontFacing,
    PointCoord,
    FragColor,
    /// An array of `max_draw_buffers` vectors, which may be indexed dynamically.
    FragData,
    /// `gl_FragDepth` and `gl_FragDepthEXT`.
    FragDepth,
    /// A structure of three floats: near, far and diff.
    DepthRange,
    SecondaryFragColor,
    SecondaryFragData,
    LastFragData,
    LastFragColor,
    LastFragDepth,
    LastFragStencil,
    HelperInvocation,
    SampleId,
    SamplePosition,
    SampleMaskIn,
    SampleMask,
    NumSamples,
    NumWorkGroups,
    WorkGroupId,
    LocalInvocationId,
    GlobalInvocationId,
    LocalInvocationIndex,
}

/// A member of `gl_PerVertex`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PerVertex {
    Position,
    PointSize,
    ClipDistance,
    CullDistance,
}

impl PerVertex {
    pub(crate) const ALL: [Self; 4] = [Self::Position, Self::PointSize, Self::ClipDistance, Self::CullDistance];

    pub(crate) fn output(self) -> BuiltinVariable {
        match self {
            Self::Position => BuiltinVariable::Position,
            Self::PointSize => BuiltinVariable::PointSize,
            Self::ClipDistance => BuiltinVariable::ClipDistance,
            Self::CullDistance => BuiltinVariable::CullDistance,
        }
    }
}

/// A built-in function other than a texture lookup, named as in GLSL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltinFunction {
    Radians,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    /// With one argument or two.
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Pow,
    Exp,
    Log,
    Exp2,
    Log2,
    Sqrt,
    InverseSqrt,
    Abs,
    Sign,
    Floor,
    Trunc,
    Round,
    RoundEven,
    Ceil,
    Fract,
    Mod,
    Modf,
    Min,
    Max,
    Clamp,
    /// A selection when the third argument is boolean.
    Mix,
    Step,
    SmoothStep,
    IsNan,
    IsInf,
    FloatBitsToInt,
    FloatBitsToUint,
    IntBitsToFloat,
    UintBitsToFloat,
    PackSnorm2x16,
    UnpackSnorm2x16,
    PackUnorm2x16,
    UnpackUnorm2x16,
    PackHalf2x16,
    UnpackHalf2x16,
    /// The geometric functions take scalars too, `Cross` excepted.
    Length,
    Distance,
    Dot,
    Cross,
    Normalize,
    FaceForward,
    Reflect,
    Refract,
    MatrixCompMult,
    OuterProduct,
    Transpose,
    Determinant,
    Inverse,
    LessThan,
    LessThanEqual,
    GreaterThan,
    GreaterThanEqual,
    Equal,
    NotEqual,
    Any,
    All,
    Not,
    DFdx,
    DFdy,
    Fwidth,
    Fma,
    Frexp,
    Ldexp,
    PackUnorm4x8,
    PackSnorm4x8,
    UnpackUnorm4x8,
    UnpackSnorm4x8,
    BitfieldExtract,
    BitfieldInsert,
    BitfieldReverse,
    BitCount,
    FindLsb,
    FindMsb,
    UaddCarry,
    UsubBorrow,
    /// `umulExtended` and `imulExtended`.
    MulExtended,
    /// The first argument is an input under any chain of `Index` and `Field`, as for the next two.
    InterpolateAtCentroid,
    InterpolateAtSample,
    InterpolateAtOffset,
    /// `length()` of the array that ends a storage block, which is its argument.
    ArrayLength,
    /// On a buffer or shared variable.
    Atomic(AtomicOp),
    AtomicCounter,
    AtomicCounterIncrement,
    AtomicCounterDecrement,
    ImageSize,
    ImageLoad,
    ImageStore,
    ImageAtomic(AtomicOp),
    Barrier,
    MemoryBarrier(Fence),
    EmitVertex,
    EndPrimitive,
}

impl BuiltinFunction {
    /// The positions of the `out` arguments.
    pub fn outputs(self) -> Range<usize> {
        match self {
            Self::Modf | Self::Frexp => 1..2,
            Self::UaddCarry | Self::UsubBorrow => 2..3,
            Self::MulExtended => 2..4,
            _ => 0..0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtomicOp {
    Add,
    Min,
    Max,
    And,
    Or,
    Xor,
    Exchange,
    CompSwap,
}

/// What a memory barrier orders.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fence {
    All,
    /// Storage blocks and atomic counters.
    Buffers,
    Images,
    Shared,
    /// Everything, but only within the work group.
    Group,
}

/// Any texture function of any version. Operands are evaluated in the order of the fields.
#[derive(Clone, Debug, PartialEq)]
pub struct TextureLookup {
    /// A uniform or a parameter, under any chain of `Index` and `Field`.
    pub sampler: Handle<Expression>,
    pub operation: TextureOperation,
    /// In texels; zero where the sampler has no such axis.
    pub offset: Option<[i32; 3]>,
}

/// What a [`TextureLookup`] asks of the texture.
#[derive(Clone, Debug, PartialEq)]
pub enum TextureOperation {
    Sample {
        /// As written: the coordinates, then the layer, then the shadow reference. If `projective`, the divisor is the
        /// last component, and a `vec4` for a 2D sampler without shadow has an unused third one.
        coordinate: Handle<Expression>,
        projective: bool,
        /// The shadow reference of a cube array, for which the coordinate has no room.
        reference: Option<Handle<Expression>>,
        level: Level,
    },
    /// `texelFetch`. For a multisample texture `level` is the sample, and a buffer has none.
    Fetch { coordinate: Handle<Expression>, level: Option<Handle<Expression>> },
    /// `textureSize`. Multisample textures and buffers have no level.
    Size { level: Option<Handle<Expression>> },
    Gather {
        coordinate: Handle<Expression>,
        reference: Option<Handle<Expression>>,
        offsets: Option<GatherOffsets>,
        component: u8,
    },
}

/// The offsets of a gather that [`TextureLookup::offset`] cannot hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GatherOffsets {
    Dynamic(Handle<Expression>),
    /// A constant array, with one for each texel.
    Four(Handle<Expression>),
}

/// How sampling chooses the level of detail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    /// From derivatives in a fragment shader; the base level in any other.
    Implicit,
    /// In fragment shaders only.
    Bias(Handle<Expression>),
    Explicit(Handle<Expression>),
    Gradients {
        x: Handle<Expression>,
        y: Handle<Expression>,
    },
}
