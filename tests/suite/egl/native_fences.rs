//! Native fences, on the probe driver, where eventfds stand in for sync files.

use std::fs::File;
use std::io::Write;
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd};

use glesvk_tests::egl::{EGLSyncKHR, EGLint};
use glesvk_tests::*;

use super::{assert_fails, has_display_extension, open_files};

pub fn on_kernel_driver() -> Test {
    Test::new().once().probed().env("PROBE_DRIVER_SHARING", "")
}

pub fn event() -> File {
    // SAFETY: the descriptor is a new one.
    unsafe { File::from_raw_fd(libc::eventfd(0, 0)) }
}

pub fn signal(mut event: &File) {
    event.write_all(&1u64.to_ne_bytes()).unwrap();
}

pub fn is_readable(file: &File, milliseconds: i32) -> bool {
    // SAFETY: there is one entry.
    unsafe {
        libc::poll(&mut libc::pollfd { fd: file.as_raw_fd(), events: libc::POLLIN, revents: 0 }, 1, milliseconds) == 1
    }
}

pub fn native_fence(fd: EGLint) -> EGLSyncKHR {
    let list = attribute_list(&[[egl::SYNC_NATIVE_FENCE_FD, fd]]);
    // SAFETY: the list is terminated.
    unsafe { eglCreateSyncKHR(eglGetCurrentDisplay(), egl::SYNC_NATIVE_FENCE as u32, list.as_ptr()) }
}

/// A descriptor for the work so far.
#[track_caller]
pub fn export_fence() -> File {
    let (display, sync) = (eglGetCurrentDisplay(), native_fence(egl::NO_NATIVE_FENCE_FD));
    assert_eq!(attribute_of(sync, egl::SYNC_CONDITION), egl::SYNC_PRIOR_COMMANDS_COMPLETE);
    let fd = eglDupNativeFenceFDANDROID(display, sync);
    assert!(fd >= 0 && eglDestroySyncKHR(display, sync) == 1, "{}", egl_error());
    // SAFETY: the descriptor is ours.
    unsafe { File::from_raw_fd(fd) }
}

#[track_caller]
fn attribute_of(sync: EGLSyncKHR, name: EGLint) -> EGLint {
    // SAFETY: the output is one integer.
    let query = |value| unsafe { eglGetSyncAttribKHR(eglGetCurrentDisplay(), sync, name, value) };
    out(|value| assert_eq!(query(value), 1, "{}", egl_error()))
}

#[test]
fn a_fence_follows_the_work_before_it_and_leaves_no_descriptor() {
    on_kernel_driver().run(|| {
        assert!(has_display_extension("EGL_ANDROID_native_fence_sync"));
        probe::start_counting();
        let files = open_files();
        clear(GREEN);
        assert!(is_readable(&export_fence(), -1));
        assert_eq!((probe::count("vkCmdBeginRenderPass"), open_files()), (1, files));
    });
}

#[test]
fn the_gpu_waits_for_an_imported_fence_and_the_program_does_not() {
    on_kernel_driver().run(|| {
        let (display, event) = (eglGetCurrentDisplay(), event());
        let theirs = native_fence(event.try_clone().unwrap().into_raw_fd());
        let expected = [egl::SYNC_NATIVE_FENCE, egl::SYNC_NATIVE_FENCE_SIGNALED, egl::UNSIGNALED];
        assert_eq!(
            [egl::SYNC_TYPE, egl::SYNC_CONDITION, egl::SYNC_STATUS].map(|name| attribute_of(theirs, name)),
            expected
        );
        assert_eq!(eglClientWaitSyncKHR(display, theirs, 0, 1_000_000), egl::TIMEOUT_EXPIRED);

        assert_eq!(eglWaitSyncKHR(display, theirs, 0), 1);
        clear(BLUE);
        let ours = glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0);
        assert_eq!(glClientWaitSync(ours, gl::SYNC_FLUSH_COMMANDS_BIT, 200_000_000), gl::TIMEOUT_EXPIRED);
        signal(&event);
        assert_eq!(eglClientWaitSyncKHR(display, theirs, 0, egl::FOREVER), egl::CONDITION_SATISFIED);
        assert_all_pixels(BLUE);
    });
}

#[test]
fn what_is_no_fence_is_refused_and_stays_the_programs() {
    on_kernel_driver().run(|| {
        let (display, file) = (eglGetCurrentDisplay(), File::open("/dev/null").unwrap());
        let files = open_files();
        for fd in [file.as_raw_fd(), -2, 999] {
            assert_fails(native_fence(fd).is_null(), "EGL_BAD_ATTRIBUTE");
        }
        assert_eq!(open_files(), files);
        // SAFETY: there are no attributes.
        let plain = unsafe { eglCreateSyncKHR(display, egl::SYNC_FENCE as u32, std::ptr::null()) };
        assert_fails(eglDupNativeFenceFDANDROID(display, plain) == egl::NO_NATIVE_FENCE_FD, "EGL_BAD_PARAMETER");
    });
}
