//! Steps that write, map, copy and replace buffers.

use std::ffi::c_void;
use std::ptr::{copy_nonoverlapping, null};

use glesvk_tests::*;

use super::world::{Slot, World};

pub const BUFFERS: usize = 4;
/// These two hold any bytes, but the same on every driver.
pub const EXACT: [usize; 2] = [0, 1];
pub const INDICES: usize = 2;
/// It receives pixels, which drivers round differently. So it is never a source of positions.
pub const PIXELS: usize = 3;

/// Every buffer has this many defined bytes, and no draw or pixel transfer reaches further.
pub const REACH: usize = 4608;
/// On both sides of the sizes at which a driver might change its tactics.
const SIZES: [usize; 7] = [REACH, REACH, REACH, 6144, 40 << 10, 40 << 10, 1200 << 10];
const OBSERVED_BYTES: usize = 1024;

#[derive(Clone, Copy, Default)]
pub struct Buffer {
    pub name: u32,
    size: usize,
    /// The bytes after these have no value.
    defined: usize,
}

impl World {
    pub fn bind_buffer(&mut self, target: u32, slot: Option<usize>) {
        let name = slot.map_or(0, |slot| self.buffers[slot].name);
        if self.changes(Slot::Buffer(target), [name.into()]) {
            gl!(glBindBuffer(target, name));
        }
    }

    fn bind_for_editing(&mut self, slot: usize) -> u32 {
        let natural = if slot == INDICES { gl::ELEMENT_ARRAY_BUFFER } else { gl::ARRAY_BUFFER };
        let target = self.random.pick(&[natural, gl::COPY_WRITE_BUFFER]);
        self.bind_buffer(target, Some(slot));
        target
    }

    fn contents_for(&mut self, slot: usize, len: usize) -> *const c_void {
        if slot != INDICES {
            return self.noise(len);
        }
        self.stage.indices[self.random.below((self.stage.indices.len() - len) / 2) * 2..].as_ptr().cast()
    }

    pub fn replace_buffer(&mut self, slot: usize) {
        delete(glDeleteBuffers, self.buffers[slot].name);
        self.forget_bindings();
        self.buffers[slot] = Buffer { name: generate(glGenBuffers), size: 0, defined: 0 };
        self.specify_buffer(slot);
    }

    pub fn define_buffer(&mut self) {
        let slot = self.random.below(BUFFERS);
        if self.random.one_in(4) { self.replace_buffer(slot) } else { self.specify_buffer(slot) }
    }

    fn specify_buffer(&mut self, slot: usize) {
        let (target, old) = (self.bind_for_editing(slot), self.buffers[slot].size);
        let sizes = &SIZES[..SIZES.len() - usize::from(slot == INDICES || !self.random.one_in(3))];
        let size = if old > 0 && self.random.one_in(2) { old } else { self.random.pick(sizes) };
        let usage = self.random.pick(&[gl::STATIC_DRAW, gl::STREAM_DRAW, gl::DYNAMIC_READ]);
        let orphans = self.random.one_in(2);
        let data = if orphans { null() } else { self.contents_for(slot, size) };
        // SAFETY: there is no data, or `size` bytes of it.
        unsafe { gl!(glBufferData(target, size as isize, data, usage)) };
        self.buffers[slot] = Buffer { size, defined: if orphans { 0 } else { size }, ..self.buffers[slot] };
        if orphans {
            self.append(slot, target, REACH);
        }
    }

    /// No earlier command reads undefined bytes, so these need no synchronisation.
    fn append(&mut self, slot: usize, target: u32, len: usize) {
        let access = self.random.pick(&[None, Some(0), Some(gl::MAP_UNSYNCHRONIZED_BIT)]);
        self.write(slot, target, self.buffers[slot].defined, len, access);
        self.buffers[slot].defined += len;
    }

    /// The offset and length of some defined bytes, more often than not ones that draws read.
    pub fn buffer_range(&mut self, slot: usize) -> (usize, usize) {
        let words = self.random.pick(&[128, 128, 512, REACH, self.buffers[slot].defined]) / 4;
        let start = if self.random.one_in(3) { 0 } else { self.random.below(words) };
        let len = if self.random.one_in(3) { words - start } else { 1 + self.random.below(words - start) };
        (start * 4, len * 4)
    }

