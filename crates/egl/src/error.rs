//! EGL errors, each with the sentence that `EGL_KHR_debug` reports.

use glesvk_gles::{ErrorCode, GlError};
use glesvk_khronos::egl;

pub type EglResult<T = ()> = Result<T, EglError>;

#[derive(Clone, Debug)]
pub struct EglError {
    /// What `eglGetError` returns.
    pub code: i32,
    pub message: String,
}

/// Builds an [`EglError`]: `egl_error!(BAD_MATCH, "the config has no {what}")`.
#[macro_export]
macro_rules! egl_error {
    ($code:ident, $($message:tt)+) => {
        $crate::EglError { code: glesvk_khronos::egl::$code, message: format!($($message)+) }
    };
}

/// Returns an [`EglError`] unless the condition holds.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $code:ident, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::egl_error!($code, $($message)+));
        }
    };
}

impl From<GlError> for EglError {
    fn from(error: GlError) -> Self {
        let code = if error.code() == ErrorCode::ContextLost { egl::CONTEXT_LOST } else { egl::BAD_ALLOC };
        Self { code, message: error.message().to_owned() }
    }
}

impl From<glesvk_vulkan::Error> for EglError {
    fn from(error: glesvk_vulkan::Error) -> Self {
        GlError::from(error).into()
    }
}
