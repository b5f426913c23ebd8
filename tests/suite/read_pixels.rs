//! `glReadPixels`, to the program's memory and to pack buffers.

pub mod depth;

use std::ptr::without_provenance_mut;

use glesvk_tests::*;

use crate::debug::{assert_forgiven, debug_test};

const UNTOUCHED: Rgba = [0xCD; 4];

fn pack_buffer_bytes(len: usize) -> Vec<u8> {
    let mapped = glMapBufferRange(gl::PIXEL_PACK_BUFFER, 0, len as isize, gl::MAP_READ_BIT);
    assert!(!mapped.is_null());
    // SAFETY: the mapping has that length.
    let bytes = unsafe { std::slice::from_raw_parts(mapped.cast::<u8>(), len) }.to_vec();
    glUnmapBuffer(gl::PIXEL_PACK_BUFFER);
    bytes
}

#[test]
fn pixels_outside_the_framebuffer_are_left_alone() {
    gl_test(|| {
        framebuffer(texture(2, 2, &[RED, GREEN, BLUE, YELLOW]));
        assert_eq!(read_pixels(-1, 1, 2, 2), [UNTOUCHED, BLUE, UNTOUCHED, UNTOUCHED]);
        assert_eq!(read_pixels(1, -1, 2, 2), [UNTOUCHED, UNTOUCHED, GREEN, UNTOUCHED]);
        assert_eq!(read_pixels(i32::MAX, i32::MIN, 2, 1), [UNTOUCHED; 2]);
    });
}

#[test]
fn a_pack_buffer_gets_the_same_bytes_as_memory() {
    gl_test(|| {
        use_fragment("", "vec4(uv, 0.2, 0.6)");
        glViewport(0, 0, 5, 5);
        glPixelStorei(gl::PACK_ROW_LENGTH, 7);
        glPixelStorei(gl::PACK_SKIP_ROWS, 1);
        glPixelStorei(gl::PACK_SKIP_PIXELS, 2);
        glPixelStorei(gl::PACK_ALIGNMENT, 8);
        for (format, offset) in [(gl::RGBA8, 0), (gl::RGBA8, 3), (gl::RGB8, 8), (gl::RG8, 4)] {
            color_framebuffer(format, 0);
            draw_quad();
            let mut expected = [0xCD_u8; 256];
            // SAFETY: five rows of 32 bytes fit after the offset, in memory and in the buffer.
            unsafe {
                glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
                glReadPixels(-1, 1, 4, 4, gl::RGBA, gl::UNSIGNED_BYTE, expected[offset..].as_mut_ptr().cast());
                buffer(gl::PIXEL_PACK_BUFFER, &[0xCD_u8; 256]);
                glReadPixels(-1, 1, 4, 4, gl::RGBA, gl::UNSIGNED_BYTE, without_provenance_mut(offset));
            }
            assert_eq!(expected[offset + 43], 0xCD);
            assert!(expected[offset + 44].abs_diff(26) <= 1 && expected[offset + 45].abs_diff(77) <= 1);
            assert_eq!(pack_buffer_bytes(256), expected);
        }
    });
}

#[test]
fn a_read_that_does_not_fit_is_refused() {
    gl_test(|| {
        clear(GREEN);
        let mut pixels = [UNTOUCHED; 4];
        for (size, error, color) in [(15, gl::INVALID_OPERATION, UNTOUCHED), (16, gl::NO_ERROR, GREEN)] {
            // SAFETY: the size is no more than the array's.
            unsafe { glReadnPixelsKHR(0, 0, 2, 2, gl::RGBA, gl::UNSIGNED_BYTE, size, pixels.as_mut_ptr().cast()) };
            assert_error(error);
            assert_eq!(pixels, [color; 4]);
        }
        buffer(gl::PIXEL_PACK_BUFFER, &pixels);
        // SAFETY: with a buffer bound, the pointer is an offset.
        unsafe { glReadPixels(0, 0, 2, 2, gl::RGBA, gl::UNSIGNED_BYTE, without_provenance_mut(4)) };
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn bgra_can_be_read_in_each_of_its_types() {
    gl_test(|| {
        clear([255, 0, 0, 255]);
        assert_eq!(read_as::<u8>(0, 0, gl::BGRA_EXT, gl::UNSIGNED_BYTE), [0, 0, 255, 255]);
        assert_eq!(read_as::<u16>(0, 0, gl::BGRA_EXT, gl::UNSIGNED_SHORT_4_4_4_4_REV_EXT)[0], 0xFF00);
        assert_eq!(read_as::<u16>(0, 0, gl::BGRA_EXT, gl::UNSIGNED_SHORT_1_5_5_5_REV_EXT)[0], 0xFC00);
    });
}

#[test]
fn the_preferred_format_is_the_buffers_own() {
    gl_test(|| {
        color_framebuffer(gl::RGB565, 0);
        clear(YELLOW);
        let preferred = [gl::IMPLEMENTATION_COLOR_READ_FORMAT, gl::IMPLEMENTATION_COLOR_READ_TYPE].map(get_integer);
        assert_eq!(preferred.map(|value| value as u32), [gl::RGB, gl::UNSIGNED_SHORT_5_6_5]);
        assert_eq!(read_as::<u16>(0, 0, gl::RGB, gl::UNSIGNED_SHORT_5_6_5)[0], 0xFFE0);
    });
}

#[test]
fn a_float_buffer_can_be_read_as_bgra_bytes() {
    debug_test(|| {
        color_framebuffer(gl::RGBA16F, 0);
        clear(YELLOW);
        assert_eq!(read_as::<u8>(0, 0, gl::BGRA_EXT, gl::UNSIGNED_BYTE), [0, 255, 255, 255]);
        assert_forgiven("read as BGRA");
    });
}
