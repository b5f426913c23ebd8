//! Displays and devices, and machines that lack a driver or a screen.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{null, null_mut};
use std::sync::Mutex;

use glesvk_tests::*;

use super::{assert_fails, create_context, open_display};

fn assert_cannot_initialize() {
    // SAFETY: there is no native display, and the version is not wanted.
    let initialized = unsafe { eglInitialize(eglGetDisplay(null_mut()), null_mut(), null_mut()) };
    assert_fails(initialized == 0, "EGL_NOT_INITIALIZED");
}

fn our_lines(output: &str) -> Vec<&str> {
    output.lines().filter(|line| line.contains("glesvk: ")).collect()
}

fn assert_draws_off_screen(display: egl::EGLDisplay) {
    let config = Setup::default().choose_config(display);
    // SAFETY: the list is terminated.
    let surface = unsafe {
        eglCreatePbufferSurface(display, config, attribute_list(&[[egl::WIDTH, 4], [egl::HEIGHT, 4]]).as_ptr())
    };
    let pbuffer = Pbuffer { display, config, surface, context: create_context(display, config, &[]) };
    pbuffer.make_current();
    clear(GREEN);
    assert_all_pixels(GREEN);
    pbuffer.terminate();
}

#[test]
fn without_a_driver_one_line_says_what_to_install() {
    let test = Test::new().once().env("VK_ICD_FILENAMES", "/nonexistent.json");
    let output = test.run_without_context(|| (0..2).for_each(|_| assert_cannot_initialize()));
    if is_parent() {
        assert!(matches!(our_lines(&output)[..], [line] if line.contains("mesa-vulkan-drivers")), "{output}");
    }
}

#[test]
fn a_wrong_device_lists_the_choices() {
    let output = Test::new().once().env("GLESVK_DEVICE", "voodoo").run_without_context(assert_cannot_initialize);
    if is_parent() {
        assert!(
            matches!(our_lines(&output)[..], [line] if line.contains("voodoo") && line.contains("0: ")),
            "{output}"
        );
    }
}

#[test]
fn without_a_screen_the_default_display_has_pbuffers_and_says_nothing() {
    let test = Test::new().once().env("DISPLAY", "").env("WAYLAND_DISPLAY", "").env("GLESVK_DEVICE", "0");
    let output = test.run_without_context(|| assert_draws_off_screen(open_display(null_mut())));
    assert_eq!(our_lines(&output), [""; 0]);
}

#[test]
fn a_device_is_a_display() {
    Test::new().once().run_without_context(|| {
        let mut device = null_mut();
        // SAFETY: each output has room for one value, and there are no attributes.
        unsafe {
            assert_eq!(out(|count| _ = eglQueryDevicesEXT(1, &mut device, count)), 1);
            let display = eglGetPlatformDisplay(egl::PLATFORM_DEVICE_EXT as u32, device, null());
            assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
            assert_eq!(out(|found| _ = eglQueryDisplayAttribEXT(display, egl::DEVICE_EXT, found)), device as isize);
            assert_draws_off_screen(display);
        }
    });
}

#[test]
fn what_is_no_connection_gives_no_display() {
    Test::new().once().run_without_context(|| {
        let mut zeros = [0_usize; 64];
        for native in [8 as *mut c_void, zeros.as_mut_ptr().cast()] {
            // SAFETY: our `eglGetDisplay` takes any value.
            assert!(unsafe { eglGetDisplay(native) }.is_null());
        }
    });
}

#[test]
fn terminating_makes_handles_stale_and_leaves_the_current_context_working() {
    Test::new().once().run_without_context(|| {
        let old = Setup::default().create();
        clear(BLUE);
        assert_eq!(eglTerminate(old.display), 1);
        assert_fails(eglSwapBuffers(old.display, old.surface) == 0, "EGL_NOT_INITIALIZED");
        assert_eq!(eglGetCurrentContext(), old.context);
        assert_all_pixels(BLUE);

        let new = Setup::default().create();
        assert_eq!(new.display, old.display);
        assert_fails(eglDestroySurface(new.display, old.surface) == 0, "EGL_BAD_SURFACE");
        assert_fails(eglDestroyContext(new.display, old.context) == 0, "EGL_BAD_CONTEXT");
        assert_fails(eglDestroyContext(new.display, new.surface) == 0, "EGL_BAD_CONTEXT");
        new.terminate();
    });
}

