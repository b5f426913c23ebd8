//! X11 windows of depth 32, whose alpha a compositor would blend by.

use std::ptr::null_mut;

use glesvk_tests::*;

use super::windows::WINDOW;
use super::xlib::Server;
use super::{CORNERS, WindowSurface, draw_corners, open_display};

#[test]
fn a_later_config_with_alpha_makes_a_translucent_window() {
    Test::new().once().run_without_context(|| {
        let server = Server::start();
        let (display, (window, visual)) = (open_display(server.display), server.translucent_window(WINDOW));
        let (list, mut configs) = ([egl::ALPHA_SIZE, 8, egl::NONE], [null_mut(); 2]);
        // SAFETY: the list is terminated, and there is room for two configs.
        unsafe { eglChooseConfig(display, list.as_ptr(), configs.as_mut_ptr(), 2, &mut 0) };
        // SAFETY: the output is one integer.
        let attribute = |config, name| out(|value| _ = unsafe { eglGetConfigAttrib(display, config, name, value) });
        assert_eq!(configs.map(|config| attribute(config, egl::NATIVE_VISUAL_ID) == visual), [false, true]);

        let config = [[egl::RED_SIZE, 8], [egl::CONFIG_ID, attribute(configs[1], egl::CONFIG_ID)]];
        let surface = WindowSurface::new(display, window, &config, &[]);
        draw_corners(WINDOW);
        surface.swap();
        server.assert_quarters([0, 0], WINDOW, CORNERS);
        clear([0, 64, 0, 64]);
        surface.swap();
        assert_eq!(server.wait_for_alpha(window, 64), 64);
        surface.terminate();
    });
}

#[test]
fn a_config_without_alpha_is_opaque_whatever_is_drawn() {
    for (red, samples) in [(8, 0), (8, 4), (5, 0)] {
        Test::new().once().run_without_context(|| {
            let server = Server::start();
            let (window, _) = server.translucent_window(WINDOW);
            let config = [[egl::RED_SIZE, red], [egl::SAMPLES, samples]];
            let surface = WindowSurface::new(open_display(server.display), window, &config, &[]);
            for (color, by_drawing) in [(RED, false), (GREEN, true)] {
                let transparent = [color[0], color[1], color[2], 0];
                if by_drawing {
                    use_color(transparent);
                    draw_quad();
                } else {
                    clear(transparent);
                }
                surface.swap();
                server.assert_shows(&[([0, 0], color)]);
                assert_eq!(server.wait_for_alpha(window, 255), 255);
            }
            surface.terminate();
        });
    }
}
