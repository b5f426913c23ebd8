//! Keys: digests of everything that an entry depends on.

use std::fmt;

/// The first 128 bits of a BLAKE3 hash. The inputs may be hostile, so a weaker hash would not do.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub struct Key(pub [u8; Key::LEN]);

impl Key {
    pub const LEN: usize = 16;

    /// Starts a key. Keys with different purposes never match.
    pub fn builder(purpose: &str) -> KeyBuilder {
        let mut builder = KeyBuilder(blake3::Hasher::new());
        builder.add(purpose);
        builder
    }

    /// Reads what `Display` writes.
    pub fn from_hex(text: &str) -> Option<Self> {
        let well_formed = text.len() == 2 * Self::LEN && text.bytes().all(|digit| digit.is_ascii_hexdigit());
        u128::from_str_radix(text, 16).ok().filter(|_| well_formed).map(|value| Self(value.to_be_bytes()))
    }
}

impl AsRef<[u8]> for Key {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:032x}", u128::from_be_bytes(self.0))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

pub struct KeyBuilder(blake3::Hasher);

impl KeyBuilder {
    /// Hashes the part's length as a little-endian `u64`, then its bytes, so that parts cannot run together.
    pub fn add(&mut self, part: impl AsRef<[u8]>) -> &mut Self {
        let part = part.as_ref();
        self.0.update(&(part.len() as u64).to_le_bytes()).update(part);
        self
    }

    pub fn finish(&self) -> Key {
        let mut key = [0; Key::LEN];
        key.copy_from_slice(&self.0.finalize().as_bytes()[..Key::LEN]);
        Key(key)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_do_not_run_together() {
        let key = |first: &str, second: &str| Key::builder("test").add(first).add(second).finish();
        assert_eq!(key("ab", "c"), key("ab", "c"));
        assert_ne!(key("ab", "c"), key("a", "bc"));
    }

    #[test]
    fn only_the_written_form_is_read_back() {
        let key = Key([0x0a; Key::LEN]);
        assert_eq!(Key::from_hex(&key.to_string()), Some(key));
        assert_eq!(Key::from_hex("0a"), None);
        assert_eq!(Key::from_hex(&format!("+{}", "a".repeat(31))), None);
    }
}
