//! Matches the outputs of each stage with the inputs of the next.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::matching::{Precisions, difference, type_for_one_vertex};
use super::packing::Passage;
use super::{Global, Linker, Result, globals, within};
use crate::{BuiltinVariable, Interpolation, PerVertex, Shader, Stage, Storage, feature};

impl<'a> Linker<'a> {
    /// `are_apart` says whether two stages come from different programs of a pipeline.
    pub(super) fn place_varyings(&mut self, are_apart: &dyn Fn(Stage, Stage) -> bool) -> Result<()> {
        let shaders = self.shaders;
        for (&producer, &consumer) in shaders.values().zip(shaders.values().skip(1)) {
            check_builtin_invariance(producer, consumer)?;
            let is_exact = are_apart(producer.stage, consumer.stage) && self.has(feature::EXACT_INTERFACES);
            let mut passages = self.match_stages(producer, consumer, is_exact)?;
            self.check_components(producer, consumer, &passages)?;
            if consumer.stage != Stage::Fragment {
                passages.extend(
                    PerVertex::ALL.into_iter().filter_map(|member| builtin_passage(producer, consumer, member)),
                );
            }
            self.pack(producer.stage, consumer.stage, &mut passages)?;
        }
        shaders.values().try_for_each(|shader| self.check_total_output(shader))
    }

    fn match_stages(&mut self, producer: &'a Shader, consumer: &'a Shader, is_exact: bool) -> Result<Vec<Passage<'a>>> {
        let outputs = || globals(producer, |storage| storage == Storage::Output);
        let mut unread: HashMap<_, _> = outputs().map(|output| (key(output), output)).collect();
        let mut passages = Vec::new();
        for input in globals(consumer, |storage| storage == Storage::Input) {
            if let Entry::Occupied(entry) = unread.entry(key(input)) {
                let output = *entry.get();
                self.match_varying(output, input, is_exact)?;
                if input.variable.active {
                    passages.push(Passage { output, input: Some(input) });
                }
                if input.variable.active || producer.stage != Stage::TessControl {
                    entry.remove();
                }
            } else if input.variable.referenced {
                let (reader, name, writer) = (consumer.stage, input.name(), producer.stage);
                let how = if outputs().any(|output| output.name() == name) { " with the same location" } else { "" };
                return Err(format!(
                    "the {reader} shader reads '{name}', which the {writer} shader does not declare{how}"
                ));
            }
        }
        if !is_exact && producer.stage != Stage::TessControl {
            return Ok(passages);
        }
        for output in outputs().filter(|&output| output.variable.active && unread.contains_key(&key(output))) {
            if is_exact
                && !globals(consumer, |storage| storage == Storage::Input).any(|input| key(input) == key(output))
            {
                let (writer, name, reader) = (producer.stage, output.name(), consumer.stage);
                return Err(format!("the {writer} shader writes '{name}', which the {reader} shader does not declare"));
            }
            // The invocations of a control shader read each other's outputs.
            passages.push(Passage { output, input: None });
        }
        Ok(passages)
    }

    fn match_varying(&mut self, output: Global, input: Global, is_exact: bool) -> Result<()> {
        let (name, a, b) = (input.name(), output.variable, input.variable);
        let fault = if a.patch != b.patch {
            "is 'patch' in only one of the shaders"
        } else if !self.matcher.same(output, input, Precisions::Ignored) {
            &difference(output, input)
        } else if is_exact && !self.matcher.same(output, input, Precisions::Compared) {
            "must have the same precision in both programs"
        } else if !interpolations(output).zip(interpolations(input)).all(|(a, b)| a.mode == b.mode) {
            "is 'flat' in only one of the shaders, or 'noperspective' is"
        } else if self.has(feature::INVARIANT_INPUTS)
            && a.declared_invariant != b.invariant
            && a.invariant != b.invariant
        {
            "is invariant in only one of the shaders"
        } else {
            return Ok(());
        };
        Err(format!("the varying '{name}' {fault}"))
    }

    /// How many components a vertex can have between two stages.
    pub(super) fn component_limit(&self, producer: Stage, consumer: Stage) -> u32 {
        let limits = &self.options.limits;
        match (producer, consumer) {
            (Stage::Vertex, Stage::Fragment) => limits.max_varying_vectors.saturating_mul(4),
            _ => limits.stages[producer].output_components.min(limits.stages[consumer].input_components),
        }
    }

    fn check_components(&self, producer: &Shader, consumer: &Shader, passages: &[Passage]) -> Result<()> {
        let [of_vertex, of_patch] = components(passages.iter().map(|passage| passage.output));
        within(of_vertex, self.component_limit(producer.stage, consumer.stage), "varying components")?;
        within(of_patch, self.options.limits.max_tess_patch_components, "'patch' components")
    }

    /// The stages that make several vertices have a limit on all of them together.
    fn check_total_output(&self, shader: &Shader) -> Result<()> {
        let limits = &self.options.limits;
        let (vertices, limit) = match (shader.layout.patch_vertices, shader.layout.max_vertices) {
            (Some(vertices), _) => (vertices, limits.max_tess_control_total_output_components),
            (_, Some(vertices)) => (vertices, limits.max_geometry_total_output_components),
            _ => return Ok(()),
        };
        let outputs =
            globals(shader, |storage| matches!(storage, Storage::Output | Storage::Builtin(BuiltinVariable::Position)));
        let [of_vertex, of_patch] = components(outputs.filter(|output| output.variable.active));
        within(
            of_vertex * u64::from(vertices) + of_patch,
            limit,
            format_args!("components from the {} shader", shader.stage),
        )
    }
}

