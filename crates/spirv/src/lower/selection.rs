//! Parts of what cannot be indexed at run time: samplers, and the scalars of a varying that is reached in its ports.
//!
//! Those of a variable are numbered by element and then by field. A run-time index becomes a `switch` around their use,
//! with one case for each element.

use glesvk_glsl::{Base, ScalarKind, Shader, Type};
use naga::{Statement, SwitchCase, SwitchValue};

use super::Lowering;
use crate::build::Value;

/// What a [`Selection`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    SamplerSlots,
    SamplerParameters,
    Scalars,
}

impl Unit {
    fn count(self, shader: &Shader, ty: Type) -> u32 {
        if self == Self::Scalars { shader.scalar_count(ty) } else { shader.sampler_count(ty) }
    }
}

/// The number of the first sampler or scalar of a place.
#[derive(Clone, Debug)]
pub struct Selection {
    pub unit: Unit,
    pub first: u32,
    indices: Vec<DynamicIndex>,
}

#[derive(Clone, Copy, Debug)]
struct DynamicIndex {
    value: Value,
    length: u32,
    stride: u32,
}

impl Selection {
    pub fn new(unit: Unit, first: u32) -> Self {
        Self { unit, first, indices: Vec::new() }
    }
}

/// Builds one use of selections whose indices are all known.
pub type Use<'u, 'a> = dyn FnMut(&mut Lowering<'a>, &[Selection]) -> Value + 'u;

impl<'a> Lowering<'a> {
    pub(super) fn select_part(&self, mut selection: Selection, ty: Type, index: u32) -> Selection {
        let count = |ty| selection.unit.count(self.shader, ty);
        selection.first += match (ty.base, ty.array) {
            (Base::Struct(handle), None) => {
                self.shader.structs[handle].fields[..index as usize].iter().map(|field| count(field.ty)).sum()
            }
            _ => index * count(self.b.part_type(ty, 0)),
        };
        selection
    }

    pub(super) fn select_dynamic_part(&self, mut selection: Selection, ty: Type, value: Value) -> Selection {
        let (length, stride) = (self.b.part_count(ty), selection.unit.count(self.shader, self.b.part_type(ty, 0)));
        // Cases nest, and only this keeps arrays of one element from nesting them without bound.
        if stride > 0 && length > 1 {
            selection.indices.push(DynamicIndex { value, length, stride });
        }
        selection
    }

    /// Builds `usage`, which yields a `ty`, once for each thing that the run-time indices can select.
    pub(super) fn dispatch(&mut self, all: &mut [Selection], ty: Type, usage: &mut Use<'_, 'a>) -> Value {
        let next = all.iter_mut().enumerate().find_map(|(which, selection)| Some((which, selection.indices.pop()?)));
        let Some((which, index)) = next else { return usage(self, all) };
        let first = all[which].first;
        let result = self.switch_over(index.value, (0..index.length).collect(), ty, &mut |this, element| {
            all[which].first = first + element * index.stride;
            this.dispatch(all, ty, usage)
        });
        all[which].first = first;
        all[which].indices.push(index);
        result
    }

    /// Builds `case`, which yields a `ty`, for each of the `labels`. The last stands in for every other value.
    pub(super) fn switch_over(
        &mut self,
        selector: Value,
        labels: Vec<u32>,
        ty: Type,
        case: &mut dyn FnMut(&mut Self, u32) -> Value,
    ) -> Value {
        let last = match labels[..] {
            [] => return self.b.zero(ty),
            [only] => return case(self, only),
            [.., last] => last,
        };
        let selector = self.b.bitcast(selector, ScalarKind::Uint).expr;
        let result = (ty != Type::VOID).then(|| self.b.local(ty, false));
        let cases = labels.into_iter().map(|label| {
            let body = self.nested(|this| {
                let value = case(this, label);
                if let Some(result) = result {
                    this.b.store(result, value);
                }
            });
            let value = if label == last { SwitchValue::Default } else { SwitchValue::U32(label) };
            SwitchCase { value, body, fall_through: false }
        });
        let cases = cases.collect();
        self.b.statement(Statement::Switch { selector, cases });
        self.load_result(result)
    }
}
