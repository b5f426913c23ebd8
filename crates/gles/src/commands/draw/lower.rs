//! Turns fixed-function state into the back end's. What has no effect takes its default, so that pipelines are shared.

use glesvk_formats::Format;
use glesvk_khronos::gl::Extension;
use glesvk_programs::NumericMasks;
use glesvk_vulkan::{
    self as vulkan, BlendOp, BlendState, CompareOp, CullMode, DepthBias, DepthStencilState, DriverConstants, FrontFace,
    MAX_COLOR_ATTACHMENTS, Modes, RasterState, StencilValues, Viewport,
};

use crate::base::compare::CompareFunc;
use crate::objects::framebuffer::DrawTarget;
use crate::state::fixed_function::{
    BlendEquation, BlendFactor, Capability, ClipDepth, ClipOrigin, ColorTarget, Face, FixedFunction, StencilFace,
    StencilOp, Winding,
};
use crate::support::extensions::Extensions;
use crate::{GlResult, require};

const ALPHA_CHANNEL: u8 = 0b1000;

/// What blending needs to know of the draw buffers' formats.
#[derive(Default)]
pub(super) struct Targets {
    /// The number of draw buffers up to the last one in use.
    pub count: usize,
    kinds: NumericMasks,
    /// The channels that GL sees, as a write mask.
    channels: [u8; MAX_COLOR_ATTACHMENTS],
    /// A bit for each draw buffer that it is an error to blend into.
    refuse_blending: u32,
}

impl Targets {
    pub fn new(target: &DrawTarget, extensions: &Extensions) -> Self {
        let kinds = NumericMasks::new(target.colors.map(|format| format.map(Format::numeric_type)));
        let mut targets = Self { kinds, ..Self::default() };
        for (index, format) in target.colors.into_iter().enumerate() {
            let Some(format) = format else { continue };
            targets.count = index + 1;
            targets.channels[index] = format.channel_mask();
            let is_single_precision = format.color_bits()[0] == 32 && !format.is_integer();
            let refuses = is_single_precision && !extensions.has(Extension::ExtFloatBlend);
            targets.refuse_blending |= u32::from(refuses) << index;
        }
        targets
    }
}

impl FixedFunction {
    #[inline]
    pub(super) fn validate_blending(&self, targets: &Targets, outputs: NumericMasks) -> GlResult {
        let refused = targets.refuse_blending & outputs.float & self.color_targets.blending;
        let index = refused.trailing_zeros();
        require!(refused == 0, InvalidOperation, "draw buffer {index} has 32-bit floats, which cannot be blended");
        Ok(())
    }

    /// A draw buffer is left alone unless the program writes it, with numbers of its kind.
    #[inline(always)]
    pub(super) fn lower_blend(&self, index: usize, targets: &Targets, outputs: NumericMasks) -> BlendState {
        let floats = targets.kinds.float & outputs.float;
        let written = targets.kinds.agreeing_with(outputs);
        let (target, channels) = (self.color_targets.get(index), targets.channels[index]);
        if written >> index & 1 == 0 || target.write_mask & channels == 0 {
            return BlendState::default();
        }
        // What lands in an emulated channel does not matter, and GPUs are faster when nothing is masked.
        let mut state = BlendState::replace((target.write_mask | !channels) & BlendState::ALL_CHANNELS);
        if target.blend && floats >> index & 1 != 0 {
            add_blending(&mut state, &target, channels & ALPHA_CHANNEL != 0);
        }
        state
    }

    #[inline]
    pub(super) fn lower_depth_stencil(&self, target: &DrawTarget) -> DepthStencilState {
        let mut state = DepthStencilState::default();
        let matters = self.depth_mask || self.depth_func != CompareFunc::Always;
        if self.is_enabled(Capability::DepthTest) && target.has_depth && matters {
            (state.depth_test, state.depth_write, state.depth_compare) =
                (true, self.depth_mask, self.depth_func.into());
        }
        if self.is_enabled(Capability::StencilTest) && target.has_stencil {
            (state.stencil_test, state.front, state.back) = (true, self.stencil_front.into(), self.stencil_back.into());
        }
        state
    }

    pub(super) fn lower_stencil_values(&self) -> [StencilValues; 2] {
        [self.stencil_front, self.stencil_back].map(|face| StencilValues {
            reference: face.reference.clamp(0, u8::MAX.into()) as u8,
            compare_mask: face.value_mask as u8,
            write_mask: face.write_mask as u8,
        })
    }

