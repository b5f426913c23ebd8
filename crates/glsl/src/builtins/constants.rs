//! The `gl_Max...` constants.

use crate::feature::{self, ALWAYS, Availability, BEFORE_ES300, SINCE_ES300, SINCE_ES310};
use crate::{Limits, Stage};

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Scalar(i32),
    Vector([u32; 3]),
}

pub(crate) fn lookup(name: &str, limits: &Limits) -> Option<(Limit, Availability)> {
    match name {
        "gl_MinProgramTexelOffset" => Some((Limit::Scalar(limits.min_program_texel_offset), SINCE_ES300)),
        "gl_MaxProgramTexelOffset" => Some((Limit::Scalar(limits.max_program_texel_offset), SINCE_ES300)),
        "gl_MaxComputeWorkGroupCount" => Some((Limit::Vector(limits.max_compute_work_group_count), SINCE_ES310)),
        "gl_MaxComputeWorkGroupSize" => Some((Limit::Vector(limits.max_compute_work_group_size), SINCE_ES310)),
        _ => {
            let name = name.strip_prefix("gl_Max")?;
            let (value, availability) = of_context(name, limits).or_else(|| of_stage(name, limits))?;
            Some((Limit::Scalar(value.try_into().unwrap_or(i32::MAX)), availability))
        }
    }
}

fn of_context(name: &str, limits: &Limits) -> Option<(u32, Availability)> {
    Some(match name {
        "VertexAttribs" => (limits.max_vertex_attribs, ALWAYS),
        "CombinedTextureImageUnits" => (limits.max_combined_texture_image_units, ALWAYS),
        "DrawBuffers" => (limits.max_draw_buffers, ALWAYS),
        "VaryingVectors" => (limits.max_varying_vectors, BEFORE_ES300),
        "ImageUnits" => (limits.max_image_units, SINCE_ES310),
        "CombinedImageUniforms" => (limits.max_combined_image_uniforms, SINCE_ES310),
        "CombinedShaderOutputResources" => (limits.max_combined_shader_output_resources, SINCE_ES310),
        "CombinedAtomicCounters" => (limits.max_combined_atomic_counters, SINCE_ES310),
        "CombinedAtomicCounterBuffers" => (limits.max_combined_atomic_counter_buffers, SINCE_ES310),
        "AtomicCounterBindings" => (limits.max_atomic_counter_bindings, SINCE_ES310),
        "AtomicCounterBufferSize" => (limits.max_atomic_counter_buffer_size, SINCE_ES310),
        "GeometryOutputVertices" => (limits.max_geometry_output_vertices, feature::GEOMETRY),
        "GeometryTotalOutputComponents" => (limits.max_geometry_total_output_components, feature::GEOMETRY),
        "TessControlTotalOutputComponents" => (limits.max_tess_control_total_output_components, feature::TESSELLATION),
        "TessPatchComponents" => (limits.max_tess_patch_components, feature::TESSELLATION),
        "PatchVertices" => (limits.max_patch_vertices, feature::TESSELLATION),
        "TessGenLevel" => (limits.max_tess_gen_level, feature::TESSELLATION),
        "Samples" => (limits.max_samples, feature::SAMPLE_VARIABLES),
        "ClipDistances" => (limits.max_clip_distances, feature::DISTANCES),
        "CullDistances" => (limits.max_cull_distances, feature::DISTANCES),
        "CombinedClipAndCullDistances" => (limits.max_combined_clip_and_cull_distances, feature::DISTANCES),
        "DualSourceDrawBuffersEXT" => (limits.max_dual_source_draw_buffers, feature::DUAL_SOURCE),
        "TextureImageUnits" => (limits.stages[Stage::Fragment].texture_image_units, ALWAYS),
        _ => return None,
    })
}

fn of_stage(name: &str, limits: &Limits) -> Option<(u32, Availability)> {
    use Stage::{Compute, Fragment, Geometry, TessControl, TessEvaluation, Vertex};
    let prefixes = ["Vertex", "TessControl", "TessEvaluation", "Geometry", "Fragment", "Compute"];
    let (stage, what) =
        Stage::ALL.into_iter().zip(prefixes).find_map(|(stage, prefix)| Some((stage, name.strip_prefix(prefix)?)))?;
    let own = &limits.stages[stage];
    let with_stage = feature::stage(stage);
    let with_storage = if matches!(stage, Vertex | Fragment) { SINCE_ES310 } else { with_stage };
    Some(match (what, stage) {
        ("UniformVectors", Vertex | Fragment) => (own.uniform_vectors, ALWAYS),
        ("UniformComponents", TessControl | TessEvaluation | Geometry | Compute) => {
            (own.uniform_vectors.saturating_mul(4), with_stage)
        }
        ("OutputVectors", Vertex) => (own.output_components / 4, SINCE_ES300),
        ("InputVectors", Fragment) => (own.input_components / 4, SINCE_ES300),
        ("InputComponents", TessControl | TessEvaluation | Geometry) => (own.input_components, with_stage),
        ("OutputComponents", TessControl | TessEvaluation | Geometry) => (own.output_components, with_stage),
        ("TextureImageUnits", _) if stage != Fragment => (own.texture_image_units, with_stage),
        ("ImageUniforms", _) => (own.image_uniforms, with_storage),
        ("AtomicCounters", _) => (own.atomic_counters, with_storage),
        ("AtomicCounterBuffers", _) => (own.atomic_counter_buffers, with_storage),
        _ => return None,
    })
}
