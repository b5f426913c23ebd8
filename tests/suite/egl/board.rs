//! What needs a kernel with KMS, udmabuf and sync files. `cargo xtask board` runs these in its guest.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::os::fd::{AsRawFd, IntoRawFd};
use std::process::{Command, Stdio};
use std::ptr::{null, null_mut};

use glesvk_tests::*;

use super::dma_bufs::{Memory, fourcc, show_texture, texture_of, try_import};
use super::native_fences::{export_fence, is_readable, native_fence};
use super::{CORNERS, WindowSurface, assert_fails, draw_corners, library, open_display, open_files};

const SCANOUT: u32 = 1;
const RENDERING: u32 = 4;
const READ_AND_WRITE: u32 = 3;

library! {
    struct Gbm = "libgbm.so.1" {
        fn gbm_create_device(c_int) -> *mut c_void;
        fn gbm_device_get_backend_name(*mut c_void) -> *const c_char;
        fn gbm_device_destroy(*mut c_void);
        fn gbm_surface_create(*mut c_void, u32, u32, i32, u32) -> *mut c_void;
        fn gbm_surface_lock_front_buffer(*mut c_void) -> *mut c_void;
        fn gbm_surface_release_buffer(*mut c_void, *mut c_void);
        fn gbm_surface_has_free_buffers(*mut c_void) -> c_int;
        fn gbm_surface_destroy(*mut c_void);
        fn gbm_bo_create(*mut c_void, u32, u32, i32, u32) -> *mut c_void;
        fn gbm_bo_import(*mut c_void, u32, *const [i32; 5], u32) -> *mut c_void;
        fn gbm_bo_get_fd(*mut c_void) -> c_int;
        fn gbm_bo_get_stride(*mut c_void) -> i32;
        fn gbm_bo_get_handle(*mut c_void) -> u64;
        fn gbm_bo_map(*mut c_void, i32, i32, u32, u32, u32, *mut u32, *mut *mut c_void) -> *mut [u8; 4];
        fn gbm_bo_unmap(*mut c_void, *mut c_void);
        fn gbm_bo_destroy(*mut c_void);
    }
}

impl Gbm {
    fn open_device(&self, card: &File) -> *mut c_void {
        // SAFETY: the descriptor is open, and a device has a name.
        unsafe {
            let device = (self.gbm_create_device)(card.as_raw_fd());
            assert_eq!(CStr::from_ptr((self.gbm_device_get_backend_name)(device)), c"glesvk");
            device
        }
    }

    /// Gives a pixel's first four bytes, and leaves `new` in their place.
    fn exchange_pixel(&self, bo: *mut c_void, [x, y]: [i32; 2], new: Option<[u8; 4]>) -> [u8; 4] {
        let mut token = null_mut();
        // SAFETY: the buffer is alive, and has the pixel.
        unsafe {
            let pixel = (self.gbm_bo_map)(bo, x, y, 1, 1, READ_AND_WRITE, &mut 0, &mut token).as_mut().unwrap();
            let old = std::mem::replace(pixel, new.unwrap_or(*pixel));
            (self.gbm_bo_unmap)(bo, token);
            old
        }
    }
}

fn card() -> File {
    File::options().read(true).write(true).open("/dev/dri/card0").unwrap()
}

fn bgra([red, green, blue, alpha]: Rgba) -> [u8; 4] {
    [blue, green, red, alpha]
}

