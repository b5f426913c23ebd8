//! Structure definitions.

use super::{Checker, Declarator, Qualifiers, Symbol, TypeSpecifier};
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{Base, Field, Handle, Name, Struct, Type, bounds};

/// One member of a structure or uniform block, as written.
pub(crate) struct Member {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
    pub declarator: Declarator,
}

impl Checker<'_> {
    pub fn define_struct(&mut self, at: Offset, name: Option<Name>, members: &[Member]) -> Result<Handle<Struct>> {
        for Member { qualifiers, specifier, .. } in members {
            let rule = "a member of a structure can have no qualifier but a precision";
            self.ensure(qualifiers.has_nothing_but_precision(), specifier.at, rule)?;
        }
        let handle = self.add_members(at, name, members, |_| false)?;
        if let Some(name) = name {
            self.declare(at, name, Symbol::Struct(handle))?;
        }
        Ok(handle)
    }

    pub(super) fn add_members(
        &mut self,
        at: Offset,
        name: Option<Name>,
        members: &[Member],
        is_row_major: impl Fn(&Member) -> bool,
    ) -> Result<Handle<Struct>> {
        if members.len() > bounds::MEMBERS {
            return Err(self.diagnostics.limit(at, "the number of members", bounds::MEMBERS));
        }
        let mut fields = Vec::with_capacity(members.len());
        for member @ Member { qualifiers, specifier, declarator } in members {
            self.ensure(specifier.base != Base::Void, specifier.at, "a member cannot be 'void'")?;
            self.check_unreserved(declarator.at, declarator.name)?;
            fields.push(Field {
                name: declarator.name,
                ty: self.complete_type(declarator.at, specifier, declarator.array, None)?,
                precision: self.declared_precision(specifier.at, specifier.base, qualifiers.precision),
                row_major: is_row_major(member),
            });
        }
        let handle = self.add_struct(name, fields);
        if self.shader.structs[handle].depth > bounds::STRUCT_NESTING {
            return Err(self.diagnostics.limit(at, "the nesting of structures", bounds::STRUCT_NESTING));
        }
        self.check_size(at, Type::of(Base::Struct(handle)))?;
        for (index, Member { declarator, .. }) in (0..).zip(members) {
            if self.fields[&(handle, declarator.name)] != index {
                return Err(self.name_error(declarator.at, declarator.name, "is already a member"));
            }
        }
        Ok(handle)
    }

    pub(super) fn add_struct(&mut self, name: Option<Name>, fields: Vec<Field>) -> Handle<Struct> {
        let shader = &self.shader;
        let sizes = [false, true].map(|row_major| shader.struct_size(&fields, row_major));
        let mut new = Struct {
            name,
            fields,
            scalars: 0,
            samplers: 0,
            sizes,
            parts: 1,
            depth: 1,
            contains_array: false,
            first_scalars: Vec::new(),
        };
        for field in &new.fields {
            new.first_scalars.push(new.scalars);
            new.scalars = new.scalars.saturating_add(shader.scalar_count(field.ty));
            new.samplers = new.samplers.saturating_add(shader.sampler_count(field.ty));
            new.parts = new.parts.saturating_add(shader.parts(field.ty));
            new.contains_array |= self.holds_array(field.ty);
            if let Base::Struct(inner) = field.ty.base {
                new.depth = new.depth.max(shader.structs[inner].depth + 1);
            }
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
