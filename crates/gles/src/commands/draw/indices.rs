//! Indices that the device cannot read where they are, or as they are.

use std::ops::Range;
use std::sync::Arc;

use glesvk_formats::{IndexScan, IndexType, Indices, Primitive, Unrolling};
use glesvk_vulkan::{self as vulkan, Assembly, Recorder};

use super::detour::SourceBytes;
use super::{Elements, Mode, assembly};
use crate::objects::buffer::{Derived, IndexRun, Lookup, Recipe, Store};
use crate::{Context, GlResult};

/// Longer sequences are made for each draw rather than kept.
const MAX_KEPT_SEQUENCE: usize = 1 << 20;

pub(super) struct IndexFeed {
    pub assembly: Assembly,
    source: IndexSource,
}

enum IndexSource {
    Storage {
        storage: Arc<vulkan::Buffer>,
        ty: IndexType,
        indices: Range<usize>,
    },
    Rewrite(SourceBytes, IndexRun, Option<Unrolling>),
    /// For this many vertices in order.
    Sequence(usize, Unrolling),
}

/// The indices that reorder a non-indexed draw for flat shading, by [`Mode`], with how many vertices they cover.
/// They serve any shorter draw too.
#[derive(Default)]
pub(super) struct Sequences([Option<(Arc<vulkan::Buffer>, usize)>; Mode::COUNT]);

impl IndexFeed {
    /// Returns which of the bound indices to draw.
    pub fn bind(&self, recorder: &mut Recorder) -> GlResult<Range<usize>> {
        match self.source {
            IndexSource::Storage { ref storage, ty, ref indices } => {
                recorder.bind_index_buffer(storage, 0, ty);
                Ok(indices.clone())
            }
            IndexSource::Rewrite(ref bytes, run, unrolling) => {
                let (out, slice) = recorder.stream(rewritten_bytes(run, unrolling), 4, 0)?;
                let count = rewrite(bytes, run, unrolling, out);
                recorder.bind_index_stream(slice, run.ty.widened());
                Ok(0..count)
            }
            IndexSource::Sequence(vertices, unrolling) => {
                let count = unrolling.capacity(vertices);
                let (out, slice) = recorder.stream(count.saturating_mul(IndexType::U32.size()), 4, 0)?;
                unrolling.sequence(vertices, out);
                recorder.bind_index_stream(slice, IndexType::U32);
                Ok(0..count)
            }
        }
    }
}

fn rewritten_bytes(run: IndexRun, unrolling: Option<Unrolling>) -> usize {
    unrolling.map_or(run.count, |unrolling| unrolling.capacity(run.count)).saturating_mul(run.ty.widened().size())
}

/// Returns how many indices it wrote.
fn rewrite(bytes: &[u8], run: IndexRun, unrolling: Option<Unrolling>, out: &mut [u8]) -> usize {
    let indices = Indices { ty: run.ty, bytes };
    let Some(unrolling) = unrolling else {
        indices.widen(run.restart, out);
        return run.count;
    };
    unrolling.indices(indices, run.restart, out)
}

impl Context {
    /// How to unroll `mode`, if it must be even without restarts.
    #[inline]
    pub(super) fn unrolling(&self, mode: Mode) -> Option<Unrolling> {
        let provoking_first = self.draw.reorders_for_flat && mode != Mode::Points;
        (provoking_first || mode == Mode::LineLoop)
            .then_some(Unrolling { primitive: mode.primitive(), provoking_first })
    }

    /// The indices that unroll `vertices` vertices, counted from zero. They make at least one shape.
    pub(super) fn sequence_feed(&mut self, mode: Mode, unrolling: Unrolling, vertices: usize) -> GlResult<IndexFeed> {
        let assembly = assembly(unrolling.primitive.list(), false);
        // A loop's last line depends on its length.
        if unrolling.primitive == Primitive::LineLoop || vertices > MAX_KEPT_SEQUENCE {
            return Ok(IndexFeed { assembly, source: IndexSource::Sequence(vertices, unrolling) });
        }
        let storage = match &mut self.draw.sequences.0[mode as usize] {
            Some((storage, covered)) if *covered >= vertices => storage.clone(),
            kept => {
                let covered = vertices.next_power_of_two();
                let len = unrolling.capacity(covered) * IndexType::U32.size();
                let (storage, ()) = self.recorder.create_filled_buffer(len, |out| unrolling.sequence(covered, out))?;
                kept.insert((storage, covered)).0.clone()
            }
        };
        let source = IndexSource::Storage { storage, ty: IndexType::U32, indices: 0..unrolling.capacity(vertices) };
        Ok(IndexFeed { assembly, source })
    }

