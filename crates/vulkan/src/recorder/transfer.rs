//! Uploads, copies, blits and read-backs. Each goes ahead of the open pass, unless that would change what it draws.

use std::ops::Range;
use std::sync::Arc;

use super::{BufferPlace, Op, Recorder, SlowPath, Transfer};
use crate::{
    Aspects, Buffer, BufferBytes, BufferLayout, CpuAccess, Error, Filter, Image, MemoryUse, Region, Result,
    SplitReason, conv,
};

impl Recorder {
    /// Writes to a buffer in order with the GPU's other work on it.
    pub fn upload_buffer(&mut self, buffer: &Arc<Buffer>, offset: usize, bytes: &[u8]) -> Result {
        let range = offset..offset + bytes.len();
        let conflicts = self.pass_uses_bytes(buffer, &range);
        self.prepare_transfer(conflicts)?;
        self.upload_unwritten_bytes(buffer, range, |staging| staging.copy_from_slice(bytes))
    }

    /// As `upload_buffer`, for bytes that the open pass cannot depend on. `fill` writes them.
    pub fn upload_unwritten_bytes(
        &mut self,
        buffer: &Arc<Buffer>,
        range: Range<usize>,
        fill: impl FnOnce(&mut [u8]),
    ) -> Result {
        if range.is_empty() {
            return Ok(());
        }
        self.flush_if_heavy()?;
        let source = self.stage(range.len(), 1, fill)?;
        let destination = self.written_place(buffer, range.start, range.len());
        self.push_transfer(Transfer::CopyBuffer { source, destination, len: range.len() })
    }

    /// Waits for the GPU's writes, and gives the bytes by way of cached memory if the buffer is not in any.
    ///
    /// # Safety
    /// As for [`Buffer::read`].
    pub unsafe fn read_buffer(&mut self, buffer: &Arc<Buffer>, range: Range<usize>) -> Result<BufferBytes> {
        if buffer.is_cached() || (buffer.is_mapped() && !self.device.memory.has_cached_type()) {
            self.wait_for_buffer(buffer, CpuAccess::Read)?;
            // SAFETY: the caller's promise.
            return unsafe { buffer.read(range) };
        }
        let len = range.len();
        self.read_back(len, |recorder, copy| recorder.copy_buffer(buffer, range.start, copy, 0, len))
    }

    /// Waits for the GPU, and gives one aspect of a region, tightly packed.
    pub fn read_image(&mut self, region: Region, aspect: Aspects) -> Result<BufferBytes> {
        let len = conv::packed_size(region.image.desc().format, aspect, region.extent);
        let len = len.try_into().map_err(|_| Error::OutOfMemory)?;
        self.read_back(len, |recorder, copy| {
            recorder.copy_image_to_buffer(region, aspect, copy, BufferLayout::default())
        })
    }

    fn read_back(&mut self, len: usize, record: impl FnOnce(&mut Self, &Arc<Buffer>) -> Result) -> Result<BufferBytes> {
        const PAGE_BYTES: usize = 4096;
        let copy = self.create_buffer(len.next_multiple_of(PAGE_BYTES), MemoryUse::Readback)?;
        record(self, &copy)?;
        self.wait_for_buffer(&copy, CpuAccess::Read)?;
        // SAFETY: the GPU is done with the copy, and nobody else knows of it.
        unsafe { copy.read(0..len) }
    }

    /// The ranges must not overlap.
    pub fn copy_buffer(
        &mut self,
        source: &Arc<Buffer>,
        source_offset: usize,
        destination: &Arc<Buffer>,
        destination_offset: usize,
        len: usize,
    ) -> Result {
        if len == 0 {
            return Ok(());
        }
        self.prepare_transfer(source.writes.may_be_in_pass(self.position) || self.pass_uses_buffer(destination))?;
        let source = self.read_place(source, source_offset, len);
        let destination = self.written_place(destination, destination_offset, len);
        self.push_transfer(Transfer::CopyBuffer { source, destination, len })
    }

    /// `fill` writes one aspect of the region, tightly packed. Depth takes 2 bytes at 16 bits and otherwise 4.
    pub fn upload_image(&mut self, region: Region, aspect: Aspects, fill: impl FnOnce(&mut [u8])) -> Result {
        let conflicts = self.pass_uses_image(&region.image);
        self.upload(conflicts, region, aspect, fill)
    }

    /// As `upload_image`, for texels that never had a value, so that draws already recorded cannot depend on them.
    pub fn upload_unwritten_texels(&mut self, region: Region, aspect: Aspects, fill: impl FnOnce(&mut [u8])) -> Result {
        self.upload(self.pass_writes_image(&region.image), region, aspect, fill)
    }

    fn upload(
        &mut self,
        conflicts: bool,
        destination: Region,
        aspect: Aspects,
        fill: impl FnOnce(&mut [u8]),
    ) -> Result {
        if destination.is_empty() {
            return Ok(());
        }
        self.prepare_transfer(conflicts)?;
        let format = destination.image.desc().format;
        let len = conv::packed_size(format, aspect, destination.extent).try_into().map_err(|_| Error::OutOfMemory)?;
        let source = self.stage(len, conv::packed_block_bytes(format, aspect) as usize, fill)?;
        destination.assert_in_bounds();
        self.push_transfer(Transfer::BufferToImage { source, layout: BufferLayout::default(), destination, aspect })
    }

