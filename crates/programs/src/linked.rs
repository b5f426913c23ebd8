//! Linked programs, made from source, from the store or from a program binary.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Weak};

use glesvk_glsl::{self as glsl, FeedbackMode, PerStage, Reflection, Stage, Stages};
use glesvk_spirv::{self as spirv, Modules, Variant};
use glesvk_store::{Key, seal, unseal};
use glesvk_vulkan::{self as vulkan, ProgramDesc};
use serde::{Deserialize, Serialize};

use crate::dump::Dump;
use crate::join::Separable;
use crate::lower::{interface, resource_layout};
use crate::observer::{Ingredients, Observer};
use crate::recipe::{Recipe, StageSource};
use crate::warm::Warming;
use crate::{Author, CompiledShader, NumericMasks, ProgramCache, section};

/// What a link depends on besides the shaders.
#[derive(Clone, Default)]
pub struct LinkInputs {
    pub attribute_bindings: BTreeMap<String, u32>,
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: FeedbackMode,
    /// The location and the index of each fragment output that was given them.
    pub output_bindings: BTreeMap<String, (u32, u32)>,
    pub separable: bool,
}

/// A linked program, or the info log of a failure.
pub type LinkOutcome = Result<Arc<LinkedProgram>, String>;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Description {
    /// Names the program in packs and reports, on any device and in any release.
    pub id: Key,
    /// Names this build's translation of it for this device.
    pub key: Key,
    pub reflection: Reflection,
    pub separable: Option<Separable>,
}

/// What the store keeps of a link, and what a program binary holds.
pub(crate) type Record<D = Description, C = Modules> = Result<(D, C), String>;

pub(crate) fn encode(record: Record<&Description, &Modules>) -> Option<Vec<u8>> {
    postcard::to_allocvec(&record).ok()
}

pub(crate) fn decode(bytes: &[u8]) -> Option<Record> {
    postcard::from_bytes(bytes).ok()
}

/// Made by whichever thread needs it first, which is normally a worker.
type LazyCode = LazyLock<Result<Arc<Modules>, String>, Box<dyn FnOnce() -> Result<Arc<Modules>, String> + Send>>;

type Translation = spirv::Translation<glsl::Program>;

/// The default is for a program that was stored.
#[derive(Default)]
struct Origin {
    /// Lives until it is finished.
    translation: Weak<Translation>,
    /// It may have states on record, from another build or device, but no compiled pipelines.
    is_new: bool,
    is_from_source: bool,
}

/// What the back end compiles a program's pipelines from.
struct Shaders {
    id: Key,
    code: Arc<LazyCode>,
    origin: Origin,
    observer: Arc<Observer>,
    dump: Option<Arc<Dump>>,
}

impl Shaders {
    fn modules(&self) -> Result<&Modules, String> {
        (**self.code).as_deref().map_err(String::clone)
    }
}

impl vulkan::Shaders for Shaders {
    fn translate(&self) -> Result<(), String> {
        self.modules().map(drop)
    }

    fn help_translate(&self) {
        if let Some(translation) = self.origin.translation.upgrade() {
            translation.help();
        }
    }

    fn spirv(&self, variant: Variant) -> Result<Option<Cow<'_, [u32]>>, String> {
        let words = self.modules()?.variant(variant).map_err(|error| error.to_string())?;
        if let (Some(dump), Some(words)) = (&self.dump, &words) {
            dump.spirv(self.id, variant, words);
        }
        Ok(words)
    }

    fn pipeline_cache(&self) -> Vec<u8> {
        if self.origin.is_new { Vec::new() } else { self.observer.load_pipeline_cache() }
    }
}

/// The part of an executable that is the same for every program with the same source.
pub struct LinkedProgram {
    pub(crate) description: Arc<Description>,
    code: Arc<LazyCode>,
    pub gpu: Arc<vulkan::Program>,
    pub attributes: NumericMasks,
    pub outputs: NumericMasks,
    pub(crate) observer: Arc<Observer>,
    pub(crate) warming: Warming,
    is_from_source: bool,
}

impl LinkedProgram {
    #[inline]
    pub fn reflection(&self) -> &Reflection {
        &self.description.reflection
    }

    pub fn set_label(&self, label: &str) {
        *self.observer.label.lock() = Some(label.to_owned());
    }

    /// Translates it, unless that is done.
    pub(crate) fn translate(&self) -> Result<(), String> {
        (**self.code).as_ref().map(drop).map_err(String::clone)
    }
}

