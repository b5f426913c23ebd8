//! What can be attached to a framebuffer, and where.

use std::fmt;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_khronos::gl;

use crate::objects::plane::Plane;
use crate::objects::renderbuffer::Renderbuffer;
use crate::objects::surface::Surface;
use crate::objects::texture::{LevelDesc, Texture, TextureTarget};
use crate::support::limits::{Limits, MAX_DRAW_BUFFERS};
use crate::{Context, FromGl, GlResult, gl_error, invalid_enum};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttachmentPoint {
    Color(usize),
    Depth,
    Stencil,
    DepthStencil,
}

pub(crate) fn color_attachment_index(raw: u32) -> Option<usize> {
    (gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31).contains(&raw).then(|| (raw - gl::COLOR_ATTACHMENT0) as usize)
}

impl FromGl<u32> for AttachmentPoint {
    fn from_gl(raw: u32, argument: &'static str) -> GlResult<Self> {
        match raw {
            gl::DEPTH_ATTACHMENT => Ok(Self::Depth),
            gl::STENCIL_ATTACHMENT => Ok(Self::Stencil),
            gl::DEPTH_STENCIL_ATTACHMENT => Ok(Self::DepthStencil),
            _ => color_attachment_index(raw).map(Self::Color).ok_or_else(|| invalid_enum(raw, argument)),
        }
    }
}

impl AttachmentPoint {
    /// GL names more colour attachments than a framebuffer has.
    pub(crate) fn within(self, limits: &Limits) -> GlResult<Self> {
        match (self, limits.max_color_attachments) {
            (Self::Color(index), limit) if index >= limit as usize => {
                Err(gl_error!(InvalidOperation, "attachment is {self}, but GL_MAX_COLOR_ATTACHMENTS is {limit}"))
            }
            _ => Ok(self),
        }
    }
}

impl fmt::Display for AttachmentPoint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Color(index) => write!(formatter, "GL_COLOR_ATTACHMENT{index}"),
            Self::Depth => formatter.write_str("GL_DEPTH_ATTACHMENT"),
            Self::Stencil => formatter.write_str("GL_STENCIL_ATTACHMENT"),
            Self::DepthStencil => formatter.write_str("GL_DEPTH_STENCIL_ATTACHMENT"),
        }
    }
}

/// How many of a texture's layers are attached, from the first that is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layers {
    One,
    /// A geometry shader chooses among them.
    All,
    /// Each draw goes to all of them.
    Views(u32),
}

#[derive(Clone)]
pub(crate) struct AttachedTexture {
    pub texture: Arc<Texture>,
    pub level: u32,
    /// The layer, slice or cube face.
    pub layer: u32,
    pub layers: Layers,
    /// The count that `glFramebufferTexture2DMultisampleEXT` settled on.
    pub implicit_samples: Option<u32>,
}

#[derive(Clone)]
pub(crate) enum Attachment {
    Texture(AttachedTexture),
    Renderbuffer(Arc<Renderbuffer>),
    SurfaceColor(Arc<Surface>),
    SurfaceDepthStencil(Arc<Surface>),
}

/// What validation needs to know of an attachment. Finding it out allocates no storage.
#[derive(Clone, Copy)]
pub(crate) struct AttachedImage {
    pub format: Format,
    /// A texture level whose format came from its data's type.
    pub is_unsized: bool,
    /// One when not multisampled.
    pub samples: u32,
    /// Whether reading sees a resolved image, although it is multisampled.
    pub resolves_itself: bool,
    /// False if it is empty, or a texture level that may not be attached.
    pub usable: bool,
    pub has_fixed_samples: bool,
    /// How many are attached.
    pub layers: u32,
}

impl AttachedTexture {
    fn image(&self) -> Option<AttachedImage> {
        let Self { ref texture, level, layer, .. } = *self;
        let desc @ LevelDesc { format, is_unsized, size } = texture.level(level, layer)?;
        let layers = match self.layers {
            Layers::One => 1,
            Layers::All => size.depth * texture.target.faces(),
            Layers::Views(views) => views,
        };
        // Each face of a cube map is defined by itself. Of any other texture, the last layer speaks for the rest.
        let last = (layer + layers).saturating_sub(1);
        let first = if texture.target == TextureTarget::CubeMap { layer } else { last };
        let usable =
            (first..=last).all(|layer| texture.attachable(level, layer).is_some_and(|other| other.matches(desc)));
        let (samples, has_fixed_samples) = {
            let state = texture.lock();
            (self.implicit_samples.unwrap_or(state.samples()), state.has_fixed_samples)
        };
        let resolves_itself = !texture.target.is_multisample();
        Some(AttachedImage { format, is_unsized, samples, resolves_itself, usable, has_fixed_samples, layers })
    }
}

impl Attachment {
    /// `None` while the texture level or the renderbuffer is undefined.
    pub fn image(&self) -> Option<AttachedImage> {
        let of_surface = |surface: &Surface, format| AttachedImage {
            format,
            is_unsized: false,
            samples: surface.format().samples,
            resolves_itself: true,
            usable: true,
            has_fixed_samples: true,
            layers: 1,
        };
        match self {
            Self::Texture(attached) => attached.image(),
            Self::Renderbuffer(renderbuffer) => renderbuffer.definition().map(|definition| AttachedImage {
                format: definition.format,
                is_unsized: false,
                samples: definition.samples,
                resolves_itself: definition.resolves_itself,
                usable: !definition.size.is_empty(),
                has_fixed_samples: true,
                layers: 1,
            }),
            Self::SurfaceColor(surface) => Some(of_surface(surface, surface.format().color)),
            Self::SurfaceDepthStencil(surface) => Some(of_surface(surface, surface.format().depth_stencil?)),
        }
    }

