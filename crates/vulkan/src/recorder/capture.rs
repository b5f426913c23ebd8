//! Transform feedback, in each of the ways that [`CaptureMode`] lists.

use std::ops::Range;
use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk;
use glesvk_stages::ComputeCapture;

use super::descriptors::Descriptor;
use super::{BufferRange, Command, Op, Recorder, SlowPath};
use crate::MemoryUse;
use crate::pipeline::Set;
use crate::stream::{Capture, Counter};
use crate::{
    Buffer, BufferBytes, CaptureConstants, CaptureMode, Error, MAX_CAPTURE_BUFFERS, MAX_VERTEX_ATTRIBUTES, Result,
    SplitReason,
};

const WORD_BYTES: usize = 4;

/// The values of one attribute for [`CaptureMode::Compute`], as 32-bit components of the shader's own type.
pub struct CaptureSource {
    pub location: usize,
    pub components: u32,
    /// In bytes, and a multiple of 4. Zero for a constant.
    pub stride: usize,
    /// Zero steps per vertex.
    pub divisor: u32,
    /// From the first element that the draw reads.
    pub bytes: CaptureBytes,
}

pub enum CaptureBytes {
    /// Copied by the GPU, which may have only just written them.
    InBuffer(Arc<Buffer>, Range<usize>),
    OnHeap(BufferBytes),
}

/// A draw's attributes, gathered as [`ComputeCapture`] lays them out.
pub struct CaptureInputs {
    buffer: Arc<Buffer>,
    vertices: u32,
}

/// How far the GPU has filled the capture buffers, for draws whose vertices the CPU cannot count. It needs
/// `Capabilities::counts_captures`.
pub struct CaptureCounter {
    buffer: Arc<Buffer>,
    has_counted: bool,
}

impl CaptureCounter {
    /// This may flush.
    pub fn new(recorder: &mut Recorder) -> Result<Self> {
        let buffer = recorder.create_buffer(MAX_CAPTURE_BUFFERS * WORD_BYTES, MemoryUse::Dynamic)?;
        Ok(Self { buffer, has_counted: false })
    }

    /// Call after each draw that was bound with it.
    pub fn note_draw(&mut self) {
        self.has_counted = true;
    }
}

impl CaptureBytes {
    fn len(&self) -> usize {
        match self {
            Self::InBuffer(_, range) => range.len(),
            Self::OnHeap(bytes) => bytes.len(),
        }
    }
}

