//! The types, enumerants and extensions of OpenGL ES and EGL, without their `GL_` and `EGL_` prefixes.

/// Declares the `Extension` enum of an API.
macro_rules! extensions {
    ($($variant:ident = $name:literal,)+) => {
        /// An extension that glesvk implements. Variants count from zero, so they index arrays and bit sets.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Extension { $($variant),+ }

        impl Extension {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub const fn c_name(self) -> &'static std::ffi::CStr {
                match self { $(Self::$variant => $name),+ }
            }

            pub const fn name(self) -> &'static str {
                match self.c_name().to_str() {
                    Ok(name) => name,
                    Err(_) => unreachable!(),
                }
            }
        }
    };
}

pub mod egl;
pub mod gl;
pub mod libraries;

fn find_name<Value: Ord + Copy>(sorted: &[(Value, &'static str)], value: Value) -> Option<&'static str> {
    sorted.binary_search_by_key(&value, |entry| entry.0).ok().map(|index| sorted[index].1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_the_core_spelling_and_never_a_bit() {
        assert_eq!(gl::name(gl::TEXTURE_3D_OES), Some("GL_TEXTURE_3D"));
        assert_eq!(gl::name(gl::DEPTH_BUFFER_BIT), None);
        assert_eq!(egl::name(egl::BAD_MATCH), Some("EGL_BAD_MATCH"));
    }
}
