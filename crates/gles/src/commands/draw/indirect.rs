//! Draws whose arguments are in a buffer. The CPU never reads those, so what has to be converted is left to the GPU.

use std::sync::Arc;

use glesvk_formats::{IndexType, Unrolling};
use glesvk_vulkan::{self as vulkan, Assembly, Bindings, Indirect};

use super::convert::{Command, IndexRewrite};
use super::{ElementType, Mode, assembly};
use crate::base::bits::set_bits;
use crate::base::dirty::Dirty;
use crate::objects::buffer::BufferTarget;
use crate::objects::vertex_array::Source;
use crate::{Context, GlResult, gl_error, require};

/// What an indirect draw reads in place of the program's own command and indices.
struct Redirection {
    commands: Arc<vulkan::Buffer>,
    draws: Indirect,
    indices: Option<(Arc<vulkan::Buffer>, IndexType)>,
    assembly: Assembly,
}

impl Context {
    /// `ty` is given for indexed draws. A `stride` of zero means that the commands are tightly packed.
    #[inline]
    pub fn draw_indirect(
        &mut self,
        mode: Mode,
        ty: Option<ElementType>,
        offset: usize,
        count: i32,
        stride: i32,
    ) -> GlResult {
        self.require_es31()?;
        require!(count > 0, InvalidValue, "drawcount is not positive ({count})");
        require!(stride >= 0 && stride % 4 == 0, InvalidValue, "stride is {stride}, but must be a multiple of 4");
        let (ty, is_indexed) = (ty.map(IndexType::from), ty.is_some());
        let least = Indirect::command_bytes(is_indexed) as u32;
        let draws = Indirect {
            is_indexed,
            offset,
            count: count as u32,
            stride: if stride == 0 { least } else { stride as u32 },
        };
        self.check_indirect_arrays(is_indexed)?;
        let commands = self.indirect_storage(BufferTarget::DrawIndirect, offset, draws.end())?;

        let wanted = if is_indexed { Dirty::all() } else { Dirty::all() - Dirty::INDEX_BUFFER };
        if is_indexed {
            self.dirty.store(Dirty::INDEX_BUFFER, &mut self.draw.index_type, ty);
        }
        let restart = is_indexed && self.restarts(mode);
        loop {
            if !self.prepare_draw(wanted)? {
                return Ok(());
            }
            let indices_suit =
                self.draw.has_every_index && !self.flags.robust_access && (!restart || self.device_restarts(mode));
            let is_one_command = draws.count == 1 || (self.device.caps().multi_draw_indirect && draws.stride >= least);
            if self.draw.needs_detour(mode) || (is_indexed && !indices_suit) || !is_one_command {
                return self.draw_indirect_by_detour(mode, ty, &commands, draws);
            }
            self.recorder.use_indirect_buffer(&commands);
            if self.open_pass()? == Bindings::Kept {
                break;
            }
        }
        self.recorder.set_assembly(assembly(mode.primitive(), restart));
        self.recorder.draw_indirect(&commands, draws);
        Ok(())
    }

    #[inline]
    fn check_indirect_arrays(&self, is_indexed: bool) -> GlResult {
        let array = &self.vertex_arrays.current;
        require!(!array.name.is_none(), InvalidOperation, "no vertex array object is bound");
        require!(!is_indexed || array.element_buffer.is_some(), InvalidOperation, "no element array buffer is bound");
        for index in set_bits(array.enabled) {
            let has_buffer = matches!(array.attributes[index].source, Source::Buffer(_));
            require!(has_buffer, InvalidOperation, "array {index} is enabled, and has no buffer");
        }
        Ok(())
    }

    /// The storage of the buffer at `target`, whose commands lie from `offset` to `end`.
    #[inline]
    pub(super) fn indirect_storage(
        &mut self,
        target: BufferTarget,
        offset: usize,
        end: usize,
    ) -> GlResult<Arc<vulkan::Buffer>> {
        require!(offset.is_multiple_of(4), InvalidValue, "indirect is {offset}, but must be a multiple of 4");
        let buffer =
            self.buffers.bound(target).ok_or_else(|| gl_error!(InvalidOperation, "no buffer is bound to {target}"))?;
        let mut store = buffer.lock_unmapped()?;
        require!(end <= store.size, InvalidOperation, "the commands pass the end of buffer {}", buffer.name);
        if let Some(storage) = store.readable_storage().filter(|storage| storage.size() >= end) {
            return Ok(storage.clone());
        }
        let (storage, buffer) = (store.storage_up_to(&mut self.recorder, end)?.clone(), buffer.clone());
        drop(store);
        self.buffer_changed(&buffer);
        Ok(storage)
    }

