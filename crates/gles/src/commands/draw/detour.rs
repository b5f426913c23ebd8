//! Draws that need work of their own: client memory, conversions, rewritten indices or transform feedback.
//!
//! Whatever may wait or flush is done first. Binding comes after, and is repeated if the pass closes under it.

use std::ops::{Deref, Range};

use glesvk_vulkan::{Bindings, BufferBytes, CaptureMode, Instances};

use super::indices::IndexFeed;
use super::vertex_feed::{DrawRange, Feeds};
use super::{Elements, Mode, assembly};
use crate::base::dirty::Dirty;
use crate::objects::transform_feedback::Captures;
use crate::state::fixed_function::Capability;
use crate::{Context, GlResult};

/// Bytes that stay as they are until the draw call returns.
pub(super) enum SourceBytes {
    Client(&'static [u8]),
    Buffer(BufferBytes),
}

impl Deref for SourceBytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Client(bytes) => bytes,
            Self::Buffer(bytes) => bytes,
        }
    }
}

impl Context {
    #[inline(never)]
    pub(super) fn draw_arrays_by_detour(
        &mut self,
        mode: Mode,
        first: u32,
        mut count: u32,
        instances: Instances,
    ) -> GlResult {
        self.check_mode(mode)?;
        let primitive = mode.primitive();
        if primitive.list() == primitive {
            count -= count % primitive.corners() as u32;
        }
        let vertices = (count as usize).saturating_mul(instances.count as usize);
        let mut captures = self.captures(mode, Some(vertices))?;
        if primitive.shapes(count as usize) == 0 || instances.count == 0 {
            return Ok(());
        }

        let range = self.draw_range(first as usize..first as usize + count as usize, instances);
        let first = first - range.rebase as u32;
        if self.transform_feedbacks.is_capturing() && self.device.caps().capture == CaptureMode::Compute {
            self.capture_by_compute(mode, &range, &std::mem::take(&mut captures), first..first + count)?;
            if self.fixed.is_enabled(Capability::RasterizerDiscard) {
                self.transform_feedbacks.advance(vertices);
                return Ok(());
            }
        }
        let indices = self.unrolling(mode).map(|it| self.sequence_feed(mode, it, count as usize)).transpose()?;
        let drawn = self.bind_for_detour(&range, indices.as_ref(), &captures, first..first + count)?;
        if indices.is_some() {
            self.recorder.draw_indexed(drawn.start as u32, drawn.len() as u32, first as i32, instances);
        } else {
            self.recorder.set_assembly(assembly(primitive, false));
            self.recorder.draw(first, count, instances);
        }
        self.transform_feedbacks.advance(vertices);
        Ok(())
    }

    #[cold]
    fn capture_by_compute(
        &mut self,
        mode: Mode,
        range: &DrawRange,
        captures: &Captures,
        vertices: Range<u32>,
    ) -> GlResult {
        let inputs = self.gather_capture_inputs(range)?;
        self.recorder.set_assembly(assembly(mode.primitive(), false));
        loop {
            self.prepare_draw(Dirty::all() - Dirty::INDEX_BUFFER)?;
            if self.recorder.capture_by_compute(&inputs, &captures.ranges(), vertices.clone())? {
                return Ok(());
            }
        }
    }

    #[inline(never)]
    pub(super) fn draw_elements_by_detour(&mut self, call: Elements) -> GlResult {
        self.check_mode(call.mode)?;
        let captures = self.captures(call.mode, None)?;
        if call.instances.count == 0 {
            return Ok(());
        }
        let wants_scan = self.draw.vertices.per_draw() & !self.draw.vertices.instanced != 0;
        let Some((indices, scan)) = self.index_feed(call, wants_scan)? else { return Ok(()) };
        let range = match scan.filter(|_| wants_scan) {
            Some(scan) => {
                let vertex = |index: u32| (index as usize).checked_add_signed(call.base_vertex as isize);
                let vertices = |(lowest, highest)| Some(vertex(lowest)?..vertex(highest)?.checked_add(1)?);
                // Either every index is a restart, or a vertex number is negative, which GL leaves undefined.
                let Some(vertices) = scan.bounds.and_then(vertices) else { return Ok(()) };
                self.draw_range(vertices, call.instances)
            }
            // Nothing depends on which vertices are read.
            None => self.draw_range(0..1, call.instances),
        };
        let drawn = self.bind_for_detour(&range, Some(&indices), &captures, 0..0)?;
        let base_vertex = call.base_vertex.wrapping_sub_unsigned(range.rebase as u32);
        self.recorder.draw_indexed(drawn.start as u32, drawn.len() as u32, base_vertex, call.instances);
        self.transform_feedbacks.advance(0);
        Ok(())
    }

    #[inline]
    fn draw_range(&self, vertices: Range<usize>, instances: Instances) -> DrawRange {
        let plan = &self.draw.vertices;
        let numbers_matter = plan.buffered & !plan.instanced != 0 || self.draw.uses_vertex_id;
        let rebase = if numbers_matter { 0 } else { vertices.start };
        DrawRange { rebase, vertices, first_instance: instances.first as usize, instances: instances.count as usize }
    }

    /// Returns which of the bound indices to draw.
    #[inline]
    fn bind_for_detour(
        &mut self,
        range: &DrawRange,
        indices: Option<&IndexFeed>,
        captures: &Captures,
        captured: Range<u32>,
    ) -> GlResult<Range<usize>> {
        let mut feeds = Feeds::new();
        self.gather_feeds(range, &mut feeds)?;
        loop {
            self.prepare_draw(Dirty::all() - Dirty::INDEX_BUFFER)?;
            self.stream_client_arrays(range)?;
            self.bind_feeds(&feeds, range)?;
            let mut drawn = 0..0;
            if let Some(indices) = indices {
                self.dirty |= Dirty::INDEX_BUFFER;
                self.recorder.set_assembly(indices.assembly);
                drawn = indices.bind(&mut self.recorder)?;
            }
            self.transform_feedbacks.bind(&mut self.recorder, captures, captured.clone())?;

            if self.open_pass()? == Bindings::Kept {
                return Ok(drawn);
            }
        }
    }
}
