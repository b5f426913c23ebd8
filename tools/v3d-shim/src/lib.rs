//! Preloaded ahead of Mesa's `libv3d_noop_drm_shim.so`, this answers what V3DV asks and that library does not.
//!
//! Both functions are variadic in C. On arm64 Linux, such arguments are passed like any others.
#![cfg(all(target_arch = "aarch64", target_os = "linux"))]

mod fences;

use std::ffi::{CStr, c_char, c_int, c_uint, c_ulong, c_void};

// From the kernel's `drm.h` and `v3d_drm.h`: requests, without their sizes and directions.
const SUBMIT_RENDER: u16 = 0x6440;
const GET_PARAMETER: u16 = 0x6444;
const SUBMIT_TEXTURE_COPY: u16 = 0x6446;
const SUBMIT_COMPUTE: u16 = 0x6447;
const SYNC_CREATE: u16 = 0x64bf;
const SYNC_IMPORT: u16 = 0x64c2;
const SYNC_WAIT: u16 = 0x64c3;
const SYNC_RESET: u16 = 0x64c4;
const SYNC_SIGNAL: u16 = 0x64c5;

const SUPPORTS_CPU_QUEUE: u32 = 12;
const MAX_PERFORMANCE_COUNTERS: u32 = 13;

#[repr(C)]
struct Parameter {
    name: u32,
    padding: u32,
    value: u64,
}

/// The only node of the device that Mesa's library makes up.
const RENDER_NODE: &CStr = c"/dev/dri/renderD128";

/// # Safety
/// `F` is the type of the C library's function `name`.
unsafe fn next<F>(name: &CStr) -> F {
    // SAFETY: the caller's promise. The C library comes later in the search order, so the address is not null.
    unsafe { std::mem::transmute_copy(&libc::dlsym(libc::RTLD_NEXT, name.as_ptr())) }
}

/// V3DV opens the device's primary node, whose path is empty because it has none.
///
/// # Safety
/// As the C library's function requires.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn open64(path: *const c_char, flags: c_int, mode: c_uint) -> c_int {
    // SAFETY: the path is a C string, and the type is the function's.
    unsafe {
        let path = if CStr::from_ptr(path).is_empty() { RENDER_NODE.as_ptr() } else { path };
        next::<unsafe extern "C" fn(*const c_char, c_int, ...) -> c_int>(c"open64")(path, flags, mode)
    }
}

/// # Safety
/// As the C library's function requires.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ioctl(file: c_int, request: c_ulong, argument: *mut c_void) -> c_int {
    let parameter = argument.cast::<Parameter>();
    // SAFETY: a request's number fixes the type of its argument, and the type is the function's.
    unsafe {
        let extensions_at = |offset| *argument.byte_add(offset).cast::<*const c_void>();
        match request as u16 {
            GET_PARAMETER if matches!((*parameter).name, SUPPORTS_CPU_QUEUE | MAX_PERFORMANCE_COUNTERS) => {
                (*parameter).value = 0
            }
            SUBMIT_RENDER => fences::finish_job(extensions_at(64)),
            SUBMIT_TEXTURE_COPY | SUBMIT_COMPUTE => fences::finish_job(extensions_at(72)),
            SYNC_CREATE => (*argument.cast::<fences::Create>()).answer(),
            SYNC_IMPORT => fences::signal(*argument.cast()),
            SYNC_RESET => (*argument.cast::<fences::Handles>()).for_each(fences::reset),
            SYNC_SIGNAL => (*argument.cast::<fences::Handles>()).for_each(fences::signal),
            SYNC_WAIT => return (*argument.cast::<fences::Wait>()).answer(),
            _ => return next::<unsafe extern "C" fn(c_int, c_ulong, ...) -> c_int>(c"ioctl")(file, request, argument),
        }
        0
    }
}
