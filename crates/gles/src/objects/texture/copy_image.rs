//! `glCopyImageSubDataEXT`: copies bits between textures and renderbuffers without converting them.

use std::sync::Arc;

use glesvk_formats::{BaseFormat, Family, Format};
use glesvk_khronos::gl;
use glesvk_vulkan::Aspects;

use super::coverage::Coverage;
use super::editor::Editor;
use super::upload::Pixels;
use super::validation::{extent, follows_blocks, lies_within};
use super::{Allocation, Extent, LevelDesc, LevelIndex, Texture, TextureTarget};
use crate::{Context, GlResult, Name, gl_error, invalid_enum, non_negative, require};

/// The arguments that say where a copy starts in its source or its destination.
#[derive(Clone, Copy)]
pub struct ImageCorner {
    pub name: Name,
    pub target: u32,
    pub level: i32,
    pub offset: [i32; 3],
}

/// One end of a copy. A renderbuffer is wrapped in a texture.
struct End {
    texture: Arc<Texture>,
    level: u32,
    desc: LevelDesc,
    offset: [u32; 3],
    samples: u32,
}

impl End {
    fn check(&self, size: Extent, argument: &'static str) -> GlResult {
        let whole = Extent { depth: self.desc.size.depth * self.texture.target.faces(), ..self.desc.size };
        require!(lies_within(self.offset, size, whole), InvalidValue, "the region reaches outside {argument}");
        let aligned = follows_blocks(self.offset, size, self.desc);
        require!(aligned, InvalidValue, "the region cuts through the compressed blocks of {argument}");
        Ok(())
    }

    /// The level that has the copy's `slice`, and the corner within it.
    fn slice(&self, slice: u32) -> (LevelIndex, [u32; 3]) {
        let [x, y, z] = self.offset;
        let index = LevelIndex::containing(self.texture.target, self.level, z + slice);
        (index, [x, y, z + slice - index.face])
    }
}

/// Formats in the same class have the same bits, read differently.
pub(super) fn are_compatible(source: Format, destination: Format) -> bool {
    use Format::*;
    let has_class = |format: Format| {
        use BaseFormat::{Red, Rg, Rgb, Rgba};
        let is_left_out = matches!(format, Rgb565 | Rgba4 | Rgb5A1 | Bgra8 | Etc1Rgb8);
        !is_left_out && matches!(format.info().base, Red | Rg | Rgb | Rgba)
    };
    let compression = |format: Format| {
        let info = format.info();
        let family = if info.family == Family::S3tcSrgb { Family::S3tc } else { info.family };
        (family, info.base, info.block_width, info.block_height, matches!(format, Bc2 | Bc2Srgb))
    };
    let both_compressed = source.is_compressed() && destination.is_compressed();
    let same_size = source.info().block_bytes == destination.info().block_bytes;
    let same_compression = !both_compressed || compression(source) == compression(destination);
    source == destination || (has_class(source) && has_class(destination) && same_size && same_compression)
}

/// Whether copying the images' bits copies the intended formats' bits.
fn store_alike(source: &Allocation, destination: &Allocation) -> bool {
    let padded_size = |home: &Allocation| {
        let (intended, actual) = (home.first.format.info(), home.storage.actual.info());
        (intended.color[..3] == actual.color[..3] && !home.is_decompressed()).then_some(actual.block_bytes)
    };
    let is_same = (source.first.format, source.storage) == (destination.first.format, destination.storage);
    (is_same && !source.is_decompressed())
        || padded_size(source).is_some_and(|size| Some(size) == padded_size(destination))
}

/// The size in the destination's texels of a region given in the source's: a block stands for one texel.
fn destination_size(size: Extent, source: &End, destination: &End) -> Extent {
    let (from, to, room) = (source.desc.format.info(), destination.desc.format.info(), destination.desc.size);
    let scale = |len: u32, from_block: u8, to_block: u8, room: u32| {
        let scaled = len.div_ceil(from_block.into()).saturating_mul(to_block.into());
        // The last block may hang over the level's edge.
        if scaled.saturating_sub(room) < to_block.into() { scaled.min(room) } else { scaled }
    };
    let [x, y, _] = destination.offset;
    let width = scale(size.width, from.block_width, to.block_width, room.width.saturating_sub(x));
    let height = scale(size.height, from.block_height, to.block_height, room.height.saturating_sub(y));
    Extent { width, height, ..size }
}

