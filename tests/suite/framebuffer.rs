//! Framebuffer and renderbuffer objects: attaching, completeness, queries and draw buffers.

use std::ptr::null;

use glesvk_tests::*;

fn status() -> u32 {
    glCheckFramebufferStatus(gl::FRAMEBUFFER)
}

fn attachment_parameter(attachment: u32, name: u32) -> u32 {
    // SAFETY: the output is one integer.
    out(|value: &mut i32| unsafe { glGetFramebufferAttachmentParameteriv(gl::FRAMEBUFFER, attachment, name, value) })
        as u32
}

fn define_level(level: i32, size: i32) {
    // SAFETY: there are no pixels.
    unsafe {
        glTexImage2D(gl::TEXTURE_2D, level, gl::RGBA8 as i32, size, size, 0, gl::RGBA, gl::UNSIGNED_BYTE, null())
    };
}

#[test]
fn each_kind_of_incompleteness_has_its_status() {
    gl_test(|| {
        empty_framebuffer();
        assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
        glClear(gl::COLOR_BUFFER_BIT);
        assert_error(gl::INVALID_FRAMEBUFFER_OPERATION);
        attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::DEPTH_COMPONENT16, 0);
        assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, 0, 4);
        assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, 4, 4);
        attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 4);
        assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
        attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT16, 0);
        assert_eq!(status(), gl::FRAMEBUFFER_COMPLETE);
        attach_renderbuffer(gl::STENCIL_ATTACHMENT, gl::STENCIL_INDEX8, 0);
        assert_eq!(status(), gl::FRAMEBUFFER_UNSUPPORTED);
    });
}

