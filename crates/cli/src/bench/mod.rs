//! `glesvk bench`: one program, run with no cache, a cold one, a warm one, and for a first time with a pack.

mod html;
mod plot;
pub mod scenes;
mod summary;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitCode, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use glesvk_programs::Pack;
use glesvk_programs::stats::Report;
use glesvk_store::{DEFAULT_MAX_BYTES, Directory, replace_file};
use serde::Serialize;

use self::summary::Summary;
use crate::run::Launch;

const EXAMPLES: &str = "\
Examples:
  glesvk bench                                       The built-in scenes
  glesvk bench --html plot.html -- glmark2-es2 -b shading
  glesvk bench --seconds 20 --json -- ./game         A program that does not end by itself
  glesvk bench --trace game.trace --max-hitches 2    An apitrace file, with a budget for CI";

const POLL_INTERVAL: Duration = Duration::from_millis(50);
/// How long a program has to end after it is asked to.
const GRACE: Duration = Duration::from_secs(3);

/// Measure shader stutter: run a program with no cache, a cold one, a warm one, and a pack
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
    /// Give this pack to every run that has a cache [default: the last run gets one made from the others]
    #[arg(long, value_name = "FILE")]
    cache_pack: Option<PathBuf>,
    /// Replay this apitrace file with eglretrace, in place of a program
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    trace: Option<PathBuf>,
    /// The most frames a second to replay the trace at; 0 is no limit
    #[arg(long, default_value_t = 60, requires = "trace")]
    fps: u32,
    /// Fail if the warm run, or the first run with a pack, has more hitches than this after start-up
    #[arg(long, value_name = "COUNT")]
    max_hitches: Option<u64>,
    /// How long start-up is taken to last, from eglInitialize
    #[arg(long, value_name = "MS", default_value_t = 1000)]
    start_up_ms: u32,
    #[command(flatten)]
    launch: Launch,
    /// The program and its arguments; without one, the built-in scenes run
    #[arg(value_name = "PROGRAM", trailing_var_arg = true)]
    command: Vec<OsString>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Condition {
    NoCache,
    Cold,
    Warm,
    FirstWithPack,
}

impl Condition {
    /// In the order in which they run.
    const ALL: [Self; 4] = [Self::NoCache, Self::Cold, Self::Warm, Self::FirstWithPack];

    fn name(self) -> &'static str {
        match self {
            Self::NoCache => "no cache",
            Self::Cold => "cold",
            Self::Warm => "warm",
            Self::FirstWithPack => "first run with a pack",
        }
    }

    /// Whether the user's program can be expected not to stutter.
    fn has_budget(self) -> bool {
        matches!(self, Self::Warm | Self::FirstWithPack)
    }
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

impl Arguments {
    /// The program to run, with its arguments, and what to call it.
    fn workload(&self) -> Result<(Vec<OsString>, String)> {
        if let Some(trace) = &self.trace {
            ensure!(trace.is_file(), "the trace {} does not exist", trace.display());
            let mut words: Vec<OsString> = vec!["eglretrace".into(), "--benchmark".into()];
            words.extend(
                1_000_000_u32.checked_div(self.fps).map(|micros| format!("--min-frame-duration={micros}").into()),
            );
            words.push(std::path::absolute(trace)?.into());
            Ok((words, trace.display().to_string()))
        } else if self.command.is_empty() {
            Ok((vec![std::env::current_exe()?.into(), scenes::COMMAND.into()], "built-in scenes".to_owned()))
        } else {
            let words: Vec<_> = self.command.iter().map(|word| word.to_string_lossy()).collect();
            Ok((self.command.clone(), words.join(" ")))
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    if let Some(pack) = &arguments.cache_pack {
        Pack::read(pack).with_context(|| format!("cannot read {}", pack.display()))?;
    }
    let (words, program) = arguments.workload()?;
    // The user's own cache is neither used nor touched.
    let scratch = tempfile::tempdir()?;
    let runs = Condition::ALL.into_iter().map(|condition| {
        let name = condition.name();
        let report =
            measure(arguments, &words, condition, scratch.path()).with_context(|| format!("in the run \"{name}\""))?;
        Ok(Run { name, summary: Summary::new(&report, arguments.start_up_ms as f32), report })
    });
    let results = Results { program, runs: runs.collect::<Result<_>>()? };

    println!("{}", if arguments.json { serde_json::to_string(&results)? } else { summary::table(&results) });
    if let Some(path) = &arguments.html {
        replace_file(path, html::page(&results).as_bytes())
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    arguments.max_hitches.map_or(Ok(()), |budget| check_budget(&results.runs, budget))?;
    Ok(ExitCode::SUCCESS)
}

fn check_budget(runs: &[Run], budget: u64) -> Result<()> {
    for (_, Run { name, summary, .. }) in
        Condition::ALL.iter().zip(runs).filter(|(condition, _)| condition.has_budget())
    {
        let count = summary.hitches_after_start_up;
        ensure!(
            count <= budget,
            "over budget: {count} hitches after start-up in the run \"{name}\", where {budget} are allowed"
        );
    }
    Ok(())
}

/// The value of `GLESVK_CACHE_PACK` for a run. `cache` is where the runs before it recorded what they drew.
fn pack_for(condition: Condition, given: Option<&Path>, cache: &Path) -> Result<PathBuf> {
    match (condition, given) {
        (Condition::NoCache, _) | (Condition::Cold | Condition::Warm, None) => Ok("off".into()),
        (_, Some(given)) => Ok(std::path::absolute(given)?),
        (Condition::FirstWithPack, None) => {
            let (pack, path) = (
                Pack::from_cache_with_shaders(&Directory::new(cache, DEFAULT_MAX_BYTES)),
                cache.with_extension("pack"),
            );
            fs::write(&path, pack.to_text()?)?;
            Ok(path)
        }
    }
}

fn measure(arguments: &Arguments, words: &[OsString], condition: Condition, scratch: &Path) -> Result<Report> {
    let (name, cache) = (condition.name(), scratch.join("cache"));
    let (stats, output) = (scratch.join(format!("{name}.json")), scratch.join("output"));
    let log = File::create(&output)?;

    let (mut command, _) = arguments.launch.command(&words[0])?;
    command.args(&words[1..]).stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log);
    command.env("GLESVK_STATS", &stats).env("GLESVK_CACHE", if condition == Condition::NoCache { "off" } else { "on" });
    command.env("GLESVK_CACHE_PACK", pack_for(condition, arguments.cache_pack.as_deref(), &cache)?);
    command.env("GLESVK_CACHE_DIR", if condition == Condition::FirstWithPack { scratch.join("empty") } else { cache });
    if arguments.trace.is_some() && std::env::var_os("WAFFLE_PLATFORM").is_none() {
        // Left to itself, eglretrace may go through GLX and so to another driver.
        command.env("WAFFLE_PLATFORM", "x11_egl");
    }
    // The Vulkan drivers' own caches would make the first run warm the second.
    command.env("MESA_SHADER_CACHE_DISABLE", "true").env("__GL_SHADER_DISK_CACHE", "0");

    let hint = if arguments.trace.is_some() { ", which comes with apitrace" } else { "" };
    let child = command.spawn().with_context(|| format!("cannot run {}{hint}", words[0].display()))?;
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
    eprint!("{name}: ");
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
            eprint!("{:.1} s\r{name}: ", start.elapsed().as_secs_f32());
        }
        std::thread::sleep(POLL_INTERVAL);
    };
    eprintln!("{:.1} s", start.elapsed().as_secs_f32());
    Ok((!stopped).then_some(status))
}
