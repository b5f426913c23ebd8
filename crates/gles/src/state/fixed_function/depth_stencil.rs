//! The depth and stencil tests.

use super::Face;
use crate::base::compare::CompareFunc;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::{Context, GlResult};

gl_enum! {
    pub enum StencilOp {
        Keep = KEEP,
        Zero = ZERO,
        Replace = REPLACE,
        Increment = INCR,
        Decrement = DECR,
        Invert = INVERT,
        IncrementWrap = INCR_WRAP,
        DecrementWrap = DECR_WRAP,
    }
}

/// The stencil test for polygons that face one way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilFace {
    pub func: CompareFunc,
    /// As the program gave it. It is clamped to the stencil buffer's range where it is used.
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub depth_pass: StencilOp,
}

impl StencilFace {
    pub(super) const INITIAL: Self = Self {
        func: CompareFunc::Always,
        reference: 0,
        value_mask: u32::MAX,
        write_mask: u32::MAX,
        fail: StencilOp::Keep,
        depth_fail: StencilOp::Keep,
        depth_pass: StencilOp::Keep,
    };
}

impl Context {
    #[inline]
    pub fn depth_func(&mut self, func: CompareFunc) -> GlResult {
        self.dirty.store(Dirty::DEPTH_STENCIL, &mut self.fixed.depth_func, func);
        Ok(())
    }

    #[inline]
    pub fn depth_mask(&mut self, flag: bool) -> GlResult {
        self.dirty.store(Dirty::DEPTH_STENCIL, &mut self.fixed.depth_mask, flag);
        Ok(())
    }

    pub fn stencil_func(&mut self, func: CompareFunc, reference: i32, mask: u32) -> GlResult {
        self.stencil_func_separate(Face::FrontAndBack, func, reference, mask)
    }

    pub fn stencil_func_separate(&mut self, face: Face, func: CompareFunc, reference: i32, mask: u32) -> GlResult {
        self.change_stencil(face, |old| StencilFace { func, reference, value_mask: mask, ..old })
    }

    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, depth_pass: StencilOp) -> GlResult {
        self.stencil_op_separate(Face::FrontAndBack, fail, depth_fail, depth_pass)
    }

    pub fn stencil_op_separate(
        &mut self,
        face: Face,
        fail: StencilOp,
        depth_fail: StencilOp,
        depth_pass: StencilOp,
    ) -> GlResult {
        self.change_stencil(face, |old| StencilFace { fail, depth_fail, depth_pass, ..old })
    }

    pub fn stencil_mask(&mut self, mask: u32) -> GlResult {
        self.stencil_mask_separate(Face::FrontAndBack, mask)
    }

    pub fn stencil_mask_separate(&mut self, face: Face, mask: u32) -> GlResult {
        self.change_stencil(face, |old| StencilFace { write_mask: mask, ..old })
    }

    fn change_stencil(&mut self, face: Face, change: impl Fn(StencilFace) -> StencilFace) -> GlResult {
        let faces = [(Face::Back, &mut self.fixed.stencil_front), (Face::Front, &mut self.fixed.stencil_back)];
        for (other_face, state) in faces {
            if face != other_face {
                let changed = change(*state);
                self.dirty.store(Dirty::DEPTH_STENCIL, state, changed);
            }
        }
        Ok(())
    }
}
