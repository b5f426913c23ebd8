//! The kernel's fences: sync files, and those that a dma-buf carries.

use std::io;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, FromRawFd, OwnedFd};
use std::time::{Duration, Instant};

/// A fence that any process and device can wait for. Without a descriptor, it is signalled.
pub struct SyncFile(pub(super) Option<OwnedFd>);

/// What is about to be done with a dma-buf, or has been. The values are `DMA_BUF_SYNC_*`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u32)]
pub(super) enum Access {
    Read = 1,
    Write = 3,
}

/// Both `struct dma_buf_export_sync_file` and its importing twin.
#[repr(C)]
struct FenceRequest {
    access: Access,
    descriptor: i32,
}

const DMA_BUF_IOCTL_EXPORT_SYNC_FILE: u32 = 0xc008_6202;
const DMA_BUF_IOCTL_IMPORT_SYNC_FILE: u32 = 0x4008_6203;

impl SyncFile {
    pub fn new(descriptor: OwnedFd) -> Self {
        Self(Some(descriptor))
    }

    pub fn descriptor(&self) -> Option<BorrowedFd<'_>> {
        self.0.as_ref().map(AsFd::as_fd)
    }

    /// Says whether it was signalled in time.
    pub fn wait(&self, timeout: Duration) -> bool {
        self.descriptor().is_none_or(|descriptor| poll(descriptor, libc::POLLIN, timeout))
    }

    /// The work on a dma-buf that `access` must follow. `None` before Linux 6.0.
    pub(super) fn of_dma_buf(dma_buf: BorrowedFd<'_>, access: Access) -> Option<Self> {
        let mut request = FenceRequest { access, descriptor: -1 };
        // SAFETY: on success the descriptor is a new one.
        control(dma_buf, DMA_BUF_IOCTL_EXPORT_SYNC_FILE, &mut request)
            .then(|| Self::new(unsafe { OwnedFd::from_raw_fd(request.descriptor) }))
    }

    /// Makes the dma-buf's later users wait for this. False before Linux 6.0.
    pub(super) fn attach_to(&self, dma_buf: BorrowedFd<'_>, access: Access) -> bool {
        self.descriptor().is_none_or(|descriptor| {
            control(
                dma_buf,
                DMA_BUF_IOCTL_IMPORT_SYNC_FILE,
                &mut FenceRequest { access, descriptor: descriptor.as_raw_fd() },
            )
        })
    }
}

/// Waits until a dma-buf is ready for `access`, or for `timeout`.
pub(super) fn poll_dma_buf(dma_buf: BorrowedFd<'_>, access: Access, timeout: Duration) -> bool {
    poll(dma_buf, if access == Access::Read { libc::POLLIN } else { libc::POLLOUT }, timeout)
}

fn control(dma_buf: BorrowedFd<'_>, code: u32, request: &mut FenceRequest) -> bool {
    // SAFETY: both codes take this struct.
    unsafe { libc::ioctl(dma_buf.as_raw_fd(), code as _, std::ptr::from_mut(request)) == 0 }
}

/// An error counts as ready: nothing would come of waiting longer.
fn poll(descriptor: BorrowedFd<'_>, events: i16, timeout: Duration) -> bool {
    let start = Instant::now();
    loop {
        let left = timeout.saturating_sub(start.elapsed());
        let milliseconds = left.as_nanos().div_ceil(1_000_000).try_into().unwrap_or(i32::MAX);
        let mut entry = libc::pollfd { fd: descriptor.as_raw_fd(), events, revents: 0 };
        // SAFETY: there is one entry.
        match unsafe { libc::poll(&mut entry, 1, milliseconds) } {
            0 if start.elapsed() >= timeout => return false,
            0 => {}
            -1 if io::Error::last_os_error().kind() == io::ErrorKind::Interrupted => {}
            _ => return true,
        }
    }
}
