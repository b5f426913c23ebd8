//! Running a function when a thread ends.

use std::ffi::c_void;
use std::sync::OnceLock;

/// A pthread key's destructor. Unlike a Rust thread-local's, it does not run at `exit`, and it does run when it is
/// armed by another destructor.
pub struct ThreadExit {
    key: OnceLock<Option<libc::pthread_key_t>>,
    destructor: extern "C" fn(*mut c_void),
}

impl ThreadExit {
    pub const fn new(destructor: extern "C" fn(*mut c_void)) -> Self {
        Self { key: OnceLock::new(), destructor }
    }

    /// Has the function run when the calling thread ends. False if the process has no key to spare.
    pub fn arm(&self) -> bool {
        let key = self.key.get_or_init(|| {
            let mut key = 0;
            // SAFETY: `key` is writable, and the library is never unloaded, so the destructor stays callable.
            (unsafe { libc::pthread_key_create(&mut key, Some(self.destructor)) } == 0).then_some(key)
        });
        // SAFETY: the key exists, and its value is never read.
        key.is_some_and(|key| unsafe { libc::pthread_setspecific(key, std::ptr::dangling()) } == 0)
    }
}
