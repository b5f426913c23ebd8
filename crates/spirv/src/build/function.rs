//! The function under construction: its expressions, statements, variables and interface.

use std::mem;

use glesvk_glsl::{Precision, Type};
use naga::{AddressSpace, Binding, Block, Expression, Handle, ShaderStage, Span, Statement, TypeInner};

use super::{Builder, Built, Expr, Global, Pointer, Value, is_relaxed};
use crate::plan::{Annotation, Geometry, Intrinsic, Mark, Note};

#[derive(Default)]
pub(super) struct Body {
    function: naga::Function,
    /// The innermost open block.
    block: Block,
    /// The type of each expression that is a [`Value`].
    value_types: Vec<Option<Type>>,
    /// Expressions from this index on still lack the `Emit` statement that evaluates them.
    unemitted: usize,
    unemitted_mark: Mark,
    /// The mark of new expressions.
    mark: Mark,
}

impl Body {
    fn len(&self) -> usize {
        self.function.expressions.len()
    }

    pub(super) fn expression(&self, expr: Expr) -> &Expression {
        &self.function.expressions[expr]
    }

    pub(super) fn value_type(&self, expr: Expr) -> Option<Type> {
        self.value_types[expr.index()]
    }

    fn append(&mut self, expression: Expression, ty: Option<Type>) -> Expr {
        let needs_emit = !expression.needs_pre_emit() && !matches!(expression, Expression::CallResult(_));
        if !needs_emit || self.mark != self.unemitted_mark {
            self.emit();
        }
        self.unemitted_mark = self.mark;
        self.value_types.push(ty);
        let expr = self.function.expressions.append(expression, Span::UNDEFINED);
        if !needs_emit {
            self.unemitted = self.len();
        }
        expr
    }

    fn emit(&mut self) {
        if self.unemitted < self.len() {
            let range = self.function.expressions.range_from(self.unemitted);
            self.block.push(Statement::Emit(range), self.unemitted_mark.span());
            self.unemitted = self.len();
        }
    }
}

/// How an input or output of a stage is connected.
pub struct Interface {
    pub binding: Binding,
    pub annotation: Annotation,
}

impl Interface {
    pub fn built_in(built_in: naga::BuiltIn) -> Self {
        Self { binding: Binding::BuiltIn(built_in), annotation: Annotation::default() }
    }

    pub fn location(location: u32, interpolation: glesvk_glsl::Interpolation, annotation: Annotation) -> Self {
        let (interpolation, sampling) = match interpolation {
            glesvk_glsl::Interpolation::Smooth => (naga::Interpolation::Perspective, None),
            glesvk_glsl::Interpolation::Centroid => (naga::Interpolation::Perspective, Some(naga::Sampling::Centroid)),
            glesvk_glsl::Interpolation::Flat => (naga::Interpolation::Flat, None),
        };
        let interpolation = Some(interpolation);
        let binding = Binding::Location { location, interpolation, sampling, blend_src: None, per_primitive: false };
        Self { binding, annotation }
    }
}

