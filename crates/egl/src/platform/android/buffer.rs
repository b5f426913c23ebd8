//! `AHardwareBuffer`, and the `ANativeWindowBuffer` inside it that EGL takes.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ptr::NonNull;

use glesvk_vulkan::external::HardwareBuffer;
use ndk_sys::{AHardwareBuffer_Desc, AHardwareBuffer_Format as BufferFormat, AHardwareBuffer_UsageFlags as Usage};

use super::native::NativeWindowApi;
use crate::{EglResult, egl_error, ensure};

/// Both are parts of one `GraphicBuffer`, in which a table of methods and a reference count come first. The NDK has no
/// function for this, and the magic number shows whether it holds.
const CLIENT_BUFFER_OFFSET: usize = 2 * size_of::<usize>();
const CLIENT_BUFFER_MAGIC: u32 = u32::from_be_bytes(*b"_bfr");

/// The formats that are sampled through a conversion, and are known to have 8 bits: RGB, NV16, NV21, YUY2, the
/// flexible 4:2:0 and YV12.
const SHALLOW_FORMATS: [u32; 6] = [3, 0x10, 0x11, 0x14, 0x23, u32::from_le_bytes(*b"YV12")];

/// `eglGetNativeClientBufferANDROID`.
pub fn client_buffer(hardware_buffer: *const c_void) -> EglResult<*mut c_void> {
    ensure!(!hardware_buffer.is_null(), BAD_PARAMETER, "the buffer is null");
    Ok(hardware_buffer.wrapping_byte_add(CLIENT_BUFFER_OFFSET).cast_mut())
}

/// # Safety
/// `client_buffer` is null, or points to one of Android's native objects.
pub unsafe fn describe_client_buffer(client_buffer: *mut c_void) -> EglResult<HardwareBuffer> {
    let api = NativeWindowApi::get().map_err(|error| egl_error!(BAD_PARAMETER, "{}", error.message))?;
    // SAFETY: every native object starts with its magic number.
    let is_buffer =
        |pointer: &NonNull<c_void>| unsafe { pointer.cast::<u32>().read_unaligned() } == CLIENT_BUFFER_MAGIC;
    let inner = NonNull::new(client_buffer).filter(is_buffer);
    let inner = inner.ok_or_else(|| egl_error!(BAD_PARAMETER, "buffer is not an ANativeWindowBuffer"))?;
    let mut description = MaybeUninit::uninit();
    // SAFETY: it lies inside a hardware buffer, and the call fills the description.
    let (raw, AHardwareBuffer_Desc { width, height, layers, format, usage, .. }) = unsafe {
        let raw = inner.byte_sub(CLIENT_BUFFER_OFFSET);
        (api.AHardwareBuffer_describe)(raw.as_ptr().cast(), description.as_mut_ptr());
        (raw, description.assume_init())
    };
    #[allow(clippy::useless_conversion, reason = "the flags' width depends on the target")]
    let has = |flag: Usage| usage & u64::from(flag.0) != 0;
    ensure!(layers == 1, BAD_PARAMETER, "the buffer has {layers} layers, and an image has one");
    ensure!(!has(Usage::AHARDWAREBUFFER_USAGE_PROTECTED_CONTENT), BAD_ACCESS, "the buffer's content is protected");
    Ok(HardwareBuffer {
        raw,
        size: [width, height],
        has_mipmaps: has(Usage::AHARDWAREBUFFER_USAGE_GPU_MIPMAP_COMPLETE),
        can_be_sampled: has(Usage::AHARDWAREBUFFER_USAGE_GPU_SAMPLED_IMAGE),
        can_be_drawn_to: has(Usage::AHARDWAREBUFFER_USAGE_GPU_FRAMEBUFFER),
        is_opaque: format == BufferFormat::AHARDWAREBUFFER_FORMAT_R8G8B8X8_UNORM.0,
        is_shallow: SHALLOW_FORMATS.contains(&format),
    })
}
