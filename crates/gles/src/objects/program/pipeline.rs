//! Program pipeline objects. A draw runs one executable that is joined from the stages in use.

use std::sync::Arc;

use foldhash::HashMap;
use glesvk_glsl::{PerStage, Stage, Stages};
use glesvk_khronos::gl;
use glesvk_programs::can_run;

use super::shader::length_with_terminator;
use super::{Executable, ProgramParameter, ProgramTable, ShaderType, Source};
use crate::base::dirty::Dirty;
use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::base::names::NameTable;
use crate::{Context, GlResult, Name, gl_error, require};

/// At this many, a context forgets what it has joined.
const MAX_JOINS: usize = 4096;

gl_enum! {
    pub enum PipelineParameter {
        ActiveProgram = ACTIVE_PROGRAM,
        ValidateStatus = VALIDATE_STATUS,
        InfoLogLength = INFO_LOG_LENGTH,
    }
}

/// A program's place in a pipeline, which keeps its name alive.
#[derive(Clone)]
struct Member {
    name: Name,
    /// Outlives a failed relink.
    executable: Arc<Executable>,
}

#[derive(Default)]
pub(crate) struct Pipeline {
    pub label: Label,
    stages: PerStage<Member>,
    active: Option<Member>,
    validated: bool,
    info_log: String,
}

#[derive(Default)]
pub(crate) struct Pipelines {
    objects: NameTable<Pipeline>,
    /// The names of all the objects.
    names: Vec<Name>,
    pub bound: Name,
    /// What the last draw or dispatch without a current program ran.
    pub(super) running: Option<Arc<Executable>>,
    /// By the address of each stage's executable, which the joined one holds.
    joins: HashMap<[usize; Stage::COUNT], Arc<Executable>>,
}

impl Pipeline {
    fn release(&self, table: &mut ProgramTable) {
        self.stages.values().chain(&self.active).for_each(|member| table.release_program(member.name));
    }

    /// Each executable with the stages that it has here, in the order of those.
    fn parts(&self) -> Vec<(&Arc<Executable>, Stages)> {
        let mut parts = Vec::<(&Arc<Executable>, Stages)>::new();
        for (stage, Member { executable, .. }) in self.stages.iter() {
            match parts.iter_mut().find(|(known, _)| Arc::ptr_eq(known, executable)) {
                Some((_, stages)) => *stages = stages.with(stage),
                None => parts.push((executable, Stages::only(stage))),
            }
        }
        parts
    }

    /// The rules of validation that need no link.
    fn check(&self) -> GlResult {
        let (parts, all) = (self.parts(), self.stages.stages().without(Stage::Compute));
        require!(!parts.is_empty(), InvalidOperation, "the program pipeline is empty");
        for (executable, stages) in parts {
            let reflection = executable.reflection();
            require!(reflection.separable, InvalidOperation, "a program was linked again, and not as separable");
            require!(stages == reflection.stages, InvalidOperation, "a program is active for only some of its stages");
            let (first, last) = (stages.iter().next(), stages.iter().next_back());
            let intrudes = |other: Stage| (first..last).contains(&Some(other)) && !stages.contains(other);
            require!(!all.iter().any(intrudes), InvalidOperation, "a program lies between two stages of another");
        }
        let is_whole = all.without(Stage::Fragment).is_empty() || can_run(all);
        require!(is_whole, InvalidOperation, "the pipeline lacks a vertex stage, or one of the two of tessellation");
        Ok(())
    }
}

impl Pipelines {
    pub fn get(&self, name: Name) -> Option<&Pipeline> {
        self.objects.get(name)
    }

    pub(super) fn active_executable(&self) -> Option<&Arc<Executable>> {
        Some(&self.get(self.bound)?.active.as_ref()?.executable)
    }

    pub(super) fn projecting_executable(&self) -> Option<&Arc<Executable>> {
        let stages = &self.get(self.bound)?.stages;
        Some(&stages[stages.stages().projecting()?].executable)
    }

    pub(super) fn release_all(&self, table: &mut ProgramTable) {
        self.names.iter().filter_map(|&name| self.get(name)).for_each(|pipeline| pipeline.release(table));
    }

    pub(super) fn forget_joins_of(&mut self, executable: &Arc<Executable>) {
        self.joins.retain(|_, joined| !joined.parts().iter().any(|part| Arc::ptr_eq(part, executable)));
    }

    pub(super) fn follow_relink(&mut self, program: Name, executable: &Arc<Executable>) {
        for index in 0..self.names.len() {
            self.follow(self.names[index], |name| (name == program).then(|| executable.clone()));
        }
    }

