//! Tables of functions from libraries that are opened on first use.

/// Declares a struct of C functions whose `get()` opens the library once and never closes it.
macro_rules! library {
    ($visibility:vis struct $name:ident = $file:literal { $(fn $function:ident($($argument:ty),*) $(-> $result:ty)?;)+ }) => {
        $visibility struct $name {
            $($visibility $function: unsafe extern "C" fn($($argument),*) $(-> $result)?,)+
        }

        impl $name {
            $visibility fn get() -> $crate::EglResult<&'static Self> {
                static LOADED: std::sync::LazyLock<Result<$name, libloading::Error>> = std::sync::LazyLock::new(|| {
                    // SAFETY: the library is the system's own, and the signatures are those of its headers. It stays
                    // open for ever, so the pointers stay valid.
                    unsafe {
                        let library = std::mem::ManuallyDrop::new(libloading::Library::new($file)?);
                        Ok($name { $($function: *library.get(stringify!($function).as_bytes())?,)+ })
                    }
                });
                LOADED.as_ref().map_err(|error| $crate::egl_error!(NOT_INITIALIZED, "cannot load {}: {error}", $file))
            }
        }
    };
}
pub(super) use library;
