//! `glesvk check`, on a sound driver and on one with faults.

use std::fs;
use std::process::Command;

use glesvk_tests::{dist, libraries, validated_command, verdict};

struct Checked {
    passed: bool,
    printed: String,
    report: String,
}

fn check(command: &mut Command, arguments: &[&str]) -> Checked {
    let folder = tempfile::tempdir().unwrap();
    command.arg("check").arg("--libraries").arg(libraries()).args(arguments).current_dir(&folder);
    let printed = verdict(&command.output().unwrap());
    let report = fs::read_to_string(folder.path().join("glesvk-check.txt")).unwrap_or_default();
    Checked { passed: printed.is_ok(), printed: printed.unwrap_or_else(|text| text), report }
}

fn glesvk() -> Command {
    validated_command(env!("CARGO_BIN_EXE_glesvk"))
}

fn check_broken(faults: &str, arguments: &[&str]) -> Checked {
    let mut command = glesvk();
    command.env("VK_ICD_FILENAMES", dist().with_file_name("debug/probe.json")).env("PROBE_DRIVER_BROKEN", faults);
    let checked = check(&mut command, arguments);
    assert!(!checked.passed, "{}", checked.printed);
    checked
}

impl Checked {
    #[track_caller]
    fn says(&self, phrases: &[&str]) {
        for text in [&self.printed, &self.report] {
            assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{text}");
        }
    }
}

#[test]
fn every_case_passes_on_lavapipe_under_validation() {
    let checked = check(&mut glesvk(), &["--timeout=100"]);
    checked.says(&["under validation", "Nothing failed."]);
    assert!(checked.passed && checked.report.contains("GL_KHR_debug"), "{}", checked.report);
}

#[test]
fn wrong_pixels_are_traced_to_their_fast_path() {
    check_broken("vkCmdSetCullModeEXT=ignored", &["raster.cull_back.texture", "clear.whole.surface"]).says(&[
        "Fast paths: 1 passed, 0 skipped, 1 failed",
        "wrong   raster.cull_back.texture: pixel 16, 0 is [0, 255, 0, 255], not [0, 0, 0, 0]",
        "To avoid every failure, set\n  GLESVK_DISABLE=VK_EXT_extended_dynamic_state\n",
    ]);
}

#[test]
fn two_faults_get_two_names_and_cases_go_on_after_a_crash() {
    let faults = "vkCmdSetCullModeEXT=ignored,vkCmdBeginTransformFeedbackEXT=crashes";
    check_broken(faults, &["raster.cull_back.texture", "capture.instanced", "queries.fence"]).says(&[
        "Fast paths: 1 passed, 0 skipped, 2 failed",
        "crashed capture.instanced: signal: 6",
        "set\n  GLESVK_DISABLE=VK_EXT_extended_dynamic_state,VK_EXT_transform_feedback\n",
    ]);
}

#[test]
fn a_hang_is_outlived_and_traced() {
    check_broken("vkCmdBeginTransformFeedbackEXT=hangs", &["--timeout=5", "capture.instanced", "queries.fence"]).says(
        &[
            "Fast paths: 1 passed, 0 skipped, 1 failed",
            "hung    capture.instanced",
            "set\n  GLESVK_DISABLE=VK_EXT_transform_feedback\n",
        ],
    );
}

#[test]
fn a_fault_outside_the_fast_paths_gets_no_setting() {
    check_broken("vkCmdDrawIndexed=ignored", &["primitives.triangles.u16"]).says(&["No value of GLESVK_DISABLE"]);
}

#[test]
fn with_no_driver_it_passes_on_the_reason() {
    let checked = check(glesvk().env("VK_ICD_FILENAMES", "/no/such/driver.json"), &[]);
    checked.says(&["glesvk does not start", "mesa-vulkan-drivers"]);
    assert!(!checked.passed);
}

#[test]
fn a_name_that_matches_nothing_is_no_pass() {
    let checked = check(&mut glesvk(), &["nonsense"]);
    assert!(!checked.passed && checked.printed.contains("--list"), "{}", checked.printed);
}
