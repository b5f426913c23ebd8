//! `glesvk run`, as a user runs it.

use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Output};

use glesvk_tests::{libraries, verdict};

fn run(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glesvk"));
    command.arg("run").arg("--libraries").arg(libraries()).args(arguments);
    command.env("LD_LIBRARY_PATH", "/inherited").current_dir("/").output().unwrap()
}

#[test]
fn the_exit_status_and_signals_are_the_programs() {
    assert_eq!(run(&["--", "sh", "-c", "exit 42"]).status.code(), Some(42));
    assert_eq!(run(&["--", "sh", "-c", "kill -TERM $$"]).status.signal(), Some(15));
}

#[test]
fn a_missing_program_is_named() {
    let output = run(&["no-such-program"]);
    assert_eq!(output.status.code(), Some(127));
    assert!(verdict(&output).unwrap_err().contains("cannot run no-such-program"));
}

#[test]
fn flags_become_settings_and_the_libraries_come_first() {
    let printed = verdict(&run(&["--device", "1", "--no-cache", "--stats", "out.json", "--", "env"])).unwrap();
    let search_path = format!("LD_LIBRARY_PATH={}:/inherited", libraries().canonicalize().unwrap().display());
    for expected in ["GLESVK_DEVICE=1", "GLESVK_CACHE=off", "GLESVK_STATS=/out.json", &search_path] {
        assert!(printed.lines().any(|line| line == expected), "{expected} is not set");
    }
}

#[test]
fn a_folder_without_the_libraries_never_falls_back_to_the_systems() {
    let output = Command::new(env!("CARGO_BIN_EXE_glesvk")).args(["run", "--libraries", "/", "true"]).output().unwrap();
    assert!(verdict(&output).unwrap_err().contains("there is no libEGL.so.1 in /"));
}
