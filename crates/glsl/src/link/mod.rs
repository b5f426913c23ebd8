//! The linker: matches the shaders of a program, gives everything that is active a place, and reflects it.

mod attributes;
mod blocks;
mod captures;
mod describe;
mod flatten;
mod join;
mod locations;
mod matching;
mod opaque;
mod outputs;
mod packing;
mod uniforms;
mod varyings;

use std::fmt::Display;
use std::ops::Range;
use std::sync::Arc;

use foldhash::{HashMap, HashMapExt};
pub use join::join;
use matching::Matcher;

use crate::feature::Availability;
use crate::{Handle, LinkOptions, LinkedShader, Placement, Program, Reflection, Shader, Stage, StageLimits};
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
}

impl<'a> Global<'a> {
    fn new(shader: &'a Shader, handle: Handle<Variable>) -> Self {
        Self { shader, handle, variable: &shader.variables[handle] }
    }

    /// The one that other stages and the API know it by: for a block that of the block, not of its instance.
    #[inline]
    fn name(self) -> &'a str {
        let name = self.shader.block(self.variable.ty).map_or(self.variable.name, |block| block.name);
        name.map_or("", |name| self.shader.name(name))
    }

    /// What comes before the names of its members in the API.
    fn prefix(self) -> String {
        if self.variable.name.is_some() { self.name().to_owned() } else { String::new() }
    }

    /// See [`Shader::uses`].
    fn uses(self) -> impl Iterator<Item = Range<u32>> {
        self.shader.uses.get(&self.handle).into_iter().flatten().cloned()
    }
}

fn globals(shader: &Shader, wanted: impl Fn(Storage) -> bool) -> impl Iterator<Item = Global<'_>> {
    let variables = shader.interface().filter(move |(_, variable)| wanted(variable.storage));
    variables.map(move |(handle, variable)| Global { shader, handle, variable })
}

/// The declarations of one uniform or block, in the stages that have one.
struct Shared<'a> {
    first: Global<'a>,
    /// Those that must agree with the first.
    others: Vec<Global<'a>>,
    /// Where it is active.
    stages: Stages,
}

impl<'a> Shared<'a> {
    fn all(&self) -> impl Iterator<Item = Global<'a>> {
        std::iter::once(self.first).chain(self.others.iter().copied())
    }

    fn active(&self) -> impl Iterator<Item = Global<'a>> {
        self.all().filter(|global| global.variable.active)
    }

    fn is_written(&self) -> bool {
        self.active().any(|global| global.variable.written)
    }

    /// A number from the layout, which not every stage has to give.
    fn agreed(&self, what: &str, number: fn(&Variable) -> Option<u32>) -> Result<Option<u32>> {
        let mut given = self.all().filter_map(|global| number(global.variable));
        let first = given.next();
        if given.any(|other| Some(other) != first) {
            return Err(format!("'{}' must have the same {what} in every shader", self.first.name()));
        }
        Ok(first)
    }
}

/// Links one shader for each stage. The error is the info log.
pub fn link(shaders: &[Arc<Shader>], options: &LinkOptions) -> std::result::Result<Program, String> {
    let shaders = by_stage(shaders, options.separable).map_err(log_line)?;
    let unplaced = |&shader: &&Arc<Shader>| LinkedShader {
        shader: shader.clone(),
        placements: vec![Placement::None; shader.variables.len()],
    };
    let mut linker = Linker::new(shaders.map(|&shader| &**shader), shaders.map(unplaced), options);
    linker.program.reflection.separable = options.separable;
    linker.program.reflection.feedback_mode = options.feedback_mode;
    let steps = [
        Linker::place_outputs,
        Linker::place_attributes,
        |linker: &mut Linker| linker.place_varyings(&|_, _| false),
        Linker::place_uniforms,
        Linker::place_uniform_blocks,
        Linker::place_storage_blocks,
        Linker::place_captures,
        Linker::check_memory,
    ];
    let log: String = steps.into_iter().filter_map(|step| step(&mut linker).err()).map(log_line).collect();
    if !log.is_empty() {
        return Err(log);
    }
    linker.describe_stages();
    linker.list_interfaces();
    Ok(linker.program)
}

fn log_line(fault: String) -> String {
    format!("ERROR: {fault}\n")
}

