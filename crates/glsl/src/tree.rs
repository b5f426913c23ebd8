//! The typed tree of one valid shader.
//!
//! Everything in it has been checked: operands have the types their operators need (an implicit conversion
//! has become a constructor), constant indices are in range, and nothing that `main` reaches is recursive or undefined.
//! Operands and arguments are evaluated once each, from left to right.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::usage::Uses;
use crate::{Arena, BuiltinFunction, BuiltinVariable, Extensions, Handle, Name, Names, Precision, ScalarKind};
use crate::{ImageFormat, Memory, Stage, StageLayout, Struct, TextureLookup, Type, Version};

/// A compiled shader.
#[derive(Clone, Debug)]
pub struct Shader {
    pub stage: Stage,
    pub version: Version,
    /// The extensions that `#extension` turned on.
    pub extensions: Extensions,
    pub layout: StageLayout,
    /// Something in it is `precise`.
    pub is_precise: bool,
    /// It calls one of the `interpolateAt` functions.
    pub interpolates: bool,
    pub structs: Arena<Struct>,
    /// What [`Base::Array`](crate::Base::Array) refers to, each type once.
    pub(crate) arrays: Arena<Type>,
    /// Globals, parameters, locals, and those built-in variables that the source mentions.
    pub variables: Arena<Variable>,
    pub functions: Arena<Function>,
    /// Folding leaves unreferenced expressions behind: walk from statements, not over the arena.
    pub expressions: Arena<Expression>,
    /// A [`Statement::Declare`] for each [`Storage::Global`] variable that has an initialiser. Runs before `main`.
    pub initializers: Block,
    /// The functions that `main` reaches, each after all that it calls, so that `main` is last.
    /// Empty if there is no `main`, which does not link.
    pub call_order: Vec<Handle<Function>>,
    /// The greatest depths of statements, expressions and structures together: what a recursive walk needs of the stack.
    /// The walk must follow [`ExpressionKind::left_operand`] in a loop.
    pub depth: u32,
    /// See [`Self::interface`].
    pub(crate) interface: Vec<Handle<Variable>>,
    pub(crate) builtins: Vec<(BuiltinVariable, Handle<Variable>)>,
    /// It calls `imageAtomicExchange` on floats.
    pub(crate) exchanges_floats: bool,
    /// Which samplers of a uniform can be read, numbered by element and then by field. Likewise the elements of an
    /// array of blocks, and those of `gl_LastFragData`.
    pub(crate) uses: Uses,
    /// Those of the samplers that `texelFetch` can read.
    pub(crate) fetches: Uses,
    pub(crate) names: Names,
    pub(crate) scalars: Vec<Scalar>,
    /// A fault that the language leaves to the linker to report.
    pub(crate) link_error: Option<String>,
}

impl Shader {
    /// The text of a name.
    pub fn name(&self, name: Name) -> &str {
        self.names.text(name)
    }

    /// The scalars of a constant: elements, then fields, then columns, then rows.
    pub fn constant(&self, constant: Constant) -> &[Scalar] {
        &self.scalars[constant.start as usize..][..constant.len as usize]
    }

    /// The value of an index, if it is constant.
    pub fn constant_index(&self, index: Handle<Expression>) -> Option<u32> {
        let ExpressionKind::Constant(constant) = self.expressions[index].kind else { return None };
        self.constant(constant)[0].integer().map(|index| index as u32)
    }

    /// The variables that reach outside the shader: inputs, outputs, uniforms, blocks and what is built in.
    pub fn interface(&self) -> impl Iterator<Item = (Handle<Variable>, &Variable)> {
        self.interface.iter().map(|&handle| (handle, &self.variables[handle]))
    }

    /// The variable that stands for a built-in one, if the source mentions it.
    pub fn builtin(&self, builtin: BuiltinVariable) -> Option<Handle<Variable>> {
        self.builtins.iter().find(|&&(known, _)| known == builtin).map(|&(_, handle)| handle)
    }