impl Recorder {
    /// Makes the next draw, of any kind, append its vertices to these ranges, which stay the same from draw to draw.
    /// They may be empty.
    pub fn bind_counted_capture(&mut self, ranges: &[BufferRange<'_>], counter: &CaptureCounter) -> Result {
        // Reading the last draw's count needs a barrier.
        if self.pass_uses_buffer(&counter.buffer) {
            self.split_pass(SplitReason::Capture, SlowPath::CaptureBrokePass);
        }
        self.bind_capture_buffers(ranges, 0..0)?;
        self.batch.write_in_pass(&counter.buffer, self.position);
        let end = Counter { buffer: counter.buffer.raw, capture_buffers: ranges.len() as u8 };
        self.state.counters = [if counter.has_counted { end } else { Counter::default() }, end];
        Ok(())
    }

    /// Makes the next draw, which must not be indexed, write its vertices to these ranges.
    pub fn bind_capture_buffers(&mut self, ranges: &[BufferRange<'_>], vertices: Range<u32>) -> Result {
        let is_native = self.device.caps.capture == CaptureMode::Native;
        // Native captures may follow one another in a pass. Anything else needs a barrier, and so a new pass.
        let conflicts = |range: &BufferRange<'_>| {
            let appends = is_native && range.buffer.writes.may_be_in_pass(self.position);
            self.pass_uses_buffer(range.buffer) && !appends
        };
        if ranges.iter().any(conflicts) {
            self.split_pass(SplitReason::Capture, SlowPath::CaptureBrokePass);
        }
        let Some(open) = &mut self.pass else { return Ok(()) };
        open.pass.captures = true;
        for range in ranges {
            assert!(range.offset + range.size <= range.buffer.size(), "capture range outside its buffer");
            self.batch.write_in_pass(range.buffer, self.position);
        }
        if is_native {
            for (slot, range) in ranges.iter().enumerate() {
                let (slot, offset, size) = (slot as u8, range.offset as u32, range.size as u32);
                self.batch.push(|| Command::BindCaptureBuffer { slot, offset, size, buffer: range.buffer.raw });
            }
            self.capture_next_draw(CaptureConstants::default());
            return Ok(());
        }
        let (mut descriptors, constants) = self.describe_captures(ranges, vertices);
        if self.state.layout.has_storage_or_inputs() {
            descriptors.extend(&self.storage);
        }
        self.bind_mixed_set(&descriptors)?;
        self.capture_next_draw(constants);
        Ok(())
    }

    /// `vertices` counts those of all instances. This may flush.
    pub fn gather_capture_inputs(&mut self, sources: &[CaptureSource], vertices: usize) -> Result<CaptureInputs> {
        let mut header = [0u32; ComputeCapture::HEADER_WORDS as usize];
        let mut starts = ArrayVec::<usize, MAX_VERTEX_ATTRIBUTES>::new();
        let mut size = size_of_val(&header);
        for source in sources {
            let entry =
                [(size / WORD_BYTES) as u32, (source.stride / WORD_BYTES) as u32, source.divisor, source.components];
            header[source.location * entry.len()..][..entry.len()].copy_from_slice(&entry);
            starts.push(size);
            size = size.saturating_add(source.bytes.len());
        }
        let vertices = u32::try_from(vertices).map_err(|_| Error::OutOfMemory)?;
        header[ComputeCapture::TOTAL_WORD as usize] = vertices;
        if size > self.device.caps.limits.max_storage_buffer_range as usize {
            return Err(Error::OutOfMemory);
        }
        let (buffer, ()) = self.create_filled_buffer(size.next_power_of_two(), |out| {
            out[..size_of_val(&header)].copy_from_slice(bytemuck::bytes_of(&header));
            for (source, &start) in sources.iter().zip(&starts) {
                if let CaptureBytes::OnHeap(bytes) = &source.bytes {
                    out[start..][..bytes.len()].copy_from_slice(bytes);
                }
            }
        })?;
        buffer.note_reader(vk::PipelineStageFlags::COMPUTE_SHADER);
        for (source, start) in sources.iter().zip(starts) {
            if let CaptureBytes::InBuffer(from, range) = &source.bytes {
                self.copy_buffer(from, range.start, &buffer, start, range.len())?;
            }
        }
        Ok(CaptureInputs { buffer, vertices })
    }

    /// Runs the bound program's vertex shader ahead of the pass, and stores what it captures to `ranges`. False if
    /// the pass had to close first, which leaves nothing bound.
    pub fn capture_by_compute(
        &mut self,
        inputs: &CaptureInputs,
        ranges: &[BufferRange<'_>],
        vertices: Range<u32>,
    ) -> Result<bool> {
        if ranges.iter().any(|range| self.pass_uses_buffer(range.buffer)) {
            self.split_pass(SplitReason::Capture, SlowPath::CaptureBrokePass);
        }
        let Some(open) = &self.pass else { return Ok(false) };
        let sampled = open.pass.sampled.start..self.batch.textures.len();

        let size = inputs.buffer.size().min(self.device.caps.limits.max_storage_buffer_range as usize);
        let input = BufferRange { buffer: &inputs.buffer, offset: 0, size };
        // The bindings of buffers that the program lacks are never read, but must name something.
        let bindings: [_; MAX_CAPTURE_BUFFERS + 1] =
            std::array::from_fn(|slot| ranges.get(slot).copied().unwrap_or(input));
        let (descriptors, capture) = self.describe_captures(&bindings, vertices);
        let set = self.set_with(Set::Mixed, &descriptors)?;
        self.batch.read_ahead_of_pass(&inputs.buffer, self.position);
        ranges.iter().for_each(|range| self.batch.write_ahead_of_pass(range.buffer, self.position));

        let (pipeline, constants) = self.capture_pipeline(capture);
        self.batch.pending_pipelines.push(pipeline.clone());
        let (bound, offsets) = (&self.bound, &self.batch.dynamic_offsets);
        let default_bindings = 1 + usize::from(self.state.layout.default_block_split.is_some());
        let sets = [
            (bound.uniforms.set, bound.uniforms.offsets[..default_bindings].to_vec()),
            (bound.textures, Vec::new()),
            (bound.blocks, offsets[offsets.len() - usize::from(bound.block_offsets)..].to_vec()),
            (set, Vec::new()),
        ];
        let (layout, vertices) = (self.state.layout.raw, inputs.vertices);
        self.batch.ops.push(Op::Capture(Box::new(Capture { pipeline, layout, sets, constants, vertices, sampled })));
        Ok(true)
    }

    /// A descriptor must start at an aligned offset, so the shader is told how far past that its range does.
    fn describe_captures(
        &self,
        ranges: &[BufferRange<'_>],
        vertices: Range<u32>,
    ) -> (Vec<Descriptor>, CaptureConstants) {
        let align = self.device.caps.limits.min_storage_buffer_offset_alignment as usize;
        let aligned = ranges.iter().map(|&range| {
            let slack = range.offset % align;
            BufferRange { offset: range.offset - slack, size: range.size + slack, ..range }
        });
        let describe = |(binding, range)| Descriptor::buffer(binding, vk::DescriptorType::STORAGE_BUFFER, range);
        let descriptors = (0..).zip(aligned).map(describe).collect();
        let offsets =
            std::array::from_fn(|slot| ranges.get(slot).map_or(0, |range| (range.offset % align / WORD_BYTES) as u32));
        let (first_vertex, vertices_per_instance) = (vertices.start, vertices.len() as u32);
        (descriptors, CaptureConstants { offsets, first_vertex, vertices_per_instance })
    }
}
