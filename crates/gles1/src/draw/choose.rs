//! Works out the key of the program that the state calls for.

use arrayvec::ArrayVec;
use glesvk_formats::BaseFormat;
use glesvk_gles::GlResult;
use glesvk_gles::base::compare::CompareFunc;
use glesvk_gles::commands::es1::LogicOp;
use glesvk_gles::objects::texture::TextureTarget;
use glesvk_gles::objects::vertex_array::AttributeParameter;
use glesvk_khronos::gl;

use super::Shape;
use crate::shader::{Coordinates, Features, Key, UnitKey};
use crate::state::arrays::Array;
use crate::state::capability::Capability;
use crate::state::environment::{Combiner, Generation};
use crate::state::lighting::{NO_ATTENUATION, ShadeModel};
use crate::state::{MAX_TEXTURE_UNITS, Stale};
use crate::{Context, Matrix};

/// What a program was chosen for, of the things that change without a command of this crate.
#[derive(Default)]
pub struct Circumstances {
    /// `None` if the choice depended on the framebuffer, and must be made again for each draw.
    shape: Option<Shape>,
    /// Each enabled unit with its target, and the channels that its texture had.
    textures: ArrayVec<(usize, TextureTarget, Option<BaseFormat>), MAX_TEXTURE_UNITS>,
}

impl Circumstances {
    #[inline]
    pub(super) fn still_holds(&self, shape: Shape, core: &glesvk_gles::Context) -> bool {
        let is_unchanged = |&(unit, target, channels)| core.texture_channels(unit, target) == channels;
        self.shape == Some(shape) && self.textures.iter().all(is_unchanged)
    }
}

impl Context {
    #[inline(never)]
    pub(super) fn choose_program(&mut self, shape: Shape) -> GlResult {
        self.state.stale |= Stale::PROGRAM;
        self.programs.chosen_for.shape = Some(shape);
        let mut key = Key::default();
        self.add_texturing(&mut key, shape);
        if shape == Shape::Rectangle {
            key.features |= Features::RECTANGLE;
        } else {
            self.add_vertex_processing(&mut key, shape);
        }
        match shape {
            Shape::Points => key.features |= self.point_features()?,
            Shape::Lines => key.features |= self.line_features()?,
            Shape::Triangles | Shape::Rectangle => {}
        }
        self.add_fragment_operations(&mut key)?;
        self.use_program(&key)?;
        self.state.stale -= Stale::PROGRAM;
        Ok(())
    }

    fn add_texturing(&mut self, key: &mut Key, shape: Shape) {
        let (state, textures) = (&self.state, &mut self.programs.chosen_for.textures);
        let draws_sprites = shape == Shape::Points && state.enabled.has(Capability::PointSprite);
        textures.clear();
        for (index, unit) in state.units.iter().enumerate() {
            let Some(target) = unit.target() else { continue };
            let channels = self.core.texture_channels(index, target.into());
            textures.push((index, target.into(), channels));
            // A unit whose texture is incomplete is as good as disabled.
            let Some(channels) = channels else { continue };
            let mut coordinates = match unit.generation {
                _ if !unit.generates_coordinates => Coordinates::empty(),
                Generation::NormalMap => Coordinates::NORMAL_MAP,
                Generation::ReflectionMap => Coordinates::REFLECTION_MAP,
            };
            coordinates.set(Coordinates::MATRIX, state.matrices.texture(index).top != Matrix::IDENTITY);
            if shape == Shape::Rectangle {
                coordinates = Coordinates::empty();
            } else if draws_sprites && unit.replaces_sprite_coordinates {
                coordinates = Coordinates::SPRITE;
            }
            key.units[index] = Some(UnitKey { target, coordinates, combiners: Some(unit.as_combiners(channels)) });
        }
        // A unit that reads another's texture does nothing while that one is disabled.
        let is_on = key.units.map(|unit| unit.is_some());
        let can_read = |combiner: &Combiner| {
            combiner.arguments.iter().all(|(source, _)| source.named_unit().is_none_or(|named| is_on[named]))
        };
        for unit in key.units.iter_mut().flatten() {
            unit.combiners.take_if(|combiners| !combiners.iter().all(can_read));
        }
    }

