//! Sampler slots, image slots and counter buffers.

use super::{Global, Linker, Result, Shared, within};
use crate::{Base, CounterBuffer, ImageFormat, ImageSlot, ImageType, Memory, Reflection, Stages, UniformStorage};

/// Adds the slots of the `elements` of one image or array of them, and returns the first.
pub(super) fn add_images(
    reflection: &mut Reflection,
    uniform: &Shared,
    ty: ImageType,
    first_unit: Option<u32>,
    elements: u32,
) -> u32 {
    let format = uniform.first.variable.format.expect("an image uniform has a format");
    let is_exchanged = |global: Global| {
        global.shader.exchanges_floats && !global.variable.memory.intersects(Memory::READ_ONLY | Memory::WRITE_ONLY)
    };
    let needs_uint_view = format == ImageFormat::R32f && uniform.active().any(is_exchanged);
    let first = reflection.images.len() as u32;
    reflection.images.extend((0..elements).map(|element| ImageSlot {
        ty,
        format,
        unit: first_unit.map_or(0, |first| first + element),
        stages: uniform.stages,
        written: uniform.is_written(),
        needs_uint_view,
    }));
    first
}

/// Adds the next uniform of `reflection` to its buffer. It is `skipped` counters into its variable.
pub(super) fn add_counters(
    reflection: &mut Reflection,
    uniform: &Shared,
    skipped: u32,
    array_size: Option<u32>,
) -> UniformStorage {
    let (binding, offset) = (uniform.first.variable.binding.unwrap_or(0), uniform.first.variable.offset + 4 * skipped);
    let counters = CounterBuffer {
        binding,
        size: offset + 4 * array_size.unwrap_or(1),
        uniforms: vec![reflection.uniforms.len() as u32],
        stages: uniform.stages,
        written: uniform.is_written(),
    };
    let buffer = merge_counters(&mut reflection.counter_buffers, counters);
    UniformStorage::AtomicCounter { buffer, offset, array_stride: if array_size.is_some() { 4 } else { 0 } }
}

/// Returns the index of the one buffer that has their binding.
pub(super) fn merge_counters(buffers: &mut Vec<CounterBuffer>, new: CounterBuffer) -> u32 {
    let Some(index) = buffers.iter().position(|buffer| buffer.binding == new.binding) else {
        buffers.push(new);
        return buffers.len() as u32 - 1;
    };
    let buffer = &mut buffers[index];
    buffer.size = buffer.size.max(new.size);
    buffer.uniforms.extend(new.uniforms);
    buffer.stages = buffer.stages.union(new.stages);
    buffer.written |= new.written;
    index as u32
}

impl Linker<'_> {
    /// Before any slot is made.
    pub(super) fn check_images_and_counters(&self, uniforms: &[Shared]) -> Result<()> {
        let limits = &self.options.limits;
        let (mut images, mut counters, mut spans) = (Vec::new(), Vec::new(), Vec::new());
        for Shared { first, stages, .. } in uniforms {
            match first.shader.flattened(first.variable.ty) {
                (Base::Image(_), count) => images.push((*stages, count)),
                (Base::AtomicCounter, count) => {
                    counters.push((*stages, count));
                    spans.push((
                        first.variable.binding,
                        first.variable.offset,
                        first.variable.offset + 4 * count,
                        first.name(),
                    ));
                }
                _ => {}
            }
        }
        if images.is_empty() && counters.is_empty() {
            return Ok(());
        }
        spans.sort_unstable();
        if let Some(pair) = spans.windows(2).find(|pair| pair[0].0 == pair[1].0 && pair[0].2 > pair[1].1) {
            return Err(format!("the atomic counters '{}' and '{}' overlap", pair[0].3, pair[1].3));
        }
        let sum = |all: &[(Stages, u32)], stage| {
            all.iter().filter(|(stages, _)| stages.contains(stage)).map(|&(_, count)| u64::from(count)).sum()
        };
        self.within_stages(
            "images",
            |stage| sum(&images, stage),
            |own| own.image_uniforms,
            limits.max_combined_image_uniforms,
        )?;
        self.within_stages(
            "atomic counters",
            |stage| sum(&counters, stage),
            |own| own.atomic_counters,
            limits.max_combined_atomic_counters,
        )
    }

    /// Only samplers that can be read take a texture unit.
    pub(super) fn check_slots(&self) -> Result<()> {
        let (limits, Reflection { samplers, counter_buffers, .. }) = (&self.options.limits, &self.program.reflection);
        if samplers.is_empty() && counter_buffers.is_empty() {
            return Ok(());
        }
        let units = |stage| samplers.iter().filter(|slot| slot.stages.contains(stage)).count() as u64;
        self.within_stages("samplers", units, |own| own.texture_image_units, limits.max_combined_texture_image_units)?;
        within(samplers.len() as u64, limits.max_combined_texture_image_units, "samplers")?;
        let buffers = |stage| counter_buffers.iter().filter(|buffer| buffer.stages.contains(stage)).count() as u64;
        self.within_stages(
            "atomic counter buffers",
            buffers,
            |own| own.atomic_counter_buffers,
            limits.max_combined_atomic_counter_buffers,
        )
    }
}
