//! Uniform blocks and storage blocks.

use foldhash::HashSet;

use super::flatten::Part;
use super::matching::Precisions;
use super::{Global, Linker, Result, Shared, within};
use crate::Version;
use crate::{Base, BlockLayout, BufferVariable, Packing, Placement, StageLimits, Stages, Storage, StorageBlock};
use crate::{Uniform, UniformBlock, UniformStorage, UniformType, bounds};

/// A block that is no array, or one element of an array of them.
struct Element {
    name: String,
    binding: u32,
    stages: Stages,
}

fn elements(block: &Shared) -> impl Iterator<Item = Element> {
    let (ty, name) = (block.first.variable.ty, block.first.name());
    let binding = block.all().find_map(|global| global.variable.binding);
    (0..ty.elements()).map(move |index| {
        let users =
            block.active().filter(|global| ty.array.is_none() || global.uses().any(|used| used.contains(&index)));
        Element {
            name: if ty.array.is_some() { format!("{name}[{index}]") } else { name.to_owned() },
            binding: binding.map_or(0, |first| first + index),
            stages: users.map(|global| global.shader.stage).collect(),
        }
    })
}

/// Fails if two stages have members of one name in different blocks.
fn check_distinct<'a>(what: &str, mut names: impl Iterator<Item = &'a String>) -> Result<()> {
    let mut seen = HashSet::default();
    match names.find(|&name| !seen.insert(name)) {
        Some(name) => Err(format!("the {what} '{name}' is in different blocks in the two shaders")),
        None => Ok(()),
    }
}

impl<'a> Linker<'a> {
    pub(super) fn place_uniform_blocks(&mut self) -> Result<()> {
        let blocks = self.group(|storage| matches!(storage, Storage::UniformBlock(_)));
        if blocks.is_empty() {
            return Ok(());
        }
        let limits = &self.options.limits;
        for block in
            self.active_blocks(blocks, "uniform", |own| own.uniform_blocks, limits.max_combined_uniform_blocks)?
        {
            let first = self.program.reflection.blocks.len() as u32;
            let (whole, size) = self.place_block(&block, first, "uniform", limits.max_uniform_block_size)?;
            let (shader, reflection) = (block.first.shader, &mut self.program.reflection);
            let first_uniform = reflection.uniforms.len() as u32;
            whole.flatten(shader, block.first.prefix(), &mut |name, part| {
                let Base::Numeric(shape) = part.ty.base else { return };
                let strides = part.strides(shader, shape);
                reflection.uniforms.push(Uniform {
                    name,
                    ty: UniformType::Numeric(shape),
                    precision: part.precision,
                    array_size: part.array_size(),
                    location: None,
                    storage: UniformStorage::Block {
                        block: first,
                        offset: part.offset,
                        array_stride: strides.array,
                        matrix_stride: strides.matrix,
                        row_major: strides.row_major,
                    },
                    stages: block.stages,
                });
            });
            for Element { name, binding, stages } in elements(&block) {
                let uniforms = (first_uniform..reflection.uniforms.len() as u32).collect();
                reflection.blocks.push(UniformBlock { name, binding, size, uniforms, stages });
            }
        }
        check_distinct("uniform", self.program.reflection.uniforms.iter().map(|uniform| &uniform.name))
    }

    pub(super) fn place_storage_blocks(&mut self) -> Result<()> {
        let blocks = self.group(|storage| matches!(storage, Storage::StorageBlock(_)));
        if blocks.is_empty() {
            return Ok(());
        }
        let limits = &self.options.limits;
        for block in
            self.active_blocks(blocks, "storage", |own| own.storage_blocks, limits.max_combined_storage_blocks)?
        {
            let first = self.program.reflection.storage_blocks.len() as u32;
            let (whole, size) = self.place_block(&block, first, "storage", limits.max_storage_block_size)?;
            let reflection = &mut self.program.reflection;
            let (first_variable, all) = (reflection.buffer_variables.len() as u32, &mut reflection.buffer_variables);
            whole.for_each_field(block.first.shader, &mut block.first.prefix(), &mut |name, member| {
                if all.len() <= bounds::BUFFER_VARIABLES as usize {
                    list_member(all, &block, first, name.clone(), member);
                }
            });
            within(all.len() as u64, bounds::BUFFER_VARIABLES, "buffer variables")?;
            for Element { name, binding, stages } in elements(&block) {
                let (variables, written) = ((first_variable..all.len() as u32).collect(), block.is_written());
                reflection.storage_blocks.push(StorageBlock { name, binding, size, variables, stages, written });
            }
        }
        check_distinct(
            "buffer variable",
            self.program.reflection.buffer_variables.iter().map(|variable| &variable.name),
        )
    }

