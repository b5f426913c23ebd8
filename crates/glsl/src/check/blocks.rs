//! Blocks of uniforms, buffer variables, inputs and outputs.

use super::{Brackets, Checker, Declarator, Implied, Kinds, Member, Qualifiers, Symbol, TypeSpecifier};
use crate::builtins::variables::PER_VERTEX_BLOCK;
use crate::diagnostics::Result;
use crate::keywords::StorageWord;
use crate::source::Offset;
use crate::{Base, BlockLayout, Field, Name, Storage, Type, Variable, feature};

/// What `layout(...) uniform;` or `layout(...) buffer;` has set.
#[derive(Clone, Copy)]
pub(super) struct BlockDefaults {
    layout: BlockLayout,
    row_major: bool,
}

impl Default for BlockDefaults {
    fn default() -> Self {
        Self { layout: BlockLayout::Shared, row_major: false }
    }
}

const PACKING: Kinds = Kinds::STORAGE.union(Kinds::BLOCK_LAYOUT).union(Kinds::MATRIX_ORDER);

impl Checker<'_> {
    /// A layout and a storage qualifier, with nothing after them.
    pub fn set_defaults(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<()> {
        self.ensure(self.scopes.depth() == 0, at, "a layout without a declaration belongs at global scope")?;
        match qualifiers.storage {
            Some(word @ (StorageWord::Uniform | StorageWord::Buffer)) => {
                self.allow(at, qualifiers, PACKING, "the defaults for blocks")?;
                let packing = self.packing(at, qualifiers)?;
                *(if word == StorageWord::Buffer { &mut self.buffer_defaults } else { &mut self.uniform_defaults }) =
                    packing;
                Ok(())
            }
            Some(StorageWord::In) => self.set_input_layout(at, qualifiers),
            Some(StorageWord::Out) => self.set_output_layout(at, qualifiers),
            _ => Err(self.error(at, "a layout without a declaration must be for 'uniform', 'buffer', 'in' or 'out'")),
        }
    }

    /// The defaults, as the qualifiers of a uniform or storage block change them.
    fn packing(&mut self, at: Offset, qualifiers: &Qualifiers) -> Result<BlockDefaults> {
        let is_buffer = qualifiers.storage == Some(StorageWord::Buffer);
        let defaults = if is_buffer { self.buffer_defaults } else { self.uniform_defaults };
        let layout = qualifiers.block_layout.unwrap_or(defaults.layout);
        self.ensure(is_buffer || layout != BlockLayout::Std430, at, "only a storage block can be 'std430'")?;
        Ok(BlockDefaults { layout, row_major: qualifiers.row_major.unwrap_or(defaults.row_major) })
    }

    pub fn declare_block(
        &mut self,
        at: Offset,
        qualifiers: &Qualifiers,
        name: Name,
        members: &[Member],
        instance: Option<Declarator>,
    ) -> Result<()> {
        self.require(at, feature::UNIFORM_BLOCKS, "a block")?;
        self.ensure(self.scopes.depth() == 0, at, "blocks belong at global scope")?;
        for Member { qualifiers: own, specifier, .. } in members {
            let rule = "a member can only repeat the storage qualifier of its block";
            self.ensure(own.storage.is_none() || own.storage == qualifiers.storage, specifier.at, rule)?;
            let is_opaque = self.shader.holds_opaque(Type::of(specifier.base));
            self.ensure(!is_opaque, specifier.at, "a block cannot hold samplers, images or atomic counters")?;
        }
        let (storage, fields) = match qualifiers.storage {
            Some(StorageWord::Uniform | StorageWord::Buffer) => self.buffer_members(at, qualifiers, members)?,
            Some(StorageWord::In | StorageWord::Out) => {
                let storage = self.varying_block_storage(at, qualifiers)?;
                if self.shader.name(name) == PER_VERTEX_BLOCK {
                    return self.redeclare_per_vertex(at, storage, members, instance);
                }
                (storage, self.varying_members(at, storage, qualifiers, members)?)
            }
            _ => return Err(self.error(at, "a block must be 'uniform', 'buffer', 'in' or 'out'")),
        };
        let handle = self.add_members(at, Some(name), members, fields)?;
        self.shader.structs[handle].is_block = true;
        self.declare(at, name, Symbol::Block(qualifiers.storage.map_or(0, |word| 1 << word as u8)))?;

        let specifier = TypeSpecifier { at, base: Base::Struct(handle), array: Brackets::NONE, defines_struct: false };
        let brackets = instance.map_or(Brackets::NONE, |instance| instance.array);
        self.ensure(brackets.count() <= 1, at, "there are no arrays of arrays of blocks")?;
        let per_vertex = self.is_per_vertex(storage, qualifiers);
        let ty = self.unbounded_type(
            at,
            &specifier,
            brackets,
            if per_vertex { Implied::Unsized } else { Implied::Nothing },
        )?;
        match storage {
            Storage::StorageBlock(_) => {
                self.check_binding(at, qualifiers, ty, self.limits.max_storage_buffer_bindings)?
            }
            Storage::UniformBlock(_) => {
                self.check_size(at, ty)?;
                self.check_binding(at, qualifiers, ty, self.limits.max_uniform_buffer_bindings)?;
            }
            _ => self.check_size(at, ty)?,
        }
        let block = self.shader.variables.push(Variable {
            binding: qualifiers.binding,
            location: self.shader.structs[handle].fields[0].location,
            patch: qualifiers.has(Kinds::PATCH),
            per_vertex,
            ..Variable::new(instance.map(|instance| instance.name), ty, None, storage)
        });
        if matches!(storage, Storage::Input | Storage::Output) {
            self.add_varying(at, block)?;
        }
        match instance {
            Some(instance) => self.declare(instance.at, instance.name, Symbol::Variable(block)),
            None => members.iter().try_for_each(|Member { declarator, .. }| {
                self.declare(declarator.at, declarator.name, Symbol::BlockMember(block))
            }),
        }
    }

    /// Those of a uniform or storage block.
    fn buffer_members(&mut self, at: Offset, block: &Qualifiers, members: &[Member]) -> Result<(Storage, Vec<Field>)> {
        let BlockDefaults { layout, row_major } = self.packing(at, block)?;
        let is_storage = block.storage == Some(StorageWord::Buffer);
        let memory = if is_storage { Kinds::MEMORY } else { Kinds::empty() };
        self.allow(at, block, PACKING | Kinds::BINDING | memory, "this block")?;
        let allowed = Kinds::STORAGE | Kinds::PRECISION | Kinds::PRECISE | Kinds::MATRIX_ORDER | memory;
        let mut fields = Vec::with_capacity(members.len());
        for (index, member @ Member { qualifiers, specifier, declarator }) in members.iter().enumerate() {
            self.allow(specifier.at, qualifiers, allowed, "a member of this block")?;
            let implied = if is_storage && index + 1 == members.len() { Implied::Unsized } else { Implied::Nothing };
            let ty = self.unbounded_type(declarator.at, specifier, declarator.array, implied)?;
            fields.push(Field {
                row_major: qualifiers.row_major.unwrap_or(row_major),
                memory: block.memory | qualifiers.memory,
                ..self.member(member, ty)?
            });
            self.check_size(declarator.at, if is_storage { self.shader.element(ty) } else { ty })?;
        }
        Ok((if is_storage { Storage::StorageBlock(layout) } else { Storage::UniformBlock(layout) }, fields))
    }
}
