//! Uniform blocks.

use foldhash::HashSet;

use super::matching::Precisions;
use super::uniforms::{Part, flatten};
use super::{Global, Linker, Result, Shared, within};
use crate::{Base, BlockLayout, MATRIX_STRIDE, Placement, Storage, UniformBlock};
use crate::{UniformStorage, UniformType};

fn block_name(global: Global<'_>) -> &str {
    match global.variable.ty.base {
        Base::Struct(handle) => global.shader.structs[handle].name.map_or("", |name| global.shader.name(name)),
        _ => "",
    }
}

impl Linker<'_> {
    pub(super) fn place_blocks(&mut self) -> Result<()> {
        let mut blocks = self.group(|storage| matches!(storage, Storage::UniformBlock(_)), block_name);
        if blocks.is_empty() {
            return Ok(());
        }
        for block in &blocks {
            let first = block.first();
            let agrees = |other: Global| {
                // The instance names may differ, but a block has one in every stage or in none.
                first.variable.name.is_some() == other.variable.name.is_some()
                    && first.variable.storage == other.variable.storage
                    && self.matcher.same(first, other, Precisions::Ignored)
            };
            if !block.others().all(agrees) {
                let name = block_name(first);
                return Err(format!("the uniform block '{name}' is declared differently in the two shaders"));
            }
        }
        let packed = Storage::UniformBlock(BlockLayout::Packed);
        blocks.retain(|block| block.first().variable.storage != packed || !block.stages().is_empty());
        self.check_block_limits(&blocks)?;
        for block in blocks {
            let first = self.program.reflection.blocks.len() as u32;
            for global in block.active() {
                self.place(global, Placement::Block { first });
            }
            self.reflect_block(&block, first)?;
        }
        let mut names = HashSet::default();
        match self.program.reflection.uniforms.iter().find(|uniform| !names.insert(&uniform.name)) {
            Some(uniform) => Err(format!("the uniform '{}' is in different blocks in the two shaders", uniform.name)),
            None => Ok(()),
        }
    }

    fn check_block_limits(&self, blocks: &[Shared]) -> Result<()> {
        let limits = &self.options.limits;
        let length = |block: &Shared| u64::from(block.first().variable.ty.elements());
        let used_by = |stage| blocks.iter().filter(|block| block.stages().contains(stage)).map(length).sum::<u64>();
        let mut used = 0;
        for stage in self.shaders.stages().iter() {
            within(used_by(stage), limits.stages[stage].uniform_blocks, format_args!("{stage} uniform blocks"))?;
            used += used_by(stage);
        }
        let listed = blocks.iter().map(length).sum();
        within(used.max(listed), limits.max_combined_uniform_blocks, "uniform blocks")
    }

    fn reflect_block(&mut self, block: &Shared, index: u32) -> Result<()> {
        let Global { shader, variable, .. } = block.first();
        let name = block_name(block.first());
        let size = shader.layout(variable.ty.element(), false).size;
        let limit = self.options.limits.max_uniform_block_size;
        within(size.into(), limit, format_args!("bytes in the uniform block '{name}'"))?;

        let reflection = &mut self.program.reflection;
        let first_uniform = reflection.uniforms.len() as u32;
        let mut prefix = if variable.name.is_some() { name.to_owned() } else { String::new() };
        let whole = Part { ty: variable.ty.element(), precision: None, offset: 0, row_major: false };
        flatten(shader, &mut prefix, whole, &mut |name, ty, part| {
            let is_matrix = matches!(ty, UniformType::Numeric(numeric) if numeric.is_matrix());
            let storage = UniformStorage::Block {
                block: index,
                offset: part.offset,
                array_stride: shader.layout(part.ty, part.row_major).array_stride,
                matrix_stride: if is_matrix { MATRIX_STRIDE } else { 0 },
                row_major: is_matrix && part.row_major,
            };
            reflection.uniforms.push(part.reflect(name, ty, None, storage));
        });
        for element in 0..variable.ty.elements() {
            reflection.blocks.push(UniformBlock {
                name: if variable.ty.array.is_some() { format!("{name}[{element}]") } else { name.to_owned() },
                binding: 0,
                size,
                uniforms: (first_uniform..reflection.uniforms.len() as u32).collect(),
                stages: block.stages(),
            });
        }
        Ok(())
    }
}