    /// Matches the blocks of one `kind`, and checks how many there are.
    fn active_blocks(
        &mut self,
        mut blocks: Vec<Shared<'a>>,
        kind: &str,
        own_limit: fn(&StageLimits) -> u32,
        combined_limit: u32,
    ) -> Result<Vec<Shared<'a>>> {
        for block @ Shared { first, others, .. } in &blocks {
            let agrees = |&other: &Global| {
                // The instance names may differ, but a block has one in every stage or in none.
                first.variable.name.is_some() == other.variable.name.is_some()
                    && first.variable.storage == other.variable.storage
                    && self.matcher.same(*first, other, Precisions::Ignored)
            };
            if !others.iter().all(agrees) {
                return Err(format!("the {kind} block '{}' is declared differently in the two shaders", first.name()));
            }
            block.agreed("binding", |variable| variable.binding)?;
        }
        blocks.retain(|block| declared_layout(block) != BlockLayout::Packed || !block.stages.is_empty());
        let length = |block: &Shared| u64::from(block.first.variable.ty.elements());
        // Since 3.10, the conformance suite wants a block to count even where it is not used.
        let counts_in = |block: &Shared, stage| match block.first.shader.version >= Version::Es310 {
            true => block.all().any(|global| global.shader.stage == stage),
            false => block.stages.contains(stage),
        };
        let used_by = |stage| blocks.iter().filter(|block| counts_in(block, stage)).map(length).sum();
        let what = format!("{kind} blocks");
        self.within_stages(&what, used_by, own_limit, combined_limit)?;
        within(blocks.iter().map(length).sum(), combined_limit, what)?;
        Ok(blocks)
    }

    /// Returns one element of the block, and its size.
    fn place_block(&mut self, block: &Shared, first: u32, kind: &str, size_limit: u32) -> Result<(Part, u32)> {
        block.active().for_each(|global| self.place(global, Placement::Block { first }));
        let Global { shader, variable, .. } = block.first;
        let (ty, packing) = (shader.element(variable.ty), Packing::of_block(declared_layout(block)));
        let size = shader.layout(ty, packing).size;
        within(size.into(), size_limit, format_args!("bytes in the {kind} block '{}'", block.first.name()))?;
        Ok((Part { ty, packing, ..Part::whole(variable) }, size))
    }
}

fn declared_layout(block: &Shared) -> BlockLayout {
    match block.first.variable.storage {
        Storage::UniformBlock(layout) | Storage::StorageBlock(layout) => layout,
        storage => unreachable!("{storage:?} is not in a buffer"),
    }
}

/// Of a member that is an array of structures or arrays, only the first element is listed.
fn list_member(all: &mut Vec<BufferVariable>, block: &Shared, index: u32, mut name: String, mut member: Part) {
    let shader = block.first.shader;
    let (mut top_level_array_size, mut top_level_array_stride) = (1, 0);
    if let Some(size) = member.array_size().filter(|_| member.is_array_of_aggregates()) {
        (top_level_array_size, top_level_array_stride) = (size, shader.layout(member.ty, member.packing).array_stride);
        name.push_str("[0]");
        member = member.element(shader, 0);
    }
    member.flatten(shader, name, &mut |name, part| {
        let Base::Numeric(ty) = part.ty.base else { return };
        let strides = part.strides(shader, ty);
        all.push(BufferVariable {
            name,
            ty,
            array_size: part.array_size(),
            block: index,
            offset: part.offset,
            array_stride: strides.array,
            matrix_stride: strides.matrix,
            row_major: strides.row_major,
            top_level_array_size,
            top_level_array_stride,
            stages: block.stages,
        });
    });
}
