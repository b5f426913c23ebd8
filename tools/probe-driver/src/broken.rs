//! Stands in for a driver with a bug in some commands, in a process that a test cannot steer from inside.
//!
//! `PROBE_DRIVER_BROKEN` is a list such as `vkCmdDraw=ignored,vkCmdSetScissor=crashes,vkCmdSetViewport=hangs`.

use std::sync::LazyLock;

use crate::{Function, nothing};

static FAULTS: LazyLock<String> = LazyLock::new(|| std::env::var("PROBE_DRIVER_BROKEN").unwrap_or_default());

/// What to call in place of the command `name`, if that is broken.
pub fn stand_in(name: &str) -> Option<Function> {
    match FAULTS.split(',').find_map(|fault| fault.strip_prefix(name)?.strip_prefix('='))? {
        "ignored" => Some(nothing),
        "crashes" => Some(crash),
        "hangs" => Some(hang),
        other => panic!("PROBE_DRIVER_BROKEN knows no fault called {other}"),
    }
}

extern "system" fn crash() {
    std::process::abort();
}

extern "system" fn hang() {
    loop {
        std::thread::park();
    }
}
