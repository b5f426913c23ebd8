//! What a draw needs of a program.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU8};

use glesvk_glsl::{Dimension, Reflection, SamplerSlot, Stage, Stages};
use glesvk_programs::{LinkedProgram, NumericMasks, taken_topology};
use glesvk_vulkan::UniformWords;

use super::uniform::Location;
use crate::base::dirty::Dirty;
use crate::base::mode::Mode;
use crate::support::limits::MAX_TEXTURE_UNITS;
use crate::{GlResult, require};

/// The result of one successful link. Contexts share it, and everything that they can change in it is atomic, so
/// that neither a draw nor `glUniform` takes a lock.
pub struct Executable {
    linked: Arc<LinkedProgram>,
    locations: Box<[Location]>,
    uniform_words: UniformWords,
    sampler_units: Box<[AtomicU8]>,
    /// Samplers of different types are on one unit.
    samplers_conflict: AtomicBool,
    block_bindings: Box<[AtomicU8]>,
    needs: Needs,
    /// For a program pipeline: its programs, whose values this one has a copy of.
    parts: Box<[Arc<Executable>]>,
}

/// What an executable asks of the state that it runs with, in a form that is cheap to compare.
#[derive(Clone, Copy, Default)]
pub(crate) struct Needs {
    /// The kinds of binding through which it reaches buffers.
    pub buffer_readers: Dirty,
    pub can_draw: bool,
    /// A bit for each [`Mode`] that it can be drawn with, on a device that has them all.
    pub modes: u32,
    /// It has any of the stages, views or blending of ES 3.2 and its extensions, or is a program pipeline.
    pub is_unusual: bool,
}

impl Needs {
    fn of(reflection: &Reflection) -> Self {
        let mut buffer_readers = Dirty::empty();
        buffer_readers.set(Dirty::UNIFORM_BUFFERS, !reflection.blocks.is_empty());
        buffer_readers
            .set(Dirty::TEXTURES, reflection.samplers.iter().any(|slot| slot.ty.dimension == Dimension::Buffer));
        let has_mixed_set = reflection.mixed_set() != Default::default() || reflection.fetch != Default::default();
        buffer_readers.set(Dirty::STORAGE, has_mixed_set);
        let taken = taken_topology(reflection);
        let takes = |mode: &&Mode| taken.map_or(**mode != Mode::Patches, |class| mode.topology().class() == class);
        Self {
            buffer_readers,
            can_draw: reflection.stages.contains(Stage::Vertex),
            modes: Mode::ALL.iter().filter(takes).map(|mode| mode.bit()).sum(),
            is_unusual: reflection.stages != Stages::VERTEX_AND_FRAGMENT
                || reflection.view_count.is_some()
                || !reflection.blend_equations.is_empty(),
        }
    }
}

impl Executable {
    pub(super) fn new(linked: Arc<LinkedProgram>) -> Self {
        let reflection = linked.reflection();
        let executable = Self {
            locations: Location::table(reflection),
            uniform_words: UniformWords::new(
                reflection.large_uniforms_offset as usize..reflection.default_block_size as usize,
            ),
            sampler_units: reflection.samplers.iter().map(|slot| AtomicU8::new(slot.binding as u8)).collect(),
            samplers_conflict: AtomicBool::new(false),
            block_bindings: reflection.blocks.iter().map(|block| AtomicU8::new(block.binding as u8)).collect(),
            needs: Needs::of(reflection),
            parts: Box::default(),
            linked,
        };
        executable.check_samplers();
        executable
    }

    /// `linked` is what [`glesvk_programs::ProgramCache::join`] made of the parts.
    pub(super) fn joining(linked: Arc<LinkedProgram>, parts: Box<[Arc<Executable>]>) -> Self {
        let executable = Self::new(linked);
        Self { parts, needs: Needs { is_unusual: true, ..executable.needs }, ..executable }
    }

    #[inline]
    pub(crate) fn needs(&self) -> Needs {
        self.needs
    }

