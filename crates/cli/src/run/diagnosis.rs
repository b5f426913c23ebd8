//! Why a program never made a context, and what its user can try.

use std::process::ExitStatus;

use glesvk_egl::progress::Step;

use super::launch::Route;

/// What the dynamic linker exits with when a symbol or a library is missing.
const NOT_LINKED: i32 = 127;

const SWITCH_TO_ES: &str = "Look for an option or a build of it for EGL and OpenGL ES: see docs/running.md.";

/// `None` if the program made a context.
pub fn cause(furthest: Option<(Step, &str)>, status: ExitStatus, route: Route) -> Option<String> {
    let (cause, advice) = match furthest {
        Some((Step::Context, _)) => return None,
        None if status.code() == Some(NOT_LINKED) && route == Route::Glvnd => (
            "It may have stopped for want of a library or a function.".into(),
            "If that is one of OpenGL ES or EGL, try `--via path`.",
        ),
        None => (
            "It never opened an EGL display of ours. If it drew, it probably used GLX or desktop OpenGL.".into(),
            SWITCH_TO_ES,
        ),
        Some((Step::NoDisplay, reason)) => {
            (format!("Its EGL display did not start: {reason}."), "`glesvk info` shows whether glesvk works here.")
        }
        Some((Step::Display, _)) => (
            "It opened an EGL display but asked for no OpenGL ES context, so it probably needs desktop OpenGL.".into(),
            SWITCH_TO_ES,
        ),
        Some((Step::DesktopGl, _)) => ("It asked for desktop OpenGL, which glesvk does not have.".into(), SWITCH_TO_ES),
        Some((Step::NoConfig, request)) => (
            format!("No EGL config has what it asked for: {request}."),
            "Have it ask for less, such as fewer samples. docs/egl.md lists the configs.",
        ),
        Some((Step::NoContext, reason)) => (
            format!("Its context was refused: {reason}."),
            "Look for an option of the program that asks for another version. `--log info` shows every EGL error.",
        ),
    };
    Some(format!("  {cause}\n  {advice}"))
}
