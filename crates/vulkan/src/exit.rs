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
        // SAFETY: as above.
        unsafe { libc::pthread_atfork(Some(before_fork), None, Some(crate::submitter::note_fork)) };
        std::process::id()
    });
    MainThreadWatch::start();
}

/// A driver's compiler adds destructors as it works, and those precede our handler. But `exit` drops the calling
/// thread's locals before it runs any handler, and the main thread ends in no other way that matters.
struct MainThreadWatch;

impl MainThreadWatch {
    fn start() {
        thread_local!(static WATCH: MainThreadWatch = const { MainThreadWatch });
        // SAFETY: the call has no preconditions.
        if unsafe { libc::gettid() } as u32 == std::process::id() {
            _ = WATCH.try_with(|_| ());
        }
    }
}

impl Drop for MainThreadWatch {
    fn drop(&mut self) {
        quiesce();
    }
}

extern "C" fn quiesce() {
    // A forked child has none of our threads to wait for.
    if PROCESS.get() != Some(&std::process::id()) {
        return;
    }
    let _ = std::panic::catch_unwind(|| {
        let devices: Vec<_> = DEVICES.lock().iter().filter_map(Weak::upgrade).collect();
        for device in devices {
            device.stop_workers();
            let _ = device.wait_for(device.submitter.last_issued(), Some(PATIENCE));
        }
    });
}

/// Returns once every device's submission thread has done what was queued, or has stalled.
pub fn finish_submitting() {
    let _ = std::panic::catch_unwind(|| {
        let devices: Vec<_> = DEVICES.lock().iter().filter_map(Weak::upgrade).collect();
        devices.iter().for_each(|device| device.submitter.wait_until_idle(PATIENCE));
    });
}

/// The child will have no submission thread, so that must not be caught holding the queue.
extern "C" fn before_fork() {
    finish_submitting();
}
