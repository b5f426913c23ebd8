//! The GL enumerants of GLSL's types.

use glesvk_glsl::{Dimension, ImageType, Numeric, SamplerType, ScalarKind, UniformType};
use glesvk_khronos::gl;

pub(super) fn numeric_to_gl(ty: Numeric) -> u32 {
    const MATRICES: [[u32; 3]; 3] = [
        [gl::FLOAT_MAT2, gl::FLOAT_MAT2x3, gl::FLOAT_MAT2x4],
        [gl::FLOAT_MAT3x2, gl::FLOAT_MAT3, gl::FLOAT_MAT3x4],
        [gl::FLOAT_MAT4x2, gl::FLOAT_MAT4x3, gl::FLOAT_MAT4],
    ];
    if ty.is_matrix() {
        return MATRICES[usize::from(ty.columns) - 2][usize::from(ty.rows) - 2];
    }
    let vectors = match ty.kind {
        ScalarKind::Bool => [gl::BOOL, gl::BOOL_VEC2, gl::BOOL_VEC3, gl::BOOL_VEC4],
        ScalarKind::Int => [gl::INT, gl::INT_VEC2, gl::INT_VEC3, gl::INT_VEC4],
        ScalarKind::Uint => [gl::UNSIGNED_INT, gl::UNSIGNED_INT_VEC2, gl::UNSIGNED_INT_VEC3, gl::UNSIGNED_INT_VEC4],
        ScalarKind::Float => [gl::FLOAT, gl::FLOAT_VEC2, gl::FLOAT_VEC3, gl::FLOAT_VEC4],
    };
    vectors[usize::from(ty.rows) - 1]
}

fn sampler_to_gl(ty: SamplerType) -> u32 {
    let names = match (ty.dimension, ty.shadow) {
        (Dimension::External, _) => return gl::SAMPLER_EXTERNAL_OES,
        (Dimension::Cube, true) => return gl::SAMPLER_CUBE_SHADOW,
        (Dimension::CubeArray, true) => return gl::SAMPLER_CUBE_MAP_ARRAY_SHADOW,
        (Dimension::D2Array, true) => return gl::SAMPLER_2D_ARRAY_SHADOW,
        (_, true) => return gl::SAMPLER_2D_SHADOW,
        (Dimension::D2, _) => [gl::SAMPLER_2D, gl::INT_SAMPLER_2D, gl::UNSIGNED_INT_SAMPLER_2D],
        (Dimension::D2Multisample, _) => {
            [gl::SAMPLER_2D_MULTISAMPLE, gl::INT_SAMPLER_2D_MULTISAMPLE, gl::UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE]
        }
        (Dimension::D2MultisampleArray, _) => [
            gl::SAMPLER_2D_MULTISAMPLE_ARRAY,
            gl::INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            gl::UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
        ],
        (Dimension::CubeArray, _) => {
            [gl::SAMPLER_CUBE_MAP_ARRAY, gl::INT_SAMPLER_CUBE_MAP_ARRAY, gl::UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY]
        }
        (Dimension::Buffer, _) => [gl::SAMPLER_BUFFER, gl::INT_SAMPLER_BUFFER, gl::UNSIGNED_INT_SAMPLER_BUFFER],
        (Dimension::D3, _) => [gl::SAMPLER_3D, gl::INT_SAMPLER_3D, gl::UNSIGNED_INT_SAMPLER_3D],
        (Dimension::Cube, _) => [gl::SAMPLER_CUBE, gl::INT_SAMPLER_CUBE, gl::UNSIGNED_INT_SAMPLER_CUBE],
        (Dimension::D2Array, _) => [gl::SAMPLER_2D_ARRAY, gl::INT_SAMPLER_2D_ARRAY, gl::UNSIGNED_INT_SAMPLER_2D_ARRAY],
    };
    of_kind(ty.kind, names)
}

fn image_to_gl(ty: ImageType) -> u32 {
    let names = match ty.dimension {
        Dimension::D3 => [gl::IMAGE_3D, gl::INT_IMAGE_3D, gl::UNSIGNED_INT_IMAGE_3D],
        Dimension::Cube => [gl::IMAGE_CUBE, gl::INT_IMAGE_CUBE, gl::UNSIGNED_INT_IMAGE_CUBE],
        Dimension::D2Array => [gl::IMAGE_2D_ARRAY, gl::INT_IMAGE_2D_ARRAY, gl::UNSIGNED_INT_IMAGE_2D_ARRAY],
        Dimension::CubeArray => {
            [gl::IMAGE_CUBE_MAP_ARRAY, gl::INT_IMAGE_CUBE_MAP_ARRAY, gl::UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY]
        }
        Dimension::Buffer => [gl::IMAGE_BUFFER, gl::INT_IMAGE_BUFFER, gl::UNSIGNED_INT_IMAGE_BUFFER],
        _ => [gl::IMAGE_2D, gl::INT_IMAGE_2D, gl::UNSIGNED_INT_IMAGE_2D],
    };
    of_kind(ty.kind, names)
}

fn of_kind(kind: ScalarKind, [float, int, uint]: [u32; 3]) -> u32 {
    match kind {
        ScalarKind::Int => int,
        ScalarKind::Uint => uint,
        ScalarKind::Float | ScalarKind::Bool => float,
    }
}

pub(super) fn uniform_type_to_gl(ty: UniformType) -> u32 {
    match ty {
        UniformType::Numeric(numeric) => numeric_to_gl(numeric),
        UniformType::Sampler(sampler) => sampler_to_gl(sampler),
        UniformType::Image(image) => image_to_gl(image),
        UniformType::AtomicCounter => gl::UNSIGNED_INT_ATOMIC_COUNTER,
    }
}
