//! Putting a function of our own in front of one of the driver's.

/// Defines `wrap`, which gives the hook for a function's name, or else the function itself. In a hook's body, `$real`
/// is the driver's function, and the arguments are valid as Vulkan requires.
macro_rules! hooks {
    ($real:ident; $($($name:literal)|+ => fn($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)+) => {
        /// # Safety
        /// `function` is the driver's function called `name`.
        pub unsafe fn wrap(name: &str, function: $crate::Function) -> $crate::Function {
            match name {
                $($($name)|+ => {
                    type Typed = unsafe extern "system" fn($($type),*) $(-> $result)?;
                    static REAL: std::sync::OnceLock<Typed> = std::sync::OnceLock::new();
                    unsafe extern "system" fn hook($($argument: $type),*) $(-> $result)? {
                        let $real = *REAL.wait();
                        // SAFETY: the application's arguments are valid for the call.
                        unsafe { $body }
                    }
                    // SAFETY: `Typed` is the function's signature as the ABI sees it.
                    unsafe {
                        REAL.get_or_init(|| std::mem::transmute::<$crate::Function, Typed>(function));
                        std::mem::transmute::<Typed, $crate::Function>(hook)
                    }
                })+
                _ => function,
            }
        }
    };
}
pub(crate) use hooks;

use ash::vk;

/// A dispatchable handle, or a pointer that a hook only passes on.
pub(crate) type Opaque = *const std::ffi::c_void;

/// # Safety
/// `items` points to `count` items, unless that is zero.
pub(crate) unsafe fn slice<'a, T>(items: *const T, count: u32) -> &'a [T] {
    // SAFETY: the caller's promise.
    if count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(items, count as usize) } }
}

/// The structure of type `T` in a `pNext` chain, or null.
///
/// # Safety
/// The chain is valid.
pub(crate) unsafe fn find_in_chain<T: vk::TaggedStructure>(first: Opaque) -> *mut T {
    let mut next = first.cast::<vk::BaseOutStructure<'_>>().cast_mut();
    // SAFETY: the caller's promise.
    while let Some(structure) = unsafe { next.as_ref() }.filter(|it| it.s_type != T::STRUCTURE_TYPE) {
        next = structure.p_next;
    }
    next.cast()
}

/// Answers one of Vulkan's enumerations with the list that `real` gives, and `more` after it.
///
/// # Safety
/// `count` and `items` are the application's, and `real` passes them to the driver.
pub(crate) unsafe fn extend_list<T: Copy>(
    count: *mut u32,
    items: *mut T,
    more: &[T],
    real: impl FnOnce() -> vk::Result,
) -> vk::Result {
    // SAFETY: the caller's promise.
    unsafe {
        let (room, result) = (*count, real());
        for &item in more.iter().filter(|_| result == vk::Result::SUCCESS) {
            if !items.is_null() {
                if *count == room {
                    return vk::Result::INCOMPLETE;
                }
                items.add(*count as usize).write(item);
            }
            *count += 1;
        }
        result
    }
}
