// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

#![allow(unused_unsafe, reason = "a macro may make a safe shim")]

use std::ffi::c_void;

use glesvk_gles::FromGl;
use glesvk_khronos::gl::*;

use crate::boundary::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glActiveTexture(texture: GLenum) {
    gl_command_or("glActiveTexture", (), |cx| cx.active_texture(FromGl::from_gl(texture, "texture")?), || unsafe { super::gl1::glActiveTexture(texture) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glAttachShader(program: GLuint, shader: GLuint) {
    gl_command("glAttachShader", (), |cx| cx.attach_shader(FromGl::from_gl(program, "program")?, FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindAttribLocation(program: GLuint, index: GLuint, name: *const GLchar) {
    gl_command("glBindAttribLocation", (), |cx| unsafe { crate::gl::program::bind_attrib_location(cx, program, index, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    gl_command_or("glBindBuffer", (), |cx| cx.bind_buffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(buffer, "buffer")?), || unsafe { super::gl1::glBindBuffer(target, buffer) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindFramebuffer(target: GLenum, framebuffer: GLuint) {
    common_command("glBindFramebuffer", (), |cx| cx.bind_framebuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(framebuffer, "framebuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindRenderbuffer(target: GLenum, renderbuffer: GLuint) {
    common_command("glBindRenderbuffer", (), |cx| cx.bind_renderbuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindTexture(target: GLenum, texture: GLuint) {
    gl_command_or("glBindTexture", (), |cx| cx.bind_texture(FromGl::from_gl(target, "target")?, FromGl::from_gl(texture, "texture")?), || unsafe { super::gl1::glBindTexture(target, texture) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    gl_command("glBlendColor", (), |cx| cx.blend_color(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquation(mode: GLenum) {
    common_command("glBlendEquation", (), |cx| cx.blend_equation(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparate(mode_rgb: GLenum, mode_alpha: GLenum) {
    common_command("glBlendEquationSeparate", (), |cx| cx.blend_equation_separate(FromGl::from_gl(mode_rgb, "modeRGB")?, FromGl::from_gl(mode_alpha, "modeAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunc(sfactor: GLenum, dfactor: GLenum) {
    gl_command_or("glBlendFunc", (), |cx| cx.blend_func(FromGl::from_gl(sfactor, "sfactor")?, FromGl::from_gl(dfactor, "dfactor")?), || unsafe { super::gl1::glBlendFunc(sfactor, dfactor) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparate(sfactor_rgb: GLenum, dfactor_rgb: GLenum, sfactor_alpha: GLenum, dfactor_alpha: GLenum) {
    gl_command_or("glBlendFuncSeparate", (), |cx| cx.blend_func_separate(FromGl::from_gl(sfactor_rgb, "sfactorRGB")?, FromGl::from_gl(dfactor_rgb, "dfactorRGB")?, FromGl::from_gl(sfactor_alpha, "sfactorAlpha")?, FromGl::from_gl(dfactor_alpha, "dfactorAlpha")?), || unsafe { super::gl1::glBlendFuncSeparate(sfactor_rgb, dfactor_rgb, sfactor_alpha, dfactor_alpha) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferData(target: GLenum, size: GLsizeiptr, data: *const c_void, usage: GLenum) {
    gl_command_or("glBufferData", (), |cx| unsafe { crate::gl::buffer::buffer_data(cx, target, size, data, usage) }, || unsafe { super::gl1::glBufferData(target, size, data, usage) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, data: *const c_void) {
    common_command("glBufferSubData", (), |cx| unsafe { crate::gl::buffer::buffer_sub_data(cx, target, offset, size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCheckFramebufferStatus(target: GLenum) -> GLenum {
    common_command("glCheckFramebufferStatus", 0, |cx| cx.check_framebuffer_status(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClear(mask: GLbitfield) {
    common_command("glClear", (), |cx| cx.clear(FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    common_command("glClearColor", (), |cx| cx.clear_color(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearDepthf(d: GLfloat) {
    common_command("glClearDepthf", (), |cx| cx.clear_depthf(FromGl::from_gl(d, "d")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearStencil(s: GLint) {
    common_command("glClearStencil", (), |cx| cx.clear_stencil(FromGl::from_gl(s, "s")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMask(red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) {
    common_command("glColorMask", (), |cx| cx.color_mask(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompileShader(shader: GLuint) {
    gl_command("glCompileShader", (), |cx| cx.compile_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    gl_command_or("glCompressedTexImage2D", (), |cx| unsafe { crate::gl::texture::compressed_tex_image_2d(cx, target, level, internalformat, width, height, border, image_size, data) }, || unsafe { super::gl1::glCompressedTexImage2D(target, level, internalformat, width, height, border, image_size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    gl_command_or("glCompressedTexSubImage2D", (), |cx| unsafe { crate::gl::texture::compressed_tex_sub_image_2d(cx, target, level, xoffset, yoffset, width, height, format, image_size, data) }, || unsafe { super::gl1::glCompressedTexSubImage2D(target, level, xoffset, yoffset, width, height, format, image_size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei, border: GLint) {
    gl_command_or("glCopyTexImage2D", (), |cx| crate::gl::framebuffer::copy_tex_image_2d(cx, target, level, internalformat, x, y, width, height, border), || unsafe { super::gl1::glCopyTexImage2D(target, level, internalformat, x, y, width, height, border) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command_or("glCopyTexSubImage2D", (), |cx| crate::gl::framebuffer::copy_tex_sub_image_2d(cx, target, level, xoffset, yoffset, x, y, width, height), || unsafe { super::gl1::glCopyTexSubImage2D(target, level, xoffset, yoffset, x, y, width, height) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateProgram() -> GLuint {
    gl_command("glCreateProgram", 0, |cx| cx.create_program())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateShader(r#type: GLenum) -> GLuint {
    gl_command("glCreateShader", 0, |cx| cx.create_shader(FromGl::from_gl(r#type, "type")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCullFace(mode: GLenum) {
    common_command("glCullFace", (), |cx| cx.cull_face(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteBuffers(n: GLsizei, buffers: *const GLuint) {
    common_command("glDeleteBuffers", (), |cx| unsafe { crate::gl::buffer::delete_buffers(cx, n, buffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteFramebuffers(n: GLsizei, framebuffers: *const GLuint) {
    common_command("glDeleteFramebuffers", (), |cx| unsafe { crate::gl::framebuffer::delete_framebuffers(cx, n, framebuffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteProgram(program: GLuint) {
    gl_command("glDeleteProgram", (), |cx| cx.delete_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteRenderbuffers(n: GLsizei, renderbuffers: *const GLuint) {
    common_command("glDeleteRenderbuffers", (), |cx| unsafe { crate::gl::framebuffer::delete_renderbuffers(cx, n, renderbuffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteShader(shader: GLuint) {
    gl_command("glDeleteShader", (), |cx| cx.delete_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteTextures(n: GLsizei, textures: *const GLuint) {
    common_command("glDeleteTextures", (), |cx| unsafe { crate::gl::texture::delete_textures(cx, n, textures) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthFunc(func: GLenum) {
    common_command("glDepthFunc", (), |cx| cx.depth_func(FromGl::from_gl(func, "func")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthMask(flag: GLboolean) {
    common_command("glDepthMask", (), |cx| cx.depth_mask(FromGl::from_gl(flag, "flag")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthRangef(n: GLfloat, f: GLfloat) {
    common_command("glDepthRangef", (), |cx| cx.depth_rangef(FromGl::from_gl(n, "n")?, FromGl::from_gl(f, "f")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDetachShader(program: GLuint, shader: GLuint) {
    gl_command("glDetachShader", (), |cx| cx.detach_shader(FromGl::from_gl(program, "program")?, FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisable(cap: GLenum) {
    gl_command_or("glDisable", (), |cx| cx.disable(FromGl::from_gl(cap, "cap")?), || unsafe { super::gl1::glDisable(cap) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisableVertexAttribArray(index: GLuint) {
    gl_command("glDisableVertexAttribArray", (), |cx| cx.disable_vertex_attrib_array(FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    gl_command_or("glDrawArrays", (), |cx| cx.draw_arrays(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(first, "first")?, FromGl::from_gl(count, "count")?), || unsafe { super::gl1::glDrawArrays(mode, first, count) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElements(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    gl_command_or("glDrawElements", (), |cx| unsafe { crate::gl::draw::draw_elements(cx, mode, count, r#type, indices) }, || unsafe { super::gl1::glDrawElements(mode, count, r#type, indices) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnable(cap: GLenum) {
    gl_command_or("glEnable", (), |cx| cx.enable(FromGl::from_gl(cap, "cap")?), || unsafe { super::gl1::glEnable(cap) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnableVertexAttribArray(index: GLuint) {
    gl_command("glEnableVertexAttribArray", (), |cx| cx.enable_vertex_attrib_array(FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFinish() {
    common_command("glFinish", (), |cx| crate::gl::flush::finish(cx))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFlush() {
    common_command("glFlush", (), |cx| crate::gl::flush::flush(cx))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferRenderbuffer(target: GLenum, attachment: GLenum, renderbuffertarget: GLenum, renderbuffer: GLuint) {
    common_command("glFramebufferRenderbuffer", (), |cx| cx.framebuffer_renderbuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(renderbuffertarget, "renderbuffertarget")?, FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture2D(target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint) {
    common_command("glFramebufferTexture2D", (), |cx| cx.framebuffer_texture_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(textarget, "textarget")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFrontFace(mode: GLenum) {
    common_command("glFrontFace", (), |cx| cx.front_face(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenBuffers(n: GLsizei, buffers: *mut GLuint) {
    common_command("glGenBuffers", (), |cx| unsafe { crate::gl::buffer::gen_buffers(cx, n, buffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenerateMipmap(target: GLenum) {
    gl_command_or("glGenerateMipmap", (), |cx| cx.generate_mipmap(FromGl::from_gl(target, "target")?), || unsafe { super::gl1::glGenerateMipmap(target) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenFramebuffers(n: GLsizei, framebuffers: *mut GLuint) {
    common_command("glGenFramebuffers", (), |cx| unsafe { crate::gl::framebuffer::gen_framebuffers(cx, n, framebuffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenRenderbuffers(n: GLsizei, renderbuffers: *mut GLuint) {
    common_command("glGenRenderbuffers", (), |cx| unsafe { crate::gl::framebuffer::gen_renderbuffers(cx, n, renderbuffers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenTextures(n: GLsizei, textures: *mut GLuint) {
    common_command("glGenTextures", (), |cx| unsafe { crate::gl::texture::gen_textures(cx, n, textures) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveAttrib(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLint, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetActiveAttrib", (), |cx| unsafe { crate::gl::program::get_active_attrib(cx, program, index, buf_size, length, size, r#type, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniform(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLint, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetActiveUniform", (), |cx| unsafe { crate::gl::program::get_active_uniform(cx, program, index, buf_size, length, size, r#type, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetAttachedShaders(program: GLuint, max_count: GLsizei, count: *mut GLsizei, shaders: *mut GLuint) {
    gl_command("glGetAttachedShaders", (), |cx| unsafe { crate::gl::program::get_attached_shaders(cx, program, max_count, count, shaders) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetAttribLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetAttribLocation", -1, |cx| unsafe { crate::gl::program::get_attrib_location(cx, program, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleanv(pname: GLenum, data: *mut GLboolean) {
    gl_command_or("glGetBooleanv", (), |cx| unsafe { crate::gl::get::get_booleanv(cx, pname, data) }, || unsafe { super::gl1::glGetBooleanv(pname, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    common_command("glGetBufferParameteriv", (), |cx| unsafe { crate::gl::buffer::get_buffer_parameteriv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetError() -> GLenum {
    common_command_even_if_lost("glGetError", 0, |cx| cx.get_error())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFloatv(pname: GLenum, data: *mut GLfloat) {
    gl_command_or("glGetFloatv", (), |cx| unsafe { crate::gl::get::get_floatv(cx, pname, data) }, || unsafe { super::gl1::glGetFloatv(pname, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFramebufferAttachmentParameteriv(target: GLenum, attachment: GLenum, pname: GLenum, params: *mut GLint) {
    common_command("glGetFramebufferAttachmentParameteriv", (), |cx| unsafe { crate::gl::framebuffer::get_framebuffer_attachment_parameteriv(cx, target, attachment, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegerv(pname: GLenum, data: *mut GLint) {
    gl_command_or("glGetIntegerv", (), |cx| unsafe { crate::gl::get::get_integerv(cx, pname, data) }, || unsafe { super::gl1::glGetIntegerv(pname, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramiv(program: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetProgramiv", (), |cx| unsafe { crate::gl::program::get_programiv(cx, program, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramInfoLog(program: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    gl_command("glGetProgramInfoLog", (), |cx| unsafe { crate::gl::program::get_program_info_log(cx, program, buf_size, length, info_log) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetRenderbufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    common_command("glGetRenderbufferParameteriv", (), |cx| unsafe { crate::gl::framebuffer::get_renderbuffer_parameteriv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderiv(shader: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetShaderiv", (), |cx| unsafe { crate::gl::program::get_shaderiv(cx, shader, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderInfoLog(shader: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    gl_command("glGetShaderInfoLog", (), |cx| unsafe { crate::gl::program::get_shader_info_log(cx, shader, buf_size, length, info_log) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderPrecisionFormat(shadertype: GLenum, precisiontype: GLenum, range: *mut GLint, precision: *mut GLint) {
    gl_command("glGetShaderPrecisionFormat", (), |cx| unsafe { crate::gl::program::get_shader_precision_format(cx, shadertype, precisiontype, range, precision) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderSource(shader: GLuint, buf_size: GLsizei, length: *mut GLsizei, source: *mut GLchar) {
    gl_command("glGetShaderSource", (), |cx| unsafe { crate::gl::program::get_shader_source(cx, shader, buf_size, length, source) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetString(name: GLenum) -> *const GLubyte {
    gl_command_or("glGetString", std::ptr::null(), |cx| crate::gl::get::get_string(cx, name), || unsafe { super::gl1::glGetString(name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    gl_command_or("glGetTexParameterfv", (), |cx| unsafe { crate::gl::sampler::get_tex_parameterfv(cx, target, pname, params) }, || unsafe { super::gl1::glGetTexParameterfv(target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command_or("glGetTexParameteriv", (), |cx| unsafe { crate::gl::sampler::get_tex_parameteriv(cx, target, pname, params) }, || unsafe { super::gl1::glGetTexParameteriv(target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformfv(program: GLuint, location: GLint, params: *mut GLfloat) {
    gl_command("glGetUniformfv", (), |cx| unsafe { crate::gl::uniform::get_uniformfv(cx, program, location, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformiv(program: GLuint, location: GLint, params: *mut GLint) {
    gl_command("glGetUniformiv", (), |cx| unsafe { crate::gl::uniform::get_uniformiv(cx, program, location, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetUniformLocation", -1, |cx| unsafe { crate::gl::program::get_uniform_location(cx, program, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribfv(index: GLuint, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetVertexAttribfv", (), |cx| unsafe { crate::gl::vertex_array::get_vertex_attribfv(cx, index, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetVertexAttribiv", (), |cx| unsafe { crate::gl::vertex_array::get_vertex_attribiv(cx, index, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribPointerv(index: GLuint, pname: GLenum, pointer: *mut *mut c_void) {
    gl_command("glGetVertexAttribPointerv", (), |cx| unsafe { crate::gl::vertex_array::get_vertex_attrib_pointerv(cx, index, pname, pointer) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glHint(target: GLenum, mode: GLenum) {
    gl_command_or("glHint", (), |cx| cx.hint(FromGl::from_gl(target, "target")?, FromGl::from_gl(mode, "mode")?), || unsafe { super::gl1::glHint(target, mode) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsBuffer(buffer: GLuint) -> GLboolean {
    common_command("glIsBuffer", 0, |cx| cx.is_buffer(FromGl::from_gl(buffer, "buffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnabled(cap: GLenum) -> GLboolean {
    gl_command_or("glIsEnabled", 0, |cx| cx.is_enabled(FromGl::from_gl(cap, "cap")?), || unsafe { super::gl1::glIsEnabled(cap) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsFramebuffer(framebuffer: GLuint) -> GLboolean {
    common_command("glIsFramebuffer", 0, |cx| cx.is_framebuffer(FromGl::from_gl(framebuffer, "framebuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsProgram(program: GLuint) -> GLboolean {
    gl_command("glIsProgram", 0, |cx| cx.is_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsRenderbuffer(renderbuffer: GLuint) -> GLboolean {
    common_command("glIsRenderbuffer", 0, |cx| cx.is_renderbuffer(FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsShader(shader: GLuint) -> GLboolean {
    gl_command("glIsShader", 0, |cx| cx.is_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsTexture(texture: GLuint) -> GLboolean {
    common_command("glIsTexture", 0, |cx| cx.is_texture(FromGl::from_gl(texture, "texture")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLineWidth(width: GLfloat) {
    gl_command_or("glLineWidth", (), |cx| cx.line_width(FromGl::from_gl(width, "width")?), || unsafe { super::gl1::glLineWidth(width) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLinkProgram(program: GLuint) {
    gl_command("glLinkProgram", (), |cx| cx.link_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPixelStorei(pname: GLenum, param: GLint) {
    gl_command_or("glPixelStorei", (), |cx| cx.pixel_storei(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?), || unsafe { super::gl1::glPixelStorei(pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPolygonOffset(factor: GLfloat, units: GLfloat) {
    common_command("glPolygonOffset", (), |cx| cx.polygon_offset(FromGl::from_gl(factor, "factor")?, FromGl::from_gl(units, "units")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, pixels: *mut c_void) {
    common_command("glReadPixels", (), |cx| unsafe { crate::gl::framebuffer::read_pixels(cx, x, y, width, height, format, r#type, pixels) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReleaseShaderCompiler() {
    gl_command("glReleaseShaderCompiler", (), |cx| cx.release_shader_compiler())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glRenderbufferStorage(target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    common_command("glRenderbufferStorage", (), |cx| cx.renderbuffer_storage(FromGl::from_gl(target, "target")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSampleCoverage(value: GLfloat, invert: GLboolean) {
    common_command("glSampleCoverage", (), |cx| cx.sample_coverage(FromGl::from_gl(value, "value")?, FromGl::from_gl(invert, "invert")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    common_command("glScissor", (), |cx| cx.scissor(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glShaderBinary(count: GLsizei, shaders: *const GLuint, binaryformat: GLenum, binary: *const c_void, length: GLsizei) {
    gl_command("glShaderBinary", (), |cx| crate::gl::program::shader_binary(cx, count, shaders, binaryformat, binary, length))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glShaderSource(shader: GLuint, count: GLsizei, string: *const *const GLchar, length: *const GLint) {
    gl_command("glShaderSource", (), |cx| unsafe { crate::gl::program::shader_source(cx, shader, count, string, length) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilFunc(func: GLenum, r#ref: GLint, mask: GLuint) {
    common_command("glStencilFunc", (), |cx| cx.stencil_func(FromGl::from_gl(func, "func")?, FromGl::from_gl(r#ref, "ref")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilFuncSeparate(face: GLenum, func: GLenum, r#ref: GLint, mask: GLuint) {
    gl_command("glStencilFuncSeparate", (), |cx| cx.stencil_func_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(func, "func")?, FromGl::from_gl(r#ref, "ref")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilMask(mask: GLuint) {
    common_command("glStencilMask", (), |cx| cx.stencil_mask(FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilMaskSeparate(face: GLenum, mask: GLuint) {
    gl_command("glStencilMaskSeparate", (), |cx| cx.stencil_mask_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilOp(fail: GLenum, zfail: GLenum, zpass: GLenum) {
    common_command("glStencilOp", (), |cx| cx.stencil_op(FromGl::from_gl(fail, "fail")?, FromGl::from_gl(zfail, "zfail")?, FromGl::from_gl(zpass, "zpass")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilOpSeparate(face: GLenum, sfail: GLenum, dpfail: GLenum, dppass: GLenum) {
    gl_command("glStencilOpSeparate", (), |cx| cx.stencil_op_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(sfail, "sfail")?, FromGl::from_gl(dpfail, "dpfail")?, FromGl::from_gl(dppass, "dppass")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage2D(target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, height: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command_or("glTexImage2D", (), |cx| unsafe { crate::gl::texture::tex_image_2d(cx, target, level, internalformat, width, height, border, format, r#type, pixels) }, || unsafe { super::gl1::glTexImage2D(target, level, internalformat, width, height, border, format, r#type, pixels) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterf(target: GLenum, pname: GLenum, param: GLfloat) {
    gl_command_or("glTexParameterf", (), |cx| crate::gl::sampler::tex_parameterf(cx, target, pname, param), || unsafe { super::gl1::glTexParameterf(target, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    gl_command_or("glTexParameterfv", (), |cx| unsafe { crate::gl::sampler::tex_parameterfv(cx, target, pname, params) }, || unsafe { super::gl1::glTexParameterfv(target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameteri(target: GLenum, pname: GLenum, param: GLint) {
    gl_command_or("glTexParameteri", (), |cx| crate::gl::sampler::tex_parameteri(cx, target, pname, param), || unsafe { super::gl1::glTexParameteri(target, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    gl_command_or("glTexParameteriv", (), |cx| unsafe { crate::gl::sampler::tex_parameteriv(cx, target, pname, params) }, || unsafe { super::gl1::glTexParameteriv(target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command_or("glTexSubImage2D", (), |cx| unsafe { crate::gl::texture::tex_sub_image_2d(cx, target, level, xoffset, yoffset, width, height, format, r#type, pixels) }, || unsafe { super::gl1::glTexSubImage2D(target, level, xoffset, yoffset, width, height, format, r#type, pixels) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1f(location: GLint, v_0: GLfloat) {
    gl_command("glUniform1f", (), |cx| unsafe { crate::gl::uniform::uniform_1f(cx, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform1fv", (), |cx| unsafe { crate::gl::uniform::uniform_1fv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1i(location: GLint, v_0: GLint) {
    gl_command("glUniform1i", (), |cx| unsafe { crate::gl::uniform::uniform_1i(cx, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform1iv", (), |cx| unsafe { crate::gl::uniform::uniform_1iv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2f(location: GLint, v_0: GLfloat, v_1: GLfloat) {
    gl_command("glUniform2f", (), |cx| unsafe { crate::gl::uniform::uniform_2f(cx, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform2fv", (), |cx| unsafe { crate::gl::uniform::uniform_2fv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2i(location: GLint, v_0: GLint, v_1: GLint) {
    gl_command("glUniform2i", (), |cx| unsafe { crate::gl::uniform::uniform_2i(cx, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform2iv", (), |cx| unsafe { crate::gl::uniform::uniform_2iv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3f(location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat) {
    gl_command("glUniform3f", (), |cx| unsafe { crate::gl::uniform::uniform_3f(cx, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform3fv", (), |cx| unsafe { crate::gl::uniform::uniform_3fv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3i(location: GLint, v_0: GLint, v_1: GLint, v_2: GLint) {
    gl_command("glUniform3i", (), |cx| unsafe { crate::gl::uniform::uniform_3i(cx, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform3iv", (), |cx| unsafe { crate::gl::uniform::uniform_3iv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4f(location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat, v_3: GLfloat) {
    gl_command("glUniform4f", (), |cx| unsafe { crate::gl::uniform::uniform_4f(cx, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform4fv", (), |cx| unsafe { crate::gl::uniform::uniform_4fv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4i(location: GLint, v_0: GLint, v_1: GLint, v_2: GLint, v_3: GLint) {
    gl_command("glUniform4i", (), |cx| unsafe { crate::gl::uniform::uniform_4i(cx, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform4iv", (), |cx| unsafe { crate::gl::uniform::uniform_4iv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_2fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_3fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_4fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUseProgram(program: GLuint) {
    gl_command("glUseProgram", (), |cx| cx.use_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glValidateProgram(program: GLuint) {
    gl_command("glValidateProgram", (), |cx| cx.validate_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib1f(index: GLuint, x: GLfloat) {
    gl_command("glVertexAttrib1f", (), |cx| crate::gl::vertex_array::vertex_attrib_1f(cx, index, x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib1fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib1fv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_1fv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib2f(index: GLuint, x: GLfloat, y: GLfloat) {
    gl_command("glVertexAttrib2f", (), |cx| crate::gl::vertex_array::vertex_attrib_2f(cx, index, x, y))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib2fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib2fv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_2fv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib3f(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat) {
    gl_command("glVertexAttrib3f", (), |cx| crate::gl::vertex_array::vertex_attrib_3f(cx, index, x, y, z))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib3fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib3fv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_3fv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib4f(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) {
    gl_command("glVertexAttrib4f", (), |cx| crate::gl::vertex_array::vertex_attrib_4f(cx, index, x, y, z, w))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib4fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib4fv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_4fv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribPointer(index: GLuint, size: GLint, r#type: GLenum, normalized: GLboolean, stride: GLsizei, pointer: *const c_void) {
    gl_command("glVertexAttribPointer", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_pointer(cx, index, size, r#type, normalized, stride, pointer) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    common_command("glViewport", (), |cx| cx.viewport(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadBuffer(src: GLenum) {
    gl_command("glReadBuffer", (), |cx| cx.read_buffer(FromGl::from_gl(src, "src")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElements(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    gl_command("glDrawRangeElements", (), |cx| unsafe { crate::gl::draw::draw_range_elements(cx, mode, start, end, count, r#type, indices) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage3D(target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexImage3D", (), |cx| unsafe { crate::gl::texture::tex_image_3d(cx, target, level, internalformat, width, height, depth, border, format, r#type, pixels) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexSubImage3D", (), |cx| unsafe { crate::gl::texture::tex_sub_image_3d(cx, target, level, xoffset, yoffset, zoffset, width, height, depth, format, r#type, pixels) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glCopyTexSubImage3D", (), |cx| crate::gl::framebuffer::copy_tex_sub_image_3d(cx, target, level, xoffset, yoffset, zoffset, x, y, width, height))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage3D(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexImage3D", (), |cx| unsafe { crate::gl::texture::compressed_tex_image_3d(cx, target, level, internalformat, width, height, depth, border, image_size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexSubImage3D", (), |cx| unsafe { crate::gl::texture::compressed_tex_sub_image_3d(cx, target, level, xoffset, yoffset, zoffset, width, height, depth, format, image_size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenQueries(n: GLsizei, ids: *mut GLuint) {
    gl_command("glGenQueries", (), |cx| unsafe { crate::gl::query::gen_queries(cx, n, ids) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteQueries(n: GLsizei, ids: *const GLuint) {
    gl_command("glDeleteQueries", (), |cx| unsafe { crate::gl::query::delete_queries(cx, n, ids) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsQuery(id: GLuint) -> GLboolean {
    gl_command("glIsQuery", 0, |cx| cx.is_query(FromGl::from_gl(id, "id")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBeginQuery(target: GLenum, id: GLuint) {
    gl_command("glBeginQuery", (), |cx| cx.begin_query(FromGl::from_gl(target, "target")?, FromGl::from_gl(id, "id")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEndQuery(target: GLenum) {
    gl_command("glEndQuery", (), |cx| cx.end_query(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetQueryiv", (), |cx| unsafe { crate::gl::query::get_queryiv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectuiv(id: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetQueryObjectuiv", (), |cx| unsafe { crate::gl::query::get_query_objectuiv(cx, id, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUnmapBuffer(target: GLenum) -> GLboolean {
    common_command("glUnmapBuffer", 0, |cx| cx.unmap_buffer(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferPointerv(target: GLenum, pname: GLenum, params: *mut *mut c_void) {
    common_command("glGetBufferPointerv", (), |cx| unsafe { crate::gl::buffer::get_buffer_pointerv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawBuffers(n: GLsizei, bufs: *const GLenum) {
    gl_command("glDrawBuffers", (), |cx| unsafe { crate::gl::framebuffer::draw_buffers(cx, n, bufs) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2x3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2x3fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_2x3fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3x2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3x2fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_3x2fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2x4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2x4fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_2x4fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4x2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4x2fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_4x2fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3x4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3x4fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_3x4fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4x3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4x3fv", (), |cx| unsafe { crate::gl::uniform::uniform_matrix_4x3fv(cx, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlitFramebuffer(src_x0: GLint, src_y0: GLint, src_x1: GLint, src_y1: GLint, dst_x0: GLint, dst_y0: GLint, dst_x1: GLint, dst_y1: GLint, mask: GLbitfield, filter: GLenum) {
    gl_command("glBlitFramebuffer", (), |cx| crate::gl::framebuffer::blit_framebuffer(cx, src_x0, src_y0, src_x1, src_y1, dst_x0, dst_y0, dst_x1, dst_y1, mask, filter))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glRenderbufferStorageMultisample(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    gl_command("glRenderbufferStorageMultisample", (), |cx| cx.renderbuffer_storage_multisample(FromGl::from_gl(target, "target")?, FromGl::from_gl(samples, "samples")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTextureLayer(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint, layer: GLint) {
    gl_command("glFramebufferTextureLayer", (), |cx| cx.framebuffer_texture_layer(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(layer, "layer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMapBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr, access: GLbitfield) -> *mut c_void {
    common_command("glMapBufferRange", std::ptr::null_mut(), |cx| crate::gl::buffer::map_buffer_range(cx, target, offset, length, access))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFlushMappedBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr) {
    common_command("glFlushMappedBufferRange", (), |cx| cx.flush_mapped_buffer_range(FromGl::from_gl(target, "target")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(length, "length")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindVertexArray(array: GLuint) {
    gl_command_or("glBindVertexArray", (), |cx| cx.bind_vertex_array(FromGl::from_gl(array, "array")?), || unsafe { super::gl1::glBindVertexArray(array) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteVertexArrays(n: GLsizei, arrays: *const GLuint) {
    gl_command_or("glDeleteVertexArrays", (), |cx| unsafe { crate::gl::vertex_array::delete_vertex_arrays(cx, n, arrays) }, || unsafe { super::gl1::glDeleteVertexArrays(n, arrays) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenVertexArrays(n: GLsizei, arrays: *mut GLuint) {
    common_command("glGenVertexArrays", (), |cx| unsafe { crate::gl::vertex_array::gen_vertex_arrays(cx, n, arrays) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsVertexArray(array: GLuint) -> GLboolean {
    common_command("glIsVertexArray", 0, |cx| cx.is_vertex_array(FromGl::from_gl(array, "array")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegeri_v(target: GLenum, index: GLuint, data: *mut GLint) {
    gl_command("glGetIntegeri_v", (), |cx| unsafe { crate::gl::get::get_integeri_v(cx, target, index, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBeginTransformFeedback(primitive_mode: GLenum) {
    gl_command("glBeginTransformFeedback", (), |cx| cx.begin_transform_feedback(FromGl::from_gl(primitive_mode, "primitiveMode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEndTransformFeedback() {
    gl_command("glEndTransformFeedback", (), |cx| cx.end_transform_feedback())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindBufferRange(target: GLenum, index: GLuint, buffer: GLuint, offset: GLintptr, size: GLsizeiptr) {
    gl_command("glBindBufferRange", (), |cx| cx.bind_buffer_range(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(size, "size")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindBufferBase(target: GLenum, index: GLuint, buffer: GLuint) {
    gl_command("glBindBufferBase", (), |cx| cx.bind_buffer_base(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(buffer, "buffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTransformFeedbackVaryings(program: GLuint, count: GLsizei, varyings: *const *const GLchar, buffer_mode: GLenum) {
    gl_command("glTransformFeedbackVaryings", (), |cx| unsafe { crate::gl::program::transform_feedback_varyings(cx, program, count, varyings, buffer_mode) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTransformFeedbackVarying(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLsizei, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetTransformFeedbackVarying", (), |cx| unsafe { crate::gl::program::get_transform_feedback_varying(cx, program, index, buf_size, length, size, r#type, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribIPointer(index: GLuint, size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    gl_command("glVertexAttribIPointer", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_i_pointer(cx, index, size, r#type, stride, pointer) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribIiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetVertexAttribIiv", (), |cx| unsafe { crate::gl::vertex_array::get_vertex_attrib_iiv(cx, index, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribIuiv(index: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetVertexAttribIuiv", (), |cx| unsafe { crate::gl::vertex_array::get_vertex_attrib_iuiv(cx, index, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4i(index: GLuint, x: GLint, y: GLint, z: GLint, w: GLint) {
    gl_command("glVertexAttribI4i", (), |cx| crate::gl::vertex_array::vertex_attrib_i4i(cx, index, x, y, z, w))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4ui(index: GLuint, x: GLuint, y: GLuint, z: GLuint, w: GLuint) {
    gl_command("glVertexAttribI4ui", (), |cx| crate::gl::vertex_array::vertex_attrib_i4ui(cx, index, x, y, z, w))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4iv(index: GLuint, v: *const GLint) {
    gl_command("glVertexAttribI4iv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_i4iv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4uiv(index: GLuint, v: *const GLuint) {
    gl_command("glVertexAttribI4uiv", (), |cx| unsafe { crate::gl::vertex_array::vertex_attrib_i4uiv(cx, index, v) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformuiv(program: GLuint, location: GLint, params: *mut GLuint) {
    gl_command("glGetUniformuiv", (), |cx| unsafe { crate::gl::uniform::get_uniformuiv(cx, program, location, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFragDataLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetFragDataLocation", -1, |cx| unsafe { crate::gl::program::get_frag_data_location(cx, program, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1ui(location: GLint, v_0: GLuint) {
    gl_command("glUniform1ui", (), |cx| unsafe { crate::gl::uniform::uniform_1ui(cx, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2ui(location: GLint, v_0: GLuint, v_1: GLuint) {
    gl_command("glUniform2ui", (), |cx| unsafe { crate::gl::uniform::uniform_2ui(cx, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3ui(location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint) {
    gl_command("glUniform3ui", (), |cx| unsafe { crate::gl::uniform::uniform_3ui(cx, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4ui(location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint, v_3: GLuint) {
    gl_command("glUniform4ui", (), |cx| unsafe { crate::gl::uniform::uniform_4ui(cx, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform1uiv", (), |cx| unsafe { crate::gl::uniform::uniform_1uiv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform2uiv", (), |cx| unsafe { crate::gl::uniform::uniform_2uiv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform3uiv", (), |cx| unsafe { crate::gl::uniform::uniform_3uiv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform4uiv", (), |cx| unsafe { crate::gl::uniform::uniform_4uiv(cx, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferiv(buffer: GLenum, drawbuffer: GLint, value: *const GLint) {
    gl_command("glClearBufferiv", (), |cx| unsafe { crate::gl::framebuffer::clear_bufferiv(cx, buffer, drawbuffer, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferuiv(buffer: GLenum, drawbuffer: GLint, value: *const GLuint) {
    gl_command("glClearBufferuiv", (), |cx| unsafe { crate::gl::framebuffer::clear_bufferuiv(cx, buffer, drawbuffer, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferfv(buffer: GLenum, drawbuffer: GLint, value: *const GLfloat) {
    gl_command("glClearBufferfv", (), |cx| unsafe { crate::gl::framebuffer::clear_bufferfv(cx, buffer, drawbuffer, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferfi(buffer: GLenum, drawbuffer: GLint, depth: GLfloat, stencil: GLint) {
    gl_command("glClearBufferfi", (), |cx| crate::gl::framebuffer::clear_bufferfi(cx, buffer, drawbuffer, depth, stencil))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte {
    gl_command("glGetStringi", std::ptr::null(), |cx| crate::gl::get::get_stringi(cx, name, index))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyBufferSubData(read_target: GLenum, write_target: GLenum, read_offset: GLintptr, write_offset: GLintptr, size: GLsizeiptr) {
    gl_command("glCopyBufferSubData", (), |cx| cx.copy_buffer_sub_data(FromGl::from_gl(read_target, "readTarget")?, FromGl::from_gl(write_target, "writeTarget")?, FromGl::from_gl(read_offset, "readOffset")?, FromGl::from_gl(write_offset, "writeOffset")?, FromGl::from_gl(size, "size")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformIndices(program: GLuint, uniform_count: GLsizei, uniform_names: *const *const GLchar, uniform_indices: *mut GLuint) {
    gl_command("glGetUniformIndices", (), |cx| unsafe { crate::gl::program::get_uniform_indices(cx, program, uniform_count, uniform_names, uniform_indices) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformsiv(program: GLuint, uniform_count: GLsizei, uniform_indices: *const GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetActiveUniformsiv", (), |cx| unsafe { crate::gl::program::get_active_uniformsiv(cx, program, uniform_count, uniform_indices, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformBlockIndex(program: GLuint, uniform_block_name: *const GLchar) -> GLuint {
    gl_command("glGetUniformBlockIndex", INVALID_INDEX, |cx| unsafe { crate::gl::program::get_uniform_block_index(cx, program, uniform_block_name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformBlockiv(program: GLuint, uniform_block_index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetActiveUniformBlockiv", (), |cx| unsafe { crate::gl::program::get_active_uniform_blockiv(cx, program, uniform_block_index, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformBlockName(program: GLuint, uniform_block_index: GLuint, buf_size: GLsizei, length: *mut GLsizei, uniform_block_name: *mut GLchar) {
    gl_command("glGetActiveUniformBlockName", (), |cx| unsafe { crate::gl::program::get_active_uniform_block_name(cx, program, uniform_block_index, buf_size, length, uniform_block_name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformBlockBinding(program: GLuint, uniform_block_index: GLuint, uniform_block_binding: GLuint) {
    gl_command("glUniformBlockBinding", (), |cx| cx.uniform_block_binding(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_block_index, "uniformBlockIndex")?, FromGl::from_gl(uniform_block_binding, "uniformBlockBinding")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArraysInstanced(mode: GLenum, first: GLint, count: GLsizei, instancecount: GLsizei) {
    gl_command("glDrawArraysInstanced", (), |cx| cx.draw_arrays_instanced(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(first, "first")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(instancecount, "instancecount")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstanced(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei) {
    gl_command("glDrawElementsInstanced", (), |cx| unsafe { crate::gl::draw::draw_elements_instanced(cx, mode, count, r#type, indices, instancecount) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFenceSync(condition: GLenum, flags: GLbitfield) -> GLsync {
    gl_command("glFenceSync", std::ptr::null_mut(), |cx| crate::gl::query::fence_sync(cx, condition, flags))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsSync(sync: GLsync) -> GLboolean {
    gl_command("glIsSync", 0, |cx| crate::gl::query::is_sync(cx, sync))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteSync(sync: GLsync) {
    gl_command("glDeleteSync", (), |cx| crate::gl::query::delete_sync(cx, sync))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClientWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GLenum {
    gl_command("glClientWaitSync", WAIT_FAILED, |cx| crate::gl::query::client_wait_sync(cx, sync, flags, timeout))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) {
    gl_command("glWaitSync", (), |cx| crate::gl::query::wait_sync(cx, sync, flags, timeout))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64v(pname: GLenum, data: *mut GLint64) {
    gl_command("glGetInteger64v", (), |cx| unsafe { crate::gl::get::get_integer64v(cx, pname, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSynciv(sync: GLsync, pname: GLenum, buf_size: GLsizei, length: *mut GLsizei, values: *mut GLint) {
    gl_command("glGetSynciv", (), |cx| unsafe { crate::gl::query::get_synciv(cx, sync, pname, buf_size, length, values) });
    if buf_size > 0 { unsafe { end_polling_if_lost(pname, values) } }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64i_v(target: GLenum, index: GLuint, data: *mut GLint64) {
    gl_command("glGetInteger64i_v", (), |cx| unsafe { crate::gl::get::get_integer64i_v(cx, target, index, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferParameteri64v(target: GLenum, pname: GLenum, params: *mut GLint64) {
    gl_command("glGetBufferParameteri64v", (), |cx| unsafe { crate::gl::buffer::get_buffer_parameteri64v(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenSamplers(count: GLsizei, samplers: *mut GLuint) {
    gl_command("glGenSamplers", (), |cx| unsafe { crate::gl::sampler::gen_samplers(cx, count, samplers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteSamplers(count: GLsizei, samplers: *const GLuint) {
    gl_command("glDeleteSamplers", (), |cx| unsafe { crate::gl::sampler::delete_samplers(cx, count, samplers) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsSampler(sampler: GLuint) -> GLboolean {
    gl_command("glIsSampler", 0, |cx| cx.is_sampler(FromGl::from_gl(sampler, "sampler")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindSampler(unit: GLuint, sampler: GLuint) {
    gl_command("glBindSampler", (), |cx| cx.bind_sampler(FromGl::from_gl(unit, "unit")?, FromGl::from_gl(sampler, "sampler")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameteri(sampler: GLuint, pname: GLenum, param: GLint) {
    gl_command("glSamplerParameteri", (), |cx| crate::gl::sampler::sampler_parameteri(cx, sampler, pname, param))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameteriv(sampler: GLuint, pname: GLenum, param: *const GLint) {
    gl_command("glSamplerParameteriv", (), |cx| unsafe { crate::gl::sampler::sampler_parameteriv(cx, sampler, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterf(sampler: GLuint, pname: GLenum, param: GLfloat) {
    gl_command("glSamplerParameterf", (), |cx| crate::gl::sampler::sampler_parameterf(cx, sampler, pname, param))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterfv(sampler: GLuint, pname: GLenum, param: *const GLfloat) {
    gl_command("glSamplerParameterfv", (), |cx| unsafe { crate::gl::sampler::sampler_parameterfv(cx, sampler, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameteriv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetSamplerParameteriv", (), |cx| unsafe { crate::gl::sampler::get_sampler_parameteriv(cx, sampler, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterfv(sampler: GLuint, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetSamplerParameterfv", (), |cx| unsafe { crate::gl::sampler::get_sampler_parameterfv(cx, sampler, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribDivisor(index: GLuint, divisor: GLuint) {
    gl_command("glVertexAttribDivisor", (), |cx| cx.vertex_attrib_divisor(FromGl::from_gl(index, "index")?, FromGl::from_gl(divisor, "divisor")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindTransformFeedback(target: GLenum, id: GLuint) {
    gl_command("glBindTransformFeedback", (), |cx| cx.bind_transform_feedback(FromGl::from_gl(target, "target")?, FromGl::from_gl(id, "id")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteTransformFeedbacks(n: GLsizei, ids: *const GLuint) {
    gl_command("glDeleteTransformFeedbacks", (), |cx| unsafe { crate::gl::draw::delete_transform_feedbacks(cx, n, ids) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenTransformFeedbacks(n: GLsizei, ids: *mut GLuint) {
    gl_command("glGenTransformFeedbacks", (), |cx| unsafe { crate::gl::draw::gen_transform_feedbacks(cx, n, ids) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsTransformFeedback(id: GLuint) -> GLboolean {
    gl_command("glIsTransformFeedback", 0, |cx| cx.is_transform_feedback(FromGl::from_gl(id, "id")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPauseTransformFeedback() {
    gl_command("glPauseTransformFeedback", (), |cx| cx.pause_transform_feedback())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glResumeTransformFeedback() {
    gl_command("glResumeTransformFeedback", (), |cx| cx.resume_transform_feedback())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramBinary(program: GLuint, buf_size: GLsizei, length: *mut GLsizei, binary_format: *mut GLenum, binary: *mut c_void) {
    gl_command("glGetProgramBinary", (), |cx| unsafe { crate::gl::program::get_program_binary(cx, program, buf_size, length, binary_format, binary) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramBinary(program: GLuint, binary_format: GLenum, binary: *const c_void, length: GLsizei) {
    gl_command("glProgramBinary", (), |cx| unsafe { crate::gl::program::program_binary(cx, program, binary_format, binary, length) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramParameteri(program: GLuint, pname: GLenum, value: GLint) {
    gl_command("glProgramParameteri", (), |cx| cx.program_parameteri(FromGl::from_gl(program, "program")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glInvalidateFramebuffer(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum) {
    gl_command("glInvalidateFramebuffer", (), |cx| unsafe { crate::gl::framebuffer::invalidate_framebuffer(cx, target, num_attachments, attachments) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glInvalidateSubFramebuffer(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glInvalidateSubFramebuffer", (), |cx| unsafe { crate::gl::framebuffer::invalidate_sub_framebuffer(cx, target, num_attachments, attachments, x, y, width, height) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage2D(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    gl_command("glTexStorage2D", (), |cx| crate::gl::texture::tex_storage_2d(cx, target, levels, internalformat, width, height))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3D(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei) {
    gl_command("glTexStorage3D", (), |cx| crate::gl::texture::tex_storage_3d(cx, target, levels, internalformat, width, height, depth))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInternalformativ(target: GLenum, internalformat: GLenum, pname: GLenum, buf_size: GLsizei, params: *mut GLint) {
    gl_command("glGetInternalformativ", (), |cx| unsafe { crate::gl::framebuffer::get_internalformativ(cx, target, internalformat, pname, buf_size, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDispatchCompute(num_groups_x: GLuint, num_groups_y: GLuint, num_groups_z: GLuint) {
    gl_command("glDispatchCompute", (), |cx| cx.dispatch_compute(FromGl::from_gl(num_groups_x, "num_groups_x")?, FromGl::from_gl(num_groups_y, "num_groups_y")?, FromGl::from_gl(num_groups_z, "num_groups_z")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDispatchComputeIndirect(indirect: GLintptr) {
    gl_command("glDispatchComputeIndirect", (), |cx| cx.dispatch_compute_indirect(FromGl::from_gl(indirect, "indirect")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArraysIndirect(mode: GLenum, indirect: *const c_void) {
    gl_command("glDrawArraysIndirect", (), |cx| crate::gl::multi_draw::draw_arrays_indirect(cx, mode, indirect))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsIndirect(mode: GLenum, r#type: GLenum, indirect: *const c_void) {
    gl_command("glDrawElementsIndirect", (), |cx| crate::gl::multi_draw::draw_elements_indirect(cx, mode, r#type, indirect))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferParameteri(target: GLenum, pname: GLenum, param: GLint) {
    gl_command("glFramebufferParameteri", (), |cx| cx.framebuffer_parameteri(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFramebufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetFramebufferParameteriv", (), |cx| unsafe { crate::gl::get::get_framebuffer_parameteriv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramInterfaceiv(program: GLuint, program_interface: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetProgramInterfaceiv", (), |cx| unsafe { crate::gl::program_resource::get_program_interfaceiv(cx, program, program_interface, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceIndex(program: GLuint, program_interface: GLenum, name: *const GLchar) -> GLuint {
    gl_command("glGetProgramResourceIndex", INVALID_INDEX, |cx| unsafe { crate::gl::program_resource::get_program_resource_index(cx, program, program_interface, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceName(program: GLuint, program_interface: GLenum, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, name: *mut GLchar) {
    gl_command("glGetProgramResourceName", (), |cx| unsafe { crate::gl::program_resource::get_program_resource_name(cx, program, program_interface, index, buf_size, length, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceiv(program: GLuint, program_interface: GLenum, index: GLuint, prop_count: GLsizei, props: *const GLenum, buf_size: GLsizei, length: *mut GLsizei, params: *mut GLint) {
    gl_command("glGetProgramResourceiv", (), |cx| unsafe { crate::gl::program_resource::get_program_resourceiv(cx, program, program_interface, index, prop_count, props, buf_size, length, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceLocation(program: GLuint, program_interface: GLenum, name: *const GLchar) -> GLint {
    gl_command("glGetProgramResourceLocation", -1, |cx| unsafe { crate::gl::program_resource::get_program_resource_location(cx, program, program_interface, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUseProgramStages(pipeline: GLuint, stages: GLbitfield, program: GLuint) {
    gl_command("glUseProgramStages", (), |cx| cx.use_program_stages(FromGl::from_gl(pipeline, "pipeline")?, FromGl::from_gl(stages, "stages")?, FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glActiveShaderProgram(pipeline: GLuint, program: GLuint) {
    gl_command("glActiveShaderProgram", (), |cx| cx.active_shader_program(FromGl::from_gl(pipeline, "pipeline")?, FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateShaderProgramv(r#type: GLenum, count: GLsizei, strings: *const *const GLchar) -> GLuint {
    gl_command("glCreateShaderProgramv", 0, |cx| unsafe { crate::gl::program_pipeline::create_shader_programv(cx, r#type, count, strings) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindProgramPipeline(pipeline: GLuint) {
    gl_command("glBindProgramPipeline", (), |cx| cx.bind_program_pipeline(FromGl::from_gl(pipeline, "pipeline")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteProgramPipelines(n: GLsizei, pipelines: *const GLuint) {
    gl_command("glDeleteProgramPipelines", (), |cx| unsafe { crate::gl::program_pipeline::delete_program_pipelines(cx, n, pipelines) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenProgramPipelines(n: GLsizei, pipelines: *mut GLuint) {
    gl_command("glGenProgramPipelines", (), |cx| unsafe { crate::gl::program_pipeline::gen_program_pipelines(cx, n, pipelines) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsProgramPipeline(pipeline: GLuint) -> GLboolean {
    gl_command("glIsProgramPipeline", 0, |cx| cx.is_program_pipeline(FromGl::from_gl(pipeline, "pipeline")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineiv(pipeline: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetProgramPipelineiv", (), |cx| unsafe { crate::gl::program_pipeline::get_program_pipelineiv(cx, pipeline, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1i(program: GLuint, location: GLint, v_0: GLint) {
    gl_command("glProgramUniform1i", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1i(cx, program, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint) {
    gl_command("glProgramUniform2i", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2i(cx, program, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint) {
    gl_command("glProgramUniform3i", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3i(cx, program, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4i(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint, v_3: GLint) {
    gl_command("glProgramUniform4i", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4i(cx, program, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1ui(program: GLuint, location: GLint, v_0: GLuint) {
    gl_command("glProgramUniform1ui", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1ui(cx, program, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint) {
    gl_command("glProgramUniform2ui", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2ui(cx, program, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint) {
    gl_command("glProgramUniform3ui", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3ui(cx, program, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4ui(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint, v_3: GLuint) {
    gl_command("glProgramUniform4ui", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4ui(cx, program, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1f(program: GLuint, location: GLint, v_0: GLfloat) {
    gl_command("glProgramUniform1f", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1f(cx, program, location, v_0) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat) {
    gl_command("glProgramUniform2f", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2f(cx, program, location, v_0, v_1) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat) {
    gl_command("glProgramUniform3f", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3f(cx, program, location, v_0, v_1, v_2) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4f(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat, v_3: GLfloat) {
    gl_command("glProgramUniform4f", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4f(cx, program, location, v_0, v_1, v_2, v_3) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glProgramUniform1iv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1iv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glProgramUniform2iv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2iv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glProgramUniform3iv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3iv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4iv(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glProgramUniform4iv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4iv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glProgramUniform1uiv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1uiv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glProgramUniform2uiv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2uiv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glProgramUniform3uiv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3uiv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4uiv(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glProgramUniform4uiv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4uiv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glProgramUniform1fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_1fv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glProgramUniform2fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_2fv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glProgramUniform3fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_3fv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4fv(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glProgramUniform4fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_4fv(cx, program, location, count, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix2fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_2fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix3fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_3fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix4fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_4fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix2x3fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_2x3fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix3x2fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_3x2fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix2x4fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_2x4fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x2fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix4x2fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_4x2fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x4fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix3x4fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_3x4fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x3fv(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glProgramUniformMatrix4x3fv", (), |cx| unsafe { crate::gl::program_uniform::program_uniform_matrix_4x3fv(cx, program, location, count, transpose, value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glValidateProgramPipeline(pipeline: GLuint) {
    gl_command("glValidateProgramPipeline", (), |cx| cx.validate_program_pipeline(FromGl::from_gl(pipeline, "pipeline")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineInfoLog(pipeline: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    gl_command("glGetProgramPipelineInfoLog", (), |cx| unsafe { crate::gl::program_pipeline::get_program_pipeline_info_log(cx, pipeline, buf_size, length, info_log) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindImageTexture(unit: GLuint, texture: GLuint, level: GLint, layered: GLboolean, layer: GLint, access: GLenum, format: GLenum) {
    gl_command("glBindImageTexture", (), |cx| cx.bind_image_texture(FromGl::from_gl(unit, "unit")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(layered, "layered")?, FromGl::from_gl(layer, "layer")?, FromGl::from_gl(access, "access")?, FromGl::from_gl(format, "format")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleani_v(target: GLenum, index: GLuint, data: *mut GLboolean) {
    gl_command("glGetBooleani_v", (), |cx| unsafe { crate::gl::get::get_booleani_v(cx, target, index, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMemoryBarrier(barriers: GLbitfield) {
    gl_command("glMemoryBarrier", (), |cx| cx.memory_barrier(FromGl::from_gl(barriers, "barriers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMemoryBarrierByRegion(barriers: GLbitfield) {
    gl_command("glMemoryBarrierByRegion", (), |cx| cx.memory_barrier_by_region(FromGl::from_gl(barriers, "barriers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage2DMultisample(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, fixedsamplelocations: GLboolean) {
    gl_command("glTexStorage2DMultisample", (), |cx| crate::gl::multisample::tex_storage_2d_multisample(cx, target, samples, internalformat, width, height, fixedsamplelocations))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetMultisamplefv(pname: GLenum, index: GLuint, val: *mut GLfloat) {
    gl_command("glGetMultisamplefv", (), |cx| unsafe { crate::gl::get::get_multisamplefv(cx, pname, index, val) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSampleMaski(mask_number: GLuint, mask: GLbitfield) {
    gl_command("glSampleMaski", (), |cx| cx.sample_maski(FromGl::from_gl(mask_number, "maskNumber")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameteriv(target: GLenum, level: GLint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetTexLevelParameteriv", (), |cx| unsafe { crate::gl::get::get_tex_level_parameteriv(cx, target, level, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexLevelParameterfv(target: GLenum, level: GLint, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetTexLevelParameterfv", (), |cx| unsafe { crate::gl::get::get_tex_level_parameterfv(cx, target, level, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindVertexBuffer(bindingindex: GLuint, buffer: GLuint, offset: GLintptr, stride: GLsizei) {
    gl_command("glBindVertexBuffer", (), |cx| cx.bind_vertex_buffer(FromGl::from_gl(bindingindex, "bindingindex")?, FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(stride, "stride")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribFormat(attribindex: GLuint, size: GLint, r#type: GLenum, normalized: GLboolean, relativeoffset: GLuint) {
    gl_command("glVertexAttribFormat", (), |cx| cx.vertex_attrib_format(FromGl::from_gl(attribindex, "attribindex")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(normalized, "normalized")?, FromGl::from_gl(relativeoffset, "relativeoffset")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribIFormat(attribindex: GLuint, size: GLint, r#type: GLenum, relativeoffset: GLuint) {
    gl_command("glVertexAttribIFormat", (), |cx| cx.vertex_attrib_i_format(FromGl::from_gl(attribindex, "attribindex")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(relativeoffset, "relativeoffset")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribBinding(attribindex: GLuint, bindingindex: GLuint) {
    gl_command("glVertexAttribBinding", (), |cx| cx.vertex_attrib_binding(FromGl::from_gl(attribindex, "attribindex")?, FromGl::from_gl(bindingindex, "bindingindex")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexBindingDivisor(bindingindex: GLuint, divisor: GLuint) {
    gl_command("glVertexBindingDivisor", (), |cx| cx.vertex_binding_divisor(FromGl::from_gl(bindingindex, "bindingindex")?, FromGl::from_gl(divisor, "divisor")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendBarrier() {
    gl_command("glBlendBarrier", (), |cx| cx.blend_barrier())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyImageSubData(src_name: GLuint, src_target: GLenum, src_level: GLint, src_x: GLint, src_y: GLint, src_z: GLint, dst_name: GLuint, dst_target: GLenum, dst_level: GLint, dst_x: GLint, dst_y: GLint, dst_z: GLint, src_width: GLsizei, src_height: GLsizei, src_depth: GLsizei) {
    gl_command("glCopyImageSubData", (), |cx| crate::gl::texture::copy_image_sub_data(cx, src_name, src_target, src_level, src_x, src_y, src_z, dst_name, dst_target, dst_level, dst_x, dst_y, dst_z, src_width, src_height, src_depth))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageControl(source: GLenum, r#type: GLenum, severity: GLenum, count: GLsizei, ids: *const GLuint, enabled: GLboolean) {
    common_command("glDebugMessageControl", (), |cx| unsafe { crate::gl::debug::debug_message_control(cx, source, r#type, severity, count, ids, enabled) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageInsert(source: GLenum, r#type: GLenum, id: GLuint, severity: GLenum, length: GLsizei, buf: *const GLchar) {
    common_command("glDebugMessageInsert", (), |cx| unsafe { crate::gl::debug::debug_message_insert(cx, source, r#type, id, severity, length, buf) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageCallback(callback: GLDEBUGPROC, user_param: *const c_void) {
    common_command("glDebugMessageCallback", (), |cx| unsafe { crate::gl::debug::debug_message_callback(cx, callback, user_param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDebugMessageLog(count: GLuint, buf_size: GLsizei, sources: *mut GLenum, types: *mut GLenum, ids: *mut GLuint, severities: *mut GLenum, lengths: *mut GLsizei, message_log: *mut GLchar) -> GLuint {
    common_command("glGetDebugMessageLog", 0, |cx| unsafe { crate::gl::debug::get_debug_message_log(cx, count, buf_size, sources, types, ids, severities, lengths, message_log) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPushDebugGroup(source: GLenum, id: GLuint, length: GLsizei, message: *const GLchar) {
    common_command("glPushDebugGroup", (), |cx| unsafe { crate::gl::debug::push_debug_group(cx, source, id, length, message) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPopDebugGroup() {
    common_command("glPopDebugGroup", (), |cx| cx.pop_debug_group())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectLabel(identifier: GLenum, name: GLuint, length: GLsizei, label: *const GLchar) {
    common_command("glObjectLabel", (), |cx| unsafe { crate::gl::debug::object_label(cx, identifier, name, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectLabel(identifier: GLenum, name: GLuint, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    common_command("glGetObjectLabel", (), |cx| unsafe { crate::gl::debug::get_object_label(cx, identifier, name, buf_size, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectPtrLabel(ptr: *const c_void, length: GLsizei, label: *const GLchar) {
    common_command("glObjectPtrLabel", (), |cx| unsafe { crate::gl::debug::object_ptr_label(cx, ptr, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectPtrLabel(ptr: *const c_void, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    common_command("glGetObjectPtrLabel", (), |cx| unsafe { crate::gl::debug::get_object_ptr_label(cx, ptr, buf_size, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetPointerv(pname: GLenum, params: *mut *mut c_void) {
    gl_command_or("glGetPointerv", (), |cx| unsafe { crate::gl::debug::get_pointerv(cx, pname, params) }, || unsafe { super::gl1::glGetPointerv(pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnablei(target: GLenum, index: GLuint) {
    gl_command("glEnablei", (), |cx| cx.enablei(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisablei(target: GLenum, index: GLuint) {
    gl_command("glDisablei", (), |cx| cx.disablei(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationi(buf: GLuint, mode: GLenum) {
    gl_command("glBlendEquationi", (), |cx| cx.blend_equationi(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparatei(buf: GLuint, mode_rgb: GLenum, mode_alpha: GLenum) {
    gl_command("glBlendEquationSeparatei", (), |cx| cx.blend_equation_separatei(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(mode_rgb, "modeRGB")?, FromGl::from_gl(mode_alpha, "modeAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunci(buf: GLuint, src: GLenum, dst: GLenum) {
    gl_command("glBlendFunci", (), |cx| cx.blend_funci(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(src, "src")?, FromGl::from_gl(dst, "dst")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparatei(buf: GLuint, src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    gl_command("glBlendFuncSeparatei", (), |cx| cx.blend_func_separatei(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(src_rgb, "srcRGB")?, FromGl::from_gl(dst_rgb, "dstRGB")?, FromGl::from_gl(src_alpha, "srcAlpha")?, FromGl::from_gl(dst_alpha, "dstAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMaski(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    gl_command("glColorMaski", (), |cx| cx.color_maski(FromGl::from_gl(index, "index")?, FromGl::from_gl(r, "r")?, FromGl::from_gl(g, "g")?, FromGl::from_gl(b, "b")?, FromGl::from_gl(a, "a")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnabledi(target: GLenum, index: GLuint) -> GLboolean {
    gl_command("glIsEnabledi", 0, |cx| cx.is_enabledi(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsBaseVertex(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    gl_command("glDrawElementsBaseVertex", (), |cx| unsafe { crate::gl::draw::draw_elements_base_vertex(cx, mode, count, r#type, indices, basevertex) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElementsBaseVertex(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    gl_command("glDrawRangeElementsBaseVertex", (), |cx| unsafe { crate::gl::draw::draw_range_elements_base_vertex(cx, mode, start, end, count, r#type, indices, basevertex) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertex(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint) {
    gl_command("glDrawElementsInstancedBaseVertex", (), |cx| unsafe { crate::gl::draw::draw_elements_instanced_base_vertex(cx, mode, count, r#type, indices, instancecount, basevertex) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint) {
    gl_command("glFramebufferTexture", (), |cx| cx.framebuffer_texture(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPrimitiveBoundingBox(min_x: GLfloat, min_y: GLfloat, min_z: GLfloat, min_w: GLfloat, max_x: GLfloat, max_y: GLfloat, max_z: GLfloat, max_w: GLfloat) {
    gl_command("glPrimitiveBoundingBox", (), |cx| crate::gl::draw::primitive_bounding_box(cx, min_x, min_y, min_z, min_w, max_x, max_y, max_z, max_w))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatus() -> GLenum {
    common_command_even_if_lost("glGetGraphicsResetStatus", 0, |cx| cx.get_graphics_reset_status())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    common_command("glReadnPixels", (), |cx| unsafe { crate::gl::framebuffer::readn_pixels(cx, x, y, width, height, format, r#type, buf_size, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    gl_command("glGetnUniformfv", (), |cx| unsafe { crate::gl::uniform::getn_uniformfv(cx, program, location, buf_size, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformiv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    gl_command("glGetnUniformiv", (), |cx| unsafe { crate::gl::uniform::getn_uniformiv(cx, program, location, buf_size, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformuiv(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLuint) {
    gl_command("glGetnUniformuiv", (), |cx| unsafe { crate::gl::uniform::getn_uniformuiv(cx, program, location, buf_size, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMinSampleShading(value: GLfloat) {
    gl_command("glMinSampleShading", (), |cx| cx.min_sample_shading(FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPatchParameteri(pname: GLenum, value: GLint) {
    gl_command("glPatchParameteri", (), |cx| cx.patch_parameteri(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIiv(target: GLenum, pname: GLenum, params: *const GLint) {
    gl_command("glTexParameterIiv", (), |cx| unsafe { crate::gl::sampler::tex_parameter_iiv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuiv(target: GLenum, pname: GLenum, params: *const GLuint) {
    gl_command("glTexParameterIuiv", (), |cx| unsafe { crate::gl::sampler::tex_parameter_iuiv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetTexParameterIiv", (), |cx| unsafe { crate::gl::sampler::get_tex_parameter_iiv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuiv(target: GLenum, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetTexParameterIuiv", (), |cx| unsafe { crate::gl::sampler::get_tex_parameter_iuiv(cx, target, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIiv(sampler: GLuint, pname: GLenum, param: *const GLint) {
    gl_command("glSamplerParameterIiv", (), |cx| unsafe { crate::gl::sampler::sampler_parameter_iiv(cx, sampler, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIuiv(sampler: GLuint, pname: GLenum, param: *const GLuint) {
    gl_command("glSamplerParameterIuiv", (), |cx| unsafe { crate::gl::sampler::sampler_parameter_iuiv(cx, sampler, pname, param) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIiv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetSamplerParameterIiv", (), |cx| unsafe { crate::gl::sampler::get_sampler_parameter_iiv(cx, sampler, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIuiv(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetSamplerParameterIuiv", (), |cx| unsafe { crate::gl::sampler::get_sampler_parameter_iuiv(cx, sampler, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBuffer(target: GLenum, internalformat: GLenum, buffer: GLuint) {
    gl_command("glTexBuffer", (), |cx| cx.tex_buffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(buffer, "buffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferRange(target: GLenum, internalformat: GLenum, buffer: GLuint, offset: GLintptr, size: GLsizeiptr) {
    gl_command("glTexBufferRange", (), |cx| cx.tex_buffer_range(FromGl::from_gl(target, "target")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(size, "size")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3DMultisample(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, fixedsamplelocations: GLboolean) {
    gl_command("glTexStorage3DMultisample", (), |cx| crate::gl::multisample::tex_storage_3d_multisample(cx, target, samples, internalformat, width, height, depth, fixedsamplelocations))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEGLImageTargetTexStorageEXT(target: GLenum, image: GLeglImageOES, attrib_list: *const GLint) {
    gl_command("glEGLImageTargetTexStorageEXT", (), |cx| unsafe { crate::gl::egl_image::egl_image_target_tex_storage(cx, target, image, attrib_list) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArraysInstancedBaseInstanceEXT(mode: GLenum, first: GLint, count: GLsizei, instancecount: GLsizei, baseinstance: GLuint) {
    gl_command("glDrawArraysInstancedBaseInstanceEXT", (), |cx| cx.draw_arrays_instanced_base_instance(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(first, "first")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(instancecount, "instancecount")?, FromGl::from_gl(baseinstance, "baseinstance")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseInstanceEXT(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, baseinstance: GLuint) {
    gl_command("glDrawElementsInstancedBaseInstanceEXT", (), |cx| unsafe { crate::gl::draw::draw_elements_instanced_base_instance(cx, mode, count, r#type, indices, instancecount, baseinstance) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertexBaseInstanceEXT(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint, baseinstance: GLuint) {
    gl_command("glDrawElementsInstancedBaseVertexBaseInstanceEXT", (), |cx| unsafe { crate::gl::draw::draw_elements_instanced_base_vertex_base_instance(cx, mode, count, r#type, indices, instancecount, basevertex, baseinstance) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindFragDataLocationIndexedEXT(program: GLuint, color_number: GLuint, index: GLuint, name: *const GLchar) {
    gl_command("glBindFragDataLocationIndexedEXT", (), |cx| unsafe { crate::gl::program_resource::bind_frag_data_location_indexed(cx, program, color_number, index, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindFragDataLocationEXT(program: GLuint, color: GLuint, name: *const GLchar) {
    gl_command("glBindFragDataLocationEXT", (), |cx| unsafe { crate::gl::program_resource::bind_frag_data_location(cx, program, color, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramResourceLocationIndexEXT(program: GLuint, program_interface: GLenum, name: *const GLchar) -> GLint {
    gl_command("glGetProgramResourceLocationIndexEXT", -1, |cx| unsafe { crate::gl::program_resource::get_program_resource_location_index(cx, program, program_interface, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFragDataIndexEXT(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetFragDataIndexEXT", -1, |cx| unsafe { crate::gl::program_resource::get_frag_data_index(cx, program, name) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferStorageEXT(target: GLenum, size: GLsizeiptr, data: *const c_void, flags: GLbitfield) {
    gl_command("glBufferStorageEXT", (), |cx| unsafe { crate::gl::buffer::buffer_storage(cx, target, size, data, flags) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearTexImageEXT(texture: GLuint, level: GLint, format: GLenum, r#type: GLenum, data: *const c_void) {
    gl_command("glClearTexImageEXT", (), |cx| unsafe { crate::gl::texture::clear_tex_image(cx, texture, level, format, r#type, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearTexSubImageEXT(texture: GLuint, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, r#type: GLenum, data: *const c_void) {
    gl_command("glClearTexSubImageEXT", (), |cx| unsafe { crate::gl::texture::clear_tex_sub_image(cx, texture, level, xoffset, yoffset, zoffset, width, height, depth, format, r#type, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClipControlEXT(origin: GLenum, depth: GLenum) {
    gl_command("glClipControlEXT", (), |cx| cx.clip_control(FromGl::from_gl(origin, "origin")?, FromGl::from_gl(depth, "depth")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyImageSubDataEXT(src_name: GLuint, src_target: GLenum, src_level: GLint, src_x: GLint, src_y: GLint, src_z: GLint, dst_name: GLuint, dst_target: GLenum, dst_level: GLint, dst_x: GLint, dst_y: GLint, dst_z: GLint, src_width: GLsizei, src_height: GLsizei, src_depth: GLsizei) {
    unsafe { glCopyImageSubData(src_name, src_target, src_level, src_x, src_y, src_z, dst_name, dst_target, dst_level, dst_x, dst_y, dst_z, src_width, src_height, src_depth) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLabelObjectEXT(r#type: GLenum, object: GLuint, length: GLsizei, label: *const GLchar) {
    gl_command("glLabelObjectEXT", (), |cx| unsafe { crate::gl::debug::label_object(cx, r#type, object, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectLabelEXT(r#type: GLenum, object: GLuint, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    common_command("glGetObjectLabelEXT", (), |cx| unsafe { crate::gl::debug::get_object_label_ext(cx, r#type, object, buf_size, length, label) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glInsertEventMarkerEXT(length: GLsizei, marker: *const GLchar) {
    gl_command("glInsertEventMarkerEXT", (), |cx| unsafe { crate::gl::debug::insert_event_marker(cx, length, marker) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPushGroupMarkerEXT(length: GLsizei, marker: *const GLchar) {
    gl_command("glPushGroupMarkerEXT", (), |cx| unsafe { crate::gl::debug::push_group_marker(cx, length, marker) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPopGroupMarkerEXT() {
    gl_command("glPopGroupMarkerEXT", (), |cx| cx.pop_group_marker())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDiscardFramebufferEXT(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum) {
    common_command("glDiscardFramebufferEXT", (), |cx| unsafe { crate::gl::framebuffer::discard_framebuffer(cx, target, num_attachments, attachments) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenQueriesEXT(n: GLsizei, ids: *mut GLuint) {
    unsafe { glGenQueries(n, ids) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteQueriesEXT(n: GLsizei, ids: *const GLuint) {
    unsafe { glDeleteQueries(n, ids) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsQueryEXT(id: GLuint) -> GLboolean {
    unsafe { glIsQuery(id) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBeginQueryEXT(target: GLenum, id: GLuint) {
    unsafe { glBeginQuery(target, id) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEndQueryEXT(target: GLenum) {
    unsafe { glEndQuery(target) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glQueryCounterEXT(id: GLuint, target: GLenum) {
    gl_command("glQueryCounterEXT", (), |cx| cx.query_counter(FromGl::from_gl(id, "id")?, FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryivEXT(target: GLenum, pname: GLenum, params: *mut GLint) {
    unsafe { glGetQueryiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectivEXT(id: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetQueryObjectivEXT", (), |cx| unsafe { crate::gl::query::get_query_objectiv(cx, id, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectuivEXT(id: GLuint, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetQueryObjectuiv(id, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjecti64vEXT(id: GLuint, pname: GLenum, params: *mut GLint64) {
    gl_command("glGetQueryObjecti64vEXT", (), |cx| unsafe { crate::gl::query::get_query_objecti64v(cx, id, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectui64vEXT(id: GLuint, pname: GLenum, params: *mut GLuint64) {
    gl_command("glGetQueryObjectui64vEXT", (), |cx| unsafe { crate::gl::query::get_query_objectui64v(cx, id, pname, params) });
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64vEXT(pname: GLenum, data: *mut GLint64) {
    unsafe { glGetInteger64v(pname, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawBuffersEXT(n: GLsizei, bufs: *const GLenum) {
    unsafe { glDrawBuffers(n, bufs) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnableiEXT(target: GLenum, index: GLuint) {
    unsafe { glEnablei(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisableiEXT(target: GLenum, index: GLuint) {
    unsafe { glDisablei(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationiEXT(buf: GLuint, mode: GLenum) {
    unsafe { glBlendEquationi(buf, mode) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparateiEXT(buf: GLuint, mode_rgb: GLenum, mode_alpha: GLenum) {
    unsafe { glBlendEquationSeparatei(buf, mode_rgb, mode_alpha) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunciEXT(buf: GLuint, src: GLenum, dst: GLenum) {
    unsafe { glBlendFunci(buf, src, dst) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparateiEXT(buf: GLuint, src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    unsafe { glBlendFuncSeparatei(buf, src_rgb, dst_rgb, src_alpha, dst_alpha) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMaskiEXT(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    unsafe { glColorMaski(index, r, g, b, a) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnablediEXT(target: GLenum, index: GLuint) -> GLboolean {
    unsafe { glIsEnabledi(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsBaseVertexEXT(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    unsafe { glDrawElementsBaseVertex(mode, count, r#type, indices, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElementsBaseVertexEXT(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    unsafe { glDrawRangeElementsBaseVertex(mode, start, end, count, r#type, indices, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertexEXT(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint) {
    unsafe { glDrawElementsInstancedBaseVertex(mode, count, r#type, indices, instancecount, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultiDrawElementsBaseVertexEXT(mode: GLenum, count: *const GLsizei, r#type: GLenum, indices: *const *const c_void, primcount: GLsizei, basevertex: *const GLint) {
    gl_command("glMultiDrawElementsBaseVertexEXT", (), |cx| unsafe { crate::gl::multi_draw::multi_draw_elements_base_vertex(cx, mode, count, r#type, indices, primcount, basevertex) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTextureEXT(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint) {
    unsafe { glFramebufferTexture(target, attachment, texture, level) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArraysInstancedEXT(mode: GLenum, start: GLint, count: GLsizei, primcount: GLsizei) {
    unsafe { glDrawArraysInstanced(mode, start, count, primcount) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedEXT(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, primcount: GLsizei) {
    unsafe { glDrawElementsInstanced(mode, count, r#type, indices, primcount) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribDivisorEXT(index: GLuint, divisor: GLuint) {
    unsafe { glVertexAttribDivisor(index, divisor) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMapBufferRangeEXT(target: GLenum, offset: GLintptr, length: GLsizeiptr, access: GLbitfield) -> *mut c_void {
    unsafe { glMapBufferRange(target, offset, length, access) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFlushMappedBufferRangeEXT(target: GLenum, offset: GLintptr, length: GLsizeiptr) {
    unsafe { glFlushMappedBufferRange(target, offset, length) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUnsignedBytevEXT(pname: GLenum, data: *mut GLubyte) {
    gl_command("glGetUnsignedBytevEXT", (), |cx| unsafe { crate::gl::external::get_unsigned_bytev(cx, pname, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUnsignedBytei_vEXT(target: GLenum, index: GLuint, data: *mut GLubyte) {
    gl_command("glGetUnsignedBytei_vEXT", (), |cx| unsafe { crate::gl::external::get_unsigned_bytei_v(cx, target, index, data) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteMemoryObjectsEXT(n: GLsizei, memory_objects: *const GLuint) {
    gl_command("glDeleteMemoryObjectsEXT", (), |cx| unsafe { crate::gl::external::delete_memory_objects(cx, n, memory_objects) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsMemoryObjectEXT(memory_object: GLuint) -> GLboolean {
    gl_command("glIsMemoryObjectEXT", 0, |cx| cx.is_memory_object(FromGl::from_gl(memory_object, "memoryObject")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateMemoryObjectsEXT(n: GLsizei, memory_objects: *mut GLuint) {
    gl_command("glCreateMemoryObjectsEXT", (), |cx| unsafe { crate::gl::external::create_memory_objects(cx, n, memory_objects) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMemoryObjectParameterivEXT(memory_object: GLuint, pname: GLenum, params: *const GLint) {
    gl_command("glMemoryObjectParameterivEXT", (), |cx| unsafe { crate::gl::external::memory_object_parameteriv(cx, memory_object, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetMemoryObjectParameterivEXT(memory_object: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetMemoryObjectParameterivEXT", (), |cx| unsafe { crate::gl::external::get_memory_object_parameteriv(cx, memory_object, pname, params) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorageMem2DEXT(target: GLenum, levels: GLsizei, internal_format: GLenum, width: GLsizei, height: GLsizei, memory: GLuint, offset: GLuint64) {
    gl_command("glTexStorageMem2DEXT", (), |cx| crate::gl::external::tex_storage_mem_2d(cx, target, levels, internal_format, width, height, memory, offset))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorageMem2DMultisampleEXT(target: GLenum, samples: GLsizei, internal_format: GLenum, width: GLsizei, height: GLsizei, fixed_sample_locations: GLboolean, memory: GLuint, offset: GLuint64) {
    gl_command("glTexStorageMem2DMultisampleEXT", (), |cx| crate::gl::multisample::tex_storage_mem_2d_multisample(cx, target, samples, internal_format, width, height, fixed_sample_locations, memory, offset))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorageMem3DEXT(target: GLenum, levels: GLsizei, internal_format: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, memory: GLuint, offset: GLuint64) {
    gl_command("glTexStorageMem3DEXT", (), |cx| crate::gl::external::tex_storage_mem_3d(cx, target, levels, internal_format, width, height, depth, memory, offset))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorageMem3DMultisampleEXT(target: GLenum, samples: GLsizei, internal_format: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, fixed_sample_locations: GLboolean, memory: GLuint, offset: GLuint64) {
    gl_command("glTexStorageMem3DMultisampleEXT", (), |cx| crate::gl::multisample::tex_storage_mem_3d_multisample(cx, target, samples, internal_format, width, height, depth, fixed_sample_locations, memory, offset))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferStorageMemEXT(target: GLenum, size: GLsizeiptr, memory: GLuint, offset: GLuint64) {
    gl_command("glBufferStorageMemEXT", (), |cx| cx.buffer_storage_mem(FromGl::from_gl(target, "target")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(memory, "memory")?, FromGl::from_gl(offset, "offset")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glImportMemoryFdEXT(memory: GLuint, size: GLuint64, handle_type: GLenum, fd: GLint) {
    gl_command("glImportMemoryFdEXT", (), |cx| unsafe { crate::gl::external::import_memory_fd(cx, memory, size, handle_type, fd) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultiDrawArraysEXT(mode: GLenum, first: *const GLint, count: *const GLsizei, primcount: GLsizei) {
    gl_command("glMultiDrawArraysEXT", (), |cx| unsafe { crate::gl::multi_draw::multi_draw_arrays(cx, mode, first, count, primcount) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultiDrawElementsEXT(mode: GLenum, count: *const GLsizei, r#type: GLenum, indices: *const *const c_void, primcount: GLsizei) {
    gl_command("glMultiDrawElementsEXT", (), |cx| unsafe { crate::gl::multi_draw::multi_draw_elements(cx, mode, count, r#type, indices, primcount) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultiDrawArraysIndirectEXT(mode: GLenum, indirect: *const c_void, drawcount: GLsizei, stride: GLsizei) {
    gl_command("glMultiDrawArraysIndirectEXT", (), |cx| crate::gl::multi_draw::multi_draw_arrays_indirect(cx, mode, indirect, drawcount, stride))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMultiDrawElementsIndirectEXT(mode: GLenum, r#type: GLenum, indirect: *const c_void, drawcount: GLsizei, stride: GLsizei) {
    gl_command("glMultiDrawElementsIndirectEXT", (), |cx| crate::gl::multi_draw::multi_draw_elements_indirect(cx, mode, r#type, indirect, drawcount, stride))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glRenderbufferStorageMultisampleEXT(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    gl_command("glRenderbufferStorageMultisampleEXT", (), |cx| crate::gl::framebuffer::renderbuffer_storage_multisample_ext(cx, target, samples, internalformat, width, height))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture2DMultisampleEXT(target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint, samples: GLsizei) {
    gl_command("glFramebufferTexture2DMultisampleEXT", (), |cx| cx.framebuffer_texture_2d_multisample(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(textarget, "textarget")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(samples, "samples")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPolygonOffsetClampEXT(factor: GLfloat, units: GLfloat, clamp: GLfloat) {
    gl_command("glPolygonOffsetClampEXT", (), |cx| cx.polygon_offset_clamp(FromGl::from_gl(factor, "factor")?, FromGl::from_gl(units, "units")?, FromGl::from_gl(clamp, "clamp")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPrimitiveBoundingBoxEXT(min_x: GLfloat, min_y: GLfloat, min_z: GLfloat, min_w: GLfloat, max_x: GLfloat, max_y: GLfloat, max_z: GLfloat, max_w: GLfloat) {
    unsafe { glPrimitiveBoundingBox(min_x, min_y, min_z, min_w, max_x, max_y, max_z, max_w) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatusEXT() -> GLenum {
    unsafe { glGetGraphicsResetStatus() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixelsEXT(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    unsafe { glReadnPixels(x, y, width, height, format, r#type, buf_size, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfvEXT(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    unsafe { glGetnUniformfv(program, location, buf_size, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformivEXT(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    unsafe { glGetnUniformiv(program, location, buf_size, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenSemaphoresEXT(n: GLsizei, semaphores: *mut GLuint) {
    gl_command("glGenSemaphoresEXT", (), |cx| unsafe { crate::gl::external::gen_semaphores(cx, n, semaphores) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteSemaphoresEXT(n: GLsizei, semaphores: *const GLuint) {
    gl_command("glDeleteSemaphoresEXT", (), |cx| unsafe { crate::gl::external::delete_semaphores(cx, n, semaphores) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsSemaphoreEXT(semaphore: GLuint) -> GLboolean {
    gl_command("glIsSemaphoreEXT", 0, |cx| cx.is_semaphore(FromGl::from_gl(semaphore, "semaphore")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSemaphoreParameterui64vEXT(semaphore: GLuint, pname: GLenum, params: *const GLuint64) {
    gl_command("glSemaphoreParameterui64vEXT", (), |cx| crate::gl::external::semaphore_parameterui64v(cx, semaphore, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSemaphoreParameterui64vEXT(semaphore: GLuint, pname: GLenum, params: *mut GLuint64) {
    gl_command("glGetSemaphoreParameterui64vEXT", (), |cx| crate::gl::external::get_semaphore_parameterui64v(cx, semaphore, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glWaitSemaphoreEXT(semaphore: GLuint, num_buffer_barriers: GLuint, buffers: *const GLuint, num_texture_barriers: GLuint, textures: *const GLuint, src_layouts: *const GLenum) {
    gl_command("glWaitSemaphoreEXT", (), |cx| unsafe { crate::gl::external::wait_semaphore(cx, semaphore, num_buffer_barriers, buffers, num_texture_barriers, textures, src_layouts) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSignalSemaphoreEXT(semaphore: GLuint, num_buffer_barriers: GLuint, buffers: *const GLuint, num_texture_barriers: GLuint, textures: *const GLuint, dst_layouts: *const GLenum) {
    gl_command("glSignalSemaphoreEXT", (), |cx| unsafe { crate::gl::external::signal_semaphore(cx, semaphore, num_buffer_barriers, buffers, num_texture_barriers, textures, dst_layouts) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glImportSemaphoreFdEXT(semaphore: GLuint, handle_type: GLenum, fd: GLint) {
    gl_command("glImportSemaphoreFdEXT", (), |cx| unsafe { crate::gl::external::import_semaphore_fd(cx, semaphore, handle_type, fd) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glActiveShaderProgramEXT(pipeline: GLuint, program: GLuint) {
    unsafe { glActiveShaderProgram(pipeline, program) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindProgramPipelineEXT(pipeline: GLuint) {
    unsafe { glBindProgramPipeline(pipeline) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCreateShaderProgramvEXT(r#type: GLenum, count: GLsizei, strings: *mut *const GLchar) -> GLuint {
    unsafe { glCreateShaderProgramv(r#type, count, strings) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteProgramPipelinesEXT(n: GLsizei, pipelines: *const GLuint) {
    unsafe { glDeleteProgramPipelines(n, pipelines) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenProgramPipelinesEXT(n: GLsizei, pipelines: *mut GLuint) {
    unsafe { glGenProgramPipelines(n, pipelines) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineInfoLogEXT(pipeline: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    unsafe { glGetProgramPipelineInfoLog(pipeline, buf_size, length, info_log) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramPipelineivEXT(pipeline: GLuint, pname: GLenum, params: *mut GLint) {
    unsafe { glGetProgramPipelineiv(pipeline, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsProgramPipelineEXT(pipeline: GLuint) -> GLboolean {
    unsafe { glIsProgramPipeline(pipeline) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramParameteriEXT(program: GLuint, pname: GLenum, value: GLint) {
    unsafe { glProgramParameteri(program, pname, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1fEXT(program: GLuint, location: GLint, v_0: GLfloat) {
    unsafe { glProgramUniform1f(program, location, v_0) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1fvEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    unsafe { glProgramUniform1fv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1iEXT(program: GLuint, location: GLint, v_0: GLint) {
    unsafe { glProgramUniform1i(program, location, v_0) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1ivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    unsafe { glProgramUniform1iv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2fEXT(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat) {
    unsafe { glProgramUniform2f(program, location, v_0, v_1) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2fvEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    unsafe { glProgramUniform2fv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2iEXT(program: GLuint, location: GLint, v_0: GLint, v_1: GLint) {
    unsafe { glProgramUniform2i(program, location, v_0, v_1) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2ivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    unsafe { glProgramUniform2iv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3fEXT(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat) {
    unsafe { glProgramUniform3f(program, location, v_0, v_1, v_2) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3fvEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    unsafe { glProgramUniform3fv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3iEXT(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint) {
    unsafe { glProgramUniform3i(program, location, v_0, v_1, v_2) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3ivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    unsafe { glProgramUniform3iv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4fEXT(program: GLuint, location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat, v_3: GLfloat) {
    unsafe { glProgramUniform4f(program, location, v_0, v_1, v_2, v_3) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4fvEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLfloat) {
    unsafe { glProgramUniform4fv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4iEXT(program: GLuint, location: GLint, v_0: GLint, v_1: GLint, v_2: GLint, v_3: GLint) {
    unsafe { glProgramUniform4i(program, location, v_0, v_1, v_2, v_3) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4ivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLint) {
    unsafe { glProgramUniform4iv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix2fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix3fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix4fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUseProgramStagesEXT(pipeline: GLuint, stages: GLbitfield, program: GLuint) {
    unsafe { glUseProgramStages(pipeline, stages, program) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glValidateProgramPipelineEXT(pipeline: GLuint) {
    unsafe { glValidateProgramPipeline(pipeline) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1uiEXT(program: GLuint, location: GLint, v_0: GLuint) {
    unsafe { glProgramUniform1ui(program, location, v_0) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2uiEXT(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint) {
    unsafe { glProgramUniform2ui(program, location, v_0, v_1) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3uiEXT(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint) {
    unsafe { glProgramUniform3ui(program, location, v_0, v_1, v_2) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4uiEXT(program: GLuint, location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint, v_3: GLuint) {
    unsafe { glProgramUniform4ui(program, location, v_0, v_1, v_2, v_3) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform1uivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    unsafe { glProgramUniform1uiv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform2uivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    unsafe { glProgramUniform2uiv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform3uivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    unsafe { glProgramUniform3uiv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniform4uivEXT(program: GLuint, location: GLint, count: GLsizei, value: *const GLuint) {
    unsafe { glProgramUniform4uiv(program, location, count, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x3fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix2x3fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x2fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix3x2fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix2x4fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix2x4fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x2fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix4x2fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix3x4fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix3x4fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramUniformMatrix4x3fvEXT(program: GLuint, location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    unsafe { glProgramUniformMatrix4x3fv(program, location, count, transpose, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferFetchBarrierEXT() {
    gl_command("glFramebufferFetchBarrierEXT", (), |cx| cx.framebuffer_fetch_barrier())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPatchParameteriEXT(pname: GLenum, value: GLint) {
    unsafe { glPatchParameteri(pname, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIivEXT(target: GLenum, pname: GLenum, params: *const GLint) {
    unsafe { glTexParameterIiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuivEXT(target: GLenum, pname: GLenum, params: *const GLuint) {
    unsafe { glTexParameterIuiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIivEXT(target: GLenum, pname: GLenum, params: *mut GLint) {
    unsafe { glGetTexParameterIiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuivEXT(target: GLenum, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetTexParameterIuiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIivEXT(sampler: GLuint, pname: GLenum, param: *const GLint) {
    unsafe { glSamplerParameterIiv(sampler, pname, param) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIuivEXT(sampler: GLuint, pname: GLenum, param: *const GLuint) {
    unsafe { glSamplerParameterIuiv(sampler, pname, param) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIivEXT(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    unsafe { glGetSamplerParameterIiv(sampler, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIuivEXT(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetSamplerParameterIuiv(sampler, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferEXT(target: GLenum, internalformat: GLenum, buffer: GLuint) {
    unsafe { glTexBuffer(target, internalformat, buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferRangeEXT(target: GLenum, internalformat: GLenum, buffer: GLuint, offset: GLintptr, size: GLsizeiptr) {
    unsafe { glTexBufferRange(target, internalformat, buffer, offset, size) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage2DEXT(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    unsafe { glTexStorage2D(target, levels, internalformat, width, height) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3DEXT(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei) {
    unsafe { glTexStorage3D(target, levels, internalformat, width, height, depth) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendBarrierKHR() {
    unsafe { glBlendBarrier() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageControlKHR(source: GLenum, r#type: GLenum, severity: GLenum, count: GLsizei, ids: *const GLuint, enabled: GLboolean) {
    unsafe { glDebugMessageControl(source, r#type, severity, count, ids, enabled) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageInsertKHR(source: GLenum, r#type: GLenum, id: GLuint, severity: GLenum, length: GLsizei, buf: *const GLchar) {
    unsafe { glDebugMessageInsert(source, r#type, id, severity, length, buf) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageCallbackKHR(callback: GLDEBUGPROCKHR, user_param: *const c_void) {
    unsafe { glDebugMessageCallback(callback, user_param) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDebugMessageLogKHR(count: GLuint, buf_size: GLsizei, sources: *mut GLenum, types: *mut GLenum, ids: *mut GLuint, severities: *mut GLenum, lengths: *mut GLsizei, message_log: *mut GLchar) -> GLuint {
    unsafe { glGetDebugMessageLog(count, buf_size, sources, types, ids, severities, lengths, message_log) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPushDebugGroupKHR(source: GLenum, id: GLuint, length: GLsizei, message: *const GLchar) {
    unsafe { glPushDebugGroup(source, id, length, message) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPopDebugGroupKHR() {
    unsafe { glPopDebugGroup() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectLabelKHR(identifier: GLenum, name: GLuint, length: GLsizei, label: *const GLchar) {
    unsafe { glObjectLabel(identifier, name, length, label) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectLabelKHR(identifier: GLenum, name: GLuint, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    unsafe { glGetObjectLabel(identifier, name, buf_size, length, label) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectPtrLabelKHR(ptr: *const c_void, length: GLsizei, label: *const GLchar) {
    unsafe { glObjectPtrLabel(ptr, length, label) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectPtrLabelKHR(ptr: *const c_void, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    unsafe { glGetObjectPtrLabel(ptr, buf_size, length, label) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetPointervKHR(pname: GLenum, params: *mut *mut c_void) {
    unsafe { glGetPointerv(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMaxShaderCompilerThreadsKHR(count: GLuint) {
    gl_command("glMaxShaderCompilerThreadsKHR", (), |cx| cx.max_shader_compiler_threads(FromGl::from_gl(count, "count")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatusKHR() -> GLenum {
    unsafe { glGetGraphicsResetStatus() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixelsKHR(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    unsafe { glReadnPixels(x, y, width, height, format, r#type, buf_size, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfvKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    unsafe { glGetnUniformfv(program, location, buf_size, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformivKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    unsafe { glGetnUniformiv(program, location, buf_size, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformuivKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLuint) {
    unsafe { glGetnUniformuiv(program, location, buf_size, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEGLImageTargetTexture2DOES(target: GLenum, image: GLeglImageOES) {
    common_command("glEGLImageTargetTexture2DOES", (), |cx| crate::gl::egl_image::egl_image_target_texture_2d(cx, target, image))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEGLImageTargetRenderbufferStorageOES(target: GLenum, image: GLeglImageOES) {
    common_command("glEGLImageTargetRenderbufferStorageOES", (), |cx| crate::gl::egl_image::egl_image_target_renderbuffer_storage(cx, target, image))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyImageSubDataOES(src_name: GLuint, src_target: GLenum, src_level: GLint, src_x: GLint, src_y: GLint, src_z: GLint, dst_name: GLuint, dst_target: GLenum, dst_level: GLint, dst_x: GLint, dst_y: GLint, dst_z: GLint, src_width: GLsizei, src_height: GLsizei, src_depth: GLsizei) {
    unsafe { glCopyImageSubData(src_name, src_target, src_level, src_x, src_y, src_z, dst_name, dst_target, dst_level, dst_x, dst_y, dst_z, src_width, src_height, src_depth) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnableiOES(target: GLenum, index: GLuint) {
    unsafe { glEnablei(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisableiOES(target: GLenum, index: GLuint) {
    unsafe { glDisablei(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationiOES(buf: GLuint, mode: GLenum) {
    unsafe { glBlendEquationi(buf, mode) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparateiOES(buf: GLuint, mode_rgb: GLenum, mode_alpha: GLenum) {
    unsafe { glBlendEquationSeparatei(buf, mode_rgb, mode_alpha) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunciOES(buf: GLuint, src: GLenum, dst: GLenum) {
    unsafe { glBlendFunci(buf, src, dst) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparateiOES(buf: GLuint, src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    unsafe { glBlendFuncSeparatei(buf, src_rgb, dst_rgb, src_alpha, dst_alpha) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMaskiOES(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    unsafe { glColorMaski(index, r, g, b, a) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnablediOES(target: GLenum, index: GLuint) -> GLboolean {
    unsafe { glIsEnabledi(target, index) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsBaseVertexOES(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    unsafe { glDrawElementsBaseVertex(mode, count, r#type, indices, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElementsBaseVertexOES(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    unsafe { glDrawRangeElementsBaseVertex(mode, start, end, count, r#type, indices, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertexOES(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint) {
    unsafe { glDrawElementsInstancedBaseVertex(mode, count, r#type, indices, instancecount, basevertex) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTextureOES(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint) {
    unsafe { glFramebufferTexture(target, attachment, texture, level) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramBinaryOES(program: GLuint, buf_size: GLsizei, length: *mut GLsizei, binary_format: *mut GLenum, binary: *mut c_void) {
    unsafe { glGetProgramBinary(program, buf_size, length, binary_format, binary) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramBinaryOES(program: GLuint, binary_format: GLenum, binary: *const c_void, length: GLint) {
    unsafe { glProgramBinary(program, binary_format, binary, length) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMapBufferOES(target: GLenum, access: GLenum) -> *mut c_void {
    common_command("glMapBufferOES", std::ptr::null_mut(), |cx| crate::gl::buffer::map_buffer(cx, target, access))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUnmapBufferOES(target: GLenum) -> GLboolean {
    unsafe { glUnmapBuffer(target) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferPointervOES(target: GLenum, pname: GLenum, params: *mut *mut c_void) {
    unsafe { glGetBufferPointerv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPrimitiveBoundingBoxOES(min_x: GLfloat, min_y: GLfloat, min_z: GLfloat, min_w: GLfloat, max_x: GLfloat, max_y: GLfloat, max_z: GLfloat, max_w: GLfloat) {
    unsafe { glPrimitiveBoundingBox(min_x, min_y, min_z, min_w, max_x, max_y, max_z, max_w) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMinSampleShadingOES(value: GLfloat) {
    unsafe { glMinSampleShading(value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPatchParameteriOES(pname: GLenum, value: GLint) {
    unsafe { glPatchParameteri(pname, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage3DOES(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    unsafe { glTexImage3D(target, level, internalformat as GLint, width, height, depth, border, format, r#type, pixels) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage3DOES(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    unsafe { glTexSubImage3D(target, level, xoffset, yoffset, zoffset, width, height, depth, format, r#type, pixels) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexSubImage3DOES(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    unsafe { glCopyTexSubImage3D(target, level, xoffset, yoffset, zoffset, x, y, width, height) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage3DOES(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    unsafe { glCompressedTexImage3D(target, level, internalformat, width, height, depth, border, image_size, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage3DOES(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    unsafe { glCompressedTexSubImage3D(target, level, xoffset, yoffset, zoffset, width, height, depth, format, image_size, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture3DOES(target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint, zoffset: GLint) {
    gl_command("glFramebufferTexture3DOES", (), |cx| cx.framebuffer_texture_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(textarget, "textarget")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(zoffset, "zoffset")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIivOES(target: GLenum, pname: GLenum, params: *const GLint) {
    unsafe { glTexParameterIiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuivOES(target: GLenum, pname: GLenum, params: *const GLuint) {
    unsafe { glTexParameterIuiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIivOES(target: GLenum, pname: GLenum, params: *mut GLint) {
    unsafe { glGetTexParameterIiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuivOES(target: GLenum, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetTexParameterIuiv(target, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIivOES(sampler: GLuint, pname: GLenum, param: *const GLint) {
    unsafe { glSamplerParameterIiv(sampler, pname, param) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIuivOES(sampler: GLuint, pname: GLenum, param: *const GLuint) {
    unsafe { glSamplerParameterIuiv(sampler, pname, param) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIivOES(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    unsafe { glGetSamplerParameterIiv(sampler, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIuivOES(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetSamplerParameterIuiv(sampler, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferOES(target: GLenum, internalformat: GLenum, buffer: GLuint) {
    unsafe { glTexBuffer(target, internalformat, buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexBufferRangeOES(target: GLenum, internalformat: GLenum, buffer: GLuint, offset: GLintptr, size: GLsizeiptr) {
    unsafe { glTexBufferRange(target, internalformat, buffer, offset, size) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3DMultisampleOES(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, fixedsamplelocations: GLboolean) {
    unsafe { glTexStorage3DMultisample(target, samples, internalformat, width, height, depth, fixedsamplelocations) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTextureViewOES(texture: GLuint, target: GLenum, origtexture: GLuint, internalformat: GLenum, minlevel: GLuint, numlevels: GLuint, minlayer: GLuint, numlayers: GLuint) {
    gl_command("glTextureViewOES", (), |cx| crate::gl::texture::texture_view(cx, texture, target, origtexture, internalformat, minlevel, numlevels, minlayer, numlayers))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindVertexArrayOES(array: GLuint) {
    unsafe { glBindVertexArray(array) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteVertexArraysOES(n: GLsizei, arrays: *const GLuint) {
    unsafe { glDeleteVertexArrays(n, arrays) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenVertexArraysOES(n: GLsizei, arrays: *mut GLuint) {
    unsafe { glGenVertexArrays(n, arrays) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsVertexArrayOES(array: GLuint) -> GLboolean {
    unsafe { glIsVertexArray(array) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTextureMultiviewOVR(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint, base_view_index: GLint, num_views: GLsizei) {
    gl_command("glFramebufferTextureMultiviewOVR", (), |cx| cx.framebuffer_texture_multiview_ovr(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(base_view_index, "baseViewIndex")?, FromGl::from_gl(num_views, "numViews")?))
}
