//! The checks that the commands which define or change a level have in common.

use std::sync::Arc;

use glesvk_formats::{Family, Format};

use super::{Extent, ImageTarget, LevelDesc, LevelIndex, Texture, TextureTarget};
use crate::support::extensions::Extension;
use crate::support::extensions::Extensions;
use crate::support::limits::Limits;
use crate::{Context, GlResult, gl_error, non_negative, require};

/// A box in one level of a texture.
pub(crate) struct Region {
    pub(crate) texture: Arc<Texture>,
    pub(crate) level: u32,
    pub(crate) face: u32,
    pub(crate) offset: [u32; 3],
    pub(crate) size: Extent,
}

impl Region {
    pub(crate) fn index(&self) -> LevelIndex {
        LevelIndex { level: self.level, face: self.face }
    }

    /// The first face, layer or slice.
    pub(crate) fn layer(&self) -> u32 {
        self.face + self.offset[2]
    }
}

pub(super) fn extent([width, height, depth]: [i32; 3]) -> GlResult<Extent> {
    Ok(Extent::new(non_negative(width, "width")?, non_negative(height, "height")?, non_negative(depth, "depth")?))
}

pub(super) fn lies_within(offset: [u32; 3], size: Extent, level: Extent) -> bool {
    (0..3).all(|axis| u64::from(offset[axis]) + u64::from(size.to_array()[axis]) <= level.to_array()[axis].into())
}

/// Whether a box inside a level is made of whole blocks, except where it meets the level's edge.
pub(super) fn follows_blocks([x, y, _]: [u32; 3], size: Extent, level: LevelDesc) -> bool {
    let follows = |start: u32, len: u32, edge: u32, block: u8| {
        start.is_multiple_of(block.into()) && (len.is_multiple_of(block.into()) || start + len == edge)
    };
    let info = level.format.info();
    follows(x, size.width, level.size.width, info.block_width)
        && follows(y, size.height, level.size.height, info.block_height)
}

pub(super) fn check_target_takes(extensions: Extensions, target: TextureTarget, format: Format) -> GlResult {
    let takes = match (target, format.info().family) {
        (TextureTarget::D3, Family::Plain | Family::Norm16) => format.is_color(),
        (TextureTarget::D3, Family::Astc) => extensions.has(Extension::KhrTextureCompressionAstcSliced3d),
        (TextureTarget::D3, family) => family == Family::Bptc,
        (TextureTarget::D2Array | TextureTarget::CubeMapArray, family) => family != Family::Etc1,
        _ => true,
    };
    require!(takes, InvalidOperation, "target cannot be {target} for {format}");
    Ok(())
}

impl TextureTarget {
    fn max_size(self, limits: &Limits) -> u32 {
        match self {
            Self::D3 => limits.max_3d_texture_size,
            Self::CubeMap | Self::CubeMapArray => limits.max_cube_map_texture_size,
            _ => limits.max_texture_size,
        }
    }

    pub(crate) fn check_level(self, level: i32, limits: &Limits) -> GlResult<u32> {
        let (level, max) = (non_negative(level, "level")?, self.max_size(limits).ilog2());
        let max = if self.is_multisample() || self == Self::Buffer { 0 } else { max };
        require!(level <= max, InvalidValue, "level is {level}, but the last one possible is {max}");
        Ok(level)
    }
}

impl Context {
    /// Whether textures may have this format, on this device.
    pub(crate) fn has_texture_format(&self, format: Format) -> bool {
        match format {
            Format::Stencil8 => self.has(Extension::OesTextureStencil8),
            Format::Sr8 => self.has(Extension::ExtTextureSrgbR8),
            Format::Srg8 => self.has(Extension::ExtTextureSrgbRg8),
            _ => self.extensions.has_family(format.info().family),
        }
    }

    #[inline]
    pub(crate) fn check_texture_target(&self, target: TextureTarget) -> GlResult {
        let exists = match target {
            _ if (target as u8) < TextureTarget::D2Multisample as u8 => true,
            TextureTarget::CubeMapArray => self.has(Extension::OesTextureCubeMapArray),
            TextureTarget::Buffer => self.has(Extension::OesTextureBuffer),
            _ => self.has_es31(),
        };
        require!(exists, InvalidEnum, "target cannot be {target}");
        Ok(())
    }

    /// Checks the arguments that give a level of the bound texture a new size.
    pub(crate) fn check_definition(
        &self,
        target: ImageTarget,
        level: i32,
        size: [i32; 3],
        border: i32,
    ) -> GlResult<Region> {
        self.check_texture_target(target.texture)?;
        let (level, size) = (target.texture.check_level(level, &self.limits)?, extent(size)?);
        let Extent { width, height, depth } = size;
        let max = target.texture.max_size(&self.limits) >> level;
        let max_depth = if target.texture == TextureTarget::D3 { max } else { self.limits.max_array_texture_layers };
        require!(width <= max, InvalidValue, "width is {width}, but level {level} allows {max}");
        require!(height <= max, InvalidValue, "height is {height}, but level {level} allows {max}");
        require!(depth <= max_depth, InvalidValue, "depth is {depth}, but level {level} allows {max_depth}");
        let is_cube = matches!(target.texture, TextureTarget::CubeMap | TextureTarget::CubeMapArray);
        require!(!is_cube || width == height, InvalidValue, "width and height differ, but a cube's faces are square");
        let is_whole = target.texture != TextureTarget::CubeMapArray || depth.is_multiple_of(6);
        require!(is_whole, InvalidValue, "depth is {depth}, which is no whole number of cubes");
        require!(border == 0, InvalidValue, "border is {border}, but must be 0");
        let texture = self.textures.bound(target.texture).clone();
        let is_mutable = texture.lock().immutable_levels.is_none();
        require!(is_mutable, InvalidOperation, "texture {} has immutable storage", texture.name);
        Ok(Region { texture, level, face: target.face, offset: [0; 3], size })
    }

    /// Checks the arguments that name part of a level of the bound texture.
    pub(crate) fn check_region(
        &self,
        target: ImageTarget,
        level: i32,
        [x, y, z]: [i32; 3],
        size: [i32; 3],
    ) -> GlResult<(Region, LevelDesc)> {
        self.check_texture_target(target.texture)?;
        let (level, size) = (target.texture.check_level(level, &self.limits)?, extent(size)?);
        let offset = [non_negative(x, "xoffset")?, non_negative(y, "yoffset")?, non_negative(z, "zoffset")?];
        let texture = self.textures.bound(target.texture).clone();
        let desc = texture.level(level, target.face);
        let desc = desc.ok_or_else(|| gl_error!(InvalidOperation, "texture {} has no level {level}", texture.name))?;
        let Extent { width, height, depth } = desc.size;
        require!(
            lies_within(offset, size, desc.size),
            InvalidValue,
            "the offsets and sizes reach outside level {level}, which is {width} x {height} x {depth}"
        );
        Ok((Region { texture, level, face: target.face, offset, size }, desc))
    }
}
