//! The width of lines, the alpha test, logic operations and hints.

use glesvk_gles::base::compare::CompareFunc;
use glesvk_gles::commands::es1::LogicOp;
use glesvk_gles::state::fixed_function::Hint;
use glesvk_gles::{GlResult, gl_enum, require};

use super::Stale;
use crate::Context;

gl_enum! {
    pub enum Operation {
        Clear = CLEAR, And = AND, AndReverse = AND_REVERSE, Copy = COPY,
        AndInverted = AND_INVERTED, NoOp = NOOP, Xor = XOR, Or = OR,
        Nor = NOR, Equivalent = EQUIV, Invert = INVERT, OrReverse = OR_REVERSE,
        CopyInverted = COPY_INVERTED, OrInverted = OR_INVERTED, Nand = NAND, Set = SET,
    }
}

impl From<Operation> for LogicOp {
    /// Vulkan has them in GL's order.
    fn from(operation: Operation) -> Self {
        Self::ALL[Self::Clear as usize + operation as usize]
    }
}

gl_enum! {
    pub enum HintTarget {
        PerspectiveCorrection = PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = POINT_SMOOTH_HINT,
        LineSmooth = LINE_SMOOTH_HINT,
        Fog = FOG_HINT,
        GenerateMipmap = GENERATE_MIPMAP_HINT,
    }
}

pub struct Fragment {
    pub line_width: f32,
    pub alpha_func: CompareFunc,
    pub alpha_reference: f32,
    pub logic_op: Operation,
    /// None has an effect: everything is done the nicest way.
    pub hints: [Hint; HintTarget::COUNT],
}

impl Fragment {
    pub const INITIAL: Self = Self {
        line_width: 1.0,
        alpha_func: CompareFunc::Always,
        alpha_reference: 0.0,
        logic_op: Operation::Copy,
        hints: [Hint::DontCare; HintTarget::COUNT],
    };
}

impl Context {
    pub fn line_width(&mut self, width: f32) -> GlResult {
        require!(width > 0.0, InvalidValue, "width is not positive ({width})");
        // The core gets it along with the program, because smooth lines are drawn wider.
        self.state.stale.store(Stale::PROGRAM, &mut self.state.fragment.line_width, width);
        Ok(())
    }

    pub fn alpha_func(&mut self, func: CompareFunc, reference: f32) -> GlResult {
        let (fragment, stale) = (&mut self.state.fragment, &mut self.state.stale);
        stale.store(Stale::PROGRAM, &mut fragment.alpha_func, func);
        stale.store(Stale::ALPHA_REFERENCE, &mut fragment.alpha_reference, reference.clamp(0.0, 1.0));
        Ok(())
    }

    pub fn logic_op(&mut self, operation: Operation) -> GlResult {
        self.state.stale.store(Stale::PROGRAM, &mut self.state.fragment.logic_op, operation);
        Ok(())
    }

    pub fn hint(&mut self, target: HintTarget, mode: Hint) -> GlResult {
        self.state.fragment.hints[target as usize] = mode;
        Ok(())
    }
}
