//! Names, indices, fields and swizzles, and which of them can be assigned to.

use std::num::NonZeroU32;

use super::{Checker, Symbol, Value};
use crate::diagnostics::Result;
use crate::fold::Components;
use crate::source::Offset;
use crate::{
    Base, BuiltinFunction, BuiltinVariable, Constant, ExpressionKind, Field, Handle, Name, Precision, Scalar, Stage,
    Storage,
};
use crate::{Memory, Struct, Type, Variable, feature};

impl Checker<'_> {
    pub fn identifier(&mut self, at: Offset, name: Name) -> Result<Value> {
        match self.resolve(at, name)? {
            Symbol::Variable(variable) => self.variable(at, variable),
            Symbol::Constant { value, ty, precision } => {
                self.add(at, ExpressionKind::Constant(value), ty, precision, &[])
            }
            Symbol::BlockMember(block) => {
                let base = self.variable(at, block)?;
                self.select(at, base, name)
            }
            Symbol::Struct(_) => Err(self.name_error(at, name, "is a type, not a value")),
            Symbol::Function => Err(self.name_error(at, name, "is a function, not a value")),
            Symbol::Block(_) => Err(self.name_error(at, name, "is the name of a block, not of its instance")),
            Symbol::Faulty(reported) => Err(reported),
        }
    }

    pub fn variable(&mut self, at: Offset, handle: Handle<Variable>) -> Result<Value> {
        let variable = &mut self.shader.variables[handle];
        variable.referenced = true;
        if !matches!(variable.storage, Storage::Local | Storage::Parameter(_)) {
            match self.current {
                Some(function) => self.records[function.index()].globals.push(handle),
                None => variable.active = true,
            }
        }
        let Variable { ty, precision, memory, .. } = *variable;
        let value = self.add(at, ExpressionKind::Variable(handle), ty, precision, &[])?;
        self.shader.expressions[value].memory = memory;
        Ok(value)
    }

    /// Fails for what is no value as a whole, though its parts are.
    #[inline]
    pub fn check_whole(&mut self, at: Offset, value: Value) -> Result<()> {
        let ty = self.type_of(value);
        if ty.numeric().is_some() { Ok(()) } else { self.check_whole_aggregate(at, ty) }
    }

    fn check_whole_aggregate(&mut self, at: Offset, ty: Type) -> Result<()> {
        self.ensure(self.shader.block(ty).is_none(), at, "a block can only be used through its members")?;
        self.ensure(!ty.is_unsized(), at, "an array without a size can only be used through its elements")
    }

    pub fn index(&mut self, at: Offset, base: Value, index: Value) -> Result<Value> {
        let whole = self.type_of(base);
        let (ty, length) = match (whole.array, whole.base) {
            (Some(length), _) => (self.shader.element(whole), length.get()),
            (None, Base::Numeric(shape)) if shape.is_matrix() => {
                (Type::vector(shape.kind, shape.rows), shape.columns.into())
            }
            (None, Base::Numeric(shape)) if shape.is_vector() => (Type::vector(shape.kind, 1), shape.rows.into()),
            _ => return Err(self.error(at, format!("a value of type '{}' cannot be indexed", self.type_name_of(base)))),
        };
        self.expect_type(
            at,
            index,
            if self.type_of(index) == Type::UINT { Type::UINT } else { Type::INT },
            "an index",
        )?;
        let precision = self.precision_of(base);
        match self.integer_of(index) {
            Some(position) if !(0..length.into()).contains(&position) => {
                let message = format!("the index {position} is out of range for '{}'", self.type_name_of(base));
                return Err(self.error(at, message));
            }
            position if whole.is_unsized() => self.check_unsized_index(at, base, position)?,
            Some(position) => {
                if let Some(constant) = self.constant_of(base) {
                    return self.part_of_constant(
                        at,
                        constant,
                        position as u32 * self.shader.scalar_count(ty),
                        ty,
                        precision,
                    );
                }
            }
            None if whole.array.is_some() => self.check_dynamic_index(at, base)?,
            None => {}
        }
        self.add(at, ExpressionKind::Index { base, index }, ty, precision, &[base, index])
    }

    fn check_dynamic_index(&mut self, at: Offset, array: Value) -> Result<()> {
        let storage = match self.shader.expressions[array].kind {
            ExpressionKind::Variable(variable) => self.shader.variables[variable].storage,
            _ => Storage::Local,
        };
        match (self.shader.innermost(self.type_of(array)), storage) {
            (Base::Image(_), _) | (_, Storage::StorageBlock(_)) => {
                Err(self.error(at, "arrays of images and of storage blocks need a constant index"))
            }
            (Base::Sampler(_), _) if self.language.has(feature::DYNAMIC_SAMPLER_INDICES) => Ok(()),
            (Base::Sampler(_), _) | (_, Storage::UniformBlock(_)) => {
                let rule = "arrays of samplers and of uniform blocks need a constant index";
                self.ensure(self.language.has(feature::DYNAMIC_RESOURCE_INDICES), at, rule)
            }
            (_, Storage::Output)
                if self.language.stage == Stage::Fragment && !self.language.has(feature::DYNAMIC_OUTPUT_INDICES) =>
            {
                self.diagnostics.warning(at, "an array of fragment outputs needs a constant index");
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Notes what a constant index asks of the size that an array is still to get.
    fn check_unsized_index(&mut self, at: Offset, array: Value, position: Option<i64>) -> Result<()> {
        let Some(root) = self.shader.root_variable(array) else { return Ok(()) };
        let variable = &self.shader.variables[root];
        let position = position.map(|position| position as u32);
        if variable.per_vertex && self.shader.expressions[array].kind == ExpressionKind::Variable(root) {
            self.highest_vertex = self.highest_vertex.max(position.unwrap_or(0));
        } else if matches!(variable.storage, Storage::Builtin(_)) {
            let rule = "this array must be declared again with a size, or else indexed with constants";
            let position = position.ok_or_else(|| self.error(at, rule))?;
            let length = self.implied_lengths.entry(root).or_default();
            *length = (position.min(u32::MAX - 2) + 1).max(*length);
        }
        Ok(())
    }

    fn part_of_constant(
        &mut self,
        at: Offset,
        whole: Constant,
        first: u32,
        ty: Type,
        precision: Option<Precision>,
    ) -> Result<Value> {
        let part = Constant { start: whole.start + first, len: self.shader.scalar_count(ty) };
        self.add(at, ExpressionKind::Constant(part), ty, precision, &[])
    }

    /// `base.name`
    pub fn select(&mut self, at: Offset, base: Value, name: Name) -> Result<Value> {
        match self.type_of(base) {
            Type { base: Base::Struct(handle), array: None } => {
                if let Some(&field) = self.fields.get(&(handle, name)) {
                    return self.field(at, base, handle, field);
                } else if let Some(member) = self.per_vertex_member(at, base, name) {
                    return member;
                }
            }
            Type { base: Base::Numeric(shape), array: None } if shape.is_vector() => {
                if let Some((components, count)) = parse_swizzle(self.shader.name(name), shape.rows) {
                    return self.swizzle(at, base, components, Type::vector(shape.kind, count));
                }
            }
            _ => {}
        }
        Err(self.name_error(at, name, &format!("is not a field or swizzle of '{}'", self.type_name_of(base))))
    }

    fn field(&mut self, at: Offset, base: Value, handle: Handle<Struct>, field: u32) -> Result<Value> {
        let owner = &self.shader.structs[handle];
        let Field { ty, precision, memory, .. } = owner.fields[field as usize];
        match self.constant_of(base) {
            Some(constant) => self.part_of_constant(at, constant, owner.first_scalars[field as usize], ty, precision),
            None => {
                let value = self.add(at, ExpressionKind::Field { base, field }, ty, precision, &[base])?;
                self.shader.expressions[value].memory |= memory;
                Ok(value)
            }
        }
    }

    fn swizzle(&mut self, at: Offset, base: Value, components: [u8; 4], ty: Type) -> Result<Value> {
        let precision = self.precision_of(base);
        let Some(operand) = self.operand(base) else {
            return self.add(at, ExpressionKind::Swizzle { base, components }, ty, precision, &[base]);
        };
        let chosen = &components[..self.shader.scalar_count(ty) as usize];
        let scalars: Components = chosen.iter().map(|&component| operand.scalars[usize::from(component)]).collect();
        self.add_constant(at, &scalars, ty, precision)
    }

    /// `base.name()`
    pub fn method(&mut self, at: Offset, base: Value, name: Name) -> Result<Value> {
        self.require(at, feature::ARRAY_VALUES, "calling a method")?;
        let ty = self.type_of(base);
        let length = match ty.numeric().filter(|shape| !shape.is_scalar() && self.language.has(feature::VECTOR_LENGTH))
        {
            Some(shape) => Some(if shape.is_matrix() { shape.columns } else { shape.rows }.into()),
            None => ty.array.map(NonZeroU32::get),
        };
        let Some(length) = length.filter(|_| self.shader.name(name) == "length") else {
            return Err(self.name_error(at, name, &format!("is not a method of '{}'", self.type_name_of(base))));
        };
        if ty.is_unsized() {
            let root = self.shader.root_variable(base).map(|root| self.shader.variables[root].storage);
            self.ensure(matches!(root, Some(Storage::StorageBlock(_))), at, "the size of this array is not known yet")?;
            let kind = ExpressionKind::Builtin { function: BuiltinFunction::ArrayLength, arguments: [base].into() };
            return self.add(at, kind, Type::INT, Some(Precision::High), &[]);
        }
        let length = self.add_constant(at, &[Scalar::Int(length.cast_signed())], Type::INT, None)?;
        if self.shader.expressions[base].has_side_effects { self.sequence(at, base, length) } else { Ok(length) }
    }

    pub(super) fn check_assignable(&mut self, at: Offset, target: Value) -> Result<()> {
        let (mut part, mut outermost_index) = (target, None);
        let handle = loop {
            let expression = &self.shader.expressions[part];
            part = match expression.kind {
                ExpressionKind::Variable(variable) => break variable,
                ExpressionKind::Index { base, index } => {
                    outermost_index = Some(index);
                    base
                }
                ExpressionKind::Field { base, .. } => base,
                ExpressionKind::Swizzle { base, components } => {
                    let used = &components[..self.shader.scalar_count(expression.ty) as usize];
                    let repeats = (1..used.len()).any(|index| used[..index].contains(&used[index]));
                    self.ensure(!repeats, at, "a swizzle that repeats a component cannot be assigned to")?;
                    base
                }
                ExpressionKind::Constant(_) => return Err(self.error(at, "a constant cannot be assigned to")),
                _ => return Err(self.error(at, "only a variable or a part of one can be assigned to")),
            };
        };
        self.shader.variables[handle].written = true;
        let variable = &self.shader.variables[handle];
        let what = match variable.storage {
            Storage::Input => "an input",
            Storage::Uniform | Storage::UniformBlock(_) => "a uniform",
            Storage::Builtin(builtin) if !builtin.is_output(self.language.stage) => "a built-in input",
            _ if variable.read_only => "a 'const' parameter",
            _ if self.shader.holds_opaque(self.type_of(target)) => "a sampler, an image or an atomic counter",
            _ if self.shader.expressions[target].memory.contains(Memory::READ_ONLY) => "a 'readonly' variable",
            _ if variable.per_vertex && !outermost_index.is_some_and(|index| self.is_invocation_id(index)) => {
                "an output at any index but gl_InvocationID"
            }
            _ => return Ok(()),
        };
        let name = variable.name.map_or(String::new(), |name| format!(" ('{}')", self.shader.name(name)));
        Err(self.error(at, format!("{what}{name} cannot be assigned to")))
    }

    fn is_invocation_id(&self, value: Value) -> bool {
        let variable = self.shader.builtin(BuiltinVariable::InvocationId);
        variable.is_some_and(|variable| self.shader.expressions[value].kind == ExpressionKind::Variable(variable))
    }
}

/// The components that a swizzle picks from a vector of `size`, and how many they are.
fn parse_swizzle(text: &str, size: u8) -> Option<([u8; 4], u8)> {
    let letters = text.as_bytes();
    let set = [b"xyzw", b"rgba", b"stpq"].into_iter().find(|set| set.contains(&letters[0]))?;
    let mut components = [0; 4];
    for (index, letter) in letters.iter().enumerate() {
        *components.get_mut(index)? = set[..size.into()].iter().position(|known| known == letter)? as u8;
    }
    Some((components, letters.len() as u8))
}
