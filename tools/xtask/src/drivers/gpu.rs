//! Real GPUs' Vulkan drivers, on a machine without those GPUs.
//!
//! Mesa's drm-shim libraries take the kernel's place. Over one, a driver reports its true features and limits, compiles
//! pipelines and records commands, but nothing is drawn.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::build::{ARM64, Build, Profile};
use crate::debian::{Bundle, Dependencies, Part, Release};
use crate::shell::{self, Run};

/// Its backports are the first to have shims for all of these GPUs.
const RELEASE: &str = "trixie";

const fn mesa(architecture: &'static str, packages: &'static [&'static str]) -> Part {
    Part { release: Release::Backports(RELEASE), architecture, packages, dependencies: Dependencies::All }
}

/// With Mesa's own OpenGL ES, for the benchmark to run Zink on the same driver.
const AMD64_DRIVERS: Bundle = Bundle {
    name: "drivers-trixie-amd64",
    parts: &[mesa(
        "amd64",
        &["mesa-vulkan-drivers", "mesa-drm-shim", "vulkan-validationlayers", "libegl1", "libgles2", "libegl-mesa0"],
    )],
};
const ARM64_DRIVERS: Bundle = Bundle {
    name: "drivers-trixie-arm64",
    parts: &[
        mesa("arm64", &["mesa-vulkan-drivers", "mesa-drm-shim", "vulkan-validationlayers"]),
        Part { dependencies: Dependencies::None, ..mesa("amd64", &["qemu-user"]) },
    ],
};

pub struct Gpu {
    pub name: &'static str,
    pub driver: Driver,
    /// What the driver's shim is to pose as.
    model: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Driver {
    Radv,
    Turnip,
    V3dv,
    Panvk,
    /// For arm64. It needs no shim, and does draw.
    Lavapipe,
}

pub const RADV: &Gpu = &GPUS[0];

/// The first of each driver is the one that is run unless others are named.
pub const GPUS: [Gpu; 9] = [
    Gpu { name: "radv", driver: Driver::Radv, model: "renoir" },
    Gpu { name: "radv-navi21", driver: Driver::Radv, model: "navi21" },
    Gpu { name: "radv-polaris10", driver: Driver::Radv, model: "polaris10" },
    Gpu { name: "turnip", driver: Driver::Turnip, model: "630" },
    Gpu { name: "turnip-740", driver: Driver::Turnip, model: "740" },
    Gpu { name: "v3dv", driver: Driver::V3dv, model: "" },
    Gpu { name: "panvk", driver: Driver::Panvk, model: "a867" },
    Gpu { name: "panvk-g52", driver: Driver::Panvk, model: "7212" },
    Gpu { name: "lavapipe-arm64", driver: Driver::Lavapipe, model: "" },
];

impl Driver {
    /// The names that Mesa gives the driver's manifest and its shim.
    fn files(self) -> (&'static str, Option<&'static str>) {
        match self {
            Self::Radv => ("radeon", Some("amdgpu")),
            Self::Turnip => ("freedreno", Some("freedreno")),
            Self::V3dv => ("broadcom", Some("v3d")),
            Self::Panvk => ("panfrost", Some("panfrost")),
            Self::Lavapipe => ("lvp", None),
        }
    }
}

/// A GPU whose driver is fetched.
pub struct Rig {
    gpu: &'static Gpu,
    root: PathBuf,
    /// The bundle's libraries.
    lib: PathBuf,
    manifest: PathBuf,
    preloads: Vec<PathBuf>,
    runtime: PathBuf,
}

impl Gpu {
    pub fn named(name: &str) -> Result<&'static Self> {
        let names = GPUS.map(|gpu| gpu.name).join(", ");
        GPUS.iter().find(|gpu| gpu.name == name).with_context(|| format!("{name} is none of {names}"))
    }

    fn is_arm64(&self) -> bool {
        self.driver != Driver::Radv
    }

    /// For programs and libraries that are to run on this GPU.
    pub fn build(&self, profile: Profile) -> Result<Build> {
        Build::new(profile, self.is_arm64().then_some(ARM64))
    }

    pub fn rig(&'static self) -> Result<Rig> {
        ensure!(env::consts::ARCH == "x86_64", "the GPUs' drivers are set up for x86-64 machines only");
        let (bundle, cpu) = if self.is_arm64() { (ARM64_DRIVERS, "aarch64") } else { (AMD64_DRIVERS, "x86_64") };
        let root = bundle.root()?;
        let lib = root.join(format!("usr/lib/{cpu}-linux-gnu"));
        let manifest = root.join(format!("usr/share/vulkan/icd.d/{}_icd.json", self.driver.files().0));
        let mut preloads = Vec::new();
        if self.driver == Driver::V3dv {
            let build = self.build(Profile::Dev)?;
            build.cargo("build").args(["--package", "glesvk-v3d-shim"]).run()?;
            preloads.push(build.output()?.join("libglesvk_v3d_shim.so"));
        }
        preloads.extend(self.driver.files().1.map(|shim| lib.join(format!("lib{shim}_noop_drm_shim.so"))));
        Ok(Rig { gpu: self, root, lib, manifest, preloads, runtime: shell::target()? })
    }
}

impl Rig {
    /// Runs `program` on the libEGL and libGLESv2 in `libraries`, or else on Mesa's.
    pub fn command(&self, program: &Path, libraries: Option<&Path>) -> Command {
        // The bundle's C library is newer than the system's, and works only with its own dynamic linker.
        let mut command = if self.gpu.is_arm64() {
            let mut qemu = Command::new(self.root.join("usr/bin/qemu-aarch64"));
            // The default CPU has pointer authentication, which is very slow to emulate.
            qemu.args(["-cpu", "cortex-a72"]).arg(self.lib.join("ld-linux-aarch64.so.1"));
            qemu
        } else {
            Command::new(self.lib.join("ld-linux-x86-64.so.2"))
        };
        command.arg("--library-path").arg(path_list(libraries.into_iter().chain([self.lib.as_path()])));
        command.arg("--preload").arg(path_list(self.preloads.iter().map(PathBuf::as_path))).arg(program);

        command.env("VK_DRIVER_FILES", &self.manifest).env("VK_ICD_FILENAMES", &self.manifest);
        command
            .env("VK_LAYER_PATH", self.root.join("usr/share/vulkan/explicit_layer.d"))
            .env("VK_LOADER_LAYERS_DISABLE", "~implicit~");
        command.env("XDG_RUNTIME_DIR", &self.runtime).env_remove("GLESVK_DEVICE");
        match self.gpu.driver {
            Driver::Radv => command.env("AMDGPU_GPU_ID", self.gpu.model),
            Driver::Turnip => command.env("FD_GPU_ID", self.gpu.model),
            Driver::Panvk => command.env("PAN_GPU_ID", self.gpu.model).env("PAN_I_WANT_A_BROKEN_VULKAN_DRIVER", "1"),
            Driver::V3dv | Driver::Lavapipe => &mut command,
        };
        command
    }
}

fn path_list<'a>(paths: impl Iterator<Item = &'a Path>) -> OsString {
    paths.map(Path::as_os_str).collect::<Vec<_>>().join(":".as_ref())
}
