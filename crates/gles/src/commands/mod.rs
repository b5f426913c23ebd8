//! The commands that use several objects at once.

pub mod barrier;
pub mod blit;
pub mod clear;
pub mod copy_texture;
pub mod draw;
pub mod es1;
pub mod get;
pub mod invalidate;
pub mod read_pixels;
pub mod transfer;
