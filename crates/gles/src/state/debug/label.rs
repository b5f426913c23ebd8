//! The labels that programs give their objects.

use glesvk_khronos::gl;

use crate::base::enums::gl_enum;
use crate::base::label::Label;
use crate::{Context, FromGl, GlResult, Name, gl_error, invalid_enum, require};

gl_enum! {
    /// The objects that `glObjectLabel` names. Sync objects have commands of their own.
    pub enum ObjectKind {
        Buffer = BUFFER,
        Shader = SHADER,
        Program = PROGRAM,
        VertexArray = VERTEX_ARRAY,
        Query = QUERY,
        ProgramPipeline = PROGRAM_PIPELINE,
        TransformFeedback = TRANSFORM_FEEDBACK,
        Sampler = SAMPLER,
        Texture = TEXTURE,
        Renderbuffer = RENDERBUFFER,
        Framebuffer = FRAMEBUFFER,
    }
}

impl ObjectKind {
    /// `GL_EXT_debug_label` has other names for some.
    fn of_older_extension(raw: u32) -> GlResult<Self> {
        Ok(match raw {
            gl::BUFFER_OBJECT_EXT => Self::Buffer,
            gl::SHADER_OBJECT_EXT => Self::Shader,
            gl::PROGRAM_OBJECT_EXT => Self::Program,
            gl::VERTEX_ARRAY_OBJECT_EXT => Self::VertexArray,
            gl::QUERY_OBJECT_EXT => Self::Query,
            gl::PROGRAM_PIPELINE_OBJECT_EXT => Self::ProgramPipeline,
            gl::TEXTURE | gl::FRAMEBUFFER | gl::RENDERBUFFER | gl::SAMPLER | gl::TRANSFORM_FEEDBACK => {
                Self::from_gl(raw, "type")?
            }
            _ => return Err(invalid_enum(raw, "type")),
        })
    }
}

impl Context {
    /// Checks the object that a command of `GL_EXT_debug_label` names.
    pub fn labelled_object(&self, kind: u32, name: Name) -> GlResult<ObjectKind> {
        let kind = ObjectKind::of_older_extension(kind)?;
        require!(self.with_label(kind, name, |_| ()).is_ok(), InvalidOperation, "object {name} is not a {kind}");
        Ok(kind)
    }

    pub fn set_object_label(&mut self, kind: ObjectKind, name: Name, label: &[u8]) -> GlResult {
        self.with_label(kind, name, |stored| stored.set(label))??;
        self.share_label(kind, name);
        Ok(())
    }

    /// Names the object's present storage. Storage that it is given later is named then.
    fn share_label(&self, kind: ObjectKind, name: Name) -> Option<()> {
        let shared = &*self.shared;
        match kind {
            ObjectKind::Buffer => {
                let buffer = shared.buffers.lock().get(name)?.clone();
                buffer.share_label(&buffer.lock());
            }
            ObjectKind::Texture => {
                let texture = shared.textures.lock().get(name)?.clone();
                texture.share_label();
            }
            ObjectKind::Renderbuffer => shared.renderbuffers.lock().get(name)?.share_label(),
            ObjectKind::Program => shared.programs.lock().program(name).ok()?.share_label(),
            // The rest have no Vulkan object to themselves.
            _ => {}
        }
        Some(())
    }

    pub fn label_of_object(&self, kind: ObjectKind, name: Name) -> GlResult<Vec<u8>> {
        self.with_label(kind, name, Label::bytes)
    }

    pub fn set_sync_label(&mut self, sync: Name, label: &[u8]) -> GlResult {
        self.find_sync(sync)?.label.set(label)
    }

    pub fn label_of_sync(&self, sync: Name) -> GlResult<Vec<u8>> {
        Ok(self.find_sync(sync)?.label.bytes())
    }

    fn with_label<T>(&self, kind: ObjectKind, name: Name, visit: impl FnOnce(&Label) -> T) -> GlResult<T> {
        let shared = &*self.shared;
        let visited = match kind {
            ObjectKind::Buffer => shared.buffers.lock().get(name).map(|object| visit(&object.label)),
            ObjectKind::Shader => shared.programs.lock().shader(name).ok().map(|object| visit(&object.label)),
            ObjectKind::Program => shared.programs.lock().program(name).ok().map(|object| visit(&object.label)),
            ObjectKind::Sampler => shared.samplers.lock().get(name).map(|object| visit(&object.label)),
            ObjectKind::Texture => shared.textures.lock().get(name).map(|object| visit(&object.label)),
            ObjectKind::Renderbuffer => shared.renderbuffers.lock().get(name).map(|object| visit(&object.label)),
            ObjectKind::VertexArray => self.vertex_arrays.get(name).map(|object| visit(&object.label)),
            ObjectKind::ProgramPipeline => self.programs.pipelines.get(name).map(|object| visit(&object.label)),
            ObjectKind::Query => self.queries.get(name).map(|object| visit(&object.label)),
            ObjectKind::TransformFeedback => self.transform_feedbacks.get(name).map(|object| visit(&object.label)),
            ObjectKind::Framebuffer => self.framebuffers.objects.get(name).map(|object| visit(&object.label)),
        };
        visited.ok_or_else(|| gl_error!(InvalidValue, "name {name} is not an existing {kind}"))
    }
}
