//! The compiler's own limits, on a stack as small as some applications' threads have.

use super::*;

fn compile_on_small_stack(source: String) -> (bool, String) {
    let thread = std::thread::Builder::new().stack_size(512 << 10).spawn(move || {
        let compiled = compile_text(Stage::Vertex, &format!("{ES300}{source}"));
        (compiled.shader.is_some(), compiled.log)
    });
    thread.unwrap().join().unwrap()
}

fn nest(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

fn in_main(body: String) -> String {
    format!("void main() {{ int i, a[1]; {body}; }}")
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

/// Asserts that a shader of size `allowed` compiles, and that one of size `refused` fails by the named limit.
#[track_caller]
fn bounded(limit: &str, allowed: usize, refused: usize, shader: impl Fn(usize) -> String) {
    assert_eq!(compile_on_small_stack(shader(allowed)), (true, String::new()));
    let (compiled, log) = compile_on_small_stack(shader(refused));
    assert!(!compiled && log.contains(limit), "{log}");
}

#[test]
fn nesting() {
    let limit = "nesting exceeds the limit of 10240";
    // The most that stays on the caller's stack, and the most of all.
    for allowed in [126, 10_238] {
        for (open, close) in
            [("(", ")"), ("- ", ""), ("abs(", ")"), ("int(", ")"), ("a[", "]"), ("i = ", ""), ("i > 0 ? i : ", "")]
        {
            bounded(limit, allowed - 1, 20_000, |depth| in_main(nest(open, "i", close, depth)));
        }
        bounded(limit, allowed, 20_000, |depth| in_main(nest("int[", "1", "](1)[0]", depth)));
        for (open, close) in [("{", "}"), ("if (true) ", ""), ("if (i > 0) {} else {", "}")] {
            bounded(limit, allowed - 1, 20_000, |depth| in_main(nest(open, "i++;", close, depth)));
        }
        bounded(limit, allowed, 20_000, |depth| format!("#if {}\n#endif", nest("(", "1", ")", depth)));
    }
}

#[test]
fn branches_and_loops_nest_as_far_as_spirv_allows() {
    let limit = "branches and loops exceeds the limit of 1000";
    for (open, close) in [("if (i > 0) ", ""), ("for (;;) {", "}"), ("switch (i) { default: ", "}")] {
        for (allowed, refused) in [(126, 1001), (1000, 10_000)] {
            bounded(limit, allowed, refused, |depth| in_main(nest(open, "i++;", close, depth)));
        }
    }
    for (open, close) in [("i > 0 && (", ")"), ("i > 0 ? ", " : false")] {
        bounded(limit, 1000, 1001, |depth| in_main(nest(open, "i > 0", close, depth)));
    }
}

#[test]
fn chains() {
    for (link, end) in [("i + ", "i"), ("i, ", "i"), ("i > 0 && ", "true"), ("if (i > 0) i++; else ", "i++")] {
        assert_eq!(compile_on_small_stack(in_main(nest(link, end, "", 50_000))), (true, String::new()));
    }
    bounded("limit of 12288", 12_000, 13_000, |swizzles| in_main(nest("", "ivec2(i)", ".yx", swizzles)));
    bounded("nesting of structures", 119, 120, |depth| {
        format!("struct S0 {{ int x; }};\n{}", lines(depth, |n| format!("struct S{} {{ S{n} x; }};", n + 1)))
    });
}

#[test]
fn long_chains_of_calls_and_macros_need_no_stack() {
    let calls = lines(10_000, |n| format!("void f{}() {{ f{n}(); }}", n + 1));
    assert!(compile_on_small_stack(format!("void f0() {{}}\n{calls}void main() {{ f10000(); }}")).0);
    let macros = lines(10_000, |n| format!("#define M{} M{n}", n + 1));
    assert!(compile_on_small_stack(format!("{macros}int M10000;")).0);
    assert!(compile_on_small_stack(nest("#if 1\n", "", "#endif\n", 10_000)).0);
}

#[test]
fn macro_expansion() {
    bounded("tokens from macro expansion", 10, 60, |levels| {
        format!(
            "#define M0 ;\n{}void main() {{ M{levels} }}",
            lines(levels, |n| format!("#define M{} M{n} M{n}", n + 1))
        )
    });
    for allowed in [64, 500] {
        bounded("exceeds the limit", allowed, 1025, |depth| {
            format!("#define F(x) x\nint {};", nest("F(", "i", ")", depth))
        });
    }
    bounded("macro parameters", 255, 256, |count| format!("#define F({}last)", lines(count, |n| format!("p{n}, \\"))));
}

#[test]
fn sizes() {
    bounded("limit of 4194304 bytes", 1 << 10, 4 << 20, |bytes| " ".repeat(bytes));
    bounded("limit of 1024", 1024, 1025, |length| format!("int {};", "x".repeat(length)));
    bounded("size of an array", 65532, 65533, |length| format!("vec4 a[{length}];"));
    bounded("size of an array", 2, 65533, |length| format!("int a[] = int[](0{});", ",0".repeat(length - 1)));
    bounded("scalars in one value", 16, 17, |length| format!("struct S {{ float a[65532]; }}; S s[{length}];"));
    bounded("scalars in constants", 2, 100, |copies| {
        let doubling = |n| format!("struct S{0} {{ S{n} a, b; }}; const S{0} c{0} = S{0}(c{n}, c{n});", n + 1);
        let uses = "S14(c13, c13);".repeat(copies);
        format!("struct S0 {{ mat4 m; }}; const S0 c0 = S0(mat4(1));\n{}void main() {{ {uses} }}", lines(14, doubling))
    });
}

#[test]
fn what_one_spirv_instruction_must_hold() {
    bounded("number of members", 16_383, 16_384, |count| {
        format!("struct S {{ {} }};", lines(count, |n| format!("int m{n};")))
    });
    bounded("number of labels", 16_383, 16_384, |count| {
        in_main(format!("switch (i) {{ {} i++; }}", lines(count, |n| format!("case {n}:"))))
    });
    bounded("number of parameters", 255, 256, |count| format!("void f(int{});", ", int".repeat(count - 1)));
    bounded("number of parameters", 127, 128, |count| format!("void f(int, sampler2D[{count}]);"));
}

/// As [`bounded`], for the limits that the linker reports. `vertex` is written as [`linking::link_with`] takes it.
#[track_caller]
fn bounded_at_link(limit: &str, prefix: &str, allowed: usize, refused: usize, vertex: impl Fn(usize) -> String) {
    let log = |size| linking::link_with(prefix, &vertex(size), "", &LinkOptions::default()).err();
    assert_eq!(log(allowed), None);
    let log = log(refused).unwrap_or_default();
    assert!(log.starts_with("ERROR: the vertex shader ") && log.contains(limit), "{log}");
}

#[test]
fn code_that_expands_too_far_does_not_link() {
    let limit = "limit of 2097152 operations";
    bounded_at_link(limit, ES300, 100, 200, |count| format!("vec4 a[4000], b[4000]; | {}", "a == b;".repeat(count)));
    bounded_at_link(limit, ES300, 2000, 3000, |count| format!("uniform vec4 u[250]; | {}", "u;".repeat(count)));
    bounded_at_link(limit, ES100, 3, 100, |count| {
        let (parameters, arguments) = (vec!["sampler2D"; count].join(","), vec!["s[i]"; count].join(","));
        format!("uniform sampler2D s[16]; uniform int i; void f({parameters}) {{}} | f({arguments});")
    });
}

#[test]
fn only_what_is_read_and_reached_counts_as_code() {
    let vertex = format!(
        "uniform vec4 u[250]; const int table[] = int[](0{}); vec4 a[4000]; int i; void unused() {{ {} }} | {}",
        ",0".repeat(4000),
        "a == a;".repeat(200),
        "a[table[i]] = u[i] * float(u.length());".repeat(3000)
    );
    assert_eq!(linking::link_with(ES300, &vertex, "", &LinkOptions::default()).err(), None);
}

#[test]
fn a_multitude_of_globals_does_not_link() {
    bounded_at_link("65000 global variables", ES300, 65_000, 65_001, |count| {
        lines(count, |n| format!("int g{n} = 0;"))
    });
    bounded_at_link("their product", ES300, 2000, 2100, |count| {
        let chain = lines(count, |n| format!("int g{n}; void f{}() {{ f{n}(); g{n}++; }}", n + 1));
        format!("void f0() {{}} {chain} | f{count}();")
    });
}
