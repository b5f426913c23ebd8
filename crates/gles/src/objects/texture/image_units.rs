//! Image units: the levels of textures that shaders load from and store to.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_glsl::{Dimension, ImageFormat, ImageSlot};
use glesvk_vulkan::{Image, ImageDesc, ImageKind, StorageImage, ViewDesc};

use super::editor::Editor;
use super::{Texture, TextureTarget};
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::commands::draw::Stored;
use crate::objects::buffer::IndexedBinding;
use crate::support::limits::MAX_IMAGE_UNITS;
use crate::{Context, ErrorCode, GlResult, Name, gl_error, non_negative, require};

gl_enum! {
    pub enum ImageAccess {
        ReadOnly = READ_ONLY,
        WriteOnly = WRITE_ONLY,
        ReadWrite = READ_WRITE,
    }
}

/// The formats that images can have, as shaders name them.
const FORMATS: [(ImageFormat, Format); 13] = [
    (ImageFormat::Rgba32f, Format::Rgba32F),
    (ImageFormat::Rgba16f, Format::Rgba16F),
    (ImageFormat::R32f, Format::R32F),
    (ImageFormat::Rgba8, Format::Rgba8),
    (ImageFormat::Rgba8Snorm, Format::Rgba8Snorm),
    (ImageFormat::Rgba32i, Format::Rgba32I),
    (ImageFormat::Rgba16i, Format::Rgba16I),
    (ImageFormat::Rgba8i, Format::Rgba8I),
    (ImageFormat::R32i, Format::R32I),
    (ImageFormat::Rgba32ui, Format::Rgba32Ui),
    (ImageFormat::Rgba16ui, Format::Rgba16Ui),
    (ImageFormat::Rgba8ui, Format::Rgba8Ui),
    (ImageFormat::R32ui, Format::R32Ui),
];

fn is_image_format(format: Format) -> bool {
    FORMATS.iter().any(|&(_, known)| known == format)
}

/// What `glBindImageTexture` was given with the texture.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ImageUnitDesc {
    pub level: u32,
    pub is_layered: bool,
    pub layer: u32,
    pub access: ImageAccess,
    pub format: Format,
}

impl Default for ImageUnitDesc {
    fn default() -> Self {
        Self { level: 0, is_layered: false, layer: 0, access: ImageAccess::ReadOnly, format: Format::R32Ui }
    }
}

#[derive(Default)]
struct ImageUnit {
    texture: Option<Arc<Texture>>,
    desc: ImageUnitDesc,
    /// What a shader was last given, for this generation of the texture and this declaration.
    last: Option<((u64, Dimension, Format), StorageImage)>,
}

#[derive(Default)]
pub(crate) struct ImageUnits([ImageUnit; MAX_IMAGE_UNITS]);

impl ImageUnits {
    pub fn get(&self, unit: u32) -> GlResult<(Name, ImageUnitDesc)> {
        let found = self
            .0
            .get(unit as usize)
            .ok_or_else(|| gl_error!(InvalidValue, "unit {unit} is not below GL_MAX_IMAGE_UNITS"))?;
        Ok((found.texture.as_ref().map_or(Name::NONE, |texture| texture.name), found.desc))
    }

    pub(super) fn detach(&mut self, deleted: &Arc<Texture>) {
        let has_it = |unit: &&mut ImageUnit| unit.texture.as_ref().is_some_and(|bound| Arc::ptr_eq(bound, deleted));
        self.0.iter_mut().filter(has_it).for_each(|unit| *unit = ImageUnit::default());
    }
}

impl ImageUnitDesc {
    /// A texture's texels may be read as any format of their size.
    fn allows(self, stored: Format, declared: Format) -> bool {
        let size = |format: Format| format.info().block_bytes;
        is_image_format(stored) && size(self.format) == size(stored) && size(declared) == size(stored)
    }
}

impl Context {
    #[expect(clippy::too_many_arguments, reason = "the command has them")]
    pub fn bind_image_texture(
        &mut self,
        unit: u32,
        name: Name,
        level: i32,
        is_layered: bool,
        layer: i32,
        access: ImageAccess,
        format: u32,
    ) -> GlResult {
        self.require_es31()?;
        self.images.get(unit)?;
        let (level, layer) = (non_negative(level, "level")?, non_negative(layer, "layer")?);
        let known = Format::from_gl(format).filter(|&format| is_image_format(format));
        let format = known.ok_or_else(|| gl_error!(InvalidValue, "format cannot be {format:#06x}"))?;
        let texture = (!name.is_none()).then(|| self.named_texture(name, ErrorCode::InvalidValue)).transpose()?;
        if let Some(texture) = texture.as_ref().filter(|texture| texture.target != TextureTarget::Buffer) {
            let mut editor = Editor::new(self, texture);
            require!(editor.state.immutable_levels.is_some(), InvalidOperation, "texture {name} is not immutable");
            editor.make_versatile()?;
        }
        let (unit, desc) =
            (&mut self.images.0[unit as usize], ImageUnitDesc { level, is_layered, layer, access, format });
        // Generations are unique, so what was made for another texture is never taken for this one.
        let last = unit.last.take().filter(|_| unit.desc == desc && texture.is_some());
        *unit = ImageUnit { texture, desc, last };
        self.dirty |= Dirty::STORAGE;
        Ok(())
    }

