//! Converts the indices and attributes of an indirect draw on the GPU, since only it knows which are read.

use std::sync::Arc;

use glesvk_formats::{IndexType, Primitive, Unrolling, VertexMode, VertexScalar};
use glesvk_glsl::Stage;
use glesvk_vulkan::{self as vulkan, Bindings, BufferRange, Indirect, MemoryUse, Resource};

use super::vertex_plan::Rewrite;
use crate::base::bits::set_bits;
use crate::base::dirty::Dirty;
use crate::objects::buffer::{Buffer, Derived, Lookup, Recipe};
use crate::objects::program::Executable;
use crate::objects::vertex_array::Source;
use crate::{Context, GlResult};

/// The most vertices or instances that are converted for a draw which no buffer puts a bound on.
const UNBOUNDED: usize = 1 << 20;
/// In words. The indices that `indices.comp` writes follow its command.
const COMMAND_WORDS: usize = 8;
/// The size of a work group of `vertices.comp`, and the most of those that a dispatch has.
const GROUP_SIZE: usize = 64;
const MAX_GROUPS: usize = 4096;

/// The one command of an indirect draw.
#[derive(Clone, Copy)]
pub(super) struct Command<'a> {
    pub buffer: &'a Arc<vulkan::Buffer>,
    pub offset: usize,
    pub is_indexed: bool,
}

#[derive(Clone, Copy)]
pub(super) enum IndexRewrite {
    /// Only the command changes, so that it stays inside the indices.
    CutShort,
    Widen,
    Unroll(Unrolling),
}

impl IndexRewrite {
    /// As `indices.comp` numbers them.
    fn number(self) -> u32 {
        match self {
            Self::CutShort => 0,
            Self::Widen => 1,
            Self::Unroll(Unrolling { primitive: Primitive::LineStrip, .. }) => 3,
            Self::Unroll(Unrolling { primitive: Primitive::LineLoop, .. }) => 4,
            Self::Unroll(Unrolling { primitive: Primitive::TriangleStrip, .. }) => 5,
            Self::Unroll(Unrolling { primitive: Primitive::TriangleFan, .. }) => 6,
            Self::Unroll(_list) => 2,
        }
    }
}

#[derive(Clone, Copy)]
enum Converter {
    Indices,
    Vertices,
}

/// By [`Converter`], built when first needed.
#[derive(Default)]
pub(super) struct Converters([Option<Arc<Executable>>; 2]);

/// A location, its storage, and its offset in that.
type Feed = (usize, Arc<vulkan::Buffer>, usize);

impl Context {
    /// A buffer with an indexed command and, after it, any 32-bit indices. `indices` has how many the buffer holds.
    pub(super) fn rewrite_on_gpu(
        &mut self,
        command: Command<'_>,
        indices: Option<(Arc<vulkan::Buffer>, IndexType, usize)>,
        restart: bool,
        rewrite: IndexRewrite,
    ) -> GlResult<Arc<vulkan::Buffer>> {
        let available = indices.as_ref().map_or_else(|| self.most_vertices(), |(.., count)| *count);
        let (capacity, corners, provoking_first) = match rewrite {
            IndexRewrite::CutShort => (0, 1, false),
            IndexRewrite::Widen => (available, 1, false),
            IndexRewrite::Unroll(it) => (it.capacity(available), it.primitive.corners(), it.provoking_first),
        };
        let output = self.conversion_buffer(4 * (COMMAND_WORDS + capacity))?;
        let (command_range, command_word) = self.command_range(command);
        let (source, index_bytes) = match &indices {
            Some((buffer, ty, count)) => (words_of(buffer, 0, count * ty.size()), ty.size()),
            None => (command_range, 0),
        };
        let sizes = [command_word, index_bytes, available, corners].map(|value| value as u32);
        let parameters = [sizes, [rewrite.number(), restart.into(), provoking_first.into(), 0]];
        self.convert(
            Converter::Indices,
            parameters.as_flattened(),
            [command_range, source, words_of(&output, 0, output.size())],
            1,
        )?;
        Ok(output)
    }

    /// How many vertices the smallest array that steps with them has.
    fn most_vertices(&self) -> usize {
        let (plan, attributes) = (&self.draw.vertices, &self.vertex_arrays.current.attributes);
        let elements = set_bits(plan.buffered & !plan.instanced).filter_map(|location| {
            let Source::Buffer(buffer) = &attributes[location].source else { return None };
            Some(buffer.size().checked_div(attributes[location].stride as usize)? + 1)
        });
        elements.min().unwrap_or(UNBOUNDED)
    }

    /// Every element of the attributes that the device cannot read where and as they are.
    pub(super) fn whole_vertex_feeds(&mut self, command: Command<'_>) -> GlResult<Vec<Feed>> {
        let mut feeds = Vec::new();
        for location in set_bits(self.draw.vertices.converted | self.draw.vertices.short) {
            let attribute = &self.vertex_arrays.current.attributes[location];
            let (Source::Buffer(buffer), offset, stride) =
                (&attribute.source, attribute.pointer.offset(), attribute.stride as usize)
            else {
                continue;
            };
            let buffer = buffer.clone();
            feeds.push(match self.draw.vertices.rewrites[location] {
                Some(rewrite) => (location, self.converted_on_gpu(&buffer, [offset, stride], rewrite, command)?, 0),
                None => {
                    let storage =
                        buffer.lock_unmapped()?.storage_for_vertices(&mut self.recorder, usize::MAX, stride)?.clone();
                    self.buffer_changed(&buffer);
                    (location, storage, offset)
                }
            });
        }
        Ok(feeds)
    }

