//! What a display offers only where its device can: priorities, DRM nodes, float configs and partial updates.

use std::ptr::{null, null_mut};

use glesvk_tests::*;

use super::native_fences::on_kernel_driver;
use super::windows::on_window;
use super::{assert_fails, has_display_extension};

fn priority_of(Pbuffer { display, context, .. }: Pbuffer) -> i32 {
    // SAFETY: the output is one integer.
    out(|level| assert_eq!(unsafe { eglQueryContext(display, context, egl::CONTEXT_PRIORITY_LEVEL_IMG, level) }, 1))
}

fn create_with_priority(level: i32) -> Pbuffer {
    let mut setup = Setup::default();
    setup.context.push([egl::CONTEXT_PRIORITY_LEVEL_IMG, level]);
    setup.create()
}

#[test]
fn the_first_context_chooses_the_priority_of_all() {
    on_kernel_driver().run_without_context(|| {
        let first = create_with_priority(egl::CONTEXT_PRIORITY_HIGH_IMG);
        assert!(has_display_extension("EGL_IMG_context_priority"));
        clear(GREEN);
        assert_all_pixels(GREEN);
        let second = create_with_priority(egl::CONTEXT_PRIORITY_LOW_IMG);
        assert_eq!([first, second].map(priority_of), [egl::CONTEXT_PRIORITY_HIGH_IMG; 2]);
        probe::assert_counts(&[("high priority", 1), ("low priority", 0)]);
        second.terminate();
    });
}

#[test]
fn a_priority_that_the_system_refuses_is_reported_as_medium() {
    on_kernel_driver().env("PROBE_DRIVER_SHARING", "unprivileged").run_without_context(|| {
        assert_eq!(priority_of(create_with_priority(egl::CONTEXT_PRIORITY_HIGH_IMG)), egl::CONTEXT_PRIORITY_MEDIUM_IMG);
    });
}

#[test]
fn a_device_names_the_drm_nodes_that_it_has() {
    for has_nodes in [true, false] {
        if has_nodes { on_kernel_driver() } else { Test::new().once() }.run_without_context(|| {
            let mut device = null_mut();
            // SAFETY: there is room for one device, the strings are null or C's, and the list is terminated.
            unsafe {
                eglQueryDevicesEXT(1, &mut device, &mut 0);
                let string = |name| to_string(eglQueryDeviceStringEXT(device, name));
                assert_eq!(string(egl::EXTENSIONS).contains("EGL_EXT_device_drm_render_node"), has_nodes);
                let error = if has_nodes { "EGL_SUCCESS" } else { "EGL_BAD_PARAMETER" };
                assert_fails(eglQueryDeviceStringEXT(device, egl::DRM_DEVICE_FILE_EXT).is_null(), error);
                if has_nodes {
                    assert_eq!(string(egl::DRM_RENDER_NODE_FILE_EXT), "/dev/null");
                    let display = |list| eglGetPlatformDisplay(egl::PLATFORM_DEVICE_EXT as u32, device, list);
                    let as_master = display([egl::DRM_MASTER_FD_EXT as isize, 5, egl::NONE as isize].as_ptr());
                    assert!(!as_master.is_null() && as_master != display(null()));
                }
            }
        });
    }
}

#[test]
fn a_float_config_keeps_what_lies_beyond_one() {
    let float = Test::new()
        .config(egl::RED_SIZE, 16)
        .config(egl::COLOR_COMPONENT_TYPE_EXT, egl::COLOR_COMPONENT_TYPE_FLOAT_EXT);
    float.run(|| {
        glClearColor(2.5, -1.0, 0.25, 1.0);
        glClear(gl::COLOR_BUFFER_BIT);
        assert_eq!(read_as::<f32>(0, 0, gl::RGBA, gl::FLOAT), [2.5, -1.0, 0.25, 1.0]);
        use_fragment("", "vec4(100, -3, 0, 1)");
        draw_quad();
        assert_eq!(read_as::<f32>(0, 0, gl::RGBA, gl::FLOAT), [100.0, -3.0, 0.0, 1.0]);
    });
}

#[test]
fn a_damage_region_is_set_once_a_frame_after_asking_the_age() {
    on_window(Test::new().once(), &[[egl::RED_SIZE, 8]], |server, _, surface| {
        // SAFETY: there is one rectangle.
        let set_damage =
            || unsafe { eglSetDamageRegionKHR(surface.display, surface.surface, [0, 0, 8, 64].as_mut_ptr(), 1) };
        let mut aged_frames = 0;
        for _ in 0..12 {
            assert_fails(set_damage() == 0, "EGL_BAD_ACCESS");
            if surface.query(egl::BUFFER_AGE_KHR) == 0 {
                clear(BLUE);
            } else {
                assert_eq!(set_damage(), 1);
                assert_fails(set_damage() == 0, "EGL_BAD_ACCESS");
                aged_frames += 1;
            }
            scissored([0, 0, 8, 64], || clear(GREEN));
            surface.swap();
        }
        assert!(aged_frames > 0);
        server.assert_shows(&[([7, 1], GREEN), ([8, 1], BLUE)]);
        eglSurfaceAttrib(surface.display, surface.surface, egl::SWAP_BEHAVIOR, egl::BUFFER_PRESERVED);
        assert_fails(set_damage() == 0, "EGL_BAD_MATCH");
    });
}
