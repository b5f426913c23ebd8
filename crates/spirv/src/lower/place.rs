//! Chains of indices, fields and swizzles, which are evaluated once and then read, written or both.

use glesvk_glsl::{Base, Constant, ExpressionKind, Handle, Type, Variable};

use super::image::Numbered;
use super::port::Ported;
use super::selection::Selection;
use super::storage::Stored;
use super::uniform::Uniform;
use super::{Lowering, Node};
use crate::build::{Pointer, Value, is_vector};

#[derive(Clone, Debug)]
pub struct Place {
    pub ty: Type,
    pub data: Data,
    /// For parts of uniforms and parameters that hold samplers, and for [`Data::Ports`].
    pub selection: Option<Selection>,
    /// The place is these components of the vector that the rest describes, and `ty` is theirs.
    swizzle: Option<Swizzle>,
}

#[derive(Clone, Copy, Debug)]
struct Swizzle {
    vector: Type,
    components: [u8; 4],
}

/// Where the scalars of a place are.
#[derive(Clone, Copy, Debug)]
pub enum Data {
    /// The type is made of samplers alone.
    None,
    Value(Value),
    Memory(Pointer),
    Uniform(Uniform),
    Stored(Stored),
    Ports(Ported),
    /// An array of uniform or storage blocks, each in a buffer of its own.
    Blocks(Handle<Variable>),
    /// Images or atomic counters.
    Numbered(Numbered),
}

/// Which element, field, column or component is meant.
#[derive(Clone, Copy, Debug)]
pub enum Index {
    Constant(u32),
    Dynamic(Value),
}

