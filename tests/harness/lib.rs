//! The harness of the tests that call the built libraries through their C ABI.
//!
//! ```ignore
//! use glesvk_tests::*;
//!
//! #[test]
//! fn a_clear_fills_the_surface() {
//!     gl_test(|| {
//!         clear(GREEN);
//!         assert_all_pixels(GREEN);
//!     });
//! }
//! ```
//!
//! A test's body runs in a process of its own, on lavapipe under the Vulkan validation layer. It runs three times:
//! with all of the device's fast paths, with some, and with none. A validation message, a crash or an unread GL error
//! fails it.

mod attachments;
mod context;
mod objects;
mod pixels;
pub mod probe;
mod process;
mod random;
mod state;

pub use attachments::*;
pub use context::*;
pub use glesvk_loader::*;
pub use objects::*;
pub use pixels::*;
pub use process::*;
pub use random::Random;
pub use state::*;

/// Runs `body` with an ES 3 context current on a [`SIZE`]-square RGBA8 pbuffer with depth and stencil.
pub fn gl_test(body: impl FnOnce()) {
    Test::new().run(body);
}
