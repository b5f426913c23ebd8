//! `GLESVK_STATS`: a report of frames, compiles and hitches, rewritten as the program runs because it may be killed.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use glesvk_store::Key;
use glesvk_vulkan::{Counters, Device, DriverCache, PipelineKey, Priority, Readiness, SplitReason};
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

use crate::state_text;

const MAX_LISTED_FRAMES: usize = 1 << 20;
const MAX_LISTED_HITCHES: usize = 10_000;

/// The file's contents. docs/pipeline-cache.md describes each field.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Report {
    pub device: String,
    pub frames: u64,
    /// From `eglInitialize` to the first swap.
    pub loading_ms: f32,
    /// From each swap to the next.
    pub frame_ms: Vec<f32>,
    pub passes: u64,
    /// Passes that ended although drawing went on, by the reason.
    pub split_passes: BTreeMap<String, u64>,
    /// What passes would move between a tiled GPU's tiles and its memory.
    pub bytes_loaded: u64,
    pub bytes_stored: u64,
    pub submissions: u64,
    pub gpu_waits: u64,
    pub shaders_parsed: Timing,
    pub programs_translated: Timing,
    pub programs_loaded: u64,
    pub programs_shared: u64,
    pub lookups: Lookups,
    pub compiles: Compiles,
    /// Pipelines that a draw used, however they were started.
    pub pipelines_used: u64,
    pub driver_cache: DriverCacheLookups,
    pub waits: Timing,
    pub hitches: Vec<Hitch>,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Timing {
    pub count: u64,
    pub total_ms: f64,
    pub worst_ms: f64,
}

/// Draws that changed program or state, by where they found their pipeline. The last three are first draws.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Lookups {
    pub recent: u64,
    pub table: u64,
    pub ready: u64,
    pub started: u64,
    pub not_started: u64,
}

/// Pipelines, by why they were started.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Compiles {
    pub needed: Timing,
    pub recorded: Timing,
    pub guessed: Timing,
}

impl Compiles {
    pub fn count(&self) -> u64 {
        self.needed.count + self.recorded.count + self.guessed.count
    }
}

/// Compiles by whether the Vulkan driver found them in the cache that it was given. Both are 0 if it does not say.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct DriverCacheLookups {
    pub hits: u64,
    pub misses: u64,
}

/// A submission that waited for a pipeline.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Hitch {
    /// The number of swaps before it, so that 0 is loading.
    pub frame: u64,
    /// When it ended, counted from `eglInitialize`.
    pub at_ms: f32,
    pub waited_ms: f32,
    pub program: String,
    pub label: Option<String>,
    pub state: String,
}

impl Timing {
    fn add(&mut self, took: Duration) {
        let ms = took.as_secs_f64() * 1e3;
        *self = Self { count: self.count + 1, total_ms: self.total_ms + ms, worst_ms: self.worst_ms.max(ms) };
    }
}

