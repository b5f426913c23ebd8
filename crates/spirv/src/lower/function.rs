//! The shader's own functions, and calls to them.
//!
//! A parameter becomes its data, if it has any, followed by an image and a sampler for each sampler in it. The data
//! of one that [`alias`](super::alias) finds is the row of a uniform, and that of an image or a counter its number.

use glesvk_glsl::{Direction, Function, Handle, Storage, Type, Variable};

use super::image::Numbered;
use super::place::{Data, Place};
use super::uniform::Uniform;
use super::variable::is_relaxed_float;
use super::{Lowering, Node};
use crate::build::{Expr, Value, is_relaxed};

struct Argument {
    data: Option<Expr>,
    samplers: u32,
    relaxed: bool,
}

impl Lowering<'_> {
    pub(super) fn function(&mut self, function: &Function) -> naga::Handle<naga::Function> {
        self.sampler_parameters.clear();
        for &parameter in &function.parameters {
            self.parameter(parameter);
        }
        self.statements(&function.body);
        self.b.finish_function(function.result)
    }

    fn parameter(&mut self, handle: Handle<Variable>) {
        let variable = &self.shader.variables[handle];
        let ty = variable.ty;
        if variable.storage != Storage::Parameter(Direction::In) {
            let pointer = self.b.pointer_parameter(ty);
            return self.bind(handle, pointer.into());
        }
        let mut place = Place::new(ty, Data::None);
        if let Some(region) = self.aliases.get(handle) {
            place.data = Data::Uniform(Uniform::at_row(region, self.b.parameter(Type::UINT, false)));
        } else if self.shader.is_image_or_counter(ty) {
            place.data = Data::Numbered(Numbered::parameter(self.b.parameter(Type::UINT, false)));
        } else if self.shader.scalar_count(ty) > 0 {
            let value = self.b.parameter(ty, is_relaxed_float(variable.ty, variable.precision));
            self.initialize(handle, value);
            place = self.variable(handle);
        }
        place.selection = (self.shader.sampler_count(ty) > 0).then(|| self.declare_sampler_parameters(ty));
        self.bind(handle, place);
    }

    /// Stores to an `out` argument, which may take an implicit conversion.
    pub(super) fn store_output(&mut self, argument: &Place, value: Value) {
        let value = argument.ty.numeric().map_or(value, |shape| self.b.convert(value, shape.kind));
        self.store(argument, value);
    }

    pub(super) fn call(&mut self, handle: Handle<Function>, nodes: &[Node]) -> Value {
        let function = &self.shader.functions[handle];
        let mut arguments = Vec::with_capacity(nodes.len());
        let mut samplers = Vec::new();
        // `out` arguments are copies, so that the callee cannot see them alias each other or a global.
        let mut copies = Vec::new();
        for (&parameter, &node) in function.parameters.iter().zip(nodes) {
            let Variable { ty, storage, .. } = self.shader.variables[parameter];
            let place = self.place(node);
            let data = match (storage, place.data) {
                (_, Data::Uniform(uniform)) if self.aliases.get(parameter).is_some() => Some(self.row(uniform).expr),
                (_, Data::Numbered(numbered)) => Some(self.number(numbered).expr),
                (Storage::Parameter(Direction::In), _) => {
                    (self.shader.scalar_count(ty) > 0).then(|| self.load(&place).expr)
                }
                _ => {
                    let copy = self.b.local(ty, false);
                    if storage == Storage::Parameter(Direction::InOut) {
                        let value = self.load(&place);
                        self.b.store(copy, value);
                    }
                    copies.push((copy, place.clone()));
                    Some(copy.expr)
                }
            };
            let count = self.shader.sampler_count(ty);
            samplers.extend(place.selection.filter(|_| count > 0));
            arguments.push(Argument {
                data,
                samplers: count,
                relaxed: is_relaxed(self.shader.expressions[node].precision),
            });
        }

        let callee = self.functions[handle.index()].expect("callees are lowered before their callers");
        let result = self.dispatch(&mut samplers, function.result, &mut |this, samplers| {
            let mut samplers = samplers.iter();
            let mut flat = Vec::with_capacity(arguments.len());
            for argument in &arguments {
                flat.extend(argument.data);
                if argument.samplers > 0 {
                    let samplers = samplers.next().expect("samplers are in uniforms and parameters only");
                    let pairs = (0..argument.samplers).map(|index| this.pair(samplers, index, argument.relaxed));
                    flat.extend(pairs.flat_map(|pair| [Some(pair.image), pair.sampler]).flatten());
                }
            }
            this.b.call(callee, flat, function.result)
        });

        for (copy, place) in copies {
            let value = self.b.load(copy);
            self.store_output(&place, value);
        }
        result
    }
}
