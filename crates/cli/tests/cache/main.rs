//! The pipeline cache from one run to the next, and the commands that manage and measure it.

mod ahead;
mod stages;
mod workers;

use std::collections::BTreeMap;
use std::ffi::{OsStr, c_long, c_void};
use std::fs;
use std::net::Shutdown;
use std::os::fd::OwnedFd;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use glesvk_programs::stats::Report;
use glesvk_tests::*;
use tempfile::TempDir;

/// Draws two programs, one of them in a state that no guess covers, and checks the picture.
fn play() {
    let program = use_color([0, 128, 0, 255]);
    // SAFETY: the label is a C string.
    unsafe { glObjectLabelKHR(gl::PROGRAM, program, -1, c"grass".as_ptr()) };
    draw_quad();
    use_fragment("", "vec4(0, 0.5, 0, 0)");
    glEnable(gl::BLEND);
    glBlendFunc(gl::ONE_MINUS_DST_COLOR, gl::DST_ALPHA);
    draw_quad();
    assert_all_pixels([0, 192, 0, 255]);
    assert!(try_shader(gl::VERTEX_SHADER, "nonsense").unwrap_err().starts_with("ERROR: 0:1:"));
    eglSwapBuffers(eglGetCurrentDisplay(), eglGetCurrentSurface(egl::DRAW));
}

