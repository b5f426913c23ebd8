//! `cargo xtask test`.

use anyhow::Result;

use crate::build::Build;
use crate::display::Xvfb;
use crate::shell::{Run, cargo};
use crate::system;
use crate::{dist, recent};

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
        cargo("build").args(["--package", "glesvk-android-stand-in"]).run()?;
    }
    recent::lavapipe()?;
    recent::android_stand_in()?;
    let arguments = if arguments.is_empty() { &["--workspace", "--no-fail-fast"] } else { arguments };
    Xvfb::start()?.host(cargo("test").args(arguments)).run()
}
