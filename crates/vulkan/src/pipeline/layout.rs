//! Descriptor set and pipeline layouts. Sets are split by how often they change.

use ash::vk::{self, DescriptorType as Type};
use foldhash::HashMap;
use glesvk_stages::{MixedSet, Stage, Stages};
use parking_lot::Mutex;

use super::LineConstants;
use crate::render_pass::Parts;
use crate::{Capabilities, CaptureMode, Device, DriverConstants, MAX_SAMPLER_SLOTS, MAX_UNIFORM_BLOCKS, Result};
use crate::{MAX_COLOR_ATTACHMENTS, MAX_COUNTER_BUFFERS, MAX_IMAGE_SLOTS, MAX_STORAGE_BLOCKS};

/// The descriptor sets, numbered as shaders number them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Set {
    Uniforms,
    Textures,
    Blocks,
    /// Capture and storage buffers, images and input attachments.
    Mixed,
}

/// The resources that a program reads and writes, in binding order.
#[derive(Clone, Debug, Default)]
pub struct ResourceLayout {
    pub stages: Stages,
    /// As a storage buffer, because it is too large for a uniform buffer or the other blocks take them all.
    pub has_default_block_in_storage: bool,
    /// The offset from which the default block has a second binding.
    pub default_block_split: Option<u32>,
    /// Each with whether it is of a buffer.
    pub samplers: Vec<(Stages, bool)>,
    pub uniform_blocks: Vec<Stages>,
    pub capture_buffers: usize,
    /// Storage blocks, then atomic counter buffers.
    pub storage_buffers: Vec<Stages>,
    /// Each with whether it is of a buffer.
    pub images: Vec<(Stages, bool)>,
    pub fetch: Fetch,
}

/// The attachments that the fragment shader reads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fetch {
    /// A bit for each slot.
    pub colors: u8,
    pub depth: bool,
    pub stencil: bool,
}

impl Fetch {
    pub(super) fn parts(self) -> Parts {
        let mut parts = Parts::of_colors(self.colors);
        parts.set(Parts::DEPTH, self.depth);
        parts.set(Parts::STENCIL, self.stencil);
        parts
    }
}

/// A binding's number, its type, and the stages that use it.
type Binding = (u32, Type, Stages);

/// Of any one set.
pub(crate) const MAX_BINDINGS: usize = MAX_SAMPLER_SLOTS;
const _: () = {
    let inputs = MAX_COLOR_ATTACHMENTS + 2;
    let mixed = MixedSet::FIRST_BINDING as usize + MAX_STORAGE_BLOCKS + MAX_COUNTER_BUFFERS + MAX_IMAGE_SLOTS + inputs;
    assert!(mixed <= MAX_BINDINGS && MAX_UNIFORM_BLOCKS <= MAX_BINDINGS);
};

/// Handles that the device's cache owns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    pub raw: vk::PipelineLayout,
    pub sets: [vk::DescriptorSetLayout; 4],
    /// The type of the default block's descriptor, the alignment of its offset, and the stages that can read it.
    pub default_block: (vk::DescriptorType, u32, Stages),
    pub default_block_split: Option<u32>,
    /// Whether uniform blocks take dynamic offsets, so that moving a range needs no new set.
    pub dynamic_blocks: bool,
    /// The stages that read any uniform block.
    pub block_stages: vk::PipelineStageFlags,
    /// The stages of a draw that sample any texture.
    pub sampling_stages: vk::PipelineStageFlags,
    /// The stages that use any storage buffer or image.
    pub storage_stages: vk::PipelineStageFlags,
    pub fetched: Parts,
    /// The program has a geometry shader or tessellates.
    pub makes_primitives: bool,
}

#[derive(Default)]
pub(crate) struct LayoutCache {
    sets: Mutex<HashMap<Vec<Binding>, vk::DescriptorSetLayout>>,
    pipelines: Mutex<HashMap<[vk::DescriptorSetLayout; 4], vk::PipelineLayout>>,
}

impl LayoutCache {
    /// # Safety
    /// No layout may be in use, now or later.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        // SAFETY: the caller's promise.
        unsafe {
            self.pipelines.get_mut().drain().for_each(|(_, layout)| device.destroy_pipeline_layout(layout, None));
            self.sets.get_mut().drain().for_each(|(_, layout)| device.destroy_descriptor_set_layout(layout, None));
        }
    }
}

