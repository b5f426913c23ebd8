//! Arithmetic on 4x4 matrices.

use std::ops::Mul;

pub(crate) type Vector = [f32; 4];

/// By columns.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(16))]
pub struct Matrix(pub [Vector; 4]);

/// Of the first three components.
fn dot(a: Vector, b: Vector) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], 0.0]
}

#[inline]
fn scaled([x, y, z, w]: Vector, factor: f32) -> Vector {
    [x * factor, y * factor, z * factor, w * factor]
}

/// The direction of the first three components, which is zero if they are.
pub(crate) fn direction([x, y, z, _]: Vector) -> Vector {
    let vector = [x, y, z, 0.0];
    scaled(vector, reciprocal_or_one(dot(vector, vector).sqrt()))
}

fn reciprocal_or_one(value: f32) -> f32 {
    if value == 0.0 { 1.0 } else { value.recip() }
}

impl Mul<Vector> for &Matrix {
    type Output = Vector;

    #[inline]
    fn mul(self, [x, y, z, w]: Vector) -> Vector {
        let [a, b, c, d] = &self.0;
        let row = |index: usize| a[index] * x + b[index] * y + c[index] * z + d[index] * w;
        [row(0), row(1), row(2), row(3)]
    }
}

impl Mul for &Matrix {
    type Output = Matrix;

    #[inline]
    fn mul(self, other: Self) -> Matrix {
        Matrix([self * other.0[0], self * other.0[1], self * other.0[2], self * other.0[3]])
    }
}

impl Matrix {
    pub(crate) const IDENTITY: Self =
        Self([[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]]);

    #[inline]
    pub(crate) fn translate(&mut self, [x, y, z]: [f32; 3]) {
        self.0[3] = &*self * [x, y, z, 1.0];
    }

    #[inline]
    pub(crate) fn scale(&mut self, factors: [f32; 3]) {
        for (column, factor) in self.0.iter_mut().zip(factors) {
            *column = scaled(*column, factor);
        }
    }

    /// An axis of no length turns nothing.
    pub(crate) fn rotate(&mut self, degrees: f32, [x, y, z]: [f32; 3]) {
        if [x, y, z] == [0.0; 3] {
            return;
        }
        let ([x, y, z, _], (sin, cos)) = (direction([x, y, z, 0.0]), degrees.to_radians().sin_cos());
        let rest = 1.0 - cos;
        let turned = [
            &*self * [x * x * rest + cos, y * x * rest + z * sin, x * z * rest - y * sin, 0.0],
            &*self * [x * y * rest - z * sin, y * y * rest + cos, y * z * rest + x * sin, 0.0],
            &*self * [x * z * rest + y * sin, y * z * rest - x * sin, z * z * rest + cos, 0.0],
        ];
        self.0[..3].copy_from_slice(&turned);
    }

    pub(crate) fn frustum([left, right, bottom, top, near, far]: [f32; 6]) -> Self {
        let (width, height, depth) = (right - left, top - bottom, far - near);
        Self([
            [2.0 * near / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / height, 0.0, 0.0],
            [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
            [0.0, 0.0, -2.0 * far * near / depth, 0.0],
        ])
    }

    pub(crate) fn ortho([left, right, bottom, top, near, far]: [f32; 6]) -> Self {
        let (width, height, depth) = (right - left, top - bottom, far - near);
        Self([
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [0.0, 0.0, -2.0 / depth, 0.0],
            [-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0],
        ])
    }

    /// The inverse transpose of the upper left 3x3. With `rescale`, it also undoes a uniform scale.
    pub(crate) fn for_normals(&self, rescale: bool) -> [Vector; 3] {
        let [a, b, c, _] = self.0;
        let cofactors = [cross(b, c), cross(c, a), cross(a, b)];
        let determinant = dot(a, cofactors[0]);
        let divisor = if rescale { dot(cofactors[2], cofactors[2]).sqrt().copysign(determinant) } else { determinant };
        let factor = reciprocal_or_one(divisor);
        [scaled(cofactors[0], factor), scaled(cofactors[1], factor), scaled(cofactors[2], factor)]
    }

    /// The plane that holds the images of the points of `plane`: its product with the inverse, by Cramer's rule.
    pub(crate) fn transform_plane(&self, plane: Vector) -> Vector {
        let factor = reciprocal_or_one(self.determinant());
        std::array::from_fn(|row| {
            let mut replaced = *self;
            replaced.0.iter_mut().zip(plane).for_each(|(column, value)| column[row] = value);
            replaced.determinant() * factor
        })
    }

    fn determinant(&self) -> f32 {
        let [a, b, c, d] = self.0;
        let minor = |first, second, third| dot(first, cross(second, third));
        d[3] * minor(a, b, c) - c[3] * minor(a, b, d) + b[3] * minor(a, c, d) - a[3] * minor(b, c, d)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_transformed_plane_gives_each_point_the_distance_that_it_had() {
        let mut matrix = Matrix::frustum([-1.0, 2.0, -3.0, 1.0, 1.0, 9.0]);
        matrix.rotate(40.0, [1.0, 2.0, 3.0]);
        matrix.translate([4.0, -5.0, 6.0]);
        let (plane, point) = ([1.0, -2.0, 3.0, 4.0], [0.5, 2.0, -1.0, 1.0]);
        let distance = |plane: Vector, point: Vector| dot(plane, point) + plane[3] * point[3];
        assert!((distance(matrix.transform_plane(plane), &matrix * point) - distance(plane, point)).abs() < 1e-3);
    }

    #[test]
    fn normals_shrink_where_the_model_grows_unless_they_are_rescaled() {
        let mut matrix = Matrix::IDENTITY;
        matrix.scale([-4.0; 3]);
        assert_eq!([false, true].map(|rescale| matrix.for_normals(rescale)[1][1]), [-0.25, -1.0]);
    }
}
