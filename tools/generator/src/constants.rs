//! The contents of the `khronos` crate: enumerants, their names, and the list of extensions.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::Result;

use crate::naming::{extension_variant, without_vendor};
use crate::registry::{Api, Constant};

/// The constants of `apis` as `integer`s. A vendor's constant also gets its plain name, unless that is ambiguous.
pub fn constants(apis: &[&Api], integer: &str) -> Result<String> {
    let (api, mut seen) = (apis[0], BTreeSet::new());
    let all: Vec<_> =
        apis.iter().flat_map(|api| api.constants()).filter(|constant| seen.insert(&constant.name)).collect();
    let mut out = String::new();
    let mut by_plain_name: BTreeMap<&str, Vec<&Constant>> = BTreeMap::new();
    for &constant in &all {
        define(&mut out, &constant.name[api.prefix.len()..], constant, integer)?;
        by_plain_name.entry(without_vendor(&constant.name)).or_default().push(constant);
    }
    out.push('\n');
    for (name, spellings) in by_plain_name {
        let values: BTreeSet<_> = spellings.iter().map(|constant| &constant.value).collect();
        if values.len() == 1 && spellings.iter().all(|constant| constant.name != name) {
            define(&mut out, &name[api.prefix.len()..], spellings[0], integer)?;
        }
    }
    Ok(out + &names(&all, integer)?)
}

fn define(out: &mut String, name: &str, constant: &Constant, integer: &str) -> std::fmt::Result {
    let cast = constant.value.strip_prefix("EGL_CAST(").and_then(|rest| rest.trim_end_matches(')').split_once(','));
    let (rust_type, value) = match cast {
        Some(("EGLint", value)) => (integer, value),
        Some(_) => ("*mut std::ffi::c_void", "std::ptr::null_mut()"),
        None if constant.value == "0xFFFFFFFFFFFFFFFF" => ("u64", "u64::MAX"),
        None => (integer, constant.value.as_str()),
    };
    writeln!(out, "pub const {name}: {rust_type} = {value};")
}

/// The table behind `name()`. Bit masks and small numbers have many meanings, so they are left out.
fn names(constants: &[&Constant], integer: &str) -> Result<String> {
    let mut names = BTreeMap::new();
    for constant in constants.iter().filter(|constant| !constant.name.split('_').any(|word| word == "BIT")) {
        let value = constant.value.strip_prefix("0x").and_then(|digits| u16::from_str_radix(digits, 16).ok());
        if let Some(value @ 0x100..) = value {
            names.entry(value).or_insert(&constant.name);
        }
    }
    let mut out = format!("\npub(super) static NAMES: [({integer}, &str); {}] = [\n", names.len());
    for (value, name) in names {
        writeln!(out, "    ({value:#06X}, \"{name}\"),")?;
    }
    Ok(out + "];\n")
}

pub fn extensions(api: &Api) -> Result<String> {
    let mut out = String::from("extensions! {\n");
    for extension in api.extensions() {
        writeln!(out, "    {} = c\"{}\",", extension_variant(&extension.name), extension.name)?;
    }
    Ok(out + "}\n")
}
