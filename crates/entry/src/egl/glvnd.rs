//! The vendor side of libglvnd's EGL ABI, version 0.2 (glvnd/libeglabi.h).

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicI32, Ordering};

use glesvk_egl::strings::platform_extensions;
use glesvk_khronos::egl::{self, *};

use super::display;
use crate::boundary::{Fallible, egl_command};

const ABI_MAJOR_VERSION: u32 = 0;
const VENDOR_STRING_PLATFORM_EXTENSIONS: c_int = 0;

type Vendor = *mut c_void;

/// The start of `__EGLapiExports`, which later minor versions only extend.
#[repr(C)]
#[derive(Clone, Copy)]
struct Exports {
    thread_init: extern "C" fn(),
    get_current_api: extern "C" fn() -> EGLenum,
    _get_current_vendor_context_display_surface: [usize; 4],
    fetch_dispatch_entry: unsafe extern "C" fn(Vendor, c_int) -> *const c_void,
    set_egl_error: extern "C" fn(EGLint),
    set_last_vendor: unsafe extern "C" fn(Vendor) -> EGLBoolean,
    get_vendor_from_display: extern "C" fn(EGLDisplay) -> Vendor,
    get_vendor_from_device: extern "C" fn(EGLDeviceEXT) -> Vendor,
}

/// The start of `__EGLapiImports`. The rest is optional, and libglvnd has zeroed it.
#[repr(C)]
struct Imports {
    get_platform_display: unsafe extern "C" fn(EGLenum, *mut c_void, *const EGLAttrib) -> EGLDisplay,
    get_supports_api: extern "C" fn(EGLenum) -> EGLBoolean,
    get_vendor_string: extern "C" fn(c_int) -> *const c_char,
    get_proc_address: unsafe extern "C" fn(*const c_char) -> *const c_void,
    get_dispatch_address: unsafe extern "C" fn(*const c_char) -> *const c_void,
    set_dispatch_index: unsafe extern "C" fn(*const c_char, c_int),
}

static EXPORTS: OnceLock<Exports> = OnceLock::new();

/// # Safety
/// The arguments are those that libglvnd gives `__egl_Main`.
pub unsafe fn main(version: u32, exports: *const c_void, _: Vendor, imports: *mut c_void) -> EGLBoolean {
    if version >> 16 != ABI_MAJOR_VERSION {
        return 0;
    }
    let ours = Imports {
        get_platform_display,
        get_supports_api,
        get_vendor_string,
        get_proc_address,
        get_dispatch_address,
        set_dispatch_index,
    };
    // SAFETY: every version with this major number starts its two tables as we do.
    unsafe {
        EXPORTS.get_or_init(|| exports.cast::<Exports>().read());
        imports.cast::<Imports>().write(ours);
    }
    1
}

/// libglvnd lets a program bind any API that one of its vendors has.
pub(super) fn another_api_is_bound() -> bool {
    EXPORTS.get().is_some_and(|exports| get_supports_api((exports.get_current_api)()) == 0)
}

unsafe extern "C" fn get_platform_display(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: these are the program's own arguments. No platform stands for `eglGetDisplay`.
    egl_command(|| unsafe {
        match platform as i32 {
            egl::NONE => display::get_display(native),
            _ => display::get_platform_display(platform, native, list),
        }
    })
}

extern "C" fn get_supports_api(api: EGLenum) -> EGLBoolean {
    (api as i32 == egl::OPENGL_ES_API).into()
}

extern "C" fn get_vendor_string(name: c_int) -> *const c_char {
    if name == VENDOR_STRING_PLATFORM_EXTENSIONS { platform_extensions().as_ptr() } else { ptr::null() }
}

unsafe extern "C" fn get_proc_address(name: *const c_char) -> *const c_void {
    // SAFETY: libglvnd passes a string.
    crate::lookup::proc_address(unsafe { CStr::from_ptr(name) }.to_bytes())
}

unsafe extern "C" fn get_dispatch_address(name: *const c_char) -> *const c_void {
    // SAFETY: libglvnd passes a string.
    find_stub(unsafe { CStr::from_ptr(name) }.to_bytes()).map_or(ptr::null(), |(address, _)| address)
}

unsafe extern "C" fn set_dispatch_index(name: *const c_char, index: c_int) {
    // SAFETY: libglvnd passes a string.
    if let Some((_, slot)) = find_stub(unsafe { CStr::from_ptr(name) }.to_bytes()) {
        slot.store(index, Ordering::Relaxed);
    }
}

enum Owner {
    Display,
    Device,
}

