//! How far a program gets towards a context. `glesvk run` reads this to say why one never had any.

use std::fs::OpenOptions;
use std::io::Write;
use std::sync::atomic::{AtomicU8, Ordering};

use glesvk_khronos::egl;

use crate::attribute::describe;
use crate::settings::settings;
use crate::{Attribute, EglResult};

/// In the order in which a program meets them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    NoDisplay = 1,
    Display,
    NoConfig,
    DesktopGl,
    NoContext,
    Context,
}

impl Step {
    const ALL: [Self; 6] =
        [Self::NoDisplay, Self::Display, Self::NoConfig, Self::DesktopGl, Self::NoContext, Self::Context];

    fn word(self) -> &'static str {
        match self {
            Self::NoDisplay => "no-display",
            Self::Display => "display",
            Self::NoConfig => "no-config",
            Self::DesktopGl => "desktop-gl",
            Self::NoContext => "no-context",
            Self::Context => "context",
        }
    }
}

/// Adds a line to the file in the settings, if this is further than the process has been.
pub fn note(step: Step, detail: &str) {
    static FURTHEST: AtomicU8 = AtomicU8::new(0);
    let Some(path) = &settings().progress else { return };
    if FURTHEST.fetch_max(step as u8, Ordering::Relaxed) < step as u8 {
        // The file is gone once `glesvk run` has ended, and a process that outlives it must not make another.
        let file = OpenOptions::new().append(true).open(path);
        _ = file.and_then(|mut file| file.write_all(format!("{} {detail}\n", step.word()).as_bytes()));
    }
}

/// Notes `success` or `failure`, as the result has it.
pub fn note_result<T>(result: EglResult<T>, success: Step, failure: Step) -> EglResult<T> {
    result.inspect(|_| note(success, "")).inspect_err(|error| note(failure, &error.message))
}

/// Notes a request that no config meets.
pub(crate) fn note_unmatched(attributes: &[Attribute]) {
    let wants_desktop_gl = |attribute: &Attribute| {
        let value = attribute.value as i32;
        attribute.name == egl::RENDERABLE_TYPE && value != egl::DONT_CARE && value & egl::OPENGL_BIT != 0
    };
    let step = if attributes.iter().any(wants_desktop_gl) { Step::DesktopGl } else { Step::NoConfig };
    let pairs: Vec<_> =
        attributes.iter().map(|Attribute { name, value }| format!("{} {value}", describe(*name))).collect();
    note(step, &pairs.join(", "));
}

/// The furthest step that any process noted in a file with this text, and its detail.
pub fn furthest(text: &str) -> Option<(Step, &str)> {
    let lines = text.lines().filter_map(|line| line.split_once(' '));
    let steps =
        lines.filter_map(|(word, detail)| Some((Step::ALL.into_iter().find(|step| step.word() == word)?, detail)));
    steps.max_by_key(|&(step, _)| step)
}
