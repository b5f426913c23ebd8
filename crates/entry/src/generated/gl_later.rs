// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

#![allow(unused_variables, reason = "each command is refused whatever its arguments")]

use std::ffi::c_void;

use glesvk_khronos::gl::*;

use crate::boundary::later_gl_command;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDispatchCompute(num_groups_x: GLuint, num_groups_y: GLuint, num_groups_z: GLuint) {
    later_gl_command("glDispatchCompute", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDispatchComputeIndirect(indirect: GLintptr) {
    later_gl_command("glDispatchComputeIndirect", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArraysIndirect(mode: GLenum, indirect: *const c_void) {
    later_gl_command("glDrawArraysIndirect", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsIndirect(mode: GLenum, r#type: GLenum, indirect: *const c_void) {
    later_gl_command("glDrawElementsIndirect", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferParameteri(target: GLenum, pname: GLenum, param: GLint) {
    later_gl_command("glFramebufferParameteri", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFramebufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetFramebufferParameteriv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramInterfaceiv(program: GLuint, program_interface: GLenum, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetProgramInterfaceiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceIndex(program: GLuint, program_interface: GLenum, name: *const GLchar) -> GLuint {
    later_gl_command("glGetProgramResourceIndex", "3.1", INVALID_INDEX)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceName(program: GLuint, program_interface: GLenum, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, name: *mut GLchar) {
    later_gl_command("glGetProgramResourceName", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceiv(program: GLuint, program_interface: GLenum, index: GLuint, prop_count: GLsizei, props: *const GLenum, buf_size: GLsizei, length: *mut GLsizei, params: *mut GLint) {
    later_gl_command("glGetProgramResourceiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceLocation(program: GLuint, program_interface: GLenum, name: *const GLchar) -> GLint {
    later_gl_command("glGetProgramResourceLocation", "3.1", -1)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUseProgramStages(pipeline: GLuint, stages: GLbitfield, program: GLuint) {
    later_gl_command("glUseProgramStages", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glActiveShaderProgram(pipeline: GLuint, program: GLuint) {
    later_gl_command("glActiveShaderProgram", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateShaderProgramv(r#type: GLenum, count: GLsizei, strings: *const *const GLchar) -> GLuint {
    later_gl_command("glCreateShaderProgramv", "3.1", 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindProgramPipeline(pipeline: GLuint) {
    later_gl_command("glBindProgramPipeline", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteProgramPipelines(n: GLsizei, pipelines: *const GLuint) {
    later_gl_command("glDeleteProgramPipelines", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenProgramPipelines(n: GLsizei, pipelines: *mut GLuint) {
    later_gl_command("glGenProgramPipelines", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsProgramPipeline(pipeline: GLuint) -> GLboolean {
    later_gl_command("glIsProgramPipeline", "3.1", 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineiv(pipeline: GLuint, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetProgramPipelineiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1i(program: GLuint, location: GLint, v_0: GLint) {
    later_gl_command("glProgramUniform1i", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint) {
    later_gl_command("glProgramUniform2i", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint) {
    later_gl_command("glProgramUniform3i", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint, v_3: GLint) {
    later_gl_command("glProgramUniform4i", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1ui(program: GLuint, location: GLint, v_0: GLuint) {
    later_gl_command("glProgramUniform1ui", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint) {
    later_gl_command("glProgramUniform2ui", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint) {
    later_gl_command("glProgramUniform3ui", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint, v_3: GLuint) {
    later_gl_command("glProgramUniform4ui", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1f(program: GLuint, location: GLint, v_0: GLfloat) {
    later_gl_command("glProgramUniform1f", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat) {
    later_gl_command("glProgramUniform2f", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat) {
    later_gl_command("glProgramUniform3f", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat, v_3: GLfloat) {
    later_gl_command("glProgramUniform4f", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    later_gl_command("glProgramUniform1iv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    later_gl_command("glProgramUniform2iv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    later_gl_command("glProgramUniform3iv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    later_gl_command("glProgramUniform4iv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    later_gl_command("glProgramUniform1uiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    later_gl_command("glProgramUniform2uiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    later_gl_command("glProgramUniform3uiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    later_gl_command("glProgramUniform4uiv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    later_gl_command("glProgramUniform1fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    later_gl_command("glProgramUniform2fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    later_gl_command("glProgramUniform3fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    later_gl_command("glProgramUniform4fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix2fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix3fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix4fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix2x3fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix3x2fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix2x4fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix4x2fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix3x4fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    later_gl_command("glProgramUniformMatrix4x3fv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glValidateProgramPipeline(pipeline: GLuint) {
    later_gl_command("glValidateProgramPipeline", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineInfoLog(pipeline: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    later_gl_command("glGetProgramPipelineInfoLog", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindImageTexture(unit: GLuint, texture: GLuint, level: GLint, layered: GLboolean, layer: GLint, access: GLenum, format: GLenum) {
    later_gl_command("glBindImageTexture", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleani_v(target: GLenum, index: GLuint, data: *mut GLboolean) {
    later_gl_command("glGetBooleani_v", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMemoryBarrier(barriers: GLbitfield) {
    later_gl_command("glMemoryBarrier", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMemoryBarrierByRegion(barriers: GLbitfield) {
    later_gl_command("glMemoryBarrierByRegion", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage2DMultisample(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, fixedsamplelocations: GLboolean) {
    later_gl_command("glTexStorage2DMultisample", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetMultisamplefv(pname: GLenum, index: GLuint, val: *mut GLfloat) {
    later_gl_command("glGetMultisamplefv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSampleMaski(mask_number: GLuint, mask: GLbitfield) {
    later_gl_command("glSampleMaski", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameteriv(target: GLenum, level: GLint, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetTexLevelParameteriv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameterfv(target: GLenum, level: GLint, pname: GLenum, params: *mut GLfloat) {
    later_gl_command("glGetTexLevelParameterfv", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindVertexBuffer(bindingindex: GLuint, buffer: GLuint, offset: GLintptr, stride: GLsizei) {
    later_gl_command("glBindVertexBuffer", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribFormat(attribindex: GLuint, size: GLint, r#type: GLenum, normalized: GLboolean, relativeoffset: GLuint) {
    later_gl_command("glVertexAttribFormat", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribIFormat(attribindex: GLuint, size: GLint, r#type: GLenum, relativeoffset: GLuint) {
    later_gl_command("glVertexAttribIFormat", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribBinding(attribindex: GLuint, bindingindex: GLuint) {
    later_gl_command("glVertexAttribBinding", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexBindingDivisor(bindingindex: GLuint, divisor: GLuint) {
    later_gl_command("glVertexBindingDivisor", "3.1", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendBarrier() {
    later_gl_command("glBlendBarrier", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyImageSubData(src_name: GLuint, src_target: GLenum, src_level: GLint, src_x: GLint, src_y: GLint, src_z: GLint, dst_name: GLuint, dst_target: GLenum, dst_level: GLint, dst_x: GLint, dst_y: GLint, dst_z: GLint, src_width: GLsizei, src_height: GLsizei, src_depth: GLsizei) {
    later_gl_command("glCopyImageSubData", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageControl(source: GLenum, r#type: GLenum, severity: GLenum, count: GLsizei, ids: *const GLuint, enabled: GLboolean) {
    later_gl_command("glDebugMessageControl", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageInsert(source: GLenum, r#type: GLenum, id: GLuint, severity: GLenum, length: GLsizei, buf: *const GLchar) {
    later_gl_command("glDebugMessageInsert", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageCallback(callback: GLDEBUGPROC, user_param: *const c_void) {
    later_gl_command("glDebugMessageCallback", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDebugMessageLog(count: GLuint, buf_size: GLsizei, sources: *mut GLenum, types: *mut GLenum, ids: *mut GLuint, severities: *mut GLenum, lengths: *mut GLsizei, message_log: *mut GLchar) -> GLuint {
    later_gl_command("glGetDebugMessageLog", "3.2", 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPushDebugGroup(source: GLenum, id: GLuint, length: GLsizei, message: *const GLchar) {
    later_gl_command("glPushDebugGroup", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPopDebugGroup() {
    later_gl_command("glPopDebugGroup", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectLabel(identifier: GLenum, name: GLuint, length: GLsizei, label: *const GLchar) {
    later_gl_command("glObjectLabel", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectLabel(identifier: GLenum, name: GLuint, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    later_gl_command("glGetObjectLabel", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectPtrLabel(ptr: *const c_void, length: GLsizei, label: *const GLchar) {
    later_gl_command("glObjectPtrLabel", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectPtrLabel(ptr: *const c_void, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    later_gl_command("glGetObjectPtrLabel", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetPointerv(pname: GLenum, params: *mut *mut c_void) {
    unsafe { super::gl1::glGetPointerv(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnablei(target: GLenum, index: GLuint) {
    later_gl_command("glEnablei", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisablei(target: GLenum, index: GLuint) {
    later_gl_command("glDisablei", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationi(buf: GLuint, mode: GLenum) {
    later_gl_command("glBlendEquationi", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparatei(buf: GLuint, mode_rgb: GLenum, mode_alpha: GLenum) {
    later_gl_command("glBlendEquationSeparatei", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunci(buf: GLuint, src: GLenum, dst: GLenum) {
    later_gl_command("glBlendFunci", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparatei(buf: GLuint, src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    later_gl_command("glBlendFuncSeparatei", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMaski(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    later_gl_command("glColorMaski", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnabledi(target: GLenum, index: GLuint) -> GLboolean {
    later_gl_command("glIsEnabledi", "3.2", 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsBaseVertex(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    later_gl_command("glDrawElementsBaseVertex", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElementsBaseVertex(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    later_gl_command("glDrawRangeElementsBaseVertex", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertex(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint) {
    later_gl_command("glDrawElementsInstancedBaseVertex", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint) {
    later_gl_command("glFramebufferTexture", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPrimitiveBoundingBox(min_x: GLfloat, min_y: GLfloat, min_z: GLfloat, min_w: GLfloat, max_x: GLfloat, max_y: GLfloat, max_z: GLfloat, max_w: GLfloat) {
    later_gl_command("glPrimitiveBoundingBox", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatus() -> GLenum {
    later_gl_command("glGetGraphicsResetStatus", "3.2", 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    later_gl_command("glReadnPixels", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    later_gl_command("glGetnUniformfv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformiv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    later_gl_command("glGetnUniformiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformuiv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLuint) {
    later_gl_command("glGetnUniformuiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMinSampleShading(value: GLfloat) {
    later_gl_command("glMinSampleShading", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPatchParameteri(pname: GLenum, value: GLint) {
    later_gl_command("glPatchParameteri", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIiv(target: GLenum, pname: GLenum, params: *const GLint) {
    later_gl_command("glTexParameterIiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuiv(target: GLenum, pname: GLenum, params: *const GLuint) {
    later_gl_command("glTexParameterIuiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetTexParameterIiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuiv(target: GLenum, pname: GLenum, params: *mut GLuint) {
    later_gl_command("glGetTexParameterIuiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIiv(sampler: GLuint, pname: GLenum, param: *const GLint) {
    later_gl_command("glSamplerParameterIiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIuiv(sampler: GLuint, pname: GLenum, param: *const GLuint) {
    later_gl_command("glSamplerParameterIuiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIiv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    later_gl_command("glGetSamplerParameterIiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIuiv(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    later_gl_command("glGetSamplerParameterIuiv", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBuffer(target: GLenum, internalformat: GLenum, buffer: GLuint) {
    later_gl_command("glTexBuffer", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferRange(target: GLenum, internalformat: GLenum, buffer: GLuint, offset: GLintptr, size: GLsizeiptr) {
    later_gl_command("glTexBufferRange", "3.2", ())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3DMultisample(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, fixedsamplelocations: GLboolean) {
    later_gl_command("glTexStorage3DMultisample", "3.2", ())
}
