//! Advanced blending, which the fragment shader carries out. `blending.glsl` has the arithmetic.

use std::sync::LazyLock;

use foldhash::HashMap;
use glesvk_glsl::{BlendEquations, Handle, Program, ScalarKind, Shader, Type, Variable};
use naga::{BinaryOperator, Block, MathFunction, Statement};

use super::place::Index;
use super::{Lowering, Task, compile_library};
use crate::PushConstant;
use crate::build::{Builder, Value};

const VEC3: Type = Type::vector(ScalarKind::Float, 3);
const VEC4: Type = Type::vector(ScalarKind::Float, 4);

static ARITHMETIC: LazyLock<Program> = LazyLock::new(|| compile_library(include_str!("blending.glsl")));

/// The functions of `blending.glsl` in a module.
pub struct Equations {
    /// By the numbers of [`PushConstant::BlendEquation`].
    numbered: Vec<(u32, naga::Handle<naga::Function>)>,
    helpers: HashMap<&'static str, naga::Handle<naga::Function>>,
}

impl Equations {
    /// Starts a module with the equations that `shader` supports.
    pub fn lower<'a>(mut b: Builder<'a>, shader: &'a Shader) -> (Builder<'a>, Self) {
        let task = Task::of_library(&ARITHMETIC);
        let source: &'static Shader = &task.program.stages[task.stage].shader;
        b.switch_to(source);
        let mut library = Lowering::start(task, b);
        let mut equations = Self { numbered: Vec::new(), helpers: HashMap::default() };
        for (handle, function) in source.functions.iter() {
            let name = source.name(function.name);
            let equation = BlendEquations::from_name(&name.to_ascii_uppercase());
            if name == "main" || equation.is_some_and(|equation| !shader.layout.blend_equations.contains(equation)) {
                continue;
            }
            let lowered = library.function(function);
            library.functions[handle.index()] = Some(lowered);
            match equation {
                Some(equation) => equations.numbered.push((equation.bits().trailing_zeros() + 1, lowered)),
                None => _ = equations.helpers.insert(name, lowered),
            }
        }
        library.b.switch_to(shader);
        (library.b, equations)
    }
}

impl Lowering<'_> {
    /// Changes what the shader has left in `output`, unless the equation is 0.
    pub(super) fn blend(&mut self, output: Handle<Variable>, equations: &Equations, multisampled: bool) {
        let (equation, none) = (self.b.push_constant(PushConstant::BlendEquation), self.b.uint(0));
        let condition = self.b.binary(BinaryOperator::NotEqual, equation, none).expr;
        let accept = self.nested(|this| {
            let mut place = this.variable(output);
            if place.ty.array.is_some() {
                place = this.part(place, Index::Constant(0));
            }
            let written = this.load(&place);
            let source = this.padded(written);
            let destination = this.read_color(0, ScalarKind::Float, multisampled);
            let blended = this.apply_equation(equations, equation, source, destination);
            let blended = this.b.slice(blended, 0, written.shape().rows);
            this.store(&place, blended);
        });
        self.b.statement(Statement::If { condition, accept, reject: Block::new() });
    }

    fn apply_equation(&mut self, equations: &Equations, equation: Value, source: Value, destination: Value) -> Value {
        let source = self.b.componentwise(MathFunction::Saturate, &[source]);
        let straight =
            [source, destination].map(|color| self.b.call(equations.helpers["straight"], vec![color.expr], VEC3).expr);
        let numbers = equations.numbered.iter().map(|&(number, _)| number).collect();
        let overlap = self.switch_over(equation, numbers, VEC3, &mut |this, label| {
            let &(_, function) =
                equations.numbered.iter().find(|&&(number, _)| number == label).expect("a label is a number");
            this.b.call(function, straight.into(), VEC3)
        });
        self.b.call(equations.helpers["combine"], vec![overlap.expr, source.expr, destination.expr], VEC4)
    }
}
