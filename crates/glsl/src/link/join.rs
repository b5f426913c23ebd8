//! Program pipelines: one program from the stages of several separable ones.

use super::{Linker, Result, check_tessellation_stages, log_line, opaque, within};
use crate::{BufferVariable, CounterBuffer, ImageSlot, LinkOptions, PerStage, Placement, Program, Reflection};
use crate::{SamplerSlot, Stage, Stages, Storage, StorageBlock, Uniform, UniformBlock, UniformStorage};

/// Makes one program of the given stages of separable programs. The error is the pipeline's validation log.
///
/// Parts share no uniforms. The default block, the slots and the blocks are those of the parts, whole and in the order
/// given, and counter buffers are merged by binding. The result has no uniform locations. Of the `options` only the
/// limits count.
pub fn join(parts: &[(&Program, Stages)], options: &LinkOptions) -> std::result::Result<Program, String> {
    let taken = |&(program, stages): &(&Program, Stages)| stages.intersection(program.reflection.stages);
    let owners: PerStage<usize> = parts
        .iter()
        .enumerate()
        .flat_map(|(index, part)| taken(part).iter().map(move |stage| (stage, index)))
        .collect();
    check_stages(parts, &owners).map_err(log_line)?;

    let linked: PerStage<_> = owners.iter().map(|(stage, &owner)| (stage, &parts[owner].0.stages[stage])).collect();
    let mut linker = Linker::new(linked.map(|&linked| &*linked.shader), linked.map(|&linked| linked.clone()), options);
    for part in parts {
        linker.append(part.0, taken(part));
    }
    let placed = linker.place_varyings(&|producer, consumer| owners[producer] != owners[consumer]);
    placed.and_then(|()| linker.check_joined_limits()).map_err(log_line)?;
    linker.describe_stages();
    linker.list_interfaces();
    Ok(linker.program)
}

fn check_stages(parts: &[(&Program, Stages)], owners: &PerStage<usize>) -> Result<()> {
    let stages = owners.stages();
    let mut sequence: Vec<usize> = owners.values().copied().collect();
    sequence.dedup();
    let fault = if stages.is_empty() {
        "the pipeline has no stages"
    } else if parts.iter().any(|(program, _)| !program.reflection.separable) {
        "a program in the pipeline is not separable"
    } else if stages.contains(Stage::Compute) && stages != Stages::only(Stage::Compute) {
        "a compute shader cannot be joined with other stages"
    } else if !stages.contains(Stage::Vertex) && !stages.without(Stage::Fragment).without(Stage::Compute).is_empty() {
        "tessellation and geometry shaders need a vertex shader"
    } else if (1..sequence.len()).any(|index| sequence[..index].contains(&sequence[index])) {
        "a stage of one program comes between two stages of another"
    } else {
        return check_tessellation_stages(stages);
    };
    Err(fault.to_owned())
}

/// Where a part's resources start.
#[derive(Clone, Copy)]
struct Starts {
    bytes: u32,
    samplers: u32,
    images: u32,
    blocks: u32,
    storage_blocks: u32,
    uniforms: u32,
    buffer_variables: u32,
}

impl Starts {
    fn after(earlier: &Reflection) -> Self {
        Self {
            bytes: earlier.default_block_size,
            samplers: earlier.samplers.len() as u32,
            images: earlier.images.len() as u32,
            blocks: earlier.blocks.len() as u32,
            storage_blocks: earlier.storage_blocks.len() as u32,
            uniforms: earlier.uniforms.len() as u32,
            buffer_variables: earlier.buffer_variables.len() as u32,
        }
    }

    fn shift(self, placement: &mut Placement, storage: Storage) {
        match placement {
            Placement::Uniform { offset, first_sampler } => {
                *offset += self.bytes;
                *first_sampler += self.samplers;
            }
            Placement::Image { first } => *first += self.images,
            Placement::Block { first } if matches!(storage, Storage::StorageBlock(_)) => *first += self.storage_blocks,
            Placement::Block { first } => *first += self.blocks,
            Placement::Varying(_) => *placement = Placement::None,
            Placement::None | Placement::Attribute { .. } | Placement::Output { .. } => {}
        }
    }
}

