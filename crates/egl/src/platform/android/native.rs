//! libnativewindow. A vendor's library may not use libandroid, where a linker would find the same functions first.

#![allow(non_snake_case, reason = "the NDK's names")]

use ndk_sys::{AHardwareBuffer, AHardwareBuffer_Desc, ANativeWindow};

use crate::platform::library::library;

library! {
    pub(super) struct NativeWindowApi = "libnativewindow.so" {
        fn ANativeWindow_acquire(*mut ANativeWindow);
        fn ANativeWindow_release(*mut ANativeWindow);
        fn ANativeWindow_getWidth(*mut ANativeWindow) -> i32;
        fn ANativeWindow_getHeight(*mut ANativeWindow) -> i32;
        fn AHardwareBuffer_describe(*const AHardwareBuffer, *mut AHardwareBuffer_Desc);
    }
}

/// Holds the signatures to the NDK's, without linking to anything.
const _: NativeWindowApi = NativeWindowApi {
    ANativeWindow_acquire: ndk_sys::ANativeWindow_acquire,
    ANativeWindow_release: ndk_sys::ANativeWindow_release,
    ANativeWindow_getWidth: ndk_sys::ANativeWindow_getWidth,
    ANativeWindow_getHeight: ndk_sys::ANativeWindow_getHeight,
    AHardwareBuffer_describe: ndk_sys::AHardwareBuffer_describe,
};
