//! `cargo xtask test`.

use anyhow::Result;

use crate::build::Build;
use crate::display::Xvfb;
use crate::dist;
use crate::shell::{Run, cargo};
use crate::system;

pub fn run(arguments: &[&str]) -> Result<()> {
    system::require(&[
        system::VULKAN,
        system::X11_WINDOWS,
        system::WAYLAND_WINDOWS,
        system::XVFB,
        system::TESTING,
        system::MESA_GL,
        system::TOOLKITS,
    ])?;
    if arguments.is_empty() {
        // Cargo unifies features over what it is asked for. Asking as `cargo test` will compiles each dependency once.
        cargo("build").args(["--workspace", "--lib", "--tests"]).run()?;
        dist::assemble(&Build::DEV)?;
        dist::probe_manifest(&Build::DEV)?;
    } else {
        dist::libraries(&Build::DEV)?;
        dist::probe_driver(&Build::DEV)?;
    }
    let arguments = if arguments.is_empty() { &["--workspace", "--no-fail-fast"] } else { arguments };
    Xvfb::start()?.host(cargo("test").args(arguments)).run()
}
