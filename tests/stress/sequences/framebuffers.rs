//! Steps that attach, clear, blit, invalidate and read.

use std::ffi::c_void;
use std::ptr::without_provenance_mut;

use glesvk_tests::*;

use super::buffers::PIXELS;
use super::draws::Tests;
use super::images::{IMAGES, Image, Plane};
use super::world::{SIDE, Slot, World};

/// The first is the surface.
pub const FRAMEBUFFERS: usize = 3;
const COLOR: u32 = gl::COLOR_BUFFER_BIT;
const DEPTH: u32 = gl::DEPTH_BUFFER_BIT;
const STENCIL: u32 = gl::STENCIL_BUFFER_BIT;

#[derive(Clone, Copy, Default)]
pub struct Attachments {
    color: Plane,
    depth: Option<usize>,
}

/// What a bound framebuffer has.
#[derive(Clone, Copy)]
pub struct Target {
    /// `None` for the surface.
    pub color: Option<Plane>,
    /// The surface's comes after the renderbuffers.
    depth: Option<usize>,
    pub size: [i32; 2],
}

impl World {
    pub fn create_framebuffers(&mut self) {
        self.framebuffer_names[self.context] = [0, generate(glGenFramebuffers), generate(glGenFramebuffers)];
        self.bind_framebuffer(gl::DRAW_FRAMEBUFFER, 0);
        self.clear_whole();
    }

