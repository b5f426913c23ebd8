//! Mapping a buffer into the program's memory.

use std::ffi::c_void;
use std::ops::Range;
use std::ptr::NonNull;

use glesvk_khronos::gl;
use glesvk_vulkan::{CpuAccess, MAP_ALIGNMENT, Recorder};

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
    /// What the program gets where it cannot have the storage itself.
    shadow: Option<Shadow>,
}

/// A copy of a range, at an address that is aligned as the storage's own would be.
struct Shadow {
    bytes: Vec<u8>,
    start: usize,
}

impl Shadow {
    /// `contents` are the range's, or empty for zeros.
    fn new(range: &Range<usize>, contents: &[u8]) -> GlResult<Self> {
        let (mut bytes, len) = (Vec::<u8>::new(), range.len());
        bytes
            .try_reserve_exact(len + MAP_ALIGNMENT)
            .map_err(|_| gl_error!(OutOfMemory, "no memory to map {len} bytes"))?;
        let start = range.start.wrapping_sub(bytes.as_ptr().addr()) % MAP_ALIGNMENT;
        bytes.resize(start, 0);
        bytes.extend_from_slice(contents);
        bytes.resize(start + len, 0);
        Ok(Self { bytes, start })
    }
}

impl Store {
    fn map(&mut self, recorder: &mut Recorder, range: Range<usize>, access: Access) -> GlResult {
        let discards = access.intersects(Access::INVALIDATE_RANGE | Access::INVALIDATE_BUFFER);
        if access.contains(Access::INVALIDATE_BUFFER) || (discards && self.lies_within(&range)) {
            self.discard(recorder)?;
        }
        let is_in_place = match (access.contains(Access::PERSISTENT), access.contains(Access::WRITE)) {
            (true, _) => self.prepare_to_pin(recorder, access).map(|()| true)?,
            (false, true) => self.prepare_to_write_in_place(recorder, &range, access)?,
            (false, false) => self.prepare_to_read_in_place(recorder, &range)?,
        };
        let shadow = match is_in_place {
            true => None,
            false if discards => Some(Shadow::new(&range, &[])?),
            false => Some(Shadow::new(&range, &self.read(recorder, range.clone())?)?),
        };
        if is_in_place && access.contains(Access::WRITE) {
            self.mark_written(range.clone());
        }
        self.mapping = Some(Mapping { range, access, shadow });
        Ok(())
    }

    /// Pinned storage can never move, so it must be whole, and rid of whatever the program cannot know to wait for.
    fn prepare_to_pin(&mut self, recorder: &mut Recorder, access: Access) -> GlResult {
        let storage = self.storage_up_to(recorder, self.size)?.clone();
        let must_be_idle = access.contains(Access::WRITE) && !access.contains(Access::UNSYNCHRONIZED);
        recorder.wait_for_buffer(&storage, if must_be_idle { CpuAccess::Write } else { CpuAccess::Read })?;
        self.allow_direct_writes();
        Ok(())
    }

    fn prepare_to_read_in_place(&mut self, recorder: &mut Recorder, range: &Range<usize>) -> GlResult<bool> {
        let is_cached = self.storage_up_to(recorder, range.end)?.is_cached();
        if is_cached {
            // This waits for the GPU, and brings the CPU's cache up to date.
            self.read(recorder, range.clone())?;
        }
        Ok(is_cached)
    }

    /// Makes `range` of the storage safe to write, unless writing elsewhere first is cheaper.
    fn prepare_to_write_in_place(
        &mut self,
        recorder: &mut Recorder,
        range: &Range<usize>,
        access: Access,
    ) -> GlResult<bool> {
        // A copy of our own may still be on its way to the storage, which the program cannot know of.
        let unsynchronized = access.contains(Access::UNSYNCHRONIZED) && !self.has_pending_writes();
        let is_harmless = unsynchronized || self.is_free(range);
        let is_cheap_to_move = self.is_cheap_to_copy(range.len());
        let is_short = self.storage().is_none_or(|storage| storage.size() < range.end);
        if is_harmless && is_short && !is_cheap_to_move {
            // The GPU carries the old bytes over, so only new ones can be written meanwhile.
            self.rename(recorder, range.end, 0..0)?;
            if !self.is_free(range) {
                return Ok(false);
            }
        } else if !is_harmless || is_short {
            if !is_cheap_to_move || !(is_harmless || self.can_afford_renaming(range)) {
                return Ok(false);
            }
            self.rename_for_mapping(recorder, range.end)?;
        }
        let replaces_all =
            range.len() == self.size && access.intersects(Access::INVALIDATE_RANGE | Access::INVALIDATE_BUFFER);
        if !replaces_all {
            self.storage_up_to(recorder, range.end)?;
        }
        let is_slow_to_read = access.contains(Access::READ) && self.storage().is_some_and(|it| !it.is_cached());
        Ok(!is_slow_to_read && self.allow_direct_writes())
    }

    fn mapped_pointer(&mut self) -> *mut c_void {
        let storage = self.storage().and_then(|storage| storage.mapped_ptr()).map(NonNull::as_ptr);
        match (&mut self.mapping, storage) {
            (Some(Mapping { shadow: Some(shadow), .. }), _) => shadow.bytes[shadow.start..].as_mut_ptr().cast(),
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

    /// Unmapping passes on the whole range. Programs flush too little, which does no harm where a mapping is direct.
    pub fn flush_mapped_buffer_range(&mut self, target: BufferTarget, offset: isize, length: isize) -> GlResult {
        let buffer = self.target_buffer(target)?;
        let store = buffer.lock();
        let Some(mapping) = store.mapping.as_ref().filter(|mapping| mapping.access.contains(Access::FLUSH_EXPLICIT))
        else {
            return Err(gl_error!(InvalidOperation, "buffer {} is not mapped for explicit flushing", buffer.name));
        };
        argument_range(offset, length, mapping.range.len()).map(drop)
    }

    pub fn unmap_buffer(&mut self, target: BufferTarget) -> GlResult<bool> {
        let buffer = self.target_buffer(target)?;
        let mut store = buffer.lock();
        let mapping = store.mapping.take();
        let mapping = mapping.ok_or_else(|| gl_error!(InvalidOperation, "buffer {} is not mapped", buffer.name))?;
        self.buffer_changed(&buffer);
        if let Some(shadow) = mapping.shadow.filter(|_| mapping.access.contains(Access::WRITE)) {
            store.write(&mut self.recorder, mapping.range.start, &shadow.bytes[shadow.start..])?;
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
