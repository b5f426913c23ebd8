//! Turns the Khronos registry and `supported.txt` into `docs/extensions.md` and the files with "generated" in their paths.

mod constants;
mod document;
mod es1;
mod exports;
mod headers;
mod naming;
mod registry;
mod shims;
mod signature;

use std::fs;
use std::path::Path;

use anyhow::Result;

pub use registry::Api;

const NOTICE: &str = "Generated from the Khronos registry by `cargo xtask generate`. Do not edit.";

/// A generated file's path in the repository, and its text.
type File = (&'static str, String);

fn rust(path: &'static str, body: String) -> File {
    (path, format!("// {NOTICE}\n\n{body}"))
}

fn header(path: &'static str, body: String) -> File {
    (path, format!("/* {NOTICE} */\n{body}"))
}

fn files() -> Result<Vec<File>> {
    let (gl, egl) = (Api::gl()?, Api::egl()?);
    let shims = |api| shims::scan(&repository().join("crates/entry/src"), api);
    let version = |name| headers::declarations(&gl, |feature| feature.name == name);
    let es1 = es1::Es1::new(&gl, &repository().join("crates"))?;
    Ok(vec![
        rust("crates/khronos/src/generated/gl.rs", constants::constants(&[&gl, &es1.api], "u32")?),
        rust("crates/khronos/src/generated/egl.rs", constants::constants(&[&egl], "i32")?),
        rust("crates/khronos/src/generated/gl_extensions.rs", constants::extensions(&gl)?),
        rust("crates/khronos/src/generated/gl1_extensions.rs", constants::extensions(&es1.api)?),
        rust("crates/khronos/src/generated/egl_extensions.rs", constants::extensions(&egl)?),
        rust("crates/entry/src/generated/gl.rs", exports::gl(&gl, &shims("gl")?, &es1)?),
        rust("crates/entry/src/generated/gl1.rs", es1.functions()?),
        rust("crates/entry/src/generated/egl.rs", exports::egl(&egl, &shims("egl")?)?),
        rust("crates/entry/src/generated/addresses.rs", exports::addresses(&gl, &egl)?),
        rust("crates/libegl/src/generated.rs", exports::forwarders(&egl)?),
        rust("crates/libgles1/src/generated.rs", exports::forwarders(&es1.api)?),
        rust("crates/loader/src/generated/gl.rs", exports::bindings(&gl, gl.commands())?),
        rust("crates/loader/src/generated/gl1.rs", exports::bindings(&gl, es1.own_commands())?),
        rust("crates/loader/src/generated/egl.rs", exports::bindings(&egl, egl.commands())?),
        header("include/GLES/generated/gl.h", headers::declarations(&es1.api, headers::is_in_es1_core)?),
        header("include/GLES/generated/glext.h", headers::declarations(&es1.api, |it| !headers::is_in_es1_core(it))?),
        header("include/GLES2/generated/gl2.h", version("GL_ES_VERSION_2_0")?),
        header("include/GLES3/generated/gl3.h", version("GL_ES_VERSION_3_0")?),
        header("include/GLES3/generated/gl31.h", version("GL_ES_VERSION_3_1")?),
        header("include/GLES3/generated/gl32.h", version("GL_ES_VERSION_3_2")?),
        header("include/GLES2/generated/gl2ext.h", headers::declarations(&gl, |feature| feature.is_extension)?),
        header("include/EGL/generated/egl.h", headers::declarations(&egl, |feature| !feature.is_extension)?),
        header("include/EGL/generated/eglext.h", headers::declarations(&egl, |feature| feature.is_extension)?),
        ("docs/extensions.md", format!("<!-- {NOTICE} -->\n{}", document::extensions(&gl, &es1.api, &egl)?)),
    ])
}

fn repository() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn stale_files() -> Result<Vec<File>> {
    let is_stale = |(path, text): &File| fs::read_to_string(repository().join(path)).ok().as_ref() != Some(text);
    Ok(files()?.into_iter().filter(is_stale).collect())
}

/// Rewrites the files that are out of date.
pub fn generate() -> Result<()> {
    for (path, text) in stale_files()? {
        println!("writing {path}");
        let path = repository().join(path);
        path.parent().map(fs::create_dir_all).transpose()?;
        fs::write(path, text)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generated_files_are_up_to_date() {
        let stale: Vec<_> = stale_files().unwrap().into_iter().map(|(path, _)| path).collect();
        assert!(stale.is_empty(), "run `cargo xtask generate` to update {stale:?}");
    }

    #[test]
    fn the_core_versions_have_all_their_commands() {
        let gl = Api::gl().unwrap();
        assert_eq!((gl.features[0].commands.len(), gl.features[1].commands.len()), (142, 104));
    }
}
