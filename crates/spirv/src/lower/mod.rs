//! The walk over one shader's typed tree.

mod alias;
mod builtin;
mod capture;
mod chain;
mod constructor;
mod driver;
mod expression;
mod fragment;
mod function;
mod lines;
mod operator;
mod place;
mod sampler;
mod statement;
mod texture;
mod uniform;
mod variable;
mod vertex;

use foldhash::HashMap;
use glesvk_glsl::{Constant, Function, Handle, LinkedShader, Program, Shader, Stage, Type};

use self::statement::ends_early;
use crate::Options;
use crate::build::{Builder, Global};

pub use capture::vertex_as_compute;
pub use fragment::fragment;
pub use lines::lines;
pub use vertex::vertex;

type Node = Handle<glesvk_glsl::Expression>;

/// The descriptor sets, ordered by how often they change.
#[derive(Clone, Copy)]
enum Set {
    DefaultBlock,
    Samplers,
    UniformBlocks,
    Capture,
}

struct Lowering<'a> {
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
    sampler_slots: Vec<Option<[Global; 2]>>,
    buffers: HashMap<uniform::Buffer, Global>,
    has_default_block_in_storage: bool,
    default_block_split: Option<u32>,
    push_constants: Option<Global>,
    tables: HashMap<(Constant, Type), Global>,
}

impl<'a> Lowering<'a> {
    /// Lowers the functions that `main` reaches, and leaves the builder at the start of the entry point.
    fn new(program: &'a Program, stage: Stage, options: &Options) -> Self {
        let linked = &program.stages[stage];
        let shader = &*linked.shader;
        let variables = variable::Variables::new(shader);
        let default_block_split = options.default_block_split(&program.reflection);
        let mut lowering = Self {
            program,
            linked,
            shader,
            b: Builder::new(shader),

            aliases: alias::Aliases::find(linked, &variables, default_block_split),
            variables,
            pending_operators: Vec::new(),
            functions: vec![None; shader.functions.len()],
            sampler_parameters: Vec::new(),
            sampler_slots: vec![None; program.reflection.samplers.len()],
            buffers: HashMap::default(),
            has_default_block_in_storage: options.has_default_block_in_storage(&program.reflection),
            default_block_split,
            push_constants: None,
            tables: HashMap::default(),
        };
        let (main, others) = main_and_others(shader);
        for &function in others.iter().chain(ends_early(&shader.functions[*main].body).then_some(main)) {
            lowering.functions[function.index()] = Some(lowering.function(&shader.functions[function]));
        }
        lowering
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
