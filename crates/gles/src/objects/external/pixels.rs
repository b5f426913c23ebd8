//! A surface's pixels as a window system keeps them: BGRA8, with the top row first.

use glesvk_formats::{Format, Storage};
use glesvk_vulkan::{Aspects, BufferBytes};

use crate::base::transform::{Rotation, SurfaceTransform};
use crate::commands::transfer::Scratch;
use crate::objects::plane::{Plane, PlaneDesc};
use crate::objects::surface::Surface;
use crate::{Context, GlResult};

impl Context {
    /// The surface's colour, and a plane like it in the window system's layout.
    fn native_twin(&mut self, surface: &Surface) -> GlResult<(Plane, Plane)> {
        let color = self.surface_planes(surface)?.color;
        let actual = if color.format.is_srgb() { Format::Bgra8Srgb } else { Format::Bgra8 };
        let desc = PlaneDesc::new(actual, Storage::from(actual), color.size);
        let twin = self.scratch_plane(
            Scratch::ReadBack,
            PlaneDesc { transform: SurfaceTransform::window(Rotation::None), ..desc },
        )?;
        Ok((color, twin))
    }

    pub fn read_surface(&mut self, surface: &Surface) -> GlResult<BufferBytes> {
        let (color, twin) = self.native_twin(surface)?;
        self.copy_plane(&color, &twin)?;
        Ok(self.recorder.read_image(twin.region(twin.bounds()), Aspects::COLOR)?)
    }

    /// `pixels` must cover the surface.
    pub fn write_surface(&mut self, surface: &Surface, pixels: &[u8]) -> GlResult {
        let (color, twin) = self.native_twin(surface)?;
        self.recorder
            .upload_image(twin.region(twin.bounds()), Aspects::COLOR, |staging| staging.copy_from_slice(pixels))?;
        self.copy_plane(&twin, &color)
    }
}
