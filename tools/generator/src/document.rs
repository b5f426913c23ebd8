//! The manual's page of supported extensions.

use std::fmt::Write;

use anyhow::Result;

use crate::registry::Api;

const INTRODUCTION: &str = "
# Supported extensions

glesvk implements OpenGL ES 1.1, 2.0 and 3.0, EGL 1.5, and the extensions below. One that depends on the Vulkan device, such
as a compressed format, is advertised only where it fully works: `glesvk info --extensions` lists those of yours.

Every function here is exported by the libraries, and `eglGetProcAddress` finds it too.
";

pub fn extensions(gl: &Api, es1: &Api, egl: &Api) -> Result<String> {
    let mut out = INTRODUCTION.to_owned();
    for (title, api) in [("OpenGL ES", gl), ("OpenGL ES 1.1", es1), ("EGL", egl)] {
        writeln!(out, "\n## {title}\n\n| Extension | Functions |\n|---|---|")?;
        for extension in api.extensions() {
            let functions: Vec<_> = extension.commands.iter().map(|command| format!("`{}`", command.name)).collect();
            writeln!(out, "| `{}` | {} |", extension.name, functions.join(", "))?;
        }
    }
    Ok(out)
}
