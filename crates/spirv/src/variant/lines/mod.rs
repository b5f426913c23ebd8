//! Bresenham lines on a device that draws only rectangles.
//!
//! A geometry shader turns each line into a parallelogram whose ends lie along the minor axis, and which so covers a
//! column of `width` pixels at each step along the major one. Discarding fragments could not do that, since the
//! rectangle of a wide line lacks two of the parallelogram's corners. The program's own shaders stay as they are.

mod shape;
mod writer;

use glesvk_stages::Variant;
use spirv::{BuiltIn, Decoration, Op, StorageClass};

use self::shape::Parallelogram;
use self::writer::{Scalar, Value, Writer};
use crate::PushConstant;
use crate::words::instructions;

/// An output of the vertex shader, which the geometry shader hands on.
struct Varying<'a> {
    scalar: Scalar,
    components: u32,
    /// Each is a decoration and its operands.
    decorations: Vec<&'a [u32]>,
}

impl<'a> Varying<'a> {
    fn all(vertex: &'a [u32]) -> Vec<Self> {
        let globals: Vec<_> = instructions(vertex).take_while(|&(op, _)| op != Op::Function).collect();
        let outputs = globals.iter().filter_map(|global| match *global {
            (Op::Variable, &[pointer, id, class, ..]) if class == StorageClass::Output as u32 => Some((pointer, id)),
            _ => None,
        });
        let varyings = outputs.filter_map(|(pointer, id)| {
            let (scalar, components) = Self::shape(&globals, pointer)?;
            let decorations = globals.iter().filter(|(op, operands)| *op == Op::Decorate && operands[0] == id);
            Some(Self { scalar, components, decorations: decorations.map(|(_, operands)| &operands[1..]).collect() })
        });
        varyings.filter(|varying| varying.has(Decoration::Location)).collect()
    }

    /// The translator passes only scalars and vectors between the stages.
    fn shape(globals: &[(Op, &[u32])], ty: u32) -> Option<(Scalar, u32)> {
        globals.iter().filter(|(_, operands)| operands.first() == Some(&ty)).find_map(|global| match *global {
            (Op::TypePointer, &[_, _, pointee]) => Self::shape(globals, pointee),
            (Op::TypeVector, &[_, scalar, components]) => Some((Self::shape(globals, scalar)?.0, components)),
            (Op::TypeFloat, _) => Some((Scalar::Float, 1)),
            (Op::TypeInt, &[_, _, signed]) => Some((if signed == 0 { Scalar::Uint } else { Scalar::Int }, 1)),
            _ => None,
        })
    }

    fn has(&self, decoration: Decoration) -> bool {
        self.decorations.iter().any(|words| words[0] == decoration as u32)
    }

    fn is_flat(&self) -> bool {
        self.scalar != Scalar::Float || self.has(Decoration::Flat)
    }

    fn locations(varyings: &[Self]) -> u32 {
        let decorations = varyings.iter().flat_map(|varying| &varying.decorations);
        decorations.filter(|words| words[0] == Decoration::Location as u32).map(|words| words[1] + 1).max().unwrap_or(0)
    }
}

/// The geometry shader that goes with a vertex shader, unless the stage has no room for its varyings.
pub(super) fn shader(vertex: &[u32], provoking_vertex_last: bool, max_vectors: u32) -> Option<Vec<u32>> {
    let varyings = Varying::all(vertex);
    // The position counts too.
    (Varying::locations(&varyings) < max_vectors).then(|| write(&varyings, provoking_vertex_last))
}

fn write(varyings: &[Varying<'_>], provoking_vertex_last: bool) -> Vec<u32> {
    let writer = Writer::new();
    // Where the first vertex provokes, lines with flat varyings arrive reversed. Their direction decides the end pixels.
    let order = if !provoking_vertex_last && varyings.iter().any(Varying::is_flat) { [1, 0] } else { [0, 1] };
    let inputs = |ty, decorations: &[&[u32]]| {
        let ends = writer.inputs(ty, decorations);
        order.map(|end| ends[end])
    };
    let built_in: [&[u32]; 2] =
        [&[Decoration::BuiltIn as u32, BuiltIn::Position as u32], &[Decoration::Invariant as u32]];
    let position_type = writer.ty(Scalar::Float, 4);
    let positions = inputs(position_type, &built_in).map(|position| [0, 1, 2, 3].map(|i| position.part(i)));
    let position_output = writer.output(position_type, &built_in);
    let [half_x, half_y, width] = writer.push_constants(PushConstant::BLOCK_SIZE);
    let shape = Parallelogram::new(positions, [half_x, half_y], width);

    let outputs: Vec<(u32, [Value<'_>; 2])> = (varyings.iter())
        .map(|varying| {
            let ty = writer.ty(varying.scalar, varying.components);
            let ends = inputs(ty, &varying.decorations);
            let values = match varying.is_flat() {
                true => [ends[1]; 2],
                false => [0, 1].map(|end| ends[end].towards(ends[1 - end], shape.shifts[end])),
            };
            (writer.output(ty, &varying.decorations), values)
        })
        .collect();

    writer.when(shape.is_visible, || {
        for (end, corners) in shape.corners.iter().enumerate() {
            for corner in corners {
                writer.emit_vertex(
                    (outputs.iter().map(|(output, values)| (*output, values[end])))
                        .chain([(position_output, writer.vector(corner))]),
                );
            }
        }
    });
    writer.finish(Variant::LINE_CORNERS)
}
