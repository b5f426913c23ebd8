//! `struct gbm_bo`.

use std::ffi::{c_int, c_uint, c_void};
use std::io;
use std::os::fd::{FromRawFd, IntoRawFd, OwnedFd};
use std::ptr::null_mut;
use std::sync::Arc;

use glesvk_gbm::{self as abi, Bo, Handle, MAX_PLANES};
use glesvk_vulkan::external::{DmaBuf, DmaBufPlane, Modifier};

use crate::allocator::{Allocator, Memory};
use crate::mapping::{Area, Mapping};
use crate::{device, errno, guard, guard_quietly};

const IMPORT_FD: u32 = 0x5503;
const IMPORT_FD_MODIFIER: u32 = 0x5504;
const TRANSFER_WRITE: u32 = 2;

/// `struct gbm_import_fd_data`.
#[repr(C)]
struct ImportFd {
    fd: c_int,
    size: [u32; 2],
    stride: u32,
    format: u32,
}

/// `struct gbm_import_fd_modifier_data`.
#[repr(C)]
struct ImportFdModifier {
    size: [u32; 2],
    format: u32,
    count: u32,
    fds: [c_int; MAX_PLANES],
    strides: [u32; MAX_PLANES],
    offsets: [u32; MAX_PLANES],
    modifier: u64,
}

#[repr(C)]
pub struct Buffer {
    base: Bo,
    pub memory: Memory,
    allocator: Arc<Allocator>,
}

impl Buffer {
    pub fn create(device: *mut abi::Device, allocator: Arc<Allocator>, memory: Memory) -> *mut Bo {
        let DmaBuf { size: [width, height], fourcc, ref planes, .. } = memory.dma_buf;
        let (stride, handle) = (planes[0].pitch, raw_handle(memory.handles.first().map_or(0, |handle| handle.raw)));
        let base = Bo {
            device,
            width,
            height,
            stride,
            format: fourcc.0,
            handle,
            user_data: null_mut(),
            destroy_user_data: None,
        };
        Box::into_raw(Box::new(Self { base, memory, allocator })).cast()
    }

    /// # Safety
    /// `bo` comes from [`Self::create`], and outlives the reference.
    pub unsafe fn of<'a>(bo: *mut Bo) -> &'a Self {
        // SAFETY: the caller's promise.
        unsafe { &*bo.cast() }
    }

    fn plane(&self, index: c_int) -> io::Result<&DmaBufPlane<OwnedFd>> {
        self.memory.dma_buf.planes.get(index as usize).ok_or_else(|| errno(libc::EINVAL))
    }
}

fn raw_handle(raw: u32) -> Handle {
    let mut handle = Handle { wide: 0 };
    handle.narrow = raw;
    handle
}

pub unsafe extern "C" fn create(
    device: *mut abi::Device,
    width: u32,
    height: u32,
    format: u32,
    usage: u32,
    modifiers: *const u64,
    count: c_uint,
) -> *mut Bo {
    guard(null_mut(), || {
        // SAFETY: the device is alive, and the program vouched for the modifiers.
        let (allocator, request) =
            unsafe { (device::allocator(device), device::request([width, height], format, usage, modifiers, count)) };
        let memory = allocator.allocate(&request)?;
        Ok(Buffer::create(device, allocator, memory))
    })
}

pub unsafe extern "C" fn import(device: *mut abi::Device, kind: u32, data: *mut c_void, usage: u32) -> *mut Bo {
    guard(null_mut(), || {
        // SAFETY: the program passes the struct that goes with the kind.
        let ImportFdModifier { size, format, count, fds, strides, offsets, modifier } = unsafe {
            match kind {
                _ if data.is_null() => return Err(errno(libc::EINVAL)),
                IMPORT_FD_MODIFIER => data.cast::<ImportFdModifier>().read(),
                IMPORT_FD => {
                    let ImportFd { fd, size, stride, format } = data.cast::<ImportFd>().read();
                    let (fds, strides, offsets) = ([fd; MAX_PLANES], [stride; MAX_PLANES], [0; MAX_PLANES]);
                    ImportFdModifier { size, format, count: 1, fds, strides, offsets, modifier: Modifier::INVALID.0 }
                }
                _ => return Err(errno(libc::ENOSYS)),
            }
        };
        if !(1..=MAX_PLANES).contains(&(count as usize)) || size.contains(&0) {
            return Err(errno(libc::EINVAL));
        }
        let plane = |index: usize| {
            Ok(DmaBufPlane { descriptor: duplicate(fds[index])?, offset: offsets[index], pitch: strides[index] })
        };
        let planes = (0..count as usize).map(plane).collect::<io::Result<_>>()?;
        let dma_buf = DmaBuf { size, fourcc: device::fourcc(format), modifier: Modifier(modifier), planes };
        // SAFETY: the device is alive.
        let allocator = unsafe { device::allocator(device) };
        let memory = allocator.import(dma_buf, usage)?;
        Ok(Buffer::create(device, allocator, memory))
    })
}

