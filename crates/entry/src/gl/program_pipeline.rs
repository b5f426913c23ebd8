//! Program pipelines and separable programs.

use std::ffi::c_char;

use glesvk_gles::{Context, FromGl, GlResult, Name};

use super::program::read_source;
use crate::pointers::{names, names_mut, write, write_string};

pub unsafe fn gen_program_pipelines(cx: &mut Context, n: i32, pipelines: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_program_pipelines(unsafe { names_mut(pipelines, n) }?);
    Ok(())
}

pub unsafe fn delete_program_pipelines(cx: &mut Context, n: i32, pipelines: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_program_pipelines(unsafe { names(pipelines, n) }?);
    Ok(())
}

pub unsafe fn create_shader_programv(
    cx: &mut Context,
    ty: u32,
    count: i32,
    strings: *const *const c_char,
) -> GlResult<Name> {
    // SAFETY: the program passes `count` strings that end in NULs.
    cx.create_shader_program(FromGl::from_gl(ty, "type")?, unsafe { read_source(count, strings, std::ptr::null()) }?)
}

pub unsafe fn get_program_pipelineiv(cx: &mut Context, pipeline: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = cx.pipeline_parameter(Name(pipeline), pname)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_program_pipeline_info_log(
    cx: &mut Context,
    pipeline: u32,
    size: i32,
    length: *mut i32,
    log: *mut c_char,
) -> GlResult {
    // SAFETY: the program passes room for `size` bytes.
    unsafe { write_string(cx.pipeline_info_log(Name(pipeline))?, size, length, log) }
}
