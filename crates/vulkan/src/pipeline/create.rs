//! Turns shaders and a baked key into a Vulkan pipeline, whole or from libraries.

use std::cell::Cell;
use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk::{self, DynamicState, GraphicsPipelineLibraryFlagsEXT as Subset};
use glesvk_stages::{Stage, Variant};

use super::PipelineKey;
use super::feedback::{DriverCache, Feedback};
use super::lazy::Code;
use super::modules::Modules;
use crate::render_pass::{RenderPassKey, ordered_inputs};
use crate::{Capabilities, Device, Error, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, Result, Workaround, conv};

const SHADER_SUBSETS: Subset =
    Subset::from_raw(Subset::PRE_RASTERIZATION_SHADERS.as_raw() | Subset::FRAGMENT_SHADER.as_raw());

/// Owns a pipeline or a library.
pub(super) struct Handle {
    raw: vk::Pipeline,
    device: Arc<Device>,
}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: a recorder holds a pipeline until its last batch with it completes, and a pipeline holds its libraries.
        unsafe { self.device.raw.destroy_pipeline(self.raw, None) };
    }
}

pub(super) struct Compiled {
    pipeline: Handle,
    _libraries: Option<[Arc<Handle>; 3]>,
    /// Of its shader stages. `None` also if another pipeline had compiled those.
    pub driver_cache: Option<DriverCache>,
}

impl Compiled {
    pub fn raw(&self) -> vk::Pipeline {
        self.pipeline.raw
    }
}

pub(super) fn compile(code: &Code, key: &PipelineKey) -> Result<Compiled> {
    let (shaders, modules) = code.translated()?;
    if key.is_dispatch() {
        return compile_compute(code, key);
    }
    let stages = modules.stages(shaders, &code.interface, key)?;
    let compiler = Compiler {
        device: &code.device,
        modules: &modules,
        stages,
        layout: code.layout,
        driver_cache: Cell::default(),
    };
    if !code.device.caps.pipeline_libraries {
        let pipeline = compiler.create(key, None)?;
        return Ok(Compiled { pipeline, _libraries: None, driver_cache: compiler.driver_cache.get() });
    }
    let libraries = [
        Arc::new(compiler.create(key, Some(Subset::VERTEX_INPUT_INTERFACE))?),
        compiler.shader_library(&key.shader_stages(&code.device.caps))?,
        Arc::new(compiler.create(key, Some(Subset::FRAGMENT_OUTPUT_INTERFACE))?),
    ];
    // The result is never relinked with optimisation: swapping it in could break invariance between frames.
    let handles = libraries.each_ref().map(|library| library.raw);
    let mut link = vk::PipelineLibraryCreateInfoKHR::default().libraries(&handles);
    let pipeline =
        compiler.build(vk::GraphicsPipelineCreateInfo::default().layout(code.layout).push_next(&mut link))?;
    Ok(Compiled { pipeline, _libraries: Some(libraries), driver_cache: compiler.driver_cache.get() })
}

/// A compute program, or a vertex shader that captures as one.
fn compile_compute(code: &Code, key: &PipelineKey) -> Result<Compiled> {
    let (shaders, modules) = code.translated()?;
    let variant = if key.capturing { Variant::Capture } else { Variant::Plain(Stage::Compute) };
    let module = modules.variant(shaders, variant)?.ok_or(Error::Unsupported("dispatching this program"))?;
    let stage =
        vk::PipelineShaderStageCreateInfo::default().stage(vk::ShaderStageFlags::COMPUTE).module(module).name(c"main");
    let mut info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(code.layout);
    let mut robustness = robust_access();
    if key.robust {
        info = info.push_next(&mut robustness);
    }
    let mut feedback = Feedback::default();
    let mut request = feedback.request(1);
    if code.device.caps.creation_feedback {
        info = info.push_next(&mut request);
    }
    // SAFETY: the module and the layout are alive, and were made for each other.
    let created = unsafe { code.device.raw.create_compute_pipelines(modules.cache, &[info], None) };
    let pipeline = Handle { raw: created.map_err(|(_, error)| error)?[0], device: code.device.clone() };
    Ok(Compiled { pipeline, _libraries: None, driver_cache: feedback.driver_cache() })
}

