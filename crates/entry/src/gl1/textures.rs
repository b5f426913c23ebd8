//! The commands that write to a level, after which mipmaps may have to be made.

#![expect(clippy::too_many_arguments, reason = "the commands have them")]

use std::ffi::c_void;

use glesvk_gles::{GlResult, require};
use glesvk_gles1::{Context, Palette};

use crate::gl::{framebuffer, texture};
use crate::pointers::slice;

pub unsafe fn tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    internal_format: i32,
    width: i32,
    height: i32,
    border: i32,
    format: u32,
    ty: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    unsafe {
        texture::tex_image_2d(&mut cx.core, target, level, internal_format, width, height, border, format, ty, pixels)
    }?;
    cx.level_was_written(target, level)
}

pub unsafe fn tex_sub_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    ty: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    unsafe { texture::tex_sub_image_2d(&mut cx.core, target, level, x, y, width, height, format, ty, pixels) }?;
    cx.level_was_written(target, level)
}

pub fn copy_tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    border: i32,
) -> GlResult {
    framebuffer::copy_tex_image_2d(&mut cx.core, target, level, format, x, y, width, height, border)?;
    cx.level_was_written(target, level)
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
    framebuffer::copy_tex_sub_image_2d(&mut cx.core, target, level, x_offset, y_offset, x, y, width, height)?;
    cx.level_was_written(target, level)
}

pub unsafe fn compressed_tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    width: i32,
    height: i32,
    border: i32,
    size: i32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the program passes null or `size` bytes.
    unsafe {
        let Some(palette) = Palette::from_raw(format) else {
            return texture::compressed_tex_image_2d(
                &mut cx.core,
                target,
                level,
                format,
                width,
                height,
                border,
                size,
                data,
            );
        };
        let bytes = (!data.is_null()).then(|| slice(data.cast(), size, "imageSize")).transpose()?;
        cx.paletted_tex_image(target, level, palette, [width, height, border], size, bytes)
    }
}

pub unsafe fn compressed_tex_sub_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    size: i32,
    data: *const c_void,
) -> GlResult {
    require!(Palette::from_raw(format).is_none(), InvalidOperation, "part of a paletted texture cannot be updated");
    // SAFETY: the pointer is the command's own.
    unsafe {
        texture::compressed_tex_sub_image_2d(&mut cx.core, target, level, x, y, width, height, format, size, data)
    }
}
