//! Sampler names, and the parameters of textures and samplers.

use glesvk_gles::texture::ParameterValue;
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

pub unsafe fn tex_parameterfv(cx: &mut Context, target: u32, pname: u32, params: *const f32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, unsafe { FLOATS.read(pname, params) }?)
}

pub unsafe fn get_tex_parameterfv(cx: &mut Context, target: u32, pname: u32, params: *mut f32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_tex_parameter(FromGl::from_gl(target, "target")?, pname).map(|value| unsafe { FLOATS.write(params, value) })
}

pub unsafe fn tex_parameteriv(cx: &mut Context, target: u32, pname: u32, params: *const i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, unsafe { NORMALIZED.read(pname, params) }?)
}

pub unsafe fn get_tex_parameteriv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_tex_parameter(FromGl::from_gl(target, "target")?, pname)
        .map(|value| unsafe { NORMALIZED.write(params, value) })
}

pub unsafe fn tex_parameter_iiv(cx: &mut Context, target: u32, pname: u32, params: *const i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, unsafe { SIGNED.read(pname, params) }?)
}

pub unsafe fn get_tex_parameter_iiv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_tex_parameter(FromGl::from_gl(target, "target")?, pname).map(|value| unsafe { SIGNED.write(params, value) })
}

pub unsafe fn tex_parameter_iuiv(cx: &mut Context, target: u32, pname: u32, params: *const u32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.tex_parameter(FromGl::from_gl(target, "target")?, pname, unsafe { UNSIGNED.read(pname, params) }?)
}

pub unsafe fn get_tex_parameter_iuiv(cx: &mut Context, target: u32, pname: u32, params: *mut u32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_tex_parameter(FromGl::from_gl(target, "target")?, pname)
        .map(|value| unsafe { UNSIGNED.write(params, value) })
}

pub fn sampler_parameterf(cx: &mut Context, sampler: u32, pname: u32, param: f32) -> GlResult {
    cx.sampler_parameter(Name(sampler), pname, param.into())
}

pub fn sampler_parameteri(cx: &mut Context, sampler: u32, pname: u32, param: i32) -> GlResult {
    cx.sampler_parameter(Name(sampler), pname, param.into())
}

pub unsafe fn sampler_parameterfv(cx: &mut Context, sampler: u32, pname: u32, params: *const f32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.sampler_parameter(Name(sampler), pname, unsafe { FLOATS.read(pname, params) }?)
}

pub unsafe fn get_sampler_parameterfv(cx: &mut Context, sampler: u32, pname: u32, params: *mut f32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_sampler_parameter(Name(sampler), pname).map(|value| unsafe { FLOATS.write(params, value) })
}

pub unsafe fn sampler_parameteriv(cx: &mut Context, sampler: u32, pname: u32, params: *const i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.sampler_parameter(Name(sampler), pname, unsafe { NORMALIZED.read(pname, params) }?)
}

pub unsafe fn get_sampler_parameteriv(cx: &mut Context, sampler: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_sampler_parameter(Name(sampler), pname).map(|value| unsafe { NORMALIZED.write(params, value) })
}

pub unsafe fn sampler_parameter_iiv(cx: &mut Context, sampler: u32, pname: u32, params: *const i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.sampler_parameter(Name(sampler), pname, unsafe { SIGNED.read(pname, params) }?)
}

pub unsafe fn get_sampler_parameter_iiv(cx: &mut Context, sampler: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_sampler_parameter(Name(sampler), pname).map(|value| unsafe { SIGNED.write(params, value) })
}

pub unsafe fn sampler_parameter_iuiv(cx: &mut Context, sampler: u32, pname: u32, params: *const u32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.sampler_parameter(Name(sampler), pname, unsafe { UNSIGNED.read(pname, params) }?)
}

pub unsafe fn get_sampler_parameter_iuiv(cx: &mut Context, sampler: u32, pname: u32, params: *mut u32) -> GlResult {
    // SAFETY: the pointer is the command's own.
    cx.get_sampler_parameter(Name(sampler), pname).map(|value| unsafe { UNSIGNED.write(params, value) })
}
