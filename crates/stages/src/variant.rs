//! What the back end can ask the compiler for.

use crate::Stage;

/// One stage of a program, made to suit a pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variant {
    Vertex {
        /// It also writes transform feedback, unless [`Self::Capture`] does that.
        capturing: bool,
        /// It writes the point size, which costs time and an output on some devices.
        points: bool,
    },
    /// A geometry shader that turns lines into triangles. There is none if the varyings do not fit.
    Lines {
        provoking_vertex_last: bool,
        /// How many vectors, the position among them, the stage can take in and give out for each vertex.
        max_vectors: u32,
    },
    Fragment {
        /// A bit for each colour output to leave out.
        unused_outputs: u32,
    },
    /// The vertex shader as a compute shader that writes transform feedback, for devices that have no other way.
    Capture,
}

impl Variant {
    /// How many vertices [`Self::Lines`] makes of a line.
    pub const LINE_CORNERS: u32 = 4;

    pub const fn stage(self) -> Stage {
        match self {
            Self::Vertex { .. } => Stage::Vertex,
            Self::Lines { .. } => Stage::Geometry,
            Self::Fragment { .. } => Stage::Fragment,
            Self::Capture => Stage::Compute,
        }
    }
}
