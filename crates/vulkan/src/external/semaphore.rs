//! Semaphores that cross to other processes and APIs, as sync files or as the driver's own descriptors.

use std::os::fd::{BorrowedFd, FromRawFd, OwnedFd};
use std::sync::Arc;
use std::time::Duration;

use ash::vk::{self, ExternalSemaphoreHandleTypeFlags as HandleType};

use super::memory::give_copy;
use super::{ImportError, SyncFile};
use crate::{Buffer, Device, Image, Recorder, Result};

pub struct Semaphore {
    pub(crate) raw: vk::Semaphore,
    device: Arc<Device>,
}

/// What changes hands with a semaphore. Those that are not in imported memory are ignored.
#[derive(Default)]
pub struct Guarded {
    pub buffers: Vec<Arc<Buffer>>,
    /// Each with the layout that it is in, or is to be left in.
    pub images: Vec<(Arc<Image>, vk::ImageLayout)>,
}

/// Whose turn it is after a semaphore.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    /// The batch waits for it.
    Ours,
    /// The batch signals it.
    Theirs,
}

pub(crate) struct SemaphoreOp {
    pub semaphore: Arc<Semaphore>,
    pub turn: Turn,
    pub guarded: Guarded,
}

impl Semaphore {
    fn new(device: &Arc<Device>, exported_as: HandleType) -> Result<Self> {
        let mut export = vk::ExportSemaphoreCreateInfo::default().handle_types(exported_as);
        // SAFETY: the caller has checked that the device exports this type.
        let raw =
            unsafe { device.raw.create_semaphore(&vk::SemaphoreCreateInfo::default().push_next(&mut export), None) }?;
        Ok(Self { raw, device: device.clone() })
    }

    fn import(device: &Arc<Device>, handle: HandleType, descriptor: BorrowedFd<'_>) -> Result<Arc<Self>, ImportError> {
        let semaphore = Self::new(device, HandleType::empty())?;
        let mut info = vk::ImportSemaphoreFdInfoKHR::default().semaphore(semaphore.raw).handle_type(handle);
        if handle == HandleType::SYNC_FD {
            info.flags = vk::SemaphoreImportFlags::TEMPORARY;
        }
        // SAFETY: the semaphore is new, and the caller has checked that the device imports this type.
        give_copy(descriptor, |copy| unsafe { device.external.semaphore_fd.import_semaphore_fd(&info.fd(copy)) })?;
        Ok(Arc::new(semaphore))
    }

    /// One that another user of the same driver and device exported. The caller keeps `descriptor`.
    pub fn import_opaque(device: &Arc<Device>, descriptor: BorrowedFd<'_>) -> Result<Arc<Self>, ImportError> {
        if !device.sharing().opaque_semaphores {
            return Err(ImportError::Handle);
        }
        Self::import(device, HandleType::OPAQUE_FD, descriptor)
    }

    /// One to wait for once. `None` if the device cannot wait for this file.
    pub(super) fn from_sync_file(device: &Arc<Device>, file: &SyncFile) -> Option<Arc<Self>> {
        Self::import(device, HandleType::SYNC_FD, file.descriptor().filter(|_| device.sharing().sync_files)?).ok()
    }

    pub(super) fn for_sync_file(device: &Arc<Device>) -> Result<Arc<Self>> {
        if !device.sharing().sync_files {
            return Err(crate::Error::Unsupported("sync files"));
        }
        Self::new(device, HandleType::SYNC_FD).map(Arc::new)
    }

    /// # Safety
    /// It comes from [`Self::for_sync_file`], and a submission that the driver has accepted signals it.
    pub(super) unsafe fn take_sync_file(&self) -> Result<SyncFile> {
        let info = vk::SemaphoreGetFdInfoKHR::default().semaphore(self.raw).handle_type(HandleType::SYNC_FD);
        // SAFETY: the caller's promise. The descriptor is a new one, or -1 for work that is done.
        unsafe {
            let descriptor = self.device.external.semaphore_fd.get_semaphore_fd(&info)?;
            Ok(SyncFile((descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor))))
        }
    }
}

impl Device {
    /// Whether the driver takes the descriptor for a sync file.
    pub fn is_sync_file(self: &Arc<Self>, descriptor: BorrowedFd<'_>) -> bool {
        self.sharing().sync_files && Semaphore::import(self, HandleType::SYNC_FD, descriptor).is_ok()
    }
}

impl Drop for Semaphore {
    fn drop(&mut self) {
        // SAFETY: batches hold their semaphores until they complete.
        unsafe { self.device.raw.destroy_semaphore(self.raw, None) };
    }
}

impl Recorder {
    /// Flushes, and gives a fence that follows all work so far.
    pub fn flush_to_sync_file(&mut self) -> Result<SyncFile> {
        let semaphore = Semaphore::for_sync_file(self.device())?;
        self.signal_semaphore(semaphore.clone(), Guarded::default())?;
        // SAFETY: the driver has just accepted the submission.
        unsafe { semaphore.take_sync_file() }
    }

    /// Makes later work wait for `file`. So does what has not been flushed, which cannot be what the file waits for.
    pub fn wait_for_sync_file(&mut self, file: &SyncFile) {
        if file.wait(Duration::ZERO) {
            return;
        }
        match Semaphore::from_sync_file(self.device(), file) {
            Some(semaphore) => {
                self.push_semaphore(SemaphoreOp { semaphore, turn: Turn::Ours, guarded: Guarded::default() })
            }
            None => _ = file.wait(Duration::MAX),
        }
    }

    /// Makes later work wait for the semaphore, which the other side has been told to signal.
    pub fn wait_for_semaphore(&mut self, semaphore: Arc<Semaphore>, guarded: Guarded) -> Result {
        self.flush()?;
        self.push_semaphore(SemaphoreOp { semaphore, turn: Turn::Ours, guarded });
        // The other side may not signal it again until the driver knows of this wait.
        self.publish()
    }

    /// Returns once the driver knows that the work so far signals the semaphore, so that the other side may wait for it.
    pub fn signal_semaphore(&mut self, semaphore: Arc<Semaphore>, guarded: Guarded) -> Result {
        self.push_semaphore(SemaphoreOp { semaphore, turn: Turn::Theirs, guarded });
        self.publish()
    }
}
