//! Framebuffer fetch, from input attachments.

use glesvk_glsl::{Base, BuiltinVariable as V, MixedSet, Placement, ScalarKind, Storage, Type};
use naga::{AddressSpace, Expression};
use spirv::{BuiltIn, Op};

use super::{Lowering, Set};
use crate::PushConstant;
use crate::build::{Image, Value};
use crate::plan::{Annotation, Intrinsic};

impl Lowering<'_> {
    /// Gives the variables that start as what the framebuffer holds their values.
    pub(super) fn fetch(&mut self, multisampled: bool) {
        let (set, colors) = (self.program.reflection.mixed_set(), self.program.reflection.fetch.colors);
        let depth_stencil = MixedSet::DEPTH_STENCIL_INPUT_INDEX;
        for (handle, variable) in
            self.shader.interface().filter(|(_, variable)| variable.fetch.is_some() && variable.active)
        {
            let Base::Numeric(shape) = variable.ty.base else { continue };
            let first =
                if let &Placement::Output { location, .. } = self.linked.placement(handle) { location } else { 0 };
            let elements = (first..first + variable.ty.elements()).map(|location| {
                let texel = match variable.storage {
                    Storage::Builtin(V::LastFragDepth) => {
                        self.read_attachment(set.depth_input(), depth_stencil, shape.kind, multisampled)
                    }
                    Storage::Builtin(V::LastFragStencil) => {
                        self.read_attachment(set.stencil_input(), depth_stencil, ScalarKind::Uint, multisampled)
                    }
                    _ if colors & (1 << location) != 0 => self.read_color(location, shape.kind, multisampled),
                    _ => return self.b.zero(shape.into()),
                };
                let element = self.b.slice(texel, 0, shape.rows);
                self.b.bitcast(element, shape.kind)
            });
            let elements: Vec<Value> = elements.collect();
            let value = if variable.ty.array.is_some() { self.b.compose(variable.ty, &elements) } else { elements[0] };
            let pointer = self.private(handle);
            self.b.store(pointer, value);
        }
    }

    pub(super) fn read_color(&mut self, location: u32, kind: ScalarKind, multisampled: bool) -> Value {
        let texel = self.read_attachment(
            self.program.reflection.mixed_set().color_input(location),
            location,
            kind,
            multisampled,
        );
        let [red, green, blue, alpha] = self.b.components(texel);
        let is_opaque = self.has_bit(PushConstant::OpaqueColors, location);
        let one = self.b.number(kind, 1);
        let alpha = self.b.select(is_opaque, one, alpha);
        self.b.vector(&[red, green, blue, alpha])
    }

    fn read_attachment(&mut self, binding: u32, index: u32, kind: ScalarKind, multisampled: bool) -> Value {
        let ty = self.b.input_attachment_type(kind, multisampled);
        let global = self.mixed_resource(binding, |b| {
            let global = b.resource(AddressSpace::Handle, ty, Set::Mixed as u32, binding);
            b.annotate(global, Annotation { input_attachment: Some(index as u8), ..Annotation::default() });
            global
        });
        let image = Some(Image { expr: self.b.untyped(Expression::GlobalVariable(global)), ty });
        let (here, texel) = (self.b.zero(Type::vector(ScalarKind::Int, 2)), Type::vector(kind, 4));
        if multisampled {
            let sample = self.read_built_in(BuiltIn::SampleId, Type::INT);
            self.b.intrinsic(Intrinsic::ReadSample, image, &[here, sample], texel)
        } else {
            self.b.intrinsic(Intrinsic::Instruction(Op::ImageRead), image, &[here], texel)
        }
    }
}
