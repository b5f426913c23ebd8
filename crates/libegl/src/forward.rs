//! Forwarding to the libGLESv2 in the same folder, so that all the libraries share one state.
//!
//! That library is opened by its path. A link-time dependency would be met by any library with its soname that the
//! process already has, such as the system's.

use std::ffi::{CStr, CString, OsStr, c_void};
use std::io::Write;
use std::mem::MaybeUninit;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};
use std::ptr::{NonNull, null, null_mut};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicPtr, Ordering};

use glesvk_khronos::libraries::{HANDSHAKE, Lookup, Sonames};

/// Exports functions that call their namesakes in libGLESv2, or return zero if it is missing.
macro_rules! forward {
    ($(fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)+) => {$(
        /// # Safety
        /// The arguments are as the specification requires.
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name($($parameter: $type),*) $(-> $result)? {
            type Function = unsafe extern "C" fn($($type),*) $(-> $result)?;
            static TARGET: crate::forward::Target = crate::forward::Target::new(stringify!($name));
            // SAFETY: both libraries take this signature from the registry. Results are integers or pointers.
            unsafe {
                let target = std::mem::transmute::<*mut c_void, Option<Function>>(TARGET.address());
                target.map_or_else(|| std::mem::zeroed(), |target| target($($parameter),*))
            }
        }
    )+};
}

/// Loads libGLESv2 along with this library: a relative search path is still right then, and a later `dlopen` of the
/// soname finds ours.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        lookup();
    }
    on_load
};

/// A function of libGLESv2, found at its first call.
pub struct Target {
    name: &'static str,
    address: AtomicPtr<c_void>,
}

impl Target {
    pub const fn new(name: &'static str) -> Self {
        Self { name, address: AtomicPtr::new(null_mut()) }
    }

    /// Null if there is none.
    #[inline]
    pub fn address(&self) -> *mut c_void {
        let known = self.address.load(Ordering::Acquire);
        if known.is_null() { self.find() } else { known }
    }

    #[cold]
    #[inline(never)]
    fn find(&self) -> *mut c_void {
        // SAFETY: these are the parts of a string.
        let address =
            lookup().map_or(null(), |lookup| unsafe { lookup(self.name.as_ptr(), self.name.len()) }).cast_mut();
        self.address.store(address, Ordering::Release);
        address
    }
}

fn lookup() -> Option<Lookup> {
    static LOOKUP: OnceLock<Option<Lookup>> = OnceLock::new();
    *LOOKUP.get_or_init(|| {
        let own = own_path()?;
        // This library may have been found through a link in another folder.
        let candidates = [own.canonicalize().ok(), Some(own)];
        let found = candidates
            .iter()
            .flatten()
            .find_map(|path| connect(&path.with_file_name(Sonames::TARGET.gles_beside(path))));
        if found.is_none() {
            let (own, gles) = (crate::SONAME, Sonames::TARGET.gles);
            _ = writeln!(std::io::stderr(), "glesvk: {own} needs glesvk's {gles} in the same folder");
        }
        found
    })
}

fn own_path() -> Option<PathBuf> {
    let mut info = MaybeUninit::<libc::Dl_info>::uninit();
    // SAFETY: on success `dladdr` fills `info`, and its file name is a C string.
    let name = unsafe {
        (libc::dladdr(own_path as *const c_void, info.as_mut_ptr()) != 0).then_some(())?;
        CStr::from_ptr(info.assume_init().dli_fname)
    };
    Some(OsStr::from_bytes(name.to_bytes()).into())
}

fn connect(library: &Path) -> Option<Lookup> {
    type Main = unsafe extern "C" fn(u32, *const c_void, *mut c_void, *mut Option<Lookup>) -> u32;
    let path = CString::new(library.to_owned().into_os_string().into_vec()).ok()?;
    let mut lookup = None;
    // SAFETY: `__egl_Main` has this signature wherever it exists, and another vendor's refuses the version.
    unsafe {
        let handle = NonNull::new(libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL))?.as_ptr();
        let main = std::mem::transmute::<*mut c_void, Option<Main>>(libc::dlsym(handle, c"__egl_Main".as_ptr()))?;
        main(HANDSHAKE, null(), null_mut(), &mut lookup);
    }
    lookup
}
