//! One binary with a module per area, because linking takes longer than most tests.

mod boundary;
mod debug;
mod egl;
mod geometry;
mod get;
mod gpu_work;
mod libraries;
mod program;
mod shader_values;
mod textures;
mod blit;
mod clear;
mod framebuffer;
mod multisample;
mod read_pixels;
mod uniform;
mod validation;
