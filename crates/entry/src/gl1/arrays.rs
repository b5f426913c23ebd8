//! Vertex arrays, buffers and indexed draws.

use std::ffi::c_void;

use glesvk_gles::{ClientPointer, FromGl, GlResult};
use glesvk_gles1::{Array, BufferTarget, Context};

use crate::gl::buffer;
use crate::pointers::{names, write};

macro_rules! array_shims {
    ($($name:ident($($parameter:ident)?) = $array:ident, $size:expr;)+) => {$(
        #[inline]
        pub unsafe fn $name(cx: &mut Context, $($parameter: i32,)? ty: u32, stride: i32, pointer: *const c_void) -> GlResult {
            // SAFETY: the program keeps the array valid for the draws that read it.
            cx.set_array(Array::$array, $size, FromGl::from_gl(ty, "type")?, stride, unsafe { ClientPointer::new(pointer) })
        }
    )+};
}

array_shims! {
    vertex_pointer(size) = Position, size;
    normal_pointer() = Normal, 3;
    color_pointer(size) = Color, size;
    point_size_pointer() = PointSize, 1;
    weight_pointer(size) = Weights, size;
    matrix_index_pointer(size) = MatrixIndices, size;
    tex_coord_pointer(size) = Coordinates, size;
}

pub unsafe fn get_pointerv(cx: &mut Context, pname: u32, params: *mut *mut c_void) -> GlResult {
    let pointer = cx.pointer(pname)?.as_ptr();
    // SAFETY: the program passes room for one pointer.
    unsafe { write(params, pointer) };
    Ok(())
}

pub unsafe fn delete_vertex_arrays(cx: &mut Context, n: i32, arrays: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_arrays(unsafe { names(arrays, n) }?);
    Ok(())
}

#[inline]
pub unsafe fn draw_elements(cx: &mut Context, mode: u32, count: i32, ty: u32, indices: *const c_void) -> GlResult {
    let (mode, ty) = (FromGl::from_gl(mode, "mode")?, FromGl::from_gl(ty, "type")?);
    // SAFETY: the program passes an offset, or `count` indices.
    cx.draw_indexed(mode, count, ty, unsafe { ClientPointer::new(indices) })
}

pub unsafe fn buffer_data(cx: &mut Context, target: u32, size: isize, data: *const c_void, usage: u32) -> GlResult {
    BufferTarget::from_gl(target, "target")?;
    // SAFETY: the pointer is the command's own.
    unsafe { buffer::buffer_data(&mut cx.core, target, size, data, usage) }
}
