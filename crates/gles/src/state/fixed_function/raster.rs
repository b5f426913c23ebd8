//! From clip space to fragments: the viewport, the scissor box, culling, offsets and coverage.

use super::saturate;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::transform::Rect;
use crate::support::extensions::Extension;
use crate::{Context, GlResult, non_negative, require};

gl_enum! {
    pub enum Face {
        Front = FRONT,
        Back = BACK,
        FrontAndBack = FRONT_AND_BACK,
    }
}

gl_enum! {
    pub enum Winding {
        Clockwise = CW,
        CounterClockwise = CCW,
    }
}

gl_enum! {
    pub enum HintTarget {
        GenerateMipmap = GENERATE_MIPMAP_HINT,
        FragmentShaderDerivative = FRAGMENT_SHADER_DERIVATIVE_HINT,
    }
}

gl_enum! {
    pub enum Hint {
        Fastest = FASTEST,
        Nicest = NICEST,
        DontCare = DONT_CARE,
    }
}

#[inline]
fn checked_rect(x: i32, y: i32, width: i32, height: i32) -> GlResult<Rect> {
    Ok(Rect::new(x, y, non_negative(width, "width")?, non_negative(height, "height")?))
}

impl Context {
    #[inline]
    pub fn viewport(&mut self, x: i32, y: i32, width: i32, height: i32) -> GlResult {
        let [max_width, max_height] = self.limits.max_viewport_dims.map(|limit| limit as i32);
        let viewport = checked_rect(x, y, width.min(max_width), height.min(max_height))?;
        self.dirty.store(Dirty::VIEWPORT, &mut self.fixed.viewport, viewport);
        Ok(())
    }

    pub fn depth_rangef(&mut self, near: f32, far: f32) -> GlResult {
        self.dirty.store(Dirty::VIEWPORT, &mut self.fixed.depth_range, [near, far].map(saturate));
        Ok(())
    }

    #[inline]
    pub fn scissor(&mut self, x: i32, y: i32, width: i32, height: i32) -> GlResult {
        self.dirty.store(Dirty::SCISSOR, &mut self.fixed.scissor, checked_rect(x, y, width, height)?);
        Ok(())
    }

    #[inline]
    pub fn cull_face(&mut self, mode: Face) -> GlResult {
        self.dirty.store(Dirty::RASTER, &mut self.fixed.cull_face, mode);
        Ok(())
    }

    #[inline]
    pub fn front_face(&mut self, mode: Winding) -> GlResult {
        self.dirty.store(Dirty::RASTER, &mut self.fixed.front_face, mode);
        Ok(())
    }

    pub fn line_width(&mut self, width: f32) -> GlResult {
        require!(width > 0.0, InvalidValue, "width is not positive ({width})");
        self.dirty.store(Dirty::RASTER, &mut self.fixed.line_width, width);
        Ok(())
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> GlResult {
        self.polygon_offset_clamp(factor, units, 0.0)
    }

    pub fn polygon_offset_clamp(&mut self, factor: f32, units: f32, clamp: f32) -> GlResult {
        if clamp != 0.0 {
            self.require_extension(Extension::ExtPolygonOffsetClamp)?;
        }
        self.dirty.store(Dirty::RASTER, &mut self.fixed.polygon_offset_clamp, clamp);
        self.dirty.store(Dirty::RASTER, &mut self.fixed.polygon_offset_factor, factor);
        self.dirty.store(Dirty::RASTER, &mut self.fixed.polygon_offset_units, units);
        Ok(())
    }

    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> GlResult {
        self.dirty.store(Dirty::RASTER, &mut self.fixed.sample_coverage_value, saturate(value));
        self.dirty.store(Dirty::RASTER, &mut self.fixed.sample_coverage_invert, invert);
        Ok(())
    }

    pub fn sample_maski(&mut self, word: u32, mask: u32) -> GlResult {
        self.require_es31()?;
        require!(word == 0, InvalidValue, "maskNumber is {word}, but GL_MAX_SAMPLE_MASK_WORDS is 1");
        self.dirty.store(Dirty::RASTER, &mut self.fixed.sample_mask, mask);
        Ok(())
    }

    pub fn min_sample_shading(&mut self, value: f32) -> GlResult {
        self.require_extension(Extension::OesSampleShading)?;
        self.dirty.store(Dirty::MODES, &mut self.fixed.min_sample_shading, saturate(value));
        Ok(())
    }

    pub fn hint(&mut self, target: HintTarget, mode: Hint) -> GlResult {
        self.fixed.hints[target as usize] = mode;
        Ok(())
    }
}
