//! What OpenGL ES 1.1, which is a crate over this one, needs beyond the commands of later versions.

pub use glesvk_vulkan::LogicOp;

use crate::Context;
use crate::base::dirty::Dirty;
use crate::base::transform::Rect;
use crate::support::extensions::Extensions;
use crate::support::limits::Limits;

impl Context {
    #[inline]
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn extensions(&self) -> &Extensions {
        &self.extensions
    }

    #[inline]
    pub fn current_viewport(&self) -> Rect {
        self.fixed.viewport
    }

    /// False if the device has no such operation, which is then off.
    pub fn set_logic_op(&mut self, op: LogicOp) -> bool {
        let supported = self.device.caps().logic_op;
        self.dirty.store(Dirty::RASTER, &mut self.fixed.logic_op, if supported { op } else { LogicOp::Off });
        supported || op == LogicOp::Off
    }

    /// False if the device cannot do it, and it is then off.
    pub fn set_alpha_to_one(&mut self, on: bool) -> bool {
        let supported = self.device.caps().alpha_to_one;
        self.dirty.store(Dirty::RASTER, &mut self.fixed.alpha_to_one, on && supported);
        supported || !on
    }
}
