//! Replays uploads, copies, blits and read-backs.

use arrayvec::ArrayVec;
use ash::vk;

use super::Replay;
use crate::image::ImageUse;
use crate::stream::{BufferPlace, Op, Transfer};
use crate::{Aspects, BufferLayout, Region, Workaround, conv};

/// Each transfer is checked against the others of its group.
const MAX_GROUP: usize = 32;

impl<'a> Replay<'a> {
    /// Replays the transfers at the start of `ops` that can share barriers, and says how many they were.
    pub(super) fn transfers(&mut self, ops: &'a [Op]) -> usize {
        let keeps_neighbours_apart = self.device.needs(Workaround::BarrierBetweenCopies);
        let mut group = ArrayVec::<&Transfer, MAX_GROUP>::new();
        for op in ops {
            let Op::Transfer(transfer) = op else { break };
            if group.is_full() || group.iter().any(|earlier| depends_on(transfer, earlier, keeps_neighbours_apart)) {
                break;
            }
            group.push(transfer);
        }
        let has_images = |transfer: &&Transfer| !matches!(transfer, Transfer::CopyBuffer { .. });
        self.send_together(group.iter().copied().filter(|transfer| !has_images(transfer)));
        if group.iter().any(has_images) {
            self.hazards.show_transfers_to_readers();
            self.send_together(group.iter().copied().filter(has_images));
        }
        group.len()
    }

    fn send_together(&mut self, transfers: impl Iterator<Item = &'a Transfer> + Clone) {
        transfers.clone().for_each(|transfer| self.settle_for_transfer(transfer));
        self.hazards.transfer_buffers(transfers.clone().map(Transfer::buffers));
        for transfer in transfers.clone() {
            for (region, usage) in transfer.regions().into_iter().zip(image_uses(transfer)) {
                if let Some(Region { image, level, .. }) = region {
                    self.hazards.use_image(image, *level..level + 1, usage);
                }
            }
        }
        self.hazards.place_barrier();
        transfers.for_each(|transfer| self.send(transfer));
    }

    fn send(&self, transfer: &Transfer) {
        let [from, to] = image_uses(transfer).map(|usage| usage.layout);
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
            }
        }
    }

    /// What is overwritten whole is never cleared first.
    fn settle_for_transfer(&mut self, transfer: &'a Transfer) {
        let [source, destination] = transfer.regions();
        if let Some(Region { image, level, .. }) = source {
            self.settle(image, *level..level + 1);
        }
        let Some(region @ Region { image, level, .. }) = destination else { return };
        let is_forgiven = self.hazards.update_level(image, *level, |state| {
            state.defined = Aspects::all();
            let aspects = transfer.written_aspects();
            !state.owed.aspects.intersects(aspects)
                || region.whole_layers().is_some_and(|layers| state.owed.forgive(image.desc(), layers, aspects))
        });
        if !is_forgiven {
            self.settle(image, *level..level + 1);
        }
    }
}

/// How the transfer uses its source and destination images.
fn image_uses(transfer: &Transfer) -> [ImageUse; 2] {
    match transfer.regions() {
        [Some(source), Some(destination)] if source.is_in_level_of(destination) => [ImageUse::TRANSFER_BOTH; 2],
        _ => [ImageUse::TRANSFER_SOURCE, ImageUse::TRANSFER_DESTINATION],
    }
}

/// Whether a barrier must come between the two. With `keeps_neighbours_apart`, any two writes to one resource need one.
fn depends_on(later: &Transfer, earlier: &Transfer, keeps_neighbours_apart: bool) -> bool {
    const DESTINATION: usize = 1;
    let ends_conflict = |(ours, theirs): (usize, usize)| {
        let one_writes = ours == DESTINATION || theirs == DESTINATION;
        let in_buffers = later.buffers()[ours].zip(earlier.buffers()[theirs]).is_some_and(|(a, b)| {
            let overlap = a.offset < b.offset.saturating_add(earlier.buffer_span())
                && b.offset < a.offset.saturating_add(later.buffer_span());
            one_writes && a.buffer.id == b.buffer.id && (overlap || keeps_neighbours_apart)
        });
        let in_images = later.regions()[ours].zip(earlier.regions()[theirs]).is_some_and(|(a, b)| {
            let changes_layout = image_uses(later)[ours] != image_uses(earlier)[theirs];
            a.is_in_level_of(b) && (changes_layout || (one_writes && (keeps_neighbours_apart || a.overlaps(b))))
        });
        in_buffers || in_images
    };
    [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().any(ends_conflict)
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
