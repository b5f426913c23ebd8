//! What surrounds every command: finding the context, recording errors, and stopping panics.

use std::backtrace::{Backtrace, BacktraceStatus};
use std::panic::{self, AssertUnwindSafe};
use std::ptr::NonNull;
use std::sync::Once;

use glesvk_gles::{Context, GlError, GlResult, IntoGl, gl_error};
use glesvk_khronos::gl::{self, GLenum};

use crate::current;

/// Runs a command of OpenGL ES 2.0 or later on the current context. `failure` is the result without one, or after an error.
#[inline(always)]
pub fn gl_command<Raw: Copy, Value: IntoGl<Raw>>(
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut Context) -> GlResult<Value>,
) -> Raw {
    gl_command_or(name, failure, body, || {
        refuse_version(name);
        failure
    })
}

/// As [`gl_command`], for one that OpenGL ES 1.1 does in its own way.
#[inline(always)]
pub fn gl_command_or<Raw: Copy, Value: IntoGl<Raw>>(
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut Context) -> GlResult<Value>,
    es1: impl FnOnce() -> Raw,
) -> Raw {
    match NonNull::new(current::get()) {
        Some(context) => run(context, name, failure, unless_lost(body)),
        None => es1(),
    }
}

/// As [`gl_command`], for one that is the same in every version.
#[inline(always)]
pub fn common_command<Raw: Copy, Value: IntoGl<Raw>>(
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut Context) -> GlResult<Value>,
) -> Raw {
    common_command_even_if_lost(name, failure, unless_lost(body))
}

/// For the commands by which a program learns that its context is lost.
#[inline(always)]
pub fn common_command_even_if_lost<Raw: Copy, Value: IntoGl<Raw>>(
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut Context) -> GlResult<Value>,
) -> Raw {
    NonNull::new(current::core()).map_or(failure, |context| run(context, name, failure, body))
}

/// As [`gl_command`], for a command of OpenGL ES 1.1.
#[inline(always)]
pub fn es1_command<Raw: Copy, Value: IntoGl<Raw>>(
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut glesvk_gles1::Context) -> GlResult<Value>,
) -> Raw {
    let Some(context) = NonNull::new(current::es1()) else {
        refuse_version(name);
        return failure;
    };
    run(context, name, failure, unless_lost(body))
}

/// A context of any version.
trait HasCore {
    fn core(&mut self) -> &mut Context;
}

impl HasCore for Context {
    #[inline(always)]
    fn core(&mut self) -> &mut Context {
        self
    }
}

impl HasCore for glesvk_gles1::Context {
    #[inline(always)]
    fn core(&mut self) -> &mut Context {
        &mut self.core
    }
}

#[inline(always)]
fn unless_lost<Cx: HasCore, Value>(
    body: impl FnOnce(&mut Cx) -> GlResult<Value>,
) -> impl FnOnce(&mut Cx) -> GlResult<Value> {
    |cx| if cx.core().is_lost() { Err(context_lost()) } else { body(cx) }
}

#[inline(always)]
fn run<Cx: HasCore, Raw: Copy, Value: IntoGl<Raw>>(
    mut context: NonNull<Cx>,
    name: &'static str,
    failure: Raw,
    body: impl FnOnce(&mut Cx) -> GlResult<Value>,
) -> Raw {
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        // SAFETY: a current context is valid and this thread's alone. The program's code runs only after the borrow.
        let cx = unsafe { context.as_mut() };
        let result = match body(cx) {
            Ok(value) => value.into_gl(),
            Err(error) => {
                cx.core().record_error(name, error);
                failure
            }
        };
        if cx.core().has_undelivered_messages() {
            deliver_messages();
        }
        result
    }));
    outcome.unwrap_or_else(|_| {
        lose_context(name);
        failure
    })
}

/// For a command that the current context, if there is one, does not have.
#[cold]
#[inline(never)]
fn refuse_version(name: &'static str) {
    common_command::<(), ()>(name, (), |_| {
        Err(gl_error!(InvalidOperation, "the context's version of OpenGL ES has no such command"))
    });
}

/// Calls the program's debug callback, which may call GL and EGL, so the context is not borrowed meanwhile.
#[cold]
#[inline(never)]
fn deliver_messages() {
    // SAFETY: as in `run`, which has finished with its own borrow.
    if let Some(batch) = unsafe { current::core().as_mut() }.map(Context::take_undelivered_messages) {
        // SAFETY: the program vouched for its callback when it set it.
        unsafe { crate::gl::debug::deliver(batch) };
    }
}

#[cold]
#[inline(never)]
fn context_lost() -> GlError {
    gl_error!(ContextLost, "the context is lost")
}

