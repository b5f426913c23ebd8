//! The draw calls: each brings the program and its uniforms up to date, and is then one of the core's.

mod choose;
mod logic_op;
mod programs;
mod rectangle;
mod uniforms;

use glesvk_gles::base::mode::Mode;
use glesvk_gles::commands::draw::ElementType;
use glesvk_gles::{ClientPointer, GlResult, invalid_enum};

pub(crate) use self::programs::Programs;
use crate::Context;
use crate::state::Stale;
use crate::state::arrays::Array;
use crate::state::capability::Capability;

/// What is being drawn, as far as a program cares.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Shape {
    Points,
    Lines,
    #[default]
    Triangles,
    Rectangle,
}

impl Shape {
    #[inline]
    fn of(mode: Mode) -> GlResult<Self> {
        use glesvk_khronos::gl;
        match mode.to_raw() {
            gl::POINTS => Ok(Self::Points),
            gl::LINES..=gl::LINE_STRIP => Ok(Self::Lines),
            gl::TRIANGLES..=gl::TRIANGLE_FAN => Ok(Self::Triangles),
            other => Err(invalid_enum(other, "mode")),
        }
    }
}

impl Context {
    #[inline]
    pub fn draw_arrays(&mut self, mode: Mode, first: i32, count: i32) -> GlResult {
        let count = self.vertex_count(count);
        self.draw(Shape::of(mode)?, |core| core.draw_arrays(mode, first, count))
    }

    #[inline]
    pub fn draw_indexed(&mut self, mode: Mode, count: i32, ty: ElementType, indices: ClientPointer) -> GlResult {
        let count = self.vertex_count(count);
        self.draw(Shape::of(mode)?, |core| core.draw_elements(mode, count, ty, indices, (0, 1), 0))
    }

    /// Without the arrays that place them there are no vertices, but a negative count is still an error.
    #[inline]
    fn vertex_count(&self, count: i32) -> i32 {
        let can_blend = || self.has_array(Array::Weights) && self.has_array(Array::MatrixIndices);
        let is_placed =
            self.has_array(Array::Position) && (!self.state.enabled.has(Capability::MatrixPalette) || can_blend());
        if is_placed { count } else { count.min(0) }
    }

    #[inline(always)]
    fn draw(&mut self, shape: Shape, draw: impl Fn(&mut glesvk_gles::Context) -> GlResult) -> GlResult {
        if self.state.stale.contains(Stale::PROGRAM) || !self.programs.chosen_for.still_holds(shape, &self.core) {
            self.choose_program(shape)?;
        }
        if self.programs.reads_destination() {
            return self.draw_with_logic_in_shader(&draw);
        }
        self.write_uniforms();
        draw(&mut self.core)
    }
}
