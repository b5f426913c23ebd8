//! Built-in variables and constants, which are declared when they are first looked up, or by being declared again.

use std::num::NonZeroU32;

use super::{Brackets, Checker, Declarator, Implied, Kinds, Member, Qualifiers, Symbol, TypeSpecifier, Value};
use crate::builtins::constants::{self, Limit};
use crate::builtins::variables::{self, DEPTH_RANGE_TYPE, PER_VERTEX_BLOCK};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, BuiltinVariable as V, Coherence, Constant, ExpressionKind, Field, Handle, Name, PerVertex};
use crate::{Precision, Scalar, Stage, Storage, Struct, Type, Variable, feature};

/// Whether the shader has declared `gl_PerVertex` again, and so has only the members that it named.
#[derive(Default)]
pub(super) struct Redeclarations {
    inputs: bool,
    outputs: bool,
}

impl Checker<'_> {
    /// What a name means.
    pub(super) fn resolve(&mut self, at: Offset, name: Name) -> Result<Symbol> {
        match self.scopes.lookup(name) {
            Some(Symbol::Faulty(reported)) => Err(reported),
            Some(symbol) => Ok(symbol),
            None => self.declare_builtin(at, name).inspect_err(|&reported| self.mark_faulty(name, reported)),
        }
    }

    fn declare_builtin(&mut self, at: Offset, name: Name) -> Result<Symbol> {
        let text = self.shader.name(name);
        let symbol = if let Some((builtin, availability)) = variables::lookup(text, &self.language) {
            self.require_name(at, name, availability)?;
            Symbol::Variable(self.builtin_variable(at, name, builtin)?)
        } else if let Some((limit, availability)) = constants::lookup(text, self.limits) {
            self.require_name(at, name, availability)?;
            match limit {
                Limit::Scalar(value) => self.builtin_constant(&[Scalar::Int(value)], Precision::Medium),
                Limit::Vector(sides) => self.builtin_constant(
                    &sides.map(|side| Scalar::Int(side.try_into().unwrap_or(i32::MAX))),
                    Precision::High,
                ),
            }
        } else if text == "gl_WorkGroupSize" {
            let complaint = "is known only in a compute shader, after the layout that sets it";
            let size = self.shader.layout.workgroup_size.ok_or_else(|| self.name_error(at, name, complaint))?;
            self.builtin_constant(&size.map(Scalar::Uint), Precision::High)
        } else {
            return Err(self.name_error(at, name, "is not declared"));
        };
        self.scopes.bind_builtin(name, symbol);
        Ok(symbol)
    }

    fn builtin_constant(&mut self, scalars: &[Scalar], precision: Precision) -> Symbol {
        let value = Constant { start: self.shader.scalars.len() as u32, len: scalars.len() as u32 };
        self.shader.scalars.extend(scalars);
        Symbol::Constant { value, ty: Type::vector(scalars[0].kind(), scalars.len() as u8), precision: Some(precision) }
    }

    /// Finds the variable, which may have several names, or adds it.
    fn builtin_variable(&mut self, at: Offset, name: Name, builtin: V) -> Result<Handle<Variable>> {
        if let Some(handle) = self.shader.builtin(builtin) {
            return Ok(handle);
        }
        let is_incoming = matches!(builtin, V::Incoming(_));
        let is_redeclared = if is_incoming { self.redeclarations.inputs } else { self.redeclarations.outputs };
        if is_redeclared && builtin.member().is_some() {
            return Err(self.name_error(at, name, "is not among the members that gl_PerVertex was declared with"));
        }
        let (mut ty, precision) = match builtin.declaration(&self.language, self.limits) {
            Some(declaration) => declaration,
            None if builtin == V::DepthRange => (Type::of(Base::Struct(self.depth_range_struct())), None),
            None => (Type::of(Base::Struct(self.per_vertex_block())), None),
        };
        let per_vertex = matches!(builtin, V::Incoming(_) | V::VerticesIn | V::VerticesOut)
            || (self.language.stage == Stage::TessControl && builtin.member().is_some());
        if per_vertex {
            ty = self.array_of(ty, Type::UNSIZED);
        }
        let handle = self.shader.variables.push(Variable {
            per_vertex,
            patch: matches!(builtin, V::TessLevelOuter | V::TessLevelInner | V::BoundingBox),
            fetch: builtin.is_fetched().then_some(Coherence::Coherent),
            ..Variable::new(Some(name), ty, precision, Storage::Builtin(builtin))
        });
        self.shader.builtins.push((builtin, handle));
        self.builtin_places.push(at);
        if per_vertex {
            self.size_by_vertices(at, handle)?;
        }
        Ok(handle)
    }

    /// Declares the type of `gl_DepthRange`, unless that has been done.
    pub(super) fn depth_range_struct(&mut self) -> Handle<Struct> {
        let name = self.shader.names.intern(DEPTH_RANGE_TYPE);
        if let Some(Symbol::Struct(handle)) = self.scopes.lookup(name) {
            return handle;
        }
        let field = |name| Field::new(self.shader.names.intern(name), Type::FLOAT, Some(Precision::High));
        let fields = ["near", "far", "diff"].map(field).into();
        let handle = self.add_struct(Some(name), fields);
        self.scopes.bind_builtin(name, Symbol::Struct(handle));
        handle
    }

    /// It has no fields. Each member is an array of its own, so that only those in use are passed between stages.
    fn per_vertex_block(&mut self) -> Handle<Struct> {
        let name = self.shader.names.intern(PER_VERTEX_BLOCK);
        let handle = self.add_struct(Some(name), Vec::new());
        self.shader.structs[handle].is_block = true;
        handle
    }

    /// `gl_in[index].name` or `gl_out[index].name`, if `vertex` is what comes before the dot.
    pub(super) fn per_vertex_member(&mut self, at: Offset, vertex: Value, name: Name) -> Option<Result<Value>> {
        let ExpressionKind::Index { base, index } = self.shader.expressions[vertex].kind else { return None };
        let (member, availability) = variables::member(self.shader.name(name), self.language.stage)?;
        let builtin = match self.shader.variables[self.shader.root_variable(base)?].storage {
            Storage::Builtin(V::VerticesIn) => V::Incoming(member),
            Storage::Builtin(V::VerticesOut) => member.output(),
            _ => return None,
        };
        let array = self.require_name(at, name, availability).and_then(|()| self.builtin_variable(at, name, builtin));
        Some(array.and_then(|array| self.variable(at, array)).and_then(|array| self.index(at, array, index)))
    }

    /// The declaration of a global variable whose name starts with `gl_`.
    pub(super) fn redeclare(
        &mut self,
        qualifiers: &Qualifiers,
        specifier: &TypeSpecifier,
        declarator: Declarator,
    ) -> Result<()> {
        let Declarator { at, name, .. } = declarator;
        let found =
            variables::lookup(self.shader.name(name), &self.language).filter(|found| self.language.has(found.1));
        let side = if self.language.stage == Stage::Fragment { StorageWord::In } else { StorageWord::Out };
        let (builtin, storage) = match found {
            Some((builtin @ (V::ClipDistance | V::CullDistance), _)) => (builtin, Some(side)),
            Some((builtin @ (V::Position | V::PointSize), _)) if self.language.has(feature::REDECLARED_POSITION) => {
                (builtin, Some(side))
            }
            Some((builtin, _)) if builtin.is_fetched() => (builtin, None),
            _ => return self.check_unreserved(at, name),
        };
        if qualifiers.storage.is_some() && qualifiers.storage != storage {
            return Err(self.name_error(at, name, "cannot have this storage qualifier"));
        }
        let handle = self.redeclare_as(builtin, qualifiers, specifier, declarator)?;
        self.scopes.bind_builtin(name, Symbol::Variable(handle));
        Ok(())
    }

    /// A declaration can change a built-in variable's precision, invariance and coherence, and give an array its size.
    fn redeclare_as(
        &mut self,
        builtin: V,
        qualifiers: &Qualifiers,
        specifier: &TypeSpecifier,
        declarator: Declarator,
    ) -> Result<Handle<Variable>> {
        let Declarator { at, name, array } = declarator;
        let own = if builtin == V::LastFragData { Kinds::NONCOHERENT } else { Kinds::INVARIANT | Kinds::PRECISE };
        self.allow(at, qualifiers, Kinds::STORAGE | Kinds::PRECISION | own, "this built-in variable")?;
        let handle = self.builtin_variable(at, name, builtin)?;
        if self.shader.variables[handle].referenced {
            return Err(self.name_error(at, name, "must be declared again before it is used"));
        }
        let written = self.complete_type(at, specifier, array, Implied::Unsized)?;
        let ty = self.shader.varying_type(&self.shader.variables[handle]);
        match written.array {
            Some(length) if ty.is_unsized() && written.base == ty.base => {
                self.set_builtin_length(at, handle, length)?
            }
            _ if written == ty => {}
            _ => return Err(self.name_error(at, name, &format!("is of type '{}'", self.shader.type_name(ty)))),
        }
        if qualifiers.has(Kinds::INVARIANT) {
            self.check_invariant(at, Storage::Builtin(builtin))?;
        }
        let variable = &mut self.shader.variables[handle];
        variable.declared_invariant |= qualifiers.has(Kinds::INVARIANT);
        variable.precision = qualifiers.precision.or(variable.precision);
        if qualifiers.has(Kinds::NONCOHERENT) {
            variable.fetch = Some(Coherence::Noncoherent);
        }
        Ok(handle)
    }

    /// Sizes the clip or cull distances.
    pub(super) fn set_builtin_length(
        &mut self,
        at: Offset,
        handle: Handle<Variable>,
        length: NonZeroU32,
    ) -> Result<()> {
        let Variable { ty, storage, per_vertex, .. } = self.shader.variables[handle];
        let is_clip = matches!(storage, Storage::Builtin(builtin) if builtin.member() == Some(PerVertex::ClipDistance));
        let limit = if is_clip { self.limits.max_clip_distances } else { self.limits.max_cull_distances };
        if length != Type::UNSIZED && length.get() > limit {
            return Err(self.error(at, format!("there can be no more than {limit} of these distances")));
        }
        let distances = self.array_of(Type::FLOAT, length);
        self.shader.variables[handle].ty = match ty.array {
            Some(vertices) if per_vertex => self.array_of(distances, vertices),
            _ => distances,
        };
        Ok(())
    }

    pub(super) fn redeclare_per_vertex(
        &mut self,
        at: Offset,
        storage: Storage,
        members: &[Member],
        instance: Option<Declarator>,
    ) -> Result<()> {
        let (stage, is_input) = (self.language.stage, storage == Storage::Input);
        self.ensure(stage != Stage::Fragment, at, "a fragment shader has no gl_PerVertex")?;
        let expected = if is_input { Some("gl_in") } else { (stage == Stage::TessControl).then_some("gl_out") };
        if instance.map(|instance| self.shader.name(instance.name)) != expected {
            return Err(self.error(
                at,
                format!("this gl_PerVertex must have {} as its instance name", expected.unwrap_or("nothing")),
            ));
        }
        let builtin = |member: PerVertex| if is_input { V::Incoming(member) } else { member.output() };
        let is_used = |member| {
            self.shader.builtin(builtin(member)).is_some_and(|handle| self.shader.variables[handle].referenced)
        };
        let is_late = PerVertex::ALL.into_iter().any(is_used)
            || if is_input { self.redeclarations.inputs } else { self.redeclarations.outputs };
        self.ensure(!is_late, at, "gl_PerVertex can be declared again only once, and before it is used")?;
        for Member { qualifiers, specifier, declarator } in members {
            let Some((member, availability)) = variables::member(self.shader.name(declarator.name), stage) else {
                return Err(self.name_error(declarator.at, declarator.name, "is not a member of gl_PerVertex"));
            };
            self.require_name(declarator.at, declarator.name, availability)?;
            self.redeclare_as(builtin(member), qualifiers, specifier, *declarator)?;
        }
        *(if is_input { &mut self.redeclarations.inputs } else { &mut self.redeclarations.outputs }) = true;

        let Some(Declarator { at, name, array }) = instance else { return Ok(()) };
        self.ensure(array.count() == 1, at, "this must be an array, with an element for each vertex")?;
        let handle = self.builtin_variable(at, name, if is_input { V::VerticesIn } else { V::VerticesOut })?;
        let specifier = TypeSpecifier { at, base: self.shader.variables[handle].ty.base, array, defines_struct: false };
        self.shader.variables[handle].ty = self.complete_type(at, &specifier, Brackets::NONE, Implied::Unsized)?;
        self.size_by_vertices(at, handle)
    }
}
