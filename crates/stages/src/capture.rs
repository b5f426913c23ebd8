//! What the compiler and the back end agree on for [`crate::Variant::Capture`].

/// How a vertex shader runs as a compute shader.
///
/// The vertices of all instances are numbered in a row, and invocation (x, y) has number `y * ROW_LENGTH + x`.
///
/// Attributes come from one storage buffer of words. Location L has four words from word `4 * L`: where its first
/// element is, how many words apart elements are, its divisor, and how many components it has. Each component is a
/// word, of the type that the shader declares. No index is checked.
pub struct ComputeCapture;

impl ComputeCapture {
    /// Along x. It is 1 along y and z.
    pub const WORKGROUP_SIZE: u32 = 64;
    pub const ROW_LENGTH: u32 = 1 << 16;
    /// In set 3, after the capture buffers.
    pub const INPUT_BINDING: u32 = 4;
    /// The word that says how many vertices there are in all.
    pub const TOTAL_WORD: u32 = 64;
    pub const HEADER_WORDS: u32 = Self::TOTAL_WORD + 1;
}
