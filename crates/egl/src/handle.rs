//! Handles are numbers that are looked up, never addresses, so a stale or invented one can only miss.

use std::collections::HashMap;
use std::ffi::c_void;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;

use crate::debug;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Handle(pub(crate) usize);

impl Handle {
    /// `EGL_NO_DISPLAY`, `EGL_NO_CONTEXT`, `EGL_NO_SURFACE` and the like.
    pub const NONE: Self = Self(0);

    /// A handle that no other object of any kind has had. Smaller numbers are left to configs.
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0x1000);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    pub(crate) fn some(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }

    pub fn to_raw(self) -> *mut c_void {
        std::ptr::without_provenance_mut(self.0)
    }
}

impl From<*mut c_void> for Handle {
    fn from(raw: *mut c_void) -> Self {
        Self(raw.addr())
    }
}

impl std::fmt::Display for Handle {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{:#x}", self.0)
    }
}

/// The live objects of one kind. An object that is still in use outlives its entry.
pub(crate) struct HandleTable<T>(Mutex<HashMap<Handle, Arc<T>>>);

impl<T> Default for HandleTable<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T> HandleTable<T> {
    pub fn insert(&self, object: T) -> Handle {
        let handle = Handle::unique();
        self.0.lock().insert(handle, Arc::new(object));
        handle
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().get(&handle).cloned()
    }

    pub fn any(&self, matches: impl Fn(&T) -> bool) -> bool {
        self.0.lock().values().any(|object| matches(object))
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        let object = self.0.lock().remove(&handle)?;
        debug::forget_label(handle);
        Some(object)
    }

    pub fn remove_all(&self) -> Vec<Arc<T>> {
        let objects = std::mem::take(&mut *self.0.lock());
        objects.keys().copied().for_each(debug::forget_label);
        objects.into_values().collect()
    }
}
