//! The draws that stand in for what Vulkan's clears and transfers cannot do.

use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_vulkan::Bindings;
use glesvk_vulkan::{
    Aspects, Assembly, BlendState, ClearColor, ClearValues, CompareOp, DepthStencilState, DriverConstants, Filter,
    ImageView, MAX_COLOR_ATTACHMENTS, Modes, RasterState, RenderTargets, SamplerDesc, StencilFace, StencilOp,
    StencilValues, TextureBinding, Topology, VertexLayout, ViewDesc, Viewport, Workaround,
};

use super::TexelTransfer;
use super::shaders::Shader;
use crate::base::dirty::Dirty;
use crate::base::transform::{Rect, SurfaceTransform};
use crate::objects::plane::Plane;
use crate::{Context, GlResult, require};

/// What an internal draw changes. It ignores all of the program's state.
#[derive(Clone, Copy)]
enum Writes {
    Color {
        index: usize,
        mask: u8,
    },
    /// The shader's, or else this one.
    Depth(Option<f32>),
    Stencil {
        value: u8,
        mask: u8,
    },
}

#[derive(Clone, Copy)]
struct Draw<'a> {
    shader: Shader,
    texels: Rect,
    writes: Writes,
    /// The shader's one uniform.
    uniform: &'a [u32],
    source: Option<&'a Arc<TextureBinding>>,
}

impl Context {
    /// Clears part of the current targets, with no write masks. Only attachments that exist may have a value.
    #[inline]
    pub(crate) fn clear_targets(&mut self, texels: Rect, values: &ClearValues) -> GlResult {
        if !self.device.needs(Workaround::ClearByDrawing) || self.recorder.clears_on_load(texels) {
            return Ok(self.recorder.clear(texels, values)?);
        }
        let layout = self.recorder.target_layout();
        for (index, color) in values.colors.into_iter().enumerate() {
            if let Some((color, format)) = color.zip(layout.color(index)) {
                self.fill_color(texels, index, format, color, BlendState::ALL_CHANNELS)?;
            }
        }
        if values.depth.is_some() {
            let writes = Writes::Depth(values.depth);
            self.draw_internally(Draw { shader: Shader::Nothing, texels, writes, uniform: &[], source: None })?;
        }
        values.stencil.map_or(Ok(()), |value| self.fill_stencil(texels, value, u8::MAX))
    }

    /// Writes the channels in `mask` of one of the current targets.
    pub(crate) fn fill_color(
        &mut self,
        texels: Rect,
        index: usize,
        format: Format,
        color: ClearColor,
        mask: u8,
    ) -> GlResult {
        let shader = Shader::Fill { texel: format.numeric_type(), location: index };
        self.draw_internally(Draw {
            shader,
            texels,
            writes: Writes::Color { index, mask },
            uniform: &color.0,
            source: None,
        })
    }

