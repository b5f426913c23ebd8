//! The submission thread. On a real driver most of a draw's cost is the driver recording it, which this takes off
//! the program's thread.
//!
//! Jobs get their serials as they are queued, and run in that order. Nothing in a job waits for long: a flush has
//! waited for its pipelines, and a swap for the compositor, before it queues one.

mod job;

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use parking_lot::{Condvar, Mutex, MutexGuard};

pub(crate) use self::job::{Job, Presentation};
use crate::{Device, Serial};

/// How many forks lie between this process and the one that loaded the library.
static FORKS: AtomicU32 = AtomicU32::new(0);

pub(crate) extern "C" fn note_fork() {
    FORKS.fetch_add(1, Ordering::Relaxed);
}

#[derive(Default)]
struct State {
    jobs: VecDeque<(Serial, Job)>,
    issued: Serial,
    /// With the value of `FORKS` when it started.
    thread: Option<(JoinHandle<()>, u32)>,
    stopped: bool,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    /// The last serial that has been submitted or dropped. It changes under the lock.
    handled: AtomicU64,
    has_jobs: Condvar,
    has_progressed: Condvar,
}

pub(crate) struct Submitter(Arc<Shared>);

impl Submitter {
    pub fn new(is_inline: bool) -> Self {
        let state = Mutex::new(State { stopped: is_inline, ..State::default() });
        Self(Arc::new(Shared { state, ..Shared::default() }))
    }

    /// Queues the job that `make` builds for its serial. Call [`Device::start_jobs`] next.
    pub fn enqueue(&self, make: impl FnOnce(Serial) -> Job) -> Serial {
        let mut state = self.0.state.lock();
        let serial = Serial(state.issued.0 + 1);
        state.jobs.push_back((serial, make(serial)));
        state.issued = serial;
        serial
    }

    pub fn last_issued(&self) -> Serial {
        self.0.state.lock().issued
    }

    #[inline]
    pub fn has_handled(&self, serial: Serial) -> bool {
        self.0.handled.load(Ordering::Acquire) >= serial.0
    }

    /// Whether the driver got the serial's work in time, or never will.
    pub fn wait_until_handled(&self, serial: Serial, timeout: Duration) -> bool {
        if !self.has_handled(serial) {
            let mut state = self.0.state.lock();
            self.0.has_progressed.wait_while_for(&mut state, |_| !self.has_handled(serial), timeout);
        }
        self.has_handled(serial)
    }

    pub fn wait_until_idle(&self, timeout: Duration) {
        self.wait_until_handled(self.last_issued(), timeout);
    }

    /// Whether queued jobs run on a thread of their own.
    pub fn is_threaded(&self) -> bool {
        !self.0.state.lock().stopped
    }

    /// Finishes the queued jobs and ends the thread. Later ones are run by whoever queues them.
    pub fn stop(&self) {
        let thread = {
            let mut state = self.0.state.lock();
            state.forget_thread_of_parent();
            state.stopped = true;
            state.thread.take()
        };
        self.0.has_jobs.notify_all();
        // The last owner of the device may be a job on that very thread.
        if let Some((thread, _)) = thread.filter(|(thread, _)| thread.thread().id() != thread::current().id()) {
            let _ = thread.join();
        }
    }

    /// False if there is no thread to wake, and none can be started.
    fn wake(&self) -> bool {
        let mut state = self.0.state.lock();
        state.forget_thread_of_parent();
        if state.thread.is_none() && !state.stopped {
            let shared = self.0.clone();
            match thread::Builder::new().name("glesvk-submit".into()).spawn(move || work(&shared)) {
                Ok(thread) => state.thread = Some((thread, FORKS.load(Ordering::Relaxed))),
                Err(error) => {
                    log::warn!("cannot start the submission thread: {error}");
                    state.stopped = true;
                }
            }
        }
        let is_running = !state.stopped;
        drop(state);
        if is_running {
            self.0.has_jobs.notify_one();
        }
        is_running
    }
}

impl State {
    /// A forked child has only the handle, and does without a thread.
    fn forget_thread_of_parent(&mut self) {
        if let Some(thread) = self.thread.take_if(|(_, forks)| *forks != FORKS.load(Ordering::Relaxed)) {
            std::mem::forget(thread);
            self.stopped = true;
        }
    }
}

impl Device {
    /// Sees to it that the jobs up to `serial` run. If the caller `may_run_them`, it does when they are next in line.
    pub(crate) fn start_jobs(&self, serial: Serial, may_run_them: bool) {
        let is_next = self.submitter.has_handled(Serial(serial.0 - 1));
        if (may_run_them && is_next) || !self.submitter.wake() {
            while !self.submitter.has_handled(serial) {
                self.run_next_job(serial);
            }
        }
    }

    fn run_next_job(&self, last: Serial) {
        let shared = &self.submitter.0;
        // Taking the job only once the queue is held keeps them in order.
        let queue = self.queue.lock();
        let next = {
            let mut state = shared.state.lock();
            state.jobs.front().is_some_and(|(serial, _)| *serial <= last).then(|| state.jobs.pop_front()).flatten()
        };
        let Some((serial, job)) = next else { return };
        job.run(self, &queue, serial);
        let state = shared.state.lock();
        shared.handled.store(serial.0, Ordering::Release);
        drop((state, queue));
        shared.has_progressed.notify_all();
    }
}

fn work(shared: &Shared) {
    let mut state = shared.state.lock();
    loop {
        match state.jobs.front() {
            Some((serial, job)) => {
                let (serial, device) = (*serial, job.device().clone());
                MutexGuard::unlocked(&mut state, move || device.run_next_job(serial));
            }
            None if state.stopped => return,
            None => shared.has_jobs.wait(&mut state),
        }
    }
}
