//! The commands that attach and detach images.

use std::sync::Arc;

use glesvk_khronos::gl;

use super::attachment::{AttachedTexture, Attachment, Layers};
use super::{AttachmentPoint, FramebufferTarget, Framebuffers};
use crate::objects::renderbuffer::{Renderbuffer, RenderbufferTarget};
use crate::objects::texture::{ImageTarget, Texture, TextureTarget};
use crate::support::extensions::Extension;
use crate::support::formats::{SampleCounts, is_renderable};
use crate::{Context, ErrorCode, GlResult, Name, invalid_enum, non_negative, require};

impl Framebuffers {
    pub fn draws_to(&self, texture: &Texture) -> bool {
        self.draw().attachments.iter().any(|(_, attachment)| attachment.is_texture(texture))
    }
}

impl Context {
    pub fn framebuffer_renderbuffer(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        _: RenderbufferTarget,
        name: Name,
    ) -> GlResult {
        let renderbuffer = self.shared.renderbuffers.lock().get(name).cloned();
        require!(renderbuffer.is_some() || name.is_none(), InvalidOperation, "renderbuffer {name} does not exist");
        self.attach(target, point, renderbuffer.map(Attachment::Renderbuffer))
    }

    pub fn framebuffer_texture_2d(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        texture_target: u32,
        name: Name,
        level: i32,
    ) -> GlResult {
        let attached = self.texture_face(texture_target, name, level)?;
        self.attach(target, point, attached.map(Attachment::Texture))
    }

    pub fn framebuffer_texture_2d_multisample(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        texture_target: u32,
        name: Name,
        level: i32,
        samples: i32,
    ) -> GlResult {
        require!(texture_target != gl::TEXTURE_2D_MULTISAMPLE, InvalidEnum, "textarget has samples of its own");
        let (samples, limit): (u32, _) = (non_negative(samples, "samples")?, self.limits.max_samples);
        require!(samples <= limit, InvalidValue, "samples is {samples}, but GL_MAX_SAMPLES_EXT is {limit}");
        let mut attached = self.texture_face(texture_target, name, level)?;
        if let Some(attached) = attached.as_mut().filter(|_| samples > 0) {
            let counts = match attached.texture.level(attached.level, attached.layer) {
                Some(desc) if is_renderable(&self.device, desc.format) => SampleCounts::of(&self.device, desc.format),
                _ => SampleCounts::common(&self.device),
            };
            attached.implicit_samples = Some(counts.at_least(samples)?);
        }
        self.attach(target, point, attached.map(Attachment::Texture))
    }

    pub fn framebuffer_texture_3d(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        texture_target: u32,
        name: Name,
        level: i32,
        slice: i32,
    ) -> GlResult {
        require!(
            name.is_none() || texture_target == gl::TEXTURE_3D,
            InvalidOperation,
            "textarget must be GL_TEXTURE_3D"
        );
        let attached = self.texture_layer(&[TextureTarget::D3], name, level, slice)?;
        self.attach(target, point, attached.map(Attachment::Texture))
    }

    pub fn framebuffer_texture_layer(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        name: Name,
        level: i32,
        layer: i32,
    ) -> GlResult {
        use TextureTarget::{CubeMapArray, D2Array, D2MultisampleArray, D3};
        let attached = self.texture_layer(&[D3, D2Array, D2MultisampleArray, CubeMapArray], name, level, layer)?;
        self.attach(target, point, attached.map(Attachment::Texture))
    }

    pub fn framebuffer_texture(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        name: Name,
        level: i32,
    ) -> GlResult {
        self.require_extension(Extension::OesGeometryShader)?;
        if name.is_none() {
            return self.attach(target, point, None);
        }
        let kind = self.named_texture(name, ErrorCode::InvalidValue)?.target;
        let can_attach = !matches!(kind, TextureTarget::Buffer | TextureTarget::External);
        require!(can_attach, InvalidOperation, "texture {name} is a {kind}");
        let layers = if kind.has_layers() { Layers::All } else { Layers::One };
        let attached = AttachedTexture { layers, ..self.texture_level(&[kind], name, level)? };
        self.attach(target, point, Some(Attachment::Texture(attached)))
    }

