//! `glClear` and `glClearBuffer*`.

use glesvk_formats::{ComponentType, Format};
use glesvk_vulkan::{ClearColor, ClearValues};

use crate::base::dirty::Dirty;
use crate::objects::framebuffer::BufferMask;
use crate::state::fixed_function::{Capability, saturate};
use crate::support::limits::MAX_DRAW_BUFFERS;
use crate::{Context, GlResult, require};

/// What `glClearBuffer*` clears, and to what.
#[derive(Clone, Copy, Debug)]
pub enum ClearBufferValue {
    Float([f32; 4]),
    Int([i32; 4]),
    Uint([u32; 4]),
    DepthStencil(Option<f32>, Option<i32>),
}

impl ClearBufferValue {
    /// `None` for a value of the wrong kind, whose effect GL leaves undefined.
    fn for_format(self, format: Format) -> Option<ClearColor> {
        match (self, format.info().component_type) {
            (Self::Float(color), ComponentType::Unorm) => Some(color.map(saturate).into()),
            (Self::Float(color), ComponentType::Snorm) => Some(color.map(|value| value.clamp(-1.0, 1.0)).into()),
            (Self::Float(color), ComponentType::Float) => Some(color.into()),
            (Self::Int(color), ComponentType::Int) => Some(ClearColor(color.map(i32::cast_unsigned))),
            (Self::Uint(color), ComponentType::Uint) => Some(ClearColor(color)),
            _ => None,
        }
    }
}

#[derive(Default)]
struct Request {
    colors: [Option<ClearBufferValue>; MAX_DRAW_BUFFERS],
    depth: Option<f32>,
    stencil: Option<i32>,
}

impl Context {
    pub fn clear(&mut self, mask: BufferMask) -> GlResult {
        let color = mask.contains(BufferMask::COLOR).then_some(ClearBufferValue::Float(self.fixed.clear_color));
        self.clear_attachments(Request {
            colors: [color; MAX_DRAW_BUFFERS],
            depth: mask.contains(BufferMask::DEPTH).then_some(self.fixed.clear_depth),
            stencil: mask.contains(BufferMask::STENCIL).then_some(self.fixed.clear_stencil),
        })
    }

    pub fn clear_buffer(&mut self, draw_buffer: i32, value: ClearBufferValue) -> GlResult {
        let mut request = Request::default();
        if let ClearBufferValue::DepthStencil(depth, stencil) = value {
            require!(
                draw_buffer == 0,
                InvalidValue,
                "drawbuffer is {draw_buffer}, but must be 0 for depth and stencil"
            );
            (request.depth, request.stencil) = (depth.map(saturate), stencil);
        } else {
            let limit = self.limits.max_draw_buffers;
            let exists = (0..limit as i32).contains(&draw_buffer);
            require!(exists, InvalidValue, "drawbuffer is {draw_buffer}, but GL_MAX_DRAW_BUFFERS is {limit}");
            request.colors[draw_buffer as usize] = Some(value);
        }
        self.clear_attachments(request)
    }

    /// Vulkan's clears have no write masks, so what is partly masked is drawn instead.
    fn clear_attachments(&mut self, request: Request) -> GlResult {
        if self.select_draw_framebuffer()? {
            self.dirty |= Dirty::FRAMEBUFFER;
        }
        let target = self.framebuffers.target;
        let area = target.writable_texels(self.fixed.active_scissor());
        if area.size().is_empty() || self.fixed.is_enabled(Capability::RasterizerDiscard) {
            return Ok(());
        }

        let mut whole = ClearValues::default();
        let mut masked = [None; MAX_DRAW_BUFFERS];
        for (index, (value, format)) in request.colors.into_iter().zip(target.colors).enumerate() {
            let Some((value, format)) = value.zip(format) else { continue };
            match self.fixed.color_targets.get(index).write_mask & format.channel_mask() {
                0 => {}
                mask if mask == format.channel_mask() => whole.colors[index] = value.for_format(format),
                mask => masked[index] = value.for_format(format).map(|color| (format, color, mask)),
            }
        }
        let stencil = request.stencil.filter(|_| target.has_stencil).map(|value| value as u8);
        let stencil_mask = self.fixed.stencil_front.write_mask as u8;
        whole.depth = request.depth.filter(|_| target.has_depth && self.fixed.depth_mask);
        whole.stencil = stencil.filter(|_| stencil_mask == u8::MAX);

        let clears_every_color =
            target.colors.iter().zip(whole.colors).all(|(format, value)| format.is_some() == value.is_some());
        if clears_every_color && area == target.writable_texels(None) {
            self.skip_loading_implicit_samples();
        }
        self.sync_draw_framebuffer()?;
        self.clear_targets(area, &whole)?;
        for (index, clear) in masked.into_iter().enumerate() {
            if let Some((format, color, mask)) = clear {
                self.fill_color(area, index, format, color, mask)?;
            }
        }
        match stencil {
            Some(value) if !matches!(stencil_mask, 0 | u8::MAX) => self.fill_stencil(area, value, stencil_mask),
            _ => Ok(()),
        }
    }
}
