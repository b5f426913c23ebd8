//! `glGenerateMipmap`.

use glesvk_formats::Family;

use super::editor::{Contents, Editor};
use super::{LevelDesc, TextureTarget};
use crate::support::formats::is_renderable;
use crate::{Context, GlResult, gl_error, invalid_enum, require};

impl Context {
    pub fn generate_mipmap(&mut self, target: TextureTarget) -> GlResult {
        self.check_texture_target(target)?;
        if !target.has_mipmaps() {
            return Err(invalid_enum(target.to_raw(), "target"));
        }
        let texture = self.textures.bound(target).clone();
        let base = texture.lock().base().ok_or_else(|| {
            gl_error!(InvalidOperation, "the base level of texture {} is missing, or its faces differ", texture.name)
        })?;
        require!(self.can_have_mipmaps_made(base), InvalidOperation, "mipmaps of {} cannot be generated", base.format);
        if base.is_unsized && base.format.is_srgb() {
            self.debug.forgive(format_args!("mipmaps were generated for an unsized sRGB texture"));
        }
        if base.size.is_empty() {
            require!(
                !matches!(target, TextureTarget::CubeMap | TextureTarget::CubeMapArray),
                InvalidOperation,
                "the cube map's faces are empty"
            );
            return Ok(());
        }
        let mut editor = Editor::new(self, &texture);
        let (first, last) = editor.state.mipmap_levels(base).into_inner();
        if last <= first {
            return Ok(());
        }
        for index in editor.state.indices(first + 1..=last) {
            let desc = base.minified(target, index.level - first);
            if editor.state.desc(index) != Some(desc) {
                editor.define(index, desc, Contents::Coming)?;
            }
        }
        let home = editor.gather(first..=last)?;
        for index in editor.state.indices(first + 1..=last) {
            editor.plane(index.level, index.face)?;
        }
        drop(editor);
        self.texture_was_written(&texture);
        (first + 1..=last).try_for_each(|level| home.reduce_into(self, level))
    }

    fn can_have_mipmaps_made(&self, LevelDesc { format, is_unsized, .. }: LevelDesc) -> bool {
        let info = format.info();
        let is_plain = matches!(info.family, Family::Plain | Family::Norm16) && format.is_color();
        is_plain && (is_unsized || (is_renderable(&self.device, format) && self.is_filterable(format)))
    }
}
