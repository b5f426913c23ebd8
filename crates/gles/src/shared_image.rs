//! Storage that EGL shares between objects: EGL images, and pbuffers bound as textures.

use std::sync::{Arc, Weak};

use glesvk_khronos::gl;

use crate::dirty::Dirty;
use crate::plane::Plane;
use crate::texture::{Allocation, Editor, ImageTarget, LevelIndex, Texture, TextureTarget};
use crate::{Context, GlError, GlResult, Name, invalid_enum, require};

/// What an `EGLImage` refers to. The storage lives on in its siblings after this is dropped.
#[derive(Clone)]
pub struct SharedImage {
    plane: Arc<Plane>,
    is_unsized: bool,
}

/// Why an object cannot become an EGL image, in EGL's terms.
#[derive(Debug)]
pub enum ExportError {
    /// There is no such object, or it is not complete.
    BadParameter,
    /// The texture has no such level.
    BadMatch,
    /// The storage is shared already.
    BadAccess,
    Gl(GlError),
}

impl From<GlError> for ExportError {
    fn from(error: GlError) -> Self {
        Self::Gl(error)
    }
}

/// A texture's use of a pbuffer, which ends when either lets go.
pub struct BoundSurface {
    texture: Weak<Texture>,
    allocation: Weak<Allocation>,
}

impl BoundSurface {
    /// False once the texture has been deleted or redefined.
    pub fn is_bound(&self) -> bool {
        self.allocation.strong_count() > 0
    }

    /// Leaves the texture without images. `current` is the calling thread's context.
    pub fn release(self, current: Option<&mut Context>) {
        if let (Some(texture), Some(allocation)) = (self.texture.upgrade(), self.allocation.upgrade()) {
            texture.give_back(&allocation);
        }
        if let Some(cx) = current {
            cx.dirty |= Dirty::TEXTURES | Dirty::FRAMEBUFFER;
        }
    }
}

impl Context {
    pub fn export_texture(&mut self, name: Name, target: ImageTarget, level: u32) -> Result<SharedImage, ExportError> {
        let texture = self.shared.textures.lock().get(name).cloned();
        let texture = texture.filter(|texture| texture.target == target.texture).ok_or(ExportError::BadParameter)?;
        let mut editor = Editor::new(self, &texture);
        let state = &editor.state;
        let has_mipmaps = state.defined().any(|(index, _)| index.level > 0);
        let level_zero_stands = level == 0 && !has_mipmaps && state.complete_levels(false).is_some();
        if !state.is_complete() && !level_zero_stands {
            return Err(ExportError::BadParameter);
        }
        let found = state.get(LevelIndex { level, face: target.face }).filter(|found| !found.desc.size.is_empty());
        let found = found.ok_or(ExportError::BadMatch)?;
        if found.home.as_ref().is_some_and(|home| home.is_borrowed()) {
            return Err(ExportError::BadAccess);
        }
        let is_unsized = found.desc.is_unsized;
        // Shared storage must never move, so it has to be where sampling will want it.
        if let Some(levels) = state.complete_levels(true).or_else(|| state.complete_levels(false)) {
            editor.gather(levels)?;
        }
        let plane = editor.share(level, target.face)?;
        drop(editor);
        self.export(plane, is_unsized)
    }

    pub fn export_renderbuffer(&mut self, name: Name) -> Result<SharedImage, ExportError> {
        let renderbuffer = self.shared.renderbuffers.lock().get(name).cloned();
        let plane = renderbuffer.and_then(|renderbuffer| renderbuffer.plane());
        self.export(plane.filter(|plane| plane.image.desc().samples == 1).ok_or(ExportError::BadParameter)?, false)
    }

    fn export(&mut self, plane: Plane, is_unsized: bool) -> Result<SharedImage, ExportError> {
        // Other contexts expect the contents so far without a flush of the program's own.
        self.flush()?;
        let mut exported = self.shared.exported.lock();
        exported.retain(|other| other.strong_count() > 0);
        if exported.iter().filter_map(Weak::upgrade).any(|other| other.is_same(&plane)) {
            return Err(ExportError::BadAccess);
        }
        let plane = Arc::new(plane);
        exported.push(Arc::downgrade(&plane));
        Ok(SharedImage { plane, is_unsized })
    }

    pub fn image_target_texture_2d(&mut self, target: u32, image: &SharedImage) -> GlResult {
        let kind = TextureTarget::from_raw(target);
        let kind = kind.filter(|kind| matches!(kind, TextureTarget::D2 | TextureTarget::External));
        let kind = kind.ok_or_else(|| invalid_enum(target, "target"))?;
        let format = image.plane.format;
        require!(self.has_texture_format(format), InvalidOperation, "image is {format}, which no texture can be");
        self.import_texture(kind, &image.plane, image.is_unsized).map(drop)
    }

    pub fn image_target_renderbuffer_storage(&mut self, target: u32, image: &SharedImage) -> GlResult {
        if target != gl::RENDERBUFFER {
            return Err(invalid_enum(target, "target"));
        }
        let format = image.plane.format;
        require!(format.info().renderable, InvalidOperation, "image is {format}, which cannot be drawn to");
        self.set_renderbuffer_plane(Plane::clone(&image.plane))
    }

    /// Makes `plane` the only level of the bound 2D texture.
    pub fn bind_tex_image(&mut self, plane: Plane) -> GlResult<BoundSurface> {
        self.import_texture(TextureTarget::D2, &plane, true)
    }

    fn import_texture(&mut self, target: TextureTarget, plane: &Plane, is_unsized: bool) -> GlResult<BoundSurface> {
        let texture = self.textures.bound(target).clone();
        let mut editor = Editor::new(self, &texture);
        let is_mutable = editor.state.immutable_levels.is_none();
        require!(is_mutable, InvalidOperation, "texture {} has immutable storage", texture.name);
        let allocation = Arc::downgrade(&editor.import(plane, is_unsized));
        Ok(BoundSurface { texture: Arc::downgrade(&texture), allocation })
    }
}
