//! Replays uploads, copies, blits and read-backs.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use ash::vk;

use super::Replay;
use crate::image::ImageUse;
use crate::stream::{BufferPlace, Op, Transfer};
use crate::{Aspects, BufferLayout, Image, Region, conv};

impl<'a> Replay<'a> {
    pub(super) fn transfer(&mut self, transfer: &'a Transfer) {
        let (from, to) = self.ready_transfer(transfer);
        let (device, commands) = (&self.device.raw, self.commands);
        // SAFETY: the recorder checked the ranges, the images are in these layouts, and the batch holds them all.
        unsafe {
            match transfer {
                Transfer::CopyBuffer { source, destination, len } => {
                    let (src_offset, dst_offset) = (source.offset as u64, destination.offset as u64);
                    let copy = vk::BufferCopy { src_offset, dst_offset, size: *len as u64 };
                    device.cmd_copy_buffer(commands, source.buffer.raw, destination.buffer.raw, &[copy]);
                }
                Transfer::BufferToImage { source, layout, destination, aspect } => {
                    let copy = buffer_image_copy(source, layout, destination, *aspect);
                    device.cmd_copy_buffer_to_image(commands, source.buffer.raw, destination.image.raw, to, &[copy]);
                }
                Transfer::ImageToBuffer { source, aspect, destination, layout } => {
                    let copy = buffer_image_copy(destination, layout, source, *aspect);
                    device.cmd_copy_image_to_buffer(commands, source.image.raw, from, destination.buffer.raw, &[copy]);
                }
                Transfer::CopyImage { source, destination, aspects } => {
                    let copy = image_copy(source, destination, *aspects);
                    device.cmd_copy_image(commands, source.image.raw, from, destination.image.raw, to, &[copy]);
                }
                Transfer::Blit { source, destination, aspects, flip, filter } => {
                    let (blit, filter) = (image_blit(source, destination, *aspects, *flip), conv::filter(*filter));
                    device.cmd_blit_image(commands, source.image.raw, from, destination.image.raw, to, &[blit], filter);
                }
                Transfer::Resolve { source, destination } => {
                    let vk::ImageCopy { src_subresource, src_offset, dst_subresource, dst_offset, extent } =
                        image_copy(source, destination, Aspects::COLOR);
                    let resolve = vk::ImageResolve { src_subresource, src_offset, dst_subresource, dst_offset, extent };
                    device.cmd_resolve_image(commands, source.image.raw, from, destination.image.raw, to, &[resolve]);
                }
                Transfer::Clear { region, value } => self.clear(&region.image, region.level..region.level + 1, value),
            }
        }
    }

    /// Done here, and not by a recorded clear, because recorded work is dropped when memory runs out.
    pub(super) fn zero_new_images(&mut self) {
        let batch = self.batch;
        batch.textures.iter().for_each(|texture| self.zero_if_new(&texture.view.image));
        for op in &batch.ops {
            match op {
                Op::Pass(pass) => {
                    let written = pass.targets.views().chain(pass.resolves.iter().flatten());
                    written.for_each(|view| self.zero_if_new(&view.image));
                }
                Op::Transfer(transfer) => {
                    transfer.regions().into_iter().flatten().for_each(|region| self.zero_if_new(&region.image));
                }
                Op::Present(image) => self.zero_if_new(image),
                Op::Discard { .. } | Op::Timestamp(_) | Op::Label(_) => {}
            }
        }
    }

    fn zero_if_new(&mut self, image: &'a Image) {
        if image.starts_zeroed.load(Ordering::Relaxed) && self.hazards.is_unused(image) {
            let levels = 0..image.desc().levels;
            self.hazards.use_image(image, levels.clone(), ImageUse::TransferDestination);
            levels.clone().for_each(|level| self.hazards.set_defined(image, level, Aspects::all(), true));
            self.hazards.place_barrier();
            // SAFETY: the levels were just readied, and only uncompressed images start zeroed.
            unsafe { self.clear(image, levels, &vk::ClearValue::default()) };
        }
    }

