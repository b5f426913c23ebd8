//! Structure definitions, and what blocks have in common with them.

use super::{Checker, Declarator, Implied, Kinds, Qualifiers, Symbol, TypeSpecifier};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Base, Field, Handle, Name, Packing, Struct, Type, bounds};

/// One member of a structure or block, as written.
pub(crate) struct Member {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
    pub declarator: Declarator,
}

impl Checker<'_> {
    pub fn define_struct(&mut self, at: Offset, name: Option<Name>, members: &[Member]) -> Result<Handle<Struct>> {
        let mut fields = Vec::with_capacity(members.len());
        for member @ Member { qualifiers, specifier, declarator } in members {
            self.allow(specifier.at, qualifiers, Kinds::PRECISION, "a member of a structure")?;
            let ty = self.complete_type(declarator.at, specifier, declarator.array, Implied::Nothing)?;
            let rule = "a structure cannot hold images or atomic counters";
            self.ensure(!self.shader.is_image_or_counter(ty), specifier.at, rule)?;
            fields.push(self.member(member, ty)?);
        }
        let handle = self.add_members(at, name, members, fields)?;
        self.check_size(at, Type::of(Base::Struct(handle)))?;
        if let Some(name) = name {
            self.declare(at, name, Symbol::Struct(handle))?;
        }
        Ok(handle)
    }

    pub(super) fn member(&mut self, Member { qualifiers, specifier, declarator }: &Member, ty: Type) -> Result<Field> {
        self.ensure(specifier.base != Base::Void, specifier.at, "a member cannot be 'void'")?;
        self.check_unreserved(declarator.at, declarator.name)?;
        Ok(Field::new(declarator.name, ty, self.declared_precision(specifier.at, specifier.base, qualifiers.precision)))
    }

    /// `fields` are what has been made of the `members`.
    pub(super) fn add_members(
        &mut self,
        at: Offset,
        name: Option<Name>,
        members: &[Member],
        fields: Vec<Field>,
    ) -> Result<Handle<Struct>> {
        if members.len() > bounds::MEMBERS {
            return Err(self.diagnostics.limit(at, "the number of members", bounds::MEMBERS));
        }
        let handle = self.add_struct(name, fields);
        self.check_nesting(at, self.shader.structs[handle].depth)?;
        for (index, Member { declarator, .. }) in (0..).zip(members) {
            if self.fields[&(handle, declarator.name)] != index {
                return Err(self.name_error(declarator.at, declarator.name, "is already a member"));
            }
        }
        Ok(handle)
    }

    pub(super) fn add_struct(&mut self, name: Option<Name>, fields: Vec<Field>) -> Handle<Struct> {
        let shader = &self.shader;
        let mut new = Struct {
            name,
            is_block: false,
            scalars: 0,
            samplers: 0,
            leaves: 0,
            vectors: 0,
            layouts: Packing::ALL.map(|packing| shader.struct_layout(&fields, packing)),
            parts: 1,
            depth: 1,
            contains_array: false,
            first_scalars: Vec::with_capacity(fields.len()),
            fields,
        };
        for field in &new.fields {
            new.first_scalars.push(new.scalars);
            new.scalars = new.scalars.saturating_add(shader.scalar_count(field.ty));
            new.samplers = new.samplers.saturating_add(shader.sampler_count(field.ty));
            new.leaves = new.leaves.saturating_add(shader.leaf_count(field.ty));
            new.vectors = new.vectors.saturating_add(shader.vector_count(field.ty));
            new.parts = new.parts.saturating_add(shader.parts(field.ty));
            new.contains_array |= self.holds_array(field.ty);
            new.depth = new.depth.max(shader.nesting(field.ty) + 1);
        }
        let handle = self.shader.structs.push(new);
        for (index, field) in (0..).zip(&self.shader.structs[handle].fields) {
            self.fields.entry((handle, field.name)).or_insert(index);
        }
        handle
    }

    pub(super) fn holds_array(&self, ty: Type) -> bool {
        ty.array.is_some() || matches!(ty.base, Base::Struct(handle) if self.shader.structs[handle].contains_array)
    }
}
