//! From the current program and state to a pipeline.

use std::hash::{Hash, Hasher};
use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};

use ash::vk;
use indexmap::Equivalent;

use super::fingerprint::Fingerprint;
use super::predicting_map::PredictingMap;
use super::{Batch, Command};
use crate::pipeline::{KeyHistory, Pipeline};
use crate::usage::{Id, Position};
use crate::{Counters, Device, PipelineKey, Program};

/// At this many a context forgets them all, and finds them again through their programs.
const MAX_KNOWN_PIPELINES: usize = 1 << 14;

/// A program and, very probably, a state.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Summary(Id, Fingerprint);

/// A program and a state: `PipelineKey` in the map, and a reference to one in a lookup.
#[derive(PartialEq, Eq)]
struct Exact<K>(Summary, K);

impl<K> Hash for Exact<K> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl Equivalent<Exact<PipelineKey>> for Summary {
    #[inline]
    fn equivalent(&self, known: &Exact<PipelineKey>) -> bool {
        *self == known.0
    }
}

impl Equivalent<Exact<PipelineKey>> for Exact<&PipelineKey> {
    #[inline]
    fn equivalent(&self, known: &Exact<PipelineKey>) -> bool {
        self.0 == known.0 && *self.1 == known.1
    }
}

pub(super) struct Known {
    pub pipeline: Arc<Pipeline>,
    /// Null until the pipeline is seen to be compiled. From then on a draw needs nothing else of it.
    raw: vk::Pipeline,
    /// Until then, its place among a batch's pending pipelines, and a stamp from that batch.
    pending: (u32, u64),
    program: Weak<Program>,
}

impl Known {
    #[inline]
    pub fn bind(&mut self, batch: &mut Batch, at: Position) {
        match self.raw == vk::Pipeline::null() {
            false => batch.push(|| Command::BindPipeline(self.raw)),
            true => self.bind_if_pending(batch, at),
        }
    }

    #[cold]
    fn bind_if_pending(&mut self, batch: &mut Batch, at: Position) {
        if let Some(raw) = self.pipeline.raw() {
            self.raw = raw;
            return batch.commands.push(Command::BindPipeline(raw));
        }
        if !at.is_in_batch(self.pending.1) {
            self.pending = (batch.pending_pipelines.len() as u32, at.now);
            batch.pending_pipelines.push(self.pipeline.clone());
        }
        batch.commands.push(Command::BindPendingPipeline(self.pending.0));
    }
}

/// The pipelines that a context has drawn with. It holds them on behalf of its batches, and finds them without a lock.
#[derive(Default)]
pub(super) struct KnownPipelines {
    map: PredictingMap<Exact<PipelineKey>, Known>,
    /// The device's count when the pipelines of dropped programs were last let go.
    programs_dropped: u64,
    pub history: KeyHistory,
}

impl KnownPipelines {
    /// Whether the program has very probably been drawn with this state.
    #[inline]
    pub fn knows(&mut self, program: &Program, fingerprint: Fingerprint) -> bool {
        self.map.seek(&Summary(program.id, fingerprint))
    }

    #[inline]
    pub fn find(
        &mut self,
        program: &Arc<Program>,
        key: &PipelineKey,
        fingerprint: Fingerprint,
        counters: &mut Counters,
    ) -> &mut Known {
        let summary = Summary(program.id, fingerprint);
        match self.map.seek(&Exact(summary, key)) {
            true => counters.recent_pipeline_hits += 1,
            false => self.learn(program, Exact(summary, *key), counters),
        }
        self.map.current()
    }

    #[cold]
    fn learn(&mut self, program: &Arc<Program>, state: Exact<PipelineKey>, counters: &mut Counters) {
        let (pipeline, is_first_draw) = program.pipeline(&state.1);
        if is_first_draw {
            self.history.note(&state.1);
        } else {
            counters.program_pipeline_hits += 1;
        }
        let program = Arc::downgrade(program);
        self.map.insert(state, Known { pipeline, raw: vk::Pipeline::null(), pending: (0, 0), program });
    }

    /// Hands the pipelines that are no longer wanted to the last batch that can have used them.
    pub fn evict(&mut self, device: &Device, batch: &mut Batch) {
        let dropped = device.programs_dropped.load(Ordering::Acquire);
        if self.map.len() >= MAX_KNOWN_PIPELINES {
            self.evict_all(batch);
        } else if std::mem::replace(&mut self.programs_dropped, dropped) != dropped {
            let orphans = self.map.extract(|known| known.program.strong_count() == 0);
            batch.retired_pipelines.extend(orphans.map(|known| known.pipeline));
        }
    }

    pub fn evict_all(&mut self, batch: &mut Batch) {
        batch.retired_pipelines.extend(self.map.extract(|_| true).map(|known| known.pipeline));
    }
}
