//! Finds which extensions and features a device offers, and asks for the ones that we use.

use std::ffi::CStr;

use ash::{ext, khr, vk};

use crate::driver::Driver;
use crate::external::{self, QueuePriority};
use crate::{Adapter, Capabilities, CaptureMode, Result, Robustness, Workaround, Workarounds};
use crate::{MAX_VIEWS, PrimitiveCounter};

/// Every device extension that serves as a fast path. `DeviceOptions::disabled` can hide any of them.
pub const FAST_PATH_EXTENSIONS: [&CStr; 25] = [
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
    ext::multi_draw::NAME,
    ext::image_robustness::NAME,
    ext::image_2d_view_of_3d::NAME,
    ext::primitives_generated_query::NAME,
    ext::rasterization_order_attachment_access::NAME,
    ext::legacy_dithering::NAME,
    khr::sampler_mirror_clamp_to_edge::NAME,
];

const VERTEX_STORES: &str = "vertexPipelineStoresAndAtomics";
const INDEPENDENT_BLEND: &str = "independentBlend";
const LOGIC_OP: &str = "logicOp";
const FRAGMENT_STORES: &str = "fragmentStoresAndAtomics";
const TESSELLATION: &str = "tessellationShader";

/// The core features that `DeviceOptions::disabled` can hide.
pub const OPTIONAL_FEATURES: [&str; 5] = [VERTEX_STORES, FRAGMENT_STORES, TESSELLATION, INDEPENDENT_BLEND, LOGIC_OP];