    #[inline]
    pub(super) fn lower_raster(&self, target: &DrawTarget) -> RasterState {
        let cull = match self.cull_face {
            _ if !self.is_enabled(Capability::CullFace) => CullMode::None,
            Face::Front => CullMode::Front,
            Face::Back => CullMode::Back,
            Face::FrontAndBack => CullMode::Both,
        };
        let is_reversed = target.transform.reverses_winding() != (self.clip_origin == ClipOrigin::UpperLeft);
        let clockwise = (self.front_face == Winding::Clockwise) != is_reversed;
        let multisampled = target.samples > 1;
        RasterState {
            cull,
            front_face: if clockwise { FrontFace::Clockwise } else { FrontFace::CounterClockwise },
            depth_bias: self.is_enabled(Capability::PolygonOffsetFill),
            discard: self.is_enabled(Capability::RasterizerDiscard),
            alpha_to_coverage: multisampled && self.is_enabled(Capability::SampleAlphaToCoverage),
            masked_samples: if multisampled { self.masked_samples(target.samples) } else { 0 },
            alpha_to_one: self.alpha_to_one,
            logic_op: self.logic_op,
        }
    }

    fn masked_samples(&self, samples: u32) -> u8 {
        let lowest = |count: u32| (1u32 << count) - 1;
        let mut kept = if self.is_enabled(Capability::SampleMask) { self.sample_mask } else { u32::MAX };
        if self.is_enabled(Capability::SampleCoverage) {
            let covered = lowest((self.sample_coverage_value * samples as f32).round() as u32);
            kept &= if self.sample_coverage_invert { !covered } else { covered };
        }
        (lowest(samples) & !kept) as u8
    }

    pub(super) fn lower_modes(&self, target: &DrawTarget, tessellates: bool) -> Modes {
        let fraction = if self.is_enabled(Capability::SampleShading) { self.min_sample_shading } else { 0.0 };
        let shaded_samples = (fraction * target.samples as f32).ceil() as u8;
        Modes {
            patch_vertices: if tessellates { self.patch_vertices as u8 } else { 0 },
            shaded_samples: if shaded_samples > 1 { shaded_samples } else { 0 },
            depth_clamp: self.is_enabled(Capability::DepthClamp),
            depth_zero_to_one: self.clip_depth == ClipDepth::ZeroToOne,
        }
    }

    pub(super) fn lower_depth_bias(&self) -> DepthBias {
        DepthBias {
            constant: self.polygon_offset_units,
            slope: self.polygon_offset_factor,
            clamp: self.polygon_offset_clamp,
        }
    }

    pub(super) fn lower_viewport(&self, target: &DrawTarget) -> Viewport {
        let [near, far] = self.depth_range;
        Viewport { rect: target.transform.rect(self.viewport, target.size), near, far }
    }

    pub(super) fn lower_constants(&self, target: &DrawTarget, blend_equation: u32) -> DriverConstants {
        let ([a, b, c, d], up) =
            (target.transform.clip_transform(), if self.clip_origin == ClipOrigin::UpperLeft { -1.0 } else { 1.0 });
        let lacks_alpha = |slot: &usize| target.colors[*slot].is_some_and(|format| !format.has_alpha());
        DriverConstants {
            clip_transform: [a, up * b, c, up * d],
            window_transform: target.transform.window_transform(),
            window_offset: target.transform.window_offset(target.size),
            depth_range: self.depth_range,
            clip_distances: self.clip_distances(),
            blend_equation,
            samples: target.samples,
            layers: target.layers,
            opaque_colors: (0..target.colors.len()).filter(lacks_alpha).map(|slot| 1 << slot).sum(),
            ..DriverConstants::default()
        }
    }

    pub(super) fn lower_scissor(&self, target: &DrawTarget) -> vulkan::Rect {
        target.writable_texels(self.active_scissor())
    }
}

