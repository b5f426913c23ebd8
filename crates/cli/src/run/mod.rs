//! `glesvk run`.

mod child;
mod diagnosis;
mod hints;
mod launch;
mod linkage;

use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::path::{self, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use glesvk_egl::progress;
use tempfile::NamedTempFile;

pub use self::launch::Launch;

const EXAMPLES: &str = "\
Examples:
  glesvk run -- glmark2-es2 --validate
  glesvk run --device llvmpipe --log info -- ./game
  glesvk run --stats frames.json --no-cache -- ./game
  glesvk run --via path --no-hints -- ./launcher.sh";

/// Run a program on glesvk
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The Vulkan device, by its index or part of its name in `glesvk info`
    #[arg(long)]
    device: Option<String>,
    /// How much glesvk says on standard error
    #[arg(long, value_name = "LEVEL", value_parser = ["off", "error", "warn", "info", "debug", "trace"])]
    log: Option<String>,
    /// Check every Vulkan call with the Khronos validation layer
    #[arg(long)]
    validation: bool,
    /// Do without these fast paths, separated by commas, or without `all` of them
    #[arg(long, value_name = "NAMES")]
    disable: Option<String>,
    /// Record frame times, compiles and hitches in this JSON file
    #[arg(long, value_name = "FILE")]
    stats: Option<PathBuf>,
    /// Keep the pipeline cache in this folder
    #[arg(long, value_name = "FOLDER")]
    cache_dir: Option<PathBuf>,
    /// Compile ahead the pipelines in this file from `glesvk cache export`
    #[arg(long, value_name = "FILE")]
    cache_pack: Option<PathBuf>,
    /// Neither read nor write the pipeline cache
    #[arg(long, conflicts_with = "cache_dir")]
    no_cache: bool,
    #[command(flatten)]
    launch: Launch,
    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Arguments {
    fn settings(&self) -> Result<Vec<(&'static str, OsString)>> {
        let words = [
            ("GLESVK_DEVICE", self.device.as_deref()),
            ("GLESVK_LOG", self.log.as_deref()),
            ("GLESVK_VALIDATION", self.validation.then_some("on")),
            ("GLESVK_DISABLE", self.disable.as_deref()),
            ("GLESVK_CACHE", self.no_cache.then_some("off").or(self.cache_dir.as_ref().and(Some("on")))),
        ];
        let mut settings: Vec<_> = words.into_iter().filter_map(|(name, word)| Some((name, word?.into()))).collect();
        let paths = [
            ("GLESVK_STATS", &self.stats),
            ("GLESVK_CACHE_DIR", &self.cache_dir),
            ("GLESVK_CACHE_PACK", &self.cache_pack),
        ];
        for (name, path) in paths {
            // Absolute, because a launcher script may change folder.
            settings.extend(path.as_ref().map(path::absolute).transpose()?.map(|path| (name, path.into())));
        }
        Ok(settings)
    }

    fn is_quiet(&self) -> bool {
        let level = self.log.clone().or_else(|| std::env::var("GLESVK_LOG").ok());
        level.is_some_and(|level| level.trim().eq_ignore_ascii_case("off"))
    }
}

/// Ends as the program does, with its exit status or by its signal.
pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    if let Some(pack) = &arguments.cache_pack {
        ensure!(pack.is_file(), "the pack {} does not exist", pack.display());
    }
    let program = &arguments.command[0];
    let (mut command, route) = arguments.launch.command(program)?;
    command.args(&arguments.command[1..]).envs(arguments.settings()?);
    // With nowhere to keep notes the program still runs, and nothing is said of it.
    let notes = if arguments.is_quiet() { None } else { NamedTempFile::with_prefix("glesvk-").ok() };
    command.envs(notes.as_ref().map(|notes| ("GLESVK_PROGRESS", notes.path())));

    let status = match child::run(command) {
        Ok(status) => status,
        Err(error) => {
            eprintln!("glesvk: cannot run {}: {error}", program.display());
            // The statuses that a shell gives.
            return Ok(ExitCode::from(if error.kind() == ErrorKind::NotFound { 127 } else { 126 }));
        }
    };
    if let Some(notes) = notes.and_then(|notes| std::fs::read_to_string(notes).ok())
        && let Some(cause) = diagnosis::cause(progress::furthest(&notes), status, route)
    {
        // A closed standard error must not change the exit status.
        _ = writeln!(std::io::stderr(), "glesvk: {} did not use glesvk.\n{cause}", program.display());
    }
    Ok(child::end_like(status))
}
