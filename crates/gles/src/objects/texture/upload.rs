//! Moving pixels between the CPU and a texture's levels.

use std::ops::Range;
use std::sync::Arc;

use glesvk_formats::{Conversion, Family, Format, Storage, decode_astc, decode_etc};
use glesvk_vulkan::{Aspects, BufferLayout, Recorder};

use super::editor::Editor;
use super::validation::lies_within;
use super::{Allocation, Extent, LevelIndex, Region};
use crate::objects::buffer::Buffer;
use crate::state::pixel_store::PixelLayout;
use crate::{GlResult, gl_error, require};

/// Pixels or compressed blocks on the CPU. `bytes` begins with the first of them.
#[derive(Clone, Copy)]
pub(super) struct Pixels<'a> {
    pub(super) format: Format,
    pub(super) layout: PixelLayout,
    pub(super) bytes: &'a [u8],
}

impl<'a> Pixels<'a> {
    pub(super) fn tight(format: Format, size: Extent, bytes: &'a [u8]) -> Self {
        Self { format, layout: PixelLayout::tight(format, size), bytes }
    }

    /// Packs the pixels tightly as `to`.
    fn convert(self, size: Extent, to: Storage, destination: &mut [u8]) {
        let packed = PixelLayout::tight(to.actual, size);
        let conversion = (!self.format.is_compressed()).then(|| Conversion::new(self.format, to));
        for (slice, output) in destination[..packed.len].chunks_exact_mut(packed.image_stride).enumerate() {
            let input = &self.bytes[slice * self.layout.image_stride..];
            match &conversion {
                Some(conversion) => {
                    conversion.rows(input, self.layout.row_stride, output, packed.row_stride, size.width, size.height);
                }
                None if to.actual.is_compressed() => output.copy_from_slice(&input[..output.len()]),
                None if self.format.info().family == Family::Astc => {
                    decode_astc(self.format, input, size.width, size.height, output)
                }
                None => decode_etc(self.format, input, size.width, size.height, to, output),
            }
        }
    }
}

fn zeroed(len: usize) -> GlResult<Vec<u8>> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| gl_error!(OutOfMemory, "{len} bytes are not available"))
}

/// Where each row of blocks of a box lies in a tightly packed level.
fn block_rows(format: Format, level: Extent, [x, y, z]: [u32; 3], size: Extent) -> impl Iterator<Item = Range<usize>> {
    let (whole, part) = (PixelLayout::tight(format, level), PixelLayout::tight(format, size));
    let block_height = u32::from(format.info().block_height);
    let rows = y / block_height..(y + size.height).div_ceil(block_height);
    let indent = Extent::new(x, 1, 1).bytes(format);
    let start =
        move |slice: u32, row: u32| slice as usize * whole.image_stride + row as usize * whole.row_stride + indent;
    let starts = (z..z + size.depth).flat_map(move |slice| rows.clone().map(move |row| start(slice, row)));
    starts.map(move |start| start..start + part.row_bytes)
}

impl Editor<'_> {
    pub(super) fn write(&mut self, index: LevelIndex, offset: [u32; 3], size: Extent, pixels: Pixels) -> GlResult {
        let (home, is_first_write) = self.prepare_write(index, offset, size, pixels.format)?;
        if home.is_decompressed() {
            let level = self.level(index)?;
            let (format, blocks) = match &mut level.held {
                Some(held) => held,
                absent => absent.insert((pixels.format, zeroed(level.desc.size.bytes(pixels.format))?)),
            };
            let rows = pixels.bytes.chunks(pixels.layout.row_stride);
            for (place, row) in block_rows(*format, level.desc.size, offset, size).zip(rows) {
                blocks[place].copy_from_slice(row);
            }
        }
        home.upload(&mut self.cx.recorder, index, offset, size, pixels, is_first_write)
    }

    /// As [`Self::write`], from `range` of an unpack buffer. The GPU does the copy unless the pixels need converting.
    pub(super) fn write_from_buffer(
        &mut self,
        region: &Region,
        buffer: &Buffer,
        range: Range<usize>,
        format: Format,
        layout: PixelLayout,
    ) -> GlResult {
        let (index, offset, size) = (region.index(), region.offset, region.size);
        let Some(in_buffer) = self.home(index)?.direct_layout(format, layout, range.start, size) else {
            let bytes = self.cx.read_buffer_range(buffer, range)?;
            return self.write(index, offset, size, Pixels { format, layout, bytes: &bytes });
        };
        let storage = self.cx.buffer_storage_for_read(buffer, range)?;
        let destination = self.prepare_write(index, offset, size, format)?.0.region(index, offset, size);
        Ok(self.cx.recorder.copy_buffer_to_image(&storage, in_buffer, destination, Aspects::COLOR)?)
    }

    /// The allocation to write a box to, and whether none of its texels was written before.
    fn prepare_write(
        &mut self,
        index: LevelIndex,
        offset: [u32; 3],
        size: Extent,
        format: Format,
    ) -> GlResult<(Arc<Allocation>, bool)> {
        let desc = self.level(index)?.desc;
        let same_kind = format == desc.format || !(format.is_compressed() || desc.format.is_compressed());
        require!(same_kind && lies_within(offset, size, desc.size), InvalidOperation, "the level was just redefined");
        let home = self.home(index)?;
        let is_first_write = self.level(index)?.written.mark(desc.size, offset, size);
        if !is_first_write && self.cx.recorder.pass_uses_image(&home.image) {
            self.rename(index, size == desc.size)?;
        }
        Ok((self.home(index)?, is_first_write))
    }

    /// Keeps a whole level's pixels until it has a home.
    pub(super) fn hold(&mut self, index: LevelIndex, pixels: Pixels) -> GlResult {
        let level = self.level(index)?;
        let mut bytes = zeroed(level.desc.size.bytes(pixels.format))?;
        pixels.convert(level.desc.size, pixels.format.into(), &mut bytes);
        level.held = Some((pixels.format, bytes));
        Ok(())
    }

    /// A box of a colour level, tightly packed in its intended format.
    pub(super) fn read(&mut self, index: LevelIndex, offset: [u32; 3], size: Extent) -> GlResult<Vec<u8>> {
        let home = self.home(index)?;
        if !home.is_decompressed() {
            return home.download(&mut self.cx.recorder, index, offset, size);
        }
        let level = self.level(index)?;
        let Some((format, blocks)) = &level.held else { return zeroed(size.bytes(level.desc.format)) };
        Ok(block_rows(*format, level.desc.size, offset, size).flat_map(|row| &blocks[row]).copied().collect())
    }
}

