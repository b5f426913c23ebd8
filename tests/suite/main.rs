//! One binary with a module per area, because linking takes longer than most tests.

mod boundary;
mod validation;
