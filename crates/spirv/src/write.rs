//! Runs naga over a finished module.

use naga::back::spv;
use naga::proc::{BoundsCheckPolicies, BoundsCheckPolicy};

use crate::Error;
use crate::build::Built;
use crate::finish::{self, Mark};
use crate::validate::validate;

pub fn words(built: Built) -> Result<Vec<u32>, Error> {
    let info = validate(&built.module)?;
    let words =
        spv::write_vec(&built.module, &info, &options(), None).map_err(|error| Error::Internal(error.to_string()))?;
    Ok(finish::finish(&words, &built.annotations))
}

fn options() -> spv::Options<'static> {
    spv::Options {
        lang_version: (1, 3),
        // Debug names and lines carry our annotations to the finishing pass, which removes them.
        flags: spv::WriterFlags::DEBUG | spv::WriterFlags::LABEL_VARYINGS,
        debug_info: Some(spv::DebugInfo {
            source_code: Mark::SOURCE,
            file_name: "",
            language: spv::SourceLanguage::ESSL,
        }),
        // Bindings are written as the module has them.
        fake_missing_bindings: true,
        bounds_check_policies: BoundsCheckPolicies {
            index: BoundsCheckPolicy::Restrict,
            // Lowering clamps each index into a uniform to its own array, which is tighter than the whole block.
            buffer: BoundsCheckPolicy::Unchecked,
            ..BoundsCheckPolicies::default()
        },
        force_loop_bounding: false,
        emit_int_div_checks: false,
        ..spv::Options::default()
    }
}
