//! Steps that define, fill, copy and replace textures and the colour renderbuffer.

use std::ffi::c_void;
use std::ptr::{null, without_provenance};

use glesvk_tests::*;

use super::buffers::{EXACT, PIXELS};
use super::world::{SIDE, Slot, World};

pub const TEXTURES: usize = 3;
/// The last is the renderbuffer.
pub const IMAGES: usize = TEXTURES + 1;

/// Internal and external. Three channels are stored as four, and luminance cannot be drawn to.
type Format = (u32, u32);
const RGBA: Format = (gl::RGBA8, gl::RGBA);
const RGB: Format = (gl::RGB8, gl::RGB);
const LUMINANCE_ALPHA: Format = (gl::LUMINANCE_ALPHA, gl::LUMINANCE_ALPHA);
/// Halving these twice leaves no doubt about what a mipmap averages.
const SIZES: [[i32; 2]; 5] = [[SIDE; 2], [SIDE; 2], [SIDE; 2], [8, 8], [12, 4]];
const MIPMAP_LEVELS: i32 = 3;

#[derive(Clone, Copy, Default)]
pub struct Image {
    pub name: u32,
    pub target: u32,
    format: Format,
    size: [i32; 2],
    pub levels: i32,
    pub samples: i32,
    immutable: bool,
}

/// One layer of one level of an image.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Plane {
    pub slot: usize,
    pub level: i32,
    pub layer: i32,
}

impl Image {
    pub fn layers(&self) -> i32 {
        if self.target == gl::TEXTURE_2D_ARRAY { 2 } else { 1 }
    }

    pub fn size(&self, level: i32) -> [i32; 2] {
        self.size.map(|side| side >> level)
    }

    pub fn is_renderable(&self) -> bool {
        self.format != LUMINANCE_ALPHA
    }

    pub fn is_rgba(&self) -> bool {
        self.format == RGBA
    }

    pub fn delete(&self) {
        delete(if self.target == gl::RENDERBUFFER { glDeleteRenderbuffers } else { glDeleteTextures }, self.name);
    }
}

impl World {
    pub fn plane_of(&mut self, slots: usize) -> Plane {
        let (slot, level) = (self.random.below(slots), self.random.pick(&[0, 0, 0, 1, 2]));
        let layer = self.random.range(0..2);
        self.existing(Plane { slot, level, layer })
    }

    /// The nearest plane that its image has now.
    pub fn existing(&self, plane: Plane) -> Plane {
        let image = &self.images[plane.slot];
        Plane { level: plane.level % image.levels, layer: plane.layer % image.layers(), ..plane }
    }

    pub fn bind_texture(&mut self, unit: u32, slot: usize) {
        let Image { name, target, .. } = self.images[slot];
        if self.changes(Slot::Texture(unit, target), [name.into()]) {
            self.activate(unit);
            gl!(glBindTexture(target, name));
        }
    }

    fn activate(&mut self, unit: u32) {
        if self.changes(Slot::Other("active texture"), [unit.into()]) {
            gl!(glActiveTexture(gl::TEXTURE0 + unit));
        }
    }

    /// Draws sample unit 0, and must also notice a change that is made through another.
    fn edit_texture(&mut self, slot: usize) -> Image {
        let unit = self.random.below(2) as u32;
        self.bind_texture(unit, slot);
        self.activate(unit);
        self.images[slot]
    }

    pub fn replace_image(&mut self, slot: usize) {
        self.images[slot].delete();
        self.forget_bindings();
        self.images[slot] = if slot < TEXTURES {
            let target = self.random.pick(&[gl::TEXTURE_2D, gl::TEXTURE_2D, gl::TEXTURE_2D_ARRAY]);
            Image { name: generate(glGenTextures), target, ..Image::default() }
        } else {
            Image { name: generate(glGenRenderbuffers), target: gl::RENDERBUFFER, ..Image::default() }
        };
        self.specify_image(slot);
    }

