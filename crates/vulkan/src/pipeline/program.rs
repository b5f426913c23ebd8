//! A linked program and the pipelines made from it.

use std::borrow::Cow;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};
use std::time::Duration;

use foldhash::HashMap;
use glesvk_formats::NumericType;
use glesvk_stages::{Stages, Variant};
use parking_lot::Mutex;

use super::lazy::{Code, Pipeline};
use super::workers::Job;
use super::{DriverCache, Fetch, Layout, PipelineKey, Priority, ResourceLayout};
use crate::usage::Id;
use crate::{Device, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, Result, Topology, memory};

/// A program that passes this many keys starts afresh, so that churning state cannot exhaust memory.
const MAX_KEYS: usize = 16_384;

/// What a pipeline, with its share of the program, is taken to cost.
const PIPELINE_BYTES: u64 = 128 << 10;

/// Where a program's SPIR-V comes from. These run on a worker, or on the first thread that needs a pipeline.
pub trait Shaders: Send + Sync {
    /// Translates the program if no call has yet. The error is for the log.
    fn translate(&self) -> std::result::Result<(), String>;
    /// Does a share of that work, for a thread that finds it taken.
    fn help_translate(&self);
    /// `None` if the program has no such variant.
    fn spirv(&self, variant: Variant) -> std::result::Result<Option<Cow<'_, [u32]>>, String>;
    /// What [`Program::pipeline_cache_data`] gave on this device and driver, or nothing.
    fn pipeline_cache(&self) -> Vec<u8>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VertexInput {
    pub numeric: NumericType,
    pub components: u8,
}

/// What the shaders take in and give out, by location.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    pub stages: Stages,
    pub inputs: [Option<VertexInput>; MAX_VERTEX_ATTRIBUTES],
    pub outputs: [Option<NumericType>; MAX_COLOR_ATTACHMENTS],
    /// The vertex shader sets one of its own, which suggests that the program draws points.
    pub has_point_size: bool,
    /// The only class of topology that the program takes, if it has a geometry shader or tessellates.
    pub topology: Option<Topology>,
    /// What its own stages make are points.
    pub makes_points: bool,
    /// How many vertices a patch is likely to have.
    pub patch_vertices: u8,
    /// Of its multiview passes, or zero.
    pub views: u8,
    /// It gives blending a second colour.
    pub has_second_output: bool,
    pub fetch: Fetch,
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
    /// A draw used this key for the first time. If it is also the first with its pipeline, `first_use` is why that was started.
    fn first_draw(&self, key: &PipelineKey, readiness: Readiness, first_use: Option<Priority>);
    /// The driver finished a pipeline. `priority` is why it was started.
    fn compiled(&self, priority: Priority, took: Duration, driver_cache: Option<DriverCache>);
    /// A submission had to wait for a pipeline.
    fn waited(&self, key: &PipelineKey, took: Duration);
}

pub struct ProgramDesc {
    pub resources: ResourceLayout,
    pub interface: Interface,
    pub shaders: Box<dyn Shaders>,
    pub observer: Option<Arc<dyn ProgramObserver>>,
}

pub struct Program {
    pub(crate) id: Id,
    pub(crate) layout: Layout,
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

impl Program {
    /// Nothing is translated or compiled until a pipeline is warmed or drawn with.
    pub fn new(device: &Arc<Device>, desc: ProgramDesc) -> Result<Arc<Self>> {
        let layout = Layout::get(device, &desc.resources)?;
        Ok(Arc::new(Self {
            id: Id::unique(),
            layout,

            has_capture: desc.resources.capture_buffers > 0,
            code: Arc::new(Code::new(device, layout.raw, desc)),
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
        self.pipelines.lock().baked.values().all(|pipeline| pipeline.is_ready())
    }

    /// Waits for those compiles, and does any that no worker has taken up.
    pub fn finish(&self) -> Result<()> {
        let started: Vec<_> = self.pipelines.lock().baked.values().cloned().collect();
        started.iter().try_for_each(|pipeline| pipeline.wait().map(drop))
    }

    /// Whether two states differ only in what the device sets dynamically.
    pub fn shares_pipeline(&self, first: &PipelineKey, second: &PipelineKey) -> bool {
        let caps = &self.code.device.caps;
        first.baked(caps) == second.baked(caps)
    }

    /// The driver's cache of this program's pipelines.
    pub fn pipeline_cache_data(&self) -> Vec<u8> {
        self.code.cache_data()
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
            observer.first_draw(key, readiness, pipeline.note_use());
        }
        (pipeline, true)
    }

    fn start(&self, pipelines: &mut Pipelines, key: &PipelineKey, priority: Priority) -> (Arc<Pipeline>, Readiness) {
        let device = &self.code.device;
        let baked = key.baked(&device.caps);
        let (pipeline, readiness) = match pipelines.baked.get(&baked).filter(|pipeline| !pipeline.has_failed()) {
            Some(pipeline) if pipeline.is_ready() => return (pipeline.clone(), Readiness::Ready),
            Some(pipeline) if pipeline.priority <= priority || pipeline.is_claimed() => {
                return (pipeline.clone(), Readiness::Started);
            }
            Some(pipeline) => (pipeline.clone(), Readiness::Started),
            None => {
                let pipeline = Pipeline::new(&self.code, *key, priority);
                pipelines.baked.insert(baked, pipeline.clone());
                memory::charge(PIPELINE_BYTES);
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
