//! ES 3.1's separate formats and buffer bindings.
//!
//! Draws know only attributes, each with a buffer, an offset, a stride and a divisor of its own. Once a vertex array
//! has met one of these commands, those are copies of what its bindings hold.

use std::array::from_fn;
use std::sync::Arc;

use glesvk_formats::VertexMode;

use super::attribute::Shape;
use super::{AttributeType, Source, VertexArray, attribute_index};
use crate::base::bits::set_bits;
use crate::base::dirty::Dirty;
use crate::objects::buffer::Buffer;
use crate::support::limits::{MAX_RELATIVE_OFFSET, MAX_VERTEX_ATTRIBS, MAX_VERTEX_STRIDE};
use crate::{ClientPointer, Context, GlResult, Name, non_negative, require};

#[derive(Clone)]
pub(crate) struct Binding {
    pub buffer: Option<Arc<Buffer>>,
    pub offset: usize,
    pub stride: u32,
    pub divisor: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Route {
    pub binding: usize,
    pub relative_offset: u32,
    /// What `glVertexAttribPointer` was last given.
    pub pointer: ClientPointer,
}

pub(super) struct Routing {
    pub bindings: [Binding; MAX_VERTEX_ATTRIBS],
    routes: [Route; MAX_VERTEX_ATTRIBS],
    /// For each binding, a bit for each attribute that reads it.
    readers: [u32; MAX_VERTEX_ATTRIBS],
}

impl VertexArray {
    pub(crate) fn binding(&self, index: usize) -> Binding {
        if let Some(routing) = &self.routing {
            return routing.bindings[index].clone();
        }
        let attribute = &self.attributes[index];
        let buffer = if let Source::Buffer(buffer) = &attribute.source { Some(buffer.clone()) } else { None };
        Binding { buffer, offset: attribute.pointer.offset(), stride: attribute.stride, divisor: attribute.divisor }
    }

    pub(crate) fn route(&self, index: usize) -> Route {
        let own = Route { binding: index, relative_offset: 0, pointer: self.attributes[index].pointer };
        self.routing.as_ref().map_or(own, |routing| routing.routes[index])
    }

    #[inline]
    fn routing(&mut self) -> &mut Routing {
        let routing = self.routing.take().unwrap_or_else(|| {
            let (bindings, routes) = (from_fn(|index| self.binding(index)), from_fn(|index| self.route(index)));
            Box::new(Routing { bindings, routes, readers: from_fn(|index| 1 << index) })
        });
        self.routing.insert(routing)
    }
}

impl Routing {
    fn connect(&mut self, attribute: usize, binding: usize) {
        self.readers[std::mem::replace(&mut self.routes[attribute].binding, binding)] &= !(1 << attribute);
        self.readers[binding] |= 1 << attribute;
    }
}

impl Context {
    #[inline]
    pub fn bind_vertex_buffer(&mut self, index: u32, name: Name, offset: isize, stride: i32) -> GlResult {
        let index = self.routed_index(index)?;
        let (offset, stride) = (non_negative(offset, "offset")?, non_negative(stride, "stride")?);
        require!(stride <= MAX_VERTEX_STRIDE, InvalidValue, "stride {stride} is above GL_MAX_VERTEX_ATTRIB_STRIDE");
        let buffer = self.generated_buffer(name)?;
        let binding = &mut self.vertex_arrays.current.routing().bindings[index];
        (binding.buffer, binding.offset, binding.stride) = (buffer, offset, stride);
        self.follow_binding(index);
        Ok(())
    }

    pub fn vertex_binding_divisor(&mut self, index: u32, divisor: u32) -> GlResult {
        let index = self.routed_index(index)?;
        self.vertex_arrays.current.routing().bindings[index].divisor = divisor;
        self.follow_binding(index);
        Ok(())
    }

