//! The logical device and the caches that all its contexts share.

use std::ffi::CString;
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicU32, AtomicU64};
use std::sync::{Arc, OnceLock, Weak};

use ash::{ext, vk};
use glesvk_formats::{Family, Format, Storage, VertexFormat};
use parking_lot::Mutex;

use crate::caps::format_properties;
use crate::external::{ExternalDevice, QueuePriority};
use crate::features::Features;
use crate::memory::Memory;
use crate::pipeline::{LayoutCache, Workers};
use crate::queue::Queue;
use crate::render_pass::RenderPassCache;
use crate::sampler::SamplerCache;
use crate::submitter::Submitter;
use crate::{Adapter, Buffer, Capabilities, FormatSupport, Result, Workaround, conv, exit};

#[derive(Clone, Debug, Default)]
pub struct DeviceOptions {
    /// Names from [`crate::FAST_PATH_EXTENSIONS`] and [`crate::OPTIONAL_FEATURES`] to do without. `all` stands for the former.
    pub disabled: Vec<String>,
    /// The thread that flushes also replays and submits, in place of a thread of the device's own.
    pub submits_inline: bool,
    /// Any but the default needs [`Adapter::has_priorities`].
    pub priority: QueuePriority,
}

/// The commands of extensions. Each may be called only if [`Capabilities`] says so.
pub(crate) struct ExtensionCommands {
    pub dynamic1: ext::extended_dynamic_state::Device,
    pub dynamic2: ext::extended_dynamic_state2::Device,
    pub dynamic3: ext::extended_dynamic_state3::Device,
    pub vertex_input: ext::vertex_input_dynamic_state::Device,
    pub feedback: ext::transform_feedback::Device,
    pub multi_draw: ext::multi_draw::Device,
    pub debug_utils: Option<ext::debug_utils::Device>,
}

pub struct Device {
    pub(crate) raw: ash::Device,
    pub(crate) ext: ExtensionCommands,
    pub(crate) external: ExternalDevice,
    pub(crate) adapter: Adapter,
    pub(crate) caps: Capabilities,
    pub(crate) queue: Queue,
    pub(crate) memory: ManuallyDrop<Memory>,
    pub(crate) workers: Workers,
    pub(crate) submitter: Submitter,
    pub(crate) render_passes: RenderPassCache,
    pub(crate) layouts: LayoutCache,
    pub(crate) samplers: SamplerCache,
    /// How many programs have ended, so that recorders know when to let go of pipelines.
    pub(crate) programs_dropped: AtomicU64,
    /// See [`Buffer::zeros`].
    pub(crate) zeros: Mutex<Weak<Buffer>>,
    /// How many recorders there are.
    pub(crate) recorders: AtomicU32,
    /// Indexed by format, and filled on demand to keep start-up short.
    formats: Box<[OnceLock<FormatSupport>; 256]>,
    vertex_formats: Box<[OnceLock<bool>; 256]>,
}

impl Device {
    pub fn new(adapter: &Adapter, options: &DeviceOptions) -> Result<Arc<Self>> {
        let mut features = Features::query(adapter, &options.disabled)?;
        let caps = features.capabilities(adapter);
        let raw = features.create_device(adapter, options.priority)?;
        // SAFETY: nothing was made from the device yet.
        let memory = Memory::new(adapter, &raw).inspect_err(|_| unsafe { raw.destroy_device(None) })?;
        let instance = &adapter.instance.raw;
        let has_debug_utils = adapter.instance.has_extension(ext::debug_utils::NAME);
        let device = Arc::new(Self {
            ext: ExtensionCommands {
                dynamic1: ext::extended_dynamic_state::Device::new(instance, &raw),
                dynamic2: ext::extended_dynamic_state2::Device::new(instance, &raw),
                dynamic3: ext::extended_dynamic_state3::Device::new(instance, &raw),
                vertex_input: ext::vertex_input_dynamic_state::Device::new(instance, &raw),
                multi_draw: ext::multi_draw::Device::new(instance, &raw),
                feedback: ext::transform_feedback::Device::new(instance, &raw),
                debug_utils: has_debug_utils.then(|| ext::debug_utils::Device::new(instance, &raw)),
            },
            external: ExternalDevice::new(adapter, &raw, &features.extensions),
            adapter: adapter.clone(),
            caps,
            queue: Queue::new(&raw, adapter.queue_family),
            memory: ManuallyDrop::new(memory),
            workers: Workers::default(),
            submitter: Submitter::new(options.submits_inline),
            render_passes: RenderPassCache::default(),
            layouts: LayoutCache::default(),
            samplers: SamplerCache::default(),
            programs_dropped: AtomicU64::new(0),
            zeros: Mutex::default(),
            recorders: AtomicU32::new(0),
            formats: Box::new([const { OnceLock::new() }; 256]),
            vertex_formats: Box::new([const { OnceLock::new() }; 256]),
            raw,
        });
        exit::quiesce_at_exit(&device);
        Ok(device)
    }