    /// As [`Self::builtin`], if it is active.
    pub fn active_builtin(&self, builtin: BuiltinVariable) -> Option<Handle<Variable>> {
        self.builtin(builtin).filter(|&handle| self.variables[handle].active)
    }

    /// The length of a built-in array, and 0 if it is not active.
    pub fn builtin_length(&self, builtin: BuiltinVariable) -> u32 {
        self.active_builtin(builtin).map_or(0, |handle| self.varying_type(&self.variables[handle]).elements())
    }

    /// The type of an input or output, for one vertex.
    pub fn varying_type(&self, variable: &Variable) -> Type {
        if variable.per_vertex { self.element(variable.ty) } else { variable.ty }
    }

    /// The variable at the start of a chain of indices, fields and swizzles.
    pub fn root_variable(&self, mut link: Handle<Expression>) -> Option<Handle<Variable>> {
        loop {
            link = match self.expressions[link].kind {
                ExpressionKind::Variable(variable) => return Some(variable),
                ExpressionKind::Index { base, .. }
                | ExpressionKind::Field { base, .. }
                | ExpressionKind::Swizzle { base, .. } => base,
                _ => return None,
            };
        }
    }
}

/// A variable. `const` ones never appear: each use is an [`ExpressionKind::Constant`].
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// `None` for an unnamed parameter and for a block without an instance name.
    pub name: Option<Name>,
    pub ty: Type,
    /// `None` for booleans and structures.
    pub precision: Option<Precision>,
    pub storage: Storage,
    pub interpolation: Interpolation,
    /// By its declaration, a redeclaration or `#pragma STDGL invariant(all)`.
    pub invariant: bool,
    /// From `layout(location = ...)`.
    pub location: Option<u32>,
    /// From `layout(index = ...)`.
    pub index: Option<u8>,
    pub binding: Option<u32>,
    /// Of an atomic counter, in bytes.
    pub offset: u32,
    /// Of an image. A parameter need not have one.
    pub format: Option<ImageFormat>,
    /// Of an image.
    pub memory: Memory,
    pub patch: bool,
    /// Its outermost brackets select a vertex of a patch or primitive.
    pub per_vertex: bool,
    /// It starts as what the framebuffer holds.
    pub fetch: Option<Coherence>,
    /// Something other than its declaration may change it or, for an image or a counter, what it stands for.
    pub written: bool,
    /// Some expression of the source mentions it: the specification's "static use".
    pub referenced: bool,
    /// For a variable outside functions: an initialiser, or a function that `main` reaches, mentions it.
    /// Code that can never run counts too, though the tree has none of it.
    pub active: bool,
    /// Invariant by its own qualifier, not by the pragma.
    pub(crate) declared_invariant: bool,
    /// A `const` parameter.
    pub(crate) read_only: bool,
}

impl Variable {
    /// Whether a shader of this stage hands it on.
    pub fn is_output(&self, stage: Stage) -> bool {
        match self.storage {
            Storage::Builtin(builtin) => builtin.is_output(stage),
            storage => storage == Storage::Output,
        }
    }

    pub(crate) fn new(name: Option<Name>, ty: Type, precision: Option<Precision>, storage: Storage) -> Self {
        Self {
            name,
            ty,
            precision,
            storage,
            interpolation: Interpolation::default(),
            invariant: false,
            location: None,
            index: None,
            binding: None,
            offset: 0,
            format: None,
            memory: Memory::empty(),
            patch: false,
            per_vertex: false,
            fetch: None,
            written: false,
            referenced: false,
            active: false,
            declared_invariant: false,
            read_only: false,
        }
    }
}

/// Whether framebuffer fetch sees earlier primitives without a barrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coherence {
    Coherent,
    Noncoherent,
}