impl Layout {
    /// The stages that can read the push constants.
    pub fn constant_stages(caps: &Capabilities) -> vk::ShaderStageFlags {
        shader_flags(caps.stages())
    }

    /// Whether the mixed set has more than capture buffers.
    pub fn has_storage_or_inputs(&self) -> bool {
        !self.storage_stages.is_empty() || self.fetched != Parts::default()
    }

    /// All layouts share their push constants, so those stay set when the program changes.
    pub fn get(device: &Device, resources: &ResourceLayout) -> Result<Self> {
        let (caps, default_block_split) = (&device.caps, resources.default_block_split);
        let default_bindings = 1 + usize::from(default_block_split.is_some());
        let dynamic_blocks = default_bindings + resources.uniform_blocks.len()
            <= caps.limits.max_descriptor_set_uniform_buffers_dynamic as usize;
        let block_type = if dynamic_blocks { Type::UNIFORM_BUFFER_DYNAMIC } else { Type::UNIFORM_BUFFER };
        let widen = |stages| if resources.capture_buffers > 0 { with_capture_stage(stages, caps) } else { stages };
        let default_stages = match resources.stages.contains(Stage::Compute) {
            true => resources.stages,
            false => with_capture_stage(resources.stages.union(Stages::VERTEX_AND_FRAGMENT), caps),
        };
        let default_block = match resources.has_default_block_in_storage {
            true => {
                (Type::STORAGE_BUFFER_DYNAMIC, caps.limits.min_storage_buffer_offset_alignment as u32, default_stages)
            }
            false => {
                (Type::UNIFORM_BUFFER_DYNAMIC, caps.limits.min_uniform_buffer_offset_alignment as u32, default_stages)
            }
        };
        let sampler = |&(stages, is_buffer): &(Stages, bool)| {
            (if is_buffer { Type::UNIFORM_TEXEL_BUFFER } else { Type::COMBINED_IMAGE_SAMPLER }, widen(stages))
        };
        let sets = [
            numbered(0, std::iter::repeat_n((default_block.0, default_stages), default_bindings)).collect(),
            numbered(0, resources.samplers.iter().map(sampler)).collect(),
            numbered(0, resources.uniform_blocks.iter().map(|&stages| (block_type, widen(stages)))).collect(),
            mixed_bindings(caps, resources),
        ];
        let [uniforms, textures, blocks, mixed] = sets.map(|bindings| set_layout(device, bindings));
        let sets = [uniforms?, textures?, blocks?, mixed?];
        let images = resources.images.iter().map(|(stages, _)| *stages);
        let with_handle = |raw| Self {
            raw,
            sets,
            default_block,
            default_block_split,
            dynamic_blocks,
            block_stages: any_of(resources.uniform_blocks.iter().copied().map(widen)),
            sampling_stages: any_of(resources.samplers.iter().map(|(stages, _)| *stages)),
            storage_stages: any_of(resources.storage_buffers.iter().copied().chain(images.clone())),
            fetched: resources.fetch.parts(),
            makes_primitives: resources.stages.projecting().is_some_and(|stage| stage != Stage::Vertex),
        };

        let mut layouts = device.layouts.pipelines.lock();
        if let Some(&raw) = layouts.get(&sets) {
            return Ok(with_handle(raw));
        }
        let size = size_of::<DriverConstants>() + if caps.expands_lines { size_of::<LineConstants>() } else { 0 };
        let constants = [vk::PushConstantRange::default().stage_flags(Self::constant_stages(caps)).size(size as u32)];
        let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(&constants);
        // SAFETY: the set layouts are alive, and GL's limits keep the counts within the device's.
        let raw = unsafe { device.raw.create_pipeline_layout(&info, None) }?;
        layouts.insert(sets, raw);
        Ok(with_handle(raw))
    }
}

fn numbered(first: u32, bindings: impl Iterator<Item = (Type, Stages)>) -> impl Iterator<Item = Binding> {
    (first..).zip(bindings).map(|(number, (kind, stages))| (number, kind, stages))
}

