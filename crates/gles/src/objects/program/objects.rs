//! The name space that shaders and programs share, and their lifetimes within it.
//!
//! Unlike other objects these keep their names until nothing uses them, so they refer to each other by name and
//! live in the table itself, under its lock.

use std::sync::Arc;

use glesvk_glsl::{PerStage, Stage};
use glesvk_programs::{CompiledShader, LinkInputs};

use super::{Executable, ShaderType, Source};
use crate::base::label::Label;
use crate::base::names::NameTable;
use crate::{Context, GlError, GlResult, Name, gl_error, require};

pub(crate) struct Shader {
    pub(crate) label: Label,
    pub(super) shader_type: ShaderType,
    pub(super) source: Option<Arc<Source>>,
    /// The outcome of the last `glCompileShader`.
    pub(super) compiled: Option<Arc<CompiledShader>>,
    pub(super) delete_pending: bool,
    attachments: u32,
}

#[derive(Default)]
pub(crate) struct Program {
    pub(crate) label: Label,
    pub(super) attached: PerStage<Name>,
    /// For the next link.
    pub(super) inputs: LinkInputs,
    /// Present if the last link succeeded.
    pub(super) linked: Option<Arc<Executable>>,
    pub(super) info_log: String,
    pub(super) validated: bool,
    pub(super) binary_retrievable_hint: bool,
    pub(super) delete_pending: bool,
    /// The contexts whose current program it is, and the places that it has in program pipelines.
    pub(super) users: u32,
}

impl Program {
    /// Lets reports of hitches name the program as the application does.
    pub(crate) fn share_label(&self) {
        if let Some(executable) = &self.linked {
            self.label.pass_on(|label| executable.linked().set_label(label));
        }
    }

    #[inline]
    pub(super) fn executable(&self) -> GlResult<&Arc<Executable>> {
        self.linked.as_ref().ok_or_else(|| gl_error!(InvalidOperation, "program has not been linked successfully"))
    }
}

enum Object {
    Shader(Shader),
    Program(Box<Program>),
}

#[derive(Default)]
pub(crate) struct ProgramTable(NameTable<Object>);

#[cold]
fn no_such_object(argument: &str, name: Name) -> GlError {
    gl_error!(InvalidValue, "{argument} {name} does not exist")
}

impl ProgramTable {
    pub(crate) fn shader(&mut self, name: Name) -> GlResult<&mut Shader> {
        match self.0.get_mut(name) {
            Some(Object::Shader(shader)) => Ok(shader),
            Some(Object::Program(_)) => Err(gl_error!(InvalidOperation, "shader {name} is a program")),
            None => Err(no_such_object("shader", name)),
        }
    }

    #[inline]
    pub(crate) fn program(&mut self, name: Name) -> GlResult<&mut Program> {
        match self.0.get_mut(name) {
            Some(Object::Program(program)) => Ok(program),
            Some(Object::Shader(_)) => Err(gl_error!(InvalidOperation, "program {name} is a shader")),
            None => Err(no_such_object("program", name)),
        }
    }

    fn create(&mut self, object: Object) -> Name {
        let name = self.0.reserve();
        self.0.insert(name, object);
        name
    }

    /// Notes that a context stopped using the program.
    #[inline]
    pub(super) fn release_program(&mut self, name: Name) {
        if let Some(Object::Program(program)) = self.0.get_mut(name) {
            program.users -= 1;
            if program.delete_pending && program.users == 0 {
                self.destroy_program(name);
            }
        }
    }

    #[cold]
    fn destroy_program(&mut self, name: Name) {
        if let Some(Object::Program(program)) = self.0.remove(name) {
            program.attached.values().for_each(|&shader| self.release_shader(shader));
        }
    }

    fn release_shader(&mut self, name: Name) {
        if let Some(Object::Shader(shader)) = self.0.get_mut(name) {
            shader.attachments -= 1;
            if shader.delete_pending && shader.attachments == 0 {
                self.0.remove(name);
            }
        }
    }
}

impl Context {
    pub fn create_shader(&mut self, shader_type: ShaderType) -> GlResult<Name> {
        require!(self.has_stage(shader_type.into()), InvalidEnum, "type cannot be {shader_type}");
        let label = Label::default();
        let shader = Shader { label, shader_type, source: None, compiled: None, delete_pending: false, attachments: 0 };
        Ok(self.shared.programs.lock().create(Object::Shader(shader)))
    }

    pub fn create_program(&mut self) -> GlResult<Name> {
        Ok(self.shared.programs.lock().create(Object::Program(Box::default())))
    }

    pub fn is_shader(&self, name: Name) -> GlResult<bool> {
        Ok(matches!(self.shared.programs.lock().0.get(name), Some(Object::Shader(_))))
    }

    pub fn is_program(&self, name: Name) -> GlResult<bool> {
        Ok(matches!(self.shared.programs.lock().0.get(name), Some(Object::Program(_))))
    }

    pub fn delete_shader(&mut self, name: Name) -> GlResult {
        if name.is_none() {
            return Ok(());
        }
        let mut table = self.shared.programs.lock();
        let shader = table.shader(name)?;
        shader.delete_pending = true;
        if shader.attachments == 0 {
            table.0.remove(name);
        }
        Ok(())
    }

    pub fn delete_program(&mut self, name: Name) -> GlResult {
        if name.is_none() {
            return Ok(());
        }
        let mut table = self.shared.programs.lock();
        let program = table.program(name)?;
        program.delete_pending = true;
        if let Some(executable) = &program.linked {
            self.programs.pipelines.forget_joins_of(executable);
        }
        if program.users == 0 {
            table.destroy_program(name);
        }
        Ok(())
    }

    pub fn attach_shader(&mut self, program: Name, shader: Name) -> GlResult {
        let mut table = self.shared.programs.lock();
        table.program(program)?;
        let shader_type = table.shader(shader)?.shader_type;
        let attached = &mut table.program(program)?.attached;
        require!(
            attached.get(shader_type.into()).is_none(),
            InvalidOperation,
            "program {program} already has a {shader_type}"
        );
        attached.insert(shader_type.into(), shader);
        table.shader(shader)?.attachments += 1;
        Ok(())
    }

    pub fn detach_shader(&mut self, program: Name, shader: Name) -> GlResult {
        let mut table = self.shared.programs.lock();
        table.program(program)?;
        let stage = Stage::from(table.shader(shader)?.shader_type);
        let attached = &mut table.program(program)?.attached;
        require!(
            attached.get(stage) == Some(&shader),
            InvalidOperation,
            "shader {shader} is not attached to program {program}"
        );
        attached.remove(stage);
        table.release_shader(shader);
        Ok(())
    }

    pub fn attached_shaders(&self, program: Name) -> GlResult<Vec<Name>> {
        Ok(self.shared.programs.lock().program(program)?.attached.values().copied().collect())
    }
}