    pub fn copy_buffer_to_image(
        &mut self,
        buffer: &Arc<Buffer>,
        layout: BufferLayout,
        region: Region,
        aspect: Aspects,
    ) -> Result {
        if region.is_empty() {
            return Ok(());
        }
        let conflicts = buffer.writes.may_be_in_pass(self.position) || self.pass_uses_image(&region.image);
        self.prepare_transfer(conflicts)?;
        let source = self.read_place(buffer, layout.offset, span(&region, aspect, layout));
        region.assert_in_bounds();
        self.push_transfer(Transfer::BufferToImage { source, layout, destination: region, aspect })
    }

    /// Call `wait_for_buffer` before reading the result.
    pub fn copy_image_to_buffer(
        &mut self,
        region: Region,
        aspect: Aspects,
        buffer: &Arc<Buffer>,
        layout: BufferLayout,
    ) -> Result {
        if region.is_empty() {
            return Ok(());
        }
        self.prepare_read(&region.image, self.pass_uses_buffer(buffer))?;
        let destination = self.written_place(buffer, layout.offset, span(&region, aspect, layout));
        region.assert_in_bounds();
        self.push_transfer(Transfer::ImageToBuffer { source: region, aspect, destination, layout })
    }

    /// Copies bits between formats of one block size, at one sample count. Extents are in each image's own texels.
    pub fn copy_image(&mut self, source: Region, destination: Region, aspects: Aspects) -> Result {
        // Vulkan forbids a copy onto its own source.
        if source.overlaps(&destination) {
            let aside = Region { image: self.create_image(*source.image.desc())?, ..source };
            self.copy_image(source, aside.clone(), aspects)?;
            return self.copy_image(aside, destination, aspects);
        }
        if !self.prepare_images(&source, &destination)? {
            return Ok(());
        }
        self.push_transfer(Transfer::CopyImage { source, destination, aspects })
    }

    /// Scales and converts. `flip` mirrors x and y. The formats must allow it: see [`crate::FormatSupport`].
    pub fn blit_image(
        &mut self,
        source: Region,
        destination: Region,
        aspects: Aspects,
        flip: [bool; 2],
        filter: Filter,
    ) -> Result {
        if !self.prepare_images(&source, &destination)? {
            return Ok(());
        }
        self.push_transfer(Transfer::Blit { source, destination, aspects, flip, filter })
    }

    /// Resolves colour between equal formats and extents, inside the pass that rendered it where that is possible.
    pub fn resolve_image(&mut self, source: Region, destination: Region) -> Result {
        if !self.prepare_images(&source, &destination)? || self.resolve_in_pass(&source, &destination)? {
            return Ok(());
        }
        self.push_transfer(Transfer::Resolve { source, destination })
    }

    fn prepare_transfer(&mut self, conflicts_with_pass: bool) -> Result {
        if conflicts_with_pass {
            self.split_pass(SplitReason::Transfer, SlowPath::TransferBrokePass);
            self.close_pass();
        }
        self.flush_if_heavy()
    }

    /// Reading what a pass has rendered is its natural end, and no cause for a warning.
    fn prepare_read(&mut self, source: &Arc<Image>, destination_conflicts: bool) -> Result {
        if self.pass_writes_image(source) {
            self.interrupt_pass(SplitReason::ReadBack);
        }
        self.prepare_transfer(destination_conflicts)
    }

    /// False if there is nothing to do.
    fn prepare_images(&mut self, source: &Region, destination: &Region) -> Result<bool> {
        if source.is_empty() || destination.is_empty() {
            return Ok(false);
        }
        source.assert_in_bounds();
        destination.assert_in_bounds();
        let conflicts = self.pass_uses_image(&destination.image);
        self.prepare_read(&source.image, conflicts)?;
        Ok(true)
    }

    fn read_place(&mut self, buffer: &Arc<Buffer>, offset: usize, len: usize) -> BufferPlace {
        assert!(offset <= buffer.size() && len <= buffer.size() - offset, "transfer outside its buffer");
        let earlier_readers = if buffer.is_busy() { buffer.reading_stages() } else { Default::default() };
        self.batch.read_ahead_of_pass(buffer, self.position);
        BufferPlace { buffer: buffer.clone(), offset, is_staging: false, earlier_readers }
    }

    fn written_place(&mut self, buffer: &Arc<Buffer>, offset: usize, len: usize) -> BufferPlace {
        let place = self.read_place(buffer, offset, len);
        self.batch.write_ahead_of_pass(buffer, self.position);
        place
    }

    /// One that follows nothing else in the batch is left for whichever context of the group flushes first.
    fn push_transfer(&mut self, transfer: Transfer) -> Result {
        let is_first = self.batch.ops.iter().all(|op| matches!(op, Op::Label(_)));
        if is_first && !matches!(transfer, Transfer::ImageToBuffer { .. }) {
            let waiting = &mut self.shared.lock().transfers;
            if !waiting.last_mut().is_some_and(|last| last.absorb(&transfer)) {
                self.batch.count_shared_transfer();
                waiting.push(transfer);
            }
            return Ok(());
        }
        if let Some(Op::Transfer(last)) = self.batch.ops.last_mut()
            && last.absorb(&transfer)
        {
            return Ok(());
        }
        self.batch.ops.push(Op::Transfer(transfer));
        Ok(())
    }
}

/// The bytes from a region's first texel in a buffer to the end of its last.
fn span(region: &Region, aspect: Aspects, layout: BufferLayout) -> usize {
    let [width, height, depth] = region.extent;
    let size = |extent| conv::packed_size(region.image.desc().format, aspect, extent);
    let (row, rows) = (layout.row_length.max(width), layout.image_height.max(height));
    let bytes = size([row, rows, depth - 1]) + size([row, height, 1]) - size([row, 1, 1]) + size([width, 1, 1]);
    bytes.try_into().unwrap_or(usize::MAX)
}
