/* The OpenGL ES extensions that glesvk supports. */
#ifndef __gles2_gl2ext_h_
#define __gles2_gl2ext_h_ 1

#include <GLES2/gl2.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void *GLeglImageOES;
typedef void (*GLDEBUGPROCKHR)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                               const GLchar *message, const void *userParam);

#include "generated/gl2ext.h"

#ifdef __cplusplus
}
#endif

#endif