#[test]
#[ignore = "needs the board"]
fn a_gbm_surface_gives_its_frames_the_right_way_up_and_knows_their_age() {
    // SAFETY: each object is used between its creation and its destruction.
    Test::new().once().recent().run_without_context(|| unsafe {
        let (gbm, card, size) = (Gbm::open(), card(), [100, 50]);
        let device = gbm.open_device(&card);
        let window =
            (gbm.gbm_surface_create)(device, size[0] as u32, size[1] as u32, fourcc(b"XR24"), SCANOUT | RENDERING);
        let surface = WindowSurface::rgb8(open_display(device), window);
        assert_eq!(surface.size(), size);
        assert!((gbm.gbm_surface_lock_front_buffer)(window).is_null());

        let mut locked = Vec::new();
        while (gbm.gbm_surface_has_free_buffers)(window) != 0 {
            assert_eq!(surface.query(egl::BUFFER_AGE_EXT), 0);
            draw_corners(size);
            surface.swap();
            locked.push((gbm.gbm_surface_lock_front_buffer)(window));
        }
        let corners =
            [[0, 0], [99, 0], [99, 49], [0, 49]].map(|at| gbm.exchange_pixel(locked[0], at, None)[..3].to_vec());
        assert_eq!(corners, CORNERS.map(|color| bgra(color)[..3].to_vec()));
        (gbm.gbm_surface_release_buffer)(window, locked[1]);
        assert_eq!(surface.query(egl::BUFFER_AGE_EXT), 3);
        surface.swap();
        assert_eq!((gbm.gbm_surface_lock_front_buffer)(window), locked[1]);

        clear(RED);
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_ALLOC");
        (gbm.gbm_surface_destroy)(window);
        clear(RED);
        assert_fails(eglSwapBuffers(surface.display, surface.surface) == 0, "EGL_BAD_NATIVE_WINDOW");
        assert_eq!((eglReleaseThread(), eglDestroySurface(surface.display, surface.surface)), (1, 1));

        let float = (gbm.gbm_surface_create)(device, 8, 8, fourcc(b"AB4H"), RENDERING);
        assert_fails(surface.try_another(float).is_null(), "EGL_BAD_MATCH");
        let config = [[egl::RED_SIZE, 16], [egl::COLOR_COMPONENT_TYPE_EXT, egl::COLOR_COMPONENT_TYPE_FLOAT_EXT]];
        let surface = WindowSurface::new(surface.display, float, &config, &[]);
        glClearColor(2.0, -1.0, 0.0, 1.0);
        glClear(gl::COLOR_BUFFER_BIT);
        surface.swap();
        assert_eq!(gbm.exchange_pixel((gbm.gbm_surface_lock_front_buffer)(float), [7, 7], None), [0, 0x40, 0, 0xBC]);
        surface.terminate();
        (gbm.gbm_surface_destroy)(float);
        (gbm.gbm_device_destroy)(device);
    });
}

