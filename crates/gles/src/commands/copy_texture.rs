//! `glCopyTexImage2D` and `glCopyTexSubImage*`: from the read framebuffer into a texture.

use glesvk_formats::{BaseFormat, Format};
use glesvk_khronos::gl;
use glesvk_vulkan::Aspects;

use crate::base::transform::Rect;
use crate::commands::transfer::{Mapping, Transfer};
use crate::objects::plane::Plane;
use crate::objects::texture::{ImageTarget, Region};
use crate::{Context, GlResult, gl_error, invalid_enum, require};

impl Context {
    /// `source` is x, y, width and height.
    pub fn copy_tex_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        internal_format: u32,
        source: [i32; 4],
        border: i32,
    ) -> GlResult {
        let [x, y, width, height] = source;
        let region = self.check_definition(target, level, [width, height, 1], border)?;
        let requested = Requested::from_raw(internal_format)
            .filter(|requested| !matches!(requested, Requested::Sized(format) if !self.has_texture_format(*format)))
            .ok_or_else(|| invalid_enum(internal_format, "internalformat"))?;
        let (attachment, image) = self.framebuffers.read().source(Aspects::COLOR, &self.device)?;
        let format = requested.for_source(image.format, image.is_unsized)?;
        // Holding the source keeps its storage alive, should it be the level that is redefined.
        let source = self.attachment_plane(&attachment)?;
        self.define_level(&region, format, matches!(requested, Requested::Unsized { .. }))?;
        self.copy_to_region(source, [x, y], &region)
    }

    /// `source` is x, y, width and height.
    pub fn copy_tex_sub_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        offset: [i32; 3],
        source: [i32; 4],
    ) -> GlResult {
        let [x, y, width, height] = source;
        self.framebuffers.read().check(&self.device)?;
        let (region, desc) = self.check_region(target, level, offset, [width, height, 1])?;
        let (attachment, image) = self.framebuffers.read().source(Aspects::of(desc.format), &self.device)?;
        let (from, to) = (image.format, desc.format);
        require!(can_convert(from, to), InvalidOperation, "the read buffer is {from}, which cannot be copied to {to}");
        if !only_drops_channels(from, to) {
            self.debug.forgive(format_args!("a read buffer of {from} was copied to a {to} texture"));
        }
        let source = self.attachment_plane(&attachment)?;
        self.copy_to_region(source, [x, y], &region)
    }

    fn copy_to_region(&mut self, mut source: Plane, [x, y]: [i32; 2], region: &Region) -> GlResult {
        let from = Rect::new(x, y, region.size.width, region.size.height);
        let Some(mapping) = Mapping::shift(from, source.size, [region.offset[0], region.offset[1]]) else {
            return Ok(());
        };
        let mut destination = self.texture_plane(&region.texture, region.level, region.layer())?;
        // A copy never changes the encoding.
        if source.format.is_srgb() != destination.format.is_srgb() {
            (source, destination) = (source.without_srgb(), destination.without_srgb());
        }
        let aspects = Aspects::of(destination.format);
        self.transfer_plane(Transfer { aspects, ..Transfer::color(&source, &destination, mapping) })?;
        self.texture_was_written(&region.texture);
        Ok(())
    }
}

/// The `internalformat` of `glCopyTexImage2D`.
#[derive(Clone, Copy)]
enum Requested {
    Sized(Format),
    /// The source picks among these formats, which run from the smallest to the largest.
    Unsized {
        formats: &'static [Format],
    },
}

impl Requested {
    fn from_raw(raw: u32) -> Option<Self> {
        use Format::*;
        let formats: &[Format] = match raw {
            gl::ALPHA => &[Alpha8, Alpha16F, Alpha32F],
            gl::LUMINANCE => &[Luminance8, Luminance16F, Luminance32F],
            gl::LUMINANCE_ALPHA => &[LuminanceAlpha8, LuminanceAlpha16F, LuminanceAlpha32F],
            gl::RED => &[R8, R16F, R32F],
            gl::RG => &[Rg8, Rg16F, Rg32F],
            gl::RGB => &[Rgb565, Rgb8, Rgb16F, Rgb32F],
            gl::RGBA => &[Rgba4, Rgb5A1, Rgba8, Rgba16F, Rgba32F],
            gl::BGRA_EXT => &[Bgra8],
            gl::SRGB_EXT => &[Srgb8],
            gl::SRGB_ALPHA_EXT => &[Srgb8Alpha8],
            gl::DEPTH_COMPONENT | gl::DEPTH_STENCIL => &[],
            _ => return Format::from_gl(raw).filter(|format| !format.is_compressed()).map(Self::Sized),
        };
        Some(Self::Unsized { formats })
    }