/// Where a variable lives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Local,
    Parameter(Direction),
    /// A global without a storage qualifier.
    Global,
    /// `shared`, in a compute shader.
    Shared,
    /// An attribute, or a varying or a block of them from the stage before.
    Input,
    /// A varying or a block of them for the next stage, or a fragment output. Can be read back.
    Output,
    /// In the default block. May be opaque, or hold samplers.
    Uniform,
    /// A uniform block or an array of them, typed as a [`Struct`] of its members that bears the block's name. A member
    /// is reached by [`ExpressionKind::Field`] whether or not the block has an instance name.
    UniformBlock(BlockLayout),
    /// Typed and reached likewise. Indices into an array of them are constant.
    StorageBlock(BlockLayout),
    Builtin(BuiltinVariable),
}

/// How a parameter is passed. Arguments are copied in before the call and out after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

/// The declared layout of a block. All but the last are laid out as std140.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockLayout {
    Shared,
    Packed,
    Std140,
    Std430,
}

/// How a varying is interpolated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Interpolation {
    pub mode: InterpolationMode,
    pub sampling: Sampling,
}

impl Interpolation {
    pub const FLAT: Self = Self { mode: InterpolationMode::Flat, sampling: Sampling::Center };

    pub fn is_flat(self) -> bool {
        self.mode == InterpolationMode::Flat
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum InterpolationMode {
    #[default]
    Smooth,
    Flat,
    NoPerspective,
}

/// Where in a pixel a varying is evaluated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Sampling {
    #[default]
    Center,
    Centroid,
    Sample,
}

/// A function of the shader's own.
#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub name: Name,
    pub result: Type,
    pub precision: Option<Precision>,
    /// Opaque types, and arrays and structures that hold them, can be `in` parameters.
    pub parameters: Vec<Handle<Variable>>,
    /// Control may run off its end even if there is a result, which is then undefined.
    pub body: Block,
}

/// Statements in order. Scopes are resolved, so braces leave no trace. Statements may follow a jump.
pub type Block = Vec<Statement>;

/// A statement.
#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    /// Evaluates an expression for its effects.
    Expression(Handle<Expression>),
    /// Gives a variable its initial value. A declaration without an initialiser makes no statement.
    Declare {
        variable: Handle<Variable>,
        value: Handle<Expression>,
    },
    /// An `if` and every `else if` after it. None of the conditions is constant.
    If {
        branches: VecDeque<Branch>,
        otherwise: Block,
    },
    /// `for`, `while` and `do`. The initialiser of a `for` is the statement before the loop.
    Loop {
        /// `None` is true.
        condition: Option<Handle<Expression>>,
        /// Evaluated after the body and on `continue`.
        step: Option<Handle<Expression>>,
        body: Block,
        /// False for `do`, which tests after the body and on `continue`, and has no step.
        test_first: bool,
    },
    /// The selector is an `int` or a `uint`.
    Switch {
        selector: Handle<Expression>,
        cases: Vec<SwitchCase>,
    },
    Break,
    Continue,
    Return(Option<Handle<Expression>>),
    Discard,
}

/// One `if` of a chain.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub condition: Handle<Expression>,
    pub body: Block,
}

/// One label of a `switch` and the statements up to the next, into which control falls.
#[derive(Clone, Debug, PartialEq)]
pub struct SwitchCase {
    /// Of the selector's type; `None` for `default`, which may be anywhere or absent.
    pub label: Option<Scalar>,
    pub body: Block,
}

/// An expression with its type.
#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: Type,
    /// The precision of the result. `None` for booleans and structures, and where no operand has one.
    pub precision: Option<Precision>,
    /// It or an operand changes something, or calls a function of the shader's own.
    pub has_side_effects: bool,
    /// Of an image or a buffer variable, and of any part of one.
    pub(crate) memory: Memory,
    pub(crate) depth: u16,
}

