//! Hears what becomes of a program, and remembers it for the next run: its recipe, the states that it is drawn with,
//! and its compiled pipelines.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::time::Duration;

use glesvk_glsl::PerStage;
use glesvk_store::{Key, Store};
use glesvk_vulkan::{DriverCache, PipelineKey, Priority, Program, ProgramObserver, Readiness};
use parking_lot::Mutex;

use crate::guess::Guesses;
use crate::recipe::Recipe;
use crate::stats::Stats;
use crate::{ProgramCache, Source, section, state_text};

/// Every state on record is compiled at link, so a program that churns through them must not record them all.
const MAX_RECORDED_STATES: usize = 256;
/// Pipeline cache data no longer than Vulkan's header holds no pipeline.
const EMPTY_PIPELINE_CACHE_BYTES: usize = 32;

/// A program's recipe with the text that it names, or one for each program of a pipeline.
pub(crate) type Ingredients = Vec<(Recipe, PerStage<Arc<Source>>)>;

pub(crate) struct Observer {
    pub id: Key,
    pipelines_key: Key,
    pub cache: Weak<ProgramCache>,
    store: Arc<Store>,
    stats: Stats,
    pub program: OnceLock<Weak<Program>>,
    /// Stored at the first draw. A program binary has none.
    ingredients: Mutex<Option<Ingredients>>,
    pub guesses: Mutex<Guesses>,
    pub label: Mutex<Option<String>>,
    is_drawn: AtomicBool,
    /// What has been drawn, in order.
    states: Arc<Mutex<Vec<PipelineKey>>>,
}

impl Observer {
    pub fn new(cache: &ProgramCache, id: Key, key: Key, ingredients: Option<Ingredients>) -> Self {
        Self {
            id,
            pipelines_key: Key::builder("pipelines").add(key).add(cache.device.adapter().identity()).finish(),
            cache: cache.this.clone(),
            store: cache.store.clone(),
            stats: cache.stats.clone(),
            program: OnceLock::new(),
            ingredients: Mutex::new(ingredients),
            guesses: Mutex::default(),
            label: Mutex::default(),
            is_drawn: AtomicBool::new(false),
            states: Arc::default(),
        }
    }

    pub fn load_pipeline_cache(&self) -> Vec<u8> {
        self.store.load(section::PIPELINES, self.pipelines_key).unwrap_or_default()
    }

    pub fn save_recipe(&self) {
        let Some(parts) = self.ingredients.lock().take() else { return };
        let stages = parts.iter().flat_map(|(recipe, sources)| recipe.stages.values().zip(sources.values().cloned()));
        for (stage, source) in stages {
            self.store
                .update(section::SOURCES, stage.id, move |stored| stored.is_none().then(|| source.text().to_vec()));
        }
        self.store.update(section::RECIPES, self.id, move |stored| {
            let lines: Vec<_> = parts.iter().flat_map(|(recipe, _)| recipe.lines()).collect();
            if_changed(stored, lines.join("\n").into_bytes())
        });
    }

    fn program(&self) -> Option<Arc<Program>> {
        self.program.get()?.upgrade()
    }

    fn note_programs_first_draw(&self, cache: &ProgramCache, key: &PipelineKey) {
        self.save_recipe();
        let guesses = std::mem::take(&mut *self.guesses.lock());
        if let Some((likeliest, program)) = guesses.likeliest().zip(self.program()) {
            cache.guesser.note_likeliest(program.shares_pipeline(likeliest, key));
        }
        cache.preparer.note_first_draw(cache, self.id);
    }

    fn record_state(&self, cache: &ProgramCache, key: &PipelineKey) {
        let mut states = self.states.lock();
        if states.len() == MAX_RECORDED_STATES {
            return;
        }
        states.push(*key);
        drop(states);
        let states = self.states.clone();
        self.store.update(section::STATES, self.id, move |stored| {
            let drawn = states.lock().clone();
            let merged = merge_states(stored.as_deref().unwrap_or_default(), drawn.iter().map(state_text::format));
            if_changed(stored, merged)
        });
        cache.history.add(&self.store, self.id, key, cache.guesser.guesses_miss());
    }
}

fn if_changed(stored: Option<Vec<u8>>, new: Vec<u8>) -> Option<Vec<u8>> {
    (stored.as_ref() != Some(&new)).then_some(new)
}

/// Adds `new` to what another process may have stored meanwhile. The oldest states make room.
pub(crate) fn merge_states(stored: &[u8], new: impl IntoIterator<Item = String>) -> Vec<u8> {
    let mut lines: Vec<_> = String::from_utf8_lossy(stored).lines().map(str::to_owned).collect();
    for line in new.into_iter().take(MAX_RECORDED_STATES) {
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines[lines.len().saturating_sub(MAX_RECORDED_STATES)..].join("\n").into_bytes()
}

impl ProgramObserver for Observer {
    fn first_draw(&self, key: &PipelineKey, readiness: Readiness, first_use: Option<Priority>) {
        self.stats.first_draw(readiness, first_use.is_some());
        let Some(cache) = self.cache.upgrade() else { return };
        if !self.is_drawn.swap(true, Ordering::Relaxed) {
            self.note_programs_first_draw(&cache, key);
        }
        if let Some(priority) = first_use {
            cache.guesser.note_use(priority);
        }
        if self.store.keeps_entries() {
            self.record_state(&cache, key);
        }
    }

    fn compiled(&self, priority: Priority, took: Duration, driver_cache: Option<DriverCache>) {
        self.stats.compiled(priority, took, driver_cache);
        let Some(program) = self.program() else { return };
        self.store.update(section::PIPELINES, self.pipelines_key, move |stored| {
            if_changed(stored, program.pipeline_cache_data()).filter(|data| data.len() > EMPTY_PIPELINE_CACHE_BYTES)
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
        let ours = || ["ours".to_owned(), "ours".to_owned()];
        assert_eq!(merge_states(b"theirs", ours()), b"theirs\nours");

        let full: Vec<_> = (0..MAX_RECORDED_STATES).map(|index| index.to_string()).collect();
        let merged = merge_states(full.join("\n").as_bytes(), ours());
        assert_eq!(merged, format!("{}\nours", full[1..].join("\n")).as_bytes());
    }
}
