//! Vertex array objects and attributes.

use std::ffi::c_void;

use glesvk_gles::objects::vertex_array::{CurrentValue, VertexMode};
use glesvk_gles::{ClientPointer, Context, FromGl, GlResult};

use super::get::Output;
use crate::pointers::{array, names, names_mut, write};

pub unsafe fn gen_vertex_arrays(cx: &mut Context, n: i32, arrays: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_vertex_arrays(unsafe { names_mut(arrays, n) }?);
    Ok(())
}

pub unsafe fn delete_vertex_arrays(cx: &mut Context, n: i32, arrays: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_vertex_arrays(unsafe { names(arrays, n) }?);
    Ok(())
}

#[inline]
pub unsafe fn vertex_attrib_pointer(
    cx: &mut Context,
    index: u32,
    size: i32,
    ty: u32,
    normalized: u8,
    stride: i32,
    pointer: *const c_void,
) -> GlResult {
    let mode = if normalized == 0 { VertexMode::Scaled } else { VertexMode::Normalized };
    // SAFETY: the program keeps the array valid for the draws that read it.
    cx.set_attribute_array(index, size, FromGl::from_gl(ty, "type")?, mode, stride, unsafe {
        ClientPointer::new(pointer)
    })
}

#[inline]
pub unsafe fn vertex_attrib_i_pointer(
    cx: &mut Context,
    index: u32,
    size: i32,
    ty: u32,
    stride: i32,
    pointer: *const c_void,
) -> GlResult {
    // SAFETY: the program keeps the array valid for the draws that read it.
    let pointer = unsafe { ClientPointer::new(pointer) };
    cx.set_attribute_array(index, size, FromGl::from_gl(ty, "type")?, VertexMode::Integer, stride, pointer)
}

pub fn vertex_attrib_1f(cx: &mut Context, index: u32, x: f32) -> GlResult {
    set_floats(cx, index, [x])
}

pub fn vertex_attrib_2f(cx: &mut Context, index: u32, x: f32, y: f32) -> GlResult {
    set_floats(cx, index, [x, y])
}

pub fn vertex_attrib_3f(cx: &mut Context, index: u32, x: f32, y: f32, z: f32) -> GlResult {
    set_floats(cx, index, [x, y, z])
}

pub fn vertex_attrib_4f(cx: &mut Context, index: u32, x: f32, y: f32, z: f32, w: f32) -> GlResult {
    set_floats(cx, index, [x, y, z, w])
}

pub unsafe fn vertex_attrib_1fv(cx: &mut Context, index: u32, v: *const f32) -> GlResult {
    // SAFETY: the program passes one value.
    set_floats::<1>(cx, index, unsafe { array(v, "v") }?)
}

pub unsafe fn vertex_attrib_2fv(cx: &mut Context, index: u32, v: *const f32) -> GlResult {
    // SAFETY: the program passes two values.
    set_floats::<2>(cx, index, unsafe { array(v, "v") }?)
}

pub unsafe fn vertex_attrib_3fv(cx: &mut Context, index: u32, v: *const f32) -> GlResult {
    // SAFETY: the program passes three values.
    set_floats::<3>(cx, index, unsafe { array(v, "v") }?)
}

pub unsafe fn vertex_attrib_4fv(cx: &mut Context, index: u32, v: *const f32) -> GlResult {
    // SAFETY: the program passes four values.
    set_floats::<4>(cx, index, unsafe { array(v, "v") }?)
}

pub fn vertex_attrib_i4i(cx: &mut Context, index: u32, x: i32, y: i32, z: i32, w: i32) -> GlResult {
    cx.set_current_value(index, CurrentValue::Int([x, y, z, w]))
}

pub unsafe fn vertex_attrib_i4iv(cx: &mut Context, index: u32, v: *const i32) -> GlResult {
    // SAFETY: the program passes four values.
    cx.set_current_value(index, CurrentValue::Int(unsafe { array(v, "v") }?))
}

pub fn vertex_attrib_i4ui(cx: &mut Context, index: u32, x: u32, y: u32, z: u32, w: u32) -> GlResult {
    cx.set_current_value(index, CurrentValue::Uint([x, y, z, w]))
}

pub unsafe fn vertex_attrib_i4uiv(cx: &mut Context, index: u32, v: *const u32) -> GlResult {
    // SAFETY: the program passes four values.
    cx.set_current_value(index, CurrentValue::Uint(unsafe { array(v, "v") }?))
}

#[inline]
fn set_floats<const N: usize>(cx: &mut Context, index: u32, given: [f32; N]) -> GlResult {
    let mut value = [0.0, 0.0, 0.0, 1.0];
    value[..N].copy_from_slice(&given);
    cx.set_current_value(index, CurrentValue::Float(value))
}

pub unsafe fn get_vertex_attribfv(cx: &mut Context, index: u32, pname: u32, params: *mut f32) -> GlResult {
    // SAFETY: the program passes room for the parameter's values.
    let output = unsafe { Output::new(params) };
    cx.attribute_parameter(index, FromGl::from_gl(pname, "pname")?, output)
}

pub unsafe fn get_vertex_attribiv(cx: &mut Context, index: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the program passes room for the parameter's values.
    let output = unsafe { Output::new(params) };
    cx.attribute_parameter(index, FromGl::from_gl(pname, "pname")?, output)
}

pub unsafe fn get_vertex_attrib_iiv(cx: &mut Context, index: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the program passes room for the parameter's values.
    let output = unsafe { Output::new(params) };
    cx.attribute_parameter(index, FromGl::from_gl(pname, "pname")?, output)
}

pub unsafe fn get_vertex_attrib_iuiv(cx: &mut Context, index: u32, pname: u32, params: *mut u32) -> GlResult {
    // SAFETY: the program passes room for the parameter's values.
    let output = unsafe { Output::new(params) };
    cx.attribute_parameter(index, FromGl::from_gl(pname, "pname")?, output)
}

pub unsafe fn get_vertex_attrib_pointerv(
    cx: &mut Context,
    index: u32,
    pname: u32,
    pointer: *mut *mut c_void,
) -> GlResult {
    let value = cx.attribute_pointer(index, pname)?;
    // SAFETY: the program passes room for one pointer.
    unsafe { write(pointer, value.as_ptr()) };
    Ok(())
}
