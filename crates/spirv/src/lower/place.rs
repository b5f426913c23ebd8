//! Chains of indices, fields and swizzles, which are evaluated once and then read, written or both.

use glesvk_glsl::{Base, Constant, ExpressionKind, Type};

use super::sampler::Samplers;
use super::uniform::{Buffer, Uniform};
use super::{Lowering, Node};
use crate::build::{Pointer, Value, is_vector};

#[derive(Clone, Debug)]
pub struct Place {
    pub ty: Type,
    pub data: Data,
    /// For parts of uniforms and parameters: where their samplers are, if they hold any.
    pub samplers: Option<Samplers>,
}

/// Where the scalars of a place are.
#[derive(Clone, Copy, Debug)]
pub enum Data {
    /// The type is made of samplers alone.
    None,
    Value(Value),
    Memory(Pointer),
    /// Several components of a vector in memory.
    Swizzle(Pointer, [u8; 4]),
    Uniform(Uniform),
    /// An array of uniform blocks, each in a buffer of its own.
    Blocks {
        first: u32,
    },
}

impl Place {
    pub fn new(ty: Type, data: Data) -> Self {
        Self { ty, data, samplers: None }
    }
}

impl From<Value> for Place {
    fn from(value: Value) -> Self {
        Self::new(value.ty, Data::Value(value))
    }
}

impl From<Pointer> for Place {
    fn from(pointer: Pointer) -> Self {
        Self::new(pointer.ty, Data::Memory(pointer))
    }
}

impl Lowering<'_> {
    pub(super) fn place(&mut self, node: Node) -> Place {
        let expression = &self.shader.expressions[node];
        match expression.kind {
            ExpressionKind::Variable(variable) => self.variable(variable),
            ExpressionKind::Index { base, index } => self.indexed(base, index),
            ExpressionKind::Field { base, field } => {
                let base = self.place(base);
                self.part(base, field)
            }
            ExpressionKind::Swizzle { base, components } => {
                let base = self.place(base);
                self.swizzled(base, components, expression.ty)
            }
            _ => self.expression(node).into(),
        }
    }

    fn indexed(&mut self, base: Node, index: Node) -> Place {
        if let Some(index) = self.shader.constant_index(index) {
            let base = self.place(base);
            return self.part(base, index);
        }
        let base = match &self.shader.expressions[base] {
            &glesvk_glsl::Expression { kind: ExpressionKind::Constant(constant), ty, .. } if !is_vector(ty) => {
                self.table(constant, ty).into()
            }
            _ => self.place(base),
        };
        let index = self.expression(index);
        self.dynamic_part(base, index)
    }

    fn table(&mut self, constant: Constant, ty: Type) -> Pointer {
        let global = *self.tables.entry((constant, ty)).or_insert_with(|| self.b.table(constant, ty));
        self.b.address(global, ty)
    }

    fn part(&mut self, base: Place, index: u32) -> Place {
        let ty = self.b.part_type(base.ty, index);
        let data = match base.data {
            _ if matches!(ty.base, Base::Sampler(_)) => Data::None,
            Data::None => Data::None,
            Data::Memory(pointer) => Data::Memory(self.b.part_pointer(pointer, index)),
            Data::Swizzle(vector, components) => {
                Data::Memory(self.b.part_pointer(vector, components[index as usize].into()))
            }
            Data::Blocks { first } => Data::Uniform(Uniform::new(Buffer::Block(first + index), 0)),
            Data::Uniform(uniform) if uniform.has_addressable_parts(base.ty) => {
                Data::Uniform(uniform.part(self.shader, base.ty, index))
            }
            Data::Uniform(_) | Data::Value(_) => {
                let whole = self.load(&base);
                Data::Value(self.b.part(whole, index))
            }
        };
        Place { ty, data, samplers: base.samplers.map(|samplers| samplers.part(self.shader, base.ty, index)) }
    }

    fn dynamic_part(&mut self, base: Place, index: Value) -> Place {
        let ty = self.b.part_type(base.ty, 0);
        let data = match base.data {
            _ if matches!(ty.base, Base::Sampler(_)) => Data::None,
            Data::None => Data::None,
            Data::Memory(pointer) => Data::Memory(self.b.dynamic_part_pointer(pointer, index)),
            Data::Swizzle(vector, components) => {
                let size = self.b.part_count(base.ty) as usize;
                let components = components.map(|component| self.b.uint(component.into()));
                let components = self.b.vector(&components[..size]);
                let index = self.b.dynamic_component(components, index);
                Data::Memory(self.b.dynamic_part_pointer(vector, index))
            }
            Data::Blocks { .. } => unreachable!("arrays of blocks take constant indices"),
            Data::Uniform(uniform) if uniform.has_addressable_parts(base.ty) => {
                Data::Uniform(self.dynamic_uniform_part(uniform, base.ty, index))
            }
            Data::Uniform(_) | Data::Value(_) => {
                let whole = self.load(&base);
                if is_vector(whole.ty) {
                    Data::Value(self.b.dynamic_component(whole, index))
                } else {
                    let copy = self.b.spill(whole);
                    Data::Memory(self.b.dynamic_part_pointer(copy, index))
                }
            }
        };
        Place { ty, data, samplers: base.samplers.map(|samplers| samplers.dynamic_part(self.shader, base.ty, index)) }
    }

    fn swizzled(&mut self, base: Place, components: [u8; 4], ty: Type) -> Place {
        let size = self.b.part_count(ty) as usize;
        match base.data {
            _ if size == 0 => self.part(base, components[0].into()),
            Data::Memory(vector) => Place::new(ty, Data::Swizzle(vector, components)),
            Data::Swizzle(vector, inner) => {
                Place::new(ty, Data::Swizzle(vector, components.map(|component| inner[usize::from(component)])))
            }
            _ => {
                let vector = self.load(&base);
                self.b.swizzle(vector, &components[..size]).into()
            }
        }
    }

    pub(super) fn load(&mut self, place: &Place) -> Value {
        match place.data {
            Data::None | Data::Blocks { .. } => self.b.void(),
            Data::Value(value) => value,
            Data::Memory(pointer) => self.b.load(pointer),
            Data::Swizzle(vector, components) => {
                let vector = self.b.load(vector);
                self.b.swizzle(vector, &components[..self.b.part_count(place.ty) as usize])
            }
            Data::Uniform(uniform) => self.load_uniform(uniform, place.ty),
        }
    }

    pub(super) fn store(&mut self, place: &Place, value: Value) {
        match place.data {
            Data::Memory(pointer) => self.b.store(pointer, value),
            Data::Swizzle(vector, components) => {
                for (index, component) in (0..self.b.part_count(place.ty)).zip(components) {
                    let pointer = self.b.part_pointer(vector, component.into());
                    let scalar = self.b.part(value, index);
                    self.b.store(pointer, scalar);
                }
            }
            _ => unreachable!("only l-values are assigned to"),
        }
    }
}
