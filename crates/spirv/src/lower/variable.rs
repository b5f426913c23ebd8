//! Where each variable lives.

use glesvk_glsl::{Base, BuiltinFunction, BuiltinVariable, Direction, ExpressionKind, Handle, Placement, ScalarKind};
use glesvk_glsl::{Precision, Shader, Storage, Type, Variable};

use super::place::{Data, Place};
use super::sampler::Samplers;
use super::uniform::{Buffer, Uniform};
use super::{Lowering, Node};
use crate::build::{Global, Pointer, Value, is_relaxed};

pub struct Variables {
    /// Parameters and locals, once their function has met them, and the inputs that need no memory.
    locals: Vec<Option<Place>>,
    /// Globals, inputs and outputs. The entry point copies inputs into these, and outputs out of them.
    privates: Vec<Option<Global>>,
    /// Whether anything but a declaration writes to the variable.
    assigned: Vec<bool>,
}

impl Variables {
    pub fn is_assigned(&self, handle: Handle<Variable>) -> bool {
        self.assigned[handle.index()]
    }

    pub fn new(shader: &Shader) -> Self {
        let count = shader.variables.len();
        Self { locals: vec![None; count], privates: vec![None; count], assigned: find_assigned(shader) }
    }
}

fn find_assigned(shader: &Shader) -> Vec<bool> {
    let mut assigned = vec![false; shader.variables.len()];
    let mut assign = |target: Node| {
        if let Some(variable) = root_variable(shader, target) {
            assigned[variable.index()] = true;
        }
    };
    for (_, expression) in shader.expressions.iter() {
        match &expression.kind {
            ExpressionKind::Assign { target, .. } | ExpressionKind::Step { target, .. } => assign(*target),
            ExpressionKind::Builtin { function: BuiltinFunction::Modf, arguments } => assign(arguments[1]),
            ExpressionKind::Call { function, arguments } => {
                for (&parameter, &argument) in shader.functions[*function].parameters.iter().zip(arguments) {
                    if shader.variables[parameter].storage != Storage::Parameter(Direction::In) {
                        assign(argument);
                    }
                }
            }
            _ => {}
        }
    }
    assigned
}

fn root_variable(shader: &Shader, mut node: Node) -> Option<Handle<Variable>> {
    loop {
        node = match shader.expressions[node].kind {
            ExpressionKind::Variable(variable) => return Some(variable),
            ExpressionKind::Index { base, .. }
            | ExpressionKind::Field { base, .. }
            | ExpressionKind::Swizzle { base, .. } => base,
            _ => return None,
        };
    }
}

pub fn is_relaxed_float(ty: Type, precision: Option<Precision>) -> bool {
    matches!(ty.base, Base::Numeric(shape) if shape.kind == ScalarKind::Float) && is_relaxed(precision)
}

impl Lowering<'_> {
    pub(super) fn variable(&mut self, handle: Handle<Variable>) -> Place {
        let variable = &self.shader.variables[handle];
        let ty = variable.ty;
        match (variable.storage, self.linked.placement(handle)) {
            (Storage::Local | Storage::Parameter(_), _) => self.local(handle),
            (_, &Placement::Uniform { offset, first_sampler }) => Place {
                ty,
                data: Data::Uniform(Uniform::in_default_block(offset, self.default_block_split)),
                samplers: Some(Samplers::slots(first_sampler)),
            },
            (_, &Placement::Block { first }) if ty.array.is_some() => Place::new(ty, Data::Blocks { first }),
            (_, &Placement::Block { first }) => Place::new(ty, Data::Uniform(Uniform::new(Buffer::Block(first), 0))),
            (Storage::Builtin(BuiltinVariable::DepthRange), _) => self.depth_range(ty).into(),
            _ => self.variables.locals[handle.index()].clone().unwrap_or_else(|| self.private(handle).into()),
        }
    }

    fn local(&mut self, handle: Handle<Variable>) -> Place {
        let variable = &self.shader.variables[handle];
        self.variables.locals[handle.index()]
            .get_or_insert_with(|| self.b.local(variable.ty, is_relaxed_float(variable.ty, variable.precision)).into())
            .clone()
    }

    fn private(&mut self, handle: Handle<Variable>) -> Pointer {
        let variable = &self.shader.variables[handle];
        let relaxed = is_relaxed_float(variable.ty, variable.precision);
        let global =
            self.variables.privates[handle.index()].get_or_insert_with(|| self.b.private(variable.ty, relaxed));
        self.b.address(*global, variable.ty)
    }

    pub(super) fn load_private(&mut self, handle: Handle<Variable>) -> Value {
        let pointer = self.private(handle);
        self.b.load(pointer)
    }

    /// An input needs no memory if the entry point is the only function, unless it may be indexed at run time.
    pub(super) fn set_input(&mut self, handle: Handle<Variable>, value: Value) {
        if self.functions.iter().all(Option::is_none) && value.ty.numeric().is_some() {
            return self.bind(handle, value.into());
        }
        let pointer = self.private(handle);
        self.b.store(pointer, value);
    }

    /// A local copy of an array or structure of uniforms that is never changed is just another name for it.
    pub(super) fn declare(&mut self, handle: Handle<Variable>, initializer: Node) {
        let variable = &self.shader.variables[handle];
        let value =
            if variable.storage == Storage::Local && variable.ty.numeric().is_none() && !self.is_assigned(handle) {
                let place = self.place(initializer);
                if let Data::Uniform(_) = place.data {
                    return self.bind(handle, place);
                }
                self.load(&place)
            } else {
                self.expression(initializer)
            };
        self.initialize(handle, value);
    }

    /// Gives a variable its first value. A local that keeps it needs no memory, unless it may be indexed at run time.
    pub(super) fn initialize(&mut self, handle: Handle<Variable>, value: Value) {
        let is_local = matches!(self.shader.variables[handle].storage, Storage::Local | Storage::Parameter(_));
        if is_local && !self.is_assigned(handle) && value.ty.numeric().is_some() {
            self.bind(handle, value.into());
        } else {
            let place = self.variable(handle);
            self.store(&place, value);
        }
    }

    pub(super) fn is_assigned(&self, handle: Handle<Variable>) -> bool {
        self.variables.is_assigned(handle)
    }

    pub(super) fn keep_in_memory(&mut self, handle: Handle<Variable>) {
        self.variables.assigned[handle.index()] = true;
    }

    pub(super) fn bind(&mut self, handle: Handle<Variable>, place: Place) {
        self.variables.locals[handle.index()] = Some(place);
    }
}
