//! What real GPUs have and lack. The probe driver stands in for them.

mod features;
mod memory;
mod workarounds;

use glesvk_tests::*;

fn posing_as(pose: &str) -> Test {
    Test::new().once().probed().env("PROBE_DRIVER_POSE", pose)
}
