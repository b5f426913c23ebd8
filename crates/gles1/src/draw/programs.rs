//! The programs that a context has drawn with.

use foldhash::HashMap;
use glesvk_gles::GlResult;
use glesvk_gles::objects::program::{Es1Program, UniformPlace};
use glesvk_stages::Stage;

use super::choose::Circumstances;
use super::uniforms::{DrawValues, Uniform};
use crate::Context;
use crate::shader::Key;
use crate::state::{MAX_TEXTURE_UNITS, Stale};

/// A context that has gone through this many starts afresh, from what the pipeline cache has kept.
const MAX_PROGRAMS: usize = 1024;

pub(super) struct Program {
    key: Key,
    pub linked: Es1Program,
    pub transform: Option<UniformPlace>,
    pub modelview: Option<UniformPlace>,
    pub normal_matrix: Option<UniformPlace>,
    /// The other uniforms that it reads, each with what makes it stale, and all of that together.
    pub others: Vec<(Stale, Uniform, UniformPlace)>,
    pub other_causes: Stale,
}

#[derive(Default)]
pub(crate) struct Programs {
    all: Vec<Program>,
    by_key: HashMap<Key, usize>,
    /// Places in `all`. Most changes of state are undone by the next.
    current: usize,
    previous: usize,
    pub(super) chosen_for: Circumstances,
    pub(super) draw_values: DrawValues,
}

impl Programs {
    /// There is one once a program has been chosen.
    #[inline]
    pub(super) fn current(&self) -> &Program {
        &self.all[self.current]
    }

    #[inline]
    pub(super) fn reads_destination(&self) -> bool {
        self.current().key.logic_op.is_some()
    }
}

impl Context {
    pub(super) fn use_program(&mut self, key: &Key) -> GlResult {
        let programs = &self.programs;
        let is_at = |index: usize| programs.all.get(index).is_some_and(|program| program.key == *key);
        if is_at(programs.current) {
            return Ok(());
        }
        let known = if is_at(programs.previous) { Some(programs.previous) } else { programs.by_key.get(key).copied() };
        let index = known.map_or_else(|| self.add_program(key), Ok)?;
        self.programs.previous = std::mem::replace(&mut self.programs.current, index);
        self.core.use_es1_program(&self.programs.current().linked);
        self.state.stale = Stale::all();
        Ok(())
    }

    #[cold]
    fn add_program(&mut self, key: &Key) -> GlResult<usize> {
        let linked = self.core.link_es1_program(&key.words(Stage::Vertex), &key.words(Stage::Fragment))?;
        for (index, _) in key.units() {
            linked.set_sampler(&format!("texture{index}"), index as u8);
        }
        linked.set_sampler("destination", MAX_TEXTURE_UNITS as u8);
        let [transform, modelview, normal_matrix] =
            ["transform", "modelview", "normal_matrix"].map(|name| linked.place_of(name));
        let others: Vec<_> = Uniform::all()
            .filter_map(|(name, stale, uniform)| Some((stale, uniform, linked.place_of(&name)?)))
            .collect();
        let (other_causes, programs) = (others.iter().map(|(stale, ..)| *stale).collect(), &mut self.programs);
        if programs.all.len() == MAX_PROGRAMS {
            programs.all.clear();
            programs.by_key.clear();
        }
        programs.by_key.insert(*key, programs.all.len());
        programs.all.push(Program { key: *key, linked, transform, modelview, normal_matrix, others, other_causes });
        Ok(programs.all.len() - 1)
    }
}
