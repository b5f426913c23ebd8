//! Importing, allocating and exporting dma-bufs.

use std::os::fd::{AsFd, AsRawFd, BorrowedFd, OwnedFd};
use std::sync::Arc;

use ash::vk::{self, ExternalMemoryFeatureFlags as MemoryFeature, FormatFeatureFlags as Feature};
use glesvk_formats::Format;

use super::memory::{Request, UnboundImage, file_identity, memory_features, plain_image_info};
use super::{ExternalMemory, Fourcc, ImportError, Imported, KernelSource, Loan, YuvEncoding, yuv};
use crate::caps::format_properties;
use crate::{Device, Error, Image, ImageDesc, Result, conv};

const DMA_BUF: vk::ExternalMemoryHandleTypeFlags = vk::ExternalMemoryHandleTypeFlags::DMA_BUF_EXT;

/// Each feature that the rest of the back end may count on, if a format's optimal tiling has it.
const USED_FEATURES: [Feature; 8] = [
    Feature::SAMPLED_IMAGE,
    Feature::SAMPLED_IMAGE_FILTER_LINEAR,
    Feature::COLOR_ATTACHMENT,
    Feature::COLOR_ATTACHMENT_BLEND,
    Feature::BLIT_SRC,
    Feature::BLIT_DST,
    Feature::TRANSFER_SRC,
    Feature::TRANSFER_DST,
];

/// How texels are tiled and compressed, as `drm_fourcc.h` numbers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modifier(pub u64);

impl Modifier {
    pub const LINEAR: Self = Self(0);
    /// Stands for a layout that only the kernel's driver knows.
    pub const INVALID: Self = Self((1 << 56) - 1);
}

#[derive(Clone, Copy, Debug)]
pub struct ModifierSupport {
    pub modifier: Modifier,
    /// Compression may add planes to those of the format.
    pub planes: usize,
    pub is_for_sampling_only: bool,
    pub can_allocate: bool,
}

/// A picture in one or more dma-bufs, each named by a `Descriptor`.
#[derive(Clone)]
pub struct DmaBuf<Descriptor> {
    pub size: [u32; 2],
    pub fourcc: Fourcc,
    pub modifier: Modifier,
    pub planes: Vec<DmaBufPlane<Descriptor>>,
}

#[derive(Clone, Copy)]
pub struct DmaBufPlane<Descriptor> {
    pub descriptor: Descriptor,
    pub offset: u32,
    pub pitch: u32,
}

impl<Descriptor> DmaBuf<Descriptor> {
    /// The same picture, with its dma-bufs named another way.
    pub fn try_map<'a, Other, Failure>(
        &'a self,
        mut convert: impl FnMut(&'a Descriptor) -> Result<Other, Failure>,
    ) -> Result<DmaBuf<Other>, Failure> {
        let plane = |&DmaBufPlane { ref descriptor, offset, pitch }: &'a DmaBufPlane<_>| {
            Ok(DmaBufPlane { descriptor: convert(descriptor)?, offset, pitch })
        };
        let planes = self.planes.iter().map(plane).collect::<Result<_, _>>()?;
        Ok(DmaBuf { size: self.size, fourcc: self.fourcc, modifier: self.modifier, planes })
    }
}

impl Device {
    /// The modifiers with which a format can be imported: none, if it cannot be.
    pub fn modifiers(&self, fourcc: Fourcc) -> Vec<ModifierSupport> {
        match (fourcc.rgb(), fourcc.yuv()) {
            (Some((_, stored)), _) => self.modifiers_of(stored),
            (_, Some(layout)) => yuv::modifiers(self, &layout),
            _ => Vec::new(),
        }
    }

