//! Storage that EGL shares between objects: EGL images, and pbuffers bound as textures.

use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};

use glesvk_formats::{Format, Storage};
use glesvk_khronos::gl;
use glesvk_vulkan::external::{Fourcc, Imported};
use glesvk_vulkan::{Image, ImageDesc};

use crate::base::dirty::Dirty;
use crate::base::transform::Size;
use crate::objects::plane::{Plane, PlaneDesc};
use crate::objects::surface::Surface;
use crate::objects::texture::{Allocation, Editor, ImageTarget, LevelIndex, PixelData, Texture, TextureTarget};
use crate::{ClientPointer, Context, GlError, GlResult, Name, invalid_enum, require};

/// What an `EGLImage` refers to. The storage lives on in its siblings after this is dropped.
#[derive(Clone)]
pub struct SharedImage {
    plane: Arc<Plane>,
    is_unsized: bool,
    /// Only `GL_TEXTURE_EXTERNAL_OES` can take it.
    is_for_sampling_only: bool,
}

impl From<Imported> for SharedImage {
    fn from(Imported { image, format, is_for_sampling_only }: Imported) -> Self {
        let ImageDesc { format: actual, extent: [width, height, _], .. } = *image.desc();
        let plane = PlaneDesc::new(format, Storage::new(format, actual), Size::new(width, height)).plane(image);
        Self { plane: Arc::new(plane), is_unsized: false, is_for_sampling_only }
    }
}

impl SharedImage {
    /// The image that holds it, perhaps among other levels and layers.
    pub fn image(&self) -> &Arc<Image> {
        &self.plane.image
    }
}

/// Why an object cannot become an EGL image, in EGL's terms.
#[derive(Debug)]
pub enum ExportError {
    /// There is no such object or slice, or the texture is not complete.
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
    /// A mipmapped pbuffer's copy, which counts as shared already.
    _copies: Vec<Arc<Plane>>,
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
    /// `slice` is zero unless the texture is 3D.
    pub fn export_texture(
        &mut self,
        name: Name,
        target: ImageTarget,
        level: u32,
        slice: u32,
    ) -> Result<SharedImage, ExportError> {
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
        if slice >= found.desc.size.depth {
            return Err(ExportError::BadParameter);
        }
        if found.home.as_ref().is_some_and(|home| home.is_borrowed()) {
            return Err(ExportError::BadAccess);
        }
        let is_unsized = found.desc.is_unsized;
        // Shared storage must never move, so it has to be where sampling will want it.
        if let Some(levels) = state.complete_levels(true).or_else(|| state.complete_levels(false)) {
            editor.gather(levels)?;
        }
        editor.make_exportable()?;
        editor.share(level, target.face)?;
        let plane = editor.plane(level, target.face + slice)?;
        drop(editor);
        self.export(plane, is_unsized)
    }

    pub fn export_renderbuffer(&mut self, name: Name) -> Result<SharedImage, ExportError> {
        let renderbuffer = self.shared.renderbuffers.lock().get(name).cloned();
        let found = renderbuffer.and_then(|renderbuffer| Some((renderbuffer.plane()?, renderbuffer)));
        let (mut plane, renderbuffer) =
            found.filter(|(plane, _)| plane.samples() == 1).ok_or(ExportError::BadParameter)?;
        if !self.is_shared(&plane)
            && let Some(image) = self.exportable_image(&plane)
        {
            let moved = plane.desc().plane(image);
            self.copy_plane(&plane, &moved)?;
            self.move_renderbuffer(&renderbuffer, moved.clone());
            plane = moved;
        }
        self.export(plane, false)
    }

    /// An image like the plane's that can become a dma-buf. An EGL image's storage never moves, so by the time that
    /// the program asks for that it would be too late.
    pub(crate) fn exportable_image(&self, plane: &Plane) -> Option<Arc<Image>> {
        let is_plain = *plane.image.desc() == plane.desc().image() && !plane.image.is_external();
        let fourcc = Fourcc::of(plane.format, plane.storage.actual).filter(|_| is_plain)?;
        // Many who take a dma-buf have no way to pass on the planes that compression adds.
        Image::exportable(&self.device, fourcc, [plane.size.width, plane.size.height], |it| it.planes == 1).ok()
    }

    pub(crate) fn note_outside_storage(&self) {
        self.shared.has_outside_storage.store(true, Ordering::Relaxed);
    }

    fn is_shared(&self, plane: &Plane) -> bool {
        self.shared.exported.lock().iter().filter_map(Weak::upgrade).any(|other| other.is_same(plane))
    }

    fn export(&mut self, plane: Plane, is_unsized: bool) -> Result<SharedImage, ExportError> {
        // Other contexts expect the contents so far without a flush of the program's own.
        self.submit()?;
        let plane = self.note_shared(plane).ok_or(ExportError::BadAccess)?;
        Ok(SharedImage { plane, is_unsized, is_for_sampling_only: false })
    }

    /// The plane counts as shared for as long as the result lives. `None` if it is shared already.
    fn note_shared(&self, plane: Plane) -> Option<Arc<Plane>> {
        self.note_outside_storage();
        let mut exported = self.shared.exported.lock();
        exported.retain(|other| other.strong_count() > 0);
        if exported.iter().filter_map(Weak::upgrade).any(|other| other.is_same(&plane)) {
            return None;
        }
        let plane = Arc::new(plane);
        exported.push(Arc::downgrade(&plane));
        Some(plane)
    }

