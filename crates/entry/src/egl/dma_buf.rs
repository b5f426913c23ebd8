//! The formats of dma-bufs, and exporting images as them.

use std::os::fd::IntoRawFd;

use glesvk_egl::{EglResult, ensure};
use glesvk_khronos::egl::*;

use super::{answer, on_display};
use crate::pointers::{write, write_all};

/// Stores how many items there are, or with `room` how many fit. Gives how many to store.
///
/// # Safety
/// `count` is null or writable.
unsafe fn answer_count<T>(total: usize, room: EGLint, array: *mut T, count: *mut EGLint) -> EglResult<usize> {
    ensure!(room == 0 || (room > 0 && !array.is_null()), BAD_PARAMETER, "the array is null, or its length negative");
    let fitting = total.min(room as usize);
    // SAFETY: the caller's promise.
    unsafe { answer(count, if room == 0 { total } else { fitting } as EGLint) }.map(|()| fitting)
}

pub unsafe fn query_dma_buf_formats(
    dpy: EGLDisplay,
    room: EGLint,
    formats: *mut EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouched for the array and the count.
    on_display(c"eglQueryDmaBufFormatsEXT", dpy, dpy, |display| unsafe {
        let all = display.dma_buf_formats();
        answer_count(all.len(), room, formats, count).map(|fitting| write_all(formats, all.into_iter().take(fitting)))
    })
}

pub unsafe fn query_dma_buf_modifiers(
    dpy: EGLDisplay,
    format: EGLint,
    room: EGLint,
    modifiers: *mut EGLuint64KHR,
    external_only: *mut EGLBoolean,
    count: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouched for the arrays and the count.
    on_display(c"eglQueryDmaBufModifiersEXT", dpy, dpy, |display| unsafe {
        let all = display.dma_buf_modifiers(format)?;
        let fitting = &all[..answer_count(all.len(), room, modifiers, count)?];
        write_all(modifiers, fitting.iter().map(|it| it.modifier.0));
        write_all(external_only, fitting.iter().map(|it| it.is_for_sampling_only.into()));
        Ok(())
    })
}

pub unsafe fn export_dmabuf_image_query(
    dpy: EGLDisplay,
    image: EGLImageKHR,
    fourcc: *mut i32,
    planes: *mut i32,
    modifiers: *mut EGLuint64KHR,
) -> EGLBoolean {
    on_display(c"eglExportDMABUFImageQueryMESA", dpy, image, |display| {
        let layout = display.dma_buf_layout(image.into())?;
        // SAFETY: the program passed null or enough room for each.
        unsafe {
            write(fourcc, layout.fourcc.0 as i32);
            write(planes, layout.planes.len() as i32);
            write_all(modifiers, layout.planes.iter().map(|_| layout.modifier.0));
        }
        Ok(())
    })
}

pub unsafe fn export_dmabuf_image(
    dpy: EGLDisplay,
    image: EGLImageKHR,
    fds: *mut i32,
    strides: *mut EGLint,
    offsets: *mut EGLint,
) -> EGLBoolean {
    on_display(c"eglExportDMABUFImageMESA", dpy, image, |display| {
        let planes = display.export_dma_buf(image.into())?.planes;
        // SAFETY: the program passed null or enough room for each. With no room, the descriptors are closed.
        unsafe {
            write_all(strides, planes.iter().map(|plane| plane.pitch as EGLint));
            write_all(offsets, planes.iter().map(|plane| plane.offset as EGLint));
            write_all(fds, planes.into_iter().map(|plane| plane.descriptor.into_raw_fd()));
        }
        Ok(())
    })
}
