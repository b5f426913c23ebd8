//! `glReadPixels`.

mod format;

use std::sync::Arc;

use glesvk_formats::{Conversion, Format, Storage, type_bytes};
use glesvk_vulkan::{self as vulkan, Aspects, BufferLayout, Device, Region};

use self::format::ReadFormat;
use crate::base::transform::{Rect, SurfaceTransform};
use crate::commands::transfer::{Mapping, Scratch, Transfer};
use crate::objects::buffer::{Buffer, BufferTarget};
use crate::objects::plane::{Plane, PlaneDesc};
use crate::state::pixel_store::PixelLayout;
use crate::{ClientPointer, Context, GlResult, non_negative, require};

/// How one aspect of an image lies in a buffer.
fn aspect_layout(storage: Storage, aspect: Aspects) -> Storage {
    match (aspect, storage.actual.depth_aspect()) {
        (Aspects::DEPTH, Some(depth)) => depth.into(),
        (Aspects::STENCIL, _) => Format::Stencil8.into(),
        _ => storage,
    }
}

/// Writes the stencil byte of each pixel, and leaves its depth alone.
fn insert_stencil(values: &[u8], format: Format, pixels: &mut [u8]) {
    let info = format.info();
    for (pixel, &value) in pixels.chunks_exact_mut(info.block_bytes.into()).zip(values) {
        pixel[usize::from(info.stencil.shift / 8)] = value;
    }
}

/// The pixels of a read that lie inside the framebuffer, and where they go.
struct Packing {
    area: Rect,
    format: Format,
    aspects: Aspects,
    /// From the pointer, or the start of the pack buffer, to the first of them.
    start: usize,
    row_stride: usize,
}

impl Packing {
    fn new(requested: Rect, source: &Plane, read: ReadFormat, layout: PixelLayout) -> Option<Self> {
        let ReadFormat { layout: format, aspects } = read;
        let area = requested.intersection(source.bounds())?;
        let [columns, rows] = [area.x.abs_diff(requested.x), area.y.abs_diff(requested.y)].map(|it| it as usize);
        let start = layout.start + rows * layout.row_stride + columns * usize::from(format.info().block_bytes);
        Some(Self { area, format, aspects, start, row_stride: layout.row_stride })
    }

    fn row_bytes(&self) -> usize {
        self.area.width as usize * usize::from(self.format.info().block_bytes)
    }

    fn rows(&self) -> usize {
        self.area.height as usize
    }

    fn len(&self) -> usize {
        (self.rows() - 1) * self.row_stride + self.row_bytes()
    }

    /// A storage that the GPU can bring `source` into, and that it copies to a buffer as the pixels that are wanted.
    fn storage_for_gpu(&self, source: &Plane, device: &Device) -> Option<Storage> {
        match self.aspects {
            Aspects::COLOR => device.format_support(self.format).renderable.then_some(self.format.into()),
            Aspects::DEPTH | Aspects::STENCIL => {
                (aspect_layout(source.storage, self.aspects).actual == self.format).then_some(source.storage)
            }
            _ => None,
        }
    }

    /// The same layout in Vulkan's terms, if it has them.
    fn for_gpu(&self) -> Option<BufferLayout> {
        let texel = usize::from(self.format.info().block_bytes);
        let aligned = self.start.is_multiple_of(texel.max(4)) && self.row_stride.is_multiple_of(texel);
        let row_length = (i32::try_from(self.row_stride).ok()? as usize / texel) as u32;
        (aligned && row_length >= self.area.width).then_some(BufferLayout {
            offset: self.start,
            row_length,
            image_height: 0,
        })
    }
}

