//! The formats and types that each buffer can be read in.

use glesvk_formats::{ComponentType, Family, Format, client_layout, is_client_format, is_client_type};
use glesvk_khronos::gl;
use glesvk_vulkan::Aspects;

use crate::objects::framebuffer::preferred_format_and_type;
use crate::state::debug::DebugState;
use crate::{GlResult, gl_error, invalid_enum};

/// What the `format` and `type` of `glReadPixels` ask for.
#[derive(Clone, Copy)]
pub(super) struct ReadFormat {
    pub aspects: Aspects,
    pub layout: Format,
}

impl ReadFormat {
    /// Which buffers are read.
    pub fn aspects_of(format: u32, pixel_type: u32) -> GlResult<Aspects> {
        let (aspects, has_type) = match format {
            gl::DEPTH_COMPONENT => (
                Aspects::DEPTH,
                matches!(pixel_type, gl::UNSIGNED_SHORT | gl::UNSIGNED_INT | gl::UNSIGNED_INT_24_8 | gl::FLOAT),
            ),
            gl::DEPTH_STENCIL => (
                Aspects::DEPTH | Aspects::STENCIL,
                matches!(pixel_type, gl::UNSIGNED_INT_24_8 | gl::FLOAT_32_UNSIGNED_INT_24_8_REV),
            ),
            gl::STENCIL_INDEX => (Aspects::STENCIL, pixel_type == gl::UNSIGNED_BYTE),
            _ if is_client_format(format) => (Aspects::COLOR, is_client_type(pixel_type)),
            _ => return Err(invalid_enum(format, "format")),
        };
        if has_type { Ok(aspects) } else { Err(invalid_enum(pixel_type, "type")) }
    }

    /// Fails unless a buffer of `source` can be read in this way.
    pub fn new(source: Format, format: u32, pixel_type: u32, debug: &mut DebugState) -> GlResult<Self> {
        let aspects = Self::aspects_of(format, pixel_type)?;
        let refusal = || gl_error!(InvalidOperation, "a read buffer of {source} cannot give this format and type");
        let layout = match (format, pixel_type) {
            (gl::STENCIL_INDEX, _) => return Ok(Self { aspects, layout: Format::Stencil8 }),
            (gl::DEPTH_COMPONENT, gl::UNSIGNED_INT_24_8) => Format::Depth24Stencil8,
            _ => client_layout(format, pixel_type).ok_or_else(refusal)?,
        };
        if !may_read(source, layout) {
            if layout != Format::Bgra8 || source.is_integer() {
                return Err(refusal());
            }
            debug.forgive(format_args!("a read buffer of {source} was read as BGRA bytes"));
        }
        Ok(Self { aspects, layout })
    }
}

fn may_read(source: Format, layout: Format) -> bool {
    use Format::*;
    let component_type = source.info().component_type;
    if source.has_depth() {
        return layout.info().component_type == component_type;
    }
    let always: &[Format] = match component_type {
        ComponentType::Float => &[Rgba32F],
        ComponentType::Int => &[Rgba32I],
        ComponentType::Uint => &[Rgba32Ui],
        ComponentType::Snorm if source.info().family == Family::Norm16 => &[Rgba8Snorm, Rgba16Snorm],
        ComponentType::Snorm => &[Rgba8Snorm],
        _ if source.info().family == Family::Norm16 => &[Rgba8, Rgba16],
        _ => &[Rgba8, Bgra8, Argb4, A1Rgb5],
    };
    if always.contains(&layout) {
        return true;
    }
    let (format, pixel_type) = preferred_format_and_type(source);
    client_layout(format, pixel_type) == Some(layout)
}
