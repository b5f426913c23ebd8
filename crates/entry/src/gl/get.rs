//! `glGet*v` and `glGetString`.

use glesvk_gles::commands::get::Scalar;
use glesvk_gles::{Context, FromGl, GlResult};

use crate::pointers::write_all;

macro_rules! state_shims {
    ($($name:ident: $ty:ty = $convert:expr;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, pname: u32, data: *mut $ty) -> GlResult {
            let values = cx.query_state(pname)?;
            // SAFETY: the caller vouched for room for as many values as `pname` has.
            unsafe { write_all(data, values.into_iter().map($convert)) };
            Ok(())
        }
    )+};
}

macro_rules! indexed_state_shims {
    ($($name:ident: $ty:ty = $convert:expr;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, target: u32, index: u32, data: *mut $ty) -> GlResult {
            let values = cx.query_indexed_state(target, index)?;
            // SAFETY: the caller vouched for room for as many values as `target` has.
            unsafe { write_all(data, values.into_iter().map($convert)) };
            Ok(())
        }
    )+};
}

state_shims! {
    get_booleanv: u8 = |value| value.to_bool().into();
    get_floatv: f32 = Scalar::to_f32;
    get_integerv: i32 = Scalar::to_i32;
    get_integer64v: i64 = Scalar::to_i64;
}

indexed_state_shims! {
    get_integeri_v: i32 = Scalar::to_i32;
    get_integer64i_v: i64 = Scalar::to_i64;
}

pub fn get_string(cx: &mut Context, name: u32) -> GlResult<*const u8> {
    Ok(cx.string(FromGl::from_gl(name, "name")?).as_ptr().cast())
}

pub fn get_stringi(cx: &mut Context, name: u32, index: u32) -> GlResult<*const u8> {
    Ok(cx.indexed_string(FromGl::from_gl(name, "name")?, index)?.as_ptr().cast())
}
