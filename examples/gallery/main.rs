//! Techniques that OpenGL ES textbooks teach, one to a file: `gallery [FILE.png [SCENE]]`.
//!
//! With no scene named, the picture shows all twelve.

mod bloom;
mod compute;
mod fur;
mod instancing;
mod kit;
mod mesh;
mod multisampling;
mod noise;
mod particles;
mod reflections;
mod shadows;
mod skinning;
mod terrain;
mod tessellation;

use std::path::PathBuf;

use anyhow::{Context, Result};
use glesvk_examples::{Canvas, Picture};

use kit::SIZE;

type Draw = fn() -> Result<()>;

const SCENES: [(&str, Draw); 12] = [
    ("instancing", instancing::draw),
    ("skinning", skinning::draw),
    ("reflections", reflections::draw),
    ("shadows", shadows::draw),
    ("bloom", bloom::draw),
    ("particles", particles::draw),
    ("noise", noise::draw),
    ("terrain", terrain::draw),
    ("multisampling", multisampling::draw),
    ("compute", compute::draw),
    ("tessellation", tessellation::draw),
    ("fur", fur::draw),
];
const COLUMNS: usize = 4;

/// Each scene gets a fresh context, which also frees whatever it made.
fn render(draw: Draw) -> Result<Picture> {
    let _canvas = Canvas::off_screen(SIZE)?;
    draw()?;
    Picture::capture(SIZE)
}

fn contact_sheet(tiles: &[Picture]) -> Picture {
    let [width, height] = tiles[0].size;
    let stride = width as usize * 3;
    let mut bytes = Vec::new();
    for row in tiles.chunks(COLUMNS) {
        for line in 0..height as usize {
            row.iter().for_each(|tile| bytes.extend(&tile.bytes[line * stride..][..stride]));
        }
    }
    Picture { size: [width * COLUMNS as u32, height * (tiles.len() / COLUMNS) as u32], bytes }
}

fn main() -> Result<()> {
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or("gallery.png".into()));
    let picture = match std::env::args().nth(2) {
        Some(wanted) => {
            let scene = SCENES.into_iter().find(|(name, _)| *name == wanted);
            render(scene.with_context(|| format!("the scenes are {}", SCENES.map(|(name, _)| name).join(", ")))?.1)?
        }
        None => contact_sheet(&SCENES.into_iter().map(|(_, draw)| render(draw)).collect::<Result<Vec<_>>>()?),
    };
    picture.save(&path)
}
