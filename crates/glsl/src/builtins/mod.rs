//! What the language provides without a declaration.

pub(crate) mod functions;
pub(crate) mod textures;
pub(crate) mod variables;

use crate::{Expression, Handle};

/// A built-in variable. The `gl_Max...` constants are folded away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltinVariable {
    Position,
    PointSize,
    VertexId,
    InstanceId,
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
    /// The second argument is an l-value that receives the whole part.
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
}

/// Any texture function of either version. Operands are evaluated in the order of the fields.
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
        level: Level,
    },
    /// `texelFetch`. For a multisample texture `level` is the sample.
    Fetch { coordinate: Handle<Expression>, level: Handle<Expression> },
    /// `textureSize`. A multisample texture has no level.
    Size { level: Option<Handle<Expression>> },
}

/// How sampling chooses the level of detail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    /// From derivatives in a fragment shader; the base level in a vertex shader.
    Implicit,
    /// In fragment shaders only.
    Bias(Handle<Expression>),
    Explicit(Handle<Expression>),
    Gradients {
        x: Handle<Expression>,
        y: Handle<Expression>,
    },
}
