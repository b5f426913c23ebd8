//! Texture lookups.

use glesvk_glsl::{Base, Dimension, Level, Precision, SamplerType, Scalar, ScalarKind, Stage, Type};
use glesvk_glsl::{TextureLookup, TextureOperation};
use naga::{Expression, ImageQuery, SampleLevel};

use super::sampler::Pair;
use super::{Lowering, Node};
use crate::build::{Builder, Expr, Value, is_relaxed};
use crate::plan::Mark;

/// A lookup with its operands evaluated. An array's layer stays in the coordinate, where SPIR-V wants it: naga's
/// separate index is an integer, which would have to be rounded here and converted back there.
#[derive(Clone, Copy)]
enum Operation {
    Sample { coordinate: Expr, reference: Option<Expr>, level: SampleLevel, offset: Option<Expr> },
    Fetch { coordinate: Expr, level: Option<Expr>, sample: Option<Expr> },
    Size { level: Option<Expr> },
}

impl Lowering<'_> {
    pub(super) fn texture(&mut self, lookup: &TextureLookup, ty: Type, precision: Option<Precision>) -> Value {
        let place = self.place(lookup.sampler);
        let (Base::Sampler(sampler), Some(samplers)) = (place.ty.base, place.samplers) else {
            unreachable!("a lookup's first argument is a sampler in a uniform or a parameter");
        };
        let operation = self.operation(lookup, sampler);
        let mark = match operation {
            Operation::Sample { level: SampleLevel::Exact(_), .. } if sampler.shadow => Mark::FloatLevel,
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
            TextureOperation::Sample { coordinate, projective, level } => {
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
                }
            }
            TextureOperation::Fetch { coordinate, level } => {
                let mut coordinate = self.expression(coordinate);
                if let Some(offset) = lookup.offset {
                    let offset = self.offset(offset, size);
                    coordinate = self.b.add(coordinate, offset);
                }
                let level = Some(self.expression(level).expr);
                let (level, sample) = match sampler.dimension {
                    Dimension::D2Multisample => (None, level),
                    _ => (level, None),
                };
                Operation::Fetch { coordinate: coordinate.expr, level, sample }
            }
            TextureOperation::Size { level } => Operation::Size { level: level.map(|level| self.operand(level)) },
        }
    }

    fn level(&mut self, level: Level, sampler: SamplerType) -> SampleLevel {
        match level {
            Level::Implicit if self.shader.stage == Stage::Vertex => SampleLevel::Zero,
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
        Operation::Sample { coordinate, reference, level, offset } => Expression::ImageSample {
            image,
            sampler: pair.sampler,
            coordinate,
            depth_ref: reference,
            level,
            offset,
            array_index: None,
            gather: None,
            clamp_to_edge: false,
        },
        Operation::Fetch { coordinate, level, sample } => {
            Expression::ImageLoad { image, coordinate, level, sample, array_index: None }
        }
        Operation::Size { level } => return size(b, image, level, sampler.dimension),
    };
    b.value(ty, expression)
}

fn size(b: &mut Builder, image: Expr, level: Option<Expr>, dimension: Dimension) -> Value {
    let extent = Type::vector(ScalarKind::Uint, if dimension == Dimension::D3 { 3 } else { 2 });
    let mut size = b.value(extent, Expression::ImageQuery { image, query: ImageQuery::Size { level } });
    if dimension == Dimension::D2Array {
        let [width, height] = b.components(size);
        let layers = b.value(Type::UINT, Expression::ImageQuery { image, query: ImageQuery::NumLayers });
        size = b.vector(&[width, height, layers]);
    }
    b.bitcast(size, ScalarKind::Int)
}
