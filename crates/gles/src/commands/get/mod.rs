//! `glGet*v` and `glGetString`.

mod implementation;
mod state;
mod strings;
mod value;

pub use self::strings::StringName;
pub use self::value::Scalar;
use self::value::one;
use crate::{Context, GlResult, invalid_enum};

impl Context {
    pub fn query_state(&mut self, pname: u32) -> GlResult<Vec<Scalar>> {
        if let Some(values) = self.implementation_value(pname).or_else(|| self.binding_value(pname)) {
            return Ok(values);
        }
        if let Some(value) = self.texture_integer(pname) {
            return Ok(one(value));
        }
        if let Some(value) = self.framebuffer_integer(pname)? {
            return Ok(one(value));
        }
        self.state_value(pname)?.ok_or_else(|| invalid_enum(pname, "pname"))
    }
}
