//! Finding functions by name, for `eglGetProcAddress`, libglvnd and our other libraries.

use std::ffi::c_void;

use glesvk_khronos::egl::EGLBoolean;
use glesvk_khronos::libraries::{HANDSHAKE, Lookup};

use crate::boundary;
use crate::generated::addresses::SUPPORTED;
use crate::generated::gl1;

fn find(table: &[(&str, *const c_void)], name: &[u8]) -> Option<*const c_void> {
    table.binary_search_by_key(&name, |entry| entry.0.as_bytes()).ok().map(|index| table[index].1)
}

/// The address of a GL or EGL function, or null.
pub fn proc_address(name: &[u8]) -> *const c_void {
    find(SUPPORTED, name).or_else(|| find(gl1::ADDRESSES, name)).unwrap_or(std::ptr::null())
}

unsafe extern "C" fn lookup(name: *const u8, len: usize) -> *const c_void {
    // SAFETY: libEGL passes the parts of a string.
    proc_address(unsafe { std::slice::from_raw_parts(name, len) })
}

/// The entry point of a libglvnd vendor library.
///
/// # Safety
/// The arguments are those of libglvnd's vendor ABI, or of [`HANDSHAKE`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn __egl_Main(
    version: u32,
    exports: *const c_void,
    vendor: *mut c_void,
    imports: *mut c_void,
) -> EGLBoolean {
    if version == HANDSHAKE {
        // SAFETY: the handshake passes a place for the function.
        unsafe { imports.cast::<Lookup>().write(lookup) };
        return 1;
    }
    // SAFETY: libglvnd is the caller.
    boundary::egl_command(|| unsafe { crate::egl::glvnd::main(version, exports, vendor, imports) })
}
