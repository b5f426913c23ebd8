//! Tests that watch, or break, the Vulkan calls underneath, through `tools/probe-driver`.

use std::ffi::{CString, c_char};
use std::path::PathBuf;
use std::sync::LazyLock;

use libloading::{Library, Symbol};

use crate::{Test, dist};

fn folder() -> PathBuf {
    dist().with_file_name("debug")
}

impl Test {
    /// Runs on the probe driver.
    pub fn probed(self) -> Self {
        self.env("VK_ICD_FILENAMES", folder().join("probe.json"))
    }
}

/// # Safety
/// `T` is the function's type.
unsafe fn function<T>(name: &str) -> Symbol<'static, T> {
    // SAFETY: the library has no initialisers.
    static DRIVER: LazyLock<Library> =
        LazyLock::new(|| unsafe { Library::new(folder().join("libglesvk_probe_driver.so")) }.unwrap());
    // SAFETY: the caller's promise.
    unsafe { DRIVER.get(name.as_bytes()) }.unwrap()
}

/// Zeroes the counts and ends any fault.
pub fn reset() {
    // SAFETY: the type is the driver's.
    unsafe { function::<extern "C" fn()>("probe_reset")() }
}

/// How often a Vulkan function was called, or an event of the driver's `probe_count` happened.
pub fn count(event: &str) -> u64 {
    // SAFETY: the type is the driver's, and the name a C string.
    unsafe {
        function::<unsafe extern "C" fn(*const c_char) -> u64>("probe_count")(CString::new(event).unwrap().as_ptr())
    }
}

#[track_caller]
pub fn assert_counts(expected: &[(&str, u64)]) {
    let actual: Vec<_> = expected.iter().map(|&(event, _)| (event, count(event))).collect();
    assert_eq!(actual, expected);
}

/// After `skip` more calls of a Vulkan function, makes the next `times` return the `VkResult`.
pub fn fail(call: &str, skip: u32, times: u32, result: i32) {
    type Fail = unsafe extern "C" fn(*const c_char, u32, u32, i32);
    // SAFETY: the type is the driver's, and the name a C string.
    unsafe { function::<Fail>("probe_fail")(CString::new(call).unwrap().as_ptr(), skip, times, result) }
}

/// How many more objects of a kind, as in `live("ImageView")`, were made than destroyed since the last reset.
pub fn live(kind: &str) -> i64 {
    let (create, destroy) = match kind {
        "Memory" => ("vkAllocateMemory".to_owned(), "vkFreeMemory".to_owned()),
        "Pipeline" => ("vkCreateGraphicsPipelines".to_owned(), "vkDestroyPipeline".to_owned()),
        _ => (format!("vkCreate{kind}"), format!("vkDestroy{kind}")),
    };
    count(&create) as i64 - count(&destroy) as i64
}

/// Runs `body` as [`gl_test`](crate::gl_test) does, and then on stand-ins for a discrete GPU's memory and a phone's.
pub fn on_each_memory(body: impl Fn()) {
    Test::new().run(&body);
    for memory in ["discrete", "phone"] {
        Test::new().once().probed().env("PROBE_DRIVER_MEMORY", memory).run(&body);
    }
}

/// Finishes what is pending, and zeroes the counts.
pub fn start_counting() {
    glesvk_loader::glFinish();
    reset();
}

/// Finishes what is pending, checks the counts, and zeroes them.
#[track_caller]
pub fn start_counting_after(expected: &[(&str, u64)]) {
    glesvk_loader::glFinish();
    assert_counts(expected);
    reset();
}

/// The address of the driver's function that tells whether an address is in uncached memory.
pub fn is_uncached() -> extern "C" fn(usize) -> bool {
    // SAFETY: the type is the driver's.
    *unsafe { function("probe_is_uncached") }
}
