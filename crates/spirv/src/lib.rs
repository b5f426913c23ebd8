//! Lowers linked GLSL ES programs to SPIR-V.
//!
//! Each stage goes through three steps: `lower` turns the typed tree into naga IR and a `plan` with the help of
//! `build`, naga writes SPIR-V, and `finish` carries out the plan, which holds what naga's IR cannot express.
//! [`Modules::variant`] then suits a stage to a pipeline. No other crate reads or writes SPIR-V.
//!
//! The modules find their resources here:
//!
//! | Set | Binding | Resource |
//! |---|---|---|
//! | 0 | 0 | the default uniform block of all stages; see [`Options::has_default_block_in_storage`] |
//! | 0 | 1 | its large uniforms, if there is an [`Options::default_block_split`] |
//! | 1 | sampler slot | a combined image sampler, or a uniform texel buffer |
//! | 2 | block index | a uniform block |
//! | 3 | buffer index | a capture buffer, with [`Capture::Stores`] or [`Capture::Compute`] |
//! | 3 | 4 | the attributes, with [`Capture::Compute`] |
//! | 3 | as [`glesvk_stages::MixedSet`] says | storage blocks, counter buffers, images and input attachments |
//!
//! Push constants carry the state that shaders stand in for; [`PushConstant`] has the layout.

#![forbid(unsafe_code)]

mod build;
mod finish;
mod lower;
mod plan;
mod push_constants;
mod translation;
mod validate;
mod variant;
mod varyings;
mod words;
mod write;
pub mod yuv;

use glesvk_glsl::{PerStage, Program, Reflection, Stage};
pub use glesvk_stages::Variant;
use serde::{Deserialize, Serialize};

pub use crate::push_constants::PushConstant;
pub use crate::translation::Translation;
use crate::varyings::Varyings;

/// How varyings get to transform feedback. Only the first can capture from a stage other than the vertex shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Capture {
    /// Outputs carry the decorations of `VK_EXT_transform_feedback`.
    Native,
    /// The shader stores to the buffers of descriptor set 3.
    Stores,
    /// A compute shader, [`Variant::Capture`], runs the vertex shader and stores as [`Self::Stores`] does.
    /// [`glesvk_stages::ComputeCapture`] says where it finds its attributes.
    Compute,
}

/// What the device needs of the generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// Map clip-space z from GL's `-w..w` to Vulkan's `0..w`, for devices without depth clip control.
    pub remap_depth: bool,
    pub capture: Capture,
    /// How many uniform buffers one stage can read.
    pub max_uniform_buffers: u32,
    /// The most bytes that one can have.
    pub max_uniform_buffer_size: u32,
    /// Give a varying one precision in both stages. Vulkan does not ask for that, but some drivers do.
    pub match_varying_precisions: bool,
    /// Make image loads and atomics that are out of range give zero, for devices without `robustImageAccess`.
    pub guard_image_loads: bool,
    /// Take the base instance off `gl_InstanceID`, which needs `shaderDrawParameters`.
    pub subtract_base_instance: bool,
    /// Tessellation and geometry shaders may mention the point size.
    pub has_geometry_point_size: bool,
}

impl Options {
    /// For a device with only what Vulkan 1.1 guarantees. The code runs on any device that can store from vertices.
    pub const BARE: Self = Self {
        remap_depth: true,
        capture: Capture::Stores,
        max_uniform_buffers: 12,
        max_uniform_buffer_size: 16384,
        match_varying_precisions: true,
        guard_image_loads: true,
        subtract_base_instance: false,
        has_geometry_point_size: false,
    };

    /// Whether the default block is a storage buffer: if the stages' uniforms together are too large for a uniform buffer,
    /// or if the program's own blocks leave none.
    pub fn has_default_block_in_storage(&self, reflection: &Reflection) -> bool {
        reflection.default_block_size > self.max_uniform_buffer_size || self.spare_uniform_buffers(reflection) == 0
    }

    /// The offset from which the default block is a buffer of its own, which need not be sent with each small change.
    pub fn default_block_split(&self, reflection: &Reflection) -> Option<u32> {
        let has_both_kinds = (1..reflection.default_block_size).contains(&reflection.large_uniforms_offset);
        let can_split = self.spare_uniform_buffers(reflection) >= 2 && !self.has_default_block_in_storage(reflection);
        (has_both_kinds && can_split).then_some(reflection.large_uniforms_offset)
    }

    fn spare_uniform_buffers(&self, reflection: &Reflection) -> usize {
        let count = |stage| reflection.blocks.iter().filter(|block| block.stages.contains(stage)).count();
        (self.max_uniform_buffers as usize).saturating_sub(Stage::ALL.into_iter().map(count).max().unwrap_or(0))
    }
}

/// The SPIR-V modules of one program. Every entry point is called `main`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Modules {
    /// With every output that any pipeline needs. The compute stage of a program that draws is that of [`Capture::Compute`].
    pub stages: PerStage<Vec<u32>>,
    /// The last stage before rasterisation, for draws with transform feedback active, if it is the one that captures.
    pub capturing: Option<Vec<u32>>,
    /// The fragment shader for a pass with several samples, if it reads input attachments.
    pub multisampled: Option<Vec<u32>>,
    /// That of the input attachment for location 0.
    first_input_binding: u32,
    /// `None` if the program leaves no room for a geometry stage.
    line_interface: Option<lower::LineInterface>,
}

/// Why a linked program could not be translated. The program is never at fault: what is too large does not link.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The system refused the thread whose stack a deeply nested shader needs.
    #[error("cannot start a thread for the SPIR-V generator: {0}")]
    NoThread(String),
    /// A fault in glesvk or naga.
    #[error("internal error in the SPIR-V generator: {0}")]
    Internal(String),
}

/// Translates every stage of a program.
pub fn translate(program: &Program, options: &Options) -> Result<Modules, Error> {
    Translation::new(program, *options).finish()
}

/// How many output locations the last stage before rasterisation takes. Native capture needs some for what no varying carries.
pub fn output_locations(program: &Program, capture: Capture) -> usize {
    let needs_plan = capture == Capture::Native && !program.captures.is_empty();
    let Some(stage) = program.reflection.stages.projecting() else { return 0 };
    let recorded = if needs_plan { Varyings::plan(program, stage, capture).recorded.len() } else { 0 };
    program.varyings.get(stage).map_or(0, Vec::len) + recorded
}
