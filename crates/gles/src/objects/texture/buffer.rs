//! Buffer textures.

use std::sync::Arc;

use glesvk_formats::{Format, NumericType};
use glesvk_glsl::Dimension;
use glesvk_programs::numeric_type;
use glesvk_vulkan::{TexelRange, TextureBinding};

use super::{Texture, TextureTarget};
use crate::objects::buffer::{IndexedBinding, StorageRange};
use crate::support::extensions::Extension;
use crate::support::formats::BUFFER_TEXTURE_FORMATS;
use crate::{Context, GlResult, Name, gl_error, invalid_enum, non_negative, require};

#[derive(Clone)]
pub(super) struct BufferTexels {
    pub format: Format,
    pub binding: IndexedBinding,
}

impl Texture {
    pub(super) fn buffer_texels(&self) -> BufferTexels {
        let initial = || BufferTexels { format: Format::R8, binding: IndexedBinding::default() };
        self.lock().buffer.as_deref().map_or_else(initial, BufferTexels::clone)
    }
}

impl Context {
    pub fn tex_buffer(&mut self, target: TextureTarget, internal_format: u32, buffer: Name) -> GlResult {
        self.attach_buffer(target, internal_format, buffer, None)
    }

    pub fn tex_buffer_range(
        &mut self,
        target: TextureTarget,
        internal_format: u32,
        buffer: Name,
        offset: isize,
        size: isize,
    ) -> GlResult {
        self.attach_buffer(target, internal_format, buffer, Some([offset, size]))
    }

    fn attach_buffer(
        &mut self,
        target: TextureTarget,
        internal_format: u32,
        name: Name,
        range: Option<[isize; 2]>,
    ) -> GlResult {
        self.require_extension(Extension::OesTextureBuffer)?;
        require!(target == TextureTarget::Buffer, InvalidEnum, "target cannot be {target}");
        let format = Format::from_gl(internal_format).filter(|format| BUFFER_TEXTURE_FORMATS.contains(format));
        let format = format.ok_or_else(|| invalid_enum(internal_format, "internalformat"))?;
        let mut binding = IndexedBinding::default();
        if !name.is_none() {
            let buffer = self.shared.buffers.lock().get(name).cloned();
            let buffer = buffer.ok_or_else(|| gl_error!(InvalidOperation, "buffer {name} does not exist"))?;
            if let Some([offset, size]) = range {
                (binding.offset, binding.size) = (non_negative(offset, "offset")?, non_negative(size, "size")?);
                let (alignment, end) = (self.limits.texture_buffer_offset_alignment, binding.offset + binding.size);
                require!(
                    size > 0 && end <= buffer.size(),
                    InvalidValue,
                    "the range is empty, or passes the buffer's end"
                );
                require!(
                    offset % alignment as isize == 0,
                    InvalidValue,
                    "offset {offset} is not a multiple of {alignment}"
                );
            }
            binding.buffer = Some(buffer);
        }
        let texture = self.textures.bound(target).clone();
        texture.lock().buffer = Some(Box::new(BufferTexels { format, binding }));
        self.texture_changed(&texture);
        Ok(())
    }

    /// The whole texels of `format` that a shader is about to use. If there are none, one that belongs to no buffer.
    pub(super) fn texel_range(
        &mut self,
        binding: &IndexedBinding,
        format: Format,
        is_written: bool,
    ) -> GlResult<StorageRange> {
        let texel = usize::from(format.info().block_bytes);
        let most = texel * self.limits.max_texture_buffer_size as usize;
        match self.shader_range(binding, [0, most], is_written)?.filter(|range| range.size >= texel) {
            Some(range) => Ok(StorageRange { size: range.size - range.size % texel, ..range }),
            None if is_written => self.scratch_range(texel),
            None => self.zero_range(texel),
        }
    }

    /// `textures` has a binding for each sampler slot, which is a stand-in for those that read buffers.
    #[cold]
    pub(super) fn bind_textures_with_buffers(&mut self, textures: Vec<Arc<TextureBinding>>) -> GlResult {
        let Some(executable) = self.programs.executable().cloned() else { return Ok(()) };
        let mut ranges = Vec::new();
        for (index, (unit, slot)) in executable.sampler_units().enumerate() {
            if slot.ty.dimension == Dimension::Buffer {
                let texels = self.textures.units[unit].texture(TextureTarget::Buffer).buffer_texels();
                let BufferTexels { format, binding } = match numeric_type(slot.ty.kind) {
                    kind if kind == texels.format.numeric_type() && !slot.stages.is_empty() => texels,
                    kind => BufferTexels { format: any_format_of(kind), binding: IndexedBinding::default() },
                };
                ranges.push((index, self.texel_range(&binding, format, false)?, format));
            }
        }
        let texels: Vec<_> = ranges
            .iter()
            .map(|(index, range, format)| (*index, TexelRange { range: range.borrow(), format: *format }))
            .collect();
        Ok(self.recorder.bind_textures_and_texels(textures, &texels)?)
    }
}

fn any_format_of(kind: NumericType) -> Format {
    match kind {
        NumericType::Float => Format::Rgba8,
        NumericType::Int => Format::Rgba8I,
        NumericType::Uint => Format::Rgba8Ui,
    }
}
