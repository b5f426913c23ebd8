//! The dialect that one shader is written in, and what that makes available.

use crate::{Extensions, Stage, Version};

const EXTENSION_NAMES: [(Extensions, &str); 8] = [
    (Extensions::OES_STANDARD_DERIVATIVES, "GL_OES_standard_derivatives"),
    (Extensions::OES_TEXTURE_3D, "GL_OES_texture_3D"),
    (Extensions::EXT_FRAG_DEPTH, "GL_EXT_frag_depth"),
    (Extensions::EXT_SHADER_TEXTURE_LOD, "GL_EXT_shader_texture_lod"),
    (Extensions::EXT_SHADOW_SAMPLERS, "GL_EXT_shadow_samplers"),
    (Extensions::EXT_DRAW_BUFFERS, "GL_EXT_draw_buffers"),
    (Extensions::OES_EGL_IMAGE_EXTERNAL, "GL_OES_EGL_image_external"),
    (Extensions::OES_EGL_IMAGE_EXTERNAL_ESSL3, "GL_OES_EGL_image_external_essl3"),
];

impl Extensions {
    /// Either extension declares `samplerExternalOES`.
    pub(crate) const EXTERNAL: Self = Self::OES_EGL_IMAGE_EXTERNAL.union(Self::OES_EGL_IMAGE_EXTERNAL_ESSL3);

    pub(crate) fn named(name: &str) -> Option<Self> {
        EXTENSION_NAMES.iter().find(|(_, known)| *known == name).map(|&(extension, _)| extension)
    }

    /// The name of the first extension in the set.
    pub(crate) fn gl_name(self) -> &'static str {
        EXTENSION_NAMES.iter().find(|(extension, _)| self.contains(*extension)).map_or("", |(_, name)| name)
    }

    /// The extensions that add something to a version.
    pub(crate) fn written_for(version: Version) -> Self {
        match version {
            Version::Es100 => Self::all().difference(Self::OES_EGL_IMAGE_EXTERNAL_ESSL3),
            Version::Es300 => Self::EXTERNAL,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Language {
    pub stage: Stage,
    pub version: Version,
    pub extensions: Extensions,
    /// Those of `extensions` whose use is to be warned of.
    pub warned: Extensions,
    pub multisample_samplers: bool,
    /// `#pragma STDGL invariant(all)`
    pub all_invariant: bool,
}

/// Which shaders have a built-in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Availability {
    /// The extension that 1.00 needs, which may be none; `None` if 1.00 never has it.
    es100: Option<Extensions>,
    es300: bool,
    stage: Option<Stage>,
}

impl Availability {
    pub const ALWAYS: Self = Self { es100: Some(Extensions::empty()), es300: true, stage: None };
    pub const ES100: Self = Self { es300: false, ..Self::ALWAYS };
    pub const ES300: Self = Self { es100: None, ..Self::ALWAYS };

    /// In 1.00 too, given the extension.
    pub const fn with(self, extension: Extensions) -> Self {
        Self { es100: Some(extension), ..self }
    }

    pub fn is_core_in_es100(self) -> bool {
        self.es100 == Some(Extensions::empty())
    }

    pub const fn only(self, stage: Stage) -> Self {
        Self { stage: Some(stage), ..self }
    }
}

impl Language {
    pub fn is_es300(&self) -> bool {
        self.version == Version::Es300
    }

    pub fn has(&self, availability: Availability) -> bool {
        self.obstacle(availability).is_none()
    }

    /// Why this shader lacks a built-in, worded to follow its name.
    pub fn obstacle(&self, availability: Availability) -> Option<String> {
        match (self.version, availability.es100, availability.stage) {
            (_, _, Some(stage)) if stage != self.stage => Some(format!("is only available in {stage} shaders")),
            (Version::Es300, ..) if !availability.es300 => Some("does not exist in GLSL ES 3.00".to_owned()),
            (Version::Es100, None, _) => Some("needs '#version 300 es'".to_owned()),
            (Version::Es100, Some(extension), _) if !self.extensions.contains(extension) => {
                Some(format!("needs '#extension {} : enable'", extension.gl_name()))
            }
            _ => None,
        }
    }

    /// The extension behind a built-in, if the shader asked to be warned of it.
    pub fn warned_extension(&self, availability: Availability) -> Option<Extensions> {
        availability.es100.filter(|&extension| !self.is_es300() && self.warned.intersects(extension))
    }
}
