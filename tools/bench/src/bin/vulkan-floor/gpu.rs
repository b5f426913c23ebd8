//! A device with one command buffer, and the simplest possible memory management.

use anyhow::{Context, Result};
use ash::vk;
use glesvk_bench::TARGET_SIZE;

pub struct Gpu {
    pub device: ash::Device,
    memory: vk::PhysicalDeviceMemoryProperties,
    queue: vk::Queue,
    pool: vk::CommandPool,
    commands: vk::CommandBuffer,
    fence: vk::Fence,
}

pub struct MappedBuffer {
    pub raw: vk::Buffer,
    bytes: *mut u8,
    size: usize,
}

impl MappedBuffer {
    pub fn write(&self, offset: usize, data: &[u8]) {
        assert!(offset + data.len() <= self.size);
        // SAFETY: the range is in the mapping, and every frame is waited for before the next.
        unsafe { self.bytes.add(offset).copy_from_nonoverlapping(data.as_ptr(), data.len()) };
    }
}

impl Gpu {
    /// On the first device, whose first queue family must draw.
    pub fn new() -> Result<Self> {
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        // SAFETY: each object is made from live parents, with core features only. The loader is never unloaded.
        unsafe {
            let entry = Box::leak(Box::new(ash::Entry::load()?));
            let instance =
                entry.create_instance(&vk::InstanceCreateInfo::default().application_info(&application), None)?;
            let physical = *instance.enumerate_physical_devices()?.first().context("there is no Vulkan device")?;
            let device =
                instance.create_device(physical, &vk::DeviceCreateInfo::default().queue_create_infos(&queues), None)?;
            let pool = device.create_command_pool(&vk::CommandPoolCreateInfo::default(), None)?;
            let one_buffer = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            Ok(Self {
                memory: instance.get_physical_device_memory_properties(physical),
                queue: device.get_device_queue(0, 0),
                commands: device.allocate_command_buffers(&one_buffer)?[0],
                fence: device.create_fence(&vk::FenceCreateInfo::default(), None)?,
                pool,
                device,
            })
        }
    }

    pub fn submit_and_wait(&self, record: impl FnOnce(vk::CommandBuffer)) -> Result<()> {
        let begin = vk::CommandBufferBeginInfo::default().flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
        // SAFETY: the previous submission was waited for.
        unsafe {
            self.device.reset_command_pool(self.pool, vk::CommandPoolResetFlags::empty())?;
            self.device.begin_command_buffer(self.commands, &begin)?;
            record(self.commands);
            self.device.end_command_buffer(self.commands)?;
            self.device.queue_submit(
                self.queue,
                &[vk::SubmitInfo::default().command_buffers(&[self.commands])],
                self.fence,
            )?;
            self.device.wait_for_fences(&[self.fence], true, u64::MAX)?;
            Ok(self.device.reset_fences(&[self.fence])?)
        }
    }

    fn allocate(&self, needs: vk::MemoryRequirements, flags: vk::MemoryPropertyFlags) -> Result<vk::DeviceMemory> {
        let suits = |&index: &usize| {
            needs.memory_type_bits >> index & 1 != 0 && self.memory.memory_types[index].property_flags.contains(flags)
        };
        let index = (0..vk::MAX_MEMORY_TYPES).find(suits).context("no memory type suits")?;
        let info = vk::MemoryAllocateInfo::default().allocation_size(needs.size).memory_type_index(index as u32);
        // SAFETY: the type exists.
        Ok(unsafe { self.device.allocate_memory(&info, None) }?)
    }

    pub fn buffer(&self, data: &[u8]) -> Result<MappedBuffer> {
        use vk::{BufferUsageFlags as Usage, MemoryPropertyFlags as Memory};
        let usage = Usage::VERTEX_BUFFER | Usage::INDEX_BUFFER | Usage::UNIFORM_BUFFER;
        // SAFETY: the memory is new, mappable, and meets the buffer's requirements.
        let buffer = unsafe {
            let raw = self
                .device
                .create_buffer(&vk::BufferCreateInfo::default().size(data.len() as u64).usage(usage), None)?;
            let needs = self.device.get_buffer_memory_requirements(raw);
            let memory = self.allocate(needs, Memory::HOST_VISIBLE | Memory::HOST_COHERENT)?;
            self.device.bind_buffer_memory(raw, memory, 0)?;
            let bytes = self.device.map_memory(memory, 0, vk::WHOLE_SIZE, vk::MemoryMapFlags::empty())?.cast();
            MappedBuffer { raw, bytes, size: data.len() }
        };
        buffer.write(0, data);
        Ok(buffer)
    }

    /// A square image as large as the target, in the general layout.
    pub fn image(
        &self,
        format: vk::Format,
        usage: vk::ImageUsageFlags,
        aspect: vk::ImageAspectFlags,
    ) -> Result<vk::ImageView> {
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(format)
            .extent(vk::Extent3D { width: TARGET_SIZE, height: TARGET_SIZE, depth: 1 })
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(usage);
        let range = vk::ImageSubresourceRange::default().aspect_mask(aspect).level_count(1).layer_count(1);
        let stage = vk::PipelineStageFlags::ALL_COMMANDS;
        // SAFETY: the memory is new and meets the image's requirements, and every device has these formats.
        unsafe {
            let image = self.device.create_image(&info, None)?;
            let memory =
                self.allocate(self.device.get_image_memory_requirements(image), vk::MemoryPropertyFlags::empty())?;
            self.device.bind_image_memory(image, memory, 0)?;
            let barrier = vk::ImageMemoryBarrier::default()
                .image(image)
                .new_layout(vk::ImageLayout::GENERAL)
                .subresource_range(range);
            self.submit_and_wait(|commands| {
                self.device.cmd_pipeline_barrier(
                    commands,
                    stage,
                    stage,
                    vk::DependencyFlags::empty(),
                    &[],
                    &[],
                    &[barrier],
                );
            })?;
            let view = vk::ImageViewCreateInfo::default().view_type(vk::ImageViewType::TYPE_2D).format(format);
            Ok(self.device.create_image_view(&view.image(image).subresource_range(range), None)?)
        }
    }
}
