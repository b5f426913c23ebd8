//! What `eglQueryString` returns.

use std::ffi::{CStr, CString};
use std::sync::LazyLock;

use glesvk_khronos::egl::{self, Extension};

use crate::attribute::describe;
use crate::{Display, EglResult, Handle, egl_error};

pub const VERSION: (i32, i32) = (1, 5);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Client,
    Platform,
    Device,
    Display,
}

/// `None` for an extension of another operating system.
fn kind(extension: Extension) -> Option<Kind> {
    use Extension::*;
    let android = cfg!(target_os = "android");
    match extension {
        ExtClientExtensions | ExtPlatformBase | KhrClientGetAllProcAddresses | KhrDebug => Some(Kind::Client),
        ExtDeviceBase | ExtDeviceEnumeration | ExtDeviceQuery => Some(Kind::Client),
        ExtPlatformDevice | MesaPlatformSurfaceless => Some(Kind::Platform),
        ExtPlatformWayland | KhrPlatformWayland => (!android).then_some(Kind::Platform),
        ExtPlatformX11 | KhrPlatformX11 | ExtPlatformXcb => (!android).then_some(Kind::Platform),
        KhrPlatformAndroid => android.then_some(Kind::Platform),
        ExtDeviceQueryName => Some(Kind::Device),
        _ => Some(Kind::Display),
    }
}

fn list(kinds: &[Kind]) -> CString {
    let wanted = Extension::ALL.iter().filter(|&&extension| kind(extension).is_some_and(|kind| kinds.contains(&kind)));
    CString::new(wanted.map(|extension| extension.name()).collect::<Vec<_>>().join(" ")).unwrap_or_default()
}

static CLIENT_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| list(&[Kind::Client, Kind::Platform]));
static DISPLAY_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| list(&[Kind::Display]));
pub(crate) static DEVICE_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| list(&[Kind::Device]));

/// libglvnd asks for these apart from the other client extensions.
pub static PLATFORM_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| list(&[Kind::Platform]));

pub fn query(display: Handle, name: i32) -> EglResult<&'static CStr> {
    if display != Handle::NONE || !matches!(name, egl::EXTENSIONS | egl::VERSION) {
        Display::initialized(display)?;
    }
    match name {
        egl::CLIENT_APIS => Ok(c"OpenGL_ES"),
        egl::VENDOR => Ok(c"glesvk"),
        egl::VERSION => Ok(c"1.5 glesvk"),
        egl::EXTENSIONS if display == Handle::NONE => Ok(&CLIENT_EXTENSIONS),
        egl::EXTENSIONS => Ok(&DISPLAY_EXTENSIONS),
        _ => Err(egl_error!(BAD_PARAMETER, "{} is not the name of a string", describe(name))),
    }
}
