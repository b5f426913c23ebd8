//! Multisample textures, and where samples lie.

use glesvk_khronos::gl;
use glesvk_vulkan::ImageDesc;

use super::editor::Editor;
use super::{ImageTarget, LevelDesc, Region, TextureTarget};
use crate::base::dirty::Dirty;
use crate::base::transform::Size;
use crate::objects::external::MemoryPlace;
use crate::support::formats::SampleCounts;
use crate::{Context, GlResult, gl_error, invalid_enum, require};

/// Vulkan's standard sample locations, in sixteenths of a pixel.
fn sample_locations(samples: u32) -> &'static [[u8; 2]] {
    match samples {
        2 => &[[12, 12], [4, 4]],
        4 => &[[6, 2], [14, 6], [2, 10], [10, 14]],
        8 => &[[9, 5], [7, 11], [13, 9], [5, 3], [3, 13], [1, 7], [11, 15], [15, 1]],
        _ => &[],
    }
}

/// The arguments of `glTexStorage*Multisample`.
#[derive(Clone, Copy)]
pub struct MultisampleStorage {
    pub target: TextureTarget,
    pub samples: i32,
    pub internal_format: u32,
    pub size: [i32; 2],
    /// `None` from the 2D command.
    pub depth: Option<i32>,
    pub has_fixed_samples: bool,
}

impl Context {
    /// Gives the texture memory of its own, or that at `place`.
    pub fn tex_storage_multisample(&mut self, storage: MultisampleStorage, place: Option<MemoryPlace>) -> GlResult {
        let MultisampleStorage { target, samples, size: [width, height], depth, .. } = storage;
        self.require_es31()?;
        let expected = if depth.is_some() { TextureTarget::D2MultisampleArray } else { TextureTarget::D2Multisample };
        require!(target == expected, InvalidEnum, "target cannot be {target}");
        let format = self.renderbuffer_format(storage.internal_format)?;
        require!(samples >= 1, InvalidValue, "samples is {samples}, but must be at least 1");
        let size = [width, height, depth.unwrap_or(1)];
        require!(!size.contains(&0), InvalidValue, "width, height and depth must be at least 1");
        let Region { texture, size, .. } =
            self.check_definition(ImageTarget { texture: target, face: 0 }, 0, size, 0)?;
        let samples = SampleCounts::of(&self.device, format).at_least(samples as u32)?;
        require!(!texture.name.is_none(), InvalidOperation, "the default texture cannot have immutable storage");
        let import = place.map(|place| self.image_importer(place)).transpose()?;
        let mut editor = Editor::new(self, &texture);
        (editor.state.image_options.samples, editor.state.has_fixed_samples) = (samples, storage.has_fixed_samples);
        let base = LevelDesc { format, is_unsized: false, size };
        match import {
            Some(import) => {
                editor.define_in_memory(base, 1, |desc, tiling| import(ImageDesc { samples, ..desc }, tiling))
            }
            None => editor.define_immutable(base, 1),
        }
    }

    /// `glGetMultisamplefv`.
    pub fn sample_position(&mut self, pname: u32, index: u32) -> GlResult<[f32; 2]> {
        self.require_es31()?;
        if pname != gl::SAMPLE_POSITION {
            return Err(invalid_enum(pname, "pname"));
        }
        let samples = self.framebuffers.draw().check(&self.device).unwrap_or(1);
        let location = sample_locations(samples).get(index as usize);
        let location = location.ok_or_else(|| gl_error!(InvalidValue, "index {index} is not below GL_SAMPLES"))?;
        // Only now is it known which way a window is turned.
        self.sync_draw_framebuffer()?;
        self.dirty |= Dirty::FRAMEBUFFER;
        let in_image = location.map(|sixteenths| f64::from(sixteenths) / 16.0);
        Ok(self.framebuffers.target.transform.window_point(in_image, Size::new(1, 1)).map(|value| value as f32))
    }
}
