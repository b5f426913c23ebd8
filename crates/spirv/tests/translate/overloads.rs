//! Every overload of every operator, constructor and built-in function, past naga's validation and spirv-val.
//!
//! Each form is tried with all its combinations of types, and the front end picks out those that are valid.

use glesvk_glsl::Stage;

use crate::support::*;

const TYPES: &str = "bool bvec2 bvec3 bvec4 int ivec2 ivec3 ivec4 uint uvec2 uvec3 uvec4 float vec2 vec3 vec4
    mat2 mat2x3 mat2x4 mat3x2 mat3 mat3x4 mat4x2 mat4x3 mat4";

/// A variable of each type, named as the type with `_` before it.
fn variables() -> impl Iterator<Item = String> + Clone {
    TYPES.split_whitespace().map(|ty| format!("_{ty}"))
}

fn pairs() -> impl Iterator<Item = (String, String)> {
    variables().flat_map(|a| variables().map(move |b| (a.clone(), b)))
}

fn shader(statements: &str) -> String {
    let used = TYPES.split_whitespace().filter(|ty| statements.contains(&format!("_{ty}")));
    let declarations: String = used.map(|ty| format!("{ty} _{ty};")).collect();
    format!("{declarations} void main() {{ {statements} }}")
}

/// Translates those of the expressions that are valid, and returns how many they are.
fn translate_valid(expressions: impl Iterator<Item = String>) -> usize {
    let compiles = |statement: &String| {
        let source = es3(&shader(statement));
        glesvk_glsl::compile(Stage::Fragment, &[source.as_bytes()], &Default::default()).shader.is_some()
    };
    let valid: Vec<String> = expressions.map(|expression| expression + ";\n").filter(compiles).collect();
    modules(&es3(EMPTY_MAIN), &es3(&shader(&valid.concat())));
    valid.len()
}

#[test]
fn unary_operators() {
    let count = |op| translate_valid(variables().map(|a| format!("{op}{a}")));
    assert_eq!(["+", "-", "++", "--", "~", "!"].map(count), [21, 21, 21, 21, 8, 1]);
}

#[test]
fn binary_operators() {
    for (operators, overloads) in
        [("+ - /", 57), ("*", 93), ("% & | ^", 20), ("<< >>", 28), ("< <= > >=", 3), ("== != =", 25), ("&& || ^^", 1)]
    {
        for op in operators.split(' ') {
            assert_eq!(translate_valid(pairs().map(|(a, b)| format!("{a} {op} {b}"))), overloads, "{op}");
        }
    }
}

#[test]
fn selections_and_run_time_indices() {
    assert_eq!(translate_valid(variables().map(|a| format!("_bool ? {a} : {a}"))), 25);
    assert_eq!(translate_valid(variables().map(|a| format!("{a}[_int] = ({a}, {a})[_uint]"))), 21);
}

#[test]
fn conversions() {
    // Scalars convert to all 25 types, and vectors of two, three and four to the 8, 12 and 17 that they fill.
    // Matrices convert to all.
    let count = translate_valid(pairs().map(|(a, b)| format!("{}({b})", &a[1..])));
    assert_eq!(count, 4 * (25 + 8 + 12 + 17) + 9 * 25);
}

#[test]
fn functions_of_one_argument() {
    for (functions, overloads) in [
        ("radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log exp2 log2 sqrt", 4),
        ("inversesqrt floor trunc round roundEven ceil fract isnan isinf length normalize dFdx dFdy fwidth", 4),
        ("floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat", 4),
        ("packSnorm2x16 unpackSnorm2x16 packUnorm2x16 unpackUnorm2x16 packHalf2x16 unpackHalf2x16", 1),
        ("abs sign", 8),
        ("determinant inverse any all not", 3),
        ("transpose", 9),
    ] {
        let calls = functions.split(' ').flat_map(|f| variables().map(move |a| format!("{f}({a})")));
        assert_eq!(translate_valid(calls), functions.split(' ').count() * overloads, "{functions}");
    }
}

#[test]
fn functions_of_several_arguments() {
    for (forms, overloads) in [
        ("atan(A,B) pow(A,B) modf(A,B) distance(A,B) dot(A,B) reflect(A,B) faceforward(A,B,B) refract(A,A,B)", 4),
        ("mod(A,B) step(A,B) smoothstep(A,A,B)", 7),
        ("min(A,B) max(A,B) clamp(A,B,B)", 21),
        ("mix(A,A,B)", 11),
        ("cross(A,B)", 1),
        ("matrixCompMult(A,B) outerProduct(A,B)", 9),
        ("lessThan(A,B) lessThanEqual(A,B) greaterThan(A,B) greaterThanEqual(A,B)", 9),
        ("equal(A,B) notEqual(A,B)", 12),
    ] {
        let calls = forms.split(' ').flat_map(|form| pairs().map(|(a, b)| form.replace('A', &a).replace('B', &b)));
        assert_eq!(translate_valid(calls), forms.split(' ').count() * overloads, "{forms}");
    }
}
