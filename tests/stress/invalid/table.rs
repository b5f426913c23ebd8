//! Every function with its parameters, from the list that the loader is generated from.

use glesvk_tests::{egl, gl};

pub struct Function {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    /// Takes and returns bits.
    pub call: unsafe fn(&[u64]) -> u64,
}

pub struct Parameter {
    pub name: &'static str,
    pub ty: &'static str,
}

impl Parameter {
    pub fn is_pointer(&self) -> bool {
        self.ty.starts_with('*')
    }

    /// Unlike a pointer or a handle of EGL's, it means the same in a later call.
    pub fn is_number(&self) -> bool {
        self.ty.starts_with("GL") || matches!(self.ty, "EGLint" | "EGLenum")
    }
}

impl Function {
    pub fn position(&self, name: &str) -> Option<usize> {
        self.parameters.iter().position(|parameter| parameter.name == name)
    }
}

trait Bits: Sized {
    fn of(bits: u64) -> Self;

    /// Only handles are of interest.
    fn handle(self) -> u64 {
        0
    }
}

macro_rules! bits {
    ($($($type:ty),+ => $of:expr;)+) => {$($(
        impl Bits for $type {
            fn of(bits: u64) -> Self {
                $of(bits)
            }
        }
    )+)+};
}

bits! {
    u8, i16, u32, i32, i64, isize => |bits| bits as Self;
    u64 => std::convert::identity;
    f32 => |bits| f32::from_bits(bits as u32);
    () => |_| ();
    gl::GLDEBUGPROCKHR, egl::EGLDEBUGPROCKHR, egl::EGLSetBlobFuncANDROID, egl::EGLGetBlobFuncANDROID => |_| None;
}

impl<T> Bits for *const T {
    fn of(bits: u64) -> Self {
        bits as Self
    }
}

impl<T> Bits for *mut T {
    fn of(bits: u64) -> Self {
        bits as Self
    }

    fn handle(self) -> u64 {
        self as u64
    }
}

macro_rules! bindings {
    ($($safety:ident fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)+) => {
        pub static FUNCTIONS: &[super::Function] = &[$(super::Function {
            name: stringify!($name),
            parameters: &[$(super::Parameter { name: stringify!($parameter), ty: stringify!($type) }),*],
            call: |arguments| {
                let &[$($parameter),*] = arguments else { panic!("the wrong number of arguments") };
                let function: unsafe fn($($type),*) $(-> $result)? = glesvk_tests::$name;
                // SAFETY: whoever calls this vouches for the pointers.
                super::Bits::handle(unsafe { function($(super::Bits::of($parameter)),*) })
            },
        }),+];
    };
}

#[rustfmt::skip]
#[path = "../../../crates/loader/src/generated/egl.rs"]
mod egl_functions;
#[rustfmt::skip]
#[path = "../../../crates/loader/src/generated/gl.rs"]
mod gl_functions;
#[rustfmt::skip]
#[path = "../../../crates/loader/src/generated/gl1.rs"]
mod es1_functions;

pub use self::egl_functions::FUNCTIONS as EGL;
pub use self::es1_functions::FUNCTIONS as ES1;
pub use self::gl_functions::FUNCTIONS as GL;
