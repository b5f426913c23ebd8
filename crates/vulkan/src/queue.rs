//! The one queue. Each submission has a serial, and serials complete in order.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use ash::vk;
use parking_lot::{Mutex, MutexGuard};

use crate::{Device, Error, Result};

/// Zero stands for work that needs no waiting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Serial(pub(crate) u64);

pub(crate) struct Queue {
    /// Also orders replays, because image layouts are tracked in submission order.
    raw: Mutex<vk::Queue>,
    fences: Mutex<Fences>,
    submitted: AtomicU64,
    completed: AtomicU64,
    lost: AtomicBool,
}

/// A waiting thread holds a clone of the fence, which keeps it from being reset under the wait.
#[derive(Default)]
struct Fences {
    pending: VecDeque<(Serial, Arc<vk::Fence>)>,
    signalled: Vec<Arc<vk::Fence>>,
}

impl Queue {
    pub fn new(device: &ash::Device, family: u32) -> Self {
        Self {
            // SAFETY: the device was created with one queue of this family.
            raw: Mutex::new(unsafe { device.get_device_queue(family, 0) }),
            fences: Mutex::default(),
            submitted: AtomicU64::new(0),
            completed: AtomicU64::new(0),
            lost: AtomicBool::new(false),
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, vk::Queue> {
        self.raw.lock()
    }

    pub fn last_submitted(&self) -> Serial {
        Serial(self.submitted.load(Ordering::Acquire))
    }

    /// As of the last poll or wait.
    #[inline]
    pub fn last_completed(&self) -> Serial {
        Serial(self.completed.load(Ordering::Acquire))
    }

    /// # Safety
    /// The device must be idle, and the queue must not be used again.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        let Fences { pending, signalled } = std::mem::take(self.fences.get_mut());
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

    /// Runs `work` with the exclusive access to the queue that presenting needs.
    pub(crate) fn with_queue<T>(&self, work: impl FnOnce(vk::Queue) -> T) -> T {
        work(*self.queue.lock())
    }

    /// # Safety
    /// Everything that `info` names must stay alive until the returned serial completes.
    pub(crate) unsafe fn submit(&self, queue: &MutexGuard<'_, vk::Queue>, info: vk::SubmitInfo<'_>) -> Result<Serial> {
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
        let serial = Serial(self.queue.submitted.fetch_add(1, Ordering::AcqRel) + 1);
        fences.pending.push_back((serial, fence));
        Ok(serial)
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

    /// Whether the GPU has finished `serial`. On a lost device everything counts as finished.
    pub fn has_completed(&self, serial: Serial) -> bool {
        if serial <= self.queue.last_completed() {
            return true;
        }
        let mut fences = self.queue.fences.lock();
        while let Some((oldest, fence)) = fences.pending.front() {
            // SAFETY: pending fences are alive.
            let status = unsafe { self.raw.get_fence_status(**fence) }.map_err(|error| self.note_error(error));
            if status != Ok(true) {
                break;
            }
            let oldest = *oldest;
            self.retire_fences(&mut fences, oldest);
        }
        serial <= self.queue.last_completed() || self.is_lost()
    }

    /// Waits for `serial`, for ever if there is no timeout, and says whether it completed.
    pub fn wait_for(&self, serial: Serial, timeout: Option<Duration>) -> Result<bool> {
        if self.is_lost() {
            return Err(Error::DeviceLost);
        }
        let pending = self.queue.fences.lock().pending.iter().find(|(pending, _)| *pending == serial).cloned();
        let Some((_, fence)) = pending else { return Ok(true) };
        let nanoseconds = timeout.map_or(u64::MAX, |timeout| timeout.as_nanos().try_into().unwrap_or(u64::MAX));
        // SAFETY: our clone keeps the fence from being reset.
        match unsafe { self.raw.wait_for_fences(&[*fence], true, nanoseconds) } {
            Ok(()) => self.retire_fences(&mut self.queue.fences.lock(), serial),
            Err(vk::Result::TIMEOUT) => return Ok(false),
            Err(error) => return Err(self.note_error(error)),
        }
        Ok(true)
    }

    /// A fence's signal covers all earlier submissions to the queue.
    fn retire_fences(&self, fences: &mut Fences, through: Serial) {
        let count = fences.pending.partition_point(|(serial, _)| *serial <= through);
        fences.signalled.extend(fences.pending.drain(..count).map(|(_, fence)| fence));
        self.queue.completed.fetch_max(through.0, Ordering::AcqRel);
    }
}
