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

const MAIN_LISTS: [&str; 3] = ["gles2-main", "gles3-main", "egl-main"];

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
            options.lists = MAIN_LISTS.map(String::from).into();
        }
        Ok(options)
    }
}

/// A must-pass list, and what it runs on.
struct Job<'name> {
    name: &'name str,
    binary: PathBuf,
    cases: PathBuf,
}

impl<'name> Job<'name> {
    fn find(name: &'name str, options: &Options) -> Result<Self> {
        let module = name.split('-').next().unwrap_or_default();
        let family = if module == "egl" { "egl" } else { "gles" };
        let cases = format!("external/openglcts/data/gl_cts/data/mustpass/{family}/aosp_mustpass/main/{name}.txt");
        let cases = options.source.join(cases);
        ensure!(cases.is_file(), "there is no list {name}: {} is missing", cases.display());
        let binary = options.build.join(format!("modules/{module}/deqp-{module}"));
        ensure!(binary.is_file(), "the suite is not built: {} is missing", binary.display());
        Ok(Self { name, binary, cases })
    }

    fn config(&self) -> &'static str {
        match self.name.split('-').nth(1) {
            Some("multisample") => "rgba8888d24s8ms4",
            Some("565") => "rgb565d0s0ms0",
            _ => "rgba8888d24s8ms0",
        }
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
        // This stops a run that found the system's driver instead. The runner can check it for GL modules only.
        if !self.name.starts_with("egl") {
            runner.args(["--renderer-check", "glesvk"]);
        }
        runner.args(["--timeout", "180", "--fraction", &options.every.to_string()]);
        runner.args(["--", "--deqp-surface-width=256", "--deqp-surface-height=256", "--deqp-visibility=hidden"]);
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
        if xvfb.host(&mut job.command(&options, &libraries)?).run().is_err() {
            failed.push(job.name);
        }
    }
    ensure!(failed.is_empty(), "{} did not go as tools/conformance expects; see target/conformance", failed.join(", "));
    Ok(())
}