    /// Waits for the running compiles and the queued submissions. From then on, whoever needs such work does it.
    pub fn stop_workers(&self) {
        self.submitter.stop();
        self.workers.stop();
    }

    pub fn adapter(&self) -> &Adapter {
        &self.adapter
    }

    #[inline]
    pub fn caps(&self) -> &Capabilities {
        &self.caps
    }

    #[inline]
    pub fn needs(&self, workaround: Workaround) -> bool {
        self.caps.workarounds.has(workaround)
    }

    pub fn format_support(&self, format: Format) -> FormatSupport {
        *self.formats[format as usize].get_or_init(|| {
            let is_shunned =
                format.info().family == Family::Astc && format.is_srgb() && self.needs(Workaround::DecodeSrgbAstc);
            if is_shunned { FormatSupport::default() } else { FormatSupport::query(&self.adapter, format) }
        })
    }

    /// The best way to store `intended` on this device that `suffices`.
    pub fn storage_for(&self, intended: Format, suffices: impl Fn(FormatSupport) -> bool) -> Option<Storage> {
        intended.storage_candidates().iter().copied().find(|storage| suffices(self.format_support(storage.actual)))
    }

    /// Whether a 3D image of `format` can be sampled, which Vulkan leaves open for most compressed formats.
    pub fn supports_3d(&self, format: Format) -> bool {
        let usage =
            vk::ImageUsageFlags::SAMPLED | vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST;
        self.image_properties(format, vk::ImageType::TYPE_3D, usage).is_ok()
    }

    /// The sample counts at which `format` can be rendered to, each as its own bit. The back end stops at 8.
    pub fn sample_counts(&self, format: Format) -> u32 {
        let support = self.format_support(format);
        if !support.renderable {
            return 0;
        }
        self.image_properties(format, vk::ImageType::TYPE_2D, conv::image_usage(format, support))
            .map_or(1, |properties| properties.sample_counts.as_raw() & 0b1111)
    }

    fn image_properties(
        &self,
        format: Format,
        kind: vk::ImageType,
        usage: vk::ImageUsageFlags,
    ) -> ash::prelude::VkResult<vk::ImageFormatProperties> {
        let (instance, format, flags) = (&self.adapter.instance.raw, format.info().vk, vk::ImageCreateFlags::empty());
        // SAFETY: a query about a format that the device knows.
        unsafe {
            instance.get_physical_device_image_format_properties(
                self.adapter.raw,
                format,
                kind,
                vk::ImageTiling::OPTIMAL,
                usage,
                flags,
            )
        }
    }

    #[inline]
    pub fn supports_vertex_format(&self, format: VertexFormat) -> bool {
        *self.vertex_formats[usize::from(format.index())].get_or_init(|| {
            format_properties(&self.adapter, format.vk())
                .buffer_features
                .contains(vk::FormatFeatureFlags::VERTEX_BUFFER)
        })
    }

    /// Whether a shader can read a buffer as texels of `format`.
    pub fn supports_texel_buffer(&self, format: Format) -> bool {
        let features = format_properties(&self.adapter, conv::texel_buffer_format(format)).buffer_features;
        features.contains(vk::FormatFeatureFlags::UNIFORM_TEXEL_BUFFER)
    }

    /// Names an object for debuggers and validation messages.
    pub(crate) fn set_label(&self, handle: impl vk::Handle, label: &str) {
        let (Some(debug_utils), Ok(label)) = (&self.ext.debug_utils, CString::new(label)) else { return };
        let info = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(handle).object_name(&label);
        // SAFETY: the caller holds the object. A label that cannot be stored is no loss.
        let _ = unsafe { debug_utils.set_debug_utils_object_name(&info) };
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        self.stop_workers();
        // SAFETY: resources and recorders hold the device, so none is left, and the GPU is idle after the wait.
        unsafe {
            let _ = self.raw.device_wait_idle();
            self.queue.destroy(&self.raw);
            self.render_passes.destroy(&self.raw);
            self.layouts.destroy(&self.raw);
            self.external.destroy(&self.raw);
            ManuallyDrop::drop(&mut self.memory);
            self.raw.destroy_device(None);
        }
    }
}
