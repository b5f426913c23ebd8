//! The objects of a sequence, and what it takes to keep every call's result defined.

use std::collections::HashMap;
use std::ffi::c_void;

use glesvk_tests::*;

use super::buffers::{BUFFERS, Buffer};
use super::draws::{DrawState, Programs};
use super::framebuffers::{Attachments, FRAMEBUFFERS};
use super::images::{IMAGES, Image};
use super::worker::Observation;
use super::{TRACING, action_for};

/// The side of the surfaces and of the largest images.
pub const SIDE: i32 = 16;
const NOISE_BYTES: usize = 2 << 20;

/// What lasts from sequence to sequence.
pub struct Stage {
    contexts: [Pbuffer; 2],
    pub is_reference: bool,
    pub programs: Programs,
    pub mixer: u32,
    /// For each context. An indirect draw cannot use the default one.
    pub vertex_arrays: [u32; 2],
    pub noise: Vec<u8>,
    /// Good as indices of 8 or 16 bits: they name one of the first 32 vertices, or are 255.
    pub indices: Vec<u8>,
}

impl Stage {
    pub fn new() -> Self {
        let setup = Setup { size: [SIDE; 2], ..Setup::default() };
        let contexts = [setup.create(), setup.create_shared()];
        let mut random = Random(0);
        let noise: Vec<u64> = (0..NOISE_BYTES / 8).map(|_| random.bits()).collect();
        let noise = bytemuck::cast_slice::<_, u8>(&noise).to_vec();
        let indices = noise[..1 << 15].iter().flat_map(|&byte| [if byte < 16 { 255 } else { byte % 32 }, 0]).collect();
        let is_reference = get_string(gl::RENDERER).starts_with("llvmpipe");
        let vertex_arrays = contexts.map(|context| {
            context.make_current();
            generate(glGenVertexArrays)
        });
        Self {
            contexts,
            is_reference,
            programs: Programs::new(),
            mixer: super::compute::mixer(),
            vertex_arrays,
            noise,
            indices,
        }
    }

    pub fn terminate(&self) {
        self.contexts[0].terminate();
    }
}

/// A piece of a context's state, with an index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Slot {
    Buffer(u32),
    Texture(u32, u32),
    Framebuffer(u32),
    Attachment(usize, u32),
    Array(u32),
    Other(&'static str),
}

pub struct World {
    pub stage: &'static Stage,
    pub random: Random,
    pub context: usize,
    pub images: [Image; IMAGES],
    pub depth_buffers: [u32; 2],
    pub buffers: [Buffer; BUFFERS],
    /// For each context. The first of each is the surface.
    pub framebuffer_names: [[u32; FRAMEBUFFERS]; 2],
    pub attachments: [Attachments; FRAMEBUFFERS],
    pub draw_framebuffer: usize,
    pub read_framebuffer: usize,
    pub state: DrawState,
    pub query: Option<u32>,
    /// What the context was last told. Telling it again would hide state that a driver fails to mark as dirty.
    applied: HashMap<Slot, [i64; 4]>,
    errors: Vec<u32>,
    observations: Vec<Observation>,
}

impl World {
    pub fn run(stage: &'static Stage, steps: &[u64]) -> Vec<Observation> {
        let mut world = Self {
            stage,
            random: Random(steps[0]),
            context: 0,
            images: Default::default(),
            depth_buffers: [0; 2],
            buffers: Default::default(),
            framebuffer_names: Default::default(),
            attachments: Default::default(),
            draw_framebuffer: 0,
            read_framebuffer: 0,
            state: DrawState::default(),
            query: None,
            applied: HashMap::new(),
            errors: Vec::new(),
            observations: Vec::new(),
        };
        world.step("set-up", Self::set_up);
        for (number, &seed) in steps.iter().enumerate().skip(1) {
            world.random = Random(seed);
            let action = action_for(&mut world.random);
            world.step(&format!("step {number}"), action);
        }
        world.step("final observations", Self::tear_down);
        let errors = std::mem::take(&mut world.errors);
        world.observe("the list of each step's error".into(), 0, bytemuck::cast_slice(&errors));
        world.observations
    }

    fn step(&mut self, title: &str, action: fn(&mut Self)) {
        if TRACING.get() {
            println!("// {title}");
        }
        if self.stage.is_reference {
            self.unbind_everything();
        }
        action(self);
        self.errors.push(glGetError());
    }