impl Linker<'_> {
    fn append(&mut self, part: &Program, stages: Stages) {
        let starts = Starts::after(&self.program.reflection);
        for stage in stages.iter() {
            for (handle, variable) in self.shaders[stage].interface() {
                starts.shift(&mut self.program.stages[stage].placements[handle.index()], variable.storage);
            }
        }
        let (all, own) = (&mut self.program.reflection, &part.reflection);
        append_resources(all, own, starts, stages);
        if stages.contains(Stage::Vertex) {
            all.attributes = own.attributes.clone();
        }
        if stages.contains(Stage::Fragment) {
            all.outputs = own.outputs.clone();
        }
        if own.stages.projecting().is_some_and(|stage| stages.contains(stage) && all.stages.projecting() == Some(stage))
        {
            (all.captures, all.capture_strides) = (own.captures.clone(), own.capture_strides.clone());
            all.feedback_mode = own.feedback_mode;
            self.program.captures = part.captures.clone();
        }
    }

    /// Each part is within the limits of its stages, and has as much of a default block as it likes.
    fn check_joined_limits(&mut self) -> Result<()> {
        let (limits, all) = (&self.options.limits, &self.program.reflection);
        within(all.blocks.len() as u64, limits.max_combined_uniform_blocks, "uniform blocks")?;
        within(all.storage_blocks.len() as u64, limits.max_combined_storage_blocks, "storage blocks")?;
        within(all.images.len() as u64, limits.max_combined_image_uniforms, "images")?;
        self.check_slots()?;
        self.check_memory()
    }
}

fn append_resources(all: &mut Reflection, own: &Reflection, starts: Starts, taken: Stages) {
    let narrow = |stages: Stages| stages.intersection(taken);
    let shifted = |indices: &[u32], start: u32| indices.iter().map(|index| index + start).collect();
    all.default_block_size += own.default_block_size;
    all.large_uniforms_offset = all.default_block_size;
    all.samplers.extend(own.samplers.iter().map(|&slot| SamplerSlot { stages: narrow(slot.stages), ..slot }));
    all.images.extend(own.images.iter().map(|&slot| ImageSlot { stages: narrow(slot.stages), ..slot }));
    all.blocks.extend(own.blocks.iter().map(|block| UniformBlock {
        uniforms: shifted(&block.uniforms, starts.uniforms),
        stages: narrow(block.stages),
        ..block.clone()
    }));
    all.storage_blocks.extend(own.storage_blocks.iter().map(|block| StorageBlock {
        variables: shifted(&block.variables, starts.buffer_variables),
        stages: narrow(block.stages),
        ..block.clone()
    }));
    all.buffer_variables.extend(own.buffer_variables.iter().map(|variable| BufferVariable {
        block: variable.block + starts.storage_blocks,
        stages: narrow(variable.stages),
        ..variable.clone()
    }));
    let merge = |buffer: &CounterBuffer| {
        let (uniforms, stages) = (shifted(&buffer.uniforms, starts.uniforms), narrow(buffer.stages));
        opaque::merge_counters(&mut all.counter_buffers, CounterBuffer { uniforms, stages, ..*buffer })
    };
    let counter_buffers: Vec<u32> = own.counter_buffers.iter().map(merge).collect();
    for uniform in &own.uniforms {
        let mut storage = uniform.storage;
        match &mut storage {
            UniformStorage::Default { offset } => *offset += starts.bytes,
            UniformStorage::Sampler { slot } => *slot += starts.samplers,
            UniformStorage::Image { slot } => *slot += starts.images,
            UniformStorage::AtomicCounter { buffer, .. } => *buffer = counter_buffers[*buffer as usize],
            UniformStorage::Block { block, .. } => *block += starts.blocks,
        }
        all.uniforms.push(Uniform { location: None, storage, stages: narrow(uniform.stages), ..uniform.clone() });
    }
}
