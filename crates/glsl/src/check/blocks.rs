//! Uniform blocks.

use super::{ArraySize, Checker, Declarator, LayoutQualifiers, MatrixOrder, Member, Qualifiers, Symbol, TypeSpecifier};
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, Name, Storage, Type, Variable, feature};

impl Checker<'_> {
    /// The layout in `layout(...) uniform`, which is all that a block or a default for blocks can be qualified with.
    fn block_qualifiers(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<LayoutQualifiers> {
        self.require(at, feature::UNIFORM_BLOCKS, "a uniform block")?;
        self.ensure(self.scopes.depth() == 0, at, "uniform blocks belong at global scope")?;
        let allowed =
            Qualifiers { storage: Some(StorageWord::Uniform), layout: qualifiers.layout, ..Qualifiers::default() };
        self.ensure(*qualifiers == allowed, at, "a block must be 'uniform', with no other qualifier but a layout")?;
        let layout = qualifiers.layout.unwrap_or_default();
        self.ensure(layout.location.is_none(), at, "a uniform block cannot have a location")?;
        Ok(layout)
    }

    /// `layout(...) uniform;`
    pub fn set_block_defaults(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<()> {
        let layout = self.block_qualifiers(at, qualifiers)?;
        self.default_block_layout = layout.block.unwrap_or(self.default_block_layout);
        self.default_matrix_order = layout.matrix_order.unwrap_or(self.default_matrix_order);
        Ok(())
    }

    pub fn declare_block(
        &mut self,
        at: Offset,
        qualifiers: &Qualifiers,
        name: Name,
        members: &[Member],
        instance: Option<Declarator>,
    ) -> Result<()> {
        let layout = self.block_qualifiers(at, qualifiers)?;
        for member in members {
            self.check_block_member(member)?;
        }
        let order = layout.matrix_order.unwrap_or(self.default_matrix_order);
        let is_row_major = |member: &Member| {
            let own = member.qualifiers.layout.and_then(|layout| layout.matrix_order);
            own.unwrap_or(order) == MatrixOrder::RowMajor
        };
        let handle = self.add_members(at, Some(name), members, is_row_major)?;
        self.declare(at, name, Symbol::Block)?;

        let specifier =
            TypeSpecifier { at, base: Base::Struct(handle), array: ArraySize::NotArray, defines_struct: false };
        let ty =
            self.complete_type(at, &specifier, instance.map_or(ArraySize::NotArray, |instance| instance.array), None)?;
        let storage = Storage::UniformBlock(layout.block.unwrap_or(self.default_block_layout));
        let block =
            self.shader.variables.push(Variable::new(instance.map(|instance| instance.name), ty, None, storage));
        match instance {
            Some(instance) => self.declare(instance.at, instance.name, Symbol::Variable(block)),
            None => members.iter().try_for_each(|Member { declarator, .. }| {
                self.declare(declarator.at, declarator.name, Symbol::BlockMember(block))
            }),
        }
    }

    fn check_block_member(&mut self, Member { qualifiers, specifier, .. }: &Member) -> Result<()> {
        let at = specifier.at;
        let others = Qualifiers {
            layout: None,
            storage: qualifiers.storage.filter(|&word| word != StorageWord::Uniform),
            ..*qualifiers
        };
        self.ensure(others.has_nothing_but_precision(), at, "this qualifier is not allowed in a uniform block")?;
        let layout = qualifiers.layout.unwrap_or_default();
        let rule = "the layout of a member can only be 'row_major' or 'column_major'";
        self.ensure(layout.location.is_none() && layout.block.is_none(), at, rule)?;
        self.ensure(!self.holds_samplers(Type::of(specifier.base)), at, "a uniform block cannot hold samplers")
    }
}
