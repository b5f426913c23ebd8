//! Whether a shader is worth handing to a worker. It is not if the program would only wait for it.

use std::cell::Cell;

/// Waking a worker costs about as much as compiling a hundredth of this.
const LONG_SOURCE_BYTES: usize = 4096;
/// A vertex and a fragment shader, and then a link, is as good as asking at once.
const SHADERS_OF_ONE_PROGRAM: u32 = 2;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Asking {
    #[default]
    Unknown,
    /// It needs each result straight away.
    Waits,
    /// It uses `GL_KHR_parallel_shader_compile`.
    Polls,
}

/// What a context has shown of how it waits for its shaders.
#[derive(Default)]
pub(super) struct CompileHabit {
    asking: Cell<Asking>,
    /// The compiles since it last needed a result.
    unasked: Cell<u32>,
}

impl CompileHabit {
    /// Notes a compile, and says whether a worker should do it.
    pub fn prefers_worker(&self, source_bytes: usize) -> bool {
        let is_in_a_batch = self.unasked.replace(self.unasked.get().saturating_add(1)) >= SHADERS_OF_ONE_PROGRAM;
        match self.asking.get() {
            Asking::Unknown => is_in_a_batch || source_bytes >= LONG_SOURCE_BYTES,
            Asking::Waits => is_in_a_batch,
            Asking::Polls => true,
        }
    }

    pub fn note_poll(&self) {
        self.asking.set(Asking::Polls);
    }

    /// The program needs a shader's result. One that polls does so too, but only once it is complete.
    pub fn note_need(&self, is_complete: bool) {
        let is_prompt = (1..=SHADERS_OF_ONE_PROGRAM).contains(&self.unasked.take());
        if is_prompt && !(is_complete && self.asking.get() == Asking::Polls) {
            self.asking.set(Asking::Waits);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_program_that_asks_at_once_compiles_for_itself_until_it_batches() {
        let habit = CompileHabit::default();
        assert!(habit.prefers_worker(LONG_SOURCE_BYTES));
        habit.note_need(false);
        assert_eq!([LONG_SOURCE_BYTES, 1, 1, 1].map(|bytes| habit.prefers_worker(bytes)), [false, false, true, true]);
    }

    #[test]
    fn a_program_that_polls_has_workers_until_it_waits() {
        let habit = CompileHabit::default();
        habit.note_poll();
        let verdicts = [true, false, true].map(|is_complete| {
            let prefers_worker = habit.prefers_worker(1);
            habit.note_need(is_complete);
            prefers_worker
        });
        assert_eq!(verdicts, [true, true, false]);
    }
}
