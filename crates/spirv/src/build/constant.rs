//! Literals and constants.

use glesvk_glsl::{Constant, Numeric, Scalar, ScalarKind, Type};
use naga::{AddressSpace, Handle, Span};

use super::{Builder, Expr, Global, Value, global_variable};

impl Builder<'_> {
    pub fn constant(&mut self, constant: Constant, ty: Type) -> Value {
        if ty.numeric().is_some_and(Numeric::is_scalar) {
            return self.scalar(self.shader.constant(constant)[0]);
        }
        let constant = self.module_constant(constant, ty);
        self.value(ty, naga::Expression::Constant(constant))
    }

    pub fn scalar(&mut self, scalar: Scalar) -> Value {
        self.value(Type::vector(scalar.kind(), 1), literal(scalar))
    }

    pub fn float(&mut self, value: f32) -> Value {
        self.scalar(Scalar::Float(value))
    }

    pub fn uint(&mut self, value: u32) -> Value {
        self.scalar(Scalar::Uint(value))
    }

    /// A small number as a scalar of any kind.
    pub fn number(&mut self, kind: ScalarKind, number: u8) -> Value {
        self.scalar(match kind {
            ScalarKind::Bool => Scalar::Bool(number != 0),
            ScalarKind::Int => Scalar::Int(number.into()),
            ScalarKind::Uint => Scalar::Uint(number.into()),
            ScalarKind::Float => Scalar::Float(number.into()),
        })
    }

    /// A constant in memory, where it can be indexed at run time without being copied first.
    pub fn table(&mut self, constant: Constant, ty: Type) -> Global {
        let constant = self.module_constant(constant, ty);
        let naga::Constant { ty, init, .. } = self.module.constants[constant];
        self.global(naga::GlobalVariable { init: Some(init), ..global_variable(AddressSpace::Private, ty) })
    }

    fn module_constant(&mut self, constant: Constant, ty: Type) -> Handle<naga::Constant> {
        if let Some(&known) = self.constants.get(&(constant, ty)) {
            return known;
        }
        let init = self.constant_expression(&mut self.shader.constant(constant).iter(), ty);
        let definition = naga::Constant { name: None, ty: self.ty(ty), init };
        let handle = self.module.constants.append(definition, Span::UNDEFINED);
        self.constants.insert((constant, ty), handle);
        handle
    }

    fn constant_expression(&mut self, scalars: &mut std::slice::Iter<Scalar>, ty: Type) -> Expr {
        let expression = match self.part_count(ty) {
            0 => literal(*scalars.next().expect("a constant has all the scalars of its type")),
            count => {
                let components = (0..count).map(|part| self.constant_expression(scalars, self.part_type(ty, part)));
                let components = components.collect();
                self.composite(ty, components)
            }
        };
        self.module.global_expressions.append(expression, Span::UNDEFINED)
    }
}

fn literal(scalar: Scalar) -> naga::Expression {
    naga::Expression::Literal(match scalar {
        Scalar::Bool(value) => naga::Literal::Bool(value),
        Scalar::Int(value) => naga::Literal::I32(value),
        Scalar::Uint(value) => naga::Literal::U32(value),
        Scalar::Float(value) => naga::Literal::F32(value),
    })
}
