//! Carries out the clears that images still owe, when a use of them cannot absorb one.

use std::ops::Range;

use ash::vk;

use super::Replay;
use crate::image::{ImageUse, OwedClear};
use crate::{Aspects, Buffer, Image, ImageKind, conv};

impl<'a> Replay<'a> {
    /// Call before gathering the barrier of whatever is about to use the levels.
    pub(super) fn settle(&mut self, image: &'a Image, levels: Range<u32>) {
        self.convert(image);
        let owing = || levels.clone().filter(|&level| !image.state.level(level).owed.aspects.is_empty());
        if !image.usage.contains(vk::ImageUsageFlags::TRANSFER_DST) {
            // These are transient attachments, which nothing reads, and the images of some windows.
            return levels
                .for_each(|level| self.hazards.update_level(image, level, |state| state.owed = OwedClear::default()));
        }
        owing().for_each(|level| self.hazards.use_image(image, level..level + 1, ImageUse::TRANSFER_DESTINATION));
        self.hazards.place_barrier();
        for level in owing() {
            let owed = self.hazards.update_level(image, level, |state| {
                state.defined |= state.owed.aspects;
                std::mem::take(&mut state.owed)
            });
            let mut layers = (0..image.desc().layers()).filter(|&layer| owed.is_owed_by(layer)).peekable();
            while let Some(first) = layers.next() {
                let mut run = first..first + 1;
                while layers.next_if_eq(&run.end).is_some() {
                    run.end += 1;
                }
                // SAFETY: the level was just readied.
                unsafe { self.pay(image, level, run, &owed) };
            }
        }
    }

    /// # Safety
    /// The level is ready to be a transfer's destination.
    unsafe fn pay(&self, image: &Image, level: u32, layers: Range<u32>, owed: &OwedClear) {
        let value = match owed.aspects {
            Aspects::COLOR => conv::clear_color(owed.color),
            _ => conv::clear_depth_stencil(Some(owed.depth), Some(owed.stencil)),
        };
        // SAFETY: the caller's promise.
        unsafe {
            match &image.zeros {
                Some(zeros) => self.copy_zeros(zeros, image, level, layers),
                None => self.clear(image, level, layers, owed.aspects, &value),
            }
        }
    }

    /// # Safety
    /// The image is uncompressed, and the level is ready to be a transfer's destination.
    unsafe fn clear(&self, image: &Image, level: u32, layers: Range<u32>, aspects: Aspects, value: &vk::ClearValue) {
        let (device, layout) = (&self.device.raw, ImageUse::TRANSFER_DESTINATION.layout);
        let range = [vk::ImageSubresourceRange::default()
            .aspect_mask(conv::aspects(aspects))
            .base_mip_level(level)
            .level_count(1)
            .base_array_layer(layers.start)
            .layer_count(layers.len() as u32)];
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

    /// # Safety
    /// The level is ready to be a transfer's destination.
    unsafe fn copy_zeros(&self, zeros: &Buffer, image: &Image, level: u32, layers: Range<u32>) {
        let desc = image.desc();
        let [width, height, depth] = desc.level_extent(level);
        let row_bytes = conv::packed_size(desc.format, Aspects::COLOR, [width, 1, 1]);
        let rows = (zeros.size() as u64 / row_bytes) as u32 * u32::from(desc.format.info().block_height);
        let mut strips = Vec::new();
        for plane in if desc.kind == ImageKind::D3 { 0..depth } else { layers } {
            let (layer, z) = if desc.kind == ImageKind::D3 { (0, plane) } else { (plane, 0) };
            let subresource = vk::ImageSubresourceLayers {
                aspect_mask: vk::ImageAspectFlags::COLOR,
                mip_level: level,
                base_array_layer: layer,
                layer_count: 1,
            };
            strips.extend((0..height).step_by(rows as usize).map(|y| {
                vk::BufferImageCopy::default()
                    .image_subresource(subresource)
                    .image_offset(vk::Offset3D { x: 0, y: y as i32, z: z as i32 })
                    .image_extent(vk::Extent3D { width, height: rows.min(height - y), depth: 1 })
            }));
        }
        let layout = ImageUse::TRANSFER_DESTINATION.layout;
        // SAFETY: the caller's promise. Each strip fits in the buffer, which the image holds.
        unsafe { self.device.raw.cmd_copy_buffer_to_image(self.commands, zeros.raw, image.raw, layout, &strips) };
    }
}
