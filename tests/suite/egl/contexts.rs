//! Creating contexts and making them current.

use std::ptr::null_mut;

use glesvk_tests::*;

use super::{assert_fails, create_context, query_surface};

#[test]
fn each_way_to_ask_for_a_robust_context_gives_one() {
    let ways = [
        ([egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1], egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY),
        ([egl::CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 1], egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT),
        (
            [egl::CONTEXT_FLAGS_KHR, egl::CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR],
            egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR,
        ),
    ];
    Test::new().once().run(|| {
        let robustness = || [gl::CONTEXT_ROBUST_ACCESS_KHR, gl::RESET_NOTIFICATION_STRATEGY_KHR].map(get_integer);
        assert_eq!(robustness(), [0, gl::NO_RESET_NOTIFICATION_KHR as i32]);
        let display = eglGetCurrentDisplay();
        for (access, strategy) in ways {
            let context = create_context(display, null_mut(), &[access, [strategy, egl::LOSE_CONTEXT_ON_RESET]]);
            assert_eq!(eglMakeCurrent(display, egl::NO_SURFACE, egl::NO_SURFACE, context), 1);
            assert_eq!(robustness(), [1, gl::LOSE_CONTEXT_ON_RESET_KHR as i32]);
        }
    });
}

#[test]
fn asking_for_es_2_gives_es_3_and_other_versions_are_refused() {
    Test::new().once().context(egl::CONTEXT_CLIENT_VERSION, 2).run(|| {
        assert!(get_string(gl::VERSION).starts_with("OpenGL ES 3."));
        for version in [[egl::CONTEXT_MAJOR_VERSION, 4], [egl::CONTEXT_MINOR_VERSION, 3]] {
            assert_fails(create_context(eglGetCurrentDisplay(), null_mut(), &[version]).is_null(), "EGL_BAD_MATCH");
        }
    });
}

#[test]
fn a_setting_caps_the_version() {
    for (cap, minor) in [("3.0", 0), ("3.1", 1)] {
        Test::new().once().env("GLESVK_MAX_VERSION", cap).run(|| {
            assert!(get_string(gl::VERSION).starts_with(&format!("OpenGL ES {cap} ")));
            assert_eq!(has_extension("GL_OES_shader_image_atomic"), minor == 1);
            let request = |minor| [[egl::CONTEXT_MAJOR_VERSION, 3], [egl::CONTEXT_MINOR_VERSION, minor]];
            assert!(!create_context(eglGetCurrentDisplay(), null_mut(), &request(minor)).is_null());
            assert_fails(
                create_context(eglGetCurrentDisplay(), null_mut(), &request(minor + 1)).is_null(),
                "EGL_BAD_MATCH",
            );
        });
    }
}

#[test]
fn a_context_without_a_surface_draws_to_framebuffers() {
    Test::new().once().run(|| {
        assert_eq!(eglMakeCurrent(eglGetCurrentDisplay(), egl::NO_SURFACE, egl::NO_SURFACE, eglGetCurrentContext()), 1);
        assert_eq!(glCheckFramebufferStatus(gl::FRAMEBUFFER), gl::FRAMEBUFFER_UNDEFINED);
        framebuffer(texture(SIZE, SIZE, &[]));
        clear(GREEN);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn what_is_current_outlives_its_destruction() {
    Test::new().once().run(|| {
        let (display, surface, context) =
            (eglGetCurrentDisplay(), eglGetCurrentSurface(egl::DRAW), eglGetCurrentContext());
        clear(BLUE);
        assert_eq!((eglDestroySurface(display, surface), eglDestroyContext(display, context)), (1, 1));
        assert_fails(eglMakeCurrent(display, surface, surface, context) == 0, "EGL_BAD_CONTEXT");
        assert_all_pixels(BLUE);
    });
}

#[test]
fn drawing_and_reading_may_use_different_surfaces() {
    Test::new().once().run(|| {
        let (first, other) = (eglGetCurrentSurface(egl::DRAW), Setup::default().create_shared());
        clear(RED);
        assert_eq!(eglMakeCurrent(other.display, other.surface, first, other.context), 1);
        clear(GREEN);
        assert_all_pixels(RED);
        other.make_current();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_pbuffer_may_be_empty_and_may_not_be_huge() {
    Test::new().once().run(|| {
        let Pbuffer { display, config, context, .. } = Setup::default().create_shared();
        // SAFETY: the list is terminated.
        let create =
            |pairs: &[[i32; 2]]| unsafe { eglCreatePbufferSurface(display, config, attribute_list(pairs).as_ptr()) };
        assert_fails(create(&[[egl::WIDTH, i32::MAX], [egl::HEIGHT, 1]]).is_null(), "EGL_BAD_ALLOC");
        let largest = create(&[[egl::WIDTH, i32::MAX], [egl::HEIGHT, 1], [egl::LARGEST_PBUFFER, 1]]);
        assert!((4096..i32::MAX).contains(&query_surface(display, largest, egl::WIDTH)));

        let empty = create(&[]);
        assert_eq!((eglMakeCurrent(display, empty, empty, context), query_surface(display, empty, egl::WIDTH)), (1, 0));
        clear(RED);
        use_color(GREEN);
        draw_quad();
    });
}
