//! A pipeline key as a line of words: the form that packs, the store and reports use.

mod words;

use std::fmt::Write;

use glesvk_formats::Format;
use glesvk_vulkan::{
    BlendEquation, CullMode, FrontFace, LogicOp, MAX_COLOR_ATTACHMENTS, MAX_VERTEX_ATTRIBUTES, PassInputs, PipelineKey,
    StencilFace, TargetLayout, VertexAttribute,
};

use self::words::{Word, vertex_format_from_word, vertex_format_word};

const CHANNELS: &str = "rgba";

/// Leaves out whatever is off or at its default.
pub(crate) fn format(key: &PipelineKey) -> String {
    let PipelineKey { vertex, blend, depth_stencil: tests, targets, raster, assembly, modes, .. } = key;
    let PipelineKey { capturing, exact_primitives, robust, .. } = key;
    let mut line = match key.is_dispatch() {
        true => "dispatch".to_owned(),
        false => format!("topology={} samples={}", assembly.topology.word(), targets.samples()),
    };
    macro_rules! add {
        ($present:expr, $($text:tt)+) => {
            if $present {
                write!(line, " {}", format_args!($($text)+)).expect("a string takes any text");
            }
        };
    }
    for (location, VertexAttribute { format, stride, divisor }) in vertex.attributes() {
        add!(true, "attribute{location}={},{stride},{divisor}", vertex_format_word(format));
    }
    for (slot, blend) in blend.iter().enumerate() {
        let equation = |it: BlendEquation| [it.source.word(), it.destination.word(), it.op.word()].join(",");
        let mask: String =
            CHANNELS.char_indices().filter(|(bit, _)| blend.write_mask >> bit & 1 != 0).map(|it| it.1).collect();
        add!(targets.color(slot).is_some(), "color{slot}={}", targets.color(slot).map_or("", Format::word));
        add!(!mask.is_empty(), "write{slot}={mask}");
        add!(blend.enabled, "blend{slot}={},{}", equation(blend.color), equation(blend.alpha));
    }
    let face = |it: StencilFace| [it.compare.word(), it.fail.word(), it.depth_fail.word(), it.pass.word()].join(",");
    add!(targets.depth_stencil().is_some(), "depth_stencil={}", targets.depth_stencil().map_or("", Format::word));
    add!(tests.depth_test, "depth_test={}", tests.depth_compare.word());
    add!(tests.depth_write, "depth_write");
    add!(tests.stencil_test, "stencil_test={},{}", face(tests.front), face(tests.back));
    add!(raster.cull != CullMode::None, "cull={}", raster.cull.word());
    add!(raster.front_face != FrontFace::CounterClockwise, "front_face={}", raster.front_face.word());
    add!(raster.depth_bias, "depth_bias");
    add!(raster.discard, "discard");
    add!(raster.alpha_to_coverage, "alpha_to_coverage");
    add!(raster.masked_samples != 0, "masked_samples={}", raster.masked_samples);
    add!(raster.alpha_to_one, "alpha_to_one");
    add!(raster.logic_op != LogicOp::Off, "logic_op={}", raster.logic_op.word());
    add!(assembly.primitive_restart, "primitive_restart");
    add!(modes.patch_vertices != 0, "patch_vertices={}", modes.patch_vertices);
    add!(modes.shaded_samples != 0, "shaded_samples={}", modes.shaded_samples);
    add!(modes.depth_clamp, "depth_clamp");
    add!(modes.depth_zero_to_one, "depth_zero_to_one");
    add!(targets.traits.views != 0, "views={}", targets.traits.views);
    add!(targets.traits.dithers, "dither");
    add!(targets.traits.inputs != PassInputs::None, "inputs={}", targets.traits.inputs.word());
    add!(*exact_primitives, "exact_primitives");
    add!(*capturing, "capture");
    add!(*robust, "robust");
    line
}

