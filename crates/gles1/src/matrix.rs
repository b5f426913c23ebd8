//! What ES 1.1 does with matrices. Degenerate ones are common, as for a flat shadow, and must not lead to NaN.

pub use glam::Mat4 as Matrix;
use glam::{Vec3A, Vec4};

pub(crate) type Vector = [f32; 4];

#[inline]
fn reciprocal_or_one(value: f32) -> f32 {
    if value == 0.0 { 1.0 } else { value.recip() }
}

/// The direction of the first three components, which is zero if they are.
pub(crate) fn direction([x, y, z, _]: Vector) -> Vector {
    Vec3A::new(x, y, z).normalize_or_zero().extend(0.0).into()
}

pub(crate) fn transformed(matrix: &Matrix, vector: Vector) -> Vector {
    (*matrix * Vec4::from(vector)).into()
}

/// The inverse transpose of the upper left 3x3. With `rescale`, it also undoes a uniform scale.
#[inline]
pub(crate) fn for_normals(matrix: &Matrix, rescale: bool) -> [Vector; 3] {
    let [a, b, c] = [matrix.x_axis, matrix.y_axis, matrix.z_axis].map(Vec3A::from_vec4);
    let cofactors = [b.cross(c), c.cross(a), a.cross(b)];
    let determinant = a.dot(cofactors[0]);
    let factor = reciprocal_or_one(if rescale { cofactors[2].length().copysign(determinant) } else { determinant });
    cofactors.map(|column| (column * factor).extend(0.0).into())
}

/// The plane that holds the images of the points of `plane`. A singular matrix leaves it as it is.
pub(crate) fn transformed_plane(matrix: &Matrix, plane: Vector) -> Vector {
    if matrix.determinant() == 0.0 { plane } else { transformed(&matrix.inverse().transpose(), plane) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normals_shrink_where_the_model_grows_unless_they_are_rescaled() {
        let matrix = Matrix::from_scale([-4.0; 3].into());
        assert_eq!([false, true].map(|rescale| for_normals(&matrix, rescale)[1][1]), [-0.25, -1.0]);
    }

    #[test]
    fn a_flattened_model_keeps_the_normal_of_its_plane() {
        let matrix = Matrix::from_scale([1.0, 1.0, 0.0].into());
        assert_eq!(for_normals(&matrix, false), [[0.0; 4], [0.0; 4], [0.0, 0.0, 1.0, 0.0]]);
    }
}