    pub fn image_target_texture_2d(&mut self, target: u32, image: &SharedImage) -> GlResult {
        let kind = TextureTarget::from_raw(target);
        let kind = kind.filter(|kind| matches!(kind, TextureTarget::D2 | TextureTarget::External));
        let kind = kind.ok_or_else(|| invalid_enum(target, "target"))?;
        self.give_image_to_texture(kind, image)
    }

    /// An EGL image has one level and one layer, so no other target can take it.
    pub fn image_target_tex_storage(&mut self, target: TextureTarget, image: &SharedImage) -> GlResult {
        let is_plain = matches!(target, TextureTarget::D2 | TextureTarget::External);
        require!(is_plain, InvalidOperation, "image is a single 2D image, but target is {target}");
        let texture = self.textures.bound(target).clone();
        require!(!texture.name.is_none(), InvalidOperation, "the default texture cannot have immutable storage");
        self.give_image_to_texture(target, image)?;
        texture.lock().immutable_levels = Some(1);
        Ok(())
    }

    fn give_image_to_texture(&mut self, target: TextureTarget, image: &SharedImage) -> GlResult {
        let (format, is_external) = (image.plane.format, target == TextureTarget::External);
        require!(self.has_texture_format(format), InvalidOperation, "image is {format}, which no texture can be");
        require!(image.image().allows_sampling(), InvalidOperation, "image was not allocated to be sampled");
        require!(
            is_external || !image.is_for_sampling_only,
            InvalidOperation,
            "image is only for GL_TEXTURE_EXTERNAL_OES"
        );
        self.import_texture(target, &image.plane, image.is_unsized).map(drop)
    }

    pub fn image_target_renderbuffer_storage(&mut self, target: u32, image: &SharedImage) -> GlResult {
        if target != gl::RENDERBUFFER {
            return Err(invalid_enum(target, "target"));
        }
        let format = image.plane.format;
        require!(format.info().renderable, InvalidOperation, "image is {format}, which cannot be drawn to");
        self.note_outside_storage();
        self.set_renderbuffer_plane(Plane::clone(&image.plane))
    }

    /// Makes a pbuffer's levels the only ones of the bound 2D texture.
    pub fn bind_tex_image(&mut self, pbuffer: &Surface, with_alpha: bool) -> GlResult<BoundSurface> {
        let mut levels = pbuffer.level_colors();
        for plane in levels.iter_mut().filter(|plane| plane.format.has_alpha() && !with_alpha) {
            plane.format = if plane.format.is_srgb() { Format::Srgb8 } else { Format::Rgb8 };
            plane.storage = Storage::new(plane.format, plane.storage.actual);
        }
        match &levels[..] {
            [only] => self.import_texture(TextureTarget::D2, only, true),
            _ => self.copy_to_texture(&levels),
        }
    }

    fn import_texture(&mut self, target: TextureTarget, plane: &Plane, is_unsized: bool) -> GlResult<BoundSurface> {
        let texture = self.mutable_texture(target)?;
        self.note_outside_storage();
        let allocation = Arc::downgrade(&Editor::new(self, &texture).import(plane, is_unsized));
        Ok(BoundSurface { texture: Arc::downgrade(&texture), allocation, _copies: Vec::new() })
    }

    /// A texture needs its levels in one image. A copy will do, since EGL lets nothing use a pbuffer while it is bound.
    fn copy_to_texture(&mut self, levels: &[Plane]) -> GlResult<BoundSurface> {
        let texture = self.mutable_texture(TextureTarget::D2)?;
        texture.lock().undefine_all();
        // With an unpack buffer bound, the null pointer would be an offset into it.
        let buffers = std::mem::take(&mut self.buffers);
        let defined = (0..).zip(levels).try_for_each(|(level, plane)| self.define_level_like(level, plane));
        self.buffers = buffers;
        defined?;

        let allocation = Editor::new(self, &texture).gather(0..=levels.len() as u32 - 1)?;
        let mut copies = Vec::new();
        for (level, plane) in (0..).zip(levels) {
            let copy = Editor::new(self, &texture).share(level, 0)?;
            self.copy_plane(plane, &copy)?;
            copies.extend(self.note_shared(copy));
        }
        Ok(BoundSurface { texture: Arc::downgrade(&texture), allocation: Arc::downgrade(&allocation), _copies: copies })
    }

    fn define_level_like(&mut self, level: i32, plane: &Plane) -> GlResult {
        let (format, pixel_type) = plane.format.client_format_and_type().expect("every config's colour has them");
        let no_pixels = PixelData { format, pixel_type, pointer: ClientPointer::NULL };
        let size = [plane.size.width as i32, plane.size.height as i32, 1];
        self.tex_image(ImageTarget::two_d(gl::TEXTURE_2D)?, level, plane.format.info().gl, size, 0, no_pixels)
    }

    fn mutable_texture(&self, target: TextureTarget) -> GlResult<Arc<Texture>> {
        let texture = self.textures.bound(target);
        let is_mutable = texture.lock().immutable_levels.is_none();
        require!(is_mutable, InvalidOperation, "texture {} has immutable storage", texture.name);
        Ok(texture.clone())
    }
}
