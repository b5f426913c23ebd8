//! `glInvalidateFramebuffer` and its relatives, which save a tiled GPU from loading and storing attachments.

use glesvk_khronos::gl;
use glesvk_vulkan::Aspects;

use crate::base::transform::Rect;
use crate::objects::framebuffer::{Attachment, AttachmentPoint, FramebufferTarget};
use crate::{Context, FromGl, GlResult, invalid_enum, non_negative};

impl Context {
    /// `area` is x, y, width and height.
    pub fn invalidate_attachments(
        &mut self,
        target: FramebufferTarget,
        attachments: &[u32],
        area: [i32; 4],
    ) -> GlResult {
        let [x, y, width, height] = area;
        let area = Rect::new(x, y, non_negative(width, "width")?, non_negative(height, "height")?);
        let framebuffer = self.framebuffers.bound(target);
        let is_default = framebuffer.is_default();
        attachments.iter().try_for_each(|&raw| self.invalidated_point(is_default, raw).map(drop))?;
        if framebuffer.check(&self.device).is_ok() {
            for &raw in attachments {
                match self.invalidated_point(is_default, raw)? {
                    AttachmentPoint::DepthStencil => {
                        self.invalidate_attachment(target, AttachmentPoint::Depth, area)?;
                        self.invalidate_attachment(target, AttachmentPoint::Stencil, area)?;
                    }
                    point => self.invalidate_attachment(target, point, area)?,
                }
            }
        }
        Ok(())
    }

    fn invalidated_point(&self, is_default: bool, raw: u32) -> GlResult<AttachmentPoint> {
        match (is_default, raw) {
            (true, gl::COLOR) => Ok(AttachmentPoint::Color(0)),
            (true, gl::DEPTH) => Ok(AttachmentPoint::Depth),
            (true, gl::STENCIL) => Ok(AttachmentPoint::Stencil),
            (true, _) => Err(invalid_enum(raw, "attachments, for framebuffer 0,")),
            (false, _) => AttachmentPoint::from_gl(raw, "attachments")?.within(&self.limits),
        }
    }

    /// Only a whole plane can be discarded. Keeping the contents is always allowed.
    fn invalidate_attachment(&mut self, target: FramebufferTarget, point: AttachmentPoint, area: Rect) -> GlResult {
        let attachment = self.framebuffers.bound(target).attachments.get(point);
        let Some(attachment) = attachment.filter(|it| it.implicit_samples().is_none()).cloned() else { return Ok(()) };
        match &attachment {
            Attachment::SurfaceColor(surface) if surface.defer_invalidation(Some(area)) => return Ok(()),
            Attachment::SurfaceDepthStencil(surface) if surface.defer_invalidation(None) => return Ok(()),
            _ => {}
        }
        let plane = self.drawn_plane(&attachment)?;
        let aspects = match point {
            AttachmentPoint::Depth if plane.format.has_stencil() => Aspects::DEPTH,
            AttachmentPoint::Stencil if plane.format.has_depth() => Aspects::STENCIL,
            _ => Aspects::of(plane.storage.actual),
        };
        if area.intersection(plane.bounds()) == Some(plane.bounds()) {
            self.discard_plane(&plane, aspects);
        }
        Ok(())
    }
}