/// Waits until the probe driver has been asked for this many pipelines.
fn wait_for_pipelines(count: u64) {
    while probe::count("vkCreateGraphicsPipelines") < count {
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
}

fn threads_named(name: &str) -> Vec<u32> {
    let threads = fs::read_dir("/proc/self/task").unwrap().flatten();
    let named =
        threads.filter(|thread| fs::read_to_string(thread.path().join("comm")).is_ok_and(|it| it.trim() == name));
    named.map(|thread| thread.file_name().to_str().unwrap().parse().unwrap()).collect()
}

/// A folder with a cache in it, for a device that bakes all state into pipelines.
struct Machine(TempDir);

/// What a run of [`play`] reported and logged.
#[derive(Default)]
struct Outcome {
    report: Report,
    log: String,
}

impl Machine {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn test(&self) -> Test {
        let test = Test::new().once().env("GLESVK_DISABLE", "all").env("GLESVK_LOG", "warn").env("GLESVK_CACHE", "on");
        test.env("GLESVK_CACHE_DIR", self.path("cache")).env("GLESVK_STATS", self.path("stats.json"))
    }

    fn play_with(&self, test: Test) -> Outcome {
        let log = test.run(play);
        if is_parent() { Outcome { report: self.report(), log } } else { Outcome::default() }
    }

    fn report(&self) -> Report {
        serde_json::from_slice(&fs::read(self.path("stats.json")).unwrap()).unwrap()
    }

    fn play(&self) -> Outcome {
        self.play_with(self.test())
    }

    fn entries(&self) -> Vec<PathBuf> {
        let list = |folder: &Path| fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
        list(&self.path("cache")).flat_map(|section| list(&section).collect::<Vec<_>>()).collect()
    }

    fn glesvk(&self, arguments: &[impl AsRef<OsStr>]) -> Result<String, String> {
        let mut command = validated_command(env!("CARGO_BIN_EXE_glesvk"));
        command.env("GLESVK_CACHE", "on").env("GLESVK_CACHE_DIR", self.path("cache"));
        command.envs(arguments.iter().any(|word| word.as_ref() == "precompile").then_some(("GLESVK_DISABLE", "all")));
        let output = command.args(arguments).current_dir(self.0.path()).output().unwrap();
        verdict(&output).map(|_| String::from_utf8_lossy(&output.stdout).into_owned())
    }

    fn json(&self, arguments: &[&str]) -> serde_json::Value {
        serde_json::from_str(&self.glesvk(arguments).unwrap()).unwrap()
    }
}

#[test]
fn a_second_run_parses_nothing_and_starts_its_pipelines_at_link() {
    let machine = Machine::new();
    let (cold, warm) = (machine.play().report, machine.play().report);
    assert_eq!((cold.shaders_parsed.count, cold.programs_translated.count), (4, 2));
    assert!(cold.lookups.not_started > 0);
    assert_eq!((warm.shaders_parsed.count, warm.programs_translated.count, warm.programs_loaded), (0, 0, 2));
    assert_eq!((warm.lookups.not_started, warm.compiles.recorded.count, warm.compiles.guessed.count), (0, 2, 0));
    assert_eq!((warm.frames, warm.passes), (1, 1));
}

#[test]
fn damaged_entries_cost_a_recompile_and_a_log_line() {
    let machine = Machine::new();
    machine.play();
    let damages: [fn(&mut Vec<u8>); 2] = [|bytes| bytes.truncate(bytes.len() / 2), |bytes| bytes[1] ^= 4];
    let outcomes = damages.map(|damage| {
        for path in machine.entries() {
            let mut bytes = fs::read(&path).unwrap();
            damage(&mut bytes);
            fs::write(path, bytes).unwrap();
        }
        machine.play()
    });
    let repaired = machine.play().report;
    assert!(outcomes.iter().all(|run| run.report.programs_translated.count == 2 && run.log.contains("damaged")));
    assert_eq!(repaired.programs_loaded, 2);
}

#[test]
fn another_devices_programs_are_not_used_but_its_states_are() {
    let machine = Machine::new();
    machine.play_with(machine.test().env("GLESVK_DISABLE", ""));
    let report = machine.play().report;
    assert_eq!((report.programs_loaded, report.lookups.not_started), (0, 0));
}

#[test]
fn a_cache_that_cannot_be_written_costs_one_log_line() {
    let machine = Machine::new();
    fs::write(machine.path("cache"), "a file where the folder should be").unwrap();
    assert_eq!(machine.play().log.matches("cannot write to the cache").count(), 1);
}

#[test]
fn turning_the_cache_off_writes_nothing() {
    let machine = Machine::new();
    machine.play_with(machine.test().env("GLESVK_CACHE", "off"));
    assert!(!machine.path("cache").exists());
}

/// The file in which the blob cache functions keep a key's value.
///
/// # Safety
/// `key` points to `len` bytes.
unsafe fn blob_path(key: *const c_void, len: c_long) -> PathBuf {
    // SAFETY: the caller vouched for the bytes.
    let key = unsafe { std::slice::from_raw_parts(key.cast::<u8>(), len as usize) };
    let name: String = key.iter().map(u8::to_string).collect::<Vec<_>>().join("-");
    Path::new(&std::env::var_os("BLOBS").unwrap()).join(name)
}

unsafe extern "C" fn set_blob(key: *const c_void, key_len: c_long, value: *const c_void, len: c_long) {
    // SAFETY: EGL vouches for both ranges.
    unsafe { fs::write(blob_path(key, key_len), std::slice::from_raw_parts(value.cast::<u8>(), len as usize)) }
        .unwrap();
}

unsafe extern "C" fn get_blob(key: *const c_void, key_len: c_long, value: *mut c_void, room: c_long) -> c_long {
    // SAFETY: EGL vouches for the key.
    let stored = fs::read(unsafe { blob_path(key, key_len) }).unwrap_or_default();
    if (1..=room as usize).contains(&stored.len()) {
        // SAFETY: the value fits in the room that EGL gave.
        unsafe { value.cast::<u8>().copy_from_nonoverlapping(stored.as_ptr(), stored.len()) };
    }
    stored.len() as c_long
}

#[test]
fn a_programs_blob_cache_serves_without_a_folder() {
    let machine = Machine::new();
    for _ in 0..2 {
        machine.test().env("BLOBS", machine.path("")).env("GLESVK_CACHE", "off").run(|| {
            // SAFETY: the functions have EGL's signatures.
            unsafe { eglSetBlobCacheFuncsANDROID(eglGetCurrentDisplay(), Some(set_blob), Some(get_blob)) };
            play();
        });
    }
    let warm = machine.report();
    assert_eq!((warm.shaders_parsed.count, warm.programs_translated.count, warm.programs_loaded), (0, 0, 2));
    assert_eq!(warm.lookups.not_started, 0);
    assert!(!machine.path("cache").exists());
}

#[test]
fn a_blob_cache_that_forgets_everything_loses_nothing() {
    unsafe extern "C" fn forget(_: *const c_void, _: c_long, _: *const c_void, _: c_long) {}

    let machine = Machine::new();
    for _ in 0..2 {
        machine.test().env("BLOBS", machine.path("")).run(|| {
            // SAFETY: the functions have EGL's signatures.
            unsafe { eglSetBlobCacheFuncsANDROID(eglGetCurrentDisplay(), Some(forget), Some(get_blob)) };
            play();
        });
    }
    let warm = machine.report();
    assert_eq!((warm.shaders_parsed.count, warm.programs_loaded, warm.lookups.not_started), (0, 2, 0));
}

#[test]
fn blob_cache_functions_come_as_a_pair_and_once() {
    let machine = Machine::new();
    machine.test().env("BLOBS", machine.path("")).run(|| {
        let errors = [None, Some(get_blob as _), Some(get_blob as _)].map(|get| {
            // SAFETY: the functions have EGL's signatures.
            unsafe { eglSetBlobCacheFuncsANDROID(eglGetCurrentDisplay(), Some(set_blob), get) };
            egl_error()
        });
        assert_eq!(errors, ["EGL_BAD_PARAMETER", "EGL_SUCCESS", "EGL_BAD_PARAMETER"]);
    });
}

#[test]
fn a_pack_warms_an_empty_cache() {
    let machine = Machine::new();
    machine.play();
    if is_parent() {
        machine.glesvk(&["cache", "export", "one.pack"]).unwrap();
        machine.glesvk(&["cache", "merge", "one.pack", "one.pack", "-o", "game.pack"]).unwrap();
        assert_eq!(machine.json(&["cache", "info", "--json", "game.pack"])["states"], 2);
        assert_eq!(machine.json(&["cache", "info", "--json"])["sections"]["programs"]["entries"], 2);
        machine.glesvk(&["cache", "clear"]).unwrap();
        assert!(machine.entries().is_empty());
    }
    let report = machine.play_with(machine.test().env("GLESVK_CACHE_PACK", machine.path("game.pack"))).report;
    assert_eq!((report.programs_loaded, report.lookups.not_started, report.compiles.recorded.count), (0, 0, 2));
}

#[test]
fn a_bad_pack_is_named_and_harms_nothing() {
    let machine = Machine::new();
    fs::write(machine.path("bad.pack"), "glesvk pack 1\nprogram").unwrap();
    fs::write(machine.path("kept.pack"), "kept").unwrap();
    let outcome = machine.play_with(machine.test().env("GLESVK_CACHE_PACK", machine.path("bad.pack")));
    assert!(outcome.log.contains("bad.pack: it is damaged"));
    assert!(machine.glesvk(&["cache", "merge", "bad.pack", "-o", "kept.pack"]).unwrap_err().contains("bad.pack"));
    assert!(machine.glesvk(&["cache", "--cache-dir", "empty", "export", "kept.pack"]).is_err());
    assert_eq!(fs::read(machine.path("kept.pack")).unwrap(), b"kept");
}

#[test]
fn the_benchmark_compares_four_runs() {
    let (machine, libraries) = (Machine::new(), libraries());
    let results = machine.json(&["bench", "--json", "--html", "plot.html", "--libraries", libraries.to_str().unwrap()]);
    let hit_rates = [0, 1, 2, 3].map(|run| results["runs"][run]["summary"]["program_hit_rate"].as_f64());
    assert_eq!(hit_rates, [Some(0.0), Some(0.0), Some(1.0), Some(0.0)]);
    let unprepared = [1, 2, 3].map(|run| results["runs"][run]["report"]["lookups"]["not_started"] != 0);
    assert_eq!(unprepared, [true, false, false]);
    let hitch = &results["runs"][0]["report"]["hitches"][0];
    assert!(
        hitch["label"].as_str().unwrap().starts_with("material ")
            && hitch["state"].as_str().unwrap().contains("color0=")
    );
    assert_eq!(fs::read_to_string(machine.path("plot.html")).unwrap().matches("<svg").count(), 5);
    assert!(machine.entries().is_empty());
}

/// The script stands in for eglretrace: it checks its arguments, and then runs the built-in scenes.
#[test]
fn the_benchmark_replays_a_trace_and_fails_when_over_budget() {
    let (machine, libraries, glesvk) = (Machine::new(), libraries(), env!("CARGO_BIN_EXE_glesvk"));
    let expected = format!("x11_egl --benchmark --min-frame-duration=20000 {}", machine.path("game.trace").display());
    let script = format!("#!/bin/sh\n[ \"$WAFFLE_PLATFORM $*\" = '{expected}' ] && exec '{glesvk}' bench-scenes\n");
    fs::write(machine.path("eglretrace"), script).unwrap();
    fs::set_permissions(machine.path("eglretrace"), fs::Permissions::from_mode(0o755)).unwrap();
    fs::write(machine.path("game.trace"), "").unwrap();
    fs::write(machine.path("empty.pack"), glesvk_programs::Pack::default().to_string()).unwrap();

    let mut command = Command::new(glesvk);
    command
        .args("bench --trace game.trace --fps 50 --cache-pack empty.pack --max-hitches 1 --start-up-ms 0".split(' '));
    command.arg("--libraries").arg(libraries).current_dir(machine.path("")).env("PATH", machine.path(""));
    let output = command.env("GLESVK_DISABLE", "all").env_remove("WAFFLE_PLATFORM").output().unwrap();
    let (table, complaint) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.code() == Some(1) && complaint.contains("over budget"), "{complaint}");
    assert!(table.contains("first run with a pack") && table.contains("hitches after start-up"), "{table}");
}

