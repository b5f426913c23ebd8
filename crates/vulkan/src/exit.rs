//! Programs exit without cleaning up. The driver's static destructors must not run under a compile or a submission.

use std::sync::{Arc, OnceLock, Weak};
use std::time::Duration;

use parking_lot::Mutex;

use crate::Device;

const PATIENCE: Duration = Duration::from_secs(2);

static DEVICES: Mutex<Vec<Weak<Device>>> = Mutex::new(Vec::new());
static PROCESS: OnceLock<u32> = OnceLock::new();

/// Call once the driver is loaded: exit handlers run in reverse order, so ours then precedes its destructors.
pub(crate) fn quiesce_at_exit(device: &Arc<Device>) {
    let mut devices = DEVICES.lock();
    devices.retain(|known| known.strong_count() > 0);
    devices.push(Arc::downgrade(device));
    PROCESS.get_or_init(|| {
        // SAFETY: the library is never unloaded, so the handler stays callable.
        unsafe { libc::atexit(quiesce) };
        std::process::id()
    });
}

extern "C" fn quiesce() {
    // A forked child has none of our threads to wait for.
    if PROCESS.get() != Some(&std::process::id()) {
        return;
    }
    let _ = std::panic::catch_unwind(|| {
        let devices: Vec<_> = DEVICES.lock().iter().filter_map(Weak::upgrade).collect();
        for device in devices {
            device.workers.stop();
            let _ = device.wait_for(device.queue.last_submitted(), Some(PATIENCE));
        }
    });
}