#[test]
#[ignore = "needs the board"]
fn a_gbm_buffer_of_the_display_or_of_vulkan_is_mapped_and_sampled() {
    const IMPORT_FD: u32 = 0x5503;
    // SAFETY: each object is used between its creation and its destruction.
    Test::new().once().recent().run(|| unsafe {
        let gbm = Gbm::open();
        // A render node has no dumb buffers.
        for (card, usage) in [(card(), SCANOUT), (File::open("/dev/dri/renderD128").unwrap(), RENDERING)] {
            let device = gbm.open_device(&card);
            assert!((gbm.gbm_bo_create)(device, 20, 20, fourcc(b"NONE"), usage).is_null());
            let bo = (gbm.gbm_bo_create)(device, 20, 20, fourcc(b"AR24"), usage);
            let (fd, pitch) = ((gbm.gbm_bo_get_fd)(bo), (gbm.gbm_bo_get_stride)(bo));
            gbm.exchange_pixel(bo, [19, 19], Some(bgra(YELLOW)));
            texture_of(gl::TEXTURE_2D, try_import(b"AR24", [20, 20], &[[fd, 0, pitch]], &[]));
            use_fragment("uniform sampler2D image;", "texelFetch(image, ivec2(19), 0)");
            draw_quad();
            assert_all_pixels(YELLOW);

            if usage == SCANOUT {
                // Both have the kernel's one handle, which the first to go must not close.
                let import = || (gbm.gbm_bo_import)(device, IMPORT_FD, &[fd, 20, 20, pitch, fourcc(b"AR24")], SCANOUT);
                let (files, twin) = (open_files(), import());
                assert_eq!((gbm.gbm_bo_get_handle)(twin), (gbm.gbm_bo_get_handle)(bo));
                (gbm.gbm_bo_destroy)(twin);
                assert_eq!(open_files(), files);
                let mut map_dumb = [(gbm.gbm_bo_get_handle)(bo), 0];
                assert_eq!(libc::ioctl(card.as_raw_fd(), 0xc010_64b3_u32 as _, &mut map_dumb), 0);
            }
            (gbm.gbm_bo_destroy)(bo);
        }

        // With modifiers, the pitch is the buffer's to choose.
        let memory = Memory::new(&[GREEN.repeat(20), RED.repeat(12)].concat().repeat(64));
        texture_of(gl::TEXTURE_2D, try_import(b"AB24", [20, 20], &[[memory.fd(), 0, 128]], &[]));
        show_texture();
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MAG_FILTER, gl::NEAREST as i32);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

/// Tells the second process its descriptors and the pitch.
const HANDED_OVER: &str = "GLESVK_TEST_HANDED_OVER";

/// Draws over half of what it is given, and answers with a fence, which it keeps until its input ends.
fn be_the_second_process(numbers: &str) {
    let numbers: Vec<i32> = numbers.split(' ').map(|number| number.parse().unwrap()).collect();
    let [dma_buf, pitch, fence] = numbers[..] else { panic!("{numbers:?}") };
    assert_eq!(eglWaitSyncKHR(eglGetCurrentDisplay(), native_fence(fence), 0), 1, "{}", egl_error());
    framebuffer(texture_of(gl::TEXTURE_2D, try_import(b"AB24", [SIZE; 2], &[[dma_buf, 0, pitch]], &[])));
    assert_all_pixels(BLUE);
    scissored([0, 0, SIZE / 2, SIZE], || clear(GREEN));
    let fence = export_fence();
    println!("\nfence {} {}", std::process::id(), fence.as_raw_fd());
    std::io::stdin().lines().for_each(drop);
}

#[test]
#[ignore = "needs the board"]
fn an_image_and_a_fence_go_to_another_process_and_back() {
    // SAFETY: the outputs have room for one plane, and the system calls take numbers.
    Test::new().once().recent().run(|| unsafe {
        if let Ok(numbers) = std::env::var(HANDED_OVER) {
            return be_the_second_process(&numbers);
        }
        let (display, source) = (eglGetCurrentDisplay(), texture(SIZE, SIZE, &[RED; (SIZE * SIZE) as usize]));
        let image_of = |target: i32, name: u32| {
            eglCreateImageKHR(display, eglGetCurrentContext(), target as u32, name as usize as _, null())
        };
        let describe = |image| {
            let (mut format, mut planes, mut modifier) = (0, 0, 7);
            (eglExportDMABUFImageQueryMESA(display, image, &mut format, &mut planes, &mut modifier) == 1)
                .then_some((format, planes, modifier))
        };
        let (image, mut dma_buf, mut pitch) = (image_of(egl::GL_TEXTURE_2D, source), 0, 0);
        assert_eq!(describe(image), Some((fourcc(b"AB24"), 1, 0)));
        assert_eq!(eglExportDMABUFImageMESA(display, image, &mut dma_buf, &mut pitch, null_mut()), 1);
        framebuffer(source);
        assert_all_pixels(RED);
        clear(GREEN);
        let own = native_fence(egl::NO_NATIVE_FENCE_FD);
        assert_eq!(eglClientWaitSyncKHR(display, own, 0, u64::MAX), egl::CONDITION_SATISFIED);
        clear(BLUE);
        let fence = export_fence();
        assert!(is_readable(&fence, -1));

        let [dma_buf, fence] = [dma_buf, fence.into_raw_fd()].map(|fd| libc::dup(fd));
        let mut second = Command::new(std::env::current_exe().unwrap());
        second.args(std::env::args().skip(1)).env(HANDED_OVER, format!("{dma_buf} {pitch} {fence}"));
        let mut second = second.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(second.stdout.take().unwrap())
            .lines()
            .map(Result::unwrap)
            .inspect(|line| println!("second: {line}"));
        let answer = lines.find_map(|line| Some(line.strip_prefix("fence ")?.to_owned())).unwrap();
        let [process, fd] = [0, 1].map(|index| answer.split(' ').nth(index).unwrap().parse::<i32>().unwrap());
        let returned = libc::syscall(libc::SYS_pidfd_getfd, libc::syscall(libc::SYS_pidfd_open, process, 0), fd, 0);
        assert_eq!(eglWaitSyncKHR(display, native_fence(returned as i32), 0), 1, "{}", egl_error());
        assert_rect(0, 0, SIZE / 2, SIZE, GREEN);
        assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, BLUE);
        drop(second.stdin.take());
        lines.for_each(drop);
        assert!(second.wait().unwrap().success());

        empty_framebuffer();
        let color = attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGB565, 0);
        clear(YELLOW);
        assert_eq!(describe(image_of(egl::GL_RENDERBUFFER, color)), Some((fourcc(b"RG16"), 1, 0)));
        assert_pixel(0, 0, YELLOW);
        let depth = attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 0);
        assert_fails(describe(image_of(egl::GL_RENDERBUFFER, depth)).is_none(), "EGL_BAD_MATCH");
    });
}
