//! Shader objects: source, compiling and queries.

use std::sync::Arc;

use glesvk_glsl::Stage;
use glesvk_programs::{Author, CompiledShader, Source};

use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::{Context, GlResult, Name};

gl_enum! {
    pub enum ShaderType {
        Vertex = VERTEX_SHADER,
        Fragment = FRAGMENT_SHADER,
        Compute = COMPUTE_SHADER,
        Geometry = GEOMETRY_SHADER,
        TessControl = TESS_CONTROL_SHADER,
        TessEvaluation = TESS_EVALUATION_SHADER,
    }
}

impl From<ShaderType> for Stage {
    fn from(shader_type: ShaderType) -> Self {
        match shader_type {
            ShaderType::Vertex => Self::Vertex,
            ShaderType::Fragment => Self::Fragment,
            ShaderType::Compute => Self::Compute,
            ShaderType::Geometry => Self::Geometry,
            ShaderType::TessControl => Self::TessControl,
            ShaderType::TessEvaluation => Self::TessEvaluation,
        }
    }
}

gl_enum! {
    pub enum ShaderParameter {
        Type = SHADER_TYPE,
        DeleteStatus = DELETE_STATUS,
        CompileStatus = COMPILE_STATUS,
        CompletionStatus = COMPLETION_STATUS_KHR,
        InfoLogLength = INFO_LOG_LENGTH,
        SourceLength = SHADER_SOURCE_LENGTH,
    }
}

gl_enum! {
    pub enum PrecisionType {
        LowFloat = LOW_FLOAT,
        MediumFloat = MEDIUM_FLOAT,
        HighFloat = HIGH_FLOAT,
        LowInt = LOW_INT,
        MediumInt = MEDIUM_INT,
        HighInt = HIGH_INT,
    }
}

/// What `glGetShaderPrecisionFormat` returns, as base 2 logarithms.
pub struct PrecisionFormat {
    pub range: [i32; 2],
    pub precision: i32,
}

impl PrecisionType {
    /// Below `highp` the code is marked as relaxed, for which Vulkan promises 16 bits.
    pub fn format(self) -> PrecisionFormat {
        let (range, precision) = match self {
            Self::LowFloat | Self::MediumFloat => ([15, 15], 10),
            Self::HighFloat => ([127, 127], 23),
            Self::LowInt | Self::MediumInt => ([15, 14], 0),
            Self::HighInt => ([31, 30], 0),
        };
        PrecisionFormat { range, precision }
    }
}

/// The size of buffer that a string needs, which GL gives as zero for an empty one.
pub(super) fn length_with_terminator(len: usize) -> i32 {
    if len == 0 { 0 } else { i32::try_from(len + 1).unwrap_or(i32::MAX) }
}

impl Context {
    pub(crate) fn has_stage(&self, stage: Stage) -> bool {
        match stage {
            Stage::Vertex | Stage::Fragment => true,
            Stage::Compute => self.has_es31(),
            Stage::Geometry => self.has(Extension::OesGeometryShader),
            Stage::TessControl | Stage::TessEvaluation => self.has(Extension::OesTessellationShader),
        }
    }

    pub fn set_shader_source(&mut self, name: Name, source: Source) -> GlResult {
        self.shared.programs.lock().shader(name)?.source = Some(Arc::new(source));
        Ok(())
    }

    pub fn source_of_shader(&self, name: Name) -> GlResult<Arc<Source>> {
        Ok(self.shared.programs.lock().shader(name)?.source.clone().unwrap_or_default())
    }

    /// Other contexts must not wait for the compiler, so it runs with the table unlocked.
    pub fn compile_shader(&mut self, name: Name) -> GlResult {
        let source = self.source_of_shader(name)?;
        let stage = self.shared.programs.lock().shader(name)?.shader_type.into();
        // Whoever listens for a failure expects to hear of it in the call that caused it.
        let has_listener = self.debug.output || log::log_enabled!(log::Level::Warn);
        let may_defer = self.programs.max_compiler_threads > 0 && !has_listener;
        let prefers_worker = self.programs.compile_habit.prefers_worker(source.text().len());
        let compiled = self.programs.cache.shader(stage, source, Author::Application);
        if may_defer && prefers_worker {
            self.programs.cache.compile_on_worker(&compiled);
        } else if !compiled.succeeded() {
            self.debug.compiler_failure(name, compiled.log());
        }
        self.shared.programs.lock().shader(name)?.compiled = Some(compiled);
        Ok(())
    }

    /// The outcome of the last compile, which the caller is about to wait for, with the table unlocked.
    pub(super) fn needed_shader(&self, name: Name) -> GlResult<Option<Arc<CompiledShader>>> {
        let compiled = self.shared.programs.lock().shader(name)?.compiled.clone();
        Ok(compiled.inspect(|compiled| self.programs.compile_habit.note_need(compiled.is_complete())))
    }

    pub fn shader_info_log(&self, name: Name) -> GlResult<String> {
        Ok(self.needed_shader(name)?.map(|compiled| compiled.log().to_owned()).unwrap_or_default())
    }

    pub fn shader_parameter(&self, name: Name, pname: ShaderParameter) -> GlResult<i32> {
        let mut table = self.shared.programs.lock();
        let shader = table.shader(name)?;
        Ok(match pname {
            ShaderParameter::Type => shader.shader_type.to_raw() as i32,
            ShaderParameter::DeleteStatus => shader.delete_pending.into(),
            ShaderParameter::CompileStatus => {
                drop(table);
                self.needed_shader(name)?.is_some_and(|compiled| compiled.succeeded()).into()
            }
            ShaderParameter::CompletionStatus => {
                self.programs.compile_habit.note_poll();
                shader.compiled.as_ref().is_none_or(|compiled| compiled.is_complete()).into()
            }
            ShaderParameter::InfoLogLength => {
                drop(table);
                length_with_terminator(self.needed_shader(name)?.map_or(0, |compiled| compiled.log().len()))
            }
            ShaderParameter::SourceLength => {
                shader.source.as_ref().map_or(0, |source| length_with_terminator(source.text().len()).max(1))
            }
        })
    }

    pub fn release_shader_compiler(&mut self) -> GlResult {
        self.programs.cache.release_unused_shaders();
        Ok(())
    }
}
