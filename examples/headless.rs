//! Renders to a PNG file with no window system: `headless [FILE.png]`.

use std::path::PathBuf;

use anyhow::Result;
use glesvk_examples::{Canvas, Picture, Scene};

const SIZE: [i32; 2] = [800, 600];

fn main() -> Result<()> {
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or("headless.png".into()));
    let _canvas = Canvas::off_screen(SIZE)?;
    Scene::new()?.draw(SIZE, 0.0);
    Picture::capture(SIZE)?.save(&path)
}
