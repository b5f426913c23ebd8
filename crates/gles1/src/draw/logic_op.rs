//! Logic operations on a device that has none: the shader does them, with a copy of what was there before the draw.

use glesvk_gles::objects::texture::{ImageTarget, PixelData, TextureTarget};
use glesvk_gles::state::fixed_function::Capability;
use glesvk_gles::{ClientPointer, GlResult};
use glesvk_khronos::gl;

use crate::Context;
use crate::state::MAX_TEXTURE_UNITS;

/// The copy is texture zero of a target that ES 1.1 does not have, on a unit that it does not have.
const COPY: ImageTarget = ImageTarget { texture: TextureTarget::D2Array, face: 0 };
const COPY_UNIT: u32 = gl::TEXTURE0 + MAX_TEXTURE_UNITS as u32;

impl Context {
    #[cold]
    pub(super) fn draw_with_logic_in_shader(
        &mut self,
        draw: &dyn Fn(&mut glesvk_gles::Context) -> GlResult,
    ) -> GlResult {
        self.core.active_texture(COPY_UNIT)?;
        let copied = self.copy_destination();
        self.core.active_texture(gl::TEXTURE0 + self.state.active_unit as u32)?;
        copied?;
        self.write_uniforms();
        let was_blending = self.core.is_enabled(Capability::Blend)?;
        self.switch_core(Capability::Blend, false)?;
        let outcome = draw(&mut self.core);
        self.switch_core(Capability::Blend, was_blending)?;
        outcome
    }

    fn copy_destination(&mut self) -> GlResult {
        let mut largest = [0.0; 4];
        for (value, pname) in largest.iter_mut().zip([gl::RED_BITS, gl::GREEN_BITS, gl::BLUE_BITS, gl::ALPHA_BITS]) {
            *value = ((1u32 << self.core_integer(pname)?.clamp(1, 16)) - 1) as f32;
        }
        // A framebuffer without colour has nothing to copy.
        if self.core_integer(gl::RED_BITS)? == 0 {
            return Ok(());
        }
        let (viewport, most) = (self.core.current_viewport(), self.core.limits().max_texture_size);
        let size = [viewport.width, viewport.height].map(|side| side.clamp(1, most) as i32);
        self.programs.draw_values.logic = [largest, [viewport.x as f32, viewport.y as f32, 0.0, 0.0]];

        let format = if self.core_integer(gl::ALPHA_BITS)? > 0 { gl::RGBA } else { gl::RGB };
        let undefined = PixelData { format, pixel_type: gl::UNSIGNED_BYTE, pointer: ClientPointer::NULL };
        self.core.tex_image(COPY, 0, format, [size[0], size[1], 1], 0, undefined)?;
        self.core.tex_parameter(COPY.texture, gl::TEXTURE_MIN_FILTER, gl::NEAREST.into())?;
        self.core.copy_tex_sub_image(COPY, 0, [0; 3], [viewport.x, viewport.y, size[0], size[1]])
    }
}
