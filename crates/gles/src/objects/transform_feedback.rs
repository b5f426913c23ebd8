//! Transform feedback objects.
//!
//! ES 3.0 captures only whole primitives of non-indexed draws and refuses a draw that does not fit. So the CPU knows
//! every offset and count, and the GPU keeps no counter.

use std::sync::Arc;

use arrayvec::ArrayVec;
use glesvk_formats::Primitive;
use glesvk_vulkan as vulkan;

use crate::base::bound::Bound;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::mode::Mode;
use crate::objects::buffer::IndexedBinding;
use crate::objects::program::Executable;
use crate::support::limits::MAX_FEEDBACK_BUFFERS;
use crate::{Context, GlResult, Name, gl_error, require};

gl_enum! {
    pub enum FeedbackTarget {
        TransformFeedback = TRANSFORM_FEEDBACK,
    }
}

#[derive(Default)]
pub(crate) struct TransformFeedback {
    pub label: Label,
    pub bindings: [IndexedBinding; MAX_FEEDBACK_BUFFERS],
    active: Option<Active>,
}

/// What lasts from `glBeginTransformFeedback` to `glEndTransformFeedback`.
struct Active {
    executable: Arc<Executable>,
    mode: Mode,
    paused: bool,
    captured_vertices: usize,
}

#[derive(Default)]
pub(crate) struct TransformFeedbacks {
    pub current: Bound<TransformFeedback>,
    /// The executable of each active object, bound or not.
    in_use: Vec<Arc<Executable>>,
    /// Since the context was created. A query takes the difference.
    pub primitives_written: u64,
}

/// Where one draw's vertices go in one buffer.
pub(crate) struct CaptureRange {
    pub storage: Arc<vulkan::Buffer>,
    pub offset: usize,
    pub len: usize,
}

impl TransformFeedbacks {
    pub fn get(&self, name: Name) -> Option<&TransformFeedback> {
        self.current.named(name)
    }

    #[inline]
    pub fn is_active(&self) -> bool {
        self.current.active.is_some()
    }

    pub fn is_paused(&self) -> bool {
        self.current.active.as_ref().is_some_and(|active| active.paused)
    }

    #[inline]
    pub fn is_capturing(&self) -> bool {
        self.current.active.as_ref().is_some_and(|active| !active.paused)
    }

    /// Whether any active object, even a paused one, began with this executable.
    pub fn uses(&self, executable: &Arc<Executable>) -> bool {
        self.in_use.iter().any(|used| Arc::ptr_eq(used, executable))
    }

    /// Accounts for a draw that was captured.
    pub fn advance(&mut self, primitive: Primitive, vertices: usize) {
        if let Some(active) = &mut self.current.active {
            active.captured_vertices += vertices;
            self.primitives_written += primitive.shapes(vertices) as u64;
        }
    }
}

impl Context {
    pub fn gen_transform_feedbacks(&mut self, names: &mut [Name]) {
        self.transform_feedbacks.current.generate(names);
    }

    pub fn delete_transform_feedbacks(&mut self, names: &[Name]) -> GlResult {
        for &name in names {
            let active = self.transform_feedbacks.get(name).is_some_and(|object| object.active.is_some());
            require!(!active, InvalidOperation, "transform feedback {name} is active");
        }
        names.iter().for_each(|&name| self.transform_feedbacks.current.delete(name));
        Ok(())
    }

    pub fn is_transform_feedback(&self, name: Name) -> GlResult<bool> {
        Ok(self.transform_feedbacks.get(name).is_some())
    }

    pub fn bind_transform_feedback(&mut self, _: FeedbackTarget, name: Name) -> GlResult {
        require!(!self.transform_feedbacks.is_capturing(), InvalidOperation, "transform feedback is not paused");
        self.transform_feedbacks.current.bind(name)
    }

