//! Compiled shaders. One that the store knows is not parsed unless a link turns out to need its tree.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use glesvk_glsl::{self as glsl, Stage};
use glesvk_store::Key;
use serde::{Deserialize, Serialize};

use crate::{ProgramCache, Source, section};

/// Who wrote a shader. Our own may use multisample samplers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Author {
    Application,
    Glesvk,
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
    author: Author,
    pub(crate) source: Arc<Source>,
    verdict: Verdict,
    parsed: OnceLock<glsl::Compiled>,
    /// The store did not know it, and it has not been linked since.
    is_new: AtomicBool,
}

impl CompiledShader {
    pub fn succeeded(&self) -> bool {
        self.verdict.succeeded
    }

    /// Whether this is the first link of a shader that the store did not know, so that it can have no such program.
    pub(crate) fn note_first_link(&self) -> bool {
        self.is_new.swap(false, Ordering::Relaxed)
    }

    pub fn log(&self) -> &str {
        &self.verdict.log
    }
}

/// Part of the definition of a program's id.
pub(crate) fn source_id(text: &[u8]) -> Key {
    Key::builder("source").add(text).finish()
}

impl ProgramCache {
    pub fn compile(&self, stage: Stage, source: Arc<Source>, author: Author) -> Arc<CompiledShader> {
        let source_id = source_id(source.text());
        let mut key = Key::builder("shader");
        key.add(self.compiler).add(source_id).add([stage as u8, author as u8]);
        // The log and __FILE__ depend on where the strings end.
        let key = source.strings().iter().fold(&mut key, |key, string| key.add(string.len().to_le_bytes())).finish();
        if let Some(shader) = self.shaders.get(key) {
            return shader;
        }

        let parsed = OnceLock::new();
        let stored = self.store.load(section::SHADERS, key).and_then(|bytes| postcard::from_bytes(&bytes).ok());
        let is_new = AtomicBool::new(stored.is_none());
        let verdict = stored.unwrap_or_else(|| {
            let compiled = parsed.get_or_init(|| self.parse(stage, &source, author));
            let verdict = Verdict { succeeded: compiled.shader.is_some(), log: compiled.log.clone() };
            if !compiled.lacked_thread {
                let bytes = postcard::to_allocvec(&verdict).ok();
                self.store.save(section::SHADERS, key, move || bytes);
            }
            verdict
        });
        let shader = CompiledShader { source_id, key, stage, author, source, verdict, parsed, is_new };
        if let Some(dump) = self.dump.as_ref().filter(|_| !shader.succeeded()) {
            dump.source(source_id, &shader);
            dump.log(source_id, shader.log());
        }
        self.shaders.insert(key, shader)
    }

    /// The error is the info log.
    pub(crate) fn tree_of(&self, shader: &CompiledShader) -> Result<Arc<glsl::Shader>, String> {
        let compiled = shader.parsed.get_or_init(|| self.parse(shader.stage, &shader.source, shader.author));
        compiled.shader.clone().ok_or_else(|| compiled.log.clone())
    }

    fn parse(&self, stage: Stage, source: &Source, author: Author) -> glsl::Compiled {
        let multisample_samplers = author == Author::Glesvk;
        let options = glsl::Options { multisample_samplers, limits: self.limits, ..glsl::Options::default() };
        self.stats.time(|report| &mut report.shaders_parsed, || glsl::compile(stage, &source.strings(), &options))
    }

    pub fn release_unused_shaders(&self) {
        self.shaders.forget_recent();
    }
}
