//! `glTexImage*`, `glTexSubImage*`, their compressed forms and `glTexStorage*`.

use std::sync::Arc;

use glesvk_formats::{
    ComponentType, Family, Format, client_layout, forgiven_texture_format, is_client_format, is_client_type,
    sized_format, texture_format, type_bytes,
};
use glesvk_khronos::gl;

use super::editor::{Contents, Editor};
use super::upload::Pixels;
use super::validation::{check_target_takes, extent, follows_blocks};
use super::{Extent, ImageTarget, LevelDesc, Region, Texture, TextureTarget};
use crate::objects::buffer::BufferTarget;
use crate::state::pixel_store::PixelLayout;
use crate::{ClientPointer, Context, GlResult, gl_error, invalid_enum, non_negative, require};

/// The arguments that describe uncompressed pixels.
#[derive(Clone, Copy)]
pub struct PixelData {
    pub format: u32,
    pub pixel_type: u32,
    pub pointer: ClientPointer,
}

/// The arguments that describe compressed blocks.
#[derive(Clone, Copy)]
pub struct CompressedData {
    pub format: u32,
    pub image_size: i32,
    pub pointer: ClientPointer,
}

/// Where a command's data lies, behind a pointer or in the unpack buffer.
struct Source {
    format: Format,
    layout: PixelLayout,
    pointer: ClientPointer,
    /// What an offset into the unpack buffer must be a multiple of.
    alignment: usize,
}

impl PixelData {
    pub(super) fn layout(self) -> GlResult<Format> {
        if !is_client_format(self.format) {
            return Err(invalid_enum(self.format, "format"));
        }
        if !is_client_type(self.pixel_type) {
            return Err(invalid_enum(self.pixel_type, "type"));
        }
        client_layout(self.format, self.pixel_type)
            .ok_or_else(|| gl_error!(InvalidOperation, "{self} do not go together"))
    }

    /// Whether GL lets these pixels update `level`. ES 2.0 allows any type that an unsized format has.
    fn updates(self, level: LevelDesc, layout: Format) -> bool {
        let same_kind = level.format.info().component_type == layout.info().component_type;
        level.format.accepts(layout) || (has_unsized_channels(level, layout) && self.suits_unsized() && same_kind)
    }

    /// As [`Self::updates`], for what only other drivers allow.
    fn converts_to(self, level: LevelDesc, layout: Format) -> bool {
        let is_float = layout.info().component_type == ComponentType::Float;
        let reorders = level.format.is_rgba8_in_any_order() && layout.is_rgba8_in_any_order();
        reorders || (has_unsized_channels(level, layout) && (self.suits_unsized() || is_float))
    }

    fn suits_unsized(self) -> bool {
        texture_format(self.format, self.format, self.pixel_type).is_some()
    }
}

/// Whether the program named only the channels of `level`, and `layout` has the same ones.
fn has_unsized_channels(level: LevelDesc, layout: Format) -> bool {
    level.is_unsized && level.format.info().base == layout.info().base
}

impl std::fmt::Display for PixelData {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name = |raw| gl::name(raw).unwrap_or("unknown");
        write!(formatter, "format {} and type {}", name(self.format), name(self.pixel_type))
    }
}

impl CompressedData {
    fn source(self, format: Format, size: Extent) -> GlResult<Source> {
        let (given, needed): (usize, _) = (non_negative(self.image_size, "imageSize")?, size.bytes(format));
        require!(given == needed, InvalidValue, "imageSize is {given}, but the image takes {needed} bytes");
        Ok(Source { format, layout: PixelLayout::tight(format, size), pointer: self.pointer, alignment: 1 })
    }
}

