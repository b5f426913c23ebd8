//! Runs a test's body in a child process, and judges what it printed.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

use crate::{Setup, assert_no_error, egl};

/// Set in the child, to which of the test's calls to `run` it is to carry out.
const CHILD: &str = "GLESVK_TEST_CHILD";
const FINISHED: &str = "the test's body finished";
/// The values of `GLESVK_DISABLE` that make lavapipe three kinds of device: one with every fast path, one that bakes
/// enough state to need pipeline libraries, and one with nothing.
pub const DEVICES: [&str; 3] = ["", "VK_EXT_extended_dynamic_state3,VK_EXT_vertex_input_dynamic_state", "all"];
/// Ends a test that hangs.
const TIME_LIMIT_SECONDS: u64 = 300;

/// The number in `GLESVK_TEST_<name>`, by which a quick test becomes a long one.
pub fn setting(name: &str, default: u64) -> u64 {
    let name = format!("GLESVK_TEST_{name}");
    env::var(&name).map_or(default, |value| value.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
}

/// The tree that `cargo xtask dist --dev` builds.
pub fn dist() -> PathBuf {
    let executable = env::current_exe().unwrap();
    executable.ancestors().nth(3).expect("tests are in TARGET/debug/deps").join("dist-dev")
}

/// The folder of the libraries under test. `GLESVK_TEST_LIBRARIES` names another, such as Mesa's, to check a test.
pub fn libraries() -> PathBuf {
    env::var_os("GLESVK_TEST_LIBRARIES").map_or_else(|| dist().join("lib"), PathBuf::from)
}

/// A command that runs on lavapipe under the validation layer, untouched by the user's own settings and cache.
pub fn validated_command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new("timeout");
    command.args(["--foreground", "--signal=ABRT", &setting("TIME_LIMIT", TIME_LIMIT_SECONDS).to_string()]);
    command.args(env::var("GLESVK_TEST_WRAPPER").unwrap_or_default().split_whitespace()).arg(program);
    command.env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation");
    command.env("VK_LAYER_SETTINGS_PATH", concat!(env!("CARGO_MANIFEST_DIR"), "/harness/vk_layer_settings.txt"));
    command.env("GLESVK_CACHE", "off").env_remove("GLESVK_DEVICE").env_remove("GLESVK_DISABLE");
    if env::var_os("VK_ICD_FILENAMES").is_none() {
        let drivers = fs::read_dir("/usr/share/vulkan/icd.d").into_iter().flatten().flatten().map(|entry| entry.path());
        let lavapipe = drivers.filter(|path| path.to_string_lossy().contains("/lvp_icd"));
        command.env("VK_ICD_FILENAMES", env::join_paths(lavapipe).unwrap());
    }
    command
}

pub fn has_validation_message(text: &str) -> bool {
    ["Validation Error", "Validation Warning", "VUID-", "SYNC-HAZARD"].iter().any(|marker| text.contains(marker))
}