    /// The indices of a draw, and what they hold if `wants_scan`. `None` if they cannot make a shape.
    ///
    /// A draw that passes the end of its buffer is cut short.
    pub(super) fn index_feed(
        &mut self,
        call: Elements,
        wants_scan: bool,
    ) -> GlResult<Option<(IndexFeed, Option<IndexScan>)>> {
        let Elements { mode, ty, pointer, restart, .. } = call;
        let (mut unrolling, device_restarts) = (self.unrolling(mode), self.device_restarts(mode));
        let recorder = &mut self.recorder;
        let mut store = self.vertex_arrays.current.element_buffer.as_ref().map(|it| it.lock_unmapped()).transpose()?;
        let offset = pointer.offset();
        let available = store.as_ref().map_or(usize::MAX, |store| store.size.saturating_sub(offset) / ty.size());
        let run = IndexRun { ty, offset, count: available.min(call.count as usize), restart };
        if mode.primitive().shapes(run.count) == 0 {
            return Ok(None);
        }
        let mut origin = match &mut store {
            Some(store) => Origin::Buffer(store),
            None => Origin::Client(pointer.bytes(run.count.saturating_mul(ty.size()))?),
        };

        let must_find_restarts = restart && !device_restarts && unrolling.is_none();
        let scan = (wants_scan || must_find_restarts).then(|| origin.scan(recorder, run)).transpose()?;
        if must_find_restarts && scan.is_some_and(|scan| scan.restarts) {
            unrolling = Some(Unrolling { primitive: mode.primitive(), provoking_first: false });
        }
        let assembly = match unrolling {
            Some(_) => assembly(mode.primitive().list(), false),
            None => assembly(mode.primitive(), restart && device_restarts),
        };
        Ok(Some((IndexFeed { assembly, source: origin.source(recorder, run, unrolling)? }, scan)))
    }
}

enum Origin<'a> {
    Client(&'static [u8]),
    Buffer(&'a mut Store),
}

impl Origin<'_> {
    fn scan(&mut self, recorder: &mut Recorder, run: IndexRun) -> GlResult<IndexScan> {
        let scan = |bytes: &[u8]| Indices { ty: run.ty, bytes }.scan(run.restart);
        let store = match self {
            Self::Client(bytes) => return Ok(scan(bytes)),
            Self::Buffer(store) => store,
        };
        if let Some(known) = store.derived().and_then(|cache| cache.scan(run)) {
            return Ok(known);
        }
        let found = scan(&store.read(recorder, run.bytes())?);
        if let Some(cache) = store.derived() {
            cache.keep_scan(run, found);
        }
        Ok(found)
    }

    fn source(self, recorder: &mut Recorder, run: IndexRun, unrolling: Option<Unrolling>) -> GlResult<IndexSource> {
        let store = match self {
            Self::Client(bytes) => return Ok(IndexSource::Rewrite(SourceBytes::Client(bytes), run, unrolling)),
            Self::Buffer(store) => store,
        };
        let ty = run.ty;
        let readable = ty != IndexType::U8 || recorder.device().caps().index_type_uint8;
        if readable && unrolling.is_none() && run.offset.is_multiple_of(ty.size()) {
            let (storage, first) = (store.storage_up_to(recorder, run.bytes().end)?.clone(), run.offset / ty.size());
            return Ok(IndexSource::Storage { storage, ty, indices: first..first + run.count });
        }
        let recipe = Recipe::Indices(run, unrolling);
        let derived = match store.derived().map_or(Lookup::NotYet, |cache| cache.look_up(recipe, 1, 1)) {
            Lookup::Ready(derived) => derived,
            Lookup::NotYet => {
                return Ok(IndexSource::Rewrite(
                    SourceBytes::Buffer(store.read(recorder, run.bytes())?),
                    run,
                    unrolling,
                ));
            }
            Lookup::WorthKeeping => {
                let bytes = store.read(recorder, run.bytes())?;
                let len = rewritten_bytes(run, unrolling);
                let (storage, count) =
                    recorder.create_filled_buffer(len, |out| rewrite(&bytes, run, unrolling, out))?;
                store.keep(recipe, Derived { storage, count })
            }
        };
        Ok(IndexSource::Storage { storage: derived.storage, ty: ty.widened(), indices: 0..derived.count })
    }
}
