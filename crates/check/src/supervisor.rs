//! Runs cases in workers, and replaces a worker that crashes or hangs.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Kind, Outcome};

/// Each hang costs the whole time limit, and may have cost the user a reset of the GPU.
const MAX_HANGS: usize = 3;
/// A driver may take long to load, whatever its speed afterwards.
const MIN_START_TIME: Duration = Duration::from_secs(20);
const MAX_LOG_LINES: usize = 40;
const VALIDATION_MARKS: [&str; 4] = ["Validation Error", "Validation Warning", "VUID-", "SYNC-HAZARD"];

pub struct Supervisor<'a> {
    /// Makes a command that calls [`crate::worker::serve`].
    pub worker: &'a (dyn Fn() -> Command + Sync),
    /// For each case.
    pub time_limit: Duration,
}

#[derive(Default)]
pub struct Run {
    /// The renderer and the version, if a worker started.
    pub driver: Option<String>,
    /// In order. A worker that fails to start or to end adds [`Run::START`] or [`Run::EXIT`].
    pub outcomes: Vec<(String, Outcome)>,
    /// How many cases were given up, after a failed start or too many hangs.
    pub not_run: usize,
}

impl Run {
    pub const START: &str = "start";
    pub const EXIT: &str = "exit";

    pub fn failures(&self) -> impl Iterator<Item = &(String, Outcome)> {
        self.outcomes.iter().filter(|(_, outcome)| outcome.kind.is_failure())
    }

    pub fn count(&self, kind: Kind) -> usize {
        self.outcomes.iter().filter(|(_, outcome)| outcome.kind == kind).count()
    }
}

impl Supervisor<'_> {
    /// Runs `cases` with `GLESVK_DISABLE` set to `disabled`.
    pub fn run(&self, cases: &[String], disabled: &str) -> io::Result<Run> {
        let mut run = Run::default();
        let mut waiting = cases.iter();
        loop {
            let mut worker = Worker::spawn((self.worker)(), disabled)?;
            let greeting = worker.next_outcome(self.time_limit.max(MIN_START_TIME));
            if greeting.kind.is_failure() {
                run.outcomes.push((Run::START.to_owned(), greeting));
                break;
            }
            run.driver = Some(greeting.reason);
            let survived = waiting.all(|case| {
                let outcome = worker.ask(case, self.time_limit);
                let is_alive = outcome.kind < Kind::Crashed;
                run.outcomes.push((case.clone(), outcome));
                is_alive
            });
            if survived {
                let farewell = worker.finish(self.time_limit);
                run.outcomes.extend(farewell.kind.is_failure().then(|| (Run::EXIT.to_owned(), farewell)));
            }
            if waiting.len() == 0 || run.count(Kind::Hung) >= MAX_HANGS {
                break;
            }
        }
        run.not_run = waiting.len();
        Ok(run)
    }
}

struct Worker {
    /// `None` once it has been handed over to be reaped.
    process: Option<Child>,
    /// Both output streams, in the order of their writing.
    lines: Receiver<String>,
}

impl Worker {
    fn spawn(mut command: Command, disabled: &str) -> io::Result<Self> {
        let (reader, writer) = io::pipe()?;
        command.env("GLESVK_DISABLE", disabled).env("GLESVK_CACHE", "off");
        command.env_remove("GLESVK_CACHE_PACK").env_remove("GLESVK_STATS");
        let process = command.stdin(Stdio::piped()).stdout(writer.try_clone()?).stderr(writer).spawn()?;
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            let mut lines = BufReader::new(reader).split(b'\n').map_while(Result::ok);
            lines.try_for_each(|line| sender.send(String::from_utf8_lossy(&line).into_owned()))
        });
        Ok(Self { process: Some(process), lines })
    }

    fn ask(&mut self, case: &str, time_limit: Duration) -> Outcome {
        if let Some(Child { stdin: Some(input), .. }) = &mut self.process {
            // If the worker is dead, the end of its output says so.
            _ = writeln!(input, "{case}");
        }
        self.next_outcome(time_limit)
    }

    fn finish(&mut self, time_limit: Duration) -> Outcome {
        if let Some(process) = &mut self.process {
            process.stdin = None;
        }
        self.next_outcome(time_limit)
    }

    fn next_outcome(&mut self, time_limit: Duration) -> Outcome {
        let start = Instant::now();
        let (mut log, mut complaint) = (Vec::new(), None);
        let mut outcome = loop {
            let time_left = time_limit.checked_sub(start.elapsed()).ok_or(RecvTimeoutError::Timeout);
            let line = match time_left.and_then(|time_left| self.lines.recv_timeout(time_left)) {
                Ok(line) => line,
                Err(RecvTimeoutError::Timeout) => {
                    break Outcome::new(Kind::Hung, format!("no answer in {time_limit:?}"));
                }
                Err(RecvTimeoutError::Disconnected) => break self.ending(),
            };
            if let Some(outcome) = Outcome::from_reply(&line) {
                break outcome;
            }
            if complaint.is_none() && VALIDATION_MARKS.iter().any(|mark| line.contains(mark)) {
                complaint = Some(Outcome::new(Kind::Invalid, &line));
            }
            if log.len() < MAX_LOG_LINES {
                log.push(line);
            }
        };
        if outcome.kind < Kind::Invalid {
            outcome = complaint.unwrap_or(outcome);
        }
        Outcome { log, ..outcome }
    }

    fn ending(&mut self) -> Outcome {
        let was_dismissed = self.process.as_ref().is_some_and(|process| process.stdin.is_none());
        match self.process.take().and_then(|mut process| process.wait().ok()) {
            Some(status) if status.success() && was_dismissed => Outcome::default(),
            Some(status) => Outcome::new(Kind::Crashed, status.to_string()),
            None => Outcome::new(Kind::Crashed, "the process is gone"),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(mut process) = self.process.take() {
            _ = process.kill();
            // A process that is stuck in the kernel's half of a driver may never end.
            thread::spawn(move || process.wait());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds(script: &str, cases: &[&str]) -> Vec<(String, Kind)> {
        let worker = || {
            let mut shell = Command::new("sh");
            shell.args(["-c", script]);
            shell
        };
        let cases: Vec<_> = cases.iter().map(|case| case.to_string()).collect();
        let run = Supervisor { worker: &worker, time_limit: Duration::from_secs(60) }.run(&cases, "").unwrap();
        run.outcomes.into_iter().map(|(name, outcome)| (name, outcome.kind)).collect()
    }

    #[test]
    fn what_a_worker_prints_and_how_it_ends_is_laid_to_the_right_case() {
        let script = r#"echo '@check passed GPU'
            while read -r case; do
                [ "$case" = quits ] && exit 0
                [ "$case" = misuses ] && echo 'Validation Error: [ VUID-x ]' >&2
                printf 'no newline@check passed \n'
            done
            exit 3"#;
        let expected =
            [("misuses", Kind::Invalid), ("quits", Kind::Crashed), ("works", Kind::Passed), ("exit", Kind::Crashed)];
        assert_eq!(kinds(script, &["misuses", "quits", "works"]), expected.map(|(name, kind)| (name.into(), kind)));
    }

    #[test]
    fn a_worker_that_cannot_start_is_tried_once() {
        assert_eq!(kinds("exit 1", &["a", "b"]), [("start".into(), Kind::Crashed)]);
    }
}
