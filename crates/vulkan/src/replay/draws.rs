//! Sends draws to Vulkan. Neighbours with nothing between them go as one command, which spares the driver its checks.

use arrayvec::ArrayVec;
use ash::vk;

use super::Replay;
use crate::Instances;
use crate::stream::Command;

/// Fewer than any device takes at once.
const MAX_MERGED: usize = 256;

#[allow(unsafe_op_in_unsafe_fn, reason = "every line is a Vulkan call under the one precondition")]
impl Replay<'_> {
    /// Sends the draws that `stream` starts with, as far as they are of one kind and have these `instances`. Says how
    /// many they were.
    ///
    /// # Safety
    /// The command buffer is ready for the first of them, and the device can merge draws.
    #[inline(never)]
    pub(super) unsafe fn merge_draws(&self, stream: &[Command], wanted: Instances) -> usize {
        let (multi_draw, stream) = (self.device.ext.multi_draw.fp(), &stream[..stream.len().min(MAX_MERGED)]);
        let plain = stream.iter().map_while(|command| match *command {
            Command::Draw { first, count, instances } if instances == wanted => {
                Some(vk::MultiDrawInfoEXT { first_vertex: first, vertex_count: count })
            }
            _ => None,
        });
        let plain: ArrayVec<_, MAX_MERGED> = plain.collect();
        if !plain.is_empty() {
            let (count, stride) = (plain.len() as u32, size_of::<vk::MultiDrawInfoEXT>() as u32);
            (multi_draw.cmd_draw_multi_ext)(self.commands, count, plain.as_ptr(), wanted.count, wanted.first, stride);
            return plain.len();
        }
        let indexed = stream.iter().map_while(|command| match *command {
            Command::DrawIndexed { first, count, instances, base_vertex } if instances == wanted => {
                Some(vk::MultiDrawIndexedInfoEXT { first_index: first, index_count: count, vertex_offset: base_vertex })
            }
            _ => None,
        });
        let indexed: ArrayVec<_, MAX_MERGED> = indexed.collect();
        (multi_draw.cmd_draw_multi_indexed_ext)(
            self.commands,
            indexed.len() as u32,
            indexed.as_ptr(),
            wanted.count,
            wanted.first,
            size_of::<vk::MultiDrawIndexedInfoEXT>() as u32,
            std::ptr::null(),
        );
        indexed.len()
    }
}