    /// Gives the pipeline's members the executables that `latest` has for them.
    fn follow(&mut self, pipeline: Name, mut latest: impl FnMut(Name) -> Option<Arc<Executable>>) {
        let Some(pipeline) = self.objects.get_mut(pipeline) else { return };
        let mut update = |member: &mut Member| {
            if let Some(executable) = latest(member.name) {
                member.executable = executable;
            }
        };
        pipeline.stages.stages().iter().for_each(|stage| update(&mut pipeline.stages[stage]));
        pipeline.active.iter_mut().for_each(update);
    }

    /// The object comes to be when its name is first used.
    fn generated(&mut self, name: Name) -> GlResult<&mut Pipeline> {
        require!(
            !name.is_none() && self.objects.is_in_use(name),
            InvalidOperation,
            "pipeline {name} was not generated"
        );
        Ok(self.objects.get_or_insert_with(name, || {
            self.names.push(name);
            Pipeline::default()
        }))
    }
}

fn stage_bit(stage: Stage) -> u32 {
    match stage {
        Stage::Vertex => gl::VERTEX_SHADER_BIT,
        Stage::TessControl => gl::TESS_CONTROL_SHADER_BIT,
        Stage::TessEvaluation => gl::TESS_EVALUATION_SHADER_BIT,
        Stage::Geometry => gl::GEOMETRY_SHADER_BIT,
        Stage::Fragment => gl::FRAGMENT_SHADER_BIT,
        Stage::Compute => gl::COMPUTE_SHADER_BIT,
    }
}

impl Context {
    pub fn gen_program_pipelines(&mut self, names: &mut [Name]) {
        self.programs.pipelines.objects.generate(names);
    }

    pub fn delete_program_pipelines(&mut self, names: &[Name]) {
        let pipelines = &mut self.programs.pipelines;
        for &name in names {
            if pipelines.bound == name {
                (pipelines.bound, pipelines.running) = (Name::NONE, None);
                self.dirty |= Dirty::PROGRAM;
            }
            pipelines.names.retain(|&other| other != name);
            pipelines.objects.remove(name).inspect(|deleted| deleted.release(&mut self.shared.programs.lock()));
        }
    }

    pub fn is_program_pipeline(&self, name: Name) -> GlResult<bool> {
        Ok(self.programs.pipelines.get(name).is_some())
    }

    pub fn bind_program_pipeline(&mut self, name: Name) -> GlResult {
        require!(!self.transform_feedbacks.is_capturing(), InvalidOperation, "transform feedback is active");
        let pipelines = &mut self.programs.pipelines;
        if !name.is_none() {
            pipelines.generated(name)?;
        }
        pipelines.bound = name;
        // Another context may have linked its programs again.
        if self.shared.has_had_several_contexts() {
            let mut table = self.shared.programs.lock();
            pipelines.follow(name, |program| table.program(program).ok()?.linked.clone());
        }
        self.dirty |= Dirty::PROGRAM;
        Ok(())
    }

    pub fn use_program_stages(&mut self, pipeline: Name, bits: u32, program: Name) -> GlResult {
        let known: u32 = Stage::ALL.into_iter().filter(|&stage| self.has_stage(stage)).map(stage_bit).sum();
        require!(
            bits & !known == 0 || bits == gl::ALL_SHADER_BITS,
            InvalidValue,
            "stages has unknown bits ({bits:#x})"
        );
        let is_capturing = pipeline == self.programs.pipelines.bound && self.transform_feedbacks.is_capturing();
        require!(!is_capturing, InvalidOperation, "transform feedback is active");
        let member = self.member(program)?;
        let is_separable = member.as_ref().is_none_or(|member| member.executable.reflection().separable);
        require!(is_separable, InvalidOperation, "program {program} was not linked as separable");
        let (stages, mut table) =
            (&mut self.programs.pipelines.generated(pipeline)?.stages, self.shared.programs.lock());
        let mut replaced = Vec::new();
        for stage in Stage::ALL.into_iter().filter(|&stage| bits & stage_bit(stage) != 0) {
            replaced.extend(stages.get(stage).map(|old| old.name));
            stages.remove(stage);
            if let Some(member) = member.as_ref().filter(|member| member.executable.reflection().stages.contains(stage))
            {
                table.program(program)?.users += 1;
                stages.insert(stage, member.clone());
            }
        }
        replaced.into_iter().for_each(|old| table.release_program(old));
        self.dirty |= Dirty::PROGRAM;
        Ok(())
    }

    pub fn active_shader_program(&mut self, pipeline: Name, program: Name) -> GlResult {
        let member = self.member(program)?;
        let (pipeline, mut table) = (self.programs.pipelines.generated(pipeline)?, self.shared.programs.lock());
        if member.is_some() {
            table.program(program)?.users += 1;
        }
        if let Some(old) = std::mem::replace(&mut pipeline.active, member) {
            table.release_program(old.name);
        }
        Ok(())
    }

    fn member(&self, name: Name) -> GlResult<Option<Member>> {
        (!name.is_none()).then(|| Ok(Member { name, executable: self.linked_executable(name)? })).transpose()
    }

