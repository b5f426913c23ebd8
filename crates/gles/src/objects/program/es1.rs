//! The programs that stand in for OpenGL ES 1.1's fixed functions. They have no name, and no other context sees them.

use std::ops::Range;
use std::sync::Arc;

use glesvk_glsl::{PerStage, Stage, UniformStorage, UniformType};
use glesvk_programs::LinkInputs;

use super::Executable;
use crate::base::dirty::Dirty;
use crate::{Context, GlResult, gl_error};

pub struct Es1Program(Arc<Executable>);

/// The words of the default block that hold one uniform.
pub struct UniformPlace(Range<usize>);

impl Es1Program {
    fn uniform(&self, name: &str) -> Option<&glesvk_glsl::Uniform> {
        self.0.reflection().uniforms.iter().find(|uniform| uniform.name == name)
    }

    /// `None` if the program does not read that uniform.
    pub fn place_of(&self, name: &str) -> Option<UniformPlace> {
        let uniform = self.uniform(name)?;
        let (UniformType::Numeric(ty), UniformStorage::Default { offset }) = (uniform.ty, uniform.storage) else {
            return None;
        };
        let (start, vectors) =
            (offset as usize / 4, usize::from(ty.columns) * uniform.array_size.unwrap_or(1) as usize);
        Some(UniformPlace(start..start + 4 * vectors))
    }

    /// Has a sampler read a texture unit, if the program has that sampler.
    pub fn set_sampler(&self, name: &str, unit: u8) {
        if let Some(UniformStorage::Sampler { slot }) = self.uniform(name).map(|uniform| uniform.storage) {
            self.0.set_sampler_units(slot as usize, std::iter::once(unit));
        }
    }
}

impl Context {
    /// Takes the words of each stage's state.
    pub fn link_es1_program(&self, vertex: &str, fragment: &str) -> GlResult<Es1Program> {
        let cache = &self.programs.cache;
        let shader = |(stage, words): (_, &str)| Some((stage, cache.es1_shader(stage, Arc::new(words.into()))?));
        let shaders: Option<PerStage<_>> =
            [(Stage::Vertex, vertex), (Stage::Fragment, fragment)].into_iter().map(shader).collect();
        let shaders = shaders.ok_or_else(|| gl_error!(OutOfMemory, "there is no shader for {vertex}; {fragment}"))?;
        let linked = cache.link(&shaders, &LinkInputs::default())?;
        let linked = linked.map_err(|log| gl_error!(OutOfMemory, "a generated shader did not build: {log}"))?;
        Ok(Es1Program(Arc::new(Executable::new(linked))))
    }

    #[inline]
    pub fn use_es1_program(&mut self, program: &Es1Program) {
        self.install_executable(Some(program.0.clone()));
    }

    /// Sets a uniform, of the program in use, that is made of `vec4`s. What it has no room for is left out.
    #[inline]
    pub fn set_es1_uniform(&mut self, program: &Es1Program, place: &UniformPlace, vectors: &[[f32; 4]]) {
        let (words, values) = (program.0.uniform_words(), bytemuck::cast_slice::<_, u8>(vectors));
        if words.write_bytes(place.0.start, &values[..values.len().min(4 * place.0.len())]) {
            words.note_change(place.0.start);
            self.dirty |= Dirty::UNIFORMS;
        }
    }
}
