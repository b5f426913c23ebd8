//! libGLESv1_CM: every function forwards to libGLESv2.

#[macro_use]
#[path = "../../libegl/src/forward.rs"]
mod forward;
#[rustfmt::skip]
mod generated;

const SONAME: &str = glesvk_khronos::libraries::Sonames::TARGET.gles1;
