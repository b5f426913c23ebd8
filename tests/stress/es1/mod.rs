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
/// How many pixels may be further off, where an edge, a test's threshold or a texel's border has moved by one pixel.
const MOVED_PIXELS: usize = 32;
/// How many may be further off for no such reason, as where the end of a line falls.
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

/// The pixels that are beyond the tolerance.
fn differing(ours: &[Rgba], theirs: &[Rgba]) -> Vec<usize> {
    let differs =
        |&index: &usize| ours[index].iter().zip(theirs[index]).any(|(a, b)| a.abs_diff(b) > CHANNEL_TOLERANCE);
    (0..ours.len()).filter(differs).collect()
}

/// Whether each channel lies among those of the nine pixels around `index`.
fn is_found_nearby(pixel: Rgba, picture: &[Rgba], index: usize) -> bool {
    let around = |at: i32| (at - 1).max(0)..(at + 2).min(SIDE);
    let nearby = || {
        around(index as i32 / SIDE)
            .flat_map(|y| around(index as i32 % SIDE).map(move |x| picture[(y * SIDE + x) as usize]))
    };
    (0..4).all(|channel| {
        nearby().any(|other| other[channel].saturating_sub(CHANNEL_TOLERANCE) <= pixel[channel])
            && nearby().any(|other| other[channel].saturating_add(CHANNEL_TOLERANCE) >= pixel[channel])
    })
}

/// The pixels that differ, if they are too many.
fn disagreement(ours: &[Rgba], theirs: &[Rgba]) -> Option<Vec<usize>> {
    let all = differing(ours, theirs);
    let has_moved =
        |&&index: &&usize| is_found_nearby(ours[index], theirs, index) || is_found_nearby(theirs[index], ours, index);
    let moved = all.iter().filter(has_moved).count();
    (moved > MOVED_PIXELS || all.len() - moved > STRAY_PIXELS).then_some(all)
}

#[test]
fn a_square_may_grow_by_a_row_but_not_change_its_colour() {
    let square = |height, color| -> Vec<_> {
        let is_inside = |index| (4..10).contains(&(index % SIDE)) && (4..4 + height).contains(&(index / SIDE));
        (0..SIDE * SIDE).map(|index| if is_inside(index) { color } else { BLACK }).collect()
    };
    assert!(disagreement(&square(6, RED), &square(7, RED)).is_none());
    assert!(disagreement(&square(6, RED), &square(6, [250, 0, 0, 255])).is_some());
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
            with_strays += u64::from(!differing(ours, theirs).is_empty());
            with_content += u64::from(differing(theirs, &vec![theirs[0]; theirs.len()]).len() > MOVED_PIXELS);
            if let Some(strays) = disagreement(ours, theirs) {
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
    println!("of {count} scenes, {with_content} show something and {with_strays} have any pixel that differs");
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    assert!(with_content >= count * 3 / 4, "too many scenes are empty to prove anything");
}
