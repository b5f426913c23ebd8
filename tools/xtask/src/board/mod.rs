//! `cargo xtask board`: a machine with a display and no desktop, emulated by QEMU.
//!
//! Its kernel has what a container's seldom does: a KMS device, dma-bufs and sync files. It runs this machine's own
//! programs, from a read-only share of its files, with Mesa's OpenGL hidden.

mod guest;
mod initramfs;
mod screen;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use self::guest::Guest;
use self::screen::Screen;
use crate::build::Build;
use crate::shell::{self, Run, cargo};
use crate::{dist, recent, system};

const PARTS: [&str; 3] = ["kmscube", "weston", "tests"];

pub fn run(arguments: &[&str]) -> Result<()> {
    let parts = if arguments.is_empty() { &PARTS } else { arguments };
    ensure!(parts.iter().all(|part| PARTS.contains(part)), "the parts are {}", PARTS.join(", "));
    ensure!(recent::is_debian_12() && cfg!(target_arch = "x86_64"), "the board is set up for Debian 12 on x86-64 only");
    system::require(&[system::VULKAN, system::WAYLAND_WINDOWS, system::TESTING])?;

    let (libraries, folder) = (dist::libraries(&Build::DEV)?.join("lib"), shell::target()?.join("board"));
    let suite = if parts.contains(&"tests") { suite()? } else { PathBuf::new() };
    let (tools, lavapipe) = (guest::TOOLS.root()?, recent::lavapipe()?);
    let variables = [("LIBRARIES", &libraries), ("LAVAPIPE", &lavapipe), ("TOOLS", &tools), ("SUITE", &suite)];
    let mut settings = format!("PARTS='{}'\n", parts.join(" "));
    for (name, path) in variables {
        settings += &format!("{name}='{}'\n", path.display().to_string().replace('\'', r"'\''"));
    }

    let mut guest = Guest::boot(&folder, &settings)?;
    let (mut screens, mut failures) = (Vec::new(), Vec::new());
    // `session.sh` says what it wants in lines that start with an at sign.
    loop {
        let line = guest
            .next_line()?
            .with_context(|| format!("the guest stopped early: see {}", folder.join("console.log").display()))?;
        match line.split_once(' ') {
            Some(("@screen", name)) => screens.push((name.to_owned(), guest.capture(name)?)),
            Some(("@fail", reason)) => failures.push(reason.to_owned()),
            Some(("@done", _)) => break,
            _ => println!("{line}"),
        }
    }
    failures.extend(judge(parts, &screens));
    println!("The screen dumps are in {}", folder.display());
    if failures.is_empty() { Ok(()) } else { bail!("{}", failures.join("; ")) }
}

/// The test suite's executable.
fn suite() -> Result<PathBuf> {
    let arguments =
        ["--package", "glesvk-tests", "--test", "suite", "--no-run", "--message-format", "json-render-diagnostics"];
    let messages = cargo("test").args(arguments).read()?;
    let executable = |line| {
        Some(Path::new(serde_json::from_str::<serde_json::Value>(line).ok()?["executable"].as_str()?).to_owned())
    };
    fs::canonicalize(messages.lines().rev().find_map(executable).context("cargo built no suite")?).map_err(Into::into)
}

/// What is wrong with the pictures.
fn judge(parts: &[&str], screens: &[(String, Screen)]) -> Vec<String> {
    let screen = |name: &str| screens.iter().find(|(known, _)| known == name).map(|(_, screen)| screen);
    let mut checks = Vec::new();
    if parts.contains(&"kmscube") {
        let (first, later) = (screen("kmscube"), screen("kmscube-later"));
        checks.push((first.is_some_and(Screen::shows_cube), "kmscube shows no coloured cube on grey"));
        checks.push((later.is_some_and(Screen::shows_cube) && first != later, "kmscube's cube does not turn"));
    }
    if parts.contains(&"weston") {
        let has_triangle = |name| screen(name).is_some_and(Screen::shows_triangle);
        checks
            .push((screen("weston-empty").is_some() && !has_triangle("weston-empty"), "Weston's desktop is not empty"));
        checks.push((has_triangle("weston-egl"), "Weston does not show its EGL client"));
        checks.push((has_triangle("weston-dma-buf"), "Weston does not show its dma-buf client"));
    }
    checks.into_iter().filter(|(holds, _)| !holds).map(|(_, fault)| fault.to_owned()).collect()
}
