//! Transform feedback objects.
//!
//! ES 3.0 captures only whole primitives of non-indexed draws and refuses a draw that does not fit. So the CPU knows
//! every offset and count, and the GPU keeps no counter. With geometry shaders any draw can be captured: from the first
//! one that the CPU cannot account for, the GPU counts until transform feedback ends.

use std::ops::Range;
use std::sync::Arc;

use arrayvec::ArrayVec;
use glesvk_programs::made_topology;
use glesvk_vulkan::{BufferRange, CaptureCounter, Recorder};

use crate::base::bound::Bound;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::mode::Mode;
use crate::objects::buffer::{IndexedBinding, StorageRange};
use crate::objects::program::Executable;
use crate::support::extensions::Extension;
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
    /// By the draws that the CPU counted.
    captured_vertices: usize,
    counter: Option<CaptureCounter>,
}

#[derive(Default)]
pub(crate) struct TransformFeedbacks {
    pub current: Bound<TransformFeedback>,
    /// The executable of each active object, bound or not.
    in_use: Vec<Arc<Executable>>,
    /// Since the context was created. A query takes the difference.
    pub primitives_written: u64,
}

/// Where one draw's vertices go or, if the GPU counts them, all the room that there is. The default is nowhere.
#[derive(Default)]
pub(crate) struct Captures {
    ranges: ArrayVec<StorageRange, MAX_FEEDBACK_BUFFERS>,
}

impl Captures {
    pub fn ranges(&self) -> ArrayVec<BufferRange<'_>, MAX_FEEDBACK_BUFFERS> {
        self.ranges.iter().map(StorageRange::borrow).collect()
    }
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

    /// Makes the next draw write to `captures`. `vertices` are its own, if the CPU counts them.
    #[inline]
    pub fn bind(&self, recorder: &mut Recorder, captures: &Captures, vertices: Range<u32>) -> GlResult {
        if captures.ranges.is_empty() {
            return Ok(());
        }
        match self.current.active.as_ref().and_then(|active| active.counter.as_ref()) {
            Some(counter) => Ok(recorder.bind_counted_capture(&captures.ranges(), counter)?),
            None => Ok(recorder.bind_capture_buffers(&captures.ranges(), vertices)?),
        }
    }

    /// Accounts for a draw, if it was captured. `vertices` matter only if the CPU counts them.
    #[inline]
    pub fn advance(&mut self, vertices: usize) {
        match &mut self.current.active {
            Some(Active { paused: false, counter: Some(counter), .. }) => counter.note_draw(),
            Some(active @ Active { paused: false, .. }) => {
                active.captured_vertices += vertices;
                self.primitives_written += active.mode.primitive().shapes(vertices) as u64;
            }
            _ => {}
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
        require!(
            matches!(mode, Mode::Points | Mode::Lines | Mode::Triangles),
            InvalidEnum,
            "primitiveMode cannot be {mode}"
        );
        let executable = self.programs.capturing_executable();
        let feedbacks = &mut self.transform_feedbacks;
        require!(!feedbacks.is_active(), InvalidOperation, "transform feedback is active already");
        let executable = executable.ok_or_else(|| gl_error!(InvalidOperation, "no program is in use"))?;
        let buffers = executable.reflection().capture_strides.len();
        require!(buffers > 0, InvalidOperation, "the program in use captures no varyings");
        for (index, binding) in feedbacks.current.bindings[..buffers].iter().enumerate() {
            require!(binding.buffer.is_some(), InvalidOperation, "no buffer is bound to capture index {index}");
        }
        feedbacks.in_use.push(executable.clone());
        feedbacks.current.active =
            Some(Active { executable: executable.clone(), mode, paused: false, captured_vertices: 0, counter: None });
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
        active.check_program(self.programs.capturing_executable())?;
        active.paused = false;
        self.dirty |= Dirty::VALIDITY;
        Ok(())
    }

    /// Checks that a draw can be captured, and finds where to. `vertices` counts those of all its instances, if it is
    /// neither indexed nor indirect.
    #[inline]
    pub(crate) fn captures(&mut self, mode: Mode, vertices: Option<usize>) -> GlResult<Captures> {
        if self.transform_feedbacks.is_capturing() {
            self.find_captures(mode, vertices)
        } else {
            Ok(Captures::default())
        }
    }

    #[inline(never)]
    fn find_captures(&mut self, mode: Mode, vertices: Option<usize>) -> GlResult<Captures> {
        let (object, can_count) = (&*self.transform_feedbacks.current, self.has(Extension::OesGeometryShader));
        let Some(active) = &object.active else { return Ok(Captures::default()) };
        active.check_program(self.programs.capturing_executable())?;
        require!(can_count || vertices.is_some(), InvalidOperation, "an indexed or indirect draw cannot be captured");
        let made = made_topology(active.executable.reflection());
        let suits = match can_count {
            true => made.unwrap_or(mode.topology().class()) == active.mode.topology(),
            false => mode == active.mode,
        };
        require!(suits, InvalidOperation, "the draw does not make transform feedback's {}", active.mode);

        let mut vertices = vertices.filter(|_| made.is_none() && mode == active.mode && active.counter.is_none());
        let mut rooms = ArrayVec::<_, MAX_FEEDBACK_BUFFERS>::new();
        for (binding, &words) in object.bindings.iter().zip(&active.executable.reflection().capture_strides) {
            let buffer = binding.buffer.clone();
            let buffer = buffer.ok_or_else(|| gl_error!(InvalidOperation, "a capture buffer was deleted"))?;
            let (bound, stride) = (binding.range(buffer.lock_unmapped()?.size), words as usize * 4);
            let room = (bound.start + active.captured_vertices * stride).min(bound.end)..bound.end;
            if vertices.is_some_and(|vertices| vertices > room.len() / stride) {
                require!(can_count, InvalidOperation, "the vertices do not fit in buffer {}", buffer.name);
                vertices = None;
            }
            rooms.push((buffer, room, stride));
        }
        let mut captures = Captures::default();
        for (buffer, room, stride) in rooms.into_iter().filter(|_| vertices != Some(0)) {
            let (offset, size) = (room.start, stride * vertices.unwrap_or(room.len() / stride));
            captures.ranges.push(match size {
                0 => StorageRange { size, ..self.scratch_range(stride)? },
                _ => StorageRange {
                    storage: self.buffer_storage_for_write(&buffer, offset..offset + size)?,
                    offset,
                    size,
                },
            });
        }
        if let Some(Active { counter: counter @ None, .. }) =
            self.transform_feedbacks.current.active.as_mut().filter(|_| vertices.is_none())
        {
            *counter = Some(CaptureCounter::new(&mut self.recorder)?);
        }
        Ok(captures)
    }
}

impl Active {
    fn check_program(&self, in_use: Option<Arc<Executable>>) -> GlResult {
        let same = in_use.is_some_and(|executable| Arc::ptr_eq(&executable, &self.executable));
        require!(same, InvalidOperation, "the program in use is not the one that transform feedback began with");
        Ok(())
    }
}
