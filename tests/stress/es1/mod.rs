//! Generated scenes of OpenGL ES 1.1, whose pictures must be llvmpipe's.

mod geometry;
mod scene;
mod texturing;

use std::ops::Range;
use std::path::Path;

use glesvk_tests::*;

use self::scene::SIDE;

/// How far a channel may be from llvmpipe's, in 255ths.
const CHANNEL_TOLERANCE: u8 = 4;
/// How many pixels may be further off: those that an edge, a test's threshold or a texel's border runs through.
const STRAY_PIXELS: usize = 8;
/// The scenes of one process.
const BATCH: u64 = 100;
const PICTURE: &str = "picture ";

fn print_pictures(folder: &Path, seeds: Range<u64>) {
    load_from(folder);
    let pbuffer = Setup { size: [SIDE; 2], ..Setup::default() }.es1().create();
    let renderer = get_string(gl::RENDERER);
    assert_eq!(renderer.starts_with("llvmpipe"), folder.as_os_str().is_empty(), "the renderer is {renderer}");
    for seed in seeds {
        scene::draw(seed);
        // Each byte as the character of that number, moved clear of line ends.
        let text: String = read_pixels(0, 0, SIDE, SIDE)
            .as_flattened()
            .iter()
            .map(|&byte| char::from_u32(0x100 + u32::from(byte)).unwrap())
            .collect();
        println!("\n{PICTURE}{text}");
    }
    pbuffer.terminate();
}

fn pictures(printed: &str) -> Vec<Vec<Rgba>> {
    let picture = |line: &str| {
        let bytes: Vec<u8> = line.chars().map(|letter| letter as u8).collect();
        bytemuck::cast_slice(&bytes).to_vec()
    };
    printed.lines().filter_map(|line| line.strip_prefix(PICTURE)).map(picture).collect()
}

fn stray_pixels(ours: &[Rgba], theirs: &[Rgba]) -> Vec<usize> {
    let is_stray =
        |&index: &usize| ours[index].iter().zip(theirs[index]).any(|(a, b)| a.abs_diff(b) > CHANNEL_TOLERANCE);
    (0..ours.len()).filter(is_stray).collect()
}

#[test]
fn generated_scenes_agree_with_llvmpipe() {
    let (first, count) = (setting("SEED", 0), setting("SCENES", 300));
    let (mut failures, mut with_content, mut with_strays) = (Vec::new(), 0, 0);
    for (start, disabled) in (first..first + count).step_by(BATCH as usize).zip(DEVICES.iter().cycle()) {
        let seeds = start..(start + BATCH).min(first + count);
        // Targets this small are drawn faster than threads wake, or than their shaders are optimised.
        let test = Test::new().once().env("LP_NUM_THREADS", "0").env("GALLIVM_PERF", "nopt");
        let reference = test.clone().env("LIBGL_ALWAYS_SOFTWARE", "1").env("GALLIUM_DRIVER", "llvmpipe");
        let theirs = pictures(&reference.run_without_libraries(|| print_pictures(Path::new(""), seeds.clone())));
        let ours =
            test.env("GLESVK_DISABLE", disabled).run_without_libraries(|| print_pictures(&libraries(), seeds.clone()));
        for (seed, (ours, theirs)) in seeds.zip(pictures(&ours).iter().zip(&theirs)) {
            let strays = stray_pixels(ours, theirs);
            with_strays += u64::from(!strays.is_empty());
            with_content += u64::from(stray_pixels(theirs, &vec![theirs[0]; theirs.len()]).len() > 2 * STRAY_PIXELS);
            if strays.len() > STRAY_PIXELS {
                let index = strays[strays.len() / 2];
                let (place, ours, theirs) = ([index as i32 % SIDE, index as i32 / SIDE], ours[index], theirs[index]);
                println!(
                    "GLESVK_TEST_SEED={seed}: {} pixels differ; {place:?} is {ours:?}, and llvmpipe has {theirs:?}",
                    strays.len()
                );
                failures.push(seed);
            }
        }
    }
    println!("of {count} scenes, {with_content} show something and {with_strays} have a stray pixel");
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    assert!(with_content >= count * 3 / 4, "too many scenes are empty to prove anything");
}
