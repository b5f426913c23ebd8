//! The geometry shader that draws Bresenham lines on a device that has only rectangles.
//!
//! It turns each line into a parallelogram whose ends lie along the minor axis, and which so covers a column of `width`
//! pixels at each step along the major one. Discarding fragments could not do that, since the rectangle of a wide line
//! lacks two of the parallelogram's corners. The program's own shaders stay as they are.
//!
//! `lines.glsl` has the arithmetic. The entry point here connects it to the stages on either side.

use std::num::NonZeroU32;
use std::sync::LazyLock;

use glesvk_glsl::{Handle, Interpolation, LinkOptions, Program, ScalarKind, Stage, Type, Variable};
use glesvk_stages::Variant;
use naga::{Block, Statement};
use spirv::ExecutionMode;

use super::Lowering;
use crate::build::{Builder, Built, Pointer, Value};
use crate::plan::{Annotation, Flow, Geometry, Intrinsic, Port, Slot};
use crate::varyings::Varying;
use crate::{Options, PushConstant};

const VEC3: Type = Type::vector(ScalarKind::Float, 3);
const VEC4: Type = Type::vector(ScalarKind::Float, 4);

/// Has `lines.glsl` as its vertex shader.
static ARITHMETIC: LazyLock<Program> = LazyLock::new(|| {
    let sources = [(Stage::Vertex, include_str!("lines.glsl")), (Stage::Fragment, "#version 300 es\nvoid main() {}")];
    let shaders = sources.map(|(stage, source)| {
        let compiled = glesvk_glsl::compile(stage, &[source.as_bytes()], &Default::default());
        compiled.shader.expect(&compiled.log)
    });
    glesvk_glsl::link(&shaders, &LinkOptions::default()).expect("the line shader links")
});

/// A value that passes through the stage.
struct Passage {
    /// At the start and at the end of the line.
    ends: [Value; 2],
    output: Pointer,
}

pub fn lines(varyings: &[Varying], provoking_vertex_last: bool) -> Built {
    let mut this = Lowering::new(&ARITHMETIC, Stage::Vertex, &Options::BARE);
    let is_flat = |varying: &Varying| varying.interpolation == Interpolation::Flat;
    // Where the first vertex provokes, lines with flat varyings arrive reversed. Their direction decides the end pixels.
    let order = if !provoking_vertex_last && varyings.iter().any(is_flat) { [1, 0] } else { [0, 1] };

    let invariant = Annotation { invariant: true, ..Annotation::default() };
    let position = passage(&mut this.b, VEC4, Slot::Position, invariant, order);
    this.set_line(position.ends);
    this.run_main();
    let [is_visible, shifts, corners] =
        ["is_visible", "shifts", "corners"].map(|name| this.load_private(this.named(name)));
    let shifts: [Value; 2] = this.b.components(shifts);

    let mut passages = Vec::new();
    for varying in varyings {
        let slot = Slot::Location(varying.location, varying.interpolation);
        let annotation = Annotation { invariant: varying.invariant, ..varying.annotation() };
        let Passage { ends: [start, end], output } = passage(&mut this.b, varying.ty.into(), slot, annotation, order);
        let ends = match is_flat(varying) {
            true => [end, end],
            false => [towards(&mut this.b, start, end, shifts[0]), towards(&mut this.b, end, start, shifts[1])],
        };
        passages.push(Passage { ends, output });
    }

    let accept = this.nested(|this| {
        for corner in 0..Variant::LINE_CORNERS {
            for passage in &passages {
                this.b.store(passage.output, passage.ends[corner as usize / 2]);
            }
            let corner = this.b.part(corners, corner);
            this.b.store(position.output, corner);
            this.b.intrinsic(Intrinsic::EmitVertex);
        }
    });
    this.b.statement(Statement::If { condition: is_visible.expr, accept, reject: Block::new() });
    this.b.finish_geometry_module(Geometry {
        input: ExecutionMode::InputLines,
        output: ExecutionMode::OutputTriangleStrip,
        max_vertices: Variant::LINE_CORNERS,
    })
}

fn passage(b: &mut Builder, ty: Type, slot: Slot, annotation: Annotation, order: [u32; 2]) -> Passage {
    let inputs = b.port(Type { array: NonZeroU32::new(2), ..ty }, Port { flow: Flow::In, slot, annotation });
    let ends = order.map(|vertex| {
        let input = b.part_pointer(inputs, vertex);
        b.load(input)
    });
    Passage { ends, output: b.port(ty, Port { flow: Flow::Out, slot, annotation }) }
}

/// Unlike `mix`, it is exact if `fraction` is zero or the two are equal.
fn towards(b: &mut Builder, from: Value, to: Value, fraction: Value) -> Value {
    let whole_way = b.subtract(to, from);
    let step = b.multiply(whole_way, fraction);
    b.add(from, step)
}

impl Lowering<'_> {
    /// Sets the inputs of `lines.glsl`. The stage's push constants follow those of the program.
    fn set_line(&mut self, [start, end]: [Value; 2]) {
        let constants = self.b.push_constant_vector(VEC3, PushConstant::BLOCK_SIZE);
        let (half_viewport, width) = (self.b.slice(constants, 0, 2), self.b.part(constants, 2));
        for (name, value) in [("start", start), ("end", end), ("half_viewport", half_viewport), ("width", width)] {
            self.set_input(self.named(name), value);
        }
    }

    /// The first variable of that name.
    fn named(&self, name: &str) -> Handle<Variable> {
        let has_name = |variable: &Variable| variable.name.is_some_and(|own| self.shader.name(own) == name);
        self.shader.variables.iter().find(|(_, variable)| has_name(variable)).expect("lines.glsl declares it").0
    }
}
