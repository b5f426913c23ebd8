//! The `glesvk` command.

mod bench;
mod cache;
mod check;
mod info;
mod libraries;
mod run;
mod shader;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  glesvk run -- es2gears_x11             Run a program on glesvk
  glesvk shader water.vert water.frag    Check shaders without a GPU
  glesvk bench -- ./game                 Measure its shader stutter with no cache, a cold one and a warm one
  glesvk check                           Test that this GPU draws correctly
  glesvk info                            Show the Vulkan devices, and what glesvk uses of them";

/// OpenGL ES and EGL on Vulkan.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Arguments),
    Info(info::Arguments),
    Check(check::Arguments),
    #[command(name = check::WORKER, hide = true)]
    CheckWorker(libraries::Libraries),
    Cache(cache::Arguments),
    Bench(bench::Arguments),
    #[command(name = bench::scenes::COMMAND, hide = true)]
    BenchScenes,
    Shader(shader::Arguments),
}

fn main() -> ExitCode {
    // Rust ignores the signal, and then `glesvk bench --json | head` would end in a panic.
    // SAFETY: the default action runs none of our code.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
    let outcome = match Arguments::parse().command {
        Command::Run(arguments) => run::run(&arguments),
        Command::Cache(arguments) => cache::run(&arguments),
        Command::Bench(arguments) => bench::run(&arguments),
        Command::BenchScenes => bench::scenes::run(),
        Command::Info(arguments) => info::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::CheckWorker(libraries) => check::serve(&libraries),
        Command::Shader(arguments) => shader::run(&arguments),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("glesvk: {error:#}");
        ExitCode::FAILURE
    })
}
