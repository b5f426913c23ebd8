//! The commands that give a buffer its storage and contents, and that ask about it.

use std::sync::Arc;

use glesvk_khronos::gl;
use glesvk_vulkan::{MAX_VERTEX_STRIDE, MemoryUse};

use super::mapping::Access;
use super::store::{Placement, Store};
use super::{BufferTarget, argument_range};
use crate::base::enums::gl_enum;
use crate::{ClientPointer, Context, GlResult, gl_error, non_negative, require};

gl_enum! {
    #[derive(Default)]
    pub enum Usage {
        StreamDraw = STREAM_DRAW,
        StreamRead = STREAM_READ,
        StreamCopy = STREAM_COPY,
        #[default]
        StaticDraw = STATIC_DRAW,
        StaticRead = STATIC_READ,
        StaticCopy = STATIC_COPY,
        DynamicDraw = DYNAMIC_DRAW,
        DynamicRead = DYNAMIC_READ,
        DynamicCopy = DYNAMIC_COPY,
    }
}

gl_enum! {
    pub enum BufferParameter {
        Size = BUFFER_SIZE,
        Usage = BUFFER_USAGE,
        Access = BUFFER_ACCESS_OES,
        AccessFlags = BUFFER_ACCESS_FLAGS,
        Mapped = BUFFER_MAPPED,
        MapOffset = BUFFER_MAP_OFFSET,
        MapLength = BUFFER_MAP_LENGTH,
        ImmutableStorage = BUFFER_IMMUTABLE_STORAGE_EXT,
        StorageFlags = BUFFER_STORAGE_FLAGS_EXT,
    }
}

/// What `glBufferData` lets a program do with the storage.
const MUTABLE_STORAGE: Access = Access::READ.union(Access::WRITE).union(Access::DYNAMIC_STORAGE);

impl Context {
    pub fn buffer_data(&mut self, target: BufferTarget, size: isize, data: ClientPointer, usage: Usage) -> GlResult {
        self.specify_buffer(target, non_negative(size, "size")?, data, usage, None)
    }

    pub fn buffer_storage(&mut self, target: BufferTarget, size: isize, data: ClientPointer, flags: u32) -> GlResult {
        require!(size > 0, InvalidValue, "size is not positive ({size})");
        let flags = Access::from_bits(flags)
            .filter(|flags| Access::STORAGE_FLAGS.contains(*flags))
            .ok_or_else(|| gl_error!(InvalidValue, "flags has unknown bits ({flags:#x})"))?;
        let persistent = flags.contains(Access::PERSISTENT);
        let mappable = flags.intersects(Access::READ | Access::WRITE);
        require!(mappable || !persistent, InvalidValue, "flags is persistent but allows neither reading nor writing");
        require!(persistent || !flags.contains(Access::COHERENT), InvalidValue, "flags is coherent but not persistent");
        self.specify_buffer(target, size as usize, data, Usage::DynamicDraw, Some(flags))
    }

    pub(crate) fn import_buffer_storage(
        &mut self,
        target: BufferTarget,
        import: impl FnOnce() -> GlResult<Arc<glesvk_vulkan::Buffer>>,
    ) -> GlResult {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        require!(!store.immutable, InvalidOperation, "the storage of buffer {} is immutable", buffer.name);
        *store = Store::imported(import()?);
        self.buffer_changed(&buffer);
        Ok(())
    }

    fn specify_buffer(
        &mut self,
        target: BufferTarget,
        size: usize,
        data: ClientPointer,
        usage: Usage,
        immutable: Option<Access>,
    ) -> GlResult {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        require!(!store.immutable, InvalidOperation, "the storage of buffer {} is immutable", buffer.name);
        let bytes = data.bytes(if data.is_null() { 0 } else { size })?;
        let placement = self.placement(target, usage, immutable);
        if target == BufferTarget::ElementArray {
            store.expect_reads();
        }
        self.buffer_changed(&buffer);
        store.specify(&mut self.recorder, size, placement, bytes)?;
        buffer.share_label(&store);
        (store.usage, store.immutable) = (usage, immutable.is_some());
        store.allowed = immutable.unwrap_or(MUTABLE_STORAGE);
        Ok(())
    }