    #[inline(never)]
    fn draw_indirect_by_detour(
        &mut self,
        mode: Mode,
        ty: Option<IndexType>,
        commands: &Arc<vulkan::Buffer>,
        draws: Indirect,
    ) -> GlResult {
        self.check_mode(mode)?;
        let converts = self.draw.vertices.converted != 0;
        self.dirty.store(Dirty::VERTEX_LAYOUT, &mut self.draw.vertices.converts_on_gpu, converts);
        let outcome = (0..draws.count as usize).try_for_each(|index| {
            let offset = draws.offset + index * draws.stride as usize;
            self.draw_one_indirect(mode, ty, Command { buffer: commands, offset, is_indexed: draws.is_indexed })
        });
        self.dirty.store(Dirty::VERTEX_LAYOUT, &mut self.draw.vertices.converts_on_gpu, false);
        outcome
    }

    /// Whatever dispatches or flushes comes first, as in `detour`.
    fn draw_one_indirect(&mut self, mode: Mode, ty: Option<IndexType>, command: Command<'_>) -> GlResult {
        const WANTED: Dirty = Dirty::all().difference(Dirty::INDEX_BUFFER);
        let captures = self.captures(mode, None)?;
        self.prepare_draw(WANTED)?;
        let Some(redirection) = self.redirect(mode, ty, command)? else { return Ok(()) };
        let feeds = self.whole_vertex_feeds(command)?;
        loop {
            self.prepare_draw(WANTED)?;
            for (location, storage, offset) in &feeds {
                self.recorder.bind_vertex_buffer(*location, storage, *offset);
            }
            if let Some((indices, ty)) = &redirection.indices {
                self.dirty |= Dirty::INDEX_BUFFER;
                self.recorder.bind_index_buffer(indices, 0, *ty);
            }
            self.recorder.use_indirect_buffer(&redirection.commands);
            self.transform_feedbacks.bind(&mut self.recorder, &captures, 0..0)?;
            if self.open_pass()? == Bindings::Kept {
                break;
            }
        }
        self.recorder.set_assembly(redirection.assembly);
        self.recorder.draw_indirect(&redirection.commands, redirection.draws);
        self.transform_feedbacks.advance(0);
        Ok(())
    }

    /// `None` if there are no indices to draw.
    fn redirect(&mut self, mode: Mode, ty: Option<IndexType>, command: Command<'_>) -> GlResult<Option<Redirection>> {
        let (primitive, restart) = (mode.primitive(), ty.is_some() && self.restarts(mode));
        let mut indices = None;
        if let Some((buffer, ty)) = self.vertex_arrays.current.element_buffer.clone().zip(ty) {
            let size = buffer.size();
            if size < ty.size() {
                return Ok(None);
            }
            indices = Some((self.buffer_storage_for_read(&buffer, 0..size)?, ty, size / ty.size()));
        }
        let must_find_restarts =
            (restart && !self.device_restarts(mode)).then_some(Unrolling { primitive, provoking_first: false });
        let rewrite = match self.unrolling(mode).or(must_find_restarts) {
            Some(unrolling) => Some(IndexRewrite::Unroll(unrolling)),
            None if ty == Some(IndexType::U8) && !self.device.caps().index_type_uint8 => Some(IndexRewrite::Widen),
            // Robust access does not cover indices.
            None => (ty.is_some() && self.flags.robust_access).then_some(IndexRewrite::CutShort),
        };
        let own = Redirection {
            commands: command.buffer.clone(),
            draws: Indirect { is_indexed: command.is_indexed, offset: command.offset, count: 1, stride: 0 },
            indices: indices.as_ref().map(|(storage, ty, _)| (storage.clone(), *ty)),
            assembly: assembly(primitive, restart),
        };
        let Some(rewrite) = rewrite else { return Ok(Some(own)) };
        let commands = self.rewrite_on_gpu(command, indices, restart, rewrite)?;
        let (draws, wide) =
            (Indirect { is_indexed: true, offset: 0, ..own.draws }, Some((commands.clone(), IndexType::U32)));
        Ok(Some(match rewrite {
            IndexRewrite::CutShort => Redirection { commands, draws, ..own },
            IndexRewrite::Widen => Redirection { commands, draws, indices: wide, ..own },
            IndexRewrite::Unroll(_) => {
                Redirection { commands, draws, indices: wide, assembly: assembly(primitive.list(), false) }
            }
        }))
    }
}