struct Compiler<'a> {
    device: &'a Arc<Device>,
    modules: &'a Modules,
    stages: ArrayVec<vk::PipelineShaderStageCreateInfo<'static>, { Stage::COUNT }>,
    layout: vk::PipelineLayout,
    driver_cache: Cell<Option<DriverCache>>,
}

impl Compiler<'_> {
    fn shader_library(&self, key: &PipelineKey) -> Result<Arc<Handle>> {
        // The lock is held through the compile, so that two pipelines never compile the same stages at once.
        let mut libraries = self.modules.libraries.lock();
        if let Some(library) = libraries.get(key) {
            return Ok(library.clone());
        }
        let library = Arc::new(self.create(key, Some(SHADER_SUBSETS))?);
        libraries.insert(*key, library.clone());
        Ok(library)
    }

    /// Creates a whole pipeline, or a library of some subsets of its state.
    fn create(&self, key: &PipelineKey, library: Option<Subset>) -> Result<Handle> {
        let caps = &self.device.caps;
        let has = |subset: Subset| library.is_none_or(|subsets| subsets.contains(subset));

        let vertex_descriptions = VertexDescriptions::new(key);
        let mut divisors = vk::PipelineVertexInputDivisorStateCreateInfoEXT::default()
            .vertex_binding_divisors(&vertex_descriptions.divisors);
        let mut vertex_input = vk::PipelineVertexInputStateCreateInfo::default()
            .vertex_binding_descriptions(&vertex_descriptions.bindings)
            .vertex_attribute_descriptions(&vertex_descriptions.attributes);
        if !vertex_descriptions.divisors.is_empty() {
            vertex_input = vertex_input.push_next(&mut divisors);
        }
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(conv::topology(key.assembly.topology))
            .primitive_restart_enable(key.assembly.primitive_restart);

        let mut depth_clip = vk::PipelineViewportDepthClipControlCreateInfoEXT::default().negative_one_to_one(true);
        let mut viewport = vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        if caps.depth_clip_control && !key.modes.depth_zero_to_one {
            viewport = viewport.push_next(&mut depth_clip);
        }
        let mut raster_extensions = Default::default();
        let raster = raster_state(key, caps, &mut raster_extensions);
        let mut origin = vk::PipelineTessellationDomainOriginStateCreateInfo::default()
            .domain_origin(vk::TessellationDomainOrigin::LOWER_LEFT);
        let tessellation = vk::PipelineTessellationStateCreateInfo::default()
            .patch_control_points(key.modes.patch_vertices.into())
            .push_next(&mut origin);
        let depth_stencil = depth_stencil_state(key, caps);

        let sample_mask = [!u32::from(key.raster.masked_samples)];
        let multisample = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::from_raw(key.targets.samples().into()))
            .sample_mask(&sample_mask)
            .sample_shading_enable(key.modes.shaded_samples > 0)
            .min_sample_shading(f32::from(key.modes.shaded_samples) / f32::from(key.targets.samples()))
            .alpha_to_coverage_enable(key.raster.alpha_to_coverage)
            .alpha_to_one_enable(key.raster.alpha_to_one);
        let attachments: ArrayVec<_, MAX_COLOR_ATTACHMENTS> =
            key.blend[..key.targets.color_count()].iter().map(conv::blend_attachment).collect();
        let logic_op = conv::logic_op(key.raster.logic_op);
        let mut blend = vk::PipelineColorBlendStateCreateInfo::default()
            .attachments(&attachments)
            .logic_op_enable(logic_op.is_some())
            .logic_op(logic_op.unwrap_or_default());

        if let [true, _] = ordered_inputs(caps, key.targets.traits.inputs) {
            blend.flags = vk::PipelineColorBlendStateCreateFlags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_EXT;
        }

        let dynamic_states = dynamic_states(caps, key, has);
        let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&dynamic_states);
        let mut info = vk::GraphicsPipelineCreateInfo::default().dynamic_state(&dynamic);
        if has(Subset::VERTEX_INPUT_INTERFACE) {
            info = info.vertex_input_state(&vertex_input).input_assembly_state(&assembly);
        }
        if has(SHADER_SUBSETS) {
            info = info.layout(self.layout).stages(&self.stages).viewport_state(&viewport).rasterization_state(&raster);
            info = info.depth_stencil_state(&depth_stencil);
            if key.modes.patch_vertices > 0 {
                info = info.tessellation_state(&tessellation);
            }
        }
        if has(Subset::FRAGMENT_OUTPUT_INTERFACE) {
            info = info.color_blend_state(&blend);
        }
        if library != Some(Subset::VERTEX_INPUT_INTERFACE) {
            let pass = self.device.render_pass(&RenderPassKey::compatible_with(key.targets))?;
            info = info.render_pass(pass).multisample_state(&multisample);
        }
        let mut subsets = vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(library.unwrap_or_default());
        if library.is_some() {
            info = info.flags(vk::PipelineCreateFlags::LIBRARY_KHR).push_next(&mut subsets);
        }
        let mut robustness = robust_access();
        if key.robust {
            info = info.push_next(&mut robustness);
        }
        let mut feedback = Feedback::default();
        let mut request = feedback.request(info.stage_count);
        if caps.creation_feedback && has(SHADER_SUBSETS) {
            info = info.push_next(&mut request);
        }
        let handle = self.build(info)?;
        self.driver_cache.set(feedback.driver_cache().or(self.driver_cache.get()));
        Ok(handle)
    }

    fn build(&self, info: vk::GraphicsPipelineCreateInfo<'_>) -> Result<Handle> {
        // SAFETY: everything that `info` points to is alive, and the key fits the program and the device.
        match unsafe { self.device.raw.create_graphics_pipelines(self.modules.cache, &[info], None) } {
            Ok(pipelines) => Ok(Handle { raw: pipelines[0], device: self.device.clone() }),
            Err((_, error)) => Err(Error::from(error)),
        }
    }
}

