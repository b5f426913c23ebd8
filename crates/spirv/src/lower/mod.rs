//! The walk over one shader's typed tree.

mod alias;
mod blending;
mod builtin;
mod builtin_variable;
mod capture;
mod chain;
mod constructor;
mod counter;
mod driver;
mod effect;
mod expression;
mod fetch;
mod fragment;
mod function;
mod image;
mod lines;
mod operator;
mod outputs;
mod place;
mod port;
mod sampler;
mod selection;
mod stages;
mod statement;
mod storage;
mod texture;
mod uniform;
mod variable;
mod vertex;

use foldhash::HashMap;
use glesvk_glsl::{Constant, Function, Handle, LinkedShader, PerStage, Program, Shader, Stage, Type};

use self::statement::ends_early;
use crate::Options;
use crate::build::{Builder, Entry, Global};
use crate::varyings::{Varying, Varyings};

pub use capture::vertex_as_compute;
pub use fragment::fragment;
pub use lines::{LineInterface, lines};
pub use stages::{compute, geometry, tess_control, tess_evaluation};
pub use vertex::vertex;

type Node = Handle<glesvk_glsl::Expression>;

/// The descriptor sets, ordered by how often they change.
#[derive(Clone, Copy)]
enum Set {
    DefaultBlock,
    Samplers,
    UniformBlocks,
    Mixed,
}

/// One stage of a program, and what it exchanges with its neighbours.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub program: &'a Program,
    pub stage: Stage,
    pub options: &'a Options,
    inputs: &'a [Varying],
    outputs: &'a Varyings,
}

impl<'a> Task<'a> {
    pub fn new(program: &'a Program, stage: Stage, varyings: &'a PerStage<Varyings>, options: &'a Options) -> Self {
        let previous = varyings.iter().rfind(|&(earlier, _)| earlier < stage);
        let inputs = previous.map_or(&[][..], |(_, varyings)| &varyings.shared);
        Self { program, stage, options, inputs, outputs: varyings.get(stage).unwrap_or(&NO_VARYINGS) }
    }

    /// For GLSL of our own, which is the vertex shader of a separable program.
    fn of_library(program: &'a Program) -> Self {
        Self { program, stage: Stage::Vertex, options: &Options::BARE, inputs: &[], outputs: &NO_VARYINGS }
    }

    /// Whether it is the last stage before rasterisation.
    pub fn is_projecting(self) -> bool {
        self.program.reflection.stages.projecting() == Some(self.stage)
    }

    fn builder(self, entry: Entry) -> Builder<'a> {
        Builder::new(&self.program.stages[self.stage].shader, entry)
    }
}

static NO_VARYINGS: Varyings = Varyings { shared: Vec::new(), recorded: Vec::new() };

fn compile_library(source: &str) -> Program {
    let compiled = glesvk_glsl::compile(Stage::Vertex, &[source.as_bytes()], &Default::default());
    let options = glesvk_glsl::LinkOptions { separable: true, ..Default::default() };
    glesvk_glsl::link(&[compiled.shader.expect(&compiled.log)], &options).expect("our own GLSL links")
}

struct Lowering<'a> {
    task: Task<'a>,
    program: &'a Program,
    linked: &'a LinkedShader,
    shader: &'a Shader,
    b: Builder<'a>,
    variables: variable::Variables,
    /// The parameters that are passed as a row of a uniform buffer.
    aliases: alias::Aliases,
    /// The operators of left chains that still await their right operand.
    pending_operators: Vec<Node>,
    /// By the shader's function handles.
    functions: Vec<Option<naga::Handle<naga::Function>>>,
    /// The image and sampler of each sampler parameter of the current function.
    sampler_parameters: Vec<sampler::Pair>,
    // Resources are declared when first used, so that a module names only what its stage was given.
    sampler_slots: Vec<Option<(Global, Option<Global>)>>,
    buffers: HashMap<uniform::Buffer, Global>,
    /// By binding.
    mixed_resources: HashMap<u32, Global>,
    has_default_block_in_storage: bool,
    default_block_split: Option<u32>,
    tables: HashMap<(Constant, Type), Global>,
    /// What a geometry shader calls in place of `EmitVertex`.
    emit_vertex: Option<naga::Handle<naga::Function>>,
}

impl<'a> Lowering<'a> {
    /// Lowers the functions that `main` reaches, and leaves the builder at the start of the entry point.
    fn new(task: Task<'a>, entry: Entry) -> Self {
        let mut lowering = Self::start(task, task.builder(entry));
        lowering.lower_functions();
        lowering
    }

    fn start(task: Task<'a>, mut b: Builder<'a>) -> Self {
        let Task { program, stage, options, .. } = task;
        let linked = &program.stages[stage];
        let shader = &*linked.shader;
        let variables = variable::Variables::new(shader);
        let default_block_split = options.default_block_split(&program.reflection);
        b.plan.is_precise = shader.is_precise;
        Self {
            task,
            program,
            linked,
            shader,
            b,

            aliases: alias::Aliases::find(linked, default_block_split),
            variables,
            pending_operators: Vec::new(),
            functions: vec![None; shader.functions.len()],
            sampler_parameters: Vec::new(),
            sampler_slots: vec![None; program.reflection.samplers.len()],
            buffers: HashMap::default(),
            has_default_block_in_storage: options.has_default_block_in_storage(&program.reflection),
            default_block_split,
            mixed_resources: HashMap::default(),
            emit_vertex: None,
            tables: HashMap::default(),
        }
    }

    fn lower_functions(&mut self) {
        let shader = self.shader;
        let (main, others) = main_and_others(shader);
        for &function in others.iter().chain(ends_early(&shader.functions[*main].body).then_some(main)) {
            self.functions[function.index()] = Some(self.function(&shader.functions[function]));
        }
    }

    /// The variable at a binding of the mixed set, which `declare` makes the first time.
    fn mixed_resource(&mut self, binding: u32, declare: impl FnOnce(&mut Builder) -> Global) -> Global {
        *self.mixed_resources.entry(binding).or_insert_with(|| declare(&mut self.b))
    }

    /// A `main` that may end early stays a function of its own, so that the entry point still writes the outputs.
    /// Any other goes inline, which spares the driver doing that.
    fn run_main(&mut self) {
        self.statements(&self.shader.initializers);
        let (main, _) = main_and_others(self.shader);
        match self.functions[main.index()] {
            Some(function) => _ = self.b.call(function, Vec::new(), Type::VOID),
            None => self.statements(&self.shader.functions[*main].body),
        }
    }

    /// Collects what `lower` builds into a block of its own.
    fn nested(&mut self, lower: impl FnOnce(&mut Self)) -> naga::Block {
        let enclosing = self.b.open_block();
        lower(self);
        self.b.close_block(enclosing)
    }
}

/// The others are in an order in which callees come first.
fn main_and_others(shader: &Shader) -> (&Handle<Function>, &[Handle<Function>]) {
    shader.call_order.split_last().expect("a linked shader has a main function")
}
