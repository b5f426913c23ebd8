//! The pipeline cache. It compiles and links, doing no work that this process or an earlier one has done.
//! docs/pipeline-cache.md has the whole story.

mod application;
mod dump;
mod escape;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod guess;
mod history;
mod join;
mod limits;
mod linked;
mod lower;
mod numeric;
mod observer;
mod pack;
mod prepare;
mod recipe;
mod registry;
mod shader;
mod source;
mod state_text;
pub mod stats;
mod warm;

use std::path::PathBuf;
use std::sync::{Arc, Weak};

use glesvk_spirv as spirv;
use glesvk_store::{Backing, Directory, Key, Store};
use glesvk_vulkan::{CaptureMode, Device, Workaround};

pub use self::application::Application;
use self::dump::Dump;
use self::guess::Guesser;
use self::history::HistoryWriter;
pub use self::limits::shader_limits;
pub use self::linked::{LinkInputs, LinkOutcome, LinkedProgram, can_run};
pub use self::lower::{made_topology, stages_agree, taken_topology};
pub use self::numeric::{NumericMasks, numeric_type};
use self::pack::ShippedPack;
pub use self::pack::{Pack, PackError, PackLocation};
pub use self::prepare::Precompiled;
use self::prepare::Preparer;
use self::registry::Registry;
use self::shader::FrontEnd;
pub use self::shader::{Author, CompiledShader, Es1Generator, Language};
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
    /// The text of a shader that was drawn with. Tied to nothing.
    pub const SOURCES: &str = "sources-1";
    /// How to link a program that was drawn with, as lines of a version 2 pack. Tied to nothing.
    pub const RECIPES: &str = "recipes-1";
    /// What an application drew with, in order. Tied to nothing.
    pub const HISTORIES: &str = "histories-1";
}

#[derive(Clone, Debug, Default)]
pub struct CacheSettings {
    /// `None` keeps nothing on disk.
    pub directory: Option<PathBuf>,
    pub max_bytes: u64,
    pub pack: Option<PackLocation>,
    /// Whose history to follow and add to.
    pub application: Application,
    pub stats: Option<PathBuf>,
    /// The folder that shaders and their SPIR-V are written to.
    pub dump: Option<PathBuf>,
    pub es1_generator: Option<Es1Generator>,
    pub language: Language,
}

/// One for each device, shared by all its contexts.
pub struct ProgramCache {
    this: Weak<Self>,
    device: Arc<Device>,
    front_end: Arc<FrontEnd>,
    es1_generator: Option<Es1Generator>,
    translation: spirv::Options,
    /// Stands for all that a translated program depends on, other than its source.
    compiler: Key,
    store: Arc<Store>,
    pack: ShippedPack,
    application: Application,
    history: HistoryWriter,
    preparer: Arc<Preparer>,
    guesser: Arc<Guesser>,
    stats: Stats,
    shaders: Registry<CompiledShader>,
    programs: Registry<LinkedProgram>,
    programs_by_id: Registry<LinkedProgram>,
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
            guard_image_loads: !caps.robust_images,
            subtract_base_instance: caps.base_instance,
            has_geometry_point_size: caps.geometry_point_size,
            match_varying_precisions: device.needs(Workaround::MatchVaryingPrecisions),
        };
        let language = settings.language;
        let compiler = Key::builder(env!("GLESVK_COMPILER_FINGERPRINT"))
            .add(format!("{language:?} {limits:?} {translation:?}"))
            .finish();
        let store = Arc::new(Store::new(settings.directory.map(|root| Directory::new(root, settings.max_bytes))));
        let (stats, dump) =
            (Stats::new(settings.stats, device), settings.dump.map(|folder| Arc::new(Dump::new(folder))));
        Arc::new_cyclic(|this| Self {
            this: this.clone(),
            device: device.clone(),
            front_end: Arc::new(FrontEnd { language, limits, store: store.clone(), stats: stats.clone(), dump }),
            es1_generator: settings.es1_generator,
            translation,
            compiler,
            store,
            pack: ShippedPack::new(settings.pack),
            history: HistoryWriter::new(&settings.application),
            application: settings.application,
            preparer: Preparer::new(this.clone()),
            guesser: Guesser::new(device),
            stats,
            shaders: Registry::new(RECENT_SHADERS),
            programs: Registry::new(0),
            programs_by_id: Registry::new(0),
        })
    }

    /// Has a background thread link and compile what the application is expected to use.
    pub fn start_preparing(&self) {
        // A dump is to show what this run links, and no more.
        if (self.store.keeps_entries() || self.pack.is_named()) && self.front_end.dump.is_none() {
            self.preparer.start(self);
        }
    }

    /// Also keeps entries with the program, by `EGL_ANDROID_blob_cache`.
    pub fn use_backing(&self, backing: Arc<dyn Backing>) {
        let is_the_only_place = !self.store.keeps_entries();
        self.store.use_backing(backing);
        if is_the_only_place {
            self.start_preparing();
        }
    }

    /// Finishes all writes and leaves no thread running. From then on, work is shared in memory only.
    pub fn shut_down(&self) {
        self.preparer.stop();
        self.store.close();
        self.stats.flush();
    }

    pub fn stats(&self) -> &Stats {
        &self.stats
    }
}
