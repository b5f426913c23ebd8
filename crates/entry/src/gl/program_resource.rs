//! The program interface queries, and the locations and indices of fragment outputs.

use std::ffi::c_char;

use glesvk_gles::objects::program::Interface;
use glesvk_gles::{Context, FromGl, GlResult, Name, non_negative};
use glesvk_khronos::gl;

use crate::pointers::{c_str, slice, write, write_all, write_string};

fn interface(raw: u32) -> GlResult<Interface> {
    Interface::from_gl(raw, "programInterface")
}

pub unsafe fn get_program_interfaceiv(
    cx: &mut Context,
    program: u32,
    kind: u32,
    pname: u32,
    params: *mut i32,
) -> GlResult {
    let value = cx.interface_parameter(Name(program), interface(kind)?, FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_program_resource_index(
    cx: &mut Context,
    program: u32,
    kind: u32,
    name: *const c_char,
) -> GlResult<u32> {
    // SAFETY: the program passes a string.
    let name = unsafe { c_str(name, "name") }?;
    Ok(cx.resource_index(Name(program), interface(kind)?, &name)?.unwrap_or(gl::INVALID_INDEX))
}

pub unsafe fn get_program_resource_name(
    cx: &mut Context,
    program: u32,
    kind: u32,
    index: u32,
    size: i32,
    length: *mut i32,
    name: *mut c_char,
) -> GlResult {
    // SAFETY: the program passes room for `size` bytes.
    unsafe { write_string(cx.resource_name(Name(program), interface(kind)?, index)?, size, length, name) }
}

#[expect(clippy::too_many_arguments, reason = "the command has them")]
pub unsafe fn get_program_resourceiv(
    cx: &mut Context,
    program: u32,
    kind: u32,
    index: u32,
    count: i32,
    properties: *const u32,
    room: i32,
    length: *mut i32,
    params: *mut i32,
) -> GlResult {
    // SAFETY: the program passes `count` properties.
    let mut values =
        cx.resource_values(Name(program), interface(kind)?, index, unsafe { slice(properties, count, "propCount") }?)?;
    values.truncate(non_negative(room, "bufSize")?);
    // SAFETY: the program passes room for `room` values, and for the length.
    unsafe {
        write(length, values.len() as i32);
        write_all(params, values);
    }
    Ok(())
}

pub unsafe fn get_program_resource_location(
    cx: &mut Context,
    program: u32,
    kind: u32,
    name: *const c_char,
) -> GlResult<i32> {
    // SAFETY: the program passes a string.
    let name = unsafe { c_str(name, "name") }?;
    Ok(cx.resource_location(Name(program), interface(kind)?, &name)?.map_or(-1, u32::cast_signed))
}

pub unsafe fn get_program_resource_location_index(
    cx: &mut Context,
    program: u32,
    kind: u32,
    name: *const c_char,
) -> GlResult<i32> {
    // SAFETY: the program passes a string.
    let name = unsafe { c_str(name, "name") }?;
    Ok(cx.output_index(Name(program), interface(kind)?, &name)?.map_or(-1, u32::cast_signed))
}

pub unsafe fn get_frag_data_index(cx: &mut Context, program: u32, name: *const c_char) -> GlResult<i32> {
    // SAFETY: the program passes a string.
    unsafe { get_program_resource_location_index(cx, program, gl::PROGRAM_OUTPUT, name) }
}

pub unsafe fn bind_frag_data_location_indexed(
    cx: &mut Context,
    program: u32,
    color: u32,
    index: u32,
    name: *const c_char,
) -> GlResult {
    // SAFETY: the program passes a string.
    cx.bind_output(Name(program), color, index, &unsafe { c_str(name, "name") }?)
}

pub unsafe fn bind_frag_data_location(cx: &mut Context, program: u32, color: u32, name: *const c_char) -> GlResult {
    // SAFETY: the program passes a string.
    unsafe { bind_frag_data_location_indexed(cx, program, color, 0, name) }
}
