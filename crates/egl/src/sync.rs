//! Sync objects: fences that the GPU signals, native ones that cross to other processes, and reusable ones that the program does.

use std::os::fd::{BorrowedFd, FromRawFd, OwnedFd};
use std::sync::Arc;
use std::time::{Duration, Instant};

use glesvk_khronos::egl;
use glesvk_vulkan::Fence;
use glesvk_vulkan::external::SyncFile;
use parking_lot::{Condvar, Mutex};

use crate::attribute::{describe, expect_none, unknown_attribute};
use crate::{Attribute, Display, EglResult, Handle, Thread, egl_error, ensure};

pub(crate) enum SyncObject {
    Fence(Arc<Fence>),
    Native {
        file: SyncFile,
        /// It came from the program, and not from a context of ours.
        is_imported: bool,
    },
    Reusable(Reusable),
}

#[derive(Default)]
pub(crate) struct Reusable {
    state: Mutex<Signals>,
    changed: Condvar,
}

#[derive(Default)]
struct Signals {
    signaled: bool,
    /// Lets a waiter see a signal that was taken back before it woke.
    count: u64,
}

impl Reusable {
    fn set(&self, signaled: bool) {
        let mut state = self.state.lock();
        state.signaled = signaled;
        state.count += u64::from(signaled);
        self.changed.notify_all();
    }

    fn wait(&self, timeout: Duration) -> bool {
        let mut state = self.state.lock();
        let count = state.count;
        let is_unsignaled = |state: &mut Signals| !state.signaled && state.count == count;
        match Instant::now().checked_add(timeout) {
            Some(deadline) => _ = self.changed.wait_while_until(&mut state, is_unsignaled, deadline),
            None => self.changed.wait_while(&mut state, is_unsignaled),
        }
        !is_unsignaled(&mut state)
    }
}

impl SyncObject {
    /// For a sync whose handle is gone, so that nobody could signal it any more.
    pub fn wake_waiters(&self) {
        if let Self::Reusable(reusable) = self {
            reusable.set(true);
        }
    }

    /// A lost device has nothing left to wait for.
    fn wait(&self, timeout: Duration) -> bool {
        match self {
            Self::Fence(fence) => fence.wait(Some(timeout)).unwrap_or(true),
            Self::Native { file, .. } => file.wait(timeout),
            Self::Reusable(reusable) => reusable.wait(timeout),
        }
    }
}

impl Display {
    fn sync(&self, handle: Handle) -> EglResult<Arc<SyncObject>> {
        self.syncs.get(handle).ok_or_else(|| egl_error!(BAD_PARAMETER, "{handle} is not a sync of this display"))
    }

    pub fn create_reusable_sync(&self, attributes: &[Attribute]) -> EglResult<Handle> {
        expect_none(attributes)?;
        Ok(self.syncs.insert(SyncObject::Reusable(Reusable::default())))
    }

    pub fn destroy_sync(&self, handle: Handle) -> EglResult {
        let sync = self.sync(handle)?;
        self.syncs.remove(handle);
        sync.wake_waiters();
        Ok(())
    }

    pub fn signal_sync(&self, handle: Handle, mode: i32) -> EglResult {
        let SyncObject::Reusable(reusable) = &*self.sync(handle)? else {
            return Err(egl_error!(BAD_MATCH, "only the GPU signals a fence"));
        };
        ensure!(matches!(mode, egl::SIGNALED | egl::UNSIGNALED), BAD_PARAMETER, "mode cannot be {}", describe(mode));
        reusable.set(mode == egl::SIGNALED);
        Ok(())
    }

    /// `None` if the driver gave no descriptor, as it may for work that was already done.
    pub fn duplicate_native_fence(&self, handle: Handle) -> EglResult<Option<OwnedFd>> {
        let SyncObject::Native { file, .. } = &*self.sync(handle)? else {
            return Err(egl_error!(BAD_PARAMETER, "{handle} is not a native fence"));
        };
        let copy = file.descriptor().map(|descriptor| descriptor.try_clone_to_owned()).transpose();
        copy.map_err(|error| egl_error!(BAD_ALLOC, "cannot duplicate the fence: {error}"))
    }

