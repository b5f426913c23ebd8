//! Buffer names, and the points that buffers are bound to.

use std::array::from_fn;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::Buffer;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::support::limits::{MAX_COUNTER_BUFFER_BINDINGS, MAX_STORAGE_BUFFER_BINDINGS, MAX_UNIFORM_BUFFER_BINDINGS};
use crate::{Context, GlError, GlResult, Name, gl_error, invalid_enum, non_negative, require};

gl_enum! {
    pub enum BufferTarget {
        Array = ARRAY_BUFFER,
        CopyRead = COPY_READ_BUFFER,
        CopyWrite = COPY_WRITE_BUFFER,
        PixelPack = PIXEL_PACK_BUFFER,
        PixelUnpack = PIXEL_UNPACK_BUFFER,
        TransformFeedback = TRANSFORM_FEEDBACK_BUFFER,
        Uniform = UNIFORM_BUFFER,
        ElementArray = ELEMENT_ARRAY_BUFFER,
        /// From here on, not every context has them.
        ShaderStorage = SHADER_STORAGE_BUFFER,
        AtomicCounter = ATOMIC_COUNTER_BUFFER,
        DrawIndirect = DRAW_INDIRECT_BUFFER,
        DispatchIndirect = DISPATCH_INDIRECT_BUFFER,
        Texture = TEXTURE_BUFFER,
    }
}

gl_enum! {
    pub enum IndexedTarget {
        TransformFeedback = TRANSFORM_FEEDBACK_BUFFER,
        Uniform = UNIFORM_BUFFER,
        ShaderStorage = SHADER_STORAGE_BUFFER,
        AtomicCounter = ATOMIC_COUNTER_BUFFER,
    }
}

#[derive(Clone, Default)]
pub struct IndexedBinding {
    pub buffer: Option<Arc<Buffer>>,
    pub offset: usize,
    /// Zero stands for the whole buffer, whatever size it has when it is used.
    pub size: usize,
}

impl IndexedBinding {
    /// The bound bytes that exist in a buffer of `buffer_size`.
    #[inline]
    pub(crate) fn range(&self, buffer_size: usize) -> Range<usize> {
        let end = if self.size == 0 { buffer_size } else { self.offset.saturating_add(self.size).min(buffer_size) };
        self.offset.min(end)..end
    }
}

pub(crate) struct BufferBindings {
    /// By [`BufferTarget`]. The element array's stays empty, because that binding belongs to the vertex array.
    generic: [Option<Arc<Buffer>>; BufferTarget::COUNT],
    pub uniform: [IndexedBinding; MAX_UNIFORM_BUFFER_BINDINGS],
    pub storage: [IndexedBinding; MAX_STORAGE_BUFFER_BINDINGS],
    pub counters: [IndexedBinding; MAX_COUNTER_BUFFER_BINDINGS],
    /// What `ShareGroup::buffer_changes` reads as long as no other context changes a buffer.
    known_changes: u64,
}

impl Default for BufferBindings {
    fn default() -> Self {
        let (generic, counters) = Default::default();
        let (uniform, storage) = (from_fn(|_| IndexedBinding::default()), from_fn(|_| IndexedBinding::default()));
        Self { generic, uniform, storage, counters, known_changes: 0 }
    }
}

impl BufferBindings {
    /// For every target but the element array; [`Context::bound_buffer`] knows that too.
    #[inline]
    pub fn bound(&self, target: BufferTarget) -> Option<&Arc<Buffer>> {
        self.generic[target as usize].as_ref()
    }
}

impl Context {
    pub fn gen_buffers(&mut self, names: &mut [Name]) {
        self.shared.buffers.lock().generate(names);
    }

    pub fn is_buffer(&self, name: Name) -> GlResult<bool> {
        Ok(self.shared.buffers.lock().get(name).is_some())
    }

