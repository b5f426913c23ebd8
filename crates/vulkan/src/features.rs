//! Finds which extensions and features a device offers, and asks for the ones that we use.

use std::ffi::CStr;

use ash::{ext, khr, vk};

use crate::driver::Driver;
use crate::external::{self, QueuePriority};
use crate::{Adapter, Capabilities, CaptureMode, Result, Robustness, Workaround, Workarounds};

/// Every device extension that serves as a fast path. `DeviceOptions::disabled` can hide any of them.
pub const FAST_PATH_EXTENSIONS: [&CStr; 18] = [
    khr::incremental_present::NAME,
    khr::image_format_list::NAME,
    khr::pipeline_library::NAME,
    ext::graphics_pipeline_library::NAME,
    ext::extended_dynamic_state::NAME,
    ext::extended_dynamic_state2::NAME,
    ext::extended_dynamic_state3::NAME,
    ext::vertex_input_dynamic_state::NAME,
    ext::transform_feedback::NAME,
    ext::provoking_vertex::NAME,
    ext::depth_clip_control::NAME,
    ext::line_rasterization::NAME,
    ext::index_type_uint8::NAME,
    ext::primitive_topology_list_restart::NAME,
    ext::vertex_attribute_divisor::NAME,
    ext::custom_border_color::NAME,
    ext::pipeline_robustness::NAME,
    ext::load_store_op_none::NAME,
];

const VERTEX_STORES: &str = "vertexPipelineStoresAndAtomics";
const INDEPENDENT_BLEND: &str = "independentBlend";
const LOGIC_OP: &str = "logicOp";

/// The core features that `DeviceOptions::disabled` can hide.
pub const OPTIONAL_FEATURES: [&str; 3] = [VERTEX_STORES, INDEPENDENT_BLEND, LOGIC_OP];

/// Declares the feature structs of extensions, so that one list serves both the query and device creation.
macro_rules! extension_features {
    ($($field:ident: $features:ident = $extension:ident,)+) => {
        #[derive(Default)]
        struct ExtensionFeatures {
            $($field: vk::$features<'static>,)+
        }

        impl ExtensionFeatures {
            fn chain<'a>(&'a mut self, extensions: &[&CStr]) -> vk::PhysicalDeviceFeatures2<'a> {
                let mut chain = vk::PhysicalDeviceFeatures2::default();
                $(
                    self.$field.p_next = std::ptr::null_mut();
                    if extensions.contains(&ext::$extension::NAME) {
                        chain = chain.push_next(&mut self.$field);
                    }
                )+
                chain
            }
        }
    };
}

extension_features! {
    libraries: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT = graphics_pipeline_library,
    dynamic1: PhysicalDeviceExtendedDynamicStateFeaturesEXT = extended_dynamic_state,
    dynamic2: PhysicalDeviceExtendedDynamicState2FeaturesEXT = extended_dynamic_state2,
    dynamic3: PhysicalDeviceExtendedDynamicState3FeaturesEXT = extended_dynamic_state3,
    vertex_input: PhysicalDeviceVertexInputDynamicStateFeaturesEXT = vertex_input_dynamic_state,
    feedback: PhysicalDeviceTransformFeedbackFeaturesEXT = transform_feedback,
    provoking: PhysicalDeviceProvokingVertexFeaturesEXT = provoking_vertex,
    depth_clip: PhysicalDeviceDepthClipControlFeaturesEXT = depth_clip_control,
    lines: PhysicalDeviceLineRasterizationFeaturesEXT = line_rasterization,
    uint8: PhysicalDeviceIndexTypeUint8FeaturesEXT = index_type_uint8,
    restart: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT = primitive_topology_list_restart,
    divisor: PhysicalDeviceVertexAttributeDivisorFeaturesEXT = vertex_attribute_divisor,
    border: PhysicalDeviceCustomBorderColorFeaturesEXT = custom_border_color,
    robustness: PhysicalDevicePipelineRobustnessFeaturesEXT = pipeline_robustness,
}

/// The extensions and features to create a device with.
pub(crate) struct Features {
    pub extensions: Vec<&'static CStr>,
    core: vk::PhysicalDeviceFeatures,
    extended: ExtensionFeatures,
    robustness: Robustness,
    names_its_driver: bool,
}

/// What extensions say of the device.
struct Properties {
    fast_linking: bool,
    max_divisor: u32,
    driver: Option<vk::DriverId>,
}

