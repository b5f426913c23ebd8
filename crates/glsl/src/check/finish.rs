//! The rules that need the whole shader: recursion, what `main` reaches and its size, and the outputs.

use std::num::NonZeroU32;

use super::Checker;
use crate::diagnostics::Result;
use crate::source::Offset;
use crate::{BuiltinVariable as V, Coherence, Function, Handle, Shader, Storage, Variable};
use crate::{bounds, depth, feature, size, usage};

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    Open,
    Done,
}

impl Checker<'_> {
    pub fn finish(mut self, statement_depth: u32) -> Result<Shader> {
        self.diagnostics.clean()?;
        self.check_builtins()?;
        self.check_outputs()?;
        self.order_functions()?;
        let is_own =
            |storage| matches!(storage, Storage::Local | Storage::Parameter(_) | Storage::Global | Storage::Shared);
        let outward = self.shader.variables.iter().filter(|(_, variable)| !is_own(variable.storage));
        self.shader.interface = outward.map(|(handle, _)| handle).collect();
        for &handle in &self.shader.interface {
            let variable = &mut self.shader.variables[handle];
            let by_pragma = self.language.all_invariant && variable.is_output(self.language.stage);
            variable.invariant = variable.declared_invariant || by_pragma;
        }
        let struct_depth = self.shader.structs.iter().map(|(_, structure)| structure.depth).max().unwrap_or(0);
        let array_depth =
            self.shader.arrays.iter().map(|(_, &inner)| self.shader.nesting(inner) + 1).max().unwrap_or(0);
        self.shader.depth = statement_depth + u32::from(self.expression_depth) + struct_depth.max(array_depth);
        if depth::nests_too_deeply(&self.shader) {
            return Err(self.diagnostics.limit(0, "the nesting of branches and loops", bounds::CONTROL_DEPTH));
        }
        usage::trace(&mut self.shader);
        if self.shader.link_error.is_none() {
            self.shader.link_error = self.missing_layout().map(str::to_owned).or_else(|| size::excess(&self.shader));
        }
        Ok(self.shader)
    }

    /// A built-in variable that the source uses, and where it first comes up.
    fn builtin_use(&self, builtin: V) -> Option<(&Variable, Offset)> {
        let index = self.shader.builtins.iter().position(|&(known, _)| known == builtin)?;
        let variable = &self.shader.variables[self.shader.builtins[index].1];
        variable.referenced.then(|| (variable, self.builtin_places[index]))
    }

    fn check_builtins(&mut self) -> Result<()> {
        for index in 0..self.shader.builtins.len() {
            let ((builtin, handle), at) = (self.shader.builtins[index], self.builtin_places[index]);
            let variable = &self.shader.variables[handle];
            match builtin {
                _ if self.shader.varying_type(variable).is_unsized() => {
                    let length = self.implied_lengths.get(&handle).copied().and_then(NonZeroU32::new);
                    self.set_builtin_length(at, handle, length.unwrap_or(NonZeroU32::MIN))?;
                }
                V::FragData | V::SecondaryFragData if variable.referenced => {
                    let has_color = [V::FragColor, V::SecondaryFragColor]
                        .into_iter()
                        .any(|color| self.builtin_use(color).is_some());
                    self.ensure(!has_color, at, "a shader cannot use both gl_FragColor and gl_FragData")?;
                }
                V::FragDepth if variable.written && self.shader.layout.early_fragment_tests => {
                    return Err(self.error(at, "a shader with 'early_fragment_tests' cannot write gl_FragDepth"));
                }
                V::LastFragData if variable.referenced && variable.fetch == Some(Coherence::Coherent) => {
                    self.require(at, feature::COHERENT_FETCH, "gl_LastFragData without 'layout(noncoherent)'")?;
                }
                _ => {}
            }
        }
        if let (Some((clip, _)), Some((cull, at))) =
            (self.builtin_use(V::ClipDistance), self.builtin_use(V::CullDistance))
        {
            let limit = self.limits.max_combined_clip_and_cull_distances;
            if self.shader.varying_type(clip).elements() + self.shader.varying_type(cull).elements() > limit {
                return Err(
                    self.error(at, format!("there can be no more than {limit} clip and cull distances together"))
                );
            }
        }
        Ok(())
    }

    fn check_outputs(&mut self) -> Result<()> {
        // With this extension the application can bind them by name, and the linker checks the outcome.
        let may_be_bound = self.language.has(feature::DUAL_SOURCE);
        let outputs = std::mem::take(&mut self.outputs);
        let mut taken = Vec::new();
        for &(handle, at) in &outputs {
            let Variable { location, index, ty, .. } = self.shader.variables[handle];
            if location.is_none() && may_be_bound {
                continue;
            }
            let index = index.unwrap_or(0);
            let rule = "where there are several outputs, each needs 'layout(location = ...)'";
            self.ensure(location.is_some() || outputs.len() == 1, at, rule)?;
            let first = location.unwrap_or(0);
            let locations = first..first.saturating_add(ty.elements());
            let limit =
                if index == 0 { self.limits.max_draw_buffers } else { self.limits.max_dual_source_draw_buffers };
            if locations.end > limit {
                return Err(self.error(at, format!("this output lies beyond the {limit} draw buffers")));
            }
            let overlaps = taken.iter().any(|(other, other_index)| locations.contains(other) && *other_index == index);
            self.ensure(!overlaps, at, "another output has this location")?;
            taken.extend(locations.map(|location| (location, index)));
        }
        Ok(())
    }

    fn order_functions(&mut self) -> Result<()> {
        let functions: Vec<_> = self.shader.functions.iter().map(|(handle, _)| handle).collect();
        let mut visits = vec![Visit::New; functions.len()];
        let mut order = Vec::new();
        match functions.iter().find(|&&function| self.shader.name(self.shader.functions[function].name) == "main") {
            Some(&main) => {
                for function in std::mem::take(&mut self.initializer_calls) {
                    self.visit(function, &mut visits, &mut order)?;
                }
                self.ensure(
                    visits[main.index()] == Visit::New,
                    0,
                    "the initialiser of a global variable cannot call 'main'",
                )?;
                self.visit(main, &mut visits, &mut order)?;
            }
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
