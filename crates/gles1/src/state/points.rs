//! The size of points.

use glesvk_gles::{GlResult, invalid_enum, require};
use glesvk_khronos::gl;

use super::Stale;
use super::lighting::NO_ATTENUATION;
use crate::{Arguments, Context};

pub struct Points {
    pub size: f32,
    pub min: f32,
    pub max: f32,
    pub fade_threshold: f32,
    pub attenuation: [f32; 3],
}

impl Points {
    pub fn new(max: f32) -> Self {
        Self { size: 1.0, min: 0.0, max, fade_threshold: 1.0, attenuation: NO_ATTENUATION }
    }
}

impl Context {
    pub fn point_size(&mut self, size: f32) -> GlResult {
        require!(size > 0.0, InvalidValue, "size is not positive ({size})");
        self.state.stale.store(Stale::POINTS, &mut self.state.points.size, size);
        Ok(())
    }

    pub fn point_parameter(&mut self, pname: u32, value: Arguments) -> GlResult {
        let (points, stale) = (&mut self.state.points, &mut self.state.stale);
        match pname {
            gl::POINT_SIZE_MIN => points.min = value.non_negative()?,
            gl::POINT_SIZE_MAX => points.max = value.non_negative()?,
            gl::POINT_FADE_THRESHOLD_SIZE => points.fade_threshold = value.non_negative()?,
            gl::POINT_DISTANCE_ATTENUATION => stale.store(Stale::PROGRAM, &mut points.attenuation, value.floats()?),
            _ => return Err(invalid_enum(pname, "pname")),
        }
        *stale |= Stale::POINTS;
        Ok(())
    }
}
