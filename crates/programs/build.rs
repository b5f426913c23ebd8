//! Fingerprints the code that decides what a cached program contains, so that no other build trusts our entries.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

const SOURCES: [&str; 4] = ["../stages/src", "../glsl/src", "../spirv/src", "src"];
const WORKSPACE_MANIFEST: &str = "../../Cargo.toml";

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for folder in SOURCES {
        println!("cargo::rerun-if-changed={folder}");
        hash_tree(Path::new(folder), &mut hasher)?;
    }
    println!("cargo::rerun-if-changed={WORKSPACE_MANIFEST}");
    let (ours, naga) = (env!("CARGO_PKG_VERSION"), naga_version()?);
    println!("cargo::rustc-env=GLESVK_COMPILER_FINGERPRINT={ours}+naga-{naga}+{:016x}", hasher.finish());
    Ok(())
}

/// Not from the lock file, which `cargo install` ignores.
fn naga_version() -> io::Result<String> {
    let manifest = fs::read_to_string(WORKSPACE_MANIFEST)?;
    let exact = manifest.lines().find_map(|line| line.strip_prefix(r#"naga = { version = "="#)?.split('"').next());
    exact.map(str::to_owned).ok_or_else(|| io::Error::other("the workspace must require an exact version of naga"))
}

fn hash_tree(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_file() {
        fs::read(path)?.hash(hasher);
        return Ok(());
    }
    let mut children = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    children.sort();
    children.iter().try_for_each(|child| hash_tree(child, hasher))
}