#[test]
fn attachments_describe_the_format_that_was_asked_for() {
    gl_test(|| {
        assert_eq!(attachment_parameter(gl::BACK, gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), gl::FRAMEBUFFER_DEFAULT);
        color_framebuffer(gl::RGB8, 0);
        let depth = attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT24, 0);
        assert_eq!([gl::RED_BITS, gl::ALPHA_BITS, gl::DEPTH_BITS, gl::STENCIL_BITS].map(get_integer), [8, 0, 24, 0]);
        assert_eq!(attachment_parameter(gl::DEPTH_ATTACHMENT, gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), depth);
        assert_eq!(parameter(glGetRenderbufferParameteriv, gl::RENDERBUFFER, gl::RENDERBUFFER_STENCIL_SIZE), 0);
        attachment_parameter(gl::DEPTH_STENCIL_ATTACHMENT, gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn sample_counts_descend_and_each_can_be_had() {
    gl_test(|| {
        let query = |format, name| {
            // SAFETY: the output has the length given.
            out(|all: &mut [i32; 8]| unsafe {
                glGetInternalformativ(gl::RENDERBUFFER, format, name, 8, all.as_mut_ptr())
            })
        };
        let counts = &query(gl::RGBA8, gl::SAMPLES)[..query(gl::RGBA8, gl::NUM_SAMPLE_COUNTS)[0] as usize];
        assert!(counts[0] >= 4 && counts.is_sorted_by(|a, b| a > b), "{counts:?}");
        for &count in counts {
            color_framebuffer(gl::RGBA8, count);
            assert_eq!([gl::SAMPLE_BUFFERS, gl::SAMPLES].map(get_integer), [1, count]);
        }
        glRenderbufferStorageMultisample(gl::RENDERBUFFER, counts[0] + 1, gl::RGBA8, 1, 1);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_deleted_renderbuffer_leaves_only_the_bound_framebuffer() {
    gl_test(|| {
        let keeper = empty_framebuffer();
        let renderbuffer = attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGBA8, 0);
        empty_framebuffer();
        glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, renderbuffer);
        clear(GREEN);
        delete(glDeleteRenderbuffers, renderbuffer);
        assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
        glBindFramebuffer(gl::FRAMEBUFFER, keeper);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn drawing_follows_storage_that_is_redefined_while_attached() {
    gl_test(|| {
        use_color(GREEN);
        framebuffer(texture(4, 4, &[]));
        draw_quad();
        define_level(0, SIZE);
        draw_quad();
        assert_all_pixels(GREEN);

        color_framebuffer(gl::R8, 0);
        draw_quad();
        glRenderbufferStorage(gl::RENDERBUFFER, gl::RGB565, SIZE, SIZE);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_mipmap_level_can_be_drawn_from_the_level_above() {
    gl_test(|| {
        let name = texture(2, 2, &[GREEN; 4]);
        define_level(1, 1);
        empty_framebuffer();
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 1);
        use_fragment("uniform sampler2D image;", "texture(image, uv).grba");
        draw_quad();
        assert_pixel(0, 0, RED);
    });
}

#[test]
fn layers_and_slices_are_separate_targets() {
    gl_test(|| {
        empty_framebuffer();
        for target in [gl::TEXTURE_2D_ARRAY, gl::TEXTURE_3D] {
            let name = generate(glGenTextures);
            glBindTexture(target, name);
            glTexStorage3D(target, 1, gl::RGBA8, SIZE, SIZE, 3);
            let attach = |layer| glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, name, 0, layer);
            for action in [clear, assert_all_pixels] {
                for (layer, color) in (0..).zip([RED, GREEN, BLUE]) {
                    attach(layer);
                    action(color);
                }
            }
            attach(3);
            assert_eq!(status(), gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        }
    });
}

#[test]
fn outputs_go_to_the_enabled_draw_buffers() {
    gl_test(|| {
        let count = get_integer(gl::MAX_DRAW_BUFFERS) as u32;
        let attachments: Vec<_> = (gl::COLOR_ATTACHMENT0..gl::COLOR_ATTACHMENT0 + count).collect();
        empty_framebuffer();
        for &attachment in &attachments {
            attach_renderbuffer(attachment, gl::RGBA8, 0);
        }
        draw_buffers(&attachments);
        clear(BLUE);
        draw_buffers(&[&[attachments[0], gl::NONE], &attachments[2..]].concat());
        let fragment = "#extension GL_EXT_draw_buffers : require
            void main() { gl_FragData[0] = vec4(1, 0, 0, 1); gl_FragData[1] = vec4(1); gl_FragData[2] = vec4(0, 1, 0, 1); }";
        use_program("attribute vec4 position; void main() { gl_Position = position; }", fragment);
        draw_quad();
        for (attachment, color) in attachments.iter().copied().zip([RED, BLUE, GREEN]) {
            glReadBuffer(attachment);
            assert_all_pixels(color);
        }
        draw_buffers(&[attachments[1]]);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn float_buffers_keep_values_outside_zero_to_one() {
    gl_test(|| {
        use_fragment("", "vec4(2.5, 8.0, 0.5, -1.0)");
        let cases = [
            (gl::RGBA32F, [2.5, 8.0, 0.5, -1.0]),
            (gl::RGBA16F, [2.5, 8.0, 0.5, -1.0]),
            (gl::RGB16F, [2.5, 8.0, 0.5, 1.0]),
            (gl::R11F_G11F_B10F, [2.5, 8.0, 0.5, 1.0]),
            (gl::RG16F, [2.5, 8.0, 0.0, 1.0]),
        ];
        for (format, expected) in cases {
            color_framebuffer(format, 0);
            draw_quad();
            assert_eq!(read_as::<f32>(1, 1, gl::RGBA, gl::FLOAT), expected);
        }
    });
}

#[test]
fn of_unsized_rgba_float_textures_only_half_floats_can_be_drawn_to() {
    gl_test(|| {
        framebuffer(texture(1, 1, &[]));
        let cases =
            [(gl::FLOAT, gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT), (gl::HALF_FLOAT_OES, gl::FRAMEBUFFER_COMPLETE)];
        for (pixel_type, expected) in cases {
            // SAFETY: there are no pixels.
            unsafe { glTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA as i32, 1, 1, 0, gl::RGBA, pixel_type, null()) };
            assert_eq!(status(), expected);
        }
    });
}

#[test]
fn depth32_is_for_renderbuffers_and_textures() {
    gl_test(|| {
        color_framebuffer(gl::RGBA8, 0);
        attach_renderbuffer(gl::DEPTH_ATTACHMENT, gl::DEPTH_COMPONENT32_OES, 0);
        clear(RED);
        paint_where_deeper(0.5, GREEN);
        assert_all_pixels(GREEN);
        let format = gl::DEPTH_COMPONENT32_OES as i32;
        // SAFETY: there are no pixels.
        unsafe { glTexImage2D(gl::TEXTURE_2D, 0, format, 1, 1, 0, gl::DEPTH_COMPONENT, gl::UNSIGNED_INT, null()) };
        assert_no_error();
    });
}

#[test]
fn srgb_encoding_can_be_switched_off() {
    gl_test(|| {
        color_framebuffer(gl::SRGB8_ALPHA8, 0);
        let draw: fn(Rgba) = |color| {
            use_color(color);
            draw_quad();
        };
        for paint in [clear, draw] {
            glEnable(gl::FRAMEBUFFER_SRGB_EXT);
            paint([128; 4]);
            assert_all_pixels([188, 188, 188, 128]);
            glDisable(gl::FRAMEBUFFER_SRGB_EXT);
            paint([128; 4]);
            assert_all_pixels([128; 4]);
        }
    });
}

#[test]
fn invalidation_spares_what_it_does_not_name() {
    gl_test(|| {
        color_framebuffer(gl::RGBA8, 0);
        attach_renderbuffer(gl::DEPTH_STENCIL_ATTACHMENT, gl::DEPTH24_STENCIL8, 0);
        glClearStencil(7);
        clear(BLUE);
        // SAFETY: each list has the one attachment that its count says.
        unsafe {
            glDiscardFramebufferEXT(gl::FRAMEBUFFER, 1, &gl::DEPTH_ATTACHMENT);
            glInvalidateSubFramebuffer(gl::FRAMEBUFFER, 1, &gl::COLOR_ATTACHMENT0, 0, 0, SIZE, 8);
        }
        assert_rect(0, 8, SIZE, SIZE - 8, BLUE);
        paint_where_stencil(7, GREEN);
        assert_all_pixels(GREEN);
        // SAFETY: as above.
        unsafe { glInvalidateFramebuffer(gl::FRAMEBUFFER, 1, &gl::COLOR) };
        assert_error(gl::INVALID_ENUM);
    });
}

#[test]
fn new_renderbuffers_are_zero_in_a_robust_context() {
    Test::new().context(egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1).run(|| {
        color_framebuffer(gl::RGBA8, 0);
        for _ in 0..4 {
            assert_all_pixels(TRANSPARENT);
            clear(WHITE);
            glFinish();
            glRenderbufferStorage(gl::RENDERBUFFER, gl::RGBA8, SIZE, SIZE);
        }
    });
}

#[test]
fn without_a_surface_only_framebuffer_objects_work() {
    gl_test(|| {
        eglMakeCurrent(eglGetCurrentDisplay(), egl::NO_SURFACE, egl::NO_SURFACE, eglGetCurrentContext());
        assert_eq!(status(), gl::FRAMEBUFFER_UNDEFINED);
        clear(RED);
        assert_error(gl::INVALID_FRAMEBUFFER_OPERATION);
        color_framebuffer(gl::RGBA8, 0);
        clear(GREEN);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_slice_is_attached_only_with_the_3d_target() {
    gl_test(|| {
        let name = generate(glGenTextures);
        glBindTexture(gl::TEXTURE_3D, name);
        empty_framebuffer();
        glFramebufferTexture3DOES(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_2D, name, 0, 0);
        assert_error(gl::INVALID_OPERATION);
    });
}
