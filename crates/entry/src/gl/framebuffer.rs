//! Framebuffers and renderbuffers, and the commands that clear, copy and read them.

#![allow(clippy::too_many_arguments, reason = "the signatures are GL's")]

use std::ffi::c_void;

use glesvk_gles::commands::clear::ClearBufferValue;
use glesvk_gles::commands::transfer::Corners;
use glesvk_gles::objects::texture::ImageTarget;
use glesvk_gles::{ClientPointer, Context, FromGl, GlResult, invalid_enum, non_negative};
use glesvk_khronos::gl;

use crate::pointers::{array, names, names_mut, slice, write, write_all};

pub unsafe fn gen_framebuffers(cx: &mut Context, n: i32, framebuffers: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_framebuffers(unsafe { names_mut(framebuffers, n) }?);
    Ok(())
}

pub unsafe fn delete_framebuffers(cx: &mut Context, n: i32, framebuffers: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_framebuffers(unsafe { names(framebuffers, n) }?);
    Ok(())
}

pub unsafe fn gen_renderbuffers(cx: &mut Context, n: i32, renderbuffers: *mut u32) -> GlResult {
    // SAFETY: the program passes room for `n` names.
    cx.gen_renderbuffers(unsafe { names_mut(renderbuffers, n) }?);
    Ok(())
}

pub unsafe fn delete_renderbuffers(cx: &mut Context, n: i32, renderbuffers: *const u32) -> GlResult {
    // SAFETY: the program passes `n` names.
    cx.delete_renderbuffers(unsafe { names(renderbuffers, n) }?);
    Ok(())
}

pub fn renderbuffer_storage_multisample_ext(
    cx: &mut Context,
    target: u32,
    samples: i32,
    internal_format: u32,
    width: i32,
    height: i32,
) -> GlResult {
    let target = FromGl::from_gl(target, "target")?;
    cx.renderbuffer_storage_self_resolving(target, samples, internal_format, width, height)
}

