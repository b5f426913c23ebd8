//! Lowers linked GLSL ES programs to SPIR-V.
