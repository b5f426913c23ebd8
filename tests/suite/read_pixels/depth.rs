//! `glReadPixels` of depth and stencil.

use std::ptr::without_provenance_mut;

use glesvk_tests::*;

use super::pack_buffer_bytes;

const FLOAT_AND_STENCIL: u32 = gl::FLOAT_32_UNSIGNED_INT_24_8_REV;

/// Gives the two lower left pixels a depth of 0.25 and a stencil of 0x96, and the rest 0.75 and 1.
pub fn mark_corner() {
    glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.75, 1);
    scissored([0, 0, 2, 1], || glClearBufferfi(gl::DEPTH_STENCIL, 0, 0.25, 0x96));
}

/// The bytes of the four pixels from (1, 0) to (2, 1), which must be the same in memory and in a pack buffer.
#[track_caller]
fn read_square(format: u32, pixel_type: u32) -> Vec<u8> {
    let mut bytes = vec![0xCD_u8; 40];
    glPixelStorei(gl::PACK_ALIGNMENT, 1);
    // SAFETY: four pixels of up to 8 bytes fit after the offset, in memory and in the buffer.
    unsafe {
        buffer(gl::PIXEL_PACK_BUFFER, &bytes);
        glReadPixels(1, 0, 2, 2, format, pixel_type, without_provenance_mut(8));
        let packed = pack_buffer_bytes(bytes.len());
        glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
        glReadPixels(1, 0, 2, 2, format, pixel_type, bytes[8..].as_mut_ptr().cast());
        assert_no_error();
        assert_eq!(packed, bytes);
    }
    bytes.split_off(8)
}

/// Checks what [`mark_corner`] left, as read in one format and type.
#[track_caller]
pub fn assert_marked(format: u32, pixel_type: u32) {
    let bytes = read_square(format, pixel_type);
    let word = |index: usize| bytemuck::pod_read_unaligned::<u32>(&bytes[4 * index..][..4]);
    for (index, (depth, stencil)) in [(0.25, 0x96), (0.75, 1), (0.75, 1), (0.75, 1)].into_iter().enumerate() {
        let (read_depth, read_stencil) = match pixel_type {
            gl::UNSIGNED_BYTE => (depth, bytes[index]),
            gl::UNSIGNED_SHORT => {
                (f32::from(bytemuck::pod_read_unaligned::<u16>(&bytes[2 * index..][..2])) / 65535.0, 0)
            }
            gl::FLOAT => (f32::from_bits(word(index)), 0),
            FLOAT_AND_STENCIL => (f32::from_bits(word(2 * index)), word(2 * index + 1) as u8),
            _ => (word(index) as f32 / u32::MAX as f32, word(index) as u8),
        };
        assert!((read_depth - depth).abs() < 1e-4, "pixel {index} has a depth of {read_depth}");
        if format != gl::DEPTH_COMPONENT {
            assert_eq!(read_stencil, stencil, "pixel {index}");
        }
    }
}

fn read_every_format() {
    let depth = |pixel_type| (gl::DEPTH_COMPONENT, pixel_type);
    let fixed_depth = [gl::UNSIGNED_SHORT, gl::UNSIGNED_INT, gl::UNSIGNED_INT_24_8].map(depth);
    let stencil = (gl::STENCIL_INDEX, gl::UNSIGNED_BYTE);
    let fixed_both = [&fixed_depth[..], &[stencil, (gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8)]].concat();
    let float_both = [depth(gl::FLOAT), stencil, (gl::DEPTH_STENCIL, FLOAT_AND_STENCIL)];
    let buffers: [(u32, u32, &[_]); 6] = [
        (gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, &fixed_depth),
        (gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, &fixed_depth),
        (gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT32F, &[depth(gl::FLOAT)]),
        (gl::STENCIL_ATTACHMENT, gl::STENCIL_INDEX8, &[stencil]),
        (gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, &fixed_both),
        (gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH32F_STENCIL8, &float_both),
    ];
    for (attachment, internal_format, reads) in buffers {
        empty_framebuffer();
        attach_renderbuffer(attachment, internal_format, 0);
        mark_corner();
        for &(format, pixel_type) in reads {
            assert_marked(format, pixel_type);
        }
    }
}

#[test]
fn every_format_can_be_read_in_each_of_its_types() {
    gl_test(read_every_format);
}

#[test]
fn the_values_are_the_same_on_a_device_that_stores_them_otherwise() {
    Test::new().probed().env("PROBE_DRIVER_NO_D24", "1").once().run(read_every_format);
}

#[test]
fn a_buffer_that_is_missing_multisampled_or_of_another_kind_is_refused() {
    gl_test(|| {
        let refuses = |format, pixel_type, error| {
            let mut pixel = 7_u64;
            // SAFETY: no pixel of these types is larger than 8 bytes.
            unsafe { glReadPixels(0, 0, 1, 1, format, pixel_type, (&raw mut pixel).cast()) };
            assert_error(error);
            assert_eq!(pixel, 7);
        };
        empty_framebuffer();
        attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
        refuses(gl::STENCIL_INDEX, gl::UNSIGNED_BYTE, gl::INVALID_OPERATION);
        refuses(gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8, gl::INVALID_OPERATION);
        refuses(gl::DEPTH_COMPONENT, gl::FLOAT, gl::INVALID_OPERATION);
        refuses(gl::DEPTH_COMPONENT, gl::UNSIGNED_BYTE, gl::INVALID_ENUM);
        attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 4);
        refuses(gl::DEPTH_COMPONENT, gl::UNSIGNED_SHORT, gl::INVALID_OPERATION);
    });
}