/// Does nothing unless a report was asked for.
#[derive(Clone)]
pub struct Stats(Option<&'static Collector>);

struct Collector {
    path: PathBuf,
    process: u32,
    start: Instant,
    report: Mutex<Report>,
    schedule: Mutex<Schedule>,
}

struct Schedule {
    last_swap: Instant,
    next_write: Instant,
    writer: Option<JoinHandle<()>>,
}

impl Stats {
    /// A process has one report, however many displays it opens.
    pub(crate) fn new(path: Option<PathBuf>, device: &Device) -> Self {
        static COLLECTOR: OnceLock<Collector> = OnceLock::new();

        Self(path.map(|path| {
            COLLECTOR.get_or_init(|| {
                let start = Instant::now();
                let report = Mutex::new(Report { device: device.adapter().name(), ..Report::default() });
                let schedule = Mutex::new(Schedule { last_swap: start, next_write: start, writer: None });
                Collector { path, process: std::process::id(), start, report, schedule }
            })
        }))
    }

    pub(crate) fn update(&self, change: impl FnOnce(&mut Report)) {
        if let Some(collector) = self.0 {
            change(&mut collector.report.lock());
        }
    }

    pub(crate) fn time<T>(&self, timing: fn(&mut Report) -> &mut Timing, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.update(|report| timing(report).add(start.elapsed()));
        result
    }

    pub(crate) fn first_draw(&self, readiness: Readiness, is_first_use: bool) {
        self.update(|report| report.pipelines_used += u64::from(is_first_use));
        self.update(|report| match readiness {
            Readiness::Ready => report.lookups.ready += 1,
            Readiness::Started => report.lookups.started += 1,
            Readiness::NotStarted => report.lookups.not_started += 1,
        });
    }

    pub(crate) fn compiled(&self, priority: Priority, took: Duration, driver_cache: Option<DriverCache>) {
        self.update(|report| match driver_cache {
            Some(DriverCache::Hit) => report.driver_cache.hits += 1,
            Some(DriverCache::Miss) => report.driver_cache.misses += 1,
            None => {}
        });
        self.update(|report| match priority {
            Priority::Needed => report.compiles.needed.add(took),
            Priority::Recorded | Priority::Remembered => report.compiles.recorded.add(took),
            Priority::FirstGuess | Priority::Guess => report.compiles.guessed.add(took),
        });
    }

    pub(crate) fn hitch(&self, program: Key, label: &Option<String>, key: &PipelineKey, waited: Duration) {
        let Some(collector) = self.0 else { return };
        let at_ms = collector.start.elapsed().as_secs_f32() * 1e3;
        self.update(|report| {
            report.waits.add(waited);
            if report.hitches.len() < MAX_LISTED_HITCHES {
                let (frame, waited_ms) = (report.frames, waited.as_secs_f32() * 1e3);
                let (program, state) = (program.to_string(), state_text::format(key));
                report.hitches.push(Hitch { frame, at_ms, waited_ms, program, label: label.clone(), state });
            }
        });
    }

    /// Adds what a context did between two readings of its counters.
    pub fn add_work(&self, before: &Counters, now: &Counters) {
        self.update(|report| {
            report.passes += now.replayed.passes - before.replayed.passes;
            report.bytes_loaded += now.replayed.bytes_loaded - before.replayed.bytes_loaded;
            report.bytes_stored += now.replayed.bytes_stored - before.replayed.bytes_stored;
            for reason in SplitReason::ALL {
                let splits = now.split_passes[reason as usize] - before.split_passes[reason as usize];
                if splits > 0 {
                    *report.split_passes.entry(reason.name().to_owned()).or_default() += splits;
                }
            }
            report.submissions += now.replayed.submissions - before.replayed.submissions;
            report.gpu_waits += now.gpu_waits - before.gpu_waits;
            report.lookups.recent += now.recent_pipeline_hits - before.recent_pipeline_hits;
            report.lookups.table += now.program_pipeline_hits - before.program_pipeline_hits;
        });
    }

    pub fn end_frame(&self) {
        let Some(collector) = self.0 else { return };
        let mut schedule = collector.schedule.lock();
        let now = Instant::now();
        let ms = (now - std::mem::replace(&mut schedule.last_swap, now)).as_secs_f32() * 1e3;
        self.update(|report| {
            if report.frames == 0 {
                report.loading_ms = ms;
            } else if report.frame_ms.len() < MAX_LISTED_FRAMES {
                report.frame_ms.push(ms);
            }
            report.frames += 1;
        });
        if now >= schedule.next_write && schedule.writer.as_ref().is_none_or(JoinHandle::is_finished) {
            // The report grows, so writing it less and less often keeps the cost steady.
            schedule.next_write = now + ((now - collector.start) / 20).max(Duration::from_millis(500));
            schedule.writer = std::thread::Builder::new().name("glesvk-stats".into()).spawn(|| collector.write()).ok();
        }
    }

    pub(crate) fn flush(&self) {
        // A forked child has neither the thread nor anything to report.
        let Some(collector) = self.0.filter(|collector| collector.process == std::process::id()) else { return };
        let mut schedule = collector.schedule.lock();
        schedule.writer.take().map(JoinHandle::join);
        collector.write();
    }
}

impl Collector {
    fn write(&self) {
        let report = self.report.lock().clone();
        let json = serde_json::to_vec(&report).map_err(std::io::Error::from);
        if let Err(error) = json.and_then(|json| glesvk_store::replace_file(&self.path, &json)) {
            static REPORTED: std::sync::Once = std::sync::Once::new();
            REPORTED.call_once(|| log::error!("cannot write the statistics to {}: {error}", self.path.display()));
        }
    }
}
