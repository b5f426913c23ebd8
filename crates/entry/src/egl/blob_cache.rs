//! `EGL_ANDROID_blob_cache`.

use std::ffi::c_void;
use std::sync::Arc;

use glesvk_egl::{Backing, egl_error};
use glesvk_khronos::egl::*;

use super::on_display;

/// The program's own cache, whose functions any thread may call until the display is terminated.
struct BlobCache {
    set: unsafe extern "C" fn(*const c_void, EGLsizeiANDROID, *const c_void, EGLsizeiANDROID),
    get: unsafe extern "C" fn(*const c_void, EGLsizeiANDROID, *mut c_void, EGLsizeiANDROID) -> EGLsizeiANDROID,
}

impl Backing for BlobCache {
    fn load(&self, key: &[u8]) -> Option<Vec<u8>> {
        let get = |value: &mut [u8]| {
            // SAFETY: both buffers are as long as we say.
            let size =
                unsafe { (self.get)(key.as_ptr().cast(), key.len() as _, value.as_mut_ptr().cast(), value.len() as _) };
            usize::try_from(size).ok().filter(|&size| size > 0)
        };
        let size = get(&mut [])?;
        let mut value = Vec::new();
        value.try_reserve_exact(size).ok()?;
        value.resize(size, 0);
        // The entry may have been replaced between the two calls.
        (get(&mut value)? == size).then_some(value)
    }

    fn save(&self, key: &[u8], value: &[u8]) {
        // SAFETY: both buffers are as long as we say.
        unsafe { (self.set)(key.as_ptr().cast(), key.len() as _, value.as_ptr().cast(), value.len() as _) };
    }
}

pub unsafe fn set_blob_cache_funcs_android(dpy: EGLDisplay, set: EGLSetBlobFuncANDROID, get: EGLGetBlobFuncANDROID) {
    on_display(c"eglSetBlobCacheFuncsANDROID", dpy, dpy, |display| {
        let (set, get) = set.zip(get).ok_or_else(|| egl_error!(BAD_PARAMETER, "a function is null"))?;
        display.set_blob_cache(Arc::new(BlobCache { set, get }))
    });
}