/// Declares the feature structs of extensions, so that one list serves both the query and device creation.
macro_rules! extension_features {
    ($($field:ident: $features:ident = $extension:ident,)+) => {
        #[derive(Default)]
        struct ExtensionFeatures {
            multiview: vk::PhysicalDeviceMultiviewFeatures<'static>,
            draw_parameters: vk::PhysicalDeviceShaderDrawParametersFeatures<'static>,
            $($field: vk::$features<'static>,)+
        }

        impl ExtensionFeatures {
            fn chain<'a>(&'a mut self, extensions: &[&CStr]) -> vk::PhysicalDeviceFeatures2<'a> {
                (self.multiview.p_next, self.draw_parameters.p_next) = (std::ptr::null_mut(), std::ptr::null_mut());
                let mut chain = vk::PhysicalDeviceFeatures2::default()
                    .push_next(&mut self.multiview)
                    .push_next(&mut self.draw_parameters);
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
    multi_draw: PhysicalDeviceMultiDrawFeaturesEXT = multi_draw,
    images: PhysicalDeviceImageRobustnessFeaturesEXT = image_robustness,
    slices: PhysicalDeviceImage2DViewOf3DFeaturesEXT = image_2d_view_of_3d,
    generated: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT = primitives_generated_query,
    order: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT = rasterization_order_attachment_access,
    dithering: PhysicalDeviceLegacyDitheringFeaturesEXT = legacy_dithering,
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
    max_merged_draws: u32,
    max_views: u32,
    has_feedback_queries: bool,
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
            (ext::primitives_generated_query::NAME, ext::transform_feedback::NAME),
        ] {
            if !extensions.contains(&dependency) {
                extensions.retain(|&name| name != dependent);
            }
        }

        external::extensions(&mut extensions, instance, is_available);

        let mut extended = ExtensionFeatures::default();
        let mut chain = extended.chain(&extensions);
        // SAFETY: the chain holds only structs of extensions that the device has.
        unsafe { instance.raw.get_physical_device_features2(adapter.raw, &mut chain) };
        let supported = chain.features;
        let mut core = used_core_features(&supported);
        for (name, feature) in [
            (VERTEX_STORES, &mut core.vertex_pipeline_stores_and_atomics),
            (INDEPENDENT_BLEND, &mut core.independent_blend),
            (LOGIC_OP, &mut core.logic_op),
            (FRAGMENT_STORES, &mut core.fragment_stores_and_atomics),
            (TESSELLATION, &mut core.tessellation_shader),
        ] {
            if disabled.iter().any(|it| it == name) {
                *feature = vk::FALSE;
            }
        }
        extended.multiview.multiview_geometry_shader = vk::FALSE;
        extended.multiview.multiview_tessellation_shader = vk::FALSE;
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
        let Properties { fast_linking, max_divisor, max_merged_draws, max_views, has_feedback_queries, driver } =
            self.properties(adapter);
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
        let primitive_counter = if on(extended.generated.primitives_generated_query) {
            let even_if_discarded = on(extended.generated.primitives_generated_query_with_rasterizer_discard);
            PrimitiveCounter::Generated { even_if_discarded }
        } else if on(core.pipeline_statistics_query) {
            PrimitiveCounter::Clipped
        } else {
            PrimitiveCounter::Unavailable
        };
        let mut limits = adapter.properties.limits;
        let lines_are_rectangles = on(limits.strict_lines) && !on(extended.lines.bresenham_lines);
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
            expands_lines: lines_are_rectangles && on(core.geometry_shader),
            index_type_uint8: on(extended.uint8.index_type_uint8),
            list_restart: on(extended.restart.primitive_topology_list_restart),
            max_vertex_divisor: match on(extended.divisor.vertex_attribute_instance_rate_divisor) {
                true => max_divisor.clamp(1, u8::MAX.into()) as u8,
                false => 1,
            },
            max_merged_draws: if on(extended.multi_draw.multi_draw) { max_merged_draws } else { 0 },
            robust_images: on(extended.images.robust_image_access),
            slice_views: on(extended.slices.image2_d_view_of3_d),
            vertex_stores: on(core.vertex_pipeline_stores_and_atomics),
            fragment_stores: on(core.fragment_stores_and_atomics),
            geometry_shaders: on(core.geometry_shader),
            tessellation_shaders: on(core.tessellation_shader),
            geometry_point_size: on(core.shader_tessellation_and_geometry_point_size),
            variable_gather_offsets: on(core.shader_image_gather_extended),
            sample_shading: on(core.sample_rate_shading),
            cube_arrays: on(core.image_cube_array),
            clip_and_cull_distances: on(core.shader_clip_distance) && on(core.shader_cull_distance),
            dual_source_blend: on(core.dual_src_blend),
            depth_clamp: on(core.depth_clamp),
            depth_bias_clamp: on(core.depth_bias_clamp),
            mirror_clamp: extensions.contains(&khr::sampler_mirror_clamp_to_edge::NAME),
            dithering: on(extended.dithering.legacy_dithering),
            multi_draw_indirect: on(core.multi_draw_indirect),
            base_instance: on(core.draw_indirect_first_instance) && on(extended.draw_parameters.shader_draw_parameters),
            max_views: if on(extended.multiview.multiview) { max_views.min(MAX_VIEWS) } else { 0 },
            coherent_color_fetch: on(extended.order.rasterization_order_color_attachment_access),
            coherent_depth_stencil_fetch: on(extended.order.rasterization_order_depth_attachment_access)
                && on(extended.order.rasterization_order_stencil_attachment_access),
            primitive_counter,
            counts_captures: capture == CaptureMode::Native && has_feedback_queries,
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
        let mut multi_draw = vk::PhysicalDeviceMultiDrawPropertiesEXT::default();
        let mut feedback = vk::PhysicalDeviceTransformFeedbackPropertiesEXT::default();
        let mut multiview = vk::PhysicalDeviceMultiviewProperties::default();
        let mut chain = vk::PhysicalDeviceProperties2::default().push_next(&mut multiview);
        if self.extensions.contains(&ext::multi_draw::NAME) {
            chain = chain.push_next(&mut multi_draw);
        }
        if self.extensions.contains(&ext::transform_feedback::NAME) {
            chain = chain.push_next(&mut feedback);
        }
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
            max_merged_draws: multi_draw.max_multi_draw_count,
            max_views: multiview.max_multiview_view_count,
            has_feedback_queries: feedback.transform_feedback_queries == vk::TRUE,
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
fn used_core_features(supported: &vk::PhysicalDeviceFeatures) -> vk::PhysicalDeviceFeatures {
    vk::PhysicalDeviceFeatures {
        full_draw_index_uint32: supported.full_draw_index_uint32,
        independent_blend: supported.independent_blend,
        geometry_shader: supported.geometry_shader,
        tessellation_shader: supported.tessellation_shader,
        shader_tessellation_and_geometry_point_size: supported.shader_tessellation_and_geometry_point_size,
        fragment_stores_and_atomics: supported.fragment_stores_and_atomics,
        shader_image_gather_extended: supported.shader_image_gather_extended,
        sample_rate_shading: supported.sample_rate_shading,
        image_cube_array: supported.image_cube_array,
        shader_clip_distance: supported.shader_clip_distance,
        shader_cull_distance: supported.shader_cull_distance,
        dual_src_blend: supported.dual_src_blend,
        depth_clamp: supported.depth_clamp,
        depth_bias_clamp: supported.depth_bias_clamp,
        multi_draw_indirect: supported.multi_draw_indirect,
        draw_indirect_first_instance: supported.draw_indirect_first_instance,
        pipeline_statistics_query: supported.pipeline_statistics_query,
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
