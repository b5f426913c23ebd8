//! `glEnable` and its relatives.

use glesvk_gles::state::fixed_function::Capability as Core;
use glesvk_gles::{GlResult, gl_enum, invalid_enum};
use glesvk_khronos::gl;

use super::Stale;
use super::arrays::Array;
use crate::Context;
use crate::textures::Target;

gl_enum! {
    /// Those that the core does not have, and two that depend on `Multisample` here.
    pub enum Capability {
        Light0 = LIGHT0, Light1 = LIGHT1, Light2 = LIGHT2, Light3 = LIGHT3,
        Light4 = LIGHT4, Light5 = LIGHT5, Light6 = LIGHT6, Light7 = LIGHT7,
        ClipPlane0 = CLIP_PLANE0, ClipPlane1 = CLIP_PLANE1, ClipPlane2 = CLIP_PLANE2,
        ClipPlane3 = CLIP_PLANE3, ClipPlane4 = CLIP_PLANE4, ClipPlane5 = CLIP_PLANE5,
        Lighting = LIGHTING,
        ColorMaterial = COLOR_MATERIAL,
        Normalize = NORMALIZE,
        RescaleNormal = RESCALE_NORMAL,
        MatrixPalette = MATRIX_PALETTE_OES,
        PointSprite = POINT_SPRITE_OES,
        PointSmooth = POINT_SMOOTH,
        LineSmooth = LINE_SMOOTH,
        Fog = FOG,
        AlphaTest = ALPHA_TEST,
        LogicOp = COLOR_LOGIC_OP,
        Multisample = MULTISAMPLE,
        AlphaToOne = SAMPLE_ALPHA_TO_ONE,
        AlphaToCoverage = SAMPLE_ALPHA_TO_COVERAGE,
        SampleCoverage = SAMPLE_COVERAGE,
    }
}

/// A bit for each [`Capability`].
#[derive(Clone, Copy, PartialEq)]
pub struct Enabled(u32);

impl Enabled {
    pub const INITIAL: Self = Self(1 << Capability::Multisample as u32);

    #[inline]
    pub fn has(self, capability: Capability) -> bool {
        self.0 >> capability as u32 & 1 != 0
    }

    fn with(self, capability: Capability, on: bool) -> Self {
        Self(self.0 & !(1 << capability as u32) | u32::from(on) << capability as u32)
    }

    pub fn has_light(self, index: usize) -> bool {
        self.0 >> (Capability::Light0 as usize + index) & 1 != 0
    }

    /// A bit for each.
    pub fn clip_planes(self) -> u8 {
        (self.0 >> Capability::ClipPlane0 as u32) as u8 & ((1 << super::MAX_CLIP_PLANES) - 1)
    }
}

/// Where a capability is kept.
enum Switch {
    Own(Capability),
    Core(Core),
    Texture(Target),
    Generation,
}

impl Switch {
    #[inline]
    fn from_raw(raw: u32) -> GlResult<Self> {
        Ok(Self::Core(match raw {
            gl::BLEND => Core::Blend,
            gl::CULL_FACE => Core::CullFace,
            gl::DEPTH_TEST => Core::DepthTest,
            gl::DITHER => Core::Dither,
            gl::POLYGON_OFFSET_FILL => Core::PolygonOffsetFill,
            gl::SCISSOR_TEST => Core::ScissorTest,
            gl::STENCIL_TEST => Core::StencilTest,
            gl::DEBUG_OUTPUT_KHR => Core::DebugOutput,
            gl::DEBUG_OUTPUT_SYNCHRONOUS_KHR => Core::DebugOutputSynchronous,
            gl::TEXTURE_GEN_STR_OES => return Ok(Self::Generation),
            _ => {
                let switch = Target::from_raw(raw).map(Self::Texture).or(Capability::from_raw(raw).map(Self::Own));
                return switch.ok_or_else(|| invalid_enum(raw, "cap"));
            }
        }))
    }
}

impl Context {
    pub fn enable(&mut self, capability: u32) -> GlResult {
        self.switch(capability, true)
    }

    pub fn disable(&mut self, capability: u32) -> GlResult {
        self.switch(capability, false)
    }

    pub fn is_enabled(&self, capability: u32) -> GlResult<bool> {
        if let Some(array) = Array::from_raw(capability) {
            return Ok(self.has_array(array));
        }
        let unit = &self.state.units[self.state.active_unit];
        Ok(match Switch::from_raw(capability)? {
            Switch::Own(capability) => self.state.enabled.has(capability),
            Switch::Core(capability) => self.core.is_enabled(capability)?,
            Switch::Texture(target) => unit.targets[target as usize],
            Switch::Generation => unit.generates_coordinates,
        })
    }

    #[inline(never)]
    fn switch(&mut self, capability: u32, on: bool) -> GlResult {
        let state = &mut self.state;
        let unit = &mut state.units[state.active_unit];
        match Switch::from_raw(capability)? {
            Switch::Core(capability) => return self.switch_core(capability, on),
            Switch::Texture(target) => state.stale.store(Stale::PROGRAM, &mut unit.targets[target as usize], on),
            Switch::Generation => state.stale.store(Stale::PROGRAM, &mut unit.generates_coordinates, on),
            Switch::Own(capability) if state.enabled.has(capability) != on => return self.change_own(capability, on),
            Switch::Own(_) => {}
        }
        Ok(())
    }

    fn change_own(&mut self, capability: Capability, on: bool) -> GlResult {
        let enabled = self.state.enabled.with(capability, on);
        self.state.enabled = enabled;
        self.state.stale |= Stale::PROGRAM;
        match capability {
            Capability::RescaleNormal => self.state.stale |= Stale::MODELVIEW,
            // The material keeps the last colour that it tracked.
            Capability::ColorMaterial if !on => {
                self.state.lighting.material = self.state.lighting.material.tracking(self.state.color);
                self.state.stale |= Stale::MATERIAL;
            }
            Capability::Multisample | Capability::AlphaToCoverage | Capability::SampleCoverage => {
                let acts = |capability| enabled.has(Capability::Multisample) && enabled.has(capability);
                self.switch_core(Core::SampleAlphaToCoverage, acts(Capability::AlphaToCoverage))?;
                self.switch_core(Core::SampleCoverage, acts(Capability::SampleCoverage))?;
            }
            _ => {}
        }
        Ok(())
    }

    #[inline(never)]
    pub(crate) fn switch_core(&mut self, capability: Core, on: bool) -> GlResult {
        if on { self.core.enable(capability) } else { self.core.disable(capability) }
    }
}
