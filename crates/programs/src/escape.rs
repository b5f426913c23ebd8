//! Any bytes as one line of printable ASCII.

use std::fmt::Write;

pub(crate) fn escape(bytes: &[u8]) -> String {
    let mut line = String::with_capacity(bytes.len());
    for &byte in bytes {
        match byte {
            b'\\' => line.push_str(r"\\"),
            b'\n' => line.push_str(r"\n"),
            b' '..=b'~' => line.push(byte.into()),
            _ => write!(line, r"\x{byte:02x}").expect("a string takes any text"),
        }
    }
    line
}

/// `None` if a backslash starts anything that [`escape`] does not write.
pub(crate) fn unescape(line: &str) -> Option<Vec<u8>> {
    let digit = |byte: Option<u8>| Some(char::from(byte?).to_digit(16)? as u8);
    let (mut rest, mut bytes) = (line.bytes(), Vec::with_capacity(line.len()));
    while let Some(byte) = rest.next() {
        bytes.push(match byte {
            b'\\' => match rest.next()? {
                b'\\' => b'\\',
                b'n' => b'\n',
                b'x' => digit(rest.next())? * 16 + digit(rest.next())?,
                _ => return None,
            },
            _ => byte,
        });
    }
    Some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_comes_back() {
        let bytes: Vec<u8> = (0..=255).collect();
        assert!(escape(&bytes).bytes().all(|byte| byte == b' ' || byte.is_ascii_graphic()));
        assert_eq!(unescape(&escape(&bytes)), Some(bytes));
        assert_eq!([r"\", r"\q", r"\x1", r"\x+1", r"\xé"].map(unescape), [const { None }; 5]);
    }
}
