//! The calling thread's current context.
//!
//! In a shared library each use of a thread-local calls `__tls_get_addr`, and the initial-exec model that avoids the
//! call can make `dlopen` fail. So a small table, indexed by the CPU's thread pointer, mirrors the thread-local. A
//! thread whose slot is taken by another uses the thread-local itself.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use glesvk_gles::Context;

use crate::thread_exit::ThreadExit;

const SLOT_BITS: u32 = 8;
const VACANT: usize = 0;

struct Slot {
    thread: AtomicUsize,
    /// Only the thread that owns the slot touches this.
    context: AtomicPtr<Context>,
}

static SLOTS: [Slot; 1 << SLOT_BITS] =
    [const { Slot { thread: AtomicUsize::new(VACANT), context: AtomicPtr::new(null_mut()) } }; 1 << SLOT_BITS];

thread_local! {
    static CURRENT: Cell<*mut Context> = const { Cell::new(null_mut()) };
}

/// The current context, or null.
#[inline(always)]
pub fn get() -> *mut Context {
    let thread = thread_id();
    let slot = slot_of(thread);
    if slot.thread.load(Relaxed) == thread { slot.context.load(Relaxed) } else { get_without_slot() }
}

#[cold]
#[inline(never)]
fn get_without_slot() -> *mut Context {
    CURRENT.get()
}

/// Makes `context` (or none, if null) current. It must stay valid, and this thread's alone, until the next call.
pub fn set(context: *mut Context) {
    CURRENT.set(context);
    let thread = thread_id();
    let slot = slot_of(thread);
    if slot.thread.load(Relaxed) == thread || (!context.is_null() && claim(slot, thread)) {
        slot.context.store(context, Relaxed);
    }
}

/// Takes the slot until the thread ends, when a new thread may get the same id.
fn claim(slot: &'static Slot, thread: usize) -> bool {
    extern "C" fn vacate(_: *mut c_void) {
        let thread = thread_id();
        _ = slot_of(thread).thread.compare_exchange(thread, VACANT, Release, Relaxed);
    }

    static EXIT: ThreadExit = ThreadExit::new(vacate);
    EXIT.arm() && slot.thread.compare_exchange(VACANT, thread, Acquire, Relaxed).is_ok()
}

#[inline(always)]
fn slot_of(thread: usize) -> &'static Slot {
    const GOLDEN_RATIO: u32 = 0x9E37_79B9;
    let page = (thread >> 12) as u32;
    &SLOTS[(page.wrapping_mul(GOLDEN_RATIO) >> (u32::BITS - SLOT_BITS)) as usize]
}

/// An address that no other live thread has.
#[inline(always)]
fn thread_id() -> usize {
    let id: usize;
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the ELF TLS ABI puts the thread control block's own address at its start.
    unsafe {
        std::arch::asm!("mov {}, fs:0", out(reg) id, options(pure, nomem, nostack, preserves_flags));
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: the thread pointer register is readable in user mode.
    unsafe {
        std::arch::asm!("mrs {}, tpidr_el0", out(reg) id, options(pure, nomem, nostack, preserves_flags));
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    {
        id = CURRENT.with(|current| std::ptr::from_ref(current).addr());
    }
    id
}
