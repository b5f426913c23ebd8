//! The structs that Mesa's libgbm, our back end for it and EGL's GBM platform share.
//!
//! The first part is version 1 of libgbm's ABI for back ends. [`Frames`] is our own. The back end and EGL are separate
//! libraries, so that too is plain C.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};

pub const ABI_VERSION: u32 = 1;
/// What `gbm_device_get_backend_name` gives. It vouches for the layout of [`Frames`], and must change if that does.
pub const BACKEND_NAME: &CStr = c"glesvk";
pub const MAX_PLANES: usize = 4;

/// `GBM_BO_USE_*`.
pub mod usage {
    pub const SCANOUT: u32 = 1;
    pub const CURSOR: u32 = 1 << 1;
    pub const RENDERING: u32 = 1 << 2;
    pub const WRITE: u32 = 1 << 3;
    pub const LINEAR: u32 = 1 << 4;
    pub const PROTECTED: u32 = 1 << 5;
}

#[repr(C)]
pub struct Backend {
    pub version: u32,
    pub name: *const c_char,
    pub create_device: unsafe extern "C" fn(c_int, u32) -> *mut Device,
}

// SAFETY: the name is a constant.
unsafe impl Sync for Backend {}

/// `struct gbm_device`. libgbm fills in the first two fields.
#[repr(C)]
pub struct Device {
    /// The address of `gbm_create_device`, by which `eglGetDisplay` knows a device.
    pub marker: *const c_void,
    pub backend: *const c_void,
    pub version: u32,
    pub fd: c_int,
    pub name: *const c_char,
    pub functions: Functions,
}

#[repr(C)]
pub struct Functions {
    pub destroy: unsafe extern "C" fn(*mut Device),
    pub is_format_supported: unsafe extern "C" fn(*mut Device, u32, u32) -> c_int,
    pub plane_count_of_modifier: unsafe extern "C" fn(*mut Device, u32, u64) -> c_int,

    pub bo_create: unsafe extern "C" fn(*mut Device, u32, u32, u32, u32, *const u64, c_uint) -> *mut Bo,
    pub bo_import: unsafe extern "C" fn(*mut Device, u32, *mut c_void, u32) -> *mut Bo,
    pub bo_map: unsafe extern "C" fn(*mut Bo, u32, u32, u32, u32, u32, *mut u32, *mut *mut c_void) -> *mut c_void,
    pub bo_unmap: unsafe extern "C" fn(*mut Bo, *mut c_void),
    pub bo_write: unsafe extern "C" fn(*mut Bo, *const c_void, usize) -> c_int,
    pub bo_fd: unsafe extern "C" fn(*mut Bo) -> c_int,
    pub bo_planes: unsafe extern "C" fn(*mut Bo) -> c_int,
    pub bo_handle: unsafe extern "C" fn(*mut Bo, c_int) -> Handle,
    pub bo_plane_fd: unsafe extern "C" fn(*mut Bo, c_int) -> c_int,
    pub bo_stride: unsafe extern "C" fn(*mut Bo, c_int) -> u32,
    pub bo_offset: unsafe extern "C" fn(*mut Bo, c_int) -> u32,
    pub bo_modifier: unsafe extern "C" fn(*mut Bo) -> u64,
    pub bo_destroy: unsafe extern "C" fn(*mut Bo),

    pub surface_create: unsafe extern "C" fn(*mut Device, u32, u32, u32, u32, *const u64, c_uint) -> *mut Surface,
    pub surface_lock_front_buffer: unsafe extern "C" fn(*mut Surface) -> *mut Bo,
    pub surface_release_buffer: unsafe extern "C" fn(*mut Surface, *mut Bo),
    pub surface_has_free_buffers: unsafe extern "C" fn(*mut Surface) -> c_int,
    pub surface_destroy: unsafe extern "C" fn(*mut Surface),
}

/// `union gbm_bo_handle`.
#[derive(Clone, Copy)]
#[repr(C)]
pub union Handle {
    pub narrow: u32,
    pub wide: u64,
}

/// `struct gbm_bo`. libgbm keeps the last two fields.
#[repr(C)]
pub struct Bo {
    pub device: *mut Device,
    pub width: u32,
    pub height: u32,
    pub stride: u32,
    pub format: u32,
    pub handle: Handle,
    pub user_data: *mut c_void,
    pub destroy_user_data: Option<unsafe extern "C" fn(*mut Bo, *mut c_void)>,
}

/// `struct gbm_surface`.
#[repr(C)]
pub struct Surface {
    pub device: *mut Device,
    pub width: u32,
    pub height: u32,
    pub format: u32,
    pub usage: u32,
    pub modifiers: *const u64,
    pub modifier_count: c_uint,
}

/// How every surface of our back end starts: with what EGL needs to draw to it.
#[repr(C)]
pub struct Frames {
    pub surface: Surface,
    /// Keeps this struct valid until `disconnect`, even if the program destroys the surface. False if it is connected.
    pub connect: unsafe extern "C" fn(*const Frames) -> bool,
    pub disconnect: unsafe extern "C" fn(*const Frames),
    pub exists: unsafe extern "C" fn(*const Frames) -> bool,
    /// The slot to draw the next frame in, or -1 if none is free. A slot keeps its buffer for good.
    pub dequeue: unsafe extern "C" fn(*const Frames) -> c_int,
    /// Describes a slot's buffer. The descriptor is the caller's to close, and -1 on failure.
    pub describe: unsafe extern "C" fn(*const Frames, c_int) -> SlotLayout,
    /// Makes a slot the front buffer.
    pub queue: unsafe extern "C" fn(*const Frames, c_int),
}

#[derive(Default)]
#[repr(C)]
pub struct SlotLayout {
    pub fd: c_int,
    pub planes: u32,
    pub modifier: u64,
    pub offsets: [u32; MAX_PLANES],
    pub pitches: [u32; MAX_PLANES],
}
