//! `cargo xtask android`: the libraries for arm64 Android, laid out for each way in which they can be loaded.

mod stubs;

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use glesvk_khronos::libraries::Sonames;

use crate::shell::{self, Run, cargo};

const TARGET: &str = "aarch64-linux-android";
const LINKER: &str = "CARGO_TARGET_AARCH64_LINUX_ANDROID_LINKER";
/// The first with Vulkan 1.1.
const API_LEVEL: u32 = 28;
/// What both an app's and a vendor's library may link to. libandroid is not among them.
const ALLOWED_LIBRARIES: [&str; 4] = ["libc.so", "libdl.so", "liblog.so", "libm.so"];

/// A folder, and the names that the libraries have in it.
const LAYOUTS: [(&str, Sonames); 3] = [
    ("app/lib/arm64-v8a", Sonames::ANDROID),
    ("angle/lib/arm64-v8a", Sonames::ANGLE),
    ("vendor/lib64/egl", Sonames::ANDROID),
];

pub fn run(arguments: &[&str]) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
    let wants_stubs = arguments.contains("--stubs");
    let named: Option<PathBuf> = arguments.opt_value_from_str("--ndk")?;
    ensure!(arguments.finish().is_empty(), "the options are --ndk FOLDER and --stubs");
    let ndk = named.or_else(|| env::var_os("ANDROID_NDK_HOME").map(Into::into)).filter(|_| !wants_stubs);

    let mut build = cargo("build");
    build.args([
        "--target",
        TARGET,
        "--package",
        "glesvk-entry",
        "--package",
        "glesvk-libegl",
        "--package",
        "glesvk-libgles1",
    ]);
    if !has_standard_library()? {
        build.arg("-Zbuild-std").env("RUSTC_BOOTSTRAP", "1");
    }
    match &ndk {
        Some(ndk) => _ = build.arg("--release").env(LINKER, ndk_compiler(ndk)?),
        None => stubs::link_with(&mut build)?,
    }
    build.run()?;

    let built = shell::target()?.join(TARGET).join(if ndk.is_some() { "release" } else { "debug" });
    let [egl, gles, gles1] = ["libegl", "entry", "libgles1"].map(|name| built.join(format!("libglesvk_{name}.so")));
    check(&egl, &["eglGetProcAddress"])?;
    check(&gles, &["glClear", "ANGLEGetDisplayPlatform"])?;
    check(&gles1, &["glLoadIdentity"])?;

    let root = shell::target()?.join(if ndk.is_some() { "android" } else { "android-stubs/layout" });
    for (folder, names) in LAYOUTS {
        for (library, name) in [(&egl, names.egl), (&gles, names.gles), (&gles1, names.gles1)] {
            let place = root.join(folder).join(name);
            std::fs::hard_link(library, shell::vacate(&place)?)
                .with_context(|| format!("cannot create {}", place.display()))?;
        }
    }
    match ndk {
        Some(_) => println!("libraries: {}", root.display()),
        None => println!("The libraries link against API level {API_LEVEL}. Ones that can run take --ndk FOLDER."),
    }
    Ok(())
}

/// Without it, cargo builds one from the source.
fn has_standard_library() -> Result<bool> {
    let folder = Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]).read()?;
    Ok(Path::new(&folder).is_dir() || Command::new("rustup").args(["target", "add", TARGET]).run().is_ok())
}

fn ndk_compiler(ndk: &Path) -> Result<PathBuf> {
    let compiler = ndk.join(format!("toolchains/llvm/prebuilt/linux-x86_64/bin/{TARGET}{API_LEVEL}-clang"));
    ensure!(compiler.exists(), "{} is no NDK: it lacks {}", ndk.display(), compiler.display());
    Ok(std::path::absolute(compiler)?)
}

/// That Android's linker will load the library anywhere, and its libEGL find `exports` in it.
fn check(library: &Path, exports: &[&str]) -> Result<()> {
    let report =
        Command::new("readelf").args(["--wide", "--dynamic", "--dyn-syms", "--segments"]).arg(library).read()?;
    let library = library.display();
    for line in report.lines() {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [_, "(NEEDED)", .., name] => {
                ensure!(ALLOWED_LIBRARIES.contains(&name.trim_matches(['[', ']'])), "{library} needs {name}");
            }
            ["LOAD", .., alignment] => {
                let alignment = u64::from_str_radix(alignment.trim_start_matches("0x"), 16)?;
                ensure!(alignment >= 16 << 10, "{library} is not linked for pages of 16 KiB");
            }
            _ => {}
        }
    }
    for export in exports {
        let defines_it = |line: &str| line.ends_with(&format!(" {export}")) && !line.contains(" UND ");
        ensure!(report.lines().any(defines_it), "{library} does not export {export}");
    }
    Ok(())
}