/// All that a process printed: as `Ok` if it succeeded and raised no validation message.
pub fn verdict(output: &Output) -> Result<String, String> {
    let text = format!("{}{}", String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    if !output.status.success() {
        Err(format!("{}\n{text}", output.status))
    } else if has_validation_message(&text) {
        Err(format!("the validation layer complained\n{text}"))
    } else {
        Ok(text)
    }
}

/// A test that needs more than [`gl_test`](crate::gl_test) gives.
///
/// The child runs the test function from its start, skipping every body but its own. So code around a `run` must not
/// judge what the run did, except after [`is_parent`].
#[derive(Clone, Default)]
pub struct Test {
    setup: Setup,
    environment: Vec<(OsString, OsString)>,
    once: bool,
}

/// Whether this is the process that starts the bodies and sees their effects.
pub fn is_parent() -> bool {
    env::var_os(CHILD).is_none()
}

impl Test {
    pub fn new() -> Self {
        Self::default()
    }

    /// With a context of OpenGL ES 1.1.
    pub fn es1() -> Self {
        Self { setup: Setup::default().es1(), ..Self::default() }
    }

    pub fn size(mut self, width: i32, height: i32) -> Self {
        self.setup.size = [width, height];
        self
    }

    /// Overrides an attribute of `eglChooseConfig`, as in `config(egl::SAMPLES, 4)`.
    pub fn config(mut self, attribute: egl::EGLint, value: egl::EGLint) -> Self {
        self.setup.config.retain(|pair| pair[0] != attribute);
        self.setup.config.push([attribute, value]);
        self
    }

    /// Adds an attribute to `eglCreateContext`, as in `context(egl::CONTEXT_OPENGL_DEBUG, 1)`.
    pub fn context(mut self, attribute: egl::EGLint, value: egl::EGLint) -> Self {
        self.setup.context.push([attribute, value]);
        self
    }

    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.environment.push((name.into(), value.as_ref().into()));
        self
    }

    /// For a test that measures memory, or fails calls whose failure the layer does not understand.
    pub fn unvalidated(self) -> Self {
        self.env("VK_INSTANCE_LAYERS", "")
    }

    /// Runs on a lavapipe that is new enough to import dma-bufs and sample YUV.
    pub fn recent(self) -> Self {
        self.env("VK_ICD_FILENAMES", dist().with_file_name("debug").join("recent/lavapipe.json"))
    }

    /// Leaves out the runs that hide fast paths.
    pub fn once(mut self) -> Self {
        self.once = true;
        self
    }

    /// Runs `body` with a current context. Returns what the runs printed.
    pub fn run(&self, body: impl FnOnce()) -> String {
        self.run_without_context(|| {
            let pbuffer = self.setup.create();
            let maps = fs::read_to_string("/proc/self/maps").unwrap();
            let is_other_driver = env::var_os("GLESVK_TEST_LIBRARIES").is_some();
            let is_wanted = !is_other_driver && env::var_os("VK_INSTANCE_LAYERS").is_some_and(|it| !it.is_empty());
            assert!(!is_wanted || maps.contains("khronos_validation"), "the validation layer is not installed");
            body();
            assert_no_error();
            pbuffer.terminate();
        })
    }

    /// Runs `body` with the libraries loaded, before any EGL call.
    pub fn run_without_context(&self, body: impl FnOnce()) -> String {
        self.run_without_libraries(|| {
            load_from(&libraries());
            body();
        })
    }

    /// Runs `body`, which loads what it needs.
    pub fn run_without_libraries(&self, body: impl FnOnce()) -> String {
        self.try_run(body).unwrap_or_else(|failure| panic!("{failure}"))
    }

    /// As [`Self::run_without_libraries`], but a failure is returned.
    pub fn try_run(&self, body: impl FnOnce()) -> Result<String, String> {
        thread_local!(static CALLS: std::cell::Cell<u32> = const { std::cell::Cell::new(0) });
        let call = CALLS.replace(CALLS.get() + 1).to_string();
        match env::var(CHILD) {
            Ok(wanted) if wanted == call => {
                body();
                println!("{FINISHED}");
                std::process::exit(0)
            }
            Ok(_) => Ok(String::new()),
            Err(_) if self.once => self.spawn(&call, ""),
            Err(_) => DEVICES.iter().map(|disabled| self.spawn(&call, disabled)).collect(),
        }
    }

    fn spawn(&self, call: &str, disabled: &str) -> Result<String, String> {
        let thread = std::thread::current();
        let name = thread.name().expect("the test runner names a test's thread after it");
        let mut command = validated_command(env::current_exe().unwrap());
        command.args([name, "--exact", "--nocapture", "--include-ignored"]).env(CHILD, call);
        command.env("GLESVK_DISABLE", disabled).envs(self.environment.iter().cloned());
        let mode = format!("with GLESVK_DISABLE={disabled}");
        let text = verdict(&command.output().unwrap()).map_err(|failure| format!("{mode}: {failure}"))?;
        if text.contains(FINISHED) { Ok(text) } else { Err(format!("{mode}: the body did not finish\n{text}")) }
    }
}

pub fn load_from(folder: &Path) {
    if let Err(error) = glesvk_loader::load(folder) {
        panic!("{error}: `cargo xtask test` builds the libraries first");
    }
}

/// Builds `fixtures/NAME.rs` into a library to preload, in `folder`. Only the parent builds it.
pub fn build_fixture(name: &str, folder: &Path) -> PathBuf {
    let library = folder.join(format!("lib{name}.so"));
    if is_parent() {
        let source = format!("{}/fixtures/{name}.rs", env!("CARGO_MANIFEST_DIR"));
        let mut rustc = Command::new("rustc");
        rustc.args(["--edition=2024", "--crate-type=cdylib", "--deny=warnings", &source, "-o"]).arg(&library);
        assert!(rustc.status().unwrap().success());
    }
    library
}