/// What an expression does. An l-value is a `Variable` under any chain of `Index`, `Field` and `Swizzle`.
#[derive(Clone, Debug, PartialEq)]
pub enum ExpressionKind {
    /// Of any type without samplers. All uses of one `const` variable share a [`Constant`]. May be infinite or NaN.
    Constant(Constant),
    Variable(Handle<Variable>),
    /// An element of an array, a column of a matrix or a component of a vector. The base need not be an l-value. The
    /// index is an `int` or a `uint`; into an array of images it is constant.
    Index {
        base: Handle<Expression>,
        index: Handle<Expression>,
    },
    /// The field at this position in a structure or block.
    Field {
        base: Handle<Expression>,
        field: u32,
    },
    /// The base is a vector. Only as many components count as the result has.
    Swizzle {
        base: Handle<Expression>,
        components: [u8; 4],
    },
    Unary {
        op: UnaryOp,
        operand: Handle<Expression>,
    },
    Binary {
        op: BinaryOp,
        left: Handle<Expression>,
        right: Handle<Expression>,
    },
    /// `target = value`, or `target op= value` with the target evaluated once. Yields what was stored.
    Assign {
        op: Option<BinaryOp>,
        target: Handle<Expression>,
        value: Handle<Expression>,
    },
    /// `++` and `--` on an integer or float scalar, vector or matrix. `op` is `Add` or `Subtract`.
    Step {
        op: BinaryOp,
        target: Handle<Expression>,
        postfix: bool,
    },
    /// `?:`, of any type without samplers, `void` too. Evaluates one branch only.
    Conditional {
        condition: Handle<Expression>,
        accept: Handle<Expression>,
        reject: Handle<Expression>,
    },
    /// The comma operator. Yields `right`.
    Sequence {
        left: Handle<Expression>,
        right: Handle<Expression>,
    },
    /// A constructor of the expression's type. Arrays and structures have one argument of the exact type per member.
    /// Otherwise components are converted: a lone scalar fills a vector or a matrix's diagonal, a lone matrix is resized
    /// into a matrix, and in all other cases components are taken in order, leaving any surplus in the last argument.
    Construct(Box<[Handle<Expression>]>),
    /// An `out` argument, here and in the next, may be of a type that its parameter converts to implicitly.
    Call {
        function: Handle<Function>,
        arguments: Box<[Handle<Expression>]>,
    },
    /// Arguments are as written: where an overload mixes scalars with vectors, the scalars are not widened.
    Builtin {
        function: BuiltinFunction,
        arguments: Box<[Handle<Expression>]>,
    },
    Texture(Box<TextureLookup>),
}

/// An operator with one operand. Unary `+` becomes its operand, or a constructor that copies it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    /// On floats, matrices, `int` and `uint`.
    Negate,
    /// `!`, on a `bool`.
    Not,
    /// `~`
    Complement,
}

/// An operator with two operands. Arithmetic and bitwise ones may pair a scalar with a vector or matrix, either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    /// The linear-algebra product when a matrix meets a matrix or a vector.
    Multiply,
    Divide,
    Remainder,
    /// The operands of shifts may differ in signedness, and a vector may be shifted by a scalar.
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    /// The four orderings take scalars.
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    /// Compares whole values of any type without samplers, and yields one `bool`.
    Equal,
    NotEqual,
    /// Skips the right operand when the left one is false.
    And,
    /// Skips the right operand when the left one is true.
    Or,
    Xor,
}

/// A run of scalars; see [`Shader::constant`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Constant {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

/// One component of a constant.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Scalar {
    Bool(bool),
    Int(i32),
    Uint(u32),
    Float(f32),
}

impl Scalar {
    pub fn kind(self) -> ScalarKind {
        match self {
            Self::Bool(_) => ScalarKind::Bool,
            Self::Int(_) => ScalarKind::Int,
            Self::Uint(_) => ScalarKind::Uint,
            Self::Float(_) => ScalarKind::Float,
        }
    }

    /// The value of an `int` or a `uint`.
    pub fn integer(self) -> Option<i64> {
        match self {
            Self::Int(value) => Some(value.into()),
            Self::Uint(value) => Some(value.into()),
            Self::Bool(_) | Self::Float(_) => None,
        }
    }
}
