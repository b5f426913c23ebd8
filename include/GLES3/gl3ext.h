/* The extensions of OpenGL ES 3.0 are in GLES2/gl2ext.h. Many programs include this file all the same. */
