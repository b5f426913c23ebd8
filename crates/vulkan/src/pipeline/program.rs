//! A linked program and the pipelines made from it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::time::{Duration, Instant};

use ash::vk;
use foldhash::HashMap;
use glesvk_formats::NumericType;
use parking_lot::Mutex;

use super::create::{self, Compiled};
use super::modules::Modules;
use super::workers::Job;
use super::{Layout, PipelineKey, Priority, ResourceLayout, Stages, outputs};
use crate::usage::Id;
use crate::{Device, Error, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, Result};

/// A program that passes this many keys starts afresh, so that churning state cannot exhaust memory.
const MAX_KEYS: usize = 16_384;

/// What a pipeline, with its share of the program, is taken to cost.
const PIPELINE_BYTES: u64 = 128 << 10;

/// The SPIR-V of a program.
#[derive(Clone, Debug, Default)]
pub struct Shaders {
    pub vertex: Vec<u32>,
    /// The vertex shader that also writes transform feedback.
    pub capturing_vertex: Option<Vec<u32>>,
    pub fragment: Vec<u32>,
    /// What [`Program::pipeline_cache_data`] gave on this device and driver, or nothing.
    pub pipeline_cache: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VertexInput {
    pub numeric: NumericType,
    pub components: u8,
}

/// What the shaders take in and give out, by location.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    pub inputs: [Option<VertexInput>; MAX_VERTEX_ATTRIBUTES],
    pub outputs: [Option<NumericType>; MAX_COLOR_ATTACHMENTS],
}

/// How far along a pipeline was when a draw first asked for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readiness {
    Ready,
    /// Queued or compiling.
    Started,
    NotStarted,
}

/// Hears of a program's pipelines, on whichever thread the event happens.
pub trait ProgramObserver: Send + Sync {
    /// A draw used this key for the first time.
    fn first_draw(&self, key: &PipelineKey, readiness: Readiness);
    /// The driver finished a pipeline. `priority` is why it was started.
    fn compiled(&self, key: &PipelineKey, priority: Priority, took: Duration);
    /// A submission had to wait for a pipeline.
    fn waited(&self, key: &PipelineKey, took: Duration);
}

type Translate = Box<dyn FnOnce() -> std::result::Result<Shaders, String> + Send>;

pub struct ProgramDesc {
    pub resources: ResourceLayout,
    pub interface: Interface,
    /// Runs once, on a worker or on the first thread that needs its result.
    pub translate: Translate,
    pub observer: Option<Arc<dyn ProgramObserver>>,
}

pub struct Program {
    pub(crate) id: Id,
    pub(crate) layout: Layout,
    pub(crate) samples_in_vertex_stage: bool,
    pub(super) has_capture: bool,
    pub(super) code: Arc<Code>,
    pipelines: Mutex<Pipelines>,
}

#[derive(Default)]
struct Pipelines {
    drawn: HashMap<PipelineKey, Arc<Pipeline>>,
    /// By [`PipelineKey::baked`].
    baked: HashMap<PipelineKey, Arc<Pipeline>>,
}

/// The part of a program that its pipelines are compiled from, and which they keep alive.
pub(super) struct Code {
    pub device: Arc<Device>,
    pub layout: vk::PipelineLayout,
    pub interface: Interface,
    translate: Mutex<Option<Translate>>,
    shaders: OnceLock<std::result::Result<Shaders, String>>,
    modules: Mutex<Option<Arc<Modules>>>,
    observer: Option<Arc<dyn ProgramObserver>>,
}

impl Code {
    /// Running out of memory here is not remembered: the next pipeline tries again.
    pub fn translated(&self) -> Result<(&Shaders, Arc<Modules>)> {
        let translate = || self.translate.lock().take().expect("translating this program panicked earlier")();
        let shaders = self.shaders.get_or_init(translate).as_ref().map_err(|log| Error::Translation(log.clone()))?;
        let mut modules = self.modules.lock();
        match &*modules {
            Some(modules) => Ok((shaders, modules.clone())),
            None => {
                Ok((shaders, modules.insert(Arc::new(Modules::new(&self.device, &shaders.pipeline_cache)?)).clone()))
            }
        }
    }
}

impl Program {
    /// Nothing is translated or compiled until a pipeline is warmed or drawn with.
    pub fn new(device: &Arc<Device>, desc: ProgramDesc) -> Result<Arc<Self>> {
        let layout = Layout::get(device, &desc.resources)?;
        Ok(Arc::new(Self {
            id: Id::unique(),
            layout,
            samples_in_vertex_stage: desc.resources.samplers.iter().any(|stages| stages.contains(Stages::VERTEX)),
            has_capture: desc.resources.capture_buffers > 0,
            code: Arc::new(Code {
                device: device.clone(),
                layout: layout.raw,
                interface: desc.interface,
                translate: Mutex::new(Some(desc.translate)),
                shaders: OnceLock::new(),
                modules: Mutex::new(None),
                observer: desc.observer,
            }),
            pipelines: Mutex::default(),
        }))
    }

