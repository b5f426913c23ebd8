//! A lavapipe that imports dma-bufs, and the stand-in for Android that runs on it.

use std::fs;
use std::path::PathBuf;

use anyhow::Result;

use crate::build::Build;
use crate::debian::{Bundle, Dependencies, Part, Release};
use crate::shell;

const LAVAPIPE: &str = "libvulkan_lvp.so";

/// It needs nothing that Debian 12's own does not.
const BACKPORT: Bundle = Bundle {
    name: "lavapipe-bookworm-backports",
    parts: &[Part {
        release: Release::Backports("bookworm"),
        architecture: if cfg!(target_arch = "aarch64") { "arm64" } else { "amd64" },
        packages: &["mesa-vulkan-drivers"],
        dependencies: Dependencies::None,
    }],
};

pub fn is_debian_12() -> bool {
    fs::read_to_string("/etc/os-release").is_ok_and(|text| text.lines().any(|line| line == "VERSION_CODENAME=bookworm"))
}

/// Writes `recent/lavapipe.json`, for Mesa 24.3 or later, and returns it. Other systems are taken to have that.
pub fn lavapipe() -> Result<PathBuf> {
    let folder = Build::DEV.output()?.join("recent");
    let mut library = PathBuf::from(LAVAPIPE);
    if is_debian_12() {
        library = BACKPORT.root()?.join(format!("usr/lib/{}-linux-gnu", std::env::consts::ARCH)).join(LAVAPIPE);
    }
    let manifest = folder.join("lavapipe.json");
    let driver = serde_json::json!({ "library_path": library, "api_version": "1.3.0" });
    shell::write(&manifest, serde_json::json!({ "file_format_version": "1.0.0", "ICD": driver }).to_string())?;
    Ok(manifest)
}

/// Gives the stand-in for Android's libraries, which is built already, their names.
pub fn android_stand_in() -> Result<()> {
    let folder = Build::DEV.output()?.join("android");
    let link = |name| shell::link(&folder.join(name), "../libglesvk_android_stand_in.so");
    ["libnativewindow.so", "libvulkan.so.1"].into_iter().try_for_each(link)
}
