//! The licence texts of the crates that are linked into what we distribute.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::shell::{Run, cargo};

/// Each distinct text once, after the crates that it covers.
pub fn of_dependencies(triple: &str) -> Result<String> {
    let packages = crate::dist::PACKAGES.into_iter().chain(["glesvk"]).flat_map(|name| ["--package", name]);
    let tree = cargo("tree")
        .args(packages)
        .args(["--target", triple])
        .args(["--edges=normal,no-proc-macro", "--prefix=none"])
        .read()?;
    let linked: BTreeSet<&str> = tree.lines().map(|line| line.trim_end_matches(" (*)")).collect();
    let metadata = cargo("metadata").args(["--format-version=1", "--filter-platform", triple]).read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;

    let mut crates_by_text: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in metadata["packages"].as_array().context("cargo listed no packages")? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        // The tree puts a path after our own crates, so they do not match.
        let id = format!("{} v{}", field("name"), field("version"));
        if linked.contains(id.as_str()) {
            let mut texts = texts_in(Path::new(field("manifest_path")).with_file_name(""))?;
            if texts.is_empty() {
                texts.push(format!("Licensed under {}. See {}\n", field("license"), field("repository")));
            }
            texts.into_iter().for_each(|text| crates_by_text.entry(text).or_default().push(id.clone()));
        }
    }
    Ok(crates_by_text.iter().map(|(text, crates)| format!("==== {} ====\n\n{text}\n", crates.join(", "))).collect())
}

fn texts_in(folder: impl AsRef<Path>) -> Result<Vec<String>> {
    let is_license = |path: &Path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
        path.is_file() && ["LICENSE", "LICENCE", "COPYING", "NOTICE"].iter().any(|start| name.starts_with(start))
    };
    let paths = fs::read_dir(folder)?.flatten().map(|entry| entry.path()).filter(|path| is_license(path));
    paths.map(|path| Ok(String::from_utf8_lossy(&fs::read(path)?).into_owned())).collect()
}