#[cold]
#[inline(never)]
fn lose_context(command: &str) {
    _ = panic::catch_unwind(|| {
        log::error!("{command} met an internal error, so its context is lost");
        // SAFETY: the command that borrowed the current context has unwound.
        if let Some(cx) = unsafe { current::core().as_mut() } {
            cx.lose();
        }
    });
}

/// Tells a program that polls a lost context for completion that the wait is over, as `GL_KHR_robustness` requires.
///
/// # Safety
/// `answer` is null or writable.
pub unsafe fn end_polling_if_lost<T: From<u16>>(parameter: GLenum, answer: *mut T) {
    // SAFETY: a current context is valid, and no command is running.
    if unsafe { current::core().as_ref() }.is_some_and(Context::is_lost) {
        let done = match parameter {
            gl::SYNC_STATUS => gl::SIGNALED,
            gl::QUERY_RESULT_AVAILABLE | gl::COMPLETION_STATUS_KHR => gl::TRUE,
            _ => return,
        };
        // SAFETY: the caller vouched for `answer`.
        unsafe { crate::pointers::write(answer, T::from(done as u16)) };
    }
}

/// What an EGL command returns to C, where zero means failure.
pub trait Fallible {
    const FAILURE: Self;
}

impl Fallible for () {
    const FAILURE: Self = ();
}
impl Fallible for u32 {
    const FAILURE: Self = 0;
}
impl Fallible for i32 {
    const FAILURE: Self = 0;
}
impl<T> Fallible for *const T {
    const FAILURE: Self = std::ptr::null();
}
impl<T> Fallible for *mut T {
    const FAILURE: Self = std::ptr::null_mut();
}

/// Runs an EGL command. One always comes before the first GL command that does anything, so start-up happens here.
pub fn egl_command<Raw: Fallible>(body: impl FnOnce() -> Raw) -> Raw {
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        start_up();
        body()
    }));
    outcome.unwrap_or_else(|_| {
        lose_context("an EGL command");
        Raw::FAILURE
    })
}

fn start_up() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| {
        glesvk_egl::logging::init();
        // The library has its own copy of the standard library, so a host written in Rust keeps its hook.
        panic::set_hook(Box::new(|info| match Backtrace::capture() {
            backtrace if backtrace.status() == BacktraceStatus::Captured => log::error!("{info}\n{backtrace}"),
            _ => log::error!("{info}"),
        }));
    });
}

/// No input is known to cause a panic, so these tests are inside the library, where they can raise one.
#[cfg(test)]
mod tests {
    use std::ptr::{null, null_mut};

    use glesvk_khronos::egl;

    use super::*;
    use crate::generated::egl::*;
    use crate::generated::gl::*;

    /// A panic that skips the hook, and so prints no backtrace.
    fn unwind() -> ! {
        panic::resume_unwind(Box::new("on purpose"))
    }

    fn make_a_context_current() {
        let strategy = egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY;
        let attributes = [egl::CONTEXT_MAJOR_VERSION, 3, strategy, egl::LOSE_CONTEXT_ON_RESET, egl::NONE];
        // SAFETY: the platform takes no native display, and the list is terminated.
        unsafe {
            let display = eglGetPlatformDisplay(egl::PLATFORM_SURFACELESS_MESA as u32, null_mut(), null());
            assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
            let context = eglCreateContext(display, egl::NO_CONFIG_KHR, egl::NO_CONTEXT, attributes.as_ptr());
            assert_eq!(eglMakeCurrent(display, egl::NO_SURFACE, egl::NO_SURFACE, context), 1);
        }
    }

    #[test]
    fn a_panic_loses_the_context_ends_polling_and_lets_the_program_start_again() {
        make_a_context_current();
        assert_eq!(gl_command("glFaulty", -1, |_| -> GlResult<i32> { unwind() }), -1);
        let (mut status, mut available, mut viewport) = (0, 0, [7; 4]);
        // SAFETY: the outputs are locals of the right lengths.
        unsafe {
            assert_eq!([glGetError(), glGetError()], [gl::CONTEXT_LOST, gl::NO_ERROR]);
            assert_eq!(glGetGraphicsResetStatusKHR(), gl::UNKNOWN_CONTEXT_RESET);
            assert_eq!([glCreateProgram(), glGetError()], [0, gl::CONTEXT_LOST]);
            glGetSynciv(null_mut(), gl::SYNC_STATUS, 1, null_mut(), &mut status);
            glGetQueryObjectuiv(1, gl::QUERY_RESULT_AVAILABLE, &mut available);
            glGetIntegerv(gl::VIEWPORT, viewport.as_mut_ptr());
            assert_eq!((status as u32, available, viewport), (gl::SIGNALED, gl::TRUE, [7; 4]));

            make_a_context_current();
            assert_ne!(glCreateProgram(), 0);
            assert_eq!(egl_command(|| -> u32 { unwind() }), 0);
            assert_eq!(glGetError(), gl::CONTEXT_LOST);
        }
    }
}