/// What an output and an input must share in order to be one varying.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Name(&'a str),
    Location(u32),
    Block(&'a str),
}

fn key(global: Global<'_>) -> Key<'_> {
    match global.variable.location {
        _ if global.shader.block(global.variable.ty).is_some() => Key::Block(global.name()),
        Some(location) => Key::Location(location),
        None => Key::Name(global.name()),
    }
}

/// That of the variable, and those of a block's members.
fn interpolations(global: Global<'_>) -> impl Iterator<Item = Interpolation> {
    let members = global.shader.block(global.variable.ty).map_or(&[][..], |block| &block.fields);
    std::iter::once(global.variable.interpolation).chain(members.iter().map(|field| field.interpolation))
}

/// Those of one vertex, and those of the patch.
fn components<'a>(varyings: impl Iterator<Item = Global<'a>>) -> [u64; 2] {
    varyings.fold([0; 2], |mut sums, global| {
        sums[usize::from(global.variable.patch)] += u64::from(global.shader.scalar_count(type_for_one_vertex(global)));
        sums
    })
}

/// Before rasterisation, `gl_Position` and its like are ordinary varyings. So they ask nothing more of a device.
fn builtin_passage<'a>(producer: &'a Shader, consumer: &'a Shader, member: PerVertex) -> Option<Passage<'a>> {
    let output = Global::new(producer, producer.active_builtin(member.output())?);
    let input = consumer.active_builtin(BuiltinVariable::Incoming(member)).map(|handle| Global::new(consumer, handle));
    (input.is_some() || producer.stage == Stage::TessControl).then_some(Passage { output, input })
}

fn check_builtin_invariance(vertex: &Shader, fragment: &Shader) -> Result<()> {
    let invariant =
        |shader: &Shader, builtin| shader.builtin(builtin).is_some_and(|handle| shader.variables[handle].invariant);
    for (input, output, names) in [
        (BuiltinVariable::FragCoord, BuiltinVariable::Position, ("gl_FragCoord", "gl_Position")),
        (BuiltinVariable::PointCoord, BuiltinVariable::PointSize, ("gl_PointCoord", "gl_PointSize")),
    ] {
        if invariant(fragment, input) && !invariant(vertex, output) {
            return Err(format!("{} can only be invariant if {} is", names.0, names.1));
        }
    }
    Ok(())
}
