//! What `layout(...) in;` and `layout(...) out;` say about a stage as a whole.

use serde::{Deserialize, Serialize};

/// What one shader declares. In a shader that links, nothing is missing that its stage needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StageLayout {
    pub workgroup_size: Option<[u32; 3]>,
    pub early_fragment_tests: bool,
    pub blend_equations: BlendEquations,
    pub view_count: Option<u32>,
    pub patch_vertices: Option<u32>,
    pub(crate) input: Option<InputPrimitive>,
    pub(crate) output: Option<OutputPrimitive>,
    pub(crate) max_vertices: Option<u32>,
    pub(crate) invocations: Option<u32>,
    pub(crate) mode: Option<TessellationMode>,
    pub(crate) spacing: Option<TessellationSpacing>,
    pub(crate) clockwise: Option<bool>,
    pub(crate) point_mode: bool,
}

impl StageLayout {
    pub fn geometry(&self) -> Option<GeometryLayout> {
        let invocations = self.invocations.unwrap_or(1);
        Some(GeometryLayout { input: self.input?, output: self.output?, max_vertices: self.max_vertices?, invocations })
    }

    pub fn tessellation(&self) -> Option<TessellationLayout> {
        Some(TessellationLayout {
            mode: self.mode?,
            spacing: self.spacing.unwrap_or_default(),
            clockwise: self.clockwise.unwrap_or(false),
            point_mode: self.point_mode,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct GeometryLayout {
    pub input: InputPrimitive,
    pub output: OutputPrimitive,
    pub max_vertices: u32,
    pub invocations: u32,
}

/// What a geometry shader takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

impl InputPrimitive {
    pub const fn vertices(self) -> u32 {
        match self {
            Self::Points => 1,
            Self::Lines => 2,
            Self::Triangles => 3,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
        }
    }
}

/// What a geometry shader makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum OutputPrimitive {
    Points,
    LineStrip,
    TriangleStrip,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct TessellationLayout {
    pub mode: TessellationMode,
    pub spacing: TessellationSpacing,
    pub clockwise: bool,
    pub point_mode: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TessellationMode {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TessellationSpacing {
    #[default]
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// A set of advanced blend equations. Bit n is the one that the push constant numbers n + 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct BlendEquations(u16);

bitflags::bitflags! {
    impl BlendEquations: u16 {
        const MULTIPLY = 1 << 0;
        const SCREEN = 1 << 1;
        const OVERLAY = 1 << 2;
        const DARKEN = 1 << 3;
        const LIGHTEN = 1 << 4;
        const COLORDODGE = 1 << 5;
        const COLORBURN = 1 << 6;
        const HARDLIGHT = 1 << 7;
        const SOFTLIGHT = 1 << 8;
        const DIFFERENCE = 1 << 9;
        const EXCLUSION = 1 << 10;
        const HSL_HUE = 1 << 11;
        const HSL_SATURATION = 1 << 12;
        const HSL_COLOR = 1 << 13;
        const HSL_LUMINOSITY = 1 << 14;
    }
}
