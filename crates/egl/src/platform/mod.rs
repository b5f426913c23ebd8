//! The window systems. An operating system's module has a `Connection` to name one.

mod android;
mod headless;
mod library;
#[cfg(not(target_os = "android"))]
mod linux;

use std::ffi::c_void;
use std::ptr::NonNull;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::base::transform::Size;
use glesvk_khronos::egl;
use glesvk_vulkan::wsi::Target;
use glesvk_vulkan::{Adapter, Device};

pub use self::android::client_buffer;
pub(crate) use self::android::describe_client_buffer;
use crate::attribute::expect_none;
use crate::{Attribute, EglError, EglResult, Handle, device, egl_error, ensure};

/// A window system's connection object, which the program keeps valid while the display is initialised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NativePointer(NonNull<c_void>);

impl NativePointer {
    fn new(pointer: *mut c_void) -> Option<Self> {
        NonNull::new(pointer).map(Self)
    }
}

// SAFETY: EGL lets any thread use a display, so the program must pass a connection that allows it.
unsafe impl Send for NativePointer {}
// SAFETY: as for `Send`.
unsafe impl Sync for NativePointer {}

/// What an `EGLDisplay` stands for. Equal values give the same display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NativeDisplay {
    #[cfg(not(target_os = "android"))]
    Linux(linux::Connection),
    Android(android::Connection),
    Surfaceless,
    Device {
        /// Its position among the Vulkan devices.
        index: usize,
        /// Nothing here sets a mode, so this only tells displays apart.
        drm_master: Option<isize>,
    },
}

impl NativeDisplay {
    /// For `eglGetPlatformDisplay`.
    ///
    /// # Safety
    /// `native` is null, or what `platform`'s extension says it is.
    pub unsafe fn new(platform: i32, native: *mut c_void, attributes: &[Attribute]) -> EglResult<Self> {
        let pointer = NativePointer::new(native);
        match platform {
            egl::PLATFORM_SURFACELESS_MESA => {
                ensure!(pointer.is_none(), BAD_PARAMETER, "the surfaceless platform has only EGL_DEFAULT_DISPLAY");
                expect_none(attributes).map(|()| Self::Surfaceless)
            }
            egl::PLATFORM_DEVICE_EXT => {
                let index = device::index_of(Handle::from(native));
                let index = index.map_err(|error| egl_error!(BAD_PARAMETER, "{}", error.message))?;
                let is_master = |it: &Attribute| it.name == egl::DRM_MASTER_FD_EXT && device::has_drm_node(index);
                let (masters, others): (Vec<_>, Vec<_>) = attributes.iter().copied().partition(is_master);
                expect_none(&others).map(|()| Self::Device { index, drm_master: masters.last().map(|it| it.value) })
            }
            egl::PLATFORM_ANDROID_KHR | android::PLATFORM_ANGLE => {
                android::Connection::new(platform, pointer, attributes).map(Self::Android)
            }
            #[cfg(not(target_os = "android"))]
            _ => linux::Connection::new(platform, pointer, attributes).map(Self::Linux),
            #[cfg(target_os = "android")]
            _ => Err(unknown_platform(platform)),
        }
    }

    /// For `eglGetDisplay`, which does not say what it was given.
    ///
    /// # Safety
    /// If `native` looks like a window system's connection, it is one.
    pub unsafe fn guess(native: *mut c_void) -> Option<Self> {
        #[cfg(not(target_os = "android"))]
        return linux::guess(NativePointer::new(native));
        #[cfg(target_os = "android")]
        return native.is_null().then_some(Self::Android(android::Connection { is_behind_loader: false }));
    }

    pub(crate) fn connect(self) -> EglResult<Arc<dyn WindowSystem>> {
        match self {
            #[cfg(not(target_os = "android"))]
            Self::Linux(connection) => connection.open(),
            Self::Android(connection) => Ok(Arc::new(connection)),
            Self::Surfaceless | Self::Device { .. } => Ok(Arc::new(headless::Headless)),
        }
    }
}

fn unknown_platform(platform: i32) -> EglError {
    egl_error!(BAD_PARAMETER, "{platform:#06x} is not a supported platform")
}

/// A window or a pixmap as the program named it.
#[derive(Clone, Copy, Debug)]
pub enum WindowArgument {
    /// From `eglCreateWindowSurface`: an X window's number, or a pointer elsewhere.
    Legacy(*mut c_void),
    /// From `eglCreatePlatformWindowSurface`: always a pointer.
    Platform(*mut c_void),
}

