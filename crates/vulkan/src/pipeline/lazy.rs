//! Translation and compilation, each done once by whichever thread gets there first.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use ash::vk;
use parking_lot::Mutex;

use super::create::{self, Compiled};
use super::modules::Modules;
use super::workers::Job;
use super::{Interface, PipelineKey, Priority, ProgramDesc, ProgramObserver, Shaders, outputs};
use crate::{Device, Error, Result};

/// The part of a program that its pipelines are compiled from, and which they keep alive.
pub(super) struct Code {
    pub device: Arc<Device>,
    pub layout: vk::PipelineLayout,
    pub interface: Interface,
    shaders: Box<dyn Shaders>,
    modules: Mutex<Option<Arc<Modules>>>,
    pub observer: Option<Arc<dyn ProgramObserver>>,
}

impl Code {
    pub fn new(device: &Arc<Device>, layout: vk::PipelineLayout, desc: ProgramDesc) -> Self {
        let ProgramDesc { interface, shaders, observer, .. } = desc;
        Self { device: device.clone(), layout, interface, shaders, modules: Mutex::new(None), observer }
    }

    /// The driver's cache of the pipelines that have been compiled.
    pub fn cache_data(&self) -> Vec<u8> {
        let modules = self.modules.lock().clone();
        modules.map(|modules| modules.cache_data()).unwrap_or_default()
    }

    /// Running out of memory here is not remembered: the next pipeline tries again.
    pub fn translated(&self) -> Result<(&dyn Shaders, Arc<Modules>)> {
        self.shaders.translate().map_err(Error::Translation)?;
        let mut modules = self.modules.lock();
        let modules = match &*modules {
            Some(modules) => modules,
            None => modules.insert(Arc::new(Modules::new(&self.device, &self.shaders.pipeline_cache())?)),
        };
        Ok((&*self.shaders, modules.clone()))
    }
}

/// A pipeline that a draw can name before it exists.
pub(crate) struct Pipeline {
    key: PipelineKey,
    pub(super) priority: Priority,
    claimed: AtomicBool,
    is_used: AtomicBool,
    compiled: OnceLock<Result<Compiled>>,
    code: Arc<Code>,
}

impl Pipeline {
    pub(super) fn new(code: &Arc<Code>, key: PipelineKey, priority: Priority) -> Arc<Self> {
        let (claimed, is_used, compiled) = Default::default();
        Arc::new(Self { key, priority, claimed, is_used, compiled, code: code.clone() })
    }

    /// Notes that a draw has asked for it. The first time, says why it was started.
    pub(super) fn note_use(&self) -> Option<Priority> {
        (!self.is_used.swap(true, Ordering::Relaxed)).then_some(self.priority)
    }

    /// Whether a thread has taken it up.
    pub(super) fn is_claimed(&self) -> bool {
        self.claimed.load(Ordering::Relaxed)
    }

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
                (Ok(compiled), Some(observer)) => {
                    observer.compiled(self.priority, start.elapsed(), compiled.driver_cache)
                }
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
        } else {
            self.code.shaders.help_translate();
        }
    }
}