impl Features {
    pub fn query(adapter: &Adapter, disabled: &[String]) -> Result<Self> {
        let is_disabled = |name: &CStr| disabled.iter().any(|it| it == "all" || it.as_bytes() == name.to_bytes());
        let instance = &adapter.instance;
        // SAFETY: the physical device belongs to the instance.
        let available = unsafe { instance.raw.enumerate_device_extension_properties(adapter.raw) }?;
        let is_available = |name: &CStr| available.iter().any(|found| found.extension_name_as_c_str() == Ok(name));
        let swapchain = instance.has_extension(khr::surface::NAME).then_some(khr::swapchain::NAME);
        let mut extensions: Vec<_> = FAST_PATH_EXTENSIONS
            .into_iter()
            .chain([ext::pipeline_creation_feedback::NAME])
            .filter(|name| !is_disabled(name))
            .chain(swapchain)
            .filter(|name| is_available(name))
            .collect();
        for (dependent, dependency) in [
            (ext::graphics_pipeline_library::NAME, khr::pipeline_library::NAME),
            (khr::incremental_present::NAME, khr::swapchain::NAME),
        ] {
            if !extensions.contains(&dependency) {
                extensions.retain(|&name| name != dependent);
            }
        }

        external::extensions(&mut extensions, is_available);

        let mut extended = ExtensionFeatures::default();
        let mut chain = extended.chain(&extensions);
        // SAFETY: the chain holds only structs of extensions that the device has.
        unsafe { instance.raw.get_physical_device_features2(adapter.raw, &mut chain) };
        let supported = chain.features;
        let lines_are_rectangles =
            adapter.properties.limits.strict_lines == vk::TRUE && extended.lines.bresenham_lines == vk::FALSE;
        let mut core = used_core_features(&supported, lines_are_rectangles);
        for (name, feature) in [
            (VERTEX_STORES, &mut core.vertex_pipeline_stores_and_atomics),
            (INDEPENDENT_BLEND, &mut core.independent_blend),
            (LOGIC_OP, &mut core.logic_op),
        ] {
            if disabled.iter().any(|it| it == name) {
                *feature = vk::FALSE;
            }
        }
        let robustness = match (supported.robust_buffer_access, extended.robustness.pipeline_robustness) {
            (vk::FALSE, _) => Robustness::Unavailable,
            (_, vk::FALSE) => Robustness::WholeDevice,
            _ => Robustness::PerPipeline,
        };
        core.robust_buffer_access = (robustness == Robustness::WholeDevice).into();
        let names_its_driver = is_available(khr::driver_properties::NAME);
        Ok(Self { extensions, core, extended, robustness, names_its_driver })
    }

    pub fn capabilities(&self, adapter: &Adapter) -> Capabilities {
        let Self { extensions, core, extended, .. } = self;
        let on = |feature: vk::Bool32| feature == vk::TRUE;
        let Properties { fast_linking, max_divisor, driver } = self.properties(adapter);
        let workarounds = Workarounds::of(&Driver::new(adapter, driver));
        let dynamic_state = on(extended.dynamic1.extended_dynamic_state)
            && on(extended.dynamic2.extended_dynamic_state2)
            && !workarounds.has(Workaround::BakeAllState);
        let dynamic_blend = on(extended.dynamic3.extended_dynamic_state3_color_blend_enable)
            && on(extended.dynamic3.extended_dynamic_state3_color_blend_equation)
            && on(extended.dynamic3.extended_dynamic_state3_color_write_mask);
        let dynamic_vertex_input =
            on(extended.vertex_input.vertex_input_dynamic_state) && !workarounds.has(Workaround::BakeVertexInput);
        // Libraries exist to join shaders to blending and vertex input. With neither baked, a whole pipeline serves as
        // many states, takes less to compile, and is optimised across its stages.
        let needs_libraries = !(dynamic_blend && dynamic_vertex_input);
        let has_libraries = on(extended.libraries.graphics_pipeline_library)
            && fast_linking
            && dynamic_state
            && !workarounds.has(Workaround::NoPipelineLibraries);
        let provoking_vertex_last = on(extended.provoking.provoking_vertex_last);

        // Flat shading without the provoking vertex reorders vertices, which the extension cannot capture in GL's order.
        let capture = match (on(extended.feedback.transform_feedback), on(core.vertex_pipeline_stores_and_atomics)) {
            (true, _) if provoking_vertex_last => CaptureMode::Native,
            (_, true) => CaptureMode::Stores,
            (_, false) => CaptureMode::Compute,
        };
        let mut limits = adapter.properties.limits;
        if workarounds.has(Workaround::SmallUniformBlocks) {
            limits.max_uniform_buffer_range = 16 << 10;
        }
        Capabilities {
            limits,
            workarounds,
            swapchain: extensions.contains(&khr::swapchain::NAME),
            creation_feedback: extensions.contains(&ext::pipeline_creation_feedback::NAME),
            incremental_present: extensions.contains(&khr::incremental_present::NAME),
            dynamic_state,
            dynamic_cull: dynamic_state && !workarounds.has(Workaround::BakeCullMode),
            dynamic_topology: dynamic_state && !workarounds.has(Workaround::BakeTopology),
            dynamic_strides: dynamic_state && !dynamic_vertex_input && !workarounds.has(Workaround::BakeStrides),
            dynamic_blend,
            dynamic_vertex_input,
            pipeline_libraries: has_libraries && needs_libraries,
            capture,
            provoking_vertex_last,
            depth_clip_control: on(extended.depth_clip.depth_clip_control),
            bresenham_lines: on(extended.lines.bresenham_lines),
            expands_lines: on(core.geometry_shader),
            index_type_uint8: on(extended.uint8.index_type_uint8),
            list_restart: on(extended.restart.primitive_topology_list_restart),
            max_vertex_divisor: match on(extended.divisor.vertex_attribute_instance_rate_divisor) {
                true => max_divisor.clamp(1, u8::MAX.into()) as u8,
                false => 1,
            },
            custom_border_color: on(extended.border.custom_border_colors)
                && on(extended.border.custom_border_color_without_format),
            anisotropy: on(core.sampler_anisotropy),
            wide_lines: on(core.wide_lines),
            large_points: on(core.large_points),
            logic_op: on(core.logic_op),
            alpha_to_one: on(core.alpha_to_one),
            independent_blend: on(core.independent_blend),
            robustness: self.robustness,
            load_store_none: extensions.contains(&ext::load_store_op_none::NAME),
            timestamp_bits: adapter.timestamp_bits,
            image_format_list: extensions.contains(&khr::image_format_list::NAME),
        }
    }

