/* The types and calling convention of OpenGL ES 1.1. */
#ifndef __glplatform_h_
#define __glplatform_h_

#include <GLES2/gl2platform.h>

#define GL_API KHRONOS_APICALL

typedef khronos_int32_t GLclampx;

#endif
