//! Sampling an image that the pass has attached. GL leaves that undefined, and programs do it, mostly with depth.
//!
//! Depth and stencil that are not being written are sampled in place. Anything else is read from a copy, which is
//! made again whenever the attachment has been written since.

use std::sync::Arc;

use super::{Op, Recorder, SlowPath, Transfer};
use crate::render_pass::Parts;
use crate::{Aspects, Image, PassInputs, Region, Result, SplitReason, TextureBinding};

/// What the open pass has done about feedback loops.
#[derive(Default)]
pub(super) struct FeedbackLoop {
    /// Attachments that are also sampled, each with its copy from the start of the pass.
    copies: Vec<(Arc<Image>, Arc<Image>)>,
    is_present: bool,
    /// An attachment, or its copy, is among the bound textures.
    is_bound: bool,
    /// There has been a draw or a clear since, which may have outdated the binding.
    must_rebind: bool,
}

impl FeedbackLoop {
    pub fn is_present(&self) -> bool {
        self.is_present
    }

    #[inline]
    pub fn note_work(&mut self) {
        self.must_rebind |= std::mem::take(&mut self.is_bound);
    }

    pub fn take_need_to_rebind(&mut self) -> bool {
        std::mem::take(&mut self.must_rebind)
    }
}

/// The latest images that attachments were copied to. A program with a feedback loop has it every frame.
#[derive(Default)]
pub(super) struct Snapshots(Vec<Arc<Image>>);

impl Snapshots {
    const KEPT: usize = 2;

    fn like(&mut self, image: &Arc<Image>, in_use: &[(Arc<Image>, Arc<Image>)]) -> Result<Arc<Image>> {
        let is_free = |copy: &Arc<Image>| !in_use.iter().any(|(_, used)| Arc::ptr_eq(used, copy));
        if let Some(copy) = self.0.iter().find(|copy| copy.desc() == image.desc() && is_free(copy)) {
            return Ok(copy.clone());
        }
        let copy = Image::new(&image.device, *image.desc())?;
        self.0.truncate(Self::KEPT - 1);
        self.0.insert(0, copy.clone());
        Ok(copy)
    }
}

impl Recorder {
    /// What to bind in place of a texture that the pass has attached. `None` if the pass had to close first.
    #[cold]
    pub(super) fn break_feedback_loop(&mut self, texture: &Arc<TextureBinding>) -> Result<Option<Arc<TextureBinding>>> {
        let will_write = self.state.written_parts();
        let Some(open) = &mut self.pass else { return Ok(None) };
        let parts = open.pass.targets.parts_shown_by(&texture.view);
        if open.pass.written.contains(parts) {
            self.slow_path = Some(SlowPath::FeedbackLoop);
            self.interrupt_pass(SplitReason::FeedbackLoop);
            return Ok(None);
        }
        (open.feedback.is_present, open.feedback.is_bound, self.command_limit) = (true, true, 0);
        self.state.note_next_draw();

        let is_read_only = !will_write.contains(Parts::DEPTH_AND_STENCIL)
            && open.pass.layout.traits.inputs != PassInputs::DepthAndStencil;
        if parts.contains(Parts::DEPTH_AND_STENCIL) && is_read_only {
            open.pass.samples_depth_stencil = true;
            open.pass.used.add(Parts::DEPTH_AND_STENCIL);
            return Ok(Some(texture.clone()));
        }
        let image = &texture.view.image;
        let copy = match open.feedback.copies.iter().find(|(original, _)| Arc::ptr_eq(original, image)) {
            Some((_, copy)) => copy.clone(),
            None => {
                let copy = self.snapshots.like(image, &open.feedback.copies)?;
                open.feedback.copies.push((image.clone(), copy.clone()));
                for level in 0..image.desc().levels {
                    let (source, destination) = (Region::whole_level(image, level), Region::whole_level(&copy, level));
                    let aspects = Aspects::of(image.desc().format);
                    self.batch.ops.push(Op::Transfer(Transfer::CopyImage { source, destination, aspects }));
                }
                self.slow_path = Some(SlowPath::FeedbackLoop);
                copy
            }
        };
        Ok(Some(texture.with_view(copy.view(texture.view.desc)?)))
    }

    /// A pass that samples its depth and stencil in place cannot write them.
    #[inline]
    pub(super) fn end_pass_if_depth_must_change(&mut self, written: Parts) {
        let is_read_only = self.pass.as_ref().is_some_and(|open| open.pass.samples_depth_stencil);
        if is_read_only && written.contains(Parts::DEPTH_AND_STENCIL) {
            self.interrupt_pass(SplitReason::FeedbackLoop);
        }
    }
}