pub unsafe fn get_renderbuffer_parameteriv(cx: &mut Context, target: u32, pname: u32, params: *mut i32) -> GlResult {
    let value = cx.renderbuffer_parameter(FromGl::from_gl(target, "target")?, pname)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_framebuffer_attachment_parameteriv(
    cx: &mut Context,
    target: u32,
    attachment: u32,
    pname: u32,
    params: *mut i32,
) -> GlResult {
    let value = cx.framebuffer_attachment_parameter(FromGl::from_gl(target, "target")?, attachment, pname)?;
    // SAFETY: the program passes room for one value.
    unsafe { write(params, value) };
    Ok(())
}

pub unsafe fn get_internalformativ(
    cx: &mut Context,
    target: u32,
    internal_format: u32,
    pname: u32,
    count: i32,
    params: *mut i32,
) -> GlResult {
    let values = match pname {
        gl::NUM_TILING_TYPES_EXT | gl::TILING_TYPES_EXT => {
            cx.tiling_parameter(FromGl::from_gl(target, "target")?, internal_format, pname)?
        }
        _ => cx.internal_format_parameter(target, internal_format, pname)?,
    };
    let count = non_negative(count, "bufSize")?;
    // SAFETY: the program passes room for `count` values.
    unsafe { write_all(params, values.into_iter().take(count)) };
    Ok(())
}

pub unsafe fn draw_buffers(cx: &mut Context, n: i32, buffers: *const u32) -> GlResult {
    // SAFETY: the program passes `n` buffers.
    cx.draw_buffers(unsafe { slice(buffers, n, "n") }?)
}

pub unsafe fn clear_bufferiv(cx: &mut Context, buffer: u32, draw_buffer: i32, value: *const i32) -> GlResult {
    let value = match buffer {
        // SAFETY: the program passes four values for a colour.
        gl::COLOR => ClearBufferValue::Int(unsafe { array(value, "value") }?),
        // SAFETY: the program passes one value for stencil.
        gl::STENCIL => ClearBufferValue::DepthStencil(None, Some(unsafe { array::<_, 1>(value, "value") }?[0])),
        _ => return Err(invalid_enum(buffer, "buffer")),
    };
    cx.clear_buffer(draw_buffer, value)
}

pub unsafe fn clear_bufferuiv(cx: &mut Context, buffer: u32, draw_buffer: i32, value: *const u32) -> GlResult {
    let value = match buffer {
        // SAFETY: the program passes four values for a colour.
        gl::COLOR => ClearBufferValue::Uint(unsafe { array(value, "value") }?),
        _ => return Err(invalid_enum(buffer, "buffer")),
    };
    cx.clear_buffer(draw_buffer, value)
}

pub unsafe fn clear_bufferfv(cx: &mut Context, buffer: u32, draw_buffer: i32, value: *const f32) -> GlResult {
    let value = match buffer {
        // SAFETY: the program passes four values for a colour.
        gl::COLOR => ClearBufferValue::Float(unsafe { array(value, "value") }?),
        // SAFETY: the program passes one value for depth.
        gl::DEPTH => ClearBufferValue::DepthStencil(Some(unsafe { array::<_, 1>(value, "value") }?[0]), None),
        _ => return Err(invalid_enum(buffer, "buffer")),
    };
    cx.clear_buffer(draw_buffer, value)
}

pub fn clear_bufferfi(cx: &mut Context, buffer: u32, draw_buffer: i32, depth: f32, stencil: i32) -> GlResult {
    match buffer {
        gl::DEPTH_STENCIL => cx.clear_buffer(draw_buffer, ClearBufferValue::DepthStencil(Some(depth), Some(stencil))),
        _ => Err(invalid_enum(buffer, "buffer")),
    }
}

pub unsafe fn invalidate_framebuffer(cx: &mut Context, target: u32, count: i32, attachments: *const u32) -> GlResult {
    // SAFETY: the program passes `count` attachments.
    unsafe { invalidate_sub_framebuffer(cx, target, count, attachments, 0, 0, i32::MAX, i32::MAX) }
}

pub unsafe fn discard_framebuffer(cx: &mut Context, target: u32, count: i32, attachments: *const u32) -> GlResult {
    if target != gl::FRAMEBUFFER {
        return Err(invalid_enum(target, "target"));
    }
    // SAFETY: the program passes `count` attachments.
    unsafe { invalidate_framebuffer(cx, target, count, attachments) }
}

pub unsafe fn invalidate_sub_framebuffer(
    cx: &mut Context,
    target: u32,
    count: i32,
    attachments: *const u32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) -> GlResult {
    let target = FromGl::from_gl(target, "target")?;
    // SAFETY: the program passes `count` attachments.
    cx.invalidate_attachments(target, unsafe { slice(attachments, count, "numAttachments") }?, [x, y, width, height])
}

pub fn blit_framebuffer(
    cx: &mut Context,
    src_x0: i32,
    src_y0: i32,
    src_x1: i32,
    src_y1: i32,
    dst_x0: i32,
    dst_y0: i32,
    dst_x1: i32,
    dst_y1: i32,
    mask: u32,
    filter: u32,
) -> GlResult {
    let from = Corners { start: [src_x0, src_y0], end: [src_x1, src_y1] };
    let to = Corners { start: [dst_x0, dst_y0], end: [dst_x1, dst_y1] };
    cx.blit(from, to, FromGl::from_gl(mask, "mask")?, FromGl::from_gl(filter, "filter")?)
}

pub unsafe fn read_pixels(
    cx: &mut Context,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    pixel_type: u32,
    pixels: *mut c_void,
) -> GlResult {
    // SAFETY: the program passes room for the rectangle, or an offset into the pack buffer.
    cx.read_pixels([x, y, width, height], format, pixel_type, None, unsafe { ClientPointer::new(pixels) })
}

pub unsafe fn readn_pixels(
    cx: &mut Context,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    pixel_type: u32,
    size: i32,
    pixels: *mut c_void,
) -> GlResult {
    let size = non_negative(size, "bufSize")?;
    // SAFETY: the program passes `size` bytes, and no more are written.
    cx.read_pixels([x, y, width, height], format, pixel_type, Some(size), unsafe { ClientPointer::new(pixels) })
}

pub fn copy_tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    internal_format: u32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    border: i32,
) -> GlResult {
    cx.copy_tex_image(ImageTarget::two_d(target)?, level, internal_format, [x, y, width, height], border)
}

pub fn copy_tex_sub_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x_offset: i32,
    y_offset: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) -> GlResult {
    cx.copy_tex_sub_image(ImageTarget::two_d(target)?, level, [x_offset, y_offset, 0], [x, y, width, height])
}

pub fn copy_tex_sub_image_3d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x_offset: i32,
    y_offset: i32,
    z_offset: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) -> GlResult {
    cx.copy_tex_sub_image(ImageTarget::three_d(target)?, level, [x_offset, y_offset, z_offset], [x, y, width, height])
}
