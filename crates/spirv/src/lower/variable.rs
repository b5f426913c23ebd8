//! Where each variable lives.

use glesvk_glsl::{Base, Handle, Placement, Precision, ScalarKind, Shader, Storage, Type, Variable};

use super::counter::first_counter;
use super::image::Numbered;
use super::place::{Data, Index, Place};
use super::selection::{Selection, Unit};
use super::uniform::Uniform;
use super::{Lowering, Node};
use crate::build::{Global, Pointer, Value, is_relaxed};

pub struct Variables {
    /// Parameters and locals, once their function has met them, and the inputs that need no memory.
    locals: Vec<Option<Place>>,
    /// Globals, shared variables, inputs and outputs. The entry point copies inputs into these, and outputs out of them.
    privates: Vec<Option<Global>>,
    /// Whether anything but a declaration writes to the variable.
    assigned: Vec<bool>,
}

impl Variables {
    pub fn new(shader: &Shader) -> Self {
        let count = shader.variables.len();
        let assigned = shader.variables.iter().map(|(_, variable)| variable.written).collect();
        Self { locals: vec![None; count], privates: vec![None; count], assigned }
    }
}

pub fn is_relaxed_float(ty: Type, precision: Option<Precision>) -> bool {
    matches!(ty.base, Base::Numeric(shape) if shape.kind == ScalarKind::Float) && is_relaxed(precision)
}

impl Lowering<'_> {
    pub(super) fn variable(&mut self, handle: Handle<Variable>) -> Place {
        let variable = &self.shader.variables[handle];
        let ty = variable.ty;
        let special = match (variable.storage, self.linked.placement(handle)) {
            (Storage::Local | Storage::Parameter(_), _) => return self.local(handle),
            (_, &Placement::Uniform { offset, first_sampler }) => {
                let mut place =
                    Place::new(ty, Data::Uniform(Uniform::in_default_block(offset, self.default_block_split)));
                place.selection =
                    (self.shader.sampler_count(ty) > 0).then(|| Selection::new(Unit::SamplerSlots, first_sampler));
                return place;
            }
            (_, &Placement::Image { first }) => return Place::new(ty, Data::Numbered(Numbered::new(first))),
            (Storage::Uniform, _) => return Place::new(ty, Data::Numbered(first_counter(variable))),
            (_, Placement::Block { .. }) if ty.array.is_some() => return Place::new(ty, Data::Blocks(handle)),
            (_, Placement::Block { .. }) => return Place::new(ty, self.block_data(handle, Index::Constant(0))),
            (_, Placement::Varying(_)) => self.ported(handle),
            (Storage::Builtin(builtin), _) => self.builtin_place(builtin, ty),
            _ => None,
        };
        special.or_else(|| self.variables.locals[handle.index()].clone()).unwrap_or_else(|| self.private(handle).into())
    }

    /// A block, or one element of an array of them.
    pub(super) fn block_data(&mut self, handle: Handle<Variable>, index: Index) -> Data {
        let variable = &self.shader.variables[handle];
        let &Placement::Block { first } = self.linked.placement(handle) else {
            unreachable!("an active block has a place")
        };
        match (variable.storage, index) {
            (Storage::StorageBlock(layout), Index::Constant(index)) => {
                Data::Stored(self.storage_block(variable, layout, first + index))
            }
            _ => Data::Uniform(Uniform::in_array_of_blocks(first, variable.ty.elements(), index)),
        }
    }

    fn local(&mut self, handle: Handle<Variable>) -> Place {
        let variable = &self.shader.variables[handle];
        self.variables.locals[handle.index()]
            .get_or_insert_with(|| self.b.local(variable.ty, is_relaxed_float(variable.ty, variable.precision)).into())
            .clone()
    }

    pub(super) fn private(&mut self, handle: Handle<Variable>) -> Pointer {
        let variable = &self.shader.variables[handle];
        let relaxed = is_relaxed_float(variable.ty, variable.precision);
        let global = self.variables.privates[handle.index()].get_or_insert_with(|| match variable.storage {
            Storage::Shared => self.b.shared(variable.ty),
            _ => self.b.private(variable.ty, relaxed),
        });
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
        self.variables.assigned[handle.index()]
    }

    pub(super) fn keep_in_memory(&mut self, handle: Handle<Variable>) {
        self.variables.assigned[handle.index()] = true;
    }

    pub(super) fn bind(&mut self, handle: Handle<Variable>, place: Place) {
        self.variables.locals[handle.index()] = Some(place);
    }
}
