//! `GLESVK_DUMP`: a running program's shaders and SPIR-V as files.

use std::fs;
use std::path::PathBuf;
use std::sync::Once;

use glesvk_glsl::{Stage, Stages};
use glesvk_spirv::Variant;
use glesvk_store::Key;

use crate::CompiledShader;

/// The files of one program, or of a shader that did not compile, all begin with its id.
pub(crate) struct Dump {
    folder: PathBuf,
    complaint: Once,
}

impl Dump {
    /// What is dumped of every program, even if no pipeline is ever made of it.
    pub fn plain_variants(stages: Stages) -> impl Iterator<Item = Variant> {
        stages.iter().map(move |stage| match stage {
            Stage::Fragment => Variant::Fragment { unused_outputs: 0, multisampled: false, per_sample: false },
            _ if stages.projecting() == Some(stage) => Variant::Projecting { stage, capturing: false, points: false },
            _ => Variant::Plain(stage),
        })
    }

    pub fn new(folder: PathBuf) -> Self {
        Self { folder, complaint: Once::new() }
    }

    pub fn source(&self, id: Key, shader: &CompiledShader) {
        self.write(&format!("{id}.{}", shader.stage.file_extension()), shader.glsl().text());
    }

    pub fn log(&self, id: Key, log: &str) {
        self.write(&format!("{id}.log"), log.as_bytes());
    }

    pub fn spirv(&self, id: Key, variant: Variant, words: &[u32]) {
        let qualifier = match variant {
            Variant::Fragment { per_sample: true, .. } => ".per-sample",
            Variant::Projecting { capturing: false, points: false, .. }
            | Variant::Fragment { unused_outputs: 0, .. }
            | Variant::Plain(_) => "",
            Variant::Projecting { capturing: false, points: true, .. } => ".points",
            Variant::Projecting { capturing: true, points: false, .. } | Variant::Capture => ".capturing",
            Variant::Projecting { capturing: true, points: true, .. } => ".capturing-points",
            Variant::Lines { .. } => ".lines",
            Variant::Fragment { unused_outputs, .. } => &format!(".without-{unused_outputs:#b}"),
        };
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        self.write(&format!("{id}{qualifier}.{}.spv", variant.stage().file_extension()), &bytes);
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        let path = self.folder.join(name);
        // A worker asks for the plain variants again, and an exit in the middle of rewriting one would cut it short.
        if fs::read(&path).is_ok_and(|present| present == bytes) {
            return;
        }
        if let Err(error) = fs::create_dir_all(&self.folder).and_then(|()| fs::write(&path, bytes)) {
            self.complaint.call_once(|| log::error!("cannot dump shaders to {}: {error}", self.folder.display()));
        }
    }
}