    pub fn begin_transform_feedback(&mut self, mode: Mode) -> GlResult {
        require!(mode.primitive().list() == mode.primitive(), InvalidEnum, "primitiveMode cannot be {mode}");
        let feedbacks = &mut self.transform_feedbacks;
        require!(!feedbacks.is_active(), InvalidOperation, "transform feedback is active already");
        let executable =
            self.programs.executable().ok_or_else(|| gl_error!(InvalidOperation, "no program is in use"))?;
        let buffers = executable.reflection().capture_strides.len();
        require!(buffers > 0, InvalidOperation, "the program in use captures no varyings");
        for (index, binding) in feedbacks.current.bindings[..buffers].iter().enumerate() {
            require!(binding.buffer.is_some(), InvalidOperation, "no buffer is bound to capture index {index}");
        }
        feedbacks.in_use.push(executable.clone());
        feedbacks.current.active =
            Some(Active { executable: executable.clone(), mode, paused: false, captured_vertices: 0 });
        self.dirty |= Dirty::VALIDITY;
        Ok(())
    }

    pub fn end_transform_feedback(&mut self) -> GlResult {
        let feedbacks = &mut self.transform_feedbacks;
        let active = feedbacks.current.active.take();
        let active = active.ok_or_else(|| gl_error!(InvalidOperation, "transform feedback is not active"))?;
        if let Some(position) = feedbacks.in_use.iter().position(|used| Arc::ptr_eq(used, &active.executable)) {
            feedbacks.in_use.swap_remove(position);
        }
        self.dirty |= Dirty::VALIDITY;
        Ok(())
    }

    pub fn pause_transform_feedback(&mut self) -> GlResult {
        let capturing = self.transform_feedbacks.current.active.as_mut().filter(|active| !active.paused);
        capturing.ok_or_else(|| gl_error!(InvalidOperation, "transform feedback is not capturing"))?.paused = true;
        self.dirty |= Dirty::VALIDITY;
        Ok(())
    }

    pub fn resume_transform_feedback(&mut self) -> GlResult {
        let paused = self.transform_feedbacks.current.active.as_mut().filter(|active| active.paused);
        let active = paused.ok_or_else(|| gl_error!(InvalidOperation, "transform feedback is not paused"))?;
        active.check_program(self.programs.executable())?;
        active.paused = false;
        self.dirty |= Dirty::VALIDITY;
        Ok(())
    }

    /// Checks that a draw can be captured, and finds where its `vertices` go. There is nowhere if there are none.
    pub(crate) fn capture_ranges(
        &mut self,
        mode: Mode,
        vertices: usize,
    ) -> GlResult<ArrayVec<CaptureRange, MAX_FEEDBACK_BUFFERS>> {
        let object = &*self.transform_feedbacks.current;
        let Some(active) = &object.active else { return Ok(ArrayVec::new()) };
        require!(mode == active.mode, InvalidOperation, "mode {mode} is not transform feedback's, {}", active.mode);
        active.check_program(self.programs.executable())?;

        let mut ranges = ArrayVec::<_, MAX_FEEDBACK_BUFFERS>::new();
        for (binding, &words) in object.bindings.iter().zip(&active.executable.reflection().capture_strides) {
            let buffer = binding.buffer.clone();
            let buffer = buffer.ok_or_else(|| gl_error!(InvalidOperation, "a capture buffer was deleted"))?;
            let room = binding.range(buffer.lock_unmapped()?.size);
            let end_of = |vertices: usize| vertices.saturating_mul(words as usize * 4).saturating_add(room.start);
            let range = end_of(active.captured_vertices)..end_of(active.captured_vertices.saturating_add(vertices));
            require!(range.end <= room.end, InvalidOperation, "the vertices do not fit in buffer {}", buffer.name);
            ranges.push((buffer, range));
        }
        (ranges.into_iter().filter(|(_, range)| !range.is_empty()))
            .map(|(buffer, range)| {
                let (offset, len) = (range.start, range.len());
                Ok(CaptureRange { storage: self.buffer_storage_for_write(&buffer, range)?, offset, len })
            })
            .collect()
    }
}

impl Active {
    fn check_program(&self, in_use: Option<&Arc<Executable>>) -> GlResult {
        let same = in_use.is_some_and(|executable| Arc::ptr_eq(executable, &self.executable));
        require!(same, InvalidOperation, "the program in use is not the one that transform feedback began with");
        Ok(())
    }
}
