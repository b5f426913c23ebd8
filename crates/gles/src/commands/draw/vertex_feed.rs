//! Attributes that depend on which vertices a draw reads: converted ones, and those in short storage.

use std::ops::Range;
use std::sync::Arc;

use glesvk_vulkan::{self as vulkan, Recorder};

use super::detour::SourceBytes;
use super::vertex_plan::Rewrite;
use crate::base::bits::set_bits;
use crate::objects::buffer::{Derived, Lookup, Recipe, Store};
use crate::objects::vertex_array::{Attribute, Source};
use crate::support::limits::MAX_VERTEX_ATTRIBS;
use crate::{Context, GlResult, gl_error};

/// The vertices and instances that a draw reads. Neither is empty.
pub(super) struct DrawRange {
    pub vertices: Range<usize>,
    pub first_instance: usize,
    pub instances: usize,
    /// Subtracted from the draw's vertex numbers, so that arrays are streamed with no room for the vertices before.
    pub rebase: usize,
}

impl DrawRange {
    /// The elements that the draw reads of an array, and the number that the device knows the first one by.
    #[inline]
    pub fn elements(&self, attribute: &Attribute) -> (Range<usize>, usize) {
        match attribute.divisor {
            _ if attribute.stride == 0 => (0..1, 0),
            0 => (self.vertices.clone(), self.vertices.start - self.rebase),
            divisor => (
                self.first_instance..self.first_instance + self.instances.div_ceil(divisor as usize),
                self.first_instance,
            ),
        }
    }

    /// How many elements a rewrite makes for this draw.
    fn rewritten(&self, attribute: &Attribute, rewrite: Rewrite) -> usize {
        if rewrite.repeat > 1 { self.instances } else { self.elements(attribute).0.len() }
    }
}

pub(super) enum Feed {
    Storage {
        storage: Arc<vulkan::Buffer>,
        offset: usize,
    },
    /// To be converted into the stream.
    Bytes(SourceBytes, Rewrite),
}

pub(super) type Feeds = arrayvec::ArrayVec<(usize, Feed), MAX_VERTEX_ATTRIBS>;

impl Context {
    /// Does what may wait or flush, so that [`Self::bind_feeds`] does neither.
    #[inline]
    pub(super) fn gather_feeds(&mut self, range: &DrawRange, feeds: &mut Feeds) -> GlResult {
        let plan = &mut self.draw.vertices;
        for location in set_bits(plan.converted | plan.short) {
            let attribute = &self.vertex_arrays.current.attributes[location];
            let mut gather = Gather { recorder: &mut self.recorder, attribute, range };
            let feed = match (&attribute.source, plan.rewrites[location]) {
                (Source::Buffer(buffer), Some(rewrite)) => gather.converted(&mut *buffer.lock_unmapped()?, rewrite)?,
                (Source::Buffer(buffer), None) => {
                    let mut store = buffer.lock_unmapped()?;
                    let feed = gather.short(&mut store)?;
                    if store.vertex_storage(attribute.stride as usize).is_some() {
                        plan.short &= !(1 << location);
                    }
                    feed
                }
                (_, Some(rewrite)) => gather.client(rewrite)?,
                (_, None) => continue,
            };
            feeds.push((location, feed));
        }
        Ok(())
    }

    #[inline]
    pub(super) fn bind_feeds(&mut self, feeds: &Feeds, range: &DrawRange) -> GlResult {
        for (location, feed) in feeds {
            match *feed {
                Feed::Storage { ref storage, offset } => self.recorder.bind_vertex_buffer(*location, storage, offset),
                Feed::Bytes(ref source, rewrite @ Rewrite { conversion, repeat }) => {
                    let attribute = &self.vertex_arrays.current.attributes[*location];
                    let bytes_of = |elements: usize| elements.saturating_mul(conversion.stride());
                    let (len, lead) =
                        (bytes_of(range.rewritten(attribute, rewrite)), bytes_of(range.elements(attribute).1));
                    let (bytes, slice) = self.recorder.stream(len, 4, lead)?;
                    conversion.convert(source, attribute.stride.max(1) as usize, repeat, bytes);
                    self.recorder.bind_vertex_stream(*location, slice.moved_by(-(lead as isize)));
                }
            }
        }
        Ok(())
    }
}

