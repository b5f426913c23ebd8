//! Shader stages, as the compiler and the back end both name them. Neither of those knows the other.

#![forbid(unsafe_code)]

mod capture;
mod mask;
mod mixed;
mod table;
mod variant;

use std::fmt;

pub use capture::ComputeCapture;
pub use mask::Stages;
pub use mixed::MixedSet;
pub use table::PerStage;
pub use variant::Variant;

/// A programmable stage, in the order of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Vertex,
    TessControl,
    TessEvaluation,
    Geometry,
    Fragment,
    Compute,
}

impl Stage {
    pub const COUNT: usize = 6;
    pub const ALL: [Self; Self::COUNT] =
        [Self::Vertex, Self::TessControl, Self::TessEvaluation, Self::Geometry, Self::Fragment, Self::Compute];

    /// One word.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::TessControl => "tess_control",
            Self::TessEvaluation => "tess_evaluation",
            Self::Geometry => "geometry",
            Self::Fragment => "fragment",
            Self::Compute => "compute",
        }
    }

    /// How the name of a shader's file ends, by the convention of Khronos's tools.
    pub const fn file_extension(self) -> &'static str {
        match self {
            Self::Vertex => "vert",
            Self::TessControl => "tesc",
            Self::TessEvaluation => "tese",
            Self::Geometry => "geom",
            Self::Fragment => "frag",
            Self::Compute => "comp",
        }
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TessControl => "tessellation control",
            Self::TessEvaluation => "tessellation evaluation",
            _ => self.name(),
        })
    }
}
