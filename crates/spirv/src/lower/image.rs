//! The functions on images.
//!
//! An image's type in SPIR-V has its format, which that of a parameter in GLSL lacks. So a parameter holds the number of
//! a slot, and its uses become a `switch` over the stage's images of that type. Inlining leaves just one case.

use glesvk_glsl::{AtomicOp, BuiltinFunction as F, Dimension, ImageFormat, ImageSlot, ImageType, Memory, Placement};
use glesvk_glsl::{Scalar, ScalarKind, Type, Variable};
use naga::{AddressSpace, BinaryOperator, Expression, RelationalFunction};
use spirv::Op;

use super::effect::atomic_instruction;
use super::place::Index;
use super::storage::with_implied;
use super::{Lowering, Set};
use crate::build::{Builder, Image, Value};
use crate::plan::{Annotation, Intrinsic};

/// The first of the images or atomic counters of a place, by number.
#[derive(Clone, Copy, Debug)]
pub struct Numbered {
    pub constant: u32,
    /// To be added.
    pub dynamic: Option<Value>,
    pub is_parameter: bool,
}

impl Numbered {
    pub fn new(constant: u32) -> Self {
        Self { constant, dynamic: None, is_parameter: false }
    }

    pub fn parameter(number: Value) -> Self {
        Self { constant: 0, dynamic: Some(number), is_parameter: true }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn numbered_part(&mut self, whole: Numbered, ty: Type, index: Index) -> Numbered {
        let stride = self.shader.leaf_count(self.shader.element(ty));
        match index {
            Index::Constant(index) => Numbered { constant: whole.constant + index * stride, ..whole },
            Index::Dynamic(index) => {
                Numbered { dynamic: Some(self.advance(whole.dynamic, index, ty.elements(), stride)), ..whole }
            }
        }
    }

    pub(super) fn number(&mut self, Numbered { constant, dynamic, .. }: Numbered) -> Value {
        self.sum(dynamic, constant)
    }

    /// `operands` are the arguments after the image.
    pub(super) fn image_function(
        &mut self,
        function: F,
        image: Numbered,
        image_type: ImageType,
        operands: &[Value],
        ty: Type,
    ) -> Value {
        let slots = self.stage_images().filter(|&(slot, variable)| match image.is_parameter {
            true => self.program.reflection.images[slot as usize].ty == image_type && allows(variable, function),
            false => slot == image.constant,
        });
        let slots: Vec<_> = slots.collect();
        let number = self.number(image);
        self.switch_over(number, slots.iter().map(|&(slot, _)| slot).collect(), ty, &mut |this, label| {
            let &(slot, variable) = slots.iter().find(|&&(slot, _)| slot == label).expect("a label is a slot");
            this.apply_to_image(function, slot, variable, operands, ty)
        })
    }

    /// Each slot, with the uniform that it is of.
    fn stage_images(&self) -> impl Iterator<Item = (u32, &'a Variable)> + use<'a> {
        let (shader, linked) = (self.shader, self.linked);
        shader.interface().flat_map(move |(handle, variable)| {
            let slots = match *linked.placement(handle) {
                Placement::Image { first } => first..first + shader.leaf_count(variable.ty),
                _ => 0..0,
            };
            slots.map(move |slot| (slot, variable))
        })
    }

    fn image(&mut self, slot: u32, variable: &Variable) -> Image {
        let ImageSlot { ty, format, needs_uint_view, .. } = self.program.reflection.images[slot as usize];
        let ty = self.b.storage_image_type(ty.dimension, if needs_uint_view { ImageFormat::R32ui } else { format });
        let binding = self.program.reflection.mixed_set().image(slot);
        let global = self.mixed_resource(binding, |b| {
            let global = b.resource(AddressSpace::Handle, ty, Set::Mixed as u32, binding);
            // A stage that the device does not let store must say that it never does.
            let memory =
                with_implied(variable.memory) | if variable.written { Memory::empty() } else { Memory::READ_ONLY };
            b.annotate(global, Annotation { memory, ..Annotation::default() });
            global
        });
        Image { expr: self.b.untyped(Expression::GlobalVariable(global)), ty }
    }

    fn apply_to_image(&mut self, function: F, slot: u32, variable: &Variable, operands: &[Value], ty: Type) -> Value {
        let ImageSlot { ty: ImageType { dimension, kind }, needs_uint_view, .. } =
            self.program.reflection.images[slot as usize];
        let image = self.image(slot, variable);
        let Some((&coordinate, data)) = operands.split_first() else {
            return self.b.image_size(image, None, dimension.extents());
        };
        let viewed = if needs_uint_view { ScalarKind::Uint } else { kind };
        let data: Vec<Value> = data.iter().map(|&value| self.b.bitcast(value, viewed)).collect();
        let access = |b: &mut Builder| match function {
            F::ImageAtomic(op) => {
                let old = atomic(b, op, image, coordinate, &data);
                b.bitcast(old, kind)
            }
            _ => {
                let texel = b.intrinsic(
                    Intrinsic::Instruction(Op::ImageRead),
                    Some(image),
                    &[coordinate],
                    Type::vector(viewed, 4),
                );
                if needs_uint_view { float_texel(b, texel) } else { texel }
            }
        };
        if function == F::ImageStore {
            return self.b.intrinsic(Intrinsic::Instruction(Op::ImageWrite), Some(image), &[coordinate, data[0]], ty);
        } else if !self.task.options.guard_image_loads {
            return access(&mut self.b);
        }
        let is_inside = is_inside(&mut self.b, image, dimension, coordinate);
        self.or_zero(is_inside, ty, |this| access(&mut this.b))
    }
}

/// Whether a uniform can be what a parameter stands for, given that the function is applied to that.
fn allows(uniform: &Variable, function: F) -> bool {
    let can_read = !uniform.memory.contains(Memory::WRITE_ONLY);
    match function {
        F::ImageLoad => can_read,
        F::ImageStore => uniform.written,
        F::ImageAtomic(_) => can_read && uniform.written,
        _ => true,
    }
}

fn atomic(b: &mut Builder, op: AtomicOp, image: Image, coordinate: Value, data: &[Value]) -> Value {
    let (op, mut operands) = atomic_instruction(b, op, data);
    operands.insert(0, coordinate);
    b.intrinsic(Intrinsic::ImageAtomic(op), Some(image), &operands, data[0].ty)
}

/// The texel of an `r32f` image, from what its `r32ui` view gives.
fn float_texel(b: &mut Builder, texel: Value) -> Value {
    let bits = b.part(texel, 0);
    let (red, zero, one) = (b.bitcast(bits, ScalarKind::Float), b.float(0.0), b.float(1.0));
    b.vector(&[red, zero, zero, one])
}

fn is_inside(b: &mut Builder, image: Image, dimension: Dimension, coordinate: Value) -> Value {
    let mut size = b.image_size(image, None, dimension.extents());
    if matches!(dimension, Dimension::Cube | Dimension::CubeArray) {
        let ([width, height], mut faces) = (b.components(size), b.scalar(Scalar::Int(6)));
        if dimension == Dimension::CubeArray {
            let cubes = b.part(size, 2);
            faces = b.multiply(faces, cubes);
        }
        size = b.vector(&[width, height, faces]);
    }
    // What is negative becomes huge.
    let [coordinate, size] = [coordinate, size].map(|value| b.bitcast(value, ScalarKind::Uint));
    let each = b.binary(BinaryOperator::Less, coordinate, size);
    b.relational(RelationalFunction::All, each)
}
