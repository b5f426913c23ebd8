//! The matrix stacks and the clip planes.

use glam::{Vec3, Vec4};
use glesvk_gles::{GlResult, gl_enum, gl_error, require};
use glesvk_khronos::gl;

use super::{MAX_CLIP_PLANES, MAX_PALETTE_MATRICES, MAX_TEXTURE_UNITS, Stale, index_from};
use crate::matrix::transformed_plane;
use crate::values::floats;
use crate::{Arguments, Context, Matrix, Values};

pub const MAX_STACK_DEPTH: usize = 32;

gl_enum! {
    pub enum MatrixMode {
        Modelview = MODELVIEW,
        Projection = PROJECTION,
        Texture = TEXTURE,
        Palette = MATRIX_PALETTE_OES,
    }
}

pub struct Stack {
    pub top: Matrix,
    below: Vec<Matrix>,
    /// What a change to `top` makes stale.
    effect: Stale,
}

impl Stack {
    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }
}

// The places in `Matrices::stacks`.
const MODELVIEW: usize = 0;
const PROJECTION: usize = 1;
const FIRST_TEXTURE: usize = 2;
const FIRST_OF_PALETTE: usize = FIRST_TEXTURE + MAX_TEXTURE_UNITS;

pub struct Matrices {
    pub mode: MatrixMode,
    pub palette_index: usize,
    stacks: [Stack; FIRST_OF_PALETTE + MAX_PALETTE_MATRICES],
    /// The stack that commands change.
    current: usize,
}

impl Default for Matrices {
    fn default() -> Self {
        let effect = |index| match index {
            MODELVIEW => Stale::MODELVIEW,
            PROJECTION => Stale::PROJECTION,
            // A program leaves out a texture matrix that does nothing.
            FIRST_TEXTURE..FIRST_OF_PALETTE => Stale::TEXTURE_MATRICES | Stale::PROGRAM,
            _ => Stale::PALETTE,
        };
        let stacks =
            std::array::from_fn(|index| Stack { top: Matrix::IDENTITY, below: Vec::new(), effect: effect(index) });
        Self { mode: MatrixMode::Modelview, palette_index: 0, stacks, current: MODELVIEW }
    }
}

impl Matrices {
    pub fn modelview(&self) -> &Stack {
        &self.stacks[MODELVIEW]
    }

    pub fn projection(&self) -> &Stack {
        &self.stacks[PROJECTION]
    }

    pub fn texture(&self, unit: usize) -> &Stack {
        &self.stacks[FIRST_TEXTURE + unit]
    }

    pub fn palette(&self, index: usize) -> &Matrix {
        &self.stacks[FIRST_OF_PALETTE + index].top
    }

    /// For a change to the mode, the palette's index or the active texture unit.
    pub fn select(&mut self, active_unit: usize) {
        self.current = match self.mode {
            MatrixMode::Modelview => MODELVIEW,
            MatrixMode::Projection => PROJECTION,
            MatrixMode::Texture => FIRST_TEXTURE + active_unit,
            MatrixMode::Palette => FIRST_OF_PALETTE + self.palette_index,
        };
    }
}

impl Context {
    /// The current stack, whose top is about to change.
    #[inline]
    fn changing_stack(&mut self) -> &mut Stack {
        let stack = &mut self.state.matrices.stacks[self.state.matrices.current];
        self.state.stale |= stack.effect;
        stack
    }

    pub fn matrix_mode(&mut self, mode: MatrixMode) -> GlResult {
        self.state.matrices.mode = mode;
        self.state.matrices.select(self.state.active_unit);
        Ok(())
    }

    pub fn current_palette_matrix(&mut self, index: u32) -> GlResult {
        let index = index as usize;
        require!(index < MAX_PALETTE_MATRICES, InvalidValue, "index {index} is not below GL_MAX_PALETTE_MATRICES_OES");
        self.state.matrices.palette_index = index;
        self.state.matrices.select(self.state.active_unit);
        Ok(())
    }

