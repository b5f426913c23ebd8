//! The state that decides a program. What has no effect is left at its default, so that programs are shared.

use glesvk_gles::base::compare::CompareFunc;
use glesvk_stages::Stage;

use crate::state::environment::Combiner;
use crate::state::fog::FogMode;
use crate::state::fragment::Operation;
use crate::state::lighting::LightKind;
use crate::state::{MAX_CLIP_PLANES, MAX_LIGHTS, MAX_TEXTURE_UNITS};
use crate::textures::Target;

bitflags::bitflags! {
    /// Packs hold these names, and those of [`Coordinates`] and [`LightKind`].
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Features: u16 {
        /// Of `glDrawTex`, which has no vertices.
        const RECTANGLE = 1 << 0;
        const LIGHTING = 1 << 1;
        const COLOR_MATERIAL = 1 << 2;
        const NORMALIZE = 1 << 3;
        const TWO_SIDED = 1 << 4;
        const FLAT = 1 << 5;
        const FOG = 1 << 6;
        const POINTS = 1 << 7;
        const POINT_SIZE_ARRAY = 1 << 8;
        const ATTENUATED_POINTS = 1 << 9;
        /// Their size is rounded to whole pixels.
        const ALIASED_POINTS = 1 << 10;
        const SMOOTH_POINTS = 1 << 11;
        /// Multisampled points fade instead of shrinking below a threshold.
        const FADED_POINTS = 1 << 12;
        /// Multisampled points are discs.
        const ROUND_POINTS = 1 << 13;
        const SMOOTH_LINES = 1 << 14;
        /// For a device that cannot do it itself.
        const ALPHA_TO_ONE = 1 << 15;
    }

    /// Where a unit's coordinates come from, if not straight from the vertices.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Coordinates: u8 {
        const NORMAL_MAP = 1 << 0;
        const REFLECTION_MAP = 1 << 1;
        const MATRIX = 1 << 2;
        const SPRITE = 1 << 3;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UnitKey {
    pub target: Target,
    pub coordinates: Coordinates,
    /// Of colour and of alpha. Without them the unit passes on the colour that it gets.
    pub combiners: Option<[Combiner; 2]>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Key {
    pub features: Features,
    /// How many of the palette's matrices a vertex blends. Zero stands for the modelview matrix.
    pub blended_matrices: u8,
    /// A bit for each.
    pub clip_planes: u8,
    pub lights: [LightKind; MAX_LIGHTS],
    pub units: [Option<UnitKey>; MAX_TEXTURE_UNITS],
    pub fog: Option<FogMode>,
    pub alpha_test: Option<CompareFunc>,
    /// For a device that cannot do it itself.
    pub logic_op: Option<Operation>,
}

impl Key {
    /// Whether it has any of them.
    pub fn has(&self, features: Features) -> bool {
        self.features.intersects(features)
    }

    pub fn units(&self) -> impl Iterator<Item = (usize, UnitKey)> {
        self.units.into_iter().enumerate().filter_map(|(index, unit)| Some((index, unit?)))
    }

    pub fn lights(&self) -> impl Iterator<Item = (usize, LightKind)> {
        self.lights.into_iter().enumerate().filter(|(_, kind)| !kind.is_empty())
    }

    pub fn clip_planes(&self) -> impl Iterator<Item = usize> {
        (0..MAX_CLIP_PLANES).filter(|plane| self.clip_planes >> plane & 1 != 0)
    }

    pub fn reads_normals(&self) -> bool {
        let generated = Coordinates::NORMAL_MAP | Coordinates::REFLECTION_MAP;
        self.has(Features::LIGHTING) || self.units().any(|(_, unit)| unit.coordinates.intersects(generated))
    }

    /// Whether anything depends on where a vertex is in eye coordinates.
    pub fn reads_eye_position(&self) -> bool {
        self.has(Features::FOG | Features::ATTENUATED_POINTS)
            || self.clip_planes != 0
            || self.lights.iter().any(|kind| kind.contains(LightKind::POSITIONAL))
            || self.units().any(|(_, unit)| unit.coordinates.contains(Coordinates::REFLECTION_MAP))
    }

    /// The part that one stage depends on. Programs that agree in it share that shader.
    pub(super) fn for_stage(mut self, stage: Stage) -> Self {
        if stage == Stage::Vertex {
            self.features -= Features::ROUND_POINTS | Features::ALPHA_TO_ONE;
            self.units.iter_mut().flatten().for_each(|unit| unit.combiners = None);
            return Self { fog: None, alpha_test: None, logic_op: None, ..self };
        }
        self.features -= Features::RECTANGLE | Features::LIGHTING | Features::COLOR_MATERIAL | Features::NORMALIZE;
        self.features -=
            Features::POINTS | Features::POINT_SIZE_ARRAY | Features::ATTENUATED_POINTS | Features::ALIASED_POINTS;
        self.units.iter_mut().flatten().for_each(|unit| unit.coordinates &= Coordinates::SPRITE);
        Self { blended_matrices: 0, lights: Default::default(), ..self }
    }
}