impl Context {
    pub fn copy_image(&mut self, source: ImageCorner, destination: ImageCorner, size: [i32; 3]) -> GlResult {
        let (source, destination) = (self.copy_end(source, "src")?, self.copy_end(destination, "dst")?);
        let (from, to, size) = (source.desc.format, destination.desc.format, extent(size)?);
        require!(are_compatible(from, to), InvalidOperation, "{from} cannot be copied to {to}");
        require!(source.samples == destination.samples, InvalidOperation, "the images' sample counts differ");
        let written = destination_size(size, &source, &destination);
        source.check(size, "srcName")?;
        destination.check(written, "dstName")?;
        if size.is_empty() {
            return Ok(());
        }
        let (read, written) = (Extent { depth: 1, ..size }, Extent { depth: 1, ..written });
        for slice in 0..size.depth {
            let ((from_index, from_offset), (to_index, to_offset)) = (source.slice(slice), destination.slice(slice));
            // Finding one level a home can move another, so the destination's is asked for last.
            let from_home = Editor::new(self, &source.texture).home(from_index)?;
            let to_home = Editor::new(self, &destination.texture).home(to_index)?;
            if store_alike(&from_home, &to_home) {
                Editor::new(self, &destination.texture).level(to_index)?.written = Coverage::All;
                let region = from_home.region(from_index, from_offset, read);
                self.recorder.copy_image(region, to_home.region(to_index, to_offset, written), Aspects::of(from))?;
            } else {
                require!(source.samples == 1, InvalidOperation, "the device cannot copy multisampled {from} to {to}");
                let bytes = Editor::new(self, &source.texture).read(from_index, from_offset, read)?;
                let pixels = Pixels::tight(to, written, &bytes);
                Editor::new(self, &destination.texture).write(to_index, to_offset, written, pixels)?;
            }
        }
        self.texture_was_written(&destination.texture);
        self.report_slow_path();
        Ok(())
    }

    /// `end` is the prefix of the arguments' names.
    fn copy_end(&mut self, corner: ImageCorner, end: &'static str) -> GlResult<End> {
        let ImageCorner { name, target, level, offset: [x, y, z] } = corner;
        let no_object = || gl_error!(InvalidValue, "{end}Name {name} is not an object with storage");
        let (texture, samples) = if target == gl::RENDERBUFFER {
            let renderbuffer = self.shared.renderbuffers.lock().get(name).cloned();
            let plane = renderbuffer.and_then(|renderbuffer| renderbuffer.plane()).ok_or_else(no_object)?;
            let texture = Texture::new(name, TextureTarget::D2);
            Editor::new(self, &texture).import(&plane, false);
            (texture, plane.image.desc().samples)
        } else {
            let kind = TextureTarget::from_raw(target).filter(|&kind| {
                !matches!(kind, TextureTarget::External | TextureTarget::Buffer)
                    && self.check_texture_target(kind).is_ok()
            });
            let kind = kind.ok_or_else(|| invalid_enum(target, &format!("{end}Target")))?;
            let texture = self.shared.textures.lock().get(name).cloned().ok_or_else(no_object)?;
            require!(texture.target == kind, InvalidEnum, "{end}Target is {kind}, but {name} is a {}", texture.target);
            require!(texture.lock().is_complete(), InvalidOperation, "{end}Name {name} is not a complete texture");
            let samples = texture.lock().samples();
            (texture, samples)
        };
        let level = non_negative(level, "level")?;
        let offset = [non_negative(x, "x")?, non_negative(y, "y")?, non_negative(z, "z")?];
        let desc = texture.level(level, 0).filter(|&desc| {
            (1..texture.target.faces()).all(|face| texture.level(level, face).is_some_and(|other| other.matches(desc)))
        });
        let desc = desc.ok_or_else(|| gl_error!(InvalidValue, "{end}Level is {level}, which {name} does not have"))?;
        Ok(End { texture, level, desc, offset, samples })
    }
}
