//! A texture's levels, and GL's rules for when they make a complete texture.

use std::ops::RangeInclusive;
use std::sync::Arc;

use glesvk_formats::Format;

use super::buffer::BufferTexels;
use super::coverage::Coverage;
use super::parameters::Parameters;
use super::view::ViewPlace;
use super::{Allocation, TextureTarget};
use crate::base::extent::Extent;

impl Extent {
    /// The size `steps` levels further down the chain.
    pub(crate) fn minified(self, target: TextureTarget, steps: u32) -> Self {
        let shrink = |size: u32| size.checked_shr(steps).unwrap_or(0).max(1);
        let depth = if target == TextureTarget::D3 { shrink(self.depth) } else { self.depth };
        Self::new(shrink(self.width), shrink(self.height), depth)
    }

    /// The length of the full chain that starts with this size.
    pub(crate) fn chain_length(self, target: TextureTarget) -> u32 {
        if target.is_multisample() {
            return 1;
        }
        let depth = if target == TextureTarget::D3 { self.depth } else { 1 };
        self.width.max(self.height).max(depth).max(1).ilog2() + 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LevelDesc {
    pub format: Format,
    /// The program named only the channels, as in ES 2.0, and some of that version's rules apply.
    pub is_unsized: bool,
    pub size: Extent,
}

impl LevelDesc {
    pub(crate) fn minified(self, target: TextureTarget, steps: u32) -> Self {
        Self { size: self.size.minified(target, steps), ..self }
    }

    /// Whether a chain that starts with this level has `other` that many levels on.
    pub(crate) fn leads_to(self, target: TextureTarget, steps: u32, other: Self) -> bool {
        !self.size.is_empty() && steps < self.size.chain_length(target) && self.minified(target, steps).matches(other)
    }

    pub(crate) fn matches(self, other: Self) -> bool {
        (self.format, self.size) == (other.format, other.size)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LevelIndex {
    pub(crate) level: u32,
    pub(crate) face: u32,
}

impl LevelIndex {
    /// The level that has `layer`, which for a cube map is a face.
    pub(crate) fn containing(target: TextureTarget, level: u32, layer: u32) -> Self {
        Self { level, face: if target == TextureTarget::CubeMap { layer } else { 0 } }
    }
}

/// One level of one face.
pub(crate) struct Level {
    pub(crate) desc: LevelDesc,
    /// None while the level is empty, or fits no chain and has not been needed on the GPU.
    pub(crate) home: Option<Arc<Allocation>>,
    pub(super) written: Coverage,
    /// The level's tightly packed contents and their layout. Kept while the level has no home, and for as long as its
    /// home holds it decompressed, because `glCopyImageSubData` can ask for the blocks.
    pub(super) held: Option<(Format, Vec<u8>)>,
}

impl Level {
    pub(super) fn new(desc: LevelDesc) -> Self {
        Self { desc, home: None, written: Coverage::Nothing, held: None }
    }

    pub(super) fn lives_in(&self, allocation: &Arc<Allocation>) -> bool {
        self.home.as_ref().is_some_and(|home| Arc::ptr_eq(home, allocation))
    }
}

pub(crate) struct TextureState {
    pub(super) target: TextureTarget,
    pub(super) parameters: Parameters,
    /// The number of levels, once `glTexStorage*` has fixed them.
    pub(crate) immutable_levels: Option<u32>,
    /// The allocation made for the base level, which the other levels join if they can.
    pub(super) chain: Option<Arc<Allocation>>,
    levels: Vec<Option<Level>>,
    pub(super) image_options: ImageOptions,
    /// False only if `glTexStorage*Multisample` said so. It matters to completeness alone.
    pub(crate) has_fixed_samples: bool,
    /// What a buffer texture shows.
    pub(super) buffer: Option<Box<BufferTexels>>,
    /// Where a view lies in the texture that first had its storage.
    pub(super) view: Option<ViewPlace>,
}

/// What a texture's images need beyond a size and a format.
#[derive(Clone, Copy)]
pub(super) struct ImageOptions {
    pub samples: u32,
    /// Set when the texture is first bound as an image or viewed.
    pub is_versatile: bool,
}

impl Default for ImageOptions {
    fn default() -> Self {
        Self { samples: 1, is_versatile: false }
    }
}

impl TextureState {
    pub(super) fn new(target: TextureTarget) -> Self {
        let (parameters, (immutable_levels, chain, levels, image_options, buffer, view)) =
            (Parameters::new(target), Default::default());
        Self {
            target,
            parameters,
            immutable_levels,
            chain,
            levels,
            image_options,
            has_fixed_samples: true,
            buffer,
            view,
        }
    }

    pub(crate) fn samples(&self) -> u32 {
        self.image_options.samples
    }

    fn position(&self, index: LevelIndex) -> usize {
        (index.level as usize).saturating_mul(self.target.faces() as usize).saturating_add(index.face as usize)
    }

    pub(crate) fn get(&self, index: LevelIndex) -> Option<&Level> {
        self.levels.get(self.position(index))?.as_ref()
    }

    pub(super) fn get_mut(&mut self, index: LevelIndex) -> Option<&mut Level> {
        let position = self.position(index);
        self.levels.get_mut(position)?.as_mut()
    }

    pub(crate) fn desc(&self, index: LevelIndex) -> Option<LevelDesc> {
        self.get(index).map(|level| level.desc)
    }

    /// Returns what the level was before.
    pub(super) fn replace(&mut self, index: LevelIndex, level: Option<Level>) -> Option<Level> {
        let position = self.position(index);
        if self.levels.len() <= position {
            self.levels.resize_with(position + 1, || None);
        }
        std::mem::replace(&mut self.levels[position], level)
    }

    pub(crate) fn undefine_all(&mut self) {
        self.levels.clear();
        self.chain = None;
    }

    pub(crate) fn defined(&self) -> impl Iterator<Item = (LevelIndex, &Level)> {
        let faces = self.target.faces();
        let index = move |position: u32| LevelIndex { level: position / faces, face: position % faces };
        (0..).zip(&self.levels).filter_map(move |(position, level)| Some((index(position), level.as_ref()?)))
    }

    /// Every face of each of `levels`.
    pub(super) fn indices(&self, levels: RangeInclusive<u32>) -> impl Iterator<Item = LevelIndex> + use<> {
        let faces = self.target.faces();
        levels.flat_map(move |level| (0..faces).map(move |face| LevelIndex { level, face }))
    }

    pub(crate) fn base_level(&self) -> u32 {
        self.immutable_levels.map_or(self.parameters.base_level, |levels| self.parameters.base_level.min(levels - 1))
    }

    /// The base level's definition, if all of its faces have the same one.
    pub(super) fn base(&self) -> Option<LevelDesc> {
        let level = self.base_level();
        let base = self.desc(LevelIndex { level, face: 0 })?;
        self.indices(level..=level).all(|index| self.desc(index).is_some_and(|desc| desc.matches(base))).then_some(base)
    }

    /// The levels that mipmapping uses, given the base level's definition. May be empty.
    pub(super) fn mipmap_levels(&self, base: LevelDesc) -> RangeInclusive<u32> {
        let (first, max_level) = (self.base_level(), self.parameters.max_level);
        let max_level = self.immutable_levels.map_or(max_level, |levels| max_level.clamp(first, levels - 1));
        first..=max_level.min(first + base.size.chain_length(self.target) - 1)
    }

    /// The levels that a filter needs, if they make a complete texture.
    pub(crate) fn complete_levels(&self, mipmapped: bool) -> Option<RangeInclusive<u32>> {
        let base = self.base().filter(|base| !base.size.is_empty())?;
        let first = self.base_level();
        let levels = if mipmapped { self.mipmap_levels(base) } else { first..=first };
        let follows = |index: LevelIndex| {
            self.desc(index).is_some_and(|desc| desc.matches(base.minified(self.target, index.level - first)))
        };
        (!levels.is_empty() && self.indices(levels.clone()).all(follows)).then_some(levels)
    }

    /// Whether it is complete for its own filter.
    pub(crate) fn is_complete(&self) -> bool {
        self.complete_levels(self.parameters.sampling.min_filter.uses_mipmaps()).is_some()
    }

    /// Whether a framebuffer may have a level attached. ES 3.0 asks more of a mutable texture: six faces, a level from
    /// base to max, and a whole chain whatever the filter. Programs that fill a texture piece by piece break each of those.
    pub(super) fn may_attach(&self, level: u32) -> bool {
        let needs_chain = level > self.base_level() && self.parameters.sampling.min_filter.uses_mipmaps();
        let borrowed =
            self.get(LevelIndex { level, face: 0 }).and_then(|it| it.home.as_ref()).filter(|home| home.is_borrowed());
        let can_be_drawn_to = borrowed.is_none_or(|home| home.image.allows_drawing());
        can_be_drawn_to && (self.immutable_levels.is_some() || !needs_chain || self.is_complete())
    }

    /// As [`Self::may_attach`], by the letter of ES 3.0.
    pub(crate) fn may_attach_portably(&self, level: u32) -> bool {
        let levels = self.complete_levels(level != self.base_level());
        self.immutable_levels.is_some() || levels.is_some_and(|levels| levels.contains(&level))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texture(target: TextureTarget, levels: &[(u32, u32, [u32; 3])]) -> TextureState {
        let mut state = TextureState::new(target);
        for &(level, face, [width, height, depth]) in levels {
            let desc = LevelDesc { format: Format::Rgba8, is_unsized: false, size: Extent::new(width, height, depth) };
            state.replace(LevelIndex { level, face }, Some(Level::new(desc)));
        }
        state
    }

    #[test]
    fn only_the_levels_from_base_to_max_must_agree() {
        let mut state = texture(TextureTarget::D2, &[(0, 0, [9, 9, 1]), (1, 0, [5, 2, 1]), (2, 0, [2, 1, 1])]);
        assert_eq!((state.complete_levels(false), state.complete_levels(true)), (Some(0..=0), None));
        state.parameters.base_level = 1;
        assert_eq!(state.complete_levels(true), None);
        state.parameters.max_level = 2;
        assert_eq!(state.complete_levels(true), Some(1..=2));
        state.parameters.max_level = 0;
        assert_eq!((state.complete_levels(false), state.complete_levels(true)), (Some(1..=1), None));
    }

    #[test]
    fn depth_shrinks_but_layers_do_not() {
        let levels = [(0, 0, [2, 2, 2]), (1, 0, [1, 1, 2])];
        assert_eq!(texture(TextureTarget::D2Array, &levels).complete_levels(true), Some(0..=1));
        assert_eq!(texture(TextureTarget::D3, &levels).complete_levels(true), None);
    }

    #[test]
    fn a_cube_map_needs_six_faces() {
        let faces: Vec<_> = (0..6).map(|face| (0, face, [1, 1, 1])).collect();
        assert!(texture(TextureTarget::CubeMap, &faces).is_complete());
        assert!(!texture(TextureTarget::CubeMap, &faces[..5]).is_complete());
    }
}