    /// # Safety
    /// The image is uncompressed, and the levels are ready to be a transfer's destination.
    unsafe fn clear(&self, image: &Image, levels: Range<u32>, value: &vk::ClearValue) {
        let (device, layout) = (&self.device.raw, ImageUse::TransferDestination.layout());
        let aspects = Aspects::of(image.desc().format);
        let range = [vk::ImageSubresourceRange::default()
            .aspect_mask(conv::aspects(aspects))
            .base_mip_level(levels.start)
            .level_count(levels.len() as u32)
            .layer_count(vk::REMAINING_ARRAY_LAYERS)];
        // SAFETY: the caller's promise, and the batch holds the image.
        unsafe {
            match aspects {
                Aspects::COLOR => device.cmd_clear_color_image(self.commands, image.raw, layout, &value.color, &range),
                _ => {
                    device.cmd_clear_depth_stencil_image(self.commands, image.raw, layout, &value.depth_stencil, &range)
                }
            }
        }
    }

    /// Places the transfer's barrier, and gives the layouts of its source and destination images.
    fn ready_transfer(&mut self, transfer: &'a Transfer) -> (vk::ImageLayout, vk::ImageLayout) {
        self.hazards.transfer_buffers(transfer.buffers());
        let [source, destination] = transfer.regions();
        let (reading, writing) = match source.zip(destination) {
            Some((a, b)) if Arc::ptr_eq(&a.image, &b.image) && a.level == b.level => {
                (ImageUse::TransferBoth, ImageUse::TransferBoth)
            }
            _ => (ImageUse::TransferSource, ImageUse::TransferDestination),
        };
        if let Some(Region { image, level, .. }) = source {
            self.hazards.use_image(image, *level..level + 1, reading);
        }
        if let Some(Region { image, level, .. }) = destination {
            self.hazards.use_image(image, *level..level + 1, writing);
            self.hazards.set_defined(image, *level, Aspects::all(), true);
        }
        self.hazards.place_barrier();
        (reading.layout(), writing.layout())
    }
}

fn buffer_image_copy(
    place: &BufferPlace,
    layout: &BufferLayout,
    region: &Region,
    aspect: Aspects,
) -> vk::BufferImageCopy {
    let (image_subresource, image_offset, image_extent) = conv::region(region, aspect);
    vk::BufferImageCopy {
        buffer_offset: place.offset as u64,
        buffer_row_length: layout.row_length,
        buffer_image_height: layout.image_height,
        image_subresource,
        image_offset,
        image_extent,
    }
}

fn image_copy(source: &Region, destination: &Region, aspects: Aspects) -> vk::ImageCopy {
    let (src_subresource, src_offset, mut extent) = conv::region(source, aspects);
    let (dst_subresource, dst_offset, destination_extent) = conv::region(destination, aspects);
    // Between layers and slices, the depth is the number of layers.
    extent.depth = extent.depth.max(destination_extent.depth);
    vk::ImageCopy { src_subresource, src_offset, dst_subresource, dst_offset, extent }
}

fn image_blit(source: &Region, destination: &Region, aspects: Aspects, [flip_x, flip_y]: [bool; 2]) -> vk::ImageBlit {
    let corners = |region| {
        let (layers, start, size) = conv::region(region, aspects);
        let (x, y, z) = (start.x + size.width as i32, start.y + size.height as i32, start.z + size.depth as i32);
        (layers, [start, vk::Offset3D { x, y, z }])
    };
    let ((src_subresource, src_offsets), (dst_subresource, [mut start, mut end])) =
        (corners(source), corners(destination));
    if flip_x {
        std::mem::swap(&mut start.x, &mut end.x);
    }
    if flip_y {
        std::mem::swap(&mut start.y, &mut end.y);
    }
    vk::ImageBlit { src_subresource, src_offsets, dst_subresource, dst_offsets: [start, end] }
}
