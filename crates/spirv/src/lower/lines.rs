//! The geometry shader that draws Bresenham lines on a device that has only rectangles.
//!
//! It turns each line into a parallelogram whose ends lie along the minor axis, and which so covers a column of `width`
//! pixels at each step along the major one. Discarding fragments could not do that, since the rectangle of a wide line
//! lacks two of the parallelogram's corners. The program's own shaders stay as they are.
//!
//! `lines.glsl` has the arithmetic. The entry point here connects it to the stages on either side.

use std::num::NonZeroU32;
use std::sync::LazyLock;

use glesvk_glsl::{BuiltinVariable, GeometryLayout, Handle, InputPrimitive, OutputPrimitive, PerStage, Program};
use glesvk_glsl::{ScalarKind, Stage, Type, Variable};
use glesvk_stages::Variant;
use naga::{Block, Statement};
use serde::{Deserialize, Serialize};
use spirv::{BuiltIn, ExecutionModel, Op};

use super::stages::set_geometry_layout;
use super::{Lowering, Task, compile_library};
use crate::PushConstant;
use crate::build::{Builder, Built, Entry, Pointer, Value};
use crate::plan::{Flow, Interface, Slot};
use crate::varyings::{Varying, Varyings};

const LINE: NonZeroU32 = NonZeroU32::new(2).unwrap();
const VEC3: Type = Type::vector(ScalarKind::Float, 3);
const VEC4: Type = Type::vector(ScalarKind::Float, 4);

static ARITHMETIC: LazyLock<Program> = LazyLock::new(|| compile_library(include_str!("lines.glsl")));

/// All that the stage has to hand on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineInterface {
    varyings: Vec<Varying>,
    clip_distances: u32,
    cull_distances: u32,
    has_primitive_id: bool,
}

impl LineInterface {
    /// `None` for a program with a geometry shader of its own, and with several views, which need a feature for one.
    pub fn of(program: &Program, varyings: &PerStage<Varyings>) -> Option<Self> {
        let reflection = &program.reflection;
        let stage = reflection
            .stages
            .projecting()
            .filter(|&stage| stage != Stage::Geometry && reflection.view_count.is_none())?;
        Some(Self {
            varyings: varyings[stage].shared.clone(),
            clip_distances: reflection.clip_distances,
            cull_distances: program.stages[stage].shader.builtin_length(BuiltinVariable::CullDistance),
            has_primitive_id: program
                .stages
                .get(Stage::Fragment)?
                .shader
                .active_builtin(BuiltinVariable::PrimitiveId)
                .is_some(),
        })
    }

    /// For each vertex, with the position.
    pub fn vectors(&self) -> u32 {
        let locations = self.varyings.last().map_or(0, |varying| varying.location + 1);
        1 + locations + (self.clip_distances + self.cull_distances + u32::from(self.has_primitive_id)).div_ceil(4)
    }
}

/// A value that passes through the stage.
struct Passage {
    /// At the start and at the end of the line.
    ends: [Value; 2],
    output: Pointer,
}

pub fn lines(interface: &LineInterface, provoking_vertex_last: bool) -> Built {
    let mut this = Lowering::new(Task::of_library(&ARITHMETIC), Entry::Disguised(ExecutionModel::Geometry));
    let (input, output) = (InputPrimitive::Lines, OutputPrimitive::TriangleStrip);
    set_geometry_layout(
        &mut this.b,
        GeometryLayout { input, output, max_vertices: Variant::LINE_CORNERS, invocations: 1 },
    );
    let is_flat = |varying: &Varying| varying.interpolation.is_flat();
    // Where the first vertex provokes, lines with flat varyings arrive reversed. Their direction decides the end pixels.
    let order = if !provoking_vertex_last && interface.varyings.iter().any(is_flat) { [1, 0] } else { [0, 1] };

    let mut position = Interface::built_in(BuiltIn::Position);
    position.annotation.invariant = true;
    let position = passage(&mut this.b, VEC4, position, order);
    this.set_line(position.ends);
    this.run_main();
    let [is_visible, shifts, corners] =
        ["is_visible", "shifts", "corners"].map(|name| this.load_private(this.named(name)));
    let shifts: [Value; 2] = this.b.components(shifts);

    let mut passages = Vec::new();
    for varying in &interface.varyings {
        let mut interface = varying.interface();
        interface.annotation.invariant = varying.invariant;
        let Passage { ends, output } = passage(&mut this.b, varying.ty.into(), interface, order);
        let ends = if is_flat(varying) { [ends[1]; 2] } else { shifted(&mut this.b, ends, shifts) };
        passages.push(Passage { ends, output });
    }
    for (built_in, count) in
        [(BuiltIn::ClipDistance, interface.clip_distances), (BuiltIn::CullDistance, interface.cull_distances)]
    {
        if count > 0 {
            let interface = this.built_in(built_in);
            passages.push(distances(&mut this.b, count, interface, order, shifts));
        }
    }
    if interface.has_primitive_id {
        let id = this.read_built_in(BuiltIn::PrimitiveId, Type::INT);
        passages.push(Passage {
            ends: [id; 2],
            output: this.b.port(Type::INT, Flow::Out, Interface::built_in(BuiltIn::PrimitiveId)),
        });
    }

    let accept = this.nested(|this| {
        for corner in 0..Variant::LINE_CORNERS {
            for passage in &passages {
                this.b.store(passage.output, passage.ends[corner as usize / 2]);
            }
            let corner = this.b.part(corners, corner);
            this.b.store(position.output, corner);
            this.b.instruction(Op::EmitVertex, &[], Type::VOID);
        }
    });
    this.b.statement(Statement::If { condition: is_visible.expr, accept, reject: Block::new() });
    this.b.finish_module(Vec::new())
}

fn passage(b: &mut Builder, ty: Type, interface: Interface, order: [u32; 2]) -> Passage {
    Passage {
        ends: order.map(|vertex| b.vertex_input(ty, interface, LINE, vertex)),
        output: b.port(ty, Flow::Out, interface),
    }
}

fn distances(b: &mut Builder, count: u32, interface: Interface, order: [u32; 2], shifts: [Value; 2]) -> Passage {
    let ty = Type { array: NonZeroU32::new(count), ..Type::FLOAT };
    let Passage { ends, output } = passage(b, ty, interface, order);
    let planes: Vec<[Value; 2]> = (0..count)
        .map(|plane| {
            let ends = ends.map(|end| b.part(end, plane));
            // Culling goes by the line as it was.
            if interface.slot == Slot::BuiltIn(BuiltIn::ClipDistance) { shifted(b, ends, shifts) } else { ends }
        })
        .collect();
    let ends = [0, 1].map(|end| b.assemble(ty, |_, plane| planes[plane as usize][end]));
    Passage { ends, output }
}

fn shifted(b: &mut Builder, [start, end]: [Value; 2], shifts: [Value; 2]) -> [Value; 2] {
    [towards(b, start, end, shifts[0]), towards(b, end, start, shifts[1])]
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
