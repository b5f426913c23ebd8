//! Generated sequences of valid calls, whose pixels, buffers and errors must be llvmpipe's.
//!
//! A step is only a seed. It picks its action and arguments to suit whatever objects there are when it runs, so any
//! part of a sequence is a valid sequence too, and shrinking is leaving steps out.

/// Makes a GL call, and prints it if the sequence is being traced.
macro_rules! gl {
    ($function:ident($($argument:expr),* $(,)?)) => {{
        if $crate::sequences::TRACING.get() {
            let arguments: &[String] = &[$($crate::sequences::describe(&$argument)),*];
            println!("{}({})", stringify!($function), arguments.join(", "));
        }
        $function($($argument),*)
    }};
}

mod buffers;
mod compute;
mod draws;
mod framebuffers;
mod images;
mod worker;
mod world;

use std::any::Any;
use std::cell::Cell;
use std::fmt::Debug;

use glesvk_tests::*;

use self::worker::{Driver, Observation, Worker};
use self::world::World;

const STEPS: usize = 60;
/// A run goes on after a failure, as the next may have another cause.
const MAX_FAILURES: usize = 16;

thread_local!(static TRACING: Cell<bool> = const { Cell::new(false) });

fn describe<T: Any + Debug>(argument: &T) -> String {
    let name = (argument as &dyn Any).downcast_ref().copied().filter(|&value| value > 0x500).and_then(gl::name);
    name.map_or_else(|| format!("{argument:?}"), str::to_owned)
}

type Action = fn(&mut World);

/// Each with how often it is taken.
const ACTIONS: [(usize, Action); 24] = [
    (18, World::draw),
    (4, World::change_state),
    (4, World::change_sources),
    (1, World::toggle_query),
    (2, World::capture),
    (3, World::dispatch),
    (5, World::clear),
    (5, World::blit),
    (5, World::select_framebuffer),
    (3, World::attach),
    (1, World::invalidate),
    (2, World::read_back),
    (3, World::define_image),
    (5, World::update_image),
    (3, World::copy_from_framebuffer),
    (2, World::copy_image),
    (1, World::generate_mipmaps),
    (3, World::define_buffer),
    (5, World::update_buffer),
    (2, World::copy_buffer),
    (1, World::observe_buffer),
    (1, World::read_to_buffer),
    (2, World::switch_context),
    (2, World::flush),
];

fn action_for(random: &mut Random) -> Action {
    let mut left = random.below(ACTIONS.iter().map(|(weight, _)| weight).sum());
    let is_chosen = |(weight, _): &&(usize, Action)| left.checked_sub(*weight).map(|rest| left = rest).is_none();
    ACTIONS.iter().find(is_chosen).expect("the weights add up").1
}

/// The first seed lays out the objects.
fn steps_of(seed: u64) -> Vec<u64> {
    let mut random = Random(seed);
    (0..=STEPS).map(|_| random.bits()).collect()
}

fn difference(ours: &[Observation], theirs: &[Observation]) -> Option<String> {
    if ours.len() != theirs.len() {
        return Some(format!("{} observations, and llvmpipe has {}", ours.len(), theirs.len()));
    }
    ours.iter().zip(theirs).filter(|(ours, theirs)| ours != theirs).find_map(|(ours, theirs)| {
        let mut pairs = ours.bytes.iter().zip(&theirs.bytes);
        let position = pairs.position(|(a, b)| a.abs_diff(*b) > ours.tolerance)? / 4 * 4;
        let [a, b] = [ours, theirs].map(|it| &it.bytes[position..it.bytes.len().min(position + 4)]);
        Some(format!("{} has {a:?} at byte {position}, and llvmpipe has {b:?}", ours.what))
    })
}

fn failure(subject: &mut Worker, steps: &[u64], expected: &[Observation]) -> Option<String> {
    subject.run(steps).map_or_else(Some, |ours| difference(&ours, expected))
}

/// Leaves out ever shorter runs of steps for as long as the sequence still fails.
fn shrink(mut steps: Vec<u64>, mut fails: impl FnMut(&[u64]) -> bool) -> Vec<u64> {
    for run in [16, 8, 4, 2, 1, 1] {
        let mut end = steps.len();
        while end > 1 {
            let start = end.saturating_sub(run).max(1);
            let shorter = [&steps[..start], &steps[end..]].concat();
            if fails(&shorter) {
                steps = shorter;
            }
            end = start;
        }
    }
    steps
}

#[test]
fn generated_sequences_agree_with_llvmpipe() {
    if let Some(folder) = worker::assignment() {
        return worker::serve(&folder);
    }
    let mut reference = Worker::new(Driver::Llvmpipe);
    let mut subjects = DEVICES.map(|disabled| Worker::new(Driver::Glesvk { disabled }));
    let (first, count) = (setting("SEED", 0), setting("SEQUENCES", 40));
    let mut failures = Vec::new();
    for seed in first..first + count {
        let steps = steps_of(seed);
        let expected = reference.run(&steps).unwrap_or_else(|log| panic!("llvmpipe failed on seed {seed}: {log}"));
        let failed = subjects.iter_mut().find_map(|subject| Some((failure(subject, &steps, &expected)?, subject)));
        if let Some((mut found, subject)) = failed {
            let shortest = shrink(steps, |steps| {
                let again = reference.run(steps).ok().and_then(|expected| failure(subject, steps, &expected));
                again.map(|again| found = again).is_some()
            });
            println!("{}GLESVK_TEST_SEED={seed}, {:?}: {found}", subject.trace(&shortest), subject.driver);
            failures.push(seed);
            assert!(failures.len() < MAX_FAILURES, "these seeds fail: {failures:?}");
        }
        if (seed + 1 - first) % 500 == 0 {
            println!("{} sequences have run", seed + 1 - first);
        }
    }
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    subjects.into_iter().for_each(Worker::finish);
    println!("{count} sequences of {STEPS} steps agree");
}

#[test]
fn shrinking_keeps_only_the_steps_that_matter() {
    let needs_both = |steps: &[u64]| steps.contains(&7) && steps.contains(&41);
    assert_eq!(shrink((0..60).collect(), needs_both), [0, 7, 41]);
}

#[test]
fn only_pixels_have_a_tolerance() {
    let seen = |tolerance, value| [Observation { what: "it".into(), tolerance, bytes: vec![9, value] }];
    assert_eq!(difference(&seen(TOLERANCE, 100), &seen(TOLERANCE, 100 + TOLERANCE)), None);
    assert!(difference(&seen(TOLERANCE, 100), &seen(TOLERANCE, 101 + TOLERANCE)).is_some());
    assert!(difference(&seen(0, 100), &seen(0, 101)).is_some());
}
