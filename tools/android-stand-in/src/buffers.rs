//! `AHardwareBuffer`: a memfd, in the layout that lavapipe gives a linear image whose rows are multiples of 64 bytes.

use std::ffi::{c_int, c_void};
use std::fs::File;
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd};
use std::ptr::null_mut;

use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType, FormatFeatureFlags as Feature};
use ndk_sys::{AHardwareBuffer_Desc, AHardwareBuffer_Format as BufferFormat};

use crate::hook::{Opaque, find_in_chain, hooks};

/// The one external format, and what it really is.
const VIDEO: (u64, vk::Format) = (0xC0DEC, vk::Format::G8_B8R8_2PLANE_420_UNORM);

/// Starts as Android's `GraphicBuffer` does.
#[repr(C)]
pub struct Buffer {
    _methods_and_count: [usize; 2],
    _magic: u32,
    description: AHardwareBuffer_Desc,
    memory: File,
    pixels: *mut c_void,
}

/// Its format in Vulkan, and its bytes.
fn layout(description: &AHardwareBuffer_Desc) -> (vk::Format, usize) {
    let (format, bits) = match BufferFormat(description.format) {
        BufferFormat::AHARDWAREBUFFER_FORMAT_Y8Cb8Cr8_420 => (vk::Format::UNDEFINED, 12),
        BufferFormat::AHARDWAREBUFFER_FORMAT_R5G6B5_UNORM => (vk::Format::R5G6B5_UNORM_PACK16, 16),
        _ => (vk::Format::R8G8B8A8_UNORM, 32),
    };
    (format, (description.width * description.height * bits / 8) as usize)
}

#[unsafe(no_mangle)]
pub extern "C" fn AHardwareBuffer_allocate(description: &AHardwareBuffer_Desc, out: &mut *mut Buffer) -> c_int {
    let (_, size) = layout(description);
    // SAFETY: the descriptor is a new one, and the kernel chooses the address.
    let (memory, pixels) = unsafe {
        let memory = File::from_raw_fd(libc::memfd_create(c"hardware buffer".as_ptr(), libc::MFD_CLOEXEC));
        memory.set_len(size as u64).unwrap();
        let pixels =
            libc::mmap(null_mut(), size, libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED, memory.as_raw_fd(), 0);
        (memory, pixels)
    };
    let description = AHardwareBuffer_Desc { stride: description.width, ..*description };
    *out = Box::into_raw(Box::new(Buffer {
        _methods_and_count: [0; 2],
        _magic: u32::from_be_bytes(*b"_bfr"),
        description,
        memory,
        pixels,
    }));
    0
}

