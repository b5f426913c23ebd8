//! Replays transform feedback that runs as a compute shader.

use ash::vk;
use glesvk_stages::ComputeCapture;

use super::Replay;
use crate::pipeline::Layout;
use crate::stream::Capture;

impl<'a> Replay<'a> {
    pub(super) fn capture(&mut self, capture: &'a Capture) {
        const COMPUTE: vk::PipelineBindPoint = vk::PipelineBindPoint::COMPUTE;
        // The flush has reported a pipeline that failed.
        let Some(pipeline) = capture.pipeline.raw() else { return };
        self.hazards.show_transfers_to_readers();
        self.settle_sampled(capture.sampled.clone(), vk::PipelineStageFlags::COMPUTE_SHADER);
        self.use_sampled(capture.sampled.clone(), vk::PipelineStageFlags::COMPUTE_SHADER);
        self.hazards.order_shader_writes(vk::PipelineStageFlags::empty(), &[]);
        self.hazards.order_captures(true);
        self.hazards.place_barrier();

        let (device, commands) = (&self.device.raw, self.commands);
        let stages = Layout::constant_stages(&self.device.caps);
        let columns = capture.vertices.min(ComputeCapture::ROW_LENGTH).div_ceil(ComputeCapture::WORKGROUP_SIZE);
        // SAFETY: the command buffer is recording outside a pass, and the batch holds all that the sets name.
        unsafe {
            device.cmd_bind_pipeline(commands, COMPUTE, pipeline);
            for (index, (set, offsets)) in
                (0..).zip(&capture.sets).filter(|(_, (set, _))| *set != vk::DescriptorSet::null())
            {
                device.cmd_bind_descriptor_sets(commands, COMPUTE, capture.layout, index, &[*set], offsets);
            }
            device.cmd_push_constants(commands, capture.layout, stages, 0, bytemuck::bytes_of(&capture.constants));
            device.cmd_dispatch(commands, columns, capture.vertices.div_ceil(ComputeCapture::ROW_LENGTH), 1);
        }
    }
}
