//! Which bytes of its buffers the open pass reads. Programs append to a buffer between draws from it, and such a write
//! can go ahead of the pass. The commands are looked at only when a write asks, so that draws pay nothing for this.

use std::ops::Range;

use ash::vk;
use foldhash::HashMap;

use super::{Batch, Command, Recorder};
use crate::{Buffer, Instances, MAX_VERTEX_ATTRIBUTES};

#[derive(Default)]
pub(super) struct ReadBytes {
    /// Encloses what draws fetch from each buffer as vertices or indices.
    fetched: HashMap<vk::Buffer, Range<u64>>,
    /// How far into the batch's commands that goes. The other fields are the state at that point.
    scanned_to: usize,
    vertex_buffers: [(vk::Buffer, u64); MAX_VERTEX_ATTRIBUTES],
    /// With the offset, and the size of an index.
    index_buffer: (vk::Buffer, u64, u64),
    vertex_layout: usize,
}

impl ReadBytes {
    pub fn restart_at(&mut self, first_command: usize) {
        self.fetched.clear();
        self.scanned_to = first_command;
    }

    fn catch_up(&mut self, batch: &Batch) {
        for command in &batch.commands[std::mem::replace(&mut self.scanned_to, batch.commands.len())..] {
            match *command {
                Command::BindVertexBuffer { slot, offset, buffer } => {
                    self.vertex_buffers[usize::from(slot)] = (buffer, offset.into());
                }
                Command::BindIndexBuffer { index_type, offset, buffer } => {
                    self.index_buffer = (buffer, offset.into(), index_type.size() as u64);
                }
                Command::SetVertexLayout(index) => self.vertex_layout = index as usize,
                Command::Draw { first, count, instances } => self.fetch_vertices(batch, span(first, count), instances),
                Command::DrawIndexed { first, count, instances, .. } => {
                    let ((buffer, offset, size), indices) = (self.index_buffer, span(first, count));
                    self.fetch(buffer, offset + indices.start * size..offset + indices.end * size);
                    self.fetch_vertices(batch, span(0, u32::MAX), instances);
                }
                Command::DrawIndirect { is_indexed, .. } => {
                    if is_indexed {
                        self.fetch(self.index_buffer.0, 0..u64::MAX);
                    }
                    self.fetch_vertices(batch, span(0, u32::MAX), Instances::from(u32::MAX));
                }
                _ => {}
            }
        }
    }

    fn fetch_vertices(&mut self, batch: &Batch, vertices: Range<u64>, instances: Instances) {
        for (slot, attribute) in batch.vertex_layouts[self.vertex_layout].attributes() {
            let elements =
                if attribute.divisor == 0 { vertices.clone() } else { span(instances.first, instances.count) };
            let (buffer, offset) = self.vertex_buffers[slot];
            let start_of = |element: u64| offset + element * u64::from(attribute.stride);
            let end = start_of(elements.end.saturating_sub(1)) + u64::from(attribute.format.size());
            self.fetch(buffer, start_of(elements.start)..end);
        }
    }

    fn fetch(&mut self, buffer: vk::Buffer, bytes: Range<u64>) {
        let known = self.fetched.entry(buffer).or_insert(bytes.clone());
        *known = known.start.min(bytes.start)..known.end.max(bytes.end);
    }
}

fn span(first: u32, count: u32) -> Range<u64> {
    first.into()..u64::from(first) + u64::from(count)
}

impl Recorder {
    /// Whether the open pass may read or write any of these bytes.
    #[inline]
    pub fn pass_uses_bytes(&mut self, buffer: &Buffer, bytes: &Range<usize>) -> bool {
        self.pass_uses_buffer(buffer) && self.may_use_bytes(buffer, bytes)
    }

    fn may_use_bytes(&mut self, buffer: &Buffer, bytes: &Range<usize>) -> bool {
        let is_only_fetched = buffer.reading_stages() == vk::PipelineStageFlags::VERTEX_INPUT;
        if !is_only_fetched || buffer.writes.may_be_in_pass(self.position) {
            return true;
        }
        self.read_bytes.catch_up(&self.batch);
        let overlaps = |read: &Range<u64>| read.start < bytes.end as u64 && (bytes.start as u64) < read.end;
        self.read_bytes.fetched.get(&buffer.raw).is_some_and(overlaps)
    }
}
