//! What transform feedback records, and where.

use super::{Linker, Result, globals, within};
use crate::{Base, Capture, CaptureSource, CapturedVarying, FeedbackMode, ScalarKind, Shader, Stage, Storage, Type};

impl<'a> Linker<'a> {
    /// The last before the rasteriser.
    fn captured_shader(&self) -> &'a Shader {
        self.shaders[Stage::Vertex]
    }

    pub(super) fn place_captures(&mut self) -> Result<()> {
        let (names, limits) = (&self.options.feedback_varyings, &self.options.limits);
        let shader = self.captured_shader();
        let separate = self.options.feedback_mode == FeedbackMode::Separate;
        if separate {
            within(names.len() as u64, limits.max_transform_feedback_separate_attribs, "separately captured varyings")?;
        }
        let limit = match self.options.feedback_mode {
            FeedbackMode::Separate => limits.max_transform_feedback_separate_components,
            FeedbackMode::Interleaved => limits.max_transform_feedback_interleaved_components,
        };
        for name in names {
            let (source, first_scalar, ty) = self
                .find_output(name)
                .ok_or_else(|| format!("the captured varying '{name}' is not an output of the vertex shader"))?;
            let numeric = ty
                .element()
                .numeric()
                .ok_or_else(|| format!("the structure '{name}' can only be captured member by member"))?;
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

    /// Resolves `output`, `output[index]` or `output.field` to its source, first scalar and type.
    fn find_output(&self, path: &str) -> Option<(CaptureSource, u32, Type)> {
        match path {
            "gl_Position" => return Some((CaptureSource::Position, 0, Type::vector(ScalarKind::Float, 4))),
            "gl_PointSize" => return Some((CaptureSource::PointSize, 0, Type::FLOAT)),
            _ => {}
        }
        let shader = self.captured_shader();
        let (name, selector) = path.split_at(path.find(['[', '.']).unwrap_or(path.len()));
        let output = globals(shader, |storage| storage == Storage::Output).find(|output| output.name == name)?;
        let (source, ty) = (CaptureSource::Variable(output.handle), output.variable.ty);
        if selector.is_empty() {
            Some((source, 0, ty))
        } else if let (Some(member), Base::Struct(handle)) = (selector.strip_prefix('.'), ty.base) {
            let owner = &shader.structs[handle];
            let index = owner.fields.iter().position(|field| shader.name(field.name) == member)?;
            Some((source, owner.first_scalars[index], owner.fields[index].ty))
        } else {
            let digits = selector.strip_prefix('[')?.strip_suffix(']').filter(|digits| !digits.starts_with('+'))?;
            let index: u32 = digits.parse().ok()?;
            (index < ty.array?.get()).then(|| (source, index * shader.scalar_count(ty.element()), ty.element()))
        }
    }
}
