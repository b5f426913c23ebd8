//! Paletted textures, automatic mipmaps and `glDrawTex`.

use glesvk_tests::*;

use super::{ONE, draw_square, es1_test};

fn set_crop(crop: [i32; 4]) {
    // SAFETY: a rectangle has four values.
    unsafe { glTexParameterxv(gl::TEXTURE_2D, gl::TEXTURE_CROP_RECT_OES, crop.map(|side| side * ONE).as_ptr()) };
}

fn upload_paletted(format: u32, level: i32, [width, height]: [i32; 2], data: &[u8]) {
    // SAFETY: the size is the data's.
    unsafe {
        glCompressedTexImage2D(gl::TEXTURE_2D, level, format, width, height, 0, data.len() as i32, data.as_ptr().cast())
    };
}

#[test]
fn every_paletted_format_is_looked_up_at_every_level() {
    es1_test(|| {
        let shorts = |values: [u16; 3]| values.map(u16::to_ne_bytes).concat();
        let entries = [
            [RED, GREEN, BLUE].map(|color| color[..3].to_vec()).concat(),
            [RED, GREEN, BLUE].concat(),
            shorts([0xF800, 0x07E0, 0x001F]),
            shorts([0xF00F, 0x0F0F, 0x00FF]),
            shorts([0xF801, 0x07C1, 0x003F]),
        ];
        glEnable(gl::TEXTURE_2D);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST as i32);
        // Three by three texels and then one. Rows of four-bit indices are not padded, and levels are.
        let depths: [(usize, &[u8]); 2] =
            [(16, &[0x01, 0x01, 0x01, 0x11, 0x00, 0x20]), (256, &[0, 1, 0, 1, 0, 1, 1, 1, 0, 2])];
        let formats = depths.into_iter().flat_map(|depth| entries.iter().map(move |entries| (depth, entries)));
        for (format, ((count, indices), entries)) in (gl::PALETTE4_RGB8_OES..).zip(formats) {
            let mut data = entries.clone();
            data.resize(entries.len() / 3 * count, 0);
            data.extend(indices);
            upload_paletted(format, -1, [3, 3], &data);
            set_crop([0, 0, 3, 3]);
            glDrawTexiOES(0, 0, 0, 3, 3);
            assert_eq!(read_pixels(0, 0, 3, 3), [RED, GREEN, RED, GREEN, RED, GREEN, GREEN, GREEN, RED], "{format:#x}");
            glDrawTexiOES(0, 0, 0, 1, 1);
            assert_pixel(0, 0, BLUE);

            for (level, data) in [(-1, &data[1..]), (1, &data), (-2, &data), (i32::MIN, &data)] {
                upload_paletted(format, level, [3, 3], data);
                assert_error(gl::INVALID_VALUE);
            }
        }
    });
}

#[test]
fn mipmaps_follow_each_change_to_the_base_level() {
    es1_test(|| {
        glEnable(gl::TEXTURE_2D);
        glTexParameterx(gl::TEXTURE_2D, gl::GENERATE_MIPMAP, gl::TRUE as i32);
        set_crop([0, 0, 2, 2]);
        let smallest = || {
            glDrawTexsOES(0, 0, 0, 1, 1);
            read_pixel(0, 0)
        };
        // SAFETY: there are as many texels as each size says.
        unsafe {
            glTexImage2D(
                gl::TEXTURE_2D,
                0,
                gl::RGBA as i32,
                2,
                2,
                0,
                gl::RGBA,
                gl::UNSIGNED_BYTE,
                [RED; 4].as_ptr().cast(),
            );
            assert_eq!(smallest(), RED);
            glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 2, 1, gl::RGBA, gl::UNSIGNED_BYTE, [BLUE; 2].as_ptr().cast());
        }
        assert!(is_near(smallest(), [128, 0, 128, 255]));
        clear(GREEN);
        glCopyTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
        clear(BLACK);
        assert_eq!(smallest(), GREEN);
    });
}

