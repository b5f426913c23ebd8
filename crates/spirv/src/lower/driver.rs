//! The parts of GL that are computed from the push constants.

use glesvk_glsl::{Precision, Type};
use naga::{BinaryOperator, DerivativeAxis, DerivativeControl, Expression};

use super::Lowering;
use crate::PushConstant;
use crate::build::{Builder, Value};

impl Lowering<'_> {
    pub(super) fn has_bit(&mut self, mask: PushConstant, bit: u32) -> Value {
        let (mask, bit) = (self.b.push_constant(mask), self.b.uint(1 << bit));
        let masked = self.b.binary(BinaryOperator::And, mask, bit);
        self.b.binary(BinaryOperator::Equal, masked, bit)
    }

    /// Applies one of the two transforms to the x and y of `point`.
    pub(super) fn transform(&mut self, transform: PushConstant, point: Value) -> Value {
        let matrix = self.b.push_constant(transform);
        let [x, y] = self.b.components(point);
        let [along_x, along_y] = [([0, 2], x), ([1, 3], y)].map(|(column, factor)| {
            let column = self.b.swizzle(matrix, &column);
            self.b.multiply(column, factor)
        });
        self.b.add(along_x, along_y)
    }

    /// Takes a direction from GL's window to the image. The transform is orthogonal, so its transpose undoes it.
    pub(super) fn in_image(&mut self, direction: Value) -> Value {
        let matrix = self.b.push_constant(PushConstant::WindowTransform);
        let [x, y] = self.b.components(direction);
        let [along_x, along_y] = [(0, x), (2, y)].map(|(first, factor)| {
            let row = self.b.slice(matrix, first, 2);
            self.b.multiply(row, factor)
        });
        self.b.add(along_x, along_y)
    }

    /// Takes a position within a pixel or a point to GL's window axes, measured from the centre.
    pub(super) fn about_centre(&mut self, position: Value) -> Value {
        let half = self.b.float(0.5);
        let from_centre = self.b.subtract(position, half);
        self.transform(PushConstant::WindowTransform, from_centre)
    }

    /// The value of `gl_DepthRange`, whose structure is `ty`.
    pub(super) fn depth_range(&mut self, ty: Type) -> Value {
        let range = self.b.push_constant(PushConstant::DepthRange);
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
        let matrix = self.b.push_constant(PushConstant::WindowTransform);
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