    /// `glCreateShaderProgramv`.
    pub fn create_shader_program(&mut self, shader_type: ShaderType, source: Source) -> GlResult<Name> {
        let shader = self.create_shader(shader_type)?;
        self.set_shader_source(shader, source)?;
        self.compile_shader(shader)?;
        let program = self.create_program()?;
        let mut linked = Ok(());
        if self.needed_shader(shader)?.is_some_and(|compiled| compiled.succeeded()) {
            self.program_parameteri(program, ProgramParameter::Separable, 1)?;
            self.attach_shader(program, shader)?;
            linked = self.link_program(program);
            self.detach_shader(program, shader)?;
        }
        let log = self.shader_info_log(shader)?;
        self.shared.programs.lock().program(program)?.info_log.push_str(&log);
        self.delete_shader(shader)?;
        linked.map(|()| program)
    }

    pub fn validate_program_pipeline(&mut self, name: Name) -> GlResult {
        self.programs.pipelines.generated(name)?;
        let outcome = self.joined(name).and_then(|joined| joined.map_or(Ok(()), |joined| joined.validate_samplers()));
        let pipeline = self.programs.pipelines.generated(name)?;
        pipeline.validated = outcome.is_ok();
        pipeline.info_log = outcome.err().map(|error| format!("ERROR: {}\n", error.message())).unwrap_or_default();
        Ok(())
    }

    pub fn pipeline_info_log(&mut self, name: Name) -> GlResult<String> {
        let pipeline = self.programs.pipelines.generated(name);
        Ok(pipeline.map_err(|error| gl_error!(InvalidValue, "{}", error.message()))?.info_log.clone())
    }

    pub fn pipeline_parameter(&mut self, name: Name, pname: u32) -> GlResult<i32> {
        let stage = ShaderType::from_raw(pname).map(Stage::from).filter(|&stage| self.has_stage(stage));
        let pipeline = self.programs.pipelines.generated(name)?;
        let name_of = |member: Option<&Member>| member.map_or(0, |member| member.name.0 as i32);
        if let Some(stage) = stage {
            return Ok(name_of(pipeline.stages.get(stage)));
        }
        Ok(match crate::FromGl::from_gl(pname, "pname")? {
            PipelineParameter::ActiveProgram => name_of(pipeline.active.as_ref()),
            PipelineParameter::ValidateStatus => pipeline.validated.into(),
            PipelineParameter::InfoLogLength => length_with_terminator(pipeline.info_log.len()),
        })
    }

    /// Finds what a draw, or a dispatch, runs when no program is current.
    #[cold]
    pub(crate) fn select_pipeline(&mut self, for_dispatch: bool) -> GlResult {
        let pipelines = &mut self.programs.pipelines;
        pipelines.running = None;
        let (name, Some(pipeline)) = (pipelines.bound, pipelines.get(pipelines.bound)) else { return Ok(()) };
        self.programs.pipelines.running = match for_dispatch {
            true => pipeline.stages.get(Stage::Compute).map(|member| member.executable.clone()),
            false => self.joined(name)?,
        };
        Ok(())
    }

    /// Validates a pipeline. `None` if it is valid and yet cannot draw.
    fn joined(&mut self, name: Name) -> GlResult<Option<Arc<Executable>>> {
        let pipelines = &self.programs.pipelines;
        let Some(pipeline) = pipelines.get(name) else { return Ok(None) };
        let drawing = |stage| pipeline.stages.get(stage).filter(|_| stage != Stage::Compute);
        let key = Stage::ALL.map(|stage| drawing(stage).map_or(0, |member| Arc::as_ptr(&member.executable).addr()));
        if let Some(joined) = pipelines.joins.get(&key) {
            joined.copy_bindings_of_parts();
            return Ok(Some(joined.clone()));
        }
        pipeline.check()?;
        let mut parts = pipeline.parts();
        parts.retain(|(_, stages)| !stages.contains(Stage::Compute));
        if !pipeline.stages.stages().contains(Stage::Vertex) {
            return Ok(None);
        }
        let programs: Vec<_> = parts.iter().map(|&(executable, stages)| (executable.linked(), stages)).collect();
        let held = parts.iter().map(|(executable, _)| Arc::clone(executable)).collect();
        let linked = self.programs.cache.join(&programs)?;
        let linked =
            linked.map_err(|log| gl_error!(InvalidOperation, "{}", log.trim().trim_start_matches("ERROR: ")))?;
        self.warm_up(&linked);
        let joined = Arc::new(Executable::joining(linked, held));
        joined.copy_bindings_of_parts();
        let joins = &mut self.programs.pipelines.joins;
        if joins.len() >= MAX_JOINS {
            joins.clear();
        }
        joins.insert(key, joined.clone());
        Ok(Some(joined))
    }
}
