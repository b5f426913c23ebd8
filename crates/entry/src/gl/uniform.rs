//! `glUniform*` and `glGetUniform*v`.

use glesvk_gles::objects::program::UniformScalar;
use glesvk_gles::{ClientPointer, Context, GlResult, Name, require};

use crate::pointers::write_all;

macro_rules! scalar_shims {
    ($($name:ident($($component:ident),+): $ty:ty;)+) => {$(
        #[inline]
        pub fn $name(cx: &mut Context, location: i32, $($component: $ty),+) -> GlResult {
            cx.set_uniform(location, [$($component),+])
        }
    )+};
}

macro_rules! vector_shims {
    ($($name:ident: $ty:ty, $rows:literal;)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, location: i32, count: i32, values: *const $ty) -> GlResult {
            // SAFETY: the caller vouched for `count` vectors.
            let values = unsafe { ClientPointer::new(values.cast()) };
            cx.set_uniforms::<$ty, 1, $rows>(location, count, false, values)
        }
    )+};
}

macro_rules! matrix_shims {
    ($($name:ident: $columns:literal, $rows:literal;)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, location: i32, count: i32, transpose: u8, values: *const f32) -> GlResult {
            // SAFETY: the caller vouched for `count` matrices.
            let values = unsafe { ClientPointer::new(values.cast()) };
            cx.set_uniforms::<f32, $columns, $rows>(location, count, transpose != 0, values)
        }
    )+};
}

macro_rules! getter_shims {
    ($($name:ident: $ty:ty;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, program: u32, location: i32, params: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for room for the whole value.
            unsafe { get_uniform(cx, program, location, i32::MAX, params) }
        }
    )+};
}

macro_rules! bounded_getter_shims {
    ($($name:ident: $ty:ty;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, program: u32, location: i32, size: i32, params: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for `size` bytes.
            unsafe { get_uniform(cx, program, location, size, params) }
        }
    )+};
}

scalar_shims! {
    uniform_1f(x): f32;
    uniform_2f(x, y): f32;
    uniform_3f(x, y, z): f32;
    uniform_4f(x, y, z, w): f32;
    uniform_1i(x): i32;
    uniform_2i(x, y): i32;
    uniform_3i(x, y, z): i32;
    uniform_4i(x, y, z, w): i32;
    uniform_1ui(x): u32;
    uniform_2ui(x, y): u32;
    uniform_3ui(x, y, z): u32;
    uniform_4ui(x, y, z, w): u32;
}

vector_shims! {
    uniform_1fv: f32, 1;
    uniform_2fv: f32, 2;
    uniform_3fv: f32, 3;
    uniform_4fv: f32, 4;
    uniform_1iv: i32, 1;
    uniform_2iv: i32, 2;
    uniform_3iv: i32, 3;
    uniform_4iv: i32, 4;
    uniform_1uiv: u32, 1;
    uniform_2uiv: u32, 2;
    uniform_3uiv: u32, 3;
    uniform_4uiv: u32, 4;
}

matrix_shims! {
    uniform_matrix_2fv: 2, 2;
    uniform_matrix_2x3fv: 2, 3;
    uniform_matrix_2x4fv: 2, 4;
    uniform_matrix_3x2fv: 3, 2;
    uniform_matrix_3fv: 3, 3;
    uniform_matrix_3x4fv: 3, 4;
    uniform_matrix_4x2fv: 4, 2;
    uniform_matrix_4x3fv: 4, 3;
    uniform_matrix_4fv: 4, 4;
}

getter_shims! {
    get_uniformfv: f32;
    get_uniformiv: i32;
    get_uniformuiv: u32;
}

bounded_getter_shims! {
    getn_uniformfv: f32;
    getn_uniformiv: i32;
    getn_uniformuiv: u32;
}

unsafe fn get_uniform<T: UniformScalar>(
    cx: &Context,
    program: u32,
    location: i32,
    size: i32,
    params: *mut T,
) -> GlResult {
    let values = cx.uniform_values::<T>(Name(program), location)?;
    let needed = size_of_val(values.as_slice()) as i32;
    require!(needed <= size, InvalidOperation, "bufSize is {size}, and the uniform takes {needed} bytes");
    // SAFETY: the values fit in the bytes that the caller vouched for.
    unsafe { write_all(params, values) };
    Ok(())
}
