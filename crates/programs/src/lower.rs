//! A program's reflection, in the back end's terms.

use std::mem::offset_of;

use glesvk_glsl::{Dimension, InputPrimitive, OutputPrimitive, Reflection, TessellationMode};
use glesvk_spirv as spirv;
use glesvk_vulkan::{self as vulkan, Fetch, Interface, ResourceLayout, Topology, VertexInput};

use crate::numeric_type;

// The translator and the back end do not know each other, and must agree on the push constants.
const _: () = {
    use spirv::PushConstant as Member;
    use vulkan::DriverConstants as Block;
    assert!(Member::BLOCK_SIZE as usize == size_of::<Block>());
    assert!(Member::ClipTransform.offset() as usize == offset_of!(Block, clip_transform));
    assert!(Member::WindowTransform.offset() as usize == offset_of!(Block, window_transform));
    assert!(Member::WindowOffset.offset() as usize == offset_of!(Block, window_offset));
    assert!(Member::DepthRange.offset() as usize == offset_of!(Block, depth_range));
    assert!(Member::CaptureOffsets.offset() as usize == offset_of!(Block, capture.offsets));
    assert!(Member::CaptureFirst.offset() as usize == offset_of!(Block, capture.first_vertex));
    assert!(Member::CaptureVertices.offset() as usize == offset_of!(Block, capture.vertices_per_instance));
    assert!(Member::CounterOffsets.offset() as usize == offset_of!(Block, counter_offsets));
    assert!(Member::ClipDistances.offset() as usize == offset_of!(Block, clip_distances));
    assert!(Member::BlendEquation.offset() as usize == offset_of!(Block, blend_equation));
    assert!(Member::Samples.offset() as usize == offset_of!(Block, samples));
    assert!(Member::Layers.offset() as usize == offset_of!(Block, layers));
    assert!(Member::OpaqueColors.offset() as usize == offset_of!(Block, opaque_colors));
};

pub(crate) fn resource_layout(reflection: &Reflection, translation: &spirv::Options) -> ResourceLayout {
    let blocks = reflection.storage_blocks.iter().map(|block| block.stages);
    ResourceLayout {
        stages: reflection.stages,
        has_default_block_in_storage: translation.has_default_block_in_storage(reflection),
        default_block_split: translation.default_block_split(reflection),
        samplers: reflection
            .samplers
            .iter()
            .map(|slot| (slot.stages, slot.ty.dimension == Dimension::Buffer))
            .collect(),
        uniform_blocks: reflection.blocks.iter().map(|block| block.stages).collect(),
        capture_buffers: reflection.capture_strides.len(),
        storage_buffers: blocks.chain(reflection.counter_buffers.iter().map(|buffer| buffer.stages)).collect(),
        images: reflection.images.iter().map(|slot| (slot.stages, slot.ty.dimension == Dimension::Buffer)).collect(),
        fetch: fetch(reflection),
    }
}

fn fetch(Reflection { fetch, .. }: &Reflection) -> Fetch {
    Fetch { colors: fetch.colors, depth: fetch.depth, stencil: fetch.stencil }
}

pub(crate) fn interface(reflection: &Reflection) -> Interface {
    let mut interface = Interface {
        stages: reflection.stages,
        has_point_size: reflection.uses_point_size,
        topology: taken_topology(reflection),
        makes_points: made_topology(reflection) == Some(Topology::Points),
        patch_vertices: reflection.patch_vertices.unwrap_or(0) as u8,
        views: reflection.view_count.unwrap_or(0) as u8,
        has_second_output: reflection.outputs.iter().any(|output| output.index == 1),
        fetch: fetch(reflection),
        ..Interface::default()
    };
    for attribute in &reflection.attributes {
        let input = VertexInput { numeric: numeric_type(attribute.ty.kind), components: attribute.ty.rows };
        interface.inputs[attribute.location as usize..][..attribute.ty.columns.into()].fill(Some(input));
    }
    for output in reflection.outputs.iter().filter(|output| output.index == 0) {
        let locations = output.array_size.unwrap_or(1) as usize;
        interface.outputs[output.location as usize..][..locations].fill(Some(numeric_type(output.ty.kind)));
    }
    interface
}

/// The only class of topology that the program can be drawn with, if it tessellates or has a geometry shader.
pub fn taken_topology(reflection: &Reflection) -> Option<Topology> {
    reflection.tessellation.map(|_| Topology::Patches).or(geometry_input(reflection))
}

/// The class of topology that its own stages hand to the rasteriser.
pub fn made_topology(reflection: &Reflection) -> Option<Topology> {
    let of_geometry = reflection.geometry.map(|layout| match layout.output {
        OutputPrimitive::Points => Topology::Points,
        OutputPrimitive::LineStrip => Topology::Lines,
        OutputPrimitive::TriangleStrip => Topology::Triangles,
    });
    of_geometry.or(tessellation_output(reflection))
}

/// Whether the geometry shader takes what tessellation makes, if there are both.
pub fn stages_agree(reflection: &Reflection) -> bool {
    tessellation_output(reflection).zip(geometry_input(reflection)).is_none_or(|(made, taken)| made == taken)
}

fn geometry_input(reflection: &Reflection) -> Option<Topology> {
    reflection.geometry.map(|layout| match layout.input {
        InputPrimitive::Points => Topology::Points,
        InputPrimitive::Lines => Topology::Lines,
        InputPrimitive::LinesAdjacency => Topology::LinesAdjacency,
        InputPrimitive::Triangles => Topology::Triangles,
        InputPrimitive::TrianglesAdjacency => Topology::TrianglesAdjacency,
    })
}

fn tessellation_output(reflection: &Reflection) -> Option<Topology> {
    reflection.tessellation.map(|layout| match layout.mode {
        _ if layout.point_mode => Topology::Points,
        TessellationMode::Isolines => Topology::Lines,
        TessellationMode::Triangles | TessellationMode::Quads => Topology::Triangles,
    })
}
