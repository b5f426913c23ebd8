//! Translates whole programs. Every module that a test makes goes through spirv-val.

mod interface;
mod language;
mod limits;
mod precision;
mod snapshots;
mod support;
