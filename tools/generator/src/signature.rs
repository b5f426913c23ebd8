//! C declarations in Rust's spelling.

use crate::naming::snake_case;
use crate::registry::{CType, Command, Parameter};

impl CType {
    pub fn is_void(&self) -> bool {
        self.0 == "void"
    }

    /// Whether the callee reads, writes or calls through a value of this type.
    pub fn is_dereferenced(&self) -> bool {
        self.0.contains('*') || ["PROC", "Func", "Native"].iter().any(|part| self.0.contains(part))
    }

    pub fn rust(&self) -> String {
        // Each part but the last is what the next star points to.
        let parts: Vec<&str> = self.0.split('*').collect();
        let base = match parts[0].trim_start_matches("const").trim() {
            "void" | "struct AHardwareBuffer" => "c_void",
            "int" => "i32",
            "char" => "c_char",
            "__eglMustCastToProperFunctionPointerType" => "EGLProc",
            name => name,
        };
        let point_to =
            |pointee, part: &&str| format!("*{} {pointee}", if part.contains("const") { "const" } else { "mut" });
        parts[..parts.len() - 1].iter().fold(base.to_owned(), point_to)
    }
}

impl Parameter {
    pub fn rust_name(&self) -> String {
        match snake_case(&self.name) {
            keyword if keyword == "type" || keyword == "ref" => format!("r#{keyword}"),
            name => name,
        }
    }
}

impl Command {
    /// The parameters in brackets, and the result.
    pub fn rust_signature(&self) -> String {
        let parameters = self.list(|parameter| format!("{}: {}", parameter.rust_name(), parameter.c_type.rust()));
        let result = if self.result.is_void() { String::new() } else { format!(" -> {}", self.result.rust()) };
        format!("({parameters}){result}")
    }

    /// Something for each parameter, with commas between.
    pub fn list(&self, item: impl FnMut(&Parameter) -> String) -> String {
        self.parameters.iter().map(item).collect::<Vec<_>>().join(", ")
    }
}
