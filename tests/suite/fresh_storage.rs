//! New storage reads as zeros in every context, and costs nothing if it is written first.

use std::ptr::null;

use glesvk_tests::probe::{start_counting, start_counting_after};
use glesvk_tests::*;

/// Leaves freed memory full of ones.
fn litter() {
    let images = [(); 4].map(|()| texture(SIZE, SIZE, &[WHITE; (SIZE * SIZE) as usize]));
    let buffers = [256, 1 << 14, 1 << 20].map(|size| buffer(gl::ARRAY_BUFFER, &vec![0xFFu8; size]));
    glFinish();
    images.into_iter().for_each(|name| delete(glDeleteTextures, name));
    buffers.into_iter().for_each(|name| delete(glDeleteBuffers, name));
    glFinish();
}

#[test]
fn a_new_texture_is_zero_where_it_was_not_written() {
    gl_test(|| {
        litter();
        texture(SIZE, SIZE, &[]);
        // SAFETY: the data is one texel.
        unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, GREEN.as_ptr().cast()) };
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        draw_quad();
        assert_pixel(0, 0, GREEN);
        assert_rect(1, 0, SIZE - 1, SIZE, TRANSPARENT);
    });
}

#[test]
fn blending_into_a_new_target_starts_from_zero() {
    gl_test(|| {
        use_color([0, 100, 0, 100]);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ONE, gl::ONE);
        let targets: [fn() -> u32; 2] = [|| framebuffer(texture(SIZE, SIZE, &[])), || color_framebuffer(gl::RGBA8, 0)];
        for make_target in targets {
            litter();
            make_target();
            draw_quad();
            assert_all_pixels([0, 100, 0, 100]);
        }
    });
}

#[test]
fn a_new_buffer_is_zero_where_it_was_not_written() {
    probe::on_each_memory(|| {
        for (size, usage) in [(256, gl::DYNAMIC_DRAW), (1 << 14, gl::STREAM_READ), (1 << 20, gl::STATIC_DRAW)] {
            litter();
            glBindBuffer(gl::ARRAY_BUFFER, generate(glGenBuffers));
            // SAFETY: the first call has no data, the second has one byte, and the mapping is of the whole buffer.
            let bytes = unsafe {
                glBufferData(gl::ARRAY_BUFFER, size, null(), usage);
                glBufferSubData(gl::ARRAY_BUFFER, 100, 1, [7u8].as_ptr().cast());
                let mapping = glMapBufferRange(gl::ARRAY_BUFFER, 0, size, gl::MAP_READ_BIT);
                std::slice::from_raw_parts(mapping.cast::<u8>(), size as usize)
            };
            assert!(bytes.iter().enumerate().all(|(index, &byte)| byte == if index == 100 { 7 } else { 0 }));
        }
    });
}

#[test]
fn storage_that_is_written_first_is_never_cleared() {
    Test::new().once().probed().run(|| {
        use_fragment("uniform sampler2D image;", "texture(image, uv)");
        start_counting();
        framebuffer(texture(SIZE, SIZE, &[]));
        texture(1, 1, &[]);
        // SAFETY: the data is one texel.
        unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, 0, 0, 1, 1, gl::RGBA, gl::UNSIGNED_BYTE, GREEN.as_ptr().cast()) };
        draw_quad();
        start_counting_after(&[("vkCmdClearColorImage", 0), ("vkCmdBeginRenderPass", 1), ("load", 0)]);
        assert_all_pixels(GREEN);
    });
}
