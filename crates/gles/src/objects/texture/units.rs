//! Texture names and texture units.

use std::sync::Arc;

use glesvk_khronos::gl;

use super::sampling::SlotBindings;
use super::stand_ins::StandIns;
use super::{Texture, TextureTarget};
use crate::base::dirty::Dirty;
use crate::objects::sampler::Sampler;
use crate::support::limits::MAX_TEXTURE_UNITS;
use crate::{Context, ErrorCode, GlError, GlResult, Name, invalid_enum, require};

pub(crate) struct TextureUnits {
    active: usize,
    pub(crate) units: Vec<Unit>,
    /// Texture zero of each target, which each context has for itself.
    defaults: [Arc<Texture>; TextureTarget::COUNT],
    pub(super) slots: SlotBindings,
    pub(super) stand_ins: StandIns,
}

#[derive(Clone)]
pub(crate) struct Unit {
    textures: [BoundTexture; TextureTarget::COUNT],
    pub(crate) sampler: Option<Arc<Sampler>>,
}

#[derive(Clone)]
struct BoundTexture {
    texture: Arc<Texture>,
    /// As of the bind. While it lasts the texture is neither changed nor deleted, so binding it again does nothing.
    generation: u64,
}

impl BoundTexture {
    #[inline]
    fn new(texture: &Arc<Texture>) -> Self {
        Self { texture: texture.clone(), generation: texture.generation() }
    }
}

impl Unit {
    #[inline]
    pub(super) fn texture(&self, target: TextureTarget) -> &Arc<Texture> {
        &self.textures[target as usize].texture
    }
}

impl Default for TextureUnits {
    fn default() -> Self {
        let defaults = std::array::from_fn(|index| Texture::new(Name::NONE, TextureTarget::ALL[index]));
        let unit = Unit { textures: defaults.each_ref().map(BoundTexture::new), sampler: None };
        Self {
            active: 0,
            units: vec![unit; MAX_TEXTURE_UNITS],
            defaults,
            slots: SlotBindings::default(),
            stand_ins: StandIns::default(),
        }
    }
}

impl TextureUnits {
    #[inline]
    pub(crate) fn active(&self) -> usize {
        self.active
    }

    /// The active unit's texture.
    #[inline]
    pub(crate) fn bound(&self, target: TextureTarget) -> &Arc<Texture> {
        self.units[self.active].texture(target)
    }
}

impl Context {
    #[inline]
    pub fn active_texture(&mut self, texture: u32) -> GlResult {
        let unit = texture.wrapping_sub(gl::TEXTURE0) as usize;
        if unit >= MAX_TEXTURE_UNITS {
            return Err(invalid_enum(texture, "texture"));
        }
        self.textures.active = unit;
        Ok(())
    }

    #[inline(always)]
    pub fn bind_texture(&mut self, target: TextureTarget, name: Name) -> GlResult {
        self.check_texture_target(target)?;
        let bound = &mut self.textures.units[self.textures.active].textures[target as usize];
        if bound.texture.name == name && bound.texture.generation() == bound.generation {
            return Ok(());
        }
        *bound = if name.is_none() {
            BoundTexture::new(&self.textures.defaults[target as usize])
        } else {
            let mut table = self.shared.textures.lock();
            let texture = table.get_or_insert_with(name, || Texture::new(name, target));
            require!(texture.target == target, InvalidOperation, "texture {name} is a {}", texture.target);
            BoundTexture::new(texture)
        };
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }

    pub fn gen_textures(&mut self, names: &mut [Name]) -> GlResult {
        self.shared.textures.lock().generate(names);
        Ok(())
    }

    pub fn delete_textures(&mut self, names: &[Name]) -> GlResult {
        for &name in names {
            let Some(deleted) = self.shared.textures.lock().remove(name) else { continue };
            deleted.generation.advance();
            let target = deleted.target as usize;
            for unit in &mut self.textures.units {
                if Arc::ptr_eq(&unit.textures[target].texture, &deleted) {
                    unit.textures[target] = BoundTexture::new(&self.textures.defaults[target]);
                }
            }
            self.detach_texture(&deleted);
            self.images.detach(&deleted);
            self.textures.slots.forget();
            self.dirty |= Dirty::TEXTURES | Dirty::STORAGE;
        }
        Ok(())
    }

    /// For the commands that take a texture by its name. `missing` is the error if there is none.
    pub(crate) fn named_texture(&self, name: Name, missing: ErrorCode) -> GlResult<Arc<Texture>> {
        let texture = self.shared.textures.lock().get(name).cloned();
        texture.ok_or_else(|| GlError::new(missing, format_args!("texture {name} does not exist")))
    }

    pub fn is_texture(&mut self, name: Name) -> GlResult<bool> {
        Ok(self.shared.textures.lock().get(name).is_some())
    }

    /// Notes that a level's definition or storage changed, or which levels are in use.
    pub(crate) fn texture_changed(&mut self, texture: &Texture) {
        texture.note_change();
        self.dirty |= Dirty::TEXTURES | Dirty::STORAGE;
        if self.framebuffers.draws_to(texture) {
            self.dirty |= Dirty::FRAMEBUFFER;
        }
    }
}
