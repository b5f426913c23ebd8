//! Pictures of the framebuffer, as PNG files.

use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use glesvk_loader::*;

pub struct Picture {
    pub size: [u32; 2],
    /// RGB, from the top row down.
    pub bytes: Vec<u8>,
}

impl Picture {
    /// Reads the current framebuffer, and fails if anything before raised a GL error.
    pub fn capture([width, height]: [i32; 2]) -> Result<Self> {
        let mut pixels = vec![[0_u8; 4]; width as usize * height as usize];
        // SAFETY: `pixels` holds the whole rectangle.
        unsafe { glReadPixels(0, 0, width, height, gl::RGBA, gl::UNSIGNED_BYTE, pixels.as_mut_ptr().cast()) };
        let error = glGetError();
        ensure!(error == gl::NO_ERROR, "drawing raised {}", gl::name(error).unwrap_or("an error"));
        // GL's first row is the bottom one.
        let bytes = pixels.chunks(width as usize).rev().flatten().flat_map(|pixel| &pixel[..3]).copied().collect();
        Ok(Self { size: [width as u32, height as u32], bytes })
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        let file = File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        let mut encoder = png::Encoder::new(BufWriter::new(file), self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.bytes)?;
        writer.finish()?;
        println!("Wrote {}", path.display());
        Ok(())
    }

    /// Reads back what [`Self::save`] wrote.
    pub fn open(path: &Path) -> Result<Self> {
        let mut reader = png::Decoder::new(BufReader::new(File::open(path)?)).read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().context("the picture is too large")?];
        let info = reader.next_frame(&mut bytes)?;
        Ok(Self { size: [info.width, info.height], bytes })
    }
}