/// As [`MixedSet`] numbers them.
fn mixed_bindings(caps: &Capabilities, resources: &ResourceLayout) -> Vec<Binding> {
    let (capture_buffers, storing_stage) = match caps.capture {
        CaptureMode::Stores => (resources.capture_buffers, Stage::Vertex),
        CaptureMode::Compute if resources.capture_buffers > 0 => (MixedSet::FIRST_BINDING as usize, Stage::Compute),
        _ => (0, Stage::Vertex),
    };
    let captures = std::iter::repeat_n((Type::STORAGE_BUFFER, Stages::only(storing_stage)), capture_buffers);
    let buffers = resources.storage_buffers.iter().map(|&stages| (Type::STORAGE_BUFFER, stages));
    let images = (resources.images.iter())
        .map(|&(stages, is_buffer)| (if is_buffer { Type::STORAGE_TEXEL_BUFFER } else { Type::STORAGE_IMAGE }, stages));
    let first_input = MixedSet::FIRST_BINDING + (buffers.len() + images.len()) as u32;
    let inputs = (0..u16::BITS).filter(|place| resources.fetch.parts().bits() >> place & 1 != 0);
    let inputs = inputs.map(|place| (first_input + place, Type::INPUT_ATTACHMENT, Stages::only(Stage::Fragment)));
    numbered(0, captures).chain(numbered(MixedSet::FIRST_BINDING, buffers.chain(images))).chain(inputs).collect()
}

fn set_layout(device: &Device, key: Vec<Binding>) -> Result<vk::DescriptorSetLayout> {
    let mut layouts = device.layouts.sets.lock();
    if let Some(&layout) = layouts.get(&key) {
        return Ok(layout);
    }
    let binding = |&(number, kind, stages): &Binding| {
        vk::DescriptorSetLayoutBinding::default()
            .binding(number)
            .descriptor_type(kind)
            .descriptor_count(1)
            .stage_flags(shader_flags(stages))
    };
    let bindings: Vec<_> = key.iter().map(binding).collect();
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    // SAFETY: the bindings are distinct and of a core type.
    let layout = unsafe { device.raw.create_descriptor_set_layout(&info, None) }?;
    layouts.insert(key, layout);
    Ok(layout)
}

pub(super) fn stage_flag(stage: Stage) -> vk::ShaderStageFlags {
    match stage {
        Stage::Vertex => vk::ShaderStageFlags::VERTEX,
        Stage::TessControl => vk::ShaderStageFlags::TESSELLATION_CONTROL,
        Stage::TessEvaluation => vk::ShaderStageFlags::TESSELLATION_EVALUATION,
        Stage::Geometry => vk::ShaderStageFlags::GEOMETRY,
        Stage::Fragment => vk::ShaderStageFlags::FRAGMENT,
        Stage::Compute => vk::ShaderStageFlags::COMPUTE,
    }
}

fn shader_flags(stages: Stages) -> vk::ShaderStageFlags {
    stages.iter().fold(vk::ShaderStageFlags::empty(), |flags, stage| flags | stage_flag(stage))
}

/// Where the vertex shader also runs as a compute shader, that stage needs all that it does.
fn with_capture_stage(stages: Stages, caps: &Capabilities) -> Stages {
    if caps.capture == CaptureMode::Compute && stages.contains(Stage::Vertex) {
        stages.with(Stage::Compute)
    } else {
        stages
    }
}

fn any_of(bindings: impl Iterator<Item = Stages>) -> vk::PipelineStageFlags {
    pipeline_stages(bindings.fold(Stages::NONE, Stages::union))
}

pub(crate) fn pipeline_stages(stages: Stages) -> vk::PipelineStageFlags {
    stages.iter().fold(vk::PipelineStageFlags::empty(), |all, stage| all | pipeline_stage(stage))
}

fn pipeline_stage(stage: Stage) -> vk::PipelineStageFlags {
    match stage {
        Stage::Vertex => vk::PipelineStageFlags::VERTEX_SHADER,
        Stage::TessControl => vk::PipelineStageFlags::TESSELLATION_CONTROL_SHADER,
        Stage::TessEvaluation => vk::PipelineStageFlags::TESSELLATION_EVALUATION_SHADER,
        Stage::Geometry => vk::PipelineStageFlags::GEOMETRY_SHADER,
        Stage::Fragment => vk::PipelineStageFlags::FRAGMENT_SHADER,
        Stage::Compute => vk::PipelineStageFlags::COMPUTE_SHADER,
    }
}
