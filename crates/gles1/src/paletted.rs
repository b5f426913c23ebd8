//! Paletted textures, which are looked up as they are uploaded.

use glesvk_gles::objects::texture::{ImageTarget, PixelData};
use glesvk_gles::{ClientPointer, GlResult, gl_enum, gl_error, non_negative, require};
use glesvk_khronos::gl;

use crate::Context;

gl_enum! {
    pub enum Palette {
        Rgb8Of16 = PALETTE4_RGB8_OES,
        Rgba8Of16 = PALETTE4_RGBA8_OES,
        Rgb565Of16 = PALETTE4_R5_G6_B5_OES,
        Rgba4Of16 = PALETTE4_RGBA4_OES,
        Rgb5A1Of16 = PALETTE4_RGB5_A1_OES,
        Rgb8Of256 = PALETTE8_RGB8_OES,
        Rgba8Of256 = PALETTE8_RGBA8_OES,
        Rgb565Of256 = PALETTE8_R5_G6_B5_OES,
        Rgba4Of256 = PALETTE8_RGBA4_OES,
        Rgb5A1Of256 = PALETTE8_RGB5_A1_OES,
    }
}

impl Palette {
    fn index_bits(self) -> usize {
        if (self as usize) < Self::Rgb8Of256 as usize { 4 } else { 8 }
    }

    /// The format, type and bytes of an entry.
    fn entry(self) -> (u32, u32, usize) {
        match self {
            Self::Rgb8Of16 | Self::Rgb8Of256 => (gl::RGB, gl::UNSIGNED_BYTE, 3),
            Self::Rgba8Of16 | Self::Rgba8Of256 => (gl::RGBA, gl::UNSIGNED_BYTE, 4),
            Self::Rgb565Of16 | Self::Rgb565Of256 => (gl::RGB, gl::UNSIGNED_SHORT_5_6_5, 2),
            Self::Rgba4Of16 | Self::Rgba4Of256 => (gl::RGBA, gl::UNSIGNED_SHORT_4_4_4_4, 2),
            Self::Rgb5A1Of16 | Self::Rgb5A1Of256 => (gl::RGBA, gl::UNSIGNED_SHORT_5_5_5_1, 2),
        }
    }

    /// The texels of one level, each row starting at a multiple of `alignment`.
    fn look_up(self, table: &[u8], indices: &[u8], [width, height]: [usize; 2], alignment: usize) -> GlResult<Vec<u8>> {
        let (_, _, bytes) = self.entry();
        let (mut texels, row_bytes) = (Vec::new(), (width * bytes).next_multiple_of(alignment));
        texels.try_reserve_exact(row_bytes * height).map_err(|_| gl_error!(OutOfMemory, "the texture is too large"))?;
        for row in 0..height {
            for texel in row * width..(row + 1) * width {
                let index = match self.index_bits() {
                    8 => indices[texel],
                    _ if texel % 2 == 0 => indices[texel / 2] >> 4,
                    _ => indices[texel / 2] & 0xF,
                };
                texels.extend_from_slice(&table[usize::from(index) * bytes..][..bytes]);
            }
            texels.resize((row + 1) * row_bytes, 0);
        }
        Ok(texels)
    }
}

impl Context {
    /// `data` holds the palette, and then the indices of the levels from 0 to `-level`. Without it they are undefined.
    pub fn paletted_tex_image(
        &mut self,
        target: u32,
        level: i32,
        palette: Palette,
        [width, height, border]: [i32; 3],
        image_size: i32,
        data: Option<&[u8]>,
    ) -> GlResult {
        let image = ImageTarget::two_d(target)?;
        let size: [usize; 2] = [non_negative(width, "width")?, non_negative(height, "height")?];
        let side = size[0].max(size[1]);
        require!(side <= self.core.limits().max_texture_size as usize, InvalidValue, "the texture is too large");
        let (last, most) = (level.unsigned_abs(), side.max(1).ilog2());
        require!(level <= 0 && last <= most, InvalidValue, "level is {level}, but must be from -{most} to 0");

        let (format, pixel_type, entry_bytes) = palette.entry();
        let table_bytes = entry_bytes << palette.index_bits();
        let size_of_level = |level: u32| size.map(|side| (side >> level).max(side.min(1)));
        let index_bytes = |[width, height]: [usize; 2]| (width * height * palette.index_bits()).div_ceil(8);
        let needed = table_bytes + (0..=last).map(size_of_level).map(index_bytes).sum::<usize>();
        require!(
            image_size as usize == needed,
            InvalidValue,
            "imageSize is {image_size}, but the image takes {needed} bytes"
        );

        let (alignment, mut start) = (self.core_integer(gl::UNPACK_ALIGNMENT)? as usize, table_bytes);
        for level in 0..=last {
            let size = size_of_level(level);
            let texels = data.map(|data| palette.look_up(data, &data[start..], size, alignment)).transpose()?;
            // SAFETY: the texels are those that the size, the format and the alignment describe.
            let pointer =
                texels.as_ref().map_or(ClientPointer::NULL, |it| unsafe { ClientPointer::new(it.as_ptr().cast()) });
            let pixels = PixelData { format, pixel_type, pointer };
            self.core.tex_image(image, level as i32, format, [size[0] as i32, size[1] as i32, 1], border, pixels)?;
            start += index_bytes(size);
        }
        if last == 0 { self.level_was_written(target, 0) } else { Ok(()) }
    }
}