    pub(super) fn parts(&self) -> &[Arc<Executable>] {
        &self.parts
    }

    #[inline]
    pub(crate) fn copy_uniforms_of_parts(&self) {
        let mut start = 0;
        for part in &self.parts {
            let words = part.reflection().default_block_size as usize / 4;
            for word in 0..words {
                self.uniform_words.write(start + word, &[part.uniform_words.word(word)]);
            }
            start += words;
        }
    }

    pub(crate) fn copy_bindings_of_parts(&self) {
        self.set_sampler_units(
            0,
            self.parts.iter().flat_map(|part| &part.sampler_units).map(|unit| unit.load(Relaxed)),
        );
        for (own, binding) in self.block_bindings.iter().zip(self.parts.iter().flat_map(|part| &part.block_bindings)) {
            own.store(binding.load(Relaxed), Relaxed);
        }
    }

    pub(super) fn linked(&self) -> &LinkedProgram {
        &self.linked
    }

    #[inline]
    pub fn gpu(&self) -> &Arc<glesvk_vulkan::Program> {
        &self.linked.gpu
    }

    #[inline]
    pub fn reflection(&self) -> &Reflection {
        self.linked.reflection()
    }

    #[inline]
    pub(crate) fn attributes(&self) -> NumericMasks {
        self.linked.attributes
    }

    #[inline]
    pub(crate) fn outputs(&self) -> NumericMasks {
        self.linked.outputs
    }

    #[inline]
    pub(super) fn location(&self, location: i32) -> Option<&Location> {
        self.locations.get(location as usize)
    }

    /// The default uniform block.
    #[inline]
    pub fn uniform_words(&self) -> &UniformWords {
        &self.uniform_words
    }

    /// The texture unit of each sampler slot.
    #[inline]
    pub fn sampler_units(&self) -> impl ExactSizeIterator<Item = (usize, &SamplerSlot)> {
        self.sampler_units.iter().map(|unit| usize::from(unit.load(Relaxed))).zip(&self.reflection().samplers)
    }

    pub(super) fn sampler_unit(&self, slot: usize) -> u8 {
        self.sampler_units[slot].load(Relaxed)
    }

    /// Returns whether anything changed.
    pub(super) fn set_sampler_units(&self, first_slot: usize, units: impl Iterator<Item = u8>) -> bool {
        let mut changed = false;
        for (slot, unit) in self.sampler_units[first_slot..].iter().zip(units) {
            changed |= slot.load(Relaxed) != unit;
            slot.store(unit, Relaxed);
        }
        if changed {
            self.check_samplers();
        }
        changed
    }

    fn check_samplers(&self) {
        let mut types = [None; MAX_TEXTURE_UNITS];
        let mut read = self.sampler_units().filter(|(_, slot)| !slot.stages.is_empty());
        let conflict = read.any(|(unit, slot)| *types[unit].get_or_insert(slot.ty) != slot.ty);
        self.samplers_conflict.store(conflict, Relaxed);
    }

    #[inline]
    pub fn validate_samplers(&self) -> GlResult {
        let conflict = self.samplers_conflict.load(Relaxed);
        require!(!conflict, InvalidOperation, "samplers of different types use the same texture unit");
        Ok(())
    }

    /// The uniform buffer binding of each block, and the bytes that the block needs there.
    #[inline]
    pub fn block_bindings(&self) -> impl ExactSizeIterator<Item = (usize, u32)> {
        let bindings = self.block_bindings.iter().map(|binding| usize::from(binding.load(Relaxed)));
        bindings.zip(self.reflection().blocks.iter().map(|block| block.size))
    }

    pub(super) fn block_binding(&self, block: usize) -> u8 {
        self.block_bindings[block].load(Relaxed)
    }

    pub(super) fn set_block_binding(&self, block: usize, binding: u8) {
        self.block_bindings[block].store(binding, Relaxed);
    }
}