impl Allocation {
    /// The image's aspects, each with the layout it has in a buffer.
    fn aspects(&self) -> impl Iterator<Item = (Aspects, Storage)> {
        let actual = self.storage.actual;
        let color = actual.is_color().then_some((Aspects::COLOR, self.storage));
        let depth = actual.depth_aspect().map(|layout| (Aspects::DEPTH, layout.into()));
        let stencil = self.first.format.stencil_aspect().map(|layout| (Aspects::STENCIL, layout.into()));
        [color, depth, stencil].into_iter().flatten()
    }

    /// How to describe pixels at `offset` in a buffer to Vulkan, if it can copy them as they are.
    fn direct_layout(&self, format: Format, layout: PixelLayout, offset: usize, size: Extent) -> Option<BufferLayout> {
        let texel = usize::from(format.info().block_bytes);
        if !offset.is_multiple_of(texel.max(4)) || !format.is_color() {
            return None;
        }
        if format.is_compressed() || self.first.format.is_compressed() {
            return self.storage.actual.is_compressed().then_some(BufferLayout { offset, ..BufferLayout::default() });
        }
        let row_length = u32::try_from(layout.row_stride / texel).ok()?;
        let image_height = u32::try_from(layout.image_stride / layout.row_stride).ok()?;
        let is_regular = layout.row_stride.is_multiple_of(texel) && i32::try_from(layout.row_stride).is_ok();
        let overlaps = row_length < size.width || image_height < size.height;
        let is_direct = is_regular && !overlaps && Conversion::new(format, self.storage).is_copy();
        is_direct.then_some(BufferLayout { offset, row_length, image_height })
    }

    /// `is_first_write` lets the upload overtake the draws of the open pass.
    pub(super) fn upload(
        &self,
        recorder: &mut Recorder,
        index: LevelIndex,
        offset: [u32; 3],
        size: Extent,
        pixels: Pixels,
        is_first_write: bool,
    ) -> GlResult {
        for (aspect, layout) in self.aspects() {
            let (region, fill) =
                (self.region(index, offset, size), |bytes: &mut [u8]| pixels.convert(size, layout, bytes));
            if is_first_write {
                recorder.upload_unwritten_texels(region, aspect, fill)?;
            } else {
                recorder.upload_image(region, aspect, fill)?;
            }
        }
        Ok(())
    }

    /// Waits for the GPU, and gives a box of a colour image in its intended format.
    pub(super) fn download(
        &self,
        recorder: &mut Recorder,
        index: LevelIndex,
        offset: [u32; 3],
        size: Extent,
    ) -> GlResult<Vec<u8>> {
        let (intended, actual) = (self.first.format, self.storage.actual);
        require!(
            actual.is_color(),
            InvalidOperation,
            "the device cannot copy between its two ways to store {intended}"
        );
        let texels = recorder.read_image(self.region(index, offset, size), Aspects::COLOR)?;
        let mut converted = zeroed(size.bytes(intended))?;
        if actual.is_compressed() {
            converted.copy_from_slice(&texels);
        } else {
            Conversion::new(self.storage, intended).row(&texels, &mut converted);
        }
        Ok(converted)
    }
}
