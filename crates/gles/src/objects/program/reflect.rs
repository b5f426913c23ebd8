//! Queries about a program's attributes, uniforms, blocks, outputs and captured varyings.

use std::sync::Arc;

use glesvk_glsl::{Reflection, Stage, Uniform, UniformStorage};
use glesvk_khronos::gl;

use super::Executable;
use super::shader::length_with_terminator;
use super::types::{numeric_to_gl, uniform_type_to_gl};
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::limits::MAX_UNIFORM_BUFFER_BINDINGS;
use crate::{Context, GlError, GlResult, Name, gl_error, require};

gl_enum! {
    pub enum UniformProperty {
        Type = UNIFORM_TYPE,
        Size = UNIFORM_SIZE,
        NameLength = UNIFORM_NAME_LENGTH,
        BlockIndex = UNIFORM_BLOCK_INDEX,
        Offset = UNIFORM_OFFSET,
        ArrayStride = UNIFORM_ARRAY_STRIDE,
        MatrixStride = UNIFORM_MATRIX_STRIDE,
        IsRowMajor = UNIFORM_IS_ROW_MAJOR,
    }
}

gl_enum! {
    pub enum BlockProperty {
        Binding = UNIFORM_BLOCK_BINDING,
        DataSize = UNIFORM_BLOCK_DATA_SIZE,
        NameLength = UNIFORM_BLOCK_NAME_LENGTH,
        Uniforms = UNIFORM_BLOCK_ACTIVE_UNIFORMS,
        UniformIndices = UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES,
        ReferencedByVertexShader = UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER,
        ReferencedByFragmentShader = UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER,
    }
}

/// What the `glGetActive*` commands return.
pub struct ActiveVariable {
    pub name: String,
    pub size: i32,
    pub gl_type: u32,
}

/// The built-in inputs count as attributes here, though they have no location.
pub(super) fn active_attributes(reflection: &Reflection) -> impl Iterator<Item = ActiveVariable> {
    let declared = reflection.attributes.iter().map(|attribute| (attribute.name.as_str(), numeric_to_gl(attribute.ty)));
    let built_in = [("gl_VertexID", reflection.uses_vertex_id), ("gl_InstanceID", reflection.uses_instance_id)];
    let built_in = built_in.into_iter().filter_map(|(name, used)| used.then_some((name, gl::INT)));
    declared.chain(built_in).map(|(name, gl_type)| ActiveVariable { name: name.to_owned(), size: 1, gl_type })
}

pub(super) fn uniform_name(uniform: &Uniform) -> String {
    format!("{}{}", uniform.name, if uniform.array_size.is_some() { "[0]" } else { "" })
}

/// The element that `query` names, if it names the variable or, with a subscript, one of its elements.
pub(super) fn named_element(query: &str, name: &str, array_size: Option<u32>) -> Option<u32> {
    let subscript = query.strip_prefix(name)?;
    if subscript.is_empty() {
        return Some(0);
    }
    let digits = subscript.strip_prefix('[')?.strip_suffix(']')?;
    let plain = digits == "0" || digits.starts_with(|first| matches!(first, '1'..='9'));
    digits.parse().ok().filter(|&element| plain && element < array_size.unwrap_or(0))
}

fn no_such_index(argument: &str, index: u32, what: &str) -> GlError {
    gl_error!(InvalidValue, "{argument} {index} is not below the program's number of {what}")
}

pub(super) fn uniform_property(uniform: &Uniform, property: UniformProperty) -> i32 {
    use UniformProperty as P;
    use UniformStorage::{AtomicCounter, Block};
    match (property, uniform.storage) {
        (P::Type, _) => uniform_type_to_gl(uniform.ty) as i32,
        (P::Size, _) => uniform.array_size.unwrap_or(1) as i32,
        (P::NameLength, _) => length_with_terminator(uniform_name(uniform).len()),
        (P::BlockIndex, Block { block, .. }) => block as i32,
        (P::Offset, Block { offset, .. } | AtomicCounter { offset, .. }) => offset as i32,
        (P::ArrayStride, Block { array_stride, .. } | AtomicCounter { array_stride, .. }) => array_stride as i32,
        (P::MatrixStride, Block { matrix_stride, .. }) => matrix_stride as i32,
        (P::MatrixStride, AtomicCounter { .. }) => 0,
        (P::IsRowMajor, storage) => matches!(storage, Block { row_major: true, .. }).into(),
        (P::BlockIndex | P::Offset | P::ArrayStride | P::MatrixStride, _) => -1,
    }
}

