//! Reading and checking the colour buffer.

use glesvk_loader::*;

use crate::get_integers;

pub type Rgba = [u8; 4];

pub const TRANSPARENT: Rgba = [0, 0, 0, 0];
pub const BLACK: Rgba = [0, 0, 0, 255];
pub const WHITE: Rgba = [255; 4];
pub const RED: Rgba = [255, 0, 0, 255];
pub const GREEN: Rgba = [0, 255, 0, 255];
pub const BLUE: Rgba = [0, 0, 255, 255];
pub const YELLOW: Rgba = [255, 255, 0, 255];

/// How far a channel may be from what is expected, since implementations round differently.
pub const TOLERANCE: u8 = 2;

pub fn to_floats(color: Rgba) -> [f32; 4] {
    color.map(|channel| f32::from(channel) / 255.0)
}

pub fn is_near(actual: Rgba, expected: Rgba) -> bool {
    actual.iter().zip(expected).all(|(actual, expected)| actual.abs_diff(expected) <= TOLERANCE)
}

/// Clears colour to `color`, and depth and stencil to their clear values.
pub fn clear(color: Rgba) {
    let [red, green, blue, alpha] = to_floats(color);
    glClearColor(red, green, blue, alpha);
    glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
}

/// Rows from the bottom up. The pack state must be the default.
#[track_caller]
pub fn read_pixels(x: i32, y: i32, width: i32, height: i32) -> Vec<Rgba> {
    let mut pixels = vec![[0xCD; 4]; (width * height) as usize];
    // SAFETY: tightly packed, the rectangle fits in `pixels`.
    unsafe { glReadPixels(x, y, width, height, gl::RGBA, gl::UNSIGNED_BYTE, pixels.as_mut_ptr().cast()) };
    crate::assert_no_error();
    pixels
}

#[track_caller]
pub fn read_pixel(x: i32, y: i32) -> Rgba {
    read_pixels(x, y, 1, 1)[0]
}

#[track_caller]
pub fn assert_pixel(x: i32, y: i32, expected: Rgba) {
    assert_rect(x, y, 1, 1, expected);
}

#[track_caller]
pub fn assert_rect(x: i32, y: i32, width: i32, height: i32, expected: Rgba) {
    assert!(width > 0 && height > 0, "an empty rectangle proves nothing");
    for (index, actual) in (0..).zip(read_pixels(x, y, width, height)) {
        let (x, y) = (x + index % width, y + index / width);
        assert!(is_near(actual, expected), "pixel ({x}, {y}) is {actual:?}, expected {expected:?}");
    }
}

/// Checks the whole viewport.
#[track_caller]
pub fn assert_all_pixels(expected: Rgba) {
    let [x, y, width, height] = get_integers(gl::VIEWPORT);
    assert_rect(x, y, width, height, expected);
}
