//! The text of a shader.

/// The strings given to `glShaderSource`.
#[derive(Default)]
pub struct Source {
    text: Vec<u8>,
    ends: Vec<usize>,
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        Self { text: text.into(), ends: vec![text.len()] }
    }
}

impl Source {
    pub fn push(&mut self, string: &[u8]) {
        self.text.extend_from_slice(string);
        self.ends.push(self.text.len());
    }

    /// Text that is cut into strings at `breaks`. `None` unless those lie within it, in order.
    pub(crate) fn with_breaks(text: Vec<u8>, breaks: &[usize]) -> Option<Self> {
        let ends = [breaks, &[text.len()]].concat();
        ends.is_sorted().then_some(Self { text, ends })
    }

    pub(crate) fn breaks(&self) -> &[usize] {
        self.ends.split_last().map_or(&[], |(_, breaks)| breaks)
    }

    /// The strings joined.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    pub(crate) fn strings(&self) -> Vec<&[u8]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| &self.text[start..end]).collect()
    }
}