impl Context {
    /// `area` is x, y, width and height. `capacity` is the `bufSize` of `glReadnPixels`.
    pub fn read_pixels(
        &mut self,
        area: [i32; 4],
        format: u32,
        pixel_type: u32,
        capacity: Option<usize>,
        pixels: ClientPointer,
    ) -> GlResult {
        let [x, y, width, height] = area;
        let requested = Rect::new(x, y, non_negative(width, "width")?, non_negative(height, "height")?);
        let aspects = ReadFormat::aspects_of(format, pixel_type)?;
        let (attachment, image) = self.framebuffers.read().source(aspects, &self.device)?;
        let read = ReadFormat::new(image.format, format, pixel_type, &mut self.debug)?;
        let layout = self.pixel_store.pack.layout_2d(read.layout, requested.width, requested.height)?;
        let needed = layout.start + layout.len;

        let buffer = self.buffers.bound(BufferTarget::PixelPack).cloned();
        if let Some(buffer) = &buffer {
            let aligned = type_bytes(pixel_type).is_some_and(|bytes| pixels.offset().is_multiple_of(bytes));
            require!(aligned, InvalidOperation, "the offset into the pack buffer is not a multiple of type's size");
            buffer.checked_range(pixels.offset(), needed)?;
        } else if let Some(capacity) = capacity {
            require!(needed <= capacity, InvalidOperation, "bufSize is {capacity}, but the pixels take {needed} bytes");
        }

        // What is read back stays encoded.
        let source = self.attachment_plane(&attachment)?.without_srgb();
        let Some(packing) = Packing::new(requested, &source, read, layout) else { return Ok(()) };
        match buffer {
            Some(buffer) => {
                self.pack_buffer(&source, Packing { start: pixels.offset() + packing.start, ..packing }, &buffer)
            }
            None => self.pack_memory(&source, &packing, &mut pixels.bytes_mut(needed)?[packing.start..]),
        }
    }

    fn pack_buffer(&mut self, source: &Plane, packing: Packing, buffer: &Arc<Buffer>) -> GlResult {
        if let Some((layout, storage)) = packing.for_gpu().zip(packing.storage_for_gpu(source, &self.device)) {
            let wanted = PlaneDesc::new(storage.actual, storage, packing.area.size());
            let region = self.texels_as(source, &packing, wanted)?;
            let storage = self.buffer_storage_for_write(buffer, packing.start..packing.start + packing.len())?;
            return Ok(self.recorder.copy_image_to_buffer(region, packing.aspects, &storage, layout)?);
        }
        self.debug.performance(format_args!("glReadPixels waited for the GPU, which cannot write this layout itself"));
        let tight = Packing { row_stride: packing.row_bytes(), ..packing };
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(tight.len()).map_err(|_| vulkan::Error::OutOfMemory)?;
        bytes.resize(tight.len(), 0);
        self.pack_memory(source, &tight, &mut bytes)?;
        let run = if packing.row_stride == tight.row_stride { bytes.len() } else { tight.row_stride };
        (bytes.chunks(run).enumerate()).try_for_each(|(row, bytes)| {
            self.write_buffer_range(buffer, packing.start + row * packing.row_stride, bytes)
        })
    }

    /// `destination` begins with the first pixel.
    fn pack_memory(&mut self, source: &Plane, packing: &Packing, destination: &mut [u8]) -> GlResult {
        // Reversing rows costs nothing here, so only rotations are left to the GPU.
        let flipped = source.transform.only_flips_rows();
        let transform = if flipped { source.transform } else { SurfaceTransform::IDENTITY };
        let wanted = PlaneDesc { transform, ..PlaneDesc::new(source.format, source.storage, packing.area.size()) };
        let region = self.texels_as(source, packing, wanted)?;

        // Depth comes first, and fills whole pixels.
        for aspect in packing.aspects {
            let layout = aspect_layout(source.storage, aspect);
            let stride = packing.area.width as usize * usize::from(layout.actual.info().block_bytes);
            let texels = self.recorder.read_image(region.clone(), aspect)?;
            self.report_slow_path();

            let conversion = Conversion::new(layout, packing.format);
            for (index, texels) in texels.chunks(stride).enumerate() {
                let row = if flipped { packing.rows() - 1 - index } else { index };
                let pixels = &mut destination[row * packing.row_stride..][..packing.row_bytes()];
                if aspect == Aspects::STENCIL {
                    insert_stencil(texels, packing.format, pixels);
                } else {
                    conversion.row(texels, pixels);
                }
            }
        }
        Ok(())
    }

    /// The texels that are read, stored and turned as `wanted` says: in place if they are so already, or else a copy.
    fn texels_as(&mut self, source: &Plane, packing: &Packing, wanted: PlaneDesc) -> GlResult<Region> {
        let Packing { area, aspects, .. } = *packing;
        if (source.storage, source.transform, source.samples()) == (wanted.storage, wanted.transform, 1) {
            return Ok(source.region(source.transform.rect(area, source.size)));
        }
        let copy = self.scratch_plane(Scratch::ReadBack, wanted)?;
        if let Some(mapping) = Mapping::shift(area, source.size, [0, 0]) {
            self.transfer_plane(Transfer { aspects, ..Transfer::color(source, &copy, mapping) })?;
        }
        Ok(Region::whole_level(&copy.image, 0))
    }
}
