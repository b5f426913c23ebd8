//! Turns a batch into a Vulkan command buffer and submits it.
//!
//! Replay holds the queue, so it sees images in the order that the GPU will, whichever context recorded the work.

mod commands;
mod hazards;
mod pass;
mod transfer;

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use ash::vk;

use hazards::Hazards;

use crate::image::{FIRST_USE_OF_WINDOW, Framebuffer, ImageUse};
use crate::stream::{Batch, Label, Op};
use crate::{Counters, Device, Result, Serial};

pub(crate) struct Replayed {
    /// `None` if nothing reached the GPU.
    pub serial: Option<Serial>,
    pub outcome: Result,
}

struct Replay<'a> {
    device: &'a Device,
    /// In the recording state for as long as the replay exists.
    commands: vk::CommandBuffer,
    batch: &'a Batch,
    hazards: Hazards<'a>,
    framebuffers: &'a mut Vec<Arc<Framebuffer>>,
    counters: &'a mut Counters,
    label_depth: Cell<usize>,
}

pub(crate) fn submit(
    device: &Device,
    batch: &mut Batch,
    signal: Option<vk::Semaphore>,
    counters: &mut Counters,
) -> Replayed {
    let commands = match begin(batch) {
        Ok(commands) => commands,
        Err(error) => return Replayed { serial: None, outcome: Err(error) },
    };
    let mut framebuffers = std::mem::take(&mut batch.framebuffers);
    let queue = device.queue.lock();
    let hazards = Hazards::new(device, commands);
    let label_depth = Cell::new(0);
    let mut replay =
        Replay { device, commands, batch, hazards, framebuffers: &mut framebuffers, counters, label_depth };
    let outcome = replay.run();
    let mut hazards = replay.hazards;

    let waits = hazards.finish();
    let wait_stages = vec![FIRST_USE_OF_WINDOW; waits.len()];
    let info = vk::SubmitInfo::default()
        .command_buffers(std::slice::from_ref(&commands))
        .wait_semaphores(&waits)
        .wait_dst_stage_mask(&wait_stages)
        .signal_semaphores(signal.as_slice());
    // SAFETY: the command buffer is recording outside a pass, and the batch holds everything that it names.
    let submitted = unsafe {
        device.raw.end_command_buffer(commands).map_err(Into::into).and_then(|()| device.submit(&queue, info))
    };
    if submitted.is_err() {
        hazards.undo();
    }
    drop(queue);

    batch.framebuffers = framebuffers;
    batch.occlusion_queries.submitted = submitted.is_ok();
    batch.timestamps.submitted = submitted.is_ok();
    counters.submissions += u64::from(submitted.is_ok());
    Replayed { serial: submitted.as_ref().ok().copied(), outcome: submitted.and(outcome) }
}

fn begin(batch: &mut Batch) -> Result<vk::CommandBuffer> {
    let commands = batch.begin_command_buffer()?;
    batch.occlusion_queries.prepare(commands)?;
    batch.timestamps.prepare(commands)?;
    Ok(commands)
}

impl Replay<'_> {
    fn run(&mut self) -> Result {
        if self.device.zeroes_images.load(Ordering::Relaxed) {
            self.zero_new_images();
        }
        let mut outcome = Ok(());
        // Vulkan lets a label span command buffers, but Mesa's drivers crash on that, so each has its own.
        self.batch.inherited_labels.iter().for_each(|text| self.emit_label(&Label::Begin(text.clone())));
        for op in &self.batch.ops {
            match op {
                Op::Pass(pass) => outcome = outcome.and(self.pass(pass)),
                Op::Transfer(transfer) => self.transfer(transfer),
                Op::Discard { image, level, aspects } => self.hazards.set_defined(image, *level, *aspects, false),
                Op::Label(index) => self.label(*index),
                Op::Present(image) => {
                    self.hazards.use_image(image, 0..1, ImageUse::Present);
                    self.hazards.place_barrier();
                }
                // SAFETY: the slot was reset at the start of the command buffer.
                Op::Timestamp(slot) => unsafe {
                    let stage = vk::PipelineStageFlags::BOTTOM_OF_PIPE;
                    self.device.raw.cmd_write_timestamp(self.commands, stage, self.batch.timestamps.raw, *slot);
                },
            }
        }
        (0..self.label_depth.get()).for_each(|_| self.emit_label(&Label::End));
        outcome
    }

    fn label(&self, index: u32) {
        self.emit_label(&self.batch.labels[index as usize]);
    }

    fn emit_label(&self, label: &Label) {
        let Some(debug_utils) = &self.device.ext.debug_utils else { return };
        let info = |text| vk::DebugUtilsLabelEXT::default().label_name(text);
        let depth = self.label_depth.get();
        // SAFETY: the extension is enabled, and only labels that this command buffer began are ended.
        unsafe {
            match label {
                Label::Begin(text) => {
                    debug_utils.cmd_begin_debug_utils_label(self.commands, &info(text));
                    self.label_depth.set(depth + 1);
                }
                Label::Insert(text) => debug_utils.cmd_insert_debug_utils_label(self.commands, &info(text)),
                Label::End if depth > 0 => {
                    debug_utils.cmd_end_debug_utils_label(self.commands);
                    self.label_depth.set(depth - 1);
                }
                Label::End => {}
            }
        }
    }
}
