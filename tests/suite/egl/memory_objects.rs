//! Memory and semaphores that come from a Vulkan device of the test's own.

use std::os::fd::IntoRawFd;
use std::ptr::null;

use ash::{khr, vk};
use glesvk_tests::*;

use super::dma_bufs::show_texture;
use super::native_fences::{event, is_readable, on_kernel_driver, signal};

const BYTES: usize = 64 << 10;
/// Lavapipe's linear images have rows of at least this many texels.
const SIDE: i32 = 16;

/// A new memory object, and the same memory as Vulkan has mapped it.
fn shared_memory() -> (u32, &'static mut [Rgba]) {
    let opaque = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;
    // SAFETY: the calls follow Vulkan's rules, and nothing that they make is ever destroyed.
    unsafe {
        let entry = Box::leak(Box::new(ash::Entry::load().unwrap()));
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
        let instance =
            entry.create_instance(&vk::InstanceCreateInfo::default().application_info(&application), None).unwrap();
        let physical = instance.enumerate_physical_devices().unwrap()[0];

        let mut ids = vk::PhysicalDeviceIDProperties::default();
        instance.get_physical_device_properties2(
            physical,
            &mut vk::PhysicalDeviceProperties2::default().push_next(&mut ids),
        );
        assert_eq!(get_integer(gl::NUM_DEVICE_UUIDS_EXT), 1);
        assert_eq!(
            out(|id: &mut [u8; 16]| glGetUnsignedBytei_vEXT(gl::DEVICE_UUID_EXT, 0, id.as_mut_ptr())),
            ids.device_uuid
        );
        assert_eq!(
            out(|id: &mut [u8; 16]| glGetUnsignedBytevEXT(gl::DRIVER_UUID_EXT, id.as_mut_ptr())),
            ids.driver_uuid
        );

        let (queues, names) =
            ([vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])], [khr::external_memory_fd::NAME.as_ptr()]);
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
        let device = instance.create_device(physical, &info, None).unwrap();
        let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(opaque);
        let memory = device
            .allocate_memory(
                &vk::MemoryAllocateInfo::default().allocation_size(BYTES as u64).push_next(&mut export),
                None,
            )
            .unwrap();
        let info = vk::MemoryGetFdInfoKHR::default().memory(memory).handle_type(opaque);
        let fd = khr::external_memory_fd::Device::new(&instance, &device).get_memory_fd(&info).unwrap();

        let object = generate(glCreateMemoryObjectsEXT);
        glImportMemoryFdEXT(object, BYTES as u64, gl::HANDLE_TYPE_OPAQUE_FD_EXT, fd);
        let mapped = device.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default()).unwrap();
        (object, std::slice::from_raw_parts_mut(mapped.cast(), BYTES / 4))
    }
}

/// A new texture, left bound.
fn texture_in(memory: u32, offset: u64, tiling: u32, levels: i32) -> u32 {
    let name = generate(glGenTextures);
    glBindTexture(gl::TEXTURE_2D, name);
    glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_TILING_EXT, tiling as i32);
    glTexStorageMem2DEXT(gl::TEXTURE_2D, levels, gl::RGBA8, SIDE, SIDE, memory, offset);
    name
}

#[test]
fn a_linear_texture_has_vulkans_texels_and_gives_it_its_own() {
    gl_test(|| {
        let (memory, texels) = shared_memory();
        texels[1024..].fill(GREEN);
        let texture = texture_in(memory, 4096, gl::LINEAR_TILING_EXT, 1);
        delete(glDeleteMemoryObjectsEXT, memory);
        show_texture();
        assert_all_pixels(GREEN);

        framebuffer(texture);
        scissored([1, 0, 1, 1], || clear(RED));
        glFinish();
        assert_eq!(texels[1023..1027], [TRANSPARENT, GREEN, RED, GREEN]);
    });
}

#[test]
fn two_textures_in_one_place_share_every_level() {
    gl_test(|| {
        let (memory, _) = shared_memory();
        framebuffer(texture_in(memory, 0, gl::OPTIMAL_TILING_EXT, 3));
        clear(BLUE);
        glGenerateMipmap(gl::TEXTURE_2D);
        glFinish();
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        texture_in(memory, 0, gl::OPTIMAL_TILING_EXT, 3);
        use_fragment("uniform sampler2D image;", "textureLod(image, uv, 2.0)");
        draw_quad();
        assert_all_pixels(BLUE);
    });
}

