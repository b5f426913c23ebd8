//! The context: one struct of state per area of the API, and the recorder that they all lower to.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use glesvk_programs::ProgramCache;
use glesvk_vulkan::{Device, Recorder, SharedTransfers};
use parking_lot::Mutex;

use crate::base::dirty::Dirty;
use crate::base::names::NameTable;
use crate::commands::draw::DrawCache;
use crate::commands::transfer::Transfers;
use crate::objects::buffer::{Buffer, BufferBindings};
use crate::objects::external::ExternalObjects;
use crate::objects::framebuffer::Framebuffers;
use crate::objects::program::{ProgramState, ProgramTable};
use crate::objects::query::Queries;
use crate::objects::renderbuffer::Renderbuffer;
use crate::objects::sampler::Sampler;
use crate::objects::sync::SyncObject;
use crate::objects::texture::{ImageUnits, Texture, TextureUnits};
use crate::objects::transform_feedback::TransformFeedbacks;
use crate::objects::vertex_array::VertexArrays;
use crate::state::debug::DebugState;
use crate::state::fixed_function::FixedFunction;
use crate::state::pixel_store::PixelStore;
use crate::support::extensions::Extensions;
use crate::support::limits::Limits;
use crate::{ErrorCode, GlError, GlResult, Offer, Version};

/// The objects that contexts share. Framebuffers, vertex arrays, queries and transform feedbacks are per context.
#[derive(Default)]
pub struct ShareGroup {
    pub(crate) buffers: Mutex<NameTable<Arc<Buffer>>>,
    /// Counts changes to buffers' storage, so that a bind can tell whether another context made one.
    pub(crate) buffer_changes: AtomicU64,
    pub(crate) textures: Mutex<NameTable<Arc<Texture>>>,
    pub(crate) samplers: Mutex<NameTable<Arc<Sampler>>>,
    pub(crate) renderbuffers: Mutex<NameTable<Arc<Renderbuffer>>>,
    pub(crate) programs: Mutex<ProgramTable>,
    pub(crate) syncs: Mutex<NameTable<Arc<SyncObject>>>,
    pub(crate) external: ExternalObjects,
    /// The storage that has an EGL image.
    pub(crate) exported: Mutex<Vec<std::sync::Weak<crate::objects::plane::Plane>>>,
    /// Some object's storage is or was an EGL image or a pbuffer, which other groups can see.
    pub(crate) has_outside_storage: AtomicBool,
    transfers: Arc<SharedTransfers>,
    contexts_created: AtomicU64,
}

impl ShareGroup {
    pub(crate) fn has_had_several_contexts(&self) -> bool {
        self.contexts_created.load(Ordering::Relaxed) > 1
    }
}

/// What the program asked for when it created the context. Every context has the highest version there is,
/// which contains the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ContextFlags {
    pub debug: bool,
    /// The GPU stays inside buffers, and new storage starts as zeros.
    pub robust_access: bool,
    /// `GL_LOSE_CONTEXT_ON_RESET` rather than `GL_NO_RESET_NOTIFICATION`.
    pub notify_reset: bool,
    pub no_error: bool,
    /// What ES 3.1 made an error stays allowed for a program that asks for less.
    pub requested: Version,
}

pub struct ContextDesc {
    pub device: Arc<Device>,
    pub program_cache: Arc<ProgramCache>,
    pub shared: Arc<ShareGroup>,
    pub flags: ContextFlags,
    pub offer: Offer,
}

pub struct Context {
    pub(crate) dirty: Dirty,
    pub(crate) recorder: Recorder,
    pub(crate) device: Arc<Device>,
    pub(crate) shared: Arc<ShareGroup>,
    pub(crate) flags: ContextFlags,
    pub(crate) version: Version,
    pub(crate) limits: Limits,
    pub(crate) extensions: Extensions,

    pub(crate) buffers: BufferBindings,
    pub(crate) vertex_arrays: VertexArrays,
    pub(crate) fixed: FixedFunction,
    pub(crate) transform_feedbacks: TransformFeedbacks,
    pub(crate) queries: Queries,
    pub(crate) draw: DrawCache,

    pub(crate) textures: TextureUnits,
    pub(crate) images: ImageUnits,
    pub(crate) pixel_store: PixelStore,

    pub(crate) framebuffers: Framebuffers,
    pub(crate) transfers: Transfers,

