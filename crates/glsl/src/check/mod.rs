//! The rules of the language. The parser hands each construct over as soon as it has read it, and gets back a checked,
//! typed and folded piece of the tree, so there is no untyped tree in between.

mod access;
mod arrays;
mod blocks;
mod builtins;
mod calls;
mod constructors;
mod conversions;
mod effects;
mod finish;
mod functions;
mod interface;
mod opaque;
mod operators;
mod qualifiers;
mod scopes;
mod stage;
mod structs;
mod textures;
mod variables;

use std::fmt::Display;
use std::num::NonZeroU32;
use std::ops::Range;

pub(crate) use arrays::Brackets;
use arrays::Implied;
use blocks::BlockDefaults;
use builtins::Redeclarations;
use foldhash::HashMap;
pub(crate) use functions::{Parameter, Prototype};
use opaque::Counters;
pub(crate) use qualifiers::{Declarator, Kinds, Qualifiers, TypeSpecifier};
use scopes::Scopes;
pub(crate) use scopes::Symbol;
pub(crate) use structs::Member;

use crate::builtins::variables::DEPTH_RANGE_TYPE;
use crate::diagnostics::{Diagnostics, Reported, Result};
use crate::feature::Availability;
use crate::fold::{self, Operand};
use crate::language::Language;
use crate::source::Offset;
use crate::{Arena, Base, Constant, Expression, ExpressionKind, Function, Handle, Limits, Name, Names};
use crate::{
    Memory, Precision, Scalar, ScalarKind, Shader, StageLayout, Statement, Storage, Struct, Type, Variable, bounds,
};

/// A checked expression.
pub(crate) type Value = Handle<Expression>;

pub(crate) struct Checker<'a> {
    pub shader: Shader,
    pub language: Language,
    pub diagnostics: &'a mut Diagnostics,
    pub scopes: Scopes,
    limits: &'a Limits,
    /// Parallel to the shader's functions.
    records: Vec<FunctionRecord>,
    overloads: HashMap<(Name, Vec<Type>), Handle<Function>>,
    /// The same by name alone, in a shader with implicit conversions.
    namesakes: HashMap<Name, Vec<Handle<Function>>>,
    fields: HashMap<(Handle<Struct>, Name), u32>,
    /// The function whose body is being read.
    current: Option<Handle<Function>>,
    /// The calls that the initialisers of globals make.
    initializer_calls: Vec<Handle<Function>>,
    /// What [`Brackets`] refer to.
    lengths: Vec<Option<NonZeroU32>>,
    inner_arrays: HashMap<Type, Handle<Type>>,
    /// For `gl_ClipDistance` and its like while they have no size: the one that their indices so far imply.
    implied_lengths: HashMap<Handle<Variable>, u32>,
    /// The highest constant index into a per-vertex array that had no size yet.
    highest_vertex: u32,
    uniform_defaults: BlockDefaults,
    buffer_defaults: BlockDefaults,
    counters: Counters,
    redeclarations: Redeclarations,
    /// Those that the layouts of varyings have taken.
    varying_locations: Vec<(Storage, Range<u32>)>,
    /// Each fragment output and where it is declared.
    outputs: Vec<(Handle<Variable>, Offset)>,
    /// Where the shader first mentions each of its built-in variables.
    builtin_places: Vec<Offset>,
    compared_scalars: usize,
    expression_depth: u16,
}

/// What is known of a function beyond what the tree keeps.
#[derive(Default)]
struct FunctionRecord {
    has_prototype: bool,
    has_body: bool,
    has_return: bool,
    calls: Vec<(Handle<Function>, Offset)>,
    globals: Vec<Handle<Variable>>,
}

