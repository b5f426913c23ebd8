//! The context.

use glesvk_gles::GlResult;

use crate::draw::Programs;
use crate::state::State;

pub struct Context {
    pub core: glesvk_gles::Context,
    pub(crate) state: State,
    pub(crate) programs: Programs,
}

impl Context {
    pub fn new(core: glesvk_gles::Context) -> GlResult<Self> {
        let mut context = Self { state: State::new(core.limits()), programs: Programs::default(), core };
        context.color_4f(1.0, 1.0, 1.0, 1.0)?;
        context.normal_3f(0.0, 0.0, 1.0)?;
        Ok(context)
    }
}
