//! Images from dma-bufs, and dma-bufs from images.

use std::os::fd::{BorrowedFd, OwnedFd};

use glesvk_khronos::egl::{self, Extension};
use glesvk_vulkan::external::{DmaBuf, DmaBufPlane, Fourcc, Modifier, ModifierSupport, YuvEncoding, YuvMatrix};

use super::kernel;
use crate::attribute::describe;
use crate::{Attribute, Display, EglResult, Handle, egl_error, ensure};

/// For each plane, the names of its descriptor, offset, pitch, and the two halves of its modifier.
const PLANE_ATTRIBUTES: [[i32; 5]; 4] = {
    use egl::*;
    [
        [
            DMA_BUF_PLANE0_FD,
            DMA_BUF_PLANE0_OFFSET,
            DMA_BUF_PLANE0_PITCH,
            DMA_BUF_PLANE0_MODIFIER_LO,
            DMA_BUF_PLANE0_MODIFIER_HI,
        ],
        [
            DMA_BUF_PLANE1_FD,
            DMA_BUF_PLANE1_OFFSET,
            DMA_BUF_PLANE1_PITCH,
            DMA_BUF_PLANE1_MODIFIER_LO,
            DMA_BUF_PLANE1_MODIFIER_HI,
        ],
        [
            DMA_BUF_PLANE2_FD,
            DMA_BUF_PLANE2_OFFSET,
            DMA_BUF_PLANE2_PITCH,
            DMA_BUF_PLANE2_MODIFIER_LO,
            DMA_BUF_PLANE2_MODIFIER_HI,
        ],
        [
            DMA_BUF_PLANE3_FD,
            DMA_BUF_PLANE3_OFFSET,
            DMA_BUF_PLANE3_PITCH,
            DMA_BUF_PLANE3_MODIFIER_LO,
            DMA_BUF_PLANE3_MODIFIER_HI,
        ],
    ]
};

/// An attribute list, whose later entries override the earlier.
struct List<'a>(&'a [Attribute]);

impl List<'_> {
    fn get(&self, name: i32) -> Option<Attribute> {
        self.0.iter().rfind(|attribute| attribute.name == name).copied()
    }

    fn require(&self, name: i32) -> EglResult<isize> {
        self.get(name).map(|it| it.value).ok_or_else(|| egl_error!(BAD_PARAMETER, "{} is missing", describe(name)))
    }

    fn check_names(&self) -> EglResult {
        const OTHERS: [i32; 8] = [
            egl::WIDTH,
            egl::HEIGHT,
            egl::LINUX_DRM_FOURCC,
            egl::IMAGE_PRESERVED,
            egl::YUV_COLOR_SPACE_HINT,
            egl::SAMPLE_RANGE_HINT,
            egl::YUV_CHROMA_HORIZONTAL_SITING_HINT,
            egl::YUV_CHROMA_VERTICAL_SITING_HINT,
        ];
        let is_known = |name| OTHERS.contains(name) || PLANE_ATTRIBUTES.as_flattened().contains(name);
        let unknown = self.0.iter().find(|attribute| !is_known(&attribute.name));
        unknown.map_or(Ok(()), |attribute| Err(egl_error!(BAD_PARAMETER, "{}", attribute.unknown().message)))
    }

    fn size(&self) -> EglResult<[u32; 2]> {
        let side = |name| {
            let side = u32::try_from(self.require(name)?).ok().filter(|&side| side > 0);
            side.ok_or_else(|| egl_error!(BAD_PARAMETER, "{} is not positive", describe(name)))
        };
        Ok([side(egl::WIDTH)?, side(egl::HEIGHT)?])
    }

    /// Vulkan cannot ask the kernel for a buffer's layout, so one that is not given is taken to be linear.
    fn modifier(&self) -> EglResult<Modifier> {
        let mut given = Vec::new();
        for [.., low, high] in PLANE_ATTRIBUTES {
            if self.get(low).or(self.get(high)).is_some() {
                let half = |name| self.require(name).map(|value| u64::from(value as u32));
                given.push(Modifier(half(high)? << 32 | half(low)?));
            }
        }
        ensure!(given.iter().all(|&other| other == given[0]), BAD_PARAMETER, "the planes' modifiers differ");
        Ok(given.first().copied().filter(|&modifier| modifier != Modifier::INVALID).unwrap_or(Modifier::LINEAR))
    }

    fn planes(&self, count: usize) -> EglResult<Vec<DmaBufPlane<BorrowedFd<'_>>>> {
        let (wanted, extra) = PLANE_ATTRIBUTES.split_at(count.min(PLANE_ATTRIBUTES.len()));
        if let Some(attribute) = extra.as_flattened().iter().find_map(|&name| self.get(name)) {
            return Err(attribute.unknown());
        }
        let plane = |&[fd, offset, pitch, ..]: &[i32; 5]| {
            let (fd, offset, pitch) = (self.require(fd)?, self.require(offset)?, self.require(pitch)?);
            // SAFETY: the call takes any number.
            let open = i32::try_from(fd).ok().filter(|&fd| unsafe { libc::fcntl(fd, libc::F_GETFD) } != -1);
            let open = open.ok_or_else(|| egl_error!(BAD_PARAMETER, "descriptor {fd} is not open"))?;
            let bytes =
                |value| u32::try_from(value).map_err(|_| egl_error!(BAD_ACCESS, "{value} is no pitch or offset"));
            // SAFETY: the program keeps it open until the command returns.
            let descriptor = unsafe { BorrowedFd::borrow_raw(open) };
            Ok(DmaBufPlane { descriptor, offset: bytes(offset)?, pitch: bytes(pitch)? })
        };
        wanted.iter().map(plane).collect()
    }

    fn encoding(&self) -> EglResult<YuvEncoding> {
        let hint = |name, allowed: &[i32]| self.get(name).map(|attribute| attribute.one_of(allowed)).transpose();
        let is_cosited = |name| {
            let siting = hint(name, &[egl::YUV_CHROMA_SITING_0, egl::YUV_CHROMA_SITING_0_5])?;
            EglResult::Ok(siting == Some(egl::YUV_CHROMA_SITING_0))
        };
        Ok(YuvEncoding {
            matrix: match hint(egl::YUV_COLOR_SPACE_HINT, &[egl::ITU_REC601, egl::ITU_REC709, egl::ITU_REC2020])? {
                Some(egl::ITU_REC709) => YuvMatrix::Bt709,
                Some(egl::ITU_REC2020) => YuvMatrix::Bt2020,
                _ => YuvMatrix::Bt601,
            },
            is_full_range: hint(egl::SAMPLE_RANGE_HINT, &[egl::YUV_FULL_RANGE, egl::YUV_NARROW_RANGE])?
                == Some(egl::YUV_FULL_RANGE),
            is_cosited: [
                is_cosited(egl::YUV_CHROMA_HORIZONTAL_SITING_HINT)?,
                is_cosited(egl::YUV_CHROMA_VERTICAL_SITING_HINT)?,
            ],
        })
    }
}

