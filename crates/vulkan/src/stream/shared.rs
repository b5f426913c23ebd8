//! The uploads that contexts leave for each other.

use parking_lot::{Mutex, MutexGuard};

use super::Transfer;
use crate::Serial;

/// Transfers that depend on nothing else that their recorder has recorded. Any recorder of the group submits them
/// ahead of its own work, so a loader thread's uploads arrive even if it never flushes.
#[derive(Default)]
pub struct SharedTransfers(Mutex<Waiting>);

#[derive(Default)]
pub(crate) struct Waiting {
    pub transfers: Vec<Transfer>,
    /// The last batch that took any.
    pub last_serial: Serial,
}

impl SharedTransfers {
    pub(crate) fn lock(&self) -> MutexGuard<'_, Waiting> {
        self.0.lock()
    }
}
