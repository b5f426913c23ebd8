//! The work of one submission, and everything that must outlive it.

use std::ffi::CString;
use std::sync::Arc;

use ash::vk;

use super::{Command, DescriptorPool, Fence, Label, Op, QueryKind, QueryPool, Spares};
use crate::external::Semaphore;
use crate::image::Framebuffer;
use crate::pipeline::Pipeline;
use crate::usage::Position;
use crate::{Buffer, ClearValues, Device, DriverConstants, Rect, Result, Serial, TextureBinding, VertexLayout, memory};

/// A program that never flushes is flushed at these limits, so that its memory levels off.
const MAX_COMMANDS: usize = 1 << 19;
const MAX_OPS: usize = 4096;
const MAX_BYTES: usize = 48 << 20;
/// A pass or a transfer takes the driver about as long as this many commands.
const STEPS_PER_OP: usize = 8;

pub(crate) struct Batch {
    pub ops: Vec<Op>,
    pub commands: Vec<Command>,

    pub pending_pipelines: Vec<Arc<Pipeline>>,
    pub textures: Vec<Arc<TextureBinding>>,
    pub dynamic_offsets: Vec<u32>,
    pub constants: Vec<DriverConstants>,
    pub vertex_layouts: Vec<VertexLayout>,
    pub viewports: Vec<vk::Viewport>,
    pub clears: Vec<(Rect, ClearValues)>,
    pub labels: Vec<Label>,
    /// The groups that were open when the batch began, outermost first.
    pub inherited_labels: Vec<CString>,
    /// By [`QueryKind`].
    pub queries: [QueryPool; QueryKind::ALL.len()],
    pub framebuffers: Vec<Arc<Framebuffer>>,
    pub semaphores: Vec<Arc<Semaphore>>,

    buffers: Vec<Arc<Buffer>>,
    written_buffers: Vec<Arc<Buffer>>,
    pub(crate) retired_pipelines: Vec<Arc<Pipeline>>,
    pub(crate) retired_pools: Vec<DescriptorPool>,
    pub(crate) fence: Option<Arc<Fence>>,
    /// At most how much memory the batch keeps alive. A buffer that is not a reused spare counts twice.
    pub(crate) bytes: usize,
    pub(crate) serial: Serial,

    command_pool: vk::CommandPool,
    command_buffer: vk::CommandBuffer,
    device: Arc<Device>,
}

impl Batch {
    pub fn new(device: &Arc<Device>) -> Box<Self> {
        Box::new(Self {
            ops: Vec::new(),
            commands: Vec::new(),
            pending_pipelines: Vec::new(),
            textures: Vec::new(),
            dynamic_offsets: Vec::new(),
            constants: Vec::new(),
            vertex_layouts: Vec::new(),
            viewports: Vec::new(),
            clears: Vec::new(),
            labels: Vec::new(),
            inherited_labels: Vec::new(),
            queries: QueryKind::ALL.map(|kind| QueryPool::new(device, kind)),
            framebuffers: Vec::new(),
            semaphores: Vec::new(),
            buffers: Vec::new(),
            written_buffers: Vec::new(),
            retired_pipelines: Vec::new(),
            retired_pools: Vec::new(),
            fence: None,
            bytes: 0,
            serial: Serial::default(),
            command_pool: vk::CommandPool::null(),
            command_buffer: vk::CommandBuffer::null(),
            device: device.clone(),
        })
    }

    pub fn device(&self) -> &Arc<Device> {
        &self.device
    }

    pub fn steps(&self) -> u32 {
        (self.commands.len() + STEPS_PER_OP * self.ops.len()) as u32
    }

    /// For a transfer that another batch may end up holding.
    pub fn count_shared_transfer(&mut self) {
        self.add_bytes(MAX_BYTES / MAX_OPS);
    }

    /// For frequent commands. Made after the room for it, a command is written in place rather than copied there.
    #[inline(always)]
    pub fn push(&mut self, command: impl Fn() -> Command) {
        if self.commands.len() == self.commands.capacity() {
            return self.push_growing(command());
        }
        self.commands.push(command());
    }

    #[cold]
    #[inline(never)]
    fn push_growing(&mut self, command: Command) {
        self.commands.push(command);
    }