    pub fn define_image(&mut self) {
        let slot = self.random.below(IMAGES);
        let replaces = self.images[slot].immutable || self.random.one_in(4);
        if replaces { self.replace_image(slot) } else { self.specify_image(slot) }
    }

    fn specify_image(&mut self, slot: usize) {
        let mut image = self.images[slot];
        if image.levels == 0 || self.random.one_in(2) {
            image.format = self.random.pick(&[RGBA, RGBA, RGBA, RGBA, RGBA, RGB, RGB, LUMINANCE_ALPHA]);
            (image.size, image.levels) = (self.random.pick(&SIZES), self.random.pick(&[1, MIPMAP_LEVELS]));
        }
        if image.target == gl::RENDERBUFFER {
            let image = Image { format: RGBA, levels: 1, samples: self.random.pick(&[0, 4]), ..image };
            let [width, height] = image.size;
            self.images[slot] = image;
            gl!(glBindRenderbuffer(gl::RENDERBUFFER, image.name));
            gl!(glRenderbufferStorageMultisample(gl::RENDERBUFFER, image.samples, gl::RGBA8, width, height));
            return self.fill_renderbuffer(gl::COLOR_ATTACHMENT0, image.name);
        }
        image.immutable = image.is_renderable() && self.random.one_in(4);
        // Mesa 22 goes on sampling the storage that a texture had before glTexStorage.
        if image.immutable && self.stage.is_reference {
            image.delete();
            image.name = generate(glGenTextures);
        }
        self.images[slot] = image;
        let Image { target, format, size: [width, height], levels, .. } = self.edit_texture(slot);
        match target {
            _ if !image.immutable => {}
            gl::TEXTURE_2D => gl!(glTexStorage2D(target, levels, format.0, width, height)),
            _ => gl!(glTexStorage3D(target, levels, format.0, width, height, image.layers())),
        }
        let smallest_first = self.random.one_in(3);
        for level in 0..levels {
            self.specify_level(slot, if smallest_first { levels - 1 - level } else { level });
        }
        self.limit_levels(slot);
    }

    fn limit_levels(&mut self, slot: usize) {
        let Image { target, levels, .. } = self.images[slot];
        gl!(glTexParameteri(target, gl::TEXTURE_MAX_LEVEL, levels - 1));
        gl!(glTexParameteri(target, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST as i32));
    }

    fn specify_level(&mut self, slot: usize, level: i32) {
        let image @ Image { target, format: (internal, format), immutable, .. } = self.images[slot];
        let ([width, height], layers, ty) = (image.size(level), image.layers(), gl::UNSIGNED_BYTE);
        let fills_later = immutable || self.random.one_in(3);
        let data = if fills_later { null() } else { self.pixel_source() };
        if fills_later {
            self.bind_buffer(gl::PIXEL_UNPACK_BUFFER, None);
        }
        // SAFETY: a pixel source has enough bytes for any level.
        unsafe {
            match target {
                _ if immutable => {}
                gl::TEXTURE_2D => gl!(glTexImage2D(target, level, internal as i32, width, height, 0, format, ty, data)),
                _ => gl!(glTexImage3D(target, level, internal as i32, width, height, layers, 0, format, ty, data)),
            }
        }
        for layer in (0..layers).filter(|_| fills_later) {
            self.upload(Plane { slot, level, layer }, [0, 0, width, height]);
        }
    }

    fn pixel_source(&mut self) -> *const c_void {
        let buffer = self.random.one_in(4).then(|| self.random.pick(&[EXACT[0], PIXELS]));
        self.bind_buffer(gl::PIXEL_UNPACK_BUFFER, buffer);
        match buffer {
            Some(_) => without_provenance(self.random.pick(&[0, 4, 64])),
            None => self.noise((2 * SIDE * SIDE * 4) as usize),
        }
    }

