//! What a scene draws.

use glesvk_tests::*;

use super::scene::{Dice, SIDE, to_fixed};
use super::texturing::UNITS;

const VERTICES: usize = 6;
/// Its bit in `Plan::arrays`.
const POINT_SIZES: u32 = 2;

/// What the draws of one scene have in common.
pub struct Plan {
    /// `None` for `glDrawTex`.
    mode: Option<u32>,
    /// A bit for each array that is enabled, besides the positions.
    arrays: u64,
    is_fixed_point: bool,
}

impl Plan {
    pub fn new(dice: &mut Dice) -> Self {
        let mode = match dice.state.below(10) {
            0 => None,
            1 | 2 => Some(gl::POINTS),
            3 => Some(dice.state.pick(&[gl::LINES, gl::LINE_STRIP, gl::LINE_LOOP])),
            _ => Some(dice.state.pick(&[gl::TRIANGLES, gl::TRIANGLE_STRIP, gl::TRIANGLE_FAN])),
        };
        // Mesa clips and culls a rectangle, and gives it the right coordinates on the first unit alone.
        for unit in (0..UNITS).filter(|_| mode.is_none()) {
            glActiveTexture(gl::TEXTURE0 + unit);
            (gl::CLIP_PLANE0..=gl::CLIP_PLANE5).chain([gl::CULL_FACE]).for_each(glDisable);
            glDisable(gl::TEXTURE_CUBE_MAP);
            if unit > 0 {
                glDisable(gl::TEXTURE_2D);
            }
        }
        // Mesa would also replace the coordinates of what is no point.
        if dice.switch(gl::POINT_SPRITE_OES, 2) && mode != Some(gl::POINTS) {
            glDisable(gl::POINT_SPRITE_OES);
        }
        let (mut arrays, is_attenuated) = (dice.state.bits() | dice.state.bits(), dice.state.one_in(3));
        // Mesa attenuates by depth rather than distance, and then ignores the array of sizes.
        let attenuation = [if is_attenuated { dice.numbers.pick(&[0.7, 2.0]) } else { 1.0 }, 0.0, 0.0];
        arrays &= !(u64::from(is_attenuated) << POINT_SIZES);
        // SAFETY: there are three coefficients.
        unsafe { glPointParameterfv(gl::POINT_DISTANCE_ATTENUATION, attenuation.as_ptr()) };
        Self { mode, arrays, is_fixed_point: dice.state.one_in(4) }
    }

    pub fn draw(&self, dice: &mut Dice) {
        let [red, green, blue, alpha] = dice.floats(0.0, 1.0);
        glColor4f(red, green, blue, alpha);
        let Some(mode) = self.mode else {
            // Mesa draws with the colour before the last, unless it is asked for this one.
            get_floats::<4>(gl::CURRENT_COLOR);
            let mut coordinate = |low, high| dice.numbers.range(low..high);
            return glDrawTexiOES(
                coordinate(-4, SIDE / 2),
                coordinate(-4, SIDE / 2),
                0,
                coordinate(8, SIDE),
                coordinate(8, SIDE),
            );
        };
        glNormal3f(dice.float(-0.3, 0.3), dice.float(-0.3, 0.3), 0.5);
        glPointSize(dice.numbers.range(2..7) as f32);

        // They must outlive the draw.
        let mut arrays = Vec::new();
        let ty = if self.is_fixed_point { gl::FIXED } else { gl::FLOAT };
        let mut array = |dice: &mut Dice, name: u32, is_enabled: bool, ranges: &[(f32, f32)]| {
            if is_enabled {
                glEnableClientState(name)
            } else {
                glDisableClientState(name)
            }
            let values = ranges.repeat(VERTICES).into_iter().map(|(low, high)| dice.float(low, high));
            let bits = |value: f32| if self.is_fixed_point { to_fixed(value) as u32 } else { value.to_bits() };
            arrays.push(values.map(bits).collect::<Vec<_>>());
            arrays.last().unwrap().as_ptr().cast()
        };
        let has = |bit: u32| self.arrays >> bit & 1 != 0;
        // SAFETY: each array has an element of the size given for each vertex, and the indices are those of vertices.
        unsafe {
            // Most points then lie inside.
            let reach = if mode == gl::POINTS { 0.4 } else { 1.2 };
            glVertexPointer(
                3,
                ty,
                0,
                array(dice, gl::VERTEX_ARRAY, true, &[(-reach, reach), (-reach, reach), (-0.5, 0.5)]),
            );
            glNormalPointer(ty, 0, array(dice, gl::NORMAL_ARRAY, has(0), &[(-0.3, 0.3), (-0.3, 0.3), (0.1, 0.5)]));
            glColorPointer(4, ty, 0, array(dice, gl::COLOR_ARRAY, has(1), &[(0.0, 1.0); 4]));
            glPointSizePointerOES(ty, 0, array(dice, gl::POINT_SIZE_ARRAY_OES, has(POINT_SIZES), &[(2.0, 6.0)]));
            for unit in 0..UNITS {
                glClientActiveTexture(gl::TEXTURE0 + unit);
                let ranges = &[(-0.5, 1.0), (-0.5, 1.0), (0.1, 0.5), (0.8, 1.5)][..if has(8 + unit) { 2 } else { 4 }];
                glTexCoordPointer(
                    ranges.len() as i32,
                    ty,
                    0,
                    array(dice, gl::TEXTURE_COORD_ARRAY, has(3 + unit), ranges),
                );
                glMultiTexCoord4f(gl::TEXTURE0 + unit, dice.float(-1.0, 1.0), dice.float(-1.0, 1.0), 0.3, 1.25);
            }
            if dice.numbers.one_in(2) {
                glDrawArrays(mode, 0, VERTICES as i32);
            } else {
                glDrawElements(mode, VERTICES as i32, gl::UNSIGNED_BYTE, [4u8, 0, 2, 5, 1, 3].as_ptr().cast());
            }
        }
    }
}
