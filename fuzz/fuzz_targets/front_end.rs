//! Compiles any bytes as both stages, and links the two if they are valid.
//!
//! A form feed separates the vertex shader from the fragment shader. Without one, both get the whole input.

#![no_main]

use std::sync::Arc;

use glesvk_glsl::{Compiled, LinkOptions, Options, Shader, Stage, compile, link};

fn checked_compile(stage: Stage, source: &[u8]) -> Option<Arc<Shader>> {
    let (first, second) = source.split_at(source.len() / 2);
    let Compiled { shader, log, .. } = compile(stage, &[first, second], &Options::default());
    assert_eq!(shader.is_none(), log.lines().any(|line| line.starts_with("ERROR: ")), "{log}");
    assert!(!log.contains('\0'), "the log must survive as a C string");
    shader
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (vertex, fragment) = match data.iter().position(|&byte| byte == 0x0c) {
        Some(separator) => data.split_at(separator),
        None => (data, data),
    };
    let shaders = (checked_compile(Stage::Vertex, vertex), checked_compile(Stage::Fragment, fragment));
    if let (Some(vertex), Some(fragment)) = shaders {
        for feedback_varyings in [Vec::new(), vec!["gl_Position".to_owned(), "v[1]".to_owned()]] {
            let options = LinkOptions { feedback_varyings, ..LinkOptions::default() };
            if let Err(log) = link(&[vertex.clone(), fragment.clone()], &options) {
                assert!(log.starts_with("ERROR: "), "{log}");
            }
        }
    }
});
