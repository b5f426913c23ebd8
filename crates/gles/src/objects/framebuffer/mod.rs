//! Framebuffer objects: their attachments, their completeness, and the targets that they give to draws.

mod attach;
mod attachment;
mod bare;
mod buffers;
mod completeness;
mod implicit;
mod query;
mod source;
mod target;

use std::sync::Arc;

use glesvk_khronos::gl;

pub(crate) use attachment::Attachment;
pub use attachment::AttachmentPoint;
use attachment::Attachments;
pub use bare::FramebufferParameter;
pub use buffers::ColorBuffer;
pub(crate) use source::preferred_format_and_type;
pub(crate) use target::DrawTarget;
use target::Lowered;

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::names::NameTable;
use crate::base::transform::Rect;
use crate::objects::plane::Plane;
use crate::objects::renderbuffer::Renderbuffer;
use crate::objects::surface::Surface;
use crate::support::limits::MAX_DRAW_BUFFERS;
use crate::{Context, FromGl, GlResult, Name, gl_error};

bitflags::bitflags! {
    /// The `mask` of `glClear` and `glBlitFramebuffer`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct BufferMask: u32 {
        const COLOR = gl::COLOR_BUFFER_BIT;
        const DEPTH = gl::DEPTH_BUFFER_BIT;
        const STENCIL = gl::STENCIL_BUFFER_BIT;
    }
}

impl FromGl<u32> for BufferMask {
    #[inline]
    fn from_gl(raw: u32, argument: &'static str) -> GlResult<Self> {
        Self::from_bits(raw).ok_or_else(|| gl_error!(InvalidValue, "{argument} has unknown bits ({raw:#x})"))
    }
}

gl_enum! {
    pub enum FramebufferTarget {
        Both = FRAMEBUFFER,
        Draw = DRAW_FRAMEBUFFER,
        Read = READ_FRAMEBUFFER,
    }
}

pub(crate) struct Framebuffer {
    pub label: Label,
    name: Name,
    pub(crate) attachments: Attachments,
    /// Bit N is set if draw buffer N is on. ES ties it to colour attachment N.
    draw_buffers: u8,
    /// The colour attachment that reads come from.
    read_buffer: Option<usize>,
    bare: bare::Bare,
    /// Dropped by any change to the above.
    lowered: Option<Lowered>,
    /// What is drawn to in place of the textures that were attached with a sample count. It outlives `lowered`.
    implicit_samples: Vec<Plane>,
}

impl Framebuffer {
    fn new(name: Name) -> Self {
        Self {
            label: Label::default(),
            name,
            attachments: Attachments::default(),
            draw_buffers: 1,
            read_buffer: Some(0),
            bare: bare::Bare::default(),
            lowered: None,
            implicit_samples: Vec::new(),
        }
    }

    pub(crate) fn has_only_draw_buffer_zero(&self) -> bool {
        self.draw_buffers <= 1
    }

    pub(crate) fn is_default(&self) -> bool {
        self.name.is_none()
    }

    /// The attachments that colour is drawn to, with their draw buffers.
    pub(crate) fn drawn_colors(&self) -> impl Iterator<Item = (usize, &Attachment)> {
        let enabled = (0..MAX_DRAW_BUFFERS).filter(|index| self.draw_buffers & (1 << index) != 0);
        enabled.filter_map(|index| Some((index, self.attachments.colors[index].as_ref()?)))
    }

    pub(crate) fn read_color(&self) -> Option<&Attachment> {
        self.attachments.colors[self.read_buffer?].as_ref()
    }

    fn set_surface(&mut self, surface: Option<Arc<Surface>>) {
        self.attachments = surface.map(Attachments::of_surface).unwrap_or_default();
        self.lowered = None;
    }
}

pub(crate) struct Framebuffers {
    pub objects: NameTable<Box<Framebuffer>>,
    pub renderbuffer: Option<Arc<Renderbuffer>>,
    /// EGL may give a context different surfaces to draw to and to read from, so there are two default framebuffers.
    default_draw: Framebuffer,
    default_read: Framebuffer,
    draw: Name,
    read: Name,
    pub(crate) target: DrawTarget,
    /// Whether the draw framebuffer's implicit samples hold its texture's picture.
    samples_loaded: bool,
    has_had_surface: bool,
    /// The recorder's targets are a window's.
    pub targets_window: bool,
}

