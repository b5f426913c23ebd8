//! Displays. A handle lasts for ever; the [`Display`] behind it lasts from `eglInitialize` to `eglTerminate`.

use std::sync::{Arc, OnceLock};

use glesvk_khronos::egl::{self, Extension};
use glesvk_store::Backing;
use glesvk_vulkan::external::QueuePriority;
use parking_lot::Mutex;

use crate::attribute::{describe, unknown_attribute};
use crate::config::{self, Config};
use crate::context::Context;
use crate::debug::{self, Label};
use crate::gpu::Gpu;
use crate::handle::HandleTable;
use crate::image::Image;
use crate::platform::{NativeDisplay, WindowSystem};
use crate::surface::Surface;
use crate::sync::SyncObject;
use crate::vulkan::{Vulkan, fatal};
use crate::{Attribute, EglError, EglResult, Handle, egl_error, ensure, extensions, progress};

struct Entry {
    handle: Handle,
    native: NativeDisplay,
    display: Option<Arc<Display>>,
    /// The parent of this process had it on a driver that cannot follow a fork.
    is_inherited: bool,
}

/// Never held across a call into Vulkan, whose driver may load us as its own libEGL.
static ENTRIES: Mutex<Vec<Entry>> = Mutex::new(Vec::new());

fn with_entry<T>(handle: Handle, work: impl FnOnce(&mut Entry) -> T) -> EglResult<T> {
    let mut entries = ENTRIES.lock();
    let entry = entries.iter_mut().find(|entry| entry.handle == handle);
    entry.map(work).ok_or_else(|| egl_error!(BAD_DISPLAY, "{handle} is not a display"))
}

pub struct Display {
    pub(crate) handle: Handle,
    pub(crate) system: Arc<dyn WindowSystem>,
    gpu: Mutex<Arc<Gpu>>,
    blob_cache: Mutex<Option<Arc<dyn Backing>>>,
    configs: Vec<Config>,
    pub(crate) extensions: Vec<Extension>,
    pub(crate) contexts: HandleTable<Context>,
    pub(crate) surfaces: HandleTable<Surface>,
    pub(crate) syncs: HandleTable<SyncObject>,
    pub(crate) images: HandleTable<Image>,
}

impl Display {
    pub fn handle_for(native: NativeDisplay) -> Handle {
        let mut entries = ENTRIES.lock();
        if let Some(entry) = entries.iter().find(|entry| entry.native == native) {
            return entry.handle;
        }
        let handle = Handle::unique();
        entries.push(Entry { handle, native, display: None, is_inherited: false });
        handle
    }

    /// Succeeds for any display, initialised or not.
    pub(crate) fn check_handle(handle: Handle) -> EglResult {
        with_entry(handle, |_| ())
    }

    pub fn initialized(handle: Handle) -> EglResult<Arc<Self>> {
        match with_entry(handle, |entry| (entry.display.clone(), entry.is_inherited))? {
            (Some(display), _) => Ok(display),
            (None, true) => Err(broken_by_fork()),
            (None, false) => Err(egl_error!(NOT_INITIALIZED, "the display is not initialised")),
        }
    }

    /// For a forked child. It cannot even destroy what needs threads that it does not have, so that is leaked.
    pub fn forget_what_fork_broke() {
        let is_broken = |display: &mut Arc<Self>| display.gpu.try_lock().is_some_and(|gpu| !gpu.survives_fork());
        for entry in ENTRIES.try_lock().iter_mut().flat_map(|entries| entries.iter_mut()) {
            if let Some(display) = entry.display.take_if(is_broken) {
                std::mem::forget(display);
                entry.is_inherited = true;
            }
        }
    }

    pub fn initialize(handle: Handle) -> EglResult {
        let (native, done, is_inherited) =
            with_entry(handle, |entry| (entry.native, entry.display.is_some(), entry.is_inherited))?;
        if done {
            return Ok(());
        }
        if is_inherited {
            return Err(broken_by_fork());
        }
        // An X server resets when its last client leaves. It gets ready while the driver loads, and our connection then
        // keeps it up while layers come and go as they list devices.
        let vulkan = Vulkan::load()?;
        let system = native.connect().inspect_err(|error| log::warn!("{}", error.message))?;
        let wanted = if let NativeDisplay::Device { index, .. } = native { Some(index) } else { None };
        let gpu = Gpu::open(vulkan, &*system, wanted, QueuePriority::Medium)?;
        let visual = |color| system.visual(&gpu.device, color);
        let translucent = system.translucent_visual().filter(|_| gpu.device.caps().swapchain);
        let display = Arc::new(Self {
            handle,
            configs: Config::all(gpu.max_surface_size(), gpu.version(), visual, translucent, system.has_pixmaps()),
            extensions: extensions::of_display(&gpu.device, &*system),
            system,
            gpu: Mutex::new(gpu),
            blob_cache: Mutex::default(),
            contexts: HandleTable::default(),
            surfaces: HandleTable::default(),
            syncs: HandleTable::default(),
            images: HandleTable::default(),
        });
        watch_for_exit();
        // If another thread got there first, ours is dropped once the lock is free.
        with_entry(handle, |entry| _ = entry.display.get_or_insert_with(|| display.clone()))
    }

