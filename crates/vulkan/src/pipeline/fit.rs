//! Checks keys that do not come from a draw: guesses, and states read from a file.

use glesvk_stages::Stage;

use super::{PipelineKey, Program};
use crate::{BlendFactor, PassTraits, Topology};
use crate::{BlendState, LogicOp, MAX_VERTEX_STRIDE};

impl Program {
    /// Whether Vulkan allows a pipeline of this program and key on this device.
    pub(super) fn fits(&self, key: &PipelineKey) -> bool {
        let caps = &self.code.device.caps;
        if self.is_compute() {
            return *key == PipelineKey::dispatch(key.robust);
        }
        let restart_fits = !key.assembly.primitive_restart || !key.assembly.topology.is_list() || caps.list_restart;
        let output_fits =
            (caps.logic_op || key.raster.logic_op == LogicOp::Off) && (caps.alpha_to_one || !key.raster.alpha_to_one);
        restart_fits
            && output_fits
            && (self.has_capture || !key.capturing)
            && self.fits_primitives(key)
            && self.fits_modes(key)
            && self.fits_vertex_layout(key)
            && self.fits_targets(key)
    }

    pub(super) fn is_compute(&self) -> bool {
        self.code.interface.stages.contains(Stage::Compute)
    }

    fn fits_primitives(&self, key: &PipelineKey) -> bool {
        let (caps, class) = (&self.code.device.caps, key.assembly.topology.class());
        let takes_class = match self.code.interface.topology {
            Some(taken) => class == taken && key.exact_primitives,
            None if matches!(class, Topology::LinesAdjacency | Topology::TrianglesAdjacency) => caps.geometry_shaders,
            None => class != Topology::Patches,
        };
        let patch_fits = match u32::from(key.modes.patch_vertices) {
            0 => class != Topology::Patches,
            vertices => {
                class == Topology::Patches
                    && vertices <= caps.limits.max_tessellation_patch_size
                    && !key.assembly.primitive_restart
            }
        };
        takes_class && patch_fits
    }

    fn fits_modes(&self, key: &PipelineKey) -> bool {
        let (caps, interface, modes) = (&self.code.device.caps, &self.code.interface, key.modes);
        let PassTraits { views, dithers, inputs } = key.targets.traits;
        let factors =
            key.blend.iter().flat_map(|blend| [blend.color, blend.alpha]).flat_map(|it| [it.source, it.destination]);
        let takes_second_color = factors.into_iter().any(|factor| factor as u8 >= BlendFactor::SecondColor as u8);
        (modes.shaded_samples == 0 || (caps.sample_shading && modes.shaded_samples <= key.targets.samples()))
            && (caps.depth_clamp || !modes.depth_clamp)
            && (caps.depth_clip_control || !modes.depth_zero_to_one)
            && (caps.dithering || !dithers)
            && (!takes_second_color || (interface.has_second_output && key.targets.color_count() == 1))
            && views.max(1) == interface.views.max(1)
            && (views == 0 || (caps.max_views > 0 && interface.topology.is_none()))
            && inputs >= self.layout.fetched.as_inputs()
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
        let bare_samples = device.caps.limits.framebuffer_no_attachments_sample_counts.as_raw();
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
            && (targets.color_count() > 0 || targets.depth_stencil().is_some() || bare_samples & samples != 0)
            && targets.color_count() <= most_colors as usize
            && targets.depth_stencil().is_none_or(|format| !format.is_color() && renders(format))
            && key.blend.iter().enumerate().all(color_fits)
    }
}
