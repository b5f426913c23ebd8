//! `glesvk bench`: one program, run with no cache, a cold one and a warm one.

mod html;
pub mod scenes;
mod summary;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitCode, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use glesvk_programs::stats::Report;
use serde::Serialize;

use self::summary::Summary;
use crate::run::Launch;

const EXAMPLES: &str = "\
Examples:
  glesvk bench                                       The built-in scenes
  glesvk bench --html plot.html -- glmark2-es2 -b shading
  glesvk bench --seconds 20 --json -- ./game         A program that does not end by itself";

const POLL_INTERVAL: Duration = Duration::from_millis(50);
/// How long a program has to end after it is asked to.
const GRACE: Duration = Duration::from_secs(3);

/// Measure shader stutter: run a program with no cache, a cold one and a warm one
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Print JSON, with every frame and hitch
    #[arg(long)]
    json: bool,
    /// Also write one self-contained page with a plot of the frame times
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Stop each run after this long
    #[arg(long, value_parser = clap::value_parser!(u64).range(1..))]
    seconds: Option<u64>,
    /// Give the cold and warm runs this pack
    #[arg(long, value_name = "FILE")]
    cache_pack: Option<PathBuf>,
    #[command(flatten)]
    launch: Launch,
    /// The program and its arguments; without one, the built-in scenes run
    #[arg(value_name = "PROGRAM", trailing_var_arg = true)]
    command: Vec<OsString>,
}

#[derive(Serialize)]
struct Run {
    name: &'static str,
    summary: Summary,
    report: Report,
}

#[derive(Serialize)]
struct Results {
    program: String,
    runs: Vec<Run>,
}

impl Results {
    fn device(&self) -> &str {
        self.runs.first().map_or("", |run| &run.report.device)
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    if let Some(pack) = &arguments.cache_pack {
        glesvk_programs::Pack::read(pack).with_context(|| format!("cannot read {}", pack.display()))?;
    }
    // The user's own cache is neither used nor touched.
    let scratch = tempfile::tempdir()?;
    let runs = [("no cache", false), ("cold", true), ("warm", true)].into_iter().map(|(name, cached)| {
        let report = measure(arguments, name, cached, scratch.path()).with_context(|| format!("in the {name} run"))?;
        Ok(Run { name, summary: Summary::new(&report), report })
    });
    let words: Vec<_> = arguments.command.iter().map(|word| word.to_string_lossy()).collect();
    let program = if words.is_empty() { "built-in scenes".to_owned() } else { words.join(" ") };
    let results = Results { program, runs: runs.collect::<Result<_>>()? };

    println!("{}", if arguments.json { serde_json::to_string(&results)? } else { summary::table(&results) });
    if let Some(path) = &arguments.html {
        let page = html::page(&results);
        glesvk_store::replace_file(path, page.as_bytes())
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn measure(arguments: &Arguments, name: &str, cached: bool, scratch: &Path) -> Result<Report> {
    let built_in = [std::env::current_exe()?.into(), scenes::COMMAND.into()];
    let words = if arguments.command.is_empty() { &built_in[..] } else { &arguments.command };
    let (stats, output) = (scratch.join(format!("{name}.json")), scratch.join("output"));
    let log = File::create(&output)?;

    let (mut command, _) = arguments.launch.command(&words[0])?;
    command.args(&words[1..]).stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log);
    command.env("GLESVK_STATS", &stats).env("GLESVK_CACHE_DIR", scratch.join("cache"));
    command.env("GLESVK_CACHE", if cached { "on" } else { "off" }).env_remove("GLESVK_CACHE_PACK");
    if let Some(pack) = arguments.cache_pack.as_ref().filter(|_| cached) {
        command.env("GLESVK_CACHE_PACK", std::path::absolute(pack)?);
    }
    // The Vulkan drivers' own caches would make the first run warm the second.
    command.env("MESA_SHADER_CACHE_DISABLE", "true").env("__GL_SHADER_DISK_CACHE", "0");

    let child = command.spawn().with_context(|| format!("cannot run {}", words[0].display()))?;
    let status = wait(child, name, arguments.seconds.map(Duration::from_secs))?;
    if let Some(status) = status.filter(|status| !status.success()) {
        let output = String::from_utf8_lossy(&fs::read(output)?).into_owned();
        let lines: Vec<_> = output.lines().collect();
        bail!("the program failed ({status})\n{}", lines[lines.len().saturating_sub(20)..].join("\n"));
    }
    let json =
        fs::read(stats).ok().context("the program did not use glesvk: it must draw through EGL and OpenGL ES")?;
    let report: Report = serde_json::from_slice(&json).context("its statistics are from another release of glesvk")?;
    ensure!(!report.frame_ms.is_empty(), "there is no frame to time, as eglSwapBuffers was not called twice");
    Ok(report)
}

/// Shows progress until the program ends. `None` if it had to be stopped.
fn wait(mut child: Child, name: &str, limit: Option<Duration>) -> Result<Option<ExitStatus>> {
    let (start, mut stopped) = (Instant::now(), false);
    let is_terminal = std::io::stderr().is_terminal();
    eprint!("{name} run: ");
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        match limit.and_then(|limit| start.elapsed().checked_sub(limit)) {
            Some(overdue) if overdue > GRACE => child.kill()?,
            Some(_) if !stopped => {
                stopped = true;
                // SAFETY: kill takes no pointers, and the id is our child's until we wait for it.
                unsafe { libc::kill(child.id() as libc::pid_t, libc::SIGTERM) };
            }
            _ => {}
        }
        if is_terminal {
            eprint!("{:.1} s\r{name} run: ", start.elapsed().as_secs_f32());
        }
        std::thread::sleep(POLL_INTERVAL);
    };
    eprintln!("{:.1} s", start.elapsed().as_secs_f32());
    Ok((!stopped).then_some(status))
}
