//! The entry point of a fragment shader.

use glesvk_glsl::{
    BuiltinVariable, Handle, Interpolation, Placement, Program, ScalarKind, Stage, Storage, Type, Variable,
};
use naga::{BuiltIn, MathFunction};

use super::Lowering;
use super::variable::is_relaxed_float;
use crate::build::{Built, Interface, Value};
use crate::plan::Annotation;
use crate::varyings::Varyings;
use crate::{Options, PushConstant};

pub fn fragment(program: &Program, varyings: &Varyings, options: &Options) -> Built {
    let mut this = Lowering::new(program, Stage::Fragment, options);
    this.read_varyings(varyings, options);
    this.read_builtins();
    this.run_main();
    let mut outputs = this.colors();
    outputs.extend(this.depth());
    this.b.finish_module(naga::ShaderStage::Fragment, outputs)
}

impl Lowering<'_> {
    fn read_varyings(&mut self, varyings: &Varyings, options: &Options) {
        // The components of each location. Its variables come in order.
        let mut locations = vec![Vec::new(); self.program.varyings.len()];
        for varying in &varyings.shared {
            let relaxed = if options.match_varying_precisions { varying.relaxed } else { varying.relaxed_input };
            let annotation = Annotation { relaxed, ..varying.annotation() };
            let interface = Interface::location(varying.location, varying.interpolation, annotation);
            let input = self.b.input(varying.ty.into(), interface);
            self.b.flatten(input, &mut locations[varying.location as usize]);
        }
        for (handle, variable) in self.shader.variables.iter() {
            let Placement::Varying(slots) = self.linked.placement(handle) else { continue };
            let mut slots = slots.iter();
            let value = self.b.unflatten(variable.ty, &mut |b, shape| {
                let slot = slots.next().expect("a slot for each scalar");
                b.bitcast(locations[usize::from(slot.location)][usize::from(slot.component)], shape.kind)
            });
            self.set_input(handle, value);
        }
    }

    fn read_builtins(&mut self) {
        let depth = self.written_depth();
        let frag_coord =
            self.shader.builtin(BuiltinVariable::FragCoord).filter(|&handle| self.shader.variables[handle].active);
        if depth.is_some() || frag_coord.is_some() {
            let interface = Interface::built_in(BuiltIn::Position { invariant: false });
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
        for (handle, variable) in self.shader.variables.iter().filter(|(_, variable)| variable.active) {
            let value = match variable.storage {
                Storage::Builtin(BuiltinVariable::PointCoord) => self.point_coord(),
                Storage::Builtin(BuiltinVariable::FrontFacing) => {
                    self.b.input(Type::BOOL, Interface::built_in(BuiltIn::FrontFacing))
                }
                _ => continue,
            };
            self.set_input(handle, value);
        }
    }

    fn frag_coord(&mut self, pixel: Value) -> Value {
        let turned = self.transform(PushConstant::WindowTransform, pixel);
        let offset = self.push_constant(PushConstant::WindowOffset);
        let window = self.b.add(turned, offset);
        let [x, y] = self.b.components(window);
        let [_, _, z, w] = self.b.components(pixel);
        self.b.vector(&[x, y, z, w])
    }

    /// GL's point coordinates start at the upper left, so their y runs against the window's.
    fn point_coord(&mut self) -> Value {
        let coordinate = self.b.input(Type::vector(ScalarKind::Float, 2), Interface::built_in(BuiltIn::PointCoord));
        let half = self.b.float(0.5);
        let from_centre = self.b.subtract(coordinate, half);
        let turned = self.transform(PushConstant::WindowTransform, from_centre);
        let [x, y] = self.b.components(turned);
        let (s, t) = (self.b.add(half, x), self.b.subtract(half, y));
        self.b.vector(&[s, t])
    }

    fn colors(&mut self) -> Vec<(Value, Interface)> {
        let mut outputs = Vec::new();
        for (handle, variable) in self.shader.variables.iter() {
            let &Placement::Output { location, count } = self.linked.placement(handle) else { continue };
            let written = self.load_private(handle);
            for index in 0..count {
                let color = if written.ty.array.is_some() { self.b.part(written, index) } else { written };
                let annotation = Annotation::relaxed(is_relaxed_float(variable.ty, variable.precision));
                let interface = Interface::location(location + index, Interpolation::Flat, annotation);
                outputs.push((self.padded(color), interface));
            }
        }
        outputs
    }

    /// Completes a colour from (0, 0, 0, 1), because Vulkan leaves what an output lacks undefined.
    fn padded(&mut self, color: Value) -> Value {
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

    /// GL clamps the depth that a shader writes. Vulkan does so only with depth clamping on.
    fn depth(&mut self) -> Option<(Value, Interface)> {
        let depth = self.load_private(self.written_depth()?);
        Some((self.b.componentwise(MathFunction::Saturate, &[depth]), Interface::built_in(BuiltIn::FragDepth)))
    }
}