/// `None` if any word is unknown, as it may be in a line from a later release.
pub(crate) fn parse(line: &str) -> Option<PipelineKey> {
    let mut key = PipelineKey::default();
    let (mut colors, mut depth_stencil, mut samples) = ([None; MAX_COLOR_ATTACHMENTS], None, 1);
    for field in line.split_ascii_whitespace() {
        let (name, values) = match field.split_once('=') {
            Some((name, values)) => (name, values.split(',').collect()),
            None => (field, Vec::new()),
        };
        let (name, digits) = name.split_at(name.trim_end_matches(|digit: char| digit.is_ascii_digit()).len());
        let index: Option<usize> = if digits.is_empty() { None } else { Some(digits.parse().ok()?) };
        let tests = &mut key.depth_stencil;
        match (name, index, values.as_slice()) {
            ("topology", None, [word]) => key.assembly.topology = Word::from_word(word)?,
            ("samples", None, [count]) => samples = count.parse().ok()?,
            ("attribute", Some(location @ ..MAX_VERTEX_ATTRIBUTES), [format, stride, divisor]) => {
                let (stride, divisor) = (stride.parse().ok()?, divisor.parse().ok()?);
                key.vertex
                    .set(location, Some(VertexAttribute { format: vertex_format_from_word(format)?, stride, divisor }));
            }
            ("color", Some(slot), [format]) => *colors.get_mut(slot)? = Some(Format::from_word(format)?),
            ("write", Some(slot), [channels]) => {
                let add_bit = |mask, channel| Some(mask | 1 << CHANNELS.find(channel)?);
                key.blend.get_mut(slot)?.write_mask = channels.chars().try_fold(0, add_bit)?;
            }
            ("blend", Some(slot), words) => {
                let (blend, (color, alpha)) = (key.blend.get_mut(slot)?, words.split_at_checked(3)?);
                (blend.enabled, blend.color, blend.alpha) = (true, parse_equation(color)?, parse_equation(alpha)?);
            }
            ("depth_stencil", None, [format]) => depth_stencil = Some(Format::from_word(format)?),
            ("depth_test", None, [word]) => (tests.depth_test, tests.depth_compare) = (true, Word::from_word(word)?),
            ("depth_write", None, []) => tests.depth_write = true,
            ("stencil_test", None, words) => {
                let (front, back) = words.split_at_checked(4)?;
                (tests.stencil_test, tests.front, tests.back) = (true, parse_face(front)?, parse_face(back)?);
            }
            ("cull", None, [word]) => key.raster.cull = Word::from_word(word)?,
            ("front_face", None, [word]) => key.raster.front_face = Word::from_word(word)?,
            ("depth_bias", None, []) => key.raster.depth_bias = true,
            ("discard", None, []) => key.raster.discard = true,
            ("alpha_to_coverage", None, []) => key.raster.alpha_to_coverage = true,
            ("masked_samples", None, [bits]) => key.raster.masked_samples = bits.parse().ok()?,
            ("alpha_to_one", None, []) => key.raster.alpha_to_one = true,
            ("logic_op", None, [word]) => key.raster.logic_op = Word::from_word(word)?,
            ("primitive_restart", None, []) => key.assembly.primitive_restart = true,
            ("dispatch", None, []) => samples = 0,
            ("patch_vertices", None, [count]) => key.modes.patch_vertices = count.parse().ok()?,
            ("shaded_samples", None, [count]) => key.modes.shaded_samples = count.parse().ok()?,
            ("depth_clamp", None, []) => key.modes.depth_clamp = true,
            ("depth_zero_to_one", None, []) => key.modes.depth_zero_to_one = true,
            ("views", None, [count]) => key.targets.traits.views = count.parse().ok()?,
            ("dither", None, []) => key.targets.traits.dithers = true,
            ("inputs", None, [word]) => key.targets.traits.inputs = Word::from_word(word)?,
            ("exact_primitives", None, []) => key.exact_primitives = true,
            ("capture", None, []) => key.capturing = true,
            ("robust", None, []) => key.robust = true,
            _ => return None,
        }
    }
    Some(PipelineKey {
        targets: TargetLayout::new(colors, depth_stencil, samples).with_traits(key.targets.traits),
        ..key
    })
}

fn parse_equation(words: &[&str]) -> Option<BlendEquation> {
    let [source, destination, op] = words else { return None };
    Some(BlendEquation {
        source: Word::from_word(source)?,
        destination: Word::from_word(destination)?,
        op: Word::from_word(op)?,
    })
}

fn parse_face(words: &[&str]) -> Option<StencilFace> {
    let [compare, fail, depth_fail, pass] = words else { return None };
    Some(StencilFace {
        compare: Word::from_word(compare)?,
        fail: Word::from_word(fail)?,
        depth_fail: Word::from_word(depth_fail)?,
        pass: Word::from_word(pass)?,
    })
}
