//! libEGL: every function forwards to libGLESv2.

#[macro_use]
mod forward;
#[rustfmt::skip]
mod generated;

const SONAME: &str = glesvk_khronos::libraries::Sonames::TARGET.egl;