/// Checks that the shaders can be one program.
fn by_stage(shaders: &[Arc<Shader>], separable: bool) -> Result<PerStage<&Arc<Shader>>> {
    let table: PerStage<_> = shaders.iter().map(|shader| (shader.stage, shader)).collect();
    let stages = table.stages();
    let first = shaders.first().ok_or("a program needs a shader")?;
    if table.values().count() != shaders.len() {
        return Err("a program can have only one shader of each stage".to_owned());
    } else if stages.contains(Stage::Compute) {
        if shaders.len() > 1 {
            return Err("a compute shader must be alone in its program".to_owned());
        }
    } else if !separable {
        if stages.intersection(Stages::VERTEX_AND_FRAGMENT) != Stages::VERTEX_AND_FRAGMENT {
            return Err("a program needs one vertex and one fragment shader".to_owned());
        }
        check_tessellation_stages(stages)?;
    }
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

fn check_tessellation_stages(stages: Stages) -> Result<()> {
    if stages.contains(Stage::TessControl) != stages.contains(Stage::TessEvaluation) {
        return Err("tessellation needs both a control and an evaluation shader".to_owned());
    }
    Ok(())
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
    fn new(shaders: PerStage<&'a Shader>, stages: PerStage<LinkedShader>, options: &'a LinkOptions) -> Self {
        let version = shaders.values().map(|shader| shader.version).max().unwrap_or_default();
        let reflection = Reflection { version, stages: shaders.stages(), ..Reflection::default() };
        let program = Program { stages, varyings: PerStage::default(), captures: Vec::new(), reflection };
        Self { shaders, options, matcher: Matcher::default(), program }
    }

    fn has(&self, feature: Availability) -> bool {
        feature.is_core_in(self.program.reflection.version)
    }

    #[inline]
    fn place(&mut self, global: Global, placement: Placement) {
        self.program.stages[global.shader.stage].placements[global.handle.index()] = placement;
    }

    /// Groups the stages' declarations that have the same name, keeping the order of the source.
    fn group(&self, wanted: impl Fn(Storage) -> bool + Copy) -> Vec<Shared<'a>> {
        let all = || self.shaders.values().flat_map(|shader| globals(shader, wanted));
        let count = all().count();
        if count == 0 {
            return Vec::new();
        }
        let (mut groups, mut positions) = (Vec::<Shared>::with_capacity(count), HashMap::with_capacity(count));
        for global in all() {
            let position = *positions.entry(global.name()).or_insert(groups.len());
            match groups.get_mut(position) {
                Some(group) => group.others.push(global),
                None => groups.push(Shared { first: global, others: Vec::new(), stages: Stages::NONE }),
            }
            if global.variable.active {
                groups[position].stages = groups[position].stages.with(global.shader.stage);
            }
        }
        groups
    }

    /// Checks how much of something each stage uses, and their sum.
    fn within_stages(
        &self,
        what: &str,
        used_by: impl Fn(Stage) -> u64,
        own_limit: fn(&StageLimits) -> u32,
        combined_limit: u32,
    ) -> Result<()> {
        let mut all = 0;
        for stage in self.program.reflection.stages.iter() {
            let used = used_by(stage);
            within(used, own_limit(&self.options.limits.stages[stage]), format_args!("{stage} {what}"))?;
            all += used;
        }
        within(all, combined_limit, what)
    }

    /// The limits on shared variables, and on all that can be written to.
    fn check_memory(&mut self) -> Result<()> {
        let (limits, reflection) = (&self.options.limits, &self.program.reflection);
        if let Some(shader) = self.shaders.get(Stage::Compute) {
            let shared =
                shader.variables.iter().filter(|(_, variable)| variable.storage == Storage::Shared && variable.active);
            let bytes = shared.map(|(_, variable)| 4 * u64::from(shader.scalar_count(variable.ty))).sum();
            within(bytes, limits.max_compute_shared_memory_size, "bytes of shared variables")?;
        }
        let users = reflection
            .images
            .iter()
            .map(|image| image.stages)
            .chain(reflection.storage_blocks.iter().map(|block| block.stages));
        let stores: u64 = users.map(|stages| stages.iter().count() as u64).sum();
        if stores == 0 {
            return Ok(());
        }
        let colors: u64 = reflection.outputs.iter().map(|output| u64::from(output.array_size.unwrap_or(1))).sum();
        within(
            stores + colors,
            limits.max_combined_shader_output_resources,
            "images, storage blocks and fragment outputs",
        )
    }
}
