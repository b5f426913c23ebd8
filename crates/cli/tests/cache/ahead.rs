//! Programs that are ready before the application links them: from its history, from a pack, or precompiled.

use std::fs::{self, File};
use std::os::fd::IntoRawFd;

use glesvk_tests::*;

use crate::{Machine, play, wait_for_pipelines};

/// Links nothing until both of [`play`]'s pipelines are under way, and then needs no other.
fn play_when_prepared() {
    wait_for_pipelines(2);
    play();
    assert_eq!(probe::count("vkCreateGraphicsPipelines"), 2);
}

/// Records `play` as the pack `name`, and leaves the cache empty.
fn record_pack(machine: &Machine, name: &str) {
    machine.play();
    if is_parent() {
        machine.glesvk(&["cache", "export", "--shaders", name]).unwrap();
        machine.glesvk(&["cache", "clear"]).unwrap();
    }
}

#[test]
fn a_second_run_prepares_its_programs_on_a_thread_of_low_priority() {
    let machine = Machine::new();
    machine.play();
    machine.test().probed().run(|| {
        play_when_prepared();
        // SAFETY: the call takes no pointers.
        let niceness = |thread| unsafe { libc::getpriority(libc::PRIO_PROCESS, thread) };
        let preparer = crate::threads_named("glesvk-prepare").into_iter().map(niceness).max().unwrap();
        assert_eq!(preparer, (niceness(0) + 5).min(19));
    });
    let report = machine.report();
    assert_eq!((report.programs_loaded, report.programs_shared, report.compiles.needed.count), (2, 0, 0));
    assert_eq!((report.compiles.count(), report.pipelines_used), (2, 2));
}

#[test]
fn the_history_outlives_all_that_a_new_release_or_driver_would_refuse() {
    let machine = Machine::new();
    machine.play_with(machine.test().env("GLESVK_DISABLE", ""));
    if is_parent() {
        for section in ["shaders", "programs", "pipelines"] {
            _ = fs::remove_dir_all(machine.path(&format!("cache/{section}.entries")));
        }
    }
    machine.test().probed().run(play_when_prepared);
    assert_eq!(machine.report().programs_translated.count, 2);
}

#[test]
fn each_named_application_has_a_history_of_its_own() {
    let machine = Machine::new();
    let test = |name| machine.test().probed().env("GLESVK_APPLICATION", name);
    test("game").run(play);
    test("clock").run(|| {
        use_fragment("", "vec4(0.25)");
        draw_quad();
    });
    let clock = is_parent().then(|| machine.report());
    test("game").run(play_when_prepared);
    assert_eq!((clock.unwrap().compiles.recorded.count, machine.report().compiles.count()), (0, 2));
}

#[test]
fn a_pack_with_shaders_prepares_a_first_run_even_without_a_cache() {
    let machine = Machine::new();
    record_pack(&machine, "game.pack");
    for cache in ["off", "on"] {
        let test = machine.test().probed().env("GLESVK_CACHE", cache);
        test.env("GLESVK_CACHE_PACK", machine.path("game.pack")).run(play_when_prepared);
    }
}

#[test]
fn a_pack_can_be_part_of_a_file_that_the_application_has_open() {
    let machine = Machine::new();
    record_pack(&machine, "game.pack");
    machine.test().probed().env("ASSET", machine.path("game.pack")).run_without_context(|| {
        let path = std::env::var_os("ASSET").unwrap();
        let pack = fs::read(&path).unwrap();
        fs::write(&path, [b"before", &pack[..], b"after"].concat()).unwrap();
        let location = format!("fd:{}:6:{}", File::open(path).unwrap().into_raw_fd(), pack.len());
        // SAFETY: no other thread is using the environment.
        unsafe { std::env::set_var("GLESVK_CACHE_PACK", location) };
        let pbuffer = Setup::default().create();
        play_when_prepared();
        pbuffer.terminate();
    });
}

#[test]
fn a_pack_next_to_the_executable_is_used_unless_turned_off() {
    let machine = Machine::new();
    fs::copy(env!("CARGO_BIN_EXE_glesvk"), machine.path("game")).unwrap();
    let first_run = |pack| {
        machine.glesvk(&["cache", "clear"]).unwrap();
        let mut game = validated_command(machine.path("game"));
        game.arg("bench-scenes").env("LD_LIBRARY_PATH", libraries()).env("GLESVK_STATS", machine.path("stats.json"));
        game.env("GLESVK_CACHE", "on").env("GLESVK_CACHE_DIR", machine.path("cache")).env("GLESVK_CACHE_PACK", pack);
        verdict(&game.output().unwrap()).unwrap();
        machine.report().compiles.recorded.count
    };
    assert_eq!(first_run(""), 0);
    machine.glesvk(&["cache", "export", "--shaders", "game.glesvk.pack"]).unwrap();
    assert_eq!([first_run("") > 0, first_run("off") > 0], [true, false]);
}

