//! The rules that need the whole shader: recursion, what `main` reaches and its size, and the fragment outputs.

use super::Checker;
use crate::diagnostics::Result;
use crate::{BuiltinVariable, Function, Handle, Shader, Storage, Variable, bounds, depth, size, usage};

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    Open,
    Done,
}

impl Checker<'_> {
    pub fn finish(mut self, statement_depth: u32) -> Result<Shader> {
        self.diagnostics.clean()?;
        self.check_outputs()?;
        self.order_functions()?;
        let handles: Vec<_> = self.shader.variables.iter().map(|(handle, _)| handle).collect();
        for handle in handles {
            let variable = &mut self.shader.variables[handle];
            let by_pragma = match variable.storage {
                Storage::Builtin(builtin) => builtin.is_output(),
                storage => storage == Storage::Output,
            };
            variable.invariant = variable.declared_invariant || (by_pragma && self.language.all_invariant);
        }
        let struct_depth = self.shader.structs.iter().map(|(_, structure)| structure.depth).max().unwrap_or(0);
        self.shader.depth = statement_depth + u32::from(self.expression_depth) + struct_depth;
        if depth::nests_too_deeply(&self.shader) {
            return Err(self.diagnostics.limit(0, "the nesting of branches and loops", bounds::CONTROL_DEPTH));
        }
        usage::trace(&mut self.shader);
        if self.shader.link_error.is_none() {
            self.shader.link_error = size::excess(&self.shader);
        }
        Ok(self.shader)
    }

    fn check_outputs(&mut self) -> Result<()> {
        if let Some(at) = self.frag_data_use {
            let shader = &self.shader;
            let used = |builtin| shader.builtin(builtin).is_some_and(|handle| shader.variables[handle].referenced);
            let both = used(BuiltinVariable::FragColor) && used(BuiltinVariable::FragData);
            self.ensure(!both, at, "a shader cannot use both gl_FragColor and gl_FragData")?;
        }
        let outputs = std::mem::take(&mut self.outputs);
        let mut taken = Vec::new();
        for &(handle, at) in &outputs {
            let Variable { location, ty, .. } = self.shader.variables[handle];
            let rule = "where there are several outputs, each needs 'layout(location = ...)'";
            self.ensure(location.is_some() || outputs.len() == 1, at, rule)?;
            let first = location.unwrap_or(0);
            let locations = first..first.saturating_add(ty.elements());
            if locations.end > self.limits.max_draw_buffers {
                let message = format!("this output lies beyond the {} draw buffers", self.limits.max_draw_buffers);
                return Err(self.error(at, message));
            }
            self.ensure(!taken.iter().any(|other| locations.contains(other)), at, "another output has this location")?;
            taken.extend(locations);
        }
        Ok(())
    }

    fn order_functions(&mut self) -> Result<()> {
        let functions: Vec<_> = self.shader.functions.iter().map(|(handle, _)| handle).collect();
        let mut visits = vec![Visit::New; functions.len()];
        let mut order = Vec::new();
        match functions.iter().find(|&&function| self.shader.name(self.shader.functions[function].name) == "main") {
            Some(&main) => self.visit(main, &mut visits, &mut order)?,
            None => self.shader.link_error = Some("has no function 'main'".to_owned()),
        }
        // Recursion is an error even where `main` does not reach it.
        for function in functions {
            self.visit(function, &mut visits, &mut Vec::new())?;
        }
        for &function in &order {
            let record = &self.records[function.index()];
            if !record.has_body {
                let name = self.shader.name(self.shader.functions[function].name);
                self.shader.link_error = Some(format!("needs the function '{name}', which it does not define"));
            }
            for &global in &record.globals {
                self.shader.variables[global].active = true;
            }
        }
        self.shader.call_order = order;
        Ok(())
    }

    /// Appends what `root` reaches to `order`, callees first. Keeps its own stack, as call chains can be long.
    fn visit(&mut self, root: Handle<Function>, visits: &mut [Visit], order: &mut Vec<Handle<Function>>) -> Result<()> {
        if visits[root.index()] == Visit::Done {
            return Ok(());
        }
        let mut stack = vec![(root, 0)];
        while let Some((function, next_call)) = stack.pop() {
            let Some(&(callee, at)) = self.records[function.index()].calls.get(next_call) else {
                visits[function.index()] = Visit::Done;
                order.push(function);
                continue;
            };
            visits[function.index()] = Visit::Open;
            stack.push((function, next_call + 1));
            match visits[callee.index()] {
                Visit::New => stack.push((callee, 0)),
                Visit::Open => {
                    let name = self.shader.functions[callee].name;
                    return Err(self.name_error(at, name, "is called recursively, which GLSL ES does not allow"));
                }
                Visit::Done => {}
            }
        }
        Ok(())
    }
}
