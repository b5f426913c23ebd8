//! The system packages that the commands need.

use std::os::unix::fs::MetadataExt;
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{Run, is_on_path};

/// A Debian package, and what it is to people on other systems.
pub type Package = (&'static str, &'static str);

pub const VULKAN: &[Package] =
    &[("libvulkan1", "the Vulkan loader"), ("mesa-vulkan-drivers", "Mesa's Vulkan drivers, with lavapipe")];

pub const X11_WINDOWS: &[Package] = &[
    ("libx11-6", "Xlib"),
    ("libx11-xcb1", "Xlib's XCB bridge"),
    ("libxcursor1", "libXcursor"),
    ("libxi6", "libXi"),
    ("libxkbcommon-x11-0", "xkbcommon for X11"),
];

pub const WAYLAND_WINDOWS: &[Package] = &[
    ("libwayland-client0", "Wayland's client library"),
    ("libwayland-cursor0", "Wayland's cursor library"),
    ("libwayland-egl1", "Wayland's EGL window library"),
    ("libxkbcommon0", "xkbcommon"),
];

pub const ARM64_LINKER: &[Package] = &[
    ("gcc-aarch64-linux-gnu", "GCC and binutils for aarch64-linux-gnu"),
    ("libc6-dev-arm64-cross", "glibc for arm64"),
];

pub const XVFB: &[Package] = &[("xvfb", "Xvfb")];

pub const TESTING: &[Package] = &[
    ("vulkan-validationlayers", "the Vulkan validation layer"),
    ("spirv-tools", "SPIRV-Tools"),
    ("weston", "Weston"),
    ("libgbm1", "Mesa's libgbm"),
    ("pkg-config", "pkg-config"),
];

/// What programs that `glesvk run` must reach, or leave alone, are made with.
pub const TOOLKITS: &[Package] =
    &[("libsdl2-2.0-0", "SDL 2"), ("libgl1", "libglvnd's libGL"), ("libglx-mesa0", "Mesa's GLX")];

pub const MESA_GL: &[Package] = &[
    ("libegl1", "libglvnd's libEGL"),
    ("libgles2", "libglvnd's libGLESv2"),
    ("libegl-mesa0", "Mesa's EGL"),
    ("libgl1-mesa-dri", "Mesa's llvmpipe and Zink"),
];

/// Installs what is missing on Debian and its derivatives, and lists the packages elsewhere.
pub fn require(groups: &[&[Package]]) -> Result<()> {
    let packages = groups.concat();
    if !is_on_path("apt-get") || !is_on_path("dpkg-query") {
        let descriptions: Vec<_> = packages.iter().map(|(_, description)| *description).collect();
        println!("This needs the following from your system's packages:\n  {}", descriptions.join("\n  "));
        return Ok(());
    }
    let format = "--showformat=${db:Status-Status} ${Package} ${Provides}\n";
    let status = Command::new("dpkg-query").args(["--show", format]).read()?;
    let installed = status.lines().filter_map(|line| line.strip_prefix("installed "));
    let installed: Vec<&str> = installed.flat_map(|line| line.split([' ', ','])).collect();
    let missing: Vec<&str> = packages.iter().map(|(name, _)| *name).filter(|name| !installed.contains(name)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.join(" ");
    println!("Installing the system packages that are missing: {names}");
    let install = || {
        update_lists()?;
        apt_get().args(["install", "--yes", "--no-install-recommends"]).args(&missing).run()
    };
    install().with_context(|| format!("as root, run `apt-get install {names}` and try again"))
}

pub fn update_lists() -> Result<()> {
    apt_get().arg("update").run()
}

fn apt_get() -> Command {
    let is_root = std::fs::metadata("/proc/self").map_or(!is_on_path("sudo"), |process| process.uid() == 0);
    let mut command = Command::new(if is_root { "env" } else { "sudo" });
    command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
    command
}
