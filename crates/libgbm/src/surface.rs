//! `struct gbm_surface`: a few buffers, which EGL draws to and the program shows.

use std::ffi::{c_int, c_uint};
use std::io;
use std::os::fd::IntoRawFd;
use std::ptr::{null, null_mut};
use std::sync::Arc;

use glesvk_gbm::{self as abi, Bo, Frames, SlotLayout};
use parking_lot::Mutex;

use crate::allocator::{Allocator, Request};
use crate::buffer::{self, Buffer};
use crate::{device, errno, guard};

/// One on the screen, one waiting to be, one waiting behind that, and one being drawn.
const MAX_BUFFERS: usize = 4;

/// The program has one reference, and EGL another while it is connected.
#[repr(C)]
struct Surface {
    frames: Frames,
    request: Request,
    state: Mutex<State>,
}

struct State {
    /// `None` once the program has destroyed the surface.
    allocator: Option<Arc<Allocator>>,
    slots: Vec<Slot>,
    /// The last frame, until the program locks it.
    front: Option<usize>,
    frames: u64,
    is_connected: bool,
}

struct Slot {
    bo: *mut Bo,
    is_locked: bool,
    last_frame: u64,
}

impl Surface {
    /// # Safety
    /// `surface` comes from [`create`], and the caller has one of its references.
    unsafe fn of<'a, T>(surface: *const T) -> &'a Self {
        // SAFETY: the caller's promise.
        unsafe { &*surface.cast() }
    }

    /// The buffer that was shown longest ago, and so is the least likely to be still in use.
    fn dequeue(&self) -> io::Result<usize> {
        let state = &mut *self.state.lock();
        let allocator = state.allocator.clone().ok_or_else(|| errno(libc::ENODEV))?;
        let is_free = |index: &usize| !state.slots[*index].is_locked && state.front != Some(*index);
        if let Some(index) = (0..state.slots.len()).filter(is_free).min_by_key(|&index| state.slots[index].last_frame) {
            return Ok(index);
        }
        if state.slots.len() == MAX_BUFFERS {
            return state.front.take().ok_or_else(|| errno(libc::EBUSY));
        }
        let memory = allocator.allocate(&self.request)?;
        let bo = Buffer::create(self.frames.surface.device, allocator, memory);
        state.slots.push(Slot { bo, is_locked: false, last_frame: 0 });
        Ok(state.slots.len() - 1)
    }
}

#[allow(clippy::arc_with_non_send_sync, reason = "C shares it between threads, and the lock guards its pointers")]
pub unsafe extern "C" fn create(
    device: *mut abi::Device,
    width: u32,
    height: u32,
    format: u32,
    usage: u32,
    modifiers: *const u64,
    count: c_uint,
) -> *mut abi::Surface {
    guard(null_mut(), || {
        // SAFETY: the device is alive, and the program vouched for the modifiers.
        let (allocator, mut request) =
            unsafe { (device::allocator(device), device::request([width, height], format, usage, modifiers, count)) };
        Allocator::check(&request)?;
        // The function that takes modifiers used to take no usage.
        if count > 0 {
            request.usage |= abi::usage::RENDERING;
        }
        let (format, usage) = (request.fourcc.0, request.usage);
        let surface = abi::Surface { device, width, height, format, usage, modifiers: null(), modifier_count: 0 };
        let state =
            State { allocator: Some(allocator), slots: Vec::new(), front: None, frames: 0, is_connected: false };
        let frames = Frames { surface, connect, disconnect, exists, dequeue, describe, queue };
        let surface = Arc::new(Surface { frames, request, state: Mutex::new(state) });
        // A program tries other modifiers if this fails, and could do nothing about a failed frame.
        surface.dequeue()?;
        Ok(Arc::into_raw(surface).cast_mut().cast())
    })
}

