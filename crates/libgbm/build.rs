fn main() {
    // libgbm closes a back end with its last device, but Vulkan's exit handler stays registered.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    println!("cargo::rerun-if-changed=build.rs");
}