#[test]
fn the_benchmark_explains_a_program_that_it_cannot_measure() {
    let (machine, libraries) = (Machine::new(), libraries());
    let bench = |script| {
        let arguments = ["bench", "--seconds", "1", "--libraries", libraries.to_str().unwrap(), "sh", "-c", script];
        machine.glesvk(&arguments).unwrap_err()
    };
    assert!(bench("echo no assets; exit 3").contains("no assets"));
    assert!(bench("exec sleep 1000").contains("did not use glesvk"));
}

#[test]
fn a_reader_that_has_gone_ends_the_command_quietly() {
    // Unlike a pipe's closed end, a shutdown holds even while another test's child has a copy of the socket.
    let (reader, writer) = UnixStream::pair().unwrap();
    reader.shutdown(Shutdown::Read).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_glesvk"));
    command.args(["cache", "info", "--cache-dir"]).arg(Machine::new().path("cache"));
    let output = command.stdout(OwnedFd::from(writer)).output().unwrap();
    assert_eq!((output.status.signal(), output.stderr), (Some(libc::SIGPIPE), Vec::new()));
}

#[test]
fn a_dump_has_the_sources_logs_and_spirv_whether_or_not_they_were_cached() {
    let machine = Machine::new();
    let [cold, warm] = ["cold", "warm/nested"].map(|folder| {
        let outcome = machine.play_with(machine.test().env("GLESVK_DUMP", machine.path(folder)));
        let files = fs::read_dir(machine.path(folder)).into_iter().flatten().map(|entry| entry.unwrap().path());
        let named =
            files.map(|path| (path.file_name().unwrap().to_str().unwrap().to_owned(), fs::read(&path).unwrap()));
        (outcome.report.programs_loaded, named.collect::<BTreeMap<_, _>>())
    });
    if !is_parent() {
        return;
    }
    assert_eq!((cold.0, warm.0), (0, 2));
    let files = cold.1;
    assert_eq!(files, warm.1);
    let ids = |ending| files.keys().filter_map(|name| name.strip_suffix(ending)).collect::<Vec<_>>();
    assert_eq!(ids(".frag").len(), 2);
    for id in ids(".frag") {
        assert!(String::from_utf8_lossy(&files[&format!("{id}.vert")]).contains("gl_Position"));
        for ending in ["vert.spv", "frag.spv"] {
            assert!(files[&format!("{id}.{ending}")].starts_with(&0x0723_0203_u32.to_le_bytes()));
        }
    }
    let [refused] = ids(".log")[..] else { panic!("{:?}", files.keys()) };
    assert_eq!(files[&format!("{refused}.vert")], b"nonsense");
}