#[test]
fn initialising_again_and_again_leaves_no_thread_or_file_behind() {
    Test::new().once().run_without_context(|| {
        let cycle = || {
            let pbuffer = Setup::default().create();
            use_color(GREEN);
            draw_quad();
            pbuffer.terminate();
            ["/proc/self/task", "/proc/self/fd"].map(|folder| std::fs::read_dir(folder).unwrap().count())
        };
        let first = cycle();
        // A thread that has been told to stop may not have done so yet, but a leak would add one each time.
        let fewest = (0..12).map(|_| cycle()).skip(6).min().unwrap();
        assert!(fewest <= first, "threads and files went from {first:?} to {fewest:?}");
    });
}

#[test]
fn a_program_may_exit_in_the_middle_of_a_frame() {
    Test::new().run_without_context(|| {
        Setup::default().create();
        for index in 0..8 {
            use_fragment("", &format!("vec4(sin(uv * {index}.0), 0, 1)"));
            draw_quad();
        }
        assert_no_error();
    });
}

#[test]
fn the_debug_callback_gets_the_command_and_the_labels() {
    static CALLS: Mutex<Vec<(i32, String, usize, usize)>> = Mutex::new(Vec::new());
    unsafe extern "C" fn record(
        error: u32,
        command: *const c_char,
        _: i32,
        thread: *mut c_void,
        object: *mut c_void,
        _: *const c_char,
    ) {
        // SAFETY: the command is a C string.
        let command = unsafe { CStr::from_ptr(command) }.to_string_lossy().into_owned();
        CALLS.lock().unwrap().push((error as i32, command, thread as usize, object as usize));
    }
    Test::new().once().run(|| {
        let (display, surface) = (eglGetCurrentDisplay(), eglGetCurrentSurface(egl::DRAW));
        // SAFETY: the callback takes any arguments, there are no attributes, and labels are only handed back.
        unsafe {
            assert_eq!(eglDebugMessageControlKHR(Some(record), null()), egl::SUCCESS);
            assert_eq!(eglLabelObjectKHR(null_mut(), egl::OBJECT_THREAD_KHR as u32, null_mut(), 7 as _), egl::SUCCESS);
            assert_eq!(eglLabelObjectKHR(display, egl::OBJECT_SURFACE_KHR as u32, surface, 9 as _), egl::SUCCESS);
        }
        assert_fails(eglSurfaceAttrib(display, surface, egl::WIDTH, 1) == 0, "EGL_BAD_ATTRIBUTE");
        assert_eq!(*CALLS.lock().unwrap(), [(egl::BAD_ATTRIBUTE, "eglSurfaceAttrib".to_owned(), 7, 9)]);
    });
}

#[test]
fn a_forked_child_gets_errors_from_a_software_driver_and_its_parent_goes_on() {
    Test::new().once().unvalidated().run_without_context(|| {
        let parents = Setup::default().create();
        use_color(BLUE);
        draw_quad();
        assert_all_pixels(BLUE);
        let in_child = || {
            assert!(eglGetCurrentContext().is_null());
            glFinish();
            let Pbuffer { display, surface, context, .. } = parents;
            assert_fails(eglMakeCurrent(display, surface, surface, context) == 0, "EGL_NOT_INITIALIZED");
            // SAFETY: the version is not wanted.
            assert_fails(unsafe { eglInitialize(display, null_mut(), null_mut()) } == 0, "EGL_NOT_INITIALIZED");
            assert_eq!(eglTerminate(display), 1);
        };
        // SAFETY: the child ends without returning to the test runner.
        unsafe {
            let child = libc::fork();
            if child == 0 {
                libc::alarm(60);
                libc::exit(std::panic::catch_unwind(in_child).is_err().into());
            }
            assert_eq!(out(|status| _ = libc::waitpid(child, status, 0)), 0);
        }
        draw_quad();
        assert_all_pixels(BLUE);
    });
}