    /// Starts compiling the pipeline for `key`. A key may come from a file: false means that it does not fit.
    pub fn warm(&self, key: &PipelineKey, priority: Priority) -> bool {
        let fits = self.fits(key);
        if fits {
            self.start(&mut self.pipelines.lock(), key, priority);
        }
        fits
    }

    /// Whether every compile that was started has finished.
    pub fn is_ready(&self) -> bool {
        self.pipelines.lock().baked.values().all(|pipeline| pipeline.compiled.get().is_some())
    }

    /// The driver's cache of this program's pipelines.
    pub fn pipeline_cache_data(&self) -> Vec<u8> {
        let modules = self.code.modules.lock().clone();
        modules.map(|modules| modules.cache_data()).unwrap_or_default()
    }

    /// The pipeline for a draw, which may still be compiling, and whether the draw is the first with this key.
    pub(crate) fn pipeline(&self, key: &PipelineKey) -> (Arc<Pipeline>, bool) {
        let mut pipelines = self.pipelines.lock();
        if let Some(pipeline) = pipelines.drawn.get(key).filter(|pipeline| !pipeline.has_failed()) {
            return (pipeline.clone(), false);
        }
        if pipelines.drawn.len() >= MAX_KEYS {
            *pipelines = Pipelines::default();
        }
        let (pipeline, readiness) = self.start(&mut pipelines, key, Priority::Needed);
        pipelines.drawn.insert(*key, pipeline.clone());
        drop(pipelines);
        if let Some(observer) = &self.code.observer {
            observer.first_draw(key, readiness);
        }
        (pipeline, true)
    }

    fn start(&self, pipelines: &mut Pipelines, key: &PipelineKey, priority: Priority) -> (Arc<Pipeline>, Readiness) {
        let device = &self.code.device;
        let baked = key.baked(&device.caps);
        let (pipeline, readiness) = match pipelines.baked.get(&baked).filter(|pipeline| !pipeline.has_failed()) {
            Some(pipeline) if pipeline.compiled.get().is_some() => return (pipeline.clone(), Readiness::Ready),
            Some(pipeline) if pipeline.priority <= priority || pipeline.claimed.load(Ordering::Relaxed) => {
                return (pipeline.clone(), Readiness::Started);
            }
            Some(pipeline) => (pipeline.clone(), Readiness::Started),
            None => {
                let (code, claimed, compiled) = (self.code.clone(), AtomicBool::new(false), OnceLock::new());
                let pipeline = Arc::new(Pipeline { key: *key, priority, claimed, compiled, code });
                pipelines.baked.insert(baked, pipeline.clone());
                device.memory.charge(PIPELINE_BYTES);
                (pipeline, Readiness::NotStarted)
            }
        };
        device.workers.push(Arc::downgrade(&pipeline) as Weak<dyn Job>, priority);
        (pipeline, readiness)
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        self.code.device.programs_dropped.fetch_add(1, Ordering::Release);
    }
}

/// A pipeline that a draw can name before it exists.
pub(crate) struct Pipeline {
    key: PipelineKey,
    priority: Priority,
    claimed: AtomicBool,
    compiled: OnceLock<Result<Compiled>>,
    code: Arc<Code>,
}

impl Pipeline {
    pub fn is_ready(&self) -> bool {
        self.compiled.get().is_some()
    }

    /// The handle, if the compile has succeeded.
    pub fn raw(&self) -> Option<vk::Pipeline> {
        Some(self.compiled.get()?.as_ref().ok()?.raw())
    }

    pub fn wait(&self) -> Result<vk::Pipeline> {
        self.compile().as_ref().map(Compiled::raw).map_err(Error::clone)
    }

    pub fn report_wait(&self, took: Duration) {
        if let Some(observer) = &self.code.observer {
            observer.waited(&self.key, took);
        }
    }

    pub fn has_failed(&self) -> bool {
        matches!(self.compiled.get(), Some(Err(_)))
    }

    fn compile(&self) -> &Result<Compiled> {
        self.compiled.get_or_init(|| {
            let start = Instant::now();
            let mut key = self.key.baked(&self.code.device.caps);
            key.raster.alpha_to_coverage &= outputs::has_coverage_alpha(&self.code.interface, &key);
            let compiled = create::compile(&self.code, &key);
            match (&compiled, &self.code.observer) {
                (Ok(_), Some(observer)) => observer.compiled(&self.key, self.priority, start.elapsed()),
                (Ok(_), None) => {}
                (Err(error), _) => log::error!("a pipeline could not be compiled: {error}"),
            }
            compiled
        })
    }
}

impl Job for Pipeline {
    fn run(&self) {
        if !self.claimed.swap(true, Ordering::Relaxed) {
            self.compile();
        }
    }
}
