//! The types and enumerants of OpenGL ES and EGL.
