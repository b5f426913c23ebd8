//! Which fragment outputs a pass has a use for.

use glesvk_formats::{Format, NumericType};

use super::{Interface, PipelineKey};
use crate::MAX_COLOR_ATTACHMENTS;
use crate::render_pass::Parts;

/// A bit for each output that has no attachment, or one that holds another kind of number.
///
/// Vulkan discards them by itself, but its validation layer warns of each, which would bury real messages.
pub(super) fn unused(interface: &Interface, key: &PipelineKey) -> u32 {
    let mut unused = 0;
    for (slot, &output) in interface.outputs.iter().enumerate() {
        let is_stored = output == key.targets.color(slot).map(Format::numeric_type);
        let gives_coverage = slot == 0 && key.raster.alpha_to_coverage;
        if output.is_some() && !is_stored && !gives_coverage {
            unused |= 1 << slot;
        }
    }
    unused | missing_inputs(interface, key)
}

/// As [`Parts::bits`]: what the shader reads and the pass lacks. GL leaves that undefined, and Vulkan forbids it.
fn missing_inputs(interface: &Interface, key: &PipelineKey) -> u32 {
    let mut missing = interface.fetch.parts();
    for slot in 0..MAX_COLOR_ATTACHMENTS {
        let is_right = |format: Format| interface.outputs[slot].is_none_or(|output| output == format.numeric_type());
        if key.targets.color(slot).is_some_and(is_right) {
            missing.remove(Parts::color(slot));
        }
    }
    let has = |aspect: fn(Format) -> bool| key.targets.depth_stencil().is_some_and(aspect);
    missing.set(Parts::DEPTH, interface.fetch.depth && !has(Format::has_depth));
    missing.set(Parts::STENCIL, interface.fetch.stencil && !has(Format::has_stencil));
    missing.bits()
}

/// Coverage comes from the alpha of a float at location 0. Without one GL leaves it undefined, and Vulkan forbids it.
pub(super) fn has_coverage_alpha(interface: &Interface, key: &PipelineKey) -> bool {
    interface.outputs[0] == Some(NumericType::Float) && key.targets.color(0).is_none_or(|format| !format.is_integer())
}
