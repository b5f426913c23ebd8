//! The window systems. Each opens its libraries at run time, so ours load on a machine that lacks them.

#[cfg(target_os = "android")]
mod android;
#[cfg(not(target_os = "android"))]
mod detect;
mod headless;
#[cfg(not(target_os = "android"))]
mod library;
#[cfg(not(target_os = "android"))]
mod wayland;
#[cfg(not(target_os = "android"))]
mod x11;
#[cfg(not(target_os = "android"))]
mod xcb;

use std::ffi::c_void;
use std::ptr::NonNull;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_gles::transform::Size;
use glesvk_khronos::egl;
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};

use crate::attribute::expect_none;
use crate::{Attribute, EglResult, Handle, device, egl_error, ensure};

/// A window system's connection object, which the program keeps valid while the display is initialised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NativePointer(NonNull<c_void>);

// SAFETY: EGL lets any thread use a display, so the program must pass a connection that allows it.
unsafe impl Send for NativePointer {}
// SAFETY: as for `Send`.
unsafe impl Sync for NativePointer {}

/// What an `EGLDisplay` stands for. Equal values give the same display. A missing connection means the default one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NativeDisplay {
    /// `EGL_DEFAULT_DISPLAY`: the usual window system if it answers, and pbuffers alone if not.
    Default,
    #[cfg(not(target_os = "android"))]
    X11 {
        display: Option<NativePointer>,
        screen: Option<i32>,
    },
    #[cfg(not(target_os = "android"))]
    Xcb {
        connection: Option<NativePointer>,
        screen: Option<i32>,
    },
    #[cfg(not(target_os = "android"))]
    Wayland(Option<NativePointer>),
    Surfaceless,
    /// By its position among the Vulkan devices.
    Device(usize),
}

impl NativeDisplay {
    /// For `eglGetPlatformDisplay`.
    ///
    /// # Safety
    /// `native` is null, or what `platform`'s extension says it is.
    pub unsafe fn new(platform: i32, native: *mut c_void, attributes: &[Attribute]) -> EglResult<Self> {
        let pointer = NonNull::new(native).map(NativePointer);
        let display = match platform {
            #[cfg(not(target_os = "android"))]
            egl::PLATFORM_X11_KHR => {
                return Ok(Self::X11 { display: pointer, screen: screen(attributes, egl::PLATFORM_X11_SCREEN_KHR)? });
            }
            #[cfg(not(target_os = "android"))]
            egl::PLATFORM_XCB_EXT => {
                let screen = screen(attributes, egl::PLATFORM_XCB_SCREEN_EXT)?;
                return Ok(Self::Xcb { connection: pointer, screen });
            }
            #[cfg(not(target_os = "android"))]
            egl::PLATFORM_WAYLAND_KHR => Self::Wayland(pointer),
            #[cfg(target_os = "android")]
            egl::PLATFORM_ANDROID_KHR => {
                ensure!(pointer.is_none(), BAD_PARAMETER, "Android has only EGL_DEFAULT_DISPLAY");
                Self::Default
            }
            egl::PLATFORM_SURFACELESS_MESA => {
                ensure!(pointer.is_none(), BAD_PARAMETER, "the surfaceless platform has only EGL_DEFAULT_DISPLAY");
                Self::Surfaceless
            }
            egl::PLATFORM_DEVICE_EXT => {
                let index = device::index_of(Handle::from(native));
                Self::Device(index.map_err(|error| egl_error!(BAD_PARAMETER, "{}", error.message))?)
            }
            _ => return Err(egl_error!(BAD_PARAMETER, "{platform:#06x} is not a supported platform")),
        };
        expect_none(attributes).map(|()| display)
    }

    /// For `eglGetDisplay`, which does not say what it was given.
    ///
    /// # Safety
    /// If `native` looks like a window system's connection, it is one.
    pub unsafe fn guess(native: *mut c_void) -> Option<Self> {
        #[cfg(not(target_os = "android"))]
        return detect::native_display(NonNull::new(native).map(NativePointer));
        #[cfg(target_os = "android")]
        return native.is_null().then_some(Self::Default);
    }

    pub(crate) fn connect(self) -> EglResult<Arc<dyn WindowSystem>> {
        Ok(match self {
            #[cfg(target_os = "android")]
            Self::Default => Arc::new(android::Android),
            #[cfg(not(target_os = "android"))]
            Self::Default => match xcb::Xcb::connect(None, None) {
                Ok(system) => Arc::new(system),
                Err(error) => {
                    log::info!("the default display has no windows: {}", error.message);
                    Arc::new(headless::Headless)
                }
            },
            #[cfg(not(target_os = "android"))]
            Self::X11 { display, screen } => Arc::new(x11::connect(display, screen)?),
            #[cfg(not(target_os = "android"))]
            Self::Xcb { connection, screen } => Arc::new(xcb::Xcb::connect(connection, screen)?),
            #[cfg(not(target_os = "android"))]
            Self::Wayland(display) => Arc::new(wayland::Wayland::connect(display)?),
            Self::Surfaceless | Self::Device(_) => Arc::new(headless::Headless),
        })
    }
}

#[cfg(not(target_os = "android"))]
fn screen(attributes: &[Attribute], name: i32) -> EglResult<Option<i32>> {
    attributes.iter().try_fold(None, |_, attribute| match attribute.int()? {
        _ if attribute.name != name => Err(attribute.unknown()),
        ..0 => Err(attribute.bad_value()),
        screen => Ok(Some(screen)),
    })
}

/// A window as the program named it.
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
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visual {
    pub id: i32,
    pub kind: i32,
    /// Whether the window system usually takes these pixels as they are, neither widened nor converted.
    pub native: bool,
}

/// An open connection to a window system.
pub(crate) trait WindowSystem: Send + Sync {
    /// What Vulkan needs to tell whether a device can present here. `None` if there are no windows.
    fn display_handle(&self) -> Option<RawDisplayHandle>;

    fn visual(&self, color: Format) -> Option<Visual>;

    /// # Safety
    /// A pointer in `window` points to what the platform's extension says.
    unsafe fn open_window(self: Arc<Self>, window: WindowArgument) -> EglResult<Box<dyn NativeWindow>>;

    /// Returns once the window system has handled what was sent to it.
    fn wait(&self) {}
}

pub(crate) trait NativeWindow: Send + Sync {
    /// The same for two values that stand for one window.
    fn id(&self) -> usize;

    fn handles(&self) -> (RawDisplayHandle, RawWindowHandle);

    /// The size just now, or `None` once the window is gone.
    fn size(&self) -> Option<Size>;

    /// Notes that a frame of this size was shown.
    fn presented(&self, _size: Size) {}
}
