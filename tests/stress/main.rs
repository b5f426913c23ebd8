//! Tests by volume: generated calls, damaged files and churn. Each is short unless a setting makes it long.
//!
//! `docs/contributing/testing.md` lists the settings.

mod churn;
mod damage;
mod es1;
mod invalid;
mod memory;
mod sequences;
