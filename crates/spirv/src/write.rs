//! Runs naga over a finished module.

use std::cell::Cell;

use naga::back::spv;
use naga::proc::{BoundsCheckPolicies, BoundsCheckPolicy};

use crate::Error;
use crate::build::Built;
use crate::finish::finish;
use crate::plan::Mark;
use crate::validate::validate;

/// A writer keeps its tables for the next module, unless a huge one has blown them up.
const MAX_WORDS_OF_KEPT_WRITER: usize = 1 << 16;

thread_local!(static WRITER: Cell<Option<spv::Writer>> = const { Cell::new(None) });

pub fn words(built: Built) -> Result<Vec<u32>, Error> {
    let info = validate(&built.module)?;
    let (options, mut words) = (options(), Vec::new());
    let internal = |error: spv::Error| Error::Internal(error.to_string());
    let mut writer =
        WRITER.try_with(Cell::take).ok().flatten().map_or_else(|| spv::Writer::new(&options), Ok).map_err(internal)?;
    writer.write(&built.module, &info, None, &options.debug_info, &mut words).map_err(internal)?;
    if words.len() <= MAX_WORDS_OF_KEPT_WRITER {
        _ = WRITER.try_with(|kept| kept.set(Some(writer)));
    }
    Ok(finish(&words, &built.plan))
}

fn options() -> spv::Options<'static> {
    spv::Options {
        lang_version: (1, 3),
        // Debug names and lines carry our plan to the finishing pass, which removes them.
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
            // Lowering clamps each index into a block to its own array, which is tighter than the whole block.
            buffer: BoundsCheckPolicy::Unchecked,
            ..BoundsCheckPolicies::default()
        },
        zero_initialize_workgroup_memory: spv::ZeroInitializeWorkgroupMemoryMode::None,
        force_loop_bounding: false,
        emit_int_div_checks: false,
        ..spv::Options::default()
    }
}
