/* The OpenGL ES 1.1 extensions that glesvk supports. */
#ifndef __gles1_glext_h_
#define __gles1_glext_h_ 1

#include <GLES/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void *GLeglImageOES;
typedef void (*GLDEBUGPROCKHR)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                               const GLchar *message, const void *userParam);

#include "generated/glext.h"

#ifdef __cplusplus
}
#endif

#endif
