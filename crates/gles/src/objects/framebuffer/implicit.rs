//! `GL_EXT_multisampled_render_to_texture`: draws go to hidden samples, which every pass resolves to the texture.
//!
//! The samples live only while their framebuffer stays bound and the texture is not written otherwise. So a tiled GPU
//! that clears, draws and moves on neither loads nor stores them, nor the depth and stencil that go with them.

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
    /// Gives the draw framebuffer the samples for a texture and its count, or takes them away.
    pub(super) fn implicit_samples_for(&mut self, wanted: Option<(&Plane, u32)>) -> GlResult<Option<ImplicitSamples>> {
        let mut slot = self.framebuffers.bound_mut(FramebufferTarget::Draw).implicit_samples.take();
        let Some((texture, samples)) = wanted else { return Ok(None) };
        let storage = Storage { actual: texture.image.desc().format, ..texture.storage };
        let samples =
            self.fit_plane(&mut slot, PlaneDesc { storage, samples, is_transient: true, ..texture.desc() })?;
        self.framebuffers.bound_mut(FramebufferTarget::Draw).implicit_samples = slot;
        Ok(Some(ImplicitSamples { samples: Plane { storage: texture.storage, ..samples }, texture: texture.clone() }))
    }

    #[inline]
    fn implicit_samples(&self) -> Option<&ImplicitSamples> {
        self.framebuffers.draw().lowered.as_ref()?.implicit.as_ref()
    }

    /// Spreads the texture's picture over the samples if they lack it. True if that changed the recorder's targets.
    #[inline]
    pub(super) fn load_implicit_samples(&mut self) -> GlResult<bool> {
        let Some(implicit) = self.implicit_samples().filter(|_| !self.framebuffers.samples_loaded) else {
            return Ok(false);
        };
        let ImplicitSamples { samples, texture } = implicit.clone();
        self.debug.performance(format_args!("a multisampled texture attachment was loaded, as it was not cleared"));
        self.copy_plane(&texture.without_srgb(), &samples.without_srgb())?;
        self.framebuffers.samples_loaded = true;
        Ok(true)
    }

    /// For a command that is about to write every sample.
    pub(crate) fn skip_loading_implicit_samples(&mut self) {
        self.framebuffers.samples_loaded = self.implicit_samples().is_some();
    }

    #[inline]
    pub(super) fn drop_implicit_samples(&mut self) {
        if std::mem::take(&mut self.framebuffers.samples_loaded)
            && let Some(samples) = self.implicit_samples().map(|implicit| implicit.samples.clone())
        {
            // The texture has the picture, so this uncovers nothing even in a robust context.
            self.recorder.invalidate(&samples.image, 0, 0, Aspects::COLOR);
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
