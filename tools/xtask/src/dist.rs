//! The relocatable tree: libraries under their sonames, headers, and the files that let other tools find them.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use glesvk_khronos::libraries::{Sonames, VENDOR_SONAME, vendor_library};

use crate::build::{Build, Profile};
use crate::shell::{self, Run};

pub const VENDOR_FILE: &str = "share/glvnd/egl_vendor.d/60_glesvk.json";

pub const PACKAGES: [&str; 4] = ["glesvk-entry", "glesvk-libegl", "glesvk-libgles1", "glesvk-libgbm"];

/// Builds everything but the command and the documents, and returns the tree's root.
pub fn libraries(build: &Build) -> Result<PathBuf> {
    build.cargo("build").args(PACKAGES.iter().flat_map(|name| ["--package", name])).run()?;
    assemble(build)
}

/// As [`libraries`], from what is built already.
pub fn assemble(build: &Build) -> Result<PathBuf> {
    let root = build.folder()?.join(if build.profile == Profile::Dev { "dist-dev" } else { "dist" });
    let lib = root.join("lib");
    let Sonames { egl, gles, gles1 } = Sonames::LINUX;
    for (artifact, soname) in
        [("libglesvk_libegl.so", egl), ("libglesvk_entry.so", gles), ("libglesvk_libgles1.so", gles1)]
    {
        build.install(artifact, &lib.join(soname))?;
        shell::link(&lib.join(soname).with_extension(""), soname)?;
    }
    build.install("libglesvk_libgbm.so", &lib.join("gbm/glesvk_gbm.so"))?;
    let vendor = vendor_library(fs::read(lib.join(gles))?).with_context(|| format!("{gles} has no soname"))?;
    shell::write(&lib.join("glvnd").join(VENDOR_SONAME), vendor)?;
    shell::write(&root.join(VENDOR_FILE), vendor_file("../../../lib"))?;
    shell::write(&lib.join("pkgconfig/glesvk.pc"), pkg_config("${pcfiledir}/../.."))?;
    shell::copy(&shell::repository().join("include"), &root.join("include"))?;
    println!("libraries: {}", lib.display());
    Ok(root)
}

/// Builds the Vulkan driver of tests and benchmarks, and returns its manifest, which stays beside it.
pub fn probe_driver(build: &Build) -> Result<PathBuf> {
    build.cargo("build").args(["--package", "glesvk-probe-driver"]).run()?;
    probe_manifest(build)
}

/// As [`probe_driver`], for a driver that is built already.
pub fn probe_manifest(build: &Build) -> Result<PathBuf> {
    let manifest = build.output()?.join("probe.json");
    let driver = r#"{ "library_path": "./libglesvk_probe_driver.so", "api_version": "1.3.0" }"#;
    shell::write(&manifest, format!(r#"{{ "file_format_version": "1.0.0", "ICD": {driver} }}"#))?;
    Ok(manifest)
}

pub fn vendor_file(lib: &str) -> String {
    format!(r#"{{ "file_format_version": "1.0.0", "ICD": {{ "library_path": "{lib}/glvnd/{VENDOR_SONAME}" }} }}"#)
        + "\n"
}

pub fn pkg_config(prefix: &str) -> String {
    format!(
        "prefix={prefix}\n\
         libdir=${{prefix}}/lib\n\
         includedir=${{prefix}}/include\n\n\
         Name: glesvk\n\
         Description: OpenGL ES 3.2 and EGL 1.5 on Vulkan\n\
         Version: {}\n\
         Cflags: -I${{includedir}}\n\
         Libs: -L${{libdir}} -lEGL -lGLESv2\n",
        env!("CARGO_PKG_VERSION")
    )
}