impl Context {
    /// For the commands that need a linked program.
    pub(super) fn linked_executable(&self, program: Name) -> GlResult<Arc<Executable>> {
        self.shared.programs.lock().program(program)?.executable().cloned()
    }

    /// For the commands that treat a program that is not linked as one with nothing in it.
    pub(super) fn last_link(&self, program: Name) -> GlResult<Option<Arc<Executable>>> {
        Ok(self.shared.programs.lock().program(program)?.linked.clone())
    }

    fn find_in<T>(&self, program: Name, find: impl FnOnce(&Executable) -> Option<T>) -> GlResult<Option<T>> {
        Ok(self.last_link(program)?.as_deref().and_then(find))
    }

    pub fn active_attribute(&self, program: Name, index: u32) -> GlResult<ActiveVariable> {
        let attribute = self.find_in(program, |linked| active_attributes(linked.reflection()).nth(index as usize))?;
        attribute.ok_or_else(|| no_such_index("index", index, "attributes"))
    }

    pub fn active_uniform(&self, program: Name, index: u32) -> GlResult<ActiveVariable> {
        let uniform = self.find_in(program, |linked| {
            let uniform = linked.reflection().uniforms.get(index as usize)?;
            let size = uniform_property(uniform, UniformProperty::Size);
            Some(ActiveVariable { name: uniform_name(uniform), size, gl_type: uniform_type_to_gl(uniform.ty) })
        })?;
        uniform.ok_or_else(|| no_such_index("index", index, "uniforms"))
    }

    pub fn captured_varying(&self, program: Name, index: u32) -> GlResult<ActiveVariable> {
        let varying = self.find_in(program, |linked| {
            let varying = linked.reflection().captures.get(index as usize)?;
            let gl_type = numeric_to_gl(varying.ty);
            Some(ActiveVariable { name: varying.name.clone(), size: varying.size as i32, gl_type })
        })?;
        varying.ok_or_else(|| no_such_index("index", index, "captured varyings"))
    }

    pub fn attribute_location(&self, program: Name, name: &str) -> GlResult<Option<u32>> {
        let executable = self.linked_executable(program)?;
        let mut attributes = executable.reflection().attributes.iter();
        Ok(attributes.find(|attribute| attribute.name == name).map(|attribute| attribute.location))
    }

    pub fn output_location(&self, program: Name, name: &str) -> GlResult<Option<u32>> {
        let executable = self.linked_executable(program)?;
        let mut outputs = executable.reflection().outputs.iter().filter(|output| !output.name.starts_with("gl_"));
        Ok(outputs.find_map(|output| Some(output.location + named_element(name, &output.name, output.array_size)?)))
    }

    pub fn uniform_location(&mut self, program: Name, name: &str) -> GlResult<Option<u32>> {
        let executable = self.linked_executable(program)?;
        let uniforms = &executable.reflection().uniforms;
        let locate =
            |uniform: &Uniform| Some(uniform.location? + named_element(name, &uniform.name, uniform.array_size)?);
        if let Some(location) = uniforms.iter().find_map(locate) {
            return Ok(Some(location));
        }
        let Some(stem) = name.strip_suffix("[0]") else { return Ok(None) };
        let location = uniforms.iter().find(|uniform| uniform.name == stem).and_then(|uniform| uniform.location);
        if location.is_some() {
            self.debug.forgive(format_args!("{name} has a subscript, but the uniform is not an array"));
        }
        Ok(location)
    }

