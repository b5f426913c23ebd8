//! The values of constant expressions.

use super::*;

#[track_caller]
fn fold(expression: &str) -> Vec<Scalar> {
    let structure = "struct S { vec2 a; int b[2]; }; const S s = S(vec2(1, 2), int[](3, 4));";
    first_constant(&valid(Stage::Vertex, &format!("{ES300}{structure} void main() {{ {expression}; }}")))
}

#[test]
fn floats() {
    let cases: &[(&str, &[f32])] = &[
        ("vec4(1., .5, 1e1, 2.5E-1f)", &[1.0, 0.5, 10.0, 0.25]),
        ("vec3(true, 3u, vec2(-2, 9)).zxy", &[-2.0, 1.0, 3.0]),
        ("mat3x2(2)", &[2.0, 0.0, 0.0, 2.0, 0.0, 0.0]),
        ("mat3(mat2(1, 2, 3, 4))", &[1.0, 2.0, 0.0, 3.0, 4.0, 0.0, 0.0, 0.0, 1.0]),
        ("mat3x2(1, 2, 3, 4, 5, 6) * vec3(1, 10, 100)", &[531.0, 642.0]),
        ("vec2(1, 10) * mat3x2(1, 2, 3, 4, 5, 6)", &[21.0, 43.0, 65.0]),
        ("mat3x2(1, 2, 3, 4, 5, 6) * mat2x3(1, 0, 0, 0, 1, 1)", &[1.0, 2.0, 8.0, 10.0]),
        ("12.0 / mat2(1, 2, 3, 4)", &[12.0, 6.0, 4.0, 3.0]),
        ("transpose(mat3x2(1, 2, 3, 4, 5, 6))", &[1.0, 3.0, 5.0, 2.0, 4.0, 6.0]),
        ("outerProduct(vec2(1, 2), vec3(1, 10, 100))", &[1.0, 2.0, 10.0, 20.0, 100.0, 200.0]),
        ("inverse(mat2(1, 2, 3, 4))", &[-2.0, 1.0, 1.5, -0.5]),
        ("determinant(mat4(1, 0, 2, -1, 3, 0, 0, 5, 2, 1, 4, -3, 1, 0, 5, 0))", &[30.0]),
        ("cross(vec3(1, 2, 3), vec3(4, 5, 6))", &[-3.0, 6.0, -3.0]),
        ("vec2(length(vec2(3, 4)), distance(1.0, -2.0))", &[5.0, 3.0]),
        ("reflect(vec2(1, -1), vec2(0, 1))", &[1.0, 1.0]),
        ("refract(vec2(0.8, -0.6), vec2(0, 1), 0.75)", &[0.6, -0.8]),
        ("refract(vec2(0.8, -0.6), vec2(0, 1), 2.0)", &[0.0, 0.0]),
        ("faceforward(vec2(0, 1), vec2(0, 1), vec2(0, 1))", &[0.0, -1.0]),
        ("mod(vec2(-1, 7), 3.0)", &[2.0, 1.0]),
        ("vec4(roundEven(2.5), trunc(-1.5), fract(-0.25), sign(0.0))", &[2.0, -1.0, 0.75, 0.0]),
        ("step(1.0, vec3(0, 1, 2))", &[0.0, 1.0, 1.0]),
        ("smoothstep(1.0, 3.0, vec3(0, 1.5, 4))", &[0.0, 0.15625, 1.0]),
        ("mix(vec2(1, 2), vec2(3, 4), bvec2(true, false)) + mix(0.0, 8.0, 0.25)", &[5.0, 4.0]),
        ("degrees(vec2(atan(1.0), atan(1.0, -1.0)))", &[45.0, 135.0]),
        ("unpackHalf2x16(0xC0003C00u) + unpackSnorm2x16(0x80007FFFu)", &[2.0, -3.0]),
        ("S[](s, S(vec2(5), s.b))[1].a", &[5.0, 5.0]),
    ];
    for (expression, expected) in cases {
        let folded = fold(expression);
        let close = |(got, want): (&Scalar, &f32)| matches!(got, Scalar::Float(got) if (got - want).abs() < 1e-4);
        assert!(folded.len() == expected.len() && folded.iter().zip(*expected).all(close), "{expression}: {folded:?}");
    }
}

#[test]
fn integers_and_booleans() {
    for (expression, expected) in [
        ("010 + 0x1F", Scalar::Int(39)),
        ("0xFFFFFFFF", Scalar::Int(-1)),
        ("-2147483648 / -1", Scalar::Int(i32::MIN)),
        ("-8 >> 1u", Scalar::Int(-4)),
        ("0x80000000u >> 31", Scalar::Uint(1)),
        ("4000000000u / 3u", Scalar::Uint(1_333_333_333)),
        ("4000000000u * 4000000000u", Scalar::Uint(4_000_000_000u32.wrapping_pow(2))),
        ("-1u", Scalar::Uint(u32::MAX)),
        ("uint(3e9)", Scalar::Uint(3_000_000_000)),
        ("int(-1.9)", Scalar::Int(-1)),
        ("clamp(4000000000u, 1u, 9u)", Scalar::Uint(9)),
        ("packUnorm2x16(vec2(2, 0.5))", Scalar::Uint(0x8000_FFFF)),
        ("floatBitsToInt(-2.0)", Scalar::Int(-0x4000_0000)),
        ("s.b[1] * s.b.length()", Scalar::Int(8)),
        ("s == S(vec2(1, 2), int[](3, 5))", Scalar::Bool(false)),
        ("isinf(1e39) && isnan(0.0 / 0.0) ^^ false", Scalar::Bool(true)),
        ("any(not(lessThan(ivec2(1, 2), ivec2(2)))) ? 1 : 2", Scalar::Int(1)),
    ] {
        assert_eq!(fold(expression), [expected], "{expression}");
    }
}
