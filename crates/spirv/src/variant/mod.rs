//! Modules made to suit a pipeline, from those of the translation. They need nothing that the cache does not keep.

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
                let module = self.capturing_vertex.as_ref().filter(|_| capturing).unwrap_or(&self.stages[stage]);
                Some(if points { module.into() } else { outputs::without_point_size(module).into() })
            }
            Variant::Lines { provoking_vertex_last, max_vectors } => {
                self.lines(provoking_vertex_last, max_vectors)?.map(Cow::from)
            }
            Variant::Fragment { unused_outputs: 0, .. } | Variant::Plain(_) | Variant::Capture => {
                self.stages.get(variant.stage()).map(Cow::from)
            }
            Variant::Fragment { unused_outputs, .. } => {
                Some(outputs::without_locations(&self.stages[Stage::Fragment], unused_outputs).into())
            }
        })
    }

    fn lines(&self, provoking_vertex_last: bool, max_vectors: u32) -> Result<Option<Vec<u32>>, Error> {
        let locations = self.varyings.last().map_or(0, |varying| varying.location + 1);
        // The position counts too.
        if locations + 1 > max_vectors {
            return Ok(None);
        }
        guarded(0, || write::words(lower::lines(&self.varyings, provoking_vertex_last))).map(Some)
    }
}
