//! Defining levels, and deciding which allocation each one lives in.

mod external;

use std::ops::RangeInclusive;
use std::sync::Arc;

use parking_lot::MutexGuard;

use super::coverage::Coverage;
use super::levels::Level;
use super::upload::Pixels;
use super::{Allocation, LevelDesc, LevelIndex, Texture, TextureState};
use crate::objects::plane::Plane;
use crate::objects::sampler::Sampling;
use crate::{Context, GlResult, gl_error};

/// Copying up to this much to a new image costs less than ending a render pass on a tiled GPU.
const MAX_RENAME_COPY_BYTES: usize = 256 << 10;

/// What a newly defined level holds.
#[derive(Clone, Copy)]
pub(super) enum Contents<'a> {
    Undefined,
    Given(Pixels<'a>),
    /// The caller is about to fill it on the GPU.
    Coming,
}

/// A locked texture, and the context whose commands change it.
pub(crate) struct Editor<'a> {
    pub(super) cx: &'a mut Context,
    texture: &'a Texture,
    pub(crate) state: MutexGuard<'a, TextureState>,
}

impl<'a> Editor<'a> {
    pub(crate) fn new(cx: &'a mut Context, texture: &'a Texture) -> Self {
        Self { cx, texture, state: texture.lock() }
    }

    /// Commands validate before they lock, so another thread may have changed the texture in between.
    pub(super) fn level(&mut self, index: LevelIndex) -> GlResult<&mut Level> {
        let name = self.texture.name;
        let level = self.state.get_mut(index).filter(|level| !level.desc.size.is_empty());
        level.ok_or_else(|| gl_error!(InvalidOperation, "texture {name} has no level {}", index.level))
    }

    fn allocate(&mut self, first: LevelDesc, first_level: u32, levels: u32) -> GlResult<Arc<Allocation>> {
        let TextureState { target, image_options, .. } = *self.state;
        let allocation = Allocation::new(&mut self.cx.recorder, target, first, first_level, levels, image_options)?;
        self.texture.label.pass_on(|label| allocation.image.set_label(label));
        Ok(allocation)
    }

    fn changed(&mut self) {
        self.cx.texture_changed(self.texture);
    }

    pub(super) fn define(&mut self, index: LevelIndex, desc: LevelDesc, contents: Contents) -> GlResult {
        let is_shared = self.state.defined().any(|(_, level)| level.home.as_ref().is_some_and(|home| home.is_shared()));
        let is_same = self.state.get(index).is_some_and(|level| level.desc == desc && level.home.is_some());
        match contents {
            Contents::Given(pixels) if is_same && !is_shared => return self.write(index, [0; 3], desc.size, pixels),
            Contents::Coming if is_same && !is_shared => return Ok(()),
            _ => {}
        }
        let written = if let Contents::Undefined = contents { Coverage::Nothing } else { Coverage::All };
        self.state.replace(index, Some(Level { written, ..Level::new(desc) }));
        self.changed();
        if is_shared {
            self.orphan()?;
        }
        if desc.size.is_empty() {
            return Ok(());
        }
        // A level that does not follow from the base level yet, as when they come smallest first, waits for it.
        let has_chain = self.chain_holding(index, desc).is_some();
        let waits = !has_chain && self.anchor(index, desc).0 > self.state.base_level();
        let defined = match contents {
            Contents::Given(pixels) if waits => self.hold(index, pixels),
            Contents::Given(pixels) => self.write(index, [0; 3], desc.size, pixels),
            _ if waits => Ok(()),
            _ => self.home(index).map(drop),
        };
        // A level that claims contents it never got could show another image's memory.
        defined.inspect_err(|_| drop(self.state.replace(index, None)))
    }

    pub(super) fn define_immutable(&mut self, base: LevelDesc, levels: u32) -> GlResult {
        let allocation = self.allocate(base, 0, levels)?;
        self.make_immutable(allocation)
    }

    /// As `define_immutable`, in storage that others write to as well.
    pub(super) fn define_shared(&mut self, allocation: Arc<Allocation>) -> GlResult {
        self.make_immutable(allocation)?;
        self.expect_other_writers();
        Ok(())
    }

    /// Moves an immutable texture to an image that shaders can store to and that any view can show, unless it is shared.
    pub(super) fn make_versatile(&mut self) -> GlResult<Option<Arc<Allocation>>> {
        let is_due = |chain: &Arc<Allocation>| !chain.image.desc().is_versatile && !chain.is_shared();
        if let Some(old) = self.state.chain.clone().filter(is_due) {
            self.state.image_options.is_versatile = true;
            let new = self.allocate(old.first, old.first_level, old.levels)?;
            self.adopt_chain(new)?;
            self.expect_other_writers();
            self.publish_moved_levels()?;
        }
        Ok(self.common_home(0..=0))
    }

    fn expect_other_writers(&mut self) {
        for index in self.state.indices(0..=self.state.immutable_levels.unwrap_or(1) - 1) {
            self.state.get_mut(index).into_iter().for_each(|level| level.written = Coverage::All);
        }
    }