    /// The texture must be bound.
    fn upload(&mut self, Plane { slot, level, layer }: Plane, [x, y, width, height]: [i32; 4]) {
        let Image { target, format: (_, format), .. } = self.images[slot];
        let (data, ty) = (self.pixel_source(), gl::UNSIGNED_BYTE);
        // SAFETY: a pixel source has enough bytes for any level.
        unsafe {
            match target {
                gl::TEXTURE_2D => gl!(glTexSubImage2D(target, level, x, y, width, height, format, ty, data)),
                _ => gl!(glTexSubImage3D(target, level, x, y, layer, width, height, 1, format, ty, data)),
            }
        }
    }

    pub fn update_image(&mut self) {
        let plane = self.plane_of(TEXTURES);
        let image = self.edit_texture(plane.slot);
        if !image.immutable && self.random.one_in(6) {
            return self.specify_level(plane.slot, plane.level);
        }
        let area = self.rectangle(image.size(plane.level));
        self.upload(plane, area);
    }

    /// The read framebuffer may be incomplete or multisampled, which are errors.
    pub fn copy_from_framebuffer(&mut self) {
        let (plane @ Plane { slot, level, layer }, source) = (self.plane_of(TEXTURES), self.bind_read_framebuffer());
        let image = self.edit_texture(slot);
        let source_image = source.color.map(|color| self.images[color.slot]);
        // Mesa makes up an alpha, where the specification calls for an error.
        let lacks_alpha = source_image.is_some_and(|source| source.format == RGB && image.format != RGB);
        if source.color == Some(plane) || lacks_alpha {
            return;
        }
        let cannot_fail = source_image.is_none_or(|image| image.is_rgba() && image.samples == 0);
        if cannot_fail && image.target == gl::TEXTURE_2D && !image.immutable && self.random.one_in(3) {
            let size @ [width, height] = source.size;
            gl!(glCopyTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8, 0, 0, width, height, 0));
            self.images[slot] = Image { format: RGBA, size, levels: 1, ..image };
            return self.limit_levels(slot);
        }
        let ([x, y, width, height], [to_x, to_y]) = self.copied_area(source.size, image.size(level));
        match image.target {
            gl::TEXTURE_2D => gl!(glCopyTexSubImage2D(image.target, level, to_x, to_y, x, y, width, height)),
            _ => gl!(glCopyTexSubImage3D(image.target, level, to_x, to_y, layer, x, y, width, height)),
        }
    }

    /// A rectangle of the source, and where it fits in the destination.
    pub fn copied_area(&mut self, source: [i32; 2], destination: [i32; 2]) -> ([i32; 4], [i32; 2]) {
        let [x, y, width, height] = self.rectangle(source);
        let (width, height) = (width.min(destination[0]), height.min(destination[1]));
        let corner = [destination[0] - width, destination[1] - height].map(|room| self.random.range(0..room + 1));
        ([x, y, width, height], corner)
    }

    pub fn copy_image(&mut self) {
        let (from, to) = (self.plane_of(IMAGES), self.plane_of(IMAGES));
        let (source, destination) = (self.images[from.slot], self.images[to.slot]);
        if from == to || (source.format, source.samples) != (destination.format, destination.samples) {
            return;
        }
        let ([x, y, width, height], [to_x, to_y]) =
            self.copied_area(source.size(from.level), destination.size(to.level));
        gl!(glCopyImageSubDataEXT(
            source.name,
            source.target,
            from.level,
            x,
            y,
            from.layer,
            destination.name,
            destination.target,
            to.level,
            to_x,
            to_y,
            to.layer,
            width,
            height,
            1,
        ));
    }

    pub fn generate_mipmaps(&mut self) {
        let slot = self.random.below(TEXTURES);
        let image = self.edit_texture(slot);
        if !image.immutable && image.size.iter().all(|side| side % 4 == 0) {
            self.images[slot].levels = MIPMAP_LEVELS;
            self.limit_levels(slot);
        }
        gl!(glGenerateMipmap(image.target));
    }
}
