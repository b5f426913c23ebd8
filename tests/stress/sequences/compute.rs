//! Steps that dispatch, and that take a command's arguments from a buffer.

use std::ffi::c_void;
use std::ptr::null;

use glesvk_tests::*;

use super::buffers::EXACT;
use super::world::{Slot, World};

/// Each word becomes a mixture of itself and one from the other buffer.
const MIXER: &str = "
    layout(local_size_x = 4) in;
    layout(std430, binding = 0) readonly buffer Source { uint source[]; };
    layout(std430, binding = 1) buffer Destination { uint words[]; };
    layout(location = 0) uniform uint first;
    void main() {
        uint id = gl_GlobalInvocationID.x;
        words[first + id] = words[first + id] * 0x9E3779B1u + source[id];
    }";

pub fn mixer() -> u32 {
    try_stages(&[(gl::COMPUTE_SHADER, &with_version(310, MIXER))], drop).unwrap()
}

impl World {
    /// Writes what later draws read as positions, colours and blocks.
    pub fn dispatch(&mut self) {
        let to = self.random.below(2);
        if self.changes(Slot::Other("program"), [self.stage.mixer.into()]) {
            gl!(glUseProgram(self.stage.mixer));
        }
        for (index, slot) in [(0, EXACT[1 - to]), (1, EXACT[to])] {
            // Mesa 22 keeps a buffer's old storage until it is really bound again.
            if self.stage.is_reference {
                glBindBufferBase(gl::SHADER_STORAGE_BUFFER, index, 0);
            }
            gl!(glBindBufferBase(gl::SHADER_STORAGE_BUFFER, index, self.buffers[slot].name));
        }
        let (first, groups) = (self.random.pick(&[0, 1, 16, 64]), 1 + self.random.below(8) as u32);
        if self.stage.is_reference {
            glUniform1ui(0, u32::MAX);
        }
        gl!(glUniform1ui(0, first));
        if self.random.one_in(3) {
            let command = buffer(gl::DISPATCH_INDIRECT_BUFFER, &[groups, 1, 1]);
            gl!(glDispatchComputeIndirect(0));
            delete(glDeleteBuffers, command);
        } else {
            gl!(glDispatchCompute(groups, 1, 1));
        }
        gl!(glMemoryBarrier(gl::ALL_BARRIER_BITS));
    }

    /// Without indices if there is no `index_type`. Every array must be in a buffer.
    pub fn draw_indirect(&mut self, mode: u32, index_type: Option<u32>, [count, instances, first]: [i32; 3]) {
        let command = buffer(gl::DRAW_INDIRECT_BUFFER, &[count, instances, first, 0, 0]);
        // SAFETY: the pointer is an offset.
        unsafe {
            match index_type {
                Some(ty) => gl!(glDrawElementsIndirect(mode, ty, null::<c_void>())),
                None => gl!(glDrawArraysIndirect(mode, null::<c_void>())),
            }
        }
        delete(glDeleteBuffers, command);
    }
}