impl Builder<'_> {
    pub fn value(&mut self, ty: Type, expression: Expression) -> Value {
        Value { expr: self.body.append(expression, Some(ty)), ty }
    }

    /// An expression that has no GLSL type: a pointer, an image or a sampler.
    pub fn untyped(&mut self, expression: Expression) -> Expr {
        self.body.append(expression, None)
    }

    /// What an expression of type `void` yields. Nothing refers to it, so naga leaves it out.
    pub fn void(&mut self) -> Value {
        self.value(Type::VOID, Expression::Literal(naga::Literal::Bool(false)))
    }

    pub fn statement(&mut self, statement: Statement) {
        self.body.emit();
        self.body.block.push(statement, Span::UNDEFINED);
    }

    /// Starts a nested block. Returns the enclosing one, for [`Self::close_block`].
    pub fn open_block(&mut self) -> Block {
        self.swap_block(Block::new())
    }

    /// Returns the nested block, and goes back to the enclosing one.
    pub fn close_block(&mut self, enclosing: Block) -> Block {
        self.swap_block(enclosing)
    }

    fn swap_block(&mut self, block: Block) -> Block {
        self.body.emit();
        mem::replace(&mut self.body.block, block)
    }

    pub fn marked<T>(&mut self, mark: Mark, build: impl FnOnce(&mut Self) -> T) -> T {
        let previous = mem::replace(&mut self.body.mark, mark);
        let result = build(self);
        self.body.mark = previous;
        result
    }

    /// Builds operations that need no more than `precision`. All others are `highp`.
    pub fn at<T>(&mut self, precision: Option<Precision>, build: impl FnOnce(&mut Self) -> T) -> T {
        self.marked(if is_relaxed(precision) { Mark::Relaxed } else { Mark::None }, build)
    }

    /// A variable of this function. It starts as zero.
    pub fn local(&mut self, ty: Type, relaxed: bool) -> Pointer {
        let name = self.plan.annotate(Annotation::relaxed(relaxed));
        let variable = naga::LocalVariable { name, ty: self.ty(ty), init: None };
        let variable = self.body.function.local_variables.append(variable, Span::UNDEFINED);
        Pointer { expr: self.untyped(Expression::LocalVariable(variable)), ty }
    }

    pub fn spill(&mut self, value: Value) -> Pointer {
        let pointer = self.local(value.ty, false);
        self.store(pointer, value);
        pointer
    }

    pub fn address(&mut self, global: Global, ty: Type) -> Pointer {
        Pointer { expr: self.untyped(Expression::GlobalVariable(global)), ty }
    }

    pub fn load(&mut self, pointer: Pointer) -> Value {
        self.value(pointer.ty, Expression::Load { pointer: pointer.expr })
    }

    pub fn store(&mut self, pointer: Pointer, value: Value) {
        self.statement(Statement::Store { pointer: pointer.expr, value: value.expr });
    }

    pub fn call(&mut self, function: Handle<naga::Function>, arguments: Vec<Expr>, ty: Type) -> Value {
        let result = (ty != Type::VOID).then(|| self.value(ty, Expression::CallResult(function)));
        self.statement(Statement::Call { function, arguments, result: result.map(|value| value.expr) });
        result.unwrap_or_else(|| self.void())
    }

    pub fn intrinsic(&mut self, intrinsic: Intrinsic) {
        let function = *self.intrinsics.entry(intrinsic).or_insert_with(|| {
            let name = Some(self.plan.name(Note::Intrinsic(intrinsic)));
            self.module.functions.append(naga::Function { name, ..Default::default() }, Span::UNDEFINED)
        });
        self.call(function, Vec::new(), Type::VOID);
    }

    pub fn parameter(&mut self, ty: Type, relaxed: bool) -> Value {
        let name = self.plan.annotate(Annotation::relaxed(relaxed));
        let argument = naga::FunctionArgument { name, ty: self.ty(ty), binding: None };
        let expression = self.add_argument(argument);
        self.value(ty, expression)
    }

    pub fn pointer_parameter(&mut self, ty: Type) -> Pointer {
        let base = self.ty(ty);
        let pointer = self.intern(TypeInner::Pointer { base, space: AddressSpace::Function });
        Pointer { expr: self.untyped_parameter(pointer), ty }
    }

    pub fn untyped_parameter(&mut self, ty: Handle<naga::Type>) -> Expr {
        let expression = self.add_argument(naga::FunctionArgument { name: None, ty, binding: None });
        self.untyped(expression)
    }

    /// An input of the stage, for the entry point.
    pub fn input(&mut self, ty: Type, interface: Interface) -> Value {
        let name = self.plan.annotate(interface.annotation);
        let argument = naga::FunctionArgument { name, ty: self.ty(ty), binding: Some(interface.binding) };
        let expression = self.add_argument(argument);
        self.value(ty, expression)
    }

    fn add_argument(&mut self, argument: naga::FunctionArgument) -> Expression {
        self.body.function.arguments.push(argument);
        Expression::FunctionArgument(self.body.function.arguments.len() as u32 - 1)
    }

    /// Adds the function to the module and starts a new one.
    pub fn finish_function(&mut self, result: Type) -> Handle<naga::Function> {
        let result = (result != Type::VOID).then(|| self.ty(result));
        let function = self.take_function(result);
        self.module.functions.append(function, Span::UNDEFINED)
    }

    /// Ends the function by writing the stage's outputs, and makes it the module's entry point.
    pub fn finish_module(mut self, stage: ShaderStage, outputs: Vec<(Value, Interface)>) -> Built {
        let result = (!outputs.is_empty()).then(|| self.return_outputs(outputs));
        let function = self.take_function(result);
        self.module.entry_points.push(naga::EntryPoint {
            name: "main".to_owned(),
            stage,
            function,
            early_depth_test: None,
            workgroup_size: [0; 3],
            workgroup_size_overrides: None,
            mesh_info: None,
            task_payload: None,
            incoming_ray_payload: None,
        });
        Built { module: self.module, plan: self.plan }
    }

    /// As [`Self::finish_module`], with this many invocations along x in a workgroup.
    pub fn finish_compute_module(self, workgroup_size: u32) -> Built {
        let mut built = self.finish_module(ShaderStage::Compute, Vec::new());
        built.module.entry_points[0].workgroup_size = [workgroup_size, 1, 1];
        built
    }

    /// As [`Self::finish_module`], for a stage whose interface is made of ports.
    pub fn finish_geometry_module(mut self, geometry: Geometry) -> Built {
        self.plan.geometry = Some(geometry);
        self.finish_compute_module(1)
    }

    fn return_outputs(&mut self, outputs: Vec<(Value, Interface)>) -> Handle<naga::Type> {
        let components = outputs.iter().map(|(value, _)| value.expr).collect();
        let members = outputs.into_iter().map(|(value, interface)| naga::StructMember {
            name: self.plan.annotate(interface.annotation),
            binding: Some(interface.binding),
            ..self.member(value.ty)
        });
        let members = members.collect();
        let ty = self.structure(members);
        let value = Some(self.untyped(Expression::Compose { ty, components }));
        self.statement(Statement::Return { value });
        ty
    }

    fn take_function(&mut self, result: Option<Handle<naga::Type>>) -> naga::Function {
        self.body.emit();
        let Body { function, block, .. } = mem::take(&mut self.body);
        let result = result.map(|ty| naga::FunctionResult { ty, binding: None });
        naga::Function { body: block, result, ..function }
    }
}
