//! What is read from outside the process, damaged at random: program binaries, cache entries and recorded states.

use std::path::{Path, PathBuf};
use std::{env, fs};

use glesvk_store::{DEFAULT_MAX_BYTES, Directory};
use glesvk_tests::*;

fn damage(random: &mut Random, intact: &[u8]) -> Vec<u8> {
    let mut bytes = intact.to_vec();
    while bytes == intact || random.one_in(2) {
        random.mutate(&mut bytes, |random| random.bits() as u8);
    }
    bytes
}

/// Waits for every pipeline on record to be compiled.
fn link_and_draw() -> u32 {
    let program = use_color(GREEN);
    while parameter(glGetProgramiv, program, gl::COMPLETION_STATUS_KHR) == 0 {
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    draw_quad();
    assert_all_pixels(GREEN);
    program
}

fn cached_test(folder: &Path) -> Test {
    Test::new().env("GLESVK_CACHE", "on").env("GLESVK_CACHE_DIR", folder)
}

#[test]
fn damaged_program_binaries_fail_to_link() {
    Test::new().once().run(|| {
        let (program, mut random) = (link_and_draw(), Random(setting("SEED", 0)));
        let (mut format, mut intact) =
            (0, vec![0u8; parameter(glGetProgramiv, program, gl::PROGRAM_BINARY_LENGTH) as usize]);
        // SAFETY: the buffer has the length given.
        unsafe { glGetProgramBinary(program, intact.len() as i32, &mut 0, &mut format, intact.as_mut_ptr().cast()) };
        let links = |binary: &[u8]| {
            // SAFETY: the length is the slice's.
            unsafe { glProgramBinary(program, format, binary.as_ptr().cast(), binary.len() as i32) };
            parameter(glGetProgramiv, program, gl::LINK_STATUS) != 0
        };
        for _ in 0..setting("MUTATIONS", 200) * 10 {
            assert!(!links(&damage(&mut random, &intact)));
        }
        assert!(links(&intact));
    });
}

fn files_under(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files_under(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn damaged_cache_files_change_no_pixel() {
    let folder = tempfile::tempdir().unwrap();
    cached_test(folder.path()).once().run_without_context(|| {
        let mut random = Random(setting("SEED", 0));
        for _ in 0..setting("MUTATIONS", 200) / 40 {
            let pbuffer = Setup::default().create();
            link_and_draw();
            pbuffer.terminate();
            let files = files_under(env::var_os("GLESVK_CACHE_DIR").unwrap().into());
            assert!(files.len() >= 4, "{files:?}");
            for file in files.iter().filter(|_| !random.one_in(3)).collect::<Vec<_>>() {
                fs::write(file, damage(&mut random, &fs::read(file).unwrap())).unwrap();
            }
        }
    });
}

/// A pack may be edited or come from another device, so a state with a good checksum is not trusted either.
#[test]
fn states_that_vulkan_would_refuse_never_reach_it() {
    const SECTION: &str = "states-1";
    let pack = include_str!("../../crates/programs/tests/data/version-1.pack");
    let extremes = "samples=0 samples=2 samples=64 samples=255 masked_samples=255 color0=Depth16 color7=Rgba32F \
        color0=Rgba8Ui color1=Luminance8 depth_stencil=Rgba8 depth_stencil=Stencil8 attribute0=F32x4Scaled,1,0 \
        attribute0=F32x4Scaled,65535,255 attribute0=U8x3Normalized,3,0 attribute0=I32x4Integer,16,0 write7=rgba";
    let states = pack.lines().filter_map(|line| line.strip_prefix("state "));
    let words: Vec<_> = states.chain([extremes]).flat_map(str::split_whitespace).collect();

    let folder = tempfile::tempdir().unwrap();
    let test = cached_test(folder.path());
    test.clone().once().run(|| _ = link_and_draw());
    if is_parent() {
        let (directory, mut random) = (Directory::new(folder.path(), DEFAULT_MAX_BYTES), Random(setting("SEED", 0)));
        let [key] = directory.keys(SECTION)[..] else { panic!("there is one program") };
        let recorded = String::from_utf8(directory.load(SECTION, key).unwrap()).unwrap();
        let mutated = |_| {
            let mut state: Vec<_> = recorded.split_whitespace().collect();
            for _ in 0..=random.below(4) {
                state.push(random.pick(&words));
                if random.one_in(3) {
                    random.mutate(&mut state, |random| random.pick(&words));
                }
            }
            state.join(" ")
        };
        let lines: Vec<_> = (0..setting("MUTATIONS", 200)).map(mutated).chain([recorded.clone()]).collect();
        directory.save(SECTION, key, lines.join("\n").into_bytes()).unwrap();
    }
    test.probed().run(|| {
        link_and_draw();
        assert!(probe::count("vkCreateGraphicsPipelines") > 5, "the states were not read");
    });
}
