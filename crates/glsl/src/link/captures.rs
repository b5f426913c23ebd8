//! What transform feedback records, and where.

use super::{Linker, Result, globals, within};
use crate::{
    Base, BuiltinVariable, Capture, CaptureSource, CapturedVarying, FeedbackMode, ScalarKind, Shader, Storage, Type,
};

impl Linker<'_> {
    pub(super) fn place_captures(&mut self) -> Result<()> {
        let (names, limits) = (&self.options.feedback_varyings, &self.options.limits);
        let Some(stage) = self.program.reflection.stages.projecting() else {
            return if names.is_empty() { Ok(()) } else { Err("the program has no stage to capture from".to_owned()) };
        };
        let shader = self.shaders[stage];
        let separate = self.options.feedback_mode == FeedbackMode::Separate;
        if separate {
            within(names.len() as u64, limits.max_transform_feedback_separate_attribs, "separately captured varyings")?;
        }
        let limit = match self.options.feedback_mode {
            FeedbackMode::Separate => limits.max_transform_feedback_separate_components,
            FeedbackMode::Interleaved => limits.max_transform_feedback_interleaved_components,
        };
        for name in names {
            let (source, first_scalar, ty) = find_output(shader, name)
                .ok_or_else(|| format!("the captured varying '{name}' is not an output of the {stage} shader"))?;
            let numeric = shader
                .element(ty)
                .numeric()
                .ok_or_else(|| format!("the structure or array '{name}' can only be captured member by member"))?;
            let scalars = shader.scalar_count(ty);
            let overlaps = |other: &Capture| {
                other.source == source
                    && other.first_scalar < first_scalar + scalars
                    && first_scalar < other.first_scalar + other.scalars
            };
            if self.program.captures.iter().any(overlaps) {
                return Err(format!("the varying '{name}' is captured twice"));
            }
            let strides = &mut self.program.reflection.capture_strides;
            if separate || strides.is_empty() {
                strides.push(0);
            }
            let buffer = strides.len() - 1;
            let offset = strides[buffer];
            within(u64::from(offset) + u64::from(scalars), limit, "captured components")?;
            strides[buffer] += scalars;
            self.program.captures.push(Capture { source, first_scalar, scalars, buffer: buffer as u32, offset });
            self.program.reflection.captures.push(CapturedVarying {
                name: name.clone(),
                ty: numeric,
                size: ty.elements(),
            });
        }
        Ok(())
    }
}

/// Resolves a name with any indices and fields after it to its source, first scalar and type.
fn find_output(shader: &Shader, path: &str) -> Option<(CaptureSource, u32, Type)> {
    match path {
        "gl_Position" => return Some((CaptureSource::Position, 0, Type::vector(ScalarKind::Float, 4))),
        "gl_PointSize" => return Some((CaptureSource::PointSize, 0, Type::FLOAT)),
        _ => {}
    }
    let is_output = |storage| {
        matches!(
            storage,
            Storage::Output | Storage::Builtin(BuiltinVariable::ClipDistance | BuiltinVariable::CullDistance)
        )
    };
    globals(shader, is_output).find_map(|output| {
        let ty = output.variable.ty;
        // The members of a block go by its name only if it has an instance name.
        let (first_scalar, ty) =
            match path.strip_prefix(output.name()).and_then(|selectors| select(shader, ty, selectors)) {
                None if output.variable.name.is_none() => select(shader, ty, &format!(".{path}"))?,
                part => part?,
            };
        Some((CaptureSource::Variable(output.handle), first_scalar, ty))
    })
}

/// The first scalar and the type of the part of a `ty` that `selectors` such as `[1].a` lead to.
fn select(shader: &Shader, mut ty: Type, mut selectors: &str) -> Option<(u32, Type)> {
    let mut first_scalar = 0;
    while !selectors.is_empty() {
        if let (Some(rest), Base::Struct(handle), None) = (selectors.strip_prefix('.'), ty.base, ty.array) {
            let (member, rest) = rest.split_at(rest.find(['[', '.']).unwrap_or(rest.len()));
            let owner = &shader.structs[handle];
            let index = owner.fields.iter().position(|field| shader.name(field.name) == member)?;
            first_scalar += owner.first_scalars[index];
            (ty, selectors) = (owner.fields[index].ty, rest);
        } else {
            let (digits, rest) =
                selectors.strip_prefix('[')?.split_once(']').filter(|(digits, _)| !digits.starts_with('+'))?;
            let length = ty.array?.get();
            let index = digits.parse().ok().filter(|&index: &u32| index < length)?;
            (ty, selectors) = (shader.element(ty), rest);
            first_scalar += index * shader.scalar_count(ty);
        }
    }
    Some((first_scalar, ty))
}