    fn add_vertex_processing(&self, key: &mut Key, shape: Shape) {
        let (enabled, lighting) = (self.state.enabled, &self.state.lighting);
        if enabled.has(Capability::Lighting) {
            key.features |= Features::LIGHTING;
            key.features.set(Features::COLOR_MATERIAL, enabled.has(Capability::ColorMaterial));
            key.features.set(Features::TWO_SIDED, lighting.is_two_sided && shape == Shape::Triangles);
            for (index, light) in lighting.lights.iter().enumerate().filter(|&(index, _)| enabled.has_light(index)) {
                key.lights[index] = light.kind();
            }
        }
        if enabled.has(Capability::MatrixPalette) {
            key.blended_matrices = self.array_parameter(Array::MatrixIndices, AttributeParameter::Size) as u8;
        }
        // Blended matrices have no one scale to undo.
        let rescales_by_normalizing = enabled.has(Capability::RescaleNormal) && key.blended_matrices > 0;
        let normalizes = enabled.has(Capability::Normalize) || rescales_by_normalizing;
        key.features.set(Features::NORMALIZE, normalizes && key.reads_normals());
        key.features.set(Features::FLAT, lighting.shade_model == ShadeModel::Flat && shape != Shape::Points);
        key.clip_planes = enabled.clip_planes();
    }

    fn point_features(&mut self) -> GlResult<Features> {
        let is_sprite = self.state.enabled.has(Capability::PointSprite);
        let mut features = match (self.is_multisampling()?, is_sprite) {
            (true, true) => Features::FADED_POINTS,
            (true, false) => Features::FADED_POINTS | Features::ROUND_POINTS,
            (false, true) => Features::empty(),
            (false, false) if self.state.enabled.has(Capability::PointSmooth) => Features::SMOOTH_POINTS,
            (false, false) => Features::ALIASED_POINTS,
        };
        features.set(Features::POINT_SIZE_ARRAY, self.has_array(Array::PointSize));
        features.set(Features::ATTENUATED_POINTS, self.state.points.attenuation != NO_ATTENUATION);
        Ok(features | Features::POINTS)
    }

    /// Also gives the core the width to draw.
    fn line_features(&mut self) -> GlResult<Features> {
        let width = self.state.fragment.line_width;
        if self.state.enabled.has(Capability::LineSmooth) && !self.is_multisampling()? {
            // The core measures a width along an axis, which for a diagonal line takes almost one and a half times as much.
            self.core.line_width(((width + 1.0) * 1.5).ceil())?;
            return Ok(Features::SMOOTH_LINES);
        }
        self.core.line_width(width)?;
        Ok(Features::empty())
    }

    /// Leaves to the device what it can do.
    fn add_fragment_operations(&mut self, key: &mut Key) -> GlResult {
        let (enabled, func) = (self.state.enabled, self.state.fragment.alpha_func);
        key.fog = enabled.has(Capability::Fog).then_some(self.state.fog.mode);
        key.features.set(Features::FOG, key.fog.is_some());
        key.alpha_test = (enabled.has(Capability::AlphaTest) && func != CompareFunc::Always).then_some(func);

        let alpha_to_one = enabled.has(Capability::AlphaToOne) && self.is_multisampling()?;
        // The shader must not do it where the device is still to make coverage of the alpha.
        let by_device = enabled.has(Capability::AlphaToCoverage);
        self.core.set_alpha_to_one(alpha_to_one && by_device);
        key.features.set(Features::ALPHA_TO_ONE, alpha_to_one && !by_device);

        let operation = enabled.has(Capability::LogicOp).then_some(self.state.fragment.logic_op);
        if !self.core.set_logic_op(operation.map_or(LogicOp::Off, LogicOp::from)) {
            key.logic_op = operation;
        }
        Ok(())
    }

    fn is_multisampling(&mut self) -> GlResult<bool> {
        self.programs.chosen_for.shape = None;
        Ok(self.state.enabled.has(Capability::Multisample) && self.core_integer(gl::SAMPLE_BUFFERS)? > 0)
    }
}
