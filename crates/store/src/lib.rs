//! A checksummed key-value store that is written in the background.
//!
//! Nothing here returns an error for an entry: one that is missing, damaged or cannot be written is a miss and a
//! log line. Opening a store reads nothing, so start-up time does not depend on what it holds.

mod directory;
mod key;
mod replace;
mod seal;
mod store;

pub use directory::{DEFAULT_MAX_BYTES, Directory, Usage};
pub use key::{Key, KeyBuilder};
pub use replace::replace_file;
pub use seal::{seal, unseal};
pub use store::{Backing, Store};
