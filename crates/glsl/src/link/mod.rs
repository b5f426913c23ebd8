//! The linker: matches the shaders of a program, gives everything that is active a place, and reflects it.

mod attributes;
mod blocks;
mod captures;
mod matching;
mod outputs;
mod uniforms;
mod varyings;

use std::fmt::Display;
use std::sync::Arc;

use foldhash::HashMap;
use matching::Matcher;

use crate::feature::Availability;
use crate::{BuiltinVariable, Handle, LinkOptions, LinkedShader, Placement, Program, Reflection, Shader, Stage};
use crate::{PerStage, Stages, Storage, Variable};

/// The error is one sentence for the log.
type Result<T> = std::result::Result<T, String>;

struct Linker<'a> {
    shaders: PerStage<&'a Shader>,
    options: &'a LinkOptions,
    matcher: Matcher,
    program: Program,
}

/// A variable outside functions, with the shader that declares it.
#[derive(Clone, Copy)]
struct Global<'a> {
    shader: &'a Shader,
    handle: Handle<Variable>,
    variable: &'a Variable,
    /// Empty for a uniform block without an instance name.
    name: &'a str,
}

fn globals(shader: &Shader, wanted: impl Fn(Storage) -> bool) -> impl Iterator<Item = Global<'_>> {
    shader.variables.iter().filter(move |(_, variable)| wanted(variable.storage)).map(move |(handle, variable)| {
        Global { shader, handle, variable, name: variable.name.map_or("", |name| shader.name(name)) }
    })
}

/// The declarations of one uniform or block, in the stages that have one.
#[derive(Clone, Copy)]
struct Shared<'a>(PerStage<Global<'a>>);

impl<'a> Shared<'a> {
    fn first(&self) -> Global<'a> {
        *self.0.values().next().expect("some stage declares it")
    }

    /// Those that must agree with the first.
    fn others(&self) -> impl Iterator<Item = Global<'a>> {
        self.0.values().copied().skip(1)
    }

    fn active(&self) -> impl Iterator<Item = Global<'a>> {
        self.0.values().copied().filter(|global| global.variable.active)
    }

    fn stages(&self) -> Stages {
        self.active().map(|global| global.shader.stage).collect()
    }
}

/// Links one shader for each stage. The error is the info log.
pub fn link(shaders: &[Arc<Shader>], options: &LinkOptions) -> std::result::Result<Program, String> {
    let shaders = by_stage(shaders).map_err(|fault| format!("ERROR: {fault}\n"))?;
    let program = unplaced(&shaders, options);
    let mut linker =
        Linker { shaders: shaders.map(|&shader| &**shader), options, matcher: Matcher::default(), program };
    linker.place_outputs();
    let steps = [
        Linker::place_attributes,
        Linker::place_varyings,
        Linker::place_uniforms,
        Linker::place_blocks,
        Linker::place_captures,
    ];
    let faults: Vec<String> = steps.into_iter().filter_map(|step| step(&mut linker).err()).collect();
    if faults.is_empty() {
        Ok(linker.program)
    } else {
        Err(faults.iter().map(|fault| format!("ERROR: {fault}\n")).collect())
    }
}

/// Makes one program of the given stages of separable programs. The error is the pipeline's validation log.
pub fn join(_parts: &[(&Program, Stages)], _options: &LinkOptions) -> std::result::Result<Program, String> {
    Err("ERROR: no program is separable\n".to_owned())
}

/// Checks that the shaders can be one program.
fn by_stage(shaders: &[Arc<Shader>]) -> Result<PerStage<&Arc<Shader>>> {
    let table: PerStage<_> = shaders.iter().map(|shader| (shader.stage, shader)).collect();
    if table.stages() != Stages::VERTEX_AND_FRAGMENT || table.values().count() != shaders.len() {
        return Err("a program needs one vertex and one fragment shader".to_owned());
    }
    let first = &shaders[0];
    if let Some(other) = shaders.iter().find(|shader| shader.version != first.version) {
        return Err(format!("the {} and {} shaders must have the same #version", first.stage, other.stage));
    }
    for (stage, shader) in table.iter() {
        if let Some(fault) = &shader.link_error {
            return Err(format!("the {stage} shader {fault}"));
        }
    }
    Ok(table)
}

fn unplaced(shaders: &PerStage<&Arc<Shader>>, options: &LinkOptions) -> Program {
    let vertex = shaders[Stage::Vertex];
    let linked = |&shader: &&Arc<Shader>| LinkedShader {
        shader: shader.clone(),
        placements: vec![Placement::None; shader.variables.len()],
    };
    let uses = |builtin| vertex.builtin(builtin).is_some_and(|handle| vertex.variables[handle].active);
    Program {
        stages: shaders.map(linked),
        varyings: Vec::new(),
        captures: Vec::new(),
        reflection: Reflection {
            version: vertex.version,
            stages: shaders.stages(),
            feedback_mode: options.feedback_mode,
            uses_vertex_id: uses(BuiltinVariable::VertexId),
            uses_instance_id: uses(BuiltinVariable::InstanceId),
            uses_point_size: uses(BuiltinVariable::PointSize),
            ..Reflection::default()
        },
    }
}

/// Fails if a program needs more of something than there is.
fn within(needed: u64, limit: u32, what: impl Display) -> Result<()> {
    if needed > limit.into() {
        Err(format!("too many {what}: {needed} are needed and the limit is {limit}"))
    } else {
        Ok(())
    }
}

impl<'a> Linker<'a> {
    fn has(&self, feature: Availability) -> bool {
        feature.is_core_in(self.program.reflection.version)
    }

    fn place(&mut self, global: Global, placement: Placement) {
        self.program.stages[global.shader.stage].placements[global.handle.index()] = placement;
    }

    /// Groups the stages' declarations that have the same `key`, keeping the order of the source.
    fn group(&self, wanted: fn(Storage) -> bool, key: fn(Global<'a>) -> &'a str) -> Vec<Shared<'a>> {
        let mut groups = Vec::new();
        let mut positions = HashMap::default();
        for global in self.shaders.values().flat_map(|shader| globals(shader, wanted)) {
            let position = *positions.entry(key(global)).or_insert_with(|| {
                groups.push(Shared(PerStage::default()));
                groups.len() - 1
            });
            groups[position].0.insert(global.shader.stage, global);
        }
        groups
    }
}
