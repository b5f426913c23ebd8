//! Variable declarations.

use super::{Brackets, Checker, Declarator, Implied, Kinds, Qualifiers, Symbol, TypeSpecifier, Value};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, Name, Stage, Statement, Storage, Type, Variable, feature};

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
        if self.scopes.depth() == 0 && initializer.is_none() && self.shader.name(name).starts_with("gl_") {
            return self.redeclare(qualifiers, specifier, declarator).map(|()| None);
        }
        let storage = self.storage(specifier, qualifiers)?;
        let implied = match initializer {
            Some(value) => Implied::Like(self.type_of(value)),
            None if self.is_per_vertex(storage, qualifiers) => Implied::Unsized,
            None => Implied::Nothing,
        };
        let ty = self.complete_type(at, specifier, array, implied)?;
        let precision = self.declared_precision(specifier.at, specifier.base, qualifiers.precision);
        let rule = "a sampler, an image or an atomic counter must be a uniform or a parameter";
        self.ensure(storage == Storage::Uniform || !self.shader.holds_opaque(ty), at, rule)?;
        let initializer = initializer.map(|value| self.coerce(at, value, ty)).transpose()?;
        // A variable is declared even with a faulty initialiser, so that the statements that use it can be checked.
        let initialized = initializer.map_or(Ok(()), |value| self.check_initializer(at, storage, ty, value));
        if qualifiers.has(Kinds::CONST) {
            initialized?;
            let initializer =
                initializer.ok_or_else(|| self.name_error(at, name, "is 'const' and needs an initialiser"))?;
            let complaint = "is 'const', so its initialiser must be a constant expression";
            let value = self.constant_of(initializer).ok_or_else(|| self.name_error(at, name, complaint))?;
            self.declare(at, name, Symbol::Constant { value, ty, precision })?;
            return Ok(None);
        }
        let mut new = Variable::new(Some(name), ty, precision, storage);
        new.active = storage == Storage::Global && initializer.is_some();
        let variable = match storage {
            Storage::Input | Storage::Output => self.add_interface_variable(at, qualifiers, new)?,
            Storage::Uniform => {
                self.complete_uniform(at, qualifiers, &mut new)?;
                self.shader.variables.push(new)
            }
            _ => self.shader.variables.push(new),
        };
        self.declare(at, name, Symbol::Variable(variable))?;
        initialized.map(|()| initializer.map(|value| Statement::Declare { variable, value }))
    }

    /// A declaration without a name, which is how a structure is usually defined.
    pub fn empty_declaration(&mut self, qualifiers: &Qualifiers, specifier: &TypeSpecifier) -> Result<()> {
        self.complete_type(specifier.at, specifier, Brackets::NONE, Implied::Nothing)?;
        if qualifiers.precision.is_some() {
            self.declared_precision(specifier.at, specifier.base, qualifiers.precision);
        }
        if self.storage(specifier, qualifiers)? == Storage::Uniform && specifier.base == Base::AtomicCounter {
            self.place_counters(specifier.at, qualifiers, 0)?;
        }
        Ok(())
    }

    /// Checks the qualifiers against each other and the scope.
    fn storage(&mut self, &TypeSpecifier { at, base, .. }: &TypeSpecifier, qualifiers: &Qualifiers) -> Result<Storage> {
        let global = self.scopes.depth() == 0;
        let stage = self.language.stage;
        let storage = match qualifiers.storage {
            None if global => Ok(Storage::Global),
            None => Ok(Storage::Local),
            Some(_) if !global => Err("a local variable can have no storage qualifier but 'const'"),
            Some(_) if qualifiers.has(Kinds::CONST) => Err("'const' excludes other storage qualifiers"),
            Some(StorageWord::Uniform) => Ok(Storage::Uniform),
            Some(StorageWord::Buffer) => Err("a buffer variable must be a member of a block"),
            Some(StorageWord::Shared) if stage == Stage::Compute => Ok(Storage::Shared),
            Some(StorageWord::Shared) => Err("only a compute shader has shared variables"),
            Some(StorageWord::Attribute) if stage != Stage::Vertex => Err("only a vertex shader has attributes"),
            Some(StorageWord::Varying) if stage == Stage::Vertex => Ok(Storage::Output),
            Some(StorageWord::Attribute | StorageWord::Varying) => Ok(Storage::Input),
            Some(StorageWord::InOut) if !self.language.has(feature::FETCH) => Err("only a parameter can be 'inout'"),
            Some(_) if !self.language.has(feature::IN_AND_OUT) => {
                Err("a global 'in' or 'out' needs '#version 300 es'; 1.00 has 'attribute' and 'varying'")
            }
            Some(_) if stage == Stage::Compute => Err("a compute shader has no inputs or outputs of its own"),
            Some(StorageWord::In) => Ok(Storage::Input),
            Some(StorageWord::Out | StorageWord::InOut) => Ok(Storage::Output),
        };
        let storage = storage.map_err(|rule| self.error(at, rule))?;
        match storage {
            Storage::Input | Storage::Output => self.check_interface_qualifiers(at, storage, qualifiers)?,
            Storage::Uniform => self.check_uniform_qualifiers(at, base, qualifiers)?,
            _ => self.allow(
                at,
                qualifiers,
                Kinds::STORAGE | Kinds::CONST | Kinds::PRECISION | Kinds::PRECISE,
                "this variable",
            )?,
        }
        Ok(storage)
    }

    /// `invariant name;` or `precise name;`
    pub fn requalify(&mut self, at: Offset, name: Name, kinds: Kinds) -> Result<()> {
        let symbol = self.resolve(at, name)?;
        if !kinds.contains(Kinds::INVARIANT) {
            let is_variable = matches!(symbol, Symbol::Variable(_) | Symbol::BlockMember(_));
            return if is_variable { Ok(()) } else { Err(self.name_error(at, name, "cannot be precise")) };
        }
        self.ensure(self.scopes.depth() == 0, at, "'invariant' belongs at global scope")?;
        let (Symbol::Variable(handle) | Symbol::BlockMember(handle)) = symbol else {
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
        let rule = "uniforms, inputs, outputs and shared variables cannot have initialisers";
        self.ensure(matches!(storage, Storage::Local | Storage::Global), at, rule)?;
        if ty.array.is_some() {
            self.require(at, feature::ARRAY_VALUES, "initialising an array")?;
        }
        self.expect_type(at, value, ty, "the initialiser")?;
        if storage == Storage::Global
            && self.constant_of(value).is_none()
            && !self.language.has(feature::GLOBAL_INITIALIZERS)
        {
            let rule = "the initialiser of a global variable must be a constant expression";
            self.ensure(self.language.has(feature::NON_CONSTANT_GLOBAL_INITIALIZERS), at, rule)?;
            self.diagnostics.warning(at, rule);
        }
        Ok(())
    }
}
