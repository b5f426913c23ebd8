//! The state of the fixed functions, each part with the commands that set it.

pub mod arrays;
pub mod capability;
pub mod environment;
pub mod fog;
pub mod fragment;
pub mod lighting;
pub mod points;
pub mod transform;

use glesvk_gles::support::limits::Limits;
use glesvk_gles::{GlResult, invalid_enum};

use crate::matrix::Vector;

pub const MAX_TEXTURE_UNITS: usize = 4;
pub const MAX_LIGHTS: usize = 8;
pub const MAX_CLIP_PLANES: usize = 6;
pub const MAX_PALETTE_MATRICES: usize = 32;
/// How many of the palette's matrices one vertex can blend.
pub const MAX_VERTEX_UNITS: usize = 4;

bitflags::bitflags! {
    /// What the next draw must look at again: which program to use, or some of its uniforms.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Stale: u32 {
        const PROGRAM = 1 << 0;
        const MODELVIEW = 1 << 1;
        const PROJECTION = 1 << 2;
        const TEXTURE_MATRICES = 1 << 3;
        const PALETTE = 1 << 4;
        const MATERIAL = 1 << 5;
        const LIGHTS = 1 << 6;
        const CLIP_PLANES = 1 << 7;
        const POINTS = 1 << 8;
        const FOG = 1 << 9;
        const CONSTANT_COLORS = 1 << 10;
        const ALPHA_REFERENCE = 1 << 11;
        /// What depends on the core's state or on the draw's arguments.
        const EACH_DRAW = 1 << 12;
    }
}

impl Stale {
    /// Stores `value` and sets `bits`, unless that changes nothing.
    #[inline]
    pub fn store<T: PartialEq>(&mut self, bits: Self, field: &mut T, value: T) {
        if *field != value {
            *field = value;
            *self |= bits;
        }
    }
}

pub struct State {
    pub stale: Stale,
    pub enabled: capability::Enabled,
    pub matrices: transform::Matrices,
    /// In eye coordinates.
    pub clip_planes: [Vector; MAX_CLIP_PLANES],
    pub lighting: lighting::Lighting,
    pub points: points::Points,
    pub fog: fog::Fog,
    pub fragment: fragment::Fragment,
    pub units: [environment::Unit; MAX_TEXTURE_UNITS],
    pub active_unit: usize,
    pub client_unit: usize,
    /// The current colour, which the core has too.
    pub color: Vector,
}

impl State {
    pub fn new(limits: &Limits) -> Self {
        Self {
            stale: Stale::all(),
            enabled: capability::Enabled::INITIAL,
            matrices: transform::Matrices::default(),
            clip_planes: Default::default(),
            lighting: lighting::Lighting::default(),
            points: points::Points::new(limits.point_size_range[1]),
            fog: fog::Fog::INITIAL,
            fragment: fragment::Fragment::INITIAL,
            units: [environment::Unit::INITIAL; MAX_TEXTURE_UNITS],
            active_unit: 0,
            client_unit: 0,
            color: [1.0; 4],
        }
    }
}

/// The place of an enumerant such as `GL_LIGHT3` in its series.
#[inline]
pub fn index_from(first: u32, count: usize, raw: u32, argument: &str) -> GlResult<usize> {
    let index = raw.wrapping_sub(first) as usize;
    if index < count { Ok(index) } else { Err(invalid_enum(raw, argument)) }
}
