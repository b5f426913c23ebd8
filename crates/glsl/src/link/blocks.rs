//! Uniform blocks.

use foldhash::HashSet;

use super::matching::Precisions;
use super::uniforms::{Part, flatten};
use super::{Global, Linker, Result, Shared, within};
use crate::{Base, BlockLayout, MATRIX_STRIDE, Placement, Stage, Stages, Storage, UniformBlock};
use crate::{UniformStorage, UniformType};

fn block_name(global: Global<'_>) -> &str {
    match global.variable.ty.base {
        Base::Struct(handle) => global.shader.structs[handle].name.map_or("", |name| global.shader.name(name)),
        _ => "",
    }
}

impl Linker<'_> {
    pub(super) fn place_blocks(&mut self) -> Result<()> {
        let mut blocks = self.pair(|storage| matches!(storage, Storage::UniformBlock(_)), block_name);
        if blocks.is_empty() {
            return Ok(());
        }
        for Shared { first, second } in &blocks {
            let Some(second) = second else { continue };
            let (a, b) = (first.variable, second.variable);
            if a.storage != b.storage || !self.matcher.same(a.ty, b.ty, Precisions::Ignored) {
                return Err(format!(
                    "the uniform block '{}' is declared differently in the two shaders",
                    block_name(*first)
                ));
            }
        }
        let packed = Storage::UniformBlock(BlockLayout::Packed);
        blocks.retain(|block| block.first.variable.storage != packed || block.stages() != Stages::default());
        self.check_block_limits(&blocks)?;
        for block in blocks {
            let first = self.program.reflection.blocks.len() as u32;
            for global in block.declarations().filter(|global| global.variable.active) {
                self.place(global, Placement::Block { first });
            }
            self.reflect_block(block, first)?;
        }
        let mut names = HashSet::default();
        match self.program.reflection.uniforms.iter().find(|uniform| !names.insert(&uniform.name)) {
            Some(uniform) => Err(format!("the uniform '{}' is in different blocks in the two shaders", uniform.name)),
            None => Ok(()),
        }
    }

    fn check_block_limits(&self, blocks: &[Shared]) -> Result<()> {
        let limits = &self.options.limits;
        let length = |block: &Shared| u64::from(block.first.variable.ty.elements());
        let used_by = |stage| blocks.iter().filter(|block| block.stages().contains(stage)).map(length).sum::<u64>();
        let (vertex, fragment) = (used_by(Stage::Vertex), used_by(Stage::Fragment));
        within(vertex, limits.max_vertex_uniform_blocks, "vertex uniform blocks")?;
        within(fragment, limits.max_fragment_uniform_blocks, "fragment uniform blocks")?;
        let listed = blocks.iter().map(length).sum();
        within((vertex + fragment).max(listed), limits.max_combined_uniform_blocks, "uniform blocks")
    }

    fn reflect_block(&mut self, block: Shared, index: u32) -> Result<()> {
        let Global { shader, variable, .. } = block.first;
        let name = block_name(block.first);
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
                size,
                uniforms: (first_uniform..reflection.uniforms.len() as u32).collect(),
                stages: block.stages(),
            });
        }
        Ok(())
    }
}
