//! `glesvk run`, as a user runs it.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, Command, Output, Stdio};
use std::ptr::null_mut;
use std::{env, fs};

use glesvk_tests::*;
use libloading::Library;

const NOT_USED: &str = "did not use glesvk";

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glesvk"));
    command.arg("run").arg("--libraries").arg(libraries()).args(arguments);
    command.env("XDG_DATA_HOME", env!("CARGO_TARGET_TMPDIR")).env("GLESVK_CACHE", "off");
    command.env("LD_LIBRARY_PATH", "/inherited").current_dir("/");
    command
}

fn run(arguments: &[&str]) -> Output {
    command(arguments).output().unwrap()
}

/// Runs `body` as a program under `glesvk run`, and returns what both printed.
fn run_body(flags: &[&str], variables: &[(&str, &str)], body: impl FnOnce()) -> String {
    const IS_PROGRAM: &str = "GLESVK_TEST_PROGRAM";
    if env::var_os(IS_PROGRAM).is_some() {
        body();
        std::process::exit(0);
    }
    let mut command = command(flags);
    command.arg(env::current_exe().unwrap()).args([std::thread::current().name().unwrap(), "--exact", "--nocapture"]);
    verdict(&command.env(IS_PROGRAM, "1").envs(variables.iter().copied()).output().unwrap()).unwrap()
}

#[track_caller]
fn assert_says(printed: &str, wanted: &[&str]) {
    assert!(wanted.iter().all(|part| printed.contains(part)), "{wanted:?} is not in:\n{printed}");
}

#[track_caller]
fn assert_reached(printed: &str) {
    assert!(printed.contains("renderer: glesvk") && !printed.contains(NOT_USED), "{printed}");
}

fn open(soname: &str) -> &'static Library {
    // SAFETY: these libraries' initialisers have no preconditions.
    Box::leak(Box::new(unsafe { Library::new(soname) }.unwrap()))
}

fn print_renderer(soname: &str) {
    // SAFETY: the signature is glGetString's, which returns null or a C string.
    let name = unsafe { to_string(open(soname).get::<extern "C" fn(u32) -> _>(b"glGetString").unwrap()(gl::RENDERER)) };
    println!("renderer: {name}");
}

mod process {
    use super::*;

    /// Starts a script, and waits for its first line.
    fn start(script: &str) -> (Child, impl BufRead + use<>) {
        let mut command = command(&["--log", "off", "--", "sh", "-c", script]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        output.read_line(&mut String::new()).unwrap();
        (child, output)
    }

    fn signal(child: &Child, signal: c_int) {
        // SAFETY: the id is our child's until we wait for it.
        assert_eq!(unsafe { libc::kill(child.id() as libc::pid_t, signal) }, 0);
    }

    #[test]
    fn the_exit_status_and_signals_are_the_programs() {
        assert_eq!(run(&["--", "sh", "-c", "exit 42"]).status.code(), Some(42));
        assert_eq!(run(&["--", "sh", "-c", "kill -TERM $$"]).status.signal(), Some(libc::SIGTERM));
        assert_eq!(run(&["--", "sh", "-c", "kill -PIPE $$"]).status.signal(), Some(libc::SIGPIPE));
    }

    #[test]
    fn a_signal_to_the_command_reaches_the_program() {
        for (number, name) in [(libc::SIGTERM, "TERM"), (libc::SIGUSR1, "USR1")] {
            let (mut child, _output) = start(&format!("trap 'exit 7' {name}; echo; while :; do sleep 0.01; done"));
            signal(&child, number);
            assert_eq!(child.wait().unwrap().code(), Some(7));
        }
    }

    #[test]
    fn killing_the_command_kills_the_program() {
        let (mut child, mut output) = start("echo; read never; echo survived");
        let mut input = child.stdin.take().unwrap();
        child.kill().unwrap();
        child.wait().unwrap();
        _ = writeln!(input);
        assert_eq!(output.read_to_end(&mut Vec::new()).unwrap(), 0);
    }

    #[test]
    fn the_command_stops_and_continues_with_the_program() {
        let (mut child, _output) = start("echo; kill -STOP $$; exit 7");
        let mut status = 0;
        // SAFETY: the status goes to a local.
        unsafe { libc::waitpid(child.id() as libc::pid_t, &mut status, libc::WUNTRACED) };
        assert!(libc::WIFSTOPPED(status));
        signal(&child, libc::SIGCONT);
        assert_eq!(child.wait().unwrap().code(), Some(7));
    }

    #[test]
    fn the_streams_are_the_programs_alone() {
        let (mut child, mut output) = start("echo; exec >&-; read status; exit $status");
        assert_eq!(output.read_to_end(&mut Vec::new()).unwrap(), 0);
        writeln!(child.stdin.as_ref().unwrap(), "7").unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(7));
    }

