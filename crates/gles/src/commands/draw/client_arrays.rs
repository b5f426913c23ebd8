//! Copies the vertices that a draw reads from client memory into the stream.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::vertex_feed::DrawRange;
use crate::base::bits::set_bits;
use crate::objects::vertex_array::Attribute;
use crate::support::limits::MAX_VERTEX_ATTRIBS;
use crate::{Context, GlResult, gl_error};

/// No component is larger.
const ALIGNMENT: usize = 4;

/// The bytes that a draw reads of one array.
struct Span {
    location: usize,
    addresses: Range<usize>,
    /// How far the element that the draw calls zero lies before the first byte.
    lead: usize,
}

impl Span {
    #[inline]
    fn new(location: usize, attribute: &Attribute, range: &DrawRange) -> GlResult<Self> {
        let (elements, skipped) = range.elements(attribute);
        let address = |offset: usize| attribute.pointer.offset().checked_add(offset);
        let addresses =
            attribute.bytes_of(&elements).and_then(|bytes| Some(address(bytes.start)?..address(bytes.end)?));
        let addresses =
            addresses.ok_or_else(|| gl_error!(InvalidOperation, "array {location} passes the end of memory"))?;
        Ok(Self { location, addresses, lead: skipped * attribute.stride as usize })
    }
}

impl Context {
    #[inline]
    pub(super) fn stream_client_arrays(&mut self, range: &DrawRange) -> GlResult {
        let mut spans = ArrayVec::<Span, MAX_VERTEX_ATTRIBS>::new();
        for location in set_bits(self.draw.vertices.client) {
            spans.push(Span::new(location, &self.vertex_arrays.current.attributes[location], range)?);
        }
        spans.sort_unstable_by_key(|span| span.addresses.start);

        // Interleaved arrays overlap, and are copied once.
        let mut rest = &spans[..];
        while let Some(first) = rest.first() {
            let (mut end, mut count) = (first.addresses.end, 1);
            while let Some(next) = rest.get(count).filter(|next| next.addresses.start <= end) {
                (end, count) = (end.max(next.addresses.end), count + 1);
            }
            let group = rest.split_off(..count).unwrap_or_default();
            self.stream_group(group, first.addresses.start..end)?;
        }
        Ok(())
    }

    #[inline]
    fn stream_group(&mut self, group: &[Span], addresses: Range<usize>) -> GlResult {
        let pointer = self.vertex_arrays.current.attributes[group[0].location].pointer;
        let source = pointer.bytes_at(addresses.start - pointer.offset(), addresses.len())?;
        // The copy is misaligned just as the original is, which keeps every array in it aligned.
        let padding = addresses.start % ALIGNMENT;
        let lead = group.iter().map(|span| span.lead).max().unwrap_or(0);
        let (bytes, slice) = self.recorder.stream(padding + source.len(), ALIGNMENT, lead)?;
        bytes[padding..].copy_from_slice(source);
        for span in group {
            let start = padding + (span.addresses.start - addresses.start);
            self.recorder.bind_vertex_stream(span.location, slice.moved_by(start as isize - span.lead as isize));
        }
        Ok(())
    }
}