    /// Mesa 22 goes on using storage that glGenerateMipmap or another context has replaced, until it is really bound
    /// again. So the reference starts each step with nothing bound.
    fn unbind_everything(&mut self) {
        glBindBuffer(gl::ARRAY_BUFFER, 0);
        for index in 0..2 {
            glDisableVertexAttribArray(index);
            // SAFETY: the array is disabled.
            unsafe { glVertexAttribPointer(index, 1, gl::FLOAT, 0, 0, std::ptr::null()) };
        }
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, 0);
        glActiveTexture(gl::TEXTURE0);
        [gl::TEXTURE_2D, gl::TEXTURE_2D_ARRAY].into_iter().for_each(|target| glBindTexture(target, 0));
        self.forget_bindings();
    }

    fn set_up(&mut self) {
        for context in [1, 0] {
            self.enter(context);
            self.create_framebuffers();
        }
        (0..BUFFERS).for_each(|slot| self.replace_buffer(slot));
        (0..IMAGES).for_each(|slot| self.replace_image(slot));
        self.create_depth_buffers();
        for framebuffer in 1..FRAMEBUFFERS {
            self.choose_attachments(framebuffer);
        }
        self.draw_framebuffer = self.random.below(FRAMEBUFFERS);
        self.read_framebuffer = self.random.below(FRAMEBUFFERS);
        self.change_sources();
    }

    fn tear_down(&mut self) {
        self.end_query();
        self.observe_buffers();
        self.observe_images();
        for context in [1 - self.context, self.context] {
            self.enter(context);
            self.observe_surface();
            self.framebuffer_names[context].iter().for_each(|&name| delete(glDeleteFramebuffers, name));
        }
        self.buffers.iter().for_each(|buffer| delete(glDeleteBuffers, buffer.name));
        self.images.iter().for_each(Image::delete);
        self.depth_buffers.iter().for_each(|&name| delete(glDeleteRenderbuffers, name));
    }

    /// Another context's changes show only after they have completed and the object is bound again.
    fn enter(&mut self, context: usize) {
        if self.random.one_in(2) {
            gl!(glFinish());
        } else {
            let fence = gl!(glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0));
            gl!(glFlush());
            gl!(glWaitSync(fence, 0, gl::TIMEOUT_IGNORED));
            glDeleteSync(fence);
        }
        if TRACING.get() {
            println!("eglMakeCurrent(context {context})");
        }
        self.stage.contexts[context].make_current();
        self.context = context;
        self.forget_bindings();
    }

    pub fn switch_context(&mut self) {
        self.end_query();
        self.enter(1 - self.context);
    }

    pub fn use_vertex_array_object(&mut self, is_wanted: bool) {
        if self.changes(Slot::Other("vertex array"), [is_wanted.into()]) {
            gl!(glBindVertexArray(if is_wanted { self.stage.vertex_arrays[self.context] } else { 0 }));
            for slot in [Slot::Array(0), Slot::Array(1), Slot::Buffer(gl::ELEMENT_ARRAY_BUFFER)] {
                self.forget(slot);
            }
        }
    }

    pub fn flush(&mut self) {
        if self.random.one_in(3) { gl!(glFinish()) } else { gl!(glFlush()) }
    }

    /// Whether the context has yet to be told that `slot` has this value.
    pub fn changes<const N: usize>(&mut self, slot: Slot, value: [i64; N]) -> bool {
        let value = std::array::from_fn(|index| value.get(index).copied().unwrap_or(0));
        self.applied.insert(slot, value) != Some(value)
    }

    pub fn forget(&mut self, slot: Slot) {
        self.applied.remove(&slot);
    }

    /// For when a name may have come to mean another object.
    pub fn forget_bindings(&mut self) {
        self.applied.clear();
    }

    /// `len` random bytes.
    pub fn noise(&mut self, len: usize) -> *const c_void {
        let start = self.random.below((NOISE_BYTES - len) / 4) * 4;
        self.stage.noise[start..].as_ptr().cast()
    }

    /// The x, y, width and height of all or part of an area.
    pub fn rectangle(&mut self, [width, height]: [i32; 2]) -> [i32; 4] {
        if self.random.one_in(3) {
            return [0, 0, width, height];
        }
        let (x, y) = (self.random.range(0..width), self.random.range(0..height));
        [x, y, self.random.range(1..width - x + 1), self.random.range(1..height - y + 1)]
    }

    pub fn observe(&mut self, what: String, tolerance: u8, bytes: &[u8]) {
        self.observations.push(Observation { what, tolerance, bytes: bytes.to_vec() });
    }
}
