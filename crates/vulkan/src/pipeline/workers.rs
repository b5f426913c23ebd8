//! The threads that translate and compile, most urgent work first.
//!
//! Work that nobody has asked for yet has threads of its own. So it never holds a thread that needed work could use,
//! and they can run at a lower priority, which a thread is not allowed to raise again.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, LazyLock, Weak};
use std::thread::{self, JoinHandle};
use std::time::Instant;

use parking_lot::{Condvar, Mutex, MutexGuard};

use crate::Device;

const MAX_THREADS: usize = 8;
/// Drivers' compilers recurse deeply.
const STACK_BYTES: usize = 8 << 20;
/// A third of a normal thread's share. No lower, since a draw may come to wait for what the thread is compiling.
const BACKGROUND_NICENESS: i32 = 5;

/// From the most to the least urgent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// A recorded draw is waiting for it.
    Needed,
    /// An earlier run drew with it, and this one has linked its program.
    Recorded,
    /// The most likely guess for a program.
    FirstGuess,
    Guess,
    /// An earlier run drew with it, and this one may not have got that far.
    Remembered,
}

impl Priority {
    const COUNT: usize = Self::Remembered as usize + 1;

    fn crew(self) -> Crew {
        if self == Self::Remembered { Crew::Background } else { Crew::Foreground }
    }
}

/// Work that whoever needs it first may do itself. A worker that comes second may help, and otherwise returns.
pub trait Job: Send + Sync {
    fn run(&self);
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Crew {
    Foreground,
    Background,
}

impl Crew {
    fn priorities(self) -> &'static [Priority] {
        match self {
            Self::Foreground => &[Priority::Needed, Priority::Recorded, Priority::FirstGuess, Priority::Guess],
            Self::Background => &[Priority::Remembered],
        }
    }

    fn thread_limit(self) -> usize {
        static CORES: LazyLock<usize> =
            LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS));
        match self {
            Self::Foreground => *CORES,
            Self::Background => (*CORES / 2).max(1),
        }
    }

    fn thread_name(self) -> &'static str {
        match self {
            Self::Foreground => "glesvk-compile",
            Self::Background => "glesvk-prepare",
        }
    }
}

#[derive(Default)]
struct Threads {
    handles: Vec<JoinHandle<()>>,
    idle: usize,
}

#[derive(Default)]
struct State {
    /// One queue per priority. Work for a program that was deleted meanwhile just drops out.
    queues: [VecDeque<Weak<dyn Job>>; Priority::COUNT],
    /// Foreground work that is not due yet, soonest first.
    later: VecDeque<(Instant, Priority, Weak<dyn Job>)>,
    /// By crew.
    threads: [Threads; 2],
    stopped: bool,
}

impl State {
    fn waiting(&self, priorities: &[Priority]) -> usize {
        priorities.iter().map(|&priority| self.queues[priority as usize].len()).sum()
    }

    fn may_work_in_background(&self) -> bool {
        self.waiting(&[Priority::Needed, Priority::Recorded]) == 0
    }

    fn take(&mut self, crew: Crew) -> Option<Weak<dyn Job>> {
        if crew == Crew::Background && !self.may_work_in_background() {
            return None;
        }
        crew.priorities().iter().find_map(|&priority| self.queues[priority as usize].pop_front())
    }

    fn queue_what_is_due(&mut self) {
        let now = Instant::now();
        let due = self.later.partition_point(|&(due, ..)| due <= now);
        for (_, priority, job) in self.later.drain(..due) {
            self.queues[priority as usize].push_back(job);
        }
    }
}

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    /// By crew.
    wake: [Condvar; 2],
}

#[derive(Default)]
pub(crate) struct Workers(Arc<Shared>);

impl Workers {
    /// Threads start as they are needed. False if there is none to run the job.
    pub fn push(&self, job: Weak<dyn Job>, priority: Priority) -> bool {
        let (mut state, crew) = (self.0.state.lock(), priority.crew());
        if state.stopped {
            return false;
        }
        state.queues[priority as usize].push_back(job);
        if state.waiting(crew.priorities()) > state.threads[crew as usize].idle {
            self.add_thread(&mut state, crew);
        }
        let has_thread = !state.threads[crew as usize].handles.is_empty();
        drop(state);
        self.0.wake[crew as usize].notify_one();
        has_thread
    }

    fn push_at(&self, job: Weak<dyn Job>, priority: Priority, due: Instant) {
        debug_assert!(priority.crew() == Crew::Foreground);
        let mut state = self.0.state.lock();
        if state.stopped {
            return;
        }
        let place = state.later.partition_point(|&(other, ..)| other <= due);
        state.later.insert(place, (due, priority, job));
        if state.threads[Crew::Foreground as usize].handles.is_empty() {
            self.add_thread(&mut state, Crew::Foreground);
        }
        drop(state);
        if place == 0 {
            self.0.wake[Crew::Foreground as usize].notify_one();
        }
    }

