//! Texture lookups.

use glesvk_glsl::{Base, Dimension, GatherOffsets, Level, Precision, SamplerType, Scalar, ScalarKind, Stage, Type};
use glesvk_glsl::{TextureLookup, TextureOperation};
use naga::{Expression, SampleLevel, SwizzleComponent};
use spirv::Op;

use super::sampler::Pair;
use super::{Lowering, Node};
use crate::build::{Builder, Expr, Image, Value, is_relaxed};
use crate::plan::{Intrinsic, Mark};

/// A lookup with its operands evaluated. An array's layer stays in the coordinate, where SPIR-V wants it: naga's
/// separate index is an integer, which would have to be rounded here and converted back there.
#[derive(Clone, Copy)]
enum Operation {
    Sample {
        coordinate: Expr,
        reference: Option<Expr>,
        level: SampleLevel,
        offset: Option<Expr>,
        gather: Option<SwizzleComponent>,
    },
    Fetch {
        coordinate: Value,
        level: Option<Expr>,
        sample: Option<Expr>,
    },
    Size {
        level: Option<Value>,
    },
}

impl Lowering<'_> {
    pub(super) fn texture(&mut self, lookup: &TextureLookup, ty: Type, precision: Option<Precision>) -> Value {
        let place = self.place(lookup.sampler);
        let (Base::Sampler(sampler), Some(samplers)) = (place.ty.base, place.selection) else {
            unreachable!("a lookup's first argument is a sampler in a uniform or a parameter");
        };
        let operation = self.operation(lookup, sampler);
        let mark = match lookup.operation {
            TextureOperation::Gather { offsets: Some(GatherOffsets::Dynamic(_)), .. } => Mark::DynamicOffset,
            TextureOperation::Gather { offsets: Some(GatherOffsets::Four(_)), .. } => Mark::FourOffsets,
            TextureOperation::Sample { level: Level::Explicit(_), .. } if sampler.shadow => Mark::FloatLevel,
            _ if is_relaxed(precision) => Mark::RelaxedTexel,
            _ => Mark::Texel,
        };
        self.dispatch(&mut [samplers], ty, &mut |this, samplers| {
            let pair = this.pair(&samplers[0], 0, is_relaxed(precision));
            this.b.marked(mark, |b| apply(b, operation, pair, sampler, ty))
        })
    }

    fn operation(&mut self, lookup: &TextureLookup, sampler: SamplerType) -> Operation {
        let size = sampler.dimension.coordinates();
        match lookup.operation {
            TextureOperation::Sample { coordinate, reference: Some(reference), level, .. } => Operation::Sample {
                coordinate: self.operand(coordinate),
                reference: Some(self.operand(reference)),
                level: self.level(level, sampler),
                offset: None,
                gather: None,
            },
            TextureOperation::Gather { coordinate, reference, offsets, component } => Operation::Sample {
                coordinate: self.operand(coordinate),
                reference: reference.map(|reference| self.operand(reference)),
                level: SampleLevel::Zero,
                offset: match offsets {
                    Some(GatherOffsets::Dynamic(offsets) | GatherOffsets::Four(offsets)) => Some(self.operand(offsets)),
                    None => lookup.offset.map(|offset| self.offset(offset, 2).expr),
                },
                gather: Some(SwizzleComponent::XYZW[usize::from(component)]),
            },
            TextureOperation::Sample { coordinate, projective, level, reference: None } => {
                let written = self.expression(coordinate);
                let level = self.level(level, sampler);
                let mut all = self.b.slice(written, 0, size + u8::from(sampler.shadow));
                if projective {
                    let divisor = self.b.part(written, u32::from(written.shape().rows) - 1);
                    all = self.b.divide(all, divisor);
                }
                let axes = if sampler.dimension == Dimension::D3 { 3 } else { 2 };
                Operation::Sample {
                    coordinate: self.b.slice(all, 0, size).expr,
                    reference: sampler.shadow.then(|| self.b.part(all, size.into()).expr),
                    level,
                    offset: lookup.offset.map(|offset| self.offset(offset, axes).expr),
                    gather: None,
                }
            }
            TextureOperation::Fetch { coordinate, level } => {
                let mut coordinate = self.expression(coordinate);
                if let Some(offset) = lookup.offset {
                    let offset = self.offset(offset, size);
                    coordinate = self.b.add(coordinate, offset);
                }
                let level = level.map(|level| self.operand(level));
                let (level, sample) = if sampler.dimension.is_multisample() { (None, level) } else { (level, None) };
                Operation::Fetch { coordinate, level, sample }
            }
            TextureOperation::Size { level } => Operation::Size { level: level.map(|level| self.expression(level)) },
        }
    }

    fn level(&mut self, level: Level, sampler: SamplerType) -> SampleLevel {
        match level {
            Level::Implicit if self.shader.stage != Stage::Fragment => SampleLevel::Zero,
            Level::Implicit => SampleLevel::Auto,
            Level::Bias(bias) => SampleLevel::Bias(self.operand(bias)),
            Level::Explicit(level) if sampler.shadow => {
                let level = self.expression(level);
                SampleLevel::Exact(self.b.bitcast(level, ScalarKind::Int).expr)
            }
            Level::Explicit(level) => SampleLevel::Exact(self.operand(level)),
            Level::Gradients { x, y } => SampleLevel::Gradient { x: self.operand(x), y: self.operand(y) },
        }
    }

    fn operand(&mut self, node: Node) -> Expr {
        self.expression(node).expr
    }

    fn offset(&mut self, offset: [i32; 3], size: u8) -> Value {
        let offset = offset.map(|texels| self.b.scalar(Scalar::Int(texels)));
        self.b.vector(&offset[..size.into()])
    }
}

fn apply(b: &mut Builder, operation: Operation, pair: Pair, sampler: SamplerType, ty: Type) -> Value {
    let image = pair.image;
    let expression = match operation {
        Operation::Sample { coordinate, reference, level, offset, gather } => Expression::ImageSample {
            image,
            sampler: pair.sampler.expect("a buffer cannot be sampled"),
            coordinate,
            depth_ref: reference,
            level,
            offset,
            array_index: None,
            gather,
            clamp_to_edge: false,
        },
        Operation::Fetch { coordinate, .. } if sampler.dimension == Dimension::Buffer => {
            let image = Image { expr: image, ty: b.sampler_types(sampler).0 };
            return b.intrinsic(Intrinsic::Instruction(Op::ImageFetch), Some(image), &[coordinate], ty);
        }
        Operation::Fetch { coordinate, level, sample } => {
            Expression::ImageLoad { image, coordinate: coordinate.expr, level, sample, array_index: None }
        }
        Operation::Size { level } => {
            let image = Image { expr: image, ty: b.sampler_types(sampler).0 };
            return b.image_size(image, level, sampler.dimension.extents());
        }
    };
    b.value(ty, expression)
}