    #[test]
    fn a_missing_program_is_named() {
        let output = run(&["no-such-program"]);
        assert_eq!(output.status.code(), Some(127));
        assert!(verdict(&output).unwrap_err().contains("cannot run no-such-program"));
    }
}

mod routes {
    use super::*;

    #[test]
    fn flags_become_settings_and_the_libraries_come_first() {
        let flags = ["--via", "path", "--device", "1", "--no-cache", "--stats", "out.json", "--", "env"];
        let printed = verdict(&run(&flags)).unwrap();
        let search_path = format!("LD_LIBRARY_PATH={}:/inherited\n", libraries().canonicalize().unwrap().display());
        assert_says(&printed, &["GLESVK_DEVICE=1\n", "GLESVK_CACHE=off\n", "GLESVK_STATS=/out.json\n", &search_path]);
    }

    #[test]
    fn a_folder_without_the_libraries_never_falls_back_to_the_systems() {
        let output = Command::new(env!("CARGO_BIN_EXE_glesvk")).args(["run", "--libraries", "/", "true"]).output();
        assert!(verdict(&output.unwrap()).unwrap_err().contains("there is no libEGL.so.1 in /"));
    }

    #[test]
    fn functions_from_libgl_reach_our_context() {
        assert_reached(&run_body(&[], &[], || {
            load_from(Path::new(""));
            Setup::default().create();
            print_renderer("libGL.so.1");
        }));
    }

    #[test]
    fn without_libglvnd_the_library_path_is_taken() {
        // To the dynamic linker, these now stand where the system's would.
        let other = libraries();
        let with_other = |flags| command(flags).env("LD_LIBRARY_PATH", &other).output().unwrap();
        let search_path = format!("LD_LIBRARY_PATH={}:", libraries().canonicalize().unwrap().display());
        assert_says(&verdict(&with_other(&["env"])).unwrap(), &[&search_path]);
        assert_says(&verdict(&with_other(&["--via", "glvnd", "env"])).unwrap_err(), &["are not libglvnd's"]);
    }

    /// Runs a program that links to `function`, binding it at start-up. Returns what it was given as its library path.
    fn link_and_run(function: &str, flags: &[&str]) -> String {
        let folder = tempfile::tempdir().unwrap();
        let (source, program) = (folder.path().join("main.c"), folder.path().join("main"));
        let main = "int main(void) { return puts(getenv(\"LD_LIBRARY_PATH\")) < 0; }";
        let text = format!(
            "#include <stdio.h>\n#include <stdlib.h>\nvoid {function}(void), (*used)(void) = {function};\n{main}"
        );
        fs::write(&source, text).unwrap();
        let mut compiler = Command::new("cc");
        compiler.arg(source).arg("-o").arg(&program).arg("-L").arg(libraries()).args(["-lGLESv2", "-Wl,-z,now"]);
        verdict(&compiler.output().unwrap()).unwrap();
        verdict(&command(flags).args(["--log", "off"]).arg(program).output().unwrap()).unwrap()
    }

    #[test]
    fn a_program_that_links_to_any_export_starts() {
        assert_eq!(link_and_run("glMemoryBarrier", &[]), "/inherited\n");
        assert!(link_and_run("glMemoryBarrier", &["--via", "path"]).ends_with(":/inherited\n"));
        assert!(link_and_run("glBufferStorageEXT", &[]).ends_with(":/inherited\n"));
    }

    #[test]
    fn hints_give_way_to_the_user() {
        let printed = |flags| verdict(&command(flags).env("GST_GL_API", "opengl").output().unwrap()).unwrap();
        assert_says(&printed(&["env"]), &["GST_GL_API=opengl\n", "GST_GL_PLATFORM=egl\n"]);
        assert!(!printed(&["--no-hints", "env"]).contains("GST_GL_PLATFORM"));
    }
}

mod sdl {
    use super::*;

    type Window = *mut c_void;

    const PROFILE_ES: c_int = 4;
    const PROFILE_ANY: c_int = 0;

    fn function<Signature: Copy>(name: &str) -> Signature {
        // SAFETY: the callers give the signatures in SDL's headers, and the library is never closed.
        *unsafe { open("libSDL2-2.0.so.0").get(name.as_bytes()) }.unwrap()
    }

    fn error() -> String {
        // SAFETY: SDL returns a C string.
        unsafe { to_string(function::<extern "C" fn() -> *const c_char>("SDL_GetError")()) }
    }

    fn start() {
        const VIDEO: u32 = 0x20;
        assert_eq!(function::<extern "C" fn(u32) -> c_int>("SDL_Init")(VIDEO), 0, "{}", error());
    }

