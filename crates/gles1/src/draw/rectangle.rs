//! `glDrawTex*`: a rectangle in window coordinates, which the viewport, culling and polygon offset have no say in.

use glesvk_gles::base::mode::Mode;
use glesvk_gles::base::transform::Rect;
use glesvk_gles::state::fixed_function::Capability;
use glesvk_gles::{GlResult, require};

use super::Shape;
use crate::Context;

impl Context {
    pub fn draw_texf(&mut self, x: f32, y: f32, z: f32, width: f32, height: f32) -> GlResult {
        require!(width > 0.0 && height > 0.0, InvalidValue, "width and height must be positive ({width} and {height})");
        let viewport = self.core.current_viewport();
        let is_inside = |start: f32, length: f32, first: i32, count: u32| {
            start >= first as f32 && start + length <= first as f32 + count as f32
        };
        let frame =
            if is_inside(x, width, viewport.x, viewport.width) && is_inside(y, height, viewport.y, viewport.height) {
                viewport
            } else {
                let [most_x, most_y] = self.core.limits().max_viewport_dims;
                let reach = |end: f32, most: u32| (end.ceil() as u32).clamp(1, most);
                Rect::new(0, 0, reach(x + width, most_x), reach(y + height, most_y))
            };

        let clip_x = |x: f32| (x - frame.x as f32) / frame.width as f32 * 2.0 - 1.0;
        let clip_y = |y: f32| (y - frame.y as f32) / frame.height as f32 * 2.0 - 1.0;
        let [corners, depth, color, crops @ ..] = &mut self.programs.draw_values.rectangle;
        *corners = [clip_x(x), clip_y(y), clip_x(x + width), clip_y(y + height)];
        (depth[0], *color) = (z.clamp(0.0, 1.0) * 2.0 - 1.0, self.state.color);
        for (index, (unit, corners)) in self.state.units.iter().zip(crops).enumerate() {
            if let Some((crop, size)) = unit.target().and_then(|target| self.core.texture_crop(index, target.into())) {
                let ([s, t, width, height], [wide, high]) =
                    (crop.map(|side| side as f32), size.map(|side| side as f32));
                *corners = [s / wide, t / high, (s + width) / wide, (t + height) / high];
            }
        }

        let for_polygons = [Capability::CullFace, Capability::PolygonOffsetFill];
        let were_on = [self.core.is_enabled(for_polygons[0])?, self.core.is_enabled(for_polygons[1])?];
        self.set_frame(frame, for_polygons.map(|capability| (capability, false)))?;
        let outcome = self.draw(Shape::Rectangle, |core| core.draw_arrays(Mode::TriangleStrip, 0, 4));
        self.set_frame(viewport, [0, 1].map(|index| (for_polygons[index], were_on[index])))?;
        outcome
    }

    fn set_frame(&mut self, viewport: Rect, switches: [(Capability, bool); 2]) -> GlResult {
        self.core.viewport(viewport.x, viewport.y, viewport.width as i32, viewport.height as i32)?;
        switches.into_iter().try_for_each(|(capability, on)| self.switch_core(capability, on))
    }
}
