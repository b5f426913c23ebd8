//! Gathers a draw's attributes for a device that captures by running the vertex shader as a compute shader.

use std::sync::Arc;

use glesvk_formats::VertexConversion;
use glesvk_vulkan::{self as vulkan, BufferBytes, CaptureBytes, CaptureInputs, CaptureSource};

use super::detour::SourceBytes;
use super::vertex_feed::DrawRange;
use crate::base::bits::set_bits;
use crate::objects::vertex_array::Source;
use crate::{Context, GlResult};

impl Context {
    /// This may wait or flush.
    pub(super) fn gather_capture_inputs(&mut self, range: &DrawRange) -> GlResult<CaptureInputs> {
        let locations = set_bits(self.draw.attributes.in_use());
        let sources: Vec<_> =
            locations.map(|location| self.capture_source(location, range)).collect::<GlResult<_>>()?;
        Ok(self.recorder.gather_capture_inputs(&sources, range.vertices.len().saturating_mul(range.instances))?)
    }

    fn capture_source(&mut self, location: usize, range: &DrawRange) -> GlResult<CaptureSource> {
        if self.draw.vertices.is_constant(location) {
            let bytes = on_heap(self.vertex_arrays.values[location].bytes().to_vec());
            return Ok(CaptureSource { location, components: 4, stride: 0, divisor: 0, bytes });
        }
        let attribute = &self.vertex_arrays.current.attributes[location];
        let conversion = VertexConversion::widen(attribute.format, self.draw.attributes.at(location));
        let (elements, _) = range.elements(attribute);
        let span = attribute.bytes_of(&elements).ok_or(vulkan::Error::OutOfMemory)?;
        let (components, divisor, stride) =
            (attribute.format.components(), attribute.divisor, attribute.stride as usize);

        let unconverted = match &attribute.source {
            Source::Buffer(buffer) => {
                let mut store = buffer.lock_unmapped()?;
                let [start, end] = [span.start, span.end].map(|at| at.saturating_add(attribute.pointer.offset()));
                if conversion.output() == attribute.format && attribute.is_aligned() && end <= store.size {
                    let bytes =
                        CaptureBytes::InBuffer(store.storage_up_to(&mut self.recorder, end)?.clone(), start..end);
                    return Ok(CaptureSource { location, components, stride, divisor, bytes });
                }
                let inside = start.min(store.size)..end.min(store.size);
                SourceBytes::Buffer(store.read(&mut self.recorder, inside)?)
            }
            _ => SourceBytes::Client(attribute.pointer.bytes_at(span.start, span.len())?),
        };
        let len = elements.len().saturating_mul(conversion.stride());
        let mut converted = bytemuck::allocation::try_zeroed_vec(len).map_err(|()| vulkan::Error::OutOfMemory)?;
        conversion.convert(&unconverted, stride.max(1), 1, &mut converted);
        let stride = if stride == 0 { 0 } else { conversion.stride() };
        Ok(CaptureSource { location, components, stride, divisor, bytes: on_heap(converted) })
    }
}

fn on_heap(bytes: Vec<u8>) -> CaptureBytes {
    let all = 0..bytes.len();
    CaptureBytes::OnHeap(BufferBytes::of_copy(Arc::new(bytes), all))
}
