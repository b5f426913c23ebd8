//! `glesvk check`.

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::time::Duration;
use std::{env, fs, io, thread};

use anyhow::{Context, Result, ensure};
use glesvk_check::remedy::{Remedy, Search};
use glesvk_check::{Kind, Run, Supervisor};
use glesvk_egl::settings::settings;
use glesvk_vulkan::FAST_PATH_EXTENSIONS;

use crate::libraries::Libraries;

/// The hidden subcommand that draws the cases.
pub const WORKER: &str = "check-worker";

/// How many failures of a run the terminal shows.
const MAX_SHOWN: usize = 12;

const EXAMPLES: &str = "\
Examples:
  glesvk check
  GLESVK_DEVICE=1 glesvk check
  glesvk check blend. stencil.            Only the cases with one of these in their name";

/// Test this GPU: draw several hundred small cases, and find the setting that avoids any that fail
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Parts of the names of the cases to run
    #[arg(value_name = "CASE")]
    cases: Vec<String>,
    /// Print the names of the cases, and run nothing
    #[arg(long)]
    list: bool,
    /// Where to write the report
    #[arg(long, value_name = "FILE", default_value = "glesvk-check.txt")]
    report: PathBuf,
    /// How long a case may take before it counts as hung
    #[arg(long, value_name = "SECONDS", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
    #[command(flatten)]
    libraries: Libraries,
}

struct Findings {
    /// The user's own `GLESVK_DISABLE`.
    given: String,
    /// With that value, as programs run.
    usual: Run,
    fallbacks: Run,
    remedy: Option<Remedy>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let cases = glesvk_check::names(&arguments.cases);
    ensure!(!cases.is_empty(), "no case has such a name: `glesvk check --list` shows them");
    if arguments.list {
        io::stdout().write_all((cases.join("\n") + "\n").as_bytes())?;
        return Ok(ExitCode::SUCCESS);
    }
    // A worker may be dead by the time that it is given a case.
    // SAFETY: ignoring a signal runs none of our code.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_IGN) };
    let (this, folder) = (env::current_exe()?, arguments.libraries.locate()?);
    let subcommand = |name: &str| {
        let mut command = Command::new(&this);
        command.arg(name).arg("--libraries").arg(&folder);
        command
    };
    let time_limit = Duration::from_secs(arguments.timeout.into());
    let findings = Findings::gather(&Supervisor { worker: &|| subcommand(WORKER), time_limit }, &cases)?;
    io::stdout().write_all(findings.text(false)?.as_bytes())?;

