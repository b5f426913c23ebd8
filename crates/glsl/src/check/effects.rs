//! The rules for what reaches memory or other invocations: memory qualifiers, images, atomics and barriers.

use super::{Checker, Value};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{
    Base, BuiltinFunction as F, Direction, ExpressionKind, Handle, Memory, ScalarKind, Stage, Storage, Variable,
};

impl Checker<'_> {
    pub(super) fn check_readable(&mut self, at: Offset, value: Value) -> Result<()> {
        let is_write_only = self.shader.expressions[value].memory.contains(Memory::WRITE_ONLY);
        self.ensure(!is_write_only, at, "what is 'writeonly' cannot be read")
    }

    /// Checks the operands that an expression reads, and returns the memory qualifiers that it inherits.
    pub(super) fn check_memory_operands(
        &mut self,
        at: Offset,
        kind: &ExpressionKind,
        operands: &[Value],
    ) -> Result<Memory> {
        for (position, &operand) in operands.iter().enumerate() {
            let is_read = match *kind {
                ExpressionKind::Index { base, .. }
                | ExpressionKind::Field { base, .. }
                | ExpressionKind::Swizzle { base, .. } => {
                    return Ok(self.shader.expressions[base].memory);
                }
                _ if self.shader.is_image_or_counter(self.type_of(operand)) => false,
                ExpressionKind::Assign { op: None, .. } | ExpressionKind::Sequence { .. } => position > 0,
                ExpressionKind::Builtin { function, .. } => !function.outputs().contains(&position),
                ExpressionKind::Call { function, .. } => {
                    let parameter = self.shader.functions[function].parameters[position];
                    self.shader.variables[parameter].storage != Storage::Parameter(Direction::Out)
                }
                _ => true,
            };
            if is_read {
                self.check_readable(at, operand)?;
            }
        }
        Ok(Memory::empty())
    }

    /// Checks an image or a counter that is passed to a function of the shader's own.
    pub(super) fn pass_opaque(&mut self, at: Offset, argument: Value, parameter: Handle<Variable>) -> Result<()> {
        let kept = self.shader.variables[parameter].memory;
        let lost = self.shader.expressions[argument].memory.difference(kept | Memory::RESTRICT);
        self.ensure(
            lost.is_empty(),
            at,
            "a parameter needs the memory qualifiers of its argument, but for 'restrict'",
        )?;
        if !kept.contains(Memory::READ_ONLY) {
            self.mark_written(argument);
        }
        Ok(())
    }

    fn mark_written(&mut self, value: Value) {
        if let Some(root) = self.shader.root_variable(value) {
            self.shader.variables[root].written = true;
        }
    }

    /// Applies the rules that a built-in function has beyond its overloads. Returns whether it has side effects.
    pub(super) fn check_effects(
        &mut self,
        at: Offset,
        function: F,
        arguments: &[Value],
        in_control_flow: bool,
    ) -> Result<bool> {
        match function {
            F::ImageLoad => return self.check_readable(at, arguments[0]).map(|()| false),
            F::InterpolateAtCentroid | F::InterpolateAtSample | F::InterpolateAtOffset => {
                return self.check_interpolant(at, arguments[0]).map(|()| false);
            }
            F::ImageStore => self.write_image(at, arguments[0])?,
            F::ImageAtomic(_) => self.check_image_atomic(at, arguments[0])?,
            F::AtomicCounterIncrement | F::AtomicCounterDecrement => self.mark_written(arguments[0]),
            F::Atomic(_) => {
                let storage = self.shader.root_variable(arguments[0]).map(|root| self.shader.variables[root].storage);
                let is_memory = matches!(storage, Some(Storage::Shared | Storage::StorageBlock(_)));
                self.ensure(is_memory, at, "an atomic function needs a buffer or shared variable")?;
                self.check_assignable(at, arguments[0])?;
            }
            F::Barrier if self.language.stage == Stage::TessControl => self.check_patch_barrier(at, in_control_flow)?,
            F::Barrier | F::MemoryBarrier(_) | F::EmitVertex | F::EndPrimitive => {}
            _ if function.outputs().is_empty() => return Ok(false),
            _ => arguments[function.outputs()].iter().try_for_each(|&output| self.check_assignable(at, output))?,
        }
        Ok(true)
    }

    fn write_image(&mut self, at: Offset, image: Value) -> Result<()> {
        self.mark_written(image);
        let is_read_only = self.shader.expressions[image].memory.contains(Memory::READ_ONLY);
        self.ensure(!is_read_only, at, "a 'readonly' image cannot be written")
    }

    /// Only the formats of one word can be neither `readonly` nor `writeonly`, so those need no check.
    fn check_image_atomic(&mut self, at: Offset, image: Value) -> Result<()> {
        self.shader.exchanges_floats |=
            matches!(self.type_of(image).base, Base::Image(ty) if ty.kind == ScalarKind::Float);
        self.check_readable(at, image)?;
        self.write_image(at, image)
    }

    fn check_interpolant(&mut self, at: Offset, mut link: Value) -> Result<()> {
        self.shader.interpolates = true;
        loop {
            link = match self.shader.expressions[link].kind {
                ExpressionKind::Variable(variable) if self.shader.variables[variable].storage == Storage::Input => {
                    return Ok(());
                }
                ExpressionKind::Index { base, .. } => base,
                ExpressionKind::Field { base, .. } if self.shader.block(self.type_of(base)).is_some() => base,
                _ => return Err(self.error(at, "only an input, or an element of one, can be interpolated")),
            };
        }
    }

    fn check_patch_barrier(&mut self, at: Offset, in_control_flow: bool) -> Result<()> {
        let is_allowed = self.current.is_some_and(|function| {
            self.shader.name(self.shader.functions[function].name) == "main"
                && !self.records[function.index()].has_return
        });
        let rule = "here 'barrier' must be in 'main', outside all control flow and before any 'return'";
        self.ensure(is_allowed && !in_control_flow, at, rule)
    }
}
