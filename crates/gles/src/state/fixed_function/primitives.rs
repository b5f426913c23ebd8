//! What shapes primitives before they are rasterised: patches, and the conventions of clip space.

use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::{Context, GlResult, require};

gl_enum! {
    pub enum ClipOrigin {
        LowerLeft = LOWER_LEFT_EXT,
        UpperLeft = UPPER_LEFT_EXT,
    }
}

gl_enum! {
    pub enum ClipDepth {
        NegativeOneToOne = NEGATIVE_ONE_TO_ONE_EXT,
        ZeroToOne = ZERO_TO_ONE_EXT,
    }
}

gl_enum! {
    pub enum PatchParameter {
        Vertices = PATCH_VERTICES,
    }
}

impl Context {
    pub fn clip_control(&mut self, origin: ClipOrigin, depth: ClipDepth) -> GlResult {
        self.require_extension(Extension::ExtClipControl)?;
        self.dirty.store(Dirty::VIEWPORT | Dirty::RASTER, &mut self.fixed.clip_origin, origin);
        self.dirty.store(Dirty::MODES, &mut self.fixed.clip_depth, depth);
        Ok(())
    }

    pub fn patch_parameteri(&mut self, _: PatchParameter, value: i32) -> GlResult {
        self.require_extension(Extension::OesTessellationShader)?;
        let limit = self.limits.shader.max_patch_vertices;
        require!((1..=limit as i32).contains(&value), InvalidValue, "value is {value}, but must be from 1 to {limit}");
        self.dirty.store(Dirty::MODES, &mut self.fixed.patch_vertices, value as u32);
        Ok(())
    }

    /// The least x, y, z and w, and then the greatest.
    pub fn set_bounding_box(&mut self, corners: [f32; 8]) -> GlResult {
        self.require_extension(Extension::OesPrimitiveBoundingBox)?;
        self.fixed.bounding_box = corners;
        Ok(())
    }
}