pub unsafe extern "C" fn destroy(surface: *mut abi::Surface) {
    // SAFETY: the program gives back its reference. The buffers are the surface's, which outlive their user data.
    guard((), || unsafe {
        let surface = Arc::from_raw(surface.cast_const().cast::<Surface>());
        let slots = {
            let mut state = surface.state.lock();
            (state.allocator, state.front) = (None, None);
            std::mem::take(&mut state.slots)
        };
        for Slot { bo, .. } in slots {
            (*bo).destroy_user_data.inspect(|destroy| destroy(bo, (*bo).user_data));
            buffer::destroy(bo);
        }
        Ok(())
    });
}

pub unsafe extern "C" fn lock_front_buffer(surface: *mut abi::Surface) -> *mut Bo {
    guard(null_mut(), || {
        // SAFETY: the program has its reference.
        let state = &mut *unsafe { Surface::of(surface) }.state.lock();
        let slot = &mut state.slots[state.front.take().ok_or_else(|| errno(libc::EINVAL))?];
        slot.is_locked = true;
        Ok(slot.bo)
    })
}

pub unsafe extern "C" fn release_buffer(surface: *mut abi::Surface, bo: *mut Bo) {
    // SAFETY: the program has its reference.
    let mut state = unsafe { Surface::of(surface) }.state.lock();
    state.slots.iter_mut().filter(|slot| slot.bo == bo).for_each(|slot| slot.is_locked = false);
}

pub unsafe extern "C" fn has_free_buffers(surface: *mut abi::Surface) -> c_int {
    // SAFETY: the program has its reference.
    let state = unsafe { Surface::of(surface) }.state.lock();
    (state.slots.iter().filter(|slot| slot.is_locked).count() < MAX_BUFFERS).into()
}

unsafe extern "C" fn connect(frames: *const Frames) -> bool {
    // SAFETY: the program has its reference.
    unsafe {
        let is_first = !std::mem::replace(&mut Surface::of(frames).state.lock().is_connected, true);
        if is_first {
            Arc::increment_strong_count(frames.cast::<Surface>());
        }
        is_first
    }
}

unsafe extern "C" fn disconnect(frames: *const Frames) {
    // SAFETY: EGL gives back its reference.
    unsafe { Arc::from_raw(frames.cast::<Surface>()) }.state.lock().is_connected = false;
}

unsafe extern "C" fn exists(frames: *const Frames) -> bool {
    // SAFETY: EGL has its reference.
    unsafe { Surface::of(frames) }.state.lock().allocator.is_some()
}

unsafe extern "C" fn dequeue(frames: *const Frames) -> c_int {
    // SAFETY: EGL has its reference.
    guard(-1, || Ok(unsafe { Surface::of(frames) }.dequeue()? as c_int))
}

unsafe extern "C" fn describe(frames: *const Frames, slot: c_int) -> SlotLayout {
    guard(SlotLayout { fd: -1, ..SlotLayout::default() }, || {
        // SAFETY: EGL has its reference.
        let state = unsafe { Surface::of(frames) }.state.lock();
        let slot = state.slots.get(slot as usize).ok_or_else(|| errno(libc::EINVAL))?;
        // SAFETY: the lock keeps the slot's buffer alive.
        let dma_buf = &unsafe { Buffer::of(slot.bo) }.memory.dma_buf;
        let fd = dma_buf.planes[0].descriptor.try_clone()?.into_raw_fd();
        let mut layout = SlotLayout {
            fd,
            planes: dma_buf.planes.len() as u32,
            modifier: dma_buf.modifier.0,
            ..SlotLayout::default()
        };
        for (index, plane) in dma_buf.planes.iter().enumerate() {
            (layout.offsets[index], layout.pitches[index]) = (plane.offset, plane.pitch);
        }
        Ok(layout)
    })
}

unsafe extern "C" fn queue(frames: *const Frames, slot: c_int) {
    // SAFETY: EGL has its reference.
    let state = &mut *unsafe { Surface::of(frames) }.state.lock();
    if let Some(drawn) = state.slots.get_mut(slot as usize) {
        state.frames += 1;
        (drawn.last_frame, state.front) = (state.frames, Some(slot as usize));
    }
}
