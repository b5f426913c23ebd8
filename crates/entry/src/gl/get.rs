//! `glGet*v` and `glGetString`.

use glesvk_gles::commands::get::{Answer, Scalar};
use glesvk_gles::{Context, FromGl, GlResult};

/// The program's array for the result of a query.
pub struct Output<T>(*mut T);

impl<T> Output<T> {
    /// `data` must be null, or have room for as many values as the query gives.
    pub unsafe fn new(data: *mut T) -> Self {
        Self(data)
    }
}

macro_rules! answers {
    ($($ty:ty = |$value:ident| $converted:expr;)+) => {$(
        impl Answer for Output<$ty> {
            #[inline(always)]
            fn store(&self, index: usize, value: impl Into<Scalar>) {
                let $value: Scalar = value.into();
                if !self.0.is_null() {
                    // SAFETY: the caller of `new` vouched for the room.
                    unsafe { self.0.add(index).write_unaligned($converted) };
                }
            }
        }
    )+};
}

answers! {
    u8 = |value| value.to_bool().into();
    f32 = |value| value.to_f32();
    i32 = |value| value.to_i32();
    u32 = |value| value.to_i64() as u32;
    i64 = |value| value.to_i64();
}

macro_rules! state_shims {
    ($($name:ident: $ty:ty;)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, pname: u32, data: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for room for as many values as `pname` has.
            cx.query_state(pname, unsafe { Output::new(data) })
        }
    )+};
}

macro_rules! indexed_state_shims {
    ($($name:ident: $ty:ty;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, target: u32, index: u32, data: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for room for as many values as `target` has.
            cx.query_indexed_state(target, index, unsafe { Output::new(data) })
        }
    )+};
}

state_shims! {
    get_booleanv: u8;
    get_floatv: f32;
    get_integerv: i32;
    get_integer64v: i64;
}

indexed_state_shims! {
    get_booleani_v: u8;
    get_integeri_v: i32;
    get_integer64i_v: i64;
}

pub unsafe fn get_multisamplefv(cx: &mut Context, pname: u32, index: u32, position: *mut f32) -> GlResult {
    // SAFETY: the caller vouched for room for two values.
    unsafe { Output::new(position) }.many(cx.sample_position(pname, index)?);
    Ok(())
}

pub unsafe fn get_framebuffer_parameteriv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = cx.framebuffer_parameter(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for room for one value.
    unsafe { Output::new(params) }.one(value);
    Ok(())
}

pub unsafe fn get_tex_level_parameteriv(
    cx: &mut Context,
    target: u32,
    level: i32,
    pname: u32,
    params: *mut i32,
) -> GlResult {
    // SAFETY: the caller vouched for room for one value.
    unsafe { Output::new(params) }.one(cx.level_parameter(target, level, pname)?);
    Ok(())
}

pub unsafe fn get_tex_level_parameterfv(
    cx: &mut Context,
    target: u32,
    level: i32,
    pname: u32,
    params: *mut f32,
) -> GlResult {
    // SAFETY: the caller vouched for room for one value.
    unsafe { Output::new(params) }.one(cx.level_parameter(target, level, pname)?);
    Ok(())
}

pub fn get_string(cx: &mut Context, name: u32) -> GlResult<*const u8> {
    Ok(cx.string(FromGl::from_gl(name, "name")?).as_ptr().cast())
}

pub fn get_stringi(cx: &mut Context, name: u32, index: u32) -> GlResult<*const u8> {
    Ok(cx.indexed_string(FromGl::from_gl(name, "name")?, index)?.as_ptr().cast())
}
