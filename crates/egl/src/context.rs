//! Contexts: creation and queries. Making one current is in `thread.rs`.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering};

use glesvk_gles::{ContextFlags, ShareGroup, Version};
use glesvk_khronos::egl;
use glesvk_vulkan::external::QueuePriority;
use parking_lot::Mutex;

use crate::attribute::unknown_attribute;
use crate::config::Config;
use crate::gpu::Gpu;
use crate::{Attribute, Display, EglResult, Handle, egl_error, ensure};

/// What GL commands go to. It dereferences to the core, which is all that EGL's own commands need.
pub enum Gl {
    Es1(Box<glesvk_gles1::Context>),
    /// Of ES 2.0 or later.
    Programmable(Box<glesvk_gles::Context>),
}

impl Deref for Gl {
    type Target = glesvk_gles::Context;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Es1(context) => &context.core,
            Self::Programmable(core) => core,
        }
    }
}

impl DerefMut for Gl {
    fn deref_mut(&mut self) -> &mut Self::Target {
        match self {
            Self::Es1(context) => &mut context.core,
            Self::Programmable(core) => core,
        }
    }
}

pub(crate) struct Context {
    /// The thread on which the context is current takes this out, and so has it to itself without a lock.
    pub gl: Mutex<Option<Gl>>,
    pub gpu: Arc<Gpu>,
    pub config: Option<Config>,
    pub shared: Arc<ShareGroup>,
    /// What `EGL_RENDER_BUFFER` gives, which depends on the surface that is current with it.
    pub render_buffer: AtomicI32,
    request: Request,
}

impl Context {
    pub fn flags(&self) -> ContextFlags {
        self.request.flags
    }
}

const PRIORITIES: [(QueuePriority, i32); 3] = [
    (QueuePriority::Low, egl::CONTEXT_PRIORITY_LOW_IMG),
    (QueuePriority::Medium, egl::CONTEXT_PRIORITY_MEDIUM_IMG),
    (QueuePriority::High, egl::CONTEXT_PRIORITY_HIGH_IMG),
];

#[derive(Clone, Copy)]
struct Request {
    version: (i32, i32),
    flags: ContextFlags,
    priority: QueuePriority,
}

impl Request {
    fn parse(display: &Display, attributes: &[Attribute]) -> EglResult<Self> {
        const DEBUG: i32 = egl::CONTEXT_OPENGL_DEBUG_BIT_KHR;
        const ROBUST: i32 = egl::CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
        let (mut version, mut flags) = ((1, 0), ContextFlags::default());
        let mut priority = QueuePriority::Medium;
        for attribute in attributes {
            match attribute.name {
                egl::CONTEXT_MAJOR_VERSION => version.0 = attribute.int()?,
                egl::CONTEXT_MINOR_VERSION => version.1 = attribute.int()?,
                egl::CONTEXT_FLAGS_KHR => {
                    let bits = attribute.one_of(&[0, DEBUG, ROBUST, DEBUG | ROBUST])?;
                    flags.debug |= bits & DEBUG != 0;
                    flags.robust_access |= bits & ROBUST != 0;
                }
                egl::CONTEXT_OPENGL_DEBUG => flags.debug = attribute.boolean()?,
                egl::CONTEXT_OPENGL_NO_ERROR_KHR => flags.no_error = attribute.boolean()?,
                // EGL 1.5 and the extension that came before it number these differently.
                egl::CONTEXT_OPENGL_ROBUST_ACCESS | egl::CONTEXT_OPENGL_ROBUST_ACCESS_EXT => {
                    flags.robust_access = attribute.boolean()?;
                }
                egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY
                | egl::CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT => {
                    let strategy = attribute.one_of(&[egl::NO_RESET_NOTIFICATION, egl::LOSE_CONTEXT_ON_RESET])?;
                    flags.notify_reset = strategy == egl::LOSE_CONTEXT_ON_RESET;
                }
                egl::CONTEXT_PRIORITY_LEVEL_IMG if display.has(egl::Extension::ImgContextPriority) => {
                    let named = PRIORITIES.iter().find(|(_, level)| attribute.value == *level as isize);
                    priority = named.ok_or_else(|| attribute.bad_value())?.0;
                }
                _ => return Err(attribute.unknown()),
            }
        }
        let (major, minor) = version;
        let programmable = Version::ALL.into_iter().find(|known| known.numbers() == version);
        let exists = programmable.is_some() || matches!(version, (1, 0 | 1));
        ensure!(exists, BAD_MATCH, "there is OpenGL ES 1.1, 2.0 and 3.0 to 3.2, but no {major}.{minor}");
        flags.requested = programmable.unwrap_or_default();
        let checked = flags.debug || flags.robust_access;
        ensure!(!(flags.no_error && checked), BAD_MATCH, "a no-error context cannot be a debug or robust one");
        Ok(Self { version, flags, priority })
    }
}

