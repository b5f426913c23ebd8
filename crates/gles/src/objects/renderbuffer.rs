//! Renderbuffer objects.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use glesvk_formats::Format;
use glesvk_khronos::gl;
use parking_lot::Mutex;

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::transform::Size;
use crate::objects::plane::{Plane, PlaneDesc};
use crate::objects::texture::TextureTarget;
use crate::support::formats::storage_for;
use crate::support::formats::{SampleCounts, renderable_storage};
use crate::{Context, FromGl, GlResult, Name, gl_error, invalid_enum, non_negative, require};

gl_enum! {
    pub enum RenderbufferTarget {
        Renderbuffer = RENDERBUFFER,
    }
}

/// What `glRenderbufferStorage*` was given.
#[derive(Clone, Copy)]
pub(crate) struct Definition {
    internal_format: u32,
    pub format: Format,
    pub size: Size,
    /// One when not multisampled.
    pub samples: u32,
    /// Made by `GL_EXT_multisampled_render_to_texture`, so it can be read like a single-sampled one.
    pub resolves_itself: bool,
}

pub struct Renderbuffer {
    pub(crate) name: Name,
    pub(crate) label: Label,
    generation: AtomicU64,
    /// An empty renderbuffer has no plane.
    storage: Mutex<Option<(Definition, Option<Plane>)>>,
}

impl Renderbuffer {
    fn new(name: Name) -> Arc<Self> {
        Arc::new(Self { name, label: Label::default(), generation: AtomicU64::new(0), storage: Mutex::new(None) })
    }

    pub(crate) fn definition(&self) -> Option<Definition> {
        Some(self.storage.lock().as_ref()?.0)
    }

    pub(crate) fn plane(&self) -> Option<Plane> {
        self.storage.lock().as_ref()?.1.clone()
    }

    pub(crate) fn share_label(&self) {
        if let Some(plane) = self.plane() {
            self.label.pass_on(|label| plane.image.set_label(label));
        }
    }

    /// Grows whenever the storage is replaced.
    #[inline]
    pub(crate) fn generation(&self) -> u64 {
        self.generation.load(Ordering::Relaxed)
    }
}

impl Context {
    pub fn gen_renderbuffers(&mut self, names: &mut [Name]) {
        self.shared.renderbuffers.lock().generate(names);
    }

    pub fn delete_renderbuffers(&mut self, names: &[Name]) {
        for &name in names {
            let Some(deleted) = self.shared.renderbuffers.lock().remove(name) else { continue };
            self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            self.detach_renderbuffer(deleted);
        }
    }

    pub fn is_renderbuffer(&mut self, name: Name) -> GlResult<bool> {
        Ok(self.shared.renderbuffers.lock().get(name).is_some())
    }

    pub fn bind_renderbuffer(&mut self, _: RenderbufferTarget, name: Name) -> GlResult {
        let find = || self.shared.renderbuffers.lock().get_or_insert_with(name, || Renderbuffer::new(name)).clone();
        self.framebuffers.renderbuffer = (!name.is_none()).then(find);
        Ok(())
    }

    pub fn renderbuffer_storage(
        &mut self,
        target: RenderbufferTarget,
        internal_format: u32,
        width: i32,
        height: i32,
    ) -> GlResult {
        self.renderbuffer_storage_multisample(target, 0, internal_format, width, height)
    }

    pub fn renderbuffer_storage_multisample(
        &mut self,
        _: RenderbufferTarget,
        samples: i32,
        internal_format: u32,
        width: i32,
        height: i32,
    ) -> GlResult {
        let definition = self.check_definition_of_renderbuffer(samples, internal_format, [width, height])?;
        self.allocate_renderbuffer(definition)
    }

    /// `glRenderbufferStorageMultisampleEXT`.
    pub fn renderbuffer_storage_self_resolving(
        &mut self,
        _: RenderbufferTarget,
        samples: i32,
        internal_format: u32,
        width: i32,
        height: i32,
    ) -> GlResult {
        let limit = self.limits.max_samples;
        require!(samples <= limit as i32, InvalidValue, "samples is {samples}, but GL_MAX_SAMPLES_EXT is {limit}");
        let definition = self.check_definition_of_renderbuffer(samples, internal_format, [width, height])?;
        self.allocate_renderbuffer(Definition { resolves_itself: true, ..definition })
    }

    fn check_definition_of_renderbuffer(
        &self,
        samples: i32,
        internal_format: u32,
        [width, height]: [i32; 2],
    ) -> GlResult<Definition> {
        let format = self.renderbuffer_format(internal_format)?;
        let size = Size::new(non_negative(width, "width")?, non_negative(height, "height")?);
        let limit = self.limits.max_renderbuffer_size;
        require!(
            size.width.max(size.height) <= limit,
            InvalidValue,
            "width and height are {width} and {height}, but GL_MAX_RENDERBUFFER_SIZE is {limit}"
        );
        let samples = match non_negative(samples, "samples")? {
            0 => 1,
            samples => self.sample_counts(format).at_least(samples)?,
        };
        Ok(Definition { internal_format, format, size, samples, resolves_itself: false })
    }

    pub(crate) fn renderbuffer_format(&self, internal_format: u32) -> GlResult<Format> {
        let sized = if internal_format == gl::BGRA_EXT { gl::BGRA8_EXT } else { internal_format };
        Format::from_gl(sized)
            .filter(|&format| !format.is_color() || self.has_texture_format(format))
            .filter(|&format| renderable_storage(&self.device, format).is_some())
            .ok_or_else(|| invalid_enum(internal_format, "internalformat"))
    }

