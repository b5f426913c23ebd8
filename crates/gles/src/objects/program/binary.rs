//! Program binaries.

use crate::{Context, GlResult, Name, gl_error, invalid_enum};

/// Our one binary format. The value lies outside the range that Khronos allocates from.
pub const BINARY_FORMAT: u32 = 0x00E5_0001;

impl Context {
    pub fn binary_of_program(&self, name: Name) -> GlResult<Vec<u8>> {
        let executable = self.linked_executable(name)?;
        let binary = self.programs.cache.binary(executable.linked());
        binary.ok_or_else(|| gl_error!(InvalidOperation, "program {name} could not be translated to SPIR-V"))
    }

    /// A binary that is damaged or from another build or device fails like a link, as programs expect.
    pub fn load_program_binary(&mut self, name: Name, format: u32, binary: &[u8]) -> GlResult {
        self.require_relinkable(name)?;
        if format != BINARY_FORMAT {
            return Err(invalid_enum(format, "binaryFormat"));
        }
        let outcome = self.programs.cache.load_binary(binary)?;
        self.finish_link(name, outcome)
    }
}
