//! Shader and program objects.

use std::borrow::Cow;
use std::ffi::{c_char, c_void};

use glesvk_gles::objects::program::{BINARY_FORMAT, LayoutParameter, PrecisionType, ShaderType, Source};
use glesvk_gles::{Context, FromGl, GlResult, Name, invalid_enum, non_negative, require};
use glesvk_khronos::gl;

use super::get::Output;
use crate::pointers::{c_str, counted_bytes, slice, write, write_all, write_string};

unsafe fn c_strs<'call>(strings: *const *const c_char, count: i32) -> GlResult<Vec<Cow<'call, str>>> {
    // SAFETY: the caller vouched for `count` strings.
    unsafe { slice(strings, count, "count")?.iter().map(|&string| c_str(string, "one of the names")).collect() }
}

pub unsafe fn shader_source(
    cx: &mut Context,
    shader: u32,
    count: i32,
    strings: *const *const c_char,
    lengths: *const i32,
) -> GlResult {
    // SAFETY: the program passes `count` strings, and as many lengths or none.
    cx.set_shader_source(Name(shader), unsafe { read_source(count, strings, lengths) }?)
}

pub(super) unsafe fn read_source(count: i32, strings: *const *const c_char, lengths: *const i32) -> GlResult<Source> {
    let mut source = Source::default();
    // SAFETY: the caller vouched for `count` strings and, unless `lengths` is null, as many lengths.
    unsafe {
        let lengths = if lengths.is_null() { &[] } else { slice(lengths, count, "count")? };
        for (index, &string) in slice(strings, count, "count")?.iter().enumerate() {
            source.push(counted_bytes(string, lengths.get(index).copied().unwrap_or(-1), "one of the strings")?);
        }
    }
    Ok(source)
}

/// There are no shader binary formats, so every call is an error.
pub fn shader_binary(
    _: &mut Context,
    count: i32,
    _: *const u32,
    format: u32,
    _: *const c_void,
    length: i32,
) -> GlResult {
    require!(count >= 0 && length >= 0, InvalidValue, "count or length is negative");
    Err(invalid_enum(format, "binaryFormat"))
}

macro_rules! text_shims {
    ($($name:ident = $text:expr;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, object: u32, size: i32, length: *mut i32, text: *mut c_char) -> GlResult {
            non_negative::<_, usize>(size, "bufSize")?;
            let value = $text(cx, Name(object))?;
            // SAFETY: the caller vouched for `size` bytes.
            unsafe { write_string(value, size, length, text) }
        }
    )+};
}

text_shims! {
    get_shader_source = |cx, shader| Context::source_of_shader(cx, shader).map(|source| source.text().to_vec());
    get_shader_info_log = Context::shader_info_log;
    get_program_info_log = Context::program_info_log;
}

