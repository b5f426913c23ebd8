//! The variables that steer toolkits to EGL and OpenGL ES.
//!
//! None may keep a program that needs desktop OpenGL from getting it through GLX. That rules out
//! `SDL_VIDEO_X11_FORCE_EGL`, and `QT_XCB_GL_INTEGRATION` for most builds of Qt.

use std::env;
use std::path::PathBuf;

use super::linkage::Linkage;

const QT_GUI_SONAMES: [&str; 2] = ["libQt5Gui.so.5", "libQt6Gui.so.6"];

pub fn wanted(program: &Linkage) -> Vec<(&'static str, &'static str)> {
    let mut hints = vec![
        // SDL 2 and 3 otherwise take an ES context from GLX, and draw in 2D with desktop OpenGL.
        ("SDL_OPENGL_ES_DRIVER", "1"),
        ("SDL_RENDER_DRIVER", "opengles2"),
        // GTK 4 falls back to OpenGL ES by itself, but recent releases prefer Vulkan.
        ("GSK_RENDERER", "gl"),
        ("GST_GL_PLATFORM", "egl"),
        ("GST_GL_API", "gles2"),
    ];
    // On X11, GTK 3 has only GLX.
    if env::var_os("WAYLAND_DISPLAY").is_some() && env::var_os("GDK_BACKEND").is_none_or(|name| name != "x11") {
        hints.push(("GDK_GL", "gles"));
    }
    if qt_gui(program).is_some_and(|gui| Linkage::of(&gui).links("libGLESv2.")) {
        hints.push(("QT_XCB_GL_INTEGRATION", "xcb_egl"));
    }
    hints
}

/// The Qt that the program links to, or else one that the user has put ahead of the system's.
fn qt_gui(program: &Linkage) -> Option<PathBuf> {
    let linked = QT_GUI_SONAMES.into_iter().find_map(|soname| program.library(soname));
    linked.map(PathBuf::from).or_else(|| {
        let folders = env::var_os("LD_LIBRARY_PATH")?;
        let mut files = env::split_paths(&folders).flat_map(|folder| QT_GUI_SONAMES.map(|soname| folder.join(soname)));
        files.find(|file| file.is_file())
    })
}
