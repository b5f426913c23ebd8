//! GL errors, each with the sentence that `GL_KHR_debug` reports.

use std::fmt;

use crate::base::enums::gl_enum;

pub type GlResult<T = ()> = Result<T, GlError>;

gl_enum! {
    /// What `glGetError` returns.
    pub enum ErrorCode {
        InvalidEnum = INVALID_ENUM,
        InvalidValue = INVALID_VALUE,
        InvalidOperation = INVALID_OPERATION,
        InvalidFramebufferOperation = INVALID_FRAMEBUFFER_OPERATION,
        OutOfMemory = OUT_OF_MEMORY,
        StackOverflow = STACK_OVERFLOW,
        StackUnderflow = STACK_UNDERFLOW,
        ContextLost = CONTEXT_LOST,
    }
}

/// Boxed, so that a successful call returns in one register.
#[derive(Clone, Debug)]
pub struct GlError(Box<(ErrorCode, String)>);

impl GlError {
    #[cold]
    #[inline(never)]
    pub fn new(code: ErrorCode, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new((code, message.to_string())))
    }

    pub fn code(&self) -> ErrorCode {
        self.0.0
    }

    pub fn message(&self) -> &str {
        &self.0.1
    }
}

impl From<glesvk_vulkan::Error> for GlError {
    #[cold]
    fn from(error: glesvk_vulkan::Error) -> Self {
        let code = match error {
            glesvk_vulkan::Error::DeviceLost => ErrorCode::ContextLost,
            _ => ErrorCode::OutOfMemory,
        };
        Self::new(code, format_args!("{error}"))
    }
}

/// Builds a [`GlError`]: `gl_error!(InvalidValue, "count is negative ({count})")`.
#[macro_export]
macro_rules! gl_error {
    ($code:ident, $($message:tt)+) => {
        $crate::GlError::new($crate::ErrorCode::$code, format_args!($($message)+))
    };
}

/// Returns a [`GlError`] unless the condition holds: `require!(count >= 0, InvalidValue, "count is negative")`.
#[macro_export]
macro_rules! require {
    ($condition:expr, $code:ident, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::gl_error!($code, $($message)+));
        }
    };
}

/// Converts a size, count or offset that GL passes signed.
#[inline]
pub fn non_negative<Signed, Unsigned>(value: Signed, argument: &'static str) -> GlResult<Unsigned>
where
    Signed: Copy + fmt::Display,
    Unsigned: TryFrom<Signed>,
{
    Unsigned::try_from(value).map_err(|_| gl_error!(InvalidValue, "{argument} is negative ({value})"))
}
