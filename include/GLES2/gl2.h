/* OpenGL ES 2.0. */
#ifndef __gles2_gl2_h_
#define __gles2_gl2_h_ 1

#include <GLES2/gl2platform.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "generated/gl2.h"

#ifdef __cplusplus
}
#endif

#endif
