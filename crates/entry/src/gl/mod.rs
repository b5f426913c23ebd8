//! Shims: the GL commands that take or return pointers, and the families that share one method.
//!
//! An unsafe shim's pointers must be valid as the OpenGL ES specification requires of that command's caller.