/// Vulkan's own reference is its copy of the descriptor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn AHardwareBuffer_release(buffer: *mut Buffer) {
    // SAFETY: the test gives back what it allocated.
    unsafe {
        let buffer = Box::from_raw(buffer);
        libc::munmap(buffer.pixels, layout(&buffer.description).1);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn AHardwareBuffer_describe(buffer: &Buffer, out: &mut std::mem::MaybeUninit<AHardwareBuffer_Desc>) {
    out.write(buffer.description);
}

#[unsafe(no_mangle)]
pub extern "C" fn AHardwareBuffer_lock(
    buffer: &Buffer,
    _usage: u64,
    _fence: c_int,
    _area: Opaque,
    out: &mut *mut c_void,
) -> c_int {
    *out = buffer.pixels;
    0
}

pub unsafe extern "system" fn properties(
    _: Opaque,
    buffer: &Buffer,
    out: &mut vk::AndroidHardwareBufferPropertiesANDROID<'_>,
) -> vk::Result {
    let (format, size) = layout(&buffer.description);
    (out.allocation_size, out.memory_type_bits) = (size as u64, 1);
    // SAFETY: the chain is the application's.
    let texels = unsafe { find_in_chain::<vk::AndroidHardwareBufferFormatPropertiesANDROID<'_>>(out.p_next).as_mut() };
    if let Some(texels) = texels {
        (texels.format, texels.external_format) = (format, VIDEO.0);
        texels.format_features = Feature::SAMPLED_IMAGE | Feature::COSITED_CHROMA_SAMPLES;
        texels.suggested_ycbcr_model = vk::SamplerYcbcrModelConversion::YCBCR_709;
        texels.suggested_ycbcr_range = vk::SamplerYcbcrRange::ITU_NARROW;
        // Real drivers too suggest a siting that the format's features do not have.
        texels.suggested_x_chroma_offset = vk::ChromaLocation::MIDPOINT;
    }
    vk::Result::SUCCESS
}

/// The real format of an object that is made with `format` and this chain.
unsafe fn real_format(format: vk::Format, chain: Opaque) -> vk::Format {
    // SAFETY: the chain is the application's.
    let external =
        unsafe { find_in_chain::<vk::ExternalFormatANDROID<'_>>(chain).as_ref() }.map_or(0, |it| it.external_format);
    assert_eq!(external, if format == vk::Format::UNDEFINED { VIDEO.0 } else { 0 });
    if external == 0 { format } else { VIDEO.1 }
}

hooks! {
    real;
    "vkCreateImage" => fn(device: Opaque, info: &vk::ImageCreateInfo<'_>, allocator: Opaque, image: Opaque) -> vk::Result {
        let external = find_in_chain::<vk::ExternalMemoryImageCreateInfo<'_>>(info.p_next).as_ref();
        if external.is_none_or(|it| it.handle_types != HandleType::ANDROID_HARDWARE_BUFFER_ANDROID) {
            return real(device, info, allocator, image);
        }
        assert_eq!(info.tiling, vk::ImageTiling::OPTIMAL);
        assert!(info.format != vk::Format::UNDEFINED || info.usage == vk::ImageUsageFlags::SAMPLED);
        let mut dma_buf = vk::ExternalMemoryImageCreateInfo::default().handle_types(HandleType::DMA_BUF_EXT);
        let linear = vk::ImageCreateInfo { p_next: std::ptr::null(), tiling: vk::ImageTiling::LINEAR, ..*info };
        real(device, &linear.format(real_format(info.format, info.p_next)).push_next(&mut dma_buf), allocator, image)
    }
    "vkAllocateMemory" => fn(device: Opaque, info: &vk::MemoryAllocateInfo<'_>, allocator: Opaque, memory: Opaque) -> vk::Result {
        let Some(import) = find_in_chain::<vk::ImportAndroidHardwareBufferInfoANDROID<'_>>(info.p_next).as_ref() else {
            return real(device, info, allocator, memory);
        };
        let dedicated = find_in_chain::<vk::MemoryDedicatedAllocateInfo<'_>>(info.p_next).as_ref();
        assert!(dedicated.is_some_and(|it| it.image != vk::Image::null()), "a buffer's memory is dedicated to its image");
        let fd = (*import.buffer.cast::<Buffer>()).memory.try_clone().unwrap().into_raw_fd();
        let mut dma_buf = vk::ImportMemoryFdInfoKHR::default().handle_type(HandleType::DMA_BUF_EXT).fd(fd);
        real(device, &vk::MemoryAllocateInfo { p_next: std::ptr::null(), ..*info }.push_next(&mut dma_buf), allocator, memory)
    }
    "vkCreateSamplerYcbcrConversion" => fn(device: Opaque, info: &vk::SamplerYcbcrConversionCreateInfo<'_>, allocator: Opaque, out: Opaque) -> vk::Result {
        let format = real_format(info.format, info.p_next);
        real(device, &vk::SamplerYcbcrConversionCreateInfo { p_next: std::ptr::null(), format, ..*info }, allocator, out)
    }
    "vkCreateImageView" => fn(device: Opaque, info: &vk::ImageViewCreateInfo<'_>, allocator: Opaque, view: Opaque) -> vk::Result {
        real(device, &info.format(if info.format == vk::Format::UNDEFINED { VIDEO.1 } else { info.format }), allocator, view)
    }
}
