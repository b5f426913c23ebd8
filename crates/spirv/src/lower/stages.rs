//! The entry points of tessellation, geometry and compute shaders.

use std::num::NonZeroU32;

use glesvk_glsl::{GeometryLayout, InputPrimitive, OutputPrimitive, TessellationMode, TessellationSpacing, Type};
use spirv::{Capability, ExecutionMode as Mode, ExecutionModel, Op};

use super::{Lowering, Task};
use crate::build::{Builder, Built, Entry};
use crate::plan::Flow;

const HAS_LAYOUT: &str = "a stage that links has its layout";

pub fn compute(task: Task) -> Built {
    let mut this = Lowering::new(task, Entry::Compute(task.program.reflection.workgroup_size.expect(HAS_LAYOUT)));
    this.run_main();
    this.b.finish_module(Vec::new())
}

pub fn tess_control(task: Task) -> Built {
    let vertices = task.program.reflection.patch_vertices.expect(HAS_LAYOUT);
    let mut this = Lowering::new(task, Entry::Disguised(ExecutionModel::TessellationControl));
    this.b.require(Capability::Tessellation);
    this.b.plan.modes.push((Mode::OutputVertices, Some(vertices)));
    // The next stage may read one that is never written.
    for varying in &task.outputs.shared {
        this.varying_port(varying, Flow::Out, NonZeroU32::new(vertices).filter(|_| !varying.patch));
    }
    this.run_main();
    this.b.finish_module(Vec::new())
}

pub fn tess_evaluation(task: Task, capturing: bool) -> Built {
    let layout = task.program.reflection.tessellation.expect(HAS_LAYOUT);
    let mut this = Lowering::new(task, Entry::Disguised(ExecutionModel::TessellationEvaluation));
    this.b.require(Capability::Tessellation);
    let mode = match layout.mode {
        TessellationMode::Triangles => Mode::Triangles,
        TessellationMode::Quads => Mode::Quads,
        TessellationMode::Isolines => Mode::Isolines,
    };
    let spacing = match layout.spacing {
        TessellationSpacing::Equal => Mode::SpacingEqual,
        TessellationSpacing::FractionalEven => Mode::SpacingFractionalEven,
        TessellationSpacing::FractionalOdd => Mode::SpacingFractionalOdd,
    };
    let order = if layout.clockwise { Mode::VertexOrderCw } else { Mode::VertexOrderCcw };
    let modes = [mode, spacing, order].into_iter().chain(layout.point_mode.then_some(Mode::PointMode));
    this.b.plan.modes.extend(modes.map(|mode| (mode, None)));
    this.run_main();
    let outputs = this.vertex_outputs(capturing);
    this.b.finish_module(outputs)
}

/// The outputs are private variables, and `EmitVertex` is a function that first copies them out.
pub fn geometry(task: Task, capturing: bool) -> Built {
    let mut this = Lowering::start(task, task.builder(Entry::Disguised(ExecutionModel::Geometry)));
    set_geometry_layout(&mut this.b, task.program.reflection.geometry.expect(HAS_LAYOUT));
    let mut outputs = this.vertex_outputs(capturing);
    this.write_primitive(&mut outputs);
    for (value, interface) in outputs {
        this.b.write_port(value, interface);
    }
    this.b.instruction(Op::EmitVertex, &[], Type::VOID);
    this.emit_vertex = Some(this.b.finish_function(Type::VOID));

    this.lower_functions();
    this.run_main();
    this.b.finish_module(Vec::new())
}

pub fn set_geometry_layout(b: &mut Builder, layout: GeometryLayout) {
    let input = match layout.input {
        InputPrimitive::Points => Mode::InputPoints,
        InputPrimitive::Lines => Mode::InputLines,
        InputPrimitive::LinesAdjacency => Mode::InputLinesAdjacency,
        InputPrimitive::Triangles => Mode::Triangles,
        InputPrimitive::TrianglesAdjacency => Mode::InputTrianglesAdjacency,
    };
    let output = match layout.output {
        OutputPrimitive::Points => Mode::OutputPoints,
        OutputPrimitive::LineStrip => Mode::OutputLineStrip,
        OutputPrimitive::TriangleStrip => Mode::OutputTriangleStrip,
    };
    b.require(Capability::Geometry);
    // Vulkan wants room for a vertex even where none is emitted.
    let vertices = layout.max_vertices.max(1);
    b.plan.modes.extend([
        (input, None),
        (Mode::Invocations, Some(layout.invocations)),
        (output, None),
        (Mode::OutputVertices, Some(vertices)),
    ]);
}
