//! The push constants, and the parts of GL that are computed from them.

use glesvk_glsl::{Precision, ScalarKind, Type};
use naga::{BinaryOperator, DerivativeAxis, DerivativeControl, Expression, StructMember, TypeInner};

use super::Lowering;
use crate::build::{Builder, Pointer, Value};

/// The members of the push constant block, which both stages share.
#[derive(Clone, Copy)]
pub enum DriverConstant {
    /// The rows of the 2 by 2 matrix that takes GL's clip coordinates to the image's.
    ClipTransform,
    /// Likewise from the image's pixels to GL's window coordinates. It only flips and turns by right angles.
    WindowTransform,
    /// Added after `WindowTransform`.
    WindowOffset,
    /// Near and far.
    DepthRange,
    /// For each capture buffer, the word at which the draw starts writing.
    CaptureOffsets,
    /// The index of the first vertex of the draw.
    CaptureFirst,
    /// How many vertices of each instance are captured.
    CaptureVertices,
}

/// The byte offset and the type of each [`DriverConstant`].
const LAYOUT: [(u32, Type); 7] = [
    (0, Type::vector(ScalarKind::Float, 4)),
    (16, Type::vector(ScalarKind::Float, 4)),
    (32, Type::vector(ScalarKind::Float, 2)),
    (40, Type::vector(ScalarKind::Float, 2)),
    (48, Type::vector(ScalarKind::Uint, 4)),
    (64, Type::UINT),
    (68, Type::UINT),
];
const SIZE: u32 = 80;

impl Lowering<'_> {
    pub(super) fn driver_constant(&mut self, constant: DriverConstant) -> Value {
        let global = *self.driver_constants.get_or_insert_with(|| {
            let members = LAYOUT.map(|(offset, ty)| StructMember { offset, ..self.b.member(ty) }).into();
            let ty = self.b.intern(TypeInner::Struct { members, span: SIZE });
            self.b.push_constants(ty)
        });
        let base = self.b.untyped(Expression::GlobalVariable(global));
        let expr = self.b.untyped(Expression::AccessIndex { base, index: constant as u32 });
        self.b.load(Pointer { expr, ty: LAYOUT[constant as usize].1 })
    }

    /// Applies one of the two transforms to the x and y of `point`.
    pub(super) fn transform(&mut self, transform: DriverConstant, point: Value) -> Value {
        let matrix = self.driver_constant(transform);
        let [x, y] = self.b.components(point);
        let [along_x, along_y] = [([0, 2], x), ([1, 3], y)].map(|(column, factor)| {
            let column = self.b.swizzle(matrix, &column);
            self.b.multiply(column, factor)
        });
        self.b.add(along_x, along_y)
    }

    /// The value of `gl_DepthRange`, whose structure is `ty`.
    pub(super) fn depth_range(&mut self, ty: Type) -> Value {
        let range = self.driver_constant(DriverConstant::DepthRange);
        let [near, far] = self.b.components(range);
        let difference = self.b.subtract(far, near);
        self.b.compose(ty, &[near, far, difference])
    }

    /// The derivative along one of GL's window axes, which is one of the image's axes, perhaps reversed.
    pub(super) fn window_derivative(
        &mut self,
        axis: DerivativeAxis,
        value: Value,
        precision: Option<Precision>,
    ) -> Value {
        let matrix = self.driver_constant(DriverConstant::WindowTransform);
        let row = if axis == DerivativeAxis::X { 0 } else { 2 };
        self.b.at(precision, |b| {
            let (from_x, from_y) = (b.part(matrix, row), b.part(matrix, row + 1));
            let (along_x, along_y) = (derivative(b, DerivativeAxis::X, value), derivative(b, DerivativeAxis::Y, value));
            // A selection, because multiplying the other axis by zero would let its infinities through as NaN.
            let zero = b.float(0.0);
            let is_along_x = b.binary(BinaryOperator::Equal, from_y, zero);
            let chosen = b.select(is_along_x, along_x, along_y);
            let sign = b.add(from_x, from_y);
            b.multiply(chosen, sign)
        })
    }
}

/// Along an axis of the image.
pub fn derivative(b: &mut Builder, axis: DerivativeAxis, value: Value) -> Value {
    b.value(value.ty, Expression::Derivative { axis, ctrl: DerivativeControl::None, expr: value.expr })
}
