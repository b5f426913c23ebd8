//! A point in a recorder's work that any thread can wait for.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex};

use crate::{Device, Error, Result, Serial};

/// How often a thread that waits for another's flush checks that the device still exists.
const LOSS_CHECK_INTERVAL: Duration = Duration::from_millis(100);

pub struct Fence {
    serial: Mutex<Option<Serial>>,
    submitted: Condvar,
    device: Arc<Device>,
}

impl Fence {
    /// `serial` is `None` until the work before the fence is flushed.
    pub(crate) fn new(device: &Arc<Device>, serial: Option<Serial>) -> Arc<Self> {
        Arc::new(Self { serial: Mutex::new(serial), submitted: Condvar::new(), device: device.clone() })
    }

    pub(crate) fn set_submitted(&self, serial: Serial) {
        *self.serial.lock() = Some(serial);
        self.submitted.notify_all();
    }

    /// There is one queue, so work that is submitted after this is true also runs after the fence.
    pub fn is_submitted(&self) -> bool {
        self.serial.lock().is_some()
    }

    pub fn is_signalled(&self) -> bool {
        let serial = *self.serial.lock();
        serial.is_some_and(|serial| self.device.has_completed(serial)) || self.device.is_lost()
    }

    /// Waits, for ever if there is no timeout, and says whether the fence was signalled. Flush its recorder first.
    pub fn wait(&self, timeout: Option<Duration>) -> Result<bool> {
        let start = Instant::now();
        let left = || timeout.map(|timeout| timeout.saturating_sub(start.elapsed()));
        let mut guard = self.serial.lock();
        loop {
            if let Some(serial) = *guard {
                drop(guard);
                return self.device.wait_for(serial, left());
            }
            if self.device.is_lost() {
                return Err(Error::DeviceLost);
            }
            match left().unwrap_or(Duration::MAX) {
                Duration::ZERO => return Ok(false),
                left => self.submitted.wait_for(&mut guard, left.min(LOSS_CHECK_INTERVAL)),
            };
        }
    }
}
