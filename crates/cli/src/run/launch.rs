//! Starting a program so that it finds glesvk.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use glesvk_khronos::libraries::Sonames;
use libloading::Library;

use super::hints;
use super::linkage::Linkage;
use crate::libraries::Libraries;

const SONAMES: [&str; 2] = [Sonames::TARGET.egl, Sonames::TARGET.gles];
const VENDOR_FILES: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Route {
    /// As the EGL vendor behind the system's libglvnd, which also serves libGL, libOpenGL and GLX
    Glvnd,
    /// In place of the system's libEGL and libGLESv2, by LD_LIBRARY_PATH
    Path,
}

#[derive(clap::Args)]
pub struct Launch {
    /// How the program reaches glesvk [default: glvnd, where the system has it and the program can use it]
    #[arg(long, value_name = "ROUTE")]
    via: Option<Route>,
    /// Do not set the variables that steer SDL, Qt, GTK and GStreamer to EGL and OpenGL ES
    #[arg(long)]
    no_hints: bool,
    #[command(flatten)]
    libraries: Libraries,
}

impl Launch {
    pub fn command(&self, program: &OsStr) -> Result<(Command, Route)> {
        let folder = self.libraries.locate()?;
        let linkage = Linkage::of_program(program);
        let vendor_files = match self.via {
            Some(Route::Glvnd) => Some(self.vendor_files().context("cannot go through libglvnd")?),
            None if can_use_glvnd(&linkage) => self.vendor_files().ok(),
            Some(Route::Path) | None => None,
        };
        let mut command = Command::new(program);
        if !self.no_hints {
            command.envs(hints::wanted(&linkage).into_iter().filter(|(name, _)| env::var_os(name).is_none()));
        }
        let (route, variable, value) = match vendor_files {
            Some(files) => (Route::Glvnd, VENDOR_FILES, files),
            None => (Route::Path, "LD_LIBRARY_PATH", search_path(&folder)?),
        };
        command.env(variable, value);
        Ok((command, route))
    }

    /// The system's vendors are left out: with one that has desktop OpenGL, `eglBindAPI` would accept that, and
    /// programs would no longer fall back to OpenGL ES.
    fn vendor_files(&self) -> Result<OsString> {
        ensure!(system_has_glvnd(), "the system's libEGL and libGLESv2 are missing, or are not libglvnd's");
        let files = [self.libraries.vendor_file()?].into_iter().chain(nvidia_vendor_files());
        Ok(before_inherited(env::join_paths(files)?, VENDOR_FILES))
    }
}

fn system_has_glvnd() -> bool {
    // SAFETY: a GL library's initialisers have no preconditions, and the symbol is only looked for. It is
    // libGLdispatch's, which each of libglvnd's libraries depends on.
    SONAMES.into_iter().all(|soname| unsafe {
        Library::new(soname).is_ok_and(|library| library.get::<*const ()>(b"__glDispatchGetABIVersion").is_ok())
    })
}

/// A program cannot if it brings GL libraries of its own, or links to what the system lacks: extension functions, which
/// only ours export, or libGLESv1_CM, which distributions package apart.
fn can_use_glvnd(linkage: &Linkage) -> bool {
    let is_glvnds = |soname| linkage.library(soname).is_none_or(|path| Linkage::of(path).links("libGLdispatch."));
    let is_gl = |symbol: &String| {
        let rest = symbol.strip_prefix("gl").or(symbol.strip_prefix("egl"));
        rest.is_some_and(|rest| rest.starts_with(char::is_uppercase))
    };
    SONAMES.into_iter().chain([Sonames::TARGET.gles1]).all(is_glvnds) && !linkage.undefined.iter().any(is_gl)
}

/// NVIDIA's Vulkan driver needs its own EGL vendor.
fn nvidia_vendor_files() -> impl Iterator<Item = PathBuf> {
    let folders = ["/etc/glvnd/egl_vendor.d", "/usr/share/glvnd/egl_vendor.d"];
    let files = folders.into_iter().flat_map(fs::read_dir).flatten().flatten();
    files.filter(|file| file.file_name().to_string_lossy().ends_with("_nvidia.json")).map(|file| file.path())
}

fn search_path(folder: &Path) -> Result<OsString> {
    let is_searchable = !folder.to_string_lossy().contains([':', ';']);
    ensure!(is_searchable, "the dynamic linker cannot search {}, as it has a : or a ;", folder.display());
    Ok(before_inherited(folder.into(), "LD_LIBRARY_PATH"))
}

fn before_inherited(mut list: OsString, variable: &str) -> OsString {
    // An empty entry would stand for the current folder.
    if let Some(inherited) = env::var_os(variable).filter(|inherited| !inherited.is_empty()) {
        list.extend([":".as_ref(), inherited.as_os_str()]);
    }
    list
}
