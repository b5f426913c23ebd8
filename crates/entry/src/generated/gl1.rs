// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

#![allow(non_snake_case, unused_unsafe, reason = "these are C's functions, and a shim may be safe")]

use std::ffi::c_void;

use glesvk_gles::FromGl;
use glesvk_khronos::gl::*;

use crate::boundary::es1_command;

#[inline(never)]
pub unsafe extern "C" fn glAlphaFunc(func: GLenum, r#ref: GLfloat) {
    es1_command("glAlphaFunc", (), |cx| cx.alpha_func(FromGl::from_gl(func, "func")?, FromGl::from_gl(r#ref, "ref")?))
}

#[inline(never)]
pub unsafe extern "C" fn glClipPlanef(p: GLenum, eqn: *const GLfloat) {
    es1_command("glClipPlanef", (), |cx| unsafe { crate::gl1::parameters::clip_planef(cx, p, eqn) })
}

#[inline(never)]
pub unsafe extern "C" fn glColor4f(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    es1_command("glColor4f", (), |cx| cx.color_4f(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[inline(never)]
pub unsafe extern "C" fn glFogf(pname: GLenum, param: GLfloat) {
    es1_command("glFogf", (), |cx| unsafe { crate::gl1::parameters::fogf(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glFogfv(pname: GLenum, params: *const GLfloat) {
    es1_command("glFogfv", (), |cx| unsafe { crate::gl1::parameters::fogfv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glFrustumf(l: GLfloat, r: GLfloat, b: GLfloat, t: GLfloat, n: GLfloat, f: GLfloat) {
    es1_command("glFrustumf", (), |cx| cx.frustumf(FromGl::from_gl(l, "l")?, FromGl::from_gl(r, "r")?, FromGl::from_gl(b, "b")?, FromGl::from_gl(t, "t")?, FromGl::from_gl(n, "n")?, FromGl::from_gl(f, "f")?))
}

#[inline(never)]
pub unsafe extern "C" fn glGetClipPlanef(plane: GLenum, equation: *mut GLfloat) {
    es1_command("glGetClipPlanef", (), |cx| unsafe { crate::gl1::parameters::get_clip_planef(cx, plane, equation) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetFloatv(pname: GLenum, data: *mut GLfloat) {
    es1_command("glGetFloatv", (), |cx| unsafe { crate::gl1::parameters::get_floatv(cx, pname, data) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetLightfv(light: GLenum, pname: GLenum, params: *mut GLfloat) {
    es1_command("glGetLightfv", (), |cx| unsafe { crate::gl1::parameters::get_lightfv(cx, light, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetMaterialfv(face: GLenum, pname: GLenum, params: *mut GLfloat) {
    es1_command("glGetMaterialfv", (), |cx| unsafe { crate::gl1::parameters::get_materialfv(cx, face, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexEnvfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    es1_command("glGetTexEnvfv", (), |cx| unsafe { crate::gl1::parameters::get_tex_envfv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    es1_command("glGetTexParameterfv", (), |cx| unsafe { crate::gl1::parameters::get_tex_parameterfv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightModelf(pname: GLenum, param: GLfloat) {
    es1_command("glLightModelf", (), |cx| unsafe { crate::gl1::parameters::light_modelf(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightModelfv(pname: GLenum, params: *const GLfloat) {
    es1_command("glLightModelfv", (), |cx| unsafe { crate::gl1::parameters::light_modelfv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightf(light: GLenum, pname: GLenum, param: GLfloat) {
    es1_command("glLightf", (), |cx| unsafe { crate::gl1::parameters::lightf(cx, light, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightfv(light: GLenum, pname: GLenum, params: *const GLfloat) {
    es1_command("glLightfv", (), |cx| unsafe { crate::gl1::parameters::lightfv(cx, light, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glLineWidth(width: GLfloat) {
    es1_command("glLineWidth", (), |cx| cx.line_width(FromGl::from_gl(width, "width")?))
}

#[inline(never)]
pub unsafe extern "C" fn glLoadMatrixf(m: *const GLfloat) {
    es1_command("glLoadMatrixf", (), |cx| unsafe { crate::gl1::numbers::load_matrixf(cx, m) })
}

#[inline(never)]
pub unsafe extern "C" fn glMaterialf(face: GLenum, pname: GLenum, param: GLfloat) {
    es1_command("glMaterialf", (), |cx| unsafe { crate::gl1::parameters::materialf(cx, face, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glMaterialfv(face: GLenum, pname: GLenum, params: *const GLfloat) {
    es1_command("glMaterialfv", (), |cx| unsafe { crate::gl1::parameters::materialfv(cx, face, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glMultMatrixf(m: *const GLfloat) {
    es1_command("glMultMatrixf", (), |cx| unsafe { crate::gl1::numbers::mult_matrixf(cx, m) })
}

#[inline(never)]
pub unsafe extern "C" fn glMultiTexCoord4f(target: GLenum, s: GLfloat, t: GLfloat, r: GLfloat, q: GLfloat) {
    es1_command("glMultiTexCoord4f", (), |cx| cx.multi_tex_coord_4f(FromGl::from_gl(target, "target")?, FromGl::from_gl(s, "s")?, FromGl::from_gl(t, "t")?, FromGl::from_gl(r, "r")?, FromGl::from_gl(q, "q")?))
}

#[inline(never)]
pub unsafe extern "C" fn glNormal3f(nx: GLfloat, ny: GLfloat, nz: GLfloat) {
    es1_command("glNormal3f", (), |cx| cx.normal_3f(FromGl::from_gl(nx, "nx")?, FromGl::from_gl(ny, "ny")?, FromGl::from_gl(nz, "nz")?))
}

#[inline(never)]
pub unsafe extern "C" fn glOrthof(l: GLfloat, r: GLfloat, b: GLfloat, t: GLfloat, n: GLfloat, f: GLfloat) {
    es1_command("glOrthof", (), |cx| cx.orthof(FromGl::from_gl(l, "l")?, FromGl::from_gl(r, "r")?, FromGl::from_gl(b, "b")?, FromGl::from_gl(t, "t")?, FromGl::from_gl(n, "n")?, FromGl::from_gl(f, "f")?))
}

#[inline(never)]
pub unsafe extern "C" fn glPointParameterf(pname: GLenum, param: GLfloat) {
    es1_command("glPointParameterf", (), |cx| unsafe { crate::gl1::parameters::point_parameterf(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glPointParameterfv(pname: GLenum, params: *const GLfloat) {
    es1_command("glPointParameterfv", (), |cx| unsafe { crate::gl1::parameters::point_parameterfv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glPointSize(size: GLfloat) {
    es1_command("glPointSize", (), |cx| cx.point_size(FromGl::from_gl(size, "size")?))
}

#[inline(never)]
pub unsafe extern "C" fn glRotatef(angle: GLfloat, x: GLfloat, y: GLfloat, z: GLfloat) {
    es1_command("glRotatef", (), |cx| cx.rotatef(FromGl::from_gl(angle, "angle")?, FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?))
}

#[inline(never)]
pub unsafe extern "C" fn glScalef(x: GLfloat, y: GLfloat, z: GLfloat) {
    es1_command("glScalef", (), |cx| cx.scalef(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?))
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnvf(target: GLenum, pname: GLenum, param: GLfloat) {
    es1_command("glTexEnvf", (), |cx| unsafe { crate::gl1::parameters::tex_envf(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnvfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    es1_command("glTexEnvfv", (), |cx| unsafe { crate::gl1::parameters::tex_envfv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameterf(target: GLenum, pname: GLenum, param: GLfloat) {
    es1_command("glTexParameterf", (), |cx| unsafe { crate::gl1::parameters::tex_parameterf(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    es1_command("glTexParameterfv", (), |cx| unsafe { crate::gl1::parameters::tex_parameterfv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTranslatef(x: GLfloat, y: GLfloat, z: GLfloat) {
    es1_command("glTranslatef", (), |cx| cx.translatef(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?))
}

#[inline(never)]
pub unsafe extern "C" fn glActiveTexture(texture: GLenum) {
    es1_command("glActiveTexture", (), |cx| cx.active_texture(FromGl::from_gl(texture, "texture")?))
}

#[inline(never)]
pub unsafe extern "C" fn glAlphaFuncx(func: GLenum, r#ref: GLfixed) {
    es1_command("glAlphaFuncx", (), |cx| crate::gl1::numbers::alpha_funcx(cx, func, r#ref))
}

#[inline(never)]
pub unsafe extern "C" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    es1_command("glBindBuffer", (), |cx| cx.bind_buffer(FromGl::from_gl(target, "target")?, FromGl::from_gl(buffer, "buffer")?))
}

#[inline(never)]
pub unsafe extern "C" fn glBindTexture(target: GLenum, texture: GLuint) {
    es1_command("glBindTexture", (), |cx| cx.bind_texture(FromGl::from_gl(target, "target")?, FromGl::from_gl(texture, "texture")?))
}

#[inline(never)]
pub unsafe extern "C" fn glBlendFunc(sfactor: GLenum, dfactor: GLenum) {
    es1_command("glBlendFunc", (), |cx| cx.blend_func(FromGl::from_gl(sfactor, "sfactor")?, FromGl::from_gl(dfactor, "dfactor")?))
}

#[inline(never)]
pub unsafe extern "C" fn glBufferData(target: GLenum, size: GLsizeiptr, data: *const c_void, usage: GLenum) {
    es1_command("glBufferData", (), |cx| unsafe { crate::gl1::arrays::buffer_data(cx, target, size, data, usage) })
}

#[inline(never)]
pub unsafe extern "C" fn glClearColorx(red: GLfixed, green: GLfixed, blue: GLfixed, alpha: GLfixed) {
    es1_command("glClearColorx", (), |cx| unsafe { crate::gl1::numbers::clear_colorx(cx, red, green, blue, alpha) })
}

#[inline(never)]
pub unsafe extern "C" fn glClearDepthx(depth: GLfixed) {
    es1_command("glClearDepthx", (), |cx| unsafe { crate::gl1::numbers::clear_depthx(cx, depth) })
}

#[inline(never)]
pub unsafe extern "C" fn glClientActiveTexture(texture: GLenum) {
    es1_command("glClientActiveTexture", (), |cx| cx.client_active_texture(FromGl::from_gl(texture, "texture")?))
}

#[inline(never)]
pub unsafe extern "C" fn glClipPlanex(plane: GLenum, equation: *const GLfixed) {
    es1_command("glClipPlanex", (), |cx| unsafe { crate::gl1::parameters::clip_planex(cx, plane, equation) })
}

#[inline(never)]
pub unsafe extern "C" fn glColor4ub(red: GLubyte, green: GLubyte, blue: GLubyte, alpha: GLubyte) {
    es1_command("glColor4ub", (), |cx| cx.color_4ub(FromGl::from_gl(red, "red")?, FromGl::from_gl(green, "green")?, FromGl::from_gl(blue, "blue")?, FromGl::from_gl(alpha, "alpha")?))
}

#[inline(never)]
pub unsafe extern "C" fn glColor4x(red: GLfixed, green: GLfixed, blue: GLfixed, alpha: GLfixed) {
    es1_command("glColor4x", (), |cx| unsafe { crate::gl1::numbers::color_4x(cx, red, green, blue, alpha) })
}

#[inline(never)]
pub unsafe extern "C" fn glColorPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glColorPointer", (), |cx| unsafe { crate::gl1::arrays::color_pointer(cx, size, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glCompressedTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, width: GLsizei, height: GLsizei, border: GLint, image_size: GLsizei, data: *const c_void) {
    es1_command("glCompressedTexImage2D", (), |cx| unsafe { crate::gl1::textures::compressed_tex_image_2d(cx, target, level, internalformat, width, height, border, image_size, data) })
}

#[inline(never)]
pub unsafe extern "C" fn glCompressedTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, image_size: GLsizei, data: *const c_void) {
    es1_command("glCompressedTexSubImage2D", (), |cx| unsafe { crate::gl1::textures::compressed_tex_sub_image_2d(cx, target, level, xoffset, yoffset, width, height, format, image_size, data) })
}

#[inline(never)]
pub unsafe extern "C" fn glCopyTexImage2D(target: GLenum, level: GLint, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei, border: GLint) {
    es1_command("glCopyTexImage2D", (), |cx| crate::gl1::textures::copy_tex_image_2d(cx, target, level, internalformat, x, y, width, height, border))
}

#[inline(never)]
pub unsafe extern "C" fn glCopyTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    es1_command("glCopyTexSubImage2D", (), |cx| crate::gl1::textures::copy_tex_sub_image_2d(cx, target, level, xoffset, yoffset, x, y, width, height))
}

#[inline(never)]
pub unsafe extern "C" fn glDepthRangex(n: GLfixed, f: GLfixed) {
    es1_command("glDepthRangex", (), |cx| unsafe { crate::gl1::numbers::depth_rangex(cx, n, f) })
}

#[inline(never)]
pub unsafe extern "C" fn glDisable(cap: GLenum) {
    es1_command("glDisable", (), |cx| cx.disable(FromGl::from_gl(cap, "cap")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDisableClientState(array: GLenum) {
    es1_command("glDisableClientState", (), |cx| cx.disable_client_state(FromGl::from_gl(array, "array")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    es1_command("glDrawArrays", (), |cx| cx.draw_arrays(FromGl::from_gl(mode, "mode")?, FromGl::from_gl(first, "first")?, FromGl::from_gl(count, "count")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawElements(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    es1_command("glDrawElements", (), |cx| unsafe { crate::gl1::arrays::draw_elements(cx, mode, count, r#type, indices) })
}

#[inline(never)]
pub unsafe extern "C" fn glEnable(cap: GLenum) {
    es1_command("glEnable", (), |cx| cx.enable(FromGl::from_gl(cap, "cap")?))
}

#[inline(never)]
pub unsafe extern "C" fn glEnableClientState(array: GLenum) {
    es1_command("glEnableClientState", (), |cx| cx.enable_client_state(FromGl::from_gl(array, "array")?))
}

#[inline(never)]
pub unsafe extern "C" fn glFogx(pname: GLenum, param: GLfixed) {
    es1_command("glFogx", (), |cx| unsafe { crate::gl1::parameters::fogx(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glFogxv(pname: GLenum, param: *const GLfixed) {
    es1_command("glFogxv", (), |cx| unsafe { crate::gl1::parameters::fogxv(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glFrustumx(l: GLfixed, r: GLfixed, b: GLfixed, t: GLfixed, n: GLfixed, f: GLfixed) {
    es1_command("glFrustumx", (), |cx| unsafe { crate::gl1::numbers::frustumx(cx, l, r, b, t, n, f) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetBooleanv(pname: GLenum, data: *mut GLboolean) {
    es1_command("glGetBooleanv", (), |cx| unsafe { crate::gl1::parameters::get_booleanv(cx, pname, data) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetClipPlanex(plane: GLenum, equation: *mut GLfixed) {
    es1_command("glGetClipPlanex", (), |cx| unsafe { crate::gl1::parameters::get_clip_planex(cx, plane, equation) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetFixedv(pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetFixedv", (), |cx| unsafe { crate::gl1::parameters::get_fixedv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetIntegerv(pname: GLenum, data: *mut GLint) {
    es1_command("glGetIntegerv", (), |cx| unsafe { crate::gl1::parameters::get_integerv(cx, pname, data) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetLightxv(light: GLenum, pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetLightxv", (), |cx| unsafe { crate::gl1::parameters::get_lightxv(cx, light, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetMaterialxv(face: GLenum, pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetMaterialxv", (), |cx| unsafe { crate::gl1::parameters::get_materialxv(cx, face, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetPointerv(pname: GLenum, params: *mut *mut c_void) {
    es1_command("glGetPointerv", (), |cx| unsafe { crate::gl1::arrays::get_pointerv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetString(name: GLenum) -> *const GLubyte {
    es1_command("glGetString", std::ptr::null(), |cx| crate::gl1::parameters::get_string(cx, name))
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexEnviv(target: GLenum, pname: GLenum, params: *mut GLint) {
    es1_command("glGetTexEnviv", (), |cx| unsafe { crate::gl1::parameters::get_tex_enviv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexEnvxv(target: GLenum, pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetTexEnvxv", (), |cx| unsafe { crate::gl1::parameters::get_tex_envxv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    es1_command("glGetTexParameteriv", (), |cx| unsafe { crate::gl1::parameters::get_tex_parameteriv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexParameterxv(target: GLenum, pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetTexParameterxv", (), |cx| unsafe { crate::gl1::parameters::get_tex_parameterxv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glHint(target: GLenum, mode: GLenum) {
    es1_command("glHint", (), |cx| cx.hint(FromGl::from_gl(target, "target")?, FromGl::from_gl(mode, "mode")?))
}

#[inline(never)]
pub unsafe extern "C" fn glIsEnabled(cap: GLenum) -> GLboolean {
    es1_command("glIsEnabled", 0, |cx| cx.is_enabled(FromGl::from_gl(cap, "cap")?))
}

#[inline(never)]
pub unsafe extern "C" fn glLightModelx(pname: GLenum, param: GLfixed) {
    es1_command("glLightModelx", (), |cx| unsafe { crate::gl1::parameters::light_modelx(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightModelxv(pname: GLenum, param: *const GLfixed) {
    es1_command("glLightModelxv", (), |cx| unsafe { crate::gl1::parameters::light_modelxv(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightx(light: GLenum, pname: GLenum, param: GLfixed) {
    es1_command("glLightx", (), |cx| unsafe { crate::gl1::parameters::lightx(cx, light, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glLightxv(light: GLenum, pname: GLenum, params: *const GLfixed) {
    es1_command("glLightxv", (), |cx| unsafe { crate::gl1::parameters::lightxv(cx, light, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glLineWidthx(width: GLfixed) {
    es1_command("glLineWidthx", (), |cx| unsafe { crate::gl1::numbers::line_widthx(cx, width) })
}

#[inline(never)]
pub unsafe extern "C" fn glLoadIdentity() {
    es1_command("glLoadIdentity", (), |cx| cx.load_identity())
}

#[inline(never)]
pub unsafe extern "C" fn glLoadMatrixx(m: *const GLfixed) {
    es1_command("glLoadMatrixx", (), |cx| unsafe { crate::gl1::numbers::load_matrixx(cx, m) })
}

#[inline(never)]
pub unsafe extern "C" fn glLogicOp(opcode: GLenum) {
    es1_command("glLogicOp", (), |cx| cx.logic_op(FromGl::from_gl(opcode, "opcode")?))
}

#[inline(never)]
pub unsafe extern "C" fn glMaterialx(face: GLenum, pname: GLenum, param: GLfixed) {
    es1_command("glMaterialx", (), |cx| unsafe { crate::gl1::parameters::materialx(cx, face, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glMaterialxv(face: GLenum, pname: GLenum, param: *const GLfixed) {
    es1_command("glMaterialxv", (), |cx| unsafe { crate::gl1::parameters::materialxv(cx, face, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glMatrixMode(mode: GLenum) {
    es1_command("glMatrixMode", (), |cx| cx.matrix_mode(FromGl::from_gl(mode, "mode")?))
}

#[inline(never)]
pub unsafe extern "C" fn glMultMatrixx(m: *const GLfixed) {
    es1_command("glMultMatrixx", (), |cx| unsafe { crate::gl1::numbers::mult_matrixx(cx, m) })
}

#[inline(never)]
pub unsafe extern "C" fn glMultiTexCoord4x(texture: GLenum, s: GLfixed, t: GLfixed, r: GLfixed, q: GLfixed) {
    es1_command("glMultiTexCoord4x", (), |cx| crate::gl1::numbers::multi_tex_coord_4x(cx, texture, s, t, r, q))
}

#[inline(never)]
pub unsafe extern "C" fn glNormal3x(nx: GLfixed, ny: GLfixed, nz: GLfixed) {
    es1_command("glNormal3x", (), |cx| unsafe { crate::gl1::numbers::normal_3x(cx, nx, ny, nz) })
}

#[inline(never)]
pub unsafe extern "C" fn glNormalPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glNormalPointer", (), |cx| unsafe { crate::gl1::arrays::normal_pointer(cx, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glOrthox(l: GLfixed, r: GLfixed, b: GLfixed, t: GLfixed, n: GLfixed, f: GLfixed) {
    es1_command("glOrthox", (), |cx| unsafe { crate::gl1::numbers::orthox(cx, l, r, b, t, n, f) })
}

#[inline(never)]
pub unsafe extern "C" fn glPixelStorei(pname: GLenum, param: GLint) {
    es1_command("glPixelStorei", (), |cx| cx.pixel_storei(FromGl::from_gl(pname, "pname")?, FromGl::from_gl(param, "param")?))
}

#[inline(never)]
pub unsafe extern "C" fn glPointParameterx(pname: GLenum, param: GLfixed) {
    es1_command("glPointParameterx", (), |cx| unsafe { crate::gl1::parameters::point_parameterx(cx, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glPointParameterxv(pname: GLenum, params: *const GLfixed) {
    es1_command("glPointParameterxv", (), |cx| unsafe { crate::gl1::parameters::point_parameterxv(cx, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glPointSizex(size: GLfixed) {
    es1_command("glPointSizex", (), |cx| unsafe { crate::gl1::numbers::point_sizex(cx, size) })
}

#[inline(never)]
pub unsafe extern "C" fn glPolygonOffsetx(factor: GLfixed, units: GLfixed) {
    es1_command("glPolygonOffsetx", (), |cx| unsafe { crate::gl1::numbers::polygon_offsetx(cx, factor, units) })
}

#[inline(never)]
pub unsafe extern "C" fn glPopMatrix() {
    es1_command("glPopMatrix", (), |cx| cx.pop_matrix())
}

#[inline(never)]
pub unsafe extern "C" fn glPushMatrix() {
    es1_command("glPushMatrix", (), |cx| cx.push_matrix())
}

#[inline(never)]
pub unsafe extern "C" fn glRotatex(angle: GLfixed, x: GLfixed, y: GLfixed, z: GLfixed) {
    es1_command("glRotatex", (), |cx| unsafe { crate::gl1::numbers::rotatex(cx, angle, x, y, z) })
}

#[inline(never)]
pub unsafe extern "C" fn glSampleCoveragex(value: GLclampx, invert: GLboolean) {
    es1_command("glSampleCoveragex", (), |cx| crate::gl1::numbers::sample_coveragex(cx, value, invert))
}

#[inline(never)]
pub unsafe extern "C" fn glScalex(x: GLfixed, y: GLfixed, z: GLfixed) {
    es1_command("glScalex", (), |cx| unsafe { crate::gl1::numbers::scalex(cx, x, y, z) })
}

#[inline(never)]
pub unsafe extern "C" fn glShadeModel(mode: GLenum) {
    es1_command("glShadeModel", (), |cx| cx.shade_model(FromGl::from_gl(mode, "mode")?))
}

#[inline(never)]
pub unsafe extern "C" fn glTexCoordPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glTexCoordPointer", (), |cx| unsafe { crate::gl1::arrays::tex_coord_pointer(cx, size, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnvi(target: GLenum, pname: GLenum, param: GLint) {
    es1_command("glTexEnvi", (), |cx| unsafe { crate::gl1::parameters::tex_envi(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnvx(target: GLenum, pname: GLenum, param: GLfixed) {
    es1_command("glTexEnvx", (), |cx| unsafe { crate::gl1::parameters::tex_envx(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnviv(target: GLenum, pname: GLenum, params: *const GLint) {
    es1_command("glTexEnviv", (), |cx| unsafe { crate::gl1::parameters::tex_enviv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexEnvxv(target: GLenum, pname: GLenum, params: *const GLfixed) {
    es1_command("glTexEnvxv", (), |cx| unsafe { crate::gl1::parameters::tex_envxv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexImage2D(target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, height: GLsizei, border: GLint, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    es1_command("glTexImage2D", (), |cx| unsafe { crate::gl1::textures::tex_image_2d(cx, target, level, internalformat, width, height, border, format, r#type, pixels) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameteri(target: GLenum, pname: GLenum, param: GLint) {
    es1_command("glTexParameteri", (), |cx| unsafe { crate::gl1::parameters::tex_parameteri(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameterx(target: GLenum, pname: GLenum, param: GLfixed) {
    es1_command("glTexParameterx", (), |cx| unsafe { crate::gl1::parameters::tex_parameterx(cx, target, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    es1_command("glTexParameteriv", (), |cx| unsafe { crate::gl1::parameters::tex_parameteriv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexParameterxv(target: GLenum, pname: GLenum, params: *const GLfixed) {
    es1_command("glTexParameterxv", (), |cx| unsafe { crate::gl1::parameters::tex_parameterxv(cx, target, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexSubImage2D(target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum, r#type: GLenum, pixels: *const c_void) {
    es1_command("glTexSubImage2D", (), |cx| unsafe { crate::gl1::textures::tex_sub_image_2d(cx, target, level, xoffset, yoffset, width, height, format, r#type, pixels) })
}

#[inline(never)]
pub unsafe extern "C" fn glTranslatex(x: GLfixed, y: GLfixed, z: GLfixed) {
    es1_command("glTranslatex", (), |cx| unsafe { crate::gl1::numbers::translatex(cx, x, y, z) })
}

#[inline(never)]
pub unsafe extern "C" fn glVertexPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glVertexPointer", (), |cx| unsafe { crate::gl1::arrays::vertex_pointer(cx, size, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glBlendFuncSeparate(src_rgb: GLenum, dst_rgb: GLenum, src_alpha: GLenum, dst_alpha: GLenum) {
    es1_command("glBlendFuncSeparateOES", (), |cx| cx.blend_func_separate(FromGl::from_gl(src_rgb, "srcRGB")?, FromGl::from_gl(dst_rgb, "dstRGB")?, FromGl::from_gl(src_alpha, "srcAlpha")?, FromGl::from_gl(dst_alpha, "dstAlpha")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexs(x: GLshort, y: GLshort, z: GLshort, width: GLshort, height: GLshort) {
    es1_command("glDrawTexsOES", (), |cx| crate::gl1::numbers::draw_texs(cx, x, y, z, width, height))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexi(x: GLint, y: GLint, z: GLint, width: GLint, height: GLint) {
    es1_command("glDrawTexiOES", (), |cx| crate::gl1::numbers::draw_texi(cx, x, y, z, width, height))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexx(x: GLfixed, y: GLfixed, z: GLfixed, width: GLfixed, height: GLfixed) {
    es1_command("glDrawTexxOES", (), |cx| unsafe { crate::gl1::numbers::draw_texx(cx, x, y, z, width, height) })
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexsv(coords: *const GLshort) {
    es1_command("glDrawTexsvOES", (), |cx| unsafe { crate::gl1::numbers::draw_texsv(cx, coords) })
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexiv(coords: *const GLint) {
    es1_command("glDrawTexivOES", (), |cx| unsafe { crate::gl1::numbers::draw_texiv(cx, coords) })
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexxv(coords: *const GLfixed) {
    es1_command("glDrawTexxvOES", (), |cx| unsafe { crate::gl1::numbers::draw_texxv(cx, coords) })
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexf(x: GLfloat, y: GLfloat, z: GLfloat, width: GLfloat, height: GLfloat) {
    es1_command("glDrawTexfOES", (), |cx| cx.draw_texf(FromGl::from_gl(x, "x")?, FromGl::from_gl(y, "y")?, FromGl::from_gl(z, "z")?, FromGl::from_gl(width, "width")?, FromGl::from_gl(height, "height")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDrawTexfv(coords: *const GLfloat) {
    es1_command("glDrawTexfvOES", (), |cx| unsafe { crate::gl1::numbers::draw_texfv(cx, coords) })
}

#[inline(never)]
pub unsafe extern "C" fn glGenerateMipmap(target: GLenum) {
    es1_command("glGenerateMipmapOES", (), |cx| cx.generate_mipmap(FromGl::from_gl(target, "target")?))
}

#[inline(never)]
pub unsafe extern "C" fn glCurrentPaletteMatrix(matrixpaletteindex: GLuint) {
    es1_command("glCurrentPaletteMatrixOES", (), |cx| cx.current_palette_matrix(FromGl::from_gl(matrixpaletteindex, "matrixpaletteindex")?))
}

#[inline(never)]
pub unsafe extern "C" fn glLoadPaletteFromModelViewMatrix() {
    es1_command("glLoadPaletteFromModelViewMatrixOES", (), |cx| cx.load_palette_from_model_view_matrix())
}

#[inline(never)]
pub unsafe extern "C" fn glMatrixIndexPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glMatrixIndexPointerOES", (), |cx| unsafe { crate::gl1::arrays::matrix_index_pointer(cx, size, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glWeightPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glWeightPointerOES", (), |cx| unsafe { crate::gl1::arrays::weight_pointer(cx, size, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glPointSizePointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    es1_command("glPointSizePointerOES", (), |cx| unsafe { crate::gl1::arrays::point_size_pointer(cx, r#type, stride, pointer) })
}

#[inline(never)]
pub unsafe extern "C" fn glQueryMatrixx(mantissa: *mut GLfixed, exponent: *mut GLint) -> GLbitfield {
    es1_command("glQueryMatrixxOES", 0, |cx| unsafe { crate::gl1::numbers::query_matrixx(cx, mantissa, exponent) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGenf(coord: GLenum, pname: GLenum, param: GLfloat) {
    es1_command("glTexGenfOES", (), |cx| unsafe { crate::gl1::parameters::tex_genf(cx, coord, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGenfv(coord: GLenum, pname: GLenum, params: *const GLfloat) {
    es1_command("glTexGenfvOES", (), |cx| unsafe { crate::gl1::parameters::tex_genfv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGeni(coord: GLenum, pname: GLenum, param: GLint) {
    es1_command("glTexGeniOES", (), |cx| unsafe { crate::gl1::parameters::tex_geni(cx, coord, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGeniv(coord: GLenum, pname: GLenum, params: *const GLint) {
    es1_command("glTexGenivOES", (), |cx| unsafe { crate::gl1::parameters::tex_geniv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGenx(coord: GLenum, pname: GLenum, param: GLfixed) {
    es1_command("glTexGenxOES", (), |cx| unsafe { crate::gl1::parameters::tex_genx(cx, coord, pname, param) })
}

#[inline(never)]
pub unsafe extern "C" fn glTexGenxv(coord: GLenum, pname: GLenum, params: *const GLfixed) {
    es1_command("glTexGenxvOES", (), |cx| unsafe { crate::gl1::parameters::tex_genxv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexGenfv(coord: GLenum, pname: GLenum, params: *mut GLfloat) {
    es1_command("glGetTexGenfvOES", (), |cx| unsafe { crate::gl1::parameters::get_tex_genfv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexGeniv(coord: GLenum, pname: GLenum, params: *mut GLint) {
    es1_command("glGetTexGenivOES", (), |cx| unsafe { crate::gl1::parameters::get_tex_geniv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glGetTexGenxv(coord: GLenum, pname: GLenum, params: *mut GLfixed) {
    es1_command("glGetTexGenxvOES", (), |cx| unsafe { crate::gl1::parameters::get_tex_genxv(cx, coord, pname, params) })
}

#[inline(never)]
pub unsafe extern "C" fn glBindVertexArray(array: GLuint) {
    es1_command("glBindVertexArrayOES", (), |cx| cx.bind_vertex_array(FromGl::from_gl(array, "array")?))
}

#[inline(never)]
pub unsafe extern "C" fn glDeleteVertexArrays(n: GLsizei, arrays: *const GLuint) {
    es1_command("glDeleteVertexArraysOES", (), |cx| unsafe { crate::gl1::arrays::delete_vertex_arrays(cx, n, arrays) })
}

/// Sorted by name.
pub const ADDRESSES: &[(&str, *const c_void)] = &[
    ("glAlphaFunc", glAlphaFunc as *const c_void),
    ("glAlphaFuncx", glAlphaFuncx as *const c_void),
    ("glAlphaFuncxOES", glAlphaFuncx as *const c_void),
    ("glBindFramebufferOES", super::gl::glBindFramebuffer as *const c_void),
    ("glBindRenderbufferOES", super::gl::glBindRenderbuffer as *const c_void),
    ("glBlendEquationOES", super::gl::glBlendEquation as *const c_void),
    ("glBlendEquationSeparateOES", super::gl::glBlendEquationSeparate as *const c_void),
    ("glBlendFuncSeparateOES", super::gl::glBlendFuncSeparate as *const c_void),
    ("glCheckFramebufferStatusOES", super::gl::glCheckFramebufferStatus as *const c_void),
    ("glClearColorx", glClearColorx as *const c_void),
    ("glClearColorxOES", glClearColorx as *const c_void),
    ("glClearDepthfOES", super::gl::glClearDepthf as *const c_void),
    ("glClearDepthx", glClearDepthx as *const c_void),
    ("glClearDepthxOES", glClearDepthx as *const c_void),
    ("glClientActiveTexture", glClientActiveTexture as *const c_void),
    ("glClipPlanef", glClipPlanef as *const c_void),
    ("glClipPlanefOES", glClipPlanef as *const c_void),
    ("glClipPlanex", glClipPlanex as *const c_void),
    ("glClipPlanexOES", glClipPlanex as *const c_void),
    ("glColor4f", glColor4f as *const c_void),
    ("glColor4ub", glColor4ub as *const c_void),
    ("glColor4x", glColor4x as *const c_void),
    ("glColor4xOES", glColor4x as *const c_void),
    ("glColorPointer", glColorPointer as *const c_void),
    ("glCurrentPaletteMatrixOES", glCurrentPaletteMatrix as *const c_void),
    ("glDeleteFramebuffersOES", super::gl::glDeleteFramebuffers as *const c_void),
    ("glDeleteRenderbuffersOES", super::gl::glDeleteRenderbuffers as *const c_void),
    ("glDepthRangefOES", super::gl::glDepthRangef as *const c_void),
    ("glDepthRangex", glDepthRangex as *const c_void),
    ("glDepthRangexOES", glDepthRangex as *const c_void),
    ("glDisableClientState", glDisableClientState as *const c_void),
    ("glDrawTexfOES", glDrawTexf as *const c_void),
    ("glDrawTexfvOES", glDrawTexfv as *const c_void),
    ("glDrawTexiOES", glDrawTexi as *const c_void),
    ("glDrawTexivOES", glDrawTexiv as *const c_void),
    ("glDrawTexsOES", glDrawTexs as *const c_void),
    ("glDrawTexsvOES", glDrawTexsv as *const c_void),
    ("glDrawTexxOES", glDrawTexx as *const c_void),
    ("glDrawTexxvOES", glDrawTexxv as *const c_void),
    ("glEnableClientState", glEnableClientState as *const c_void),
    ("glFogf", glFogf as *const c_void),
    ("glFogfv", glFogfv as *const c_void),
    ("glFogx", glFogx as *const c_void),
    ("glFogxOES", glFogx as *const c_void),
    ("glFogxv", glFogxv as *const c_void),
    ("glFogxvOES", glFogxv as *const c_void),
    ("glFramebufferRenderbufferOES", super::gl::glFramebufferRenderbuffer as *const c_void),
    ("glFramebufferTexture2DOES", super::gl::glFramebufferTexture2D as *const c_void),
    ("glFrustumf", glFrustumf as *const c_void),
    ("glFrustumfOES", glFrustumf as *const c_void),
    ("glFrustumx", glFrustumx as *const c_void),
    ("glFrustumxOES", glFrustumx as *const c_void),
    ("glGenFramebuffersOES", super::gl::glGenFramebuffers as *const c_void),
    ("glGenRenderbuffersOES", super::gl::glGenRenderbuffers as *const c_void),
    ("glGenerateMipmapOES", super::gl::glGenerateMipmap as *const c_void),
    ("glGetClipPlanef", glGetClipPlanef as *const c_void),
    ("glGetClipPlanefOES", glGetClipPlanef as *const c_void),
    ("glGetClipPlanex", glGetClipPlanex as *const c_void),
    ("glGetClipPlanexOES", glGetClipPlanex as *const c_void),
    ("glGetFixedv", glGetFixedv as *const c_void),
    ("glGetFixedvOES", glGetFixedv as *const c_void),
    ("glGetFramebufferAttachmentParameterivOES", super::gl::glGetFramebufferAttachmentParameteriv as *const c_void),
    ("glGetLightfv", glGetLightfv as *const c_void),
    ("glGetLightxv", glGetLightxv as *const c_void),
    ("glGetLightxvOES", glGetLightxv as *const c_void),
    ("glGetMaterialfv", glGetMaterialfv as *const c_void),
    ("glGetMaterialxv", glGetMaterialxv as *const c_void),
    ("glGetMaterialxvOES", glGetMaterialxv as *const c_void),
    ("glGetRenderbufferParameterivOES", super::gl::glGetRenderbufferParameteriv as *const c_void),
    ("glGetTexEnvfv", glGetTexEnvfv as *const c_void),
    ("glGetTexEnviv", glGetTexEnviv as *const c_void),
    ("glGetTexEnvxv", glGetTexEnvxv as *const c_void),
    ("glGetTexEnvxvOES", glGetTexEnvxv as *const c_void),
    ("glGetTexGenfvOES", glGetTexGenfv as *const c_void),
    ("glGetTexGenivOES", glGetTexGeniv as *const c_void),
    ("glGetTexGenxvOES", glGetTexGenxv as *const c_void),
    ("glGetTexParameterxv", glGetTexParameterxv as *const c_void),
    ("glGetTexParameterxvOES", glGetTexParameterxv as *const c_void),
    ("glIsFramebufferOES", super::gl::glIsFramebuffer as *const c_void),
    ("glIsRenderbufferOES", super::gl::glIsRenderbuffer as *const c_void),
    ("glLightModelf", glLightModelf as *const c_void),
    ("glLightModelfv", glLightModelfv as *const c_void),
    ("glLightModelx", glLightModelx as *const c_void),
    ("glLightModelxOES", glLightModelx as *const c_void),
    ("glLightModelxv", glLightModelxv as *const c_void),
    ("glLightModelxvOES", glLightModelxv as *const c_void),
    ("glLightf", glLightf as *const c_void),
    ("glLightfv", glLightfv as *const c_void),
    ("glLightx", glLightx as *const c_void),
    ("glLightxOES", glLightx as *const c_void),
    ("glLightxv", glLightxv as *const c_void),
    ("glLightxvOES", glLightxv as *const c_void),
    ("glLineWidthx", glLineWidthx as *const c_void),
    ("glLineWidthxOES", glLineWidthx as *const c_void),
    ("glLoadIdentity", glLoadIdentity as *const c_void),
    ("glLoadMatrixf", glLoadMatrixf as *const c_void),
    ("glLoadMatrixx", glLoadMatrixx as *const c_void),
    ("glLoadMatrixxOES", glLoadMatrixx as *const c_void),
    ("glLoadPaletteFromModelViewMatrixOES", glLoadPaletteFromModelViewMatrix as *const c_void),
    ("glLogicOp", glLogicOp as *const c_void),
    ("glMaterialf", glMaterialf as *const c_void),
    ("glMaterialfv", glMaterialfv as *const c_void),
    ("glMaterialx", glMaterialx as *const c_void),
    ("glMaterialxOES", glMaterialx as *const c_void),
    ("glMaterialxv", glMaterialxv as *const c_void),
    ("glMaterialxvOES", glMaterialxv as *const c_void),
    ("glMatrixIndexPointerOES", glMatrixIndexPointer as *const c_void),
    ("glMatrixMode", glMatrixMode as *const c_void),
    ("glMultMatrixf", glMultMatrixf as *const c_void),
    ("glMultMatrixx", glMultMatrixx as *const c_void),
    ("glMultMatrixxOES", glMultMatrixx as *const c_void),
    ("glMultiTexCoord4f", glMultiTexCoord4f as *const c_void),
    ("glMultiTexCoord4x", glMultiTexCoord4x as *const c_void),
    ("glMultiTexCoord4xOES", glMultiTexCoord4x as *const c_void),
    ("glNormal3f", glNormal3f as *const c_void),
    ("glNormal3x", glNormal3x as *const c_void),
    ("glNormal3xOES", glNormal3x as *const c_void),
    ("glNormalPointer", glNormalPointer as *const c_void),
    ("glOrthof", glOrthof as *const c_void),
    ("glOrthofOES", glOrthof as *const c_void),
    ("glOrthox", glOrthox as *const c_void),
    ("glOrthoxOES", glOrthox as *const c_void),
    ("glPointParameterf", glPointParameterf as *const c_void),
    ("glPointParameterfv", glPointParameterfv as *const c_void),
    ("glPointParameterx", glPointParameterx as *const c_void),
    ("glPointParameterxOES", glPointParameterx as *const c_void),
    ("glPointParameterxv", glPointParameterxv as *const c_void),
    ("glPointParameterxvOES", glPointParameterxv as *const c_void),
    ("glPointSize", glPointSize as *const c_void),
    ("glPointSizePointerOES", glPointSizePointer as *const c_void),
    ("glPointSizex", glPointSizex as *const c_void),
    ("glPointSizexOES", glPointSizex as *const c_void),
    ("glPolygonOffsetx", glPolygonOffsetx as *const c_void),
    ("glPolygonOffsetxOES", glPolygonOffsetx as *const c_void),
    ("glPopMatrix", glPopMatrix as *const c_void),
    ("glPushMatrix", glPushMatrix as *const c_void),
    ("glQueryMatrixxOES", glQueryMatrixx as *const c_void),
    ("glRenderbufferStorageOES", super::gl::glRenderbufferStorage as *const c_void),
    ("glRotatef", glRotatef as *const c_void),
    ("glRotatex", glRotatex as *const c_void),
    ("glRotatexOES", glRotatex as *const c_void),
    ("glSampleCoveragex", glSampleCoveragex as *const c_void),
    ("glSampleCoveragexOES", glSampleCoveragex as *const c_void),
    ("glScalef", glScalef as *const c_void),
    ("glScalex", glScalex as *const c_void),
    ("glScalexOES", glScalex as *const c_void),
    ("glShadeModel", glShadeModel as *const c_void),
    ("glTexCoordPointer", glTexCoordPointer as *const c_void),
    ("glTexEnvf", glTexEnvf as *const c_void),
    ("glTexEnvfv", glTexEnvfv as *const c_void),
    ("glTexEnvi", glTexEnvi as *const c_void),
    ("glTexEnviv", glTexEnviv as *const c_void),
    ("glTexEnvx", glTexEnvx as *const c_void),
    ("glTexEnvxOES", glTexEnvx as *const c_void),
    ("glTexEnvxv", glTexEnvxv as *const c_void),
    ("glTexEnvxvOES", glTexEnvxv as *const c_void),
    ("glTexGenfOES", glTexGenf as *const c_void),
    ("glTexGenfvOES", glTexGenfv as *const c_void),
    ("glTexGeniOES", glTexGeni as *const c_void),
    ("glTexGenivOES", glTexGeniv as *const c_void),
    ("glTexGenxOES", glTexGenx as *const c_void),
    ("glTexGenxvOES", glTexGenxv as *const c_void),
    ("glTexParameterx", glTexParameterx as *const c_void),
    ("glTexParameterxOES", glTexParameterx as *const c_void),
    ("glTexParameterxv", glTexParameterxv as *const c_void),
    ("glTexParameterxvOES", glTexParameterxv as *const c_void),
    ("glTranslatef", glTranslatef as *const c_void),
    ("glTranslatex", glTranslatex as *const c_void),
    ("glTranslatexOES", glTranslatex as *const c_void),
    ("glVertexPointer", glVertexPointer as *const c_void),
    ("glWeightPointerOES", glWeightPointer as *const c_void),
];
