//! Finds the hand-written functions that exports call.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;

use anyhow::Result;

pub type Shims = HashMap<String, Shim>;

pub struct Shim {
    pub path: String,
    pub is_unsafe: bool,
}

/// The public functions in the `gl`, `gl1` or `egl` module of the entry crate, by name.
pub fn scan(source: &Path, api: &str) -> Result<Shims> {
    let mut shims = HashMap::new();
    for entry in fs::read_dir(source.join(api))? {
        let file = entry?.path();
        let module = file.file_stem().unwrap_or_default().display();
        for (name, is_unsafe) in functions(&fs::read_to_string(&file)?) {
            shims.insert(name.to_owned(), Shim { path: format!("crate::{api}::{module}::{name}"), is_unsafe });
        }
    }
    Ok(shims)
}

/// The names of the public functions in a folder, and in those below it.
pub fn public_functions(folder: &Path) -> Result<HashSet<String>> {
    let mut names = HashSet::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            names.extend(public_functions(&path)?);
        } else {
            names.extend(functions(&fs::read_to_string(&path)?).into_iter().map(|(name, _)| name.to_owned()));
        }
    }
    Ok(names)
}

/// A `*_shims!` call declares a function on each line, which starts with its name. Those may be safe or unsafe.
fn functions(source: &str) -> Vec<(&str, bool)> {
    let mut found = Vec::new();
    let mut in_macro = false;
    for line in source.lines() {
        let text = line.trim_start();
        let (rest, is_unsafe) = match (text.strip_prefix("pub fn "), text.strip_prefix("pub unsafe fn ")) {
            (Some(rest), _) => (rest, false),
            (_, Some(rest)) => (rest, true),
            _ => (if in_macro { text } else { "" }, true),
        };
        let name = rest.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').next();
        found.extend(name.filter(|name| !name.is_empty()).map(|name| (name, is_unsafe)));
        in_macro = (in_macro && line != "}") || line.ends_with("shims! {");
    }
    found
}
