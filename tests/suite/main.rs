//! One binary with a module per area, because linking takes longer than most tests.

mod boundary;
mod egl;
mod debug;
mod geometry;
mod get;
mod program;
mod shader_values;
mod uniform;
mod libraries;
mod validation;
mod textures;
mod blit;
mod clear;
mod framebuffer;
mod multisample;
mod read_pixels;
