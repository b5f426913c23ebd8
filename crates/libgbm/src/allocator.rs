//! Decides who allocates a buffer: the GPU, through Vulkan, or the display.

use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::sync::{Arc, OnceLock};

use glesvk_gbm::usage;
use glesvk_vulkan::external::{DmaBuf, DmaBufPlane, Fourcc, Modifier};
use glesvk_vulkan::{Adapter, Device, DeviceOptions, Image, Instance, InstanceOptions};

use crate::errno;
use crate::node::{DumbBuffer, GemHandle, Node};

/// GPUs import a linear buffer only with a pitch like this, and may touch whole blocks of rows.
const PITCH_ALIGNMENT: u32 = 256;
const ROW_ALIGNMENT: u32 = 16;
/// Larger than any GPU's images, and small enough for a row's bytes to be counted.
const MAX_SIDE: u32 = 1 << 16;

#[derive(Clone)]
pub struct Request {
    pub size: [u32; 2],
    pub fourcc: Fourcc,
    pub usage: u32,
    /// Those that the program can pass on. Without any it cannot pass one on, and everyone must assume linear.
    pub modifiers: Vec<Modifier>,
}

impl Request {
    fn allows(&self, modifier: Modifier) -> bool {
        let must_be_linear = self.usage & (usage::LINEAR | usage::CURSOR | usage::WRITE) != 0;
        let is_implicit = self.modifiers.is_empty() || self.modifiers.contains(&Modifier::INVALID);
        match modifier {
            Modifier::LINEAR => is_implicit || self.modifiers.contains(&modifier),
            _ => !must_be_linear && self.modifiers.contains(&modifier),
        }
    }
}

pub struct Memory {
    pub dma_buf: DmaBuf<OwnedFd>,
    /// One for each plane, or none if the DRM device cannot reach the memory.
    pub handles: Vec<GemHandle>,
    /// It is the display's own, which the CPU can always map.
    pub is_dumb: bool,
}

pub struct Allocator {
    pub node: Arc<Node>,
    /// With whether it is the DRM device's own GPU.
    adapter: OnceLock<Option<(Adapter, bool)>>,
    /// Opened only when needed: a display with no GPU of its own may never need it.
    gpu: OnceLock<Option<Arc<Device>>>,
}

impl Allocator {
    pub fn new(node: Arc<Node>) -> Self {
        Self { node, adapter: OnceLock::new(), gpu: OnceLock::new() }
    }

    fn adapter(&self) -> Option<&(Adapter, bool)> {
        let find = || {
            let adapters = Instance::new(&InstanceOptions::default()).ok()?.survey().ok()?.into_iter().flatten();
            let is_own = |adapter: &Adapter| self.node.number().is_some_and(|node| adapter.drm_nodes().contains(node));
            adapters
                .map(|adapter| (is_own(&adapter), adapter))
                .min_by_key(|(is_own, adapter)| (!is_own, adapter.kind()))
        };
        self.adapter.get_or_init(|| find().map(|(is_own, adapter)| (adapter, is_own))).as_ref()
    }

    pub fn gpu(&self) -> io::Result<&Arc<Device>> {
        let options = DeviceOptions { submits_inline: true, ..DeviceOptions::default() };
        let open = || Device::new(&self.adapter()?.0, &options).ok();
        self.gpu.get_or_init(open).as_ref().ok_or_else(|| errno(libc::ENODEV))
    }

    pub fn supports(&self, fourcc: Fourcc, usage: u32) -> bool {
        let is_drawable =
            || self.gpu().is_ok_and(|gpu| gpu.modifiers(fourcc).iter().any(|it| !it.is_for_sampling_only));
        fourcc.rgb().is_some() && usage & usage::PROTECTED == 0 && (usage & usage::RENDERING == 0 || is_drawable())
    }

    /// Whether the request makes sense. It may still be more than any device can do.
    pub fn check(request: &Request) -> io::Result<()> {
        let is_sized = request.size.iter().all(|side| (1..=MAX_SIDE).contains(side));
        let is_known = request.fourcc.rgb().is_some() && request.usage & usage::PROTECTED == 0;
        if is_sized && is_known { Ok(()) } else { Err(errno(libc::EINVAL)) }
    }

    /// Vulkan does not say what a display can scan out. So another GPU's memory never goes there, and that of the
    /// display's own GPU only if the kernel takes it.
    pub fn allocate(&self, request: &Request) -> io::Result<Memory> {
        Self::check(request)?;
        if request.usage & (usage::CURSOR | usage::WRITE) != 0 {
            return self.allocate_on_display(request);
        }
        let is_for_display = request.usage & usage::SCANOUT != 0;
        let may_try_gpu = !is_for_display || self.adapter().is_some_and(|&(_, is_own)| is_own);
        let on_gpu = may_try_gpu.then(|| self.allocate_on_gpu(request)).flatten();
        match on_gpu {
            Some(memory) if !memory.handles.is_empty() => Ok(memory),
            // Some programs reach any buffer through its handle. Others can do without, as on a render node they must.
            Some(memory) if !is_for_display => self.allocate_on_display(request).or(Ok(memory)),
            _ => self.allocate_on_display(request),
        }
    }

    fn allocate_on_gpu(&self, request: &Request) -> Option<Memory> {
        let image = Image::exportable(self.gpu().ok()?, request.fourcc, request.size, |it| request.allows(it.modifier));
        let dma_buf = image.ok()?.export().ok()?;
        Some(Memory { handles: self.handles(&dma_buf).unwrap_or_default(), dma_buf, is_dumb: false })
    }

    fn allocate_on_display(&self, request: &Request) -> io::Result<Memory> {
        let Request { size: size @ [width, height], fourcc, .. } = *request;
        let (_, format) =
            fourcc.rgb().filter(|_| request.allows(Modifier::LINEAR)).ok_or_else(|| errno(libc::EINVAL))?;
        let row_bytes = width * u32::from(format.info().block_bytes);
        // A cursor's size and pitch are the hardware's to dictate, and `gbm_bo_write` is given whole rows.
        let DumbBuffer { handle, dma_buf, pitch } = match request.usage & (usage::CURSOR | usage::WRITE) {
            0 => self
                .node
                .create_dumb(row_bytes.next_multiple_of(PITCH_ALIGNMENT), height.next_multiple_of(ROW_ALIGNMENT)),
            _ => self.node.create_dumb(row_bytes, height),
        }?;
        let planes = vec![DmaBufPlane { descriptor: dma_buf, offset: 0, pitch }];
        Ok(Memory {
            dma_buf: DmaBuf { size, fourcc, modifier: Modifier::LINEAR, planes },
            handles: vec![handle],
            is_dumb: true,
        })
    }

    /// Takes in a buffer from elsewhere. One that is for the display must be within its reach.
    pub fn import(&self, dma_buf: DmaBuf<OwnedFd>, usage: u32) -> io::Result<Memory> {
        let handles = match self.handles(&dma_buf) {
            Err(error) if usage & (usage::SCANOUT | usage::CURSOR) != 0 => return Err(error),
            handles => handles.unwrap_or_default(),
        };
        Ok(Memory { dma_buf, handles, is_dumb: false })
    }

    fn handles(&self, dma_buf: &DmaBuf<OwnedFd>) -> io::Result<Vec<GemHandle>> {
        dma_buf.planes.iter().map(|plane| self.node.import(plane.descriptor.as_fd())).collect()
    }
}
