//! The strings that describe the implementation.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};

use parking_lot::Mutex;

use crate::base::enums::gl_enum;
use crate::{Context, GlResult, gl_error, invalid_enum};

gl_enum! {
    pub enum StringName {
        Vendor = VENDOR,
        Renderer = RENDERER,
        Version = VERSION,
        ShadingLanguageVersion = SHADING_LANGUAGE_VERSION,
        Extensions = EXTENSIONS,
    }
}

/// Programs keep these strings after their context is gone, so each distinct one lasts as long as the process.
pub fn intern(text: &str) -> &'static CStr {
    static STRINGS: Mutex<BTreeSet<&CStr>> = Mutex::new(BTreeSet::new());

    let text = CString::new(text).unwrap_or_default();
    let mut strings = STRINGS.lock();
    strings.get(text.as_c_str()).copied().unwrap_or_else(|| {
        let kept = Box::leak(text.into_boxed_c_str());
        strings.insert(kept);
        kept
    })
}

impl Context {
    pub fn string(&self, name: StringName) -> &'static CStr {
        match name {
            StringName::Vendor => c"glesvk",
            StringName::Renderer => intern(&format!("glesvk on {}", self.device.adapter().name())),
            StringName::Version => {
                let (major, minor) = self.version.numbers();
                intern(&format!("OpenGL ES {major}.{minor} glesvk {}", env!("CARGO_PKG_VERSION")))
            }
            StringName::ShadingLanguageVersion => {
                intern(&format!("OpenGL ES GLSL ES {}", self.version.shading_language()))
            }
            // The last name is followed by a space too, because programs search for "name ".
            StringName::Extensions => {
                intern(&self.extensions.iter().flat_map(|extension| [extension.name(), " "]).collect::<String>())
            }
        }
    }

    pub fn indexed_string(&self, name: StringName, index: u32) -> GlResult<&'static CStr> {
        if name != StringName::Extensions {
            return Err(invalid_enum(name.to_raw(), "name"));
        }
        let extension = self.extensions.iter().nth(index as usize);
        Ok(extension.ok_or_else(|| gl_error!(InvalidValue, "index {index} is not below GL_NUM_EXTENSIONS"))?.c_name())
    }
}
