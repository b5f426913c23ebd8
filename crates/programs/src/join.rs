//! Program pipelines. Each is linked again from its programs' shaders, so that it costs a draw what a program would.

use std::sync::Arc;

use glesvk_glsl::{self as glsl, PerStage, Stages};
use glesvk_store::Key;
use glesvk_vulkan::{self as vulkan, MAX_IMAGE_SLOTS, MAX_SAMPLER_SLOTS, MAX_STORAGE_BLOCKS, MAX_UNIFORM_BLOCKS};
use serde::{Deserialize, Serialize};

use crate::linked::link_options;
use crate::observer::Ingredients;
use crate::recipe::Recipe;
use crate::shader::source_id;
use crate::{LinkInputs, LinkOutcome, LinkedProgram, ProgramCache, Source};

/// What a separable program keeps of its source, even in a program binary.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Separable {
    recipe: Vec<String>,
    texts: Vec<Vec<u8>>,
}

impl Separable {
    pub fn new(ingredients: &Ingredients) -> Option<Self> {
        let [(recipe @ Recipe { taken: None, inputs: LinkInputs { separable: true, .. }, .. }, sources)] =
            &ingredients[..]
        else {
            return None;
        };
        Some(Self { recipe: recipe.lines(), texts: sources.values().map(|source| source.text().to_vec()).collect() })
    }

    fn as_part(&self, taken: Stages) -> Option<(Recipe, PerStage<Arc<Source>>)> {
        let recipe = Recipe::parse(self.recipe.iter().map(String::as_str))?;
        let sources = recipe.sources(|id| self.texts.iter().find(|text| source_id(text) == id).cloned())?;
        Some((Recipe { taken: Some(taken), ..recipe }, sources))
    }
}

/// docs/packs.md promises this definition, as packs depend on it. It takes the programs in the order of their stages.
pub(crate) fn pipeline_id(parts: impl Iterator<Item = (Key, Stages)>) -> Key {
    let mut id = Key::builder("pipeline");
    for (program, stages) in parts {
        stages.iter().fold(id.add(program), |id, stage| id.add(stage.name()));
    }
    id.finish()
}

impl ProgramCache {
    /// One program from the given stages of separable ones. Its resources are theirs, whole, one after another.
    pub fn join(&self, parts: &[(&LinkedProgram, Stages)]) -> vulkan::Result<LinkOutcome> {
        let id = pipeline_id(parts.iter().map(|&(program, stages)| (program.description.id, stages)));
        if let Some(program) = self.programs.get(self.pipeline_key(id)) {
            let outcome = Ok(program);
            self.note_link(&outcome);
            return Ok(outcome);
        }
        let part = |&(program, stages): &(&LinkedProgram, _)| program.description.separable.as_ref()?.as_part(stages);
        let Some(ingredients) = parts.iter().map(part).collect() else {
            return Ok(Err("ERROR: a program of the pipeline is not separable\n".to_owned()));
        };
        let outcome = self.find_or_join(id, ingredients)?;
        self.note_link(&outcome);
        Ok(outcome)
    }

    fn pipeline_key(&self, id: Key) -> Key {
        Key::builder("join").add(self.compiler).add(id).finish()
    }

    /// Starts no pipeline.
    pub(crate) fn find_or_join(&self, id: Key, ingredients: Ingredients) -> vulkan::Result<LinkOutcome> {
        let key = self.pipeline_key(id);
        match self.stored_link(key) {
            Some(record) => self.restore(record, Some(ingredients)),
            None => self.adopt([id, key], self.join_trees(&ingredients), ingredients, false),
        }
    }

    fn join_trees(&self, ingredients: &Ingredients) -> Result<glsl::Program, String> {
        let mut programs = Vec::new();
        for (recipe, sources) in ingredients {
            let trees = sources.iter().map(|(stage, source)| self.shader(stage, source.clone(), recipe.author).tree());
            programs.push((self.link_trees(&trees.collect::<Result<Vec<_>, _>>()?, &recipe.inputs)?, recipe.taken));
        }
        let parts: Vec<_> = programs.iter().map(|(program, taken)| (program, taken.unwrap_or_default())).collect();
        let joined = glsl::join(&parts, &link_options(&LinkInputs::default(), self.front_end.limits))?;
        let all = &joined.reflection;
        for (count, limit, what) in [
            (all.samplers.len(), MAX_SAMPLER_SLOTS, "samplers"),
            (all.blocks.len(), MAX_UNIFORM_BLOCKS, "uniform blocks"),
            (all.storage_blocks.len(), MAX_STORAGE_BLOCKS, "storage blocks"),
            (all.images.len(), MAX_IMAGE_SLOTS, "images"),
        ] {
            if count > limit {
                return Err(format!("ERROR: the programs have {count} {what} together, and the limit is {limit}\n"));
            }
        }
        Ok(joined)
    }
}