    #[inline]
    pub fn read_in_pass(&mut self, buffer: &Arc<Buffer>, at: Position) {
        if buffer.uses.use_in_pass(at) {
            self.buffers.push(buffer.clone());
        }
    }

    pub fn write_in_pass(&mut self, buffer: &Arc<Buffer>, at: Position) {
        self.read_in_pass(buffer, at);
        if buffer.writes.use_in_pass(at) {
            self.written_buffers.push(buffer.clone());
        }
    }

    pub fn read_ahead_of_pass(&mut self, buffer: &Arc<Buffer>, at: Position) {
        if buffer.uses.use_ahead_of_pass(at) {
            self.buffers.push(buffer.clone());
        }
    }

    pub fn write_ahead_of_pass(&mut self, buffer: &Arc<Buffer>, at: Position) {
        self.read_ahead_of_pass(buffer, at);
        if buffer.writes.use_ahead_of_pass(at) {
            self.written_buffers.push(buffer.clone());
        }
    }

    #[inline]
    pub fn is_heavy(&mut self) -> bool {
        self.add_bytes(memory::take_charges());
        self.commands.len() >= MAX_COMMANDS || self.ops.len() >= MAX_OPS || self.bytes >= MAX_BYTES
    }

    #[inline]
    pub fn add_bytes(&mut self, bytes: usize) {
        self.bytes = self.bytes.saturating_add(bytes);
    }

    /// An empty command buffer, in the recording state.
    pub fn begin_command_buffer(&mut self) -> Result<vk::CommandBuffer> {
        let device = &self.device.raw;
        // SAFETY: the pool is this batch's alone, and its previous submission has completed.
        unsafe {
            if self.command_pool == vk::CommandPool::null() {
                let info = vk::CommandPoolCreateInfo::default()
                    .flags(vk::CommandPoolCreateFlags::TRANSIENT)
                    .queue_family_index(self.device.adapter.queue_family);
                self.command_pool = device.create_command_pool(&info, None)?;
            }
            if self.command_buffer == vk::CommandBuffer::null() {
                let info =
                    vk::CommandBufferAllocateInfo::default().command_pool(self.command_pool).command_buffer_count(1);
                self.command_buffer = device.allocate_command_buffers(&info)?[0];
            }
            device.reset_command_pool(self.command_pool, vk::CommandPoolResetFlags::empty())?;
            let info = vk::CommandBufferBeginInfo::default().flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
            device.begin_command_buffer(self.command_buffer, &info)?;
        }
        Ok(self.command_buffer)
    }

    /// Tells the buffers that they are now busy until `serial`.
    pub(crate) fn mark_submitted(&mut self, serial: Serial) {
        self.serial = serial;
        self.add_bytes(memory::take_charges());
        self.buffers.iter().for_each(|buffer| buffer.uses.release(serial));
        self.written_buffers.iter().for_each(|buffer| buffer.writes.release(serial));
        self.queries.iter().for_each(|pool| pool.mark_flushed(serial));
        if let Some(fence) = self.fence.take() {
            fence.set_submitted(serial);
        }
    }

    /// Lets go of everything, once the GPU is done. Buffers that nobody else holds go to `spares`.
    pub(crate) fn retire(&mut self, spares: &mut Spares) {
        self.queries.iter_mut().for_each(QueryPool::deliver_results);
        self.bytes = 0;
        self.ops.clear();
        self.commands.clear();
        self.pending_pipelines.clear();
        self.retired_pipelines.clear();
        self.framebuffers.clear();
        self.semaphores.clear();
        self.retired_pools.clear();
        self.textures.clear();
        self.dynamic_offsets.clear();
        self.constants.clear();
        self.vertex_layouts.clear();
        self.viewports.clear();
        self.clears.clear();
        self.labels.clear();
        self.written_buffers.clear();
        for buffer in self.buffers.drain(..).filter(|buffer| Arc::strong_count(buffer) == 1 && !buffer.is_imported()) {
            spares.put(buffer);
        }
    }
}

impl Drop for Batch {
    fn drop(&mut self) {
        // SAFETY: the recorder waits for its batches before it drops them. A null handle is ignored.
        unsafe { self.device.raw.destroy_command_pool(self.command_pool, None) };
    }
}