/// docs/packs.md promises this definition, as packs depend on it.
pub(crate) fn program_id(sources: &PerStage<Key>, inputs: &LinkInputs) -> Key {
    let mut id = Key::builder("program");
    let two_stages = sources.get(Stage::Vertex).zip(sources.get(Stage::Fragment));
    if let Some((&vertex, &fragment)) = two_stages {
        id.add(vertex).add(fragment);
    }
    for (name, location) in &inputs.attribute_bindings {
        id.add("attribute").add(name).add(location.to_string());
    }
    for varying in &inputs.feedback_varyings {
        id.add("capture").add(varying);
    }
    if inputs.feedback_mode == FeedbackMode::Separate {
        id.add("separate");
    }
    let untagged = two_stages.map_or(Stages::NONE, |_| Stages::VERTEX_AND_FRAGMENT);
    for (stage, source) in sources.iter().filter(|&(stage, _)| !untagged.contains(stage)) {
        id.add(stage.name()).add(*source);
    }
    for (name, (location, index)) in &inputs.output_bindings {
        id.add("output").add(name).add(location.to_string()).add(index.to_string());
    }
    if inputs.separable {
        id.add("separable");
    }
    id.finish()
}

impl ProgramCache {
    /// Runs only the front end. Translation to SPIR-V is left to the device's workers.
    pub fn link(&self, shaders: &PerStage<Arc<CompiledShader>>, inputs: &LinkInputs) -> vulkan::Result<LinkOutcome> {
        let needs_both = shaders.stages().is_empty() || !(inputs.separable || shaders.get(Stage::Compute).is_some());
        if let Some(stage) =
            Stages::VERTEX_AND_FRAGMENT.iter().find(|&stage| needs_both && shaders.get(stage).is_none())
        {
            return Ok(Err(format!("ERROR: no {stage} shader is attached\n")));
        }
        let id = program_id(&shaders.map(|shader| shader.source_id), inputs);
        let outcome = self.find_or_link(id, shaders, inputs)?;
        self.note_link(&outcome);

        if let Some(dump) = &self.front_end.dump {
            shaders.values().for_each(|shader| dump.source(id, shader));
            if let Err(log) = &outcome {
                dump.log(id, log);
            }
        }
        Ok(outcome)
    }

    pub(crate) fn note_link(&self, outcome: &LinkOutcome) {
        if let Ok(program) = outcome {
            let is_first_link = self.claim(program);
            self.stats.update(|report| {
                report.programs_shared += u64::from(!is_first_link);
                report.programs_loaded += u64::from(is_first_link && !program.is_from_source);
            });
        }
    }

    /// Starts no pipeline.
    pub(crate) fn find_or_link(
        &self,
        id: Key,
        shaders: &PerStage<Arc<CompiledShader>>,
        inputs: &LinkInputs,
    ) -> vulkan::Result<LinkOutcome> {
        let key = shaders.values().fold(Key::builder("link").add(id), |key, shader| key.add(shader.key)).finish();
        if let Some(program) = self.programs.get(key) {
            return Ok(Ok(program));
        }
        let mut is_new = false;
        for shader in shaders.values() {
            is_new |= shader.note_first_link();
        }
        let ingredients = ingredients(shaders, inputs);
        if let Some(record) = if is_new { None } else { self.stored_link(key) } {
            return self.restore(record, Some(ingredients));
        }

        // A shader that compiled before can fail now only for want of a thread, which is not worth remembering.
        let trees: Vec<_> = match shaders.values().map(|shader| shader.tree()).collect() {
            Ok(trees) => trees,
            Err(log) => return Ok(Err(log)),
        };
        self.adopt([id, key], self.link_trees(&trees, inputs), ingredients, is_new)
    }

    pub(crate) fn stored_link(&self, key: Key) -> Option<Record> {
        decode(&self.store.load(section::PROGRAMS, key)?)
    }

    /// Takes what the linker made of a program that was not in the store.
    pub(crate) fn adopt(
        &self,
        [id, key]: [Key; 2],
        linked: Result<glsl::Program, String>,
        ingredients: Ingredients,
        is_new: bool,
    ) -> vulkan::Result<LinkOutcome> {
        match linked {
            Ok(program) => {
                let separable = Separable::new(&ingredients);
                let description = Arc::new(Description { id, key, reflection: program.reflection.clone(), separable });
                let translation = Arc::new(spirv::Translation::new(program, self.translation));
                let origin = Origin { translation: Arc::downgrade(&translation), is_new, is_from_source: true };
                let code = self.translate_later(translation, description.clone());
                self.create(description, code, origin, Some(ingredients)).map(Ok)
            }
            Err(log) => {
                let bytes = encode(Err(log.clone()));
                self.store.save(section::PROGRAMS, key, move || bytes);
                Ok(Err(log))
            }
        }
    }

    pub(crate) fn link_trees(&self, trees: &[Arc<glsl::Shader>], inputs: &LinkInputs) -> Result<glsl::Program, String> {
        let program = glsl::link(trees, &link_options(inputs, self.front_end.limits))?;
        let (needed, limit) =
            (spirv::output_locations(&program, self.translation.capture), self.front_end.limits.max_varying_locations);
        if needed > limit as usize {
            return Err(format!(
                "ERROR: the varyings and captured outputs take {needed} vectors, and the limit is {limit}\n"
            ));
        }
        Ok(program)
    }