    pub fn create_depth_buffers(&mut self) {
        self.depth_buffers = [(); 2].map(|()| generate(glGenRenderbuffers));
        for name in self.depth_buffers {
            gl!(glBindRenderbuffer(gl::RENDERBUFFER, name));
            gl!(glRenderbufferStorage(gl::RENDERBUFFER, gl::DEPTH24_STENCIL8, SIDE, SIDE));
            self.fill_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, name);
        }
    }

    /// Runs `work` with a framebuffer that exists only meanwhile.
    fn with_scratch_framebuffer(&mut self, work: impl FnOnce(&mut Self)) {
        let name = generate(glGenFramebuffers);
        gl!(glBindFramebuffer(gl::FRAMEBUFFER, name));
        work(self);
        delete(glDeleteFramebuffers, name);
        self.forget(Slot::Framebuffer(gl::READ_FRAMEBUFFER));
        self.forget(Slot::Framebuffer(gl::DRAW_FRAMEBUFFER));
    }

    pub fn fill_renderbuffer(&mut self, attachment: u32, name: u32) {
        self.with_scratch_framebuffer(|world| {
            gl!(glFramebufferRenderbuffer(gl::FRAMEBUFFER, attachment, gl::RENDERBUFFER, name));
            world.clear_whole();
        });
    }

    pub fn select_framebuffer(&mut self) {
        let (chosen, which) = (self.random.below(FRAMEBUFFERS), self.random.below(3));
        if which != 0 {
            self.draw_framebuffer = chosen;
        }
        if which != 1 {
            self.read_framebuffer = chosen;
        }
    }

    pub fn choose_attachments(&mut self, framebuffer: usize) {
        let depth = self.random.pick(&[None, Some(0), Some(0), Some(1)]);
        self.attachments[framebuffer] = Attachments { color: self.plane_of(IMAGES), depth };
    }

    pub fn attach(&mut self) {
        let framebuffer = 1 + self.random.below(FRAMEBUFFERS - 1);
        if self.random.one_in(4) {
            let name = &mut self.framebuffer_names[self.context][framebuffer];
            delete(glDeleteFramebuffers, *name);
            *name = generate(glGenFramebuffers);
            self.forget_bindings();
        }
        self.choose_attachments(framebuffer);
    }

    pub fn bind_draw_framebuffer(&mut self) -> Target {
        self.bind_framebuffer(gl::DRAW_FRAMEBUFFER, self.draw_framebuffer)
    }

    pub fn bind_read_framebuffer(&mut self) -> Target {
        self.bind_framebuffer(gl::READ_FRAMEBUFFER, self.read_framebuffer)
    }

    fn bind_framebuffer(&mut self, target: u32, index: usize) -> Target {
        let name = self.framebuffer_names[self.context][index];
        if self.changes(Slot::Framebuffer(target), [name.into()]) {
            gl!(glBindFramebuffer(target, name));
        }
        if index == 0 {
            return Target { color: None, depth: Some(self.depth_buffers.len()), size: [SIDE; 2] };
        }
        let color = self.existing(self.attachments[index].color);
        let image = self.images[color.slot];
        let size = image.size(color.level);
        // Drawing leaves undefined what lies outside the smallest attachment.
        let depth = self.attachments[index].depth.filter(|_| size == [SIDE; 2] && image.samples == 0);
        let slot = Slot::Attachment(index, gl::COLOR_ATTACHMENT0);
        if self.changes(slot, [color.slot as i64, color.level.into(), color.layer.into()]) {
            attach_color(target, &image, color);
        }
        let depth_name = depth.map_or(0, |depth| self.depth_buffers[depth]);
        if self.changes(Slot::Attachment(index, gl::DEPTH_STENCIL_ATTACHMENT), [depth_name.into()]) {
            gl!(glFramebufferRenderbuffer(target, gl::DEPTH_STENCIL_ATTACHMENT, gl::RENDERBUFFER, depth_name));
        }
        Target { color: Some(color), depth, size }
    }

    fn clear_with_new_values(&mut self, mask: u32) {
        let [red, green, blue, alpha] = to_floats((self.random.bits() as u32).to_le_bytes());
        // Between the depths that are drawn.
        let (depth, stencil) = ((self.random.range(2..8) as f32 + 0.5) / 8.0, self.random.range(0..4));
        if mask == DEPTH | STENCIL && self.random.one_in(2) {
            return gl!(glClearBufferfi(gl::DEPTH_STENCIL, 0, depth, stencil));
        }
        gl!(glClearColor(red, green, blue, alpha));
        gl!(glClearDepthf(depth));
        gl!(glClearStencil(stencil));
        gl!(glClear(mask));
    }

    fn clear_whole(&mut self) {
        self.apply_tests(Tests::None);
        self.apply_scissor(None);
        self.clear_with_new_values(COLOR | DEPTH | STENCIL);
    }

    pub fn clear(&mut self) {
        self.bind_draw_framebuffer();
        self.apply_tests(self.state.tests);
        self.apply_scissor(self.state.scissor);
        let mask = self.random.pick(&[COLOR, DEPTH, STENCIL, DEPTH | STENCIL, COLOR | DEPTH, COLOR | DEPTH | STENCIL]);
        self.clear_with_new_values(mask);
    }

    /// What is invalidated is cleared before anything can see it, but the rest must survive.
    pub fn invalidate(&mut self) {
        let is_surface = self.bind_draw_framebuffer().color.is_none();
        let (mask, of_surface, of_object) = self.random.pick(&[
            (COLOR, gl::COLOR, gl::COLOR_ATTACHMENT0),
            (DEPTH, gl::DEPTH, gl::DEPTH_ATTACHMENT),
            (STENCIL, gl::STENCIL, gl::STENCIL_ATTACHMENT),
        ]);
        let attachment = if is_surface { of_surface } else { of_object };
        // SAFETY: there is one attachment.
        unsafe { gl!(glInvalidateFramebuffer(gl::DRAW_FRAMEBUFFER, 1, &raw const attachment)) };
        if self.random.one_in(2) {
            self.flush();
        }
        self.apply_tests(Tests::None);
        self.apply_scissor(None);
        self.clear_with_new_values(mask);
    }

    /// Copies, mirrors or doubles, none of which samples between two pixels.
    pub fn blit(&mut self) {
        if self.read_framebuffer == self.draw_framebuffer {
            self.read_framebuffer = (self.read_framebuffer + 1 + self.random.below(FRAMEBUFFERS - 1)) % FRAMEBUFFERS;
        }
        let (source, destination) = (self.bind_read_framebuffer(), self.bind_draw_framebuffer());
        let mut mask = self.random.pick(&[COLOR, COLOR, COLOR, DEPTH, STENCIL, COLOR | DEPTH | STENCIL]);
        if source.depth.is_none() || destination.depth.is_none() || source.depth == destination.depth {
            mask = COLOR;
        }
        let resolves = source.color.is_some_and(|color| self.images[color.slot].samples > 0);
        // A resolve needs equal formats, and drivers differ in the surface's.
        if source.color == destination.color || resolves && destination.color.is_none() {
            return;
        }
        let scale = if resolves || destination.size.contains(&1) { 1 } else { self.random.pick(&[1, 1, 2]) };
        let ([mut x, mut y, width, height], corner) =
            self.copied_area(source.size, destination.size.map(|it| it / scale));
        let [mut left, mut bottom] = corner.map(|at| at * scale);
        if resolves {
            (x, y) = (x.min(left), y.min(bottom));
            (left, bottom) = (x, y);
        }
        let mut columns = [left, left + width * scale];
        let mut rows = [bottom, bottom + height * scale];
        for ends in [&mut columns, &mut rows] {
            if !resolves && self.random.one_in(4) {
                ends.reverse();
            }
        }
        self.apply_scissor(self.state.scissor);
        let ([x0, x1], [y0, y1]) = (columns, rows);
        // A blit may make Mesa 22 move its source texture, and then draw to where the destination was.
        for _ in 0..=usize::from(self.stage.is_reference) {
            self.bind_draw_framebuffer();
            gl!(glBlitFramebuffer(x, y, x + width, y + height, x0, y0, x1, y1, mask, gl::NEAREST));
            if self.stage.is_reference {
                self.forget_bindings();
            }
        }
    }

    pub fn read_back(&mut self) {
        let size = self.bind_read_framebuffer().size;
        let area = self.rectangle(size);
        self.observe_pixels(format!("the read of {area:?}"), area);
    }

    pub fn read_to_buffer(&mut self) {
        let size = self.bind_read_framebuffer().size;
        let ([x, y, width, height], offset) = (self.rectangle(size), self.random.pick(&[0, 4, 64]));
        self.bind_buffer(gl::PIXEL_PACK_BUFFER, Some(PIXELS));
        // SAFETY: with a buffer bound, the pointer is an offset.
        unsafe {
            gl!(glReadPixels(
                x,
                y,
                width,
                height,
                gl::RGBA,
                gl::UNSIGNED_BYTE,
                without_provenance_mut::<c_void>(offset)
            ))
        };
    }

    fn observe_pixels(&mut self, what: String, [x, y, width, height]: [i32; 4]) {
        let mut pixels = vec![0u8; (width * height * 4) as usize];
        self.bind_buffer(gl::PIXEL_PACK_BUFFER, None);
        // SAFETY: the rectangle fits in `pixels`.
        unsafe {
            gl!(glReadPixels(x, y, width, height, gl::RGBA, gl::UNSIGNED_BYTE, pixels.as_mut_ptr().cast::<c_void>()))
        };
        self.observe(format!("{what}, {width} wide,"), TOLERANCE, &pixels);
    }

    pub fn observe_surface(&mut self) {
        self.bind_framebuffer(gl::READ_FRAMEBUFFER, 0);
        self.observe_pixels(format!("the surface of context {}", self.context), [0, 0, SIDE, SIDE]);
    }

    /// Depth, stencil, luminance and samples are seen only in what they did to other images.
    pub fn observe_images(&mut self) {
        self.with_scratch_framebuffer(|world| {
            let images = world.images.into_iter().enumerate();
            for (slot, image) in images.filter(|(_, image)| image.is_renderable() && image.samples == 0) {
                for (level, layer) in
                    (0..image.levels * image.layers()).map(|it| (it % image.levels, it / image.levels))
                {
                    let [width, height] = image.size(level);
                    attach_color(gl::FRAMEBUFFER, &image, Plane { slot, level, layer });
                    let what = format!("image {} (slot {slot}), level {level}, layer {layer}", image.name);
                    world.observe_pixels(what, [0, 0, width, height]);
                }
            }
        });
    }
}

fn attach_color(target: u32, image: &Image, Plane { level, layer, .. }: Plane) {
    let attachment = gl::COLOR_ATTACHMENT0;
    match image.target {
        gl::RENDERBUFFER => gl!(glFramebufferRenderbuffer(target, attachment, gl::RENDERBUFFER, image.name)),
        gl::TEXTURE_2D => gl!(glFramebufferTexture2D(target, attachment, gl::TEXTURE_2D, image.name, level)),
        _ => gl!(glFramebufferTextureLayer(target, attachment, image.name, level, layer)),
    }
}
