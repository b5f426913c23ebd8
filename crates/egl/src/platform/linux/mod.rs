//! X11, Wayland and GBM. Their libraries are opened at run time, so ours load on a machine that lacks them.

mod detect;
mod frame_callback;
mod gbm;
mod wayland;
mod x11;
mod xcb;

use std::sync::Arc;

use glesvk_khronos::egl;

pub use self::detect::guess;
use super::headless::Headless;
use super::{NativePointer, WindowSystem, unknown_platform};
use crate::attribute::expect_none;
use crate::{Attribute, EglResult};

/// A missing pointer or screen means the default one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connection {
    /// `EGL_DEFAULT_DISPLAY`: the X server if it answers, and pbuffers alone if not.
    Default,
    X11 {
        display: Option<NativePointer>,
        screen: Option<i32>,
    },
    Xcb {
        connection: Option<NativePointer>,
        screen: Option<i32>,
    },
    Wayland(Option<NativePointer>),
    /// Without a device there can be no windows.
    Gbm(Option<NativePointer>),
}

impl Connection {
    pub(super) fn new(platform: i32, pointer: Option<NativePointer>, attributes: &[Attribute]) -> EglResult<Self> {
        match platform {
            egl::PLATFORM_X11_KHR => {
                Ok(Self::X11 { display: pointer, screen: screen(attributes, egl::PLATFORM_X11_SCREEN_KHR)? })
            }
            egl::PLATFORM_XCB_EXT => {
                Ok(Self::Xcb { connection: pointer, screen: screen(attributes, egl::PLATFORM_XCB_SCREEN_EXT)? })
            }
            egl::PLATFORM_WAYLAND_KHR => expect_none(attributes).map(|()| Self::Wayland(pointer)),
            egl::PLATFORM_GBM_KHR => expect_none(attributes).map(|()| Self::Gbm(pointer)),
            _ => Err(unknown_platform(platform)),
        }
    }

    pub(super) fn open(self) -> EglResult<Arc<dyn WindowSystem>> {
        Ok(match self {
            Self::Default => match xcb::Xcb::connect(None, None) {
                Ok(system) => Arc::new(system),
                Err(error) => {
                    log::info!("the default display has no windows: {}", error.message);
                    Arc::new(Headless)
                }
            },
            Self::X11 { display, screen } => Arc::new(x11::connect(display, screen)?),
            Self::Xcb { connection, screen } => Arc::new(xcb::Xcb::connect(connection, screen)?),
            Self::Wayland(display) => Arc::new(wayland::Wayland::connect(display)?),
            Self::Gbm(Some(device)) => Arc::new(gbm::Gbm::connect(device)?),
            Self::Gbm(None) => Arc::new(Headless),
        })
    }
}

/// The value of `name`, which is the only attribute allowed.
fn screen(attributes: &[Attribute], name: i32) -> EglResult<Option<i32>> {
    let mut screen = None;
    for attribute in attributes {
        match attribute.int()? {
            _ if attribute.name != name => return Err(attribute.unknown()),
            ..0 => return Err(attribute.bad_value()),
            number => screen = Some(number),
        }
    }
    Ok(screen)
}
