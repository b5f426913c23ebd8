//! What the device can do beyond the floor. Each missing fast path has a fallback.

use ash::vk;
use glesvk_formats::Format;
use glesvk_stages::{Stage, Stages};

use crate::{Adapter, Workarounds};

/// How transform feedback reaches its buffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaptureMode {
    /// `VK_EXT_transform_feedback`.
    Native,
    /// The vertex shader stores to a buffer.
    Stores,
    /// The vertex shader runs a second time, as a compute shader that stores to a buffer.
    Compute,
}

/// How draws are kept inside their buffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Robustness {
    Unavailable,
    /// For every context, because they share the device and any of them may turn out to be robust.
    WholeDevice,
    /// Only in the pipelines of robust contexts.
    PerPipeline,
}

/// What counts the primitives that draws make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimitiveCounter {
    Unavailable,
    /// `VK_EXT_primitives_generated_query`.
    Generated {
        even_if_discarded: bool,
    },
    /// The pipeline statistic of the primitives that reach clipping.
    Clipped,
}

#[derive(Clone, Debug)]
pub struct Capabilities {
    pub limits: vk::PhysicalDeviceLimits,
    pub workarounds: Workarounds,
    pub swapchain: bool,
    pub incremental_present: bool,
    /// The driver says whether it found a pipeline in its cache.
    pub creation_feedback: bool,

    /// Winding, restart, depth and stencil are set by commands, not by pipelines. The next three need this too.
    pub dynamic_state: bool,
    pub dynamic_cull: bool,
    pub dynamic_topology: bool,
    /// Strides are given with the vertex buffers, when the rest of the vertex layout is still baked.
    pub dynamic_strides: bool,
    pub dynamic_blend: bool,
    pub dynamic_vertex_input: bool,
    /// Shader stages are compiled once and joined to the remaining state cheaply.
    pub pipeline_libraries: bool,

    pub capture: CaptureMode,
    pub provoking_vertex_last: bool,
    /// Clip space keeps GL's depth range, from -w to w.
    pub depth_clip_control: bool,
    pub bresenham_lines: bool,
    /// The device's own lines are rectangles, so a geometry shader makes the shape of Bresenham lines.
    pub expands_lines: bool,
    pub index_type_uint8: bool,
    /// Primitive restart also works for point, line and triangle lists.
    pub list_restart: bool,
    /// At least 1.
    pub max_vertex_divisor: u8,
    /// How many neighbouring draws one command can make. Zero without `VK_EXT_multi_draw`.
    pub max_merged_draws: u32,
    /// Loads from outside an image give zeros.
    pub robust_images: bool,
    /// A shader can use one slice of a 3D image as a 2D storage image.
    pub slice_views: bool,

    pub vertex_stores: bool,
    pub fragment_stores: bool,
    pub geometry_shaders: bool,
    pub tessellation_shaders: bool,
    /// Those two can set the point size.
    pub geometry_point_size: bool,
    pub variable_gather_offsets: bool,
    pub sample_shading: bool,
    pub cube_arrays: bool,
    pub clip_and_cull_distances: bool,
    pub dual_source_blend: bool,
    pub depth_clamp: bool,
    pub depth_bias_clamp: bool,
    pub mirror_clamp: bool,
    pub dithering: bool,
    pub multi_draw_indirect: bool,
    /// Any draw can start at a later instance, and a shader can learn which.
    pub base_instance: bool,
    /// Of a multiview pass.
    pub max_views: u32,
    /// A fragment that reads a colour attachment sees what the ones before it wrote, with no barrier.
    pub coherent_color_fetch: bool,
    pub coherent_depth_stencil_fetch: bool,
    pub primitive_counter: PrimitiveCounter,
    /// Transform feedback is native, and a query can count what it writes.
    pub counts_captures: bool,

    pub custom_border_color: bool,
    pub anisotropy: bool,
    pub wide_lines: bool,
    pub large_points: bool,
    pub logic_op: bool,
    pub alpha_to_one: bool,
    /// Draw buffers can differ in their blending and write masks.
    pub independent_blend: bool,
    pub robustness: Robustness,
    /// A pass can leave an attachment as it is, without loading and storing it.
    pub load_store_none: bool,
    /// Zero if the queue has no timestamps.
    pub timestamp_bits: u32,
    /// Images may list the formats they are viewed in, which lets drivers keep them compressed.
    pub image_format_list: bool,
}