impl Context {
    pub fn tex_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        internal_format: u32,
        size: [i32; 3],
        border: i32,
        data: PixelData,
    ) -> GlResult {
        let layout = data.layout()?;
        let region = self.check_definition(target, level, size, border)?;
        let sized =
            sized_format(internal_format).filter(|&format| !format.is_compressed() && self.has_texture_format(format));
        let is_known = sized.is_some() || is_client_format(internal_format);
        require!(is_known, InvalidValue, "internalformat cannot be {internal_format:#06x}");
        let portable = texture_format(internal_format, data.format, data.pixel_type);
        let format = portable.or_else(|| forgiven_texture_format(internal_format, layout));
        let format = format.filter(|&format| self.has_texture_format(format));
        let format = format.ok_or_else(|| gl_error!(InvalidOperation, "internalformat does not go with {data}"))?;
        check_target_takes(self.extensions, target.texture, format)?;
        if portable.is_none() {
            self.debug.forgive(format_args!("internalformat does not go with {data}; the texture is {format}"));
        }
        let desc = LevelDesc { format, is_unsized: sized.is_none(), size: region.size };
        self.transfer(&region, Some(desc), self.pixel_source(&region, layout, data)?)
    }

    pub fn tex_sub_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        offset: [i32; 3],
        size: [i32; 3],
        data: PixelData,
    ) -> GlResult {
        let layout = data.layout()?;
        let (region, desc) = self.check_region(target, level, offset, size)?;
        if !data.updates(desc, layout) {
            let format = desc.format;
            require!(data.converts_to(desc, layout), InvalidOperation, "a {format} texture does not take {data}");
            self.debug.forgive(format_args!("a {format} texture was updated with {data}"));
        }
        self.transfer(&region, None, self.pixel_source(&region, layout, data)?)
    }

    pub fn compressed_tex_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        size: [i32; 3],
        border: i32,
        data: CompressedData,
    ) -> GlResult {
        let format = self.compressed_format(data.format, "internalformat")?;
        let region = self.check_definition(target, level, size, border)?;
        check_target_takes(self.extensions, target.texture, format)?;
        let desc = LevelDesc { format, is_unsized: false, size: region.size };
        self.transfer(&region, Some(desc), data.source(format, region.size)?)
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        offset: [i32; 3],
        size: [i32; 3],
        data: CompressedData,
    ) -> GlResult {
        require!(!is_client_format(data.format), InvalidOperation, "format is not a compressed one");
        let format = self.compressed_format(data.format, "format")?;
        check_target_takes(self.extensions, target.texture, format)?;
        let source = data.source(format, extent(size)?)?;
        let (region, desc) = self.check_region(target, level, offset, size)?;
        require!(format == desc.format, InvalidOperation, "format is {format}, but the level's is {}", desc.format);
        let aligned = follows_blocks(region.offset, region.size, desc);
        require!(aligned, InvalidOperation, "the offsets and sizes cut through blocks of {format}");
        if format.info().family == Family::Etc1 {
            self.debug.forgive(format_args!("part of a {format} texture was updated"));
        }
        self.transfer(&region, None, source)
    }

    /// `depth` is given by `glTexStorage3D` alone.
    pub fn tex_storage(
        &mut self,
        target: TextureTarget,
        levels: i32,
        internal_format: u32,
        size: [i32; 2],
        depth: Option<i32>,
    ) -> GlResult {
        let (texture, base, levels) = self.check_storage(target, levels, internal_format, size, depth)?;
        Editor::new(self, &texture).define_immutable(base, levels)
    }

    /// The texture, its base level and its number of levels.
    pub(crate) fn check_storage(
        &self,
        target: TextureTarget,
        levels: i32,
        internal_format: u32,
        [width, height]: [i32; 2],
        depth: Option<i32>,
    ) -> GlResult<(Arc<Texture>, LevelDesc, u32)> {
        if !target.has_mipmaps() || target.has_depth() != depth.is_some() {
            return Err(invalid_enum(target.to_raw(), "target"));
        }
        let format = Format::from_gl(internal_format).or((internal_format == gl::BGRA_EXT).then_some(Format::Bgra8));
        let format = format.filter(|&format| self.has_texture_format(format));
        let format = format.ok_or_else(|| invalid_enum(internal_format, "internalformat"))?;
        let size = [width, height, depth.unwrap_or(1)];
        require!(levels >= 1, InvalidValue, "levels is {levels}, but must be at least 1");
        require!(!size.contains(&0), InvalidValue, "width, height and depth must be at least 1");
        let Region { texture, size, .. } =
            self.check_definition(ImageTarget { texture: target, face: 0 }, 0, size, 0)?;
        let (levels, most) = (levels as u32, size.chain_length(target));
        require!(levels <= most, InvalidOperation, "levels is {levels}, but a texture of this size has at most {most}");
        require!(!texture.name.is_none(), InvalidOperation, "the default texture cannot have immutable storage");
        check_target_takes(self.extensions, target, format)?;
        Ok((texture, LevelDesc { format, is_unsized: false, size }, levels))
    }

    /// Gives a level a new size and format, and no contents.
    pub(crate) fn define_level(&mut self, region: &Region, format: Format, is_unsized: bool) -> GlResult {
        let desc = LevelDesc { format, is_unsized, size: region.size };
        Editor::new(self, &region.texture).define(region.index(), desc, Contents::Undefined)
    }

    fn compressed_format(&self, raw: u32, argument: &'static str) -> GlResult<Format> {
        let format = Format::from_gl(raw).filter(|&format| format.is_compressed() && self.has_texture_format(format));
        format.ok_or_else(|| invalid_enum(raw, argument))
    }

    fn pixel_source(&self, region: &Region, format: Format, data: PixelData) -> GlResult<Source> {
        let (unpack, Extent { width, height, depth }) = (&self.pixel_store.unpack, region.size);
        let layout = match region.texture.target.has_depth() {
            true => unpack.layout_3d(format, width, height, depth)?,
            false => unpack.layout_2d(format, width, height)?,
        };
        Ok(Source { format, layout, pointer: data.pointer, alignment: type_bytes(data.pixel_type).unwrap_or(1) })
    }

    /// Fills a region, after defining its level if there is a `definition`.
    fn transfer(&mut self, region: &Region, definition: Option<LevelDesc>, source: Source) -> GlResult {
        self.unpack(region, definition, source)?;
        self.texture_was_written(&region.texture);
        self.report_slow_path();
        Ok(())
    }

    fn unpack(&mut self, region: &Region, definition: Option<LevelDesc>, source: Source) -> GlResult {
        let Source { format, layout, pointer, alignment } = source;
        let index = region.index();
        let Some(buffer) = self.buffers.bound(BufferTarget::PixelUnpack).cloned() else {
            let bytes = (!pointer.is_null() && layout.len > 0).then(|| pointer.bytes_at(layout.start, layout.len));
            let pixels = bytes.transpose()?.map(|bytes| Pixels { format, layout, bytes });
            let mut editor = Editor::new(self, &region.texture);
            return match (definition, pixels) {
                (Some(desc), _) => editor.define(index, desc, pixels.map_or(Contents::Undefined, Contents::Given)),
                (None, Some(pixels)) => editor.write(index, region.offset, region.size, pixels),
                (None, None) => Ok(()),
            };
        };
        let offset = pointer.offset();
        require!(offset.is_multiple_of(alignment), InvalidOperation, "offset {offset} is not aligned to the type");
        let start = if layout.len == 0 { 0 } else { offset.saturating_add(layout.start) };
        let range = buffer.checked_range(start, layout.len)?;
        let mut editor = Editor::new(self, &region.texture);
        if let Some(desc) = definition {
            editor.define(index, desc, Contents::Coming)?;
        }
        if range.is_empty() { Ok(()) } else { editor.write_from_buffer(region, &buffer, range, format, layout) }
    }
}
