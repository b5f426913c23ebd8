//! The libraries as files: what they export and need, and the ways in which programs load them.

use std::collections::BTreeSet;
use std::ffi::{OsStr, c_char};
use std::path::Path;
use std::process::Command;

use glesvk_tests::*;
use libloading::Library;

const EGL: &str = "libEGL.so.1";
const GLES: &str = "libGLESv2.so.2";
const GLES1: &str = "libGLESv1_CM.so.1";

fn binutils(tool: &str, flags: &[&str], library: &str) -> String {
    verdict(&Command::new(tool).args(flags).arg(libraries().join(library)).output().unwrap()).unwrap()
}

fn exports(library: &str) -> BTreeSet<String> {
    let listing = binutils("nm", &["--dynamic", "--defined-only"], library);
    listing.lines().filter_map(|line| line.split(' ').next_back()).map(String::from).collect()
}

/// The values of one tag in the dynamic section.
fn dynamic(library: &str, tag: &str) -> Vec<String> {
    let listing = binutils("objdump", &["--private-headers"], library);
    listing.lines().filter_map(|line| line.trim().strip_prefix(tag)).map(|value| value.trim().to_owned()).collect()
}

fn open(path: impl AsRef<OsStr>) -> Library {
    // SAFETY: a GL driver's initialisers have no preconditions.
    unsafe { Library::new(path) }.unwrap()
}

fn renderer_through(library: &Library) -> String {
    // SAFETY: the signature is glGetString's, which returns null or a C string.
    unsafe { to_string(library.get::<extern "C" fn(u32) -> *const c_char>(b"glGetString").unwrap()(gl::RENDERER)) }
}

#[test]
fn the_exports_are_the_api_and_nothing_else() {
    let egl_names = function_names().filter(|name| name.starts_with("egl"));
    assert_eq!(exports(EGL), egl_names.map(String::from).collect());
    let supported = function_names().chain(["__egl_Main"]).map(String::from);
    assert_eq!(exports(GLES), supported.collect());
}

#[test]
fn libglesv1_exports_all_of_es_1_1_and_each_function_is_found_by_name() {
    let exported = exports(GLES1);
    assert!(es1_function_names().all(|name| exported.contains(name)) && exported.contains("glDrawArrays"));
    Test::new().once().run_without_context(|| {
        for name in exported {
            let name = std::ffi::CString::new(name).unwrap();
            // SAFETY: the name is a C string.
            assert!(!unsafe { eglGetProcAddress(name.as_ptr()) }.is_null(), "{name:?}");
        }
    });
}

#[test]
fn a_command_of_a_later_version_is_an_invalid_operation() {
    let refuse = |gles: Library| {
        // SAFETY: the signatures are the specification's, and the name is a C string.
        unsafe {
            gles.get::<extern "C" fn(u32)>(b"glMemoryBarrier").unwrap()(0);
            assert_error(gl::INVALID_OPERATION);
            gles.get::<extern "C" fn(u32, i32)>(b"glPatchParameteri").unwrap()(gl::PATCH_VERTICES, 3);
            assert_error(gl::INVALID_OPERATION);
            let index = gles.get::<extern "C" fn(u32, u32, *const c_char) -> u32>(b"glGetProgramResourceIndex");
            assert_eq!(index.unwrap()(0, gl::UNIFORM, c"name".as_ptr()), gl::INVALID_INDEX);
            assert_error(gl::INVALID_OPERATION);
        }
    };
    let es30 = || Test::new().once().env("GLESVK_MAX_VERSION", "3.0");
    es30().run(|| refuse(open(libraries().join(GLES))));
    let vendor = dist().join("share/glvnd/egl_vendor.d/60_glesvk.json");
    es30().env("__EGL_VENDOR_LIBRARY_FILENAMES", vendor).run_without_libraries(|| {
        load_from(Path::new(""));
        Setup::default().create();
        refuse(open(GLES));
    });
}

#[test]
fn the_libraries_carry_their_sonames_and_need_only_the_c_runtime() {
    let runtime = ["libc.", "libm.", "libdl.", "libpthread.", "librt.", "libutil.", "libgcc_s.", "ld-"];
    for library in [EGL, GLES, GLES1] {
        assert_eq!(dynamic(library, "SONAME"), [library]);
        for needed in dynamic(library, "NEEDED") {
            assert!(runtime.iter().any(|name| needed.starts_with(name)), "{library} needs {needed}");
        }
    }
    assert_eq!(dynamic("glvnd/libglesvk.so.0", "SONAME"), ["libglesvk.so.0"]);
}

#[test]
fn the_systems_libraries_in_the_process_change_nothing() {
    Test::new().once().env("LD_PRELOAD", format!("{EGL}:{GLES}")).run(|| {
        assert!(get_string(gl::RENDERER).contains("glesvk"));
        assert_eq!(renderer_through(&open(GLES)), "", "the soname is the system's, which has no context");
        clear(GREEN);
        assert_all_pixels(GREEN);
    });
}

#[test]
fn after_libegl_the_gles_soname_finds_our_library() {
    Test::new().once().run_without_libraries(|| {
        let _egl = open(libraries().join(EGL));
        let gles = open(GLES);
        load_from(Path::new(""));
        Setup::default().create();
        assert!(renderer_through(&gles).contains("glesvk"));
    });
}

#[test]
fn a_link_to_libegl_finds_its_neighbour() {
    Test::new().once().run_without_libraries(|| {
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink(libraries().join(EGL), folder.path().join(EGL)).unwrap();
        let _egl = open(folder.path().join(EGL));
        load_from(Path::new(""));
        Setup::default().create();
        assert!(get_string(gl::RENDERER).contains("glesvk"));
    });
}

#[test]
fn libegl_alone_says_what_is_missing() {
    let printed = Test::new().once().run_without_libraries(|| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::copy(libraries().join(EGL), folder.path().join(EGL)).unwrap();
        let _egl = open(folder.path().join(EGL));
        load_from(Path::new(""));
        // SAFETY: the default display is no pointer.
        assert!(unsafe { eglGetDisplay(egl::DEFAULT_DISPLAY) }.is_null());
    });
    assert!(printed.contains("needs glesvk's libGLESv2.so.2 in the same folder"), "{printed}");
}

#[test]
fn closing_the_libraries_leaves_their_code_mapped() {
    Test::new().once().run_without_libraries(|| {
        let path = libraries().join(GLES).canonicalize().unwrap();
        open(&path).close().unwrap();
        assert!(std::fs::read_to_string("/proc/self/maps").unwrap().contains(path.to_str().unwrap()));
    });
}

#[test]
fn the_headers_declare_every_function() {
    let includes = ["EGL/eglext.h", "GLES3/gl32.h", "GLES2/gl2ext.h"].map(|header| format!("#include <{header}>\n"));
    let uses = function_names().map(|name| format!("PFN{}PROC use_{name} = {name};\n", name.to_uppercase()));
    let source = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
    std::fs::write(&source, includes.into_iter().chain(uses).collect::<String>()).unwrap();
    let mut compiler = Command::new("cc");
    compiler.args(["-std=c99", "-pedantic", "-Wall", "-Werror", "-fsyntax-only"]);
    compiler.args(["-DGL_GLEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES", "-I"]).arg(dist().join("include"));
    assert_eq!(verdict(&compiler.arg(source.path()).output().unwrap()), Ok(String::new()));
}
