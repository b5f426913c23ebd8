//! The GLSL ES front end and linker.
