//! `GL_EXT_memory_object` and `GL_EXT_memory_object_fd`.

use std::os::fd::OwnedFd;
use std::sync::Arc;

use glesvk_formats::Format;
use glesvk_khronos::gl::{self, Extension};
use glesvk_vulkan::external::{OpaqueMemory, Tiling};
use glesvk_vulkan::{Image, ImageDesc};

use crate::base::enums::gl_enum;
use crate::objects::buffer::BufferTarget;
use crate::objects::texture::{Editor, TextureTarget};
use crate::support::formats::storage_for;
use crate::{Context, GlResult, Name, gl_error, invalid_enum, require};

gl_enum! {
    #[derive(Default)]
    pub enum TextureTiling {
        #[default]
        Optimal = OPTIMAL_TILING_EXT,
        Linear = LINEAR_TILING_EXT,
    }
}

impl From<TextureTiling> for Tiling {
    fn from(tiling: TextureTiling) -> Self {
        if tiling == TextureTiling::Linear { Self::Linear } else { Self::Optimal }
    }
}

#[derive(Default)]
pub(super) struct MemoryObject {
    is_dedicated: bool,
    memory: Option<Arc<OpaqueMemory>>,
}

/// Where in which memory object a texture or buffer is to be.
#[derive(Clone, Copy)]
pub struct MemoryPlace {
    pub memory: Name,
    pub offset: u64,
}

impl Context {
    pub fn create_memory_objects(&mut self, names: &mut [Name]) -> GlResult {
        self.require_extension(Extension::ExtMemoryObject)?;
        let mut table = self.shared.external.memories.lock();
        table.generate(names);
        names.iter().for_each(|&name| table.insert(name, MemoryObject::default()));
        Ok(())
    }

    pub fn delete_memory_objects(&mut self, names: &[Name]) -> GlResult {
        self.require_extension(Extension::ExtMemoryObject)?;
        names.iter().for_each(|&name| drop(self.shared.external.memories.lock().remove(name)));
        Ok(())
    }

    pub fn is_memory_object(&self, name: Name) -> GlResult<bool> {
        self.require_extension(Extension::ExtMemoryObject)?;
        Ok(self.shared.external.memories.lock().get(name).is_some())
    }

    fn with_memory_object<T>(&self, name: Name, work: impl FnOnce(&mut MemoryObject) -> GlResult<T>) -> GlResult<T> {
        self.require_extension(Extension::ExtMemoryObject)?;
        let mut table = self.shared.external.memories.lock();
        work(table.get_mut(name).ok_or_else(|| gl_error!(InvalidValue, "{name} is not a memory object"))?)
    }

    pub fn set_memory_object_parameter(&mut self, name: Name, pname: u32, value: i32) -> GlResult {
        self.with_memory_object(name, |object| {
            check_parameter(pname)?;
            require!(object.memory.is_none(), InvalidOperation, "memory object {name} has its memory already");
            object.is_dedicated = value != 0;
            Ok(())
        })
    }

    pub fn memory_object_parameter(&self, name: Name, pname: u32) -> GlResult<i32> {
        self.with_memory_object(name, |object| check_parameter(pname).map(|()| object.is_dedicated.into()))
    }

    /// `take` gives the descriptor. It is not called if there is an error, so that the program keeps it.
    pub fn import_memory(
        &mut self,
        name: Name,
        size: u64,
        handle_type: u32,
        take: impl FnOnce() -> GlResult<OwnedFd>,
    ) -> GlResult {
        self.with_memory_object(name, |object| {
            super::semaphore::check_handle_type(handle_type)?;
            require!(object.memory.is_none(), InvalidOperation, "memory object {name} has its memory already");
            object.memory =
                Some(Arc::new(OpaqueMemory { descriptor: take()?, size, is_dedicated: object.is_dedicated }));
            Ok(())
        })
    }

    fn imported_memory(&self, name: Name) -> GlResult<Arc<OpaqueMemory>> {
        self.with_memory_object(name, |object| {
            object.memory.clone().ok_or_else(|| gl_error!(InvalidOperation, "memory object {name} has no memory"))
        })
    }

    /// What makes an image at `place`.
    pub(crate) fn image_importer(
        &mut self,
        place: MemoryPlace,
    ) -> GlResult<impl FnOnce(ImageDesc, Tiling) -> GlResult<Arc<Image>> + use<>> {
        let (memory, device) = (self.imported_memory(place.memory)?, self.device.clone());
        self.note_outside_storage();
        Ok(move |desc, tiling| Ok(memory.image(&device, place.offset, desc, tiling)?))
    }

    pub fn tex_storage_in_memory(
        &mut self,
        target: TextureTarget,
        levels: i32,
        internal_format: u32,
        (size, depth): ([i32; 2], Option<i32>),
        place: MemoryPlace,
    ) -> GlResult {
        let (texture, base, levels) = self.check_storage(target, levels, internal_format, size, depth)?;
        let import = self.image_importer(place)?;
        let is_decoded = base.format.is_compressed() && !storage_for(&self.device, base.format)?.actual.is_compressed();
        require!(!is_decoded, InvalidOperation, "the device does not have {}, so Vulkan cannot share it", base.format);
        Editor::new(self, &texture).define_in_memory(base, levels, import)
    }

    pub fn buffer_storage_mem(&mut self, target: BufferTarget, size: isize, memory: Name, offset: u64) -> GlResult {
        require!(size > 0, InvalidValue, "size is not positive ({size})");
        let (memory, device) = (self.imported_memory(memory)?, self.device.clone());
        self.note_outside_storage();
        self.import_buffer_storage(target, || Ok(memory.buffer(&device, offset, size as usize)?))
    }

    /// `glGetInternalformativ` for `GL_NUM_TILING_TYPES_EXT` and `GL_TILING_TYPES_EXT`.
    pub fn tiling_parameter(&self, target: TextureTarget, internal_format: u32, pname: u32) -> GlResult<Vec<i32>> {
        if !self.extensions.has(Extension::ExtMemoryObject) {
            return Err(invalid_enum(pname, "pname"));
        }
        let format = Format::from_gl(internal_format).filter(|&format| self.has_texture_format(format));
        let format = format.ok_or_else(|| invalid_enum(internal_format, "internalformat"))?;
        let actual = storage_for(&self.device, format)?.actual;
        let desc =
            ImageDesc { kind: target.image_kind(), extent: [1, 1, target.faces()], ..ImageDesc::plain(actual, 1, 1) };
        let can_import = |tiling: &&TextureTiling| {
            format.is_compressed() == actual.is_compressed() && self.device.can_import(&desc, (**tiling).into())
        };
        let tilings: Vec<_> =
            TextureTiling::ALL.iter().filter(can_import).map(|tiling| tiling.to_raw() as i32).collect();
        Ok(if pname == gl::NUM_TILING_TYPES_EXT { vec![tilings.len() as i32] } else { tilings })
    }
}

/// There is no protected memory, and so just one parameter.
fn check_parameter(pname: u32) -> GlResult {
    if pname == gl::DEDICATED_MEMORY_OBJECT_EXT { Ok(()) } else { Err(invalid_enum(pname, "pname")) }
}
