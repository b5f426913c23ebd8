//! A screen dump, and what it shows.

use anyhow::{Context, Result, ensure};

#[derive(PartialEq)]
pub struct Screen {
    width: usize,
    pixels: Vec<[u8; 3]>,
}

impl Screen {
    /// QEMU writes each of the header's three parts on a line of its own.
    pub fn from_ppm(file: &[u8]) -> Result<Self> {
        let parts: Vec<_> = file.splitn(4, |&byte| byte == b'\n').collect();
        let [b"P6", size, b"255", pixels] = parts[..] else { anyhow::bail!("the screen dump is not a PPM") };
        let width = str::from_utf8(size)?.split(' ').next().context("the screen dump has no size")?.parse()?;
        ensure!(!pixels.is_empty(), "the screen dump is empty");
        Ok(Self { width, pixels: pixels.as_chunks().0.to_vec() })
    }

    fn count(&self, matches: impl Fn([u8; 3]) -> bool) -> usize {
        self.pixels.iter().filter(|&&pixel| matches(pixel)).count()
    }

    pub fn shows_cube(&self) -> bool {
        let is_grey = |pixel: [u8; 3]| pixel.iter().all(|channel| channel.abs_diff(128) <= 1);
        let is_coloured = |[red, green, blue]: [u8; 3]| red.max(green).max(blue) - red.min(green).min(blue) > 40;
        let middle = self.pixels[self.pixels.len() / 2 + self.width / 2];
        is_grey(self.pixels[0]) && !is_grey(middle) && self.count(is_coloured) > self.pixels.len() / 50
    }

    /// Weston's clients draw shapes with a red, a green and a blue corner.
    pub fn shows_triangle(&self) -> bool {
        let is_mostly = |wanted: usize, pixel: [u8; 3]| {
            (0..3).all(|channel| if channel == wanted { pixel[channel] > 180 } else { pixel[channel] < 70 })
        };
        (0..3).all(|channel| self.count(|pixel| is_mostly(channel, pixel)) > 100)
    }
}
