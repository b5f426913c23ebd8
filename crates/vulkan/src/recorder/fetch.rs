//! Fragment shaders that read the attachments. Only a pass that was made for it allows that, and its pipelines differ.

use ash::vk::DescriptorType;
use glesvk_stages::MixedSet;

use super::descriptors::Descriptor;
use super::{Command, Recorder};
use crate::render_pass::ordered_inputs;
use crate::{PassInputs, PassTraits, Result, SplitReason, TargetLayout, ViewDesc};

/// The kinds of target that shaders have read. Their passes have inputs from the start, so that only the first is split.
#[derive(Default)]
pub(super) struct FetchedTargets(Vec<(TargetLayout, PassInputs)>);

impl FetchedTargets {
    /// The layout of a pass on `targets` that has the `needed` inputs at least.
    #[inline]
    pub fn layout_for(&mut self, targets: TargetLayout, needed: PassInputs) -> TargetLayout {
        let inputs = match self.0.iter_mut().find(|(known, _)| *known == targets) {
            Some((_, inputs)) => {
                *inputs = needed.max(*inputs);
                *inputs
            }
            None if needed == PassInputs::None || targets.samples() == 0 => return targets,
            None => {
                self.0.push((targets, needed));
                needed
            }
        };
        targets.with_traits(PassTraits { inputs, ..targets.traits })
    }
}

impl Recorder {
    /// Lets the next draws read what has been drawn so far.
    pub fn fetch_barrier(&mut self) {
        let Some(inputs) = self.pass.as_ref().filter(|open| open.has_work).map(|open| open.pass.layout.traits.inputs)
        else {
            return;
        };
        let is_ordered = match inputs {
            PassInputs::None => true,
            PassInputs::Colors => ordered_inputs(&self.device.caps, inputs)[0],
            PassInputs::DepthAndStencil => ordered_inputs(&self.device.caps, inputs) == [true; 2],
        };
        if !is_ordered && !matches!(self.batch.commands.last(), Some(Command::Barrier)) {
            self.batch.commands.push(Command::Barrier);
        }
    }

    /// Adds the attachments that the program reads to its other descriptors of the mixed set.
    pub(super) fn describe_inputs(&mut self, descriptors: &mut Vec<Descriptor>) -> Result {
        let (fetched, first) = (self.state.layout.fetched, MixedSet::FIRST_BINDING + descriptors.len() as u32);
        let Some(open) = self.pass.as_ref().filter(|_| fetched.as_inputs() != PassInputs::None) else { return Ok(()) };
        if open.pass.layout.traits.inputs < fetched.as_inputs() {
            self.interrupt_pass(SplitReason::FramebufferFetch);
            return Ok(());
        }
        for (part, view, aspects) in open.pass.targets.parts().filter(|(part, ..)| fetched.contains(*part)) {
            let view = view.image.view(ViewDesc { aspects, ..view.desc })?;
            descriptors.push(Descriptor::image(first + part.bits().ilog2(), DescriptorType::INPUT_ATTACHMENT, &view));
        }
        // Programs forget that what other shaders drew needs a barrier too.
        self.fetch_barrier();
        Ok(())
    }
}