    pub(super) fn modifiers_of(&self, format: Format) -> Vec<ModifierSupport> {
        let optimal = format_properties(&self.adapter, format.info().vk).optimal_tiling_features;
        let judge = |tiling: vk::DrmFormatModifierPropertiesEXT| {
            let (modifier, features) =
                (Modifier(tiling.drm_format_modifier), tiling.drm_format_modifier_tiling_features);
            if !features.contains(Feature::SAMPLED_IMAGE | Feature::SAMPLED_IMAGE_FILTER_LINEAR) {
                return None;
            }
            let is_for_sampling_only =
                USED_FEATURES.iter().any(|&used| optimal.contains(used) && !features.contains(used));
            let info = self.dma_buf_image_info(format, [1, 1], is_for_sampling_only);
            let memory = memory_features(self, &info, DMA_BUF, Some(modifier.0));
            let can_allocate =
                self.sharing().modifiers && !is_for_sampling_only && memory.contains(MemoryFeature::EXPORTABLE);
            let planes = tiling.drm_format_modifier_plane_count as usize;
            memory.contains(MemoryFeature::IMPORTABLE).then_some(ModifierSupport {
                modifier,
                planes,
                is_for_sampling_only,
                can_allocate,
            })
        };
        self.tilings(format.info().vk).into_iter().filter_map(judge).collect()
    }

    fn tilings(&self, format: vk::Format) -> Vec<vk::DrmFormatModifierPropertiesEXT> {
        if !self.sharing().modifiers {
            let linear = vk::DrmFormatModifierPropertiesEXT::default()
                .drm_format_modifier_plane_count(1)
                .drm_format_modifier_tiling_features(format_properties(&self.adapter, format).linear_tiling_features);
            return if self.sharing().dma_bufs { vec![linear] } else { Vec::new() };
        }
        let query = |mut list: vk::DrmFormatModifierPropertiesListEXT<'_>| {
            let mut properties = vk::FormatProperties2::default().push_next(&mut list);
            // SAFETY: the device has the list's extension.
            unsafe {
                self.adapter.instance.raw.get_physical_device_format_properties2(
                    self.adapter.raw,
                    format,
                    &mut properties,
                )
            };
            list.drm_format_modifier_count as usize
        };
        let mut tilings = vec![Default::default(); query(Default::default())];
        if !tilings.is_empty() {
            query(vk::DrmFormatModifierPropertiesListEXT::default().drm_format_modifier_properties(&mut tilings));
        }
        tilings
    }

    fn dma_buf_image_info<'a>(
        &self,
        format: Format,
        size: [u32; 2],
        is_for_sampling_only: bool,
    ) -> vk::ImageCreateInfo<'a> {
        let tiling =
            if self.sharing().modifiers { vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT } else { vk::ImageTiling::LINEAR };
        plain_image_info(format.info().vk, size).tiling(tiling).usage(match is_for_sampling_only {
            true => vk::ImageUsageFlags::SAMPLED,
            false => conv::image_usage(format, self.format_support(format)),
        })
    }
}

impl DmaBuf<BorrowedFd<'_>> {
    /// The caller keeps its descriptors. `encoding` and `kernel` matter only to YUV.
    pub fn import(
        &self,
        device: &Arc<Device>,
        encoding: YuvEncoding,
        kernel: KernelSource,
    ) -> Result<Imported, ImportError> {
        let support = device.modifiers(self.fourcc).into_iter().find(|support| support.modifier == self.modifier);
        let ModifierSupport { planes, is_for_sampling_only, .. } = support.ok_or(ImportError::Format)?;
        if self.planes.len() != planes {
            return Err(ImportError::Layout("it has the wrong number of planes"));
        }
        match (self.fourcc.rgb(), self.fourcc.yuv()) {
            (Some((format, stored)), _) => {
                let image =
                    import_planes(device, stored, self.size, self.modifier, &self.planes, is_for_sampling_only)?;
                Ok(Imported { image, format, is_for_sampling_only })
            }
            (_, Some(layout)) => yuv::import(device, self, &layout, encoding, kernel),
            _ => Err(ImportError::Format),
        }
    }

    /// Imports an RGB picture as `format`, which has the same texels but may be sRGB, for drawing and copying.
    pub fn import_to_draw(&self, device: &Arc<Device>, format: Format) -> Result<Arc<Image>, ImportError> {
        let suits = |it: &ModifierSupport| {
            it.modifier == self.modifier && it.planes == self.planes.len() && !it.is_for_sampling_only
        };
        if !device.modifiers_of(format).iter().any(suits) {
            return Err(ImportError::Format);
        }
        import_planes(device, format, self.size, self.modifier, &self.planes, false)
    }
}

