//! The label that a program may give any object.

use std::sync::OnceLock;

use parking_lot::Mutex;

use crate::{GlResult, require};

pub const MAX_LABEL_LENGTH: usize = 256;

/// An object's label. One that was never set is read without a lock.
#[derive(Debug, Default)]
pub struct Label(OnceLock<Mutex<Box<[u8]>>>);

impl Label {
    pub(crate) fn bytes(&self) -> Vec<u8> {
        self.0.get().map(|label| label.lock().to_vec()).unwrap_or_default()
    }

    /// Gives the label, if there is one, to something that stands for the object in Vulkan's tools or our reports.
    #[inline]
    pub(crate) fn pass_on(&self, take: impl FnOnce(&str)) {
        if let Some(label) = self.0.get() {
            take(&String::from_utf8_lossy(&label.lock()));
        }
    }

    pub(crate) fn set(&self, label: &[u8]) -> GlResult {
        require!(label.len() < MAX_LABEL_LENGTH, InvalidValue, "length is not below GL_MAX_LABEL_LENGTH");
        *self.0.get_or_init(Mutex::default).lock() = label.into();
        Ok(())
    }
}