    fn converted_on_gpu(
        &mut self,
        buffer: &Buffer,
        [offset, stride]: [usize; 2],
        Rewrite { conversion, repeat }: Rewrite,
        command: Command<'_>,
    ) -> GlResult<Arc<vulkan::Buffer>> {
        let size = buffer.size();
        let elements = if stride == 0 { 1 } else { conversion.elements_in(size.saturating_sub(offset), stride).max(1) };
        let count = elements.saturating_mul(repeat).min(elements.max(UNBOUNDED));
        // Repeated elements depend on the command's first instance.
        let recipe = (repeat == 1).then_some(Recipe::Vertices { conversion, offset, stride, repeat, count });
        if let Some(Lookup::Ready(derived)) =
            recipe.and_then(|recipe| Some(buffer.lock().derived()?.look_up(recipe, 0, count)))
        {
            return Ok(derived.storage);
        }
        let storage = self.buffer_storage_for_read(buffer, 0..size.max(offset + 1))?;
        let output = self.conversion_buffer(count * conversion.stride())?;
        let (command_range, command_word) = self.command_range(command);
        let first_instance_word = command_word + Indirect::command_bytes(command.is_indexed) / 4 - 1;
        let slack = offset % self.limits.storage_buffer_offset_alignment as usize;
        let (from, to) = (conversion.input(), conversion.output());
        let (kind, is_signed) = match from.scalar() {
            _ if from == to => (0, false),
            VertexScalar::I8 | VertexScalar::I16 | VertexScalar::I32 => (1, true),
            VertexScalar::U8 | VertexScalar::U16 | VertexScalar::U32 | VertexScalar::F32 => (1, false),
            VertexScalar::F16 => (2, false),
            VertexScalar::Fixed => (3, true),
            VertexScalar::PackedI10 => (4, true),
            VertexScalar::PackedU10 => (4, false),
        };
        let parameters = [
            [slack, stride, elements, count].map(|value| value as u32),
            [kind, from.scalar().size(), from.components(), is_signed.into()],
            [
                (from.mode() == VertexMode::Normalized).into(),
                to.scalar().is_real().into(),
                repeat as u32,
                first_instance_word as u32,
            ],
        ];
        let buffers = [
            command_range,
            words_of(&storage, offset - slack, size + slack - offset),
            words_of(&output, 0, output.size()),
        ];
        self.convert(
            Converter::Vertices,
            parameters.as_flattened(),
            buffers,
            count.div_ceil(GROUP_SIZE).min(MAX_GROUPS),
        )?;
        if let Some(recipe) = recipe {
            buffer.lock().keep(recipe, Derived { storage: output.clone(), count });
        }
        Ok(output)
    }

    /// Sizes are rounded, so that draws recycle each other's buffers.
    fn conversion_buffer(&mut self, size: usize) -> GlResult<Arc<vulkan::Buffer>> {
        let memory = if self.flags.robust_access { MemoryUse::Dynamic } else { MemoryUse::Static };
        Ok(self.recorder.create_buffer(size.next_power_of_two(), memory)?)
    }

    /// A range that has the command, and the word in it at which that starts.
    fn command_range<'a>(&self, Command { buffer, offset, is_indexed }: Command<'a>) -> (BufferRange<'a>, usize) {
        let slack = offset % self.limits.storage_buffer_offset_alignment as usize;
        (words_of(buffer, offset - slack, slack + Indirect::command_bytes(is_indexed)), slack / 4)
    }

    /// `buffers` are the command, the source and the output.
    fn convert(
        &mut self,
        converter: Converter,
        parameters: &[u32],
        buffers: [BufferRange<'_>; 3],
        groups: usize,
    ) -> GlResult {
        if buffers.iter().any(|range| range.size > self.device.caps().limits.max_storage_buffer_range as usize) {
            return Err(vulkan::Error::OutOfMemory.into());
        }
        let executable = self.converter(converter)?;
        executable.uniform_words().write(0, parameters);
        self.dirty = Dirty::all();
        self.framebuffers.targets_window = false;
        self.recorder.set_no_targets();
        self.recorder.open_pass()?;
        loop {
            self.recorder.set_program(executable.gpu());
            self.recorder.set_uniforms(executable.uniform_words())?;
            self.recorder.bind_storage(buffers.into_iter().map(Resource::Buffer).zip([false, false, true]))?;
            if self.recorder.open_pass()? == Bindings::Kept {
                break;
            }
        }
        self.recorder.dispatch([groups as u32, 1, 1]);
        Ok(())
    }

    fn converter(&mut self, converter: Converter) -> GlResult<Arc<Executable>> {
        if let Some(executable) = &self.draw.converters.0[converter as usize] {
            return Ok(executable.clone());
        }
        let body = match converter {
            Converter::Indices => include_str!("shaders/indices.comp"),
            Converter::Vertices => include_str!("shaders/vertices.comp"),
        };
        let source = format!("#version 310 es\n{}{body}", include_str!("shaders/buffers.glsl"));
        let executable = Arc::new(self.internal_executable(&[(Stage::Compute, &source)])?);
        Ok(self.draw.converters.0[converter as usize].insert(executable).clone())
    }
}

fn words_of(buffer: &Arc<vulkan::Buffer>, offset: usize, size: usize) -> BufferRange<'_> {
    BufferRange { buffer, offset, size: size.next_multiple_of(4) }
}
