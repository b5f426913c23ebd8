//! Calls of built-in functions and of the shader's own.

use arrayvec::ArrayVec;

use super::{Checker, Symbol, Value};
use crate::builtins::functions;
use crate::builtins::textures::{self, Mode, TextureFunction};
use crate::diagnostics::{Reported, Result};
use crate::fold::{self, Operand};
use crate::source::Offset;
use crate::{BuiltinFunction, Direction, ExpressionKind, Function, Handle, Level, Name, Numeric, Precision, Stage};
use crate::{Storage, TextureLookup, TextureOperation, Type, feature};

impl Checker<'_> {
    pub fn call(&mut self, at: Offset, name: Name, arguments: &[Value]) -> Result<Value> {
        let key = (name, arguments.iter().map(|&argument| self.type_of(argument)).collect::<Vec<_>>());
        let declared = match self.scopes.lookup(name) {
            None => false,
            Some(Symbol::Function) => match self.overloads.get(&key) {
                Some(&function) => return self.call_own(at, function, arguments),
                None => true,
            },
            Some(Symbol::Faulty(reported)) => return Err(reported),
            Some(_) => return Err(self.name_error(at, name, "is not a function here")),
        };
        let types = &key.1;
        let text = self.shader.name(name);
        // A name that this shader's dialect leaves free belongs to the shader's own functions alone.
        let applies = |availability| !declared || self.language.has(availability);
        if let Some((function, availability)) = functions::lookup(text).filter(|found| applies(found.1)) {
            self.require_builtin(at, name, availability)?;
            if let Some(result) = self.resolve_builtin(function, types) {
                return self.call_builtin(at, function, arguments, result);
            }
        } else if let Some((function, availability)) = textures::lookup(text).filter(|found| applies(found.1)) {
            match function.successor().filter(|_| availability.is_removed_from(self.language.version)) {
                Some(successor) => {
                    self.diagnostics.warning(at, format!("'{text}' is called '{successor}' in GLSL ES 3.00"))
                }
                None => self.require_builtin(at, name, availability)?,
            }
            if let Some(result) = function.resolve(types, &self.language) {
                return self.call_texture(at, function, arguments, result);
            }
        } else if !declared {
            return Err(self.name_error(at, name, "is not a declared function"));
        }
        Err(self.no_overload(at, name, types))
    }

    fn no_overload(&mut self, at: Offset, name: Name, types: &[Type]) -> Reported {
        let types: Vec<String> = types.iter().take(32).map(|&ty| self.shader.type_name(ty)).collect();
        let stage = if self.language.stage == Stage::Vertex && textures::lookup(self.shader.name(name)).is_some() {
            " in a vertex shader"
        } else {
            ""
        };
        self.name_error(at, name, &format!("has no overload that takes ({}){stage}", types.join(", ")))
    }

    fn resolve_builtin(&self, function: BuiltinFunction, types: &[Type]) -> Option<Numeric> {
        // No function takes more than three arguments, so a fourth is enough to tell.
        let shapes: ArrayVec<Numeric, 4> = types.iter().take(4).map(|ty| ty.numeric()).collect::<Option<_>>()?;
        functions::resolve(function, &shapes, self.language.has(feature::INTEGER_OVERLOADS))
    }

    pub(super) fn has_builtin_overload(&self, name: Name, types: &[Type]) -> bool {
        let text = self.shader.name(name);
        match (functions::lookup(text), textures::lookup(text)) {
            (Some((function, when)), _) => self.language.has(when) && self.resolve_builtin(function, types).is_some(),
            (_, Some((function, when))) => self.language.has(when) && function.resolve(types, &self.language).is_some(),
            (None, None) => false,
        }
    }

    fn call_own(&mut self, at: Offset, function: Handle<Function>, arguments: &[Value]) -> Result<Value> {
        let caller =
            self.current.ok_or_else(|| self.error(at, "only built-in functions can be called at global scope"))?;
        self.records[caller.index()].calls.push((function, at));
        for (index, &argument) in arguments.iter().enumerate() {
            let parameter = self.shader.functions[function].parameters[index];
            if self.shader.variables[parameter].storage != Storage::Parameter(Direction::In) {
                self.check_assignable(at, argument)?;
            }
        }
        let Function { result, precision, .. } = self.shader.functions[function];
        self.add(at, ExpressionKind::Call { function, arguments: arguments.into() }, result, precision, arguments)
    }

    fn call_builtin(
        &mut self,
        at: Offset,
        function: BuiltinFunction,
        arguments: &[Value],
        result: Numeric,
    ) -> Result<Value> {
        let writes = function == BuiltinFunction::Modf;
        if writes {
            self.check_assignable(at, arguments[1])?;
        }
        let inputs = if writes { &arguments[..1] } else { arguments };
        let precision = functions::fixed_precision(function).or_else(|| self.highest_precision(inputs));
        let operands: Option<ArrayVec<Operand, 3>> = arguments.iter().map(|&argument| self.operand(argument)).collect();
        if let Some(scalars) = operands.and_then(|operands| fold::builtin(function, &operands, result)) {
            return self.add_constant(at, &scalars, result.into(), precision);
        }
        let kind = ExpressionKind::Builtin { function, arguments: arguments.into() };
        let call = self.add(at, kind, result.into(), precision, arguments)?;
        self.shader.expressions[call].has_side_effects |= writes;
        Ok(call)
    }

    fn call_texture(
        &mut self,
        at: Offset,
        function: TextureFunction,
        arguments: &[Value],
        result: Type,
    ) -> Result<Value> {
        let sample =
            |level| TextureOperation::Sample { coordinate: arguments[1], projective: function.projective, level };
        // The offset, if there is one, follows the operands of the operation; only a bias comes after it.
        let (operation, offset_index) = match function.mode {
            Mode::Implicit => {
                let bias = arguments.get(2 + usize::from(function.offset));
                (sample(bias.map_or(Level::Implicit, |&bias| Level::Bias(bias))), 2)
            }
            Mode::Lod => (sample(Level::Explicit(arguments[2])), 3),
            Mode::Gradients => (sample(Level::Gradients { x: arguments[2], y: arguments[3] }), 4),
            Mode::Fetch => (TextureOperation::Fetch { coordinate: arguments[1], level: arguments[2] }, 3),
            Mode::Size => (TextureOperation::Size { level: arguments.get(1).copied() }, 2),
        };
        let offset = if function.offset { Some(self.texel_offset(at, arguments[offset_index])?) } else { None };
        let precision =
            if function.mode == Mode::Size { Some(Precision::High) } else { self.precision_of(arguments[0]) };
        let lookup = TextureLookup { sampler: arguments[0], operation, offset };
        self.add(at, ExpressionKind::Texture(Box::new(lookup)), result, precision, arguments)
    }

    fn texel_offset(&mut self, at: Offset, value: Value) -> Result<[i32; 3]> {
        let Some(operand) = self.operand(value) else {
            return Err(self.error(at, "a texel offset must be a constant expression"));
        };
        let offset = [0, 1, 2].map(|axis| operand.scalars.get(axis).map_or(0, |scalar| scalar.to_int()));
        let (least, most) = (self.limits.min_program_texel_offset, self.limits.max_program_texel_offset);
        if offset.iter().any(|component| !(least..=most).contains(component)) {
            return Err(self.error(at, format!("a texel offset must be from {least} to {most}")));
        }
        Ok(offset)
    }
}