    pub fn framebuffer_texture_multiview_ovr(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        name: Name,
        level: i32,
        first: i32,
        views: i32,
    ) -> GlResult {
        self.require_extension(Extension::OvrMultiview)?;
        let mut attached =
            self.texture_layer(&[TextureTarget::D2Array, TextureTarget::D2MultisampleArray], name, level, first)?;
        if let Some(attached) = &mut attached {
            let limit = self.limits.shader.max_views.min(self.limits.max_array_texture_layers - attached.layer);
            require!(
                (1..=limit as i32).contains(&views),
                InvalidValue,
                "numViews is {views}, but must be from 1 to {limit}"
            );
            attached.layers = Layers::Views(views as u32);
        }
        self.attach(target, point, attached.map(Attachment::Texture))
    }

    fn texture_face(&self, texture_target: u32, name: Name, level: i32) -> GlResult<Option<AttachedTexture>> {
        if name.is_none() {
            return Ok(None);
        }
        let target = match texture_target {
            gl::TEXTURE_2D_MULTISAMPLE if self.has_es31() => {
                ImageTarget { texture: TextureTarget::D2Multisample, face: 0 }
            }
            _ => ImageTarget::two_d(texture_target).map_err(|_| invalid_enum(texture_target, "textarget"))?,
        };
        let attached = self.texture_level(&[target.texture], name, level)?;
        Ok(Some(AttachedTexture { layer: target.face, ..attached }))
    }

    fn texture_layer(
        &self,
        targets: &[TextureTarget],
        name: Name,
        level: i32,
        layer: i32,
    ) -> GlResult<Option<AttachedTexture>> {
        if name.is_none() {
            return Ok(None);
        }
        let attached = self.texture_level(targets, name, level)?;
        let layer = non_negative(layer, "layer")?;
        let limit = match attached.texture.target {
            TextureTarget::D3 => self.limits.max_3d_texture_size,
            _ => self.limits.max_array_texture_layers,
        };
        require!(layer < limit, InvalidValue, "layer is {layer}, but a texture has {limit} at most");
        Ok(Some(AttachedTexture { layer, ..attached }))
    }

    fn texture_level(&self, targets: &[TextureTarget], name: Name, level: i32) -> GlResult<AttachedTexture> {
        let texture = self.named_texture(name, ErrorCode::InvalidOperation)?;

        require!(targets.contains(&texture.target), InvalidOperation, "texture {name} is a {}", texture.target);
        let level = texture.target.check_level(level, &self.limits)?;
        let is_missing = self.has_es31() && texture.lock().immutable_levels.is_some_and(|levels| level >= levels);
        require!(!is_missing, InvalidValue, "texture {name} is immutable, and has no level {level}");
        Ok(AttachedTexture { texture, level, layer: 0, layers: Layers::One, implicit_samples: None })
    }

    fn attach(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        attachment: Option<Attachment>,
    ) -> GlResult {
        let point = point.within(&self.limits)?;
        let framebuffer = self.framebuffers.bound(target);
        require!(!framebuffer.is_default(), InvalidOperation, "target has framebuffer 0 bound, which cannot change");
        self.change_framebuffer(target).attachments.set(point, attachment);
        Ok(())
    }

    /// For a deleted texture.
    pub(crate) fn detach_texture(&mut self, texture: &Arc<Texture>) {
        self.detach(|attachment| attachment.is_texture(texture));
    }

    /// For a deleted renderbuffer.
    pub(crate) fn detach_renderbuffer(&mut self, renderbuffer: Arc<Renderbuffer>) {
        let deleted = Attachment::Renderbuffer(renderbuffer);
        self.detach(|attachment| attachment.is_same(&deleted));
    }

    /// Framebuffers that are not bound keep a deleted object alive.
    fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) {
        for target in [FramebufferTarget::Draw, FramebufferTarget::Read] {
            let find = |framebuffers: &Framebuffers| {
                let mut attachments = framebuffers.bound(target).attachments.iter();
                attachments.find_map(|(point, attachment)| is_deleted(attachment).then_some(point))
            };
            while let Some(point) = find(&self.framebuffers) {
                self.change_framebuffer(target).attachments.set(point, None);
            }
        }
    }
}