    pub fn uniform_indices(&self, program: Name, names: &[impl AsRef<str>]) -> GlResult<Vec<Option<u32>>> {
        let executable = self.last_link(program)?;
        let uniforms = executable.as_ref().map_or(&[][..], |executable| &executable.reflection().uniforms);
        let index = |name: &str| {
            let is_named = |uniform: &Uniform| named_element(name, &uniform.name, uniform.array_size) == Some(0);
            uniforms.iter().position(is_named).map(|index| index as u32)
        };
        Ok(names.iter().map(|name| index(name.as_ref())).collect())
    }

    pub fn uniform_properties(&self, program: Name, indices: &[u32], property: UniformProperty) -> GlResult<Vec<i32>> {
        let executable = self.last_link(program)?;
        let uniforms = executable.as_ref().map_or(&[][..], |executable| &executable.reflection().uniforms);
        let value = |&index: &u32| {
            let uniform = uniforms.get(index as usize).ok_or_else(|| no_such_index("index", index, "uniforms"))?;
            Ok(uniform_property(uniform, property))
        };
        indices.iter().map(value).collect()
    }

    pub fn uniform_block_index(&self, program: Name, name: &str) -> GlResult<Option<u32>> {
        self.find_in(program, |linked| {
            let is_named = |block: &str| block == name || block.strip_suffix("[0]") == Some(name);
            linked.reflection().blocks.iter().position(|block| is_named(&block.name)).map(|index| index as u32)
        })
    }

    fn executable_with_block(&self, program: Name, index: u32) -> GlResult<Arc<Executable>> {
        let executable = self.last_link(program)?;
        let executable = executable.filter(|executable| (index as usize) < executable.reflection().blocks.len());
        executable.ok_or_else(|| no_such_index("uniformBlockIndex", index, "uniform blocks"))
    }

    pub fn uniform_block_name(&self, program: Name, index: u32) -> GlResult<String> {
        Ok(self.executable_with_block(program, index)?.reflection().blocks[index as usize].name.clone())
    }

    pub fn uniform_block_property(&self, program: Name, index: u32, property: BlockProperty) -> GlResult<Vec<i32>> {
        let executable = self.executable_with_block(program, index)?;
        let block = &executable.reflection().blocks[index as usize];
        Ok(match property {
            BlockProperty::Binding => vec![executable.block_binding(index as usize) as i32],
            BlockProperty::DataSize => vec![block.size as i32],
            BlockProperty::NameLength => vec![length_with_terminator(block.name.len())],
            BlockProperty::Uniforms => vec![block.uniforms.len() as i32],
            BlockProperty::UniformIndices => block.uniforms.iter().map(|&uniform| uniform as i32).collect(),
            BlockProperty::ReferencedByVertexShader => vec![block.stages.contains(Stage::Vertex).into()],
            BlockProperty::ReferencedByFragmentShader => vec![block.stages.contains(Stage::Fragment).into()],
        })
    }

    pub fn uniform_block_binding(&mut self, program: Name, index: u32, binding: u32) -> GlResult {
        let executable = self.executable_with_block(program, index)?;
        require!(
            (binding as usize) < MAX_UNIFORM_BUFFER_BINDINGS,
            InvalidValue,
            "uniformBlockBinding {binding} is not below GL_MAX_UNIFORM_BUFFER_BINDINGS"
        );
        executable.set_block_binding(index as usize, binding as u8);
        self.dirty |= Dirty::UNIFORM_BUFFERS | Dirty::VALIDITY;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::named_element;

    #[test]
    fn only_a_plain_subscript_in_range_names_an_element() {
        let element = |query| named_element(query, "a[1].b", Some(12));
        assert_eq!(["a[1].b", "a[1].b[0]", "a[1].b[11]"].map(element), [Some(0), Some(0), Some(11)]);
        for query in ["a[1]", "a[1].bc", "a[1].b[12]", "a[1].b[01]", "a[1].b[+1]", "a[1].b[ 1]", "a[1].b[]"] {
            assert_eq!(element(query), None, "{query}");
        }
        assert_eq!(named_element("scalar[0]", "scalar", None), None);
    }
}
