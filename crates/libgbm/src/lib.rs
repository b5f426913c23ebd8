//! `glesvk_gbm.so`: a back end for Mesa's libgbm, whose own needs Mesa's OpenGL.
//!
//! Each of libgbm's structs is the first field of one of ours. libgbm passes back only what a function here gave it.

mod allocator;
mod buffer;
mod device;
mod mapping;
mod node;
mod surface;

use std::ffi::c_void;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use glesvk_gbm::{ABI_VERSION, BACKEND_NAME, Backend};

/// The entry point that libgbm looks for.
#[unsafe(no_mangle)]
pub extern "C" fn gbmint_get_backend(_core: *const c_void) -> *const Backend {
    static BACKEND: Backend =
        Backend { version: ABI_VERSION, name: BACKEND_NAME.as_ptr(), create_device: device::create };
    &BACKEND
}

/// Runs a function's work. An error or a panic sets `errno`, and gives `failure`.
fn guard<T>(failure: T, work: impl FnOnce() -> io::Result<T>) -> T {
    let code = match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(value)) => return value,
        Ok(Err(error)) => error.raw_os_error().unwrap_or(libc::EIO),
        Err(_) => libc::EIO,
    };
    // SAFETY: the location is this thread's.
    unsafe { *libc::__errno_location() = code };
    failure
}

/// As [`guard`], for a function with no result.
fn guard_quietly(work: impl FnOnce()) {
    _ = catch_unwind(AssertUnwindSafe(work));
}

fn errno(code: i32) -> io::Error {
    io::Error::from_raw_os_error(code)
}
