//! Interned identifiers.

/// An identifier; [`Shader::name`](crate::Shader::name) has its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

#[derive(Clone, Debug, Default)]
pub(crate) struct Names(Vec<String>);

impl Names {
    pub fn text(&self, name: Name) -> &str {
        &self.0[name.0 as usize]
    }
}