/// One image, from the planes that its modifier gives it.
pub(super) fn import_planes(
    device: &Arc<Device>,
    format: Format,
    size: [u32; 2],
    modifier: Modifier,
    planes: &[DmaBufPlane<BorrowedFd<'_>>],
    is_for_sampling_only: bool,
) -> Result<Arc<Image>, ImportError> {
    let first = planes[0];
    let available = check_layout(format, size, modifier, planes)?;
    let layout = |plane: &DmaBufPlane<_>| {
        vk::SubresourceLayout::default().offset(plane.offset.into()).row_pitch(plane.pitch.into())
    };
    let layouts: Vec<_> = planes.iter().map(layout).collect();
    let mut explicit = vk::ImageDrmFormatModifierExplicitCreateInfoEXT::default()
        .drm_format_modifier(modifier.0)
        .plane_layouts(&layouts);
    let mut info = device.dma_buf_image_info(format, size, is_for_sampling_only);
    let features = memory_features(device, &info, DMA_BUF, Some(modifier.0));
    if size.contains(&0) || !features.contains(MemoryFeature::IMPORTABLE) {
        return Err(ImportError::Format);
    }
    if device.sharing().modifiers {
        info = info.push_next(&mut explicit);
    }
    // SAFETY: the device has just said that it supports the image.
    let image = unsafe { UnboundImage::new(device, info, DMA_BUF) }?;

    let requirements = image.requirements();
    let mut offset = 0;
    if !device.sharing().modifiers {
        let chosen = plane_layout(device, image.raw, vk::ImageAspectFlags::COLOR);
        offset = u64::from(first.offset);
        let can_move =
            offset.is_multiple_of(requirements.alignment) && !features.contains(MemoryFeature::DEDICATED_ONLY);
        if (chosen.offset, chosen.row_pitch) != (0, first.pitch.into()) || (offset != 0 && !can_move) {
            return Err(ImportError::Layout("this driver takes only the pitch and the offsets that it would choose"));
        }
    }
    if offset + requirements.size > available {
        return Err(ImportError::Layout("the driver needs more bytes than the dma-buf has"));
    }
    let mut properties = vk::MemoryFdPropertiesKHR::default();
    // SAFETY: the descriptor is open.
    unsafe {
        device.external.memory_fd.get_memory_fd_properties(DMA_BUF, first.descriptor.as_raw_fd(), &mut properties)
    }?;
    let request = Request {
        size: offset + requirements.size,
        types: requirements.memory_type_bits & properties.memory_type_bits,
        dedicated: if offset == 0 { image.dedicated() } else { Default::default() },
    };
    let loan = Loan::foreign(ExternalMemory::import(device, request, DMA_BUF, first.descriptor)?);
    loan.synchronize_through(first.descriptor.try_clone_to_owned().map_err(|_| Error::OutOfMemory)?);
    // SAFETY: the memory was imported to the image's requirements.
    Ok(unsafe { image.bind(ImageDesc::plain(format, size[0], size[1]), loan, offset) }?)
}

/// Drivers trust a layout, and would reach outside the dma-buf. Gives its size.
fn check_layout(
    format: Format,
    [width, height]: [u32; 2],
    modifier: Modifier,
    planes: &[DmaBufPlane<BorrowedFd<'_>>],
) -> Result<u64, ImportError> {
    let DmaBufPlane { descriptor, offset, pitch } = planes[0];
    // SAFETY: the descriptor is open. Seeking is how a dma-buf tells its size.
    let size = unsafe {
        let size = libc::lseek(descriptor.as_raw_fd(), 0, libc::SEEK_END);
        libc::lseek(descriptor.as_raw_fd(), 0, libc::SEEK_SET);
        u64::try_from(size).map_err(|_| ImportError::Handle)?
    };
    let texel = u32::from(format.info().block_bytes);
    let row = u64::from(width) * u64::from(texel);
    let end = u64::from(offset) + u64::from(pitch) * u64::from(height.saturating_sub(1)) + row;
    let is_elsewhere = |plane: &DmaBufPlane<BorrowedFd<'_>>| {
        file_identity(plane.descriptor.as_raw_fd()) != file_identity(descriptor.as_raw_fd())
    };
    let fault = match modifier {
        _ if planes.iter().any(is_elsewhere) => "the planes that a modifier adds must be in the first one's dma-buf",
        _ if planes.iter().any(|plane| u64::from(plane.offset) >= size) => "an offset lies outside the dma-buf",
        _ if planes.iter().any(|plane| plane.pitch == 0) => "a pitch is zero",
        Modifier::LINEAR if u64::from(pitch) < row => "the pitch is less than a row",
        Modifier::LINEAR if pitch % texel != 0 || offset % texel != 0 => "the pitch or the offset splits a texel",
        Modifier::LINEAR if end > size => "the last row lies outside the dma-buf",
        _ => return Ok(size),
    };
    Err(ImportError::Layout(fault))
}

fn plane_layout(device: &Device, image: vk::Image, aspect: vk::ImageAspectFlags) -> vk::SubresourceLayout {
    // SAFETY: the image's tiling is not optimal, and it has this aspect.
    unsafe { device.raw.get_image_subresource_layout(image, vk::ImageSubresource::default().aspect_mask(aspect)) }
}

impl Image {
    /// An RGB image that can be exported, with the driver's choice among the modifiers that `allows` passes. Its
    /// contents are undefined.
    pub fn exportable(
        device: &Arc<Device>,
        fourcc: Fourcc,
        size: [u32; 2],
        allows: impl Fn(&ModifierSupport) -> bool,
    ) -> Result<Arc<Self>, ImportError> {
        let (_, format) = fourcc.rgb().ok_or(ImportError::Format)?;
        let info = device.dma_buf_image_info(format, size, false);
        let mut candidates = device.modifiers_of(format);
        candidates.retain(|it| {
            let fits =
                || memory_features(device, &info, DMA_BUF, Some(it.modifier.0)).contains(MemoryFeature::EXPORTABLE);
            it.can_allocate && allows(it) && fits()
        });
        if candidates.is_empty() || size.contains(&0) {
            return Err(ImportError::Format);
        }
        let modifiers: Vec<_> = candidates.iter().map(|it| it.modifier.0).collect();
        let mut list = vk::ImageDrmFormatModifierListCreateInfoEXT::default().drm_format_modifiers(&modifiers);
        // SAFETY: the device has just said that it supports the image with each of these.
        let image = unsafe { UnboundImage::new(device, info.push_next(&mut list), DMA_BUF) }?;

        let mut chosen = vk::ImageDrmFormatModifierPropertiesEXT::default();
        // SAFETY: the image has a modifier.
        unsafe { device.external.modifiers.get_image_drm_format_modifier_properties(image.raw, &mut chosen) }?;
        let chosen =
            candidates.iter().find(|it| it.modifier.0 == chosen.drm_format_modifier).ok_or(ImportError::Format)?;
        let plane = |index| {
            let aspect = vk::ImageAspectFlags::from_raw(vk::ImageAspectFlags::MEMORY_PLANE_0_EXT.as_raw() << index);
            let layout = plane_layout(device, image.raw, aspect);
            DmaBufPlane { descriptor: (), offset: layout.offset as u32, pitch: layout.row_pitch as u32 }
        };
        let planes = (0..chosen.planes).map(plane).collect();

        let requirements = image.requirements();
        let request =
            Request { size: requirements.size, types: requirements.memory_type_bits, dedicated: image.dedicated() };
        let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(DMA_BUF);
        let mut loan = Loan::foreign(ExternalMemory::new(device, request, &mut export)?);
        loan.export = Some(DmaBuf { size, fourcc, modifier: chosen.modifier, planes });
        // SAFETY: the memory was allocated to the image's requirements.
        Ok(unsafe { image.bind(ImageDesc::plain(format, size[0], size[1]), loan, 0) }?)
    }

    /// How an image from [`Self::exportable`] lies in its dma-buf.
    pub fn dma_buf_layout(&self) -> Option<&DmaBuf<()>> {
        self.loan()?.export.as_ref()
    }

    /// New descriptors for an image from [`Self::exportable`]. Waits for the work that has been flushed, since none of
    /// that left a fence in the dma-buf.
    pub fn export(&self) -> Result<DmaBuf<OwnedFd>> {
        let (loan, layout) =
            self.loan().zip(self.dma_buf_layout()).ok_or(Error::Unsupported("exporting this image"))?;
        if loan.dma_buf().is_none() {
            loan.synchronize_through(loan.memory.export_dma_buf()?);
            self.device.wait_for(self.device.submitter.last_issued(), None)?;
        }
        let dma_buf = loan.dma_buf().expect("it was just set").as_fd();
        layout.try_map(|()| dma_buf.try_clone_to_owned().map_err(|_| Error::OutOfMemory))
    }
}
