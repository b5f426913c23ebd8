//! `cargo xtask conformance`: runs a built VK-GL-CTS on the libraries, through deqp-runner.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::build::Build;
use crate::display::Xvfb;
use crate::dist;
use crate::shell::{self, Run};
use crate::system;

const ANDROID_LISTS: [&str; 4] = ["gles2-main", "gles3-main", "gles31-main", "egl-main"];
const KHRONOS_LISTS: [&str; 5] =
    ["gles2-khr-main", "gles3-khr-main", "gles31-khr-main", "gles32-khr-main", "gles32-khr-glesext"];
/// The program that holds the cases of Khronos's lists.
const GLCTS: &str = "external/openglcts/modules/glcts";

struct Options {
    source: PathBuf,
    build: PathBuf,
    every: u32,
    only: Option<String>,
    libraries: Build,
    lists: Vec<String>,
}

impl Options {
    fn parse(arguments: &[&str]) -> Result<Self> {
        let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
        let mut folder = |flag| -> Result<PathBuf> {
            let path: PathBuf = arguments.value_from_str(flag)?;
            path.canonicalize().with_context(|| format!("{flag} {}", path.display()))
        };
        let mut options = Self {
            source: folder("--source")?,
            build: folder("--build")?,
            every: arguments.opt_value_from_str("--every")?.unwrap_or(1),
            only: arguments.opt_value_from_str("--only")?,
            libraries: if arguments.contains("--dev") { Build::DEV } else { Build::RELEASE },
            lists: arguments.finish().iter().map(|list| list.display().to_string()).collect(),
        };
        if options.lists.is_empty() {
            options.lists = ANDROID_LISTS.map(String::from).into();
            if options.build.join(GLCTS).is_file() {
                options.lists.extend(KHRONOS_LISTS.map(String::from));
            } else {
                println!("There is no {GLCTS} in the build, so {} are not run.", KHRONOS_LISTS.join(", "));
            }
        }
        Ok(options)
    }
}

/// A must-pass list, and what it runs on.
struct Job<'name> {
    name: &'name str,
    binary: PathBuf,
    cases: PathBuf,
    /// The width and height that the list asks for.
    surface_size: u32,
}

impl<'name> Job<'name> {
    fn find(name: &'name str, options: &Options) -> Result<Self> {
        let module = name.split('-').next().unwrap_or_default();
        let family = if module == "egl" { "egl" } else { "gles" };
        let (owner, binary, surface_size) = match name.split('-').nth(1) {
            Some("khr") => ("khronos", GLCTS.to_owned(), 64),
            _ => ("aosp", format!("modules/{module}/deqp-{module}"), 256),
        };
        let cases = format!("external/openglcts/data/gl_cts/data/mustpass/{family}/{owner}_mustpass/main/{name}.txt");
        let cases = options.source.join(cases);
        ensure!(cases.is_file(), "there is no list {name}: {} is missing", cases.display());
        let binary = options.build.join(binary);
        ensure!(binary.is_file(), "the suite is not built: {} is missing", binary.display());
        Ok(Self { name, binary, cases, surface_size })
    }

    fn config(&self) -> &'static str {
        match self.name.split('-').nth(1) {
            Some("multisample") => "rgba8888d24s8ms4",
            Some("565") => "rgb565d0s0ms0",
            _ => "rgba8888d24s8ms0",
        }
    }

    /// A glcts that was built with GLX would test the system's driver. The head of its log names the renderer.
    fn check_renderer(&self, xvfb: &Xvfb, libraries: &Path) -> Result<()> {
        let (cases, log) = (fs::read_to_string(&self.cases)?, shell::target()?.join("conformance/renderer.qpa"));
        let mut suite = Command::new(&self.binary);
        suite.arg(format!("--deqp-case={}", cases.lines().next().unwrap_or_default())).arg("--deqp-visibility=hidden");
        suite.arg(format!("--deqp-log-filename={}", shell::vacate(&log)?.display()));
        suite.env("LD_LIBRARY_PATH", libraries).env("GLESVK_CACHE", "off").current_dir(self.binary.with_file_name(""));
        xvfb.host(&mut suite).output()?;
        let is_ours = fs::read_to_string(&log).is_ok_and(|log| log.contains("renderer \"glesvk"));
        ensure!(is_ours, "{} does not run on glesvk; see {}", self.binary.display(), log.display());
        Ok(())
    }

    fn command(&self, options: &Options, libraries: &Path) -> Result<Command> {
        let output = shell::target()?.join("conformance").join(self.name);
        if output.exists() {
            fs::remove_dir_all(&output)?;
        }
        let mut runner = Command::new("deqp-runner");
        runner
            .arg("run")
            .arg("--deqp")
            .arg(&self.binary)
            .arg("--caselist")
            .arg(&self.cases)
            .arg("--output")
            .arg(output);
        let known_failures = shell::repository().join(format!("tools/conformance/{}.csv", self.name));
        if known_failures.exists() {
            runner.arg("--baseline").arg(known_failures);
        }
        runner.arg("--flakes").arg(shell::repository().join("tools/conformance/order-dependent.txt"));
        runner.args(options.only.iter().flat_map(|pattern| ["--include-tests", pattern]));
        // This stops a run that found the system's driver instead. The runner can check it for Android's GL lists only.
        if !self.name.starts_with("egl") && !self.binary.ends_with(GLCTS) {
            runner.args(["--renderer-check", "glesvk"]);
        }
        runner.args(["--timeout", "180", "--fraction", &options.every.to_string()]);
        runner.args(["--", "--deqp-visibility=hidden"]);
        runner.args(["width", "height"].map(|side| format!("--deqp-surface-{side}={}", self.surface_size)));
        runner.arg(format!("--deqp-gl-config-name={}", self.config()));
        runner.env("LD_LIBRARY_PATH", libraries).env("GLESVK_CACHE", "off");
        Ok(runner)
    }
}

pub fn run(arguments: &[&str]) -> Result<()> {
    let options = Options::parse(arguments)?;
    let jobs = options.lists.iter().map(|name| Job::find(name, &options)).collect::<Result<Vec<_>>>()?;
    ensure!(shell::is_on_path("deqp-runner"), "this needs deqp-runner: `cargo install --locked deqp-runner`");
    system::require(&[system::VULKAN, system::XVFB])?;
    let libraries = dist::libraries(&options.libraries)?.join("lib");
    let xvfb = Xvfb::start()?;
    let mut failed = Vec::new();
    for job in jobs {
        println!("Running {}", job.name);
        if job.binary.ends_with(GLCTS) {
            job.check_renderer(&xvfb, &libraries)?;
        }
        if xvfb.host(&mut job.command(&options, &libraries)?).run().is_err() {
            failed.push(job.name);
        }
    }
    ensure!(failed.is_empty(), "{} did not go as tools/conformance expects; see target/conformance", failed.join(", "));
    Ok(())
}
