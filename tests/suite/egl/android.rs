//! The Android platform, against `tools/android-stand-in`.

#![allow(non_snake_case, reason = "Android's names")]

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use ash::vk::ColorSpaceKHR;
use glesvk_tests::egl::{EGLDisplay, EGLImageKHR};
use glesvk_tests::*;

use super::dma_bufs::{show_texture, texture_of};
use super::windows::WINDOW;
use super::xlib::Server;
use super::yuv::{BT709, COLORS, use_external_sampler};
use super::{CORNERS, WindowSurface, assert_fails, draw_corners, has_display_extension, library, open_files};

const PLATFORM_ANGLE: u32 = 0x3202;
const RGBA: u32 = 1;
const RGBX: u32 = 2;
const YUV_420: u32 = 0x23;
const SAMPLED: u64 = 1 << 8;
const DRAWN_TO: u64 = 1 << 9;
const PROTECTED: u64 = 1 << 14;

/// `AHardwareBuffer_Desc`.
#[repr(C)]
struct Description {
    size_and_layers: [u32; 3],
    format: u32,
    usage: u64,
    _rest: [u64; 2],
}

library! {
    struct NativeWindowApi = "libnativewindow.so" {
        fn AHardwareBuffer_allocate(*const Description, *mut *mut c_void) -> i32;
        fn AHardwareBuffer_release(*mut c_void);
        fn AHardwareBuffer_lock(*mut c_void, u64, i32, *const c_void, *mut *mut u8) -> i32;
    }
}

/// The stand-in's `ANativeWindow`.
#[repr(C)]
struct Window {
    display: *mut c_void,
    x_window: *mut c_void,
    default_size: [i32; 2],
    references: i32,
    is_connected: bool,
    color_space: ColorSpaceKHR,
    timestamp: u64,
}

fn on_android() -> Test {
    Test::new().once().recent().env("LD_LIBRARY_PATH", dist().with_file_name("debug").join("android"))
}

/// As the system's libEGL opens a driver that it takes for ANGLE.
fn open_as_loader() -> EGLDisplay {
    let vulkan_without_layers = [0x3203, 0x3450, 0x3451, 0, egl::NONE as isize];
    // SAFETY: the list is terminated, and the version is not wanted.
    unsafe {
        let display = eglGetPlatformDisplay(PLATFORM_ANGLE, null_mut(), vulkan_without_layers.as_ptr());
        assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1, "{}", egl_error());
        display
    }
}

fn window_test(attributes: &[[i32; 2]], body: impl FnOnce(&Server, *mut Window, &WindowSurface)) {
    on_android().run_without_context(|| {
        let server = Server::start();
        let (x_window, color_space) = (server.window(WINDOW), ColorSpaceKHR::default());
        let window = Window {
            display: server.display,
            x_window,
            default_size: [200, 120],
            references: 1,
            is_connected: false,
            color_space,
            timestamp: 0,
        };
        let window = Box::into_raw(Box::new(window));
        let config = [[egl::RED_SIZE, 8], [egl::RECORDABLE_ANDROID, 1], [egl::FRAMEBUFFER_TARGET_ANDROID, 1]];
        let surface = WindowSurface::new(open_as_loader(), window.cast(), &config, attributes);
        body(&server, window, &surface);
        surface.terminate();
        assert_eq!(look_at(window, |window| (window.references, window.is_connected)), (1, false));
    });
}

fn look_at<T>(window: *mut Window, look: impl FnOnce(&mut Window) -> T) -> T {
    // SAFETY: the window is never freed, and behind the loader no other thread presents to it.
    look(unsafe { &mut *window })
}

#[test]
fn a_window_has_the_size_of_its_buffers_geometry() {
    window_test(&[], |server, window, surface| {
        for size in [WINDOW, [40, 30]] {
            server.resize(look_at(window, |window| window.x_window), size);
            assert_eq!(surface.size(), size);
            draw_corners(size);
            surface.swap();
            server.assert_quarters([0, 0], size, CORNERS);
        }
    });
}

#[test]
fn an_abandoned_window_fails_the_swap_and_is_let_go() {
    window_test(&[], |_, window, surface| {
        assert_fails(surface.try_another(window.cast()).is_null(), "EGL_BAD_ALLOC");
        look_at(window, |window| window.default_size = [-19; 2]);
        clear(RED);
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_NATIVE_WINDOW");
        assert_eq!(look_at(window, |window| window.references), 1);
    });
}

#[test]
fn a_frame_has_the_time_that_was_set_for_it() {
    window_test(&[], |_, window, surface| {
        assert!(has_display_extension("EGL_ANDROID_presentation_time"));
        for (time, expected) in [(Some(0), 1), (Some(5_000_000_000), 5_000_000_000), (None, 0)] {
            time.inspect(|&time| assert_eq!(eglPresentationTimeANDROID(surface.display, surface.surface, time), 1));
            clear(RED);
            surface.swap();
            assert_eq!(look_at(window, |window| window.timestamp), expected);
        }
    });
}

