//! What the device lets a context offer.

pub mod extensions;
pub(crate) mod formats;
pub mod limits;
pub mod version;
