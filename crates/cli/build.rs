//! Builds the two libraries for the command to carry. Cargo has no stable way to depend on a shared library.

use std::env;
use std::path::Path;
use std::process::Command;

fn main() {
    let variable = |name| env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"));
    println!("cargo::rustc-check-cfg=cfg(embedded_libraries)");
    println!("cargo::rerun-if-changed=build.rs");
    if !cfg!(feature = "embed-libraries") || variable("PROFILE") != "release" {
        return;
    }
    let (target, folder) = (variable("TARGET"), Path::new(&variable("OUT_DIR")).join("libraries"));
    let mut cargo = Command::new(variable("CARGO"));
    cargo.args(["build", "--release", "--package", "glesvk-entry", "--package", "glesvk-libegl", "--target", &target]);
    cargo.arg("--target-dir").arg(&folder).env("CARGO_BUILD_BUILD_DIR", &folder);
    let status = cargo.env("CARGO_PROFILE_RELEASE_STRIP", "true").status().expect("cargo can be run");
    assert!(status.success(), "the libraries did not build");

    println!("cargo::rerun-if-changed=..");
    println!("cargo::rerun-if-changed=../../Cargo.lock");
    println!("cargo::rustc-cfg=embedded_libraries");
    println!("cargo::rustc-env=BUILT_LIBRARIES={}", folder.join(target).join("release").display());
}