impl<'a> Checker<'a> {
    pub fn new(
        mut names: Names,
        language: Language,
        tokens: usize,
        limits: &'a Limits,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        // The parser has to know a type's name on sight, so this one cannot wait until it is looked up.
        let known_names = names.len();
        let mentions_depth_range_type = names.intern(DEPTH_RANGE_TYPE).index() < known_names;
        let mut checker = Self {
            scopes: Scopes::new(&language, names.len()),
            shader: Shader {
                stage: language.stage,
                version: language.version,
                extensions: language.extensions,
                layout: StageLayout::default(),
                is_precise: false,
                interpolates: false,
                structs: Arena::default(),
                arrays: Arena::default(),
                variables: Arena::with_capacity(16),
                functions: Arena::default(),
                expressions: Arena::with_capacity(tokens / 2),
                initializers: Vec::new(),
                call_order: Vec::new(),
                depth: 0,
                interface: Vec::new(),
                builtins: Vec::new(),
                exchanges_floats: false,
                uses: HashMap::default(),
                fetches: HashMap::default(),
                names,
                scalars: Vec::with_capacity(32),
                link_error: None,
            },
            language,
            diagnostics,
            limits,
            records: Vec::new(),
            overloads: HashMap::default(),
            namesakes: HashMap::default(),
            fields: HashMap::default(),
            current: None,
            initializer_calls: Vec::new(),
            lengths: Vec::new(),
            inner_arrays: HashMap::default(),
            implied_lengths: HashMap::default(),
            highest_vertex: 0,
            uniform_defaults: BlockDefaults::default(),
            buffer_defaults: BlockDefaults::default(),
            counters: Counters::default(),
            redeclarations: Redeclarations::default(),
            varying_locations: Vec::new(),
            outputs: Vec::new(),
            builtin_places: Vec::new(),
            compared_scalars: 0,
            expression_depth: 0,
        };
        if mentions_depth_range_type {
            checker.depth_range_struct();
        }
        checker
    }

    pub fn error(&mut self, at: Offset, text: impl Into<String>) -> Reported {
        self.diagnostics.error(at, text)
    }

    /// An error about a name: `complaint` follows it.
    #[cold]
    pub fn name_error(&mut self, at: Offset, name: Name, complaint: &str) -> Reported {
        self.diagnostics.error(at, format!("'{}' {complaint}", self.shader.name(name)))
    }

    /// Fails with `text` unless the rule holds.
    pub fn ensure(&mut self, holds: bool, at: Offset, text: &str) -> Result<()> {
        if holds { Ok(()) } else { Err(self.error(at, text)) }
    }

    /// Fails unless the shader has the `feature`, of which `what` is a use.
    pub fn require(&mut self, at: Offset, feature: Availability, what: impl Display) -> Result<()> {
        if self.language.has(feature) {
            Ok(())
        } else {
            Err(self.error(at, format!("{what} {}", self.language.obstacle(feature))))
        }
    }

    /// As [`Self::require`], for something that the language has by this name.
    pub fn require_name(&mut self, at: Offset, name: Name, availability: Availability) -> Result<()> {
        if !self.language.has(availability) {
            return Err(self.name_error(at, name, &self.language.obstacle(availability)));
        }
        if let Some(extension) = self.language.warned_extension(availability) {
            self.diagnostics.warning(at, format!("'{}' uses {}", self.shader.name(name), extension.gl_name()));
        }
        Ok(())
    }

    pub fn type_of(&self, value: Value) -> Type {
        self.shader.expressions[value].ty
    }

    fn type_name_of(&self, value: Value) -> String {
        self.shader.type_name(self.type_of(value))
    }

    fn precision_of(&self, value: Value) -> Option<Precision> {
        self.shader.expressions[value].precision
    }

    fn highest_precision(&self, values: &[Value]) -> Option<Precision> {
        values.iter().filter_map(|&value| self.precision_of(value)).max()
    }

    /// Fails unless the value has the type and can be read; `role` says what the value is for.
    pub fn expect_type(&mut self, at: Offset, value: Value, ty: Type, role: &str) -> Result<()> {
        if self.type_of(value) == ty {
            return self.check_readable(at, value);
        }
        let (expected, found) = (self.shader.type_name(ty), self.type_name_of(value));
        Err(self.error(at, format!("{role} must be of type '{expected}', not '{found}'")))
    }

