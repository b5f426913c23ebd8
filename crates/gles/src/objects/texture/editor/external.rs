//! Textures whose images the outside also uses.

use std::sync::Arc;

use glesvk_vulkan::external::Tiling;
use glesvk_vulkan::{Image, ImageDesc};

use super::Editor;
use crate::GlResult;
use crate::objects::texture::coverage::Coverage;
use crate::objects::texture::{Allocation, LevelDesc, LevelIndex, TextureState, TextureTarget};

impl Editor<'_> {
    /// As `define_immutable`, in an image that `import` gives and that may have contents already.
    pub(crate) fn define_in_memory(
        &mut self,
        base: LevelDesc,
        levels: u32,
        import: impl FnOnce(ImageDesc, Tiling) -> GlResult<Arc<Image>>,
    ) -> GlResult {
        let tiling = self.state.parameters.tiling.into();
        let storage = crate::support::formats::storage_for(&self.cx.device, base.format)?;
        let allocation =
            Allocation::in_image(storage, self.state.target, base, 0, levels, |desc| import(desc, tiling))?;
        allocation.share();
        self.define_shared(allocation)
    }

    /// Moves a 2D texture of one level to an image that can become a dma-buf, if the device has any for it.
    pub(crate) fn make_exportable(&mut self) -> GlResult {
        let first = LevelIndex { level: 0, face: 0 };
        if self.state.target != TextureTarget::D2 || self.state.defined().any(|(index, _)| index != first) {
            return Ok(());
        }
        let old = self.home(first)?;
        let Some(image) = self.cx.exportable_image(&old.plane(0, 0)).filter(|_| !old.is_shared()) else {
            return Ok(());
        };
        let new = Allocation::in_image(old.storage, TextureTarget::D2, old.first, 0, 1, |_| Ok(image))?;
        // Even texels that were never written must read as zeros, not as what the new memory held.
        self.level(first)?.written = Coverage::All;
        self.adopt_chain(new)
    }
}

impl TextureState {
    /// The image of an immutable texture.
    pub(crate) fn chain_image(&self) -> Option<Arc<Image>> {
        self.chain.as_ref().map(|chain| chain.image.clone())
    }
}
