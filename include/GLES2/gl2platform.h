/* The types and calling convention of OpenGL ES. */
#ifndef __gl2platform_h_
#define __gl2platform_h_

#include <KHR/khrplatform.h>

#define GL_APICALL KHRONOS_APICALL
#define GL_APIENTRY
#define GL_APIENTRYP *

#ifndef GL_GLES_PROTOTYPES
#define GL_GLES_PROTOTYPES 1
#endif

typedef void GLvoid;
typedef char GLchar;
typedef unsigned char GLboolean;
typedef unsigned int GLbitfield;
typedef unsigned int GLenum;
typedef khronos_int8_t GLbyte;
typedef khronos_uint8_t GLubyte;
typedef khronos_int16_t GLshort;
typedef khronos_uint16_t GLushort;
typedef khronos_uint16_t GLhalf;
typedef int GLint;
typedef unsigned int GLuint;
typedef int GLsizei;
typedef khronos_int32_t GLfixed;
typedef khronos_int64_t GLint64;
typedef khronos_uint64_t GLuint64;
typedef khronos_intptr_t GLintptr;
typedef khronos_ssize_t GLsizeiptr;
typedef khronos_float_t GLfloat;
typedef khronos_float_t GLclampf;
typedef struct __GLsync *GLsync;

#endif
