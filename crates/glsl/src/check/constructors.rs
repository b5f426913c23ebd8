//! Constructors.

use std::num::NonZeroU32;

use arrayvec::ArrayVec;

use super::{Brackets, Checker, Implied, TypeSpecifier, Value};
use crate::diagnostics::Result;
use crate::fold::{self, Operand};
use crate::source::Offset;
use crate::{Base, Constant, ExpressionKind, Numeric, Type, feature};

impl Checker<'_> {
    pub fn construct(&mut self, specifier: &TypeSpecifier, mut arguments: Vec<Value>) -> Result<Value> {
        let at = specifier.at;
        self.ensure(!arguments.is_empty(), at, "a constructor needs arguments")?;
        let implied = match NonZeroU32::new(arguments.len() as u32).filter(|_| !specifier.array.is_complete) {
            Some(length) => Implied::Like(self.array_of(self.type_of(arguments[0]), length)),
            None => Implied::Nothing,
        };
        let ty = self.complete_type(at, specifier, Brackets::NONE, implied)?;
        if ty.base == Base::Void || self.shader.holds_opaque(ty) {
            return Err(self.error(at, format!("'{}' has no constructor", self.shader.type_name(ty))));
        }
        if let Some(shape) = ty.numeric() {
            self.check_components(at, shape, &arguments)?;
            return self.construct_numeric(at, shape, &arguments);
        }
        self.check_members(at, ty, &mut arguments)?;
        let precision = self.highest_precision(&arguments);
        let parts: Option<Vec<Constant>> = arguments.iter().map(|&argument| self.constant_of(argument)).collect();
        if let Some(parts) = parts {
            let scalars: Vec<_> = parts.into_iter().flat_map(|part| self.shader.constant(part)).copied().collect();
            return self.add_constant(at, &scalars, ty, precision);
        }
        self.add(at, ExpressionKind::Construct(arguments.as_slice().into()), ty, precision, &arguments)
    }

    pub(super) fn construct_numeric(&mut self, at: Offset, shape: Numeric, arguments: &[Value]) -> Result<Value> {
        let precision = self.highest_precision(arguments);
        let operands: Option<ArrayVec<Operand, 16>> =
            arguments.iter().map(|&argument| self.operand(argument)).collect();
        match operands.map(|operands| fold::construct(shape, &operands)) {
            Some(scalars) => self.add_constant(at, &scalars, shape.into(), precision),
            None => self.add(at, ExpressionKind::Construct(arguments.into()), shape.into(), precision, arguments),
        }
    }

    fn check_components(&mut self, at: Offset, result: Numeric, arguments: &[Value]) -> Result<()> {
        let mut supplied = 0;
        for &argument in arguments {
            let Some(shape) = self.type_of(argument).numeric() else {
                return Err(
                    self.error(at, format!("'{result}' cannot be constructed from '{}'", self.type_name_of(argument)))
                );
            };
            if supplied >= result.components() {
                return Err(self.error(at, format!("too many arguments for '{result}'")));
            }
            if result.is_matrix() && shape.is_matrix() {
                return self.ensure(arguments.len() == 1, at, "a matrix made from a matrix can have no other argument");
            }
            supplied += shape.components();
        }
        if supplied > 1 && supplied < result.components() {
            return Err(self.error(at, format!("'{result}' needs {} components, not {supplied}", result.components())));
        }
        Ok(())
    }

    /// Checks the arguments that make an array or a structure.
    fn check_members(&mut self, at: Offset, ty: Type, arguments: &mut [Value]) -> Result<()> {
        let structure = match ty {
            Type { base: Base::Struct(handle), array: None } => Some(handle),
            _ => {
                self.require(at, feature::ARRAY_VALUES, "an array constructor")?;
                None
            }
        };
        let count = structure.map_or(ty.elements() as usize, |handle| self.shader.structs[handle].fields.len());
        if arguments.len() != count {
            let name = self.shader.type_name(ty);
            return Err(self.error(at, format!("'{name}' takes {count} argument(s), not {}", arguments.len())));
        }
        for (index, argument) in arguments.iter_mut().enumerate() {
            let member =
                structure.map_or(self.shader.element(ty), |handle| self.shader.structs[handle].fields[index].ty);
            *argument = self.coerce(at, *argument, member)?;
            if self.type_of(*argument) != member {
                self.expect_type(at, *argument, member, &format!("argument {}", index + 1))?;
            }
        }
        Ok(())
    }
}
