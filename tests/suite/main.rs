//! One binary with a module per area, because linking takes longer than most tests.

mod blit;
mod boundary;
mod clear;
mod debug;
mod egl;
mod faults;
mod framebuffer;
mod geometry;
mod get;
mod gpu_work;
mod libraries;
mod manual;
mod multisample;
mod program;
mod read_pixels;
mod robust_access;
mod shader_values;
mod teardown;
mod textures;
mod uniform;
mod validation;
