//! Images, with their views, their framebuffers and the state that submitted work leaves them in.

mod framebuffers;
mod region;
mod state;
mod view;

use std::sync::Arc;

use ash::vk;
use glesvk_formats::Format;
use gpu_allocator::vulkan::Allocation;
use parking_lot::Mutex;

pub(crate) use self::framebuffers::Framebuffer;
use self::framebuffers::FramebufferCache;
pub use self::region::Region;
pub(crate) use self::state::{FIRST_USE_OF_WINDOW, ImageState, ImageUse, LevelState, OwedClear};
pub use self::view::{ImageView, ViewDesc};
use crate::external::External;
use crate::usage::Id;
use crate::{Buffer, Device, Error, MemoryUse, Result, conv};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageKind {
    D2,
    D2Array,
    Cube,
    /// Needs `Capabilities::cube_arrays`.
    CubeArray,
    D3,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Aspects: u8 {
        const COLOR = 1;
        const DEPTH = 2;
        const STENCIL = 4;
    }
}

impl Aspects {
    pub fn of(format: Format) -> Self {
        match (format.has_depth(), format.has_stencil()) {
            (false, false) => Self::COLOR,
            (true, false) => Self::DEPTH,
            (false, true) => Self::STENCIL,
            (true, true) => Self::DEPTH | Self::STENCIL,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageDesc {
    pub kind: ImageKind,
    /// The actual format, one that the device supports.
    pub format: Format,
    /// Width, height, and either the depth or the number of layers (6 for each cube).
    pub extent: [u32; 3],
    pub levels: u32,
    /// 1 if not multisampled.
    pub samples: u32,
    /// It is only ever an attachment, so a tiled GPU need give it no memory.
    pub is_transient: bool,
    /// Shaders can store to it, and it can be viewed in any compatible format and kind. On many GPUs that turns
    /// compression off.
    pub is_versatile: bool,
}

impl ImageDesc {
    pub fn plain(format: Format, width: u32, height: u32) -> Self {
        let (extent, is_transient, is_versatile) = ([width, height, 1], false, false);
        Self { kind: ImageKind::D2, format, extent, levels: 1, samples: 1, is_transient, is_versatile }
    }

    pub fn level_extent(&self, level: u32) -> [u32; 3] {
        let [width, height, depth] = self.extent;
        let minify = |size: u32| (size >> level).max(1);
        [minify(width), minify(height), if self.kind == ImageKind::D3 { minify(depth) } else { depth }]
    }

    pub(crate) fn layers(&self) -> u32 {
        if self.kind == ImageKind::D3 { 1 } else { self.extent[2] }
    }

    /// The shape and format alone, without flags, tiling or usage.
    pub(crate) fn create_info(&self) -> vk::ImageCreateInfo<'static> {
        let ([width, height, depth], is_3d) = (self.extent, self.kind == ImageKind::D3);
        vk::ImageCreateInfo::default()
            .image_type(if is_3d { vk::ImageType::TYPE_3D } else { vk::ImageType::TYPE_2D })
            .format(self.format.info().vk)
            .extent(vk::Extent3D { width, height, depth: if is_3d { depth } else { 1 } })
            .mip_levels(self.levels)
            .array_layers(self.layers())
            .samples(vk::SampleCountFlags::from_raw(self.samples))
    }
}

pub struct Image {
    pub(crate) raw: vk::Image,
    desc: ImageDesc,
    pub(crate) state: ImageState,
    pub(crate) usage: vk::ImageUsageFlags,
    /// Vulkan cannot clear a compressed image, so its zeros are copied from here.
    pub(crate) zeros: Option<Arc<Buffer>>,
    framebuffers: FramebufferCache,
    views: Mutex<Vec<(ViewDesc, vk::ImageView, Id)>>,
    backing: Backing,
    pub(crate) device: Arc<Device>,
}

enum Backing {
    Own(Allocation),
    Swapchain,
    External(Box<External>),
}

impl Image {
    /// The image can be used in every way that its format allows. It reads as zeros until it is written.
    pub fn new(device: &Arc<Device>, desc: ImageDesc) -> Result<Arc<Self>> {
        let support = device.format_support(desc.format);
        let is_3d = desc.kind == ImageKind::D3;
        let linear_twin = desc.format.linear_twin();
        let [width, height, depth] = desc.extent;
        let could_be_cubes = desc.is_versatile && !is_3d && width == height && depth >= 6 && desc.samples == 1;
        let is_cubes = matches!(desc.kind, ImageKind::Cube | ImageKind::CubeArray);
        let mut flags = vk::ImageCreateFlags::empty();
        for (wanted, flag) in [
            (is_cubes || could_be_cubes, vk::ImageCreateFlags::CUBE_COMPATIBLE),
            (is_3d && support.renderable, vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE),
            (is_3d && desc.is_versatile && device.caps.slice_views, vk::ImageCreateFlags::TYPE_2D_VIEW_COMPATIBLE_EXT),
            (linear_twin.is_some() || desc.is_versatile, vk::ImageCreateFlags::MUTABLE_FORMAT),
        ] {
            if wanted {
                flags |= flag;
            }
        }
        let mut usage = conv::image_usage(desc.format, support);
        if desc.is_transient {
            usage = (usage & ATTACHMENT_USAGE) | vk::ImageUsageFlags::TRANSIENT_ATTACHMENT;
        }
        let zeros = desc.format.is_compressed().then(|| Buffer::zeros(device)).transpose()?;
        let mut info = desc.create_info().flags(flags).usage(usage);
        if desc.is_versatile {
            info = with_most_uses(device, info, &desc);
            usage = info.usage;
        }
        check_image_limits(device, &info, desc.format)?;
        let view_formats = [info.format, linear_twin.unwrap_or(desc.format).info().vk];
        let mut format_list = vk::ImageFormatListCreateInfo::default().view_formats(&view_formats);
        if linear_twin.is_some() && !desc.is_versatile && device.caps.image_format_list {
            info = info.push_next(&mut format_list);
        }

        // SAFETY: the device supports the description; the image is new, and the allocation meets its requirements.
        unsafe {
            let raw = device.raw.create_image(&info, None)?;
            let mut image = Self::wrap(device, raw, desc, usage, Backing::Own(Allocation::default()));
            image.zeros = zeros;
            let requirements = device.raw.get_image_memory_requirements(raw);
            let purpose = if desc.is_transient { MemoryUse::Transient } else { MemoryUse::Image };
            let allocation = device.memory.allocate(requirements, purpose)?;
            let bound = device.raw.bind_image_memory(raw, allocation.memory(), allocation.offset());
            image.backing = Backing::Own(allocation);
            bound?;
            Ok(Arc::new(image))
        }
    }

    /// Wraps a swapchain's image. No work may use it once the swapchain is destroyed.
    pub(crate) fn from_swapchain(
        device: &Arc<Device>,
        raw: vk::Image,
        desc: ImageDesc,
        usage: vk::ImageUsageFlags,
    ) -> Arc<Self> {
        Arc::new(Self::wrap(device, raw, desc, usage, Backing::Swapchain))
    }

    /// Wraps an image that has its memory, and takes it over.
    pub(crate) fn from_external(
        device: &Arc<Device>,
        raw: vk::Image,
        desc: ImageDesc,
        usage: vk::ImageUsageFlags,
        external: External,
    ) -> Arc<Self> {
        Arc::new(Self::wrap(device, raw, desc, usage, Backing::External(Box::new(external))))
    }

    #[inline]
    pub(crate) fn external(&self) -> Option<&External> {
        if let Backing::External(external) = &self.backing { Some(external) } else { None }
    }

    fn wrap(
        device: &Arc<Device>,
        raw: vk::Image,
        desc: ImageDesc,
        usage: vk::ImageUsageFlags,
        backing: Backing,
    ) -> Self {
        Self {
            raw,
            desc,
            state: ImageState::new(desc.levels, Aspects::of(desc.format), sampled_layout(&desc, usage)),
            usage,
            zeros: None,
            framebuffers: FramebufferCache::default(),
            views: Mutex::default(),
            backing,
            device: device.clone(),
        }
    }

    /// Whether it can be copied to and from. All that Vulkan promises of a window's images is drawing.
    pub fn allows_transfers(&self) -> bool {
        self.usage.contains(vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST)
    }

    pub fn allows_fetch(&self) -> bool {
        self.usage.contains(vk::ImageUsageFlags::INPUT_ATTACHMENT)
    }

    pub fn allows_stores(&self) -> bool {
        self.usage.contains(vk::ImageUsageFlags::STORAGE)
    }

    #[inline]
    pub fn desc(&self) -> &ImageDesc {
        &self.desc
    }

    /// The first submission that uses the image will wait for `semaphore`.
    pub(crate) fn set_acquire_semaphore(&self, semaphore: vk::Semaphore) {
        *self.state.acquired.lock() = Some(semaphore);
    }

    pub fn set_label(&self, label: &str) {
        self.device.set_label(self.raw, label);
    }
}

const ATTACHMENT_USAGE: vk::ImageUsageFlags = vk::ImageUsageFlags::from_raw(
    vk::ImageUsageFlags::COLOR_ATTACHMENT.as_raw()
        | vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT.as_raw()
        | vk::ImageUsageFlags::INPUT_ATTACHMENT.as_raw(),
);

/// Adds the uses that only another format of a view has, if the device allows that, or else the format's own.
fn with_most_uses<'a>(device: &Device, info: vk::ImageCreateInfo<'a>, desc: &ImageDesc) -> vk::ImageCreateInfo<'a> {
    use vk::ImageUsageFlags as Usage;
    if !desc.format.is_color() || desc.format.is_compressed() || desc.samples > 1 {
        return info;
    }
    let support = device.format_support(desc.format);
    let own = if support.writable { info.usage(info.usage | Usage::STORAGE) } else { info };
    let all = info.usage | Usage::STORAGE | Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT;
    let mut extended = info.usage(all).flags(info.flags | vk::ImageCreateFlags::EXTENDED_USAGE);
    if desc.kind == ImageKind::D3 {
        extended.flags |= vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE;
    }
    if own.usage != all && check_image_limits(device, &extended, desc.format).is_ok() { extended } else { own }
}

