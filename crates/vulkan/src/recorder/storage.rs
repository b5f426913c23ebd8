//! The buffers and images that shaders can write, and the order of those writes within a pass.
//!
//! Between passes, replay places barriers whether or not the program asked for one. Within a pass of dispatches so
//! does the recorder, wherever two may conflict. A render pass has no place for one, so it is split where the program
//! asks for a barrier, or goes on to use what was written in another way.

use std::sync::Arc;

use ash::vk::DescriptorType;
use glesvk_stages::MixedSet;

use super::descriptors::Descriptor;
use super::{BufferRange, Command, Op, Pass, Recorder, SlowPath, TexelRange, Transfer};
use crate::pipeline::Set;
use crate::{Aspects, Buffer, Image, ImageView, Region, Result, SplitReason};

/// How far back a pass's list of written buffers is searched before one is added again.
const RECENT_WRITES: usize = 16;

/// One level of an image, as a shader loads from and stores to it.
#[derive(Clone)]
pub struct StorageImage {
    pub view: ImageView,
    /// For texels that no view can show. Each pass copies them to `view`'s image, which nothing else uses, and back.
    pub original: Option<Region>,
}

impl StorageImage {
    pub(crate) fn image(&self) -> &Arc<Image> {
        self.original.as_ref().map_or(&self.view.image, |original| &original.image)
    }

    fn mirror(&self) -> Region {
        Region::whole_level(&self.view.image, 0)
    }
}

