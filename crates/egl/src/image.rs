//! EGL images: GL storage that contexts share without sharing names.

use std::sync::Arc;

use glesvk_gles::Name;
use glesvk_gles::objects::shared_image::{ExportError, SharedImage};
use glesvk_gles::objects::texture::ImageTarget;
use glesvk_khronos::{egl, gl};

use crate::attribute::describe;
use crate::gpu::Gpu;
use crate::{Attribute, Display, EglError, EglResult, Handle, Thread, egl_error, ensure};

pub(crate) struct Image {
    shared: SharedImage,
    gpu: Arc<Gpu>,
}

impl From<ExportError> for EglError {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::BadParameter => {
                egl_error!(BAD_PARAMETER, "there is no such complete object, or no such slice")
            }
            ExportError::BadMatch => egl_error!(BAD_MATCH, "the texture has no such level"),
            ExportError::BadAccess => egl_error!(BAD_ACCESS, "the object's storage is shared already"),
            ExportError::Gl(error) => error.into(),
        }
    }
}

/// `None` for a renderbuffer.
fn texture_target(target: i32) -> EglResult<Option<ImageTarget>> {
    let gl_target = match target {
        egl::GL_RENDERBUFFER => return Ok(None),
        egl::GL_TEXTURE_3D => return Ok(Some(ImageTarget::three_d(gl::TEXTURE_3D)?)),
        egl::GL_TEXTURE_2D => gl::TEXTURE_2D,
        egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            gl::TEXTURE_CUBE_MAP_POSITIVE_X + (target - egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X) as u32
        }
        _ => return Err(egl_error!(BAD_PARAMETER, "target cannot be {}", describe(target))),
    };
    Ok(Some(ImageTarget::two_d(gl_target)?))
}

fn level_and_slice(attributes: &[Attribute], is_3d: bool) -> EglResult<(u32, u32)> {
    let (mut level, mut slice) = (0, 0);
    for attribute in attributes {
        match (attribute.name, attribute.value) {
            (egl::GL_TEXTURE_LEVEL, value) => level = value,
            (egl::GL_TEXTURE_ZOFFSET, value) if is_3d => slice = value,
            // Contents are always preserved.
            (egl::IMAGE_PRESERVED, 0 | 1) | (egl::GL_TEXTURE_ZOFFSET, _) => {}
            _ => return Err(egl_error!(BAD_PARAMETER, "{}", attribute.bad_value().message)),
        }
    }
    let level = u32::try_from(level).map_err(|_| ExportError::BadMatch)?;
    Ok((level, u32::try_from(slice).map_err(|_| ExportError::BadParameter)?))
}

impl Thread {
    pub fn create_image(
        &mut self,
        display: &Display,
        context: Handle,
        target: i32,
        name: usize,
        attributes: &[Attribute],
    ) -> EglResult<Handle> {
        let context = context.some().map(|context| display.context(context)).transpose()?;
        let is_3d = target == egl::GL_TEXTURE_3D;
        let target = texture_target(target)?;
        let context = context.ok_or_else(|| egl_error!(BAD_CONTEXT, "a GL object needs its context"))?;
        let (level, slice) = level_and_slice(attributes, is_3d)?;
        let name = u32::try_from(name).ok().filter(|&name| name != 0).map(Name).ok_or(ExportError::BadParameter)?;

        // The context may be busy on another thread, but any context of its share group will do.
        let mut stand_in;
        let gl = match self.current.as_mut().filter(|current| Arc::ptr_eq(&current.context.shared, &context.shared)) {
            Some(current) => &mut *current.gl,
            None => {
                stand_in = context.gpu.create_context(context.shared.clone(), context.flags())?;
                &mut *stand_in
            }
        };
        ensure!(!gl.is_lost(), CONTEXT_LOST, "the context was lost");
        let shared = match target {
            Some(target) => gl.export_texture(name, target, level, slice)?,
            None => gl.export_renderbuffer(name)?,
        };
        Ok(display.images.insert(Image { shared, gpu: context.gpu.clone() }))
    }
}

impl Display {
    /// The storage behind `image`, if `gl` is on the same device.
    pub fn image_for(&self, gl: &mut glesvk_gles::Context, image: Handle) -> Option<SharedImage> {
        let image = self.images.get(image)?;
        Arc::ptr_eq(gl.recorder().device(), &image.gpu.device).then(|| image.shared.clone())
    }

    pub fn destroy_image(&self, image: Handle) -> EglResult {
        self.images.remove(image).map(drop).ok_or_else(|| egl_error!(BAD_PARAMETER, "{image} is not an image"))
    }
}
