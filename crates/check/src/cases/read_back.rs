//! `glReadPixels`.

use super::Group;
use crate::kit::*;

/// One pixel of each of the [`QUARTERS`].
const MIDDLE: Area = [HALF - 1, HALF - 1, 2, 2];

pub fn add(group: &mut Group) {
    group.add_on_both_targets("part", || {
        fill_quarters();
        expect_equal("the middle", read(MIDDLE, gl::RGBA, gl::UNSIGNED_BYTE), vec![RED, GREEN, BLUE, WHITE]);
    });
    group.add_on_both_targets("to_a_buffer", || {
        fill_quarters();
        buffer(gl::PIXEL_PACK_BUFFER, &[[9_u8; 4]; 8]);
        glPixelStorei(gl::PACK_ROW_LENGTH, 3);
        glPixelStorei(gl::PACK_SKIP_PIXELS, 1);
        read_to_buffer(4);
        clear(BLANK);
        let expected = vec![[9; 4], [9; 4], RED, GREEN, [9; 4], BLUE, WHITE, [9; 4]];
        expect_equal("the buffer", read_buffer(gl::PIXEL_PACK_BUFFER, 8), expected);
    });
    group.add("into_a_texture", || {
        fill_quarters();
        let pixels = buffer(gl::PIXEL_PACK_BUFFER, &[BLANK; 4]);
        read_to_buffer(0);
        glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
        clear(BLANK);
        storage(gl::RGBA8, [2, 2]);
        glBindBuffer(gl::PIXEL_UNPACK_BUFFER, pixels);
        // SAFETY: with an unpack buffer bound, the pointer is an offset.
        unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 2, 2, gl::RGBA, gl::UNSIGNED_BYTE, Place::at(0).pointer()) };
        show_texture(ALL);
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("between_draws", || {
        for color in [RED, GREEN, BLUE] {
            fill(PATCH, color);
            expect_areas(BLANK, &[(PATCH, color)]);
        }
    });
    group.add("bgra", || {
        if !lacks("GL_EXT_read_format_bgra") {
            fill_quarters();
            expect_equal("the middle", read(MIDDLE, gl::BGRA_EXT, gl::UNSIGNED_BYTE), vec![BLUE, GREEN, RED, WHITE]);
        }
    });
    group.add("rgb565", || {
        target(gl::RGB565);
        fill_quarters();
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("half_floats", || {
        if !lacks("GL_EXT_color_buffer_float") {
            target(gl::RGBA16F);
            use_expression("", "vec4(-2.0, 0.25, 100.0, 1.0)");
            quad(ALL);
            expect_equal("the pixel", read(MIDDLE, gl::RGBA, gl::FLOAT)[3], [-2.0_f32, 0.25, 100.0, 1.0]);
        }
    });
}

fn read_to_buffer(offset: usize) {
    let ([x, y, width, height], place) = (MIDDLE, Place::at(offset).pointer::<std::ffi::c_void>());
    // SAFETY: with a pack buffer bound, the pointer is an offset.
    unsafe { glReadPixels(x, y, width, height, gl::RGBA, gl::UNSIGNED_BYTE, place.cast_mut()) };
}
