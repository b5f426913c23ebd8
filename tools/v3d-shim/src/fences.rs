//! The kernel's sync objects, which Mesa's shim reports as always signalled.
//!
//! V3DV submits on a thread of its own. If a wait ended before that thread reached the job, the program would free what
//! the thread is about to read. So here a job is done once it is submitted, and no sooner.

use std::collections::BTreeSet;
use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

static UNSIGNALLED: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());
static CHANGED: Condvar = Condvar::new();

// These follow the kernel's `drm.h` and `v3d_drm.h`.

#[repr(C)]
pub struct Create {
    handle: u32,
    flags: u32,
}

#[repr(C)]
pub struct Handles {
    handles: *const u32,
    count: u32,
}

#[repr(C)]
pub struct Wait {
    handles: *const u32,
    /// On the monotonic clock.
    deadline_nanoseconds: i64,
    count: u32,
    flags: u32,
}

#[repr(C)]
struct Extension {
    next: *const Extension,
    id: u32,
    flags: u32,
}

#[repr(C)]
struct MultiSync {
    extension: Extension,
    inputs: *const Semaphore,
    outputs: *const Semaphore,
    input_count: u32,
    output_count: u32,
}

#[repr(C)]
struct Semaphore {
    handle: u32,
    rest: [u32; 7],
}

const CREATE_SIGNALLED: u32 = 1;
const WAIT_FOR_ALL: u32 = 1;
const MULTI_SYNC: u32 = 1;

fn unsignalled() -> MutexGuard<'static, BTreeSet<u32>> {
    UNSIGNALLED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn signal(handle: u32) {
    unsignalled().remove(&handle);
    CHANGED.notify_all();
}

pub fn reset(handle: u32) {
    unsignalled().insert(handle);
}

/// Signals what a job is to signal when it is done.
///
/// # Safety
/// `extensions` is the list of a job that is being submitted.
pub unsafe fn finish_job(extensions: *const c_void) {
    // SAFETY: the caller's promise; an extension's id tells which struct it starts.
    unsafe {
        let mut next = extensions.cast::<Extension>();
        while !next.is_null() {
            if (*next).id == MULTI_SYNC {
                let sync = &*next.cast::<MultiSync>();
                (0..sync.output_count as usize).for_each(|index| signal((*sync.outputs.add(index)).handle));
            }
            next = (*next).next;
        }
    }
}

impl Create {
    pub fn answer(&mut self) {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        self.handle = NEXT.fetch_add(1, Ordering::Relaxed);
        if self.flags & CREATE_SIGNALLED == 0 {
            reset(self.handle);
        }
    }
}

impl Handles {
    /// # Safety
    /// This is the argument of a call.
    pub unsafe fn for_each(&self, action: fn(u32)) {
        // SAFETY: the caller's promise.
        (0..self.count as usize).for_each(|index| action(unsafe { *self.handles.add(index) }));
    }
}

impl Wait {
    /// # Safety
    /// This is the argument of a call.
    pub unsafe fn answer(&self) -> c_int {
        let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
        // SAFETY: the caller's promise, and the time goes to a local.
        let handles = unsafe {
            libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut now);
            std::slice::from_raw_parts(self.handles, self.count as usize)
        };
        let deadline = Duration::from_nanos(self.deadline_nanoseconds.max(0) as u64);
        let patience = deadline.saturating_sub(Duration::new(now.tv_sec as u64, now.tv_nsec as u32));
        let must_wait = |unsignalled: &mut BTreeSet<u32>| {
            let count = handles.iter().filter(|handle| unsignalled.contains(handle)).count();
            if self.flags & WAIT_FOR_ALL != 0 { count > 0 } else { count == handles.len() }
        };
        if CHANGED.wait_timeout_while(unsignalled(), patience, must_wait).is_ok_and(|(_, wait)| wait.timed_out()) {
            // SAFETY: this is the calling thread's `errno`.
            unsafe { *libc::__errno_location() = libc::ETIME };
            return -1;
        }
        0
    }
}
