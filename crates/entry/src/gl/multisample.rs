//! Storage for multisample textures.

#![allow(clippy::too_many_arguments, reason = "GL's signatures")]

use glesvk_gles::objects::external::MemoryPlace;
use glesvk_gles::objects::texture::MultisampleStorage;
use glesvk_gles::{Context, FromGl, GlResult, Name};

fn storage(
    target: u32,
    samples: i32,
    internal_format: u32,
    size: [i32; 2],
    depth: Option<i32>,
    is_fixed: u8,
) -> GlResult<MultisampleStorage> {
    let target = FromGl::from_gl(target, "target")?;
    Ok(MultisampleStorage { target, samples, internal_format, size, depth, has_fixed_samples: is_fixed != 0 })
}

pub fn tex_storage_2d_multisample(
    cx: &mut Context,
    target: u32,
    samples: i32,
    format: u32,
    width: i32,
    height: i32,
    is_fixed: u8,
) -> GlResult {
    cx.tex_storage_multisample(storage(target, samples, format, [width, height], None, is_fixed)?, None)
}

pub fn tex_storage_3d_multisample(
    cx: &mut Context,
    target: u32,
    samples: i32,
    format: u32,
    width: i32,
    height: i32,
    depth: i32,
    is_fixed: u8,
) -> GlResult {
    cx.tex_storage_multisample(storage(target, samples, format, [width, height], Some(depth), is_fixed)?, None)
}

pub fn tex_storage_mem_2d_multisample(
    cx: &mut Context,
    target: u32,
    samples: i32,
    format: u32,
    width: i32,
    height: i32,
    is_fixed: u8,
    memory: u32,
    offset: u64,
) -> GlResult {
    let place = MemoryPlace { memory: Name(memory), offset };
    cx.tex_storage_multisample(storage(target, samples, format, [width, height], None, is_fixed)?, Some(place))
}

pub fn tex_storage_mem_3d_multisample(
    cx: &mut Context,
    target: u32,
    samples: i32,
    format: u32,
    width: i32,
    height: i32,
    depth: i32,
    is_fixed: u8,
    memory: u32,
    offset: u64,
) -> GlResult {
    let place = MemoryPlace { memory: Name(memory), offset };
    cx.tex_storage_multisample(storage(target, samples, format, [width, height], Some(depth), is_fixed)?, Some(place))
}
