//! Turns a batch into a Vulkan command buffer and submits it.
//!
//! Replay holds the queue, so it sees images in the order that the GPU will, whichever context recorded the work.

mod capture;
mod commands;
mod draws;
mod external;
mod hazards;
mod owed;
mod pass;
mod transfer;

use std::cell::Cell;
use std::sync::Arc;

use ash::vk;

use parking_lot::MutexGuard;

use self::hazards::Hazards;
use crate::counters::Replayed;
use crate::image::{FIRST_USE_OF_WINDOW, Framebuffer, ImageUse};
use crate::stream::{Batch, Label, Op};
use crate::{Device, Error, QueryKind, Result};

pub(crate) struct Submitted {
    pub counts: Replayed,
    /// Why a pass was left out. One that fails does not stop the others.
    pub missing: Option<Error>,
}

struct Replay<'a> {
    device: &'a Device,
    /// In the recording state for as long as the replay exists.
    commands: vk::CommandBuffer,
    batch: &'a Batch,
    hazards: Hazards<'a>,
    framebuffers: &'a mut Vec<Arc<Framebuffer>>,
    counts: Replayed,
    label_depth: Cell<usize>,
}

/// After an error nothing has reached the GPU, and the batch can be tried again.
pub(crate) fn submit(
    device: &Device,
    queue: &MutexGuard<'_, vk::Queue>,
    batch: &mut Batch,
    signal: Option<vk::Semaphore>,
) -> Result<Submitted> {
    let commands = begin(batch)?;
    let mut framebuffers = std::mem::take(&mut batch.framebuffers);
    let (hazards, label_depth) = (Hazards::new(device, commands), Cell::new(0));
    let counts = Replayed { submissions: 1, ..Replayed::default() };
    let mut replay = Replay { device, commands, batch, hazards, framebuffers: &mut framebuffers, counts, label_depth };
    let missing = replay.run().err();
    let Replay { mut hazards, counts, .. } = replay;

    let mut waits = hazards.finish();
    let mut wait_stages = vec![FIRST_USE_OF_WINDOW; waits.len()];
    let mut handover = std::mem::take(&mut hazards.handover);
    handover.prepare(batch.device());
    waits.extend(handover.waits.iter().map(|semaphore| semaphore.raw));
    wait_stages.resize(waits.len(), vk::PipelineStageFlags::ALL_COMMANDS);
    let signals: Vec<_> = handover.signals.iter().map(|semaphore| semaphore.raw).chain(signal).collect();
    let info = vk::SubmitInfo::default()
        .command_buffers(std::slice::from_ref(&commands))
        .wait_semaphores(&waits)
        .wait_dst_stage_mask(&wait_stages)
        .signal_semaphores(&signals);
    // SAFETY: the command buffer is recording outside a pass, and the batch holds everything that it names.
    let submitted = unsafe {
        device
            .raw
            .end_command_buffer(commands)
            .map_err(Into::into)
            .and_then(|()| device.submit(queue, info, batch.serial))
    };
    if submitted.is_err() {
        hazards.undo();
    } else {
        // SAFETY: the queue is held, and has accepted the submission.
        batch.semaphores = unsafe { handover.finish(device, **queue) };
    }
    batch.framebuffers = framebuffers;
    batch.queries.iter_mut().for_each(|pool| pool.submitted = submitted.is_ok());
    submitted.map(|()| Submitted { counts, missing })
}

fn begin(batch: &mut Batch) -> Result<vk::CommandBuffer> {
    let commands = batch.begin_command_buffer()?;
    batch.queries.iter_mut().try_for_each(|pool| pool.prepare(commands))?;
    Ok(commands)
}

impl Replay<'_> {
    fn run(&mut self) -> Result {
        let mut outcome = Ok(());
        // Vulkan lets a label span command buffers, but Mesa's drivers crash on that, so each has its own.
        self.batch.inherited_labels.iter().for_each(|text| self.emit_label(&Label::Begin(text.clone())));
        let mut ops = &self.batch.ops[..];
        while let Some((op, later)) = ops.split_first() {
            match op {
                Op::Pass(pass) if pass.targets.is_for_dispatches() => self.dispatches(pass),
                Op::Pass(pass) => outcome = outcome.and(self.pass(pass, later)),
                Op::Transfer(_) => {
                    ops = &ops[self.transfers(ops)..];
                    continue;
                }
                Op::Capture(capture) => self.capture(capture),
                Op::Discard { image, level, aspects } => {
                    self.hazards.update_level(image, *level, |state| state.defined -= *aspects)
                }
                Op::Label(index) => self.label(*index),
                Op::Semaphore(op) => self.semaphore(op),
                Op::Present(image) => {
                    self.settle(image, 0..1);
                    self.hazards.use_image(image, 0..1, ImageUse::PRESENT);
                    self.hazards.place_barrier();
                }
                // SAFETY: the slot was reset at the start of the command buffer.
                Op::Timestamp(slot) => unsafe {
                    let stage = vk::PipelineStageFlags::BOTTOM_OF_PIPE;
                    self.device.raw.cmd_write_timestamp(
                        self.commands,
                        stage,
                        self.batch.queries[QueryKind::Timestamp as usize].raw,
                        *slot,
                    );
                },
            }
            ops = later;
        }
        self.lend_again();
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
