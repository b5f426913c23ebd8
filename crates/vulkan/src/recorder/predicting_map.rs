//! A map for lookups that come in much the same order every frame.

use std::hash::Hash;

use foldhash::fast::RandomState;
use indexmap::{Equivalent, IndexMap};

/// Each entry remembers the one that was wanted after it, which is tried before any hashing. Entries lie in the order
/// of their first use, so a frame reads them front to back, and the CPU fetches ahead however many there are.
pub(super) struct PredictingMap<K, V> {
    entries: IndexMap<K, Linked<V>, RandomState>,
    /// The entry that was found last, and the one that followed it before.
    last: usize,
    expected: usize,
}

struct Linked<V> {
    value: V,
    next: usize,
}

impl<K, V> Default for PredictingMap<K, V> {
    fn default() -> Self {
        Self { entries: IndexMap::default(), last: 0, expected: 0 }
    }
}

impl<K: Hash + Eq, V> PredictingMap<K, V> {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the key is there. If so, its value becomes [`Self::current`].
    #[inline(always)]
    pub fn seek<Q: Hash + Equivalent<K> + ?Sized>(&mut self, key: &Q) -> bool {
        match self.entries.get_index(self.expected) {
            Some((known, linked)) if key.equivalent(known) => {
                (self.last, self.expected) = (self.expected, linked.next);
                true
            }
            _ => self.seek_by_hash(key),
        }
    }

    #[inline(never)]
    fn seek_by_hash<Q: Hash + Equivalent<K> + ?Sized>(&mut self, key: &Q) -> bool {
        self.entries.get_index_of(key).map(|index| self.move_to(index)).is_some()
    }

    /// The value that was last found or inserted.
    #[inline]
    pub fn current(&mut self) -> &mut V {
        &mut self.entries[self.last].value
    }

    pub fn insert(&mut self, key: K, value: V) {
        let (index, _) = self.entries.insert_full(key, Linked { value, next: 0 });
        self.move_to(index);
    }

    fn move_to(&mut self, index: usize) {
        self.entries[self.last].next = index;
        (self.last, self.expected) = (index, self.entries[index].next);
    }

    /// Takes out the values that are `unwanted`. That leaves some links wrong, which costs each one a hash.
    pub fn extract(&mut self, mut unwanted: impl FnMut(&V) -> bool) -> impl Iterator<Item = V> {
        (self.last, self.expected) = (0, 0);
        self.entries.extract_if(.., move |_, linked| unwanted(&linked.value)).map(|(_, linked)| linked.value)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::hash::Hasher;

    use super::*;

    /// Counts how often it is hashed.
    struct Counted<'a>(u32, &'a Cell<u32>);

    impl Hash for Counted<'_> {
        fn hash<H: Hasher>(&self, state: &mut H) {
            self.1.set(self.1.get() + 1);
            self.0.hash(state);
        }
    }

    impl Equivalent<u32> for Counted<'_> {
        fn equivalent(&self, key: &u32) -> bool {
            self.0 == *key
        }
    }

    fn squares() -> PredictingMap<u32, u32> {
        let mut map = PredictingMap::default();
        (0..100).for_each(|key| map.insert(key, key * key));
        map
    }

    #[test]
    fn an_order_that_repeats_is_not_hashed() {
        let mut map = squares();
        let mut hashes_in_frame = || {
            let hashes = Cell::new(0);
            for key in (0..100).map(|step| step * 37 % 100) {
                assert!(map.seek(&Counted(key, &hashes)));
                assert_eq!(*map.current(), key * key);
            }
            hashes.get()
        };
        assert_eq!([(); 3].map(|()| hashes_in_frame()), [99, 1, 0]);
    }

    #[test]
    fn stale_links_find_nothing_wrong() {
        let mut map = squares();
        assert_eq!(map.extract(|square| square % 2 == 1).count(), 50);
        for key in (0..100).chain(0..100) {
            assert_eq!(map.seek(&key).then(|| *map.current()), (key % 2 == 0).then_some(key * key));
        }
        assert_eq!(map.extract(|_| true).count(), 50);
        assert!(!map.seek(&0));
        map.insert(7, 49);
        assert_eq!(*map.current(), 49);
    }
}