    /// Contexts and surfaces that are current live on until they no longer are.
    pub fn terminate(handle: Handle) -> EglResult {
        let Some(display) = with_entry(handle, |entry| entry.display.take())? else { return Ok(()) };
        display.syncs.remove_all().iter().for_each(|sync| sync.wake_waiters());
        display.images.remove_all();
        display.contexts.remove_all();
        display.surfaces.remove_all().iter().for_each(|surface| surface.retire());
        display.gpu().program_cache.shut_down();
        Ok(())
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.extensions.contains(&extension)
    }

    pub(crate) fn gpu(&self) -> Arc<Gpu> {
        self.gpu.lock().clone()
    }

    /// The Vulkan device, for a tool that must see it as programs do.
    pub fn device(&self) -> Arc<glesvk_vulkan::Device> {
        self.gpu().device.clone()
    }

    /// The device for a new object. A lost one is replaced, which is how a program starts again.
    pub(crate) fn working_gpu(&self) -> EglResult<Arc<Gpu>> {
        let gpu = self.gpu();
        if gpu.device.is_lost() { self.replace_gpu(&gpu, gpu.priority) } else { Ok(gpu) }
    }

    /// The device for a context that shares with none. A priority is the device's, so only its first user can choose.
    pub(crate) fn gpu_with_priority(&self, priority: QueuePriority) -> EglResult<Arc<Gpu>> {
        let gpu = self.working_gpu()?;
        let is_unused = !gpu.has_had_context() && !self.images.any(|_| true);
        if is_unused && priority != gpu.priority { self.replace_gpu(&gpu, priority) } else { Ok(gpu) }
    }

    fn replace_gpu(&self, gpu: &Arc<Gpu>, priority: QueuePriority) -> EglResult<Arc<Gpu>> {
        gpu.program_cache.shut_down();
        let fresh = Vulkan::load()
            .and_then(|vulkan| Gpu::open(vulkan, &*self.system, Some(gpu.index), priority))
            .map_err(|error| egl_error!(BAD_ALLOC, "{}", error.message))?;
        if let Some(backing) = self.blob_cache.lock().clone() {
            fresh.program_cache.use_backing(backing);
        }
        let mut current = self.gpu.lock();
        if Arc::ptr_eq(&current, gpu) {
            *current = fresh;
        }
        Ok(current.clone())
    }

    pub fn set_blob_cache(&self, backing: Arc<dyn Backing>) -> EglResult {
        let mut slot = self.blob_cache.lock();
        ensure!(slot.is_none(), BAD_PARAMETER, "the display already has blob cache functions");
        self.gpu().program_cache.use_backing(slot.insert(backing).clone());
        Ok(())
    }

    pub fn attribute(&self, name: i32) -> EglResult<Handle> {
        match name {
            egl::DEVICE_EXT => Ok(self.gpu().handle),
            _ => Err(unknown_attribute(name)),
        }
    }

    pub(crate) fn config(&self, handle: Handle) -> EglResult<Config> {
        let config = self.configs.iter().find(|config| config.handle() == handle);
        config.copied().ok_or_else(|| egl_error!(BAD_CONFIG, "{handle} is not a config"))
    }

    pub fn configs(&self) -> Vec<Handle> {
        self.configs.iter().map(Config::handle).collect()
    }

    pub fn choose_configs(&self, attributes: &[Attribute]) -> EglResult<Vec<Handle>> {
        let chosen = config::choose(&self.configs, attributes, |pixmap| self.pixmap_depth(pixmap))?;
        if chosen.is_empty() {
            progress::note_unmatched(attributes);
        }
        Ok(chosen.into_iter().map(Config::handle).collect())
    }

    pub fn config_attribute(&self, config: Handle, name: i32) -> EglResult<i32> {
        self.config(config)?.attribute(name)
    }

    /// Labels a display or one of its objects.
    pub fn label(display: Handle, kind: i32, object: Handle, label: Label) -> EglResult {
        Self::check_handle(display)?;
        let exists = match kind {
            egl::OBJECT_DISPLAY_KHR => object == display,
            egl::OBJECT_CONTEXT_KHR => Self::initialized(display)?.contexts.get(object).is_some(),
            egl::OBJECT_SURFACE_KHR => Self::initialized(display)?.surfaces.get(object).is_some(),
            egl::OBJECT_IMAGE_KHR => Self::initialized(display)?.images.get(object).is_some(),
            egl::OBJECT_SYNC_KHR => Self::initialized(display)?.syncs.get(object).is_some(),
            _ => false,
        };
        ensure!(exists, BAD_PARAMETER, "{object} is no {} of this display", describe(kind));
        debug::set_label(object, label);
        Ok(())
    }
}

/// Starting lavapipe again would work, until `exit` waited for ever on what it took for the parent's threads.
fn broken_by_fork() -> EglError {
    fatal("a software Vulkan driver does not work in a child that was forked after eglInitialize".into())
}

/// Most programs exit without cleaning up, and would lose their statistics and what the cache has yet to write.
fn watch_for_exit() {
    static PROCESS: OnceLock<u32> = OnceLock::new();
    extern "C" fn at_exit() {
        // A forked child has none of the threads that do the writing.
        if PROCESS.get() == Some(&std::process::id()) {
            let _ = std::panic::catch_unwind(|| {
                let displays: Vec<_> = ENTRIES.lock().iter().filter_map(|entry| entry.display.clone()).collect();
                displays.iter().for_each(|display| display.gpu().program_cache.shut_down());
            });
        }
    }
    PROCESS.get_or_init(|| {
        // SAFETY: the library is never unloaded, so the handler stays callable.
        unsafe { libc::atexit(at_exit) };
        std::process::id()
    });
}
