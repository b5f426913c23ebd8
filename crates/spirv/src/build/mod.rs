//! Assembles a naga module in terms of GLSL's types. Knows nothing of statements, variables or linking.

mod arithmetic;
mod composite;
mod constant;
mod function;
mod interface;
mod intrinsic;
mod types;

use foldhash::HashMap;
use glesvk_glsl::{Base, Constant, Numeric, Packing, Precision, Shader, Type, Version};
use naga::{AddressSpace, Handle, ResourceBinding, Span};

use crate::PushConstant;
use crate::plan::{Annotation, Note, Plan, Port};

pub use interface::Entry;
pub use intrinsic::Image;
pub use types::stored_vector;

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
    pub plan: Plan,
    entry: Entry,
    intrinsics: HashMap<intrinsic::Signature, Handle<naga::Function>>,
    ports: HashMap<Port, Global>,
    /// With the last member in use.
    push_constants: Option<(Global, PushConstant)>,
    types: HashMap<Type, Handle<naga::Type>>,
    /// The name of the arrays and structures among `types`, in a module that must say that they have no layout.
    no_layout: Option<String>,
    stored_types: HashMap<(Type, Packing), Handle<naga::Type>>,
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
    pub fn new(shader: &'a Shader, entry: Entry) -> Self {
        let mut plan = Plan::default();
        Self {
            no_layout: (shader.version >= Version::Es310).then(|| plan.name(Note::NoLayout)),
            shader,
            module: naga::Module::default(),
            plan,
            entry,
            ports: HashMap::default(),
            push_constants: None,
            stored_types: HashMap::default(),
            intrinsics: HashMap::default(),
            types: HashMap::default(),
            constants: HashMap::default(),
            body: function::Body::default(),
        }
    }

    /// Goes on with the same module, from the tree of another shader.
    pub fn switch_to(&mut self, shader: &'a Shader) {
        self.shader = shader;
        self.types.clear();
        self.constants.clear();
    }

    pub fn require(&mut self, capability: spirv::Capability) {
        self.plan.capabilities.push(capability);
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

    /// A variable that the invocations of a work group share. It starts undefined.
    pub fn shared(&mut self, ty: Type) -> Global {
        let ty = self.ty(ty);
        self.global(global_variable(AddressSpace::WorkGroup, ty))
    }

    pub fn resource(&mut self, space: AddressSpace, ty: Handle<naga::Type>, set: u32, binding: u32) -> Global {
        let binding = Some(ResourceBinding { group: set, binding });
        self.global(naga::GlobalVariable { binding, ..global_variable(space, ty) })
    }

    pub fn annotate(&mut self, global: Global, annotation: Annotation) {
        self.module.global_variables[global].name = self.plan.annotate(annotation);
    }

    pub fn push_constant(&mut self, constant: PushConstant) -> Value {
        let ty = constant.shape().into();
        let (global, last) = self.push_constants.unwrap_or_else(|| {
            let provisional = self.ty(ty);
            (self.global(global_variable(AddressSpace::Immediate, provisional)), constant)
        });
        self.push_constants = Some((global, last.max(constant)));
        let base = self.untyped(naga::Expression::GlobalVariable(global));
        let expr = self.untyped(naga::Expression::AccessIndex { base, index: constant as u32 });
        self.load(Pointer { expr, ty })
    }

    /// The block is declared only as far as it is used.
    fn declare_push_constants(&mut self) {
        let Some((global, last)) = self.push_constants else { return };
        let member = |constant: &PushConstant| naga::StructMember {
            offset: constant.offset(),
            ..self.member(constant.shape().into())
        };
        let members = PushConstant::ALL[..=last as usize].iter().map(member).collect();
        let span = (last.offset() + 4 * last.shape().components()).next_multiple_of(16);
        self.module.global_variables[global].ty = self.intern(naga::TypeInner::Struct { members, span });
    }

    /// Declares and reads push constants that are just one vector.
    pub fn push_constant_vector(&mut self, ty: Type, offset: u32) -> Value {
        self.plan.push_constant_offset = Some(offset);
        let variable = global_variable(AddressSpace::Immediate, self.ty(ty));
        let global = self.global(variable);
        let pointer = self.address(global, ty);
        self.load(pointer)
    }

    fn global(&mut self, variable: naga::GlobalVariable) -> Global {
        self.module.global_variables.append(variable, Span::UNDEFINED)
    }

    /// How many elements, fields, columns or components a type has; none for a scalar.
    pub fn part_count(&self, ty: Type) -> u32 {
        match (ty.array, ty.base) {
            (Some(_), _) => ty.elements(),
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
            _ => self.shader.element(ty),
        }
    }
}

fn global_variable(space: AddressSpace, ty: Handle<naga::Type>) -> naga::GlobalVariable {
    let memory_decorations = naga::MemoryDecorations::empty();
    naga::GlobalVariable { name: None, space, binding: None, ty, init: None, memory_decorations }
}
