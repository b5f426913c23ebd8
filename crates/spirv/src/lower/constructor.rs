//! Constructors.

use glesvk_glsl::{Numeric, ScalarKind, Type};

use crate::build::{Builder, Value};

pub fn construct(b: &mut Builder, ty: Type, arguments: &[Value]) -> Value {
    let Some(shape) = ty.numeric() else { return b.compose(ty, arguments) };
    match *arguments {
        [only] if only.ty == ty => only,
        [only] if only.shape().is_scalar() => {
            let scalar = b.convert(only, shape.kind);
            if shape.is_matrix() { diagonal(b, shape, scalar) } else { b.widen(scalar, shape.rows) }
        }
        [only] if only.shape().is_matrix() && shape.is_matrix() => resize(b, shape, only),
        _ => in_order(b, shape, arguments),
    }
}

fn diagonal(b: &mut Builder, shape: Numeric, scalar: Value) -> Value {
    let zero = b.float(0.0);
    matrix(b, shape, |_, column, row| if column == row { scalar } else { zero })
}

/// What the source lacks comes from the identity matrix.
fn resize(b: &mut Builder, shape: Numeric, source: Value) -> Value {
    let Numeric { columns, rows, .. } = source.shape();
    let columns: Vec<Value> = (0..columns).map(|column| b.part(source, column.into())).collect();
    matrix(b, shape, |b, column, row| match columns.get(column as usize) {
        Some(&column) if row < rows.into() => b.part(column, row),
        _ => b.number(ScalarKind::Float, (column == row).into()),
    })
}

fn matrix(b: &mut Builder, shape: Numeric, mut element: impl FnMut(&mut Builder, u32, u32) -> Value) -> Value {
    let column_type = Type::vector(shape.kind, shape.rows);
    b.assemble(shape.into(), |b, column| b.assemble(column_type, |b, row| element(b, column, row)))
}

fn in_order(b: &mut Builder, shape: Numeric, arguments: &[Value]) -> Value {
    let mut scalars = Vec::with_capacity(shape.components() as usize);
    for &argument in arguments {
        // Whole vectors convert in one instruction. Matrices cannot, and are left to the scalars below.
        let argument = if argument.shape().is_matrix() { argument } else { b.convert(argument, shape.kind) };
        b.flatten(argument, &mut scalars);
    }
    let mut scalars = scalars.into_iter();
    b.unflatten(shape.into(), &mut |b, _| b.convert(scalars.next().expect("enough components"), shape.kind))
}
