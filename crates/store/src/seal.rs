//! The checksum that stored bytes carry.

use crate::Key;

fn checksum(key: Key, payload: &[u8]) -> Key {
    Key::builder("seal").add(key).add(payload).finish()
}

/// Appends a checksum that covers the key too, so that bytes stored under one key are refused under any other.
pub fn seal(key: Key, mut payload: Vec<u8>) -> Vec<u8> {
    payload.extend(checksum(key, &payload).0);
    payload
}

/// The payload, if `sealed` is exactly what [`seal`] returned for this key.
pub fn unseal(key: Key, sealed: &[u8]) -> Option<&[u8]> {
    let (payload, stored) = sealed.split_last_chunk()?;
    (checksum(key, payload) == Key(*stored)).then_some(payload)
}
