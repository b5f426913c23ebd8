//! What `eglQueryString` returns.

use std::ffi::{CStr, CString};

use glesvk_khronos::egl::{self, Extension};
use parking_lot::Mutex;

use crate::attribute::describe;
use crate::extensions::{Kind, of_kinds};
use crate::{Display, EglResult, Handle, egl_error};

pub const VERSION: (i32, i32) = (1, 5);

/// The names with spaces between. A program may keep the string for ever, so each distinct one is kept too.
pub(crate) fn list(extensions: impl Iterator<Item = Extension>) -> &'static CStr {
    lasting(&extensions.map(Extension::name).collect::<Vec<_>>().join(" "))
}

pub(crate) fn lasting(text: &str) -> &'static CStr {
    static KEPT: Mutex<Vec<&'static CStr>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock();
    kept.iter().copied().find(|known| known.to_bytes() == text.as_bytes()).unwrap_or_else(|| {
        let new = Box::leak(CString::new(text).unwrap_or_default().into_boxed_c_str());
        kept.push(new);
        new
    })
}

/// libglvnd asks for these apart from the other client extensions.
pub fn platform_extensions() -> &'static CStr {
    list(of_kinds(&[Kind::Platform]))
}

pub fn query(display: Handle, name: i32) -> EglResult<&'static CStr> {
    if display != Handle::NONE || !matches!(name, egl::EXTENSIONS | egl::VERSION) {
        Display::initialized(display)?;
    }
    match name {
        egl::CLIENT_APIS => Ok(c"OpenGL_ES"),
        egl::VENDOR => Ok(c"glesvk"),
        egl::VERSION => Ok(c"1.5 glesvk"),
        egl::EXTENSIONS if display == Handle::NONE => Ok(list(of_kinds(&[Kind::Client, Kind::Platform]))),
        egl::EXTENSIONS => Ok(list(Display::initialized(display)?.extensions.iter().copied())),
        _ => Err(egl_error!(BAD_PARAMETER, "{} is not the name of a string", describe(name))),
    }
}