/// The function at `index` of the vendor that owns `object`, which need not be us. Sets the error if there is none.
fn vendor_function(owner: Owner, object: *mut c_void, index: c_int) -> Option<*const c_void> {
    let exports = EXPORTS.get()?;
    (exports.thread_init)();
    let (vendor, error) = match owner {
        Owner::Display => ((exports.get_vendor_from_display)(object), egl::BAD_DISPLAY),
        Owner::Device => ((exports.get_vendor_from_device)(object), egl::BAD_DEVICE_EXT),
    };
    // SAFETY: the vendor and the index both come from libglvnd.
    let function = (!vendor.is_null() && index >= 0).then(|| unsafe { (exports.fetch_dispatch_entry)(vendor, index) });
    let Some(function) = function.filter(|function| !function.is_null()) else {
        (exports.set_egl_error)(error);
        return None;
    };
    // SAFETY: the vendor comes from libglvnd.
    (unsafe { (exports.set_last_vendor)(vendor) } != 0).then_some(function)
}

/// libglvnd knows few extension functions. For the rest, each vendor supplies a stub that finds the right vendor.
macro_rules! stubs {
    ($($name:ident($owner:ident $(, $argument:ident: $kind:ty)*) -> $result:ty $(= $failure:expr)?;)+) => {
        fn find_stub(name: &[u8]) -> Option<(*const c_void, &'static AtomicI32)> {
            $(if name == stringify!($name).as_bytes() {
                static INDEX: AtomicI32 = AtomicI32::new(-1);
                unsafe extern "C" fn stub(object: *mut c_void $(, $argument: $kind)*) -> $result {
                    type Function = unsafe extern "C" fn(*mut c_void $(, $kind)*) -> $result;
                    match vendor_function(Owner::$owner, object, INDEX.load(Ordering::Relaxed)) {
                        // SAFETY: a vendor's function of this name has this signature.
                        Some(found) => unsafe { std::mem::transmute::<*const c_void, Function>(found)(object $(, $argument)*) },
                        None => [$($failure,)? <$result>::FAILURE][0],
                    }
                }
                return Some((stub as *const c_void, &INDEX));
            })+
            None
        }
    };
}

stubs! {
    eglClientWaitSyncKHR(Display, sync: EGLSyncKHR, flags: EGLint, timeout: EGLTimeKHR) -> EGLint;
    eglCreateImageKHR(Display, context: EGLContext, target: EGLenum, buffer: EGLClientBuffer, list: *const EGLint)
        -> EGLImageKHR;
    eglCreateSyncKHR(Display, kind: EGLenum, list: *const EGLint) -> EGLSyncKHR;
    eglDestroyImageKHR(Display, image: EGLImageKHR) -> EGLBoolean;
    eglDestroySyncKHR(Display, sync: EGLSyncKHR) -> EGLBoolean;
    eglDupNativeFenceFDANDROID(Display, sync: EGLSyncKHR) -> EGLint = NO_NATIVE_FENCE_FD_ANDROID;
    eglExportDMABUFImageMESA(Display, image: EGLImageKHR, fds: *mut c_int, strides: *mut EGLint, offsets: *mut EGLint)
        -> EGLBoolean;
    eglExportDMABUFImageQueryMESA(Display, image: EGLImageKHR, fourcc: *mut c_int, planes: *mut c_int, modifiers: *mut u64)
        -> EGLBoolean;
    eglGetSyncAttribKHR(Display, sync: EGLSyncKHR, name: EGLint, value: *mut EGLint) -> EGLBoolean;
    eglQueryDeviceAttribEXT(Device, name: EGLint, value: *mut EGLAttrib) -> EGLBoolean;
    eglQueryDeviceStringEXT(Device, name: EGLint) -> *const c_char;
    eglQueryDmaBufFormatsEXT(Display, room: EGLint, formats: *mut EGLint, count: *mut EGLint) -> EGLBoolean;
    eglQueryDmaBufModifiersEXT(
        Display, format: EGLint, room: EGLint, modifiers: *mut u64, external_only: *mut EGLBoolean, count: *mut EGLint
    ) -> EGLBoolean;
    eglSetBlobCacheFuncsANDROID(Display, set: EGLSetBlobFuncANDROID, get: EGLGetBlobFuncANDROID) -> ();
    eglSetDamageRegionKHR(Display, surface: EGLSurface, rects: *mut EGLint, count: EGLint) -> EGLBoolean;
    eglSignalSyncKHR(Display, sync: EGLSyncKHR, mode: EGLenum) -> EGLBoolean;
    eglSwapBuffersWithDamageEXT(Display, surface: EGLSurface, rects: *mut EGLint, count: EGLint) -> EGLBoolean;
    eglSwapBuffersWithDamageKHR(Display, surface: EGLSurface, rects: *mut EGLint, count: EGLint) -> EGLBoolean;
    eglWaitSyncKHR(Display, sync: EGLSyncKHR, flags: EGLint) -> EGLint;
}
