//! Texture names and images.

#![expect(clippy::too_many_arguments, reason = "the commands have them")]

use std::ffi::c_void;

use glesvk_gles::objects::texture::ViewRange;
use glesvk_gles::objects::texture::{CompressedData, ImageCorner, ImageTarget, PixelData};
use glesvk_gles::{ClientPointer, Context, FromGl, GlResult, Name};

use crate::pointers;

pub unsafe fn gen_textures(cx: &mut Context, n: i32, textures: *mut u32) -> GlResult {
    // SAFETY: the caller gives room for `n` names.
    cx.gen_textures(unsafe { pointers::names_mut(textures, n) }?)
}

pub unsafe fn delete_textures(cx: &mut Context, n: i32, textures: *const u32) -> GlResult {
    // SAFETY: the caller gives `n` names.
    cx.delete_textures(unsafe { pointers::names(textures, n) }?)
}

unsafe fn pixel_data(format: u32, pixel_type: u32, pixels: *const c_void) -> PixelData {
    // SAFETY: the caller gives the pixels that the command's other arguments describe.
    PixelData { format, pixel_type, pointer: unsafe { ClientPointer::new(pixels) } }
}

unsafe fn compressed_data(format: u32, image_size: i32, data: *const c_void) -> CompressedData {
    // SAFETY: the caller gives `image_size` bytes.
    CompressedData { format, image_size, pointer: unsafe { ClientPointer::new(data) } }
}

pub unsafe fn tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    internal_format: i32,
    width: i32,
    height: i32,
    border: i32,
    format: u32,
    pixel_type: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { pixel_data(format, pixel_type, pixels) };
    cx.tex_image(ImageTarget::two_d(target)?, level, internal_format as u32, [width, height, 1], border, data)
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
    pixel_type: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { pixel_data(format, pixel_type, pixels) };
    cx.tex_sub_image(ImageTarget::two_d(target)?, level, [x, y, 0], [width, height, 1], data)
}

pub unsafe fn compressed_tex_image_2d(
    cx: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    width: i32,
    height: i32,
    border: i32,
    image_size: i32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { compressed_data(format, image_size, data) };
    cx.compressed_tex_image(ImageTarget::two_d(target)?, level, [width, height, 1], border, data)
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
    image_size: i32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { compressed_data(format, image_size, data) };
    cx.compressed_tex_sub_image(ImageTarget::two_d(target)?, level, [x, y, 0], [width, height, 1], data)
}

pub fn tex_storage_2d(cx: &mut Context, target: u32, levels: i32, format: u32, width: i32, height: i32) -> GlResult {
    cx.tex_storage(FromGl::from_gl(target, "target")?, levels, format, [width, height], None)
}

pub unsafe fn tex_image_3d(
    cx: &mut Context,
    target: u32,
    level: i32,
    internal_format: i32,
    width: i32,
    height: i32,
    depth: i32,
    border: i32,
    format: u32,
    pixel_type: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { pixel_data(format, pixel_type, pixels) };
    cx.tex_image(ImageTarget::three_d(target)?, level, internal_format as u32, [width, height, depth], border, data)
}

pub unsafe fn tex_sub_image_3d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    width: i32,
    height: i32,
    depth: i32,
    format: u32,
    pixel_type: u32,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { pixel_data(format, pixel_type, pixels) };
    cx.tex_sub_image(ImageTarget::three_d(target)?, level, [x, y, z], [width, height, depth], data)
}

pub unsafe fn compressed_tex_image_3d(
    cx: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    width: i32,
    height: i32,
    depth: i32,
    border: i32,
    image_size: i32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { compressed_data(format, image_size, data) };
    cx.compressed_tex_image(ImageTarget::three_d(target)?, level, [width, height, depth], border, data)
}

pub unsafe fn compressed_tex_sub_image_3d(
    cx: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    width: i32,
    height: i32,
    depth: i32,
    format: u32,
    image_size: i32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the pointer is the command's own.
    let data = unsafe { compressed_data(format, image_size, data) };
    cx.compressed_tex_sub_image(ImageTarget::three_d(target)?, level, [x, y, z], [width, height, depth], data)
}

pub fn tex_storage_3d(
    cx: &mut Context,
    target: u32,
    levels: i32,
    format: u32,
    width: i32,
    height: i32,
    depth: i32,
) -> GlResult {
    cx.tex_storage(FromGl::from_gl(target, "target")?, levels, format, [width, height], Some(depth))
}

pub fn copy_image_sub_data(
    cx: &mut Context,
    src_name: u32,
    src_target: u32,
    src_level: i32,
    src_x: i32,
    src_y: i32,
    src_z: i32,
    dst_name: u32,
    dst_target: u32,
    dst_level: i32,
    dst_x: i32,
    dst_y: i32,
    dst_z: i32,
    width: i32,
    height: i32,
    depth: i32,
) -> GlResult {
    let from =
        ImageCorner { name: Name(src_name), target: src_target, level: src_level, offset: [src_x, src_y, src_z] };
    let to = ImageCorner { name: Name(dst_name), target: dst_target, level: dst_level, offset: [dst_x, dst_y, dst_z] };
    cx.copy_image(from, to, [width, height, depth])
}

pub unsafe fn clear_tex_image(
    cx: &mut Context,
    texture: u32,
    level: i32,
    format: u32,
    pixel_type: u32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the program passes one texel, or null.
    let pointer = unsafe { ClientPointer::new(data) };
    cx.clear_texture(Name(texture), level, None, PixelData { format, pixel_type, pointer })
}

pub unsafe fn clear_tex_sub_image(
    cx: &mut Context,
    texture: u32,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    width: i32,
    height: i32,
    depth: i32,
    format: u32,
    pixel_type: u32,
    data: *const c_void,
) -> GlResult {
    // SAFETY: the program passes one texel, or null.
    let pointer = unsafe { ClientPointer::new(data) };
    cx.clear_texture(
        Name(texture),
        level,
        Some([[x, y, z], [width, height, depth]]),
        PixelData { format, pixel_type, pointer },
    )
}

pub fn texture_view(
    cx: &mut Context,
    texture: u32,
    target: u32,
    original: u32,
    internal_format: u32,
    first_level: u32,
    levels: u32,
    first_layer: u32,
    layers: u32,
) -> GlResult {
    let range = ViewRange { first_level, levels, first_layer, layers };
    cx.create_view(Name(texture), FromGl::from_gl(target, "target")?, Name(original), internal_format, range)
}
