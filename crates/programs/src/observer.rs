//! Remembers the states that a program is drawn with and its compiled pipelines, for the next run.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::time::Duration;

use glesvk_store::{Key, Store};
use glesvk_vulkan::{Device, PipelineKey, Priority, Program, ProgramObserver, Readiness, TargetLayout};
use parking_lot::Mutex;

use crate::stats::Stats;
use crate::{section, state_text};

/// Every state on record is compiled at link, so a program that churns through them must not record them all.
const MAX_RECORDED_STATES: usize = 256;
/// Pipeline cache data no longer than Vulkan's header holds no pipeline.
const EMPTY_PIPELINE_CACHE_BYTES: usize = 32;

pub(crate) struct Observer {
    id: Key,
    pipelines_key: Key,
    store: Arc<Store>,
    stats: Stats,
    program: OnceLock<Weak<Program>>,
    needs_guesses: AtomicBool,
    label: Mutex<Option<String>>,
    /// What the store had at link, then what was drawn since.
    states: Arc<Mutex<States>>,
}

#[derive(Default)]
struct States {
    stored: Vec<PipelineKey>,
    new: Vec<PipelineKey>,
}

impl Observer {
    pub(crate) fn new(id: Key, pipelines_key: Key, store: Arc<Store>, stats: Stats) -> Self {
        let (program, needs_guesses, label, states) = Default::default();
        Self { id, pipelines_key, store, stats, program, needs_guesses, label, states }
    }

    /// Starts compiling the states that the store and the pack have for the program.
    pub(crate) fn warm_recorded(&self, program: &Arc<Program>, device: &Device, packed: &[String]) {
        self.program.get_or_init(|| Arc::downgrade(program));
        let text = self.store.load(section::STATES, self.id).unwrap_or_default();
        let stored: Vec<_> = String::from_utf8_lossy(&text).lines().filter_map(state_text::parse).collect();
        let packed = packed.iter().filter_map(|line| state_text::parse(line));
        let recorded = stored.iter().copied().chain(packed).map(|key| with_formats_of(device, key));
        let started = recorded.filter(|key| program.warm(key, Priority::Recorded)).count();
        self.needs_guesses.store(started == 0, Ordering::Relaxed);
        self.states.lock().stored = stored;
    }

    pub(crate) fn take_need_for_guesses(&self) -> bool {
        self.needs_guesses.swap(false, Ordering::Relaxed)
    }

    pub(crate) fn set_label(&self, label: &str) {
        *self.label.lock() = Some(label.to_owned());
    }

    pub(crate) fn load_pipeline_cache(&self) -> Vec<u8> {
        self.store.load(section::PIPELINES, self.pipelines_key).unwrap_or_default()
    }
}

/// A state may come from a device that renders to formats which this one keeps in others.
fn with_formats_of(device: &Device, key: PipelineKey) -> PipelineKey {
    let local =
        |format| device.storage_for(format, |support| support.renderable).map_or(format, |storage| storage.actual);
    let colors = std::array::from_fn(|slot| key.targets.color(slot).map(local));
    PipelineKey {
        targets: TargetLayout::new(colors, key.targets.depth_stencil().map(local), key.targets.samples()),
        ..key
    }
}

/// Adds `new` to what another process may have stored meanwhile. The oldest states make room.
fn merge_states(stored: &[u8], new: &[PipelineKey]) -> Vec<u8> {
    let mut lines: Vec<_> = String::from_utf8_lossy(stored).lines().map(str::to_owned).collect();
    for line in new.iter().map(state_text::format) {
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines[lines.len().saturating_sub(MAX_RECORDED_STATES)..].join("\n").into_bytes()
}

impl ProgramObserver for Observer {
    fn first_draw(&self, key: &PipelineKey, readiness: Readiness) {
        self.stats.first_draw(readiness);
        let mut states = self.states.lock();
        if states.new.len() == MAX_RECORDED_STATES || states.stored.contains(key) {
            return;
        }
        states.new.push(*key);
        drop(states);
        let states = self.states.clone();
        self.store.update(section::STATES, self.id, move |stored| {
            let new = states.lock().new.clone();
            Some(merge_states(&stored.unwrap_or_default(), &new))
        });
    }

    fn compiled(&self, _: &PipelineKey, priority: Priority, took: Duration) {
        self.stats.compiled(priority, took);
        let Some(program) = self.program.get().and_then(Weak::upgrade) else { return };
        self.store.update(section::PIPELINES, self.pipelines_key, move |stored| {
            let data = program.pipeline_cache_data();
            (data.len() > EMPTY_PIPELINE_CACHE_BYTES && stored.as_ref() != Some(&data)).then_some(data)
        });
    }

    fn waited(&self, key: &PipelineKey, took: Duration) {
        self.stats.hitch(self.id, &self.label.lock(), key, took);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn merging_keeps_other_states_and_drops_the_oldest() {
        let key = PipelineKey::default();
        let line = state_text::format(&key);
        assert_eq!(merge_states(b"theirs", &[key, key]), format!("theirs\n{line}").as_bytes());

        let full: Vec<_> = (0..MAX_RECORDED_STATES).map(|index| index.to_string()).collect();
        let merged = merge_states(full.join("\n").as_bytes(), &[key]);
        assert_eq!(merged, format!("{}\n{line}", full[1..].join("\n")).as_bytes());
    }
}
