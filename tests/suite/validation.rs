//! Proof that the harness catches what it claims to.

use ash::vk;
use glesvk_tests::*;

/// Fills a buffer `count` times with no barrier between, straight in Vulkan.
fn fill_buffer(usage: vk::BufferUsageFlags, count: usize) {
    // SAFETY: the commands are never submitted, and the objects live until the process ends.
    unsafe {
        let entry = Box::leak(Box::new(ash::Entry::load().unwrap()));
        let instance = entry.create_instance(&Default::default(), None).unwrap();
        let adapter = instance.enumerate_physical_devices().unwrap()[0];
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let device_info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let device = instance.create_device(adapter, &device_info, None).unwrap();
        let buffer = device.create_buffer(&vk::BufferCreateInfo::default().size(64).usage(usage), None).unwrap();
        let size = device.get_buffer_memory_requirements(buffer).size;
        let memory = device.allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(size), None).unwrap();
        device.bind_buffer_memory(buffer, memory, 0).unwrap();
        let pool = device.create_command_pool(&Default::default(), None).unwrap();
        let commands_info = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let commands = device.allocate_command_buffers(&commands_info).unwrap()[0];
        device.begin_command_buffer(commands, &Default::default()).unwrap();
        (0..count).for_each(|_| device.cmd_fill_buffer(commands, buffer, 0, 64, 0));
    }
}

#[test]
fn correct_vulkan_passes() {
    let outcome = Test::new().once().try_run(|| fill_buffer(vk::BufferUsageFlags::TRANSFER_DST, 1));
    assert_eq!(outcome.err(), None);
}

#[test]
fn a_validation_message_fails_a_test() {
    let outcome = Test::new().once().try_run(|| fill_buffer(vk::BufferUsageFlags::VERTEX_BUFFER, 1));
    assert!(outcome.unwrap_err().contains("VUID-vkCmdFillBuffer-dstBuffer-00029"));
}

#[test]
fn a_missing_barrier_fails_a_test() {
    let outcome = Test::new().once().try_run(|| fill_buffer(vk::BufferUsageFlags::TRANSFER_DST, 2));
    assert!(outcome.unwrap_err().contains("SYNC-HAZARD-WRITE-AFTER-WRITE"));
}

#[test]
fn a_failure_without_fast_paths_fails_a_test() {
    let outcome = Test::new().try_run(|| assert_ne!(std::env::var("GLESVK_DISABLE").unwrap(), "all"));
    assert!(outcome.unwrap_err().starts_with("with GLESVK_DISABLE=all"));
}

#[test]
#[should_panic(expected = "got GL_INVALID_ENUM")]
fn an_unread_error_fails_a_test() {
    gl_test(|| glEnable(gl::TEXTURE_2D_ARRAY));
}
