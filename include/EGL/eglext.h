/* The EGL extensions that glesvk supports. */
#ifndef __eglext_h_
#define __eglext_h_ 1

#include <EGL/egl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef intptr_t EGLAttribKHR;
typedef khronos_ssize_t EGLsizeiANDROID;
typedef khronos_stime_nanoseconds_t EGLnsecsANDROID;
typedef khronos_uint64_t EGLuint64KHR;
typedef khronos_utime_nanoseconds_t EGLTimeKHR;
typedef void *EGLDeviceEXT;
typedef void *EGLImageKHR;
typedef void *EGLLabelKHR;
typedef void *EGLObjectKHR;
typedef void *EGLSyncKHR;
struct AHardwareBuffer;

typedef void (*EGLDEBUGPROCKHR)(EGLenum error, const char *command, EGLint messageType, EGLLabelKHR threadLabel,
                                EGLLabelKHR objectLabel, const char *message);
typedef void (*EGLSetBlobFuncANDROID)(const void *key, EGLsizeiANDROID keySize, const void *value,
                                      EGLsizeiANDROID valueSize);
typedef EGLsizeiANDROID (*EGLGetBlobFuncANDROID)(const void *key, EGLsizeiANDROID keySize, void *value,
                                                 EGLsizeiANDROID valueSize);

#include "generated/eglext.h"

#ifdef __cplusplus
}
#endif

#endif
