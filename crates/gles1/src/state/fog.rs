//! Fog.

use glesvk_gles::{GlResult, gl_enum, invalid_enum};
use glesvk_khronos::gl;

use super::Stale;
use crate::matrix::Vector;
use crate::{Arguments, Context};

gl_enum! {
    pub enum FogMode {
        Linear = LINEAR,
        Exp = EXP,
        Exp2 = EXP2,
    }
}

pub struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: Vector,
}

impl Fog {
    pub const INITIAL: Self = Self { mode: FogMode::Exp, density: 1.0, start: 0.0, end: 1.0, color: [0.0; 4] };
}

impl Context {
    pub fn fog(&mut self, pname: u32, value: Arguments) -> GlResult {
        let (fog, stale) = (&mut self.state.fog, &mut self.state.stale);
        match pname {
            gl::FOG_MODE => stale.store(Stale::PROGRAM, &mut fog.mode, value.enumerant()?),
            gl::FOG_DENSITY => fog.density = value.non_negative()?,
            gl::FOG_START => fog.start = value.float(),
            gl::FOG_END => fog.end = value.float(),
            gl::FOG_COLOR => fog.color = value.color()?,
            _ => return Err(invalid_enum(pname, "pname")),
        }
        *stale |= Stale::FOG;
        Ok(())
    }
}
