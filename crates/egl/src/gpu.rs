//! Choosing and opening the Vulkan device behind a display.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glesvk_gles::{ContextDesc, ContextFlags, Offer, ShareGroup, Version};
use glesvk_programs::{Application, CacheSettings, ProgramCache};
use glesvk_vulkan::external::QueuePriority;
use glesvk_vulkan::{Adapter, AdapterKind, Device, DeviceOptions};

use crate::platform::WindowSystem;
use crate::settings::settings;
use crate::vulkan::{Vulkan, fatal};
use crate::{EglResult, Handle, device};

pub(crate) struct Gpu {
    pub device: Arc<Device>,
    pub program_cache: Arc<ProgramCache>,
    /// Its position among the devices.
    pub index: usize,
    /// Its `EGLDeviceEXT`.
    pub handle: Handle,
    offer: Offer,
    /// That of its one queue, and so of all its contexts.
    pub priority: QueuePriority,
    has_had_context: AtomicBool,
}

/// The device that `GLESVK_DEVICE=wanted` stands for. A number beyond the indices may still be part of a name.
fn find(names: &[String], wanted: &str) -> Result<usize, String> {
    let by_index = wanted.parse().ok().filter(|&index| index < names.len());
    let is_part_of = |name: &String| wanted.len() > 1 && name.to_lowercase().contains(&wanted.to_lowercase());
    by_index.or_else(|| names.iter().position(is_part_of)).ok_or_else(|| {
        let choices: Vec<_> = names.iter().enumerate().map(|(index, name)| format!("{index}: {name}")).collect();
        format!("GLESVK_DEVICE={wanted} matches no device. The choices are {}", choices.join("; "))
    })
}

/// Being able to present comes first, then being a real GPU, then the loader's order.
fn best(kinds: &[AdapterKind], can_present: impl Fn(usize) -> bool) -> usize {
    let mut order: Vec<_> = (0..kinds.len()).collect();
    order.sort_by_key(|&index| kinds[index]);
    // Asking takes round trips to the window system, which a lone device can do without.
    order.iter().copied().find(|&index| order.len() == 1 || can_present(index)).unwrap_or(order[0])
}

impl Gpu {
    /// Opens the device at `index`, or else the one that the settings or `system` call for.
    pub fn open(
        vulkan: Vulkan,
        system: &dyn WindowSystem,
        index: Option<usize>,
        priority: QueuePriority,
    ) -> EglResult<Arc<Self>> {
        Self::try_open(&vulkan, system, index, priority).map_err(fatal)
    }

    fn try_open(
        vulkan: &Vulkan,
        system: &dyn WindowSystem,
        index: Option<usize>,
        priority: QueuePriority,
    ) -> Result<Arc<Self>, String> {
        let settings = settings();
        let adapters = vulkan.adapters()?;
        let handles = device::register(&adapters);
        let can_present = |index: usize| system.is_served_by(&adapters[index]);
        let index = match (index, &settings.device) {
            (Some(index), _) => index,
            (None, Some(wanted)) => find(&adapters.iter().map(Adapter::name).collect::<Vec<_>>(), wanted)?,
            (None, None) => best(&adapters.iter().map(Adapter::kind).collect::<Vec<_>>(), can_present),
        };
        let adapter = adapters.get(index).ok_or_else(|| format!("Vulkan device {index} is gone"))?;
        let open = |priority| {
            let (disabled, submits_inline) = (settings.disabled.clone(), !settings.submission_thread);
            Device::new(adapter, &DeviceOptions { disabled, submits_inline, priority }).map(|device| (device, priority))
        };
        // A higher priority takes a privilege that the process may lack.
        let opened = open(priority)
            .or_else(|error| if priority == QueuePriority::Medium { Err(error) } else { open(QueuePriority::Medium) });
        let (device, priority) = opened.map_err(|error| format!("cannot open {}: {error}", adapter.name()))?;
        log::info!("using device {index}, {}", adapter.name());
        let offer = Offer::new(&device, settings.max_version);
        let program_cache = ProgramCache::new(
            &device,
            CacheSettings {
                directory: settings.cache_directory.clone(),
                max_bytes: settings.cache_max_bytes,
                pack: settings.cache_pack.clone(),
                application: settings
                    .application
                    .as_ref()
                    .map_or_else(Application::of_this_process, Application::named),
                stats: settings.stats.clone(),
                dump: settings.dump.clone(),
                language: offer.language(),
                es1_generator: Some(glesvk_gles1::generate),
            },
        );
        program_cache.start_preparing();
        Ok(Arc::new(Self {
            device,
            program_cache,
            index,
            handle: handles[index],
            offer,
            priority,
            has_had_context: false.into(),
        }))
    }

    pub fn version(&self) -> Version {
        self.offer.version
    }

    pub fn max_surface_size(&self) -> u32 {
        let limits = &self.device.caps().limits;
        limits.max_image_dimension2_d.min(limits.max_framebuffer_width).min(limits.max_framebuffer_height)
    }

    /// A software driver draws on threads of its own, which a forked child does not have.
    pub fn survives_fork(&self) -> bool {
        self.device.adapter().kind() != AdapterKind::Software
    }

    pub fn has_had_context(&self) -> bool {
        self.has_had_context.load(Ordering::Relaxed)
    }

    pub fn create_context(&self, shared: Arc<ShareGroup>, flags: ContextFlags) -> EglResult<Box<glesvk_gles::Context>> {
        self.has_had_context.store(true, Ordering::Relaxed);
        let (device, program_cache) = (self.device.clone(), self.program_cache.clone());
        Ok(Box::new(glesvk_gles::Context::new(ContextDesc {
            device,
            program_cache,
            shared,
            flags,
            offer: self.offer,
        })?))
    }
}

/// Background work holds the device. Left as its last owner, a thread could be destroying it while the program exits.
impl Drop for Gpu {
    fn drop(&mut self) {
        self.device.stop_workers();
        self.program_cache.shut_down();
    }
}

#[cfg(test)]
mod tests {
    use AdapterKind::{Discrete, Integrated, Software};

    use super::*;

    #[test]
    fn the_best_device_is_a_real_one_that_can_present() {
        let kinds = [Software, Integrated, Discrete];
        let presenting: [&[usize]; 4] = [&[0, 1, 2], &[0, 1], &[0], &[]];
        assert_eq!(presenting.map(|able| best(&kinds, |index| able.contains(&index))), [2, 1, 0, 2]);
    }

    #[test]
    fn a_device_is_named_by_index_or_by_part_of_its_name() {
        let names = ["GeForce RTX 3060".to_owned(), "llvmpipe (LLVM 15)".to_owned()];
        assert_eq!(["1", "geforce", "3060"].map(|wanted| find(&names, wanted)), [Ok(1), Ok(0), Ok(0)]);
        assert!(find(&names, "3").unwrap_err().ends_with("0: GeForce RTX 3060; 1: llvmpipe (LLVM 15)"));
    }
}
