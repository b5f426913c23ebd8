//! Running commands and writing files, with errors that say which.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("this package is two folders deep")
}

/// Cargo's target folder, which this program is in: `TARGET/debug/xtask`.
pub fn target() -> Result<PathBuf> {
    Ok(env::current_exe()?.ancestors().nth(2).context("xtask is not in a target folder")?.to_owned())
}

pub fn cargo(subcommand: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.arg(subcommand).current_dir(repository());
    // Build scripts that watch these would otherwise run again whenever cargo is next called directly.
    for (name, _) in env::vars_os().filter(|(name, _)| name.as_encoded_bytes().starts_with(b"CARGO_PKG_")) {
        command.env_remove(name);
    }
    command
}

pub fn is_on_path(program: &str) -> bool {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|folder| folder.join(program).is_file())
}

pub trait Run {
    fn run(&mut self) -> Result<()>;
    /// The standard output, trimmed.
    fn read(&mut self) -> Result<String>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        self.stdout(Stdio::inherit()).read().map(drop)
    }

    fn read(&mut self) -> Result<String> {
        let program = self.get_program().display().to_string();
        let command = self.stdin(Stdio::inherit()).stderr(Stdio::inherit());
        let output = command.output().with_context(|| format!("cannot run {program}"))?;
        ensure!(output.status.success(), "{program} failed ({})", output.status);
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }
}

/// Makes way for a new file. The old one is unlinked, not overwritten, as a running program may have it mapped.
pub fn vacate(path: &Path) -> Result<&Path> {
    path.parent().map(fs::create_dir_all).transpose().with_context(|| format!("cannot create {}", path.display()))?;
    if path.symlink_metadata().is_ok() {
        fs::remove_file(path).with_context(|| format!("cannot replace {}", path.display()))?;
    }
    Ok(path)
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    fs::write(vacate(path)?, contents).with_context(|| format!("cannot write {}", path.display()))
}

pub fn link(path: &Path, destination: impl AsRef<Path>) -> Result<()> {
    std::os::unix::fs::symlink(destination, vacate(path)?).with_context(|| format!("cannot link {}", path.display()))
}

/// Copies a file, a link, or a folder with all that is in it.
pub fn copy(from: &Path, to: &Path) -> Result<()> {
    if from.is_symlink() {
        return link(to, fs::read_link(from)?);
    }
    if from.is_dir() {
        return fs::read_dir(from)?.try_for_each(|entry| {
            let name = entry?.file_name();
            copy(&from.join(&name), &to.join(&name))
        });
    }
    fs::copy(from, vacate(to)?).map(drop).with_context(|| format!("cannot copy {}", from.display()))
}
