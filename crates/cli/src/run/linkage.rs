//! What the dynamic linker would make of a program, as `ldd` tells it.

use std::env;
use std::ffi::OsStr;
use std::path::{self, Path, PathBuf};
use std::process::Command;

/// Empty for a script, and on a system without glibc's `ldd`.
#[derive(Default)]
pub struct Linkage {
    /// Each library that is loaded at start-up, directly or not, by soname.
    libraries: Vec<(String, PathBuf)>,
    /// The symbols that none of them defines.
    pub undefined: Vec<String>,
}

impl Linkage {
    /// Looks along `PATH` for a bare name.
    pub fn of_program(program: &OsStr) -> Self {
        if program.as_encoded_bytes().contains(&b'/') {
            return Self::of(Path::new(program));
        }
        let folders = env::var_os("PATH").unwrap_or_default();
        let file = env::split_paths(&folders).map(|folder| folder.join(program)).find(|file| file.is_file());
        file.map(|file| Self::of(&file)).unwrap_or_default()
    }

    pub fn of(file: &Path) -> Self {
        let ldd = |file| Command::new("ldd").arg("-r").arg(file).env("LC_ALL", "C").output();
        let Ok(output) = path::absolute(file).and_then(ldd) else { return Self::default() };
        let mut linkage = Self::default();
        for line in String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).lines() {
            if let Some(rest) = line.strip_prefix("undefined symbol: ") {
                linkage.undefined.extend(rest.split([',', '\t']).next().map(String::from));
            } else if let Some((soname, rest)) = line.trim().split_once(" => ")
                && let Some((path, _address)) = rest.rsplit_once(" (")
            {
                linkage.libraries.push((soname.into(), path.into()));
            }
        }
        linkage
    }

    /// The file of the library whose soname starts with `prefix`.
    pub fn library(&self, prefix: &str) -> Option<&Path> {
        self.libraries.iter().find(|(soname, _)| soname.starts_with(prefix)).map(|(_, path)| path.as_path())
    }

    pub fn links(&self, prefix: &str) -> bool {
        self.library(prefix).is_some()
    }
}
