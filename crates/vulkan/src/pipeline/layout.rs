//! Descriptor set and pipeline layouts. Sets are split by how often they change.

use arrayvec::ArrayVec;
use ash::vk;
use foldhash::HashMap;
use glesvk_stages::{ComputeCapture, Stage, Stages};
use parking_lot::Mutex;

use super::LineConstants;
use crate::{Capabilities, CaptureMode, Device, DriverConstants, MAX_SAMPLER_SLOTS, MAX_UNIFORM_BLOCKS, Result};

/// The descriptor sets, numbered as shaders number them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Set {
    Uniforms,
    Textures,
    Blocks,
    Capture,
}

/// The resources that a program reads and writes, in binding order.
#[derive(Clone, Debug, Default)]
pub struct ResourceLayout {
    /// As a storage buffer, because it is too large for a uniform buffer or the other blocks take them all.
    pub has_default_block_in_storage: bool,
    /// The offset from which the default block has a second binding.
    pub default_block_split: Option<u32>,
    pub samplers: Vec<Stages>,
    pub uniform_blocks: Vec<Stages>,
    pub capture_buffers: usize,
}

/// The bindings of one set, which all have one type.
#[derive(Clone, PartialEq, Eq, Hash)]
struct SetBindings(vk::DescriptorType, ArrayVec<Stages, MAX_BINDINGS>);

pub(crate) const MAX_BINDINGS: usize =
    if MAX_SAMPLER_SLOTS > MAX_UNIFORM_BLOCKS { MAX_SAMPLER_SLOTS } else { MAX_UNIFORM_BLOCKS };

/// Handles that the device's cache owns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    pub raw: vk::PipelineLayout,
    pub sets: [vk::DescriptorSetLayout; 4],
    /// The type of the default block's descriptor, and the alignment of its offset.
    pub default_block: (vk::DescriptorType, u32),
    pub default_block_split: Option<u32>,
    /// Whether uniform blocks take dynamic offsets, so that moving a range needs no new set.
    pub dynamic_blocks: bool,
    /// The stages that read any uniform block.
    pub block_stages: vk::PipelineStageFlags,
    /// The stages of a draw that sample any texture.
    pub sampling_stages: vk::PipelineStageFlags,
}

#[derive(Default)]
pub(crate) struct LayoutCache {
    sets: Mutex<HashMap<SetBindings, vk::DescriptorSetLayout>>,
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
        shader_flags(with_capture_stage(Stages::VERTEX_AND_FRAGMENT, caps))
    }

    /// All layouts share their push constants, so those stay set when the program changes.
    pub fn get(device: &Device, resources: &ResourceLayout) -> Result<Self> {
        use vk::DescriptorType as Type;
        let default_block_split = resources.default_block_split;
        let default_bindings = 1 + usize::from(default_block_split.is_some());
        let dynamic_blocks = default_bindings + resources.uniform_blocks.len()
            <= device.caps.limits.max_descriptor_set_uniform_buffers_dynamic as usize;
        let block_type = if dynamic_blocks { Type::UNIFORM_BUFFER_DYNAMIC } else { Type::UNIFORM_BUFFER };
        let stored_buffers = match device.caps.capture {
            CaptureMode::Stores => resources.capture_buffers,
            CaptureMode::Compute if resources.capture_buffers > 0 => ComputeCapture::INPUT_BINDING as usize + 1,
            _ => 0,
        };
        let storing_stage = if device.caps.capture == CaptureMode::Compute { Stage::Compute } else { Stage::Vertex };
        let widened = |bindings: &[Stages]| -> Vec<Stages> {
            let widen =
                |&stages: &Stages| if stored_buffers > 0 { with_capture_stage(stages, &device.caps) } else { stages };
            bindings.iter().map(widen).collect()
        };
        let (samplers, uniform_blocks) = (widened(&resources.samplers), widened(&resources.uniform_blocks));
        let limits = &device.caps.limits;
        let default_block = match resources.has_default_block_in_storage {
            true => (Type::STORAGE_BUFFER_DYNAMIC, limits.min_storage_buffer_offset_alignment as u32),
            false => (Type::UNIFORM_BUFFER_DYNAMIC, limits.min_uniform_buffer_offset_alignment as u32),
        };
        let default_stages = with_capture_stage(Stages::VERTEX_AND_FRAGMENT, &device.caps);
        let sets = [
            set_layout(device, default_block.0, &[default_stages; 2][..default_bindings])?,
            set_layout(device, Type::COMBINED_IMAGE_SAMPLER, &samplers)?,
            set_layout(device, block_type, &uniform_blocks)?,
            set_layout(device, Type::STORAGE_BUFFER, &[Stages::only(storing_stage); MAX_BINDINGS][..stored_buffers])?,
        ];
        let (block_stages, sampling_stages) = (pipeline_stages(&uniform_blocks), pipeline_stages(&resources.samplers));
        let with_handle =
            |raw| Self { raw, sets, default_block, default_block_split, dynamic_blocks, block_stages, sampling_stages };
        let mut layouts = device.layouts.pipelines.lock();
        if let Some(&raw) = layouts.get(&sets) {
            return Ok(with_handle(raw));
        }
        let constants = [
            vk::PushConstantRange::default()
                .stage_flags(Self::constant_stages(&device.caps))
                .size(size_of::<DriverConstants>() as u32),
            LineConstants::RANGE,
        ];
        let constants = if device.caps.expands_lines { &constants[..] } else { &constants[..1] };
        let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(constants);
        // SAFETY: the set layouts are alive, and GL's limits keep the counts within the device's.
        let raw = unsafe { device.raw.create_pipeline_layout(&info, None) }?;
        layouts.insert(sets, raw);
        Ok(with_handle(raw))
    }
}

fn set_layout(device: &Device, kind: vk::DescriptorType, bindings: &[Stages]) -> Result<vk::DescriptorSetLayout> {
    let key = SetBindings(kind, bindings.iter().copied().collect());
    let mut layouts = device.layouts.sets.lock();
    if let Some(&layout) = layouts.get(&key) {
        return Ok(layout);
    }
    let binding = |(index, stages): (usize, &Stages)| {
        vk::DescriptorSetLayoutBinding::default()
            .binding(index as u32)
            .descriptor_type(kind)
            .descriptor_count(1)
            .stage_flags(shader_flags(*stages))
    };
    let bindings: Vec<_> = bindings.iter().enumerate().map(binding).collect();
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

fn pipeline_stages(bindings: &[Stages]) -> vk::PipelineStageFlags {
    let stages = bindings.iter().flat_map(|stages| stages.iter());
    stages.fold(vk::PipelineStageFlags::empty(), |all, stage| all | pipeline_stage(stage))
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
