//! What a robust context promises of storage buffers, images and indirect draws.

use std::ptr::null;

use glesvk_tests::*;

use super::{STORAGE, dispatch};

fn robust_test(body: impl FnOnce()) {
    Test::new().context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1).run(body);
}

#[test]
fn a_store_beyond_a_binding_stays_in_its_buffer() {
    robust_test(|| {
        let names = [(); 3].map(|()| buffer(STORAGE, &[7u32; 4]));
        glBindBufferBase(STORAGE, 0, names[1]);
        use_compute(
            64,
            "layout(std430) buffer Words { uint words[]; }; void main() { words[gl_GlobalInvocationID.x] = 1u; }",
        );
        dispatch(64);
        let after = names.map(|name| {
            glBindBuffer(STORAGE, name);
            contents::<u32>(STORAGE)
        });
        assert_eq!(after, [[7; 4], [1; 4], [7; 4]]);
    });
}

#[test]
fn a_block_without_a_buffer_and_texels_beyond_an_image_do_no_harm() {
    robust_test(|| {
        let neighbours = [(); 2].map(|()| texture(1, 1, &[GREEN]));
        glBindImageTexture(0, texture_storage(gl::RGBA8, 1, 1), 0, 0, 0, gl::WRITE_ONLY, gl::RGBA8);
        let text = "layout(rgba8) writeonly uniform highp image2D target; buffer Missing { vec4 colors[]; };
            void main() { imageStore(target, ivec2(gl_GlobalInvocationID.x) - 9, colors[gl_GlobalInvocationID.x]); }";
        use_compute(64, text);
        dispatch(64);
        for name in neighbours {
            framebuffer(name);
            assert_pixel(0, 0, GREEN);
        }
    });
}

#[test]
fn an_indirect_draw_stops_at_the_end_of_its_indices() {
    robust_test(|| {
        glBindVertexArray(generate(glGenVertexArrays));
        attribute(0, &QUAD);
        buffer(gl::ELEMENT_ARRAY_BUFFER, &[0u16, 1, 2, 3]);
        buffer(gl::DRAW_INDIRECT_BUFFER, &[1u32 << 30, 1, 0, 0, 0]);
        use_color(GREEN);
        // SAFETY: the pointer is an offset.
        unsafe { glDrawElementsIndirect(gl::TRIANGLE_STRIP, gl::UNSIGNED_SHORT, null()) };
        assert_all_pixels(GREEN);
    });
}
