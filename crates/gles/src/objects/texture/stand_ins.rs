//! What a shader is given in place of a texture that is incomplete, or does not suit the type that it declares.

use std::sync::Arc;

use glesvk_formats::{Channel, Format, Swizzle};
use glesvk_glsl::{Dimension, SamplerType, ScalarKind};
use glesvk_vulkan::{StorageImage, TextureBinding};

use super::editor::Editor;
use super::levels::ImageOptions;
use super::{Extent, LevelDesc, Texture, TextureTarget};
use crate::base::compare::CompareFunc;
use crate::objects::sampler::{MagFilter, MinFilter, Sampling};
use crate::{Context, GlResult, Name};

/// An image's type and format, and whether the shader stores to it.
type ImageKey = (Dimension, Format, bool);

/// Each is one texel of zeros, as every new image is.
#[derive(Default)]
pub(super) struct StandIns {
    textures: Vec<(SamplerType, Arc<TextureBinding>)>,
    images: Vec<(ImageKey, StorageImage)>,
}

fn one_texel(target: TextureTarget, format: Format) -> LevelDesc {
    let size = Extent::new(1, 1, if target == TextureTarget::CubeMapArray { 6 } else { 1 });
    LevelDesc { format, is_unsized: false, size }
}

impl Context {
    /// A texture that reads as opaque black, or that fails every comparison.
    pub(super) fn stand_in(&mut self, ty: SamplerType) -> GlResult<Arc<TextureBinding>> {
        if let Some((_, binding)) = self.textures.stand_ins.textures.iter().find(|(known, _)| *known == ty) {
            return Ok(binding.clone());
        }
        let format = match ty.kind {
            _ if ty.shadow => Format::Depth16,
            ScalarKind::Int => Format::Rgba8I,
            ScalarKind::Uint => Format::Rgba8Ui,
            _ => Format::Rgba8,
        };
        let texture = Texture::new(Name::NONE, TextureTarget::read_by(ty.dimension));
        let (mut editor, desc) = (Editor::new(self, &texture), one_texel(texture.target, format));
        editor.state.image_options.samples = if texture.target.is_multisample() { 4 } else { 1 };
        editor.state.parameters.swizzle = Swizzle([Channel::Zero, Channel::Zero, Channel::Zero, Channel::One]);
        editor.define_immutable(desc, 1)?;
        let (min_filter, mag_filter, compare_func) = (MinFilter::Nearest, MagFilter::Nearest, CompareFunc::Never);
        let sampling = Sampling { min_filter, mag_filter, compare_func, ..Sampling::default() };
        let home = editor.gather(0..=0)?;
        let binding = editor.bind(&home, 0..=0, desc, sampling, ty)?;
        drop(editor);
        self.textures.stand_ins.textures.push((ty, binding.clone()));
        Ok(binding)
    }

    /// Shaders that store get another than those that only load, which therefore read zeros.
    pub(super) fn stand_in_image(&mut self, key @ (dimension, format, _): ImageKey) -> GlResult<StorageImage> {
        if let Some((_, image)) = self.textures.stand_ins.images.iter().find(|(known, _)| *known == key) {
            return Ok(image.clone());
        }
        let texture = Texture::new(Name::NONE, TextureTarget::read_by(dimension));
        let mut editor = Editor::new(self, &texture);
        editor.state.image_options = ImageOptions { is_versatile: true, ..ImageOptions::default() };
        editor.define_immutable(one_texel(texture.target, format), 1)?;
        let home = editor.gather(0..=0)?;
        drop(editor);
        let image = StorageImage { view: home.image.view(home.view_desc(0..=0))?, original: None };
        self.textures.stand_ins.images.push((key, image.clone()));
        Ok(image)
    }
}
