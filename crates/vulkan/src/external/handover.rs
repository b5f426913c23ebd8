//! What one submission takes from the outside and gives back, and how the two sides wait for each other.

use std::os::fd::{AsFd, BorrowedFd};
use std::sync::Arc;
use std::time::Duration;

use ash::vk;

use super::sync_file::{Access, poll_dma_buf};
use super::{Semaphore, SyncFile};
use crate::image::ImageUse;
use crate::{Device, Image};

/// How long the CPU waits for another device, where the GPU cannot. The kernel has ended any fence by then.
const PATIENCE: Duration = Duration::from_secs(10);

#[derive(Default)]
pub(crate) struct Handover<'a> {
    /// The levels that have been taken back, in the order of first use.
    claims: Vec<(&'a Image, u32, Access)>,
    /// The images that have been filled from lent ones.
    pub converted: Vec<&'a Image>,
    pub waits: Vec<Arc<Semaphore>>,
    pub signals: Vec<Arc<Semaphore>>,
    /// Among `signals`, the one that becomes the dma-bufs' fence.
    fence: Option<Arc<Semaphore>>,
}

impl<'a> Handover<'a> {
    /// The source and destination queue families of the barrier that readies a level for `next`.
    #[inline]
    pub fn families(&mut self, image: &'a Image, level: u32, next: ImageUse) -> [u32; 2] {
        let Some(loan) = image.loan() else { return [vk::QUEUE_FAMILY_IGNORED; 2] };
        let access = if next.writes.is_empty() { Access::Read } else { Access::Write };
        match self.claims.iter_mut().find(|claim| std::ptr::eq(claim.0, image) && claim.1 == level) {
            Some((.., so_far)) => {
                *so_far = access.max(*so_far);
                [vk::QUEUE_FAMILY_IGNORED; 2]
            }
            None => {
                self.claims.push((image, level, access));
                [loan.family, image.device.adapter.queue_family]
            }
        }
    }

    pub fn claimed_levels(&self) -> impl Iterator<Item = (&'a Image, u32)> {
        self.claims.iter().map(|&(image, level, _)| (image, level))
    }

    fn dma_bufs(&self) -> impl Iterator<Item = (BorrowedFd<'a>, Access)> {
        self.claims.iter().filter_map(|&(image, _, access)| Some((image.loan()?.dma_buf()?.as_fd(), access)))
    }

    /// Adds the semaphores that stand for the dma-bufs' fences. Where there can be none, the CPU waits.
    pub fn prepare(&mut self, device: &Arc<Device>) {
        let busy: Vec<_> =
            self.dma_bufs().filter(|&(dma_buf, access)| !poll_dma_buf(dma_buf, access, Duration::ZERO)).collect();
        for (dma_buf, access) in busy {
            match SyncFile::of_dma_buf(dma_buf, access).and_then(|file| Semaphore::from_sync_file(device, &file)) {
                Some(semaphore) => self.waits.push(semaphore),
                None => _ = poll_dma_buf(dma_buf, access, PATIENCE),
            }
        }
        if self.dma_bufs().next().is_some() {
            self.fence = Semaphore::for_sync_file(device).ok();
            self.signals.extend(self.fence.clone());
        }
    }

    /// Leaves the submission's fence with each dma-buf, or else waits for it. Gives what must outlive the submission.
    ///
    /// # Safety
    /// The submission has been accepted by `queue`, which the caller holds.
    pub unsafe fn finish(self, device: &Device, queue: vk::Queue) -> Vec<Arc<Semaphore>> {
        // SAFETY: the submission signals it.
        let file = self.fence.as_ref().and_then(|fence| unsafe { fence.take_sync_file() }.ok());
        if !self.dma_bufs().all(|(dma_buf, access)| file.as_ref().is_some_and(|file| file.attach_to(dma_buf, access))) {
            // SAFETY: the caller's promise.
            _ = unsafe { device.raw.queue_wait_idle(queue) }.map_err(|error| device.note_error(error));
        }
        [self.waits, self.signals].concat()
    }
}
