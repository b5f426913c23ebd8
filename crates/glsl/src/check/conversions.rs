//! Implicit conversions, which only an extension has: from `int` to `uint`, and from either to `float`.

use std::cmp::Reverse;
use std::ops::Range;

use super::{Checker, Value};
use crate::ScalarKind::{Float, Int, Uint};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{BinaryOp, Direction, Function, Handle, Name, Numeric, ScalarKind, Storage, Type, feature};

/// No built-in function takes more.
const MOST_BUILTIN_ARGUMENTS: usize = 5;

fn converts(from: Type, to: Type) -> bool {
    from == to
        || from.numeric().zip(to.numeric()).is_some_and(|(from, to)| {
            matches!((from.kind, to.kind), (Int, Uint | Float) | (Uint, Float))
                && Numeric { kind: to.kind, ..from } == to
        })
}

fn can_pass(argument: Type, parameter: Type, direction: Direction) -> bool {
    match direction {
        Direction::In => converts(argument, parameter),
        Direction::Out => converts(parameter, argument),
        Direction::InOut => argument == parameter,
    }
}

/// The type with components of another kind, if it is a scalar or a vector.
fn with_kind(ty: Type, kind: ScalarKind) -> Option<Type> {
    ty.numeric().filter(|shape| !shape.is_matrix()).map(|shape| Type::vector(kind, shape.rows))
}

impl Checker<'_> {
    pub(super) fn has_conversions(&self) -> bool {
        self.language.has(feature::IMPLICIT_CONVERSIONS)
    }

    /// The value as a `ty` if it converts to that, and otherwise as it is.
    pub(super) fn coerce(&mut self, at: Offset, value: Value, ty: Type) -> Result<Value> {
        match ty.numeric() {
            Some(shape) if self.has_conversions() && self.type_of(value) != ty && converts(self.type_of(value), ty) => {
                self.construct_numeric(at, shape, &[value])
            }
            _ => Ok(value),
        }
    }

    /// Gives `value` the kind of components that `other` has, if it converts to that.
    pub(super) fn coerce_like(&mut self, at: Offset, value: Value, other: Value) -> Result<Value> {
        let ty = self.type_of(other).numeric().and_then(|other| with_kind(self.type_of(value), other.kind));
        ty.map_or(Ok(value), |ty| self.coerce(at, value, ty))
    }

    /// Brings two operands to one kind of components, where `op` needs that. `None` stands for `=` and `?:`.
    pub(super) fn balance(
        &mut self,
        at: Offset,
        op: Option<BinaryOp>,
        left: Value,
        right: Value,
    ) -> Result<(Value, Value)> {
        if !self.has_conversions() || matches!(op, Some(BinaryOp::ShiftLeft | BinaryOp::ShiftRight)) {
            return Ok((left, right));
        }
        Ok((self.coerce_like(at, left, right)?, self.coerce_like(at, right, left)?))
    }

    /// A `case` label as the selector's type. The two compare as `uint`, which is by their bits.
    pub fn label_as(&mut self, at: Offset, label: Value, selector: Type) -> Result<Value> {
        match selector.numeric() {
            Some(shape) if self.has_conversions() && matches!(self.type_of(label), Type::INT | Type::UINT) => {
                self.construct_numeric(at, shape, &[label])
            }
            _ => Ok(label),
        }
    }

    /// The overload of the shader's own that is best for arguments that none matches exactly.
    pub(super) fn nearest_own(
        &mut self,
        at: Offset,
        name: Name,
        arguments: &[Type],
    ) -> Result<Option<Handle<Function>>> {
        let shader = &self.shader;
        let candidates = self.namesakes.get(&name).into_iter().flatten().filter_map(|&function| {
            let parameters = shader.functions[function].parameters.iter().map(|&parameter| &shader.variables[parameter]);
            let fits = parameters.len() == arguments.len()
                && parameters.clone().zip(arguments).all(|(parameter, &argument)| {
                    matches!(parameter.storage, Storage::Parameter(direction) if can_pass(argument, parameter.ty, direction))
                });
            fits.then(|| (parameters.map(|parameter| parameter.ty).collect(), function))
        });
        let candidates = candidates.collect();
        Ok(self.best(at, name, arguments, candidates)?.map(|(_, function)| function))
    }

    /// Finds the best overload of a built-in function, converts the arguments for it, and returns its result.
    /// `outputs` are the positions of the `out` arguments.
    pub(super) fn match_builtin(
        &mut self,
        at: Offset,
        name: Name,
        types: &[Type],
        arguments: &mut [Value],
        outputs: Range<usize>,
        resolve: impl Fn(&Self, &[Type]) -> Option<Type>,
    ) -> Result<Option<Type>> {
        let exact = resolve(self, types);
        if exact.is_some() || !self.has_conversions() || types.len() > MOST_BUILTIN_ARGUMENTS {
            return Ok(exact);
        }
        let mut signatures = vec![Vec::new()];
        for (position, &argument) in types.iter().enumerate() {
            let direction = if outputs.contains(&position) { Direction::Out } else { Direction::In };
            let others = [Int, Uint, Float].into_iter().filter_map(|kind| with_kind(argument, kind));
            let choices = others.filter(|&ty| ty != argument && can_pass(argument, ty, direction)).chain([argument]);
            signatures =
                choices.flat_map(|ty| signatures.iter().map(move |earlier| [&earlier[..], &[ty]].concat())).collect();
        }
        let candidates = signatures
            .into_iter()
            .filter_map(|signature| resolve(self, &signature).map(|result| (signature, result)))
            .collect();
        let Some((signature, result)) = self.best(at, name, types, candidates)? else { return Ok(None) };
        for (position, (argument, ty)) in arguments.iter_mut().zip(signature).enumerate() {
            if !outputs.contains(&position) {
                *argument = self.coerce(at, *argument, ty)?;
            }
        }
        Ok(Some(result))
    }

    /// One overload is better than another if it converts fewer arguments, and none that the other takes as it is.
    fn best<T>(
        &mut self,
        at: Offset,
        name: Name,
        arguments: &[Type],
        mut candidates: Vec<(Vec<Type>, T)>,
    ) -> Result<Option<(Vec<Type>, T)>> {
        let converted = |signature: &[Type]| {
            signature.iter().zip(arguments).filter(|(parameter, argument)| parameter != argument).count()
        };
        candidates.sort_by_key(|(signature, _)| Reverse(converted(signature)));
        let Some(best) = candidates.pop() else { return Ok(None) };
        let is_worse = |(other, _): &(Vec<Type>, T)| {
            converted(other) > converted(&best.0)
                && (0..arguments.len())
                    .all(|position| best.0[position] == arguments[position] || other[position] != arguments[position])
        };
        if !candidates.iter().all(is_worse) {
            return Err(self.name_error(
                at,
                name,
                "has several overloads that these arguments convert to equally well",
            ));
        }
        Ok(Some(best))
    }
}