    /// The texture's format. `source_is_unsized` is for a texture whose format came from its data's type.
    fn for_source(self, source: Format, source_is_unsized: bool) -> GlResult<Format> {
        let sizes = |format: Format| format.color_bits().into_iter().zip(source.color_bits()).filter(|size| size.0 > 0);
        match self {
            Self::Sized(format) => {
                let fits = only_drops_channels(source, format) && sizes(format).all(|(ours, theirs)| ours == theirs);
                require!(
                    fits,
                    InvalidOperation,
                    "internalformat is {format}, whose components are not among those of the read buffer's {source}"
                );
                Ok(format)
            }
            Self::Unsized { formats } => {
                // ES 3.0 finds no format for more than 8 bits, but ES 2.0's float textures have no other way to be copied.
                let is_wide = source.color_bits().iter().any(|&bits| bits > 8);
                require!(
                    !is_wide || source_is_unsized,
                    InvalidOperation,
                    "internalformat must be sized for the read buffer's {source}"
                );
                let holds_source = |&format: &Format| {
                    only_drops_channels(source, format) && sizes(format).all(|(ours, theirs)| ours >= theirs)
                };
                let format = formats.iter().copied().find(holds_source);
                format
                    .ok_or_else(|| gl_error!(InvalidOperation, "internalformat cannot take the read buffer's {source}"))
            }
        }
    }
}

/// Whether a copy has a meaning. Other drivers make every such copy into part of a texture.
fn can_convert(source: Format, texture: Format) -> bool {
    !texture.is_compressed() && texture != Format::Rgb9E5 && texture.numeric_type() == source.numeric_type()
}

/// What GL allows: a copy of colour may drop channels and change their sizes, and nothing else.
fn only_drops_channels(source: Format, texture: Format) -> bool {
    let color_channels = |format: Format| match format.info().base {
        BaseFormat::Red | BaseFormat::Luminance | BaseFormat::LuminanceAlpha => 1,
        BaseFormat::Rg => 2,
        BaseFormat::Rgb | BaseFormat::Rgba => 3,
        _ => 0,
    };
    can_convert(source, texture)
        && texture.is_color()
        && color_channels(texture) <= color_channels(source)
        && (source.has_alpha() || !texture.has_alpha())
        && texture.info().component_type == source.info().component_type
        && texture.is_srgb() == source.is_srgb()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn copied(internal_format: u32, source: Format) -> Option<Format> {
        Requested::from_raw(internal_format).unwrap().for_source(source, false).ok()
    }

    #[test]
    fn an_unsized_format_follows_the_source() {
        assert_eq!(copied(gl::RGB, Format::Rgb5A1), Some(Format::Rgb565));
        assert_eq!(copied(gl::RGBA, Format::Rgb5A1), Some(Format::Rgb5A1));
        assert_eq!(copied(gl::RGBA, Format::Bgra8), Some(Format::Rgba8));
        assert_eq!(copied(gl::LUMINANCE, Format::Rg16F), None);
        assert_eq!(copied(gl::ALPHA, Format::Rgb10A2), None);
        assert_eq!(copied(gl::ALPHA, Format::Rgb8), None);
    }

    #[test]
    fn a_sized_format_must_match_the_source() {
        assert_eq!(copied(gl::RG8, Format::Rgba8), Some(Format::Rg8));
        for internal_format in [gl::RGB565, gl::RGBA8UI, gl::RGBA8_SNORM, gl::SRGB8_ALPHA8, gl::DEPTH_COMPONENT16] {
            assert_eq!(copied(internal_format, Format::Rgba8), None);
        }
    }
}
