//! The DRM device that the program opened: its handles, and its dumb buffers.

use std::collections::HashMap;
use std::fs::File;
use std::io;
use std::os::fd::{AsFd, BorrowedFd, FromRawFd, OwnedFd};
use std::os::unix::fs::MetadataExt;
use std::sync::Arc;

use parking_lot::Mutex;

pub struct Node {
    /// A copy of the program's descriptor, which therefore has the same handles.
    file: File,
    /// The kernel gives one handle however often a buffer is imported, and closes it at the first request.
    uses: Mutex<HashMap<u32, usize>>,
}

/// A buffer as the DRM device names it.
pub struct GemHandle {
    pub raw: u32,
    node: Arc<Node>,
}

pub struct DumbBuffer {
    pub handle: GemHandle,
    pub dma_buf: OwnedFd,
    pub pitch: u32,
}

impl Node {
    pub fn new(descriptor: BorrowedFd<'_>) -> io::Result<Arc<Self>> {
        Ok(Arc::new(Self { file: descriptor.try_clone_to_owned()?.into(), uses: Mutex::default() }))
    }

    pub fn number(&self) -> Option<libc::dev_t> {
        self.file.metadata().ok().map(|metadata| metadata.rdev())
    }

    /// The lock keeps the handle from being closed between `open` and its being counted.
    fn hold(self: &Arc<Self>, open: impl FnOnce() -> io::Result<u32>) -> io::Result<GemHandle> {
        let mut uses = self.uses.lock();
        let raw = open()?;
        *uses.entry(raw).or_default() += 1;
        Ok(GemHandle { raw, node: self.clone() })
    }

    /// Fails if the device cannot reach the memory, as a display that needs it contiguous may not.
    pub fn import(self: &Arc<Self>, dma_buf: BorrowedFd<'_>) -> io::Result<GemHandle> {
        self.hold(|| Ok(drm_ffi::gem::fd_to_handle(self.file.as_fd(), dma_buf)?.handle))
    }

    /// Linear memory that the display can scan out.
    pub fn create_dumb(self: &Arc<Self>, row_bytes: u32, rows: u32) -> io::Result<DumbBuffer> {
        // Some displays allocate nothing but 32-bit pixels.
        const PIXEL_BYTES: u32 = 4;
        let mut pitch = 0;
        let handle = self.hold(|| {
            let dumb = drm_ffi::mode::dumbbuffer::create(
                self.file.as_fd(),
                row_bytes.div_ceil(PIXEL_BYTES),
                rows,
                8 * PIXEL_BYTES,
                0,
            )?;
            pitch = dumb.pitch;
            Ok(dumb.handle)
        })?;
        let exported =
            drm_ffi::gem::handle_to_fd(self.file.as_fd(), handle.raw, (libc::O_CLOEXEC | libc::O_RDWR) as u32)?;
        // SAFETY: the kernel has just opened it.
        Ok(DumbBuffer { handle, dma_buf: unsafe { OwnedFd::from_raw_fd(exported.fd) }, pitch })
    }
}

impl Drop for GemHandle {
    fn drop(&mut self) {
        let mut uses = self.node.uses.lock();
        if *uses.entry(self.raw).and_modify(|count| *count -= 1).or_default() == 0 {
            uses.remove(&self.raw);
            _ = drm_ffi::gem::close(self.node.file.as_fd(), self.raw);
        }
    }
}
