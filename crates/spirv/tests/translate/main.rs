//! Translates whole programs. Every module that a test makes goes through naga's validation and spirv-val.

mod damage;
mod economy;
mod fragment;
mod interface;
mod language;
mod limits;
mod memory;
mod overloads;
mod precision;
mod snapshots;
mod stages;
mod support;
mod variants;
