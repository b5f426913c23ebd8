//! Pure conversions from our types to Vulkan's.

use ash::vk;
use glesvk_formats::{Channel, Format, IndexType, Swizzle};

use crate::{
    Aspects, BlendFactor, BlendOp, BlendState, ClearColor, CompareOp, CullMode, Filter, FormatSupport, FrontFace,
    ImageKind, LogicOp, Rect, Region, StencilFace, StencilOp, Topology, Wrap,
};

pub fn topology(topology: Topology) -> vk::PrimitiveTopology {
    vk::PrimitiveTopology::from_raw(topology as i32)
}

pub fn cull_mode(mode: CullMode) -> vk::CullModeFlags {
    vk::CullModeFlags::from_raw(mode as u32)
}

pub fn front_face(face: FrontFace) -> vk::FrontFace {
    vk::FrontFace::from_raw(face as i32)
}

pub fn compare_op(op: CompareOp) -> vk::CompareOp {
    vk::CompareOp::from_raw(op as i32)
}

pub fn logic_op(op: LogicOp) -> Option<vk::LogicOp> {
    (op != LogicOp::Off).then(|| vk::LogicOp::from_raw(op as i32 - 1))
}

fn stencil_op(op: StencilOp) -> vk::StencilOp {
    vk::StencilOp::from_raw(op as i32)
}

fn blend_factor(factor: BlendFactor) -> vk::BlendFactor {
    vk::BlendFactor::from_raw(factor as i32)
}

fn blend_op(op: BlendOp) -> vk::BlendOp {
    vk::BlendOp::from_raw(op as i32)
}

pub fn stencil_face(face: StencilFace) -> vk::StencilOpState {
    vk::StencilOpState::default()
        .fail_op(stencil_op(face.fail))
        .pass_op(stencil_op(face.pass))
        .depth_fail_op(stencil_op(face.depth_fail))
        .compare_op(compare_op(face.compare))
}

pub fn write_mask(blend: &BlendState) -> vk::ColorComponentFlags {
    vk::ColorComponentFlags::from_raw(blend.write_mask.into())
}

pub fn blend_equation(blend: &BlendState) -> vk::ColorBlendEquationEXT {
    vk::ColorBlendEquationEXT {
        src_color_blend_factor: blend_factor(blend.color.source),
        dst_color_blend_factor: blend_factor(blend.color.destination),
        color_blend_op: blend_op(blend.color.op),
        src_alpha_blend_factor: blend_factor(blend.alpha.source),
        dst_alpha_blend_factor: blend_factor(blend.alpha.destination),
        alpha_blend_op: blend_op(blend.alpha.op),
    }
}

pub fn blend_attachment(blend: &BlendState) -> vk::PipelineColorBlendAttachmentState {
    let equation = blend_equation(blend);
    vk::PipelineColorBlendAttachmentState {
        blend_enable: blend.enabled.into(),
        src_color_blend_factor: equation.src_color_blend_factor,
        dst_color_blend_factor: equation.dst_color_blend_factor,
        color_blend_op: equation.color_blend_op,
        src_alpha_blend_factor: equation.src_alpha_blend_factor,
        dst_alpha_blend_factor: equation.dst_alpha_blend_factor,
        alpha_blend_op: equation.alpha_blend_op,
        color_write_mask: write_mask(blend),
    }
}

pub fn input_rate(divisor: u8) -> vk::VertexInputRate {
    if divisor == 0 { vk::VertexInputRate::VERTEX } else { vk::VertexInputRate::INSTANCE }
}

pub fn index_type(index_type: IndexType) -> vk::IndexType {
    match index_type {
        IndexType::U8 => vk::IndexType::UINT8_EXT,
        IndexType::U16 => vk::IndexType::UINT16,
        IndexType::U32 => vk::IndexType::UINT32,
    }
}

pub fn filter(filter: Filter) -> vk::Filter {
    match filter {
        Filter::Nearest => vk::Filter::NEAREST,
        Filter::Linear => vk::Filter::LINEAR,
    }
}

pub fn mipmap_mode(filter: Filter) -> vk::SamplerMipmapMode {
    match filter {
        Filter::Nearest => vk::SamplerMipmapMode::NEAREST,
        Filter::Linear => vk::SamplerMipmapMode::LINEAR,
    }
}

pub fn wrap(wrap: Wrap) -> vk::SamplerAddressMode {
    match wrap {
        Wrap::Repeat => vk::SamplerAddressMode::REPEAT,
        Wrap::MirroredRepeat => vk::SamplerAddressMode::MIRRORED_REPEAT,
        Wrap::ClampToEdge => vk::SamplerAddressMode::CLAMP_TO_EDGE,
        Wrap::MirrorClampToEdge => vk::SamplerAddressMode::MIRROR_CLAMP_TO_EDGE,
        Wrap::ClampToBorder => vk::SamplerAddressMode::CLAMP_TO_BORDER,
    }
}

pub fn aspects(aspects: Aspects) -> vk::ImageAspectFlags {
    vk::ImageAspectFlags::from_raw(aspects.bits().into())
}

pub fn view_type(kind: ImageKind) -> vk::ImageViewType {
    match kind {
        ImageKind::D2 => vk::ImageViewType::TYPE_2D,
        ImageKind::D2Array => vk::ImageViewType::TYPE_2D_ARRAY,
        ImageKind::Cube => vk::ImageViewType::CUBE,
        ImageKind::CubeArray => vk::ImageViewType::CUBE_ARRAY,
        ImageKind::D3 => vk::ImageViewType::TYPE_3D,
    }
}

