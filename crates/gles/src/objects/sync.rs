//! Fence sync objects.

use std::sync::Arc;
use std::time::Duration;

use glesvk_khronos::gl;
use glesvk_vulkan::Fence;

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::{Context, GlResult, Name, gl_error, invalid_enum, require};

gl_enum! {
    pub enum WaitOutcome {
        AlreadySignaled = ALREADY_SIGNALED,
        ConditionSatisfied = CONDITION_SATISFIED,
        TimeoutExpired = TIMEOUT_EXPIRED,
    }
}

gl_enum! {
    pub enum SyncParameter {
        ObjectType = OBJECT_TYPE,
        Status = SYNC_STATUS,
        Condition = SYNC_CONDITION,
        Flags = SYNC_FLAGS,
    }
}

pub struct SyncObject {
    pub(crate) label: Label,
    fence: Arc<Fence>,
}

impl Context {
    pub fn fence_sync(&mut self, condition: u32, flags: u32) -> GlResult<Name> {
        if condition != gl::SYNC_GPU_COMMANDS_COMPLETE {
            return Err(invalid_enum(condition, "condition"));
        }
        require!(flags == 0, InvalidValue, "flags is not zero ({flags:#x})");
        let sync = Arc::new(SyncObject { label: Label::default(), fence: self.recorder.fence() });
        // Another context could wait for it, and would have no way to flush it.
        if self.shared.has_had_several_contexts() {
            self.submit_fence(&sync)?;
        }
        let mut table = self.shared.syncs.lock();
        let name = table.reserve();
        table.insert(name, sync);
        Ok(name)
    }

    pub fn is_sync(&self, name: Name) -> bool {
        self.shared.syncs.lock().get(name).is_some()
    }

    pub fn delete_sync(&mut self, name: Name) -> GlResult {
        let deleted = name.is_none() || self.shared.syncs.lock().remove(name).is_some();
        require!(deleted, InvalidValue, "sync is not a sync object");
        Ok(())
    }

    pub fn client_wait_sync(&mut self, name: Name, flags: u32, timeout: u64) -> GlResult<WaitOutcome> {
        let sync = self.find_sync(name)?;
        require!(flags & !gl::SYNC_FLUSH_COMMANDS_BIT == 0, InvalidValue, "flags has unknown bits ({flags:#x})");
        self.notice_shared_changes();
        if sync.fence.is_signalled() {
            return Ok(WaitOutcome::AlreadySignaled);
        }
        self.submit_fence(&sync)?;
        let signalled = sync.fence.wait((timeout != gl::TIMEOUT_IGNORED).then(|| Duration::from_nanos(timeout)))?;
        Ok(if signalled { WaitOutcome::ConditionSatisfied } else { WaitOutcome::TimeoutExpired })
    }

    /// There is one queue, and a fence that others can see is flushed when it is made. So whatever is recorded from now
    /// on runs after the fence anyway.
    pub fn wait_sync(&mut self, name: Name, flags: u32, timeout: u64) -> GlResult {
        self.find_sync(name)?;
        require!(flags == 0, InvalidValue, "flags is not zero ({flags:#x})");
        require!(timeout == gl::TIMEOUT_IGNORED, InvalidValue, "timeout is not GL_TIMEOUT_IGNORED");
        self.notice_shared_changes();
        Ok(())
    }

    pub fn sync_parameter(&mut self, name: Name, parameter: SyncParameter) -> GlResult<u32> {
        let sync = self.find_sync(name)?;
        Ok(match parameter {
            SyncParameter::ObjectType => gl::SYNC_FENCE,
            SyncParameter::Condition => gl::SYNC_GPU_COMMANDS_COMPLETE,
            SyncParameter::Flags => 0,
            SyncParameter::Status => {
                self.notice_shared_changes();
                self.submit_fence(&sync)?;
                if sync.fence.is_signalled() { gl::SIGNALED } else { gl::UNSIGNALED }
            }
        })
    }

    pub(crate) fn find_sync(&self, name: Name) -> GlResult<Arc<SyncObject>> {
        self.shared.syncs.lock().get(name).cloned().ok_or_else(|| gl_error!(InvalidValue, "sync is not a sync object"))
    }

    /// GL shows another context's changes only after a re-bind. Programs expect them after a wait too.
    pub fn notice_shared_changes(&mut self) {
        if self.shared.has_had_several_contexts() {
            self.dirty |= Dirty::FRAMEBUFFER | Dirty::PROGRAM | Dirty::BINDINGS;
        }
    }

    /// Programs poll and wait without asking for a flush, which other drivers forgive.
    fn submit_fence(&mut self, sync: &SyncObject) -> GlResult {
        if sync.fence.is_submitted() { Ok(()) } else { self.submit() }
    }
}
