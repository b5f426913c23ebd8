//! `glProgramUniform*`.

use glesvk_gles::{ClientPointer, Context, GlResult, Name};

macro_rules! scalar_shims {
    ($($name:ident($($component:ident),+): $ty:ty;)+) => {$(
        pub fn $name(cx: &mut Context, program: u32, location: i32, $($component: $ty),+) -> GlResult {
            cx.set_uniform_of(Name(program), |cx| cx.set_uniform(location, [$($component),+]))
        }
    )+};
}

macro_rules! vector_shims {
    ($($name:ident: $ty:ty, $rows:literal;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, program: u32, location: i32, count: i32, values: *const $ty) -> GlResult {
            // SAFETY: the caller vouched for `count` vectors.
            let values = unsafe { ClientPointer::new(values.cast()) };
            cx.set_uniform_of(Name(program), |cx| cx.set_uniforms::<$ty, 1, $rows>(location, count, false, values))
        }
    )+};
}

macro_rules! matrix_shims {
    ($($name:ident: $columns:literal, $rows:literal;)+) => {$(
        pub unsafe fn $name(
            cx: &mut Context,
            program: u32,
            location: i32,
            count: i32,
            transpose: u8,
            values: *const f32,
        ) -> GlResult {
            // SAFETY: the caller vouched for `count` matrices.
            let values = unsafe { ClientPointer::new(values.cast()) };
            let set = |cx: &mut Context| cx.set_uniforms::<f32, $columns, $rows>(location, count, transpose != 0, values);
            cx.set_uniform_of(Name(program), set)
        }
    )+};
}

scalar_shims! {
    program_uniform_1f(x): f32;
    program_uniform_2f(x, y): f32;
    program_uniform_3f(x, y, z): f32;
    program_uniform_4f(x, y, z, w): f32;
    program_uniform_1i(x): i32;
    program_uniform_2i(x, y): i32;
    program_uniform_3i(x, y, z): i32;
    program_uniform_4i(x, y, z, w): i32;
    program_uniform_1ui(x): u32;
    program_uniform_2ui(x, y): u32;
    program_uniform_3ui(x, y, z): u32;
    program_uniform_4ui(x, y, z, w): u32;
}

vector_shims! {
    program_uniform_1fv: f32, 1;
    program_uniform_2fv: f32, 2;
    program_uniform_3fv: f32, 3;
    program_uniform_4fv: f32, 4;
    program_uniform_1iv: i32, 1;
    program_uniform_2iv: i32, 2;
    program_uniform_3iv: i32, 3;
    program_uniform_4iv: i32, 4;
    program_uniform_1uiv: u32, 1;
    program_uniform_2uiv: u32, 2;
    program_uniform_3uiv: u32, 3;
    program_uniform_4uiv: u32, 4;
}

matrix_shims! {
    program_uniform_matrix_2fv: 2, 2;
    program_uniform_matrix_2x3fv: 2, 3;
    program_uniform_matrix_2x4fv: 2, 4;
    program_uniform_matrix_3x2fv: 3, 2;
    program_uniform_matrix_3fv: 3, 3;
    program_uniform_matrix_3x4fv: 3, 4;
    program_uniform_matrix_4x2fv: 4, 2;
    program_uniform_matrix_4x3fv: 4, 3;
    program_uniform_matrix_4fv: 4, 4;
}
