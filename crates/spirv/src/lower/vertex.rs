//! The entry point of a vertex shader.

use foldhash::HashMap;
use glesvk_glsl::{BuiltinVariable, Interpolation, Placement, ScalarKind, Type};
use spirv::{BuiltIn, ExecutionModel};

use super::{Lowering, Task};
use crate::Capture;
use crate::build::{Built, Entry, Value};
use crate::plan::{Annotation, Interface};

/// `capture` is `None` for the module that draws without transform feedback.
pub fn vertex(task: Task, capture: Option<Capture>) -> Built {
    // naga wants a position of every vertex shader.
    let mut this = Lowering::new(
        task,
        if task.is_projecting() { Entry::Vertex } else { Entry::Disguised(ExecutionModel::Vertex) },
    );
    let interpolation = if task.is_projecting() { Interpolation::FLAT } else { Interpolation::default() };
    this.read_attributes(|this, location, ty| {
        this.b.input(ty, Interface::location(location, interpolation, Annotation::default()))
    });
    let stores = capture == Some(Capture::Stores);
    let vertex = this.read_index(BuiltinVariable::VertexId, BuiltIn::VertexIndex, stores);
    let instance = this.read_index(BuiltinVariable::InstanceId, BuiltIn::InstanceIndex, stores);

    this.run_main();

    let outputs = this.vertex_outputs(capture == Some(Capture::Native));
    if let (true, Some(vertex), Some(instance)) = (stores, vertex, instance) {
        this.store_captures(vertex, instance);
    }
    this.b.finish_module(outputs)
}

impl Lowering<'_> {
    /// Each location is `read` once and whole, since attributes of different sizes may share it.
    pub(super) fn read_attributes(&mut self, mut read: impl FnMut(&mut Self, u32, Type) -> Value) {
        let mut inputs = HashMap::<u32, Value>::default();
        for (handle, variable) in self.shader.interface() {
            let (&Placement::Attribute { location }, Some(shape)) =
                (self.linked.placement(handle), variable.ty.numeric())
            else {
                continue;
            };
            let columns: Vec<Value> = (location..location + u32::from(shape.columns))
                .map(|location| {
                    let whole =
                        *inputs.entry(location).or_insert_with(|| read(self, location, Type::vector(shape.kind, 4)));
                    self.b.slice(whole, 0, shape.rows)
                })
                .collect();
            let value = if shape.is_matrix() { self.b.compose(variable.ty, &columns) } else { columns[0] };
            self.set_input(handle, value);
        }
    }

    /// Declares an index if the shader mentions it, or if it is `needed` anyway.
    fn read_index(&mut self, variable: BuiltinVariable, built_in: BuiltIn, needed: bool) -> Option<Value> {
        let is_read = needed || self.shader.builtin(variable).is_some();
        let mut index = is_read.then(|| self.b.input(Type::UINT, Interface::built_in(built_in)))?;
        if built_in == BuiltIn::InstanceIndex && self.task.options.subtract_base_instance {
            let base = self.read_built_in(BuiltIn::BaseInstance, Type::UINT);
            index = self.b.subtract(index, base);
        }
        self.set_index(variable, index);
        Some(index)
    }

    /// Gives `gl_VertexID` or `gl_InstanceID` its value, if the shader mentions it.
    pub(super) fn set_index(&mut self, variable: BuiltinVariable, index: Value) {
        if let Some(variable) = self.shader.builtin(variable) {
            let signed = self.b.bitcast(index, ScalarKind::Int);
            self.set_input(variable, signed);
        }
    }
}
