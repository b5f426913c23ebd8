//! `glTextureViewOES`: a texture that shows part of another's storage, perhaps in another format or shape.

use glesvk_formats::Format;

use super::copy_image::are_compatible;
use super::editor::Editor;
use super::{Extent, LevelDesc, LevelIndex, Texture, TextureState, TextureTarget};
use crate::support::extensions::Extension;
use crate::support::formats::storage_for;
use crate::{Context, ErrorCode, GlResult, Name, gl_error, require};

#[derive(Clone, Copy, Default)]
pub struct ViewRange {
    pub first_level: u32,
    pub levels: u32,
    pub first_layer: u32,
    pub layers: u32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct ViewPlace {
    pub range: ViewRange,
    /// How many the texture that first had the storage has.
    pub original_levels: u32,
}

impl TextureState {
    /// `None` unless it is immutable. One that is no view lies over all of itself.
    pub(super) fn view_place(&self) -> Option<ViewPlace> {
        self.view.or_else(|| {
            let (levels, depth) = (self.immutable_levels?, self.desc(LevelIndex { level: 0, face: 0 })?.size.depth);
            let layers = if self.target == TextureTarget::D3 { 1 } else { depth * self.target.faces() };
            Some(ViewPlace { range: ViewRange { levels, layers, ..ViewRange::default() }, original_levels: levels })
        })
    }
}

fn can_view_as(original: TextureTarget, view: TextureTarget) -> bool {
    use TextureTarget::*;
    match original {
        D2 => matches!(view, D2 | D2Array),
        D3 => view == D3,
        D2Array | CubeMap | CubeMapArray => matches!(view, D2 | D2Array | CubeMap | CubeMapArray),
        D2Multisample | D2MultisampleArray => view.is_multisample(),
        External | Buffer => false,
    }
}

/// The size of a view's first level, given that of the original's level.
fn view_size(target: TextureTarget, level: Extent, asked: u32, layers: u32) -> GlResult<Extent> {
    let (fits, depth) = match target {
        TextureTarget::CubeMap => (layers == 6, 1),
        TextureTarget::CubeMapArray => (layers.is_multiple_of(6), layers),
        TextureTarget::D2Array | TextureTarget::D2MultisampleArray => (true, layers),
        TextureTarget::D3 => (asked == 1, level.depth),
        _ => (asked == 1, 1),
    };
    require!(fits && layers > 0, InvalidValue, "a {target} cannot have {layers} layers");
    let is_cube = matches!(target, TextureTarget::CubeMap | TextureTarget::CubeMapArray);
    require!(!is_cube || level.width == level.height, InvalidOperation, "a cube's faces are square");
    Ok(Extent { depth, ..level })
}

impl Context {
    pub fn create_view(
        &mut self,
        name: Name,
        target: TextureTarget,
        original: Name,
        internal_format: u32,
        asked: ViewRange,
    ) -> GlResult {
        self.require_extension(Extension::OesTextureView)?;
        require!(!name.is_none(), InvalidValue, "texture is zero");
        let table = self.shared.textures.lock();
        require!(
            table.is_in_use(name) && table.get(name).is_none(),
            InvalidOperation,
            "texture {name} is not a new name"
        );
        drop(table);
        self.check_texture_target(target)?;
        let original = self.named_texture(original, ErrorCode::InvalidValue)?;
        let place = original.lock().view_place();
        let (place, base) = place
            .zip(original.level(0, 0))
            .ok_or_else(|| gl_error!(InvalidOperation, "origtexture is not immutable"))?;
        require!(
            can_view_as(original.target, target),
            InvalidOperation,
            "a {} cannot be viewed as a {target}",
            original.target
        );
        let is_alike = |&format: &Format| {
            self.has_texture_format(format)
                && format.is_compressed() == base.format.is_compressed()
                && are_compatible(base.format, format)
        };
        let format = Format::from_gl(internal_format).filter(is_alike);
        let format =
            format.ok_or_else(|| gl_error!(InvalidOperation, "{} cannot be viewed in internalformat", base.format))?;
        let (whole, ViewRange { first_level, first_layer, .. }) = (place.range, asked);
        let starts_inside = first_level < whole.levels && first_layer < whole.layers && asked.levels > 0;
        require!(starts_inside, InvalidValue, "the view has none of origtexture's levels or layers");
        let (levels, layers) =
            (asked.levels.min(whole.levels - first_level), asked.layers.min(whole.layers - first_layer));
        let size = view_size(target, base.size.minified(original.target, first_level), asked.layers, layers)?;

        let storage = storage_for(&self.device, format)?;
        let home = Editor::new(self, &original).make_versatile()?.filter(|home| {
            let is_same_size = home.storage.actual.info().block_bytes == storage.actual.info().block_bytes;
            if home.image.desc().is_versatile {
                is_same_size
            } else {
                (home.storage, original.target) == (storage, target)
            }
        });
        let home =
            home.ok_or_else(|| gl_error!(InvalidOperation, "the storage of origtexture cannot be viewed in this way"))?;
        let allocation = home.view(
            target,
            storage,
            LevelDesc { format, is_unsized: false, size },
            levels,
            [first_level, first_layer],
        );
        let (texture, has_fixed_samples) = (Texture::new(name, target), original.lock().has_fixed_samples);
        let mut editor = Editor::new(self, &texture);
        editor.define_shared(allocation)?;
        let (first_level, first_layer) = (whole.first_level + first_level, whole.first_layer + first_layer);
        editor.state.view = Some(ViewPlace { range: ViewRange { first_level, levels, first_layer, layers }, ..place });
        (editor.state.image_options.samples, editor.state.has_fixed_samples) =
            (home.image.desc().samples, has_fixed_samples);
        drop(editor);
        self.shared.textures.lock().insert(name, texture);
        Ok(())
    }
}