#[test]
fn a_dump_that_cannot_be_written_is_reported_once_and_harms_nothing() {
    let machine = Machine::new();
    fs::write(machine.path("file"), "").unwrap();
    let outcome = machine.play_with(machine.test().env("GLESVK_DUMP", machine.path("file")));
    if is_parent() {
        assert_eq!(outcome.log.matches("cannot dump shaders to").count(), 1, "{}", outcome.log);
    }
}

#[test]
fn only_a_pipeline_of_points_is_given_a_point_size() {
    let machine = Machine::new();
    for (folder, disabled) in [("libraries", ""), ("whole", "all")] {
        let test = machine.test().env("GLESVK_DISABLE", disabled).env("GLESVK_CACHE", "off");
        test.env("GLESVK_DUMP", machine.path(folder)).run(|| {
            let folder = std::env::var_os("GLESVK_DUMP").unwrap();
            let names =
                || fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
            let vertex = "#version 300 es\nvoid main() { gl_Position = vec4(0.01, 0.01, 0, 1); }";
            use_program(vertex, "#version 300 es\nout lowp vec4 color; void main() { color = vec4(0, 1, 0, 1); }");
            for mode in [gl::TRIANGLES, gl::LINES, gl::POINTS] {
                glDrawArrays(mode, 0, 6);
                glFinish();
                assert_eq!(names().any(|name| name.ends_with(".points.vert.spv")), mode == gl::POINTS);
            }
        });
    }
}