    fn add_thread(&self, state: &mut State, crew: Crew) {
        let handles = &mut state.threads[crew as usize].handles;
        // Counting the cores reads files, which start-up can do without.
        if !handles.is_empty() && handles.len() >= crew.thread_limit() {
            return;
        }
        let shared = self.0.clone();
        let builder = thread::Builder::new().name(crew.thread_name().into()).stack_size(STACK_BYTES);
        match builder.spawn(move || work(&shared, crew)) {
            Ok(thread) => handles.push(thread),
            Err(error) => log::warn!("cannot start a compile thread: {error}"),
        }
    }

    /// Lets running jobs finish and drops the rest.
    pub fn stop(&self) {
        let threads: Vec<_> = {
            let mut state = self.0.state.lock();
            state.stopped = true;
            state.threads.iter_mut().flat_map(|threads| threads.handles.drain(..)).collect()
        };
        for wake in &self.0.wake {
            wake.notify_all();
        }
        // The last owner of the device may be a job on one of these very threads.
        for worker in threads.into_iter().filter(|worker| worker.thread().id() != thread::current().id()) {
            let _ = worker.join();
        }
    }
}

impl Device {
    /// Has a worker run the job, unless it is dropped first. False if there is no worker.
    pub fn queue_job(&self, job: Weak<dyn Job>, priority: Priority) -> bool {
        self.workers.push(job, priority)
    }

    /// The same, but no sooner than `due`, and not for [`Priority::Remembered`].
    pub fn queue_job_at(&self, job: Weak<dyn Job>, priority: Priority, due: Instant) {
        self.workers.push_at(job, priority, due);
    }
}

/// On Linux each thread has a niceness of its own. If it cannot be changed, the thread still works.
fn lower_this_threads_priority() {
    // SAFETY: none of these takes a pointer.
    unsafe {
        let main_threads = libc::getpriority(libc::PRIO_PROCESS, libc::getpid() as _);
        libc::setpriority(libc::PRIO_PROCESS, libc::gettid() as _, main_threads + BACKGROUND_NICENESS);
    }
}

fn work(shared: &Shared, crew: Crew) {
    if crew == Crew::Background {
        lower_this_threads_priority();
    }
    let mut state = shared.state.lock();
    while !state.stopped {
        if crew == Crew::Foreground {
            state.queue_what_is_due();
        }
        let Some(job) = state.take(crew) else {
            state.threads[crew as usize].idle += 1;
            match state.later.front().filter(|_| crew == Crew::Foreground) {
                Some(&(due, ..)) => _ = shared.wake[crew as usize].wait_until(&mut state, due),
                None => shared.wake[crew as usize].wait(&mut state),
            }
            state.threads[crew as usize].idle -= 1;
            continue;
        };
        if state.may_work_in_background() && state.waiting(Crew::Background.priorities()) > 0 {
            shared.wake[Crew::Background as usize].notify_one();
        }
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
            scope.spawn(|| work(&workers.0, Crew::Foreground));
            let done = receiver.iter().take(order.len()).collect();
            workers.stop();
            done
        });
        assert_eq!(done, [Priority::Needed, Priority::Recorded, Priority::FirstGuess, Priority::Guess]);
    }

    #[test]
    fn remembered_work_waits_for_what_is_needed_but_not_for_guesses() {
        let mut state = State::default();
        for priority in [Priority::Remembered, Priority::Guess, Priority::Recorded] {
            state.queues[priority as usize].push_back(Weak::<Report>::new());
        }
        let turns = [Crew::Background, Crew::Foreground, Crew::Background];
        assert_eq!(turns.map(|crew| state.take(crew).is_some()), [false, true, true]);
        assert_eq!(state.waiting(&[Priority::Guess]), 1);
    }

    #[test]
    fn work_for_later_runs_when_it_is_due_and_no_sooner() {
        let (sender, receiver) = mpsc::channel();
        let (workers, start) = (Workers::default(), Instant::now());
        let jobs = [(Priority::Needed, 3_600_000), (Priority::Guess, 20)].map(|(priority, ms)| {
            let job = Arc::new(Report(priority, sender.clone())) as Arc<dyn Job>;
            workers.push_at(Arc::downgrade(&job), priority, start + std::time::Duration::from_millis(ms));
            job
        });
        assert_eq!((receiver.recv(), start.elapsed().as_millis() >= 20), (Ok(Priority::Guess), true));
        workers.stop();
        assert!(receiver.try_recv().is_err() && !workers.push(Arc::downgrade(&jobs[0]), Priority::Needed));
    }
}
