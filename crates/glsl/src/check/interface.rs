//! The rules for inputs and outputs.

use std::num::NonZeroU32;
use std::ops::Range;

use super::{Checker, Implied, Kinds, Member, Qualifiers};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, BuiltinVariable, Coherence, Field, Handle, Interpolation, Sampling, ScalarKind, Stage, Storage};
use crate::{Type, Variable, feature};

const INTERPOLATED: Kinds = Kinds::INTERPOLATION.union(Kinds::SAMPLING);

impl Checker<'_> {
    pub(super) fn is_varying(&self, storage: Storage) -> bool {
        match storage {
            Storage::Input => self.language.stage != Stage::Vertex,
            Storage::Output => self.language.stage != Stage::Fragment,
            _ => false,
        }
    }

    pub(super) fn is_per_vertex(&self, storage: Storage, qualifiers: &Qualifiers) -> bool {
        let is_arrayed = match self.language.stage {
            Stage::TessControl => matches!(storage, Storage::Input | Storage::Output),
            Stage::TessEvaluation | Stage::Geometry => storage == Storage::Input,
            Stage::Vertex | Stage::Fragment | Stage::Compute => false,
        };
        is_arrayed && !qualifiers.has(Kinds::PATCH)
    }

    /// [`Kinds::PATCH`], where it is allowed.
    fn patch_kind(&self, storage: Storage) -> Kinds {
        match (self.language.stage, storage) {
            (Stage::TessControl, Storage::Output) | (Stage::TessEvaluation, Storage::Input) => Kinds::PATCH,
            _ => Kinds::empty(),
        }
    }

    pub(super) fn check_interface_qualifiers(
        &mut self,
        at: Offset,
        storage: Storage,
        qualifiers: &Qualifiers,
    ) -> Result<()> {
        let (own, place) = match storage {
            _ if self.is_varying(storage) => (INTERPOLATED | self.patch_kind(storage), "this varying"),
            Storage::Input => (Kinds::empty(), "a vertex input"),
            _ if qualifiers.storage == Some(StorageWord::InOut) => {
                (Kinds::INDEX | Kinds::NONCOHERENT, "a fragment output")
            }
            _ => (Kinds::INDEX, "a fragment output"),
        };
        let common = Kinds::STORAGE | Kinds::PRECISION | Kinds::PRECISE | Kinds::INVARIANT | Kinds::LOCATION;
        self.allow(at, qualifiers, common | own, place)?;
        if qualifiers.has(Kinds::INVARIANT) {
            self.check_invariant(at, storage)?;
        }
        if qualifiers.has(Kinds::LOCATION) && self.is_varying(storage) {
            self.require(at, feature::VARYING_LOCATIONS, "a location on a varying")?;
        }
        self.ensure(
            !qualifiers.kinds.contains(Kinds::PATCH | Kinds::SAMPLING),
            at,
            "'patch' excludes 'centroid' and 'sample'",
        )?;
        let is_valid = qualifiers.index.is_none_or(|index| index <= 1 && qualifiers.has(Kinds::LOCATION));
        self.ensure(is_valid, at, "an index must be 0 or 1, and needs a location beside it")
    }

    pub(super) fn check_invariant(&mut self, at: Offset, storage: Storage) -> Result<()> {
        let inputs_too = self.language.has(feature::INVARIANT_INPUTS);
        let allowed = match storage {
            Storage::Output => true,
            Storage::Builtin(builtin) if builtin.is_output(self.language.stage) => true,
            Storage::Builtin(BuiltinVariable::FragCoord | BuiltinVariable::PointCoord) => inputs_too,
            _ => self.is_varying(storage) && inputs_too,
        };
        let rule =
            if inputs_too { "only varyings and outputs can be invariant" } else { "only outputs can be invariant" };
        self.ensure(allowed, at, rule)
    }

    /// Completes and adds an input or output that is no block.
    pub(super) fn add_interface_variable(
        &mut self,
        at: Offset,
        qualifiers: &Qualifiers,
        variable: Variable,
    ) -> Result<Handle<Variable>> {
        let storage = variable.storage;
        let is_fetched = qualifiers.storage == Some(StorageWord::InOut);
        let variable = Variable {
            interpolation: interpolation(qualifiers.interpolation),
            declared_invariant: qualifiers.has(Kinds::INVARIANT),
            location: qualifiers.location,
            index: qualifiers.index.map(|index| index as u8),
            patch: qualifiers.has(Kinds::PATCH),
            per_vertex: self.is_per_vertex(storage, qualifiers),
            fetch: if is_fetched { Some(self.coherence(at, qualifiers)?) } else { None },
            ..variable
        };
        let ty = self.shader.varying_type(&variable);
        self.check_scalar_kinds(at, storage, ty, variable.interpolation)?;
        let handle = self.shader.variables.push(variable);
        if self.is_varying(storage) {
            self.check_varying_shape(at, ty)?;
            self.add_varying(at, handle)?;
        } else if storage == Storage::Input {
            self.ensure(ty.numeric().is_some(), at, "a vertex input cannot be an array or a structure")?;
        } else {
            let allowed = self.shader.element(ty).numeric().is_some_and(|numeric| !numeric.is_matrix());
            self.ensure(allowed, at, "a fragment output cannot be a matrix, a structure or an array of arrays")?;
            self.outputs.push((handle, at));
        }
        Ok(handle)
    }

    pub(super) fn coherence(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<Coherence> {
        if qualifiers.has(Kinds::NONCOHERENT) {
            return Ok(Coherence::Noncoherent);
        }
        self.require(at, feature::COHERENT_FETCH, "framebuffer fetch without 'layout(noncoherent)'")?;
        Ok(Coherence::Coherent)
    }

    fn holds_kind(&self, ty: Type, is_wanted: fn(ScalarKind) -> bool) -> bool {
        match self.shader.innermost(ty) {
            Base::Numeric(numeric) => is_wanted(numeric.kind),
            Base::Struct(handle) => {
                self.shader.structs[handle].fields.iter().any(|field| self.holds_kind(field.ty, is_wanted))
            }
            _ => false,
        }
    }

    fn check_scalar_kinds(
        &mut self,
        at: Offset,
        storage: Storage,
        ty: Type,
        interpolation: Interpolation,
    ) -> Result<()> {
        // It could never be linked, and looking through many of its like would take too long.
        let is_huge = matches!(self.shader.innermost(ty), Base::Struct(handle) if self.shader.structs[handle].leaves > MOST_LEAVES);
        self.ensure(!is_huge, at, "this structure has too many members to pass between stages")?;
        self.ensure(
            !self.holds_kind(ty, |kind| kind == ScalarKind::Bool),
            at,
            "inputs and outputs cannot hold booleans",
        )?;
        let has_integers = self.holds_kind(ty, |kind| kind != ScalarKind::Float);
        let is_plain = !has_integers && !matches!(ty.base, Base::Struct(_));
        let rule = "in GLSL ES 1.00 attributes and varyings must be floats, or vectors or matrices of them";
        self.ensure(is_plain || self.language.has(feature::ANY_INTERFACE_TYPE), at, rule)?;
        let is_interpolated = self.is_varying(storage)
            && (self.language.stage == Stage::Fragment || self.language.has(feature::FLAT_INTEGER_OUTPUTS));
        self.ensure(
            !(has_integers && is_interpolated) || interpolation.is_flat(),
            at,
            "integers passed between stages must be 'flat'",
        )
    }

    /// The members of a block are free of these rules.
    fn check_varying_shape(&mut self, at: Offset, ty: Type) -> Result<()> {
        self.ensure(!matches!(ty.base, Base::Array(_)), at, "an array of arrays cannot be passed between stages")?;
        let is_nested = matches!(ty.base, Base::Struct(_)) && (self.shader.nesting(ty) > 1 || self.holds_array(ty));
        self.ensure(
            !is_nested,
            at,
            "a structure passed between stages cannot be in an array, nor hold arrays or structures",
        )
    }

    pub(super) fn varying_block_storage(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<Storage> {
        self.require(at, feature::IO_BLOCKS, "a block of inputs or outputs")?;
        let storage = if qualifiers.storage == Some(StorageWord::In) { Storage::Input } else { Storage::Output };
        let rule = "only what passes between stages can be a block of inputs or outputs";
        self.ensure(self.is_varying(storage) && self.language.stage != Stage::Compute, at, rule)?;
        let allowed = Kinds::STORAGE | Kinds::LOCATION | Kinds::PRECISE | self.patch_kind(storage);
        self.allow(at, qualifiers, allowed, "this block").map(|()| storage)
    }

    pub(super) fn varying_members(
        &mut self,
        at: Offset,
        storage: Storage,
        block: &Qualifiers,
        members: &[Member],
    ) -> Result<Vec<Field>> {
        let located = members.iter().filter(|member| member.qualifiers.has(Kinds::LOCATION)).count();
        let rule = "in a block without a location, all members or none must have one";
        self.ensure(block.has(Kinds::LOCATION) || located == 0 || located == members.len(), at, rule)?;
        let mut next_location = block.location;
        let mut fields = Vec::with_capacity(members.len());
        for member @ Member { qualifiers, specifier, declarator } in members {
            self.check_interface_qualifiers(specifier.at, storage, qualifiers)?;
            let is_consistent = block.has(Kinds::PATCH) || !qualifiers.has(Kinds::PATCH);
            self.ensure(is_consistent, specifier.at, "a member can only be 'patch' if its block is")?;
            let ty = self.complete_type(declarator.at, specifier, declarator.array, Implied::Nothing)?;
            self.check_scalar_kinds(declarator.at, storage, ty, qualifiers.interpolation)?;
            let location = qualifiers.location.or(next_location);
            next_location = location.map(|location| location.saturating_add(self.shader.vector_count(ty)));
            fields.push(Field {
                interpolation: interpolation(qualifiers.interpolation),
                invariant: qualifiers.has(Kinds::INVARIANT),
                location,
                ..self.member(member, ty)?
            });
        }
        Ok(fields)
    }

    /// Sizes a varying or a block of them by its vertices, and gives it the locations that it asks for.
    pub(super) fn add_varying(&mut self, at: Offset, handle: Handle<Variable>) -> Result<()> {
        if self.shader.variables[handle].per_vertex {
            self.ensure(
                self.shader.variables[handle].ty.array.is_some(),
                at,
                "this must be an array, with an element for each vertex",
            )?;
            self.size_by_vertices(at, handle)?;
        }
        let variable = &self.shader.variables[handle];
        let Some(first) = variable.location else { return Ok(()) };
        let (storage, patch, ty) = (variable.storage, variable.patch, self.shader.varying_type(variable));
        let span = |first: u32, ty| first..first.saturating_add(self.shader.vector_count(ty));
        let spans: Vec<_> = match self.shader.block(ty).filter(|_| ty.array.is_none()) {
            Some(block) => block.fields.iter().filter_map(|field| Some(span(field.location?, field.ty))).collect(),
            None => vec![span(first, ty)],
        };
        spans.into_iter().try_for_each(|span| self.take_locations(at, storage, patch, span))
    }

    fn take_locations(&mut self, at: Offset, storage: Storage, patch: bool, span: Range<u32>) -> Result<()> {
        let own = &self.limits.stages[self.language.stage];
        let limit = match storage {
            _ if self.language.stage == Stage::Vertex => self.limits.max_varying_vectors,
            _ if patch => self.limits.max_varying_locations.max(self.limits.max_tess_patch_components / 4),
            Storage::Input => own.input_components / 4,
            _ => own.output_components / 4,
        };
        if span.end > limit {
            return Err(self.error(at, format!("this varying lies beyond the {limit} locations")));
        }
        let overlaps =
            |(side, other): &(_, Range<u32>)| *side == storage && other.start < span.end && span.start < other.end;
        self.ensure(!self.varying_locations.iter().any(overlaps), at, "another varying has this location")?;
        self.varying_locations.push((storage, span));
        Ok(())
    }

    /// Gives a per-vertex array its length, or checks the one that it has, if the number of vertices is known by now.
    pub(super) fn size_by_vertices(&mut self, at: Offset, handle: Handle<Variable>) -> Result<()> {
        let stage = self.language.stage;
        let variable = &mut self.shader.variables[handle];

        let vertices = match stage {
            Stage::Geometry => self.shader.layout.input.map(|input| input.vertices()),
            _ if variable.is_output(stage) => self.shader.layout.patch_vertices,
            _ => Some(self.limits.max_patch_vertices),
        };
        let Some(vertices) = vertices.and_then(NonZeroU32::new) else { return Ok(()) };
        if variable.ty.is_unsized() {
            variable.ty.array = Some(vertices);
        } else if variable.ty.array != Some(vertices) {
            return Err(
                self.error(at, format!("an array with an element for each vertex must have the size {vertices} here"))
            );
        }
        Ok(())
    }
}

/// Far more than any device passes between stages.
const MOST_LEAVES: u32 = 1024;

/// A flat varying is the same at the centroid as anywhere else, and can share a location with any other.
fn interpolation(written: Interpolation) -> Interpolation {
    if written.is_flat() && written.sampling == Sampling::Centroid { Interpolation::FLAT } else { written }
}
