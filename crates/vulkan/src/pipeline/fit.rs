//! Checks keys that do not come from a draw: guesses, and states read from a file.

use super::{PipelineKey, Program};
use crate::{BlendState, LogicOp, MAX_VERTEX_STRIDE};

impl Program {
    /// Whether Vulkan allows a pipeline of this program and key on this device.
    pub(super) fn fits(&self, key: &PipelineKey) -> bool {
        let caps = &self.code.device.caps;
        let restart_fits = !key.assembly.primitive_restart || !key.assembly.topology.is_list() || caps.list_restart;
        let output_fits =
            (caps.logic_op || key.raster.logic_op == LogicOp::Off) && (caps.alpha_to_one || !key.raster.alpha_to_one);
        restart_fits
            && output_fits
            && (self.has_capture || !key.capturing)
            && self.fits_vertex_layout(key)
            && self.fits_targets(key)
    }

    fn fits_vertex_layout(&self, key: &PipelineKey) -> bool {
        let device = &self.code.device;
        self.code.interface.inputs.iter().enumerate().all(|(location, input)| match (input, key.vertex.get(location)) {
            (None, None) => true,
            (Some(input), Some(attribute)) => {
                input.numeric == attribute.format.numeric_type()
                    && device.supports_vertex_format(attribute.format)
                    && attribute.divisor <= device.caps.max_vertex_divisor
                    && usize::from(attribute.stride) <= MAX_VERTEX_STRIDE
            }
            _ => false,
        })
    }

    fn fits_targets(&self, key: &PipelineKey) -> bool {
        let (device, targets) = (&self.code.device, &key.targets);
        let samples = u32::from(targets.samples());
        let renders = |format| match samples {
            1 => device.format_support(format).renderable,
            _ => device.sample_counts(format) & samples != 0,
        };
        let color_fits = |(slot, blend): (usize, &BlendState)| {
            targets.color(slot).is_none_or(|format| {
                let blends = !blend.enabled || device.format_support(format).blendable;
                let has_output = self.code.interface.outputs[slot] == Some(format.numeric_type());
                let writable = if has_output { BlendState::ALL_CHANNELS } else { 0 };
                format.is_color() && renders(format) && blends && blend.write_mask <= writable
            })
        };
        let most_colors = if device.caps.independent_blend { device.caps.limits.max_color_attachments } else { 1 };
        samples.is_power_of_two()
            && (targets.color_count() > 0 || targets.depth_stencil().is_some())
            && targets.color_count() <= most_colors as usize
            && targets.depth_stencil().is_none_or(|format| !format.is_color() && renders(format))
            && key.blend.iter().enumerate().all(color_fits)
    }
}
