//! Commands of the core that take fewer enumerants here, because the rest would switch on what ES 1.1 does not have.

use glesvk_gles::objects::buffer;
use glesvk_gles::state::fixed_function::BlendFactor;
use glesvk_gles::{GlResult, Name, gl_enum, invalid_enum};
use glesvk_khronos::gl;

use crate::Context;

gl_enum! {
    pub enum BufferTarget {
        Array = ARRAY_BUFFER,
        ElementArray = ELEMENT_ARRAY_BUFFER,
    }
}

impl Context {
    #[inline]
    pub fn bind_buffer(&mut self, target: BufferTarget, name: Name) -> GlResult {
        let target = match target {
            BufferTarget::Array => buffer::BufferTarget::Array,
            BufferTarget::ElementArray => buffer::BufferTarget::ElementArray,
        };
        self.core.bind_buffer(target, name)
    }

    pub fn pixel_storei(&mut self, pname: u32, param: i32) -> GlResult {
        match pname {
            gl::PACK_ALIGNMENT | gl::UNPACK_ALIGNMENT => self.core.pixel_storei(pname, param),
            _ => Err(invalid_enum(pname, "pname")),
        }
    }

    #[inline]
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) -> GlResult {
        self.blend_func_separate(source, destination, source, destination)
    }

    pub fn blend_func_separate(
        &mut self,
        src_rgb: BlendFactor,
        dst_rgb: BlendFactor,
        src_alpha: BlendFactor,
        dst_alpha: BlendFactor,
    ) -> GlResult {
        // Those of the constant colour and of later extensions have higher numbers.
        let is_later = |raw: &u32| *raw > gl::SRC_ALPHA_SATURATE;
        match [src_rgb, dst_rgb, src_alpha, dst_alpha].map(BlendFactor::to_raw).into_iter().find(is_later) {
            Some(raw) => Err(invalid_enum(raw, "a factor")),
            None => self.core.blend_func_separate(src_rgb, dst_rgb, src_alpha, dst_alpha),
        }
    }
}
