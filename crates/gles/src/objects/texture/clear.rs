//! `glClearTexImageEXT` and `glClearTexSubImageEXT`.

use glesvk_formats::{Conversion, Format, NumericType};
use glesvk_vulkan::{ClearColor, ClearValues, ImageView, MAX_COLOR_ATTACHMENTS, RenderTargets};

use super::editor::Editor;
use super::upload::Pixels;
use super::validation::{extent, lies_within};
use super::{Extent, LevelIndex, PixelData, Texture, TextureTarget};
use crate::base::dirty::Dirty;
use crate::base::transform::Rect;
use crate::objects::plane::Plane;
use crate::state::fixed_function::saturate;
use crate::support::extensions::Extension;
use crate::{Context, ErrorCode, GlResult, Name, gl_error, require};

/// No texel is larger.
const TEXEL_BYTES: usize = 16;

/// One texel, as the program gave it.
#[derive(Clone, Copy)]
struct Texel<'a> {
    layout: Format,
    bytes: &'a [u8],
}

impl Texel<'_> {
    fn as_words(self, format: Format) -> [u32; 4] {
        let mut words = [0u32; 4];
        let bytes = &mut bytemuck::bytes_of_mut(&mut words)[..format.info().block_bytes.into()];
        Conversion::new(self.layout, format).row(self.bytes, bytes);
        words
    }

    fn clear_values(self, plane: &Plane) -> ClearValues {
        let mut values = ClearValues::default();
        if plane.format.is_color() {
            let (wide, one) = match plane.format.numeric_type() {
                NumericType::Float => (Format::Rgba32F, 1f32.to_bits()),
                NumericType::Int => (Format::Rgba32I, 1),
                NumericType::Uint => (Format::Rgba32Ui, 1),
            };
            values.colors[0] = Some(ClearColor(plane.storage.swizzle.inverse().apply(self.as_words(wide), 0, one)));
        }
        let depth = || saturate(f32::from_bits(self.as_words(Format::Depth32F)[0]));
        values.depth = plane.format.has_depth().then(depth);
        values.stencil = plane.format.has_stencil().then(|| self.as_words(Format::Stencil8)[0] as u8);
        values
    }
}

impl Context {
    /// `part` is an offset and a size, in which a cube map's faces count as layers.
    pub fn clear_texture(&mut self, name: Name, level: i32, part: Option<[[i32; 3]; 2]>, data: PixelData) -> GlResult {
        self.require_extension(Extension::ExtClearTexture)?;
        let texture = self.named_texture(name, ErrorCode::InvalidOperation)?;
        require!(texture.target != TextureTarget::Buffer, InvalidOperation, "texture {name} is a buffer texture");
        let (level, layout) = (texture.target.check_level(level, &self.limits)?, data.layout()?);
        let missing = || gl_error!(InvalidOperation, "texture {name} has no level {level}");
        let faces = (0..texture.target.faces()).map(|face| texture.level(level, face).ok_or_else(missing));
        let faces = faces.collect::<GlResult<Vec<_>>>()?;
        let (desc, format) = (faces[0], faces[0].format);
        let kind = |format: Format| (format.has_depth(), format.has_stencil(), format.is_integer());
        let takes =
            !format.is_compressed() && kind(format) == kind(layout) && faces.iter().all(|face| face.matches(desc));
        require!(takes, InvalidOperation, "a {format} texture cannot be cleared with {data}");
        let whole = Extent { depth: desc.size.depth * texture.target.faces(), ..desc.size };
        let (offset, size) = match part {
            Some([offset, size]) => (offset.map(i32::cast_unsigned), extent(size)?),
            None => ([0; 3], whole),
        };
        require!(lies_within(offset, size, whole), InvalidOperation, "the region reaches outside level {level}");
        let len = layout.info().block_bytes.into();
        let texel = match data.pointer.is_null() {
            true => Texel { layout: format, bytes: &[0; TEXEL_BYTES][..format.info().block_bytes.into()] },
            false => Texel { layout, bytes: data.pointer.bytes(len)? },
        };
        let area = Rect::new(offset[0] as i32, offset[1] as i32, size.width, size.height);
        for layer in (offset[2]..offset[2] + size.depth).filter(|_| !size.is_empty()) {
            self.clear_layer(&texture, level, layer, area, texel)?;
        }
        self.texture_was_written(&texture);
        Ok(())
    }

    fn clear_layer(&mut self, texture: &Texture, level: u32, layer: u32, area: Rect, texel: Texel<'_>) -> GlResult {
        let plane = self.texture_plane(texture, level, layer)?.without_srgb();
        if !plane.image.allows_drawing() || !self.device.format_support(plane.storage.actual).renderable {
            let (index, size) =
                (LevelIndex::containing(texture.target, level, layer), Extent::new(area.width, area.height, 1));
            let row = texel.bytes.repeat(area.width as usize);
            let mut pixels = Pixels::tight(texel.layout, size, &row);
            pixels.layout.row_stride = 0;
            return Editor::new(self, texture).write(
                index,
                [area.x as u32, area.y as u32, layer - index.face],
                size,
                pixels,
            );
        }
        let (mut colors, mut depth_stencil): ([Option<ImageView>; MAX_COLOR_ATTACHMENTS], _) = Default::default();
        *(if plane.format.is_color() { &mut colors[0] } else { &mut depth_stencil }) = Some(plane.attachment_view()?);
        self.dirty |= Dirty::FRAMEBUFFER;
        self.framebuffers.targets_window = false;
        self.recorder.set_targets(&RenderTargets::new(colors, depth_stencil));
        self.clear_targets(area, &texel.clear_values(&plane))
    }
}