#[derive(Clone, Copy)]
pub enum Resource<'a> {
    /// Aligned as the device requires. It may end up to 3 bytes past the buffer's end.
    Buffer(BufferRange<'a>),
    Texels(TexelRange<'a>),
    Image(&'a StorageImage),
}

impl Recorder {
    /// Binds the program's storage blocks, counter buffers and images, in that order, each with whether it is written,
    /// and the attachments that it reads.
    pub fn bind_storage<'a>(&mut self, resources: impl Iterator<Item = (Resource<'a>, bool)> + Clone) -> Result {
        if resources.clone().any(|(resource, is_written)| self.conflicts_with_pass(resource, is_written)) {
            self.order_after_pass();
        }
        let Some(open) = &mut self.pass else { return Ok(()) };
        open.pass.storage_stages |= self.state.layout.storage_stages;
        open.dispatches.note_storage(resources.clone().any(|(_, is_written)| is_written));
        let mut descriptors = std::mem::take(&mut self.storage);
        descriptors.clear();
        for (binding, (resource, is_written)) in (MixedSet::FIRST_BINDING..).zip(resources) {
            descriptors.push(match resource {
                Resource::Buffer(range) => {
                    self.store_in_pass(range, is_written);
                    Descriptor::buffer(binding, DescriptorType::STORAGE_BUFFER, range)
                }
                Resource::Texels(texels) => {
                    self.store_in_pass(texels.range, is_written);
                    Descriptor::texels(binding, DescriptorType::STORAGE_TEXEL_BUFFER, texels)?
                }
                Resource::Image(image) => {
                    self.list_storage_image(image, is_written);
                    Descriptor::image(binding, DescriptorType::STORAGE_IMAGE, &image.view)
                }
            });
        }
        self.describe_inputs(&mut descriptors)?;
        if !descriptors.is_empty() {
            self.bind_mixed_set(&descriptors)?;
        }
        self.storage = descriptors;
        Ok(())
    }

    pub(super) fn bind_mixed_set(&mut self, descriptors: &[Descriptor]) -> Result {
        let set = self.set_with(Set::Mixed, descriptors)?;
        if std::mem::replace(&mut self.bound.mixed, set) != set {
            self.batch.push(|| Command::BindSet { index: Set::Mixed, offset_count: 0, first_offset: 0, set });
        }
        Ok(())
    }

    /// Makes what shaders have written so far visible to all later work.
    #[inline]
    pub fn memory_barrier(&mut self) {
        let Some(open) = self.pass.as_mut().filter(|open| open.has_work && open.pass.has_shader_writes()) else {
            return;
        };
        match open.pass.targets.is_for_dispatches() && !has_mirrors(&open.pass) {
            true => open.dispatches.needs_barrier = true,
            false => self.interrupt_pass(SplitReason::ShaderWrite),
        }
    }

    /// Has the next draw or dispatch wait for those before it in the pass.
    #[cold]
    pub(super) fn order_after_pass(&mut self) {
        let Some(open) = &mut self.pass else { return };
        if open.pass.targets.is_for_dispatches() && !has_mirrors(&open.pass) {
            open.dispatches.needs_barrier |= open.has_work;
        } else if open.pass.captures {
            self.split_pass(SplitReason::Capture, SlowPath::CaptureBrokePass);
        } else {
            self.split_pass(SplitReason::ShaderWrite, SlowPath::ShaderWriteBrokePass);
        }
    }

    /// Draws that write to the same storage need no order among them unless the program asks for it.
    fn conflicts_with_pass(&mut self, resource: Resource<'_>, is_written: bool) -> bool {
        let Some(pass) = self.pass.as_ref().filter(|open| open.has_work).map(|open| &open.pass) else { return false };
        let (is_dispatch, captures) = (pass.targets.is_for_dispatches(), pass.captures);
        let (was_written, was_used) = match resource {
            Resource::Buffer(range) | Resource::Texels(TexelRange { range, .. }) => {
                (range.buffer.writes.may_be_in_pass(self.position), self.pass_uses_buffer(range.buffer))
            }
            Resource::Image(image) => {
                let is_listed = pass.storage_images.iter().any(|(listed, _)| listed.view.id == image.view.id);
                let was_written = pass.storage_use(image.image()) == Some(true);
                // A new mirror is filled ahead of the pass.
                if image.original.is_some() && !is_listed && self.pass_uses_image(image.image()) {
                    self.interrupt_pass(SplitReason::ShaderWrite);
                    return false;
                }
                (was_written, self.pass_uses_image(image.image()))
            }
        };
        if was_written { is_dispatch || captures } else { is_written && was_used }
    }

    fn store_in_pass(&mut self, BufferRange { buffer, offset, size }: BufferRange<'_>, is_written: bool) {
        assert!(offset + size <= buffer.size().next_multiple_of(4), "storage range outside its buffer");
        buffer.note_reader(self.state.layout.storage_stages);
        let (true, Some(open)) = (is_written, &mut self.pass) else {
            return self.batch.read_in_pass(buffer, self.position);
        };
        self.batch.write_in_pass(buffer, self.position);
        let is_this = |listed: &Arc<Buffer>| Arc::ptr_eq(listed, buffer);
        if !open.pass.written_buffers.iter().rev().take(RECENT_WRITES).any(is_this) {
            open.pass.written_buffers.push(buffer.clone());
        }
    }

    fn list_storage_image(&mut self, image: &StorageImage, is_written: bool) {
        let Some(listed) = self.pass.as_mut().map(|open| &mut open.pass.storage_images) else { return };
        if let Some((_, was_written)) = listed.iter_mut().rfind(|(other, _)| other.view.id == image.view.id) {
            *was_written |= is_written;
            return;
        }
        listed.push((image.clone(), is_written));
        if let Some(source) = image.original.clone() {
            let copy = Transfer::CopyImage { source, destination: image.mirror(), aspects: Aspects::COLOR };
            self.batch.ops.push(Op::Transfer(copy));
        }
    }
}

fn has_mirrors(pass: &Pass) -> bool {
    pass.storage_images.iter().any(|(image, _)| image.original.is_some())
}

/// What must follow a pass, so that the originals of its mirrors have what it wrote.
pub(super) fn copies_back(pass: &Pass) -> Vec<Op> {
    let copy = |(image, is_written): &(StorageImage, bool)| {
        let destination = image.original.clone().filter(|_| *is_written)?;
        Some(Op::Transfer(Transfer::CopyImage { source: image.mirror(), destination, aspects: Aspects::COLOR }))
    };
    pass.storage_images.iter().filter_map(copy).collect()
}
