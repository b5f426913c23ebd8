//! Opens and closes passes, and folds clears, invalidations and resolves into their load and store ops.

use std::sync::Arc;

use ash::vk;
use foldhash::HashSet;

use super::dispatch::DispatchOrder;
use super::draw::Changed;
use super::feedback_loop::FeedbackLoop;
use super::storage::copies_back;
use super::{Command, Op, Pass, Recorder, SlowPath};
use crate::render_pass::Parts;
use crate::{
    Aspects, Buffer, ClearValues, Image, ImageView, MAX_COLOR_ATTACHMENTS, Rect, Region, RenderTargets, Result, Size,
    SplitReason, TargetLayout, TextureBinding, ViewDesc,
};

/// How often draws stop to see whether the batch has grown heavy.
const COMMANDS_PER_WEIGHING: usize = 512;

/// Whether what was bound for earlier draws is still there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bindings {
    Kept,
    Lost,
}

pub(super) struct OpenPass {
    pub pass: Box<Pass>,
    /// It has commands that must run, so it is too late for load ops.
    pub has_work: bool,
    /// `open_pass` has told its caller that this pass is new.
    announced: bool,
    pub feedback: FeedbackLoop,
    pub dispatches: DispatchOrder,
}

impl OpenPass {
    pub fn has_effect(&self) -> bool {
        self.has_work || self.pass.clear != ClearValues::default()
    }
}

/// The images that the open pass samples. It is filled only when a transfer asks, so that draws pay nothing for it.
#[derive(Default)]
pub(super) struct SampledImages {
    /// The batch holds the images, so no other can have one of these.
    addresses: HashSet<usize>,
    /// How far into the batch's textures it has been filled.
    filled_to: usize,
}

impl SampledImages {
    fn restart_at(&mut self, first_texture: usize) {
        self.addresses.clear();
        self.filled_to = first_texture;
    }

    fn contains(&mut self, textures: &[Arc<TextureBinding>], image: &Arc<Image>) -> bool {
        let address = |image: &Arc<Image>| Arc::as_ptr(image).addr();
        let unlisted = &textures[std::mem::replace(&mut self.filled_to, textures.len())..];
        self.addresses.extend(unlisted.iter().flat_map(|texture| texture.images()).map(address));
        self.addresses.contains(&address(image))
    }
}

impl Recorder {
    /// The open pass continues if the views are the same.
    pub fn set_targets(&mut self, targets: &Arc<RenderTargets>) {
        let same = |current: &Arc<RenderTargets>| Arc::ptr_eq(current, targets) || current.has_same_views(targets);
        if !self.targets.as_ref().is_some_and(same) {
            self.close_pass();
            (self.targets, self.interrupted) = (Some(targets.clone()), None);
        }
    }

    /// Lets go of the targets, for instance so that a swapchain can be destroyed.
    pub fn release_targets(&mut self) {
        self.close_pass();
        (self.targets, self.interrupted) = (None, None);
    }

    /// The next pass is a new frame's, and so does not count as the last one split.
    pub fn end_frame(&mut self) {
        self.interrupted = None;
    }

    pub fn targets(&self) -> Option<&Arc<RenderTargets>> {
        self.targets.as_ref()
    }

    pub fn target_layout(&self) -> TargetLayout {
        self.targets.as_ref().map(|targets| targets.layout()).unwrap_or_default()
    }

    /// Makes sure that a pass on the current targets is open.
    ///
    /// Any other call may close the pass, so a draw calls this again after binding, until its bindings are kept.
    #[inline]
    pub fn open_pass(&mut self) -> Result<Bindings> {
        if self.batch.commands.len() < self.command_limit { Ok(Bindings::Kept) } else { self.open_pass_slowly() }
    }

    #[cold]
    fn open_pass_slowly(&mut self) -> Result<Bindings> {
        self.end_pass_if_depth_must_change(self.state.written_parts());
        let open = self.ensure_pass()?;
        let was_announced = std::mem::replace(&mut open.announced, true);
        let (must_rebind, has_loop) = (open.feedback.take_need_to_rebind(), open.feedback.is_present());
        // Each draw of a pass with a feedback loop has to be looked at.
        self.command_limit = if has_loop { 0 } else { self.batch.commands.len() + COMMANDS_PER_WEIGHING };
        if was_announced {
            return Ok(if must_rebind { Bindings::Lost } else { Bindings::Kept });
        }
        self.batch.commands.push(Command::UseLayout(self.state.layout.raw));
        Ok(Bindings::Lost)
    }