    pub fn update_buffer(&mut self) {
        let slot = self.random.below(BUFFERS);
        let (target, Buffer { size, defined, .. }) = (self.bind_for_editing(slot), self.buffers[slot]);
        match self.random.below(8) {
            0 if defined < size => {
                let len = 4 + 4 * self.random.below((size - defined).min(20 << 10) / 4);
                self.append(slot, target, len);
            }
            1 => {
                self.write(slot, target, 0, REACH, Some(gl::MAP_INVALIDATE_BUFFER_BIT));
                self.buffers[slot].defined = REACH;
            }
            _ => {
                let (offset, len) = self.buffer_range(slot);
                let maps = [0, gl::MAP_READ_BIT, gl::MAP_INVALIDATE_RANGE_BIT, gl::MAP_FLUSH_EXPLICIT_BIT];
                let access = self.random.one_in(2).then(|| self.random.pick(&maps));
                self.write(slot, target, offset, len, access);
            }
        }
    }

    /// Through a mapping with these bits, or else by `glBufferSubData`.
    fn write(&mut self, slot: usize, target: u32, offset: usize, len: usize, access: Option<u32>) {
        let data = self.contents_for(slot, len);
        // A mapping that keeps defined contents need not be written whole.
        let keeps = matches!(access, Some(0 | gl::MAP_READ_BIT)) && offset < self.buffers[slot].defined;
        let written = if keeps && self.random.one_in(2) { len / 8 * 4 } else { len };
        // SAFETY: the data and the mapping have `len` bytes.
        unsafe {
            let Some(access) = access else { return gl!(glBufferSubData(target, offset as isize, len as isize, data)) };
            let mapped = gl!(glMapBufferRange(target, offset as isize, len as isize, gl::MAP_WRITE_BIT | access));
            assert!(!mapped.is_null());
            copy_nonoverlapping(data.cast::<u8>(), mapped.cast(), written);
            if access == gl::MAP_FLUSH_EXPLICIT_BIT {
                gl!(glFlushMappedBufferRange(target, 0, len as isize));
            }
        }
        gl!(glUnmapBuffer(target));
    }

    /// Ranges of one buffer may overlap, which is an error.
    pub fn copy_buffer(&mut self) {
        let to = self.random.below(BUFFERS);
        let from = match to {
            INDICES => INDICES,
            PIXELS => self.random.below(BUFFERS),
            _ => self.random.below(PIXELS),
        };
        let ((source, source_len), (destination, len)) = (self.buffer_range(from), self.buffer_range(to));
        self.bind_buffer(gl::COPY_READ_BUFFER, Some(from));
        self.bind_buffer(gl::COPY_WRITE_BUFFER, Some(to));
        let [source, destination, len] = [source, destination, len.min(source_len)].map(|bytes| bytes as isize);
        gl!(glCopyBufferSubData(gl::COPY_READ_BUFFER, gl::COPY_WRITE_BUFFER, source, destination, len));
    }

    pub fn observe_buffer(&mut self) {
        let slot = self.random.below(BUFFERS);
        let (offset, len) = self.buffer_range(slot);
        self.observe_range(slot, offset, len.min(OBSERVED_BYTES));
    }

    pub fn observe_buffers(&mut self) {
        for slot in 0..BUFFERS {
            self.observe_range(slot, 0, OBSERVED_BYTES);
            self.observe_range(slot, OBSERVED_BYTES, (self.buffers[slot].defined - OBSERVED_BYTES).min(40 << 10));
        }
    }

    fn observe_range(&mut self, slot: usize, offset: usize, len: usize) {
        self.bind_buffer(gl::COPY_READ_BUFFER, Some(slot));
        let mapped = gl!(glMapBufferRange(gl::COPY_READ_BUFFER, offset as isize, len as isize, gl::MAP_READ_BIT));
        assert!(!mapped.is_null());
        // SAFETY: the mapping has `len` bytes.
        let bytes = unsafe { std::slice::from_raw_parts(mapped.cast(), len) };
        self.observe(format!("buffer slot {slot} from {offset}"), if slot == PIXELS { TOLERANCE } else { 0 }, bytes);
        glUnmapBuffer(gl::COPY_READ_BUFFER);
    }
}
