//! Taking values apart and putting them together.

use glesvk_glsl::{Numeric, Type};
use naga::{Expression, SwizzleComponent};

use super::types::vector_size;
use super::{Builder, Pointer, Value, is_vector};

impl Builder<'_> {
    /// An element, field, column or component. A scalar is its own only part.
    pub fn part(&mut self, value: Value, index: u32) -> Value {
        if self.part_count(value.ty) == 0 {
            return value;
        }
        let ty = self.part_type(value.ty, index);
        match *self.body.expression(value.expr) {
            Expression::Compose { ref components, .. } => Value { expr: components[index as usize], ty },
            Expression::Splat { value, .. } => Value { expr: value, ty },
            _ => self.value(ty, Expression::AccessIndex { base: value.expr, index }),
        }
    }

    /// The first `N` components of a vector.
    pub fn components<const N: usize>(&mut self, vector: Value) -> [Value; N] {
        std::array::from_fn(|index| self.part(vector, index as u32))
    }

    /// A component of a vector, chosen at run time. The index is clamped.
    pub fn dynamic_component(&mut self, vector: Value, index: Value) -> Value {
        self.value(self.part_type(vector.ty, 0), Expression::Access { base: vector.expr, index: index.expr })
    }

    pub fn part_pointer(&mut self, pointer: Pointer, index: u32) -> Pointer {
        let expr = self.untyped(Expression::AccessIndex { base: pointer.expr, index });
        Pointer { expr, ty: self.part_type(pointer.ty, index) }
    }

    /// An element, column or component, chosen at run time. Unless it is in a buffer, the index is clamped.
    pub fn dynamic_part_pointer(&mut self, pointer: Pointer, index: Value) -> Pointer {
        let expr = self.untyped(Expression::Access { base: pointer.expr, index: index.expr });
        Pointer { expr, ty: self.part_type(pointer.ty, 0) }
    }

    pub fn swizzle(&mut self, vector: Value, components: &[u8]) -> Value {
        use SwizzleComponent::{W, X, Y, Z};
        let shape = vector.shape();
        if components.iter().copied().eq(0..shape.rows) {
            return vector;
        }
        if let &[only] = components {
            return self.part(vector, only.into());
        }
        let pattern = std::array::from_fn(|index| components.get(index).map_or(X, |&c| [X, Y, Z, W][usize::from(c)]));
        let size = components.len() as u8;
        let swizzle = Expression::Swizzle { size: vector_size(size), vector: vector.expr, pattern };
        self.value(Type::vector(shape.kind, size), swizzle)
    }

    /// `count` components of a vector, from `first` on.
    pub fn slice(&mut self, vector: Value, first: u8, count: u8) -> Value {
        self.swizzle(vector, &[0, 1, 2, 3][first.into()..][..count.into()])
    }

    /// Repeats a scalar to make a vector of `size`. Leaves a vector as it is.
    pub fn widen(&mut self, value: Value, size: u8) -> Value {
        let shape = value.shape();
        if shape.is_vector() || size == 1 {
            return value;
        }
        self.value(Type::vector(shape.kind, size), Expression::Splat { size: vector_size(size), value: value.expr })
    }

    /// A vector of these scalars, or the scalar if there is only one.
    pub fn vector(&mut self, scalars: &[Value]) -> Value {
        if let &[only] = scalars {
            return only;
        }
        match self.as_swizzle(scalars) {
            Some((source, components)) => self.swizzle(source, &components[..scalars.len()]),
            None => self.compose(Type::vector(scalars[0].shape().kind, scalars.len() as u8), scalars),
        }
    }

    /// If all the scalars were taken from one vector: that vector, and where they were in it.
    fn as_swizzle(&self, scalars: &[Value]) -> Option<(Value, [u8; 4])> {
        let mut source = None;
        let mut components = [0; 4];
        for (scalar, component) in scalars.iter().zip(&mut components) {
            match *self.body.expression(scalar.expr) {
                Expression::AccessIndex { base, index } if *source.get_or_insert(base) == base => {
                    *component = index as u8;
                }
                _ => return None,
            }
        }
        let expr = source?;
        let ty = self.body.value_type(expr)?;
        is_vector(ty).then_some((Value { expr, ty }, components))
    }

    /// A value from exactly its parts.
    pub fn compose(&mut self, ty: Type, parts: &[Value]) -> Value {
        let compose = self.composite(ty, parts.iter().map(|part| part.expr).collect());
        self.value(ty, compose)
    }

    /// A value whose parts `part` makes from their indices.
    pub fn assemble(&mut self, ty: Type, mut part: impl FnMut(&mut Self, u32) -> Value) -> Value {
        let parts: Vec<Value> = (0..self.part_count(ty)).map(|index| part(self, index)).collect();
        if is_vector(ty) { self.vector(&parts) } else { self.compose(ty, &parts) }
    }

    /// Appends the scalars of a value: elements, then fields, then columns, then rows.
    pub fn flatten(&mut self, value: Value, scalars: &mut Vec<Value>) {
        let count = self.part_count(value.ty);
        if count == 0 {
            scalars.push(value);
        }
        for index in 0..count {
            let part = self.part(value, index);
            self.flatten(part, scalars);
        }
    }

    /// The reverse of [`Self::flatten`]. `next` is told the type of each scalar in turn.
    pub fn unflatten(&mut self, ty: Type, next: &mut dyn FnMut(&mut Self, Numeric) -> Value) -> Value {
        match ty.numeric() {
            Some(shape) if shape.is_scalar() => next(self, shape),
            _ => self.assemble(ty, |b, index| b.unflatten(b.part_type(ty, index), next)),
        }
    }
}