impl Display {
    pub(super) fn import_dma_buf(&self, attributes: &[Attribute]) -> EglResult<Handle> {
        let (list, gpu) = (List(attributes), self.working_gpu()?);
        list.check_names()?;
        let (size, fourcc) = (list.size()?, Fourcc(list.require(egl::LINUX_DRM_FOURCC)? as u32));
        let (modifier, encoding) = (list.modifier()?, list.encoding()?);
        let support = gpu.device.modifiers(fourcc).into_iter().find(|support| support.modifier == modifier);
        let support = support.ok_or_else(|| {
            egl_error!(BAD_MATCH, "the device cannot import {fourcc:?} with modifier {:#x}", modifier.0)
        })?;
        let dma_buf = DmaBuf { size, fourcc, modifier, planes: list.planes(support.planes)? };
        let imported = dma_buf.import(&gpu.device, encoding, kernel)?;
        Ok(self.add_image(imported.into(), gpu))
    }

    pub fn dma_buf_formats(&self) -> Vec<i32> {
        let device = self.device();
        Fourcc::known().filter(|&fourcc| !device.modifiers(fourcc).is_empty()).map(|fourcc| fourcc.0 as i32).collect()
    }

    pub fn dma_buf_modifiers(&self, format: i32) -> EglResult<Vec<ModifierSupport>> {
        let fourcc = Fourcc(format as u32);
        let modifiers = self.device().modifiers(fourcc);
        ensure!(!modifiers.is_empty(), BAD_PARAMETER, "the device cannot import {fourcc:?}");
        Ok(modifiers)
    }

    pub fn dma_buf_layout(&self, image: Handle) -> EglResult<DmaBuf<()>> {
        let image = self.image(image)?;
        let layout = image.shared.image().dma_buf_layout().filter(|_| self.has(Extension::MesaImageDmaBufExport));
        layout.cloned().ok_or_else(|| {
            egl_error!(BAD_MATCH, "only a plain 2D texture or renderbuffer in a format of DRM's can be exported")
        })
    }

    pub fn export_dma_buf(&self, image: Handle) -> EglResult<DmaBuf<OwnedFd>> {
        self.dma_buf_layout(image)?;
        Ok(self.image(image)?.shared.image().export()?)
    }
}
