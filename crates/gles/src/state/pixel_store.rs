//! `glPixelStorei`: where an image's pixels lie in the program's memory or in a pixel buffer.

use glesvk_formats::Format;
use glesvk_khronos::gl;

use crate::base::extent::Extent;
use crate::{Context, GlResult, gl_error, invalid_enum, non_negative, require};

#[derive(Default)]
pub(crate) struct PixelStore {
    pub(crate) pack: PixelSettings,
    pub(crate) unpack: PixelSettings,
}

/// The settings for one direction.
#[derive(Clone, Copy)]
pub(crate) struct PixelSettings {
    alignment: u32,
    row_length: u32,
    image_height: u32,
    skip_pixels: u32,
    skip_rows: u32,
    skip_images: u32,
}

impl Default for PixelSettings {
    fn default() -> Self {
        Self { alignment: 4, row_length: 0, image_height: 0, skip_pixels: 0, skip_rows: 0, skip_images: 0 }
    }
}

/// Where an image lies behind a pointer, in bytes. `start + len` does not overflow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PixelLayout {
    /// The offset of the first pixel.
    pub(crate) start: usize,
    pub(crate) row_stride: usize,
    pub(crate) image_stride: usize,
    /// From `start` to the end of the last pixel. Zero for an empty image.
    pub(crate) len: usize,
    /// The size of a row's pixels, without padding.
    pub(crate) row_bytes: usize,
}

impl PixelLayout {
    /// With no padding. The rows of a compressed format are rows of blocks.
    pub(crate) fn tight(format: Format, size: Extent) -> Self {
        let row_bytes = Extent { height: 1, depth: 1, ..size }.bytes(format);
        let image_stride = Extent { depth: 1, ..size }.bytes(format);
        Self { start: 0, row_stride: row_bytes, image_stride, len: size.bytes(format), row_bytes }
    }
}

impl PixelSettings {
    pub(crate) fn layout_2d(&self, format: Format, width: u32, height: u32) -> GlResult<PixelLayout> {
        Self { image_height: 0, skip_images: 0, ..*self }.layout_3d(format, width, height, 1)
    }

    pub(crate) fn layout_3d(&self, format: Format, width: u32, height: u32, depth: u32) -> GlResult<PixelLayout> {
        if width == 0 || height == 0 || depth == 0 {
            return Ok(PixelLayout::default());
        }
        // Products of three 32-bit numbers and a pixel's size cannot overflow 128 bits.
        let or = |setting: u32, default: u32| u128::from(if setting == 0 { default } else { setting });
        let pixel = u128::from(format.info().block_bytes);
        let padding = u128::from(self.alignment) - 1;
        let row_stride = (or(self.row_length, width) * pixel + padding) & !padding;
        let image_stride = or(self.image_height, height) * row_stride;
        let offset =
            |x: u32, y: u32, z: u32| u128::from(x) * pixel + u128::from(y) * row_stride + u128::from(z) * image_stride;
        let start = offset(self.skip_pixels, self.skip_rows, self.skip_images);
        let len = offset(width, height - 1, depth - 1);
        if (start + len).max(image_stride) > isize::MAX as u128 {
            return Err(gl_error!(InvalidOperation, "the pixel store settings put the image past the end of memory"));
        }
        Ok(PixelLayout {
            start: start as usize,
            row_stride: row_stride as usize,
            image_stride: image_stride as usize,
            len: len as usize,
            row_bytes: offset(width, 0, 0) as usize,
        })
    }
}

impl PixelStore {
    #[inline]
    pub(crate) fn setting(&mut self, pname: u32) -> Option<&mut u32> {
        Some(match pname {
            gl::PACK_ALIGNMENT => &mut self.pack.alignment,
            gl::PACK_ROW_LENGTH => &mut self.pack.row_length,
            gl::PACK_SKIP_PIXELS => &mut self.pack.skip_pixels,
            gl::PACK_SKIP_ROWS => &mut self.pack.skip_rows,
            gl::UNPACK_ALIGNMENT => &mut self.unpack.alignment,
            gl::UNPACK_ROW_LENGTH => &mut self.unpack.row_length,
            gl::UNPACK_IMAGE_HEIGHT => &mut self.unpack.image_height,
            gl::UNPACK_SKIP_PIXELS => &mut self.unpack.skip_pixels,
            gl::UNPACK_SKIP_ROWS => &mut self.unpack.skip_rows,
            gl::UNPACK_SKIP_IMAGES => &mut self.unpack.skip_images,
            _ => return None,
        })
    }
}

impl Context {
    pub fn pixel_storei(&mut self, pname: u32, param: i32) -> GlResult {
        let setting = self.pixel_store.setting(pname).ok_or_else(|| invalid_enum(pname, "pname"))?;
        if matches!(pname, gl::PACK_ALIGNMENT | gl::UNPACK_ALIGNMENT) {
            require!(
                matches!(param, 1 | 2 | 4 | 8),
                InvalidValue,
                "param is {param}, but an alignment is 1, 2, 4 or 8"
            );
        }
        *setting = non_negative(param, "param")?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_row_has_no_padding() {
        let layout = PixelSettings::default().layout_2d(Format::Rgb8, 3, 2).unwrap();
        assert_eq!((layout.start, layout.row_stride, layout.len), (0, 12, 21));
    }

    #[test]
    fn only_three_dimensional_images_skip_images() {
        let settings = PixelSettings {
            alignment: 8,
            row_length: 5,
            image_height: 4,
            skip_pixels: 1,
            skip_rows: 2,
            skip_images: 3,
        };
        assert_eq!(settings.layout_2d(Format::Rg8, 2, 2).unwrap().start, 34);
        let layout = settings.layout_3d(Format::Rg8, 2, 2, 2).unwrap();
        assert_eq!((layout.start, layout.image_stride, layout.len), (226, 64, 84));
    }

    #[test]
    fn an_image_past_the_end_of_memory_is_refused() {
        let huge = i32::MAX as u32;
        let settings = PixelSettings { row_length: huge, image_height: huge, ..PixelSettings::default() };
        assert!(settings.layout_3d(Format::Rgba32F, 1, 1, 2).is_err());
    }
}
