//! `GL_EXT_debug_marker`: notes for frame debuggers, which make no messages and no errors.

use super::MAX_GROUP_STACK_DEPTH;
use crate::{Context, GlResult};

impl Context {
    pub fn insert_marker(&mut self, text: &[u8]) {
        self.recorder.insert_label(&String::from_utf8_lossy(text));
    }

    pub fn push_marker(&mut self, text: &[u8]) {
        self.debug.open_markers += 1;
        // A program that never pops must not make every submission longer.
        if self.debug.open_markers <= MAX_GROUP_STACK_DEPTH {
            self.recorder.begin_label(&String::from_utf8_lossy(text));
        }
    }

    pub fn pop_group_marker(&mut self) -> GlResult {
        if (1..=MAX_GROUP_STACK_DEPTH).contains(&self.debug.open_markers) {
            self.recorder.end_label();
        }
        self.debug.open_markers = self.debug.open_markers.saturating_sub(1);
        Ok(())
    }
}
