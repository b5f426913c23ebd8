//! The form of the info log, and the encodings that sources arrive in.

use super::*;

fn log_of(strings: &[&[u8]]) -> String {
    compile(Stage::Vertex, strings, &Options::default()).log
}

#[test]
fn each_error_has_a_position_a_quotation_and_a_caret() {
    let source = "void main() {\n\tvec2 a = 1;\n\ta.x = missing + missing;\n\tint b\n\tif (b) { a; } else { a; }\n\tmissing;\n\tb.y;\n}";
    let expected = "\
ERROR: 0:2: the initialiser must be of type 'vec2', not 'int'
    \tvec2 a = 1;
    \t     ^
ERROR: 0:3: 'missing' is not declared
    \ta.x = missing + missing;
    \t      ^
ERROR: 0:4: expected ';' after 'b'
    \tint b
    \t    ^
ERROR: 0:5: the condition must be of type 'bool', not 'int'
    \tif (b) { a; } else { a; }
    \t    ^
ERROR: 0:7: 'y' is not a field or swizzle of 'int'
    \tb.y;
    \t  ^
";
    assert_eq!(log_of(&[source.as_bytes()]), expected);
}

#[test]
fn a_faulty_declaration_is_reported_once() {
    let log = log_of(&[b"vec5 a; struct S { oops x; }; void f(oops x) { x; } void main() { a.x; S s; s.x; f(1); }"]);
    assert_eq!(log.matches("ERROR").count(), 3, "{log}");
}

#[test]
fn positions_count_strings_and_obey_line_directives() {
    assert!(log_of(&[b"void main() {\n\n", b"", b"\r\nx; }"]).starts_with("ERROR: 2:2: "));
    assert!(log_of(&[b"#line 40 3\n\nint x = y;"]).starts_with("ERROR: 3:41: "));
    assert!(log_of(&[b"\r\r\n\nint x = y;"]).starts_with("ERROR: 0:4: "));
}

#[test]
fn sources_are_read_however_they_were_saved() {
    let saved: [&[&[u8]]; 7] = [
        &[b"#version 300 es\nvoid main() { // Shift JIS: \x95\x5c\n42; }"],
        &[b"\xef\xbb\xbf#version 300 es\nvoid main() { 42; }"],
        &[b"#version 300 es\n", b"\xef\xbb\xbfvoid main() { 42; }"],
        &[b"#version 300 es\rvoid main() { // caf\xe9\r42; }"],
        &[b"#version 300 es\r\nvoid main() { /* caf\xc3\xa9 */ 4\\\r\n2; } // no newline"],
        &[b"#version 300 es\n\0", b"void main() { 42; }\0"],
        &[b"#vers", b"ion 300 es\r", b"\nvoid main() { 4", b"2; }"],
    ];
    for strings in saved {
        let compiled = compile(Stage::Vertex, strings, &Options::default());
        assert_eq!(compiled.log, "");
        assert_eq!(first_constant(&compiled.shader.unwrap()), [Scalar::Int(42)]);
    }
}

#[test]
fn foreign_encodings_and_characters_are_named() {
    for text in ["\u{feff}void main() {}", "void main() {}"] {
        for encode in [u16::to_le_bytes, u16::to_be_bytes] {
            assert!(log_of(&[&text.encode_utf16().flat_map(encode).collect::<Vec<_>>()]).contains("UTF-16"));
        }
    }
    for source in ["int\u{a0}x;", "int x = caf\u{e9};"] {
        assert!(log_of(&[source.as_bytes()]).starts_with("ERROR: 0:1: found a character outside ASCII"));
    }
    let log = log_of(&[b"int \0 x;"]);
    assert!(log.contains("control character 0x00") && !log.contains('\0'), "{log}");
}

#[test]
fn the_log_stays_small() {
    let log = log_of(&["int x = 1.0;".repeat(10_000).as_bytes()]);
    assert_eq!(log.matches("ERROR").count(), 50);
    assert!(log.lines().all(|line| line.len() < 210));
}
