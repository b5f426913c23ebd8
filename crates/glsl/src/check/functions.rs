//! Function prototypes, definitions and returns.

use super::{Brackets, Checker, FunctionRecord, Implied, Kinds, Qualifiers, Symbol, TypeSpecifier, Value};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, Block, Direction, Function, Handle, Name, Statement, Storage, Type, Variable, bounds, feature};

pub(crate) struct Parameter {
    pub at: Offset,
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
    pub name: Option<Name>,
    pub array: Brackets,
}

pub(crate) struct Prototype {
    pub at: Offset,
    pub qualifiers: Qualifiers,
    pub result: TypeSpecifier,
    pub name: Name,
    pub parameters: Vec<Parameter>,
}

impl Checker<'_> {
    pub fn declare_prototype(&mut self, prototype: &Prototype) -> Result<()> {
        let (handle, _) = self.declare_function(prototype)?;
        let repeated = std::mem::replace(&mut self.records[handle.index()].has_prototype, true);
        if repeated && !self.language.has(feature::REPEATED_PROTOTYPES) {
            return Err(self.name_error(prototype.at, prototype.name, "already has this prototype"));
        }
        Ok(())
    }

    /// Opens the scope of a function's body.
    pub fn begin_function(&mut self, prototype: &Prototype) -> Result<Handle<Function>> {
        let (handle, parameters) = self.declare_function(prototype)?;
        if std::mem::replace(&mut self.records[handle.index()].has_body, true) {
            return Err(self.name_error(prototype.at, prototype.name, "is already defined with these parameters"));
        }
        self.scopes.push();
        for (index, (written, parameter)) in prototype.parameters.iter().zip(parameters).enumerate() {
            let variable = self.shader.functions[handle].parameters[index];
            self.shader.variables[variable] = parameter;
            if let Some(name) = written.name {
                self.declare(written.at, name, Symbol::Variable(variable))?;
            }
        }
        if self.language.has(feature::SEPARATE_BODY_SCOPE) {
            self.scopes.push();
        }
        self.current = Some(handle);
        Ok(handle)
    }

    pub fn end_function(&mut self, at: Offset, handle: Handle<Function>, body: Block) {
        self.scopes.pop_to(0);
        self.current = None;
        let function = &mut self.shader.functions[handle];
        function.body = body;
        // After an error the statement that returns may have been skipped.
        if function.result != Type::VOID && !self.records[handle.index()].has_return && self.diagnostics.clean().is_ok()
        {
            let name = function.name;
            self.name_error(at, name, "has a result but no return statement");
        }
    }

    pub fn return_statement(&mut self, at: Offset, value: Option<Value>) -> Result<Statement> {
        let function = self.current.ok_or_else(|| self.error(at, "'return' belongs in a function"))?;
        self.records[function.index()].has_return = true;
        let result = self.shader.functions[function].result;
        let value = value.map(|value| self.coerce(at, value, result)).transpose()?;
        match value {
            Some(_) if result == Type::VOID => return Err(self.error(at, "a 'void' function cannot return a value")),
            Some(value) => self.expect_type(at, value, result, "the returned value")?,
            None => self.ensure(result == Type::VOID, at, "this function must return a value")?,
        }
        Ok(Statement::Return(value))
    }

    /// Finds or adds the overload, and returns it with the parameters as this prototype has them.
    fn declare_function(&mut self, prototype: &Prototype) -> Result<(Handle<Function>, Vec<Variable>)> {
        let Prototype { at, name, .. } = *prototype;
        self.ensure(self.scopes.depth() == 0, at, "functions must be declared at global scope")?;
        let result = self.result_type(prototype)?;
        let precision =
            self.declared_precision(prototype.result.at, prototype.result.base, prototype.qualifiers.precision);
        let parameters =
            prototype.parameters.iter().map(|written| self.parameter(written)).collect::<Result<Vec<_>>>()?;
        let types: Vec<Type> = parameters.iter().map(|parameter| parameter.ty).collect();
        self.check_parameter_count(at, &types)?;
        if self.shader.name(name) == "main" {
            self.ensure(result == Type::VOID && types.is_empty(), at, "'main' must be declared as 'void main()'")?;
        } else if self.language.has(feature::OVERLOADED_BUILTINS) && self.has_builtin_overload(name, &types) {
            return Err(self.name_error(at, name, "is built in with these parameters, and cannot be redeclared"));
        }
        self.declare(at, name, Symbol::Function)?;

        let key = (name, types);
        if let Some(&handle) = self.overloads.get(&key) {
            let earlier = &self.shader.functions[handle];
            let qualifiers = |parameter: &Variable| (parameter.storage, parameter.read_only, parameter.memory);
            let earlier_qualifiers =
                earlier.parameters.iter().map(|&variable| qualifiers(&self.shader.variables[variable]));
            if earlier.result != result {
                return Err(self.name_error(at, name, "was declared with these parameters and another result"));
            } else if !earlier_qualifiers.eq(parameters.iter().map(qualifiers)) {
                return Err(self.name_error(at, name, "was declared with other qualifiers on these parameters"));
            }
            return Ok((handle, parameters));
        }
        let variables = parameters.iter().map(|parameter| self.shader.variables.push(parameter.clone())).collect();
        let function = Function { name, result, precision, parameters: variables, body: Vec::new() };
        let handle = self.shader.functions.push(function);
        self.records.push(FunctionRecord::default());
        self.overloads.insert(key, handle);
        if self.has_conversions() {
            self.namesakes.entry(name).or_default().push(handle);
        }
        Ok((handle, parameters))
    }

    fn check_parameter_count(&mut self, at: Offset, types: &[Type]) -> Result<()> {
        let count = |&ty| {
            u64::from(self.shader.scalar_count(ty) > 0 || self.shader.is_image_or_counter(ty))
                + 2 * u64::from(self.shader.sampler_count(ty))
        };
        if types.iter().map(count).sum::<u64>() > bounds::PARAMETERS {
            let what = "the number of parameters, with each sampler counted twice,";
            return Err(self.diagnostics.limit(at, what, bounds::PARAMETERS));
        }
        Ok(())
    }

    fn result_type(&mut self, Prototype { qualifiers, result, .. }: &Prototype) -> Result<Type> {
        let at = result.at;
        self.allow(at, qualifiers, Kinds::PRECISION | Kinds::PRECISE, "a result")?;
        let rule = "a structure cannot be defined in a function's result";
        self.ensure(!result.defines_struct || self.language.has(feature::STRUCTS_DEFINED_IN_RESULTS), at, rule)?;
        let ty = self.complete_type(at, result, Brackets::NONE, Implied::Nothing)?;
        self.ensure(
            !self.shader.holds_opaque(ty),
            at,
            "a function cannot return a sampler, an image or an atomic counter",
        )?;
        if self.holds_array(ty) {
            self.require(at, feature::ARRAY_VALUES, "returning an array")?;
        }
        Ok(ty)
    }

    fn parameter(&mut self, &Parameter { at, qualifiers, specifier, name, array }: &Parameter) -> Result<Variable> {
        let (direction, mut allowed) = match qualifiers.storage {
            None | Some(StorageWord::In) => (Direction::In, Kinds::STORAGE),
            Some(StorageWord::Out) => (Direction::Out, Kinds::STORAGE),
            Some(StorageWord::InOut) => (Direction::InOut, Kinds::STORAGE),
            Some(_) => (Direction::In, Kinds::empty()),
        };
        if let Base::Image(image) = specifier.base {
            allowed |= Kinds::MEMORY | Kinds::FORMAT;
            self.check_format(at, image, &qualifiers)?;
        }
        self.allow(at, &qualifiers, allowed | Kinds::CONST | Kinds::PRECISION | Kinds::PRECISE, "this parameter")?;
        self.ensure(specifier.base != Base::Void, at, "a parameter cannot be 'void'")?;
        self.ensure(!specifier.defines_struct, at, "a structure cannot be defined in a parameter")?;
        let ty = self.complete_type(at, &specifier, array, Implied::Nothing)?;
        if direction != Direction::In {
            self.ensure(!qualifiers.has(Kinds::CONST), at, "an 'out' or 'inout' parameter cannot be 'const'")?;
            self.ensure(
                !self.shader.holds_opaque(ty),
                at,
                "an 'out' or 'inout' parameter cannot hold samplers, images or atomic counters",
            )?;
        }
        let precision = self.declared_precision(specifier.at, specifier.base, qualifiers.precision);
        Ok(Variable {
            read_only: qualifiers.has(Kinds::CONST),
            memory: qualifiers.memory,
            format: qualifiers.format,
            ..Variable::new(name, ty, precision, Storage::Parameter(direction))
        })
    }
}
