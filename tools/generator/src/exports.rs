//! The exported functions of the libraries, and the tests' bindings to them.

use std::fmt::Write;

use anyhow::{Context, Result};

use crate::es1::{Es1, Route};
use crate::naming::{function_name, without_vendor};
use crate::registry::{Api, Command, Parameter};
use crate::shims::{Shim, Shims};

fn export(out: &mut String, command: &Command, body: &str) -> std::fmt::Result {
    let (name, signature) = (&command.name, command.rust_signature());
    writeln!(out, "\n#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}{signature} {{\n    {body}\n}}")
}

fn call(shim: &Shim, arguments: &str) -> String {
    let call = format!("{}({})", shim.path, arguments.trim_end_matches(", "));
    if shim.is_unsafe { format!("unsafe {{ {call} }}") } else { call }
}

pub fn gl(api: &Api, shims: &Shims, es1: &Es1) -> Result<String> {
    let mut out = String::from(
        "#![allow(unused_unsafe, reason = \"a macro may make a safe shim\")]\n\n\
         use std::ffi::c_void;\n\nuse glesvk_gles::FromGl;\nuse glesvk_khronos::gl::*;\n\n\
         use crate::boundary::*;\n",
    );
    for command in api.commands() {
        let plain = without_vendor(&command.name);
        let own_shim = shims.get(&function_name(&command.name));
        let core = api.commands().find(|core| core.name == plain && plain != command.name && own_shim.is_none());
        let body = match core {
            Some(core) => alias(command, core),
            None => gl_body(command, own_shim.or(shims.get(&function_name(plain))), es1.route(plain)),
        };
        export(&mut out, command, &body)?;
    }
    Ok(out)
}

/// An extension's command that became a core one, now and then with a parameter of the other signedness.
fn alias(command: &Command, core: &Command) -> String {
    let mut core_parameters = core.parameters.iter();
    let arguments = command.list(|parameter| match core_parameters.next().map(|core| core.c_type.rust()) {
        Some(wanted) if wanted == "GLint" && parameter.c_type.0 == "GLenum" => parameter.rust_name() + " as GLint",
        _ => parameter.rust_name(),
    });
    format!("unsafe {{ {}({arguments}) }}", core.name)
}

/// What a command does with its context, `cx`.
pub fn work(command: &Command, shim: Option<&Shim>) -> String {
    let convert = |parameter: &Parameter| format!("FromGl::from_gl({}, {:?})?", parameter.rust_name(), parameter.name);
    match shim {
        Some(shim) => call(shim, &format!("cx, {}", command.list(Parameter::rust_name))),
        None => format!("cx.{}({})", function_name(without_vendor(&command.name)), command.list(convert)),
    }
}

fn gl_body(command: &Command, shim: Option<&Shim>, route: Route) -> String {
    let plain = without_vendor(&command.name);
    let arguments = format!("{:?}, {}, |cx| {}", command.name, failure_value(command), work(command, shim));
    let run = match route {
        _ if matches!(plain, "glGetError" | "glGetGraphicsResetStatus") => {
            format!("common_command_even_if_lost({arguments})")
        }
        Route::Refused => format!("gl_command({arguments})"),
        Route::Common => format!("common_command({arguments})"),
        Route::Own => format!(
            "gl_command_or({arguments}, || unsafe {{ super::gl1::{plain}({}) }})",
            command.list(Parameter::rust_name)
        ),
    };
    match plain {
        "glGetSynciv" => format!("{run};\n    if buf_size > 0 {{ unsafe {{ end_polling_if_lost(pname, values) }} }}"),
        _ if plain.starts_with("glGetQueryObject") || plain == "glGetShaderiv" || plain == "glGetProgramiv" => {
            format!("{run};\n    unsafe {{ end_polling_if_lost(pname, params) }}")
        }
        _ => run,
    }
}

pub fn failure_value(command: &Command) -> &'static str {
    match command.name.as_str() {
        "glGetAttribLocation" | "glGetUniformLocation" | "glGetFragDataLocation" => "-1",
        "glGetProgramResourceLocation" | "glGetProgramResourceLocationIndexEXT" | "glGetFragDataIndexEXT" => "-1",
        "glGetUniformBlockIndex" | "glGetProgramResourceIndex" => "INVALID_INDEX",
        "glClientWaitSync" => "WAIT_FAILED",
        _ if command.result.is_void() => "()",
        _ if command.result.rust().starts_with("*const") => "std::ptr::null()",
        _ if command.result.rust().starts_with("*mut") || command.result.0 == "GLsync" => "std::ptr::null_mut()",
        _ => "0",
    }
}

pub fn egl(api: &Api, shims: &Shims) -> Result<String> {
    let mut out = format!("{EGL_IMPORTS}\nuse crate::boundary::egl_command;\n");
    for command in api.commands() {
        let name = function_name(&command.name);
        let shim = shims.get(&name).or(shims.get(&function_name(without_vendor(&command.name))));
        let shim = shim.with_context(|| format!("{} needs a `pub fn {name}` in crates/entry/src/egl", command.name))?;
        let work = call(shim, &command.list(Parameter::rust_name));
        let closure = work.strip_suffix("()").map_or(format!("|| {work}"), str::to_owned);
        export(&mut out, command, &format!("egl_command({closure})"))?;
    }
    Ok(out)
}

const EGL_IMPORTS: &str = "use std::ffi::{c_char, c_void};\n\nuse glesvk_khronos::egl::*;\n";

pub fn addresses(gl: &Api, egl: &Api) -> Result<String> {
    let mut out = String::from("use std::ffi::c_void;\n\nuse super::egl::*;\nuse super::gl::*;\n");
    writeln!(out, "\n/// Sorted by name.\npub const SUPPORTED: &[(&str, *const c_void)] = &[")?;
    let mut names: Vec<_> = gl.commands().chain(egl.commands()).map(|command| &command.name).collect();
    names.sort();
    for name in names {
        writeln!(out, "    ({name:?}, {name} as *const c_void),")?;
    }
    Ok(out + "];\n")
}

fn imports(api: &Api) -> &'static str {
    if api.prefix == "GL_" { "use std::ffi::c_void;\n\nuse glesvk_khronos::gl::*;\n" } else { EGL_IMPORTS }
}

pub fn forwarders(api: &Api) -> Result<String> {
    let mut out = format!("{}\nforward! {{\n", imports(api));
    for command in api.commands() {
        writeln!(out, "    fn {}{};", command.name, command.rust_signature())?;
    }
    Ok(out + "}\n")
}

/// Declarations for a `bindings!` macro. A function that takes no pointer is marked safe.
pub fn bindings<'api>(api: &Api, commands: impl Iterator<Item = &'api Command>) -> Result<String> {
    let mut out = format!("{}\nbindings! {{\n", imports(api));
    for command in commands {
        let is_unsafe = command.parameters.iter().any(|parameter| parameter.c_type.is_dereferenced());
        let safety = if is_unsafe { "unsafe" } else { "safe" };
        writeln!(out, "    {safety} fn {}{};", command.name, command.rust_signature())?;
    }
    Ok(out + "}\n")
}
