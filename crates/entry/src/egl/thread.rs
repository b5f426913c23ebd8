//! EGL's state for each thread.

use std::cell::{Cell, RefCell, RefMut};
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::ptr;
use std::sync::Once;

use glesvk_egl::debug::Label;
use glesvk_egl::progress::{self, Step};
use glesvk_egl::{Binding, Display, EglResult, Handle, Thread, egl_error, ensure};
use glesvk_khronos::egl::{self, *};

use super::run;
use crate::thread_exit::ThreadExit;
use crate::{boundary, current};

// None has a destructor. Those would run at `exit`, before the program's own handlers have finished with GL and after
// it has closed its window system.
thread_local! {
    pub(super) static ERROR: Cell<EGLint> = const { Cell::new(egl::SUCCESS) };
    pub(super) static LABEL: Cell<Label> = const { Cell::new(0) };
    static BINDING: Cell<Binding> = const { Cell::new(Binding::NONE) };
    static THREAD: ManuallyDrop<RefCell<Thread>> = const { ManuallyDrop::new(RefCell::new(Thread::new())) };
}

/// Has the thread's state to itself, and leaves GL pointing at whichever context is then current, even after a panic.
struct Borrow<'a>(RefMut<'a, Thread>);

impl Drop for Borrow<'_> {
    fn drop(&mut self) {
        BINDING.set(self.0.binding());
        current::set(self.0.api());
    }
}

pub(super) fn with<T>(work: impl FnOnce(&mut Thread) -> EglResult<T>) -> EglResult<T> {
    THREAD.with(|thread| {
        let thread =
            thread.try_borrow_mut().map_err(|_| egl_error!(BAD_ACCESS, "called from inside an EGL command"))?;
        let mut borrow = Borrow(thread);
        // The Vulkan driver may call GL meanwhile, believing it to be its own.
        current::set(None);
        work(&mut borrow.0)
    })
}

pub(crate) fn binding() -> Binding {
    BINDING.get()
}

fn release() -> EglResult {
    with(|thread| {
        thread.release();
        Ok(())
    })
}

/// So that a context is free for other threads once the thread that had it is gone.
fn release_when_thread_ends() {
    extern "C" fn thread_ends(_: *mut c_void) {
        boundary::egl_command(|| _ = release());
    }

    static EXIT: ThreadExit = ThreadExit::new(thread_ends);
    EXIT.arm();
}

/// So that a forked child gets errors, rather than wait for threads that it does not have.
pub(super) fn watch_for_fork() {
    extern "C" fn in_child() {
        boundary::egl_command(|| {
            Display::forget_what_fork_broke();
            _ = with(|thread| {
                thread.forget_what_fork_broke();
                Ok(())
            });
        });
    }

    static WATCHING: Once = Once::new();
    // SAFETY: the library is never unloaded, so the handler stays callable.
    WATCHING.call_once(|| unsafe { _ = libc::pthread_atfork(None, None, Some(in_child)) });
}

pub fn get_error() -> EGLint {
    ERROR.replace(egl::SUCCESS)
}

pub fn bind_api(api: EGLenum) -> EGLBoolean {
    run(c"eglBindAPI", ptr::null_mut(), || {
        if api as i32 == egl::OPENGL_API {
            progress::note(Step::DesktopGl, "");
        }
        ensure!(api as i32 == egl::OPENGL_ES_API, BAD_PARAMETER, "OpenGL ES is the only API");
        Ok(())
    })
}

pub fn query_api() -> EGLenum {
    run(c"eglQueryAPI", ptr::null_mut(), || Ok(egl::OPENGL_ES_API)) as EGLenum
}

/// A context that nothing shares with puts off its flushes. One that is about to be shared with must make them.
pub(super) fn catch_up_on_flushes() {
    // The context reports a failure itself, as it would have for the flush.
    _ = with(|thread| Ok(thread.gl().map(|gl| gl.submit())));
}

pub fn make_current(display: EGLDisplay, draw: EGLSurface, read: EGLSurface, context: EGLContext) -> EGLBoolean {
    let binding = Binding { display: display.into(), draw: draw.into(), read: read.into(), context: context.into() };
    release_when_thread_ends();
    run(c"eglMakeCurrent", context, || with(|thread| thread.make_current(binding)))
}

pub fn release_thread() -> EGLBoolean {
    LABEL.set(0);
    run(c"eglReleaseThread", ptr::null_mut(), release)
}

pub fn get_current_display() -> EGLDisplay {
    run(c"eglGetCurrentDisplay", ptr::null_mut(), || Ok(binding().display))
}

pub fn get_current_context() -> EGLContext {
    run(c"eglGetCurrentContext", ptr::null_mut(), || Ok(binding().context))
}

pub fn get_current_surface(which: EGLint) -> EGLSurface {
    run::<Handle>(c"eglGetCurrentSurface", binding().context.to_raw(), || match which {
        egl::DRAW => Ok(binding().draw),
        egl::READ => Ok(binding().read),
        _ => Err(egl_error!(BAD_PARAMETER, "readdraw is neither EGL_READ nor EGL_DRAW")),
    })
}

pub fn wait_client() -> EGLBoolean {
    run(c"eglWaitClient", binding().context.to_raw(), || with(Thread::wait_client))
}

pub fn wait_gl() -> EGLBoolean {
    run(c"eglWaitGL", binding().context.to_raw(), || with(Thread::wait_client))
}

pub fn wait_native(engine: EGLint) -> EGLBoolean {
    run(c"eglWaitNative", ptr::null_mut(), || with(|thread| thread.wait_native(engine)))
}
