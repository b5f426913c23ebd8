//! `struct gbm_device`.

use std::ffi::{c_int, c_uint};
use std::os::fd::BorrowedFd;
use std::ptr::{null, null_mut};
use std::sync::Arc;

use glesvk_gbm::{self as abi, BACKEND_NAME, Functions};
use glesvk_vulkan::external::{Fourcc, Modifier};

use crate::allocator::{Allocator, Request};
use crate::node::Node;
use crate::{buffer, errno, guard, guard_quietly, surface};

#[repr(C)]
struct Device {
    base: abi::Device,
    allocator: Arc<Allocator>,
}

/// # Safety
/// `device` comes from [`create`], and has not been destroyed.
pub unsafe fn allocator(device: *mut abi::Device) -> Arc<Allocator> {
    // SAFETY: the caller's promise.
    unsafe { (*device.cast::<Device>()).allocator.clone() }
}

/// GBM has older names for two formats.
pub fn fourcc(format: u32) -> Fourcc {
    match format {
        0 => Fourcc::new(b"XR24"),
        1 => Fourcc::new(b"AR24"),
        _ => Fourcc(format),
    }
}

/// # Safety
/// `modifiers` is null, or has `count` elements.
pub unsafe fn request(size: [u32; 2], format: u32, usage: u32, modifiers: *const u64, count: c_uint) -> Request {
    // SAFETY: the caller's promise.
    let listed = || unsafe { std::slice::from_raw_parts(modifiers, count as usize) };
    let modifiers = if modifiers.is_null() { &[] } else { listed() };
    Request { size, fourcc: fourcc(format), usage, modifiers: modifiers.iter().copied().map(Modifier).collect() }
}

pub unsafe extern "C" fn create(fd: c_int, version: u32) -> *mut abi::Device {
    let functions = Functions {
        destroy,
        is_format_supported,
        plane_count_of_modifier,
        bo_create: buffer::create,
        bo_import: buffer::import,
        bo_map: buffer::map,
        bo_unmap: buffer::unmap,
        bo_write: buffer::write,
        bo_fd: buffer::fd,
        bo_planes: buffer::planes,
        bo_handle: buffer::handle,
        bo_plane_fd: buffer::plane_fd,
        bo_stride: buffer::stride,
        bo_offset: buffer::offset,
        bo_modifier: buffer::modifier,
        bo_destroy: buffer::destroy,
        surface_create: surface::create,
        surface_lock_front_buffer: surface::lock_front_buffer,
        surface_release_buffer: surface::release_buffer,
        surface_has_free_buffers: surface::has_free_buffers,
        surface_destroy: surface::destroy,
    };
    guard(null_mut(), || {
        // SAFETY: libgbm has checked that it is open.
        let allocator = Arc::new(Allocator::new(Node::new(unsafe { BorrowedFd::borrow_raw(fd) })?));
        let base = abi::Device { marker: null(), backend: null(), version, fd, name: BACKEND_NAME.as_ptr(), functions };
        Ok(Box::into_raw(Box::new(Device { base, allocator })).cast())
    })
}

unsafe extern "C" fn destroy(device: *mut abi::Device) {
    // SAFETY: libgbm gives back what `create` made.
    guard_quietly(|| drop(unsafe { Box::from_raw(device.cast::<Device>()) }));
}

unsafe extern "C" fn is_format_supported(device: *mut abi::Device, format: u32, usage: u32) -> c_int {
    // SAFETY: the device is alive.
    guard(0, || Ok(unsafe { allocator(device) }.supports(fourcc(format), usage).into()))
}

unsafe extern "C" fn plane_count_of_modifier(device: *mut abi::Device, format: u32, modifier: u64) -> c_int {
    guard(-1, || {
        // SAFETY: the device is alive.
        let known = unsafe { allocator(device) }.gpu()?.modifiers(fourcc(format));
        let found = known.iter().find(|it| it.modifier == Modifier(modifier));
        found.map(|it| it.planes as c_int).ok_or_else(|| errno(libc::EINVAL))
    })
}
