//! Finds the live object that was made from the same inputs.

use std::collections::VecDeque;
use std::sync::{Arc, Weak};

use foldhash::HashMap;
use glesvk_store::Key;
use parking_lot::Mutex;

pub(crate) struct Registry<T>(Mutex<Entries<T>>);

struct Entries<T> {
    by_key: HashMap<Key, Weak<T>>,
    /// The size at which dead entries are next removed.
    sweep_at: usize,
    recent: VecDeque<Arc<T>>,
    recent_limit: usize,
}

impl<T> Registry<T> {
    /// Keeps the `recent_limit` newest objects alive.
    pub(crate) fn new(recent_limit: usize) -> Self {
        Self(Mutex::new(Entries { by_key: HashMap::default(), sweep_at: 0, recent: VecDeque::new(), recent_limit }))
    }

    pub(crate) fn get(&self, key: Key) -> Option<Arc<T>> {
        self.0.lock().by_key.get(&key)?.upgrade()
    }

    /// Returns the object that is registered, which is another if a thread got there first.
    pub(crate) fn insert(&self, key: Key, object: Arc<T>) -> Arc<T> {
        let mut entries = self.0.lock();
        if let Some(earlier) = entries.by_key.get(&key).and_then(Weak::upgrade) {
            return earlier;
        }
        if entries.by_key.len() >= entries.sweep_at {
            entries.by_key.retain(|_, entry| entry.strong_count() > 0);
            entries.sweep_at = 2 * entries.by_key.len() + 64;
        }
        entries.by_key.insert(key, Arc::downgrade(&object));
        entries.recent.push_front(object.clone());
        let limit = entries.recent_limit;
        entries.recent.truncate(limit);
        object
    }

    pub(crate) fn forget_recent(&self) {
        self.0.lock().recent.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_held_and_recent_objects_stay() {
        let key = |index: u128| Key(index.to_le_bytes());
        let registry = Registry::new(1);
        let _held = registry.insert(key(0), Arc::new(0));
        assert_eq!(*registry.insert(key(0), Arc::new(7)), 0);
        (1..=1000).for_each(|index| drop(registry.insert(key(index), Arc::new(index))));
        assert_eq!([0, 999, 1000].map(|index| registry.get(key(index)).is_some()), [true, false, true]);
        assert!(registry.0.lock().by_key.len() < 100);
    }
}