pub unsafe fn get_shaderiv(cx: &mut Context, shader: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = cx.shader_parameter(Name(shader), FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for the result.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_programiv(cx: &mut Context, program: u32, pname: u32, params: *mut i32) -> GlResult {
    if let Some(pname) = LayoutParameter::from_raw(pname) {
        // SAFETY: the caller vouched for the results.
        return cx.layout_parameter(Name(program), pname, unsafe { Output::new(params) });
    }
    let value = cx.program_parameter(Name(program), FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for the result.
    unsafe { write(params, value) };
    Ok(())
}

macro_rules! variable_shims {
    ($($name:ident = $method:ident;)+) => {$(
        #[allow(clippy::too_many_arguments, reason = "GL's signature")]
        pub unsafe fn $name(
            cx: &mut Context,
            program: u32,
            index: u32,
            buffer_size: i32,
            length: *mut i32,
            size: *mut i32,
            gl_type: *mut u32,
            name: *mut c_char,
        ) -> GlResult {
            let variable = cx.$method(Name(program), index)?;
            // SAFETY: the caller vouched for the results.
            unsafe {
                write_string(variable.name, buffer_size, length, name)?;
                write(size, variable.size);
                write(gl_type, variable.gl_type);
            }
            Ok(())
        }
    )+};
}

variable_shims! {
    get_active_attrib = active_attribute;
    get_active_uniform = active_uniform;
    get_transform_feedback_varying = captured_varying;
}

// No location is -1 and no index is GL_INVALID_INDEX, which are the same bits.
macro_rules! lookup_shims {
    ($($name:ident = $method:ident -> $result:ty;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, program: u32, name: *const c_char) -> GlResult<$result> {
            // SAFETY: the caller vouched for the string.
            let name = unsafe { c_str(name, "name") }?;
            Ok(cx.$method(Name(program), &name)?.unwrap_or(gl::INVALID_INDEX) as $result)
        }
    )+};
}

lookup_shims! {
    get_attrib_location = attribute_location -> i32;
    get_frag_data_location = output_location -> i32;
    get_uniform_location = uniform_location -> i32;
    get_uniform_block_index = uniform_block_index -> u32;
}

pub unsafe fn get_shader_precision_format(
    _: &mut Context,
    shader_type: u32,
    precision_type: u32,
    range: *mut i32,
    precision: *mut i32,
) -> GlResult {
    ShaderType::from_gl(shader_type, "shadertype")?;
    let format = PrecisionType::from_gl(precision_type, "precisiontype")?.format();
    // SAFETY: the caller vouched for the results.
    unsafe {
        write_all(range, format.range);
        write(precision, format.precision);
    }
    Ok(())
}

pub unsafe fn get_attached_shaders(
    cx: &mut Context,
    program: u32,
    max: i32,
    count: *mut i32,
    names: *mut u32,
) -> GlResult {
    let max = non_negative(max, "maxCount")?;
    let mut shaders = cx.attached_shaders(Name(program))?;
    shaders.truncate(max);
    // SAFETY: the caller vouched for `max` names.
    unsafe {
        write(count, shaders.len() as i32);
        write_all(names.cast(), shaders);
    }
    Ok(())
}

pub unsafe fn bind_attrib_location(cx: &mut Context, program: u32, index: u32, name: *const c_char) -> GlResult {
    // SAFETY: the caller vouched for the string.
    cx.bind_attribute(Name(program), index, &unsafe { c_str(name, "name") }?)
}

pub unsafe fn transform_feedback_varyings(
    cx: &mut Context,
    program: u32,
    count: i32,
    varyings: *const *const c_char,
    mode: u32,
) -> GlResult {
    let mode = FromGl::from_gl(mode, "bufferMode")?;
    cx.set_feedback_varyings(Name(program), count, mode, || {
        // SAFETY: the caller vouched for `count` strings.
        Ok(unsafe { c_strs(varyings, count) }?.into_iter().map(Cow::into_owned).collect())
    })
}

pub unsafe fn get_uniform_indices(
    cx: &mut Context,
    program: u32,
    count: i32,
    names: *const *const c_char,
    indices: *mut u32,
) -> GlResult {
    // SAFETY: the caller vouched for `count` strings.
    let found = cx.uniform_indices(Name(program), &unsafe { c_strs(names, count) }?)?;
    // SAFETY: the caller vouched for as many indices.
    unsafe { write_all(indices, found.into_iter().map(|index| index.unwrap_or(gl::INVALID_INDEX))) };
    Ok(())
}

pub unsafe fn get_active_uniformsiv(
    cx: &mut Context,
    program: u32,
    count: i32,
    indices: *const u32,
    pname: u32,
    params: *mut i32,
) -> GlResult {
    // SAFETY: the caller vouched for `count` indices.
    let indices = unsafe { slice(indices, count, "uniformCount") }?;
    let values = cx.uniform_properties(Name(program), indices, FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for as many results.
    unsafe { write_all(params, values) };
    Ok(())
}

pub unsafe fn get_active_uniform_blockiv(
    cx: &mut Context,
    program: u32,
    index: u32,
    pname: u32,
    out: *mut i32,
) -> GlResult {
    let values = cx.uniform_block_property(Name(program), index, FromGl::from_gl(pname, "pname")?)?;
    // SAFETY: the caller vouched for room for as many values as `pname` has.
    unsafe { write_all(out, values) };
    Ok(())
}

pub unsafe fn get_active_uniform_block_name(
    cx: &mut Context,
    program: u32,
    index: u32,
    size: i32,
    length: *mut i32,
    name: *mut c_char,
) -> GlResult {
    let text = cx.uniform_block_name(Name(program), index)?;
    // SAFETY: the caller vouched for `size` bytes.
    unsafe { write_string(text, size, length, name) }
}

pub unsafe fn get_program_binary(
    cx: &mut Context,
    program: u32,
    size: i32,
    length: *mut i32,
    format: *mut u32,
    binary: *mut c_void,
) -> GlResult {
    let size: usize = non_negative(size, "bufSize")?;
    let bytes = cx.binary_of_program(Name(program))?;
    require!(bytes.len() <= size, InvalidOperation, "bufSize is {size}, and the binary takes {} bytes", bytes.len());
    // SAFETY: the binary fits in the bytes that the caller vouched for.
    unsafe {
        write(length, bytes.len() as i32);
        write(format, BINARY_FORMAT);
        write_all(binary.cast(), bytes);
    }
    Ok(())
}

pub unsafe fn program_binary(
    cx: &mut Context,
    program: u32,
    format: u32,
    binary: *const c_void,
    length: i32,
) -> GlResult {
    // SAFETY: the caller vouched for `length` bytes.
    cx.load_program_binary(Name(program), format, unsafe { slice(binary.cast(), length, "length") }?)
}
