//! The dialect that one shader is written in, and what that makes available.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::feature::{Availability, Core};
use crate::{Extensions, Stage};

/// A version of the language. Later ones are greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Version {
    Es100,
    Es300,
}

impl Version {
    pub(crate) const ALL: [Self; 2] = [Self::Es100, Self::Es300];

    /// The value of `__VERSION__`.
    pub(crate) fn number(self) -> u16 {
        match self {
            Self::Es100 => 100,
            Self::Es300 => 300,
        }
    }

    /// What follows `#version`.
    pub(crate) fn directive(self) -> &'static str {
        match self {
            Self::Es100 => "100",
            Self::Es300 => "300 es",
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.number() / 100, self.number() % 100)
    }
}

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

impl Language {
    pub fn has(&self, availability: Availability) -> bool {
        let is_enabled = self.extensions.intersects(availability.extensions);
        availability.stage.is_none_or(|stage| stage == self.stage)
            && (availability.is_core_in(self.version) || is_enabled)
    }

    /// Why this shader lacks something, worded to follow its name.
    #[cold]
    pub fn obstacle(&self, availability: Availability) -> String {
        let offered = availability.extensions & Extensions::written_for(self.version);
        match (availability.stage, availability.core) {
            (Some(stage), _) if stage != self.stage => format!("is only available in {stage} shaders"),
            _ if !offered.is_empty() => format!("needs '#extension {} : enable'", offered.gl_name()),
            (_, Core::Since(version)) => format!("needs '#version {}'", version.directive()),
            _ => format!("does not exist in GLSL ES {}", self.version),
        }
    }

    /// The extension that something comes from, if the shader asked to be warned of it.
    pub fn warned_extension(&self, availability: Availability) -> Option<Extensions> {
        let warned = self.warned & availability.extensions;
        (!warned.is_empty() && !availability.is_core_in(self.version)).then_some(warned)
    }
}