    fn constant_of(&self, value: Value) -> Option<Constant> {
        match self.shader.expressions[value].kind {
            ExpressionKind::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    /// The value of a constant scalar, vector or matrix.
    fn operand(&self, value: Value) -> Option<Operand<'_>> {
        Some(Operand { scalars: self.shader.constant(self.constant_of(value)?), shape: self.type_of(value).numeric()? })
    }

    /// The value of a constant `bool`.
    pub fn truth_of(&self, value: Value) -> Option<bool> {
        Some(self.operand(value)?.scalars[0].to_bool())
    }

    /// False if a loop's `condition` is known to fail right after its `initializers`, as in `int i = 0; i < 0`.
    pub fn may_hold_after(&self, initializers: &[Statement], condition: Value) -> bool {
        let expressions = &self.shader.expressions;
        if let (&[Statement::Declare { variable, value }], &ExpressionKind::Binary { op, left, right }) =
            (initializers, &expressions[condition].kind)
            && expressions[left].kind == ExpressionKind::Variable(variable)
            && let (Some(first), Some(bound)) = (self.operand(value), self.operand(right))
            && first.shape.is_scalar()
        {
            return fold::scalar_binary(op, first.scalars[0], bound.scalars[0]).to_bool();
        }
        self.truth_of(condition) != Some(false)
    }

    /// The value of a constant `int` or `uint`.
    pub fn integer_of(&self, value: Value) -> Option<i64> {
        self.operand(value).filter(|operand| operand.shape.is_scalar())?.scalars[0].integer()
    }

    /// Adds an expression over `operands`, which it inherits its depth and side effects from.
    fn add(
        &mut self,
        at: Offset,
        kind: ExpressionKind,
        ty: Type,
        precision: Option<Precision>,
        operands: &[Value],
    ) -> Result<Value> {
        let mut has_side_effects =
            matches!(kind, ExpressionKind::Assign { .. } | ExpressionKind::Step { .. } | ExpressionKind::Call { .. });
        let (mut depth, mut memory) = (1, Memory::empty());
        for &handle in operands {
            let operand = &self.shader.expressions[handle];
            let continues_chain = kind.left_operand() == Some(handle) && operand.kind.left_operand().is_some();
            has_side_effects |= operand.has_side_effects;
            memory |= operand.memory;
            depth = depth.max(if continues_chain { operand.depth } else { operand.depth + 1 });
        }
        if depth > bounds::EXPRESSION_DEPTH {
            return Err(self.diagnostics.limit(at, "the depth of an expression", bounds::EXPRESSION_DEPTH));
        }
        if !memory.is_empty() {
            memory = self.check_memory_operands(at, &kind, operands)?;
        }
        self.expression_depth = self.expression_depth.max(depth);
        let precision = precision.filter(|_| takes_precision(ty.base));
        Ok(self.shader.expressions.push(Expression { kind, ty, precision, has_side_effects, memory, depth }))
    }

    pub fn add_constant(
        &mut self,
        at: Offset,
        scalars: &[Scalar],
        ty: Type,
        precision: Option<Precision>,
    ) -> Result<Value> {
        self.afford_scalars(at, scalars.len())?;
        let constant = Constant { start: self.shader.scalars.len() as u32, len: scalars.len() as u32 };
        self.shader.scalars.extend_from_slice(scalars);
        self.add(at, ExpressionKind::Constant(constant), ty, precision, &[])
    }

    fn afford_scalars(&mut self, at: Offset, count: usize) -> Result<()> {
        if self.shader.scalars.len() + self.compared_scalars + count > bounds::CONSTANT_SCALARS {
            return Err(self.diagnostics.limit(at, "the number of scalars in constants", bounds::CONSTANT_SCALARS));
        }
        Ok(())
    }
}

fn takes_precision(base: Base) -> bool {
    match base {
        Base::Numeric(numeric) => numeric.kind != ScalarKind::Bool,
        Base::Sampler(_) | Base::Image(_) | Base::AtomicCounter | Base::Array(_) => true,
        Base::Void | Base::Struct(_) => false,
    }
}
