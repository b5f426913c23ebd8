//! The OpenGL ES context: objects, validation and lowering to the back end.
