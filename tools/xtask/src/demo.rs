//! `cargo xtask demo`.

use std::env;
use std::process::Command;

use anyhow::Result;

use crate::build::Build;
use crate::dist;
use crate::shell::{self, Run, cargo};
use crate::system;

pub fn run() -> Result<()> {
    let is_set = |variable| env::var_os(variable).is_some_and(|value| !value.is_empty());
    let window_system = match (is_set("WAYLAND_DISPLAY"), is_set("DISPLAY")) {
        (true, _) => Some(system::WAYLAND_WINDOWS),
        (false, true) => Some(system::X11_WINDOWS),
        (false, false) => None,
    };
    system::require(&[system::VULKAN, window_system.unwrap_or_default()])?;
    let root = dist::libraries(&Build::RELEASE)?;

    let example = if window_system.is_some() { "window" } else { "headless" };
    cargo("build").args(["--package", "glesvk-examples", "--bin", example]).run()?;
    let mut demo = Command::new(Build::DEV.output()?.join(example));
    if window_system.is_none() {
        println!("There is no display, so the picture goes to a file.");
        demo.arg(shell::target()?.join("demo.png"));
    }
    // Without it, Mesa's device-select layer prints an error as it looks for a compositor.
    if !is_set("XDG_RUNTIME_DIR") {
        demo.env("XDG_RUNTIME_DIR", shell::target()?);
    }
    demo.env("LD_LIBRARY_PATH", root.join("lib")).run()
}