#[test]
fn a_unit_is_off_for_as_long_as_its_texture_is_incomplete() {
    es1_test(|| {
        texture(2, 2, &[RED; 4]);
        glEnable(gl::TEXTURE_2D);
        for (filter, expected) in [(gl::NEAREST, RED), (gl::LINEAR_MIPMAP_LINEAR, WHITE), (gl::LINEAR, RED)] {
            glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, filter as i32);
            draw_square();
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn a_combiner_reads_the_texture_of_another_unit() {
    es1_test(|| {
        for (unit, color) in [(gl::TEXTURE3, [0, 255, 255, 255]), (gl::TEXTURE0, YELLOW)] {
            glActiveTexture(unit);
            texture(1, 1, &[color]);
            glEnable(gl::TEXTURE_2D);
            glTexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::COMBINE as i32);
        }
        glTexEnvi(gl::TEXTURE_ENV, gl::COMBINE_RGB, gl::SUBTRACT as i32);
        glTexEnvi(gl::TEXTURE_ENV, gl::SRC0_RGB, gl::TEXTURE3 as i32);
        glTexEnvi(gl::TEXTURE_ENV, gl::SRC1_RGB, gl::TEXTURE as i32);
        draw_square();
        assert_all_pixels(BLUE);
        glActiveTexture(gl::TEXTURE3);
        glDisable(gl::TEXTURE_2D);
        draw_square();
        assert_all_pixels(WHITE);
    });
}

#[test]
fn a_rectangle_ignores_the_viewport_clipping_and_culling_and_leaves_them_as_they_were() {
    es1_test(|| {
        clear(BLACK);
        texture(2, 1, &[RED, GREEN]);
        set_crop([2, 0, -2, 1]);
        [gl::TEXTURE_2D, gl::CULL_FACE, gl::LIGHTING, gl::DEPTH_TEST, gl::CLIP_PLANE0].into_iter().for_each(glEnable);
        // SAFETY: a plane has four values.
        unsafe { glClipPlanef(gl::CLIP_PLANE0, [0.0, 0.0, 0.0, -1.0].as_ptr()) };
        glCullFace(gl::FRONT_AND_BACK);
        glViewport(1, 2, 3, 4);
        glDrawTexxOES(20 * ONE, 30 * ONE, ONE / 2, 20 * ONE, 10 * ONE);
        glColor4f(0.0, 0.0, 0.0, 0.0);
        glDrawTexfOES(0.0, 0.0, 0.6, 30.0, 64.0);
        assert_rect(20, 30, 10, 10, GREEN);
        assert_rect(30, 30, 10, 10, RED);
        assert_rect(0, 0, 20, SIZE, TRANSPARENT);
        assert_rect(40, 0, 24, SIZE, BLACK);
        assert_eq!((get_integers(gl::VIEWPORT), glIsEnabled(gl::CULL_FACE)), ([1, 2, 3, 4], 1));
        glDrawTexiOES(0, 0, 0, 0, 1);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn a_generated_direction_picks_a_face_of_a_cube_map() {
    es1_test(|| {
        for (face, color) in (gl::TEXTURE_CUBE_MAP_POSITIVE_X..).zip([RED, GREEN, BLUE, YELLOW, BLACK, TRANSPARENT]) {
            // SAFETY: a face is one texel.
            unsafe {
                glTexImage2D(face, 0, gl::RGBA as i32, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, color.as_ptr().cast())
            };
        }
        glTexParameteri(gl::TEXTURE_CUBE_MAP, gl::TEXTURE_MAG_FILTER, gl::NEAREST as i32);
        [gl::TEXTURE_CUBE_MAP, gl::TEXTURE_GEN_STR_OES].into_iter().for_each(glEnable);
        glTexGeniOES(gl::TEXTURE_GEN_STR_OES, gl::TEXTURE_GEN_MODE_OES, gl::NORMAL_MAP_OES as i32);
        glRotatef(90.0, 0.0, 0.0, 1.0);
        for ([x, y, z], expected) in [([1.0, 0.0, 0.0], BLUE), ([0.0, 1.0, 0.0], GREEN), ([0.0, 0.0, 1.0], BLACK)] {
            glNormal3f(x, y, z);
            draw_square();
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn each_unit_crops_its_own_texture_for_a_rectangle() {
    es1_test(|| {
        for (unit, crop, texels) in
            [(gl::TEXTURE1, [0, 0, 1, 1], [RED, BLUE]), (gl::TEXTURE3, [1, 0, 1, 1], [BLUE, GREEN])]
        {
            glActiveTexture(unit);
            texture(2, 1, &texels);
            set_crop(crop);
            glEnable(gl::TEXTURE_2D);
        }
        glTexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::ADD as i32);
        glDrawTexiOES(0, 0, 0, SIZE, SIZE);
        assert_all_pixels(YELLOW);
    });
}
