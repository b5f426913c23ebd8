//! Assembles a naga module in terms of GLSL's types. Knows nothing of statements, variables or linking.

mod arithmetic;
mod composite;
mod function;
mod types;

use foldhash::HashMap;
use glesvk_glsl::{Base, Constant, Numeric, Precision, Scalar, Shader, Type};
use naga::{AddressSpace, Handle, ResourceBinding, Span};

use crate::finish::{Annotation, Annotations};

pub use function::Interface;

pub type Expr = Handle<naga::Expression>;
pub type Global = Handle<naga::GlobalVariable>;

/// The result of an expression.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub expr: Expr,
    pub ty: Type,
}

impl Value {
    /// For values that the front end has checked to be scalars, vectors or matrices.
    pub fn shape(self) -> Numeric {
        self.ty.numeric().expect("a numeric operand")
    }
}

/// Where a value of type `ty` is stored.
#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub expr: Expr,
    pub ty: Type,
}

pub struct Built {
    pub module: naga::Module,
    pub annotations: Annotations,
}

pub struct Builder<'a> {
    shader: &'a Shader,
    module: naga::Module,
    annotations: Annotations,
    types: HashMap<Type, Handle<naga::Type>>,
    constants: HashMap<(Constant, Type), Handle<naga::Constant>>,
    body: function::Body,
}

pub fn is_relaxed(precision: Option<Precision>) -> bool {
    precision.is_some_and(|precision| precision < Precision::High)
}

impl<'a> Builder<'a> {
    pub fn new(shader: &'a Shader) -> Self {
        Self {
            shader,
            module: naga::Module::default(),
            annotations: Annotations::default(),
            types: HashMap::default(),
            constants: HashMap::default(),
            body: function::Body::default(),
        }
    }

    fn composite(&mut self, ty: Type, components: Vec<Expr>) -> naga::Expression {
        naga::Expression::Compose { ty: self.ty(ty), components }
    }

    /// A variable that each invocation has to itself. It starts as zero.
    pub fn private(&mut self, ty: Type, relaxed: bool) -> Global {
        let name = self.annotations.name(Annotation::relaxed(relaxed));
        let ty = self.ty(ty);
        self.global(naga::GlobalVariable { name, ..global_variable(AddressSpace::Private, ty) })
    }

    /// A constant in memory, where it can be indexed at run time without being copied first.
    pub fn table(&mut self, constant: Constant, ty: Type) -> Global {
        let constant = self.module_constant(constant, ty);
        let naga::Constant { ty, init, .. } = self.module.constants[constant];
        self.global(naga::GlobalVariable { init: Some(init), ..global_variable(AddressSpace::Private, ty) })
    }

    pub fn resource(&mut self, space: AddressSpace, ty: Handle<naga::Type>, set: u32, binding: u32) -> Global {
        let binding = Some(ResourceBinding { group: set, binding });
        self.global(naga::GlobalVariable { binding, ..global_variable(space, ty) })
    }

    pub fn push_constants(&mut self, ty: Handle<naga::Type>) -> Global {
        self.global(global_variable(AddressSpace::Immediate, ty))
    }

    fn global(&mut self, variable: naga::GlobalVariable) -> Global {
        self.module.global_variables.append(variable, Span::UNDEFINED)
    }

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

    /// How many elements, fields, columns or components a type has; none for a scalar.
    pub fn part_count(&self, ty: Type) -> u32 {
        match (ty.array, ty.base) {
            (Some(length), _) => length.get(),
            (None, Base::Struct(handle)) => self.shader.structs[handle].fields.len() as u32,
            (None, Base::Numeric(shape)) if shape.is_matrix() => shape.columns.into(),
            (None, Base::Numeric(shape)) if shape.is_vector() => shape.rows.into(),
            (None, _) => 0,
        }
    }

    pub fn part_type(&self, ty: Type, part: u32) -> Type {
        match (ty.array, ty.base) {
            (None, Base::Struct(handle)) => self.shader.structs[handle].fields[part as usize].ty,
            (None, Base::Numeric(shape)) => Type::vector(shape.kind, if shape.is_matrix() { shape.rows } else { 1 }),
            _ => ty.element(),
        }
    }
}

fn global_variable(space: AddressSpace, ty: Handle<naga::Type>) -> naga::GlobalVariable {
    let memory_decorations = naga::MemoryDecorations::empty();
    naga::GlobalVariable { name: None, space, binding: None, ty, init: None, memory_decorations }
}

fn literal(scalar: Scalar) -> naga::Expression {
    naga::Expression::Literal(match scalar {
        Scalar::Bool(value) => naga::Literal::Bool(value),
        Scalar::Int(value) => naga::Literal::I32(value),
        Scalar::Uint(value) => naga::Literal::U32(value),
        Scalar::Float(value) => naga::Literal::F32(value),
    })
}