    fn make_immutable(&mut self, allocation: Arc<Allocation>) -> GlResult {
        let (target, base, levels) = (self.state.target, allocation.first, allocation.levels);
        self.state.undefine_all();
        for index in self.state.indices(0..=levels - 1) {
            self.state.replace(index, Some(Level::new(base.minified(target, index.level))));
        }
        self.state.immutable_levels = Some(levels);
        self.adopt_chain(allocation)
    }

    /// Makes `plane` the only level.
    pub(crate) fn import(&mut self, plane: &Plane, is_unsized: bool) -> Arc<Allocation> {
        self.state.undefine_all();
        self.changed();
        let allocation = Allocation::borrowing(plane);
        let level = Level::new(LevelDesc { is_unsized, ..allocation.first });
        let level = Level { home: Some(allocation.clone()), written: Coverage::All, ..level };
        self.state.replace(LevelIndex { level: 0, face: 0 }, Some(level));
        allocation
    }

    /// As [`Self::plane`], for others to keep: from now on the level stays where it is until it is orphaned.
    pub(crate) fn share(&mut self, level: u32, face: u32) -> GlResult<Plane> {
        self.home(LevelIndex { level, face })?.share();
        self.plane(level, face)
    }

    /// The allocation that holds a level, which is made if there is none yet.
    pub(super) fn home(&mut self, index: LevelIndex) -> GlResult<Arc<Allocation>> {
        match &self.level(index)?.home {
            Some(home) => Ok(home.clone()),
            None => self.rehouse(index, false),
        }
    }

    /// The level as something to draw or copy to.
    pub(crate) fn plane(&mut self, level: u32, layer: u32) -> GlResult<Plane> {
        let index = LevelIndex::containing(self.state.target, level, layer);
        let plane = self.home(index)?.plane(level, layer);
        self.level(index)?.written = Coverage::All;
        Ok(plane)
    }

    /// The allocation that all faces of `levels` are in, if they are in one.
    pub(super) fn common_home(&self, levels: RangeInclusive<u32>) -> Option<Arc<Allocation>> {
        let mut homes = self.state.indices(levels).map(|index| self.state.get(index)?.home.as_ref());
        let first = homes.next()??;
        homes.all(|home| home.is_some_and(|home| Arc::ptr_eq(home, first))).then(|| first.clone())
    }

    /// Brings levels that make a complete texture into one allocation.
    pub(crate) fn gather(&mut self, levels: RangeInclusive<u32>) -> GlResult<Arc<Allocation>> {
        if let Some(home) = self.common_home(levels.clone()) {
            return Ok(home);
        }
        let home = self.rehouse(LevelIndex { level: *levels.start(), face: 0 }, levels.start() != levels.end())?;
        self.adopt_chain(home.clone())?;
        Ok(home)
    }

    /// Moves a level's allocation to a new image if that is cheap, so that the open pass can keep reading the old one.
    /// `replaced` says that the level's contents are not needed.
    pub(super) fn rename(&mut self, index: LevelIndex, replaced: bool) -> GlResult {
        let old = self.home(index)?;
        let mut kept = self.state.defined().filter(|&(other, level)| {
            level.lives_in(&old) && !matches!(level.written, Coverage::Nothing) && !(replaced && other == index)
        });
        let within_budget =
            |left: usize, (_, level): (_, &Level)| left.checked_sub(level.desc.size.bytes(old.storage.actual));
        let is_cheap = kept.try_fold(MAX_RENAME_COPY_BYTES, within_budget).is_some();
        drop(kept);
        if !is_cheap || old.is_shared() {
            return Ok(());
        }
        let new = self.allocate(old.first, old.first_level, old.levels)?;
        if replaced {
            self.level(index)?.home = Some(new.clone());
        }
        if self.state.chain.as_ref().is_some_and(|chain| Arc::ptr_eq(chain, &old)) {
            self.state.chain = Some(new.clone());
        }
        self.changed();
        self.move_levels(&new, |_, level| level.lives_in(&old))
    }

    /// For levels that moved although the program changed nothing: it has no reason to flush before another context
    /// reads them.
    pub(super) fn publish_moved_levels(&mut self) -> GlResult {
        if self.cx.shared.has_had_several_contexts() {
            self.cx.recorder.flush()?;
        }
        Ok(())
    }

    /// Moves every level out of storage that EGL shares, as redefining any of them must.
    fn orphan(&mut self) -> GlResult {
        self.state.chain = None;
        let is_shared = |level: &Level| level.home.as_ref().is_some_and(|home| home.is_shared());
        loop {
            let Some((index, _)) = self.state.defined().find(|(_, level)| is_shared(level)) else { return Ok(()) };
            self.rehouse(index, false)?;
        }
    }

    fn chain_holding(&self, index: LevelIndex, desc: LevelDesc) -> Option<&Arc<Allocation>> {
        self.state.chain.as_ref().filter(|chain| chain.holds(index.level, desc))
    }

