//! The pipeline cache. It compiles and links, doing no work that this process or an earlier one has done.
//! docs/pipeline-cache.md has the whole story.

mod dump;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod limits;
mod linked;
mod numeric;
mod observer;
mod pack;
mod registry;
mod shader;
mod source;
mod state_text;
pub mod stats;

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use glesvk_glsl as glsl;
use glesvk_spirv as spirv;
use glesvk_store::{Backing, Directory, Key, Store};
use glesvk_vulkan::{CaptureMode, Device, Workaround};

use self::dump::Dump;
pub use self::limits::shader_limits;
pub use self::linked::{LinkInputs, LinkOutcome, LinkedProgram};
pub use self::numeric::{NumericMasks, numeric_type};
pub use self::pack::{Pack, PackError};
use self::registry::Registry;
pub use self::shader::{Author, CompiledShader};
pub use self::source::Source;
use self::stats::Stats;

/// The sections of the store.
pub mod section {
    /// Whether a shader compiled, and its info log. Tied to the build and the device's limits.
    pub const SHADERS: &str = "shaders";
    /// Reflection and SPIR-V. Tied to the build and the device's limits and features.
    pub const PROGRAMS: &str = "programs";
    /// The states that a program was drawn with, as lines of a version 1 pack. Tied to nothing.
    pub const STATES: &str = "states-1";
    /// A program's `VkPipelineCache`. Tied to the device and the driver as well.
    pub const PIPELINES: &str = "pipelines";
}

#[derive(Clone, Debug, Default)]
pub struct CacheSettings {
    /// `None` keeps nothing on disk.
    pub directory: Option<PathBuf>,
    pub max_bytes: u64,
    pub pack: Option<PathBuf>,
    pub stats: Option<PathBuf>,
    /// The folder that shaders and their SPIR-V are written to.
    pub dump: Option<PathBuf>,
}

/// One for each device, shared by all its contexts.
pub struct ProgramCache {
    device: Arc<Device>,
    limits: glsl::Limits,
    translation: spirv::Options,
    /// Stands for all that a translated program depends on, other than its source.
    compiler: Key,
    store: Arc<Store>,
    pack_path: Option<PathBuf>,
    /// Read at the first link.
    pack: OnceLock<Pack>,
    stats: Stats,
    dump: Option<Arc<Dump>>,
    shaders: Registry<CompiledShader>,
    programs: Registry<LinkedProgram>,
}

impl ProgramCache {
    /// Reads nothing, so that start-up time does not depend on what is cached.
    pub fn new(device: &Arc<Device>, settings: CacheSettings) -> Arc<Self> {
        // Programs often compile one vertex shader again for each fragment shader, deleting it in between.
        const RECENT_SHADERS: usize = 16;

        let caps = device.caps();
        let limits = shader_limits(device);
        let capture = match caps.capture {
            CaptureMode::Native => spirv::Capture::Native,
            CaptureMode::Stores => spirv::Capture::Stores,
            CaptureMode::Compute => spirv::Capture::Compute,
        };
        let translation = spirv::Options {
            remap_depth: !caps.depth_clip_control,
            capture,
            max_uniform_buffers: caps.limits.max_per_stage_descriptor_uniform_buffers,
            max_uniform_buffer_size: caps.limits.max_uniform_buffer_range,
            match_varying_precisions: device.needs(Workaround::MatchVaryingPrecisions),
        };
        let compiler =
            Key::builder(env!("GLESVK_COMPILER_FINGERPRINT")).add(format!("{limits:?} {translation:?}")).finish();
        Arc::new(Self {
            device: device.clone(),
            limits,
            translation,
            compiler,
            store: Arc::new(Store::new(settings.directory.map(|root| Directory::new(root, settings.max_bytes)))),
            pack_path: settings.pack,
            pack: OnceLock::new(),
            stats: Stats::new(settings.stats, device),
            dump: settings.dump.map(|folder| Arc::new(Dump::new(folder))),
            shaders: Registry::new(RECENT_SHADERS),
            programs: Registry::new(0),
        })
    }

    /// Keeps entries with the program, by `EGL_ANDROID_blob_cache`, instead of on disk.
    pub fn use_backing(&self, backing: Arc<dyn Backing>) {
        self.store.use_backing(backing);
    }

    /// Finishes all writes and leaves no thread running. From then on, work is shared in memory only.
    pub fn shut_down(&self) {
        self.store.close();
        self.stats.flush();
    }

    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    fn pack(&self) -> &Pack {
        let read = |path: &PathBuf| {
            Pack::read(path).inspect_err(|error| log::error!("ignoring the pack {}: {error}", path.display())).ok()
        };
        self.pack.get_or_init(|| self.pack_path.as_ref().and_then(read).unwrap_or_default())
    }
}
