//! `glGet*v` and `glGetString`.

use glesvk_gles::commands::get::{Answer, Scalar};
use glesvk_gles::{Context, FromGl, GlResult};

/// The program's array for the result of a query, and the conversion to its type.
pub struct Output<T, Convert>(*mut T, Convert);

impl<T, Convert> Output<T, Convert> {
    /// `data` must be null, or have room for as many values as the query gives.
    pub unsafe fn new(data: *mut T, convert: Convert) -> Self {
        Self(data, convert)
    }
}

impl<T, Convert: Fn(Scalar) -> T> Answer for Output<T, Convert> {
    #[inline(always)]
    fn store(&self, index: usize, value: impl Into<Scalar>) {
        let Self(data, convert) = self;
        if !data.is_null() {
            // SAFETY: the caller of `new` vouched for the room.
            unsafe { data.add(index).write_unaligned(convert(value.into())) };
        }
    }
}

macro_rules! state_shims {
    ($($name:ident: $ty:ty = $convert:expr;)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, pname: u32, data: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for room for as many values as `pname` has.
            cx.query_state(pname, unsafe { Output::new(data, $convert) })
        }
    )+};
}

macro_rules! indexed_state_shims {
    ($($name:ident: $ty:ty = $convert:expr;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, target: u32, index: u32, data: *mut $ty) -> GlResult {
            // SAFETY: the caller vouched for room for as many values as `target` has.
            cx.query_indexed_state(target, index, unsafe { Output::new(data, $convert) })
        }
    )+};
}

state_shims! {
    get_booleanv: u8 = |value: Scalar| u8::from(value.to_bool());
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