    pub fn vertex_attrib_binding(&mut self, attribute: u32, binding: u32) -> GlResult {
        let (attribute, binding) = (self.routed_index(attribute)?, attribute_index(binding)?);
        self.vertex_arrays.current.routing().connect(attribute, binding);
        self.follow_binding(binding);
        Ok(())
    }

    pub fn vertex_attrib_format(
        &mut self,
        index: u32,
        size: i32,
        ty: AttributeType,
        normalized: bool,
        offset: u32,
    ) -> GlResult {
        self.set_format(index, size, ty, if normalized { VertexMode::Normalized } else { VertexMode::Scaled }, offset)
    }

    pub fn vertex_attrib_i_format(&mut self, index: u32, size: i32, ty: AttributeType, offset: u32) -> GlResult {
        self.set_format(index, size, ty, VertexMode::Integer, offset)
    }

    fn set_format(&mut self, index: u32, size: i32, ty: AttributeType, mode: VertexMode, offset: u32) -> GlResult {
        let index = self.routed_index(index)?;
        require!(offset <= MAX_RELATIVE_OFFSET, InvalidValue, "relativeoffset {offset} is above {MAX_RELATIVE_OFFSET}");
        let array = &mut *self.vertex_arrays.current;
        let binding = array.routing().routes[index].binding;
        array.attributes[index].reshape(Shape { size, ty, mode, ..array.attributes[index].shape })?;
        array.routing().routes[index].relative_offset = offset;
        self.dirty |= Dirty::VERTEX_LAYOUT;
        self.follow_binding(binding);
        Ok(())
    }

    /// `glVertexAttribPointer`, which gives an attribute the binding of its own number.
    #[cold]
    pub(super) fn set_routed_array(
        &mut self,
        index: usize,
        shape: Shape,
        buffer: Option<Arc<Buffer>>,
        pointer: ClientPointer,
    ) -> GlResult {
        let array = &mut *self.vertex_arrays.current;
        array.attributes[index].reshape(shape)?;
        let (stride, routing) = (array.attributes[index].stride, array.routing());
        routing.connect(index, index);
        routing.routes[index] = Route { binding: index, relative_offset: 0, pointer };
        routing.bindings[index] = Binding { buffer, offset: pointer.offset(), stride, ..routing.bindings[index] };
        self.dirty |= Dirty::VERTEX_LAYOUT;
        self.follow_binding(index);
        Ok(())
    }

    /// `glVertexAttribDivisor`, likewise.
    #[cold]
    pub(super) fn set_routed_divisor(&mut self, index: u32, divisor: u32) -> GlResult {
        self.vertex_attrib_binding(index, index)?;
        self.vertex_binding_divisor(index, divisor)
    }

    #[inline]
    fn routed_index(&self, index: u32) -> GlResult<usize> {
        self.require_es31()?;
        let index = attribute_index(index)?;
        require!(!self.vertex_arrays.current.name.is_none(), InvalidOperation, "no vertex array object is bound");
        Ok(index)
    }

    /// Copies a binding to the attributes that read it.
    #[inline]
    fn follow_binding(&mut self, index: usize) {
        let VertexArray { attributes, routing: Some(routing), .. } = &mut *self.vertex_arrays.current else { return };
        let (binding, readers) = (&routing.bindings[index], routing.readers[index]);
        // Without a stride every vertex reads the same element, so a divisor has nothing to do.
        let steps = (binding.stride, if binding.stride == 0 { 0 } else { binding.divisor });
        for reader in set_bits(readers) {
            let attribute = &mut attributes[reader];
            let pointer = ClientPointer::in_buffer(binding.offset + routing.routes[reader].relative_offset as usize);
            let mut relayout = (attribute.stride, attribute.divisor) != steps;
            (attribute.stride, attribute.divisor) = steps;
            relayout |= attribute.point_at(binding.buffer.as_ref(), pointer, false);
            self.dirty |= if relayout { Dirty::VERTEX_LAYOUT } else { Dirty::SOME_VERTEX_BUFFERS };
        }
        self.vertex_arrays.changed |= readers;
    }
}