fn duplicate(fd: c_int) -> io::Result<OwnedFd> {
    // SAFETY: the call takes any number, and what it gives is a new descriptor.
    unsafe {
        match libc::fcntl(fd, libc::F_DUPFD_CLOEXEC, 0) {
            -1 => Err(io::Error::last_os_error()),
            copy => Ok(OwnedFd::from_raw_fd(copy)),
        }
    }
}

pub unsafe extern "C" fn destroy(bo: *mut Bo) {
    // SAFETY: libgbm gives back what `Buffer::create` made.
    guard_quietly(|| drop(unsafe { Box::from_raw(bo.cast::<Buffer>()) }));
}

pub unsafe extern "C" fn map(
    bo: *mut Bo,
    x: u32,
    y: u32,
    width: u32,
    height: u32,
    access: u32,
    stride: *mut u32,
    token: *mut *mut c_void,
) -> *mut c_void {
    // SAFETY: the buffer is alive, and libgbm has checked the two places.
    guard(null_mut(), || unsafe {
        let Buffer { memory, allocator, .. } = Buffer::of(bo);
        let area = Area { origin: [x, y], size: [width, height] };
        let mut mapping = Box::new(Mapping::new(allocator, memory, area, access & TRANSFER_WRITE != 0)?);
        let pixels = mapping.bytes().as_mut_ptr();
        stride.write(mapping.pitch);
        token.write(Box::into_raw(mapping).cast());
        Ok(pixels.cast())
    })
}

pub unsafe extern "C" fn unmap(_: *mut Bo, token: *mut c_void) {
    if !token.is_null() {
        // SAFETY: the program gives back what `map` made.
        guard((), || unsafe { Box::from_raw(token.cast::<Mapping>()) }.finish());
    }
}

pub unsafe extern "C" fn write(bo: *mut Bo, data: *const c_void, len: usize) -> c_int {
    guard(-1, || {
        // SAFETY: the buffer is alive.
        let Buffer { memory, allocator, .. } = unsafe { Buffer::of(bo) };
        if !memory.is_dumb || data.is_null() {
            return Err(errno(libc::EINVAL));
        }
        let mut mapping = Mapping::new(allocator, memory, Area { origin: [0, 0], size: memory.dma_buf.size }, true)?;
        // SAFETY: the program vouched for the bytes.
        let copied = mapping
            .bytes()
            .get_mut(..len)
            .map(|to| to.copy_from_slice(unsafe { std::slice::from_raw_parts(data.cast(), len) }));
        mapping.finish().and(copied.map(|()| 0).ok_or_else(|| errno(libc::EINVAL)))
    })
}

pub unsafe extern "C" fn fd(bo: *mut Bo) -> c_int {
    // SAFETY: the buffer is passed on as it came.
    unsafe { plane_fd(bo, 0) }
}

pub unsafe extern "C" fn plane_fd(bo: *mut Bo, plane: c_int) -> c_int {
    // SAFETY: the buffer is alive.
    guard(-1, || Ok(unsafe { Buffer::of(bo) }.plane(plane)?.descriptor.try_clone()?.into_raw_fd()))
}

pub unsafe extern "C" fn planes(bo: *mut Bo) -> c_int {
    // SAFETY: the buffer is alive.
    unsafe { Buffer::of(bo) }.memory.dma_buf.planes.len() as c_int
}

pub unsafe extern "C" fn handle(bo: *mut Bo, plane: c_int) -> Handle {
    // SAFETY: the buffer is alive.
    let handles = &unsafe { Buffer::of(bo) }.memory.handles;
    raw_handle(guard(u32::MAX, || handles.get(plane as usize).map(|it| it.raw).ok_or_else(|| errno(libc::EINVAL))))
}

pub unsafe extern "C" fn stride(bo: *mut Bo, plane: c_int) -> u32 {
    // SAFETY: the buffer is alive.
    guard(0, || Ok(unsafe { Buffer::of(bo) }.plane(plane)?.pitch))
}

pub unsafe extern "C" fn offset(bo: *mut Bo, plane: c_int) -> u32 {
    // SAFETY: the buffer is alive.
    guard(0, || Ok(unsafe { Buffer::of(bo) }.plane(plane)?.offset))
}

pub unsafe extern "C" fn modifier(bo: *mut Bo) -> u64 {
    // SAFETY: the buffer is alive.
    unsafe { Buffer::of(bo) }.memory.dma_buf.modifier.0
}
