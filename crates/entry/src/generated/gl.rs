// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

#![allow(unused_unsafe, reason = "a macro may make a safe shim")]

use std::ffi::c_void;

use glesvk_gles::FromGl;
use glesvk_khronos::gl::*;

use crate::boundary::{end_polling_if_lost, gl_command, gl_command_even_if_lost};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glActiveTexture(texture: GLenum) {
    gl_command("glActiveTexture", (), |cx| cx.active_texture(FromGl::from_gl(texture, "texture")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glAttachShader(program: GLuint, shader: GLuint) {
    gl_command("glAttachShader", (), |cx| cx.attach_shader(FromGl::from_gl(program, "program")?, FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindAttribLocation(program: GLuint, index: GLuint, name: *const GLchar) {
    gl_command("glBindAttribLocation", (), |cx| cx.bind_attrib_location(FromGl::from_gl(program, "program")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    gl_command("glBindBuffer", (), |cx| cx.bind_buffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(buffer, "buffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindFramebuffer(target: GLenum, framebuffer: GLuint) {
    gl_command("glBindFramebuffer", (), |cx| cx.bind_framebuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(framebuffer, "framebuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindRenderbuffer(target: GLenum, renderbuffer: GLuint) {
    gl_command("glBindRenderbuffer", (), |cx| cx.bind_renderbuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindTexture(target: GLenum, texture: GLuint) {
    gl_command("glBindTexture", (), |cx| cx.bind_texture(FromGl::from_gl(target, "target")?, FromGl::from_gl(texture, "texture")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    gl_command("glBlendColor", (), |cx| cx.blend_color(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquation(mode: GLenum) {
    gl_command("glBlendEquation", (), |cx| cx.blend_equation(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparate(mode_rgb: GLenum, mode_alpha: GLenum) {
    gl_command("glBlendEquationSeparate", (), |cx| cx.blend_equation_separate(FromGl::from_gl(mode_rgb, "modeRGB")?, FromGl::from_gl(mode_alpha, "modeAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunc(sfactor: GLenum, dfactor: GLenum) {
    gl_command("glBlendFunc", (), |cx| cx.blend_func(FromGl::from_gl(sfactor, "sfactor")?, FromGl::from_gl(dfactor, "dfactor")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparate(sfactor_rgb: GLenum, dfactor_rgb: GLenum, sfactor_alpha: GLenum, dfactor_alpha: GLenum) {
    gl_command("glBlendFuncSeparate", (), |cx| cx.blend_func_separate(FromGl::from_gl(sfactor_rgb, "sfactorRGB")?, FromGl::from_gl(dfactor_rgb, "dfactorRGB")?, FromGl::from_gl(sfactor_alpha, "sfactorAlpha")?, FromGl::from_gl(dfactor_alpha, "dfactorAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferData(target: GLenum, size: GLsizeiptr, data: *const c_void, usage: GLenum) {
    gl_command("glBufferData", (), |cx| cx.buffer_data(FromGl::from_gl(target, "target")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(data, "data")?, FromGl::from_gl(usage, "usage")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, data: *const c_void) {
    gl_command("glBufferSubData", (), |cx| cx.buffer_sub_data(FromGl::from_gl(target, "target")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCheckFramebufferStatus(target: GLenum) -> GLenum {
    gl_command("glCheckFramebufferStatus", 0, |cx| cx.check_framebuffer_status(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClear(mask: GLbitfield) {
    gl_command("glClear", (), |cx| cx.clear(FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    gl_command("glClearColor", (), |cx| cx.clear_color(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearDepthf(d: GLfloat) {
    gl_command("glClearDepthf", (), |cx| cx.clear_depthf(FromGl::from_gl(d, "d")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearStencil(s: GLint) {
    gl_command("glClearStencil", (), |cx| cx.clear_stencil(FromGl::from_gl(s, "s")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMask(red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) {
    gl_command("glColorMask", (), |cx| cx.color_mask(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompileShader(shader: GLuint) {
    gl_command("glCompileShader", (), |cx| cx.compile_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexImage2D", (), |cx| cx.compressed_tex_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(border, "border")?, FromGl::from_gl(image_size, "imageSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexSubImage2D", (), |cx| cx.compressed_tex_sub_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(image_size, "imageSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei, border: GLint) {
    gl_command("glCopyTexImage2D", (), |cx| cx.copy_tex_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(border, "border")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glCopyTexSubImage2D", (), |cx| cx.copy_tex_sub_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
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
    gl_command("glCullFace", (), |cx| cx.cull_face(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteBuffers(n: GLsizei, buffers: *const GLuint) {
    gl_command("glDeleteBuffers", (), |cx| cx.delete_buffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(buffers, "buffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteFramebuffers(n: GLsizei, framebuffers: *const GLuint) {
    gl_command("glDeleteFramebuffers", (), |cx| cx.delete_framebuffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(framebuffers, "framebuffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteProgram(program: GLuint) {
    gl_command("glDeleteProgram", (), |cx| cx.delete_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteRenderbuffers(n: GLsizei, renderbuffers: *const GLuint) {
    gl_command("glDeleteRenderbuffers", (), |cx| cx.delete_renderbuffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(renderbuffers, "renderbuffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteShader(shader: GLuint) {
    gl_command("glDeleteShader", (), |cx| cx.delete_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteTextures(n: GLsizei, textures: *const GLuint) {
    gl_command("glDeleteTextures", (), |cx| cx.delete_textures(FromGl::from_gl(n, "n")?, FromGl::from_gl(textures, "textures")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthFunc(func: GLenum) {
    gl_command("glDepthFunc", (), |cx| cx.depth_func(FromGl::from_gl(func, "func")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthMask(flag: GLboolean) {
    gl_command("glDepthMask", (), |cx| cx.depth_mask(FromGl::from_gl(flag, "flag")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDepthRangef(n: GLfloat, f: GLfloat) {
    gl_command("glDepthRangef", (), |cx| cx.depth_rangef(FromGl::from_gl(n, "n")?, FromGl::from_gl(f, "f")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDetachShader(program: GLuint, shader: GLuint) {
    gl_command("glDetachShader", (), |cx| cx.detach_shader(FromGl::from_gl(program, "program")?, FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisable(cap: GLenum) {
    gl_command("glDisable", (), |cx| cx.disable(FromGl::from_gl(cap, "cap")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisableVertexAttribArray(index: GLuint) {
    gl_command("glDisableVertexAttribArray", (), |cx| cx.disable_vertex_attrib_array(FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    gl_command("glDrawArrays", (), |cx| cx.draw_arrays(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(first, "first")?, FromGl::from_gl(count, "count")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElements(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    gl_command("glDrawElements", (), |cx| cx.draw_elements(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnable(cap: GLenum) {
    gl_command("glEnable", (), |cx| cx.enable(FromGl::from_gl(cap, "cap")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnableVertexAttribArray(index: GLuint) {
    gl_command("glEnableVertexAttribArray", (), |cx| cx.enable_vertex_attrib_array(FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFinish() {
    gl_command("glFinish", (), |cx| cx.finish())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFlush() {
    gl_command("glFlush", (), |cx| cx.flush())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferRenderbuffer(target: GLenum, attachment: GLenum, renderbuffertarget: GLenum, renderbuffer: GLuint) {
    gl_command("glFramebufferRenderbuffer", (), |cx| cx.framebuffer_renderbuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(renderbuffertarget, "renderbuffertarget")?, FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture2D(target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint) {
    gl_command("glFramebufferTexture2D", (), |cx| cx.framebuffer_texture_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(textarget, "textarget")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFrontFace(mode: GLenum) {
    gl_command("glFrontFace", (), |cx| cx.front_face(FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenBuffers(n: GLsizei, buffers: *mut GLuint) {
    gl_command("glGenBuffers", (), |cx| cx.gen_buffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(buffers, "buffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenerateMipmap(target: GLenum) {
    gl_command("glGenerateMipmap", (), |cx| cx.generate_mipmap(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenFramebuffers(n: GLsizei, framebuffers: *mut GLuint) {
    gl_command("glGenFramebuffers", (), |cx| cx.gen_framebuffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(framebuffers, "framebuffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenRenderbuffers(n: GLsizei, renderbuffers: *mut GLuint) {
    gl_command("glGenRenderbuffers", (), |cx| cx.gen_renderbuffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(renderbuffers, "renderbuffers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenTextures(n: GLsizei, textures: *mut GLuint) {
    gl_command("glGenTextures", (), |cx| cx.gen_textures(FromGl::from_gl(n, "n")?, FromGl::from_gl(textures, "textures")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveAttrib(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLint, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetActiveAttrib", (), |cx| cx.get_active_attrib(FromGl::from_gl(program, "program")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniform(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLint, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetActiveUniform", (), |cx| cx.get_active_uniform(FromGl::from_gl(program, "program")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetAttachedShaders(program: GLuint, max_count: GLsizei, count: *mut GLsizei, shaders: *mut GLuint) {
    gl_command("glGetAttachedShaders", (), |cx| cx.get_attached_shaders(FromGl::from_gl(program, "program")?, FromGl::from_gl(max_count, "maxCount")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(shaders, "shaders")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetAttribLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetAttribLocation", -1, |cx| cx.get_attrib_location(FromGl::from_gl(program, "program")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBooleanv(pname: GLenum, data: *mut GLboolean) {
    gl_command("glGetBooleanv", (), |cx| cx.get_booleanv(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetBufferParameteriv", (), |cx| cx.get_buffer_parameteriv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetError() -> GLenum {
    gl_command_even_if_lost("glGetError", 0, |cx| cx.get_error())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFloatv(pname: GLenum, data: *mut GLfloat) {
    gl_command("glGetFloatv", (), |cx| cx.get_floatv(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFramebufferAttachmentParameteriv(target: GLenum, attachment: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetFramebufferAttachmentParameteriv", (), |cx| cx.get_framebuffer_attachment_parameteriv(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegerv(pname: GLenum, data: *mut GLint) {
    gl_command("glGetIntegerv", (), |cx| cx.get_integerv(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramiv(program: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetProgramiv", (), |cx| cx.get_programiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetProgramInfoLog(program: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    gl_command("glGetProgramInfoLog", (), |cx| cx.get_program_info_log(FromGl::from_gl(program, "program")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(info_log, "infoLog")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetRenderbufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetRenderbufferParameteriv", (), |cx| cx.get_renderbuffer_parameteriv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderiv(shader: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetShaderiv", (), |cx| cx.get_shaderiv(FromGl::from_gl(shader, "shader")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderInfoLog(shader: GLuint, buf_size: GLsizei, length: *mut GLsizei, info_log: *mut GLchar) {
    gl_command("glGetShaderInfoLog", (), |cx| cx.get_shader_info_log(FromGl::from_gl(shader, "shader")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(info_log, "infoLog")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderPrecisionFormat(shadertype: GLenum, precisiontype: GLenum, range: *mut GLint, precision: *mut GLint) {
    gl_command("glGetShaderPrecisionFormat", (), |cx| cx.get_shader_precision_format(FromGl::from_gl(shadertype, "shadertype")?, FromGl::from_gl(precisiontype, "precisiontype")?, FromGl::from_gl(range, "range")?, FromGl::from_gl(precision, "precision")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetShaderSource(shader: GLuint, buf_size: GLsizei, length: *mut GLsizei, source: *mut GLchar) {
    gl_command("glGetShaderSource", (), |cx| cx.get_shader_source(FromGl::from_gl(shader, "shader")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(source, "source")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetString(name: GLenum) -> *const GLubyte {
    gl_command("glGetString", std::ptr::null(), |cx| cx.get_string(FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetTexParameterfv", (), |cx| cx.get_tex_parameterfv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetTexParameteriv", (), |cx| cx.get_tex_parameteriv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformfv(program: GLuint, location: GLint, params: *mut GLfloat) {
    gl_command("glGetUniformfv", (), |cx| cx.get_uniformfv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformiv(program: GLuint, location: GLint, params: *mut GLint) {
    gl_command("glGetUniformiv", (), |cx| cx.get_uniformiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetUniformLocation", -1, |cx| cx.get_uniform_location(FromGl::from_gl(program, "program")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribfv(index: GLuint, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetVertexAttribfv", (), |cx| cx.get_vertex_attribfv(FromGl::from_gl(index, "index")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetVertexAttribiv", (), |cx| cx.get_vertex_attribiv(FromGl::from_gl(index, "index")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribPointerv(index: GLuint, pname: GLenum, pointer: *mut *mut c_void) {
    gl_command("glGetVertexAttribPointerv", (), |cx| cx.get_vertex_attrib_pointerv(FromGl::from_gl(index, "index")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(pointer, "pointer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glHint(target: GLenum, mode: GLenum) {
    gl_command("glHint", (), |cx| cx.hint(FromGl::from_gl(target, "target")?, FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsBuffer(buffer: GLuint) -> GLboolean {
    gl_command("glIsBuffer", 0, |cx| cx.is_buffer(FromGl::from_gl(buffer, "buffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnabled(cap: GLenum) -> GLboolean {
    gl_command("glIsEnabled", 0, |cx| cx.is_enabled(FromGl::from_gl(cap, "cap")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsFramebuffer(framebuffer: GLuint) -> GLboolean {
    gl_command("glIsFramebuffer", 0, |cx| cx.is_framebuffer(FromGl::from_gl(framebuffer, "framebuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsProgram(program: GLuint) -> GLboolean {
    gl_command("glIsProgram", 0, |cx| cx.is_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsRenderbuffer(renderbuffer: GLuint) -> GLboolean {
    gl_command("glIsRenderbuffer", 0, |cx| cx.is_renderbuffer(FromGl::from_gl(renderbuffer, "renderbuffer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsShader(shader: GLuint) -> GLboolean {
    gl_command("glIsShader", 0, |cx| cx.is_shader(FromGl::from_gl(shader, "shader")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsTexture(texture: GLuint) -> GLboolean {
    gl_command("glIsTexture", 0, |cx| cx.is_texture(FromGl::from_gl(texture, "texture")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLineWidth(width: GLfloat) {
    gl_command("glLineWidth", (), |cx| cx.line_width(FromGl::from_gl(width, "width")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glLinkProgram(program: GLuint) {
    gl_command("glLinkProgram", (), |cx| cx.link_program(FromGl::from_gl(program, "program")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPixelStorei(pname: GLenum, param: GLint) {
    gl_command("glPixelStorei", (), |cx| cx.pixel_storei(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPolygonOffset(factor: GLfloat, units: GLfloat) {
    gl_command("glPolygonOffset", (), |cx| cx.polygon_offset(FromGl::from_gl(factor, "factor")?, FromGl::from_gl(units, "units")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, pixels: *mut c_void) {
    gl_command("glReadPixels", (), |cx| cx.read_pixels(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(pixels, "pixels")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReleaseShaderCompiler() {
    gl_command("glReleaseShaderCompiler", (), |cx| cx.release_shader_compiler())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glRenderbufferStorage(target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    gl_command("glRenderbufferStorage", (), |cx| cx.renderbuffer_storage(FromGl::from_gl(target, "target")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSampleCoverage(value: GLfloat, invert: GLboolean) {
    gl_command("glSampleCoverage", (), |cx| cx.sample_coverage(FromGl::from_gl(value, "value")?, FromGl::from_gl(invert, "invert")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glScissor", (), |cx| cx.scissor(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glShaderBinary(count: GLsizei, shaders: *const GLuint, binaryformat: GLenum, binary: *const c_void, length: GLsizei) {
    gl_command("glShaderBinary", (), |cx| cx.shader_binary(FromGl::from_gl(count, "count")?, FromGl::from_gl(shaders, "shaders")?, FromGl::from_gl(binaryformat, "binaryformat")?, FromGl::from_gl(binary, "binary")?, FromGl::from_gl(length, "length")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glShaderSource(shader: GLuint, count: GLsizei, string: *const *const GLchar, length: *const GLint) {
    gl_command("glShaderSource", (), |cx| cx.shader_source(FromGl::from_gl(shader, "shader")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(string, "string")?, FromGl::from_gl(length, "length")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilFunc(func: GLenum, r#ref: GLint, mask: GLuint) {
    gl_command("glStencilFunc", (), |cx| cx.stencil_func(FromGl::from_gl(func, "func")?, FromGl::from_gl(r#ref, "ref")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilFuncSeparate(face: GLenum, func: GLenum, r#ref: GLint, mask: GLuint) {
    gl_command("glStencilFuncSeparate", (), |cx| cx.stencil_func_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(func, "func")?, FromGl::from_gl(r#ref, "ref")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilMask(mask: GLuint) {
    gl_command("glStencilMask", (), |cx| cx.stencil_mask(FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilMaskSeparate(face: GLenum, mask: GLuint) {
    gl_command("glStencilMaskSeparate", (), |cx| cx.stencil_mask_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(mask, "mask")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilOp(fail: GLenum, zfail: GLenum, zpass: GLenum) {
    gl_command("glStencilOp", (), |cx| cx.stencil_op(FromGl::from_gl(fail, "fail")?, FromGl::from_gl(zfail, "zfail")?, FromGl::from_gl(zpass, "zpass")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glStencilOpSeparate(face: GLenum, sfail: GLenum, dpfail: GLenum, dppass: GLenum) {
    gl_command("glStencilOpSeparate", (), |cx| cx.stencil_op_separate(FromGl::from_gl(face, "face")?, FromGl::from_gl(sfail, "sfail")?, FromGl::from_gl(dpfail, "dpfail")?, FromGl::from_gl(dppass, "dppass")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage2D(target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, height: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexImage2D", (), |cx| cx.tex_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(border, "border")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(pixels, "pixels")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterf(target: GLenum, pname: GLenum, param: GLfloat) {
    gl_command("glTexParameterf", (), |cx| cx.tex_parameterf(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    gl_command("glTexParameterfv", (), |cx| cx.tex_parameterfv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameteri(target: GLenum, pname: GLenum, param: GLint) {
    gl_command("glTexParameteri", (), |cx| cx.tex_parameteri(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    gl_command("glTexParameteriv", (), |cx| cx.tex_parameteriv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexSubImage2D", (), |cx| cx.tex_sub_image_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(pixels, "pixels")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1f(location: GLint, v_0: GLfloat) {
    gl_command("glUniform1f", (), |cx| cx.uniform_1f(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform1fv", (), |cx| cx.uniform_1fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1i(location: GLint, v_0: GLint) {
    gl_command("glUniform1i", (), |cx| cx.uniform_1i(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform1iv", (), |cx| cx.uniform_1iv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2f(location: GLint, v_0: GLfloat, v_1: GLfloat) {
    gl_command("glUniform2f", (), |cx| cx.uniform_2f(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform2fv", (), |cx| cx.uniform_2fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2i(location: GLint, v_0: GLint, v_1: GLint) {
    gl_command("glUniform2i", (), |cx| cx.uniform_2i(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform2iv", (), |cx| cx.uniform_2iv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3f(location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat) {
    gl_command("glUniform3f", (), |cx| cx.uniform_3f(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform3fv", (), |cx| cx.uniform_3fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3i(location: GLint, v_0: GLint, v_1: GLint, v_2: GLint) {
    gl_command("glUniform3i", (), |cx| cx.uniform_3i(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform3iv", (), |cx| cx.uniform_3iv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4f(location: GLint, v_0: GLfloat, v_1: GLfloat, v_2: GLfloat, v_3: GLfloat) {
    gl_command("glUniform4f", (), |cx| cx.uniform_4f(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?, FromGl::from_gl(v_3, "v3")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4fv(location: GLint, count: GLsizei, value: *const GLfloat) {
    gl_command("glUniform4fv", (), |cx| cx.uniform_4fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4i(location: GLint, v_0: GLint, v_1: GLint, v_2: GLint, v_3: GLint) {
    gl_command("glUniform4i", (), |cx| cx.uniform_4i(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?, FromGl::from_gl(v_3, "v3")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4iv(location: GLint, count: GLsizei, value: *const GLint) {
    gl_command("glUniform4iv", (), |cx| cx.uniform_4iv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2fv", (), |cx| cx.uniform_matrix_2fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3fv", (), |cx| cx.uniform_matrix_3fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4fv", (), |cx| cx.uniform_matrix_4fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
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
    gl_command("glVertexAttrib1f", (), |cx| cx.vertex_attrib_1f(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib1fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib1fv", (), |cx| cx.vertex_attrib_1fv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib2f(index: GLuint, x: GLfloat, y: GLfloat) {
    gl_command("glVertexAttrib2f", (), |cx| cx.vertex_attrib_2f(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib2fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib2fv", (), |cx| cx.vertex_attrib_2fv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib3f(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat) {
    gl_command("glVertexAttrib3f", (), |cx| cx.vertex_attrib_3f(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib3fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib3fv", (), |cx| cx.vertex_attrib_3fv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib4f(index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) {
    gl_command("glVertexAttrib4f", (), |cx| cx.vertex_attrib_4f(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?, FromGl::from_gl(w, "w")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttrib4fv(index: GLuint, v: *const GLfloat) {
    gl_command("glVertexAttrib4fv", (), |cx| cx.vertex_attrib_4fv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribPointer(index: GLuint, size: GLint, r#type: GLenum, normalized: GLboolean, stride: GLsizei, pointer: *const c_void) {
    gl_command("glVertexAttribPointer", (), |cx| cx.vertex_attrib_pointer(FromGl::from_gl(index, "index")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(normalized, "normalized")?, FromGl::from_gl(stride, "stride")?, FromGl::from_gl(pointer, "pointer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glViewport", (), |cx| cx.viewport(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadBuffer(src: GLenum) {
    gl_command("glReadBuffer", (), |cx| cx.read_buffer(FromGl::from_gl(src, "src")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElements(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    gl_command("glDrawRangeElements", (), |cx| cx.draw_range_elements(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(start, "start")?, FromGl::from_gl(end, "end")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage3D(target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexImage3D", (), |cx| cx.tex_image_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(depth, "depth")?, FromGl::from_gl(border, "border")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(pixels, "pixels")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    gl_command("glTexSubImage3D", (), |cx| cx.tex_sub_image_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(zoffset, "zoffset")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(depth, "depth")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(pixels, "pixels")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glCopyTexSubImage3D", (), |cx| cx.copy_tex_sub_image_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(zoffset, "zoffset")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexImage3D(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexImage3D", (), |cx| cx.compressed_tex_image_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(depth, "depth")?, FromGl::from_gl(border, "border")?, FromGl::from_gl(image_size, "imageSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCompressedTexSubImage3D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    gl_command("glCompressedTexSubImage3D", (), |cx| cx.compressed_tex_sub_image_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(xoffset, "xoffset")?, FromGl::from_gl(yoffset, "yoffset")?, FromGl::from_gl(zoffset, "zoffset")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(depth, "depth")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(image_size, "imageSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenQueries(n: GLsizei, ids: *mut GLuint) {
    gl_command("glGenQueries", (), |cx| cx.gen_queries(FromGl::from_gl(n, "n")?, FromGl::from_gl(ids, "ids")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteQueries(n: GLsizei, ids: *const GLuint) {
    gl_command("glDeleteQueries", (), |cx| cx.delete_queries(FromGl::from_gl(n, "n")?, FromGl::from_gl(ids, "ids")?))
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
    gl_command("glGetQueryiv", (), |cx| cx.get_queryiv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectuiv(id: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetQueryObjectuiv", (), |cx| cx.get_query_objectuiv(FromGl::from_gl(id, "id")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUnmapBuffer(target: GLenum) -> GLboolean {
    gl_command("glUnmapBuffer", 0, |cx| cx.unmap_buffer(FromGl::from_gl(target, "target")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferPointerv(target: GLenum, pname: GLenum, params: *mut *mut c_void) {
    gl_command("glGetBufferPointerv", (), |cx| cx.get_buffer_pointerv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawBuffers(n: GLsizei, bufs: *const GLenum) {
    gl_command("glDrawBuffers", (), |cx| cx.draw_buffers(FromGl::from_gl(n, "n")?, FromGl::from_gl(bufs, "bufs")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2x3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2x3fv", (), |cx| cx.uniform_matrix_2x3fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3x2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3x2fv", (), |cx| cx.uniform_matrix_3x2fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix2x4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix2x4fv", (), |cx| cx.uniform_matrix_2x4fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4x2fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4x2fv", (), |cx| cx.uniform_matrix_4x2fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix3x4fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix3x4fv", (), |cx| cx.uniform_matrix_3x4fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniformMatrix4x3fv(location: GLint, count: GLsizei, transpose: GLboolean, value: *const GLfloat) {
    gl_command("glUniformMatrix4x3fv", (), |cx| cx.uniform_matrix_4x3fv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(transpose, "transpose")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlitFramebuffer(src_x0: GLint, src_y0: GLint, src_x1: GLint, src_y1: GLint, dst_x0: GLint, dst_y0: GLint, dst_x1: GLint, dst_y1: GLint, mask: GLbitfield, filter: GLenum) {
    gl_command("glBlitFramebuffer", (), |cx| cx.blit_framebuffer(FromGl::from_gl(src_x0, "srcX0")?, FromGl::from_gl(src_y0, "srcY0")?, FromGl::from_gl(src_x1, "srcX1")?, FromGl::from_gl(src_y1, "srcY1")?, FromGl::from_gl(dst_x0, "dstX0")?, FromGl::from_gl(dst_y0, "dstY0")?, FromGl::from_gl(dst_x1, "dstX1")?, FromGl::from_gl(dst_y1, "dstY1")?, FromGl::from_gl(mask, "mask")?, FromGl::from_gl(filter, "filter")?))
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
    gl_command("glMapBufferRange", std::ptr::null_mut(), |cx| cx.map_buffer_range(FromGl::from_gl(target, "target")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(access, "access")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFlushMappedBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr) {
    gl_command("glFlushMappedBufferRange", (), |cx| cx.flush_mapped_buffer_range(FromGl::from_gl(target, "target")?, FromGl::from_gl(offset, "offset")?, FromGl::from_gl(length, "length")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBindVertexArray(array: GLuint) {
    gl_command("glBindVertexArray", (), |cx| cx.bind_vertex_array(FromGl::from_gl(array, "array")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteVertexArrays(n: GLsizei, arrays: *const GLuint) {
    gl_command("glDeleteVertexArrays", (), |cx| cx.delete_vertex_arrays(FromGl::from_gl(n, "n")?, FromGl::from_gl(arrays, "arrays")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenVertexArrays(n: GLsizei, arrays: *mut GLuint) {
    gl_command("glGenVertexArrays", (), |cx| cx.gen_vertex_arrays(FromGl::from_gl(n, "n")?, FromGl::from_gl(arrays, "arrays")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsVertexArray(array: GLuint) -> GLboolean {
    gl_command("glIsVertexArray", 0, |cx| cx.is_vertex_array(FromGl::from_gl(array, "array")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetIntegeri_v(target: GLenum, index: GLuint, data: *mut GLint) {
    gl_command("glGetIntegeri_v", (), |cx| cx.get_integeri_v(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(data, "data")?))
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
    gl_command("glTransformFeedbackVaryings", (), |cx| cx.transform_feedback_varyings(FromGl::from_gl(program, "program")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(varyings, "varyings")?, FromGl::from_gl(buffer_mode, "bufferMode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTransformFeedbackVarying(program: GLuint, index: GLuint, buf_size: GLsizei, length: *mut GLsizei, size: *mut GLsizei, r#type: *mut GLenum, name: *mut GLchar) {
    gl_command("glGetTransformFeedbackVarying", (), |cx| cx.get_transform_feedback_varying(FromGl::from_gl(program, "program")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribIPointer(index: GLuint, size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    gl_command("glVertexAttribIPointer", (), |cx| cx.vertex_attrib_i_pointer(FromGl::from_gl(index, "index")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(stride, "stride")?, FromGl::from_gl(pointer, "pointer")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribIiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetVertexAttribIiv", (), |cx| cx.get_vertex_attrib_iiv(FromGl::from_gl(index, "index")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetVertexAttribIuiv(index: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetVertexAttribIuiv", (), |cx| cx.get_vertex_attrib_iuiv(FromGl::from_gl(index, "index")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4i(index: GLuint, x: GLint, y: GLint, z: GLint, w: GLint) {
    gl_command("glVertexAttribI4i", (), |cx| cx.vertex_attrib_i4i(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?, FromGl::from_gl(w, "w")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4ui(index: GLuint, x: GLuint, y: GLuint, z: GLuint, w: GLuint) {
    gl_command("glVertexAttribI4ui", (), |cx| cx.vertex_attrib_i4ui(FromGl::from_gl(index, "index")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?, FromGl::from_gl(w, "w")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4iv(index: GLuint, v: *const GLint) {
    gl_command("glVertexAttribI4iv", (), |cx| cx.vertex_attrib_i4iv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glVertexAttribI4uiv(index: GLuint, v: *const GLuint) {
    gl_command("glVertexAttribI4uiv", (), |cx| cx.vertex_attrib_i4uiv(FromGl::from_gl(index, "index")?, FromGl::from_gl(v, "v")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformuiv(program: GLuint, location: GLint, params: *mut GLuint) {
    gl_command("glGetUniformuiv", (), |cx| cx.get_uniformuiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetFragDataLocation(program: GLuint, name: *const GLchar) -> GLint {
    gl_command("glGetFragDataLocation", -1, |cx| cx.get_frag_data_location(FromGl::from_gl(program, "program")?, FromGl::from_gl(name, "name")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1ui(location: GLint, v_0: GLuint) {
    gl_command("glUniform1ui", (), |cx| cx.uniform_1ui(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2ui(location: GLint, v_0: GLuint, v_1: GLuint) {
    gl_command("glUniform2ui", (), |cx| cx.uniform_2ui(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3ui(location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint) {
    gl_command("glUniform3ui", (), |cx| cx.uniform_3ui(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4ui(location: GLint, v_0: GLuint, v_1: GLuint, v_2: GLuint, v_3: GLuint) {
    gl_command("glUniform4ui", (), |cx| cx.uniform_4ui(FromGl::from_gl(location, "location")?, FromGl::from_gl(v_0, "v0")?, FromGl::from_gl(v_1, "v1")?, FromGl::from_gl(v_2, "v2")?, FromGl::from_gl(v_3, "v3")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform1uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform1uiv", (), |cx| cx.uniform_1uiv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform2uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform2uiv", (), |cx| cx.uniform_2uiv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform3uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform3uiv", (), |cx| cx.uniform_3uiv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glUniform4uiv(location: GLint, count: GLsizei, value: *const GLuint) {
    gl_command("glUniform4uiv", (), |cx| cx.uniform_4uiv(FromGl::from_gl(location, "location")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferiv(buffer: GLenum, drawbuffer: GLint, value: *const GLint) {
    gl_command("glClearBufferiv", (), |cx| cx.clear_bufferiv(FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(drawbuffer, "drawbuffer")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferuiv(buffer: GLenum, drawbuffer: GLint, value: *const GLuint) {
    gl_command("glClearBufferuiv", (), |cx| cx.clear_bufferuiv(FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(drawbuffer, "drawbuffer")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferfv(buffer: GLenum, drawbuffer: GLint, value: *const GLfloat) {
    gl_command("glClearBufferfv", (), |cx| cx.clear_bufferfv(FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(drawbuffer, "drawbuffer")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClearBufferfi(buffer: GLenum, drawbuffer: GLint, depth: GLfloat, stencil: GLint) {
    gl_command("glClearBufferfi", (), |cx| cx.clear_bufferfi(FromGl::from_gl(buffer, "buffer")?, FromGl::from_gl(drawbuffer, "drawbuffer")?, FromGl::from_gl(depth, "depth")?, FromGl::from_gl(stencil, "stencil")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte {
    gl_command("glGetStringi", std::ptr::null(), |cx| cx.get_stringi(FromGl::from_gl(name, "name")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyBufferSubData(read_target: GLenum, write_target: GLenum, read_offset: GLintptr, write_offset: GLintptr, size: GLsizeiptr) {
    gl_command("glCopyBufferSubData", (), |cx| cx.copy_buffer_sub_data(FromGl::from_gl(read_target, "readTarget")?, FromGl::from_gl(write_target, "writeTarget")?, FromGl::from_gl(read_offset, "readOffset")?, FromGl::from_gl(write_offset, "writeOffset")?, FromGl::from_gl(size, "size")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformIndices(program: GLuint, uniform_count: GLsizei, uniform_names: *const *const GLchar, uniform_indices: *mut GLuint) {
    gl_command("glGetUniformIndices", (), |cx| cx.get_uniform_indices(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_count, "uniformCount")?, FromGl::from_gl(uniform_names, "uniformNames")?, FromGl::from_gl(uniform_indices, "uniformIndices")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformsiv(program: GLuint, uniform_count: GLsizei, uniform_indices: *const GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetActiveUniformsiv", (), |cx| cx.get_active_uniformsiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_count, "uniformCount")?, FromGl::from_gl(uniform_indices, "uniformIndices")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetUniformBlockIndex(program: GLuint, uniform_block_name: *const GLchar) -> GLuint {
    gl_command("glGetUniformBlockIndex", INVALID_INDEX, |cx| cx.get_uniform_block_index(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_block_name, "uniformBlockName")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformBlockiv(program: GLuint, uniform_block_index: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetActiveUniformBlockiv", (), |cx| cx.get_active_uniform_blockiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_block_index, "uniformBlockIndex")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetActiveUniformBlockName(program: GLuint, uniform_block_index: GLuint, buf_size: GLsizei, length: *mut GLsizei, uniform_block_name: *mut GLchar) {
    gl_command("glGetActiveUniformBlockName", (), |cx| cx.get_active_uniform_block_name(FromGl::from_gl(program, "program")?, FromGl::from_gl(uniform_block_index, "uniformBlockIndex")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(uniform_block_name, "uniformBlockName")?))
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
    gl_command("glDrawElementsInstanced", (), |cx| cx.draw_elements_instanced(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?, FromGl::from_gl(instancecount, "instancecount")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFenceSync(condition: GLenum, flags: GLbitfield) -> GLsync {
    gl_command("glFenceSync", std::ptr::null_mut(), |cx| cx.fence_sync(FromGl::from_gl(condition, "condition")?, FromGl::from_gl(flags, "flags")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsSync(sync: GLsync) -> GLboolean {
    gl_command("glIsSync", 0, |cx| cx.is_sync(FromGl::from_gl(sync, "sync")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteSync(sync: GLsync) {
    gl_command("glDeleteSync", (), |cx| cx.delete_sync(FromGl::from_gl(sync, "sync")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glClientWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GLenum {
    gl_command("glClientWaitSync", WAIT_FAILED, |cx| cx.client_wait_sync(FromGl::from_gl(sync, "sync")?, FromGl::from_gl(flags, "flags")?, FromGl::from_gl(timeout, "timeout")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) {
    gl_command("glWaitSync", (), |cx| cx.wait_sync(FromGl::from_gl(sync, "sync")?, FromGl::from_gl(flags, "flags")?, FromGl::from_gl(timeout, "timeout")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64v(pname: GLenum, data: *mut GLint64) {
    gl_command("glGetInteger64v", (), |cx| cx.get_integer64v(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSynciv(sync: GLsync, pname: GLenum, buf_size: GLsizei, length: *mut GLsizei, values: *mut GLint) {
    gl_command("glGetSynciv", (), |cx| cx.get_synciv(FromGl::from_gl(sync, "sync")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(values, "values")?));
    if buf_size > 0 { unsafe { end_polling_if_lost(pname, values) } }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInteger64i_v(target: GLenum, index: GLuint, data: *mut GLint64) {
    gl_command("glGetInteger64i_v", (), |cx| cx.get_integer64i_v(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetBufferParameteri64v(target: GLenum, pname: GLenum, params: *mut GLint64) {
    gl_command("glGetBufferParameteri64v", (), |cx| cx.get_buffer_parameteri64v(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenSamplers(count: GLsizei, samplers: *mut GLuint) {
    gl_command("glGenSamplers", (), |cx| cx.gen_samplers(FromGl::from_gl(count, "count")?, FromGl::from_gl(samplers, "samplers")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDeleteSamplers(count: GLsizei, samplers: *const GLuint) {
    gl_command("glDeleteSamplers", (), |cx| cx.delete_samplers(FromGl::from_gl(count, "count")?, FromGl::from_gl(samplers, "samplers")?))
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
    gl_command("glSamplerParameteri", (), |cx| cx.sampler_parameteri(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameteriv(sampler: GLuint, pname: GLenum, param: *const GLint) {
    gl_command("glSamplerParameteriv", (), |cx| cx.sampler_parameteriv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterf(sampler: GLuint, pname: GLenum, param: GLfloat) {
    gl_command("glSamplerParameterf", (), |cx| cx.sampler_parameterf(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterfv(sampler: GLuint, pname: GLenum, param: *const GLfloat) {
    gl_command("glSamplerParameterfv", (), |cx| cx.sampler_parameterfv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameteriv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetSamplerParameteriv", (), |cx| cx.get_sampler_parameteriv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterfv(sampler: GLuint, pname: GLenum, params: *mut GLfloat) {
    gl_command("glGetSamplerParameterfv", (), |cx| cx.get_sampler_parameterfv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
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
    gl_command("glDeleteTransformFeedbacks", (), |cx| cx.delete_transform_feedbacks(FromGl::from_gl(n, "n")?, FromGl::from_gl(ids, "ids")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGenTransformFeedbacks(n: GLsizei, ids: *mut GLuint) {
    gl_command("glGenTransformFeedbacks", (), |cx| cx.gen_transform_feedbacks(FromGl::from_gl(n, "n")?, FromGl::from_gl(ids, "ids")?))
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
    gl_command("glGetProgramBinary", (), |cx| cx.get_program_binary(FromGl::from_gl(program, "program")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(binary_format, "binaryFormat")?, FromGl::from_gl(binary, "binary")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramBinary(program: GLuint, binary_format: GLenum, binary: *const c_void, length: GLsizei) {
    gl_command("glProgramBinary", (), |cx| cx.program_binary(FromGl::from_gl(program, "program")?, FromGl::from_gl(binary_format, "binaryFormat")?, FromGl::from_gl(binary, "binary")?, FromGl::from_gl(length, "length")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glProgramParameteri(program: GLuint, pname: GLenum, value: GLint) {
    gl_command("glProgramParameteri", (), |cx| cx.program_parameteri(FromGl::from_gl(program, "program")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(value, "value")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glInvalidateFramebuffer(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum) {
    gl_command("glInvalidateFramebuffer", (), |cx| cx.invalidate_framebuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(num_attachments, "numAttachments")?, FromGl::from_gl(attachments, "attachments")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glInvalidateSubFramebuffer(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    gl_command("glInvalidateSubFramebuffer", (), |cx| cx.invalidate_sub_framebuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(num_attachments, "numAttachments")?, FromGl::from_gl(attachments, "attachments")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage2D(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    gl_command("glTexStorage2D", (), |cx| cx.tex_storage_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(levels, "levels")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexStorage3D(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei) {
    gl_command("glTexStorage3D", (), |cx| cx.tex_storage_3d(FromGl::from_gl(target, "target")?, FromGl::from_gl(levels, "levels")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(depth, "depth")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetInternalformativ(target: GLenum, internalformat: GLenum, pname: GLenum, buf_size: GLsizei, params: *mut GLint) {
    gl_command("glGetInternalformativ", (), |cx| cx.get_internalformativ(FromGl::from_gl(target, "target")?, FromGl::from_gl(internalformat, "internalformat")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBufferStorageEXT(target: GLenum, size: GLsizeiptr, data: *const c_void, flags: GLbitfield) {
    gl_command("glBufferStorageEXT", (), |cx| cx.buffer_storage(FromGl::from_gl(target, "target")?, FromGl::from_gl(size, "size")?, FromGl::from_gl(data, "data")?, FromGl::from_gl(flags, "flags")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCopyImageSubDataEXT(src_name: GLuint, src_target: GLenum, src_level: GLint, src_x: GLint, src_y: GLint, src_z: GLint, dst_name: GLuint, dst_target: GLenum, dst_level: GLint, dst_x: GLint, dst_y: GLint, dst_z: GLint, src_width: GLsizei, src_height: GLsizei, src_depth: GLsizei) {
    gl_command("glCopyImageSubDataEXT", (), |cx| cx.copy_image_sub_data(FromGl::from_gl(src_name, "srcName")?, FromGl::from_gl(src_target, "srcTarget")?, FromGl::from_gl(src_level, "srcLevel")?, FromGl::from_gl(src_x, "srcX")?, FromGl::from_gl(src_y, "srcY")?, FromGl::from_gl(src_z, "srcZ")?, FromGl::from_gl(dst_name, "dstName")?, FromGl::from_gl(dst_target, "dstTarget")?, FromGl::from_gl(dst_level, "dstLevel")?, FromGl::from_gl(dst_x, "dstX")?, FromGl::from_gl(dst_y, "dstY")?, FromGl::from_gl(dst_z, "dstZ")?, FromGl::from_gl(src_width, "srcWidth")?, FromGl::from_gl(src_height, "srcHeight")?, FromGl::from_gl(src_depth, "srcDepth")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDiscardFramebufferEXT(target: GLenum, num_attachments: GLsizei, attachments: *const GLenum) {
    gl_command("glDiscardFramebufferEXT", (), |cx| cx.discard_framebuffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(num_attachments, "numAttachments")?, FromGl::from_gl(attachments, "attachments")?))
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
    gl_command("glGetQueryObjectivEXT", (), |cx| cx.get_query_objectiv(FromGl::from_gl(id, "id")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectuivEXT(id: GLuint, pname: GLenum, params: *mut GLuint) {
    unsafe { glGetQueryObjectuiv(id, pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjecti64vEXT(id: GLuint, pname: GLenum, params: *mut GLint64) {
    gl_command("glGetQueryObjecti64vEXT", (), |cx| cx.get_query_objecti64v(FromGl::from_gl(id, "id")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
    unsafe { end_polling_if_lost(pname, params) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetQueryObjectui64vEXT(id: GLuint, pname: GLenum, params: *mut GLuint64) {
    gl_command("glGetQueryObjectui64vEXT", (), |cx| cx.get_query_objectui64v(FromGl::from_gl(id, "id")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?));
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
pub unsafe extern "C" fn glRenderbufferStorageMultisampleEXT(target: GLenum, samples: GLsizei, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    unsafe { glRenderbufferStorageMultisample(target, samples, internalformat, width, height) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glFramebufferTexture2DMultisampleEXT(target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint, samples: GLsizei) {
    gl_command("glFramebufferTexture2DMultisampleEXT", (), |cx| cx.framebuffer_texture_2d_multisample(FromGl::from_gl(target, "target")?, FromGl::from_gl(attachment, "attachment")?, FromGl::from_gl(textarget, "textarget")?, FromGl::from_gl(texture, "texture")?, FromGl::from_gl(level, "level")?, FromGl::from_gl(samples, "samples")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatusEXT() -> GLenum {
    gl_command_even_if_lost("glGetGraphicsResetStatusEXT", 0, |cx| cx.get_graphics_reset_status())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixelsEXT(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    gl_command("glReadnPixelsEXT", (), |cx| cx.readn_pixels(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfvEXT(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    gl_command("glGetnUniformfvEXT", (), |cx| cx.getn_uniformfv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformivEXT(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    gl_command("glGetnUniformivEXT", (), |cx| cx.getn_uniformiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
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
pub unsafe extern "C" fn glDebugMessageControlKHR(source: GLenum, r#type: GLenum, severity: GLenum, count: GLsizei, ids: *const GLuint, enabled: GLboolean) {
    gl_command("glDebugMessageControlKHR", (), |cx| cx.debug_message_control(FromGl::from_gl(source, "source")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(severity, "severity")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(ids, "ids")?, FromGl::from_gl(enabled, "enabled")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageInsertKHR(source: GLenum, r#type: GLenum, id: GLuint, severity: GLenum, length: GLsizei, buf: *const GLchar) {
    gl_command("glDebugMessageInsertKHR", (), |cx| cx.debug_message_insert(FromGl::from_gl(source, "source")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(id, "id")?, FromGl::from_gl(severity, "severity")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(buf, "buf")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDebugMessageCallbackKHR(callback: GLDEBUGPROCKHR, user_param: *const c_void) {
    gl_command("glDebugMessageCallbackKHR", (), |cx| cx.debug_message_callback(FromGl::from_gl(callback, "callback")?, FromGl::from_gl(user_param, "userParam")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetDebugMessageLogKHR(count: GLuint, buf_size: GLsizei, sources: *mut GLenum, types: *mut GLenum, ids: *mut GLuint, severities: *mut GLenum, lengths: *mut GLsizei, message_log: *mut GLchar) -> GLuint {
    gl_command("glGetDebugMessageLogKHR", 0, |cx| cx.get_debug_message_log(FromGl::from_gl(count, "count")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(sources, "sources")?, FromGl::from_gl(types, "types")?, FromGl::from_gl(ids, "ids")?, FromGl::from_gl(severities, "severities")?, FromGl::from_gl(lengths, "lengths")?, FromGl::from_gl(message_log, "messageLog")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPushDebugGroupKHR(source: GLenum, id: GLuint, length: GLsizei, message: *const GLchar) {
    gl_command("glPushDebugGroupKHR", (), |cx| cx.push_debug_group(FromGl::from_gl(source, "source")?, FromGl::from_gl(id, "id")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(message, "message")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glPopDebugGroupKHR() {
    gl_command("glPopDebugGroupKHR", (), |cx| cx.pop_debug_group())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectLabelKHR(identifier: GLenum, name: GLuint, length: GLsizei, label: *const GLchar) {
    gl_command("glObjectLabelKHR", (), |cx| cx.object_label(FromGl::from_gl(identifier, "identifier")?, FromGl::from_gl(name, "name")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(label, "label")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectLabelKHR(identifier: GLenum, name: GLuint, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    gl_command("glGetObjectLabelKHR", (), |cx| cx.get_object_label(FromGl::from_gl(identifier, "identifier")?, FromGl::from_gl(name, "name")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(label, "label")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glObjectPtrLabelKHR(ptr: *const c_void, length: GLsizei, label: *const GLchar) {
    gl_command("glObjectPtrLabelKHR", (), |cx| cx.object_ptr_label(FromGl::from_gl(ptr, "ptr")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(label, "label")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetObjectPtrLabelKHR(ptr: *const c_void, buf_size: GLsizei, length: *mut GLsizei, label: *mut GLchar) {
    gl_command("glGetObjectPtrLabelKHR", (), |cx| cx.get_object_ptr_label(FromGl::from_gl(ptr, "ptr")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(length, "length")?, FromGl::from_gl(label, "label")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetPointervKHR(pname: GLenum, params: *mut *mut c_void) {
    gl_command("glGetPointervKHR", (), |cx| cx.get_pointerv(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glMaxShaderCompilerThreadsKHR(count: GLuint) {
    gl_command("glMaxShaderCompilerThreadsKHR", (), |cx| cx.max_shader_compiler_threads(FromGl::from_gl(count, "count")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetGraphicsResetStatusKHR() -> GLenum {
    gl_command_even_if_lost("glGetGraphicsResetStatusKHR", 0, |cx| cx.get_graphics_reset_status())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadnPixelsKHR(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, buf_size: GLsizei, data: *mut c_void) {
    gl_command("glReadnPixelsKHR", (), |cx| cx.readn_pixels(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?, FromGl::from_gl(format, "format")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(data, "data")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformfvKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLfloat) {
    gl_command("glGetnUniformfvKHR", (), |cx| cx.getn_uniformfv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformivKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLint) {
    gl_command("glGetnUniformivKHR", (), |cx| cx.getn_uniformiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetnUniformuivKHR(program: GLuint, location: GLint, buf_size: GLsizei, params: *mut GLuint) {
    gl_command("glGetnUniformuivKHR", (), |cx| cx.getn_uniformuiv(FromGl::from_gl(program, "program")?, FromGl::from_gl(location, "location")?, FromGl::from_gl(buf_size, "bufSize")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEGLImageTargetTexture2DOES(target: GLenum, image: GLeglImageOES) {
    gl_command("glEGLImageTargetTexture2DOES", (), |cx| cx.egl_image_target_texture_2d(FromGl::from_gl(target, "target")?, FromGl::from_gl(image, "image")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEGLImageTargetRenderbufferStorageOES(target: GLenum, image: GLeglImageOES) {
    gl_command("glEGLImageTargetRenderbufferStorageOES", (), |cx| cx.egl_image_target_renderbuffer_storage(FromGl::from_gl(target, "target")?, FromGl::from_gl(image, "image")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glEnableiOES(target: GLenum, index: GLuint) {
    gl_command("glEnableiOES", (), |cx| cx.enablei(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDisableiOES(target: GLenum, index: GLuint) {
    gl_command("glDisableiOES", (), |cx| cx.disablei(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationiOES(buf: GLuint, mode: GLenum) {
    gl_command("glBlendEquationiOES", (), |cx| cx.blend_equationi(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(mode, "mode")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendEquationSeparateiOES(buf: GLuint, mode_rgb: GLenum, mode_alpha: GLenum) {
    gl_command("glBlendEquationSeparateiOES", (), |cx| cx.blend_equation_separatei(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(mode_rgb, "modeRGB")?, FromGl::from_gl(mode_alpha, "modeAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFunciOES(buf: GLuint, src: GLenum, dst: GLenum) {
    gl_command("glBlendFunciOES", (), |cx| cx.blend_funci(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(src, "src")?, FromGl::from_gl(dst, "dst")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBlendFuncSeparateiOES(buf: GLuint, src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    gl_command("glBlendFuncSeparateiOES", (), |cx| cx.blend_func_separatei(FromGl::from_gl(buf, "buf")?, FromGl::from_gl(src_rgb, "srcRGB")?, FromGl::from_gl(dst_rgb, "dstRGB")?, FromGl::from_gl(src_alpha, "srcAlpha")?, FromGl::from_gl(dst_alpha, "dstAlpha")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glColorMaskiOES(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    gl_command("glColorMaskiOES", (), |cx| cx.color_maski(FromGl::from_gl(index, "index")?, FromGl::from_gl(r, "r")?, FromGl::from_gl(g, "g")?, FromGl::from_gl(b, "b")?, FromGl::from_gl(a, "a")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glIsEnablediOES(target: GLenum, index: GLuint) -> GLboolean {
    gl_command("glIsEnablediOES", 0, |cx| cx.is_enabledi(FromGl::from_gl(target, "target")?, FromGl::from_gl(index, "index")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsBaseVertexOES(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    gl_command("glDrawElementsBaseVertexOES", (), |cx| cx.draw_elements_base_vertex(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?, FromGl::from_gl(basevertex, "basevertex")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawRangeElementsBaseVertexOES(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, r#type: GLenum, indices: *const c_void, basevertex: GLint) {
    gl_command("glDrawRangeElementsBaseVertexOES", (), |cx| cx.draw_range_elements_base_vertex(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(start, "start")?, FromGl::from_gl(end, "end")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?, FromGl::from_gl(basevertex, "basevertex")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElementsInstancedBaseVertexOES(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void, instancecount: GLsizei, basevertex: GLint) {
    gl_command("glDrawElementsInstancedBaseVertexOES", (), |cx| cx.draw_elements_instanced_base_vertex(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(count, "count")?, FromGl::from_gl(r#type, "type")?, FromGl::from_gl(indices, "indices")?, FromGl::from_gl(instancecount, "instancecount")?, FromGl::from_gl(basevertex, "basevertex")?))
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
    gl_command("glMapBufferOES", std::ptr::null_mut(), |cx| cx.map_buffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(access, "access")?))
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
    gl_command("glTexParameterIivOES", (), |cx| cx.tex_parameter_iiv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexParameterIuivOES(target: GLenum, pname: GLenum, params: *const GLuint) {
    gl_command("glTexParameterIuivOES", (), |cx| cx.tex_parameter_iuiv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIivOES(target: GLenum, pname: GLenum, params: *mut GLint) {
    gl_command("glGetTexParameterIivOES", (), |cx| cx.get_tex_parameter_iiv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetTexParameterIuivOES(target: GLenum, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetTexParameterIuivOES", (), |cx| cx.get_tex_parameter_iuiv(FromGl::from_gl(target, "target")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIivOES(sampler: GLuint, pname: GLenum, param: *const GLint) {
    gl_command("glSamplerParameterIivOES", (), |cx| cx.sampler_parameter_iiv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glSamplerParameterIuivOES(sampler: GLuint, pname: GLenum, param: *const GLuint) {
    gl_command("glSamplerParameterIuivOES", (), |cx| cx.sampler_parameter_iuiv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIivOES(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    gl_command("glGetSamplerParameterIivOES", (), |cx| cx.get_sampler_parameter_iiv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glGetSamplerParameterIuivOES(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    gl_command("glGetSamplerParameterIuivOES", (), |cx| cx.get_sampler_parameter_iuiv(FromGl::from_gl(sampler, "sampler")?, FromGl::from_gl(pname, "pname")?, FromGl::from_gl(params, "params")?))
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
