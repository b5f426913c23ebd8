//! Memory objects and semaphores.

use std::os::fd::{AsFd, IntoRawFd};

use glesvk_gles::commands::get::{Answer, Scalar};
use glesvk_gles::objects::external::MemoryPlace;
use glesvk_gles::{Context, FromGl, GlResult, Name, gl_error};

use crate::pointers::{array, names, names_mut, slice, take_descriptor, write};

/// The program's array for the result of `glGetUnsignedByte*`.
struct Bytes(*mut u8);

impl Answer for Bytes {
    fn store(&self, index: usize, value: impl Into<Scalar>) {
        if !self.0.is_null() {
            // SAFETY: the program vouched for room for as many values as the query gives.
            unsafe { self.0.add(index).write(value.into().to_i64().clamp(0, u8::MAX.into()) as u8) };
        }
    }
}

pub unsafe fn get_unsigned_bytev(cx: &mut Context, pname: u32, data: *mut u8) -> GlResult {
    cx.query_state(pname, Bytes(data))
}

pub unsafe fn get_unsigned_bytei_v(cx: &mut Context, target: u32, index: u32, data: *mut u8) -> GlResult {
    cx.query_indexed_state(target, index, Bytes(data))
}

pub unsafe fn create_memory_objects(cx: &mut Context, count: i32, objects: *mut u32) -> GlResult {
    // SAFETY: the program vouched for the array.
    cx.create_memory_objects(unsafe { names_mut(objects, count) }?)
}

pub unsafe fn delete_memory_objects(cx: &mut Context, count: i32, objects: *const u32) -> GlResult {
    // SAFETY: the program vouched for the array.
    cx.delete_memory_objects(unsafe { names(objects, count) }?)
}

pub unsafe fn memory_object_parameteriv(cx: &mut Context, object: u32, pname: u32, params: *const i32) -> GlResult {
    // SAFETY: the program vouched for the value.
    let [value] = unsafe { array(params, "params") }?;
    cx.set_memory_object_parameter(Name(object), pname, value)
}

pub unsafe fn get_memory_object_parameteriv(cx: &mut Context, object: u32, pname: u32, params: *mut i32) -> GlResult {
    // SAFETY: the program vouched for the place.
    cx.memory_object_parameter(Name(object), pname).map(|value| unsafe { write(params, value) })
}

fn not_open(fd: i32) -> glesvk_gles::GlError {
    gl_error!(InvalidValue, "fd is {fd}, which is not open")
}

pub unsafe fn import_memory_fd(cx: &mut Context, memory: u32, size: u64, handle_type: u32, fd: i32) -> GlResult {
    // SAFETY: the program gives the descriptor away.
    cx.import_memory(Name(memory), size, handle_type, || unsafe { take_descriptor(fd) }.ok_or_else(|| not_open(fd)))
}

#[allow(clippy::too_many_arguments, reason = "GL's signature")]
pub fn tex_storage_mem_2d(
    cx: &mut Context,
    target: u32,
    levels: i32,
    format: u32,
    width: i32,
    height: i32,
    memory: u32,
    offset: u64,
) -> GlResult {
    let place = MemoryPlace { memory: Name(memory), offset };
    cx.tex_storage_in_memory(FromGl::from_gl(target, "target")?, levels, format, ([width, height], None), place)
}

#[allow(clippy::too_many_arguments, reason = "GL's signature")]
pub fn tex_storage_mem_3d(
    cx: &mut Context,
    target: u32,
    levels: i32,
    format: u32,
    width: i32,
    height: i32,
    depth: i32,
    memory: u32,
    offset: u64,
) -> GlResult {
    let place = MemoryPlace { memory: Name(memory), offset };
    cx.tex_storage_in_memory(FromGl::from_gl(target, "target")?, levels, format, ([width, height], Some(depth)), place)
}

pub unsafe fn gen_semaphores(cx: &mut Context, count: i32, semaphores: *mut u32) -> GlResult {
    // SAFETY: the program vouched for the array.
    cx.gen_semaphores(unsafe { names_mut(semaphores, count) }?)
}

pub unsafe fn delete_semaphores(cx: &mut Context, count: i32, semaphores: *const u32) -> GlResult {
    // SAFETY: the program vouched for the array.
    cx.delete_semaphores(unsafe { names(semaphores, count) }?)
}

pub fn semaphore_parameterui64v(cx: &mut Context, _semaphore: u32, pname: u32, _: *const u64) -> GlResult {
    Err(cx.refuse_semaphore_parameter(pname))
}

pub fn get_semaphore_parameterui64v(cx: &mut Context, _semaphore: u32, pname: u32, _: *mut u64) -> GlResult {
    Err(cx.refuse_semaphore_parameter(pname))
}

pub unsafe fn import_semaphore_fd(cx: &mut Context, semaphore: u32, handle_type: u32, fd: i32) -> GlResult {
    // SAFETY: the program gives the descriptor away, and gets it back if there is an error.
    let descriptor = unsafe { take_descriptor(fd) }.ok_or_else(|| not_open(fd))?;
    cx.import_semaphore(Name(semaphore), handle_type, descriptor.as_fd()).inspect_err(|_| _ = descriptor.into_raw_fd())
}

pub unsafe fn wait_semaphore(
    cx: &mut Context,
    semaphore: u32,
    buffer_count: u32,
    buffers: *const u32,
    texture_count: u32,
    textures: *const u32,
    layouts: *const u32,
) -> GlResult {
    // SAFETY: the program vouched for the arrays.
    unsafe {
        let layouts = slice(layouts, texture_count as i32, "numTextureBarriers")?;
        cx.wait_for_semaphore(
            Name(semaphore),
            names(buffers, buffer_count as i32)?,
            names(textures, texture_count as i32)?,
            layouts,
        )
    }
}

pub unsafe fn signal_semaphore(
    cx: &mut Context,
    semaphore: u32,
    buffer_count: u32,
    buffers: *const u32,
    texture_count: u32,
    textures: *const u32,
    layouts: *const u32,
) -> GlResult {
    // SAFETY: the program vouched for the arrays.
    unsafe {
        let layouts = slice(layouts, texture_count as i32, "numTextureBarriers")?;
        cx.signal_semaphore(
            Name(semaphore),
            names(buffers, buffer_count as i32)?,
            names(textures, texture_count as i32)?,
            layouts,
        )
    }
}
