//! The linker: matches two shaders, gives everything that is active a place, and reflects it.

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

use crate::{BuiltinVariable, Handle, LinkOptions, LinkedShader, Placement, Program, Reflection, Shader, Stage};
use crate::{Stages, Storage, Variable};

/// The error is one sentence for the log.
type Result<T> = std::result::Result<T, String>;

struct Linker<'a> {
    vertex: &'a Shader,
    fragment: &'a Shader,
    options: &'a LinkOptions,
    matcher: Matcher<'a>,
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

/// The declarations of one uniform or block: in one stage, or in the vertex and then the fragment stage.
#[derive(Clone, Copy)]
struct Shared<'a> {
    first: Global<'a>,
    second: Option<Global<'a>>,
}

impl<'a> Shared<'a> {
    fn declarations(self) -> impl Iterator<Item = Global<'a>> {
        [Some(self.first), self.second].into_iter().flatten()
    }

    fn stages(self) -> Stages {
        let uses = |stage| self.declarations().any(|global| global.shader.stage == stage && global.variable.active);
        Stages { vertex: uses(Stage::Vertex), fragment: uses(Stage::Fragment) }
    }
}

/// Links a vertex and a fragment shader. The error is the info log.
pub fn link(
    vertex: &Arc<Shader>,
    fragment: &Arc<Shader>,
    options: &LinkOptions,
) -> std::result::Result<Program, String> {
    let matcher = Matcher::new(vertex, fragment);
    let mut linker = Linker { vertex, fragment, options, matcher, program: unplaced(vertex, fragment, options) };
    let faults: Vec<String> = match linker.check_shaders() {
        Err(fault) => vec![fault],
        Ok(()) => {
            linker.place_outputs();
            let steps = [
                Linker::place_attributes,
                Linker::place_varyings,
                Linker::place_uniforms,
                Linker::place_blocks,
                Linker::place_captures,
            ];
            steps.into_iter().filter_map(|step| step(&mut linker).err()).collect()
        }
    };
    if faults.is_empty() {
        Ok(linker.program)
    } else {
        Err(faults.iter().map(|fault| format!("ERROR: {fault}\n")).collect())
    }
}

fn unplaced(vertex: &Arc<Shader>, fragment: &Arc<Shader>, options: &LinkOptions) -> Program {
    let linked = |shader: &Arc<Shader>| LinkedShader {
        shader: shader.clone(),
        placements: vec![Placement::None; shader.variables.len()],
    };
    let uses = |builtin| vertex.builtin(builtin).is_some_and(|handle| vertex.variables[handle].active);
    Program {
        vertex: linked(vertex),
        fragment: linked(fragment),
        varyings: Vec::new(),
        captures: Vec::new(),
        reflection: Reflection {
            version: vertex.version,
            attributes: Vec::new(),
            uniforms: Vec::new(),
            locations: Vec::new(),
            default_block_size: 0,
            samplers: Vec::new(),
            blocks: Vec::new(),
            outputs: Vec::new(),
            captures: Vec::new(),
            feedback_mode: options.feedback_mode,
            capture_strides: Vec::new(),
            has_flat_varyings: false,
            uses_vertex_id: uses(BuiltinVariable::VertexId),
            uses_instance_id: uses(BuiltinVariable::InstanceId),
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
    fn check_shaders(&self) -> Result<()> {
        if (self.vertex.stage, self.fragment.stage) != (Stage::Vertex, Stage::Fragment) {
            return Err("a program needs one vertex and one fragment shader".to_owned());
        } else if self.vertex.version != self.fragment.version {
            return Err("the vertex and fragment shaders must have the same #version".to_owned());
        }
        for shader in [self.vertex, self.fragment] {
            if let Some(fault) = &shader.link_error {
                return Err(format!("the {} shader {fault}", shader.stage));
            }
        }
        Ok(())
    }

    fn place(&mut self, global: Global, placement: Placement) {
        let linked = match global.shader.stage {
            Stage::Vertex => &mut self.program.vertex,
            Stage::Fragment => &mut self.program.fragment,
        };
        linked.placements[global.handle.index()] = placement;
    }

    /// Pairs the two stages' declarations that have the same `key`, keeping the order of the source.
    fn pair(&self, wanted: fn(Storage) -> bool, key: fn(Global<'a>) -> &'a str) -> Vec<Shared<'a>> {
        let mut shared: Vec<_> = globals(self.vertex, wanted).map(|first| Shared { first, second: None }).collect();
        let positions: HashMap<_, usize> = shared.iter().map(|shared| key(shared.first)).zip(0..).collect();
        for global in globals(self.fragment, wanted) {
            match positions.get(key(global)) {
                Some(&position) => shared[position].second = Some(global),
                None => shared.push(Shared { first: global, second: None }),
            }
        }
        shared
    }
}
