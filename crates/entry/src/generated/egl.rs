// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

use std::ffi::{c_char, c_void};

use glesvk_khronos::egl::*;

use crate::boundary::egl_command;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(dpy: EGLDisplay, attrib_list: *const EGLint, configs: *mut EGLConfig, config_size: EGLint, num_config: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::display::choose_config(dpy, attrib_list, configs, config_size, num_config) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCopyBuffers(dpy: EGLDisplay, surface: EGLSurface, target: EGLNativePixmapType) -> EGLBoolean {
    egl_command(|| crate::egl::surface::copy_buffers(dpy, surface, target))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(dpy: EGLDisplay, config: EGLConfig, share_context: EGLContext, attrib_list: *const EGLint) -> EGLContext {
    egl_command(|| unsafe { crate::egl::context::create_context(dpy, config, share_context, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(dpy: EGLDisplay, config: EGLConfig, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_pbuffer_surface(dpy, config, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(dpy: EGLDisplay, config: EGLConfig, pixmap: EGLNativePixmapType, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_pixmap_surface(dpy, config, pixmap, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(dpy: EGLDisplay, config: EGLConfig, win: EGLNativeWindowType, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_window_surface(dpy, config, win, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    egl_command(|| crate::egl::context::destroy_context(dpy, ctx))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    egl_command(|| crate::egl::surface::destroy_surface(dpy, surface))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(dpy: EGLDisplay, config: EGLConfig, attribute: EGLint, value: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::display::get_config_attrib(dpy, config, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(dpy: EGLDisplay, configs: *mut EGLConfig, config_size: EGLint, num_config: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::display::get_configs(dpy, configs, config_size, num_config) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    egl_command(crate::egl::thread::get_current_display)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentSurface(readdraw: EGLint) -> EGLSurface {
    egl_command(|| crate::egl::thread::get_current_surface(readdraw))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(display_id: EGLNativeDisplayType) -> EGLDisplay {
    egl_command(|| unsafe { crate::egl::display::get_display(display_id) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetError() -> EGLint {
    egl_command(crate::egl::thread::get_error)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(procname: *const c_char) -> EGLProc {
    egl_command(|| unsafe { crate::egl::display::get_proc_address(procname) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(dpy: EGLDisplay, major: *mut EGLint, minor: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::display::initialize(dpy, major, minor) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglMakeCurrent(dpy: EGLDisplay, draw: EGLSurface, read: EGLSurface, ctx: EGLContext) -> EGLBoolean {
    egl_command(|| crate::egl::thread::make_current(dpy, draw, read, ctx))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(dpy: EGLDisplay, ctx: EGLContext, attribute: EGLint, value: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::context::query_context(dpy, ctx, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    egl_command(|| crate::egl::display::query_string(dpy, name))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(dpy: EGLDisplay, surface: EGLSurface, attribute: EGLint, value: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::surface::query_surface(dpy, surface, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    egl_command(|| crate::egl::surface::swap_buffers(dpy, surface))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    egl_command(|| crate::egl::display::terminate(dpy))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitGL() -> EGLBoolean {
    egl_command(crate::egl::thread::wait_gl)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::thread::wait_native(engine))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::surface::bind_tex_image(dpy, surface, buffer))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::surface::release_tex_image(dpy, surface, buffer))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSurfaceAttrib(dpy: EGLDisplay, surface: EGLSurface, attribute: EGLint, value: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::surface::surface_attrib(dpy, surface, attribute, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::surface::swap_interval(dpy, interval))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    egl_command(|| crate::egl::thread::bind_api(api))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryAPI() -> EGLenum {
    egl_command(crate::egl::thread::query_api)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferFromClientBuffer(dpy: EGLDisplay, buftype: EGLenum, buffer: EGLClientBuffer, config: EGLConfig, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| crate::egl::surface::create_pbuffer_from_client_buffer(dpy, buftype, buffer, config, attrib_list))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseThread() -> EGLBoolean {
    egl_command(crate::egl::thread::release_thread)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitClient() -> EGLBoolean {
    egl_command(crate::egl::thread::wait_client)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentContext() -> EGLContext {
    egl_command(crate::egl::thread::get_current_context)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(dpy: EGLDisplay, r#type: EGLenum, attrib_list: *const EGLAttrib) -> EGLSync {
    egl_command(|| unsafe { crate::egl::sync::create_sync(dpy, r#type, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    egl_command(|| crate::egl::sync::destroy_sync(dpy, sync))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint, timeout: EGLTime) -> EGLint {
    egl_command(|| crate::egl::sync::client_wait_sync(dpy, sync, flags, timeout))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttrib(dpy: EGLDisplay, sync: EGLSync, attribute: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::sync::get_sync_attrib(dpy, sync, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(dpy: EGLDisplay, ctx: EGLContext, target: EGLenum, buffer: EGLClientBuffer, attrib_list: *const EGLAttrib) -> EGLImage {
    egl_command(|| unsafe { crate::egl::image::create_image(dpy, ctx, target, buffer, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImage(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    egl_command(|| crate::egl::image::destroy_image(dpy, image))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(platform: EGLenum, native_display: *mut c_void, attrib_list: *const EGLAttrib) -> EGLDisplay {
    egl_command(|| unsafe { crate::egl::display::get_platform_display(platform, native_display, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(dpy: EGLDisplay, config: EGLConfig, native_window: *mut c_void, attrib_list: *const EGLAttrib) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_platform_window_surface(dpy, config, native_window, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(dpy: EGLDisplay, config: EGLConfig, native_pixmap: *mut c_void, attrib_list: *const EGLAttrib) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_platform_pixmap_surface(dpy, config, native_pixmap, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::sync::wait_sync(dpy, sync, flags))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSetBlobCacheFuncsANDROID(dpy: EGLDisplay, set: EGLSetBlobFuncANDROID, get: EGLGetBlobFuncANDROID) {
    egl_command(|| unsafe { crate::egl::blob_cache::set_blob_cache_funcs_android(dpy, set, get) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetNativeClientBufferANDROID(buffer: *const c_void) -> EGLClientBuffer {
    egl_command(|| crate::egl::android::get_native_client_buffer(buffer))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDupNativeFenceFDANDROID(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLint {
    egl_command(|| crate::egl::sync::dup_native_fence_fd(dpy, sync))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglPresentationTimeANDROID(dpy: EGLDisplay, surface: EGLSurface, time: EGLnsecsANDROID) -> EGLBoolean {
    egl_command(|| crate::egl::android::presentation_time(dpy, surface, time))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceAttribEXT(device: EGLDeviceEXT, attribute: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    egl_command(|| crate::egl::device::query_device_attrib_ext(device, attribute, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    egl_command(|| crate::egl::device::query_device_string_ext(device, name))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(max_devices: EGLint, devices: *mut EGLDeviceEXT, num_devices: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::device::query_devices_ext(max_devices, devices, num_devices) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(dpy: EGLDisplay, attribute: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::device::query_display_attrib_ext(dpy, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDmaBufFormatsEXT(dpy: EGLDisplay, max_formats: EGLint, formats: *mut EGLint, num_formats: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::dma_buf::query_dma_buf_formats(dpy, max_formats, formats, num_formats) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDmaBufModifiersEXT(dpy: EGLDisplay, format: EGLint, max_modifiers: EGLint, modifiers: *mut EGLuint64KHR, external_only: *mut EGLBoolean, num_modifiers: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::dma_buf::query_dma_buf_modifiers(dpy, format, max_modifiers, modifiers, external_only, num_modifiers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(platform: EGLenum, native_display: *mut c_void, attrib_list: *const EGLint) -> EGLDisplay {
    egl_command(|| unsafe { crate::egl::display::get_platform_display_ext(platform, native_display, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(dpy: EGLDisplay, config: EGLConfig, native_window: *mut c_void, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_platform_window_surface_ext(dpy, config, native_window, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(dpy: EGLDisplay, config: EGLConfig, native_pixmap: *mut c_void, attrib_list: *const EGLint) -> EGLSurface {
    egl_command(|| unsafe { crate::egl::surface::create_platform_pixmap_surface_ext(dpy, config, native_pixmap, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageEXT(dpy: EGLDisplay, surface: EGLSurface, rects: *mut EGLint, n_rects: EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::surface::swap_buffers_with_damage_ext(dpy, surface, rects, n_rects) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDebugMessageControlKHR(callback: EGLDEBUGPROCKHR, attrib_list: *const EGLAttrib) -> EGLint {
    egl_command(|| unsafe { crate::egl::debug::debug_message_control_khr(callback, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDebugKHR(attribute: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::debug::query_debug_khr(attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglLabelObjectKHR(display: EGLDisplay, object_type: EGLenum, object: EGLObjectKHR, label: EGLLabelKHR) -> EGLint {
    egl_command(|| crate::egl::debug::label_object_khr(display, object_type, object, label))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(dpy: EGLDisplay, r#type: EGLenum, attrib_list: *const EGLint) -> EGLSyncKHR {
    egl_command(|| unsafe { crate::egl::sync::create_sync_khr(dpy, r#type, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroySyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLBoolean {
    egl_command(|| crate::egl::sync::destroy_sync(dpy, sync))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglClientWaitSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint, timeout: EGLTimeKHR) -> EGLint {
    egl_command(|| crate::egl::sync::client_wait_sync(dpy, sync, flags, timeout))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttribKHR(dpy: EGLDisplay, sync: EGLSyncKHR, attribute: EGLint, value: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::sync::get_sync_attrib_khr(dpy, sync, attribute, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImageKHR(dpy: EGLDisplay, ctx: EGLContext, target: EGLenum, buffer: EGLClientBuffer, attrib_list: *const EGLint) -> EGLImageKHR {
    egl_command(|| unsafe { crate::egl::image::create_image_khr(dpy, ctx, target, buffer, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImageKHR(dpy: EGLDisplay, image: EGLImageKHR) -> EGLBoolean {
    egl_command(|| crate::egl::image::destroy_image(dpy, image))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSetDamageRegionKHR(dpy: EGLDisplay, surface: EGLSurface, rects: *mut EGLint, n_rects: EGLint) -> EGLBoolean {
    egl_command(|| crate::egl::surface::set_damage_region(dpy, surface, rects, n_rects))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSignalSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, mode: EGLenum) -> EGLBoolean {
    egl_command(|| crate::egl::sync::signal_sync_khr(dpy, sync, mode))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageKHR(dpy: EGLDisplay, surface: EGLSurface, rects: *mut EGLint, n_rects: EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::surface::swap_buffers_with_damage_khr(dpy, surface, rects, n_rects) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint) -> EGLint {
    egl_command(|| crate::egl::sync::wait_sync_khr(dpy, sync, flags))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglExportDMABUFImageQueryMESA(dpy: EGLDisplay, image: EGLImageKHR, fourcc: *mut i32, num_planes: *mut i32, modifiers: *mut EGLuint64KHR) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::dma_buf::export_dmabuf_image_query(dpy, image, fourcc, num_planes, modifiers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglExportDMABUFImageMESA(dpy: EGLDisplay, image: EGLImageKHR, fds: *mut i32, strides: *mut EGLint, offsets: *mut EGLint) -> EGLBoolean {
    egl_command(|| unsafe { crate::egl::dma_buf::export_dmabuf_image(dpy, image, fds, strides, offsets) })
}
