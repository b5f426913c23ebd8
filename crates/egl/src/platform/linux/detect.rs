//! Works out which window system's connection `eglGetDisplay` was given.

use std::ffi::{CStr, c_int, c_void};

use glesvk_khronos::egl;

use super::Connection;
use crate::platform::{NativeDisplay, NativePointer};
use crate::settings::settings;

pub fn guess(pointer: Option<NativePointer>) -> Option<NativeDisplay> {
    let platform = match (settings().platform, pointer) {
        (Some(platform), _) => platform,
        (None, None) => return Some(NativeDisplay::Linux(Connection::Default)),
        (None, Some(NativePointer(address))) if is_wayland(address.addr().get()) => egl::PLATFORM_WAYLAND_KHR,
        (None, Some(NativePointer(address))) if is_gbm(address.addr().get()) => egl::PLATFORM_GBM_KHR,
        (None, Some(NativePointer(address))) if is_xlib(address.addr().get()) => egl::PLATFORM_X11_KHR,
        (None, Some(_)) => return None,
    };
    match platform {
        egl::PLATFORM_SURFACELESS_MESA => Some(NativeDisplay::Surfaceless),
        _ => Connection::new(platform, pointer, &[]).ok().map(NativeDisplay::Linux),
    }
}

/// Every Wayland object starts with a pointer to its interface, which starts with a pointer to its name.
fn is_wayland(address: usize) -> bool {
    let name = read_word(address).and_then(read_word).and_then(read);
    name == Some(*b"wl_display\0")
}

/// A GBM device starts with the address of the function that made it.
fn is_gbm(address: usize) -> bool {
    // SAFETY: `dladdr` takes any address, and the name that it gives is null or a C string.
    read_word(address).is_some_and(|function| unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        libc::dladdr(std::ptr::without_provenance(function), &mut info) != 0
            && !info.dli_sname.is_null()
            && CStr::from_ptr(info.dli_sname) == c"gbm_create_device"
    })
}

/// Xlib's public macros fix where a `Display` keeps its protocol version: after two pointers and two ints.
fn is_xlib(address: usize) -> bool {
    let offset = 2 * size_of::<usize>() + 2 * size_of::<c_int>();
    address.checked_add(offset).and_then(read).map(c_int::from_ne_bytes) == Some(11)
}

fn read_word(address: usize) -> Option<usize> {
    read(address).map(usize::from_ne_bytes)
}

/// Copies memory through a pipe, so that a bad address is an error from the kernel and not a crash.
fn read<const N: usize>(address: usize) -> Option<[u8; N]> {
    use std::io::Read;
    use std::os::fd::AsRawFd;

    let (mut reader, writer) = std::io::pipe().ok()?;
    // SAFETY: only the kernel reads from the address, and it checks it.
    let written = unsafe { libc::write(writer.as_raw_fd(), std::ptr::with_exposed_provenance::<c_void>(address), N) };
    let mut bytes = [0; N];
    (written == N as isize && reader.read_exact(&mut bytes).is_ok()).then_some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wayland_display_is_told_by_its_interface() {
        for (name, expected) in [(c"wl_display", true), (c"wl_surface", false)] {
            let interface = [name.as_ptr().expose_provenance()];
            let object = [interface.as_ptr().expose_provenance()];
            assert_eq!(is_wayland(object.as_ptr().expose_provenance()), expected);
        }
    }

    #[test]
    fn wild_addresses_are_no_connections() {
        for address in [1, 0xdead_0000, usize::MAX] {
            assert!(!is_wayland(address) && !is_gbm(address) && !is_xlib(address));
        }
    }
}
