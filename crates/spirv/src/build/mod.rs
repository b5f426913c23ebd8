//! Assembles a naga module in terms of GLSL's types. Knows nothing of statements, variables or linking.

mod arithmetic;
mod composite;
mod constant;
mod function;
mod types;

use foldhash::HashMap;
use glesvk_glsl::{Base, Constant, Numeric, Precision, Shader, Type};
use naga::{AddressSpace, Handle, ResourceBinding, Span};

use crate::plan::{Annotation, Intrinsic, Note, Plan, Port};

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
    pub plan: Plan,
}

pub struct Builder<'a> {
    shader: &'a Shader,
    module: naga::Module,
    plan: Plan,
    intrinsics: HashMap<Intrinsic, Handle<naga::Function>>,
    types: HashMap<Type, Handle<naga::Type>>,
    constants: HashMap<(Constant, Type), Handle<naga::Constant>>,
    body: function::Body,
}

pub fn is_relaxed(precision: Option<Precision>) -> bool {
    precision.is_some_and(|precision| precision < Precision::High)
}

pub fn is_vector(ty: Type) -> bool {
    ty.numeric().is_some_and(Numeric::is_vector)
}

pub fn is_scalar_or_vector(ty: Type) -> bool {
    ty.numeric().is_some_and(|shape| !shape.is_matrix())
}

impl<'a> Builder<'a> {
    pub fn new(shader: &'a Shader) -> Self {
        Self {
            shader,
            module: naga::Module::default(),
            plan: Plan::default(),
            intrinsics: HashMap::default(),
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
        let name = self.plan.annotate(Annotation::relaxed(relaxed));
        let ty = self.ty(ty);
        self.global(naga::GlobalVariable { name, ..global_variable(AddressSpace::Private, ty) })
    }

    /// An input or output of a stage that naga lacks.
    pub fn port(&mut self, ty: Type, port: Port) -> Pointer {
        let name = Some(self.plan.name(Note::Port(port)));
        let variable = naga::GlobalVariable { name, ..global_variable(AddressSpace::Private, self.ty(ty)) };
        let global = self.global(variable);
        self.address(global, ty)
    }

    pub fn resource(&mut self, space: AddressSpace, ty: Handle<naga::Type>, set: u32, binding: u32) -> Global {
        let binding = Some(ResourceBinding { group: set, binding });
        self.global(naga::GlobalVariable { binding, ..global_variable(space, ty) })
    }

    /// Lets what is read from an image be `mediump`. Some drivers take that from the variable, not from the lookup.
    pub fn relax_image(&mut self, image: Global) {
        self.module.global_variables[image].name = self.plan.annotate(Annotation::relaxed(true));
    }

    /// `members` are types with their offsets, and `span` is where the last ends.
    pub fn push_constants(&mut self, members: &[(Type, u32)], span: u32) -> Global {
        let members = members.iter().map(|&(ty, offset)| naga::StructMember { offset, ..self.member(ty) }).collect();
        let ty = self.intern(naga::TypeInner::Struct { members, span });
        self.global(global_variable(AddressSpace::Immediate, ty))
    }

    /// Declares and reads push constants that are just one vector.
    pub fn push_constant_vector(&mut self, ty: Type, offset: u32) -> Value {
        self.plan.push_constant_offset = Some(offset);
        let variable = global_variable(AddressSpace::Immediate, self.ty(ty));
        let global = self.global(variable);
        let pointer = self.address(global, ty);
        self.load(pointer)
    }

    /// Reads a member of a global structure that has no GLSL type.
    pub fn load_member(&mut self, global: Global, index: u32, ty: Type) -> Value {
        let base = self.untyped(naga::Expression::GlobalVariable(global));
        let expr = self.untyped(naga::Expression::AccessIndex { base, index });
        self.load(Pointer { expr, ty })
    }

    fn global(&mut self, variable: naga::GlobalVariable) -> Global {
        self.module.global_variables.append(variable, Span::UNDEFINED)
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
