//! `cargo xtask`: everything that takes more than one cargo command.

mod android;
mod bench;
mod board;
mod build;
mod conformance;
mod debian;
mod demo;
mod display;
mod dist;
mod drivers;
mod licenses;
mod package;
mod recent;
mod shell;
mod system;
mod test;

use std::process::ExitCode;

use anyhow::{Result, bail};

use shell::{Run, cargo};

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  demo                  Build the libraries and draw a scene with them, in a window or to a PNG
  test [ARGUMENTS]      Run every test, or pass ARGUMENTS to `cargo test`, as in `-p glesvk-tests textures::`
  dist [--dev] [--target aarch64-unknown-linux-gnu]
                        Build the release tree in target/dist, a .tar.gz and a .deb; with --dev, only unoptimised
                        libraries in target/dist-dev. Another target's tree is in target/TARGET
  bench [--peer zink|FOLDER]... [--render|--radv] [--rounds N] [SCENE...]
                        Measure CPU time beside other drivers, on a Vulkan driver that does nothing;
                        with --render on the system's, and with --radv on AMD's, which records but draws nothing
  drivers [--every N] [--only PART]... [GPU...]
                        Run the cases of `glesvk check` under validation on real drivers that draw nothing: radv,
                        turnip, v3dv and panvk; and with their pixels judged on lavapipe-arm64
  board [PART...]       Boot an emulated machine with a display and no desktop, and run kmscube, weston and tests on it
  android [--ndk FOLDER|--stubs]
                        Build and lay out the libraries for Android; with no NDK, only check that they link
  generate              Regenerate what comes from the Khronos registry
  conformance --source FOLDER --build FOLDER [--every N] [--only REGEX] [--dev] [LIST...]
                        Run the must-pass lists of a VK-GL-CTS that you have built: gles2-main, gles3-main,
                        egl-main, gles2-khr-main and gles3-khr-main, unless others are named
";

fn run(arguments: &[&str]) -> Result<()> {
    match arguments {
        ["test", rest @ ..] => test::run(rest),
        ["bench", rest @ ..] => bench::run(rest),
        ["drivers", rest @ ..] => drivers::run(rest),
        ["board", rest @ ..] => board::run(rest),
        ["android", rest @ ..] => android::run(rest),
        ["demo"] => demo::run(),
        ["conformance", rest @ ..] => conformance::run(rest),
        ["dist", rest @ ..] => package::run(rest),
        ["generate"] => cargo("run").args(["--quiet", "--package", "glesvk-generator"]).run(),
        [] | ["help" | "--help" | "-h"] => {
            print!("{USAGE}");
            Ok(())
        }
        _ => bail!("cannot make sense of `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
