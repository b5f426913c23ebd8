//! A process that runs sequences on one driver. It lasts for many, since compiling shaders costs far more than they do.

use std::io::{BufRead, BufReader, PipeReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::{env, io};

use glesvk_tests::*;

use super::TRACING;
use super::world::{Stage, World};

/// Set in a worker, to the folder of its libraries.
const WORKER: &str = "GLESVK_TEST_WORKER";
const OBSERVATION: &str = "observation ";
const END: &str = "end of sequence\n";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Driver {
    Llvmpipe,
    Glesvk { disabled: &'static str },
}

#[derive(PartialEq)]
pub struct Observation {
    pub what: String,
    pub tolerance: u8,
    pub bytes: Vec<u8>,
}

pub fn assignment() -> Option<PathBuf> {
    env::var_os(WORKER).map(PathBuf::from)
}

/// Each line of the input is whether to trace, and then the steps.
pub fn serve(folder: &Path) {
    load_from(folder);
    let stage = &*Box::leak(Box::new(Stage::new()));
    assert_eq!(stage.is_reference, folder.as_os_str().is_empty(), "the renderer is {}", get_string(gl::RENDERER));
    for line in io::stdin().lines() {
        let numbers: Vec<u64> = line.unwrap().split(' ').map(|word| word.parse().unwrap()).collect();
        TRACING.set(numbers[0] == 1);
        let mut reply = vec![b'\n'];
        for Observation { what, tolerance, bytes } in World::run(stage, &numbers[1..]) {
            writeln!(reply, "{OBSERVATION}{} {tolerance} {what}", bytes.len()).unwrap();
            reply.extend_from_slice(&bytes);
        }
        reply.extend(END.bytes());
        io::stdout().write_all(&reply).unwrap();
    }
    stage.terminate();
}

pub struct Worker {
    pub driver: Driver,
    /// Started when it is needed, which is again after a failure.
    process: Option<(Child, BufReader<PipeReader>)>,
    /// What it printed during the last sequence.
    log: String,
}

impl Worker {
    pub fn new(driver: Driver) -> Self {
        Self { driver, process: None, log: String::new() }
    }

    fn start(driver: Driver) -> (Child, BufReader<PipeReader>) {
        let mut command = validated_command(env::current_exe().unwrap());
        command.args([std::thread::current().name().unwrap(), "--exact", "--nocapture"]);
        // Targets this small are drawn faster than threads wake.
        command.env("LP_NUM_THREADS", "0");
        match driver {
            Driver::Llvmpipe => {
                command.env(WORKER, "").env("LIBGL_ALWAYS_SOFTWARE", "1").env("GALLIUM_DRIVER", "llvmpipe")
            }
            Driver::Glesvk { disabled } => command.env(WORKER, libraries()).env("GLESVK_DISABLE", disabled),
        };
        let (output, input) = io::pipe().unwrap();
        let child = command.stdin(Stdio::piped()).stdout(input.try_clone().unwrap()).stderr(input).spawn().unwrap();
        (child, BufReader::new(output))
    }

    /// Fails on a crash or a validation message.
    pub fn run(&mut self, steps: &[u64]) -> Result<Vec<Observation>, String> {
        let observations = self.request(false, steps).filter(|_| !has_validation_message(&self.log));
        observations.ok_or_else(|| {
            // The layer tires of repeating a message.
            self.stop();
            self.log.clone()
        })
    }

    /// The calls that a sequence makes.
    pub fn trace(&mut self, steps: &[u64]) -> String {
        self.request(true, steps);
        self.log.clone()
    }

    fn request(&mut self, trace: bool, steps: &[u64]) -> Option<Vec<Observation>> {
        let (child, output) = self.process.get_or_insert_with(|| Self::start(self.driver));
        let words: Vec<_> = [trace.into()].iter().chain(steps).map(u64::to_string).collect();
        self.log.clear();
        writeln!(child.stdin.as_mut()?, "{}", words.join(" ")).ok()?;
        let mut observations = Vec::new();
        loop {
            let mut line = String::new();
            output.read_line(&mut line).ok().filter(|&len| len > 0)?;
            match line.strip_prefix(OBSERVATION).map(|header| header.trim_end().splitn(3, ' ')) {
                Some(mut header) => {
                    let mut bytes = vec![0; header.next()?.parse().ok()?];
                    output.read_exact(&mut bytes).ok()?;
                    let tolerance = header.next()?.parse().ok()?;
                    observations.push(Observation { tolerance, what: header.next()?.into(), bytes });
                }
                None if line == END => return Some(observations),
                None => self.log += &line,
            }
        }
    }

    /// Whether the process ended well.
    fn stop(&mut self) -> bool {
        let Some((mut child, mut output)) = self.process.take() else { return true };
        drop(child.stdin.take());
        let mut rest = Vec::new();
        _ = output.read_to_end(&mut rest);
        self.log += &String::from_utf8_lossy(&rest);
        child.wait().unwrap().success()
    }

    /// The layer reports leaks when the device is destroyed.
    pub fn finish(mut self) {
        assert!(self.stop() && !has_validation_message(&self.log), "{:?}: {}", self.driver, self.log);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop();
    }
}