    fn ensure_pass(&mut self) -> Result<&mut OpenPass> {
        // Flushing a pass that has done nothing would free nothing, and a draw that is heavy alone would never end.
        if self.pass.as_ref().is_none_or(|open| open.has_work) {
            self.flush_if_heavy()?;
        }
        if self.pass.is_none() {
            self.flush_between_passes()?;
            self.start_pass();
        }
        Ok(self.pass.as_mut().expect("it was just started"))
    }

    fn start_pass(&mut self) {
        let targets = self.targets.clone().expect("a pass needs targets");
        self.position.step();
        if let Some(reason) = self.interrupted.take() {
            self.counters.split_passes[reason as usize] += 1;
        }
        let layout = self.fetched_targets.layout_for(targets.layout(), self.state.layout.fetched.as_inputs());
        self.state.start_pass(layout);
        self.bound = Default::default();
        let (command, texture) = (self.batch.commands.len(), self.batch.textures.len());
        self.sampled_images.restart_at(texture);
        self.read_bytes.restart_at(command);
        let pass = Pass {
            commands: command..command,
            sampled: texture..texture,
            sampling_stages: Default::default(),
            samples_depth_stencil: false,
            used: Parts::default(),
            written: Parts::default(),
            area: Rect::default(),
            captures: false,
            storage_stages: Default::default(),
            written_buffers: Vec::new(),
            storage_images: Vec::new(),
            layout,
            clear: ClearValues::default(),
            discarded: Parts::default(),
            resolves: targets.resolves.clone(),
            targets,
        };
        self.pass = Some(OpenPass {
            pass: Box::new(pass),
            has_work: false,
            announced: false,
            feedback: FeedbackLoop::default(),
            dispatches: DispatchOrder::default(),
        });
    }

    pub(super) fn close_pass(&mut self) {
        self.end_query_segments();
        self.command_limit = 0;
        let Some(mut open) = self.pass.take() else { return };
        self.position.step();
        if open.has_effect() {
            if !open.has_work {
                self.batch.commands.truncate(open.pass.commands.start);
            }
            open.pass.commands.end = self.batch.commands.len();
            open.pass.sampled.end = self.batch.textures.len();
            // Textures may have been bound for a draw that then failed, and a barrier needs a stage.
            if open.pass.sampling_stages.is_empty() {
                open.pass.sampling_stages = vk::PipelineStageFlags::FRAGMENT_SHADER;
            }
            let copies = copies_back(&open.pass);
            self.batch.ops.push(Op::Pass(open.pass));
            self.batch.ops.extend(copies);
        } else {
            self.batch.commands.truncate(open.pass.commands.start);
        }
    }

    /// Closes the pass, and counts that as a split if another follows on the same targets.
    pub(super) fn interrupt_pass(&mut self, why: SplitReason) {
        if self.pass.as_ref().is_some_and(OpenPass::has_effect) {
            self.interrupted = Some(why);
        }
        self.close_pass();
    }

    /// Closes the pass if it has drawn, so that a barrier can follow.
    #[cold]
    pub(super) fn split_pass(&mut self, why: SplitReason, message: SlowPath) {
        if self.pass.as_ref().is_some_and(|open| open.has_work) {
            self.slow_path = Some(message);
            self.interrupt_pass(why);
        }
    }

    #[inline]
    pub fn pass_uses_buffer(&self, buffer: &Buffer) -> bool {
        self.pass.is_some() && buffer.uses.may_be_in_pass(self.position)
    }

    /// Whether the open pass reads or writes the image.
    pub fn pass_uses_image(&mut self, image: &Arc<Image>) -> bool {
        self.pass_writes_image(image) || self.pass_reads_image(image)
    }

    fn pass_reads_image(&mut self, image: &Arc<Image>) -> bool {
        let Some(open) = &self.pass else { return false };
        open.pass.storage_use(image).is_some() || self.sampled_images.contains(&self.batch.textures, image)
    }

    pub fn pass_writes_image(&self, image: &Arc<Image>) -> bool {
        let writes = |open: &OpenPass| open.pass.targets.written_views().any(|view| Arc::ptr_eq(&view.image, image));
        self.pass.as_ref().is_some_and(|open| writes(open) || open.pass.storage_use(image) == Some(true))
    }

    /// Whether the open pass has a level that `sampled` shows among its attachments.
    pub fn pass_renders_to(&self, sampled: &ImageView) -> bool {
        self.pass.as_ref().is_some_and(|open| open.pass.targets.overlap(sampled))
    }

