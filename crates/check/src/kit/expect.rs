//! Comparing what was drawn with what should have been.

use std::cell::RefCell;
use std::fmt::Debug;

use super::*;
use crate::{Kind, Outcome};

/// In 255ths. GL leaves rounding, and the precision of blending and filtering, to the device.
const TOLERANCE: u8 = 3;

thread_local! {
    static OUTCOME: RefCell<Outcome> = RefCell::default();
}

/// Keeps the first of the worst things that happen in a case.
pub fn note(kind: Kind, reason: String) {
    if OUTCOME.with_borrow(|outcome| kind > outcome.kind) {
        OUTCOME.set(Outcome::new(kind, reason));
    }
}

pub fn take_outcome() -> Outcome {
    OUTCOME.take()
}

pub fn expect_no_error() {
    let error = glGetError();
    if error != gl::NO_ERROR {
        note(Kind::Error, format!("glGetError gave {}", gl::name(error).unwrap_or("an unknown error")));
    }
}

pub fn expect_equal<T: PartialEq + Debug>(what: &str, actual: T, expected: T) {
    if actual != expected {
        note(Kind::Wrong, format!("{what} is {actual:?}, not {expected:?}"));
    }
}

pub fn read_pixels() -> Vec<Rgba> {
    read(ALL, gl::RGBA, gl::UNSIGNED_BYTE)
}

/// Checks each pixel for which `expected` has a colour.
pub fn expect_pixels(expected: impl Fn(i32, i32) -> Option<Rgba>) {
    let is_near = |a: Rgba, b: Rgba| a.into_iter().zip(b).all(|(a, b)| a.abs_diff(b) <= TOLERANCE);
    let mut wrong = (0..).zip(read_pixels()).filter_map(|(index, actual)| {
        let (x, y) = (index % SIDE, index / SIDE);
        expected(x, y).filter(|&color| !is_near(actual, color)).map(|color| (x, y, actual, color))
    });
    if let Some((x, y, actual, color)) = wrong.next() {
        note(Kind::Wrong, format!("pixel {x}, {y} is {actual:?}, not {color:?}; {} more differ", wrong.count()));
    }
}

pub fn expect_color(color: Rgba) {
    expect_areas(color, &[]);
}

/// Later areas lie over earlier ones.
pub fn expect_areas(background: Rgba, areas: &[(Area, Rgba)]) {
    expect_pixels(|x, y| Some(areas.iter().rfind(|(area, _)| contains(*area, x, y)).map_or(background, |top| top.1)));
}

/// Checks the values in a [`value_target`], row by row. The tolerance is relative for values above 1.
pub fn expect_values(width: usize, expected: &[[f32; 4]], tolerance: f32) {
    let area = [0, 0, width as i32, (expected.len() / width) as i32];
    let values: Vec<[f32; 4]> = read(area, gl::RGBA_INTEGER, gl::UNSIGNED_INT);
    for (index, (actual, expected)) in values.iter().zip(expected).enumerate() {
        if !actual.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance * b.abs().max(1.0)) {
            note(Kind::Wrong, format!("value {index} is {actual:?}, not {expected:?}"));
        }
    }
}