impl Place {
    pub fn new(ty: Type, data: Data) -> Self {
        Self { ty, data, selection: None, swizzle: None }
    }

    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection: Some(selection), ..self }
    }

    /// If it is all of some memory.
    pub fn pointer(&self) -> Option<Pointer> {
        match self.data {
            Data::Memory(pointer) if self.swizzle.is_none() => Some(pointer),
            _ => None,
        }
    }

    /// The vector that a swizzle is of, and the components that it picks.
    fn unswizzled(&self) -> Option<(Self, [u8; 4])> {
        let Swizzle { vector, components } = self.swizzle?;
        Some((Self { ty: vector, swizzle: None, ..self.clone() }, components))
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
                self.part(base, Index::Constant(field))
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
            return self.part(base, Index::Constant(index));
        }
        let base = match &self.shader.expressions[base] {
            &glesvk_glsl::Expression { kind: ExpressionKind::Constant(constant), ty, .. } if !is_vector(ty) => {
                self.table(constant, ty).into()
            }
            _ => self.place(base),
        };
        let value = self.expression(index);
        let mut place = self.part(base, Index::Dynamic(value));
        if let Data::Ports(ported) = &mut place.data {
            ported.note_index(self.shader, index, value);
        }
        place
    }

    fn table(&mut self, constant: Constant, ty: Type) -> Pointer {
        let global = *self.tables.entry((constant, ty)).or_insert_with(|| self.b.table(constant, ty));
        self.b.address(global, ty)
    }

    pub(super) fn part(&mut self, base: Place, index: Index) -> Place {
        if let Some((vector, components)) = base.unswizzled() {
            let component = self.swizzled_index(&components[..self.b.part_count(base.ty) as usize], index);
            return self.part(vector, component);
        }
        let ty = self.b.part_type(base.ty, if let Index::Constant(index) = index { index } else { 0 });
        let data = match base.data {
            _ if matches!(ty.base, Base::Sampler(_)) => Data::None,
            Data::None => Data::None,
            Data::Memory(pointer) => Data::Memory(self.part_pointer(pointer, index)),
            Data::Stored(stored) => Data::Stored(self.stored_part(stored, base.ty, index)),
            Data::Ports(ported) if ported.awaits_vertex() => {
                return Place { ty, data: Data::Ports(ported.at(index)), ..base };
            }
            Data::Ports(ported) => Data::Ports(ported),
            Data::Blocks(variable) => self.block_data(variable, index),
            Data::Numbered(numbered) => Data::Numbered(self.numbered_part(numbered, base.ty, index)),
            Data::Uniform(uniform) if uniform.has_addressable_parts(base.ty) => {
                Data::Uniform(self.uniform_part(uniform, base.ty, index))
            }
            Data::Uniform(_) | Data::Value(_) => {
                let whole = self.load(&base);
                self.value_part(whole, index)
            }
        };
        let selection = base.selection.map(|selection| match index {
            Index::Constant(index) => self.select_part(selection, base.ty, index),
            Index::Dynamic(index) => self.select_dynamic_part(selection, base.ty, index),
        });
        Place { ty, data, selection, swizzle: None }
    }

    pub(super) fn part_pointer(&mut self, pointer: Pointer, index: Index) -> Pointer {
        match index {
            Index::Constant(index) => self.b.part_pointer(pointer, index),
            Index::Dynamic(index) => self.b.dynamic_part_pointer(pointer, index),
        }
    }

    fn value_part(&mut self, whole: Value, index: Index) -> Data {
        match index {
            Index::Constant(index) => Data::Value(self.b.part(whole, index)),
            Index::Dynamic(index) if is_vector(whole.ty) => Data::Value(self.b.dynamic_component(whole, index)),
            Index::Dynamic(index) => {
                let copy = self.b.spill(whole);
                Data::Memory(self.b.dynamic_part_pointer(copy, index))
            }
        }
    }

    /// The component of a vector that an index into a swizzle of it stands for.
    fn swizzled_index(&mut self, components: &[u8], index: Index) -> Index {
        match index {
            Index::Constant(index) => Index::Constant(components[index as usize].into()),
            Index::Dynamic(index) => {
                let components: Vec<Value> =
                    components.iter().map(|&component| self.b.uint(component.into())).collect();
                let components = self.b.vector(&components);
                Index::Dynamic(self.b.dynamic_component(components, index))
            }
        }
    }

    fn swizzled(&mut self, base: Place, components: [u8; 4], ty: Type) -> Place {
        let size = self.b.part_count(ty) as usize;
        let swizzle = match (base.data, base.swizzle) {
            _ if size == 0 => return self.part(base, Index::Constant(components[0].into())),
            (_, Some(inner)) => {
                Swizzle { components: components.map(|component| inner.components[usize::from(component)]), ..inner }
            }
            (Data::Memory(_) | Data::Stored(_) | Data::Ports(_), None) => Swizzle { vector: base.ty, components },
            _ => {
                let vector = self.load(&base);
                return self.b.swizzle(vector, &components[..size]).into();
            }
        };
        Place { ty, swizzle: Some(swizzle), ..base }
    }

    pub(super) fn load(&mut self, place: &Place) -> Value {
        let ty = place.swizzle.map_or(place.ty, |swizzle| swizzle.vector);
        let value = match place.data {
            Data::None | Data::Blocks(_) => self.b.void(),
            Data::Value(value) => value,
            Data::Memory(pointer) => self.b.load(pointer),
            Data::Uniform(uniform) => self.load_uniform(uniform, ty),
            Data::Stored(stored) => self.load_stored(stored, ty),
            Data::Ports(ported) => self.read_ports(ported, place, ty, &|b, _, port| b.load(port)),
            Data::Numbered(numbered) => self.number(numbered),
        };
        match place.swizzle {
            Some(Swizzle { components, .. }) => {
                self.b.swizzle(value, &components[..self.b.part_count(place.ty) as usize])
            }
            None => value,
        }
    }

    pub(super) fn store(&mut self, place: &Place, value: Value) {
        match place.data {
            _ if place.swizzle.is_some() => {
                for index in 0..self.b.part_count(place.ty) {
                    let component = self.part(place.clone(), Index::Constant(index));
                    let scalar = self.b.part(value, index);
                    self.store(&component, scalar);
                }
            }
            Data::Memory(pointer) => self.b.store(pointer, value),
            Data::Stored(stored) => {
                self.if_in_range(stored, Type::VOID, |this| {
                    this.store_stored(stored, value);
                    this.b.void()
                });
            }
            Data::Ports(ported) => self.write_ports(ported, place, value),
            _ => unreachable!("only l-values are assigned to"),
        }
    }
}