    /// The largest level that this one follows from, which may be itself.
    fn anchor(&self, index: LevelIndex, desc: LevelDesc) -> (u32, LevelDesc) {
        let leads = |level: u32, first: LevelDesc| first.leads_to(self.state.target, index.level - level, desc);
        let larger = self.state.defined().take_while(|(other, _)| other.level < index.level);
        let mut larger = larger.map(|(other, level)| (other.level, level.desc));
        larger.find(|&(level, first)| leads(level, first)).unwrap_or((index.level, desc))
    }

    /// Moves a level to the chain, or else to a new allocation. `mipmapped` asks for room for all the levels after it.
    fn rehouse(&mut self, index: LevelIndex, mipmapped: bool) -> GlResult<Arc<Allocation>> {
        let (target, desc) = (self.state.target, self.level(index)?.desc);
        let has_room = |chain: &&Arc<Allocation>| !mipmapped || chain.levels > 1;
        if let Some(chain) = self.chain_holding(index, desc).filter(has_room).cloned() {
            self.move_level(index, &chain)?;
            return Ok(chain);
        }
        let (first_level, first) = self.anchor(index, desc);
        let is_chain = first_level <= self.state.base_level();
        let mipmapped =
            mipmapped || first_level < index.level || (is_chain && self.expects_mipmaps(first_level, first));
        let levels = if mipmapped { first.size.chain_length(target) } else { 1 };
        let allocation = self.allocate(first, first_level, levels)?;
        if is_chain { self.adopt_chain(allocation.clone()) } else { self.move_level(index, &allocation) }?;
        Ok(allocation)
    }

    /// The initial filter uses mipmaps, but most programs set theirs after the first upload, so it is no evidence.
    fn expects_mipmaps(&self, first_level: u32, first: LevelDesc) -> bool {
        let filter = self.state.parameters.sampling.min_filter;
        let follows = |(index, level): (LevelIndex, &Level)| {
            index.level > first_level && first.leads_to(self.state.target, index.level - first_level, level.desc)
        };
        (filter.uses_mipmaps() && filter != Sampling::default().min_filter)
            || self.state.chain.as_ref().is_some_and(|chain| chain.levels > 1)
            || self.state.defined().any(follows)
    }

    fn adopt_chain(&mut self, chain: Arc<Allocation>) -> GlResult {
        self.state.chain = Some(chain.clone());
        self.move_levels(&chain, |index, level| chain.holds(index.level, level.desc) && !level.lives_in(&chain))
    }

    fn move_levels(&mut self, home: &Arc<Allocation>, moves: impl Fn(LevelIndex, &Level) -> bool) -> GlResult {
        let moving = self.state.defined().filter(|&(index, level)| moves(index, level));
        let moving: Vec<_> = moving.map(|(index, _)| index).collect();
        moving.into_iter().try_for_each(|index| self.move_level(index, home))
    }

    fn move_level(&mut self, index: LevelIndex, home: &Arc<Allocation>) -> GlResult {
        self.changed();
        let Some(level) = self.state.get_mut(index).filter(|level| !level.lives_in(home)) else { return Ok(()) };
        let (recorder, size) = (&mut self.cx.recorder, level.desc.size);
        let is_written = !matches!(level.written, Coverage::Nothing);
        match (&level.home, &level.held) {
            (Some(old), _) if is_written => old.copy_level(recorder, index, size, home)?,
            (None, Some((format, bytes))) => {
                home.upload(recorder, index, [0; 3], size, Pixels::tight(*format, size, bytes), false)?;
            }
            // An upload that overtook earlier draws would show them something other than zeros.
            (None, None) if self.cx.flags.robust_access => level.written = Coverage::All,
            // Draws in the open pass may have read what was here before, so no later upload may overtake them.
            _ if recorder.pass_uses_image(&home.image) => level.written = Coverage::All,
            _ => {}
        }
        if !home.is_decompressed() {
            level.held = None;
        }
        level.home = Some(home.clone());
        Ok(())
    }
}

impl Context {
    /// A level and layer to draw or copy to. It is the texture's storage until the texture's generation changes.
    pub(crate) fn texture_plane(&mut self, texture: &Texture, level: u32, layer: u32) -> GlResult<Plane> {
        let mut editor = Editor::new(self, texture);
        let index = LevelIndex::containing(texture.target, level, layer);
        let is_on_cpu = editor.state.get(index).is_some_and(|level| level.home.is_none() && level.held.is_some());
        let plane = editor.plane(level, layer)?;
        if is_on_cpu {
            editor.publish_moved_levels()?;
        }
        Ok(plane)
    }

    /// As [`Self::texture_plane`] for the first layer, with all the others in the same image. The faces must agree.
    pub(crate) fn layered_plane(&mut self, texture: &Texture, level: u32) -> GlResult<Plane> {
        Editor::new(self, texture).gather(level..=level)?;
        (1..texture.target.faces()).try_for_each(|face| self.texture_plane(texture, level, face).map(drop))?;
        self.texture_plane(texture, level, 0)
    }
}
