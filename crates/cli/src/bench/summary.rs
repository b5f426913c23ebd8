//! The figures that a run is judged by.

use std::collections::BTreeSet;
use std::iter::once;

use glesvk_programs::stats::{Compiles, Lookups, Report};
use serde::Serialize;

use super::{Results, Run};

const MIB: f64 = (1 << 20) as f64;

#[derive(Serialize)]
pub struct Summary {
    median_frame_ms: f32,
    p99_frame_ms: f32,
    pub worst_frame_ms: f32,
    /// Of the links that did not share a live program, those that needed no translation.
    program_hit_rate: Option<f64>,
    /// Of the first draws of a program with a state, those whose pipeline was compiled already.
    pipeline_hit_rate: Option<f64>,
    /// On all threads: parsing, translating and compiling pipelines.
    compile_ms: f64,
    /// Of the compiles that the Vulkan driver reported on, those that it found in its cache.
    driver_hit_rate: Option<f64>,
    /// Pipelines that were compiled and never drawn with.
    unused_pipelines: u64,
    pub hitches_after_start_up: u64,
}

/// By nearest rank.
fn percentile(sorted: &[f32], percent: usize) -> f32 {
    sorted.get((sorted.len() * percent).div_ceil(100).saturating_sub(1)).copied().unwrap_or(0.0)
}

fn rate(hits: u64, misses: u64) -> Option<f64> {
    (hits + misses > 0).then(|| hits as f64 / (hits + misses) as f64)
}

impl Summary {
    pub fn new(report: &Report, start_up_ms: f32) -> Self {
        // Only the first hitches are listed, so the late ones are counted by what is left.
        let early_hitches = report.hitches.iter().filter(|hitch| hitch.at_ms <= start_up_ms).count();
        let mut frames = report.frame_ms.clone();
        frames.sort_by(f32::total_cmp);
        let Lookups { ready, started, not_started, .. } = report.lookups;
        let Compiles { needed, recorded, guessed } = report.compiles;
        let work = [report.shaders_parsed, report.programs_translated, needed, recorded, guessed];
        Self {
            median_frame_ms: percentile(&frames, 50),
            p99_frame_ms: percentile(&frames, 99),
            worst_frame_ms: percentile(&frames, 100),
            program_hit_rate: rate(report.programs_loaded, report.programs_translated.count),
            pipeline_hit_rate: rate(ready, started + not_started),
            compile_ms: work.iter().map(|timing| timing.total_ms).sum(),
            driver_hit_rate: rate(report.driver_cache.hits, report.driver_cache.misses),
            unused_pipelines: report.compiles.count().saturating_sub(report.pipelines_used),
            hitches_after_start_up: report.waits.count.saturating_sub(early_hitches as u64),
        }
    }
}

/// A heading row, then a title and a cell per run for each figure.
pub fn rows(runs: &[Run]) -> Vec<Vec<String>> {
    type Cell = fn(&Run) -> String;
    fn percent(rate: Option<f64>) -> String {
        rate.map_or("-".to_owned(), |rate| format!("{:.0}%", rate * 100.0))
    }
    fn per_frame(run: &Run, total: u64) -> f64 {
        total as f64 / run.report.frames.max(1) as f64
    }
    let figures: &[(&str, Cell)] = &[
        ("", |run| run.name.to_owned()),
        ("frames", |run| run.report.frames.to_string()),
        ("until the first frame (ms)", |run| format!("{:.1}", run.report.loading_ms)),
        ("median frame (ms)", |run| format!("{:.2}", run.summary.median_frame_ms)),
        ("p99 frame (ms)", |run| format!("{:.2}", run.summary.p99_frame_ms)),
        ("worst frame (ms)", |run| format!("{:.2}", run.summary.worst_frame_ms)),
        ("programs found in the cache", |run| percent(run.summary.program_hit_rate)),
        ("pipelines ready at first draw", |run| percent(run.summary.pipeline_hit_rate)),
        ("found in the driver's cache", |run| percent(run.summary.driver_hit_rate)),
        ("pipelines used", |run| run.report.pipelines_used.to_string()),
        ("compiled and never used", |run| run.summary.unused_pipelines.to_string()),
        ("compiling, all threads (ms)", |run| format!("{:.1}", run.summary.compile_ms)),
        ("hitches", |run| run.report.waits.count.to_string()),
        ("hitches after start-up", |run| run.summary.hitches_after_start_up.to_string()),
        ("waiting for pipelines (ms)", |run| format!("{:.1}", run.report.waits.total_ms)),
        ("passes a frame", |run| format!("{:.1}", per_frame(run, run.report.passes))),
        ("loaded a frame (MiB)", |run| format!("{:.2}", per_frame(run, run.report.bytes_loaded) / MIB)),
        ("stored a frame (MiB)", |run| format!("{:.2}", per_frame(run, run.report.bytes_stored) / MIB)),
    ];
    let row = |&(title, cell): &(&str, Cell)| once(title.to_owned()).chain(runs.iter().map(cell)).collect();
    let reasons: BTreeSet<_> = runs.iter().flat_map(|run| run.report.split_passes.keys()).collect();
    let split_row = |reason: &String| {
        let cell = |run: &Run| run.report.split_passes.get(reason).unwrap_or(&0).to_string();
        once(format!("splits for {}", reason.replace('_', " "))).chain(runs.iter().map(cell)).collect()
    };
    figures.iter().map(row).chain(reasons.into_iter().map(split_row)).collect()
}

pub fn table(results: &Results) -> String {
    let mut table = format!("{} on {}", results.program, results.device());
    for row in rows(&results.runs) {
        table += &format!("\n{:<30}", row[0]);
        for (cell, run) in row[1..].iter().zip(&results.runs) {
            table += &format!("  {cell:>width$}", width = run.name.len().max(8));
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_are_frames_that_happened() {
        let report = Report { frame_ms: (1..=200).rev().map(|ms| ms as f32).collect(), ..Report::default() };
        let summary = Summary::new(&report, 0.0);
        assert_eq!([summary.median_frame_ms, summary.p99_frame_ms, summary.worst_frame_ms], [100.0, 198.0, 200.0]);
        assert_eq!(summary.pipeline_hit_rate, None);
    }
}
