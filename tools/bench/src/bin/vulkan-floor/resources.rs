//! The pass, pipelines, descriptor sets and buffers of the scenes, all made ahead of time.

use anyhow::{Result, anyhow};
use ash::vk::{self, DescriptorType, ImageAspectFlags as Aspect, ImageUsageFlags as Usage};
use glesvk_bench::*;
use glesvk_glsl::Stage;

use crate::gpu::{Gpu, MappedBuffer};

/// The largest alignment that a device may ask of uniform offsets.
pub const UNIFORM_STRIDE: usize = 256;
const COLOR: vk::Format = vk::Format::R8G8B8A8_UNORM;
const DEPTH: vk::Format = vk::Format::D16_UNORM;
const AREA: vk::Rect2D = vk::Rect2D {
    offset: vk::Offset2D { x: 0, y: 0 },
    extent: vk::Extent2D { width: TARGET_SIZE, height: TARGET_SIZE },
};
const BOTH_STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::ALL_GRAPHICS;
/// The push constants of our shaders, set to change nothing.
const CONSTANTS: [f32; 24] =
    [1., 0., 0., 1., 1., 0., 0., 1., 0., 0., 0., 1., 0., 0., 0., 0., 0., 0., 0., 0., 0., 0., 0., 0.];

pub struct Resources {
    pub layout: vk::PipelineLayout,
    /// By program, then by state.
    pub pipelines: Vec<Vec<vk::Pipeline>>,
    pub uniform_set: vk::DescriptorSet,
    pub texture_sets: Vec<vk::DescriptorSet>,
    pub triangles: Vec<MappedBuffer>,
    pub stream: MappedBuffer,
    indices: MappedBuffer,
    pass: vk::RenderPass,
    framebuffer: vk::Framebuffer,
}

impl Resources {
    pub fn new(gpu: &Gpu) -> Result<Self> {
        let device = &gpu.device;
        let stream = gpu.buffer(&vec![0; (DRAWS + 1) * UNIFORM_STRIDE])?;
        let kinds = [DescriptorType::UNIFORM_BUFFER_DYNAMIC, DescriptorType::COMBINED_IMAGE_SAMPLER];
        // SAFETY: each object is made from live parents, and descriptions that point to live locals.
        unsafe {
            let [uniforms, textures] = kinds.map(|kind| {
                let binding = vk::DescriptorSetLayoutBinding::default().descriptor_type(kind).descriptor_count(1);
                let bindings = [binding.stage_flags(BOTH_STAGES)];
                device.create_descriptor_set_layout(
                    &vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings),
                    None,
                )
            });
            let set_layouts = [vec![uniforms?], vec![textures?; POOL]].concat();
            let constants =
                [vk::PushConstantRange::default().stage_flags(BOTH_STAGES).size(size_of_val(&CONSTANTS) as u32)];
            let info =
                vk::PipelineLayoutCreateInfo::default().set_layouts(&set_layouts[..2]).push_constant_ranges(&constants);
            let layout = device.create_pipeline_layout(&info, None)?;

            let sizes = kinds.map(|ty| vk::DescriptorPoolSize { ty, descriptor_count: POOL as u32 });
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(set_layouts.len() as u32).pool_sizes(&sizes);
            let info =
                vk::DescriptorSetAllocateInfo::default().descriptor_pool(device.create_descriptor_pool(&info, None)?);
            let mut sets = device.allocate_descriptor_sets(&info.set_layouts(&set_layouts))?;
            let (uniform_set, write) = (sets.remove(0), vk::WriteDescriptorSet::default());
            let block = [vk::DescriptorBufferInfo { buffer: stream.raw, offset: 0, range: 16 }];
            device.update_descriptor_sets(
                &[write.dst_set(uniform_set).descriptor_type(kinds[0]).buffer_info(&block)],
                &[],
            );
            let sampler = device.create_sampler(&vk::SamplerCreateInfo::default(), None)?;
            for &set in &sets {
                let image_view = gpu.image(COLOR, Usage::SAMPLED, Aspect::COLOR)?;
                let image = [vk::DescriptorImageInfo { sampler, image_view, image_layout: vk::ImageLayout::GENERAL }];
                let write = vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(kinds[1]);
                device.update_descriptor_sets(&[write.image_info(&image)], &[]);
            }

            let pass = create_pass(device)?;
            let views = [
                gpu.image(COLOR, Usage::COLOR_ATTACHMENT, Aspect::COLOR)?,
                gpu.image(DEPTH, Usage::DEPTH_STENCIL_ATTACHMENT, Aspect::DEPTH)?,
            ];
            let info = vk::FramebufferCreateInfo::default().render_pass(pass).attachments(&views).layers(1);
            Ok(Self {
                framebuffer: device.create_framebuffer(&info.width(TARGET_SIZE).height(TARGET_SIZE), None)?,
                pipelines: (0..2)
                    .map(|variant| create_pipelines(device, pass, layout, variant))
                    .collect::<Result<_>>()?,
                triangles: (0..POOL).map(|_| gpu.buffer(bytemuck::bytes_of(&TRIANGLE))).collect::<Result<_>>()?,
                indices: gpu.buffer(bytemuck::bytes_of(&[0_u16, 1, 2]))?,
                texture_sets: sets,
                layout,
                uniform_set,
                stream,
                pass,
            })
        }
    }

    pub fn begin_pass(&self, gpu: &Gpu, commands: vk::CommandBuffer) {
        let clears = [vk::ClearValue::default(); 2];
        let info =
            vk::RenderPassBeginInfo::default().render_pass(self.pass).framebuffer(self.framebuffer).render_area(AREA);
        // SAFETY: the command buffer is recording outside a pass.
        unsafe {
            gpu.device.cmd_begin_render_pass(commands, &info.clear_values(&clears), vk::SubpassContents::INLINE);
            gpu.device.cmd_push_constants(commands, self.layout, BOTH_STAGES, 0, bytemuck::bytes_of(&CONSTANTS));
            gpu.device.cmd_bind_index_buffer(commands, self.indices.raw, 0, vk::IndexType::UINT16);
        }
    }
}

