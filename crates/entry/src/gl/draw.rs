//! Indexed draws, and the transform feedback objects that record draws.

use std::ffi::c_void;

use glesvk_gles::{ClientPointer, Context, FromGl, GlResult, require};

use crate::pointers::{names, names_mut};

#[inline]
pub unsafe fn draw_elements(cx: &mut Context, mode: u32, count: i32, ty: u32, indices: *const c_void) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe { draw_elements_instanced_base_vertex(cx, mode, count, ty, indices, 1, 0) }
}

#[inline]
pub unsafe fn draw_elements_instanced(
    cx: &mut Context,
    mode: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    instances: i32,
) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe { draw_elements_instanced_base_vertex(cx, mode, count, ty, indices, instances, 0) }
}

#[inline]
pub unsafe fn draw_elements_base_vertex(
    cx: &mut Context,
    mode: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    base_vertex: i32,
) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe { draw_elements_instanced_base_vertex(cx, mode, count, ty, indices, 1, base_vertex) }
}

#[inline]
pub unsafe fn draw_range_elements(
    cx: &mut Context,
    mode: u32,
    start: u32,
    end: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe { draw_range_elements_base_vertex(cx, mode, start, end, count, ty, indices, 0) }
}

/// The range is not used. Programs get it wrong in both directions, and client memory is read by it otherwise.
#[inline]
#[expect(clippy::too_many_arguments, reason = "the command has them")]
pub unsafe fn draw_range_elements_base_vertex(
    cx: &mut Context,
    mode: u32,
    start: u32,
    end: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    base_vertex: i32,
) -> GlResult {
    require!(start <= end, InvalidValue, "end {end} is below start {start}");
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe { draw_elements_instanced_base_vertex(cx, mode, count, ty, indices, 1, base_vertex) }
}

#[inline]
pub unsafe fn draw_elements_instanced_base_vertex(
    cx: &mut Context,
    mode: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    instances: i32,
    base_vertex: i32,
) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe {
        draw_elements_instanced_base_vertex_base_instance(cx, mode, count, ty, indices, instances, base_vertex, 0)
    }
}

pub unsafe fn draw_elements_instanced_base_instance(
    cx: &mut Context,
    mode: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    instances: i32,
    base_instance: u32,
) -> GlResult {
    // SAFETY: the program passes an offset, or `count` indices.
    unsafe {
        draw_elements_instanced_base_vertex_base_instance(cx, mode, count, ty, indices, instances, 0, base_instance)
    }
}

#[inline]
#[expect(clippy::too_many_arguments, reason = "the command has them")]
pub unsafe fn draw_elements_instanced_base_vertex_base_instance(
    cx: &mut Context,
    mode: u32,
    count: i32,
    ty: u32,
    indices: *const c_void,
    instances: i32,
    base_vertex: i32,
    base_instance: u32,
) -> GlResult {
    let (mode, ty) = (FromGl::from_gl(mode, "mode")?, FromGl::from_gl(ty, "type")?);
    // SAFETY: the program passes an offset, or `count` indices.
    cx.draw_elements(mode, count, ty, unsafe { ClientPointer::new(indices) }, (base_instance, instances), base_vertex)
}

#[expect(clippy::too_many_arguments, reason = "the command has them")]
pub fn primitive_bounding_box(
    cx: &mut Context,
    x0: f32,
    y0: f32,
    z0: f32,
    w0: f32,
    x1: f32,
    y1: f32,
    z1: f32,
    w1: f32,
) -> GlResult {
    cx.set_bounding_box([x0, y0, z0, w0, x1, y1, z1, w1])
}

pub unsafe fn gen_transform_feedbacks(cx: &mut Context, n: i32, ids: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_transform_feedbacks(unsafe { names_mut(ids, n) }?);
    Ok(())
}

pub unsafe fn delete_transform_feedbacks(cx: &mut Context, n: i32, ids: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_transform_feedbacks(unsafe { names(ids, n) }?)
}
