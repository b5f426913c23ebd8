//! What cargo builds for: a profile, and this machine or arm64.

use std::env;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::debian::{Bundle, Dependencies, Part, Release};
use crate::shell::{self, Run, cargo};
use crate::system;

pub const ARM64: &str = "aarch64-unknown-linux-gnu";

/// Debian's newest compiler, which is named after the browsers that need it, with its library for arm64.
const DEBIAN_RUST: Bundle = Bundle {
    name: "rustc-web",
    parts: &[
        Part {
            release: Release::Installed,
            architecture: "amd64",
            packages: &["rustc-web", "libstd-rust-web-dev"],
            dependencies: Dependencies::Missing,
        },
        Part {
            release: Release::Installed,
            architecture: "arm64",
            packages: &["libstd-rust-web-dev"],
            dependencies: Dependencies::None,
        },
    ],
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Dev,
    Release,
}

pub struct Build {
    pub profile: Profile,
    cross: Option<CrossCompiler>,
}

enum CrossCompiler {
    /// The `rustc` in use has the target.
    Usual,
    Other(PathBuf),
}

impl Build {
    pub const DEV: Self = Self { profile: Profile::Dev, cross: None };
    pub const RELEASE: Self = Self { profile: Profile::Release, cross: None };

    /// Installs or fetches the tools that `target` needs.
    pub fn new(profile: Profile, target: Option<&str>) -> Result<Self> {
        let host = host()?;
        let Some(target) = target.filter(|&target| target != host) else { return Ok(Self { profile, cross: None }) };
        ensure!(target == ARM64, "cannot build for {target}: the targets are {host} and {ARM64}");
        system::require(&[system::ARM64_LINKER])?;
        Ok(Self { profile, cross: Some(CrossCompiler::find()?) })
    }

    pub fn is_cross(&self) -> bool {
        self.cross.is_some()
    }

    pub fn triple(&self) -> Result<String> {
        if self.is_cross() { Ok(ARM64.to_owned()) } else { host() }
    }

    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = cargo(subcommand);
        command.args((self.profile == Profile::Release).then_some("--release"));
        if self.is_cross() {
            const LINKER: &str = "CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER";
            command.args(["--target", ARM64]).env(LINKER, env::var_os(LINKER).unwrap_or(self.tool("gcc").into()));
        }
        if let Some(CrossCompiler::Other(rustc)) = &self.cross {
            command.env("RUSTC", rustc);
        }
        command
    }

    /// One of binutils, or the C compiler.
    pub fn tool(&self, name: &str) -> String {
        if self.is_cross() { format!("aarch64-linux-gnu-{name}") } else { name.to_owned() }
    }

    /// `target`, or the folder in it for another architecture.
    pub fn folder(&self) -> Result<PathBuf> {
        Ok(if self.is_cross() { shell::target()?.join(ARM64) } else { shell::target()? })
    }

    /// The folder that cargo builds into.
    pub fn output(&self) -> Result<PathBuf> {
        Ok(self.folder()?.join(if self.profile == Profile::Dev { "debug" } else { "release" }))
    }

    /// Copies what cargo built. Symbols stay behind in `target/release`, for profilers.
    pub fn install(&self, artifact: &str, to: &Path) -> Result<()> {
        let built = self.output()?.join(artifact);
        match self.profile {
            Profile::Dev => shell::copy(&built, to),
            Profile::Release => Command::new(self.tool("strip")).arg(built).arg("-o").arg(shell::vacate(to)?).run(),
        }
    }
}

impl CrossCompiler {
    fn find() -> Result<Self> {
        let library = Command::new("rustc").args(["--print", "target-libdir", "--target", ARM64]).read()?;
        let rustup_adds_it = || {
            let added = Command::new("rustup").args(["target", "add", ARM64]).output();
            added.is_ok_and(|output| output.status.success()) && Path::new(&library).is_dir()
        };
        // Once Debian's is here, rustup is not asked again: it takes long to give up on a server that it cannot reach.
        if Path::new(&library).is_dir() || (!DEBIAN_RUST.is_fetched()? && rustup_adds_it()) {
            return Ok(Self::Usual);
        }
        let root = DEBIAN_RUST.root().with_context(|| format!("neither rustup nor Debian gave Rust for {ARM64}"))?;
        let wrapper = root.join("rustc");
        if !wrapper.exists() {
            let script = r#"#!/bin/sh
                usr=$(dirname "$0")/usr
                LD_LIBRARY_PATH=$usr/lib/x86_64-linux-gnu:$usr/lib exec "$usr/bin/rustc" --sysroot "$usr" "$@"
            "#;
            shell::write(&wrapper, script)?;
            std::fs::set_permissions(&wrapper, PermissionsExt::from_mode(0o755))?;
        }
        Ok(Self::Other(wrapper))
    }
}

fn host() -> Result<String> {
    let version = cargo("-vV").read()?;
    Ok(version.lines().find_map(|line| line.strip_prefix("host: ")).context("cargo named no host")?.to_owned())
}
