//! EGL images: storage that contexts share without sharing names, and that may come from outside or go there.

mod dma_buf;

use std::ffi::c_void;
use std::sync::Arc;

use glesvk_gles::Name;
use glesvk_gles::objects::shared_image::{ExportError, SharedImage};
use glesvk_gles::objects::texture::ImageTarget;
use glesvk_khronos::egl::Extension;
use glesvk_khronos::{egl, gl};
use glesvk_vulkan::external::{ImportError, Kernel};

use crate::attribute::describe;
use crate::gpu::Gpu;
use crate::platform::describe_client_buffer;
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

impl From<ImportError> for EglError {
    fn from(error: ImportError) -> Self {
        match error {
            ImportError::Format => egl_error!(BAD_MATCH, "{error}"),
            ImportError::Layout(_) => egl_error!(BAD_ACCESS, "{error}"),
            ImportError::Handle => egl_error!(BAD_PARAMETER, "{error}"),
            ImportError::Device(error) => error.into(),
        }
    }
}

fn kernel(Kernel { has_planes, is_deep }: Kernel) -> Vec<u32> {
    glesvk_spirv::yuv::conversion_kernel(has_planes, is_deep)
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
    /// # Safety
    /// `buffer` is what `target`'s extension says it is.
    pub unsafe fn create_image(
        &mut self,
        display: &Display,
        context: Handle,
        target: i32,
        buffer: *mut c_void,
        attributes: &[Attribute],
    ) -> EglResult<Handle> {
        let context = context.some().map(|context| display.context(context)).transpose()?;
        let is_dma_buf = target == egl::LINUX_DMA_BUF_EXT && display.has(Extension::ExtImageDmaBufImport);
        if is_dma_buf {
            ensure!(
                context.is_none() && buffer.is_null(),
                BAD_PARAMETER,
                "a dma-buf takes neither a context nor a buffer"
            );
            return display.import_dma_buf(attributes);
        }
        if target == egl::NATIVE_BUFFER_ANDROID && display.has(Extension::AndroidImageNativeBuffer) {
            ensure!(context.is_none(), BAD_CONTEXT, "a native buffer takes no context");
            // SAFETY: the caller's promise.
            return unsafe { display.import_native_buffer(buffer, attributes) };
        }
        let is_3d = target == egl::GL_TEXTURE_3D;
        let target = texture_target(target)?;
        let context = context.ok_or_else(|| egl_error!(BAD_CONTEXT, "a GL object needs its context"))?;
        let (level, slice) = level_and_slice(attributes, is_3d)?;
        let name =
            u32::try_from(buffer.addr()).ok().filter(|&name| name != 0).map(Name).ok_or(ExportError::BadParameter)?;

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
        Ok(display.add_image(shared, context.gpu.clone()))
    }
}

impl Display {
    fn add_image(&self, shared: SharedImage, gpu: Arc<Gpu>) -> Handle {
        self.images.insert(Image { shared, gpu })
    }

    fn image(&self, handle: Handle) -> EglResult<Arc<Image>> {
        self.images.get(handle).ok_or_else(|| egl_error!(BAD_PARAMETER, "{handle} is not an image"))
    }

    /// # Safety
    /// `buffer` is null, or points to one of Android's native objects.
    unsafe fn import_native_buffer(&self, buffer: *mut c_void, attributes: &[Attribute]) -> EglResult<Handle> {
        if let Some(attribute) =
            attributes.iter().find(|it| !matches!((it.name, it.value), (egl::IMAGE_PRESERVED, 0 | 1)))
        {
            return Err(egl_error!(BAD_PARAMETER, "{}", attribute.bad_value().message));
        }
        let gpu = self.working_gpu()?;
        // SAFETY: the caller's promise. The program keeps the buffer until the command returns.
        match unsafe { describe_client_buffer(buffer)?.import(&gpu.device, kernel) } {
            Err(ImportError::Format) => {
                Err(egl_error!(BAD_PARAMETER, "the device cannot use a buffer of that format, size and usage"))
            }
            imported => Ok(self.add_image(imported?.into(), gpu)),
        }
    }

    /// The storage behind `image`, if `gl` is on the same device.
    pub fn image_for(&self, gl: &mut glesvk_gles::Context, image: Handle) -> Option<SharedImage> {
        let image = self.images.get(image)?;
        Arc::ptr_eq(gl.recorder().device(), &image.gpu.device).then(|| image.shared.clone())
    }

    pub fn destroy_image(&self, image: Handle) -> EglResult {
        self.image(image).map(|_| drop(self.images.remove(image)))
    }
}
