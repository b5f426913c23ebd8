//! Texture objects.
//!
//! GL lets each level have its own size and format, while a Vulkan image is one consistent chain. So each level knows
//! the allocation that holds it, and levels move into one allocation as soon as their definitions agree.

mod allocation;
mod buffer;
mod clear;
mod commands;
mod copy_image;
mod coverage;
mod editor;
mod es1;
mod image_units;
mod level_query;
mod levels;
mod mipmap;
mod multisample;
mod parameters;
mod sampling;
mod stand_ins;
mod units;
mod upload;
mod validation;
mod view;

use std::sync::Arc;

use glesvk_glsl::Dimension;
use glesvk_khronos::gl;
use parking_lot::{Mutex, MutexGuard};

pub(crate) use self::allocation::Allocation;
pub use self::commands::{CompressedData, PixelData};
pub use self::copy_image::ImageCorner;
pub(crate) use self::editor::Editor;
pub use self::es1::Es1Parameters;
use self::es1::Es1State;
pub(crate) use self::image_units::ImageUnits;
pub use self::image_units::{ImageAccess, ImageUnitDesc};
pub use self::levels::LevelDesc;
pub(crate) use self::levels::{LevelIndex, TextureState};
pub use self::multisample::MultisampleStorage;
use self::sampling::CachedBindings;
pub(crate) use self::units::TextureUnits;
pub(crate) use self::validation::Region;
pub use self::view::ViewRange;
use crate::base::enums::gl_enum;
use crate::base::extent::Extent;
use crate::base::generation::Generation;
use crate::base::label::Label;
use crate::{GlResult, Name, invalid_enum};

gl_enum! {
    pub enum TextureTarget {
        D2 = TEXTURE_2D,
        CubeMap = TEXTURE_CUBE_MAP,
        D3 = TEXTURE_3D,
        D2Array = TEXTURE_2D_ARRAY,
        External = TEXTURE_EXTERNAL_OES,
        /// From here on, not every context has them.
        D2Multisample = TEXTURE_2D_MULTISAMPLE,
        D2MultisampleArray = TEXTURE_2D_MULTISAMPLE_ARRAY,
        CubeMapArray = TEXTURE_CUBE_MAP_ARRAY,
        Buffer = TEXTURE_BUFFER,
    }
}

impl TextureTarget {
    pub(crate) fn faces(self) -> u32 {
        if self == Self::CubeMap { 6 } else { 1 }
    }

    /// Whether its commands take a depth, which counts slices, layers, or the faces of all its cubes.
    pub(crate) fn has_depth(self) -> bool {
        matches!(self, Self::D3 | Self::D2Array | Self::D2MultisampleArray | Self::CubeMapArray)
    }

    pub(crate) fn has_layers(self) -> bool {
        self.has_depth() || self == Self::CubeMap
    }

    pub(crate) fn is_multisample(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
    }

    /// Whether its textures can have more than one level, and the commands that go with that.
    pub(crate) fn has_mipmaps(self) -> bool {
        !self.is_multisample() && !matches!(self, Self::External | Self::Buffer)
    }

    #[inline]
    pub(crate) fn read_by(dimension: Dimension) -> Self {
        match dimension {
            Dimension::D2 => Self::D2,
            Dimension::D3 => Self::D3,
            Dimension::Cube => Self::CubeMap,
            Dimension::D2Array => Self::D2Array,
            Dimension::External => Self::External,
            Dimension::D2Multisample => Self::D2Multisample,
            Dimension::D2MultisampleArray => Self::D2MultisampleArray,
            Dimension::CubeArray => Self::CubeMapArray,
            Dimension::Buffer => Self::Buffer,
        }
    }
}

/// The target of a command that works on one level, which for a cube map names a face.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageTarget {
    pub texture: TextureTarget,
    pub face: u32,
}

impl ImageTarget {
    pub fn two_d(raw: u32) -> GlResult<Self> {
        match raw {
            gl::TEXTURE_2D => Ok(Self { texture: TextureTarget::D2, face: 0 }),
            gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Ok(Self { texture: TextureTarget::CubeMap, face: raw - gl::TEXTURE_CUBE_MAP_POSITIVE_X })
            }
            _ => Err(invalid_enum(raw, "target")),
        }
    }

    pub fn three_d(raw: u32) -> GlResult<Self> {
        match TextureTarget::from_raw(raw) {
            Some(texture @ (TextureTarget::D3 | TextureTarget::D2Array | TextureTarget::CubeMapArray)) => {
                Ok(Self { texture, face: 0 })
            }
            _ => Err(invalid_enum(raw, "target")),
        }
    }
}

/// What a bind and a draw read comes first, so that a texture which the CPU's cache has lost costs one miss.
#[repr(C)]
pub struct Texture {
    pub name: Name,
    pub target: TextureTarget,
    generation: Generation,
    bindings: Mutex<CachedBindings>,
    state: Mutex<TextureState>,
    es1: Es1State,
    pub(crate) label: Label,
}

impl Texture {
    fn new(name: Name, target: TextureTarget) -> Arc<Self> {
        let state = Mutex::new(TextureState::new(target));
        let (generation, bindings, es1, label) = Default::default();
        Arc::new(Self { name, target, generation, bindings, state, es1, label })
    }

    /// Changes with any parameter, and with any level's definition or storage.
    #[inline]
    pub(crate) fn generation(&self) -> u64 {
        self.generation.get()
    }

    fn note_change(&self) {
        self.generation.advance();
        *self.bindings.lock() = CachedBindings::default();
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, TextureState> {
        self.state.lock()
    }

    pub(crate) fn share_label(&self) {
        for home in self.lock().defined().filter_map(|(_, level)| level.home.as_ref()) {
            self.label.pass_on(|label| home.image.set_label(label));
        }
    }

    /// Lets go of borrowed storage, if the texture still has it.
    pub(crate) fn give_back(&self, borrowed: &Arc<Allocation>) {
        let mut state = self.lock();
        if state.defined().any(|(_, level)| level.lives_in(borrowed)) {
            state.undefine_all();
            self.note_change();
        }
    }

    /// A level's definition. `layer` matters only to a cube map, whose face it names.
    pub(crate) fn level(&self, level: u32, layer: u32) -> Option<LevelDesc> {
        self.lock().desc(LevelIndex::containing(self.target, level, layer))
    }

    /// As [`Self::level`], if a complete framebuffer may have that level and layer attached.
    pub(crate) fn attachable(&self, level: u32, layer: u32) -> Option<LevelDesc> {
        let state = self.lock();
        let desc = state.desc(LevelIndex::containing(self.target, level, layer))?;
        let has_layer = layer < desc.size.depth * self.target.faces();
        (has_layer && !desc.size.is_empty() && state.may_attach(level)).then_some(desc)
    }
}