#[test]
fn precompiling_leaves_a_first_run_nothing_to_translate() {
    let machine = Machine::new();
    record_pack(&machine, "game.pack");
    if is_parent() {
        let said = machine.glesvk(&["cache", "precompile", "game.pack", "--application", "game"]).unwrap();
        assert!(said.starts_with("Compiled 2 states of 2 programs"), "{said}");
        fs::write(machine.path("file"), "").unwrap();
        let refusal = machine.glesvk(&["cache", "--cache-dir", "file", "precompile", "game.pack"]).unwrap_err();
        assert!(refusal.contains("cannot write to the cache"), "{refusal}");
    }
    machine.test().probed().env("GLESVK_APPLICATION", "game").run(play_when_prepared);
    let report = machine.report();
    assert_eq!((report.programs_translated.count, report.programs_loaded), (0, 2));
}

#[test]
fn shader_text_is_exported_only_on_request_and_shown_in_order() {
    let machine = Machine::new();
    machine.play();
    machine.glesvk(&["cache", "export", "plain.pack"]).unwrap();
    machine.glesvk(&["cache", "export", "--shaders", "full.pack"]).unwrap();
    let plain = fs::read_to_string(machine.path("plain.pack")).unwrap();
    assert!(plain.starts_with("glesvk pack 1\n") && !plain.contains("main"));
    assert!(machine.glesvk(&["cache", "precompile", "plain.pack"]).unwrap_err().contains("--shaders"));

    machine.glesvk(&["cache", "merge", "full.pack", "plain.pack", "-o", "both.pack"]).unwrap();
    let shown = machine.glesvk(&["cache", "show", "both.pack"]).unwrap();
    assert!(shown.starts_with("Version 2: 2 states of 2 programs, and 3 shaders"), "{shown}");
    let second = &machine.json(&["cache", "show", "--json", "both.pack"])["programs"][1];
    assert!(second["shaders"]["fragment"].as_str().unwrap().contains("vec4(0, 0.5, 0, 0)"));
    assert!(second["states"][0].as_str().unwrap().contains("one_minus_dst_color"));
}

#[test]
fn a_pack_names_the_shaders_of_es_1_1_by_their_state() {
    let machine = Machine::new();
    let play = |when_started: fn()| {
        let pbuffer = Setup::default().es1().create();
        when_started();
        [gl::LIGHTING, gl::LIGHT0, gl::COLOR_LOGIC_OP].into_iter().for_each(glEnable);
        glLogicOp(gl::COPY_INVERTED);
        glEnableClientState(gl::VERTEX_ARRAY);
        // SAFETY: the array lasts for ever.
        unsafe { glVertexPointer(2, gl::BYTE, 0, [-1i8, -1, 3, -1, -1, 3].as_ptr().cast()) };
        glDrawArrays(gl::TRIANGLES, 0, 3);
        assert_all_pixels([41, 41, 41, 0]);
        pbuffer.terminate();
    };
    machine.test().run_without_context(|| play(|| {}));
    if is_parent() {
        machine.glesvk(&["cache", "export", "--shaders", "old.pack"]).unwrap();
        machine.glesvk(&["cache", "clear"]).unwrap();
        let pack = fs::read_to_string(machine.path("old.pack")).unwrap();
        let expected = ["\ntext vertex lighting light0=directional\n", "\nlink es1\n", " logic_op=copy_inverted"];
        assert!(expected.iter().all(|part| pack.contains(part)) && !pack.contains("gl_Position"), "{pack}");
        machine.glesvk(&["cache", "precompile", "old.pack"]).unwrap();
    }
    machine.test().run_without_context(|| play(|| {}));
    if is_parent() {
        assert_eq!((machine.report().shaders_parsed.count, machine.report().programs_loaded), (0, 1));
    }
    let first_run =
        machine.test().probed().env("GLESVK_CACHE", "off").env("GLESVK_CACHE_PACK", machine.path("old.pack"));
    first_run.run_without_context(|| {
        play(|| wait_for_pipelines(1));
        assert_eq!(probe::count("vkCreateGraphicsPipelines"), 1);
    });
}
