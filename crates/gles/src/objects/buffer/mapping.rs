//! Mapping a buffer into the program's memory.

use std::ffi::c_void;
use std::ops::Range;

use glesvk_khronos::gl;
use glesvk_vulkan::Recorder;

use super::{BufferTarget, Store, argument_range};
use crate::{Context, GlResult, gl_error, invalid_enum, require};

bitflags::bitflags! {
    /// The bits of `glMapBufferRange` and of `glBufferStorageEXT`, which share their values.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct Access: u32 {
        const READ = gl::MAP_READ_BIT;
        const WRITE = gl::MAP_WRITE_BIT;
        const INVALIDATE_RANGE = gl::MAP_INVALIDATE_RANGE_BIT;
        const INVALIDATE_BUFFER = gl::MAP_INVALIDATE_BUFFER_BIT;
        const FLUSH_EXPLICIT = gl::MAP_FLUSH_EXPLICIT_BIT;
        const UNSYNCHRONIZED = gl::MAP_UNSYNCHRONIZED_BIT;
        const PERSISTENT = gl::MAP_PERSISTENT_BIT_EXT;
        const COHERENT = gl::MAP_COHERENT_BIT_EXT;
        const DYNAMIC_STORAGE = gl::DYNAMIC_STORAGE_BIT_EXT;
        const CLIENT_STORAGE = gl::CLIENT_STORAGE_BIT_EXT;
    }
}

impl Access {
    /// The bits that a mapping may have only if the storage has them.
    const GRANTED: Self = Self::READ.union(Self::WRITE).union(Self::PERSISTENT).union(Self::COHERENT);
    const STORAGE_ONLY: Self = Self::DYNAMIC_STORAGE.union(Self::CLIENT_STORAGE);
    pub const STORAGE_FLAGS: Self = Self::GRANTED.union(Self::STORAGE_ONLY);

    fn for_mapping(bits: u32) -> GlResult<Self> {
        let access = Self::from_bits(bits)
            .filter(|access| !access.intersects(Self::STORAGE_ONLY))
            .ok_or_else(|| gl_error!(InvalidValue, "access has unknown bits ({bits:#x})"))?;
        let (reads, writes) = (access.contains(Self::READ), access.contains(Self::WRITE));
        let discards = access.intersects(Self::INVALIDATE_RANGE | Self::INVALIDATE_BUFFER | Self::UNSYNCHRONIZED);
        require!(reads || writes, InvalidOperation, "access neither reads nor writes");
        require!(!(reads && discards), InvalidOperation, "access reads, so it cannot invalidate or be unsynchronised");
        require!(
            writes || !access.contains(Self::FLUSH_EXPLICIT),
            InvalidOperation,
            "access flushes but does not write"
        );
        Ok(access)
    }
}

pub(super) struct Mapping {
    pub range: Range<usize>,
    pub access: Access,
    /// Where the program writes while the GPU is using the storage.
    shadow: Option<Vec<u8>>,
}

impl Store {
    fn map(&mut self, recorder: &mut Recorder, range: Range<usize>, access: Access) -> GlResult {
        // Pinned storage can never grow.
        let end = if access.contains(Access::PERSISTENT) { self.size } else { range.end };
        let mut shadow = None;
        if !access.contains(Access::WRITE) {
            self.read(recorder, 0..end)?;
        } else if self.prepare_to_write_in_place(recorder, &range, end, access)? {
            self.mark_written(range.clone());
        } else {
            shadow = Some(self.shadow(recorder, range.clone(), access)?);
        }
        self.mapping = Some(Mapping { range, access, shadow });
        Ok(())
    }

    /// Makes the storage reach `end` and be safe to write `range` of, unless writing elsewhere first is cheaper.
    fn prepare_to_write_in_place(
        &mut self,
        recorder: &mut Recorder,
        range: &Range<usize>,
        end: usize,
        access: Access,
    ) -> GlResult<bool> {
        let discards_range = access.contains(Access::INVALIDATE_RANGE);
        if access.contains(Access::INVALIDATE_BUFFER) || discards_range && self.lies_within(range) {
            self.discard(recorder)?;
        }
        // A copy of our own may still be on its way to the storage, which the program cannot know of.
        let unsynchronized = access.contains(Access::UNSYNCHRONIZED) && !self.has_pending_writes();
        let harmless = unsynchronized || self.is_free(range);
        if harmless && self.storage().is_some_and(|storage| storage.size() >= end) {
            return Ok(true);
        }
        let must_rename = harmless || access.contains(Access::PERSISTENT);
        let renames = must_rename || self.is_cheap_to_copy(range.len()) && self.can_afford_renaming(range);
        if renames {
            self.rename_for_mapping(recorder, end)?;
        }
        Ok(renames)
    }