impl Default for Framebuffers {
    fn default() -> Self {
        Self {
            objects: NameTable::default(),
            renderbuffer: None,
            default_draw: Framebuffer::new(Name::NONE),
            default_read: Framebuffer::new(Name::NONE),
            draw: Name::NONE,
            read: Name::NONE,
            target: DrawTarget::default(),
            samples_loaded: false,
            has_had_surface: false,
            targets_window: false,
        }
    }
}

impl Framebuffers {
    /// The draw framebuffer as [`Context::sync_draw_framebuffer`] last found it.
    #[inline]
    pub fn draw_target(&self) -> &DrawTarget {
        &self.target
    }

    pub(crate) fn bound(&self, target: FramebufferTarget) -> &Framebuffer {
        let (name, default) = match target {
            FramebufferTarget::Read => (self.read, &self.default_read),
            _ => (self.draw, &self.default_draw),
        };
        self.objects.get(name).map_or(default, |object| object)
    }

    fn bound_mut(&mut self, target: FramebufferTarget) -> &mut Framebuffer {
        let (name, default) = match target {
            FramebufferTarget::Read => (self.read, &mut self.default_read),
            _ => (self.draw, &mut self.default_draw),
        };
        self.objects.get_mut(name).map_or(default, |object| object)
    }

    pub(crate) fn draw(&self) -> &Framebuffer {
        self.bound(FramebufferTarget::Draw)
    }

    pub(crate) fn read(&self) -> &Framebuffer {
        self.bound(FramebufferTarget::Read)
    }

    pub fn has_pbuffer(&self) -> bool {
        matches!(&self.default_draw.attachments.colors[0], Some(Attachment::SurfaceColor(it)) if it.can_be_bound())
    }
}

impl Context {
    pub fn gen_framebuffers(&mut self, names: &mut [Name]) {
        self.framebuffers.objects.generate(names);
    }

    pub fn delete_framebuffers(&mut self, names: &[Name]) {
        for &name in names.iter().filter(|name| !name.is_none()) {
            if self.framebuffers.draw == name {
                self.bind_draw_framebuffer(Name::NONE);
            }
            if self.framebuffers.read == name {
                self.framebuffers.read = Name::NONE;
            }
            self.framebuffers.objects.remove(name);
        }
    }

    pub fn is_framebuffer(&mut self, name: Name) -> GlResult<bool> {
        Ok(self.framebuffers.objects.get(name).is_some())
    }

    #[inline]
    pub fn bind_framebuffer(&mut self, target: FramebufferTarget, name: Name) -> GlResult {
        if !name.is_none() {
            self.framebuffers.objects.get_or_insert_with(name, || Box::new(Framebuffer::new(name)));
        }
        if target != FramebufferTarget::Draw {
            self.framebuffers.read = name;
        }
        if target != FramebufferTarget::Read {
            self.bind_draw_framebuffer(name);
        }
        Ok(())
    }

    #[inline]
    fn bind_draw_framebuffer(&mut self, name: Name) {
        if self.framebuffers.draw != name {
            self.drop_implicit_samples();
            self.framebuffers.draw = name;
        }
        // Even the same framebuffer, because another context may have changed what is attached to it.
        self.dirty |= Dirty::FRAMEBUFFER;
    }

    /// The framebuffer bound to `target`, for a change that draws must notice.
    fn change_framebuffer(&mut self, target: FramebufferTarget) -> &mut Framebuffer {
        self.drop_implicit_samples();
        self.dirty |= Dirty::FRAMEBUFFER;
        let framebuffer = self.framebuffers.bound_mut(target);
        framebuffer.lowered = None;
        framebuffer
    }

    /// Makes these the default framebuffer; with none it is undefined. The first surface sizes viewport and scissor.
    pub fn set_surfaces(&mut self, draw: Option<Arc<Surface>>, read: Option<Arc<Surface>>) {
        if let Some(surface) = &draw
            && !std::mem::replace(&mut self.framebuffers.has_had_surface, true)
        {
            self.fixed.viewport = Rect::covering(surface.size());
            self.fixed.scissor = self.fixed.viewport;
        }
        self.recorder.release_targets();
        self.framebuffers.default_draw.set_surface(draw);
        self.framebuffers.default_read.set_surface(read);
        self.dirty |= Dirty::FRAMEBUFFER | Dirty::VIEWPORT | Dirty::SCISSOR;
    }

    /// Lets go of the draw surface's images, which belong to the window again.
    pub(crate) fn forget_surface_images(&mut self) {
        self.framebuffers.default_draw.lowered = None;
        self.dirty |= Dirty::FRAMEBUFFER;
    }
}
