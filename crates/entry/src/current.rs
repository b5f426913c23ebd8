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

use glesvk_egl::Gl;
use glesvk_gles::Context;
use glesvk_gles1::Context as Es1Context;

use crate::thread_exit::ThreadExit;

const SLOT_BITS: u32 = 8;
const VACANT: usize = 0;

struct Slot {
    thread: AtomicUsize,
    /// Only the thread that owns the slot touches these. At least one is null.
    context: AtomicPtr<Context>,
    es1: AtomicPtr<Es1Context>,
}

static SLOTS: [Slot; 1 << SLOT_BITS] = [const {
    Slot { thread: AtomicUsize::new(VACANT), context: AtomicPtr::new(null_mut()), es1: AtomicPtr::new(null_mut()) }
}; 1 << SLOT_BITS];

thread_local! {
    static CURRENT: Cell<(*mut Context, *mut Es1Context)> = const { Cell::new((null_mut(), null_mut())) };
}

/// The current context, or null. It is null for OpenGL ES 1.1 too, so that later versions pay nothing for that one.
#[inline(always)]
pub fn get() -> *mut Context {
    let thread = thread_id();
    let slot = slot_of(thread);
    if slot.thread.load(Relaxed) == thread { slot.context.load(Relaxed) } else { get_without_slot().0 }
}

/// The current context if it is of OpenGL ES 1.1, or null.
#[inline(always)]
pub fn es1() -> *mut Es1Context {
    let thread = thread_id();
    let slot = slot_of(thread);
    if slot.thread.load(Relaxed) == thread { slot.es1.load(Relaxed) } else { get_without_slot().1 }
}

/// The core of the current context, whatever its version, or null.
#[inline(always)]
pub fn core() -> *mut Context {
    let context = get();
    if context.is_null() { es1_core() } else { context }
}

#[cold]
#[inline(never)]
fn es1_core() -> *mut Context {
    let context = es1();
    // SAFETY: a current context is valid, and only the address of its field is taken.
    if context.is_null() { null_mut() } else { unsafe { &raw mut (*context).core } }
}

#[cold]
#[inline(never)]
fn get_without_slot() -> (*mut Context, *mut Es1Context) {
    CURRENT.get()
}

/// Makes a context, or none, current. It must stay valid, and this thread's alone, until the next call.
pub fn set(gl: Option<&mut Gl>) {
    let is_any = gl.is_some();
    let (context, es1) = match gl {
        Some(Gl::Programmable(context)) => (&raw mut **context, null_mut()),
        Some(Gl::Es1(context)) => (null_mut(), &raw mut **context),
        None => (null_mut(), null_mut()),
    };
    CURRENT.set((context, es1));
    let thread = thread_id();
    let slot = slot_of(thread);
    if slot.thread.load(Relaxed) == thread || (is_any && claim(slot, thread)) {
        slot.context.store(context, Relaxed);
        slot.es1.store(es1, Relaxed);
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
