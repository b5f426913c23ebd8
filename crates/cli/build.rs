//! Builds the libraries for the command to carry. Cargo has no stable way to depend on a shared library.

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
    // The checkout may be in cargo's own cache, whose lock file must not change.
    cargo.args(["build", "--release", "--locked", "--target", &target]);
    cargo.args(["--package", "glesvk-entry", "--package", "glesvk-libegl", "--package", "glesvk-libgles1"]);
    // The cargo that runs this script holds the locks of its own target and build folders.
    cargo.arg("--target-dir").arg(&folder).env("CARGO_BUILD_BUILD_DIR", &folder);
    // Whatever the user's configuration says, a panic has to unwind to be stopped at the C boundary.
    cargo.env("CARGO_PROFILE_RELEASE_PANIC", "unwind").env("CARGO_PROFILE_RELEASE_STRIP", "true");
    // `cargo clippy` names its driver here.
    cargo.env_remove("RUSTC_WORKSPACE_WRAPPER");
    assert!(cargo.status().expect("cargo can be run").success(), "the libraries did not build");

    for input in ["..", "../../Cargo.toml", "../../Cargo.lock"] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rustc-cfg=embedded_libraries");
    println!("cargo::rustc-env=BUILT_LIBRARIES={}", folder.join(target).join("release").display());
}