impl WindowArgument {
    fn pointer(self) -> EglResult<NonNull<c_void>> {
        let (Self::Legacy(pointer) | Self::Platform(pointer)) = self;
        NonNull::new(pointer).ok_or_else(|| egl_error!(BAD_NATIVE_WINDOW, "the window is null"))
    }
}

/// How windows show one kind of colour buffer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Visual {
    pub id: i32,
    pub kind: i32,
    /// Whether the window system usually takes these pixels as they are, neither widened nor converted.
    pub native: bool,
    /// Android's video encoders take these pixels.
    pub is_recordable: bool,
    /// Android's hardware composer takes them.
    pub is_framebuffer_target: bool,
}

/// An open connection to a window system.
pub(crate) trait WindowSystem: Send + Sync {
    /// Whether the adapter's frames can be shown here.
    fn is_served_by(&self, adapter: &Adapter) -> bool;

    /// `None` if `device` can have no window of this colour.
    fn visual(&self, device: &Device, color: Format) -> Option<Visual>;

    /// Whether it has its part of an extension that not every window system has.
    fn offers(&self, _: egl::Extension) -> bool {
        false
    }

    fn has_pixmaps(&self) -> bool {
        false
    }

    fn pixmaps(self: Arc<Self>) -> EglResult<Arc<dyn Pixmaps>> {
        Err(egl_error!(BAD_NATIVE_PIXMAP, "this display has no pixmaps"))
    }

    /// The visual through which the desktop shows, where it is not the usual one for RGBA8.
    fn translucent_visual(&self) -> Option<Visual> {
        None
    }

    /// # Safety
    /// A pointer in `window` points to what the platform's extension says.
    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>>;

    /// Returns once the window system has handled what was sent to it.
    fn wait(&self) {}
}

pub(crate) trait NativeWindow: Send + Sync {
    /// The same for two values that stand for one window.
    fn id(&self) -> usize;

    fn target(&self) -> Target;

    /// Whether a config of this visual can draw to it.
    fn suits(&self, _: Visual) -> bool {
        true
    }

    /// The size just now, or `None` once the window is gone.
    fn size(&self) -> Option<Size>;

    /// Whether its Vulkan surface knows better than `size` how large a frame should be.
    fn takes_size_from_vulkan(&self) -> bool {
        false
    }

    /// Whether a swap may return before its frame is presented. Not if the program could then close the connection
    /// unnoticed, or counts on the commit being done, as a Wayland program does.
    fn may_present_later(&self) -> bool {
        false
    }

    /// For a window system whose Vulkan drivers wait for the display inside `vkQueuePresentKHR`.
    fn pacer(&self) -> EglResult<Option<Box<dyn Pacer>>> {
        Ok(None)
    }

    /// The window, if it is a translucent one that can be sent pixels without Vulkan.
    fn as_translucent(&self) -> Option<&dyn TranslucentWindow> {
        None
    }

    /// Notes that a frame of this size was shown.
    fn presented(&self, _size: Size) {}
}

/// Waits for the display in the driver's stead, so that the wait does not hold the queue that every thread shares.
pub(crate) trait Pacer: Send {
    /// Whether the window system may still be holding the next frame back.
    fn may_wait(&mut self) -> bool;

    /// Returns once the window system wants a frame, which for a hidden window may be never.
    fn wait(&mut self);

    /// Asks to be told when the frame about to be presented has been used.
    ///
    /// # Safety
    /// The window exists.
    unsafe fn watch_next_frame(&mut self);

    /// For a frame that was not presented after all, or need not be waited for.
    fn forget(&mut self);
}

pub(crate) trait TranslucentWindow {
    /// Shows `pixels`, which are BGRA8 with the top row first.
    fn show(&self, size: Size, pixels: &[u8]) -> EglResult;
}

/// Pixels are BGRA8, with the top row first.
pub(crate) trait Pixmaps: Send + Sync {
    /// A pixmap's id, size and depth.
    ///
    /// # Safety
    /// A pointer in `pixmap` points to what the platform's extension says.
    unsafe fn find(&self, pixmap: WindowArgument) -> EglResult<(u32, Size, u8)>;

    fn read(&self, pixmap: u32, size: Size) -> EglResult<Vec<u8>>;

    fn write(&self, pixmap: u32, size: Size, depth: u8, pixels: &[u8]) -> EglResult;
}
