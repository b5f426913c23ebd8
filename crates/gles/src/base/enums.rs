//! Conversions between C arguments and the types that the context works with.

use glesvk_khronos::gl;

use crate::{GlError, GlResult, gl_error};

/// A type that a C argument converts to. `argument` names it in the error.
pub trait FromGl<Raw>: Sized {
    fn from_gl(raw: Raw, argument: &'static str) -> GlResult<Self>;
}

/// A type that converts to a C result.
pub trait IntoGl<Raw> {
    fn into_gl(self) -> Raw;
}

impl<T> FromGl<T> for T {
    #[inline]
    fn from_gl(raw: T, _: &'static str) -> GlResult<T> {
        Ok(raw)
    }
}

impl<T> IntoGl<T> for T {
    #[inline]
    fn into_gl(self) -> T {
        self
    }
}

impl FromGl<u8> for bool {
    #[inline]
    fn from_gl(raw: u8, _: &'static str) -> GlResult<bool> {
        Ok(raw != 0)
    }
}

impl IntoGl<u8> for bool {
    #[inline]
    fn into_gl(self) -> u8 {
        self.into()
    }
}

/// The error for an enumerant that `argument` does not accept.
#[cold]
pub fn invalid_enum(raw: u32, argument: &str) -> GlError {
    match gl::name(raw) {
        Some(name) => gl_error!(InvalidEnum, "{argument} cannot be {name}"),
        None => gl_error!(InvalidEnum, "{argument} cannot be {raw:#06x}"),
    }
}

/// Declares an enum whose variants stand for GL enumerants. Variants count from zero, so they index arrays.
#[macro_export]
macro_rules! gl_enum {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $constant:ident),+ $(,)? }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$meta])*
        $visibility enum $name { $($(#[$variant_meta])* $variant),+ }

        #[allow(dead_code, reason = "not every enum needs every conversion")]
        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];
            pub const COUNT: usize = Self::ALL.len();

            #[inline]
            pub const fn from_raw(raw: u32) -> Option<Self> {
                match raw {
                    $(glesvk_khronos::gl::$constant => Some(Self::$variant),)+
                    _ => None,
                }
            }

            pub const fn to_raw(self) -> u32 {
                match self {
                    $(Self::$variant => glesvk_khronos::gl::$constant),+
                }
            }
        }

        impl $crate::FromGl<u32> for $name {
            #[inline]
            fn from_gl(raw: u32, argument: &'static str) -> $crate::GlResult<Self> {
                Self::from_raw(raw).ok_or_else(|| $crate::invalid_enum(raw, argument))
            }
        }

        impl $crate::IntoGl<u32> for $name {
            fn into_gl(self) -> u32 {
                self.to_raw()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(match self {
                    $(Self::$variant => concat!("GL_", stringify!($constant))),+
                })
            }
        }
    };
}
pub(crate) use crate::gl_enum;
