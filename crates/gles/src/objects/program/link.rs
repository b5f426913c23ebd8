//! Program objects: the inputs of a link, linking, validation and status queries.

use std::sync::Arc;

use glesvk_glsl::{self as glsl, PerStage, Reflection, Stage};
use glesvk_programs::{Author, CompiledShader, LinkInputs, LinkOutcome};

use super::Executable;
use super::reflect::{active_attributes, uniform_name};
use super::shader::length_with_terminator;
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::support::limits::{MAX_FEEDBACK_BUFFERS, MAX_VERTEX_ATTRIBS};
use crate::{Context, GlResult, Name, gl_error, invalid_enum, require};

gl_enum! {
    pub enum FeedbackMode {
        Interleaved = INTERLEAVED_ATTRIBS,
        Separate = SEPARATE_ATTRIBS,
    }
}

gl_enum! {
    pub enum ProgramParameter {
        DeleteStatus = DELETE_STATUS,
        LinkStatus = LINK_STATUS,
        ValidateStatus = VALIDATE_STATUS,
        CompletionStatus = COMPLETION_STATUS_KHR,
        InfoLogLength = INFO_LOG_LENGTH,
        AttachedShaders = ATTACHED_SHADERS,
        BinaryLength = PROGRAM_BINARY_LENGTH,
        BinaryRetrievableHint = PROGRAM_BINARY_RETRIEVABLE_HINT,
        Attributes = ACTIVE_ATTRIBUTES,
        AttributeMaxLength = ACTIVE_ATTRIBUTE_MAX_LENGTH,
        Uniforms = ACTIVE_UNIFORMS,
        UniformMaxLength = ACTIVE_UNIFORM_MAX_LENGTH,
        UniformBlocks = ACTIVE_UNIFORM_BLOCKS,
        UniformBlockMaxLength = ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH,
        FeedbackMode = TRANSFORM_FEEDBACK_BUFFER_MODE,
        FeedbackVaryings = TRANSFORM_FEEDBACK_VARYINGS,
        FeedbackVaryingMaxLength = TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH,
        Separable = PROGRAM_SEPARABLE,
        CounterBuffers = ACTIVE_ATOMIC_COUNTER_BUFFERS,
    }
}

impl Context {
    pub fn bind_attribute(&mut self, program: Name, index: u32, name: &str) -> GlResult {
        require!(
            (index as usize) < MAX_VERTEX_ATTRIBS,
            InvalidValue,
            "index {index} is not below GL_MAX_VERTEX_ATTRIBS"
        );
        require!(!name.starts_with("gl_"), InvalidOperation, "name starts with the reserved prefix gl_");
        self.shared.programs.lock().program(program)?.inputs.attribute_bindings.insert(name.to_owned(), index);
        Ok(())
    }

    /// `glBindFragDataLocationIndexedEXT`.
    pub fn bind_output(&mut self, program: Name, location: u32, index: u32, name: &str) -> GlResult {
        self.require_extension(Extension::ExtBlendFuncExtended)?;
        require!(index <= 1, InvalidValue, "index is {index}, but must be 0 or 1");
        let limit =
            if index == 0 { self.limits.max_draw_buffers } else { self.limits.shader.max_dual_source_draw_buffers };
        require!(location < limit, InvalidValue, "colorNumber is {location}, but index {index} has {limit}");
        require!(!name.starts_with("gl_"), InvalidOperation, "name starts with the reserved prefix gl_");
        self.shared.programs.lock().program(program)?.inputs.output_bindings.insert(name.to_owned(), (location, index));
        Ok(())
    }

