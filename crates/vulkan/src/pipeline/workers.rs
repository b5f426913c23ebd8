//! The threads that translate and compile, most urgent work first.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Weak};
use std::thread::{self, JoinHandle};

use parking_lot::{Condvar, Mutex, MutexGuard};

const MAX_THREADS: usize = 8;
/// Drivers' compilers recurse deeply.
const STACK_BYTES: usize = 8 << 20;

/// From the most to the least urgent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// A recorded draw is waiting for it.
    Needed,
    /// An earlier run drew with it.
    Recorded,
    /// The most likely guess for a program.
    FirstGuess,
    Guess,
}

/// Work that whoever needs it first may do itself. A worker that comes second may help, and otherwise returns.
pub(crate) trait Job: Send + Sync {
    fn run(&self);
}

#[derive(Default)]
struct State {
    /// One queue per priority. Work for a program that was deleted meanwhile just drops out.
    queues: [VecDeque<Weak<dyn Job>>; 4],
    threads: Vec<JoinHandle<()>>,
    idle: usize,
    stopped: bool,
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    wake: Condvar,
}

#[derive(Default)]
pub(crate) struct Workers(Arc<Shared>);

impl Workers {
    /// Threads start as they are needed, up to one per core.
    pub fn push(&self, job: Weak<dyn Job>, priority: Priority) {
        let mut state = self.0.state.lock();
        if state.stopped {
            return;
        }
        state.queues[priority as usize].push_back(job);
        let waiting: usize = state.queues.iter().map(VecDeque::len).sum();
        if waiting > state.idle && state.threads.len() < thread_limit() {
            let shared = self.0.clone();
            let builder = thread::Builder::new().name("glesvk-compile".into()).stack_size(STACK_BYTES);
            match builder.spawn(move || work(&shared)) {
                Ok(thread) => state.threads.push(thread),
                Err(error) => log::warn!("cannot start a compile thread: {error}"),
            }
        }
        drop(state);
        self.0.wake.notify_one();
    }

    /// Lets running jobs finish and drops the rest.
    pub fn stop(&self) {
        let threads = {
            let mut state = self.0.state.lock();
            state.stopped = true;
            std::mem::take(&mut state.threads)
        };
        self.0.wake.notify_all();
        // The last owner of the device may be a job on one of these very threads.
        for worker in threads.into_iter().filter(|worker| worker.thread().id() != thread::current().id()) {
            let _ = worker.join();
        }
    }
}

fn thread_limit() -> usize {
    static LIMIT: std::sync::OnceLock<usize> = std::sync::OnceLock::new();
    *LIMIT.get_or_init(|| thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS))
}

fn work(shared: &Shared) {
    let mut state = shared.state.lock();
    while !state.stopped {
        let Some(job) = state.queues.iter_mut().find_map(VecDeque::pop_front) else {
            state.idle += 1;
            shared.wake.wait(&mut state);
            state.idle -= 1;
            continue;
        };
        // A job that panicked is left undone, so the thread that needs it meets the panic and loses its context.
        MutexGuard::unlocked(&mut state, || {
            drop(catch_unwind(AssertUnwindSafe(|| job.upgrade().map(|job| job.run()))))
        });
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;

    struct Report(Priority, mpsc::Sender<Priority>);

    impl Job for Report {
        fn run(&self) {
            self.1.send(self.0).unwrap();
        }
    }

    #[test]
    fn what_a_frame_needs_goes_before_guesses() {
        let (sender, receiver) = mpsc::channel();
        let order = [Priority::Guess, Priority::Recorded, Priority::Needed, Priority::FirstGuess];
        let jobs = order.map(|priority| Arc::new(Report(priority, sender.clone())) as Arc<dyn Job>);
        let workers = Workers::default();
        for (job, priority) in jobs.iter().zip(order) {
            workers.0.state.lock().queues[priority as usize].push_back(Arc::downgrade(job));
        }
        let done: Vec<_> = thread::scope(|scope| {
            scope.spawn(|| work(&workers.0));
            let done = receiver.iter().take(order.len()).collect();
            workers.stop();
            done
        });
        assert_eq!(done, [Priority::Needed, Priority::Recorded, Priority::FirstGuess, Priority::Guess]);
    }
}
