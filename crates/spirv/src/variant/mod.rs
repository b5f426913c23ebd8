//! Modules made to suit a pipeline, from those of the translation. They need nothing that the cache does not keep.

mod inputs;
mod outputs;

use std::borrow::Cow;

use glesvk_stages::{Stage, Variant};

use crate::translation::guarded;
use crate::{Error, Modules, lower, write};

impl Modules {
    /// `None` if the program has no such variant.
    pub fn variant(&self, variant: Variant) -> Result<Option<Cow<'_, [u32]>>, Error> {
        Ok(match variant {
            Variant::Projecting { stage, capturing, points } => {
                let module = self.capturing.as_ref().filter(|_| capturing).or(self.stages.get(stage));
                module.map(|module| if points { module.into() } else { outputs::without_point_size(module).into() })
            }
            Variant::Lines { provoking_vertex_last, max_vectors } => {
                self.lines(provoking_vertex_last, max_vectors)?.map(Cow::from)
            }
            Variant::Plain(_) | Variant::Capture => self.stages.get(variant.stage()).map(Cow::from),
            Variant::Fragment { unused_outputs, multisampled, per_sample } => {
                let module = self.multisampled.as_ref().filter(|_| multisampled).or(self.stages.get(Stage::Fragment));
                let module = module.map(|module| match unused_outputs {
                    0 => Cow::from(module),
                    _ if self.multisampled.is_none() => outputs::without_locations(module, unused_outputs).into(),
                    _ => {
                        let module = inputs::without_attachments(module, self.first_input_binding, unused_outputs);
                        outputs::without_locations(&module, unused_outputs).into()
                    }
                });
                module.map(|module| if per_sample { inputs::at_each_sample(&module).into() } else { module })
            }
        })
    }

    fn lines(&self, provoking_vertex_last: bool, max_vectors: u32) -> Result<Option<Vec<u32>>, Error> {
        let Some(interface) = self.line_interface.as_ref().filter(|interface| interface.vectors() <= max_vectors)
        else {
            return Ok(None);
        };
        guarded(0, || write::words(lower::lines(interface, provoking_vertex_last))).map(Some)
    }
}
