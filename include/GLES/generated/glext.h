/* Generated from the Khronos registry by `cargo xtask generate`. Do not edit. */

#ifndef GL_EXT_blend_minmax
#define GL_EXT_blend_minmax 1
#define GL_MIN_EXT 0x8007
#define GL_MAX_EXT 0x8008
#endif /* GL_EXT_blend_minmax */

#ifndef GL_EXT_discard_framebuffer
#define GL_EXT_discard_framebuffer 1
#define GL_COLOR_EXT 0x1800
#define GL_DEPTH_EXT 0x1801
#define GL_STENCIL_EXT 0x1802
typedef void (*PFNGLDISCARDFRAMEBUFFEREXTPROC)(GLenum target, GLsizei numAttachments, const GLenum *attachments);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glDiscardFramebufferEXT(GLenum target, GLsizei numAttachments, const GLenum *attachments);
#endif
#endif /* GL_EXT_discard_framebuffer */

#ifndef GL_EXT_map_buffer_range
#define GL_EXT_map_buffer_range 1
#define GL_MAP_READ_BIT_EXT 0x0001
#define GL_MAP_WRITE_BIT_EXT 0x0002
#define GL_MAP_INVALIDATE_RANGE_BIT_EXT 0x0004
#define GL_MAP_INVALIDATE_BUFFER_BIT_EXT 0x0008
#define GL_MAP_FLUSH_EXPLICIT_BIT_EXT 0x0010
#define GL_MAP_UNSYNCHRONIZED_BIT_EXT 0x0020
typedef void * (*PFNGLMAPBUFFERRANGEEXTPROC)(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
typedef void (*PFNGLFLUSHMAPPEDBUFFERRANGEEXTPROC)(GLenum target, GLintptr offset, GLsizeiptr length);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void * glMapBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
KHRONOS_APICALL void glFlushMappedBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length);
#endif
#endif /* GL_EXT_map_buffer_range */

#ifndef GL_EXT_read_format_bgra
#define GL_EXT_read_format_bgra 1
#define GL_BGRA_EXT 0x80E1
#define GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT 0x8365
#define GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT 0x8366
#endif /* GL_EXT_read_format_bgra */

