//! The declarations in the C headers. The hand-written headers that include them define the types.

use std::fmt::Write;

use anyhow::Result;

use crate::registry::{Api, Command, Feature};

pub fn declarations(api: &Api, include: impl Fn(&Feature) -> bool) -> Result<String> {
    let mut out = String::new();
    for feature in api.features.iter().filter(|feature| include(feature)) {
        writeln!(out, "\n#ifndef {0}\n#define {0} 1", feature.name)?;
        for constant in &feature.constants {
            writeln!(out, "#define {} {}{}", constant.name, constant.value, literal_suffix(&constant.value))?;
        }
        commands(&mut out, api, feature)?;
        writeln!(out, "#endif /* {} */", feature.name)?;
    }
    Ok(out)
}

/// Every implementation of ES 1.1 has these four extensions, and programs find them in `gl.h`.
pub fn is_in_es1_core(feature: &Feature) -> bool {
    const REQUIRED: [&str; 4] =
        ["GL_OES_compressed_paletted_texture", "GL_OES_point_size_array", "GL_OES_point_sprite", "GL_OES_read_format"];
    !feature.is_extension || REQUIRED.contains(&feature.name.as_str())
}

fn literal_suffix(value: &str) -> &'static str {
    match value {
        "0xFFFFFFFF" => "u",
        "0xFFFFFFFFFFFFFFFF" => "ull",
        _ => "",
    }
}

fn commands(out: &mut String, api: &Api, feature: &Feature) -> std::fmt::Result {
    // Two extensions may list one command, and C99 refuses to define a type twice.
    let is_first = |command: &&Command| api.commands().any(|first| std::ptr::eq(first, *command));
    let commands: Vec<_> = feature.commands.iter().filter(is_first).collect();
    if commands.is_empty() {
        return Ok(());
    }
    for command in &commands {
        writeln!(
            out,
            "typedef {} (*PFN{}PROC)({});",
            command.result.0,
            command.name.to_uppercase(),
            parameters(command)
        )?;
    }
    let condition = match (api.prefix, !is_in_es1_core(feature)) {
        ("GL_", false) => "if GL_GLES_PROTOTYPES",
        ("GL_", true) => "ifdef GL_GLEXT_PROTOTYPES",
        (_, false) => "if EGL_EGL_PROTOTYPES",
        (_, true) => "ifdef EGL_EGLEXT_PROTOTYPES",
    };
    writeln!(out, "#{condition}")?;
    for command in &commands {
        writeln!(out, "KHRONOS_APICALL {} {}({});", command.result.0, command.name, parameters(command))?;
    }
    writeln!(out, "#endif")
}

fn parameters(command: &Command) -> String {
    let list = command.list(|parameter| format!("{} {}", parameter.c_type.0, parameter.name).replace("* ", "*"));
    if list.is_empty() { "void".to_owned() } else { list }
}
