//! The link settings of the libraries, shared by their build scripts.

use glesvk_khronos::libraries::Sonames;

pub fn configure(soname: fn(Sonames) -> &'static str) {
    let android = std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "android");
    // With no NDK, `cargo xtask android` runs the linker itself rather than a C compiler.
    let prefix = if std::env::var("RUSTC_LINKER").is_ok_and(|linker| linker.ends_with("lld")) { "" } else { "-Wl," };
    let pass = |argument: &str| println!("cargo::rustc-cdylib-link-arg={prefix}{argument}");
    pass(&format!("-soname={}", soname(if android { Sonames::ANDROID } else { Sonames::LINUX })));
    // Our references to our own functions must not bind to another GL library's, or to an overlay's wrappers.
    pass("-Bsymbolic");
    // Worker threads and thread-local destructors outlive a dlclose.
    pass("-znodelete");
    if android {
        pass("-zmax-page-size=16384");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