fn create_pass(device: &ash::Device) -> Result<vk::RenderPass> {
    let layout = vk::ImageLayout::GENERAL;
    let attachments = [COLOR, DEPTH].map(|format| {
        let attachment = vk::AttachmentDescription::default().format(format).samples(vk::SampleCountFlags::TYPE_1);
        attachment.load_op(vk::AttachmentLoadOp::CLEAR).initial_layout(layout).final_layout(layout)
    });
    let [color, depth] = [0, 1].map(|attachment| [vk::AttachmentReference { attachment, layout }]);
    let subpasses = [vk::SubpassDescription::default().color_attachments(&color).depth_stencil_attachment(&depth[0])];
    // SAFETY: the references name the attachments.
    Ok(unsafe {
        device.create_render_pass(
            &vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses),
            None,
        )
    }?)
}

fn translate(variant: u32) -> Result<glesvk_spirv::Modules> {
    let compile = |stage, source: &str| {
        let compiled = glesvk_glsl::compile(stage, &[source.as_bytes()], &Default::default());
        compiled.shader.ok_or_else(|| anyhow!(compiled.log))
    };
    let (vertex, fragment) =
        (compile(Stage::Vertex, VERTEX_SHADER)?, compile(Stage::Fragment, &fragment_shader(variant))?);
    let program = glesvk_glsl::link(&[vertex, fragment], &Default::default()).map_err(|log| anyhow!("{log}"))?;
    Ok(glesvk_spirv::translate(&program, &glesvk_spirv::Options::BARE)?)
}

/// One for each state of the `state` scene.
fn create_pipelines(
    device: &ash::Device,
    pass: vk::RenderPass,
    layout: vk::PipelineLayout,
    variant: u32,
) -> Result<Vec<vk::Pipeline>> {
    let modules = translate(variant)?;
    let stage = |stage, code| -> Result<_> {
        // SAFETY: the translator's output is valid SPIR-V.
        let module = unsafe { device.create_shader_module(&vk::ShaderModuleCreateInfo::default().code(code), None) }?;
        Ok(vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main"))
    };
    let stages = [
        stage(vk::ShaderStageFlags::VERTEX, &modules.stages[Stage::Vertex])?,
        stage(vk::ShaderStageFlags::FRAGMENT, &modules.stages[Stage::Fragment])?,
    ];
    let bindings = [vk::VertexInputBindingDescription::default().stride(size_of_val(&TRIANGLE[0]) as u32)];
    let attributes = [vk::VertexInputAttributeDescription::default().format(vk::Format::R32G32_SFLOAT)];
    let input = vk::PipelineVertexInputStateCreateInfo::default()
        .vertex_binding_descriptions(&bindings)
        .vertex_attribute_descriptions(&attributes);
    let assembly = vk::PipelineInputAssemblyStateCreateInfo::default().topology(vk::PrimitiveTopology::TRIANGLE_LIST);
    let viewports = [vk::Viewport::default().width(TARGET_SIZE as f32).height(TARGET_SIZE as f32).max_depth(1.0)];
    let viewport = vk::PipelineViewportStateCreateInfo::default().viewports(&viewports).scissors(&[AREA]);
    let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
    let multisample =
        vk::PipelineMultisampleStateCreateInfo::default().rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let pipeline = |state: usize| {
        let attachments = [vk::PipelineColorBlendAttachmentState::default()
            .blend_enable(state & 1 != 0)
            .src_color_blend_factor(vk::BlendFactor::SRC_ALPHA)
            .dst_color_blend_factor(if state & 4 == 0 {
                vk::BlendFactor::ONE
            } else {
                vk::BlendFactor::ONE_MINUS_SRC_ALPHA
            })
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&attachments);
        let depth = vk::PipelineDepthStencilStateCreateInfo::default().depth_test_enable(state & 2 != 0);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&raster)
            .multisample_state(&multisample)
            .depth_stencil_state(&depth)
            .color_blend_state(&blend)
            .layout(layout)
            .render_pass(pass);
        // SAFETY: everything that `info` points to is alive.
        Ok(unsafe { device.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None) }
            .map_err(|(_, error)| error)?[0])
    };
    (0..8).map(pipeline).collect()
}
