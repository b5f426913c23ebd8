//! The function under construction: its expressions, statements and variables.

use std::mem;

use glesvk_glsl::{Precision, Type};
use naga::{AddressSpace, Block, Expression, Handle, Span, Statement, TypeInner};

use super::{Builder, Expr, Global, Pointer, Value, is_relaxed};
use crate::plan::{Annotation, Mark};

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

    pub fn zero(&mut self, ty: Type) -> Value {
        if ty == Type::VOID {
            return self.void();
        }
        let zero = Expression::ZeroValue(self.ty(ty));
        self.value(ty, zero)
    }

    pub fn statement(&mut self, statement: Statement) {
        self.body.emit();
        self.body.block.push(statement, self.body.mark.span());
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

    pub(super) fn add_argument(&mut self, argument: naga::FunctionArgument) -> Expression {
        self.body.function.arguments.push(argument);
        Expression::FunctionArgument(self.body.function.arguments.len() as u32 - 1)
    }

    /// Adds the function to the module and starts a new one.
    pub fn finish_function(&mut self, result: Type) -> Handle<naga::Function> {
        let result = (result != Type::VOID).then(|| self.ty(result));
        let function = self.take_function(result);
        self.module.functions.append(function, Span::UNDEFINED)
    }

    pub(super) fn take_function(&mut self, result: Option<Handle<naga::Type>>) -> naga::Function {
        self.body.emit();
        let Body { function, block, .. } = mem::take(&mut self.body);
        let result = result.map(|ty| naga::FunctionResult { ty, binding: None });
        naga::Function { body: block, result, ..function }
    }
}
