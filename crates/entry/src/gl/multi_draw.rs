//! Indirect draws, and the commands that make several draws.

use std::ffi::c_void;

use glesvk_gles::base::mode::Mode;
use glesvk_gles::commands::draw::ElementType;
use glesvk_gles::{ClientPointer, Context, FromGl, GlResult, require};

use crate::pointers::slice;

#[inline]
pub fn draw_arrays_indirect(cx: &mut Context, mode: u32, indirect: *const c_void) -> GlResult {
    multi_draw_arrays_indirect(cx, mode, indirect, 1, 0)
}

#[inline]
pub fn draw_elements_indirect(cx: &mut Context, mode: u32, ty: u32, indirect: *const c_void) -> GlResult {
    multi_draw_elements_indirect(cx, mode, ty, indirect, 1, 0)
}

#[inline]
pub fn multi_draw_arrays_indirect(
    cx: &mut Context,
    mode: u32,
    indirect: *const c_void,
    draws: i32,
    stride: i32,
) -> GlResult {
    cx.draw_indirect(FromGl::from_gl(mode, "mode")?, None, indirect.addr(), draws, stride)
}

#[inline]
pub fn multi_draw_elements_indirect(
    cx: &mut Context,
    mode: u32,
    ty: u32,
    indirect: *const c_void,
    draws: i32,
    stride: i32,
) -> GlResult {
    cx.draw_indirect(FromGl::from_gl(mode, "mode")?, Some(FromGl::from_gl(ty, "type")?), indirect.addr(), draws, stride)
}

/// A bad argument anywhere means that nothing is drawn.
fn require_no_negatives(values: &[i32], argument: &str) -> GlResult {
    require!(values.iter().all(|&value| value >= 0), InvalidValue, "one of {argument} is negative");
    Ok(())
}

pub unsafe fn multi_draw_arrays(
    cx: &mut Context,
    mode: u32,
    firsts: *const i32,
    counts: *const i32,
    draws: i32,
) -> GlResult {
    let mode = Mode::from_gl(mode, "mode")?;
    // SAFETY: the program passes `draws` of each.
    let (firsts, counts) = unsafe { (slice(firsts, draws, "primcount")?, slice(counts, draws, "primcount")?) };
    require_no_negatives(firsts, "first").and(require_no_negatives(counts, "count"))?;
    firsts.iter().zip(counts).try_for_each(|(&first, &count)| cx.draw_arrays(mode, first, count))
}

pub unsafe fn multi_draw_elements(
    cx: &mut Context,
    mode: u32,
    counts: *const i32,
    ty: u32,
    indices: *const *const c_void,
    draws: i32,
) -> GlResult {
    let (mode, ty) = (Mode::from_gl(mode, "mode")?, ElementType::from_gl(ty, "type")?);
    // SAFETY: the program passes `draws` of each.
    unsafe { draw_each(cx, mode, slice(counts, draws, "primcount")?, ty, slice(indices, draws, "primcount")?, &[]) }
}

pub unsafe fn multi_draw_elements_base_vertex(
    cx: &mut Context,
    mode: u32,
    counts: *const i32,
    ty: u32,
    indices: *const *const c_void,
    draws: i32,
    base_vertices: *const i32,
) -> GlResult {
    let (mode, ty) = (Mode::from_gl(mode, "mode")?, ElementType::from_gl(ty, "type")?);
    // SAFETY: the program passes `draws` of each.
    unsafe {
        let base_vertices = slice(base_vertices, draws, "primcount")?;
        draw_each(cx, mode, slice(counts, draws, "primcount")?, ty, slice(indices, draws, "primcount")?, base_vertices)
    }
}

unsafe fn draw_each(
    cx: &mut Context,
    mode: Mode,
    counts: &[i32],
    ty: ElementType,
    indices: &[*const c_void],
    base_vertices: &[i32],
) -> GlResult {
    require_no_negatives(counts, "count")?;
    for (draw, (&count, &indices)) in counts.iter().zip(indices).enumerate() {
        // SAFETY: the program passes an offset, or `count` indices.
        let pointer = unsafe { ClientPointer::new(indices) };
        cx.draw_elements(mode, count, ty, pointer, (0, 1), base_vertices.get(draw).copied().unwrap_or(0))?;
    }
    Ok(())
}