#ifndef GL_EXT_robustness
#define GL_EXT_robustness 1
#define GL_NO_ERROR 0
#define GL_GUILTY_CONTEXT_RESET_EXT 0x8253
#define GL_INNOCENT_CONTEXT_RESET_EXT 0x8254
#define GL_UNKNOWN_CONTEXT_RESET_EXT 0x8255
#define GL_CONTEXT_ROBUST_ACCESS_EXT 0x90F3
#define GL_RESET_NOTIFICATION_STRATEGY_EXT 0x8256
#define GL_LOSE_CONTEXT_ON_RESET_EXT 0x8252
#define GL_NO_RESET_NOTIFICATION_EXT 0x8261
typedef GLenum (*PFNGLGETGRAPHICSRESETSTATUSEXTPROC)(void);
typedef void (*PFNGLREADNPIXELSEXTPROC)(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL GLenum glGetGraphicsResetStatusEXT(void);
KHRONOS_APICALL void glReadnPixelsEXT(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, GLsizei bufSize, void *data);
#endif
#endif /* GL_EXT_robustness */

#ifndef GL_EXT_texture_compression_dxt1
#define GL_EXT_texture_compression_dxt1 1
#define GL_COMPRESSED_RGB_S3TC_DXT1_EXT 0x83F0
#define GL_COMPRESSED_RGBA_S3TC_DXT1_EXT 0x83F1
#endif /* GL_EXT_texture_compression_dxt1 */

#ifndef GL_EXT_texture_filter_anisotropic
#define GL_EXT_texture_filter_anisotropic 1
#define GL_TEXTURE_MAX_ANISOTROPY_EXT 0x84FE
#define GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT 0x84FF
#endif /* GL_EXT_texture_filter_anisotropic */

#ifndef GL_EXT_texture_format_BGRA8888
#define GL_EXT_texture_format_BGRA8888 1
#define GL_BGRA_EXT 0x80E1
#endif /* GL_EXT_texture_format_BGRA8888 */

#ifndef GL_KHR_debug
#define GL_KHR_debug 1
#define GL_DEBUG_OUTPUT_SYNCHRONOUS_KHR 0x8242
#define GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH_KHR 0x8243
#define GL_DEBUG_CALLBACK_FUNCTION_KHR 0x8244
#define GL_DEBUG_CALLBACK_USER_PARAM_KHR 0x8245
#define GL_DEBUG_SOURCE_API_KHR 0x8246
#define GL_DEBUG_SOURCE_WINDOW_SYSTEM_KHR 0x8247
#define GL_DEBUG_SOURCE_SHADER_COMPILER_KHR 0x8248
#define GL_DEBUG_SOURCE_THIRD_PARTY_KHR 0x8249
#define GL_DEBUG_SOURCE_APPLICATION_KHR 0x824A
#define GL_DEBUG_SOURCE_OTHER_KHR 0x824B
#define GL_DEBUG_TYPE_ERROR_KHR 0x824C
#define GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR_KHR 0x824D
#define GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR_KHR 0x824E
#define GL_DEBUG_TYPE_PORTABILITY_KHR 0x824F
#define GL_DEBUG_TYPE_PERFORMANCE_KHR 0x8250
#define GL_DEBUG_TYPE_OTHER_KHR 0x8251
#define GL_DEBUG_TYPE_MARKER_KHR 0x8268
#define GL_DEBUG_TYPE_PUSH_GROUP_KHR 0x8269
#define GL_DEBUG_TYPE_POP_GROUP_KHR 0x826A
#define GL_DEBUG_SEVERITY_NOTIFICATION_KHR 0x826B
#define GL_MAX_DEBUG_GROUP_STACK_DEPTH_KHR 0x826C
#define GL_DEBUG_GROUP_STACK_DEPTH_KHR 0x826D
#define GL_BUFFER_KHR 0x82E0
#define GL_SHADER_KHR 0x82E1
#define GL_PROGRAM_KHR 0x82E2
#define GL_VERTEX_ARRAY_KHR 0x8074
#define GL_QUERY_KHR 0x82E3
#define GL_PROGRAM_PIPELINE_KHR 0x82E4
#define GL_SAMPLER_KHR 0x82E6
#define GL_MAX_LABEL_LENGTH_KHR 0x82E8
#define GL_MAX_DEBUG_MESSAGE_LENGTH_KHR 0x9143
#define GL_MAX_DEBUG_LOGGED_MESSAGES_KHR 0x9144
#define GL_DEBUG_LOGGED_MESSAGES_KHR 0x9145
#define GL_DEBUG_SEVERITY_HIGH_KHR 0x9146
#define GL_DEBUG_SEVERITY_MEDIUM_KHR 0x9147
#define GL_DEBUG_SEVERITY_LOW_KHR 0x9148
#define GL_DEBUG_OUTPUT_KHR 0x92E0
#define GL_CONTEXT_FLAG_DEBUG_BIT_KHR 0x00000002
#define GL_STACK_OVERFLOW_KHR 0x0503
#define GL_STACK_UNDERFLOW_KHR 0x0504
typedef void (*PFNGLDEBUGMESSAGECONTROLKHRPROC)(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
typedef void (*PFNGLDEBUGMESSAGEINSERTKHRPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
typedef void (*PFNGLDEBUGMESSAGECALLBACKKHRPROC)(GLDEBUGPROCKHR callback, const void *userParam);
typedef GLuint (*PFNGLGETDEBUGMESSAGELOGKHRPROC)(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);
typedef void (*PFNGLPUSHDEBUGGROUPKHRPROC)(GLenum source, GLuint id, GLsizei length, const GLchar *message);
typedef void (*PFNGLPOPDEBUGGROUPKHRPROC)(void);
typedef void (*PFNGLOBJECTLABELKHRPROC)(GLenum identifier, GLuint name, GLsizei length, const GLchar *label);
typedef void (*PFNGLGETOBJECTLABELKHRPROC)(GLenum identifier, GLuint name, GLsizei bufSize, GLsizei *length, GLchar *label);
typedef void (*PFNGLOBJECTPTRLABELKHRPROC)(const void *ptr, GLsizei length, const GLchar *label);
typedef void (*PFNGLGETOBJECTPTRLABELKHRPROC)(const void *ptr, GLsizei bufSize, GLsizei *length, GLchar *label);
typedef void (*PFNGLGETPOINTERVKHRPROC)(GLenum pname, void **params);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glDebugMessageControlKHR(GLenum source, GLenum type, GLenum severity, GLsizei count, const GLuint *ids, GLboolean enabled);
KHRONOS_APICALL void glDebugMessageInsertKHR(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *buf);
KHRONOS_APICALL void glDebugMessageCallbackKHR(GLDEBUGPROCKHR callback, const void *userParam);
KHRONOS_APICALL GLuint glGetDebugMessageLogKHR(GLuint count, GLsizei bufSize, GLenum *sources, GLenum *types, GLuint *ids, GLenum *severities, GLsizei *lengths, GLchar *messageLog);
KHRONOS_APICALL void glPushDebugGroupKHR(GLenum source, GLuint id, GLsizei length, const GLchar *message);
KHRONOS_APICALL void glPopDebugGroupKHR(void);
KHRONOS_APICALL void glObjectLabelKHR(GLenum identifier, GLuint name, GLsizei length, const GLchar *label);
KHRONOS_APICALL void glGetObjectLabelKHR(GLenum identifier, GLuint name, GLsizei bufSize, GLsizei *length, GLchar *label);
KHRONOS_APICALL void glObjectPtrLabelKHR(const void *ptr, GLsizei length, const GLchar *label);
KHRONOS_APICALL void glGetObjectPtrLabelKHR(const void *ptr, GLsizei bufSize, GLsizei *length, GLchar *label);
KHRONOS_APICALL void glGetPointervKHR(GLenum pname, void **params);
#endif
#endif /* GL_KHR_debug */

#ifndef GL_OES_EGL_image
#define GL_OES_EGL_image 1
typedef void (*PFNGLEGLIMAGETARGETTEXTURE2DOESPROC)(GLenum target, GLeglImageOES image);
typedef void (*PFNGLEGLIMAGETARGETRENDERBUFFERSTORAGEOESPROC)(GLenum target, GLeglImageOES image);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glEGLImageTargetTexture2DOES(GLenum target, GLeglImageOES image);
KHRONOS_APICALL void glEGLImageTargetRenderbufferStorageOES(GLenum target, GLeglImageOES image);
#endif
#endif /* GL_OES_EGL_image */

#ifndef GL_OES_EGL_image_external
#define GL_OES_EGL_image_external 1
#define GL_TEXTURE_EXTERNAL_OES 0x8D65
#define GL_TEXTURE_BINDING_EXTERNAL_OES 0x8D67
#define GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES 0x8D68
#endif /* GL_OES_EGL_image_external */

#ifndef GL_OES_EGL_sync
#define GL_OES_EGL_sync 1
#endif /* GL_OES_EGL_sync */

#ifndef GL_OES_blend_equation_separate
#define GL_OES_blend_equation_separate 1
#define GL_BLEND_EQUATION_RGB_OES 0x8009
#define GL_BLEND_EQUATION_ALPHA_OES 0x883D
typedef void (*PFNGLBLENDEQUATIONSEPARATEOESPROC)(GLenum modeRGB, GLenum modeAlpha);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glBlendEquationSeparateOES(GLenum modeRGB, GLenum modeAlpha);
#endif
#endif /* GL_OES_blend_equation_separate */

#ifndef GL_OES_blend_func_separate
#define GL_OES_blend_func_separate 1
#define GL_BLEND_DST_RGB_OES 0x80C8
#define GL_BLEND_SRC_RGB_OES 0x80C9
#define GL_BLEND_DST_ALPHA_OES 0x80CA
#define GL_BLEND_SRC_ALPHA_OES 0x80CB
typedef void (*PFNGLBLENDFUNCSEPARATEOESPROC)(GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glBlendFuncSeparateOES(GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
#endif
#endif /* GL_OES_blend_func_separate */

#ifndef GL_OES_blend_subtract
#define GL_OES_blend_subtract 1
#define GL_BLEND_EQUATION_OES 0x8009
#define GL_FUNC_ADD_OES 0x8006
#define GL_FUNC_SUBTRACT_OES 0x800A
#define GL_FUNC_REVERSE_SUBTRACT_OES 0x800B
typedef void (*PFNGLBLENDEQUATIONOESPROC)(GLenum mode);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glBlendEquationOES(GLenum mode);
#endif
#endif /* GL_OES_blend_subtract */

#ifndef GL_OES_byte_coordinates
#define GL_OES_byte_coordinates 1
#define GL_BYTE 0x1400
#endif /* GL_OES_byte_coordinates */

#ifndef GL_OES_compressed_ETC1_RGB8_texture
#define GL_OES_compressed_ETC1_RGB8_texture 1
#define GL_ETC1_RGB8_OES 0x8D64
#endif /* GL_OES_compressed_ETC1_RGB8_texture */

#ifndef GL_OES_depth24
#define GL_OES_depth24 1
#define GL_DEPTH_COMPONENT24_OES 0x81A6
#endif /* GL_OES_depth24 */

#ifndef GL_OES_depth32
#define GL_OES_depth32 1
#define GL_DEPTH_COMPONENT32_OES 0x81A7
#endif /* GL_OES_depth32 */

#ifndef GL_OES_draw_texture
#define GL_OES_draw_texture 1
#define GL_TEXTURE_CROP_RECT_OES 0x8B9D
typedef void (*PFNGLDRAWTEXSOESPROC)(GLshort x, GLshort y, GLshort z, GLshort width, GLshort height);
typedef void (*PFNGLDRAWTEXIOESPROC)(GLint x, GLint y, GLint z, GLint width, GLint height);
typedef void (*PFNGLDRAWTEXXOESPROC)(GLfixed x, GLfixed y, GLfixed z, GLfixed width, GLfixed height);
typedef void (*PFNGLDRAWTEXSVOESPROC)(const GLshort *coords);
typedef void (*PFNGLDRAWTEXIVOESPROC)(const GLint *coords);
typedef void (*PFNGLDRAWTEXXVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLDRAWTEXFOESPROC)(GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height);
typedef void (*PFNGLDRAWTEXFVOESPROC)(const GLfloat *coords);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glDrawTexsOES(GLshort x, GLshort y, GLshort z, GLshort width, GLshort height);
KHRONOS_APICALL void glDrawTexiOES(GLint x, GLint y, GLint z, GLint width, GLint height);
KHRONOS_APICALL void glDrawTexxOES(GLfixed x, GLfixed y, GLfixed z, GLfixed width, GLfixed height);
KHRONOS_APICALL void glDrawTexsvOES(const GLshort *coords);
KHRONOS_APICALL void glDrawTexivOES(const GLint *coords);
KHRONOS_APICALL void glDrawTexxvOES(const GLfixed *coords);
KHRONOS_APICALL void glDrawTexfOES(GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height);
KHRONOS_APICALL void glDrawTexfvOES(const GLfloat *coords);
#endif
#endif /* GL_OES_draw_texture */

#ifndef GL_OES_element_index_uint
#define GL_OES_element_index_uint 1
#define GL_UNSIGNED_INT 0x1405
#endif /* GL_OES_element_index_uint */

#ifndef GL_OES_extended_matrix_palette
#define GL_OES_extended_matrix_palette 1
#endif /* GL_OES_extended_matrix_palette */

#ifndef GL_OES_fbo_render_mipmap
#define GL_OES_fbo_render_mipmap 1
#endif /* GL_OES_fbo_render_mipmap */

#ifndef GL_OES_fixed_point
#define GL_OES_fixed_point 1
#define GL_FIXED_OES 0x140C
typedef void (*PFNGLALPHAFUNCXOESPROC)(GLenum func, GLfixed ref);
typedef void (*PFNGLCLEARCOLORXOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCLEARDEPTHXOESPROC)(GLfixed depth);
typedef void (*PFNGLCLIPPLANEXOESPROC)(GLenum plane, const GLfixed *equation);
typedef void (*PFNGLCOLOR4XOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLDEPTHRANGEXOESPROC)(GLfixed n, GLfixed f);
typedef void (*PFNGLFOGXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLFOGXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLFRUSTUMXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLGETCLIPPLANEXOESPROC)(GLenum plane, GLfixed *equation);
typedef void (*PFNGLGETFIXEDVOESPROC)(GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXENVXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLLIGHTMODELXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTMODELXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLLIGHTXOESPROC)(GLenum light, GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTXVOESPROC)(GLenum light, GLenum pname, const GLfixed *params);
typedef void (*PFNGLLINEWIDTHXOESPROC)(GLfixed width);
typedef void (*PFNGLLOADMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMATERIALXOESPROC)(GLenum face, GLenum pname, GLfixed param);
typedef void (*PFNGLMATERIALXVOESPROC)(GLenum face, GLenum pname, const GLfixed *param);
typedef void (*PFNGLMULTMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMULTITEXCOORD4XOESPROC)(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
typedef void (*PFNGLNORMAL3XOESPROC)(GLfixed nx, GLfixed ny, GLfixed nz);
typedef void (*PFNGLORTHOXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLPOINTPARAMETERXVOESPROC)(GLenum pname, const GLfixed *params);
typedef void (*PFNGLPOINTSIZEXOESPROC)(GLfixed size);
typedef void (*PFNGLPOLYGONOFFSETXOESPROC)(GLfixed factor, GLfixed units);
typedef void (*PFNGLROTATEXOESPROC)(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLSCALEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLTEXENVXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXENVXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTEXPARAMETERXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTRANSLATEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLGETLIGHTXVOESPROC)(GLenum light, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETMATERIALXVOESPROC)(GLenum face, GLenum pname, GLfixed *params);
typedef void (*PFNGLPOINTPARAMETERXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLSAMPLECOVERAGEXOESPROC)(GLclampx value, GLboolean invert);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glAlphaFuncxOES(GLenum func, GLfixed ref);
KHRONOS_APICALL void glClearColorxOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
KHRONOS_APICALL void glClearDepthxOES(GLfixed depth);
KHRONOS_APICALL void glClipPlanexOES(GLenum plane, const GLfixed *equation);
KHRONOS_APICALL void glColor4xOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
KHRONOS_APICALL void glDepthRangexOES(GLfixed n, GLfixed f);
KHRONOS_APICALL void glFogxOES(GLenum pname, GLfixed param);
KHRONOS_APICALL void glFogxvOES(GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glFrustumxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
KHRONOS_APICALL void glGetClipPlanexOES(GLenum plane, GLfixed *equation);
KHRONOS_APICALL void glGetFixedvOES(GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetTexEnvxvOES(GLenum target, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetTexParameterxvOES(GLenum target, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glLightModelxOES(GLenum pname, GLfixed param);
KHRONOS_APICALL void glLightModelxvOES(GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glLightxOES(GLenum light, GLenum pname, GLfixed param);
KHRONOS_APICALL void glLightxvOES(GLenum light, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glLineWidthxOES(GLfixed width);
KHRONOS_APICALL void glLoadMatrixxOES(const GLfixed *m);
KHRONOS_APICALL void glMaterialxOES(GLenum face, GLenum pname, GLfixed param);
KHRONOS_APICALL void glMaterialxvOES(GLenum face, GLenum pname, const GLfixed *param);
KHRONOS_APICALL void glMultMatrixxOES(const GLfixed *m);
KHRONOS_APICALL void glMultiTexCoord4xOES(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
KHRONOS_APICALL void glNormal3xOES(GLfixed nx, GLfixed ny, GLfixed nz);
KHRONOS_APICALL void glOrthoxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
KHRONOS_APICALL void glPointParameterxvOES(GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glPointSizexOES(GLfixed size);
KHRONOS_APICALL void glPolygonOffsetxOES(GLfixed factor, GLfixed units);
KHRONOS_APICALL void glRotatexOES(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glScalexOES(GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glTexEnvxOES(GLenum target, GLenum pname, GLfixed param);
KHRONOS_APICALL void glTexEnvxvOES(GLenum target, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glTexParameterxOES(GLenum target, GLenum pname, GLfixed param);
KHRONOS_APICALL void glTexParameterxvOES(GLenum target, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glTranslatexOES(GLfixed x, GLfixed y, GLfixed z);
KHRONOS_APICALL void glGetLightxvOES(GLenum light, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glGetMaterialxvOES(GLenum face, GLenum pname, GLfixed *params);
KHRONOS_APICALL void glPointParameterxOES(GLenum pname, GLfixed param);
KHRONOS_APICALL void glSampleCoveragexOES(GLclampx value, GLboolean invert);
#endif
#endif /* GL_OES_fixed_point */

#ifndef GL_OES_framebuffer_object
#define GL_OES_framebuffer_object 1
#define GL_NONE_OES 0
#define GL_FRAMEBUFFER_OES 0x8D40
#define GL_RENDERBUFFER_OES 0x8D41
#define GL_RGBA4_OES 0x8056
#define GL_RGB5_A1_OES 0x8057
#define GL_RGB565_OES 0x8D62
#define GL_DEPTH_COMPONENT16_OES 0x81A5
#define GL_RENDERBUFFER_WIDTH_OES 0x8D42
#define GL_RENDERBUFFER_HEIGHT_OES 0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT_OES 0x8D44
#define GL_RENDERBUFFER_RED_SIZE_OES 0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE_OES 0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE_OES 0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE_OES 0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE_OES 0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE_OES 0x8D55
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_OES 0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_OES 0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_OES 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_OES 0x8CD3
#define GL_COLOR_ATTACHMENT0_OES 0x8CE0
#define GL_DEPTH_ATTACHMENT_OES 0x8D00
#define GL_STENCIL_ATTACHMENT_OES 0x8D20
#define GL_FRAMEBUFFER_COMPLETE_OES 0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_OES 0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_OES 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_OES 0x8CD9
#define GL_FRAMEBUFFER_INCOMPLETE_FORMATS_OES 0x8CDA
#define GL_FRAMEBUFFER_UNSUPPORTED_OES 0x8CDD
#define GL_FRAMEBUFFER_BINDING_OES 0x8CA6
#define GL_RENDERBUFFER_BINDING_OES 0x8CA7
#define GL_MAX_RENDERBUFFER_SIZE_OES 0x84E8
#define GL_INVALID_FRAMEBUFFER_OPERATION_OES 0x0506
typedef GLboolean (*PFNGLISRENDERBUFFEROESPROC)(GLuint renderbuffer);
typedef void (*PFNGLBINDRENDERBUFFEROESPROC)(GLenum target, GLuint renderbuffer);
typedef void (*PFNGLDELETERENDERBUFFERSOESPROC)(GLsizei n, const GLuint *renderbuffers);
typedef void (*PFNGLGENRENDERBUFFERSOESPROC)(GLsizei n, GLuint *renderbuffers);
typedef void (*PFNGLRENDERBUFFERSTORAGEOESPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVOESPROC)(GLenum target, GLenum pname, GLint *params);
typedef GLboolean (*PFNGLISFRAMEBUFFEROESPROC)(GLuint framebuffer);
typedef void (*PFNGLBINDFRAMEBUFFEROESPROC)(GLenum target, GLuint framebuffer);
typedef void (*PFNGLDELETEFRAMEBUFFERSOESPROC)(GLsizei n, const GLuint *framebuffers);
typedef void (*PFNGLGENFRAMEBUFFERSOESPROC)(GLsizei n, GLuint *framebuffers);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSOESPROC)(GLenum target);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFEROESPROC)(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DOESPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVOESPROC)(GLenum target, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLGENERATEMIPMAPOESPROC)(GLenum target);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL GLboolean glIsRenderbufferOES(GLuint renderbuffer);
KHRONOS_APICALL void glBindRenderbufferOES(GLenum target, GLuint renderbuffer);
KHRONOS_APICALL void glDeleteRenderbuffersOES(GLsizei n, const GLuint *renderbuffers);
KHRONOS_APICALL void glGenRenderbuffersOES(GLsizei n, GLuint *renderbuffers);
KHRONOS_APICALL void glRenderbufferStorageOES(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
KHRONOS_APICALL void glGetRenderbufferParameterivOES(GLenum target, GLenum pname, GLint *params);
KHRONOS_APICALL GLboolean glIsFramebufferOES(GLuint framebuffer);
KHRONOS_APICALL void glBindFramebufferOES(GLenum target, GLuint framebuffer);
KHRONOS_APICALL void glDeleteFramebuffersOES(GLsizei n, const GLuint *framebuffers);
KHRONOS_APICALL void glGenFramebuffersOES(GLsizei n, GLuint *framebuffers);
KHRONOS_APICALL GLenum glCheckFramebufferStatusOES(GLenum target);
KHRONOS_APICALL void glFramebufferRenderbufferOES(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
KHRONOS_APICALL void glFramebufferTexture2DOES(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
KHRONOS_APICALL void glGetFramebufferAttachmentParameterivOES(GLenum target, GLenum attachment, GLenum pname, GLint *params);
KHRONOS_APICALL void glGenerateMipmapOES(GLenum target);
#endif
#endif /* GL_OES_framebuffer_object */

#ifndef GL_OES_mapbuffer
#define GL_OES_mapbuffer 1
#define GL_WRITE_ONLY_OES 0x88B9
#define GL_BUFFER_ACCESS_OES 0x88BB
#define GL_BUFFER_MAPPED_OES 0x88BC
#define GL_BUFFER_MAP_POINTER_OES 0x88BD
typedef void * (*PFNGLMAPBUFFEROESPROC)(GLenum target, GLenum access);
typedef GLboolean (*PFNGLUNMAPBUFFEROESPROC)(GLenum target);
typedef void (*PFNGLGETBUFFERPOINTERVOESPROC)(GLenum target, GLenum pname, void **params);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void * glMapBufferOES(GLenum target, GLenum access);
KHRONOS_APICALL GLboolean glUnmapBufferOES(GLenum target);
KHRONOS_APICALL void glGetBufferPointervOES(GLenum target, GLenum pname, void **params);
#endif
#endif /* GL_OES_mapbuffer */

#ifndef GL_OES_matrix_get
#define GL_OES_matrix_get 1
#define GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES 0x898D
#define GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES 0x898E
#define GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES 0x898F
#endif /* GL_OES_matrix_get */

#ifndef GL_OES_matrix_palette
#define GL_OES_matrix_palette 1
#define GL_MAX_VERTEX_UNITS_OES 0x86A4
#define GL_MAX_PALETTE_MATRICES_OES 0x8842
#define GL_MATRIX_PALETTE_OES 0x8840
#define GL_MATRIX_INDEX_ARRAY_OES 0x8844
#define GL_WEIGHT_ARRAY_OES 0x86AD
#define GL_CURRENT_PALETTE_MATRIX_OES 0x8843
#define GL_MATRIX_INDEX_ARRAY_SIZE_OES 0x8846
#define GL_MATRIX_INDEX_ARRAY_TYPE_OES 0x8847
#define GL_MATRIX_INDEX_ARRAY_STRIDE_OES 0x8848
#define GL_MATRIX_INDEX_ARRAY_POINTER_OES 0x8849
#define GL_MATRIX_INDEX_ARRAY_BUFFER_BINDING_OES 0x8B9E
#define GL_WEIGHT_ARRAY_SIZE_OES 0x86AB
#define GL_WEIGHT_ARRAY_TYPE_OES 0x86A9
#define GL_WEIGHT_ARRAY_STRIDE_OES 0x86AA
#define GL_WEIGHT_ARRAY_POINTER_OES 0x86AC
#define GL_WEIGHT_ARRAY_BUFFER_BINDING_OES 0x889E
typedef void (*PFNGLCURRENTPALETTEMATRIXOESPROC)(GLuint matrixpaletteindex);
typedef void (*PFNGLLOADPALETTEFROMMODELVIEWMATRIXOESPROC)(void);
typedef void (*PFNGLMATRIXINDEXPOINTEROESPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
typedef void (*PFNGLWEIGHTPOINTEROESPROC)(GLint size, GLenum type, GLsizei stride, const void *pointer);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glCurrentPaletteMatrixOES(GLuint matrixpaletteindex);
KHRONOS_APICALL void glLoadPaletteFromModelViewMatrixOES(void);
KHRONOS_APICALL void glMatrixIndexPointerOES(GLint size, GLenum type, GLsizei stride, const void *pointer);
KHRONOS_APICALL void glWeightPointerOES(GLint size, GLenum type, GLsizei stride, const void *pointer);
#endif
#endif /* GL_OES_matrix_palette */

#ifndef GL_OES_packed_depth_stencil
#define GL_OES_packed_depth_stencil 1
#define GL_DEPTH_STENCIL_OES 0x84F9
#define GL_UNSIGNED_INT_24_8_OES 0x84FA
#define GL_DEPTH24_STENCIL8_OES 0x88F0
#endif /* GL_OES_packed_depth_stencil */

#ifndef GL_OES_query_matrix
#define GL_OES_query_matrix 1
typedef GLbitfield (*PFNGLQUERYMATRIXXOESPROC)(GLfixed *mantissa, GLint *exponent);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL GLbitfield glQueryMatrixxOES(GLfixed *mantissa, GLint *exponent);
#endif
#endif /* GL_OES_query_matrix */

#ifndef GL_OES_rgb8_rgba8
#define GL_OES_rgb8_rgba8 1
#define GL_RGB8_OES 0x8051
#define GL_RGBA8_OES 0x8058
#endif /* GL_OES_rgb8_rgba8 */

#ifndef GL_OES_single_precision
#define GL_OES_single_precision 1
typedef void (*PFNGLCLEARDEPTHFOESPROC)(GLclampf depth);
typedef void (*PFNGLCLIPPLANEFOESPROC)(GLenum plane, const GLfloat *equation);
typedef void (*PFNGLDEPTHRANGEFOESPROC)(GLclampf n, GLclampf f);
typedef void (*PFNGLFRUSTUMFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
typedef void (*PFNGLGETCLIPPLANEFOESPROC)(GLenum plane, GLfloat *equation);
typedef void (*PFNGLORTHOFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glClearDepthfOES(GLclampf depth);
KHRONOS_APICALL void glClipPlanefOES(GLenum plane, const GLfloat *equation);
KHRONOS_APICALL void glDepthRangefOES(GLclampf n, GLclampf f);
KHRONOS_APICALL void glFrustumfOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
KHRONOS_APICALL void glGetClipPlanefOES(GLenum plane, GLfloat *equation);
KHRONOS_APICALL void glOrthofOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
#endif
#endif /* GL_OES_single_precision */

#ifndef GL_OES_stencil8
#define GL_OES_stencil8 1
#define GL_STENCIL_INDEX8_OES 0x8D48
#endif /* GL_OES_stencil8 */

#ifndef GL_OES_stencil_wrap
#define GL_OES_stencil_wrap 1
#define GL_INCR_WRAP_OES 0x8507
#define GL_DECR_WRAP_OES 0x8508
#endif /* GL_OES_stencil_wrap */

#ifndef GL_OES_surfaceless_context
#define GL_OES_surfaceless_context 1
#define GL_FRAMEBUFFER_UNDEFINED_OES 0x8219
#endif /* GL_OES_surfaceless_context */

#ifndef GL_OES_texture_cube_map
#define GL_OES_texture_cube_map 1
#define GL_NORMAL_MAP_OES 0x8511
#define GL_REFLECTION_MAP_OES 0x8512
#define GL_TEXTURE_CUBE_MAP_OES 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_OES 0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_OES 0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_OES 0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_OES 0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_OES 0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_OES 0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_OES 0x851A
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_OES 0x851C
#define GL_TEXTURE_GEN_MODE_OES 0x2500
#define GL_TEXTURE_GEN_STR_OES 0x8D60
typedef void (*PFNGLTEXGENFOESPROC)(GLenum coord, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXGENFVOESPROC)(GLenum coord, GLenum pname, const GLfloat *params);
typedef void (*PFNGLTEXGENIOESPROC)(GLenum coord, GLenum pname, GLint param);
typedef void (*PFNGLTEXGENIVOESPROC)(GLenum coord, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXGENXOESPROC)(GLenum coord, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXGENXVOESPROC)(GLenum coord, GLenum pname, const GLfixed *params);
typedef void (*PFNGLGETTEXGENFVOESPROC)(GLenum coord, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXGENIVOESPROC)(GLenum coord, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXGENXVOESPROC)(GLenum coord, GLenum pname, GLfixed *params);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glTexGenfOES(GLenum coord, GLenum pname, GLfloat param);
KHRONOS_APICALL void glTexGenfvOES(GLenum coord, GLenum pname, const GLfloat *params);
KHRONOS_APICALL void glTexGeniOES(GLenum coord, GLenum pname, GLint param);
KHRONOS_APICALL void glTexGenivOES(GLenum coord, GLenum pname, const GLint *params);
KHRONOS_APICALL void glTexGenxOES(GLenum coord, GLenum pname, GLfixed param);
KHRONOS_APICALL void glTexGenxvOES(GLenum coord, GLenum pname, const GLfixed *params);
KHRONOS_APICALL void glGetTexGenfvOES(GLenum coord, GLenum pname, GLfloat *params);
KHRONOS_APICALL void glGetTexGenivOES(GLenum coord, GLenum pname, GLint *params);
KHRONOS_APICALL void glGetTexGenxvOES(GLenum coord, GLenum pname, GLfixed *params);
#endif
#endif /* GL_OES_texture_cube_map */

#ifndef GL_OES_texture_env_crossbar
#define GL_OES_texture_env_crossbar 1
#endif /* GL_OES_texture_env_crossbar */

#ifndef GL_OES_texture_mirrored_repeat
#define GL_OES_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_OES 0x8370
#endif /* GL_OES_texture_mirrored_repeat */

#ifndef GL_OES_texture_npot
#define GL_OES_texture_npot 1
#endif /* GL_OES_texture_npot */

#ifndef GL_OES_vertex_array_object
#define GL_OES_vertex_array_object 1
#define GL_VERTEX_ARRAY_BINDING_OES 0x85B5
typedef void (*PFNGLBINDVERTEXARRAYOESPROC)(GLuint array);
typedef void (*PFNGLDELETEVERTEXARRAYSOESPROC)(GLsizei n, const GLuint *arrays);
typedef void (*PFNGLGENVERTEXARRAYSOESPROC)(GLsizei n, GLuint *arrays);
typedef GLboolean (*PFNGLISVERTEXARRAYOESPROC)(GLuint array);
#ifdef GL_GLEXT_PROTOTYPES
KHRONOS_APICALL void glBindVertexArrayOES(GLuint array);
KHRONOS_APICALL void glDeleteVertexArraysOES(GLsizei n, const GLuint *arrays);
KHRONOS_APICALL void glGenVertexArraysOES(GLsizei n, GLuint *arrays);
KHRONOS_APICALL GLboolean glIsVertexArrayOES(GLuint array);
#endif
#endif /* GL_OES_vertex_array_object */
