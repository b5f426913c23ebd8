//! Replaying, submitting and presenting one batch.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Instant;

use ash::vk;
use parking_lot::{Mutex, MutexGuard};

use crate::stream::{Batch, Pools};
use crate::{Device, Error, Result, Serial, replay};

pub(crate) struct Job {
    pub batch: Box<Batch>,
    pub presentation: Option<Presentation>,
    /// Where the batch goes afterwards, with what went wrong.
    pub pools: Arc<Mutex<Pools>>,
}

/// Shows a frame once its batch is submitted.
pub(crate) struct Presentation {
    /// What the batch signals.
    pub rendered: vk::Semaphore,
    /// Gets the queue, to use alone, or else why the batch was dropped.
    pub show: Box<dyn FnOnce(Result<vk::Queue>) + Send>,
}

impl Job {
    pub fn device(&self) -> &Arc<Device> {
        self.batch.device()
    }

    pub(super) fn run(self, device: &Device, queue: &MutexGuard<'_, vk::Queue>, serial: Serial) {
        let Self { mut batch, presentation, pools } = self;
        let signal = presentation.as_ref().map(|presentation| presentation.rendered);
        let mut replay = || {
            let attempt = catch_unwind(AssertUnwindSafe(|| replay::submit(device, queue, &mut batch, signal)));
            // As at the C boundary, a panic loses the context.
            attempt.unwrap_or(Err(Error::DeviceLost))
        };
        let start = Instant::now();
        let mut submitted = replay();
        let took = start.elapsed();
        if matches!(submitted, Err(Error::OutOfMemory)) {
            // A lost device is reported by the second attempt.
            let _ = device.wait_for(Serial(serial.0 - 1), None);
            pools.lock().free_memory(device);
            submitted = replay();
        }
        if submitted.is_err() {
            device.skip(serial);
        }
        if let Some(Presentation { show, .. }) = presentation {
            show(submitted.as_ref().map(|_| **queue).map_err(Error::clone));
        }
        let mut pools = pools.lock();
        pools.pace.learn(batch.steps(), took);
        match submitted {
            Ok(replay::Submitted { counts, missing }) => {
                pools.replayed += counts;
                pools.failure = pools.failure.take().or(missing);
            }
            Err(error) => pools.failure = pools.failure.take().or(Some(error)),
        }
        pools.add_submitted(batch);
    }
}
