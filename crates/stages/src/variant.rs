//! What the back end can ask the compiler for.

use crate::Stage;

/// One stage of a program, made to suit a pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variant {
    /// The last stage before rasterisation, which alone transforms the position for the image.
    Projecting {
        stage: Stage,
        /// It also writes transform feedback, unless [`Self::Capture`] does that.
        capturing: bool,
        /// It writes the point size, which costs time and an output on some devices.
        points: bool,
    },
    /// Any other stage as it was translated, that of a compute program included.
    Plain(Stage),
    /// A geometry shader that turns lines into triangles. There is none if the varyings do not fit, or if the program
    /// has a geometry shader of its own.
    Lines {
        provoking_vertex_last: bool,
        /// How many vectors, the position among them, the stage can take in and give out for each vertex.
        max_vectors: u32,
    },
    Fragment {
        /// A bit for each colour to leave out, as an output and as an input attachment, which then reads as zero.
        /// Bits 8 and 9 are for the depth and stencil inputs.
        unused_outputs: u32,
        /// The input attachments have several samples. It makes no difference to a shader that reads none.
        multisampled: bool,
        /// Varyings are interpolated at each sample. GL's sample shading does that by itself, and Vulkan's need not.
        per_sample: bool,
    },
    /// The vertex shader as a compute shader that writes transform feedback, for devices that have no other way.
    Capture,
}

impl Variant {
    /// How many vertices [`Self::Lines`] makes of a line.
    pub const LINE_CORNERS: u32 = 4;

    pub const fn stage(self) -> Stage {
        match self {
            Self::Projecting { stage, .. } | Self::Plain(stage) => stage,
            Self::Lines { .. } => Stage::Geometry,
            Self::Fragment { .. } => Stage::Fragment,
            Self::Capture => Stage::Compute,
        }
    }
}