struct Gather<'a> {
    recorder: &'a mut Recorder,
    attribute: &'a Attribute,
    range: &'a DrawRange,
}

impl Gather<'_> {
    /// The bytes that the draw reads, counted from the array's start.
    #[inline]
    fn bytes(&self) -> Range<usize> {
        self.attribute.bytes_of(&self.range.elements(self.attribute).0).unwrap_or(0..usize::MAX)
    }

    /// The array's offset in its buffer. Only a change by another context can have left it outside.
    #[inline]
    fn offset(&self, store: &Store) -> GlResult<usize> {
        let offset = self.attribute.pointer.offset();
        let inside = store.size.saturating_sub(offset) >= self.attribute.element_size as usize;
        inside.then_some(offset).ok_or_else(|| gl_error!(InvalidOperation, "another context shrank a vertex buffer"))
    }

    fn client(&self, rewrite: Rewrite) -> GlResult<Feed> {
        let bytes = self.bytes();
        Ok(Feed::Bytes(SourceBytes::Client(self.attribute.pointer.bytes_at(bytes.start, bytes.len())?), rewrite))
    }

    #[inline]
    fn short(&mut self, store: &mut Store) -> GlResult<Feed> {
        let offset = self.offset(store)?;
        let end = offset.saturating_add(self.bytes().end);
        let storage = store.storage_for_vertices(self.recorder, end, self.attribute.stride as usize)?;
        Ok(Feed::Storage { storage: storage.clone(), offset })
    }

    fn converted(&mut self, store: &mut Store, rewrite @ Rewrite { conversion, repeat }: Rewrite) -> GlResult<Feed> {
        let (offset, stride, size) = (self.offset(store)?, self.attribute.stride as usize, store.size);
        // What is kept has neither a single element nor a gap before the first instance.
        if stride == 0 || (repeat > 1 && self.range.first_instance > 0) {
            let [start, end] = [self.bytes().start, self.bytes().end].map(|at| at.saturating_add(offset).min(size));
            return Ok(Feed::Bytes(SourceBytes::Buffer(store.read(self.recorder, start..end)?), rewrite));
        }
        // Meshes that share a buffer and a layout share one conversion, which starts at the buffer's first element.
        let (start, skipped, count) = match repeat {
            1 => (offset % stride, offset / stride, conversion.elements_in(size - offset % stride, stride)),
            _ => (offset, 0, self.range.instances.next_power_of_two()),
        };
        let recipe = Recipe::Vertices { conversion, offset: start, stride, repeat, count };
        let needed = self.range.rewritten(self.attribute, rewrite);
        let bytes = self.bytes();
        let derived = match store.derived().map_or(Lookup::NotYet, |cache| cache.look_up(recipe, needed, count)) {
            Lookup::Ready(derived) => derived,
            Lookup::NotYet if bytes.end <= size - offset => {
                let source = store.read(self.recorder, offset + bytes.start..offset + bytes.end)?;
                return Ok(Feed::Bytes(SourceBytes::Buffer(source), rewrite));
            }
            // A draw that reads out of range gets a buffer too, since the device can keep it inside one.
            Lookup::NotYet | Lookup::WorthKeeping => {
                let source = store.read(self.recorder, start..size)?;
                let len = count.saturating_mul(conversion.stride());
                let (storage, ()) =
                    self.recorder.create_filled_buffer(len, |out| conversion.convert(&source, stride, repeat, out))?;
                store.keep(recipe, Derived { storage, count })
            }
        };
        Ok(Feed::Storage { storage: derived.storage, offset: skipped * conversion.stride() })
    }
}