impl Capabilities {
    /// The stages that a program can have.
    pub fn stages(&self) -> Stages {
        let has = |stage: &Stage| match stage {
            Stage::Geometry => self.geometry_shaders,
            Stage::TessControl | Stage::TessEvaluation => self.tessellation_shaders,
            Stage::Vertex | Stage::Fragment | Stage::Compute => true,
        };
        Stage::ALL.into_iter().filter(has).collect()
    }

    /// Each fast path, whether it is in use, and what happens without it.
    pub fn fast_paths(&self) -> Vec<(&'static str, bool, &'static str)> {
        let baked = "the state is part of each pipeline";
        let indices = "indices are converted, and cached with their buffer";
        let lines = match self.expands_lines {
            true => "a geometry shader turns lines into parallelograms",
            false => "lines follow the device's default rule",
        };
        let libraries = match self.dynamic_state && self.dynamic_blend && self.dynamic_vertex_input {
            true => "not needed, since the state that they would join is dynamic",
            false => "recorded or likely pipelines are compiled at link",
        };
        let capture = match self.capture {
            CaptureMode::Compute => "the vertex shader also runs as a compute shader, which stores to the buffers",
            _ => "the vertex shader stores to the buffers",
        };
        vec![
            ("dynamic raster, depth and stencil state", self.dynamic_state, baked),
            ("dynamic blending", self.dynamic_blend, baked),
            ("dynamic vertex input", self.dynamic_vertex_input, baked),
            ("pipeline libraries", self.pipeline_libraries, libraries),
            ("transform feedback", self.capture == CaptureMode::Native, capture),
            ("last provoking vertex", self.provoking_vertex_last, "vertices are reordered for flat varyings"),
            ("depth clip control", self.depth_clip_control, "the vertex shader remaps z"),
            ("Bresenham lines", self.bresenham_lines, lines),
            ("8-bit indices", self.index_type_uint8, indices),
            ("primitive restart in lists", self.list_restart, indices),
            ("attribute divisors", self.max_vertex_divisor > 1, "instanced attributes are repeated"),
            (
                "robustness by pipeline",
                self.robustness == Robustness::PerPipeline,
                "every context pays for robust access",
            ),
            ("merged draws", self.max_merged_draws > 0, "each draw is a command"),
            ("robust images", self.robust_images, "shaders check the coordinates of their image loads"),
            ("slices as storage images", self.slice_views, "a slice of a 3D texture is copied out and back"),
            ("untouched attachments", self.load_store_none, "they are loaded and stored"),
        ]
    }
}

/// What the device can do with optimally tiled images of one format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FormatSupport {
    /// Can be sampled, and copied to and from.
    pub sampled: bool,
    pub filterable: bool,
    /// As a colour or as a depth and stencil attachment, whichever the format is.
    pub renderable: bool,
    pub blendable: bool,
    pub blit_source: bool,
    pub blit_destination: bool,
    /// As a storage image.
    pub writable: bool,
}

impl FormatSupport {
    pub(crate) fn query(adapter: &Adapter, format: Format) -> Self {
        use vk::FormatFeatureFlags as Feature;
        let features = format_properties(adapter, format.info().vk).optimal_tiling_features;
        Self {
            sampled: features.contains(Feature::SAMPLED_IMAGE | Feature::TRANSFER_SRC | Feature::TRANSFER_DST),
            filterable: features.contains(Feature::SAMPLED_IMAGE_FILTER_LINEAR),
            renderable: features.intersects(Feature::COLOR_ATTACHMENT | Feature::DEPTH_STENCIL_ATTACHMENT),
            blendable: features.contains(Feature::COLOR_ATTACHMENT_BLEND),
            blit_source: features.contains(Feature::BLIT_SRC),
            blit_destination: features.contains(Feature::BLIT_DST),
            writable: features.contains(Feature::STORAGE_IMAGE),
        }
    }
}

pub(crate) fn format_properties(adapter: &Adapter, format: vk::Format) -> vk::FormatProperties {
    if format == vk::Format::UNDEFINED {
        return vk::FormatProperties::default();
    }
    // SAFETY: the physical device belongs to the instance, and the tables hold core formats only.
    unsafe { adapter.instance.raw.get_physical_device_format_properties(adapter.raw, format) }
}
