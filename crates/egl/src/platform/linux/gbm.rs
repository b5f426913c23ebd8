//! GBM: a display with no desktop. Any GBM device picks the GPU, and one of our own back end also has windows.

use std::ffi::{CStr, c_int};
use std::os::fd::{FromRawFd, OwnedFd};
use std::ptr::NonNull;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gbm::{self as abi, Frames};
use glesvk_gles::base::transform::Size;
use glesvk_khronos::egl;
use glesvk_vulkan::external::{DmaBuf, DmaBufPlane, Fourcc, Modifier};
use glesvk_vulkan::wsi::{BufferQueue, Target};
use glesvk_vulkan::{Adapter, Device};

use crate::platform::{NativePointer, NativeWindow, Pixmaps, Visual, WindowArgument, WindowSystem};
use crate::{EglResult, egl_error, ensure};

pub struct Gbm {
    device: NativePointer,
    node: libc::dev_t,
    is_our_back_end: bool,
}

impl Gbm {
    pub fn connect(device: NativePointer) -> EglResult<Self> {
        let raw = device.0.cast::<abi::Device>().as_ptr();
        // SAFETY: the program passed this as a `gbm_device`, which starts alike in every back end.
        let (fd, name) = unsafe { ((*raw).fd, (!(*raw).name.is_null()).then(|| CStr::from_ptr((*raw).name))) };
        // SAFETY: the struct is plain numbers, and the call fills it.
        let node = unsafe {
            let mut status: libc::stat = std::mem::zeroed();
            ensure!(libc::fstat(fd, &mut status) == 0, NOT_INITIALIZED, "the GBM device's descriptor is closed");
            status.st_rdev
        };
        let is_our_back_end = name == Some(abi::BACKEND_NAME);
        if !is_our_back_end {
            log::warn!("this GBM device has no windows: they need glesvk's back end, which GBM_BACKEND=glesvk chooses");
        }
        Ok(Self { device, node, is_our_back_end })
    }
}

fn fourcc_of(color: Format) -> Option<Fourcc> {
    Some(Fourcc::new(match color {
        Format::Rgba8 => b"AR24",
        Format::Rgb8 => b"XR24",
        Format::Rgb565 => b"RG16",
        Format::Rgb10A2 => b"AR30",
        Format::Rgba16F => b"AB4H",
        _ => return None,
    }))
}

impl WindowSystem for Gbm {
    fn is_served_by(&self, adapter: &Adapter) -> bool {
        adapter.drm_nodes().contains(self.node)
    }

    fn visual(&self, device: &Device, color: Format) -> Option<Visual> {
        let is_drawable = |fourcc: &Fourcc| device.modifiers(*fourcc).iter().any(|it| !it.is_for_sampling_only);
        let fourcc = fourcc_of(color).filter(|_| self.is_our_back_end).filter(is_drawable)?;
        Some(Visual { id: fourcc.0 as i32, kind: egl::NONE, native: color.color_bits()[0] == 8, ..Visual::default() })
    }

    fn pixmaps(self: Arc<Self>) -> EglResult<Arc<dyn Pixmaps>> {
        Err(egl_error!(BAD_PARAMETER, "GBM has no pixmaps"))
    }

    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>> {
        let pointer = window.pointer()?;
        // SAFETY: the caller vouches that this is a `gbm_surface`.
        let surface = unsafe { pointer.cast::<abi::Surface>().as_ref() };
        let is_ours = self.is_our_back_end && surface.device.cast() == self.device.0.as_ptr();
        ensure!(is_ours, BAD_NATIVE_WINDOW, "the surface is not from this display's device and glesvk's GBM back end");
        ensure!(surface.usage & abi::usage::RENDERING != 0, BAD_MATCH, "the surface was not made for rendering");
        let frames = pointer.cast::<Frames>();
        // SAFETY: our back end's surfaces start this way.
        ensure!(unsafe { (frames.as_ref().connect)(frames.as_ptr()) }, BAD_ALLOC, "the window already has a surface");
        Ok(Box::new(Window(Arc::new(Connected(frames)))))
    }
}

/// Keeps the back end's struct valid, even once the program has destroyed the surface.
struct Connected(NonNull<Frames>);

// SAFETY: the back end's functions take a lock, and the struct's other fields never change.
unsafe impl Send for Connected {}
// SAFETY: as for `Send`.
unsafe impl Sync for Connected {}

impl Connected {
    fn frames(&self) -> &Frames {
        // SAFETY: we are connected.
        unsafe { self.0.as_ref() }
    }
}

impl Drop for Connected {
    fn drop(&mut self) {
        // SAFETY: we are connected.
        unsafe { (self.frames().disconnect)(self.0.as_ptr()) };
    }
}

#[derive(Clone)]
struct Window(Arc<Connected>);

impl NativeWindow for Window {
    /// Connecting already guards against a second surface, and the address of a dead window may come back.
    fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    fn target(&self) -> Target {
        Target::Buffers(Box::new(self.clone()))
    }

    /// As with Mesa, it does not matter whether the config and the surface agree on alpha.
    fn suits(&self, visual: Visual) -> bool {
        let texels = |fourcc: Fourcc| fourcc.rgb().map(|(_, stored)| stored);
        texels(self.fourcc()) == texels(Fourcc(visual.id as u32))
    }

    fn size(&self) -> Option<Size> {
        let Frames { surface, exists, .. } = self.0.frames();
        // SAFETY: we are connected.
        unsafe { exists(self.0.0.as_ptr()) }.then(|| Size::new(surface.width, surface.height))
    }
}

impl BufferQueue for Window {
    fn fourcc(&self) -> Fourcc {
        Fourcc(self.0.frames().surface.format)
    }

    fn dequeue(&self) -> Option<usize> {
        // SAFETY: we are connected.
        unsafe { (self.0.frames().dequeue)(self.0.0.as_ptr()) }.try_into().ok()
    }

    fn describe(&self, slot: usize) -> Option<DmaBuf<OwnedFd>> {
        let Frames { surface, describe, .. } = self.0.frames();
        // SAFETY: we are connected.
        let layout = unsafe { describe(self.0.0.as_ptr(), slot as c_int) };
        // SAFETY: the descriptor is ours to close.
        let descriptor = (layout.fd >= 0).then(|| unsafe { OwnedFd::from_raw_fd(layout.fd) })?;
        let plane = |index: usize| {
            Some(DmaBufPlane {
                descriptor: descriptor.try_clone().ok()?,
                offset: layout.offsets[index],
                pitch: layout.pitches[index],
            })
        };
        let planes = (0..layout.planes as usize).map(plane).collect::<Option<_>>()?;
        Some(DmaBuf {
            size: [surface.width, surface.height],
            fourcc: self.fourcc(),
            modifier: Modifier(layout.modifier),
            planes,
        })
    }

    fn queue(&self, slot: usize) {
        // SAFETY: we are connected.
        unsafe { (self.0.frames().queue)(self.0.0.as_ptr(), slot as c_int) };
    }
}
