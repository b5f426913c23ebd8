//! Linking with no NDK: by Rust's own lld, against libraries that hold nothing but names.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::LINKER;
use crate::shell::{self, Run};

/// Each library, and then on indented lines what it defines.
const SYMBOLS: &str = include_str!("symbols.txt");

/// Builds the stubs, and makes `build` fail on any symbol that they lack.
pub fn link_with(build: &mut Command) -> Result<()> {
    let host_libraries = Command::new("rustc").args(["--print", "target-libdir"]).read()?;
    let (lld, folder) =
        (Path::new(&host_libraries).with_file_name("bin/rust-lld"), shell::target()?.join("android-stubs"));

    let mut libraries: Vec<(&str, String)> = Vec::new();
    for line in SYMBOLS.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match libraries.last_mut().filter(|_| line.starts_with(' ')) {
            Some((_, script)) => script.extend(line.split_whitespace().map(|symbol| format!("{symbol} = 0;\n"))),
            None => libraries.push((line, String::new())),
        }
    }
    for (name, script) in libraries {
        let source = folder.join(name).with_extension("ld");
        shell::write(&source, script)?;
        if name.ends_with(".a") {
            // A script stands in for a static library, so that nothing is needed at run time.
            shell::copy(&source, &folder.join(name))?;
        } else {
            let flags = ["-flavor", "gnu", "-m", "aarch64linux", "-shared", "-soname", name, "-o"];
            Command::new(&lld).args(flags).arg(folder.join(name)).arg(source).run()?;
        }
    }

    let search = format!("-Clink-arg=-L{}", folder.display());
    let flags = ["-Clinker-flavor=ld.lld", "-Clink-arg=--no-undefined", &search];
    build.env(LINKER, lld).env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    Ok(())
}