fn robust_access() -> vk::PipelineRobustnessCreateInfoEXT<'static> {
    let robust = vk::PipelineRobustnessBufferBehaviorEXT::ROBUST_BUFFER_ACCESS;
    vk::PipelineRobustnessCreateInfoEXT::default().storage_buffers(robust).uniform_buffers(robust).vertex_inputs(robust)
}

#[derive(Default)]
struct VertexDescriptions {
    bindings: ArrayVec<vk::VertexInputBindingDescription, MAX_VERTEX_ATTRIBUTES>,
    attributes: ArrayVec<vk::VertexInputAttributeDescription, MAX_VERTEX_ATTRIBUTES>,
    divisors: ArrayVec<vk::VertexInputBindingDivisorDescriptionEXT, MAX_VERTEX_ATTRIBUTES>,
}

impl VertexDescriptions {
    fn new(key: &PipelineKey) -> Self {
        let mut this = Self::default();
        for (location, attribute) in key.vertex.attributes() {
            let (location, binding) = (location as u32, location as u32);
            let (stride, input_rate) = (attribute.stride.into(), conv::input_rate(attribute.divisor));
            this.bindings.push(vk::VertexInputBindingDescription { binding, stride, input_rate });
            this.attributes.push(vk::VertexInputAttributeDescription {
                location,
                binding,
                format: attribute.format.vk(),
                offset: 0,
            });
            if attribute.divisor > 1 {
                this.divisors
                    .push(vk::VertexInputBindingDivisorDescriptionEXT { binding, divisor: attribute.divisor.into() });
            }
        }
        this
    }
}

#[derive(Default)]
struct RasterExtensions {
    provoking: vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT<'static>,
    lines: vk::PipelineRasterizationLineStateCreateInfoEXT<'static>,
}

