//! What the libraries, and the tools that package them, must agree on.

use std::ffi::c_void;
use std::path::Path;

/// The sonames of the libraries. The others forward to `gles`.
pub struct Sonames {
    pub egl: &'static str,
    pub gles: &'static str,
    pub gles1: &'static str,
}

impl Sonames {
    pub const LINUX: Self = Self { egl: "libEGL.so.1", gles: "libGLESv2.so.2", gles1: "libGLESv1_CM.so.1" };
    /// An APK takes only `lib*.so`, and the plain names belong to the system's libraries, which every app has loaded.
    pub const ANDROID: Self =
        Self { egl: "libEGL_glesvk.so", gles: "libGLESv2_glesvk.so", gles1: "libGLESv1_CM_glesvk.so" };
    pub const TARGET: Self = if cfg!(target_os = "android") { Self::ANDROID } else { Self::LINUX };
    /// Android loads a driver in ANGLE's place only by these names.
    pub const ANGLE: Self = Self { egl: "libEGL_angle.so", gles: "libGLESv2_angle.so", gles1: "libGLESv1_CM_angle.so" };

    /// The name of the libGLESv2 that goes with one of the other libraries.
    pub fn gles_beside(&self, library: &Path) -> &'static str {
        let is_angle = [Self::ANGLE.egl, Self::ANGLE.gles1].iter().any(|name| library.ends_with(name));
        if is_angle { Self::ANGLE.gles } else { self.gles }
    }
}

/// The libglvnd vendor library is libGLESv2 under this soname, of the same length. Under its own, it would answer a
/// program's `dlopen("libGLESv2.so.2")` in place of libglvnd's dispatcher even when another vendor has the context.
pub const VENDOR_SONAME: &str = "libglesvk.so.0";
const _: () = assert!(VENDOR_SONAME.len() == Sonames::LINUX.gles.len());

/// Turns the bytes of libGLESv2 into those of the vendor library. `None` if they hold no soname.
pub fn vendor_library(mut gles: Vec<u8>) -> Option<Vec<u8>> {
    let soname = format!("{}\0", Sonames::LINUX.gles);
    let start = gles.windows(soname.len()).position(|window| window == soname.as_bytes())?;
    gles[start..][..VENDOR_SONAME.len()].copy_from_slice(VENDOR_SONAME.as_bytes());
    Some(gles)
}

/// Passed to `__egl_Main` in place of a libglvnd version, this asks for a [`Lookup`] to be stored in the last argument.
///
/// It is how libEGL and libGLESv1_CM find their functions in libGLESv2. Overlays hook `dlsym` to answer for every EGL name with their
/// wrapper, which calls libEGL, so looking the functions up by name would recurse for ever.
pub const HANDSHAKE: u32 = u32::from_be_bytes(*b"glvk");

/// Gives the address of the function whose name is these bytes, or null.
pub type Lookup = unsafe extern "C" fn(name: *const u8, len: usize) -> *const c_void;
