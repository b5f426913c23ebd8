//! `cargo xtask dist`: the release tree, and the archives made of it.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::build::{Build, Profile};
use crate::dist;
use crate::shell::{self, Run};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Where the Debian package puts the tree: off the paths of the dynamic linker and libglvnd, so that it outranks nothing.
const DEBIAN_PREFIX: &str = "usr/lib/glesvk";

pub fn run(arguments: &[&str]) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
    let profile = if arguments.contains("--dev") { Profile::Dev } else { Profile::Release };
    let triple: Option<String> = arguments.opt_value_from_str("--target")?;
    if let Some(unknown) = arguments.finish().first() {
        bail!("dist takes --dev and --target, not {}", unknown.display());
    }
    let build = Build::new(profile, triple.as_deref())?;
    let root = dist::libraries(&build)?;
    if profile == Profile::Dev { Ok(()) } else { package(&build, &root) }
}

fn package(build: &Build, root: &Path) -> Result<()> {
    let (target, triple) = (shell::target()?, build.triple()?);
    let name = format!("glesvk-{VERSION}-{}-linux", triple.split('-').next().unwrap_or_default());
    // The command in this tree has its libraries next to it, so it need not carry them.
    build.cargo("build").args(["--package", "glesvk", "--no-default-features"]).run()?;
    build.install("glesvk", &root.join("bin/glesvk"))?;
    let documents = root.join("share/doc/glesvk");
    for name in ["README.md", "LICENSE-APACHE", "LICENSE-MIT", "docs", "examples/triangle.c"] {
        shell::copy(&shell::repository().join(name), &documents.join(name))?;
    }
    shell::write(&documents.join("THIRD-PARTY-LICENSES"), crate::licenses::of_dependencies(&triple)?)?;

    tarball(root, &name, &target)?;
    if shell::is_on_path("dpkg-deb") {
        debian_package(build, root, &target)?;
    } else {
        println!("There is no dpkg-deb here, so no .deb is made.");
    }
    // In place of `cargo install`, which a board may be too small for: one file that carries the libraries.
    if build.is_cross() {
        build.cargo("build").args(["--package", "glesvk"]).run()?;
        build.install("glesvk", &target.join(&name))?;
        println!("command: {}", target.join(&name).display());
    }
    Ok(())
}

fn tarball(root: &Path, name: &str, target: &Path) -> Result<()> {
    let archive = target.join(format!("{name}.tar.gz"));
    let mut tar = Command::new("tar");
    tar.args(["--create", "--gzip", "--owner=0", "--group=0", "--sort=name", &format!(r"--transform=s,^\.,{name},S")]);
    tar.arg("--file").arg(&archive).arg("--directory").arg(root).arg(".").run()?;
    println!("archive: {}", archive.display());
    Ok(())
}

fn debian_package(build: &Build, root: &Path, target: &Path) -> Result<()> {
    let stage = build.folder()?.join("debian");
    if stage.exists() {
        fs::remove_dir_all(&stage)?;
    }
    let prefix = stage.join(DEBIAN_PREFIX);
    shell::copy(root, &prefix)?;
    fs::create_dir_all(stage.join("usr/share"))?;
    fs::rename(prefix.join("share/doc"), stage.join("usr/share/doc"))?;
    shell::link(&stage.join("usr/share/doc/glesvk/copyright"), "LICENSE-MIT")?;
    shell::link(&stage.join("usr/bin/glesvk"), "../lib/glesvk/bin/glesvk")?;
    shell::write(&stage.join("usr/share/pkgconfig/glesvk.pc"), dist::pkg_config(&format!("/{DEBIAN_PREFIX}")))?;
    // An absolute path, because making glesvk the default links to this file from another folder.
    shell::write(&prefix.join(dist::VENDOR_FILE), dist::vendor_file(&format!("/{DEBIAN_PREFIX}/lib")))?;

    let architecture =
        if build.is_cross() { "arm64".to_owned() } else { Command::new("dpkg").arg("--print-architecture").read()? };
    shell::write(&stage.join("DEBIAN/control"), control(&architecture, &libc_version(build)?))?;
    Command::new("chmod").args(["-R", "u=rwX,go=rX"]).arg(&stage).run()?;
    let package = target.join(format!("glesvk_{VERSION}_{architecture}.deb"));
    Command::new("dpkg-deb").args(["--root-owner-group", "--build"]).arg(&stage).arg(&package).read()?;
    println!("package: {}", package.display());
    Ok(())
}

/// Of the C library that was linked to.
fn libc_version(build: &Build) -> Result<String> {
    let version = if build.is_cross() {
        let package =
            Command::new("dpkg-query").args(["--show", "--showformat=${Version}", "libc6-dev-arm64-cross"]).read()?;
        package.split('-').next().map(String::from)
    } else {
        Command::new("getconf").arg("GNU_LIBC_VERSION").read()?.strip_prefix("glibc ").map(String::from)
    };
    version.context("cannot tell the C library's version")
}

fn control(architecture: &str, libc: &str) -> String {
    format!(
        "Package: glesvk\n\
         Version: {VERSION}\n\
         Architecture: {architecture}\n\
         Maintainer: The glesvk contributors\n\
         Section: libs\n\
         Priority: optional\n\
         Depends: libc6 (>= {libc}), libgcc-s1, libvulkan1\n\
         Recommends: mesa-vulkan-drivers | vulkan-icd\n\
         Description: OpenGL ES 3.2 and EGL 1.5 on Vulkan\n \
         `glesvk run -- PROGRAM` runs a program on it. The system's own OpenGL driver\n \
         stays the default.\n"
    )
}