    pub fn sync_attribute(&self, handle: Handle, name: i32) -> EglResult<i32> {
        let sync = self.sync(handle)?;
        match (name, &*sync) {
            (egl::SYNC_STATUS, _) => Ok(if sync.wait(Duration::ZERO) { egl::SIGNALED } else { egl::UNSIGNALED }),
            (egl::SYNC_TYPE, SyncObject::Fence(_)) => Ok(egl::SYNC_FENCE),
            (egl::SYNC_TYPE, SyncObject::Reusable(_)) => Ok(egl::SYNC_REUSABLE_KHR),
            (egl::SYNC_TYPE, SyncObject::Native { .. }) => Ok(egl::SYNC_NATIVE_FENCE_ANDROID),
            (egl::SYNC_CONDITION, SyncObject::Native { is_imported: true, .. }) => {
                Ok(egl::SYNC_NATIVE_FENCE_SIGNALED_ANDROID)
            }
            (egl::SYNC_CONDITION, SyncObject::Fence(_) | SyncObject::Native { .. }) => {
                Ok(egl::SYNC_PRIOR_COMMANDS_COMPLETE)
            }
            _ => Err(unknown_attribute(name)),
        }
    }
}

impl Thread {
    /// The fence is flushed at once: it is usually meant for another thread, which could not flush it.
    pub fn create_fence_sync(&mut self, display: &Display, attributes: &[Attribute]) -> EglResult<Handle> {
        expect_none(attributes)?;
        let current = self.current_on(display).ok_or_else(|| egl_error!(BAD_MATCH, "no context is current"))?;
        ensure!(!current.gl.is_lost(), CONTEXT_LOST, "the context was lost");
        let fence = current.gl.recorder().fence();
        current.gl.submit()?;
        Ok(display.syncs.insert(SyncObject::Fence(fence)))
    }

    /// As a fence is, it is flushed at once.
    ///
    /// # Safety
    /// The program gives away a descriptor among the attributes, if this succeeds.
    pub unsafe fn create_native_fence(&mut self, display: &Display, attributes: &[Attribute]) -> EglResult<Handle> {
        let mut fd = egl::NO_NATIVE_FENCE_FD_ANDROID;
        for attribute in attributes {
            fd = if attribute.name == egl::SYNC_NATIVE_FENCE_FD_ANDROID {
                attribute.int()
            } else {
                Err(attribute.unknown())
            }?;
        }
        let current = self.current_on(display).ok_or_else(|| egl_error!(BAD_MATCH, "no context is current"))?;
        ensure!(!current.gl.is_lost(), CONTEXT_LOST, "the context was lost");
        let is_imported = fd != egl::NO_NATIVE_FENCE_FD_ANDROID;
        let file = match is_imported {
            // SAFETY: the descriptor is used only once it is known to be open, and is the caller's to give.
            true => unsafe {
                let is_open = libc::fcntl(fd, libc::F_GETFD) != -1;
                let is_fence = is_open && current.context.gpu.device.is_sync_file(BorrowedFd::borrow_raw(fd));
                ensure!(is_fence, BAD_ATTRIBUTE, "descriptor {fd} is not a sync file");
                SyncFile::new(OwnedFd::from_raw_fd(fd))
            },
            false => current.gl.recorder().flush_to_sync_file()?,
        };
        Ok(display.syncs.insert(SyncObject::Native { file, is_imported }))
    }

    /// Says whether the sync was signalled in time.
    pub fn client_wait_sync(
        &mut self,
        display: &Display,
        sync: Handle,
        flush: bool,
        timeout: Duration,
    ) -> EglResult<bool> {
        let sync = display.sync(sync)?;
        // A fence was flushed when it was made.
        if flush
            && matches!(*sync, SyncObject::Reusable(_))
            && let Some(gl) = self.gl().filter(|gl| !gl.is_lost())
        {
            gl.submit()?;
        }
        self.gl().into_iter().for_each(glesvk_gles::Context::notice_shared_changes);
        Ok(sync.wait(timeout))
    }

    /// All contexts share one queue, which already holds a fence's work, so only others' syncs need a wait.
    pub fn wait_sync(&mut self, display: &Display, sync: Handle) -> EglResult {
        let sync = display.sync(sync)?;
        ensure!(self.current_on(display).is_some(), BAD_MATCH, "no context is current");
        self.gl().into_iter().for_each(glesvk_gles::Context::notice_shared_changes);
        match (&*sync, self.gl()) {
            (SyncObject::Reusable(reusable), _) => _ = reusable.wait(Duration::MAX),
            (SyncObject::Native { file, is_imported: true }, Some(gl)) => gl.recorder().wait_for_sync_file(file),
            _ => {}
        }
        Ok(())
    }
}