    /// Clears part of the current targets, with no write masks. Values for missing attachments are ignored.
    pub fn clear(&mut self, area: Rect, values: &ClearValues) -> Result {
        self.end_query_segments();
        self.end_pass_if_depth_must_change(Parts::cleared_by(values));
        let open = self.ensure_pass()?;
        let (size, layout) = (open.pass.targets.size(), open.pass.targets.layout());
        let aspects = layout.depth_stencil().map_or(Aspects::empty(), Aspects::of);
        let values = ClearValues {
            colors: std::array::from_fn(|slot| layout.color(slot).and(values.colors[slot])),
            depth: values.depth.filter(|_| aspects.contains(Aspects::DEPTH)),
            stencil: values.stencil.filter(|_| aspects.contains(Aspects::STENCIL)),
        };
        let area = area.clipped_to(size);
        if area.size().is_empty() || values == ClearValues::default() {
            return Ok(());
        }
        let cleared = Parts::cleared_by(&values);
        open.pass.note_access(cleared, cleared);
        open.feedback.note_work();
        if area == Rect::covering(size) && !open.has_work {
            let earlier = open.pass.clear;
            open.pass.clear = ClearValues {
                colors: std::array::from_fn(|slot| values.colors[slot].or(earlier.colors[slot])),
                depth: values.depth.or(earlier.depth),
                stencil: values.stencil.or(earlier.stencil),
            };
        } else {
            open.has_work = true;
            open.pass.area = open.pass.area.enclosing(area);
            self.batch.commands.push(Command::Clear(self.batch.clears.len() as u32));
            self.batch.clears.push((area, values));
            self.fetch_barrier();
        }
        Ok(())
    }

    /// Whether clearing `area` now would be a load op, and not a command inside the pass.
    pub fn clears_on_load(&self, area: Rect) -> bool {
        let covers = self.targets.as_ref().is_some_and(|it| area.clipped_to(it.size()) == Rect::covering(it.size()));
        covers && self.pass.as_ref().is_none_or(|open| !open.has_work)
    }

    /// Declares that the contents of one layer of one level are no longer needed.
    pub fn invalidate(&mut self, image: &Arc<Image>, level: u32, layer: u32, aspects: Aspects) {
        let renders_to_it = self.pass_writes_image(image);
        if !renders_to_it && self.pass_reads_image(image) {
            return;
        }
        if let Some(open) = self.pass.as_mut().filter(|open| renders_to_it && open.has_effect()) {
            open.pass.discarded.add(open.pass.targets.parts_at(image, level, layer, aspects));
            self.state.changed |= Changed::PASS;
            return;
        }
        if let Some(pass) = last_pass(&mut self.batch.ops) {
            pass.discarded.add(pass.targets.parts_at(image, level, layer, aspects));
        }
        // The outside may write to its images again before we next use them.
        if image.desc().extent[2] == 1 && image.external().is_none() && !self.batch.is_heavy() {
            self.batch.ops.push(Op::Discard { image: image.clone(), level, aspects });
        }
    }

    /// Makes the pass that has just rendered to `source` resolve it as it ends, which on a tiled GPU is nearly free.
    pub(super) fn resolve_in_pass(&mut self, source: &Region, destination: &Region) -> Result<bool> {
        let textures = &self.batch.textures;
        let Some(Op::Pass(pass)) = self.batch.ops.last_mut() else { return Ok(false) };
        let renders_to_source = |slot: &usize| {
            pass.targets.colors[*slot]
                .as_ref()
                .is_some_and(|view| view.is_same_plane(&source.image, 0, source.origin[2]))
        };
        let Some(slot) = (0..MAX_COLOR_ATTACHMENTS).find(renders_to_source) else { return Ok(false) };
        let Size { width, height } = pass.targets.size();
        let covers = |region: &Region| region.origin[..2] == [0, 0] && region.extent[..2] == [width, height];
        let format = destination.image.desc().format;
        let sampled = textures[pass.sampled.clone()].iter().map(|texture| &texture.view);
        let in_use =
            sampled.chain(pass.resolves.iter().flatten()).any(|view| Arc::ptr_eq(&view.image, &destination.image));
        let possible = covers(source) && covers(destination) && pass.targets.layout().color(slot) == Some(format);
        if !possible || in_use || pass.storage_use(&destination.image).is_some() || pass.resolves[slot].is_some() {
            return Ok(false);
        }
        let view = ViewDesc::attachment(format, destination.level, destination.origin[2]);
        pass.resolves[slot] = Some(destination.image.view(view)?);
        Ok(true)
    }
}

/// The latest pass, if nothing since has read or written an image.
fn last_pass(ops: &mut [Op]) -> Option<&mut Pass> {
    match ops.iter_mut().rfind(|op| !matches!(op, Op::Discard { .. } | Op::Label(_) | Op::Timestamp(_))) {
        Some(Op::Pass(pass)) => Some(pass),
        _ => None,
    }
}
