//! Parts of the shading language that reach different parts of a driver's compiler.

use super::Group;
use crate::kit::*;

/// A name, the body of a function of `v`, and what it returns for `v = (1, 2, 3, 4)`.
const FUNCTIONS: [(&str, &str, [f32; 4]); 10] = [
    (
        "matrices",
        "mat2 m = mat2(v); return vec4(inverse(m) * v.xy, determinant(m), (v.xy * m).y);",
        [1.0, 0.0, -2.0, 11.0],
    ),
    (
        "integers",
        "ivec4 i = ivec4(v); return vec4(i.w * 5 / i.z, 14 % i.w, -i.w >> i.x, i.z ^ 6);",
        [6.0, 2.0, -2.0, 5.0],
    ),
    (
        "loops",
        "vec4 sum = vec4(0);
        for (int i = 0; i < 100; i++) { if (i == int(v.x)) continue; if (i > int(v.z)) break; sum[i] += v[3 - i]; }
        return sum;",
        [4.0, 0.0, 2.0, 1.0],
    ),
    (
        "switch",
        "switch (int(v.y)) { case 1: v.x = 9.0; case 2: v.y = 9.0; case 3: v.z = 9.0; break; default: v.w = 9.0; }
        return v;",
        [1.0, 9.0, 9.0, 4.0],
    ),
    (
        "arrays",
        "vec2 a[4] = vec2[](v.xy, v.yz, v.zw, v.wx); a[int(v.x)] = v.ww; return vec4(a[int(v.z)], a[int(v.y) - 1]);",
        [4.0, 1.0, 4.0, 4.0],
    ),
    ("medium_precision", "mediump vec4 m = v; return m * m.wzyx + 0.5;", [4.5, 6.5, 6.5, 4.5]),
    ("high_precision", "return (v + 1048576.0) - 1048576.0 * v.x;", [1.0, 2.0, 3.0, 4.0]),
    ("exponentials", "return vec4(pow(v.y, v.z), log2(v.w), inversesqrt(v.w), exp2(v.z));", [8.0, 2.0, 0.5, 8.0]),
    (
        "rounding",
        "return vec4(mod(-v.x, v.z), roundEven(v.y + 0.5), trunc(-v.z / v.y), fract(-v.x / v.w));",
        [2.0, 2.0, -1.0, 0.75],
    ),
    (
        "packing",
        "return vec4(unpackHalf2x16(packHalf2x16(v.zw)), unpackSnorm2x16(packSnorm2x16(-v.xy / v.w)));",
        [3.0, 4.0, -0.25, -0.5],
    ),
];

pub fn add(group: &mut Group) {
    for (name, body, expected) in FUNCTIONS {
        group.add(name, move || in_both_stages(body, expected));
    }
    group.add("block_layout", || {
        let block = "struct Pair { vec3 a; float b; };
            layout(std140) uniform Block { float first; Pair pair; layout(row_major) mat2 rows; float list[2]; };";
        value_target();
        use_value_expression(block, "pair.a.y, pair.b, rows[0][1], list[1]");
        bind_block("Block", 0);
        let words: Vec<f32> = (0..24_u8).map(f32::from).collect();
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &words));
        quad(ALL);
        expect_values(1, &[[5.0, 7.0, 12.0, 20.0]], 0.0);
    });
    group.add("discard", || {
        use_quad_program("out vec4 color; void main() { if (uv.x > 0.5) discard; color = vec4(0, 1, 0, 1); }");
        quad(ALL);
        expect_areas(BLANK, &[(LEFT, GREEN)]);
    });
    group.add("program_changes", || {
        quarters_texture();
        for _ in 0..2 {
            show_texture(ALL);
            fill(PATCH, WHITE);
        }
        expect_areas(BLANK, &[&QUARTERS[..], &[(PATCH, WHITE)]].concat());
    });
}

/// The first pixel has the vertex shader's result, and the second the fragment shader's.
fn in_both_stages(body: &str, expected: [f32; 4]) {
    let common = format!("uniform vec4 given; vec4 compute(vec4 v) {{ {body} }}");
    let vertex = "flat out vec4 early;
        void main() {
            early = compute(given);
            gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
        }";
    let fragment = "flat in vec4 early; out uvec4 bits;
        void main() { bits = floatBitsToUint(gl_FragCoord.x < 1.0 ? early : compute(given)); }";
    value_target();
    use_program(&format!("{common}{vertex}"), &format!("{common}{fragment}"));
    set_vectors("given", &[[1.0, 2.0, 3.0, 4.0]]);
    glDrawArrays(gl::TRIANGLES, 0, 3);
    expect_values(2, &[expected; 2], 0.002);
}
