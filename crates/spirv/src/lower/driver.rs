//! The parts of GL that are computed from the push constants.

use glesvk_glsl::{Precision, Type};
use naga::{BinaryOperator, DerivativeAxis, DerivativeControl, Expression};

use super::Lowering;
use crate::PushConstant;
use crate::build::{Builder, Value};

impl Lowering<'_> {
    pub(super) fn push_constant(&mut self, constant: PushConstant) -> Value {
        let global = *self.push_constants.get_or_insert_with(|| {
            let members = PushConstant::ALL.map(|constant| (constant.shape().into(), constant.offset()));
            self.b.push_constants(&members, PushConstant::BLOCK_SIZE)
        });
        self.b.load_member(global, constant as u32, constant.shape().into())
    }

    /// Applies one of the two transforms to the x and y of `point`.
    pub(super) fn transform(&mut self, transform: PushConstant, point: Value) -> Value {
        let matrix = self.push_constant(transform);
        let [x, y] = self.b.components(point);
        let [along_x, along_y] = [([0, 2], x), ([1, 3], y)].map(|(column, factor)| {
            let column = self.b.swizzle(matrix, &column);
            self.b.multiply(column, factor)
        });
        self.b.add(along_x, along_y)
    }

    /// The value of `gl_DepthRange`, whose structure is `ty`.
    pub(super) fn depth_range(&mut self, ty: Type) -> Value {
        let range = self.push_constant(PushConstant::DepthRange);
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
        let matrix = self.push_constant(PushConstant::WindowTransform);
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