/// Depth and stencil are sampled in the layout in which they can also be tested against, and a storage image in the
/// one in which it is stored to, so that one pass can do both.
fn sampled_layout(desc: &ImageDesc, usage: vk::ImageUsageFlags) -> vk::ImageLayout {
    match Aspects::of(desc.format) {
        _ if usage.contains(vk::ImageUsageFlags::STORAGE) => vk::ImageLayout::GENERAL,
        Aspects::COLOR => vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL,
        _ => vk::ImageLayout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
    }
}

/// Creating an image beyond these limits is undefined rather than an error.
fn check_image_limits(device: &Device, info: &vk::ImageCreateInfo<'_>, format: Format) -> Result {
    let adapter = &device.adapter;
    // SAFETY: a query about a format that the device knows.
    let limits = unsafe {
        adapter.instance.raw.get_physical_device_image_format_properties(
            adapter.raw,
            info.format,
            info.image_type,
            info.tiling,
            info.usage,
            info.flags,
        )
    }?;
    let (size, max) = (info.extent, limits.max_extent);
    let bytes =
        conv::packed_size(format, Aspects::of(format), [size.width, size.height, size.depth * info.array_layers]);
    let fits = size.width <= max.width
        && size.height <= max.height
        && size.depth <= max.depth
        && info.mip_levels <= limits.max_mip_levels
        && info.array_layers <= limits.max_array_layers
        && limits.sample_counts.contains(info.samples)
        && bytes * u64::from(info.samples.as_raw()) <= limits.max_resource_size;
    if fits { Ok(()) } else { Err(Error::OutOfMemory) }
}

impl Drop for Image {
    fn drop(&mut self) {
        // SAFETY: operations and bindings hold the images they use until they complete, and every view holds its image.
        unsafe {
            for (_, view, _) in self.views.get_mut().drain(..) {
                self.device.raw.destroy_image_view(view, None);
            }
            if !matches!(self.backing, Backing::Swapchain) {
                self.device.raw.destroy_image(self.raw, None);
            }
            if let Backing::Own(allocation) = &mut self.backing {
                self.device.memory.free(std::mem::take(allocation));
            }
        }
    }
}