#[test]
fn a_buffer_follows_what_vulkan_writes_and_cannot_be_mapped() {
    gl_test(|| {
        let (memory, words) = shared_memory();
        glBindBuffer(gl::ELEMENT_ARRAY_BUFFER, generate(glGenBuffers));
        glBufferStorageMemEXT(gl::ELEMENT_ARRAY_BUFFER, 4, memory, 256);
        use_color(GREEN);
        attribute(0, &QUAD);
        // Indices of one byte are converted where the device lacks them, and the conversion must not be kept.
        for (indices, expected) in [([0, 0, 0, 0], RED), ([0, 1, 2, 3], GREEN)] {
            words[64] = indices;
            clear(RED);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glDrawElements(gl::TRIANGLE_STRIP, 4, gl::UNSIGNED_BYTE, null()) };
            assert_all_pixels(expected);
        }
        assert!(glMapBufferRange(gl::ELEMENT_ARRAY_BUFFER, 0, 4, gl::MAP_READ_BIT).is_null());
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn storage_must_fit_in_memory_that_has_been_imported() {
    Test::new().once().run(|| {
        let ((memory, _), empty) = (shared_memory(), generate(glCreateMemoryObjectsEXT));
        assert_eq!([memory, empty, 99].map(glIsMemoryObjectEXT), [1, 1, 0]);
        let cases = [
            (0, 0, gl::INVALID_VALUE),
            (empty, 0, gl::INVALID_OPERATION),
            (memory, BYTES as u64, gl::INVALID_VALUE),
            (memory, 1, gl::INVALID_VALUE),
            (memory, u64::MAX, gl::INVALID_VALUE),
        ];
        for (object, offset, error) in cases {
            texture_in(object, offset, gl::OPTIMAL_TILING_EXT, 1);
            assert_error(error);
            assert_eq!(parameter(glGetTexParameteriv, gl::TEXTURE_2D, gl::TEXTURE_IMMUTABLE_FORMAT), 0);
        }
        glImportMemoryFdEXT(empty, 4, gl::HANDLE_TYPE_OPAQUE_FD_EXT, -1);
        assert_error(gl::INVALID_VALUE);
        // SAFETY: the parameter has one value, and there is room for both tilings.
        unsafe {
            glMemoryObjectParameterivEXT(memory, gl::DEDICATED_MEMORY_OBJECT_EXT, &1);
            assert_error(gl::INVALID_OPERATION);
            glMemoryObjectParameterivEXT(empty, gl::DEDICATED_MEMORY_OBJECT_EXT, &1);
            let tilings = out(|both: &mut [i32; 2]| {
                glGetInternalformativ(gl::TEXTURE_2D, gl::RGBA8, gl::TILING_TYPES_EXT, 2, both.as_mut_ptr())
            });
            assert_eq!(tilings, [gl::OPTIMAL_TILING_EXT as i32, gl::LINEAR_TILING_EXT as i32]);
        }
        assert_eq!(parameter(glGetMemoryObjectParameterivEXT, empty, gl::DEDICATED_MEMORY_OBJECT_EXT), 1);
    });
}

/// The probe driver's semaphores are eventfds.
#[test]
fn semaphores_pass_a_texture_back_and_forth() {
    on_kernel_driver().run(|| {
        assert!(has_extension("GL_EXT_semaphore_fd"));
        let (memory, texels) = shared_memory();
        let texture = texture_in(memory, 0, gl::LINEAR_TILING_EXT, 1);
        let buffer = generate(glGenBuffers);
        glBindBuffer(gl::ARRAY_BUFFER, buffer);
        glBufferStorageMemEXT(gl::ARRAY_BUFFER, 64, memory, 8192);
        let [(ready, ours), (done, theirs)] = [(); 2].map(|()| {
            let (event, semaphore) = (event(), generate(glGenSemaphoresEXT));
            glImportSemaphoreFdEXT(semaphore, gl::HANDLE_TYPE_OPAQUE_FD_EXT, event.try_clone().unwrap().into_raw_fd());
            (event, semaphore)
        });
        framebuffer(texture);
        let mut layout = gl::NONE;
        for (color, next_layout) in [(RED, gl::LAYOUT_SHADER_READ_ONLY_EXT), (BLUE, gl::LAYOUT_TRANSFER_SRC_EXT)] {
            signal(&ready);
            // SAFETY: each array has the one element.
            unsafe {
                glWaitSemaphoreEXT(ours, 1, &buffer, 1, &texture, &layout);
                assert!(!is_readable(&ready, 0), "the wait takes the signal");
                clear(color);
                glSignalSemaphoreEXT(theirs, 1, &buffer, 1, &texture, &next_layout);
            }
            assert_eq!((is_readable(&done, 0), texels[0]), (true, color));
            // The validation layer knows of no other side, so this one waits in its place.
            // SAFETY: there are no arrays.
            unsafe { glWaitSemaphoreEXT(theirs, 0, null(), 0, null(), null()) };
            layout = next_layout;
        }
        // SAFETY: as above.
        unsafe { glSignalSemaphoreEXT(generate(glGenSemaphoresEXT), 0, null(), 0, null(), null()) };
        assert_error(gl::INVALID_OPERATION);
    });
}
