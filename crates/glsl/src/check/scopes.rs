//! What each name means, and the default precisions, at the point being read.

use super::Checker;
use crate::builtins::{functions, textures};
use crate::diagnostics::{Reported, Result};
use crate::language::Language;
use crate::source::Offset;
use crate::{Base, Constant, Dimension, Handle, Name, Precision, ScalarKind, Stage, Struct, Type, Variable, feature};

#[derive(Clone, Copy)]
pub(crate) enum Symbol {
    Variable(Handle<Variable>),
    Constant {
        value: Constant,
        ty: Type,
        precision: Option<Precision>,
    },
    Struct(Handle<Struct>),
    /// One or more overloads.
    Function,
    /// The name of blocks, with a bit for the storage qualifier of each.
    Block(u8),
    /// A member of a block that has no instance name.
    BlockMember(Handle<Variable>),
    /// Its declaration was faulty or missing, which has been reported once.
    Faulty(Reported),
}

#[derive(Clone, Copy)]
struct Binding {
    symbol: Symbol,
    depth: usize,
}

/// Where the default precisions are: those of floats, integers and counters, then four for each dimension of
/// sampler and of image.
const FLOAT_DEFAULT: usize = 0;
const INTEGER_DEFAULT: usize = 1;
const COUNTER_DEFAULT: usize = 2;
const FIRST_SAMPLER_DEFAULT: usize = 3;
const SAMPLER_DEFAULTS: usize = Dimension::COUNT * 4;
const DEFAULTS: usize = FIRST_SAMPLER_DEFAULT + 2 * SAMPLER_DEFAULTS;
type Defaults = [Option<Precision>; DEFAULTS];

pub(crate) struct Scopes {
    /// The innermost meaning of each name.
    bindings: Vec<Option<Binding>>,
    /// What local declarations have hidden, to be restored when their scopes close.
    hidden: Vec<(Name, Option<Binding>)>,
    /// For each open local scope, the length of `hidden` and the defaults when it opened.
    open: Vec<(usize, Defaults)>,
    defaults: Defaults,
}

fn default_index(base: Base) -> Option<usize> {
    match base {
        Base::Numeric(numeric) => match numeric.kind {
            ScalarKind::Bool => None,
            ScalarKind::Float => Some(FLOAT_DEFAULT),
            ScalarKind::Int | ScalarKind::Uint => Some(INTEGER_DEFAULT),
        },
        // No sampler is boolean, so shadow ones take that place.
        Base::Sampler(sampler) if sampler.shadow => Some(sampler_default(sampler.dimension, ScalarKind::Bool)),
        Base::Sampler(sampler) => Some(sampler_default(sampler.dimension, sampler.kind)),
        Base::Image(image) => Some(sampler_default(image.dimension, image.kind) + SAMPLER_DEFAULTS),
        Base::AtomicCounter => Some(COUNTER_DEFAULT),
        Base::Void | Base::Struct(_) | Base::Array(_) => None,
    }
}

fn sampler_default(dimension: Dimension, kind: ScalarKind) -> usize {
    FIRST_SAMPLER_DEFAULT + dimension as usize * 4 + kind as usize
}

impl Scopes {
    pub fn new(language: &Language, names: usize) -> Self {
        let mut defaults: Defaults =
            [language.has(feature::DEFAULT_PRECISION_FOR_EVERY_SAMPLER).then_some(Precision::Low); DEFAULTS];
        for dimension in [Dimension::D2, Dimension::Cube, Dimension::External] {
            defaults[sampler_default(dimension, ScalarKind::Float)] = Some(Precision::Low);
        }
        defaults[COUNTER_DEFAULT] = Some(Precision::High);
        (defaults[FLOAT_DEFAULT], defaults[INTEGER_DEFAULT]) = match language.stage {
            Stage::Fragment => (None, Some(Precision::Medium)),
            _ => (Some(Precision::High), Some(Precision::High)),
        };
        Self { bindings: vec![None; names], hidden: Vec::new(), open: Vec::new(), defaults }
    }

    /// 0 at global scope.
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn push(&mut self) {
        self.open.push((self.hidden.len(), self.defaults));
    }

    /// Closes scopes until the depth is `depth`.
    pub fn pop_to(&mut self, depth: usize) {
        let Some(&(length, defaults)) = self.open.get(depth) else { return };
        for (name, binding) in self.hidden.drain(length..).rev() {
            self.bindings[name.index()] = binding;
        }
        self.defaults = defaults;
        self.open.truncate(depth);
    }

    pub fn lookup(&self, name: Name) -> Option<Symbol> {
        self.bindings[name.index()].map(|binding| binding.symbol)
    }

    /// What the innermost scope itself declares by this name.
    fn declared_here(&self, name: Name) -> Option<Symbol> {
        self.bindings[name.index()].filter(|binding| binding.depth == self.depth()).map(|binding| binding.symbol)
    }

    pub fn bind(&mut self, name: Name, symbol: Symbol) {
        let depth = self.depth();
        let previous = self.bindings[name.index()].replace(Binding { symbol, depth });
        if depth > 0 {
            self.hidden.push((name, previous));
        }
    }

    /// Gives a built-in variable its meaning for the rest of the shader; nothing can hide it.
    pub fn bind_builtin(&mut self, name: Name, symbol: Symbol) {
        self.bindings[name.index()] = Some(Binding { symbol, depth: 0 });
    }

    pub fn default_precision(&self, base: Base) -> Option<Precision> {
        self.defaults[default_index(base)?]
    }

    pub fn set_default_precision(&mut self, base: Base, precision: Precision) {
        if let Some(index) = default_index(base) {
            self.defaults[index] = Some(precision);
        }
    }
}

impl Checker<'_> {
    pub(super) fn check_unreserved(&mut self, at: Offset, name: Name) -> Result<()> {
        if self.shader.name(name).starts_with("gl_") {
            return Err(self.name_error(at, name, "is reserved, as is every name that starts with 'gl_'"));
        }
        Ok(())
    }

    pub(super) fn declare(&mut self, at: Offset, name: Name, mut symbol: Symbol) -> Result<()> {
        self.check_unreserved(at, name)?;
        match (self.scopes.declared_here(name), symbol) {
            (None | Some(Symbol::Faulty(_)), _) | (Some(Symbol::Function), Symbol::Function) => {}
            (Some(Symbol::Block(earlier)), Symbol::Block(new)) if earlier & new == 0 => {
                symbol = Symbol::Block(earlier | new)
            }
            _ => return Err(self.name_error(at, name, "is already declared in this scope")),
        }
        if !self.language.has(feature::OVERLOADED_BUILTINS)
            && self.scopes.depth() == 0
            && self.is_builtin_function(name)
        {
            if matches!(symbol, Symbol::Function) {
                return Err(self.name_error(
                    at,
                    name,
                    "is a built-in function, which cannot be redeclared or overloaded",
                ));
            }
            self.diagnostics
                .warning(at, format!("'{}' hides the built-in function of that name", self.shader.name(name)));
        }
        self.scopes.bind(name, symbol);
        Ok(())
    }

    fn is_builtin_function(&self, name: Name) -> bool {
        let text = self.shader.name(name);
        let availability = functions::lookup(text).map(|found| found.1).or_else(|| Some(textures::lookup(text)?.1));
        availability.is_some_and(|availability| self.language.has(availability))
    }

    /// Keeps the uses of a name whose declaration failed from causing more errors.
    pub fn mark_faulty(&mut self, name: Name, reported: Reported) {
        if self.scopes.declared_here(name).is_none() {
            self.scopes.bind(name, Symbol::Faulty(reported));
        }
    }
}