    /// ES 3.0 has no multisampled integer formats.
    fn sample_counts(&self, format: Format) -> SampleCounts {
        if format.is_integer() && !self.has_es31() {
            SampleCounts::default()
        } else {
            SampleCounts::of(&self.device, format)
        }
    }

    fn allocate_renderbuffer(&mut self, definition: Definition) -> GlResult {
        self.bound_renderbuffer()?;
        let Definition { format, size, samples, resolves_itself, .. } = definition;
        if size.is_empty() {
            return self.replace_renderbuffer_storage(definition, None);
        }
        let is_transient = resolves_itself && samples > 1 && !format.is_color();
        let desc =
            PlaneDesc { samples, is_transient, ..PlaneDesc::new(format, storage_for(&self.device, format)?, size) };
        let plane = self.create_plane(desc)?;
        self.replace_renderbuffer_storage(definition, Some(plane))
    }

    /// A transient plane cannot be copied from or to, so from now on the renderbuffer has one that lasts.
    pub(crate) fn make_lasting(&mut self, renderbuffer: &Renderbuffer) -> GlResult {
        let Some(transient) = renderbuffer.plane().filter(|plane| plane.image.desc().is_transient) else {
            return Ok(());
        };
        let lasting = self.create_plane(PlaneDesc { is_transient: false, ..transient.desc() })?;
        self.move_renderbuffer(renderbuffer, lasting);
        Ok(())
    }

    /// Gives a renderbuffer other storage for the same definition.
    pub(crate) fn move_renderbuffer(&mut self, renderbuffer: &Renderbuffer, new: Plane) {
        if let Some((_, plane)) = &mut *renderbuffer.storage.lock() {
            *plane = Some(new);
        }
        renderbuffer.generation.fetch_add(1, Ordering::Relaxed);
        self.dirty |= Dirty::FRAMEBUFFER;
    }

    /// Makes the bound renderbuffer share an EGL image's storage.
    pub(crate) fn set_renderbuffer_plane(&mut self, plane: Plane) -> GlResult {
        let Plane { format, size, .. } = plane;
        let drawable = plane.image.allows_drawing();
        require!(drawable, InvalidOperation, "image is {format}, which this device cannot draw to");
        let definition =
            Definition { internal_format: format.info().gl, format, size, samples: 1, resolves_itself: false };
        self.replace_renderbuffer_storage(definition, Some(plane))
    }

    fn replace_renderbuffer_storage(&mut self, definition: Definition, plane: Option<Plane>) -> GlResult {
        let renderbuffer = self.bound_renderbuffer()?;
        *renderbuffer.storage.lock() = Some((definition, plane));
        renderbuffer.share_label();
        renderbuffer.generation.fetch_add(1, Ordering::Relaxed);
        self.dirty |= Dirty::FRAMEBUFFER;
        Ok(())
    }

    fn bound_renderbuffer(&self) -> GlResult<&Renderbuffer> {
        let bound = self.framebuffers.renderbuffer.as_deref();
        bound.ok_or_else(|| gl_error!(InvalidOperation, "target has no renderbuffer bound"))
    }

    pub fn renderbuffer_parameter(&self, _: RenderbufferTarget, pname: u32) -> GlResult<i32> {
        let definition = self.bound_renderbuffer()?.definition();
        let size = definition.map_or_else(Size::default, |definition| definition.size);
        let bits = |of: &dyn Fn(Format) -> u8| definition.map_or(0, |definition| of(definition.format).into());
        let value = match pname {
            gl::RENDERBUFFER_WIDTH => size.width,
            gl::RENDERBUFFER_HEIGHT => size.height,
            gl::RENDERBUFFER_INTERNAL_FORMAT => definition.map_or(gl::RGBA4, |definition| definition.internal_format),
            gl::RENDERBUFFER_SAMPLES => definition.map(|it| it.samples).filter(|&samples| samples > 1).unwrap_or(0),
            gl::RENDERBUFFER_RED_SIZE => bits(&|format| format.color_bits()[0]),
            gl::RENDERBUFFER_GREEN_SIZE => bits(&|format| format.color_bits()[1]),
            gl::RENDERBUFFER_BLUE_SIZE => bits(&|format| format.color_bits()[2]),
            gl::RENDERBUFFER_ALPHA_SIZE => bits(&|format| format.color_bits()[3]),
            gl::RENDERBUFFER_DEPTH_SIZE => bits(&Format::depth_bits),
            gl::RENDERBUFFER_STENCIL_SIZE => bits(&Format::stencil_bits),
            _ => return Err(invalid_enum(pname, "pname")),
        };
        Ok(value as i32)
    }

    /// `glGetInternalformativ`.
    pub fn internal_format_parameter(&self, target: u32, internal_format: u32, pname: u32) -> GlResult<Vec<i32>> {
        match TextureTarget::from_raw(target).filter(|target| target.is_multisample()) {
            Some(target) => self.check_texture_target(target)?,
            None => _ = RenderbufferTarget::from_gl(target, "target")?,
        }
        let format = match internal_format {
            gl::RGB => Format::Rgb8,
            gl::RGBA => Format::Rgba8,
            _ => self.renderbuffer_format(internal_format)?,
        };
        let counts = self.sample_counts(format).descending();
        match pname {
            gl::NUM_SAMPLE_COUNTS => Ok(vec![counts.count() as i32]),
            gl::SAMPLES => Ok(counts.map(|samples| samples as i32).collect()),
            _ => Err(invalid_enum(pname, "pname")),
        }
    }
}
