//! Turns the application's strings into one clean text, and offsets in it back into lines.

use crate::bounds;

/// A byte offset into [`Source::text`].
pub(crate) type Offset = u32;

/// A place as the log names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub string: i32,
    pub line: i32,
}

/// From `offset` on, lines count from `position`.
#[derive(Clone, Copy)]
struct Mark {
    offset: Offset,
    position: Position,
}

/// The strings joined, with every line ending as `\n` and without line continuations or byte-order marks.
pub(crate) struct Source {
    /// ASCII only: any other character, which only a comment may hold, has become [`FOREIGN`].
    pub text: String,
    pub lines: Lines,
}

/// Stands for a character outside ASCII.
pub(crate) const FOREIGN: u8 = 0x1a;

const BYTE_ORDER_MARK: [u8; 3] = [0xef, 0xbb, 0xbf];

/// Where lines and strings begin.
pub(crate) struct Lines {
    starts: Vec<Offset>,
    strings: Vec<Mark>,
    directives: Vec<Mark>,
}

impl Source {
    /// The error is a sentence for the log.
    pub fn decode(strings: &[&[u8]]) -> Result<Self, String> {
        if strings.iter().fold(0usize, |total, string| total.saturating_add(string.len())) > bounds::SOURCE_BYTES {
            return Err(format!("the source is longer than the limit of {} bytes", bounds::SOURCE_BYTES));
        }
        let mut bytes = Vec::new();
        let mut string_starts = Vec::with_capacity(strings.len());
        for string in strings {
            if is_utf16(string) {
                return Err("the source is encoded as UTF-16; save it as UTF-8 or ASCII".to_owned());
            }
            string_starts.push(bytes.len());
            let length = string.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
            bytes.extend_from_slice(&string[..length]);
        }
        Ok(Self::clean(&bytes, &string_starts))
    }

    fn clean(bytes: &[u8], string_starts: &[usize]) -> Self {
        let mut text = String::with_capacity(bytes.len());
        let mut starts = Vec::with_capacity(bytes.len() / 16 + 1);
        starts.push(0);
        let mut strings = Vec::with_capacity(string_starts.len());
        let whole = str::from_utf8(bytes).ok();
        let is_utf8 = whole.is_some();
        let mut at = 0;
        for string in 0..string_starts.len() {
            strings.push(Mark { offset: text.len() as Offset, position: Position { string: string as i32, line: 1 } });
            let end = string_starts.get(string + 1).copied().unwrap_or(bytes.len());
            while at < end {
                let plain = at..at + plain_length(&bytes[at..end]);
                if !plain.is_empty() {
                    at = plain.end;
                    text.push_str(match whole {
                        Some(whole) => &whole[plain],
                        None => str::from_utf8(&bytes[plain]).expect("they are ASCII"),
                    });
                    continue;
                }
                let (length, output, ends_line) = match bytes[at..] {
                    [b'\\', b'\r', b'\n', ..] => (3, None, true),
                    [b'\\', b'\r' | b'\n', ..] => (2, None, true),
                    [b'\r', b'\n', ..] => (2, Some(b'\n'), true),
                    [b'\r' | b'\n', ..] => (1, Some(b'\n'), true),
                    [byte @ ..0x80, ..] => (1, Some(byte), false),
                    _ if bytes[at..].starts_with(&BYTE_ORDER_MARK) => (3, None, false),
                    // In Shift JIS, GBK and Big5 a character can end in the byte of a backslash, which continues no line.
                    [_, b'\\', ..] if !is_utf8 => (2, Some(FOREIGN), false),
                    [lead, ..] if is_utf8 => (lead.leading_ones() as usize, Some(FOREIGN), false),
                    _ => (1, Some(FOREIGN), false),
                };
                at += length;
                if let Some(byte) = output {
                    text.push(char::from(byte));
                }
                if ends_line {
                    starts.push(text.len() as Offset);
                }
            }
        }
        Self { text, lines: Lines { starts, strings, directives: Vec::new() } }
    }

    /// The line that holds `offset`, without its ending, and the offset's column in it.
    pub fn line_at(&self, offset: Offset) -> (&str, usize) {
        let index = self.lines.index(offset);
        let start = self.lines.starts[index] as usize;
        let end = self.lines.starts.get(index + 1).map_or(self.text.len(), |&end| end as usize);
        (self.text[start..end].trim_end_matches('\n'), offset as usize - start)
    }
}

fn is_utf16(string: &[u8]) -> bool {
    matches!(
        string,
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=0x7f, 0, 1..=0x7f, 0, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..]
    )
}

impl Lines {
    /// Counts the lines before `offset`, whatever `#line` says.
    pub fn index(&self, offset: Offset) -> usize {
        self.starts.partition_point(|&start| start <= offset) - 1
    }

    pub fn position(&self, offset: Offset) -> Position {
        let last_of = |marks: &[Mark]| marks[..marks.partition_point(|mark| mark.offset <= offset)].last().copied();
        // A directive wins over a string that starts at the same place.
        let latest = [last_of(&self.strings), last_of(&self.directives)].into_iter().flatten();
        let Some(mark) = latest.max_by_key(|mark| mark.offset) else { return Position { string: 0, line: 1 } };
        // A line that is nothing but a continuation starts where the next one does, and still counts.
        let first = self.starts.partition_point(|&start| start < mark.offset);
        let first = if self.starts.get(first) == Some(&mark.offset) { first } else { first - 1 };
        let lines = (self.index(offset) - first) as i32;
        Position { line: mark.position.line.wrapping_add(lines), ..mark.position }
    }

    /// Applies a `#line` directive to the text from `offset` on.
    pub fn renumber(&mut self, offset: Offset, position: Position) {
        self.directives.push(Mark { offset, position });
    }
}

/// How many bytes come before the first that may need changing or may end a line.
fn plain_length(bytes: &[u8]) -> usize {
    let is_special = |&byte: &u8| matches!(byte, b'\\' | b'\r' | b'\n' | 0x80..);
    bytes.iter().position(is_special).unwrap_or(bytes.len())
}
