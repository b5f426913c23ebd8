//! `cargo xtask test`.

use anyhow::Result;

use crate::display::Xvfb;
use crate::dist::{self, Profile};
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
    ])?;
    if arguments.is_empty() {
        // Cargo unifies features over what it is asked for. Asking as `cargo test` will compiles each dependency once.
        cargo("build").args(["--workspace", "--lib", "--tests"]).run()?;
        dist::assemble(Profile::Dev)?;
        dist::probe_manifest(Profile::Dev)?;
    } else {
        dist::libraries(Profile::Dev)?;
        dist::probe_driver(Profile::Dev)?;
    }
    let arguments = if arguments.is_empty() { &["--workspace", "--no-fail-fast"] } else { arguments };
    Xvfb::start()?.host(cargo("test").args(arguments)).run()
}