    pub fn load_palette_from_model_view_matrix(&mut self) -> GlResult {
        let matrices = &mut self.state.matrices;
        matrices.stacks[FIRST_OF_PALETTE + matrices.palette_index].top = matrices.modelview().top;
        self.state.stale |= Stale::PALETTE;
        Ok(())
    }

    #[inline]
    pub fn push_matrix(&mut self) -> GlResult {
        let matrices = &mut self.state.matrices;
        let stack = &mut matrices.stacks[matrices.current];
        let has_room = stack.depth() < MAX_STACK_DEPTH && matrices.mode != MatrixMode::Palette;
        require!(has_room, StackOverflow, "the current matrix mode's stack is full");
        stack.below.push(stack.top);
        Ok(())
    }

    #[inline]
    pub fn pop_matrix(&mut self) -> GlResult {
        let stack = self.changing_stack();
        stack.top = stack.below.pop().ok_or_else(|| gl_error!(StackUnderflow, "the stack has only one matrix"))?;
        Ok(())
    }

    #[inline]
    pub fn load_identity(&mut self) -> GlResult {
        self.load_matrix(&Matrix::IDENTITY)
    }

    #[inline]
    pub fn load_matrix(&mut self, matrix: &Matrix) -> GlResult {
        self.changing_stack().top = *matrix;
        Ok(())
    }

    pub fn mult_matrix(&mut self, matrix: &Matrix) -> GlResult {
        self.changing_stack().top *= *matrix;
        Ok(())
    }

    #[inline]
    pub fn translatef(&mut self, x: f32, y: f32, z: f32) -> GlResult {
        let top = &mut self.changing_stack().top;
        top.w_axis = *top * Vec4::new(x, y, z, 1.0);
        Ok(())
    }

    #[inline]
    pub fn scalef(&mut self, x: f32, y: f32, z: f32) -> GlResult {
        let top = &mut self.changing_stack().top;
        *top = Matrix::from_cols(top.x_axis * x, top.y_axis * y, top.z_axis * z, top.w_axis);
        Ok(())
    }

    /// An axis of no length turns nothing.
    pub fn rotatef(&mut self, degrees: f32, x: f32, y: f32, z: f32) -> GlResult {
        let Some(axis) = Vec3::new(x, y, z).try_normalize() else { return Ok(()) };
        self.mult_matrix(&Matrix::from_axis_angle(axis, degrees.to_radians()))
    }

    pub fn frustumf(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> GlResult {
        require!(near > 0.0 && far > 0.0, InvalidValue, "near and far must be positive ({near} and {far})");
        self.project([left, right, bottom, top, near, far], Matrix::frustum_rh_gl)
    }

    pub fn orthof(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> GlResult {
        self.project([left, right, bottom, top, near, far], Matrix::orthographic_rh_gl)
    }

    fn project(&mut self, sides: [f32; 6], projection: fn(f32, f32, f32, f32, f32, f32) -> Matrix) -> GlResult {
        require!(sides.chunks(2).all(|pair| pair[0] != pair[1]), InvalidValue, "two opposite sides are equal");
        let [left, right, bottom, top, near, far] = sides;
        self.mult_matrix(&projection(left, right, bottom, top, near, far))
    }

    pub fn current_matrix(&self) -> &Matrix {
        &self.state.matrices.stacks[self.state.matrices.current].top
    }

    pub fn clip_plane(&mut self, plane: u32, equation: Arguments) -> GlResult {
        let index = index_from(gl::CLIP_PLANE0, MAX_CLIP_PLANES, plane, "plane")?;
        self.state.clip_planes[index] = transformed_plane(&self.state.matrices.modelview().top, equation.floats()?);
        self.state.stale |= Stale::CLIP_PLANES;
        Ok(())
    }

    pub fn get_clip_plane(&self, plane: u32) -> GlResult<Values> {
        Ok(floats(&self.state.clip_planes[index_from(gl::CLIP_PLANE0, MAX_CLIP_PLANES, plane, "plane")?]))
    }
}