fn raster_state<'a>(
    key: &PipelineKey,
    caps: &Capabilities,
    extensions: &'a mut RasterExtensions,
) -> vk::PipelineRasterizationStateCreateInfo<'a> {
    let mut state = vk::PipelineRasterizationStateCreateInfo::default()
        .rasterizer_discard_enable(key.raster.discard)
        .cull_mode(conv::cull_mode(key.raster.cull))
        .front_face(conv::front_face(key.raster.front_face))
        .depth_bias_enable(key.raster.depth_bias)
        .depth_clamp_enable(key.modes.depth_clamp)
        .line_width(1.0);
    if caps.provoking_vertex_last {
        extensions.provoking.provoking_vertex_mode = vk::ProvokingVertexModeEXT::LAST_VERTEX;
        state = state.push_next(&mut extensions.provoking);
    }
    // GL's lines follow the diamond rule, except that multisampled ones are rectangles, as Vulkan's are by default.
    if caps.bresenham_lines && key.targets.samples() == 1 && !key.raster.alpha_to_coverage {
        extensions.lines.line_rasterization_mode = vk::LineRasterizationModeEXT::BRESENHAM;
        state = state.push_next(&mut extensions.lines);
    }
    state
}

fn depth_stencil_state(key: &PipelineKey, caps: &Capabilities) -> vk::PipelineDepthStencilStateCreateInfo<'static> {
    use vk::PipelineDepthStencilStateCreateFlags as Ordered;
    let state = key.depth_stencil;
    // The mask is dynamic, so only a faulty driver looks at this one.
    let write_mask = if caps.workarounds.has(Workaround::NonZeroStencilMask) { 0xFF } else { 0 };
    let flags = match ordered_inputs(caps, key.targets.traits.inputs) {
        [_, true] => {
            Ordered::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT
                | Ordered::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT
        }
        [_, false] => Ordered::empty(),
    };
    vk::PipelineDepthStencilStateCreateInfo::default()
        .flags(flags)
        .depth_test_enable(state.depth_test)
        .depth_write_enable(state.depth_write)
        .depth_compare_op(conv::compare_op(state.depth_compare))
        .stencil_test_enable(state.stencil_test)
        .front(conv::stencil_face(state.front).write_mask(write_mask))
        .back(conv::stencil_face(state.back).write_mask(write_mask))
}

/// The same for all pipelines of a device, so that binding one never disturbs what commands have set. The
/// exception is strides: they must be set before a draw, which a draw without vertex buffers cannot do.
fn dynamic_states(caps: &Capabilities, key: &PipelineKey, has: impl Fn(Subset) -> bool) -> Vec<DynamicState> {
    use DynamicState as State;
    let (input, output) = (has(Subset::VERTEX_INPUT_INTERFACE), has(Subset::FRAGMENT_OUTPUT_INTERFACE));
    let shaders = has(SHADER_SUBSETS);
    let groups: [(bool, &[State]); 12] = [
        (input && caps.dynamic_vertex_input, &[State::VERTEX_INPUT_EXT]),
        (input && caps.dynamic_strides && key.vertex.locations() != 0, &[State::VERTEX_INPUT_BINDING_STRIDE]),
        (input && caps.dynamic_topology, &[State::PRIMITIVE_TOPOLOGY]),
        (input && caps.dynamic_state, &[State::PRIMITIVE_RESTART_ENABLE]),
        (shaders && caps.dynamic_cull, &[State::CULL_MODE]),
        (shaders, &[State::VIEWPORT, State::SCISSOR, State::LINE_WIDTH, State::DEPTH_BIAS]),
        (shaders, &[State::STENCIL_COMPARE_MASK, State::STENCIL_WRITE_MASK, State::STENCIL_REFERENCE]),
        (
            shaders && caps.dynamic_state,
            &[State::FRONT_FACE, State::DEPTH_BIAS_ENABLE, State::RASTERIZER_DISCARD_ENABLE],
        ),
        (
            shaders && caps.dynamic_state,
            &[State::DEPTH_TEST_ENABLE, State::DEPTH_WRITE_ENABLE, State::DEPTH_COMPARE_OP],
        ),
        (shaders && caps.dynamic_state, &[State::STENCIL_TEST_ENABLE, State::STENCIL_OP]),
        (output, &[State::BLEND_CONSTANTS]),
        (
            output && caps.dynamic_blend,
            &[State::COLOR_BLEND_ENABLE_EXT, State::COLOR_BLEND_EQUATION_EXT, State::COLOR_WRITE_MASK_EXT],
        ),
    ];
    groups.into_iter().filter(|(wanted, _)| *wanted).flat_map(|(_, states)| states).copied().collect()
}