    let mut report = format!("glesvk {}\n{}\n\n{}", env!("CARGO_PKG_VERSION"), system(), findings.text(true)?);
    // A driver that could not start a worker might hang here too.
    if findings.usual.driver.is_some() {
        let info = subcommand("info").arg("--extensions").output()?;
        write!(report, "\n{}{}", String::from_utf8_lossy(&info.stdout), String::from_utf8_lossy(&info.stderr))?;
    }
    let path = arguments.report.display();
    fs::write(&arguments.report, report)
        .with_context(|| format!("cannot write {path}: --report names another file"))?;
    let has_passed = findings.usual.failures().chain(findings.fallbacks.failures()).next().is_none();
    let purpose = if has_passed { "" } else { ". Please attach it to a bug report" };
    writeln!(io::stdout(), "\nThe report is in {path}{purpose}.")?;
    Ok(if has_passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

pub fn serve(libraries: &Libraries) -> Result<ExitCode> {
    Ok(glesvk_check::worker::serve(&libraries.locate()?))
}

impl Findings {
    fn gather(supervisor: &Supervisor<'_>, cases: &[String]) -> Result<Self> {
        let given = settings().disabled.join(",");
        eprintln!("Drawing {} cases, with the device's fast paths and without.", cases.len());
        let (usual, fallbacks) = thread::scope(|scope| {
            let fallbacks = scope.spawn(|| supervisor.run(cases, "all"));
            (supervisor.run(cases, &given), fallbacks.join().expect("the supervisor does not panic"))
        });
        let (mut usual, mut fallbacks) = (usual?, fallbacks?);
        // A hang can stall or reset the GPU under the other process too, so the two are then tried apart.
        if usual.count(Kind::Hung) > 0 && fallbacks.failures().next().is_some() {
            fallbacks = supervisor.run(cases, "all")?;
        }
        if fallbacks.count(Kind::Hung) > 0 && usual.failures().next().is_some() {
            usual = supervisor.run(cases, &given)?;
        }
        if usual.failures().next().is_some() {
            eprintln!("Some failed. Looking for a fast path to blame.");
        }
        let candidates: Vec<_> = FAST_PATH_EXTENSIONS.iter().filter_map(|name| name.to_str().ok()).collect();
        let remedy = Search { supervisor, cases, given: &given, candidates: &candidates, without_any: &fallbacks }
            .find(&usual)?;
        Ok(Self { given, usual, fallbacks, remedy })
    }

    fn text(&self, in_full: bool) -> Result<String> {
        let mut out = format!("{}\n", self.usual.driver.as_deref().unwrap_or("glesvk does not start"));
        let usual = if self.given.is_empty() { "Fast paths".into() } else { format!("GLESVK_DISABLE={}", self.given) };
        describe(&mut out, &usual, &self.usual, in_full)?;
        describe(&mut out, "Fallbacks (GLESVK_DISABLE=all)", &self.fallbacks, in_full)?;
        let is_clean = |run: &Run| run.failures().next().is_none();
        if let Some(Remedy { disabled, run }) = &self.remedy {
            describe(&mut out, "With the setting below", run, in_full)?;
            let which = if is_clean(run) { "every failure" } else { "some of the failures" };
            writeln!(out, "\nTo avoid {which}, set\n  GLESVK_DISABLE={disabled}")?;
        } else {
            out += match (is_clean(&self.usual), is_clean(&self.fallbacks)) {
                (true, true) => "\nNothing failed.\n",
                (true, false) => "\nOnly fallbacks failed, which programs do not take with the present settings.\n",
                (false, true) => "\nNo one fast path is to blame. To avoid every failure, set\n  GLESVK_DISABLE=all\n",
                (false, false) => "\nNo value of GLESVK_DISABLE was found that avoids the failures.\n",
            };
        }
        Ok(out)
    }
}

fn describe(out: &mut String, title: &str, run: &Run, in_full: bool) -> Result<()> {
    let (passed, skipped, failed) = (run.count(Kind::Passed), run.count(Kind::Skipped), run.failures().count());
    let not_run = if run.not_run > 0 { format!(", {} not run", run.not_run) } else { String::new() };
    writeln!(out, "\n{title}: {passed} passed, {skipped} skipped, {failed} failed{not_run}")?;
    let is_listed = |kind: Kind| kind.is_failure() || (in_full && kind == Kind::Skipped);
    let listed = run.outcomes.iter().filter(|(_, outcome)| is_listed(outcome.kind));
    for (name, outcome) in listed.take(if in_full { usize::MAX } else { MAX_SHOWN }) {
        writeln!(out, "  {:8}{name}: {}", outcome.kind, outcome.reason)?;
        // When nothing starts, the library's own message says what to do.
        for line in outcome.log.iter().filter(|_| in_full || name == Run::START) {
            writeln!(out, "          {line}")?;
        }
    }
    if !in_full && failed > MAX_SHOWN {
        writeln!(out, "  and {} more, which the report lists", failed - MAX_SHOWN)?;
    }
    Ok(())
}

fn system() -> String {
    let read = |path: &str| fs::read_to_string(path).unwrap_or_default();
    let release = read("/etc/os-release");
    let name = release.lines().find_map(|line| line.strip_prefix("PRETTY_NAME=")).unwrap_or(env::consts::OS);
    format!("{}, kernel {}, {}", name.trim_matches('"'), read("/proc/sys/kernel/osrelease").trim(), env::consts::ARCH)
}