    fn properties(&self, adapter: &Adapter) -> Properties {
        let mut driver = vk::PhysicalDeviceDriverProperties::default();
        let mut libraries = vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT::default();
        let mut divisor = vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT::default();
        let mut chain = vk::PhysicalDeviceProperties2::default();
        if self.extensions.contains(&ext::graphics_pipeline_library::NAME) {
            chain = chain.push_next(&mut libraries);
        }
        if self.extensions.contains(&ext::vertex_attribute_divisor::NAME) {
            chain = chain.push_next(&mut divisor);
        }
        if self.names_its_driver {
            chain = chain.push_next(&mut driver);
        }
        // SAFETY: the chain holds only structs of extensions that the device has.
        unsafe { adapter.instance.raw.get_physical_device_properties2(adapter.raw, &mut chain) };
        Properties {
            fast_linking: libraries.graphics_pipeline_library_fast_linking == vk::TRUE,
            max_divisor: divisor.max_vertex_attrib_divisor,
            driver: self.names_its_driver.then_some(driver.driver_id),
        }
    }

    pub fn create_device(&mut self, adapter: &Adapter, priority: QueuePriority) -> Result<ash::Device> {
        let mut priority = priority.request();
        let queue =
            vk::DeviceQueueCreateInfo::default().queue_family_index(adapter.queue_family).queue_priorities(&[1.0]);
        let queues = [priority.as_mut().map_or(queue, |priority| queue.push_next(priority))];
        let mut ycbcr = external::ycbcr_feature(&self.extensions);
        let names: Vec<_> = self.extensions.iter().map(|name| name.as_ptr()).collect();
        let mut chain = self.extended.chain(&self.extensions).features(self.core);
        let info = vk::DeviceCreateInfo::default()
            .queue_create_infos(&queues)
            .enabled_extension_names(&names)
            .push_next(&mut chain)
            .push_next(&mut ycbcr);
        // SAFETY: the device reported every extension and feature that is asked for.
        Ok(unsafe { adapter.instance.raw.create_device(adapter.raw, &info, None) }?)
    }
}

/// Some core features cost speed merely by being enabled, so only the ones in use are.
fn used_core_features(
    supported: &vk::PhysicalDeviceFeatures,
    lines_are_rectangles: bool,
) -> vk::PhysicalDeviceFeatures {
    vk::PhysicalDeviceFeatures {
        full_draw_index_uint32: supported.full_draw_index_uint32,
        independent_blend: supported.independent_blend,
        geometry_shader: if lines_are_rectangles { supported.geometry_shader } else { vk::FALSE },
        wide_lines: supported.wide_lines,
        large_points: supported.large_points,
        logic_op: supported.logic_op,
        alpha_to_one: supported.alpha_to_one,
        sampler_anisotropy: supported.sampler_anisotropy,
        texture_compression_etc2: supported.texture_compression_etc2,
        texture_compression_astc_ldr: supported.texture_compression_astc_ldr,
        texture_compression_bc: supported.texture_compression_bc,
        vertex_pipeline_stores_and_atomics: supported.vertex_pipeline_stores_and_atomics,
        ..Default::default()
    }
}
