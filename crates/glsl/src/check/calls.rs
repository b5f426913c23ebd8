//! Calls of built-in functions and of the shader's own.

use arrayvec::ArrayVec;

use super::{Checker, Symbol, Value};
use crate::builtins::{effects, functions, textures};
use crate::diagnostics::{Reported, Result};
use crate::fold::{self, Operand};
use crate::source::Offset;
use crate::{
    BuiltinFunction, Direction, ExpressionKind, Function, Handle, Name, Numeric, Stage, Storage, Type, Variable,
    feature,
};

impl Checker<'_> {
    pub fn call(&mut self, at: Offset, name: Name, arguments: &mut [Value], in_control_flow: bool) -> Result<Value> {
        let key = (name, arguments.iter().map(|&argument| self.type_of(argument)).collect::<Vec<_>>());
        let declared = match self.scopes.lookup(name) {
            None => false,
            Some(Symbol::Function) => match self
                .overloads
                .get(&key)
                .copied()
                .map_or_else(|| self.nearest_own(at, name, &key.1), |exact| Ok(Some(exact)))?
            {
                Some(function) => return self.call_own(at, function, arguments),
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
            self.require_name(at, name, availability)?;
            let resolve = |this: &Self, types: &[Type]| this.resolve_builtin(function, name, types);
            if let Some(result) = self.match_builtin(at, name, types, arguments, function.outputs(), resolve)? {
                let has_side_effects = self.check_effects(at, function, arguments, in_control_flow)?;
                let call = self.call_builtin(at, function, arguments, result)?;
                self.shader.expressions[call].has_side_effects |= has_side_effects;
                return Ok(call);
            }
        } else if let Some((function, availability)) = textures::lookup(text).filter(|found| applies(found.1)) {
            match function.successor().filter(|_| availability.is_removed_from(self.language.version)) {
                Some(successor) => {
                    self.diagnostics.warning(at, format!("'{text}' is called '{successor}' since GLSL ES 3.00"))
                }
                None => self.require_name(at, name, availability)?,
            }
            let resolve = |this: &Self, types: &[Type]| function.resolve(types, &this.language);
            if let Some(result) = self.match_builtin(at, name, types, arguments, 0..0, resolve)? {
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

    fn resolve_builtin(&self, function: BuiltinFunction, name: Name, types: &[Type]) -> Option<Type> {
        // No function takes more than four arguments, so a fifth is enough to tell.
        let shapes: Option<ArrayVec<Numeric, 5>> = types.iter().take(5).map(|ty| ty.numeric()).collect();
        let result = shapes.and_then(|shapes| functions::resolve(function, &shapes, &self.language));
        result.map(Type::from).or_else(|| effects::resolve(function, self.shader.name(name), types))
    }

    pub(super) fn has_builtin_overload(&self, name: Name, types: &[Type]) -> bool {
        let text = self.shader.name(name);
        match (functions::lookup(text), textures::lookup(text)) {
            (Some((function, when)), _) => {
                self.language.has(when) && self.resolve_builtin(function, name, types).is_some()
            }
            (_, Some((function, when))) => self.language.has(when) && function.resolve(types, &self.language).is_some(),
            (None, None) => false,
        }
    }

    fn call_own(&mut self, at: Offset, function: Handle<Function>, arguments: &mut [Value]) -> Result<Value> {
        match self.current {
            Some(caller) => self.records[caller.index()].calls.push((function, at)),
            None => {
                let rule = "only built-in functions can be called at global scope";
                self.ensure(self.language.has(feature::GLOBAL_INITIALIZERS), at, rule)?;
                self.initializer_calls.push(function);
            }
        }
        for (index, argument) in arguments.iter_mut().enumerate() {
            let parameter = self.shader.functions[function].parameters[index];
            let Variable { ty, storage, .. } = self.shader.variables[parameter];
            if storage != Storage::Parameter(Direction::In) {
                self.check_assignable(at, *argument)?;
            } else if self.shader.is_image_or_counter(ty) {
                self.pass_opaque(at, *argument, parameter)?;
            } else {
                *argument = self.coerce(at, *argument, ty)?;
            }
        }
        let Function { result, precision, .. } = self.shader.functions[function];
        self.add(at, ExpressionKind::Call { function, arguments: Box::from(&*arguments) }, result, precision, arguments)
    }

    fn call_builtin(
        &mut self,
        at: Offset,
        function: BuiltinFunction,
        arguments: &[Value],
        result: Type,
    ) -> Result<Value> {
        let deciding = &arguments[..functions::deciding_arguments(function).min(arguments.len())];
        let precision = functions::fixed_precision(function).or_else(|| self.highest_precision(deciding));
        let operands: Option<ArrayVec<Operand, 4>> = arguments.iter().map(|&argument| self.operand(argument)).collect();
        if let Some(scalars) = operands.and_then(|operands| fold::builtin(function, &operands, result.numeric()?)) {
            return self.add_constant(at, &scalars, result, precision);
        }
        self.add(at, ExpressionKind::Builtin { function, arguments: arguments.into() }, result, precision, arguments)
    }
}