    pub(crate) programs: ProgramState,
    pub(crate) debug: DebugState,

    error: Option<ErrorCode>,
    lost: bool,
    reset_reported: bool,
}

impl Context {
    pub fn new(desc: ContextDesc) -> GlResult<Self> {
        let ContextDesc { device, program_cache, shared, flags, offer } = desc;
        shared.contexts_created.fetch_add(1, Ordering::Relaxed);
        Ok(Self {
            dirty: Dirty::all(),
            recorder: Recorder::new(&device, shared.transfers.clone(), flags.robust_access),
            version: offer.version,
            limits: Limits::new(&device, offer.extensions),
            extensions: offer.extensions,

            buffers: BufferBindings::default(),
            vertex_arrays: VertexArrays::default(),
            fixed: FixedFunction::default(),
            transform_feedbacks: TransformFeedbacks::default(),
            queries: Queries::default(),
            draw: DrawCache::default(),

            textures: TextureUnits::default(),
            images: ImageUnits::default(),
            pixel_store: PixelStore::default(),

            framebuffers: Framebuffers::default(),
            transfers: Transfers::default(),

            programs: ProgramState::new(shared.clone(), program_cache),
            debug: DebugState::new(flags.debug),

            error: None,
            lost: false,
            reset_reported: false,
            device,
            shared,
            flags,
        })
    }

    /// For EGL, which presents and fences through the context's command stream.
    pub fn recorder(&mut self) -> &mut Recorder {
        &mut self.recorder
    }

    /// Sets the error flag for a failed `command` and reports why to the debug output.
    #[cold]
    pub fn record_error(&mut self, command: &'static str, error: GlError) {
        self.lost |= error.code() == ErrorCode::ContextLost;
        let always_reported = matches!(error.code(), ErrorCode::OutOfMemory | ErrorCode::ContextLost);
        if always_reported || !self.flags.no_error {
            self.error.get_or_insert(error.code());
            self.debug.report_error(command, &error);
        }
    }

    pub fn get_error(&mut self) -> GlResult<u32> {
        Ok(self.error.take().map_or(glesvk_khronos::gl::NO_ERROR, ErrorCode::to_raw))
    }

    /// A lost context ignores all commands but the few that let a program notice.
    #[inline]
    pub fn is_lost(&self) -> bool {
        self.lost
    }

    /// Gives up on the context, because its state can no longer be trusted.
    pub fn lose(&mut self) {
        self.lost = true;
        self.error = Some(ErrorCode::ContextLost);
        self.recorder.abandon();
    }

    pub fn get_graphics_reset_status(&mut self) -> GlResult<u32> {
        use glesvk_khronos::gl;
        self.lost |= self.device.is_lost();
        let unreported = self.flags.notify_reset && self.lost && !std::mem::replace(&mut self.reset_reported, true);
        Ok(if unreported { gl::UNKNOWN_CONTEXT_RESET } else { gl::NO_ERROR })
    }

    /// `glFlush`. Programs call it in the middle of passes, and ending one there costs a tiled GPU dearly.
    #[inline]
    pub fn flush(&mut self) -> GlResult {
        if self.device.is_watched() || self.could_be_watched() {
            self.submit()
        } else {
            Ok(self.recorder.flush_after_pass()?)
        }
    }

    /// Hands everything recorded so far to the GPU.
    pub fn submit(&mut self) -> GlResult {
        if self.device.is_watched() { self.recorder.publish() } else { self.recorder.flush() }?;
        self.record_work();
        Ok(())
    }

    /// Whether anything outside the context could see what it has not flushed.
    #[inline]
    fn could_be_watched(&self) -> bool {
        if self.recorder.is_alone() {
            return false;
        }
        let shares_objects =
            self.shared.has_had_several_contexts() || self.shared.has_outside_storage.load(Ordering::Relaxed);
        let only_draws_to_window = self.framebuffers.targets_window && self.recorder.has_only_open_pass();
        // Another context may bind a pbuffer as a texture.
        (shares_objects && !only_draws_to_window) || self.framebuffers.has_pbuffer()
    }

    pub fn finish(&mut self) -> GlResult {
        self.recorder.finish()?;
        self.record_work();
        Ok(())
    }
}

impl Drop for Context {
    /// The statistics count what has reached the driver, which for the last flush is still to come.
    fn drop(&mut self) {
        if !self.lost {
            let _ = self.finish();
        }
    }
}