    fn translate_later(&self, translation: Arc<Translation>, description: Arc<Description>) -> LazyCode {
        let (store, stats) = (self.store.clone(), self.stats.clone());
        LazyLock::new(Box::new(move || {
            // The stages of a program that cannot run by itself are translated with each pipeline that has them.
            let modules = match can_run(description.reflection.stages) {
                true => stats.time(|report| &mut report.programs_translated, || translation.finish()),
                false => Ok(Modules::default()),
            };
            let code = Arc::new(modules.map_err(|error| error.to_string())?);
            let saved = code.clone();
            store.save(section::PROGRAMS, description.key, move || encode(Ok((&description, &saved))));
            Ok(code)
        }))
    }

    pub(crate) fn restore(&self, record: Record, ingredients: Option<Ingredients>) -> vulkan::Result<LinkOutcome> {
        let (description, code) = match record {
            Ok(parts) => parts,
            Err(log) => return Ok(Err(log)),
        };
        match self.programs.get(description.key) {
            Some(program) => Ok(Ok(program)),
            None => self
                .create(
                    Arc::new(description),
                    LazyLock::new(Box::new(|| Ok(Arc::new(code)))),
                    Origin::default(),
                    ingredients,
                )
                .map(Ok),
        }
    }

    fn create(
        &self,
        description: Arc<Description>,
        code: LazyCode,
        origin: Origin,
        ingredients: Option<Ingredients>,
    ) -> vulkan::Result<Arc<LinkedProgram>> {
        let Description { id, key, ref reflection, .. } = *description;
        let (observer, is_from_source) = (Arc::new(Observer::new(self, id, key, ingredients)), origin.is_from_source);
        let code = Arc::new(code);
        let shaders = Box::new(Shaders {
            id,
            code: code.clone(),
            origin,
            observer: observer.clone(),
            dump: self.front_end.dump.clone(),
        });
        if self.front_end.dump.is_some() && can_run(reflection.stages) {
            // Asking for a variant dumps it. An error comes up again with the first pipeline.
            for variant in Dump::plain_variants(reflection.stages) {
                _ = vulkan::Shaders::spirv(&*shaders, variant);
            }
        }
        let (resources, interface) = (resource_layout(reflection, &self.translation), interface(reflection));
        let attributes = NumericMasks::new(interface.inputs.map(|input| input.map(|input| input.numeric)));
        let outputs = NumericMasks::new(interface.outputs);

        let desc = ProgramDesc { resources, interface, shaders, observer: Some(observer.clone()) };
        let gpu = vulkan::Program::new(&self.device, desc)?;
        observer.program.get_or_init(|| Arc::downgrade(&gpu));

        let warming = Warming::default();
        let program = LinkedProgram { description, code, gpu, attributes, outputs, observer, warming, is_from_source };
        let program = self.programs.insert(key, Arc::new(program));
        self.programs_by_id.insert(id, program.clone());
        Ok(program)
    }

    /// Waits for the translation. `None` if that fails.
    pub fn binary(&self, program: &LinkedProgram) -> Option<Vec<u8>> {
        let code = (**program.code).as_ref().ok()?;
        Some(seal(self.compiler, encode(Ok((&program.description, code)))?))
    }

    pub fn load_binary(&self, binary: &[u8]) -> vulkan::Result<LinkOutcome> {
        let refusal = || Err("ERROR: the program binary is damaged, or is for another build or device\n".to_owned());
        let outcome = self.restore(unseal(self.compiler, binary).and_then(decode).unwrap_or_else(refusal), None)?;
        if let Ok(program) = &outcome {
            self.claim(program);
            self.stats.update(|report| report.programs_loaded += 1);
        }
        Ok(outcome)
    }
}

/// Whether these stages make a draw or a dispatch.
pub fn can_run(stages: Stages) -> bool {
    let tessellation_is_whole = stages.contains(Stage::TessControl) == stages.contains(Stage::TessEvaluation);
    stages.contains(Stage::Compute) || (stages.contains(Stage::Vertex) && tessellation_is_whole)
}

pub(crate) fn link_options(inputs: &LinkInputs, limits: glsl::Limits) -> glsl::LinkOptions {
    glsl::LinkOptions {
        attribute_bindings: inputs.attribute_bindings.clone().into_iter().collect(),
        feedback_varyings: inputs.feedback_varyings.clone(),
        feedback_mode: inputs.feedback_mode,
        limits,
        output_bindings: inputs
            .output_bindings
            .iter()
            .map(|(name, &(location, index))| (name.clone(), location, index))
            .collect(),
        separable: inputs.separable,
    }
}

fn ingredients(shaders: &PerStage<Arc<CompiledShader>>, inputs: &LinkInputs) -> Ingredients {
    let stages = shaders.map(|shader| StageSource { id: shader.source_id, breaks: shader.source.breaks().to_vec() });
    let author = shaders.values().next().map_or(Author::Application, |shader| shader.author);
    let recipe = Recipe { stages, inputs: inputs.clone(), author, taken: None };
    vec![(recipe, shaders.map(|shader| shader.source.clone()))]
}
