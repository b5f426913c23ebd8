//! Directives and macros.

use super::*;

/// The integers that a list of expressions comes to after some directives.
#[track_caller]
fn expands(directives: &str, list: &str) -> Vec<i64> {
    let shader = valid(Stage::Vertex, &format!("#version 300 es\n{directives}\nvoid main() {{ int[]({list}); }}"));
    first_constant(&shader).into_iter().filter_map(Scalar::integer).collect()
}

#[test]
fn macros_expand_as_in_c() {
    assert_eq!(expands("#define F(a, b) a * b\n#define G F", "G(1 + 2, (3)), F(F(2, 3), 4)"), [7, 24]);
    assert_eq!(expands("#define NONE()\n#define ID(x) x\n#define P (2)", "NONE() ID() 1, P, ID\n(3)"), [1, 2, 3]);
    assert_eq!(expands("#define A 1\n#define A /* the same */ 1\n#undef A\n#define A 2", "A"), [2]);
    assert_eq!(expands("#define LO\\\nNG 4\\\n2", "LONG"), [42]);
}

#[test]
fn a_macro_does_not_expand_within_itself() {
    let constants = "const int x = 1, y = 10, f = 100;\n";
    assert_eq!(expands(&format!("{constants}#define x (x + y)\n#define y (2 * x)"), "x, y"), [3, 22]);
    assert_eq!(expands(&format!("{constants}#define f(a) (a + f)"), "f, f(f(1))"), [100, 201]);
}

#[test]
fn conditionals_choose_one_group() {
    let directives = "#if 0\n#bogus $ 1x\n#if also bogus\n#else junk\n#endif\n#elif defined GL_ES && !defined(X)\n#define R 1\n\
                      #elif 1 / 0\n#define R 2\n#else\n#define R 3\n#endif";
    assert_eq!(expands(directives, "R"), [1]);
    assert_eq!(expands("#if defined(X) && X > 1 / 0 || 2 + 3 * 4 == 14\n#define R 1\n#endif", "R"), [1]);
}

#[test]
fn predefined_macros_follow_line_directives() {
    assert_eq!(expands("/*\n*/", "__LINE__, __FILE__, __VERSION__, GL_FRAGMENT_PRECISION_HIGH"), [4, 0, 300, 1]);
    assert_eq!(expands("#define L 20\n#line L + 1 7\n", "__LINE__, \\\n\\\n__LINE__, __FILE__"), [22, 24, 7]);
}

#[test]
fn faulty_directives_are_named() {
    for (source, message) in [
        ("#if X\n#endif", "'X' is not a macro"),
        ("#if 1 / 0\n#endif", "division by zero"),
        ("#if 1.0\n#endif", "expected an integer"),
        ("#if 1", "no #endif"),
        ("#if 1\n#else\n#elif 1\n#endif", "#elif after #else"),
        ("#ifdef A B\n#endif", "the end of the directive"),
        ("#define A 1\n#define A 2", "defined differently"),
        ("#define GL_A", "reserved"),
        ("#undef __LINE__", "reserved"),
        ("#define F(a, a)", "already has a parameter"),
        ("#define F(a,", "the name of a parameter"),
        ("#define F(a) a\nF(1, 2)", "takes 1 argument(s), not 2"),
        ("#define F(a) a\nF(1", "has no ')'"),
        ("#define A\n#version 100", "#version must come before"),
        ("#version 330", "version '330' is not supported"),
        ("#extension GL_none : require", "not supported"),
        ("#extension all : enable", "'warn' or 'disable'"),
        ("void main() {\n#extension all : warn\n}", "must come before"),
        ("#include <a>", "expected a directive"),
        ("#error stop  here(now)", "#error stop here(now)"),
        ("#if 0\nint x;\n#endif", "the shader is empty"),
        ("/* open", "never closed"),
    ] {
        invalid(Stage::Vertex, source, message);
    }
}

#[test]
fn the_pragma_makes_outputs_invariant() {
    let shader = valid(
        Stage::Vertex,
        "#pragma STDGL invariant(all)\nattribute vec4 a; varying vec4 v; void main() { gl_Position = a; }",
    );
    assert!(shader.variables.iter().map(|(_, variable)| variable.invariant).eq([false, true, true]));
}
