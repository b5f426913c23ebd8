//! Translates whole programs. Every module that a test makes goes through naga's validation and spirv-val.

mod economy;
mod interface;
mod language;
mod limits;
mod overloads;
mod precision;
mod snapshots;
mod support;
mod variants;