    /// Grows whenever the attachment's plane may have changed.
    #[inline]
    pub fn generation(&self) -> u64 {
        match self {
            Self::Texture(attached) => attached.texture.generation(),
            Self::Renderbuffer(renderbuffer) => renderbuffer.generation(),
            Self::SurfaceColor(surface) | Self::SurfaceDepthStencil(surface) => surface.generation(),
        }
    }

    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Texture(a), Self::Texture(b)) => {
                Arc::ptr_eq(&a.texture, &b.texture) && (a.level, a.layer, a.layers) == (b.level, b.layer, b.layers)
            }
            (Self::Renderbuffer(a), Self::Renderbuffer(b)) => Arc::ptr_eq(a, b),
            (Self::SurfaceColor(a), Self::SurfaceColor(b)) => Arc::ptr_eq(a, b),
            (Self::SurfaceDepthStencil(a), Self::SurfaceDepthStencil(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }

    pub fn is_texture(&self, texture: &Texture) -> bool {
        matches!(self, Self::Texture(attached) if std::ptr::eq(&*attached.texture, texture))
    }

    pub fn layers(&self) -> Layers {
        if let Self::Texture(attached) = self { attached.layers } else { Layers::One }
    }

    pub fn implicit_samples(&self) -> Option<u32> {
        if let Self::Texture(attached) = self { attached.implicit_samples } else { None }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Attachments {
    pub colors: [Option<Attachment>; MAX_DRAW_BUFFERS],
    pub depth: Option<Attachment>,
    pub stencil: Option<Attachment>,
}

impl Attachments {
    pub fn of_surface(surface: Arc<Surface>) -> Self {
        let depth_stencil = surface.format().depth_stencil;
        let aspect = |has: fn(Format) -> bool| {
            depth_stencil.is_some_and(has).then(|| Attachment::SurfaceDepthStencil(surface.clone()))
        };
        let (depth, stencil) = (aspect(Format::has_depth), aspect(Format::has_stencil));
        let mut attachments = Self { depth, stencil, ..Self::default() };
        attachments.colors[0] = Some(Attachment::SurfaceColor(surface));
        attachments
    }

    pub fn get(&self, point: AttachmentPoint) -> Option<&Attachment> {
        match point {
            AttachmentPoint::Color(index) => self.colors[index].as_ref(),
            AttachmentPoint::Depth | AttachmentPoint::DepthStencil => self.depth.as_ref(),
            AttachmentPoint::Stencil => self.stencil.as_ref(),
        }
    }

    pub fn set(&mut self, point: AttachmentPoint, attachment: Option<Attachment>) {
        match point {
            AttachmentPoint::Color(index) => self.colors[index] = attachment,
            AttachmentPoint::Depth => self.depth = attachment,
            AttachmentPoint::Stencil => self.stencil = attachment,
            AttachmentPoint::DepthStencil => (self.depth, self.stencil) = (attachment.clone(), attachment),
        }
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (AttachmentPoint, &Attachment)> {
        let colors = self.colors.iter().enumerate().map(|(index, color)| (AttachmentPoint::Color(index), color));
        let others = [(AttachmentPoint::Depth, &self.depth), (AttachmentPoint::Stencil, &self.stencil)];
        colors.chain(others).filter_map(|(point, slot)| Some((point, slot.as_ref()?)))
    }

    /// In a complete framebuffer, all are attached in the same way.
    pub fn layers(&self) -> Layers {
        self.iter().next().map_or(Layers::One, |(_, attachment)| attachment.layers())
    }

    pub fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }

    /// The one image that a complete framebuffer has for depth, stencil or both.
    pub fn depth_stencil(&self) -> Option<&Attachment> {
        self.depth.as_ref().or(self.stencil.as_ref())
    }

    /// Generations only grow, so their sum changes whenever one of them does.
    #[inline]
    pub fn generation(&self) -> u64 {
        self.iter().map(|(_, attachment)| attachment.generation()).sum()
    }
}

impl Context {
    /// The storage behind an attachment of a complete framebuffer, to copy from or to.
    pub(crate) fn attachment_plane(&mut self, attachment: &Attachment) -> GlResult<Plane> {
        if let Attachment::Renderbuffer(renderbuffer) = attachment {
            self.make_lasting(renderbuffer)?;
        }
        self.drawn_plane(attachment)
    }

    /// As [`Self::attachment_plane`], only to draw to.
    pub(crate) fn drawn_plane(&mut self, attachment: &Attachment) -> GlResult<Plane> {
        let plane = match attachment {
            Attachment::Texture(attached) if attached.layers == Layers::All => {
                return self.layered_plane(&attached.texture, attached.level);
            }
            Attachment::Texture(attached) => {
                return self.texture_plane(&attached.texture, attached.level, attached.layer);
            }
            Attachment::Renderbuffer(renderbuffer) => renderbuffer.plane(),
            Attachment::SurfaceColor(surface) => Some(self.surface_planes(surface)?.color),
            Attachment::SurfaceDepthStencil(surface) => self.surface_planes(surface)?.depth_stencil,
        };
        plane.ok_or_else(|| gl_error!(InvalidFramebufferOperation, "another context has emptied an attachment"))
    }
}
