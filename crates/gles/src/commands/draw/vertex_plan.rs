//! Decides how each attribute that the program reads reaches the device, and binds those that need no draw's range.

use glesvk_formats::{NumericType, VertexConversion};
use glesvk_vulkan::{Device, MAX_VERTEX_STRIDE, VertexAttribute, VertexLayout};

use crate::base::bits::set_bits;
use crate::base::dirty::Dirty;
use crate::objects::vertex_array::{Attribute, Source};
use crate::support::limits::MAX_VERTEX_ATTRIBS;
use crate::{Context, GlResult};

/// Each mask has a bit for each attribute location.
#[derive(Default)]
pub(super) struct VertexPlan {
    /// Read from their current values.
    constant: u32,
    /// Read from buffers, converted or not.
    pub buffered: u32,
    /// Copied from client memory as they are.
    pub client: u32,
    /// Rewritten, from a buffer or from client memory.
    pub converted: u32,
    /// In a buffer whose storage is short or not ready, so that a draw must see to it that its range is there.
    pub short: u32,
    /// Step with instances rather than with vertices.
    pub instanced: u32,
    /// Counted as constant because not one element lies in their buffer.
    starved: u32,
    /// Conversions are to be done by the GPU, which writes only 32-bit components.
    pub converts_on_gpu: bool,
    pub rewrites: [Option<Rewrite>; MAX_VERTEX_ATTRIBS],
}

#[derive(Clone, Copy)]
pub(super) struct Rewrite {
    pub conversion: VertexConversion,
    /// More than one for a divisor that the device lacks: each element is then written that many times.
    pub repeat: usize,
}

impl VertexPlan {
    /// The attributes that each draw has to bind.
    #[inline]
    pub fn per_draw(&self) -> u32 {
        self.client | self.converted | self.short
    }

    pub fn is_constant(&self, location: usize) -> bool {
        self.constant & (1 << location) != 0
    }
}

impl Context {
    #[inline]
    pub(super) fn apply_vertices(&mut self, dirty: Dirty) -> GlResult {
        let relayout = dirty.contains(Dirty::VERTEX_LAYOUT) || self.draw.vertices.starved != 0;
        if relayout {
            self.plan_vertices(0);
        }
        let all = relayout || dirty.contains(Dirty::VERTEX_BUFFERS);
        let starved = self.bind_attributes(if all { u32::MAX } else { self.vertex_arrays.changed })?;
        if starved != 0 {
            self.plan_vertices(starved);
            self.bind_attributes(u32::MAX)?;
        }
        self.vertex_arrays.changed = 0;
        Ok(())
    }

    fn plan_vertices(&mut self, starved: u32) {
        let (array, inputs, plan) = (&*self.vertex_arrays.current, self.draw.attributes, &mut self.draw.vertices);
        (plan.constant, plan.buffered, plan.client, plan.converted, plan.short, plan.instanced) = (0, 0, 0, 0, 0, 0);
        plan.starved = starved;
        let mut layout = VertexLayout::default();
        for location in set_bits(inputs.in_use()) {
            let (attribute, bit, input) = (&array.attributes[location], 1 << location, inputs.at(location));
            if array.enabled & !starved & bit == 0 || matches!(attribute.source, Source::Nothing) {
                plan.constant |= bit;
                layout.set(location, Some(VertexAttribute { format: input.vector(4), stride: 0, divisor: 0 }));
                continue;
            }
            let mut rewrite = needed_rewrite(&self.device, attribute, input);
            if let Some(rewrite) = rewrite.as_mut().filter(|_| plan.converts_on_gpu) {
                rewrite.conversion = VertexConversion::widen(attribute.format, input);
            }
            if rewrite.is_some() && attribute.format.numeric_type() != input {
                self.debug.forgive(format_args!("array {location} gives another kind of number than the shader takes"));
            }
            let is_buffered = matches!(attribute.source, Source::Buffer(_));
            plan.buffered |= u32::from(is_buffered) << location;
            plan.client |= u32::from(!is_buffered && rewrite.is_none()) << location;
            plan.converted |= u32::from(rewrite.is_some()) << location;
            plan.instanced |= u32::from(attribute.divisor != 0) << location;
            plan.rewrites[location] = rewrite;
            let (format, stride, divisor) = match rewrite {
                None => (attribute.format, attribute.stride as usize, attribute.divisor),
                Some(Rewrite { conversion, repeat }) => {
                    let stride = if attribute.stride == 0 { 0 } else { conversion.stride() };
                    (conversion.output(), stride, attribute.divisor / repeat as u32)
                }
            };
            layout.set(location, Some(VertexAttribute { format, stride: stride as u16, divisor: divisor as u8 }));
        }
        self.recorder.set_vertex_layout(layout);
    }

    /// Binds those of `locations` that last from draw to draw. Returns those that turn out to be starved.
    #[inline]
    fn bind_attributes(&mut self, locations: u32) -> GlResult<u32> {
        let plan = &mut self.draw.vertices;
        let mut starved = 0;
        for location in set_bits(locations & plan.buffered) {
            let (attribute, bit) = (&self.vertex_arrays.current.attributes[location], 1 << location);
            let Source::Buffer(buffer) = &attribute.source else { continue };
            let (store, offset) = (buffer.lock_unmapped()?, attribute.pointer.offset());
            plan.short &= !bit;
            match store.vertex_storage(attribute.stride as usize) {
                _ if store.size.saturating_sub(offset) < attribute.element_size as usize => starved |= bit,
                _ if plan.converted & bit != 0 => {}
                Some(storage) => self.recorder.bind_vertex_buffer(location, storage, offset),
                None => plan.short |= bit,
            }
        }
        for location in set_bits(locations & plan.constant) {
            let value = self.vertex_arrays.values[location].bytes();
            let (bytes, slice) = self.recorder.stream(value.len(), 4, 0)?;
            bytes.copy_from_slice(value);
            self.recorder.bind_vertex_stream(location, slice);
        }
        Ok(starved)
    }
}

/// GL leaves an input undefined when its array gives another kind of number, but Vulkan forbids it.
#[inline]
fn needed_rewrite(device: &Device, attribute: &Attribute, input: NumericType) -> Option<Rewrite> {
    let (caps, format) = (device.caps(), attribute.format);
    let repeat = if attribute.divisor > caps.max_vertex_divisor.into() { attribute.divisor as usize } else { 1 };
    if format.numeric_type() != input || !device.supports_vertex_format(format) {
        return Some(Rewrite { conversion: VertexConversion::widen(format, input), repeat });
    }
    let max_stride = MAX_VERTEX_STRIDE as u32;
    let stride_fits = attribute.stride == 0 || (attribute.element_size..=max_stride).contains(&attribute.stride);
    let fits = repeat == 1 && attribute.is_aligned() && stride_fits;
    (!fits).then(|| Rewrite { conversion: VertexConversion::repack(format), repeat })
}