    /// Sets all of a window's alpha to one. With `depth_stencil`, the pass that drew the frame can go on.
    pub(crate) fn make_opaque(&mut self, color: &Plane, depth_stencil: Option<&Plane>) -> GlResult {
        const ALPHA: u8 = 1 << 3;
        let mut colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS] = Default::default();
        colors[0] = Some(color.attachment_view()?);
        self.recorder.set_targets(&RenderTargets::new(colors, depth_stencil.map(Plane::attachment_view).transpose()?));
        self.fill_color(Rect::covering(color.texel_size()), 0, color.storage.actual, [1.0; 4].into(), ALPHA)
    }

    /// Writes the bits in `mask` of the current targets' stencil.
    pub(crate) fn fill_stencil(&mut self, texels: Rect, value: u8, mask: u8) -> GlResult {
        let writes = Writes::Stencil { value, mask };
        self.draw_internally(Draw { shader: Shader::Nothing, texels, writes, uniform: &[], source: None })
    }

    pub(super) fn draw_copy(&mut self, transfer: TexelTransfer<'_>) -> GlResult {
        let TexelTransfer { source, destination, mapping, aspects, filter } = transfer;
        let drawable = destination.image.allows_drawing();
        require!(drawable, InvalidOperation, "this device cannot convert pixels to {}", destination.format);
        let mut colors: [Option<ImageView>; MAX_COLOR_ATTACHMENTS] = Default::default();
        let mut depth_stencil = None;
        let slot = if aspects == Aspects::COLOR { &mut colors[0] } else { &mut depth_stencil };
        *slot = Some(destination.attachment_view()?);
        self.dirty = Dirty::all();
        self.framebuffers.targets_window = false;
        self.recorder.set_targets(&RenderTargets::new(colors, depth_stencil));

        let multisampled = source.samples() > 1;
        for aspect in aspects {
            let view =
                source.image.view(ViewDesc { aspects: aspect, swizzle: transfer.swizzle(), ..source.view_desc() })?;
            let sampler = SamplerDesc { mag_filter: filter, min_filter: filter, ..SamplerDesc::default() };
            let binding = TextureBinding::new(view, &sampler)?;
            let draw = |cx: &mut Self, shader, writes, stencil_bit| {
                let uniform = &copy_parameters(transfer, stencil_bit);
                cx.draw_internally(Draw { shader, texels: mapping.area, writes, uniform, source: Some(&binding) })
            };
            let color = Writes::Color { index: 0, mask: BlendState::ALL_CHANNELS };
            match aspect {
                Aspects::COLOR if filter == Filter::Linear => draw(self, Shader::FilterColor, color, 0)?,
                Aspects::COLOR => draw(self, Shader::CopyColor(source.format.numeric_type()), color, 0)?,
                Aspects::DEPTH => draw(self, Shader::CopyDepth { multisampled }, Writes::Depth(None), 0)?,
                _ => {
                    self.clear_targets(mapping.area, &ClearValues { stencil: Some(0), ..Default::default() })?;
                    for bit in (0..u8::BITS).map(|place| 1 << place) {
                        let writes = Writes::Stencil { value: bit, mask: bit };
                        draw(self, Shader::CopyStencil { multisampled }, writes, bit)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn draw_internally(&mut self, draw: Draw<'_>) -> GlResult {
        let Some(layered) = self.recorder.targets().filter(|targets| targets.layers() > 1).cloned() else {
            return self.draw_to_one_layer(draw);
        };
        for layer in 0..layered.layers() {
            self.recorder.set_targets(&layered.layer(layer)?);
            self.draw_to_one_layer(draw)?;
        }
        self.recorder.set_targets(&layered);
        Ok(())
    }

    fn draw_to_one_layer(&mut self, draw: Draw<'_>) -> GlResult {
        let executable = self.internal_program(draw.shader)?;
        executable.uniform_words().write(0, draw.uniform);
        self.dirty = Dirty::all();
        self.set_internal_state(draw.texels, draw.writes);
        self.recorder.open_pass()?;
        loop {
            self.recorder.set_program(executable.gpu());
            self.recorder.set_uniforms(executable.uniform_words())?;
            self.recorder.bind_textures(draw.source.cloned().as_slice())?;
            if self.recorder.open_pass()? == Bindings::Kept {
                break;
            }
        }
        self.recorder.suspend_queries(true);
        self.recorder.draw(0, 3, 1.into());
        self.recorder.suspend_queries(false);
        Ok(())
    }

    fn set_internal_state(&mut self, texels: Rect, writes: Writes) {
        let mut blend = [BlendState::default(); MAX_COLOR_ATTACHMENTS];
        let mut tests = DepthStencilState::default();
        let (mut near, mut far) = (0.0, 1.0);
        match writes {
            Writes::Color { index, mask } => blend[index] = BlendState::replace(mask),
            Writes::Depth(value) => {
                (tests.depth_test, tests.depth_write, tests.depth_compare) = (true, true, CompareOp::Always);
                (near, far) = value.map_or((near, far), |depth| (depth, depth));
            }
            Writes::Stencil { value, mask } => {
                let face = StencilFace { compare: CompareOp::Always, pass: StencilOp::Replace, ..Default::default() };
                (tests.stencil_test, tests.front, tests.back) = (true, face, face);
                self.recorder
                    .set_stencil_values([StencilValues { reference: value, compare_mask: 0, write_mask: mask }; 2]);
            }
        }
        let recorder = &mut self.recorder;
        recorder.set_blend(blend.len(), |slot| blend[slot]);
        recorder.set_depth_stencil(tests);
        recorder.set_vertex_layout(VertexLayout::default());
        recorder.set_assembly(Assembly { topology: Topology::Triangles, primitive_restart: false });
        recorder.set_raster(RasterState::default());
        recorder.set_modes(Modes::default());
        recorder.set_viewport(Viewport { rect: texels, near, far });
        recorder.set_scissor(texels);
        recorder.set_constants(DriverConstants {
            clip_transform: SurfaceTransform::IDENTITY.clip_transform(),
            window_transform: SurfaceTransform::IDENTITY.window_transform(),
            ..DriverConstants::default()
        });
    }
}

/// The `parameters` of copy.frag.
fn copy_parameters(TexelTransfer { source, mapping, .. }: TexelTransfer<'_>, stencil_bit: u8) -> [u32; 12] {
    let size = source.texel_size();
    let pairs = [
        [mapping.area.x.into(), mapping.area.y.into()],
        mapping.origin,
        mapping.along_x,
        mapping.along_y,
        [size.width.into(), size.height.into()],
        [stencil_bit.into(), 0.0],
    ];
    bytemuck::cast(pairs.map(|pair| pair.map(|value| value as f32)))
}
