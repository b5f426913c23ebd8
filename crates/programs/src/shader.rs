//! Shaders. One is compiled by the first thread that needs its verdict, or by a worker. One that the store knows is
//! not parsed unless a link turns out to need its tree.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};

use glesvk_glsl::{self as glsl, Stage};
use glesvk_store::{Key, Store};
use glesvk_vulkan::{Job, Priority};
use serde::{Deserialize, Serialize};

use crate::dump::Dump;
use crate::stats::Stats;
use crate::{ProgramCache, Source, section};

/// Who wrote a shader. Our own may use multisample samplers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Author {
    Application,
    Glesvk,
    /// The source is the words of an OpenGL ES 1.1 state, from which the [`Es1Generator`] writes the shader.
    Es1,
}

/// Gives a stage's GLSL for the words of a state, or `None` if this release does not know them.
pub type Es1Generator = fn(Stage, &str) -> Option<String>;

/// The shading language that applications are offered. The default is all of it.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: glsl::Version,
    pub extensions: glsl::Extensions,
}

impl Default for Language {
    fn default() -> Self {
        Self { version: glsl::Version::Es320, extensions: glsl::Extensions::all() }
    }
}

impl Author {
    pub(crate) fn options(self, offered: Language, limits: glsl::Limits) -> glsl::Options {
        let Language { version, extensions } = if self == Self::Application { offered } else { Language::default() };
        glsl::Options { max_version: version, extensions, multisample_samplers: self == Self::Glesvk, limits }
    }
}

/// What a shader needs in order to compile itself.
pub(crate) struct FrontEnd {
    pub language: Language,
    pub limits: glsl::Limits,
    pub store: Arc<Store>,
    pub stats: Stats,
    pub dump: Option<Arc<Dump>>,
}

#[derive(Serialize, Deserialize)]
struct Verdict {
    succeeded: bool,
    log: String,
}

pub struct CompiledShader {
    /// Depends on the text alone.
    pub(crate) source_id: Key,
    /// Depends on everything that the outcome does.
    pub(crate) key: Key,
    pub(crate) stage: Stage,
    pub(crate) author: Author,
    pub(crate) source: Arc<Source>,
    generated: Option<Source>,
    front_end: Arc<FrontEnd>,
    verdict: OnceLock<Verdict>,
    parsed: OnceLock<glsl::Compiled>,
    /// The store did not know it, and it has not been linked since.
    is_new: AtomicBool,
}

impl CompiledShader {
    /// Whether [`Self::succeeded`] and [`Self::log`] would answer without compiling or waiting.
    pub fn is_complete(&self) -> bool {
        self.verdict.get().is_some()
    }

    pub fn succeeded(&self) -> bool {
        self.verdict().succeeded
    }

    pub fn log(&self) -> &str {
        &self.verdict().log
    }

    /// What the compiler reads.
    pub(crate) fn glsl(&self) -> &Source {
        self.generated.as_ref().unwrap_or(&self.source)
    }

    /// Whether this is the first link of a shader that the store did not know, so that it can have no such program.
    pub(crate) fn note_first_link(&self) -> bool {
        self.verdict();
        self.is_new.swap(false, Ordering::Relaxed)
    }

    /// The error is the info log.
    pub(crate) fn tree(&self) -> Result<Arc<glsl::Shader>, String> {
        let compiled = self.parsed();
        compiled.shader.clone().ok_or_else(|| compiled.log.clone())
    }

    fn verdict(&self) -> &Verdict {
        self.verdict.get_or_init(|| {
            let stored = self.front_end.store.load(section::SHADERS, self.key);
            let verdict = stored.and_then(|bytes| postcard::from_bytes(&bytes).ok()).unwrap_or_else(|| self.judge());
            if let Some(dump) = self.front_end.dump.as_ref().filter(|_| !verdict.succeeded) {
                dump.source(self.source_id, self);
                dump.log(self.source_id, &verdict.log);
            }
            verdict
        })
    }

    fn judge(&self) -> Verdict {
        let compiled = self.parsed();
        let verdict = Verdict { succeeded: compiled.shader.is_some(), log: compiled.log.clone() };
        if !compiled.lacked_thread {
            let bytes = postcard::to_allocvec(&verdict).ok();
            self.front_end.store.save(section::SHADERS, self.key, move || bytes);
        }
        self.is_new.store(true, Ordering::Relaxed);
        verdict
    }

    fn parsed(&self) -> &glsl::Compiled {
        self.parsed.get_or_init(|| {
            let (options, stats) =
                (self.author.options(self.front_end.language, self.front_end.limits), &self.front_end.stats);
            stats.time(
                |report| &mut report.shaders_parsed,
                || glsl::compile(self.stage, &self.glsl().strings(), &options),
            )
        })
    }
}

impl Job for CompiledShader {
    fn run(&self) {
        self.verdict();
    }
}

/// Part of the definition of a program's id.
pub(crate) fn source_id(text: &[u8]) -> Key {
    Key::builder("source").add(text).finish()
}

impl ProgramCache {
    /// Finds or makes the shader, and compiles nothing yet.
    pub fn shader(&self, stage: Stage, source: Arc<Source>, author: Author) -> Arc<CompiledShader> {
        self.find_shader(stage, source, None, author)
    }

    /// As [`Self::shader`], for the words of an OpenGL ES 1.1 state. `None` if they are not known.
    pub fn es1_shader(&self, stage: Stage, words: Arc<Source>) -> Option<Arc<CompiledShader>> {
        let glsl = self.es1_generator?(stage, str::from_utf8(words.text()).ok()?)?;
        Some(self.find_shader(stage, words, Some(Source::from(glsl.as_str())), Author::Es1))
    }

    fn find_shader(
        &self,
        stage: Stage,
        source: Arc<Source>,
        generated: Option<Source>,
        author: Author,
    ) -> Arc<CompiledShader> {
        let source_id = source_id(source.text());
        let mut key = Key::builder("shader");
        key.add(self.compiler).add(source_id).add([stage as u8, author as u8]);
        // The compiler's fingerprint does not cover the generator.
        if let Some(generated) = &generated {
            key.add(generated.text());
        }
        // The log and __FILE__ depend on where the strings end.
        let key = source.strings().iter().fold(&mut key, |key, string| key.add(string.len().to_le_bytes())).finish();
        self.shaders.get(key).unwrap_or_else(|| {
            let (front_end, (verdict, parsed, is_new)) = (self.front_end.clone(), Default::default());
            let shader =
                CompiledShader { source_id, key, stage, author, source, generated, front_end, verdict, parsed, is_new };
            self.shaders.insert(key, Arc::new(shader))
        })
    }

    /// Hands the shader to a worker, or compiles it here if there is none.
    pub fn compile_on_worker(&self, shader: &Arc<CompiledShader>) {
        if !shader.is_complete() && !self.device.queue_job(Arc::downgrade(shader) as Weak<dyn Job>, Priority::Needed) {
            shader.run();
        }
    }

    pub fn release_unused_shaders(&self) {
        self.shaders.forget_recent();
    }
}