    /// `read` gives the `count` names. A count that is too large may pass the end of the program's array, so it comes first.
    pub fn set_feedback_varyings(
        &mut self,
        program: Name,
        count: i32,
        mode: FeedbackMode,
        read: impl FnOnce() -> GlResult<Vec<String>>,
    ) -> GlResult {
        require!(
            mode == FeedbackMode::Interleaved || count <= MAX_FEEDBACK_BUFFERS as i32,
            InvalidValue,
            "count is above GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS"
        );
        let mut table = self.shared.programs.lock();
        let inputs = &mut table.program(program)?.inputs;
        inputs.feedback_varyings = read()?;
        inputs.feedback_mode = match mode {
            FeedbackMode::Interleaved => glsl::FeedbackMode::Interleaved,
            FeedbackMode::Separate => glsl::FeedbackMode::Separate,
        };
        Ok(())
    }

    pub fn program_parameteri(&mut self, program: Name, pname: ProgramParameter, value: i32) -> GlResult {
        let mut table = self.shared.programs.lock();
        let program = table.program(program)?;
        let switch = match pname {
            ProgramParameter::BinaryRetrievableHint => &mut program.binary_retrievable_hint,
            ProgramParameter::Separable => &mut program.inputs.separable,
            _ => return Err(invalid_enum(pname.to_raw(), "pname")),
        };
        require!(matches!(value, 0 | 1), InvalidValue, "value is neither GL_FALSE nor GL_TRUE ({value})");
        *switch = value == 1;

        Ok(())
    }

    pub fn link_program(&mut self, name: Name) -> GlResult {
        self.require_relinkable(name)?;
        let mut table = self.shared.programs.lock();
        let program = table.program(name)?;
        let (attached, inputs) = (program.attached, program.inputs.clone());
        drop(table);
        let outcome = match self.compiled_shaders(attached) {
            Ok(shaders) => self.programs.cache.link(&shaders, &inputs)?,
            Err(info_log) => Err(info_log),
        };
        self.finish_link(name, outcome)
    }

    /// The error is the info log.
    fn compiled_shaders(&self, attached: PerStage<Name>) -> Result<PerStage<Arc<CompiledShader>>, String> {
        let shaders = attached.map(|&name| self.needed_shader(name).ok().flatten());
        // Workers take shaders from the front, so this thread lends a hand from the back.
        for shader in shaders.values().rev().flatten() {
            shader.succeeded();
        }
        let compiled = |(stage, shader): (_, &Option<Arc<CompiledShader>>)| match shader {
            Some(shader) if shader.succeeded() => Ok((stage, shader.clone())),
            _ => Err(format!("ERROR: the attached {stage} shader has not been compiled successfully\n")),
        };
        shaders.iter().map(compiled).collect()
    }

    /// Builds one of our own programs, for what has to be a draw or a dispatch.
    pub(crate) fn internal_executable(&self, sources: &[(Stage, &str)]) -> GlResult<Executable> {
        let cache = &self.programs.cache;
        let shaders =
            sources.iter().map(|&(stage, text)| (stage, cache.shader(stage, Arc::new(text.into()), Author::Glesvk)));
        let linked = cache.link(&PerStage::from_iter(shaders), &LinkInputs::default())?;
        linked.map(Executable::new).map_err(|log| gl_error!(OutOfMemory, "an internal shader did not build: {log}"))
    }

    pub(super) fn require_relinkable(&self, name: Name) -> GlResult {
        let mut table = self.shared.programs.lock();
        let installed = self.programs.executable.as_ref().filter(|_| self.programs.current == name);
        let mut executables = table.program(name)?.linked.iter().chain(installed);
        let capturing = executables.any(|executable| self.transform_feedbacks.uses(executable));
        require!(!capturing, InvalidOperation, "program {name} is in use by active transform feedback");
        Ok(())
    }

