//! What OpenGL ES 1.1 keeps with a texture, and asks of one.

use std::sync::atomic::{AtomicU64, Ordering};

use glesvk_formats::BaseFormat;
use parking_lot::{Mutex, MutexGuard};

use super::{Texture, TextureTarget};
use crate::Context;

#[derive(Clone, Copy, Default)]
pub struct Es1Parameters {
    pub generate_mipmap: bool,
    pub crop: [i32; 4],
}

#[derive(Default)]
pub(super) struct Es1State {
    parameters: Mutex<Es1Parameters>,
    /// A generation, and in the two bits below it the place in `CHANNELS` of what the texture then had.
    channels: AtomicU64,
}

const CHANNELS: [Option<BaseFormat>; 4] =
    [None, Some(BaseFormat::Alpha), Some(BaseFormat::Rgb), Some(BaseFormat::Rgba)];

impl Texture {
    #[inline(never)]
    fn find_channels(&self) -> u64 {
        let state = self.lock();
        let channels = state.base().filter(|_| state.is_complete()).map(|base| match base.format.info().base {
            BaseFormat::Alpha => BaseFormat::Alpha,
            BaseFormat::Rgba | BaseFormat::LuminanceAlpha => BaseFormat::Rgba,
            _ => BaseFormat::Rgb,
        });
        CHANNELS.iter().position(|&known| known == channels).unwrap_or(0) as u64
    }
}

impl Context {
    /// Of the active unit's texture.
    pub fn es1_parameters(&self, target: TextureTarget) -> MutexGuard<'_, Es1Parameters> {
        self.textures.bound(target).es1.parameters.lock()
    }

    /// Whether a unit's texture gives `Alpha`, `Rgb` or `Rgba`. `None` if it is incomplete. Draws ask, so it takes no lock.
    #[inline]
    pub fn texture_channels(&self, unit: usize, target: TextureTarget) -> Option<BaseFormat> {
        let texture = self.textures.units[unit].texture(target);
        let (generation, mut known) = (texture.generation(), texture.es1.channels.load(Ordering::Relaxed));
        if known >> 2 != generation {
            known = generation << 2 | texture.find_channels();
            texture.es1.channels.store(known, Ordering::Relaxed);
        }
        CHANNELS[(known & 3) as usize]
    }

    /// The crop rectangle of a unit's texture, and the width and height of its base level.
    pub fn texture_crop(&self, unit: usize, target: TextureTarget) -> Option<([i32; 4], [u32; 2])> {
        let texture = self.textures.units[unit].texture(target);
        let size = texture.lock().base()?.size;
        Some((texture.es1.parameters.lock().crop, [size.width, size.height]))
    }
}
