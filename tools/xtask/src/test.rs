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
    dist::libraries(Profile::Dev)?;
    dist::probe_driver(Profile::Dev)?;
    let arguments = if arguments.is_empty() { &["--workspace", "--no-fail-fast"] } else { arguments };
    Xvfb::start()?.host(cargo("test").args(arguments)).run()
}
