//! Vertex array objects, and where each attribute's values come from.

mod attribute;
mod query;
mod routing;

use std::sync::Arc;

pub use attribute::AttributeType;
pub(crate) use attribute::{Attribute, Source};
pub use glesvk_formats::VertexMode;
pub use query::AttributeParameter;

use crate::base::bits::set_bits;
use crate::base::bound::Bound;
use crate::base::dirty::Dirty;
use crate::base::label::Label;
use crate::objects::buffer::Buffer;
use crate::support::limits::MAX_VERTEX_ATTRIBS;
use crate::{Context, GlResult, Name, require};

#[derive(Default)]
pub(crate) struct VertexArray {
    pub label: Label,
    pub attributes: [Attribute; MAX_VERTEX_ATTRIBS],
    /// One bit for each attribute whose array is enabled.
    pub enabled: u32,
    pub element_buffer: Option<Arc<Buffer>>,
    routing: Option<Box<routing::Routing>>,
}

impl VertexArray {
    /// Lets go of a deleted buffer, and returns what that makes dirty.
    pub fn detach(&mut self, buffer: &Buffer) -> Dirty {
        let mut dirty = Dirty::empty();
        for attribute in self.attributes.iter_mut().filter(|attribute| attribute.reads(buffer)) {
            attribute.source = Source::Nothing;
            dirty |= Dirty::VERTEX_LAYOUT;
        }
        for binding in self.routing.iter_mut().flat_map(|routing| &mut routing.bindings) {
            binding.buffer.take_if(|bound| std::ptr::eq(&**bound, buffer));
        }
        if self.element_buffer.take_if(|bound| std::ptr::eq(&**bound, buffer)).is_some() {
            dirty |= Dirty::INDEX_BUFFER;
        }
        dirty
    }
}

/// What an attribute reads as while its array is disabled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CurrentValue {
    Float([f32; 4]),
    Int([i32; 4]),
    Uint([u32; 4]),
}

impl Default for CurrentValue {
    fn default() -> Self {
        Self::Float([0.0, 0.0, 0.0, 1.0])
    }
}

impl CurrentValue {
    #[inline]
    pub(crate) fn bytes(&self) -> &[u8; 16] {
        match self {
            Self::Float(value) => bytemuck::cast_ref(value),
            Self::Int(value) => bytemuck::cast_ref(value),
            Self::Uint(value) => bytemuck::cast_ref(value),
        }
    }
}

#[derive(Default)]
pub(crate) struct VertexArrays {
    pub current: Bound<VertexArray>,
    pub values: [CurrentValue; MAX_VERTEX_ATTRIBS],
    /// The attributes that `Dirty::SOME_VERTEX_BUFFERS` stands for.
    pub changed: u32,
}

impl VertexArrays {
    pub fn get(&self, name: Name) -> Option<&VertexArray> {
        self.current.named(name)
    }

    /// Notes which attributes read a buffer that has changed, and returns what that makes dirty.
    #[inline]
    pub fn touch(&mut self, buffer: &Buffer) -> Dirty {
        let array = &*self.current;
        let mut dirty = Dirty::empty();
        for index in set_bits(array.enabled).filter(|&index| array.attributes[index].reads(buffer)) {
            self.changed |= 1 << index;
            dirty |= Dirty::SOME_VERTEX_BUFFERS;
        }
        if array.element_buffer.as_deref().is_some_and(|bound| std::ptr::eq(bound, buffer)) {
            dirty |= Dirty::INDEX_BUFFER;
        }
        dirty
    }
}

impl Context {
    pub fn gen_vertex_arrays(&mut self, names: &mut [Name]) {
        self.vertex_arrays.current.generate(names);
    }

    pub fn delete_vertex_arrays(&mut self, names: &[Name]) {
        names.iter().for_each(|&name| self.vertex_arrays.current.delete(name));
        self.dirty |= Dirty::VERTEX_LAYOUT | Dirty::INDEX_BUFFER;
    }

    pub fn is_vertex_array(&self, name: Name) -> GlResult<bool> {
        Ok(self.vertex_arrays.get(name).is_some())
    }

    #[inline]
    pub fn bind_vertex_array(&mut self, name: Name) -> GlResult {
        self.vertex_arrays.current.bind(name)?;
        self.dirty |= Dirty::VERTEX_LAYOUT | Dirty::INDEX_BUFFER;
        Ok(())
    }

    #[inline]
    pub fn enable_vertex_attrib_array(&mut self, index: u32) -> GlResult {
        self.set_enabled_arrays(self.vertex_arrays.current.enabled | 1 << attribute_index(index)?);
        Ok(())
    }

    #[inline]
    pub fn disable_vertex_attrib_array(&mut self, index: u32) -> GlResult {
        self.set_enabled_arrays(self.vertex_arrays.current.enabled & !(1 << attribute_index(index)?));
        Ok(())
    }

    #[inline]
    fn set_enabled_arrays(&mut self, enabled: u32) {
        self.dirty.store(Dirty::VERTEX_LAYOUT, &mut self.vertex_arrays.current.enabled, enabled);
    }

    #[inline]
    pub fn set_current_value(&mut self, index: u32, value: CurrentValue) -> GlResult {
        let index = attribute_index(index)?;
        self.vertex_arrays.values[index] = value;
        self.attribute_source_changed(index);
        Ok(())
    }

    #[inline]
    fn attribute_source_changed(&mut self, index: usize) {
        self.vertex_arrays.changed |= 1 << index;
        self.dirty |= Dirty::SOME_VERTEX_BUFFERS;
    }
}

#[inline]
pub(crate) fn attribute_index(index: u32) -> GlResult<usize> {
    let index = index as usize;
    require!(index < MAX_VERTEX_ATTRIBS, InvalidValue, "index {index} is not below GL_MAX_VERTEX_ATTRIBS");
    Ok(index)
}
