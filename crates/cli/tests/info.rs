//! `glesvk info`, as a user runs it.

use std::process::Output;

use glesvk_tests::{libraries, validated_command, verdict};
use serde_json::Value;

fn info(flags: &[&str], variable: &str, value: &str) -> Output {
    let mut command = validated_command(env!("CARGO_BIN_EXE_glesvk"));
    command.arg("info").arg("--libraries").arg(libraries()).args(flags).env(variable, value).output().unwrap()
}

#[test]
fn the_report_names_the_chosen_device_and_its_fallbacks() {
    let text = verdict(&info(&[], "GLESVK_DISABLE", "VK_EXT_depth_clip_control")).unwrap();
    assert!(text.contains("OpenGL ES 3.2") && text.contains(", chosen\n"), "{text}");
    assert!(text.contains("no depth clip control: the vertex shader remaps z"), "{text}");
}

#[test]
fn the_json_follows_the_settings() {
    let report: Value = serde_json::from_slice(&info(&["--json"], "GLESVK_DISABLE", "all").stdout).unwrap();
    let chosen = &report["devices"][report["chosen_device"].as_u64().unwrap() as usize];
    assert!(report["renderer"].as_str().unwrap().contains(chosen["name"].as_str().unwrap()));
    assert_eq!(report["fast_paths"][0]["in_use"], false);
    assert!(report["gl_extensions"].as_array().unwrap().contains(&"GL_KHR_debug".into()));
}

#[test]
fn with_no_driver_it_says_what_to_install() {
    assert!(
        verdict(&info(&[], "VK_ICD_FILENAMES", "/no/such/driver.json")).unwrap_err().contains("mesa-vulkan-drivers")
    );
}
