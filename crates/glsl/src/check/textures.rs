//! Texture lookups whose overload has been found.

use super::{Checker, Value};
use crate::builtins::textures::{Mode, TextureFunction};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Base, ExpressionKind, GatherOffsets, Level, Precision, TextureLookup, TextureOperation, Type, feature};

impl Checker<'_> {
    pub(super) fn call_texture(
        &mut self,
        at: Offset,
        function: TextureFunction,
        arguments: &[Value],
        result: Type,
    ) -> Result<Value> {
        let has_reference =
            matches!(self.type_of(arguments[0]).base, Base::Sampler(ty) if function.has_separate_reference(ty));
        let reference = has_reference.then(|| arguments[2]);
        let sample = |level| TextureOperation::Sample {
            coordinate: arguments[1],
            projective: function.projective,
            reference,
            level,
        };
        // The offset, if there is one, follows the operands of the operation; only a bias or a component comes after it.
        let offset_index = match function.mode {
            Mode::Lod | Mode::Fetch => 3,
            Mode::Gradients => 4,
            _ => 2 + usize::from(has_reference),
        };
        let mut offset = function.offset.then(|| arguments[offset_index]);
        let last = arguments.get(offset_index + usize::from(function.offset)).copied();
        let mut range = (self.limits.min_program_texel_offset, self.limits.max_program_texel_offset);
        let operation = match function.mode {
            Mode::Implicit => sample(last.map_or(Level::Implicit, Level::Bias)),
            Mode::Lod => sample(Level::Explicit(arguments[2])),
            Mode::Gradients => sample(Level::Gradients { x: arguments[2], y: arguments[3] }),
            Mode::Fetch => TextureOperation::Fetch { coordinate: arguments[1], level: arguments.get(2).copied() },
            Mode::Size => TextureOperation::Size { level: arguments.get(1).copied() },
            Mode::Gather | Mode::GatherFour => {
                range = (self.limits.min_program_texture_gather_offset, self.limits.max_program_texture_gather_offset);
                let offsets = if function.mode == Mode::GatherFour {
                    self.texel_offset(at, arguments[offset_index], range)?;
                    offset.take().map(GatherOffsets::Four)
                } else {
                    let is_dynamic = |value: &mut Value| {
                        self.constant_of(*value).is_none() && self.language.has(feature::GPU_SHADER5)
                    };
                    offset.take_if(is_dynamic).map(GatherOffsets::Dynamic)
                };
                TextureOperation::Gather {
                    coordinate: arguments[1],
                    reference,
                    offsets,
                    component: self.component(at, last)?,
                }
            }
        };
        let offset = offset.map(|value| self.texel_offset(at, value, range)).transpose()?;
        let precision =
            if function.mode == Mode::Size { Some(Precision::High) } else { self.precision_of(arguments[0]) };
        let lookup = TextureLookup { sampler: arguments[0], operation, offset };
        self.add(at, ExpressionKind::Texture(Box::new(lookup)), result, precision, arguments)
    }

    /// Checks all the components of an offset or an array of them, and returns the first three.
    fn texel_offset(&mut self, at: Offset, value: Value, (least, most): (i32, i32)) -> Result<[i32; 3]> {
        let constant =
            self.constant_of(value).ok_or_else(|| self.error(at, "a texel offset must be a constant expression"))?;
        let scalars = self.shader.constant(constant);
        if scalars.iter().any(|component| !(least..=most).contains(&component.to_int())) {
            return Err(self.error(at, format!("a texel offset must be from {least} to {most}")));
        }
        Ok([0, 1, 2].map(|axis| scalars.get(axis).map_or(0, |scalar| scalar.to_int())))
    }

    fn component(&mut self, at: Offset, value: Option<Value>) -> Result<u8> {
        match value.map_or(Some(0), |value| self.integer_of(value)) {
            Some(component @ 0..4) => Ok(component as u8),
            _ => Err(self.error(at, "the component to gather must be a constant from 0 to 3")),
        }
    }
}
