//! Buffer objects.

use std::ffi::c_void;

use glesvk_gles::{ClientPointer, Context, FromGl, GlResult};

use crate::pointers::{names, names_mut, write};

pub unsafe fn gen_buffers(cx: &mut Context, n: i32, buffers: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_buffers(unsafe { names_mut(buffers, n) }?);
    Ok(())
}

pub unsafe fn delete_buffers(cx: &mut Context, n: i32, buffers: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_buffers(unsafe { names(buffers, n) }?);
    Ok(())
}

pub unsafe fn buffer_data(cx: &mut Context, target: u32, size: isize, data: *const c_void, usage: u32) -> GlResult {
    // SAFETY: the program passes null or `size` bytes.
    let data = unsafe { ClientPointer::new(data) };
    cx.buffer_data(FromGl::from_gl(target, "target")?, size, data, FromGl::from_gl(usage, "usage")?)
}

pub unsafe fn buffer_storage(cx: &mut Context, target: u32, size: isize, data: *const c_void, flags: u32) -> GlResult {
    // SAFETY: the program passes null or `size` bytes.
    cx.buffer_storage(FromGl::from_gl(target, "target")?, size, unsafe { ClientPointer::new(data) }, flags)
}

#[inline]
pub unsafe fn buffer_sub_data(
    cx: &mut Context,
    target: u32,
    offset: isize,
    size: isize,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the program passes `size` bytes.
    cx.buffer_sub_data(FromGl::from_gl(target, "target")?, offset, size, unsafe { ClientPointer::new(data) })
}

pub fn map_buffer(cx: &mut Context, target: u32, access: u32) -> GlResult<*mut c_void> {
    cx.map_buffer(FromGl::from_gl(target, "target")?, access)
}

pub fn map_buffer_range(
    cx: &mut Context,
    target: u32,
    offset: isize,
    length: isize,
    access: u32,
) -> GlResult<*mut c_void> {
    cx.map_buffer_range(FromGl::from_gl(target, "target")?, offset, length, access)
}

pub unsafe fn get_buffer_parameteriv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = parameter(cx, target, pname)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value.try_into().unwrap_or(i32::MAX)) };
    Ok(())
}

pub unsafe fn get_buffer_parameteri64v(cx: &mut Context, target: u32, pname: u32, params: *mut i64) -> GlResult {
    let value = parameter(cx, target, pname)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_buffer_pointerv(cx: &mut Context, target: u32, pname: u32, params: *mut *mut c_void) -> GlResult {
    let pointer = cx.buffer_pointer(FromGl::from_gl(target, "target")?, pname)?;
    // SAFETY: the program passes room for one pointer.
    unsafe { write(params, pointer) };
    Ok(())
}

fn parameter(cx: &Context, target: u32, pname: u32) -> GlResult<i64> {
    cx.buffer_parameter(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?)
}