    fn placement(&self, target: BufferTarget, usage: Usage, immutable: Option<Access>) -> Placement {
        let flags = immutable.unwrap_or_default();
        let is_persistent = flags.contains(Access::PERSISTENT);
        let is_read =
            flags.contains(Access::READ) || matches!(usage, Usage::StreamRead | Usage::StaticRead | Usage::DynamicRead);
        let is_static = immutable == Some(Access::empty()) || matches!(usage, Usage::StaticDraw | Usage::StaticCopy);
        let robust = self.flags.robust_access;
        let memory = match (is_read || target == BufferTarget::PixelPack, is_persistent) {
            (true, true) => MemoryUse::CoherentReadback,
            (true, false) => MemoryUse::Readback,
            (false, _) if is_static && !robust => MemoryUse::Static,
            (false, _) => MemoryUse::Dynamic,
        };
        let longest_overhang = MAX_VERTEX_STRIDE.max(self.limits.shader.max_uniform_block_size as usize);
        Placement { memory, robust, slack: if is_persistent { longest_overhang } else { 0 } }
    }

    #[inline]
    pub fn buffer_sub_data(
        &mut self,
        target: BufferTarget,
        offset: isize,
        size: isize,
        data: ClientPointer,
    ) -> GlResult {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock_unmapped()?;
        let range = argument_range(offset, size, store.size)?;
        let dynamic = !store.immutable || store.allowed.contains(Access::DYNAMIC_STORAGE);
        require!(dynamic, InvalidOperation, "the storage of buffer {} is not dynamic", buffer.name);
        if data.is_null() {
            return Ok(());
        }
        self.buffer_changed(&buffer);
        store.write(&mut self.recorder, range.start, data.bytes(range.len())?)
    }

    pub fn copy_buffer_sub_data(
        &mut self,
        read_target: BufferTarget,
        write_target: BufferTarget,
        read_offset: isize,
        write_offset: isize,
        size: isize,
    ) -> GlResult {
        let (source, destination) = (self.target_buffer(read_target)?, self.target_buffer(write_target)?);
        let from = argument_range(read_offset, size, source.lock_unmapped()?.size)?;
        let to = argument_range(write_offset, size, destination.lock_unmapped()?.size)?;
        let overlaps = Arc::ptr_eq(&source, &destination) && from.start < to.end && to.start < from.end;
        require!(!overlaps, InvalidValue, "the ranges at readOffset and writeOffset overlap");
        if from.is_empty() {
            return Ok(());
        }
        // One lock at a time: the two may be one buffer, or another thread may be copying the other way.
        let source = source.lock_holding(&from)?.storage_up_to(&mut self.recorder, from.end)?.clone();
        let destination = self.buffer_storage_for_write(&destination, to.clone())?;
        Ok(self.recorder.copy_buffer(&source, from.start, &destination, to.start, from.len())?)
    }

    pub fn buffer_parameter(&self, target: BufferTarget, parameter: BufferParameter) -> GlResult<i64> {
        let buffer = self.target_buffer(target)?;
        let store = buffer.lock();
        let mapping = store.mapping.as_ref();
        Ok(match parameter {
            BufferParameter::Size => store.size as i64,
            BufferParameter::Usage => store.usage.to_raw().into(),
            BufferParameter::Access => gl::WRITE_ONLY_OES.into(),
            BufferParameter::AccessFlags => mapping.map_or(0, |mapping| mapping.access.bits().into()),
            BufferParameter::Mapped => mapping.is_some().into(),
            BufferParameter::MapOffset => mapping.map_or(0, |mapping| mapping.range.start as i64),
            BufferParameter::MapLength => mapping.map_or(0, |mapping| mapping.range.len() as i64),
            BufferParameter::ImmutableStorage => store.immutable.into(),
            BufferParameter::StorageFlags => store.allowed.bits().into(),
        })
    }
}
