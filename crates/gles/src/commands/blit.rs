//! `glBlitFramebuffer`.

use arrayvec::ArrayVec;
use glesvk_formats::Format;
use glesvk_vulkan::{Aspects, Filter};

use crate::base::enums::gl_enum;
use crate::commands::transfer::{Corners, Mapping, Transfer};
use crate::objects::framebuffer::{Attachment, BufferMask, Framebuffer};
use crate::state::debug::DebugState;
use crate::support::limits::MAX_DRAW_BUFFERS;
use crate::{Context, GlResult, require};

gl_enum! {
    pub enum BlitFilter {
        Nearest = NEAREST,
        Linear = LINEAR,
    }
}

/// One buffer of the read framebuffer, and one of the draw framebuffer that it goes to.
struct Pair {
    source: Attachment,
    destination: Attachment,
    aspects: Aspects,
}

impl Context {
    pub fn blit(&mut self, from: Corners, to: Corners, mask: BufferMask, filter: BlitFilter) -> GlResult {
        let filtered = filter == BlitFilter::Linear;
        require!(
            !filtered || BufferMask::COLOR.contains(mask),
            InvalidOperation,
            "filter must be GL_NEAREST for depth and stencil"
        );
        let read_samples = self.framebuffers.read().check_readable(&self.device)?;
        let draw_samples = self.framebuffers.draw().check(&self.device)?;
        require!(draw_samples == 1, InvalidOperation, "the draw framebuffer is multisampled");
        let resolves = read_samples > 1;
        require!(!resolves || from == to, InvalidOperation, "the source is multisampled, but the rectangles differ");

        let pairs = pairs(self.framebuffers.read(), self.framebuffers.draw(), mask);
        for pair in &pairs {
            pair.check(resolves, filtered, &mut self.debug)?;
        }
        let filter = if filtered { Filter::Linear } else { Filter::Nearest };
        for Pair { source, destination, aspects } in pairs {
            let destination = self.writable_plane(&destination)?;
            let source = self.attachment_plane(&source)?;
            let source = if self.encodes_srgb() { source } else { source.without_srgb() };
            let clip = self.fixed.active_scissor().unwrap_or(destination.bounds()).intersection(destination.bounds());
            if let Some(mapping) = clip.and_then(|clip| Mapping::stretch(from, source.size, to, clip)) {
                self.transfer_plane(Transfer { source: &source, destination: &destination, mapping, aspects, filter })?;
            }
        }
        Ok(())
    }
}

/// A buffer that either framebuffer lacks is left out.
fn pairs(read: &Framebuffer, draw: &Framebuffer, mask: BufferMask) -> ArrayVec<Pair, { MAX_DRAW_BUFFERS + 1 }> {
    let pair = |source: &Attachment, destination: &Attachment, aspects| Pair {
        source: source.clone(),
        destination: destination.clone(),
        aspects,
    };
    let mut pairs = ArrayVec::new();
    if let Some(source) = read.read_color().filter(|_| mask.contains(BufferMask::COLOR)) {
        pairs.extend(draw.drawn_colors().map(|(_, destination)| pair(source, destination, Aspects::COLOR)));
    }
    let (from, to) = (&read.attachments, &draw.attachments);
    let mut aspects = Aspects::empty();
    aspects.set(Aspects::DEPTH, mask.contains(BufferMask::DEPTH) && from.depth.is_some() && to.depth.is_some());
    aspects.set(Aspects::STENCIL, mask.contains(BufferMask::STENCIL) && from.stencil.is_some() && to.stencil.is_some());
    if let Some((source, destination)) = from.depth_stencil().zip(to.depth_stencil()).filter(|_| !aspects.is_empty()) {
        pairs.push(pair(source, destination, aspects));
    }
    pairs
}

impl Pair {
    fn check(&self, resolves: bool, filtered: bool, debug: &mut DebugState) -> GlResult {
        require!(!self.source.is_same(&self.destination), InvalidOperation, "a buffer is both source and destination");
        let Some((source, destination)) = self.source.image().zip(self.destination.image()) else { return Ok(()) };
        let (source, destination) = (source.format, destination.format);
        require!(!filtered || !source.is_integer(), InvalidOperation, "filter must be GL_NEAREST for {source}");
        let integer_type = |format: Format| format.is_integer().then_some(format.info().component_type);
        let depth = |format: Format| (format.depth_bits(), format.info().component_type);
        let compatible = match self.aspects {
            Aspects::COLOR if resolves && source == destination => true,
            Aspects::COLOR if resolves => source.is_rgba8_in_any_order() && destination.is_rgba8_in_any_order(),
            Aspects::COLOR => integer_type(source) == integer_type(destination),
            // Stencil always has 8 bits.
            _ => !source.has_depth() || !destination.has_depth() || depth(source) == depth(destination),
        };
        let verb = if resolves { "resolved" } else { "blitted" };
        require!(compatible, InvalidOperation, "{source} cannot be {verb} to {destination}");
        if resolves && self.aspects == Aspects::COLOR && source != destination {
            debug.forgive(format_args!("{source} was resolved to {destination}"));
        }
        Ok(())
    }
}
