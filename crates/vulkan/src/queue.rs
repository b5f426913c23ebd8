//! The one queue. Each flush has a serial, and serials complete in order.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use ash::prelude::VkResult;
use ash::vk;
use parking_lot::{Mutex, MutexGuard};

use crate::{Device, Error, Result};

const POLL_INTERVAL: Duration = Duration::from_millis(1);
/// A driver that for this long can neither wait for a fence nor tell its state counts as lost.
const MAX_SILENCE: Duration = Duration::from_secs(5);

/// Zero stands for work that needs no waiting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Serial(pub(crate) u64);

pub(crate) struct Queue {
    /// Also orders replays, because image layouts are tracked in submission order.
    raw: Mutex<vk::Queue>,
    fences: Mutex<Fences>,
    completed: AtomicU64,
    lost: AtomicBool,
}

/// A waiting thread holds a clone of the fence, which keeps it from being reset under the wait.
#[derive(Default)]
struct Fences {
    pending: VecDeque<(Serial, Arc<vk::Fence>)>,
    /// The last serial that was submitted or dropped. Those after the last pending one are complete when that is.
    last_handled: Serial,
    signalled: Vec<Arc<vk::Fence>>,
}

impl Queue {
    pub fn new(device: &ash::Device, family: u32) -> Self {
        Self {
            // SAFETY: the device was created with one queue of this family.
            raw: Mutex::new(unsafe { device.get_device_queue(family, 0) }),
            fences: Mutex::default(),
            completed: AtomicU64::new(0),
            lost: AtomicBool::new(false),
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, vk::Queue> {
        self.raw.lock()
    }

    /// As of the last poll or wait.
    #[inline]
    pub fn last_completed(&self) -> Serial {
        Serial(self.completed.load(Ordering::Acquire))
    }

    /// # Safety
    /// The device must be idle, and the queue must not be used again.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        let Fences { pending, signalled, .. } = std::mem::take(self.fences.get_mut());
        for fence in pending.into_iter().map(|(_, fence)| fence).chain(signalled) {
            // SAFETY: the device is idle.
            unsafe { device.destroy_fence(*fence, None) };
        }
    }
}

impl Device {
    pub fn is_lost(&self) -> bool {
        self.queue.lost.load(Ordering::Relaxed)
    }

    /// Converts a driver's error, and remembers if it says that the device is lost.
    pub(crate) fn note_error(&self, result: vk::Result) -> Error {
        if result == vk::Result::ERROR_DEVICE_LOST && !self.queue.lost.swap(true, Ordering::Relaxed) {
            log::error!("the Vulkan device was lost");
        }
        result.into()
    }

    /// # Safety
    /// Everything that `info` names must stay alive until `serial` completes.
    pub(crate) unsafe fn submit(
        &self,
        queue: &MutexGuard<'_, vk::Queue>,
        info: vk::SubmitInfo<'_>,
        serial: Serial,
    ) -> Result {
        if self.is_lost() {
            return Err(Error::DeviceLost);
        }
        let fence = self.unsignalled_fence()?;
        // SAFETY: the guard gives exclusive access to the queue, and the caller keeps the work alive.
        let result = unsafe { self.raw.queue_submit(**queue, &[info], *fence) };
        let mut fences = self.queue.fences.lock();
        if let Err(error) = result {
            fences.signalled.push(fence);
            return Err(self.note_error(error));
        }
        fences.pending.push_back((serial, fence));
        fences.last_handled = serial;
        Ok(())
    }

    /// Lets a serial that has no work complete with the ones before it. The queue must be held.
    pub(crate) fn skip(&self, serial: Serial) {
        let mut fences = self.queue.fences.lock();
        fences.last_handled = serial;
        self.retire_fences(&mut fences, Serial::default());
    }