impl Display {
    pub(crate) fn context(&self, handle: Handle) -> EglResult<Arc<Context>> {
        self.contexts.get(handle).ok_or_else(|| egl_error!(BAD_CONTEXT, "{handle} is not a context of this display"))
    }

    pub fn create_context(&self, config: Handle, share: Handle, attributes: &[Attribute]) -> EglResult<Handle> {
        let config = config.some().map(|config| self.config(config)).transpose()?;
        let share = share.some().map(|share| self.context(share)).transpose()?;
        let request = Request::parse(self, attributes)?;
        let flags = request.flags;
        let (gpu, shared) = match share {
            Some(share) => {
                let other = share.flags();
                let agree = (flags.notify_reset, flags.no_error) == (other.notify_reset, other.no_error);
                ensure!(agree, BAD_MATCH, "contexts that share must agree on reset notification and no-error");
                ensure!(!share.gpu.device.is_lost(), BAD_CONTEXT, "the context to share with is lost");
                (share.gpu.clone(), share.shared.clone())
            }
            None => (self.gpu_with_priority(request.priority)?, Arc::default()),
        };
        if request.version > gpu.version().numbers() {
            let (major, minor) = gpu.version().numbers();
            let reason =
                format!("this device has OpenGL ES {major}.{minor} at most; `glesvk info` shows what it lacks");
            return Err(if config.is_some() {
                egl_error!(BAD_CONFIG, "{reason}")
            } else {
                egl_error!(BAD_MATCH, "{reason}")
            });
        }
        let core = gpu.create_context(Arc::clone(&shared), flags)?;
        let gl = Mutex::new(Some(match request.version {
            (1, _) => Gl::Es1(Box::new(glesvk_gles1::Context::new(*core)?)),
            _ => Gl::Programmable(core),
        }));
        Ok(self.contexts.insert(Context { gl, gpu, config, shared, render_buffer: egl::NONE.into(), request }))
    }

    pub fn destroy_context(&self, handle: Handle) -> EglResult {
        self.context(handle)?;
        self.contexts.remove(handle);
        Ok(())
    }

    pub fn context_attribute(&self, handle: Handle, name: i32) -> EglResult<i32> {
        let context = self.context(handle)?;
        match name {
            egl::CONFIG_ID => Ok(context.config.map_or(0, |config| config.id)),
            egl::CONTEXT_CLIENT_TYPE => Ok(egl::OPENGL_ES_API),
            egl::CONTEXT_CLIENT_VERSION => Ok(context.request.version.0),
            egl::RENDER_BUFFER => Ok(context.render_buffer.load(Ordering::Relaxed)),
            egl::CONTEXT_PRIORITY_LEVEL_IMG if self.has(egl::Extension::ImgContextPriority) => {
                Ok(PRIORITIES[context.gpu.priority as usize].1)
            }
            _ => Err(unknown_attribute(name)),
        }
    }
}
