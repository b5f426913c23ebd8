//! The cases of `glesvk check` and `cargo xtask drivers`.
//!
//! Cases run in a [`worker`] process, which is all that a faulty driver can take down. A [`Supervisor`] hands it one
//! case at a time, and starts another worker after a crash or a hang.

mod cases;
mod kit;
mod outcome;
pub mod remedy;
mod supervisor;
pub mod worker;

pub use cases::names;
pub use outcome::{Kind, Outcome};
pub use supervisor::{Run, Supervisor};