pub fn swizzle(swizzle: Swizzle) -> vk::ComponentMapping {
    if swizzle == Swizzle::IDENTITY {
        return vk::ComponentMapping::default();
    }
    let [r, g, b, a] = swizzle.0.map(|channel| match channel {
        Channel::Red => vk::ComponentSwizzle::R,
        Channel::Green => vk::ComponentSwizzle::G,
        Channel::Blue => vk::ComponentSwizzle::B,
        Channel::Alpha => vk::ComponentSwizzle::A,
        Channel::Zero => vk::ComponentSwizzle::ZERO,
        Channel::One => vk::ComponentSwizzle::ONE,
    });
    vk::ComponentMapping { r, g, b, a }
}

pub fn image_usage(format: Format, support: FormatSupport) -> vk::ImageUsageFlags {
    let mut usage = vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST;
    if support.sampled {
        usage |= vk::ImageUsageFlags::SAMPLED;
    }
    if support.renderable {
        usage |= vk::ImageUsageFlags::INPUT_ATTACHMENT;
        usage |= match Aspects::of(format) {
            Aspects::COLOR => vk::ImageUsageFlags::COLOR_ATTACHMENT,
            _ => vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT,
        };
    }
    usage
}

/// Images never have three channels, but buffers may.
pub fn texel_buffer_format(format: Format) -> vk::Format {
    match format {
        Format::Rgb32F => vk::Format::R32G32B32_SFLOAT,
        Format::Rgb32I => vk::Format::R32G32B32_SINT,
        Format::Rgb32Ui => vk::Format::R32G32B32_UINT,
        _ => format.info().vk,
    }
}

/// The size of a texel block in a buffer. Depth and stencil are copied apart, each in a layout of its own.
pub fn packed_block_bytes(format: Format, aspects: Aspects) -> u64 {
    match (aspects, format.info().vk) {
        (Aspects::STENCIL, _) => 1,
        (Aspects::DEPTH, vk::Format::D16_UNORM | vk::Format::D16_UNORM_S8_UINT) => 2,
        (Aspects::DEPTH, _) => 4,
        _ => format.info().block_bytes.into(),
    }
}

/// The size of a tightly packed box of texels.
pub fn packed_size(format: Format, aspects: Aspects, [width, height, depth]: [u32; 3]) -> u64 {
    let info = format.info();
    let blocks = [width.div_ceil(info.block_width.into()), height.div_ceil(info.block_height.into()), depth];
    blocks.into_iter().map(u64::from).product::<u64>() * packed_block_bytes(format, aspects)
}

/// Splits a region's third axis into the layers or the slices that Vulkan keeps apart.
pub fn region(region: &Region, selected: Aspects) -> (vk::ImageSubresourceLayers, vk::Offset3D, vk::Extent3D) {
    let ([x, y, z], [width, height, depth]) = (region.origin, region.extent);
    let is_3d = region.image.desc().kind == ImageKind::D3;
    let ((base_array_layer, layer_count), (z, depth)) = if is_3d { ((0, 1), (z, depth)) } else { ((z, depth), (0, 1)) };
    (
        vk::ImageSubresourceLayers {
            aspect_mask: aspects(selected),
            mip_level: region.level,
            base_array_layer,
            layer_count,
        },
        vk::Offset3D { x: x as i32, y: y as i32, z: z as i32 },
        vk::Extent3D { width, height, depth },
    )
}

pub fn rect(rect: Rect) -> vk::Rect2D {
    vk::Rect2D {
        offset: vk::Offset2D { x: rect.x, y: rect.y },
        extent: vk::Extent2D { width: rect.width, height: rect.height },
    }
}

pub fn clear_color(color: ClearColor) -> vk::ClearValue {
    vk::ClearValue { color: vk::ClearColorValue { uint32: color.0 } }
}

pub fn clear_depth_stencil(depth: Option<f32>, stencil: Option<u8>) -> vk::ClearValue {
    let (depth, stencil) = (depth.unwrap_or_default(), stencil.unwrap_or_default().into());
    vk::ClearValue { depth_stencil: vk::ClearDepthStencilValue { depth, stencil } }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn enums_that_convert_by_number_follow_vulkan() {
        assert_eq!(topology(Topology::LineStrip), vk::PrimitiveTopology::LINE_STRIP);
        assert_eq!(topology(Topology::TriangleFan), vk::PrimitiveTopology::TRIANGLE_FAN);
        assert_eq!(topology(Topology::Patches), vk::PrimitiveTopology::PATCH_LIST);
        assert_eq!(blend_factor(BlendFactor::OneMinusSecondAlpha), vk::BlendFactor::ONE_MINUS_SRC1_ALPHA);
        assert_eq!(cull_mode(CullMode::Back), vk::CullModeFlags::BACK);
        assert_eq!(cull_mode(CullMode::Both), vk::CullModeFlags::FRONT_AND_BACK);
        assert_eq!(front_face(FrontFace::Clockwise), vk::FrontFace::CLOCKWISE);
        assert_eq!(compare_op(CompareOp::NotEqual), vk::CompareOp::NOT_EQUAL);
        assert_eq!(stencil_op(StencilOp::IncrementWrap), vk::StencilOp::INCREMENT_AND_WRAP);
        assert_eq!([LogicOp::Off, LogicOp::Set].map(logic_op), [None, Some(vk::LogicOp::SET)]);
        assert_eq!(blend_op(BlendOp::Max), vk::BlendOp::MAX);
        assert_eq!(blend_factor(BlendFactor::DestinationAlpha), vk::BlendFactor::DST_ALPHA);
        assert_eq!(blend_factor(BlendFactor::SourceAlphaSaturate), vk::BlendFactor::SRC_ALPHA_SATURATE);
        assert_eq!(aspects(Aspects::STENCIL), vk::ImageAspectFlags::STENCIL);
    }
}
