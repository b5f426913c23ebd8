//! What a test can ask of the driver. Names are Vulkan's, as C strings.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char};
use std::sync::{Mutex, MutexGuard, PoisonError};

use ash::vk;

struct Fault {
    call: String,
    skip: u32,
    times: u32,
    result: vk::Result,
}

struct State {
    counts: BTreeMap<&'static str, u64>,
    fault: Option<Fault>,
    controller: Option<libc::pthread_t>,
}

fn state() -> MutexGuard<'static, State> {
    static STATE: Mutex<State> = Mutex::new(State { counts: BTreeMap::new(), fault: None, controller: None });
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(crate) fn count(event: &'static str) {
    count_by(event, 1);
}

pub(crate) fn count_by(event: &'static str, times: u64) {
    *state().counts.entry(event).or_default() += times;
}

pub(crate) fn is_controlling_thread() -> bool {
    state().controller == Some(this_thread())
}

fn this_thread() -> libc::pthread_t {
    // SAFETY: the call has no preconditions.
    unsafe { libc::pthread_self() }
}

/// The error that this call is to fail with, if any.
pub(crate) fn fault(call: &str) -> Option<vk::Result> {
    let mut state = state();
    let fault = state.fault.as_mut().filter(|fault| fault.times > 0 && fault.call.split(' ').any(|it| it == call))?;
    if fault.skip > 0 {
        fault.skip -= 1;
        return None;
    }
    fault.times -= 1;
    let result = fault.result;
    *state.counts.entry("faults").or_default() += 1;
    Some(result)
}

/// How often a function was called since the last reset. There are also these events: `faults`,
/// `restored_cache`, and for each attachment of each pass that began, `clear`, `load`, `store` and `resolve`, with
/// stencil counted on its own. The modules `events` and `memory` list more.
///
/// # Safety
/// `event` is a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn probe_count(event: *const c_char) -> u64 {
    // SAFETY: the caller's promise.
    let event = unsafe { CStr::from_ptr(event) }.to_string_lossy();
    state().counts.get(&*event).copied().unwrap_or(0)
}

/// Zeroes the counts, and ends any fault.
#[unsafe(no_mangle)]
pub extern "C" fn probe_reset() {
    *state() = State { counts: BTreeMap::new(), fault: None, controller: Some(this_thread()) };
}

/// After `skip` more calls of `call`, makes the next `times` return `result` without reaching the driver.
/// `call` may be several names with spaces between.
///
/// # Safety
/// `call` is a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn probe_fail(call: *const c_char, skip: u32, times: u32, result: vk::Result) {
    // SAFETY: the caller's promise.
    let call = unsafe { CStr::from_ptr(call) }.to_string_lossy().into_owned();
    state().fault = Some(Fault { call, skip, times, result });
}