    /// What a shader's image reaches. GL has a unit that is not valid read as zeros and ignore stores.
    pub(crate) fn image_for(&mut self, slot: &ImageSlot) -> GlResult<Stored> {
        let format = if slot.needs_uint_view { Format::R32Ui } else { FORMATS[slot.format as usize].1 };
        let ImageUnit { texture, desc, last } = &self.images.0[slot.unit as usize];
        let (texture, desc) = (texture.clone().filter(|_| !slot.stages.is_empty()), *desc);
        let Some(texture) = texture
            .filter(|texture| (texture.target == TextureTarget::Buffer) == (slot.ty.dimension == Dimension::Buffer))
        else {
            return self.no_image(slot, format);
        };
        if slot.ty.dimension == Dimension::Buffer {
            let texels = texture.buffer_texels();
            let binding = if desc.allows(texels.format, format) { texels.binding } else { IndexedBinding::default() };
            return Ok(Stored::Texels(self.texel_range(&binding, format, slot.written)?, format));
        }
        let key = (texture.generation(), slot.ty.dimension, format);
        let image = match last.as_ref().filter(|(known, _)| *known == key) {
            Some((_, image)) => Some(image.clone()),
            None => self.storage_image(&texture, desc, slot.ty.dimension, format)?,
        };
        // Using what is being drawn to is undefined in GL, and forbidden in Vulkan.
        let Some(image) = image.filter(|image| !self.recorder.pass_renders_to(&image.view)) else {
            return self.no_image(slot, format);
        };
        self.images.0[slot.unit as usize].last = Some((key, image.clone()));
        if slot.written {
            self.texture_was_written(&texture);
        }
        Ok(Stored::Image(image))
    }

    #[cold]
    fn no_image(&mut self, slot: &ImageSlot, format: Format) -> GlResult<Stored> {
        Ok(match slot.ty.dimension {
            Dimension::Buffer => {
                Stored::Texels(self.texel_range(&IndexedBinding::default(), format, slot.written)?, format)
            }
            dimension => Stored::Image(self.stand_in_image((dimension, format, slot.written))?),
        })
    }

    #[cold]
    fn storage_image(
        &mut self,
        texture: &Texture,
        unit: ImageUnitDesc,
        dimension: Dimension,
        format: Format,
    ) -> GlResult<Option<StorageImage>> {
        let editor = Editor::new(self, texture);
        let is_in_use = editor.state.base().is_some_and(|base| editor.state.mipmap_levels(base).contains(&unit.level));
        let home = editor.common_home(unit.level..=unit.level).filter(|_| is_in_use);
        let Some(home) = home.filter(|home| unit.allows(home.first.format, format)) else { return Ok(None) };
        // Shared storage was not made for this, and its channels may be in another order.
        let ImageDesc { is_versatile, format: stored, .. } = *home.image.desc();
        let is_direct = home.image.allows_stores() && (is_versatile || stored == format);
        if !is_direct && (stored != home.first.format || !home.image.allows_transfers()) {
            return Ok(None);
        }
        let whole = ViewDesc { format, ..home.view_desc(unit.level..=unit.level) };
        let has_layers = texture.target.has_layers();
        if (has_layers && unit.is_layered) || (!has_layers && is_direct) {
            let fits = is_direct && TextureTarget::read_by(dimension) == texture.target;
            let view = fits.then(|| home.image.view(whole)).transpose()?;
            return Ok(view.map(|view| StorageImage { view, original: None }));
        }
        let layer = if has_layers { unit.layer } else { 0 };
        if dimension != Dimension::D2 || layer >= home.level_size(unit.level).depth * texture.target.faces() {
            return Ok(None);
        }
        let plane = home.plane(unit.level, layer);
        if is_direct && (whole.kind != ImageKind::D3 || editor.cx.device.caps().slice_views) {
            let view = home.image.view(ViewDesc::attachment(format, plane.level, plane.layer))?;
            return Ok(Some(StorageImage { view, original: None }));
        }
        let mirror = Image::new(&editor.cx.device, ImageDesc { format, is_versatile: true, ..plane.desc().image() })?;
        let view = mirror.view(ViewDesc::sampled(mirror.desc()))?;
        Ok(Some(StorageImage { view, original: Some(plane.region(plane.bounds())) }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formats_are_in_the_order_of_the_language() {
        assert!(FORMATS.iter().enumerate().all(|(index, &(declared, _))| declared as usize == index));
    }
}
