//! Values at and beyond the edges, and memory for pointers to point to.

use std::ffi::CStr;

use glesvk_tests::*;

/// No accepted call reads or writes an image with a longer side, a longer row or a longer skip.
pub const SMALL: i32 = 34;
const ARENA_BYTES: usize = 8 << 20;
/// How many elements of an array are made up afresh for a call.
const FRESH: usize = 2 * SMALL as usize;

const STRINGS: [&CStr; 10] = [
    c"",
    c"position",
    c"color",
    c"image",
    c"Block",
    c"uv",
    c"colors[1]",
    c"colors[99999999999999999999]",
    c"gl_Position",
    c"#version 300 es\nvoid main() { \xff }",
];

pub fn small(random: &mut Random) -> i64 {
    if random.one_in(8) { random.range(0..SMALL).into() } else { random.pick(&[0, 0, 0, 1, 1, 1, 2, 3, 4, 4, 8, 16]) }
}

/// A count of things in the caller's memory, or of work to do, which therefore may be wrong only by being negative.
pub fn count(random: &mut Random) -> i64 {
    if random.one_in(6) { random.pick(&[-1, -2, i32::MIN.into()]) } else { small(random) }
}

/// Large ones are beyond every limit, so that no call is merely slow.
pub fn integer(random: &mut Random) -> i64 {
    let large = [(1 << 17) + 1, 1 << 30, i32::MAX - 1, i32::MAX, i32::MIN + 1];
    if random.one_in(8) { random.pick(&large).into() } else { count(random) }
}

pub fn wide_integer(random: &mut Random) -> i64 {
    match random.below(8) {
        0 => random.pick(&[1 << 31, (1 << 32) + 4, 1 << 40, i64::MAX - 3, i64::MAX, i64::MIN, -1, -4]),
        1 | 2 => random.pick(&[64, 256, 1020, 1024]),
        _ => count(random),
    }
}

pub fn float(random: &mut Random) -> u64 {
    let values = [0.0, -0.0, 0.5, 1.0, -1.0, 9729.0, 1e-40, 1e30, f32::MIN, f32::INFINITY, f32::NEG_INFINITY, f32::NAN];
    random.pick(&values).to_bits().into()
}

pub struct Arena {
    input: Vec<u64>,
    output: Vec<u64>,
    strings: Vec<u64>,
    counts: Vec<i32>,
}

impl Arena {
    pub fn new() -> Self {
        Self {
            input: vec![0; ARENA_BYTES / 8],
            output: vec![0; ARENA_BYTES / 8],
            strings: Vec::new(),
            counts: Vec::new(),
        }
    }

    pub fn output(&mut self) -> u64 {
        self.output.as_mut_ptr() as u64
    }

    /// Whatever was there last.
    pub fn input(&self) -> u64 {
        self.input.as_ptr() as u64
    }

    pub fn array<T: bytemuck::Pod>(&mut self, mut element: impl FnMut() -> T) -> u64 {
        bytemuck::cast_slice_mut(&mut self.input)[..FRESH].fill_with(&mut element);
        self.input()
    }

    pub fn counts(&mut self, random: &mut Random) -> u64 {
        self.counts = (0..FRESH).map(|_| if random.one_in(64) { -1 } else { small(random) as i32 }).collect();
        self.counts.as_ptr() as u64
    }

    pub fn nulls(&self) -> u64 {
        static NULLS: [usize; FRESH] = [0; FRESH];
        NULLS.as_ptr() as u64
    }

    pub fn string(&mut self, random: &mut Random) -> u64 {
        let mut bytes = random.pick(&STRINGS).to_bytes().iter().copied();
        self.array(|| bytes.next().unwrap_or(0))
    }

    pub fn strings(&mut self, random: &mut Random) -> u64 {
        self.strings = (0..FRESH).map(|_| random.pick(&STRINGS).as_ptr() as u64).collect();
        self.strings.as_ptr() as u64
    }
}
