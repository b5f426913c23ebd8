/* OpenGL ES 3.0 has the types of 2.0. */
#include <GLES2/gl2platform.h>
