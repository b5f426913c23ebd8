/* Programs written for OpenGL ES 1.0 find EGL here. */
#include <EGL/egl.h>
#include <GLES/gl.h>