#[test]
fn a_window_may_have_a_colour_space_that_its_surface_offers() {
    for (space, shown) in [(egl::GL_COLORSPACE_DISPLAY_P3, 188), (egl::GL_COLORSPACE_DISPLAY_P3_PASSTHROUGH, 128)] {
        window_test(&[[egl::GL_COLORSPACE, space]], |server, window, surface| {
            assert!(has_display_extension("EGL_EXT_gl_colorspace_display_p3"));
            assert_eq!(surface.query(egl::GL_COLORSPACE), space);
            clear([128, 0, 0, 255]);
            surface.swap();
            server.assert_shows(&[([1, 1], [shown, 0, 0, 255])]);
            assert_eq!(look_at(window, |window| window.color_space), ColorSpaceKHR::DISPLAY_P3_NONLINEAR_EXT);

            assert_eq!((eglReleaseThread(), eglDestroySurface(surface.display, surface.surface)), (1, 1));
            let hdr = attribute_list(&[[egl::GL_COLORSPACE, egl::GL_COLORSPACE_BT2020_PQ]]);
            // SAFETY: the window is alive, and the list is terminated.
            let refused =
                unsafe { eglCreateWindowSurface(surface.display, surface.config, window.cast(), hdr.as_ptr()) };
            assert_fails(refused.is_null(), "EGL_BAD_MATCH");
        });
    }
}

/// A buffer of 64 by 64 pixels.
struct Buffer {
    raw: *mut c_void,
    pixels: *mut u8,
}

impl Buffer {
    fn new(format: u32, usage: u64, bytes: &[u8]) -> Self {
        let (api, mut buffer) = (NativeWindowApi::open(), Self { raw: null_mut(), pixels: null_mut() });
        // SAFETY: the outputs are locals, and the tests give no more bytes than the buffer has.
        unsafe {
            (api.AHardwareBuffer_allocate)(
                &Description { size_and_layers: [64, 64, 1], format, usage, _rest: [0; 2] },
                &mut buffer.raw,
            );
            (api.AHardwareBuffer_lock)(buffer.raw, 0, -1, null(), &mut buffer.pixels);
            buffer.pixels.copy_from(bytes.as_ptr(), bytes.len());
        }
        buffer
    }

    fn image(&self) -> EGLImageKHR {
        // SAFETY: the buffer is alive.
        image_of(unsafe { eglGetNativeClientBufferANDROID(self.raw) })
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: the reference is ours.
        unsafe { (NativeWindowApi::open().AHardwareBuffer_release)(self.raw) };
    }
}

fn image_of(client_buffer: *mut c_void) -> EGLImageKHR {
    let preserved = attribute_list(&[[egl::IMAGE_PRESERVED, 1]]);
    // SAFETY: the list is terminated.
    unsafe {
        eglCreateImageKHR(
            eglGetCurrentDisplay(),
            egl::NO_CONTEXT,
            egl::NATIVE_BUFFER_ANDROID as u32,
            client_buffer,
            preserved.as_ptr(),
        )
    }
}

#[test]
fn a_hardware_buffer_is_sampled_and_drawn_to_as_its_usage_allows() {
    on_android().run(|| {
        assert!(has_display_extension("EGL_ANDROID_image_native_buffer"));
        let texels = [10, 20, 30, 40].repeat(64 * 64);
        let opaque = texture_of(gl::TEXTURE_2D, Buffer::new(RGBX, SAMPLED, &texels).image());
        show_texture();
        assert_all_pixels([10, 20, 30, 255]);
        framebuffer(opaque);
        assert_eq!(glCheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);

        let buffer = Buffer::new(RGBA, SAMPLED | DRAWN_TO, &texels);
        framebuffer(texture_of(gl::TEXTURE_2D, buffer.image()));
        scissored([1, 0, 1, 1], || clear(GREEN));
        glFinish();
        // SAFETY: the buffer has these bytes.
        assert_eq!(unsafe { buffer.pixels.cast::<[Rgba; 2]>().read() }, [[10, 20, 30, 40], GREEN]);
    });
}

#[test]
fn an_external_format_is_converted_as_the_driver_suggests() {
    on_android().run(|| {
        use_external_sampler();
        for color in COLORS {
            let [y, cb, cr] = BT709.encode(color, 8).map(|code| code as u8);
            let frame = Buffer::new(YUV_420, SAMPLED, &[[y].repeat(64 * 64), [cb, cr].repeat(32 * 32)].concat());
            texture_of(gl::TEXTURE_EXTERNAL_OES, frame.image());
            draw_quad();
            assert_all_pixels(color);
        }
    });
}

#[test]
fn a_buffer_that_cannot_be_used_is_refused() {
    on_android().run(|| {
        let files = open_files();
        assert_fails(image_of(null_mut()).is_null(), "EGL_BAD_PARAMETER");
        assert_fails(image_of([0u64; 8].as_mut_ptr().cast()).is_null(), "EGL_BAD_PARAMETER");
        assert_fails(Buffer::new(RGBA, 0, &[]).image().is_null(), "EGL_BAD_PARAMETER");
        assert_fails(Buffer::new(RGBA, SAMPLED | PROTECTED, &[]).image().is_null(), "EGL_BAD_ACCESS");
        assert_eq!(open_files(), files);
    });
}
