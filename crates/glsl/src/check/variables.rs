//! Variable declarations.

use super::{ArraySize, Checker, Declarator, Qualifiers, Symbol, TypeSpecifier, Value};
use crate::diagnostics::Result;
use crate::keywords::{InterpolationWord, StorageWord};
use crate::source::Offset;
use crate::{
    Base, BuiltinVariable, Interpolation, Name, ScalarKind, Stage, Statement, Storage, Type, Variable, feature,
};

impl Checker<'_> {
    /// Declares one variable, and returns the statement that initialises it if it needs one.
    pub fn declare_variable(
        &mut self,
        qualifiers: &Qualifiers,
        specifier: &TypeSpecifier,
        declarator: Declarator,
        initializer: Option<Value>,
    ) -> Result<Option<Statement>> {
        let Declarator { at, name, array } = declarator;
        self.ensure(specifier.base != Base::Void, at, "a variable cannot be 'void'")?;
        let ty = self.complete_type(at, specifier, array, initializer.and_then(|value| self.type_of(value).array))?;
        let precision = self.declared_precision(specifier.at, ty.base, qualifiers.precision);
        let storage = self.storage(specifier.at, qualifiers)?;
        self.ensure(
            storage == Storage::Uniform || !self.holds_samplers(ty),
            at,
            "a sampler must be a uniform or a parameter",
        )?;
        // A variable is declared even with a faulty initialiser, so that the statements that use it can be checked.
        let initialized = initializer.map_or(Ok(()), |value| self.check_initializer(at, storage, ty, value));
        if qualifiers.constant {
            initialized?;
            let initializer =
                initializer.ok_or_else(|| self.name_error(at, name, "is 'const' and needs an initialiser"))?;
            let complaint = "is 'const', so its initialiser must be a constant expression";
            let value = self.constant_of(initializer).ok_or_else(|| self.name_error(at, name, complaint))?;
            self.declare(at, name, Symbol::Constant { value, ty, precision })?;
            return Ok(None);
        }
        if matches!(storage, Storage::Input | Storage::Output) {
            self.check_interface_type(at, storage, ty, qualifiers)?;
        }
        let variable = self.shader.variables.push(Variable {
            interpolation: match (qualifiers.interpolation, qualifiers.centroid) {
                (Some(InterpolationWord::Flat), _) => Interpolation::Flat,
                (_, true) => Interpolation::Centroid,
                _ => Interpolation::Smooth,
            },
            declared_invariant: qualifiers.invariant,
            location: qualifiers.layout.and_then(|layout| layout.location),
            ..Variable::new(Some(name), ty, precision, storage)
        });
        self.declare(at, name, Symbol::Variable(variable))?;
        if storage == Storage::Global && initializer.is_some() {
            self.shader.variables[variable].active = true;
        } else if storage == Storage::Output && self.language.stage == Stage::Fragment {
            self.outputs.push((variable, at));
        }
        initialized.map(|()| initializer.map(|value| Statement::Declare { variable, value }))
    }

    /// A declaration without a name, which is how a structure is usually defined.
    pub fn empty_declaration(&mut self, qualifiers: &Qualifiers, specifier: &TypeSpecifier) -> Result<()> {
        self.complete_type(specifier.at, specifier, ArraySize::NotArray, None)?;
        if qualifiers.precision.is_some() {
            self.declared_precision(specifier.at, specifier.base, qualifiers.precision);
        }
        self.storage(specifier.at, qualifiers).map(drop)
    }

    /// Checks the qualifiers against each other and the scope.
    fn storage(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<Storage> {
        let global = self.scopes.depth() == 0;
        let vertex = self.language.stage == Stage::Vertex;
        let storage = match qualifiers.storage {
            None if global => Storage::Global,
            None => Storage::Local,
            Some(_) if !global => {
                return Err(self.error(at, "a local variable can have no storage qualifier but 'const'"));
            }
            Some(_) if qualifiers.constant => return Err(self.error(at, "'const' excludes other storage qualifiers")),
            Some(StorageWord::InOut) => return Err(self.error(at, "only a parameter can be 'inout'")),
            Some(StorageWord::Attribute) if !vertex => {
                return Err(self.error(at, "only a vertex shader has attributes"));
            }
            Some(StorageWord::In | StorageWord::Out) if !self.language.has(feature::IN_AND_OUT) => {
                let message = "a global 'in' or 'out' needs '#version 300 es'; 1.00 has 'attribute' and 'varying'";
                return Err(self.error(at, message));
            }
            Some(StorageWord::Uniform) => Storage::Uniform,
            Some(StorageWord::Varying) if vertex => Storage::Output,
            Some(StorageWord::Attribute | StorageWord::Varying | StorageWord::In) => Storage::Input,
            Some(StorageWord::Out) => Storage::Output,
        };
        let interpolated = qualifiers.interpolation.is_some() || qualifiers.centroid;
        let rule = "only vertex outputs and fragment inputs can be 'flat', 'smooth' or 'centroid'";
        self.ensure(!interpolated || self.is_varying(storage), at, rule)?;
        if qualifiers.invariant {
            self.check_invariant(at, storage)?;
        }
        if let Some(layout) = qualifiers.layout {
            let rule = "this layout qualifier is for uniform blocks";
            self.ensure(layout.block.is_none() && layout.matrix_order.is_none(), at, rule)?;
            let located = matches!(storage, Storage::Input | Storage::Output) && !self.is_varying(storage);
            self.ensure(located, at, "only vertex inputs and fragment outputs can have a location")?;
        }
        Ok(storage)
    }

    fn is_varying(&self, storage: Storage) -> bool {
        matches!((self.language.stage, storage), (Stage::Vertex, Storage::Output) | (Stage::Fragment, Storage::Input))
    }

    fn check_invariant(&mut self, at: Offset, storage: Storage) -> Result<()> {
        let inputs_too = self.language.has(feature::INVARIANT_INPUTS);
        let allowed = match storage {
            Storage::Output => true,
            Storage::Builtin(builtin) if builtin.is_output() => true,
            Storage::Builtin(BuiltinVariable::FragCoord | BuiltinVariable::PointCoord) => inputs_too,
            _ => self.is_varying(storage) && inputs_too,
        };
        let rule =
            if inputs_too { "only varyings and outputs can be invariant" } else { "only outputs can be invariant" };
        self.ensure(allowed, at, rule)
    }

    /// `invariant name;`
    pub fn make_invariant(&mut self, at: Offset, name: Name) -> Result<()> {
        self.ensure(self.scopes.depth() == 0, at, "'invariant' belongs at global scope")?;
        let Symbol::Variable(handle) = self.resolve(at, name)? else {
            return Err(self.name_error(at, name, "cannot be invariant"));
        };
        self.check_invariant(at, self.shader.variables[handle].storage)?;
        if self.shader.variables[handle].referenced {
            return Err(self.name_error(at, name, "must be made invariant before it is used"));
        }
        self.shader.variables[handle].declared_invariant = true;
        Ok(())
    }

    fn check_initializer(&mut self, at: Offset, storage: Storage, ty: Type, value: Value) -> Result<()> {
        let rule = "uniforms, inputs and outputs cannot have initialisers";
        self.ensure(matches!(storage, Storage::Local | Storage::Global), at, rule)?;
        if ty.array.is_some() {
            self.require(at, feature::ARRAY_VALUES, "initialising an array")?;
        }
        self.expect_type(at, value, ty, "the initialiser")?;
        if storage == Storage::Global && self.constant_of(value).is_none() {
            let rule = "the initialiser of a global variable must be a constant expression";
            self.ensure(self.language.has(feature::NON_CONSTANT_GLOBAL_INITIALIZERS), at, rule)?;
            self.diagnostics.warning(at, rule);
        }
        Ok(())
    }

    fn check_interface_type(&mut self, at: Offset, storage: Storage, ty: Type, qualifiers: &Qualifiers) -> Result<()> {
        let (mut boolean, mut integer, mut nested) = (false, false, false);
        let mut note = |ty: Type| match ty.base {
            Base::Numeric(numeric) => {
                boolean |= numeric.kind == ScalarKind::Bool;
                integer |= matches!(numeric.kind, ScalarKind::Int | ScalarKind::Uint);
            }
            _ => nested = true,
        };
        match ty.base {
            Base::Struct(handle) => self.shader.structs[handle].fields.iter().for_each(|field| note(field.ty)),
            _ => note(ty),
        }
        let is_struct = matches!(ty.base, Base::Struct(_));
        self.ensure(!boolean, at, "inputs and outputs cannot hold booleans")?;
        let rule = "in GLSL ES 1.00 attributes and varyings must be floats, or vectors or matrices of them";
        self.ensure(self.language.has(feature::ANY_INTERFACE_TYPE) || !(integer || is_struct), at, rule)?;
        if self.is_varying(storage) {
            let rule = "a structure passed between stages cannot be in an array, nor hold arrays or structures";
            self.ensure(!(is_struct && (nested || self.holds_array(ty))), at, rule)?;
            let is_flat = qualifiers.interpolation == Some(InterpolationWord::Flat);
            self.ensure(!integer || is_flat, at, "integers passed between stages must be 'flat'")
        } else if storage == Storage::Input {
            self.ensure(ty.numeric().is_some(), at, "a vertex input cannot be an array or a structure")
        } else {
            let allowed = ty.element().numeric().is_some_and(|numeric| !numeric.is_matrix());
            self.ensure(allowed, at, "a fragment output cannot be a matrix or a structure")
        }
    }
}