#[inline(always)]
fn add_blending(state: &mut BlendState, target: &ColorTarget, has_alpha: bool) {
    use vulkan::BlendFactor::{One, Zero};
    const REPLACE: vulkan::BlendEquation = vulkan::BlendEquation { source: One, destination: Zero, op: BlendOp::Add };
    let equation = |equation, source, destination| {
        let factors = |op| (op, blend_factor(source, has_alpha), blend_factor(destination, has_alpha));
        let (op, source, destination) = match equation {
            BlendEquation::Add => factors(BlendOp::Add),
            BlendEquation::Subtract => factors(BlendOp::Subtract),
            BlendEquation::ReverseSubtract => factors(BlendOp::ReverseSubtract),
            BlendEquation::Min => (BlendOp::Min, One, One),
            BlendEquation::Max => (BlendOp::Max, One, One),
            _advanced => (BlendOp::Add, One, Zero),
        };
        vulkan::BlendEquation { source, destination, op }
    };
    let color = equation(target.equation_rgb, target.src_rgb, target.dst_rgb);
    let alpha = equation(target.equation_alpha, target.src_alpha, target.dst_alpha);
    if color != REPLACE || alpha != REPLACE {
        (state.enabled, state.color, state.alpha) = (true, color, alpha);
    }
}

/// Where GL sees no alpha it reads as one, whatever the storage holds.
#[inline(always)]
fn blend_factor(factor: BlendFactor, has_alpha: bool) -> vulkan::BlendFactor {
    use vulkan::BlendFactor as Lowered;
    let factor = match factor {
        _ if has_alpha => factor,
        BlendFactor::DstAlpha => BlendFactor::One,
        BlendFactor::OneMinusDstAlpha | BlendFactor::SrcAlphaSaturate => BlendFactor::Zero,
        _ => factor,
    };
    match factor {
        BlendFactor::Zero => Lowered::Zero,
        BlendFactor::One => Lowered::One,
        BlendFactor::SrcColor => Lowered::SourceColor,
        BlendFactor::OneMinusSrcColor => Lowered::OneMinusSourceColor,
        BlendFactor::DstColor => Lowered::DestinationColor,
        BlendFactor::OneMinusDstColor => Lowered::OneMinusDestinationColor,
        BlendFactor::SrcAlpha => Lowered::SourceAlpha,
        BlendFactor::OneMinusSrcAlpha => Lowered::OneMinusSourceAlpha,
        BlendFactor::DstAlpha => Lowered::DestinationAlpha,
        BlendFactor::OneMinusDstAlpha => Lowered::OneMinusDestinationAlpha,
        BlendFactor::ConstantColor => Lowered::ConstantColor,
        BlendFactor::OneMinusConstantColor => Lowered::OneMinusConstantColor,
        BlendFactor::ConstantAlpha => Lowered::ConstantAlpha,
        BlendFactor::OneMinusConstantAlpha => Lowered::OneMinusConstantAlpha,
        BlendFactor::SrcAlphaSaturate => Lowered::SourceAlphaSaturate,
        BlendFactor::Src1Color => Lowered::SecondColor,
        BlendFactor::OneMinusSrc1Color => Lowered::OneMinusSecondColor,
        BlendFactor::Src1Alpha => Lowered::SecondAlpha,
        BlendFactor::OneMinusSrc1Alpha => Lowered::OneMinusSecondAlpha,
    }
}

impl From<CompareFunc> for CompareOp {
    #[inline]
    fn from(func: CompareFunc) -> Self {
        match func {
            CompareFunc::Never => Self::Never,
            CompareFunc::Less => Self::Less,
            CompareFunc::Equal => Self::Equal,
            CompareFunc::LessOrEqual => Self::LessOrEqual,
            CompareFunc::Greater => Self::Greater,
            CompareFunc::NotEqual => Self::NotEqual,
            CompareFunc::GreaterOrEqual => Self::GreaterOrEqual,
            CompareFunc::Always => Self::Always,
        }
    }
}

impl From<StencilOp> for vulkan::StencilOp {
    fn from(op: StencilOp) -> Self {
        match op {
            StencilOp::Keep => Self::Keep,
            StencilOp::Zero => Self::Zero,
            StencilOp::Replace => Self::Replace,
            StencilOp::Increment => Self::IncrementClamp,
            StencilOp::Decrement => Self::DecrementClamp,
            StencilOp::Invert => Self::Invert,
            StencilOp::IncrementWrap => Self::IncrementWrap,
            StencilOp::DecrementWrap => Self::DecrementWrap,
        }
    }
}

impl From<StencilFace> for vulkan::StencilFace {
    fn from(face: StencilFace) -> Self {
        let [fail, depth_fail, pass] = [face.fail, face.depth_fail, face.depth_pass].map(Into::into);
        Self { compare: face.func.into(), fail, depth_fail, pass }
    }
}