    fn unsignalled_fence(&self) -> Result<Arc<vk::Fence>> {
        let mut fences = self.queue.fences.lock();
        let Some(index) = fences.signalled.iter().position(|fence| Arc::strong_count(fence) == 1) else {
            // SAFETY: the device is alive.
            return Ok(Arc::new(unsafe { self.raw.create_fence(&vk::FenceCreateInfo::default(), None) }?));
        };
        // SAFETY: the fence is neither pending nor waited on.
        unsafe { self.raw.reset_fences(&[*fences.signalled[index]]) }?;
        Ok(fences.signalled.swap_remove(index))
    }

    /// Whether the GPU has finished `serial`, or was lost and has let go of it.
    pub fn has_completed(&self, serial: Serial) -> bool {
        if serial <= self.queue.last_completed() {
            return true;
        }
        let mut fences = self.queue.fences.lock();
        while let Some(&(oldest, ref fence)) = fences.pending.front() {
            // SAFETY: pending fences are alive.
            if self.has_ended(unsafe { self.raw.get_fence_status(**fence) }) != Some(true) {
                break;
            }
            self.retire_fences(&mut fences, oldest);
        }
        serial <= self.queue.last_completed()
    }

    /// Waits for `serial`, for ever if there is no timeout, and says whether it completed.
    ///
    /// The only error is a lost device, and even then the work is over: Vulkan has a lost device end its waits.
    pub fn wait_for(&self, serial: Serial, timeout: Option<Duration>) -> Result<bool> {
        let start = Instant::now();
        let timeout = timeout.unwrap_or(Duration::MAX);
        let mut ended = self.submitter.wait_until_handled(serial, timeout);
        if ended {
            let pending = self.queue.fences.lock().pending.iter().rfind(|(pending, _)| *pending <= serial).cloned();
            ended =
                pending.is_none_or(|(_, fence)| self.wait_for_fence(&fence, timeout.saturating_sub(start.elapsed())));
        }
        if ended {
            self.retire_fences(&mut self.queue.fences.lock(), serial);
        }
        if self.is_lost() { Err(Error::DeviceLost) } else { Ok(ended) }
    }

    /// Callers free what the GPU was using, so a driver that has no memory to wait with is polled instead.
    fn wait_for_fence(&self, fence: &vk::Fence, timeout: Duration) -> bool {
        let nanoseconds = timeout.as_nanos().try_into().unwrap_or(u64::MAX);
        // SAFETY: the caller's clone keeps the fence from being reset.
        let waited = unsafe { self.raw.wait_for_fences(&[*fence], true, nanoseconds) };
        if let Some(ended) = self.has_ended(waited.map(|()| true)) {
            return ended;
        }
        let (start, mut last_answer) = (Instant::now(), Instant::now());
        while last_answer.elapsed() < MAX_SILENCE {
            // SAFETY: as above.
            match self.has_ended(unsafe { self.raw.get_fence_status(*fence) }) {
                Some(true) => return true,
                Some(false) => last_answer = Instant::now(),
                None => {}
            }
            if start.elapsed() >= timeout {
                return false;
            }
            std::thread::sleep(POLL_INTERVAL);
        }
        self.note_error(vk::Result::ERROR_DEVICE_LOST);
        true
    }

    /// What the driver's answer about a fence says of its work, if anything.
    fn has_ended(&self, status: VkResult<bool>) -> Option<bool> {
        match status {
            Ok(signalled) => Some(signalled),
            Err(vk::Result::TIMEOUT) => Some(false),
            Err(error) => (self.note_error(error) == Error::DeviceLost).then_some(true),
        }
    }

    /// A fence's signal covers all earlier submissions to the queue.
    fn retire_fences(&self, fences: &mut Fences, through: Serial) {
        let count = fences.pending.partition_point(|(serial, _)| *serial <= through);
        fences.signalled.extend(fences.pending.drain(..count).map(|(_, fence)| fence));
        let completed = fences.pending.front().map_or(fences.last_handled.0, |(oldest, _)| oldest.0 - 1);
        self.queue.completed.fetch_max(completed, Ordering::AcqRel);
    }
}