    pub fn delete_buffers(&mut self, names: &[Name]) {
        for &name in names {
            let Some(buffer) = self.shared.buffers.lock().remove(name) else { continue };
            buffer.is_deleted.store(true, Ordering::Relaxed);
            buffer.lock().mapping = None;
            self.buffer_changed(&buffer);
            let is_deleted = |bound: &Option<Arc<Buffer>>| bound.as_ref().is_some_and(|it| Arc::ptr_eq(it, &buffer));
            self.buffers.generic.iter_mut().filter(|bound| is_deleted(bound)).for_each(|bound| *bound = None);
            let BufferBindings { uniform, storage, counters, .. } = &mut self.buffers;
            let indexed =
                uniform.iter_mut().chain(storage).chain(counters).chain(&mut self.transform_feedbacks.current.bindings);
            indexed.filter(|bound| is_deleted(&bound.buffer)).for_each(|bound| *bound = IndexedBinding::default());
            self.dirty |= self.vertex_arrays.current.detach(&buffer);
        }
    }

    #[inline]
    pub fn bind_buffer(&mut self, target: BufferTarget, name: Name) -> GlResult {
        self.check_buffer_target(target)?;
        self.notice_shared_buffer_changes();
        let binding = if target == BufferTarget::ElementArray {
            self.dirty |= Dirty::INDEX_BUFFER;
            &mut self.vertex_arrays.current.element_buffer
        } else {
            &mut self.buffers.generic[target as usize]
        };
        if name.is_none() {
            *binding = None;
        } else if !binding.as_ref().is_some_and(|bound| bound.name == name && !bound.is_deleted.load(Ordering::Relaxed))
        {
            *binding = Some(self.shared.buffers.lock().get_or_insert_with(name, || Buffer::new(name)).clone());
        }
        Ok(())
    }

    #[inline]
    pub fn bind_buffer_base(&mut self, target: IndexedTarget, index: u32, name: Name) -> GlResult {
        self.bind_indexed(target, index, name, 0, 0)
    }

    #[inline]
    pub fn bind_buffer_range(
        &mut self,
        target: IndexedTarget,
        index: u32,
        name: Name,
        offset: isize,
        size: isize,
    ) -> GlResult {
        if name.is_none() {
            return self.bind_buffer_base(target, index, name);
        }
        let offset: usize = non_negative(offset, "offset")?;
        require!(size > 0, InvalidValue, "size is not positive ({size})");
        let alignment = match target {
            IndexedTarget::Uniform => self.limits.uniform_buffer_offset_alignment as usize,
            IndexedTarget::ShaderStorage => self.limits.storage_buffer_offset_alignment as usize,
            IndexedTarget::AtomicCounter => 4,
            IndexedTarget::TransformFeedback => {
                require!(size % 4 == 0, InvalidValue, "size {size} is not a multiple of 4");
                4
            }
        };
        require!(offset & (alignment - 1) == 0, InvalidValue, "offset {offset} is not a multiple of {alignment}");
        self.bind_indexed(target, index, name, offset, size as usize)
    }

    #[inline]
    fn bind_indexed(&mut self, target: IndexedTarget, index: u32, name: Name, offset: usize, size: usize) -> GlResult {
        self.indexed_buffer(target, index)?;
        let (generic, binding) = match target {
            IndexedTarget::Uniform => {
                self.bind_buffer(BufferTarget::Uniform, name)?;
                (BufferTarget::Uniform, &mut self.buffers.uniform[index as usize])
            }
            IndexedTarget::ShaderStorage => {
                self.bind_buffer(BufferTarget::ShaderStorage, name)?;
                self.dirty |= Dirty::STORAGE;
                (BufferTarget::ShaderStorage, &mut self.buffers.storage[index as usize])
            }
            IndexedTarget::AtomicCounter => {
                self.bind_buffer(BufferTarget::AtomicCounter, name)?;
                self.dirty |= Dirty::STORAGE;
                (BufferTarget::AtomicCounter, &mut self.buffers.counters[index as usize])
            }
            IndexedTarget::TransformFeedback => {
                require!(!self.transform_feedbacks.is_active(), InvalidOperation, "transform feedback is active");
                self.bind_buffer(BufferTarget::TransformFeedback, name)?;
                (BufferTarget::TransformFeedback, &mut self.transform_feedbacks.current.bindings[index as usize])
            }
        };
        let buffer = &self.buffers.generic[generic as usize];
        let is_same_buffer = binding.buffer.as_ref().map(Arc::as_ptr) == buffer.as_ref().map(Arc::as_ptr);
        if !is_same_buffer {
            binding.buffer = buffer.clone();
        }
        if target == IndexedTarget::Uniform {
            let only_moves = is_same_buffer && binding.size == size;
            self.dirty |= if only_moves { Dirty::UNIFORM_OFFSETS } else { Dirty::UNIFORM_BUFFERS };
        }
        (binding.offset, binding.size) = (offset, size);
        Ok(())
    }