    fn shadow(&mut self, recorder: &mut Recorder, range: Range<usize>, access: Access) -> GlResult<Vec<u8>> {
        let mut shadow = Vec::new();
        let len = range.len();
        shadow.try_reserve_exact(len).map_err(|_| gl_error!(OutOfMemory, "no memory to map {len} bytes"))?;
        if !access.contains(Access::INVALIDATE_RANGE) {
            shadow.extend_from_slice(&self.read(recorder, range)?);
        }
        shadow.resize(len, 0);
        Ok(shadow)
    }

    /// Passes on what the program wrote to `part` of the mapping.
    fn flush(&mut self, recorder: &mut Recorder, mapping: &Mapping, part: Range<usize>) -> GlResult {
        match &mapping.shadow {
            Some(shadow) => self.write(recorder, mapping.range.start + part.start, &shadow[part]),
            None => Ok(()),
        }
    }

    fn mapped_pointer(&mut self) -> *mut c_void {
        let storage = self.storage().map(|storage| storage.mapped_ptr().as_ptr());
        match (&mut self.mapping, storage) {
            (Some(Mapping { shadow: Some(shadow), .. }), _) => shadow.as_mut_ptr().cast(),
            (Some(mapping), Some(storage)) => storage.wrapping_add(mapping.range.start).cast(),
            _ => std::ptr::null_mut(),
        }
    }
}

impl Context {
    pub fn map_buffer(&mut self, target: BufferTarget, access: u32) -> GlResult<*mut c_void> {
        if access != gl::WRITE_ONLY_OES {
            return Err(invalid_enum(access, "access"));
        }
        let size = self.target_buffer(target)?.size();
        self.map_buffer_range(target, 0, size as isize, gl::MAP_WRITE_BIT)
    }

    pub fn map_buffer_range(
        &mut self,
        target: BufferTarget,
        offset: isize,
        length: isize,
        access: u32,
    ) -> GlResult<*mut c_void> {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        let range = argument_range(offset, length, store.size)?;
        let access = Access::for_mapping(access)?;
        require!(!range.is_empty(), InvalidOperation, "length is zero");
        require!(store.mapping.is_none(), InvalidOperation, "buffer {} is mapped already", buffer.name);
        let granted = store.allowed.contains(access & Access::GRANTED);
        require!(granted, InvalidOperation, "access asks for more than the storage of buffer {} allows", buffer.name);
        self.buffer_changed(&buffer);
        store.map(&mut self.recorder, range, access)?;
        let pointer = store.mapped_pointer();
        drop(store);
        self.report_slow_path();
        Ok(pointer)
    }

    pub fn flush_mapped_buffer_range(&mut self, target: BufferTarget, offset: isize, length: isize) -> GlResult {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        let Some(mapping) = store.mapping.take_if(|mapping| mapping.access.contains(Access::FLUSH_EXPLICIT)) else {
            return Err(gl_error!(InvalidOperation, "buffer {} is not mapped for explicit flushing", buffer.name));
        };
        let flushed = argument_range(offset, length, mapping.range.len())
            .and_then(|part| store.flush(&mut self.recorder, &mapping, part));
        store.mapping = Some(mapping);
        flushed
    }

    pub fn unmap_buffer(&mut self, target: BufferTarget) -> GlResult<bool> {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        let mapping = store.mapping.take();
        let mapping = mapping.ok_or_else(|| gl_error!(InvalidOperation, "buffer {} is not mapped", buffer.name))?;
        self.buffer_changed(&buffer);
        if !mapping.access.contains(Access::FLUSH_EXPLICIT) {
            store.flush(&mut self.recorder, &mapping, 0..mapping.range.len())?;
        }
        Ok(true)
    }

    pub fn buffer_pointer(&self, target: BufferTarget, pname: u32) -> GlResult<*mut c_void> {
        if pname != gl::BUFFER_MAP_POINTER {
            return Err(invalid_enum(pname, "pname"));
        }
        Ok(self.target_buffer(target)?.lock().mapped_pointer())
    }
}
