//! What a draw needs of a program.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU8};

use glesvk_glsl::{Reflection, SamplerSlot};
use glesvk_programs::{LinkedProgram, NumericMasks};
use glesvk_vulkan::UniformWords;

use super::uniform::Location;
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
}

impl Executable {
    pub(super) fn new(linked: Arc<LinkedProgram>) -> Self {
        let reflection = linked.reflection();
        let zeros = |len| std::iter::repeat_with(AtomicU8::default).take(len).collect();
        let executable = Self {
            locations: Location::table(reflection),
            uniform_words: UniformWords::new(
                reflection.large_uniforms_offset as usize..reflection.default_block_size as usize,
            ),
            sampler_units: zeros(reflection.samplers.len()),
            samplers_conflict: AtomicBool::new(false),
            block_bindings: zeros(reflection.blocks.len()),
            linked,
        };
        executable.check_samplers();
        executable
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