    #[inline]
    pub(crate) fn bound_buffer(&self, target: BufferTarget) -> Option<&Arc<Buffer>> {
        match target {
            BufferTarget::ElementArray => self.vertex_arrays.current.element_buffer.as_ref(),
            _ => self.buffers.bound(target),
        }
    }

    #[inline]
    pub(crate) fn indexed_buffer(&self, target: IndexedTarget, index: u32) -> GlResult<&IndexedBinding> {
        let bindings: &[IndexedBinding] = match target {
            IndexedTarget::Uniform => &self.buffers.uniform,
            IndexedTarget::TransformFeedback => &self.transform_feedbacks.current.bindings,
            _ if !self.has_es31() => return Err(invalid_enum(target.to_raw(), "target")),
            IndexedTarget::ShaderStorage => &self.buffers.storage,
            IndexedTarget::AtomicCounter => &self.buffers.counters,
        };
        let count = bindings.len();
        bindings.get(index as usize).ok_or_else(|| gl_error!(InvalidValue, "index {index} is not below {count}"))
    }

    #[inline]
    pub(crate) fn check_buffer_target(&self, target: BufferTarget) -> GlResult {
        let exists = match target {
            _ if (target as u8) < BufferTarget::ShaderStorage as u8 => true,
            BufferTarget::Texture => self.has(Extension::OesTextureBuffer),
            _ => self.has_es31(),
        };
        require!(exists, InvalidEnum, "target cannot be {target}");
        Ok(())
    }

    /// For the commands that take only a name which was generated. `None` for zero.
    #[inline]
    pub(crate) fn generated_buffer(&mut self, name: Name) -> GlResult<Option<Arc<Buffer>>> {
        if name.is_none() {
            return Ok(None);
        }
        self.notice_shared_buffer_changes();
        let mut table = self.shared.buffers.lock();
        require!(table.is_in_use(name), InvalidOperation, "buffer {name} was not generated");
        Ok(Some(table.get_or_insert_with(name, || Buffer::new(name)).clone()))
    }

    /// The buffer that a command on `target` works with.
    #[inline]
    pub(super) fn target_buffer(&self, target: BufferTarget) -> GlResult<Arc<Buffer>> {
        self.bound_buffer(target)
            .cloned()
            .ok_or_else(|| self.check_buffer_target(target).err().unwrap_or_else(|| unbound(target)))
    }

    /// Makes the next draw look again wherever it reads `buffer`, whose storage, contents or mapping may be new.
    #[inline]
    pub(crate) fn buffer_changed(&mut self, buffer: &Buffer) {
        self.shared.buffer_changes.fetch_add(1, Ordering::Relaxed);
        self.buffers.known_changes += 1;
        self.dirty |= self.vertex_arrays.touch(buffer) | self.draw.buffer_readers();
    }

    /// Binding a buffer anywhere must reveal what other contexts did to it, at its other bindings too.
    #[inline]
    fn notice_shared_buffer_changes(&mut self) {
        let changes = self.shared.buffer_changes.load(Ordering::Relaxed);
        if changes != self.buffers.known_changes {
            self.buffers.known_changes = changes;
            self.dirty |= Dirty::BUFFERS | self.draw.buffer_readers();
        }
    }
}

#[cold]
fn unbound(target: BufferTarget) -> GlError {
    gl_error!(InvalidOperation, "no buffer is bound to target {target}")
}
