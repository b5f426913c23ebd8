//! Debug labels in the command stream, for frame debuggers.

use std::ffi::CString;

use super::{Command, Label, Op, Recorder};

impl Recorder {
    pub fn begin_label(&mut self, text: &str) {
        self.open_labels.push(label_text(text));
        self.push_label(Label::Begin(label_text(text)));
    }

    pub fn insert_label(&mut self, text: &str) {
        self.push_label(Label::Insert(label_text(text)));
    }

    pub fn end_label(&mut self) {
        if self.open_labels.pop().is_some() {
            self.push_label(Label::End);
        }
    }

    /// A label never changes how passes are formed: before the pass's first draw, it goes ahead of the pass.
    fn push_label(&mut self, label: Label) {
        if self.device.ext.debug_utils.is_none() {
            return;
        }
        let index = self.batch.labels.len() as u32;
        self.batch.labels.push(label);
        match &self.pass {
            Some(open) if open.has_work => self.batch.commands.push(Command::Label(index)),
            _ => self.batch.ops.push(Op::Label(index)),
        }
        if let Err(error) = self.flush_if_heavy() {
            log::warn!("submitting after a debug label failed: {error}");
        }
    }
}

fn label_text(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}
