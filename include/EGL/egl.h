/* EGL 1.5. */
#ifndef __egl_h_
#define __egl_h_ 1

#include <EGL/eglplatform.h>

#ifndef EGL_EGL_PROTOTYPES
#define EGL_EGL_PROTOTYPES 1
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned int EGLBoolean;
typedef unsigned int EGLenum;
typedef intptr_t EGLAttrib;
typedef khronos_utime_nanoseconds_t EGLTime;
typedef void *EGLClientBuffer;
typedef void *EGLConfig;
typedef void *EGLContext;
typedef void *EGLDisplay;
typedef void *EGLImage;
typedef void *EGLSurface;
typedef void *EGLSync;
typedef void (*__eglMustCastToProperFunctionPointerType)(void);

#include "generated/egl.h"

#ifdef __cplusplus
}
#endif

#endif
