//! The entry point of a fragment shader.

use std::num::NonZeroU32;

use glesvk_glsl::{
    BuiltinVariable, Handle, Interpolation, Placement, Scalar, ScalarKind, Stage, Storage, Type, Variable,
};
use naga::{BinaryOperator, MathFunction};
use spirv::{BuiltIn, ExecutionMode};

use super::blending::Equations;
use super::outputs::Outputs;
use super::variable::is_relaxed_float;
use super::{Lowering, Task};
use crate::PushConstant;
use crate::build::{Built, Entry, Value};
use crate::plan::{Annotation, Interface};

/// It is `multisampled` if its input attachments are.
pub fn fragment(task: Task, multisampled: bool) -> Built {
    let linked = &task.program.stages[Stage::Fragment];
    let (b, blending) = match linked.blended_output() {
        Some(output) => {
            let (b, equations) = Equations::lower(task.builder(Entry::Fragment), &linked.shader);
            (b, Some((output, equations)))
        }
        None => (task.builder(Entry::Fragment), None),
    };
    let mut this = Lowering::start(task, b);
    this.lower_functions();
    if this.shader.layout.early_fragment_tests {
        this.b.plan.modes.push((ExecutionMode::EarlyFragmentTests, None));
    }
    if !this.shader.interpolates {
        this.read_varyings();
    }
    this.read_builtins();
    this.fetch(multisampled);

    this.run_main();

    if let Some((output, equations)) = blending {
        this.blend(output, &equations, multisampled);
    }
    let mut outputs = this.colors();
    outputs.extend(this.depth());
    outputs.extend(this.sample_mask());
    this.b.finish_module(outputs)
}