    fn window(title: &CStr, flags: u32) -> Window {
        type Create = extern "C" fn(*const c_char, c_int, c_int, c_int, c_int, u32) -> Window;
        let window = function::<Create>("SDL_CreateWindow")(title.as_ptr(), 0, 0, 32, 32, flags);
        assert!(!window.is_null(), "{}", error());
        window
    }

    /// Makes a context of version 2, and says whose it is to a program that links to libGLESv2.
    fn context(profile: c_int) {
        const MAJOR_VERSION: c_int = 17;
        const MINOR_VERSION: c_int = 18;
        const PROFILE_MASK: c_int = 21;
        const WINDOW_OPENGL: u32 = 2;
        start();
        for (name, value) in [(MAJOR_VERSION, 2), (MINOR_VERSION, 0), (PROFILE_MASK, profile)] {
            function::<extern "C" fn(c_int, c_int) -> c_int>("SDL_GL_SetAttribute")(name, value);
        }
        let create = function::<extern "C" fn(Window) -> *mut c_void>("SDL_GL_CreateContext");
        assert!(!create(window(c"context", WINDOW_OPENGL)).is_null(), "{}", error());
        print_renderer("libGLESv2.so.2");
    }

    #[test]
    fn an_es_context_is_ours_by_either_route() {
        for flags in [&[][..], &["--via", "path"]] {
            assert_reached(&run_body(flags, &[], || context(PROFILE_ES)));
        }
    }

    #[test]
    fn the_2d_renderer_is_ours() {
        assert_reached(&run_body(&[], &[], || {
            start();
            let create = function::<extern "C" fn(Window, c_int, u32) -> *mut c_void>("SDL_CreateRenderer");
            assert!(!create(window(c"renderer", 0), -1, 0).is_null(), "{}", error());
            print_renderer("libGLESv2.so.2");
        }));
    }

    #[test]
    fn desktop_gl_still_starts_and_the_user_is_told() {
        assert_says(&run_body(&[], &[], || context(PROFILE_ANY)), &["renderer: llvmpipe", NOT_USED, "GLX"]);
    }

    #[test]
    fn an_es_context_from_glx_works_on_the_systems_driver() {
        let printed = run_body(&[], &[("SDL_OPENGL_ES_DRIVER", "0")], || context(PROFILE_ES));
        assert_says(&printed, &["renderer: llvmpipe", NOT_USED]);
    }
}

mod causes {
    use super::*;

    fn choose_config(attribute: i32, value: i32) -> egl::EGLDisplay {
        load_from(Path::new(""));
        let list = [attribute, value, egl::NONE];
        // SAFETY: the default display is no pointer, the list is terminated, and the only output is a local.
        unsafe {
            let display = eglGetDisplay(egl::DEFAULT_DISPLAY);
            eglInitialize(display, null_mut(), null_mut());
            eglChooseConfig(display, list.as_ptr(), null_mut(), 0, &mut 0);
            display
        }
    }

    #[test]
    fn the_message_goes_to_standard_error_unless_the_log_is_off() {
        let output = run(&["echo", "hello"]);
        assert_eq!(output.stdout, b"hello\n");
        assert_says(&String::from_utf8_lossy(&output.stderr), &["echo did not use glesvk"]);
        assert_eq!(run(&["--log", "off", "true"]).stderr, b"");
    }

    #[test]
    fn desktop_gl_is_named() {
        let printed = run_body(&[], &[], || _ = choose_config(egl::RENDERABLE_TYPE, egl::OPENGL_BIT));
        assert_says(&printed, &[NOT_USED, "asked for desktop OpenGL"]);
    }

    #[test]
    fn a_refused_config_is_quoted() {
        assert_says(&run_body(&[], &[], || _ = choose_config(egl::SAMPLES, 64)), &[NOT_USED, "EGL_SAMPLES 64"]);
    }

    #[test]
    fn a_refused_version_is_quoted() {
        let printed = run_body(&[], &[], || {
            let list = [egl::CONTEXT_MAJOR_VERSION, 9, egl::NONE];
            // SAFETY: the list is terminated.
            unsafe { eglCreateContext(choose_config(egl::SAMPLES, 0), null_mut(), null_mut(), list.as_ptr()) };
        });
        assert_says(&printed, &[NOT_USED, "context was refused", "9.0"]);
    }

    #[test]
    fn a_display_that_does_not_start_gives_its_reason() {
        let printed = run_body(&["--device", "no such"], &[], || _ = choose_config(egl::SAMPLES, 0));
        assert_says(&printed, &[NOT_USED, "did not start: GLESVK_DEVICE=no such matches no device"]);
    }
}
