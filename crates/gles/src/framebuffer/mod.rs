//! Framebuffers, and the commands that clear, copy and read them.

mod target;

pub(crate) use target::DrawTarget;

pub const MAX_COLOR_ATTACHMENTS: usize = 8;
