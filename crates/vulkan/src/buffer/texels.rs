//! Views of a buffer as texels.

use ash::vk;
use foldhash::HashMap;
use glesvk_formats::Format;
use parking_lot::Mutex;

use super::Buffer;
use crate::usage::Id;
use crate::{Result, conv};

/// Format, offset and size.
type Key = (Format, usize, usize);

#[derive(Default)]
pub(super) struct TexelViews(Mutex<HashMap<Key, (vk::BufferView, Id)>>);

impl Buffer {
    /// The range must be whole texels, within the buffer and the device's limits, and aligned as the device requires.
    pub(crate) fn texel_view(&self, format: Format, offset: usize, size: usize) -> Result<(vk::BufferView, Id)> {
        let mut views = self.texel_views.get_or_init(Box::default).0.lock();
        if let Some(&view) = views.get(&(format, offset, size)) {
            return Ok(view);
        }
        let info = vk::BufferViewCreateInfo::default()
            .buffer(self.raw)
            .format(conv::texel_buffer_format(format))
            .offset(offset as u64)
            .range(size as u64);
        // SAFETY: the buffer has the usage, and the caller checked the format and the range.
        let view = (unsafe { self.device.raw.create_buffer_view(&info, None) }?, Id::unique());
        views.insert((format, offset, size), view);
        Ok(view)
    }

    /// # Safety
    /// The GPU is not using the buffer.
    #[inline]
    pub(super) unsafe fn destroy_texel_views(&self) {
        for (_, (view, _)) in self.texel_views.get().into_iter().flat_map(|views| std::mem::take(&mut *views.0.lock()))
        {
            // SAFETY: the caller's promise. Descriptor sets that name the view are never found again, since its id is gone.
            unsafe { self.device.raw.destroy_buffer_view(view, None) };
        }
    }
}