    pub(super) fn finish_link(&mut self, name: Name, outcome: LinkOutcome) -> GlResult {
        let (executable, info_log) = match outcome {
            Ok(linked) => {
                self.warm_up(&linked);

                (Some(Arc::new(Executable::new(linked))), String::new())
            }
            Err(info_log) => {
                self.debug.compiler_failure(name, &info_log);
                (None, info_log)
            }
        };
        let mut table = self.shared.programs.lock();
        let program = table.program(name)?;
        (program.linked, program.info_log, program.validated) = (executable.clone(), info_log, false);
        program.share_label();
        if let Some(executable) = &executable {
            program.inputs.separable = executable.reflection().separable;
            self.programs.pipelines.follow_relink(name, executable);
            self.dirty |= Dirty::PROGRAM;
        }
        drop(table);
        if executable.is_some() && self.programs.current == name {
            self.install_executable(executable);
        }
        Ok(())
    }

    pub fn validate_program(&mut self, name: Name) -> GlResult {
        let mut table = self.shared.programs.lock();
        let program = table.program(name)?;
        let outcome = program.executable().and_then(|executable| executable.validate_samplers());
        program.validated = outcome.is_ok();
        // The reason for a failed link says more than that the link failed.
        if program.linked.is_some() || program.info_log.is_empty() {
            program.info_log = outcome.err().map(|error| format!("ERROR: {}\n", error.message())).unwrap_or_default();
        }
        Ok(())
    }

    pub fn program_info_log(&self, name: Name) -> GlResult<String> {
        Ok(self.shared.programs.lock().program(name)?.info_log.clone())
    }

    pub fn program_parameter(&self, name: Name, pname: ProgramParameter) -> GlResult<i32> {
        use ProgramParameter as P;

        let mut table = self.shared.programs.lock();
        let program = table.program(name)?;
        let linked = program.linked.clone();
        let count =
            |measure: fn(&Reflection) -> usize| linked.as_ref().map_or(0, |linked| measure(linked.reflection()));
        let longest = |measure| length_with_terminator(count(measure));
        Ok(match pname {
            P::DeleteStatus => program.delete_pending.into(),
            P::LinkStatus => linked.is_some().into(),
            P::ValidateStatus => program.validated.into(),
            P::CompletionStatus => linked.is_none_or(|linked| self.programs.cache.poll(linked.linked())).into(),
            P::InfoLogLength => length_with_terminator(program.info_log.len()),
            P::AttachedShaders => program.attached.values().count() as i32,
            P::BinaryLength => {
                drop(table);
                let binary = linked.and_then(|linked| self.programs.cache.binary(linked.linked()));
                binary.map_or(0, |binary| binary.len() as i32)
            }
            P::BinaryRetrievableHint => program.binary_retrievable_hint.into(),
            P::Separable => linked.is_some_and(|linked| linked.reflection().separable).into(),
            P::CounterBuffers if !self.has_es31() => return Err(invalid_enum(pname.to_raw(), "pname")),
            P::CounterBuffers => count(|all| all.counter_buffers.len()) as i32,
            P::Attributes => count(|all| active_attributes(all).count()) as i32,
            P::AttributeMaxLength => longest(|all| max_len(active_attributes(all).map(|attribute| attribute.name))),
            P::Uniforms => count(|all| all.uniforms.len()) as i32,
            P::UniformMaxLength => longest(|all| max_len(all.uniforms.iter().map(uniform_name))),
            P::UniformBlocks => count(|all| all.blocks.len()) as i32,
            P::UniformBlockMaxLength => longest(|all| max_len(all.blocks.iter().map(|block| &block.name))),
            P::FeedbackMode => match linked.map(|linked| linked.reflection().feedback_mode).unwrap_or_default() {
                glsl::FeedbackMode::Interleaved => FeedbackMode::Interleaved.to_raw() as i32,
                glsl::FeedbackMode::Separate => FeedbackMode::Separate.to_raw() as i32,
            },
            P::FeedbackVaryings => count(|all| all.captures.len()) as i32,
            P::FeedbackVaryingMaxLength => longest(|all| max_len(all.captures.iter().map(|capture| &capture.name))),
        })
    }
}

fn max_len(names: impl Iterator<Item = impl AsRef<str>>) -> usize {
    names.map(|name| name.as_ref().len()).max().unwrap_or(0)
}
