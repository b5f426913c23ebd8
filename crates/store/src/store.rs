//! Reads that go straight to the backing, and writes that a thread makes a little later.

use std::collections::{HashMap, VecDeque};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex, MutexGuard, RwLock};

use crate::{Directory, Key, seal, unseal};

/// How long a write waits, so that a burst of changes to one entry is written once.
const WRITE_DELAY: Duration = Duration::from_millis(300);
/// Writes beyond this backlog are dropped, so that a stuck disk cannot fill memory.
const MAX_PENDING: usize = 8192;

/// Storage that the program supplies. It may forget or damage anything.
pub trait Backing: Send + Sync {
    fn load(&self, key: &[u8]) -> Option<Vec<u8>>;
    fn save(&self, key: &[u8], value: &[u8]);
}

/// Entries go to both. Android's loader gives every driver a backing too small to be the only one.
#[derive(Default)]
struct Places {
    directory: Option<Directory>,
    backing: Option<Arc<dyn Backing>>,
}

type EntryId = (&'static str, Key);
type Produce = Box<dyn FnOnce(&dyn Fn() -> Option<Vec<u8>>) -> Option<Vec<u8>> + Send>;

#[derive(Default)]
struct Queue {
    order: VecDeque<(Instant, EntryId)>,
    pending: HashMap<EntryId, Produce>,
    writer: Option<JoinHandle<()>>,
    closed: bool,
}

struct Shared {
    places: RwLock<Places>,
    queue: Mutex<Queue>,
    wake: Condvar,
    /// The backlog has shrunk.
    progress: Condvar,
    reported_failure: AtomicBool,
}

/// Starts its thread at the first write.
pub struct Store {
    shared: Arc<Shared>,
    process: u32,
}

impl Store {
    /// With no directory, the store keeps nothing unless it is given a backing.
    pub fn new(directory: Option<Directory>) -> Self {
        let shared = Shared {
            places: RwLock::new(Places { directory, backing: None }),
            queue: Mutex::default(),
            wake: Condvar::new(),
            progress: Condvar::new(),
            reported_failure: AtomicBool::new(false),
        };
        Self { shared: Arc::new(shared), process: std::process::id() }
    }

    pub fn use_backing(&self, backing: Arc<dyn Backing>) {
        self.shared.places.write().backing = Some(backing);
    }

    pub fn keeps_entries(&self) -> bool {
        let places = self.shared.places.read_recursive();
        places.directory.is_some() || places.backing.is_some()
    }

    /// Whether a write to the directory has failed.
    pub fn has_failed(&self) -> bool {
        self.shared.reported_failure.load(Ordering::Relaxed)
    }

    /// Blocks while the backlog is long, for a caller that would rather wait than have its writes dropped.
    pub fn wait_for_room(&self) {
        let mut queue = self.shared.queue.lock();
        while queue.order.len() > MAX_PENDING / 4 && queue.writer.is_some() {
            self.shared.progress.wait(&mut queue);
        }
    }

    pub fn load(&self, section: &'static str, key: Key) -> Option<Vec<u8>> {
        self.shared.load((section, key))
    }

    /// Writes what `produce` returns. It runs later, on another thread, unless a newer write replaces it first.
    pub fn save(&self, section: &'static str, key: Key, produce: impl FnOnce() -> Option<Vec<u8>> + Send + 'static) {
        self.enqueue((section, key), Box::new(|_| produce()));
    }

    /// As [`Self::save`], for an entry that other processes add to as well. `merge` is given what is stored.
    pub fn update(
        &self,
        section: &'static str,
        key: Key,
        merge: impl FnOnce(Option<Vec<u8>>) -> Option<Vec<u8>> + Send + 'static,
    ) {
        self.enqueue((section, key), Box::new(|stored| merge(stored())));
    }

    fn enqueue(&self, id: EntryId, produce: Produce) {
        if !self.keeps_entries() {
            return;
        }
        let mut queue = self.shared.queue.lock();
        if queue.closed || queue.order.len() >= MAX_PENDING {
            return;
        }
        let replaced = queue.pending.insert(id, produce);
        if replaced.is_none() {
            queue.order.push_back((Instant::now() + WRITE_DELAY, id));
        }
        if queue.writer.is_none() {
            let shared = self.shared.clone();
            let writer = std::thread::Builder::new().name("glesvk-store".into()).spawn(move || shared.run_writer());
            queue.writer = writer.inspect_err(|error| log::warn!("cannot start the cache's writer: {error}")).ok();
        } else if queue.order.len() == 1 {
            self.shared.wake.notify_one();
        }
        // Dropping a closure runs its owner's code, which must not find the queue locked.
        drop(queue);
        drop(replaced);
    }

    /// Finishes the pending writes and stops the thread. Afterwards the store keeps nothing and calls no backing.
    pub fn close(&self) {
        // A forked child has no writer thread, and the parent will make these writes.
        if std::process::id() != self.process {
            return;
        }
        let mut queue = self.shared.queue.lock();
        queue.closed = true;
        let writer = queue.writer.take();
        drop(queue);
        self.shared.wake.notify_one();
        match writer {
            // A pending write was the store's last owner. The thread ends by itself.
            Some(writer) if writer.thread().id() == std::thread::current().id() => return,
            Some(writer) => drop(writer.join()),
            None => {}
        }
        *self.shared.places.write() = Places::default();
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        self.close();
    }
}

impl Shared {
    fn run_writer(&self) {
        let mut queue = self.queue.lock();
        loop {
            match queue.order.front().copied() {
                None if queue.closed => return,
                None => self.wake.wait(&mut queue),
                Some((due, _)) if !queue.closed && due > Instant::now() => drop(self.wake.wait_until(&mut queue, due)),
                Some((_, id)) => {
                    queue.order.pop_front();
                    self.progress.notify_all();
                    let Some(produce) = queue.pending.remove(&id) else { continue };
                    MutexGuard::unlocked(&mut queue, || {
                        if let Ok(Some(payload)) = catch_unwind(AssertUnwindSafe(|| produce(&|| self.load(id)))) {
                            self.write(id, payload);
                        }
                    });
                }
            }
        }
    }

    fn load(&self, (section, key): EntryId) -> Option<Vec<u8>> {
        let places = self.places.read();
        places.directory.as_ref().and_then(|directory| directory.load(section, key)).or_else(|| {
            let key = backing_key(section, key);
            let payload = unseal(key, &places.backing.as_ref()?.load(&key.0)?).map(<[u8]>::to_vec);
            if payload.is_none() {
                log::warn!("ignoring a damaged entry from the program's blob cache");
            }
            payload
        })
    }

    fn write(&self, (section, key): EntryId, payload: Vec<u8>) {
        let places = self.places.read();
        if let Some(backing) = &places.backing {
            let key = backing_key(section, key);
            backing.save(&key.0, &seal(key, payload.clone()));
        }
        let Some(directory) = &places.directory else { return };
        if let Err(error) = directory.save(section, key, payload) {
            let repeated = self.reported_failure.swap(true, Ordering::Relaxed);
            let level = if repeated { log::Level::Debug } else { log::Level::Warn };
            log::log!(level, "cannot write to the cache in {}: {error}", directory.root().display());
        }
    }
}

/// A backing has no sections, and may be shared with other drivers.
fn backing_key(section: &str, key: Key) -> Key {
    Key::builder("glesvk blob").add(section).add(key).finish()
}
