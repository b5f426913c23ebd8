//! `GL_EXT_multisampled_render_to_texture`: draws go to hidden samples, which every pass resolves to the texture.
//!
//! The samples live only while their framebuffer stays bound and the texture is not written otherwise. So a tiled GPU
//! that clears, draws and moves on neither loads nor stores them, nor the depth and stencil that go with them.
//! Depth and stencil are never resolved, which is as `GL_EXT_multisampled_render_to_texture2` has it.

use glesvk_formats::Storage;
use glesvk_vulkan::Aspects;

use super::{Attachment, FramebufferTarget};
use crate::base::dirty::Dirty;
use crate::objects::plane::{Plane, PlaneDesc};
use crate::objects::texture::Texture;
use crate::{Context, GlResult};

#[derive(Clone)]
pub(super) struct ImplicitSamples {
    pub samples: Plane,
    pub texture: Plane,
}

impl Context {
    /// Hidden samples for a texture. They come from `spare`, which has those of the framebuffer's last lowering.
    pub(super) fn implicit_samples_for(
        &mut self,
        texture: &Plane,
        samples: u32,
        spare: &mut Vec<Plane>,
    ) -> GlResult<ImplicitSamples> {
        let storage = Storage { actual: texture.image.desc().format, ..texture.storage };
        let desc = PlaneDesc { storage, samples, is_transient: true, ..texture.desc() };
        let mut slot = spare.iter().position(|plane| plane.desc() == desc).map(|index| spare.swap_remove(index));
        let samples = self.fit_plane(&mut slot, desc)?;
        self.framebuffers.bound_mut(FramebufferTarget::Draw).implicit_samples.extend(slot);
        Ok(ImplicitSamples { samples: Plane { storage: texture.storage, ..samples }, texture: texture.clone() })
    }

    #[inline]
    fn implicit_samples(&self) -> &[ImplicitSamples] {
        self.framebuffers.draw().lowered.as_ref().map_or(&[], |lowered| &lowered.implicit)
    }

    /// Spreads the textures' pictures over the samples if they lack them. True if that changed the recorder's targets.
    #[inline]
    pub(super) fn load_implicit_samples(&mut self) -> GlResult<bool> {
        if self.implicit_samples().is_empty() || self.framebuffers.samples_loaded {
            return Ok(false);
        }
        let mut colors = self.implicit_samples().to_vec();
        colors.retain(|implicit| implicit.texture.format.is_color());
        for ImplicitSamples { samples, texture } in colors {
            self.debug.performance(format_args!("a multisampled texture attachment was loaded, as it was not cleared"));
            self.copy_plane(&texture.without_srgb(), &samples.without_srgb())?;
        }
        self.framebuffers.samples_loaded = true;
        Ok(true)
    }

    /// For a command that is about to write every sample of every draw buffer.
    pub(crate) fn skip_loading_implicit_samples(&mut self) {
        self.framebuffers.samples_loaded = !self.implicit_samples().is_empty();
    }

    #[inline]
    pub(super) fn drop_implicit_samples(&mut self) {
        if std::mem::take(&mut self.framebuffers.samples_loaded) {
            for ImplicitSamples { samples, .. } in self.implicit_samples().to_vec() {
                match samples.format.is_color() {
                    // The texture has the picture, so this uncovers nothing even in a robust context.
                    true => self.recorder.invalidate(&samples.image, 0, 0, Aspects::COLOR),
                    false => self.discard_plane(&samples, Aspects::of(samples.storage.actual)),
                }
            }

            if let Some(Attachment::Renderbuffer(renderbuffer)) = self.framebuffers.draw().attachments.depth_stencil()
                && let Some(depth_stencil) = renderbuffer.plane().filter(|plane| plane.image.desc().is_transient)
            {
                self.discard_plane(&depth_stencil, Aspects::of(depth_stencil.storage.actual));
            }
            self.dirty |= Dirty::FRAMEBUFFER;
        }
    }

    /// For any change to a texture's texels other than by drawing.
    #[inline]
    pub(crate) fn texture_was_written(&mut self, texture: &Texture) {
        if self.framebuffers.samples_loaded && self.framebuffers.draws_to(texture) {
            self.drop_implicit_samples();
        }
    }
}
