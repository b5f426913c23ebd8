//! A linked program: the trees, and where each of their variables meets the outside.

use std::sync::Arc;

use crate::{Handle, Interpolation, PerStage, Precision, Reflection, ScalarKind, Shader, Variable};

/// The result of [`link`](crate::link()) or [`join`](crate::join).
#[derive(Clone, Debug)]
pub struct Program {
    pub stages: PerStage<LinkedShader>,
    /// What each stage before the fragment shader hands to the next, in the order that [`VaryingSlot`] counts in.
    pub varyings: PerStage<Vec<VaryingLocation>>,
    /// In the order of [`Reflection::captures`].
    pub captures: Vec<Capture>,
    pub reflection: Reflection,
}

/// A shader within a program.
#[derive(Clone, Debug)]
pub struct LinkedShader {
    pub shader: Arc<Shader>,
    pub(crate) placements: Vec<Placement>,
}

impl LinkedShader {
    pub fn placement(&self, variable: Handle<Variable>) -> &Placement {
        &self.placements[variable.index()]
    }
}

/// How a variable is connected.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Placement {
    /// Not at all, or by being built in. An active `Input` or `Output` without a place acts as a plain global.
    #[default]
    None,
    /// A matrix takes one location per column. In 1.00 several attributes may share a location.
    Attribute { location: u32 },
    /// One slot per scalar of one vertex, in the order of [`Shader::constant`]. An output has slots even if it is not
    /// active. The members of `gl_PerVertex` are varyings too, except in the last stage before rasterisation; an array
    /// of distances then has as many slots as the longer side needs.
    Varying(Vec<VaryingSlot>),
    /// The scalars are `offset` bytes into the default block, laid out by [`Shader::layout`]. The samplers take
    /// consecutive slots from `first_sampler`, by element and then by field.
    Uniform { offset: u32, first_sampler: u32 },
    /// An index into [`Reflection::images`]; the elements of an array follow it. Atomic counters need no placement.
    Image { first: u32 },
    /// An index into [`Reflection::blocks`] or [`Reflection::storage_blocks`], likewise.
    Block { first: u32 },
    /// A fragment output, `gl_FragColor` and `gl_FragData` included. An array's elements take `count` locations;
    /// any other type is written to each of them.
    Output { location: u32, count: u32, index: u8 },
}

/// The place of one scalar between the stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VaryingSlot {
    pub location: u8,
    pub component: u8,
}

/// One vector between the stages. Each vector or column has its own unless the program needs them packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VaryingLocation {
    /// Those of a patch are numbered after those of a vertex if there is room, and otherwise from 0 again.
    pub number: u8,
    pub patch: bool,
    /// Scalars of another kind, which only packed flat locations have, are stored by their bits.
    pub kind: ScalarKind,
    /// From 1 to 4, all in use.
    pub components: u8,
    pub interpolation: Interpolation,
    /// The highest that the writing stage declares for what is in it.
    pub written_precision: Precision,
    /// Likewise for the reading stage.
    pub read_precision: Precision,
    pub invariant: bool,
}

/// A run of scalars that transform feedback records, one 32-bit word each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capture {
    pub source: CaptureSource,
    /// Counted in the order of [`Shader::constant`].
    pub first_scalar: u32,
    pub scalars: u32,
    pub buffer: u32,
    /// In words from the start of the vertex; [`Reflection::capture_strides`] has the distance between vertices.
    pub offset: u32,
}

/// The output that a [`Capture`] reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaptureSource {
    /// As the shader wrote it. The shader need not mention it.
    Position,
    /// The shader need not mention it.
    PointSize,
    /// It need not be active, nor have a [`Placement`].
    Variable(Handle<Variable>),
}
