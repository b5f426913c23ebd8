//! Varyings that are read and written where they are, without a private copy.
//!
//! Those are the inputs that come with an element for each vertex, everything that the invocations of a control shader
//! share, and the inputs of a fragment shader that interpolates for itself.

use std::num::NonZeroU32;

use glesvk_glsl::{
    BuiltinVariable, ExpressionKind, Handle, Placement, ScalarKind, Shader, Stage, Type, Variable, VaryingSlot,
};

use super::place::{Data, Index, Place};
use super::selection::{Selection, Unit};
use super::{Lowering, Node};
use crate::build::{Builder, Pointer, Value};
use crate::plan::{Flow, Mark};
use crate::varyings::Varying;

/// A part of a varying. The [`Selection`] beside it says which.
#[derive(Clone, Copy, Debug)]
pub struct Ported {
    variable: Handle<Variable>,
    vertex: Vertex,
}

#[derive(Clone, Copy, Debug)]
enum Vertex {
    /// The varying has no element for each vertex.
    Only,
    NotChosen,
    At(Index),
    /// That of the control shader's own invocation, which needs no clamp.
    Own(Value),
}

impl Ported {
    pub fn awaits_vertex(self) -> bool {
        matches!(self.vertex, Vertex::NotChosen)
    }

    pub fn at(self, vertex: Index) -> Self {
        Self { vertex: Vertex::At(vertex), ..self }
    }

    /// Learns that the `value` of an index came from this `node`.
    pub fn note_index(&mut self, shader: &Shader, node: Node, value: Value) {
        let invocation = shader.builtin(BuiltinVariable::InvocationId).filter(|_| shader.stage == Stage::TessControl);
        if matches!(self.vertex, Vertex::At(Index::Dynamic(vertex)) if vertex.expr == value.expr)
            && invocation.is_some_and(|variable| shader.expressions[node].kind == ExpressionKind::Variable(variable))
        {
            self.vertex = Vertex::Own(value);
        }
    }
}

/// Gets the value of a whole port.
pub type Read<'r> = dyn Fn(&mut Builder, &Varying, Pointer) -> Value + 'r;

/// Sees a port, and some of its components.
type Visit<'v> = dyn FnMut(&mut Builder, &Varying, Pointer, Vec<u32>) + 'v;

impl Lowering<'_> {
    /// For a variable that has slots.
    pub(super) fn ported(&self, handle: Handle<Variable>) -> Option<Place> {
        let variable = &self.shader.variables[handle];
        let is_ported = variable.per_vertex || variable.patch || self.shader.interpolates;
        let vertex = if variable.per_vertex { Vertex::NotChosen } else { Vertex::Only };
        let data = Data::Ports(Ported { variable: handle, vertex });
        is_ported.then(|| Place::new(variable.ty, data).with_selection(Selection::new(Unit::Scalars, 0)))
    }

    /// The port of a varying, with all its vertices. An input has as many as its variable.
    pub(super) fn varying_port(&mut self, varying: &Varying, flow: Flow, vertices: Option<NonZeroU32>) -> Pointer {
        let mut interface =
            if flow == Flow::In { varying.input_interface(self.task.options) } else { varying.interface() };
        interface.annotation.invariant = flow == Flow::Out && varying.invariant;
        self.b.port(Type { array: vertices, ..varying.ty.into() }, flow, interface)
    }

    /// Calls `visit` for each port that `count` scalars from `first` on lie in.
    fn for_each_port(&mut self, ported: Ported, first: u32, count: u32, visit: &mut Visit) {
        let variable = &self.shader.variables[ported.variable];
        let Placement::Varying(slots) = self.linked.placement(ported.variable) else { unreachable!("it has slots") };
        let (flow, varyings) = match variable.is_output(self.task.stage) {
            true => (Flow::Out, &self.task.outputs.shared[..]),
            false => (Flow::In, self.task.inputs),
        };
        let mut rest: &[VaryingSlot] = &slots[first as usize..][..count as usize];
        while let Some(&slot) = rest.first() {
            let varying =
                varyings.iter().find(|varying| varying.find(slot).is_some()).expect("every slot is in a varying");
            let components: Vec<u32> = rest.iter().map_while(|&slot| varying.find(slot)).collect();
            rest = &rest[components.len()..];
            let port = self.varying_port(varying, flow, variable.ty.array.filter(|_| variable.per_vertex));
            let (pointer, mark) = match ported.vertex {
                Vertex::Only | Vertex::NotChosen => (port, Mark::None),
                Vertex::At(vertex) => (self.part_pointer(port, vertex), Mark::None),
                Vertex::Own(vertex) => {
                    let vertex = self.b.bitcast(vertex, ScalarKind::Uint);
                    (self.b.dynamic_part_pointer(port, vertex), Mark::Unclamped)
                }
            };
            self.b.marked(mark, |b| visit(b, varying, pointer, components));
        }
    }

    /// `ty` is that of the place without its swizzle.
    pub(super) fn read_ports(&mut self, ported: Ported, place: &Place, ty: Type, read: &Read) -> Value {
        if ported.awaits_vertex() {
            let element = self.shader.element(ty);
            let vertices = (0..ty.elements())
                .map(|vertex| self.read_ports(ported.at(Index::Constant(vertex)), place, element, read));
            let vertices: Vec<Value> = vertices.collect();
            return self.b.compose(ty, &vertices);
        }
        self.dispatch(&mut [scalars_of(place)], ty, &mut |this, selection| {
            let mut scalars = Vec::new();
            this.for_each_port(
                ported,
                selection[0].first,
                this.shader.scalar_count(ty),
                &mut |b, varying, port, components| {
                    let whole = read(b, varying, port);
                    scalars.extend(components.into_iter().map(|component| b.part(whole, component)));
                },
            );
            let mut scalars = scalars.into_iter();
            this.b.unflatten(ty, &mut |b, shape| b.bitcast(scalars.next().expect("a slot for each scalar"), shape.kind))
        })
    }

    /// Touches no other component, as another invocation may be writing that.
    pub(super) fn write_ports(&mut self, ported: Ported, place: &Place, value: Value) {
        let mut all = Vec::new();
        self.b.flatten(value, &mut all);
        self.dispatch(&mut [scalars_of(place)], Type::VOID, &mut |this, selection| {
            let mut rest = all.iter();
            this.for_each_port(ported, selection[0].first, all.len() as u32, &mut |b, varying, port, components| {
                let scalars: Vec<Value> =
                    rest.by_ref().take(components.len()).map(|&scalar| b.bitcast(scalar, varying.ty.kind)).collect();
                if components.len() == varying.ty.rows.into() {
                    let whole = b.vector(&scalars);
                    return b.store(port, whole);
                }
                for (component, scalar) in components.into_iter().zip(scalars) {
                    let pointer = b.part_pointer(port, component);
                    b.store(pointer, scalar);
                }
            });
            this.b.void()
        });
    }
}

fn scalars_of(place: &Place) -> Selection {
    place.selection.clone().expect("a place in ports counts its scalars")
}
