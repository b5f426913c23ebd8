//! Names, indices, fields and swizzles, and which of them can be assigned to.

use super::{Checker, Symbol, Value};
use crate::builtins::variables::{self, BuiltinValue, DEPTH_RANGE_TYPE};
use crate::diagnostics::Result;
use crate::fold::Components;
use crate::source::Offset;
use crate::{Base, BuiltinVariable, Constant, ExpressionKind, Field, Handle, Name, Precision, Scalar, Stage, Storage};
use crate::{Struct, Type, Variable, feature};

impl Checker<'_> {
    /// What a name means. A built-in variable or constant is declared when it is first looked up.
    pub(super) fn resolve(&mut self, at: Offset, name: Name) -> Result<Symbol> {
        match self.scopes.lookup(name) {
            Some(Symbol::Faulty(reported)) => Err(reported),
            Some(symbol) => Ok(symbol),
            None => self.declare_builtin(at, name).inspect_err(|&reported| self.mark_faulty(name, reported)),
        }
    }

    fn declare_builtin(&mut self, at: Offset, name: Name) -> Result<Symbol> {
        let Some((value, availability)) = variables::lookup(self.shader.name(name), self.limits) else {
            return Err(self.name_error(at, name, "is not declared"));
        };
        self.require_builtin(at, name, availability)?;
        let symbol = match value {
            BuiltinValue::Constant(number) => {
                let value = Constant { start: self.shader.scalars.len() as u32, len: 1 };
                self.shader.scalars.push(Scalar::Int(number));
                Symbol::Constant { value, ty: Type::INT, precision: Some(Precision::Medium) }
            }
            BuiltinValue::Variable(builtin) => {
                if builtin == BuiltinVariable::FragData {
                    self.frag_data_use = Some(at);
                }
                let declaration = builtin.declaration(&self.language, self.limits);
                let (ty, precision) =
                    declaration.unwrap_or_else(|| (Type::of(Base::Struct(self.depth_range_struct())), None));
                Symbol::Variable(self.shader.variables.push(Variable::new(
                    Some(name),
                    ty,
                    precision,
                    Storage::Builtin(builtin),
                )))
            }
        };
        self.scopes.bind_builtin(name, symbol);
        Ok(symbol)
    }

    /// Declares the type of `gl_DepthRange`, unless that has been done.
    pub(super) fn depth_range_struct(&mut self) -> Handle<Struct> {
        let name = self.shader.names.intern(DEPTH_RANGE_TYPE);
        if let Some(Symbol::Struct(handle)) = self.scopes.lookup(name) {
            return handle;
        }
        let precision = Some(Precision::High);
        let field = |name| Field { name: self.shader.names.intern(name), ty: Type::FLOAT, precision, row_major: false };
        let fields = ["near", "far", "diff"].map(field).into();
        let handle = self.add_struct(Some(name), fields);
        self.scopes.bind_builtin(name, Symbol::Struct(handle));
        handle
    }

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
            Symbol::Block => Err(self.name_error(at, name, "is the name of a block, not of its instance")),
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
        let (ty, precision) = (variable.ty, variable.precision);
        self.add(at, ExpressionKind::Variable(handle), ty, precision, &[])
    }

    /// The storage of the variable that a value is, without any index or field.
    fn storage_of(&self, value: Value) -> Option<Storage> {
        match self.shader.expressions[value].kind {
            ExpressionKind::Variable(variable) => Some(self.shader.variables[variable].storage),
            _ => None,
        }
    }

    /// Fails for a whole uniform block, of which only members are values.
    pub fn check_not_block(&mut self, at: Offset, value: Value) -> Result<()> {
        let whole = match self.shader.expressions[value].kind {
            ExpressionKind::Index { base, .. } => base,
            _ => value,
        };
        let is_block = matches!(self.storage_of(whole), Some(Storage::UniformBlock(_)));
        self.ensure(!is_block, at, "a uniform block can only be used through its members")
    }

    pub fn index(&mut self, at: Offset, base: Value, index: Value) -> Result<Value> {
        let whole = self.type_of(base);
        let (ty, length) = match (whole.array, whole.base) {
            (Some(length), _) => (whole.element(), length.get()),
            (None, Base::Numeric(shape)) if shape.is_matrix() => {
                (Type::vector(shape.kind, shape.rows), shape.columns.into())
            }
            (None, Base::Numeric(shape)) if shape.is_vector() => (Type::vector(shape.kind, 1), shape.rows.into()),
            _ => return Err(self.error(at, format!("a value of type '{}' cannot be indexed", self.type_name_of(base)))),
        };
        if self.type_of(index) != Type::UINT {
            self.expect_type(at, index, Type::INT, "an index")?;
        }
        let precision = self.precision_of(base);
        match self.integer_of(index) {
            Some(position) if !(0..length.into()).contains(&position) => {
                let message = format!("the index {position} is out of range for '{}'", self.type_name_of(base));
                return Err(self.error(at, message));
            }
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
            None if whole.array.is_some() && !self.language.has(feature::DYNAMIC_RESOURCE_INDICES) => {
                let storage = self.storage_of(base);
                let opaque =
                    matches!(whole.base, Base::Sampler(_)) || matches!(storage, Some(Storage::UniformBlock(_)));
                self.ensure(!opaque, at, "arrays of samplers and of uniform blocks need a constant index")?;
                if storage == Some(Storage::Output) && self.language.stage == Stage::Fragment {
                    self.diagnostics.warning(at, "an array of fragment outputs needs a constant index");
                }
            }
            None => {}
        }
        self.add(at, ExpressionKind::Index { base, index }, ty, precision, &[base, index])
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
        let Field { ty, precision, .. } = owner.fields[field as usize];
        match self.constant_of(base) {
            Some(constant) => self.part_of_constant(at, constant, owner.first_scalars[field as usize], ty, precision),
            None => self.add(at, ExpressionKind::Field { base, field }, ty, precision, &[base]),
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
        let Some(length) = self.type_of(base).array.filter(|_| self.shader.name(name) == "length") else {
            return Err(self.name_error(at, name, &format!("is not a method of '{}'", self.type_name_of(base))));
        };
        let length = self.add_constant(at, &[Scalar::Int(length.get().cast_signed())], Type::INT, None)?;
        if self.shader.expressions[base].has_side_effects { self.sequence(at, base, length) } else { Ok(length) }
    }

    pub(super) fn check_assignable(&mut self, at: Offset, target: Value) -> Result<()> {
        let mut part = target;
        let variable = loop {
            let expression = &self.shader.expressions[part];
            part = match expression.kind {
                ExpressionKind::Variable(variable) => break &self.shader.variables[variable],
                ExpressionKind::Index { base, .. } | ExpressionKind::Field { base, .. } => base,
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
        let what = match variable.storage {
            Storage::Input => "an input",
            Storage::Uniform | Storage::UniformBlock(_) => "a uniform",
            Storage::Builtin(builtin) if !builtin.is_output() => "a built-in input",
            _ if variable.read_only => "a 'const' parameter",
            _ if self.holds_samplers(self.type_of(target)) => "a sampler",
            _ => return Ok(()),
        };
        let name = variable.name.map_or(String::new(), |name| format!(" ('{}')", self.shader.name(name)));
        Err(self.error(at, format!("{what}{name} cannot be assigned to")))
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