impl Lowering<'_> {
    /// They are declared in the order of the source, which Mesa breaks ties by when it packs them again.
    fn read_varyings(&mut self) {
        let Task { inputs, options, .. } = self.task;
        // The components of each location. Its variables come in order.
        let mut locations = vec![Vec::new(); inputs.last().map_or(0, |last| usize::from(last.index) + 1)];
        for (handle, variable) in self.shader.interface() {
            let Placement::Varying(slots) = self.linked.placement(handle) else { continue };
            let mut slots = slots.iter();
            let value = self.b.unflatten(variable.ty, &mut |b, shape| {
                let slot = slots.next().expect("a slot for each scalar");
                let components = &mut locations[usize::from(slot.location)];
                if components.is_empty() {
                    for varying in inputs.iter().filter(|varying| varying.index == slot.location) {
                        let input = b.input(varying.ty.into(), varying.input_interface(options));
                        b.flatten(input, components);
                    }
                }
                b.bitcast(components[usize::from(slot.component)], shape.kind)
            });
            self.set_input(handle, value);
        }
    }

    fn read_builtins(&mut self) {
        let depth = self.written_depth();
        let frag_coord = self.shader.active_builtin(BuiltinVariable::FragCoord);
        if depth.is_some() || frag_coord.is_some() {
            let interface = Interface::built_in(BuiltIn::FragCoord);
            let pixel = self.b.input(Type::vector(ScalarKind::Float, 4), interface);
            if let Some(variable) = frag_coord {
                let value = self.frag_coord(pixel);
                self.set_input(variable, value);
            }
            // A path that writes no depth keeps the fragment's own. GLSL leaves it undefined, and programs count on it.
            if let Some(variable) = depth {
                let own = self.b.part(pixel, 2);
                self.initialize(variable, own);
            }
        }
        for (handle, variable) in self.shader.interface().filter(|(_, variable)| variable.active) {
            let value = match variable.storage {
                Storage::Builtin(BuiltinVariable::PointCoord) => self.point_coord(),
                Storage::Builtin(BuiltinVariable::FrontFacing) => {
                    self.b.input(Type::BOOL, Interface::built_in(BuiltIn::FrontFacing))
                }
                Storage::Builtin(builtin @ BuiltinVariable::ClipDistance) => {
                    self.distances(builtin, BuiltIn::ClipDistance, variable.ty)
                }
                Storage::Builtin(builtin @ BuiltinVariable::CullDistance) => {
                    self.distances(builtin, BuiltIn::CullDistance, variable.ty)
                }
                // A path that writes no mask keeps every sample.
                Storage::Builtin(BuiltinVariable::SampleMask) => {
                    self.b.assemble(variable.ty, |b, _| b.scalar(Scalar::Int(-1)))
                }
                _ => continue,
            };
            self.set_input(handle, value);
        }
    }

    /// Those that the stage before lacks are zero.
    fn distances(&mut self, variable: BuiltinVariable, built_in: BuiltIn, ty: Type) -> Value {
        let previous = self.program.reflection.stages.projecting().map(|stage| &self.program.stages[stage].shader);
        let count = previous.map_or(0, |shader| shader.builtin_length(variable));
        let given = NonZeroU32::new(count).map(|count| self.read_built_in(built_in, Type { array: Some(count), ..ty }));
        self.b.assemble(ty, |b, index| match given.filter(|_| index < count) {
            Some(given) => b.part(given, index),
            None => b.float(0.0),
        })
    }

    fn frag_coord(&mut self, pixel: Value) -> Value {
        let turned = self.transform(PushConstant::WindowTransform, pixel);
        let offset = self.b.push_constant(PushConstant::WindowOffset);
        let window = self.b.add(turned, offset);
        let [x, y] = self.b.components(window);
        let [_, _, z, w] = self.b.components(pixel);
        self.b.vector(&[x, y, z, w])
    }

    /// GL's point coordinates start at the upper left, so their y runs against the window's.
    fn point_coord(&mut self) -> Value {
        let coordinate = self.b.input(Type::vector(ScalarKind::Float, 2), Interface::built_in(BuiltIn::PointCoord));
        let (turned, half) = (self.about_centre(coordinate), self.b.float(0.5));
        let [x, y] = self.b.components(turned);
        let (s, t) = (self.b.add(half, x), self.b.subtract(half, y));
        self.b.vector(&[s, t])
    }

    fn colors(&mut self) -> Outputs {
        let mut outputs = Vec::new();
        for (handle, variable) in self.shader.interface() {
            let &Placement::Output { location, count, index: source } = self.linked.placement(handle) else { continue };
            let written = self.load_private(handle);
            for index in 0..count {
                let color = if written.ty.array.is_some() { self.b.part(written, index) } else { written };
                let relaxed = is_relaxed_float(variable.ty, variable.precision);
                let annotation = Annotation { relaxed, second_source: source == 1, ..Annotation::default() };
                let interface = Interface::location(location + index, Interpolation::default(), annotation);
                outputs.push((self.padded(color), interface));
            }
        }
        outputs
    }

    /// Completes a colour from (0, 0, 0, 1), because Vulkan leaves what an output lacks undefined.
    pub(super) fn padded(&mut self, color: Value) -> Value {
        let shape = color.shape();
        self.b.assemble(Type::vector(shape.kind, 4), |b, index| match index < shape.rows.into() {
            true => b.part(color, index),
            false => b.number(shape.kind, (index == 3).into()),
        })
    }

    fn written_depth(&self) -> Option<Handle<Variable>> {
        let variable = self.shader.builtin(BuiltinVariable::FragDepth)?;
        (self.is_assigned(variable) && self.shader.variables[variable].active).then_some(variable)
    }

    /// GL ignores the mask where there is only one sample. Vulkan does not.
    fn sample_mask(&mut self) -> Option<(Value, Interface)> {
        let written = self.load_private(self.shader.active_builtin(BuiltinVariable::SampleMask)?);
        let (samples, one) = (self.b.push_constant(PushConstant::Samples), self.b.uint(1));
        let applies = self.b.binary(BinaryOperator::Greater, samples, one);
        let mask = self.b.assemble(written.ty, |b, index| {
            let (word, all) = (b.part(written, index), b.scalar(Scalar::Int(-1)));
            b.select(applies, word, all)
        });
        Some((mask, Interface::built_in(BuiltIn::SampleMask)))
    }

    /// GL clamps the depth that a shader writes. Vulkan does so only with depth clamping on.
    fn depth(&mut self) -> Option<(Value, Interface)> {
        let depth = self.load_private(self.written_depth()?);
        Some((self.b.componentwise(MathFunction::Saturate, &[depth]), Interface::built_in(BuiltIn::FragDepth)))
    }
}
