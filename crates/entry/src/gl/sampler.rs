//! Sampler names, and the parameters of textures and samplers.

use glesvk_gles::base::parameter::ParameterValue;
use glesvk_gles::{Context, FromGl, GlResult, Name};
use glesvk_khronos::gl;

use crate::pointers;

pub unsafe fn gen_samplers(cx: &mut Context, count: i32, samplers: *mut u32) -> GlResult {
    // SAFETY: the caller gives room for `count` names.
    cx.gen_samplers(unsafe { pointers::names_mut(samplers, count) }?)
}

pub unsafe fn delete_samplers(cx: &mut Context, count: i32, samplers: *const u32) -> GlResult {
    // SAFETY: the caller gives `count` names.
    cx.delete_samplers(unsafe { pointers::names(samplers, count) }?)
}

/// How one suffix of the vector commands passes values.
struct Passing<T> {
    scalar: fn(ParameterValue) -> T,
    color_to_bits: fn(T) -> u32,
    color_from_bits: fn(u32) -> T,
}

const FLOATS: Passing<f32> =
    Passing { scalar: ParameterValue::to_float, color_to_bits: f32::to_bits, color_from_bits: f32::from_bits };

/// Plain integers stand for colours from -1 to 1.
const NORMALIZED: Passing<i32> = Passing {
    scalar: ParameterValue::to_int,
    color_to_bits: |value| (value as f32 / i32::MAX as f32).to_bits(),
    color_from_bits: |bits| (f64::from(f32::from_bits(bits)) * f64::from(i32::MAX)).round() as i32,
};

const SIGNED: Passing<i32> =
    Passing { scalar: ParameterValue::to_int, color_to_bits: i32::cast_unsigned, color_from_bits: u32::cast_signed };

const UNSIGNED: Passing<u32> =
    Passing { scalar: |value| value.to_int() as u32, color_to_bits: |value| value, color_from_bits: |bits| bits };

impl<T: Copy + Into<ParameterValue>> Passing<T> {
    unsafe fn read(&self, pname: u32, params: *const T) -> GlResult<ParameterValue> {
        // SAFETY: the caller gives four values for the border colour, and one for any other parameter.
        unsafe {
            if pname == gl::TEXTURE_BORDER_COLOR_OES {
                pointers::array(params, "params").map(|color| ParameterValue::Color(color.map(self.color_to_bits)))
            } else {
                pointers::array(params, "params").map(|[value]| value.into())
            }
        }
    }

    unsafe fn write(&self, params: *mut T, value: ParameterValue) {
        // SAFETY: the caller gives room for the parameter's values.
        unsafe {
            match value {
                ParameterValue::Color(bits) => pointers::write(params.cast(), bits.map(self.color_from_bits)),
                _ => pointers::write(params, (self.scalar)(value)),
            }
        }
    }
}

pub fn tex_parameterf(cx: &mut Context, target: u32, pname: u32, param: f32) -> GlResult {
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, param.into())
}

pub fn tex_parameteri(cx: &mut Context, target: u32, pname: u32, param: i32) -> GlResult {
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, param.into())
}

pub fn sampler_parameterf(cx: &mut Context, sampler: u32, pname: u32, param: f32) -> GlResult {
    cx.sampler_parameter(Name(sampler), pname, param.into())
}

pub fn sampler_parameteri(cx: &mut Context, sampler: u32, pname: u32, param: i32) -> GlResult {
    cx.sampler_parameter(Name(sampler), pname, param.into())
}

// In both, `object` is a texture target or a sampler's name.
macro_rules! setter_shims {
    ($($name:ident: $ty:ty = $method:ident, $passing:ident;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, object: u32, pname: u32, params: *const $ty) -> GlResult {
            // SAFETY: the program passes as many values as `pname` has.
            cx.$method(FromGl::from_gl(object, "target")?, pname, unsafe { $passing.read(pname, params) }?)
        }
    )+};
}

macro_rules! getter_shims {
    ($($name:ident: $ty:ty = $method:ident, $passing:ident;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, object: u32, pname: u32, params: *mut $ty) -> GlResult {
            let value = cx.$method(FromGl::from_gl(object, "target")?, pname)?;
            // SAFETY: the program passes room for as many values as `pname` has.
            unsafe { $passing.write(params, value) };
            Ok(())
        }
    )+};
}

setter_shims! {
    tex_parameterfv: f32 = tex_parameter, FLOATS;
    tex_parameteriv: i32 = tex_parameter, NORMALIZED;
    tex_parameter_iiv: i32 = tex_parameter, SIGNED;
    tex_parameter_iuiv: u32 = tex_parameter, UNSIGNED;
    sampler_parameterfv: f32 = sampler_parameter, FLOATS;
    sampler_parameteriv: i32 = sampler_parameter, NORMALIZED;
    sampler_parameter_iiv: i32 = sampler_parameter, SIGNED;
    sampler_parameter_iuiv: u32 = sampler_parameter, UNSIGNED;
}

getter_shims! {
    get_tex_parameterfv: f32 = get_tex_parameter, FLOATS;
    get_tex_parameteriv: i32 = get_tex_parameter, NORMALIZED;
    get_tex_parameter_iiv: i32 = get_tex_parameter, SIGNED;
    get_tex_parameter_iuiv: u32 = get_tex_parameter, UNSIGNED;
    get_sampler_parameterfv: f32 = get_sampler_parameter, FLOATS;
    get_sampler_parameteriv: i32 = get_sampler_parameter, NORMALIZED;
    get_sampler_parameter_iiv: i32 = get_sampler_parameter, SIGNED;
    get_sampler_parameter_iuiv: u32 = get_sampler_parameter, UNSIGNED;
}
