//! What shaders compute. Each test is GLSL that checks itself with `EXPECT`, and runs in both stages.

use glesvk_tests::*;

/// `zero` and `one` are unknown to the compiler, so that nothing made of them is folded.
const PRELUDE: &str = "
    precision highp float;
    precision highp int;
    uniform int zero;
    #define one (zero + 1)
    int failed_line = 0;
    #define EXPECT(condition) if (!(condition) && failed_line == 0) failed_line = __LINE__;
    #define EXPECT_NEAR(actual, expected) EXPECT(distance(actual, expected) < 0.001)
    vec4 verdict() { return vec4(float(failed_line) / 255.0, 1, 0, 1); }";

/// Runs the function `check` of a 3.00 `source`.
fn run(source: &str) {
    run_with("300 es", source, |_| ());
}

/// `set_up` sees each of the two programs, once it is current.
fn run_with(version: &str, source: &str, set_up: impl Fn(u32)) {
    let (attribute, output, input, declaration, color) = match version {
        "100" => ("attribute", "varying", "varying", "", "gl_FragColor"),
        _ => ("in", "out", "in", "out lowp vec4 color;", "color"),
    };
    let head = format!("#version {version}\n");
    let checks = format!("{head}{PRELUDE}\n#line 1\n{source}\n");
    let vertex = |head: &str, main: &str| {
        format!("{head}{attribute} vec4 position; {output} vec4 v; void main() {{ gl_Position = position; {main} }}")
    };
    let fragment =
        |head: &str, main: &str| format!("{head}{input} highp vec4 v; {declaration} void main() {{ {main} }}");
    let programs = [
        ("vertex", vertex(&checks, "check(); v = verdict();"), fragment(&head, &format!("{color} = v;"))),
        ("fragment", vertex(&head, ""), fragment(&checks, &format!("check(); {color} = verdict();"))),
    ];
    gl_test(|| {
        for (stage, vertex, fragment) in programs {
            set_up(use_program(&vertex, &fragment));
            clear(BLACK);
            draw_quad();
            let pixel = read_pixel(1, 1);
            let line = usize::from(pixel[0]).checked_sub(1).and_then(|line| source.lines().nth(line));
            assert_eq!(pixel, GREEN, "in the {stage} shader: {}", line.unwrap_or("nothing was drawn").trim());
        }
    });
}

#[test]
fn operands_are_evaluated_once_from_left_to_right() {
    run("int trace = 0;
        int note(int digit) { trace = 10 * trace + digit; return digit; }
        int first(int a, int b) { return a; }
        void check() {
            int a[4] = int[](0, 0, 0, 0);
            a[note(1)] += note(2) * first(note(3), note(4));
            EXPECT(trace == 1234 && a[1] == 6)
            int x = one;
            EXPECT(x + (x = 5) == 6)
            EXPECT(first(x, x = 7) == 5)
            EXPECT(ivec3(x++, x, --x) == ivec3(7, 8, 7))
            EXPECT((x = 2, x * 3) == 6)
        }");
}

#[test]
fn skipped_operands_have_no_effect() {
    run("int calls = 0;
        bool call(bool result) { calls++; return result; }
        void count() { calls += 10; }
        void check() {
            bool yes = zero == 0;
            EXPECT(!(!yes && call(true)) && (yes || call(true)) && calls == 0)
            EXPECT((yes && call(true)) && !(!yes || call(false)) && calls == 2)
            EXPECT((call(true) ^^ call(false)) && calls == 4)
            EXPECT((yes ? mat2(calls++) : mat2(calls--)) == mat2(4) && calls == 5)
            EXPECT((yes ? vec2(1) : vec2(2)) == vec2(1))
        }");
}

#[test]
fn out_arguments_are_copied_back_after_the_call() {
    run("int global = 1;
        int bump(inout int x) { x += 10; return global; }
        void swap(inout float a, inout float b) { float t = a; a = b; b = t; }
        void fill(out vec2 v) { v = vec2(8, 9); }
        int scribble(int x) { x *= 2; return x; }
        void check() {
            EXPECT(bump(global) == 1 && global == 11)
            vec4 v = vec4(1, 2, 3, 4);
            int i = zero;
            swap(v[i++], v.wzy[i++]);
            EXPECT(v == vec4(3, 2, 1, 4) && i == 2)
            fill(v.wx);
            EXPECT(v == vec4(9, 2, 1, 8))
            EXPECT(scribble(i) == 4 && i == 2)
            EXPECT(modf(vec2(-1.25, 2.5) * float(one), v.zy) == vec2(-0.25, 0.5) && v == vec4(9, 2, -1, 8))
        }");
}

#[test]
fn cases_fall_through() {
    run("int walk(int selector) {
            int trace = 0;
            switch (selector) {
                case 0: case 1: trace = 1;
                case 2: default: case 3: trace = 10 * trace + 2;
                case 4: trace = 10 * trace + 3; break;
                case 5: if (trace == 0) return 9;
                case 6: trace = 4;
            }
            return trace;
        }
        void check() {
            EXPECT(walk(zero) == 123 && walk(one) == 123)
            EXPECT(walk(zero + 2) == 23 && walk(zero + 3) == 23 && walk(zero - 1) == 23)
            EXPECT(walk(zero + 4) == 3 && walk(zero + 5) == 9 && walk(zero + 6) == 4)
        }");
}

#[test]
fn continue_reaches_the_step_and_the_test() {
    run("void check() {
            int trace = 0, i = zero;
            do { if (i == 1) continue; trace = 10 * trace + i + 1; } while (++i < 3);
            EXPECT(trace == 13)
            trace = 0;
            for (i = zero; i < 5; i++) {
                int digit = i + 1;
                switch (i) { case 1: continue; case 2: break; default: trace = 10 * trace + digit; }
                if (i == 3) break;
            }
            EXPECT(trace == 14 && i == 3)
        }");
}

#[test]
fn anything_can_be_indexed_at_run_time() {
    run("struct S { float list[2]; };
        const S table[2] = S[](S(float[](1.0, 2.0)), S(float[](3.0, 4.0)));
        S made() { return S(float[](5.0, 6.0)); }
        void check() {
            EXPECT(table[one].list[zero] == 3.0 && made().list[one] == 6.0)
            mat2x3 m = mat2x3(1, 2, 3, 4, 5, 6);
            EXPECT((m * 2.0)[one][uint(one)] == 10.0 && vec3(7, 8, 9)[one] == 8.0)
            m[one].zyx.xy[zero] = 0.0;
            EXPECT(m == mat2x3(1, 2, 3, 4, 5, 0))
        }");
}

#[test]
fn indices_out_of_range_stay_within_their_array() {
    let source = "struct Guarded { float before; float list[2]; float after; };
        uniform Guarded given;
        void check() {
            Guarded local = Guarded(1.0, float[](2.0, 2.0), 3.0);
            local.list[zero + 2] = local.list[zero - 1];
            EXPECT(local == Guarded(1.0, float[](2.0, 2.0), 3.0))
            EXPECT(vec3(given.list[0], 4, 5)[zero + 3] == 5.0 && mat2(given.list[0])[zero - 1] == vec2(0, 2))
            EXPECT(float[](6.0, 7.0)[zero + 99999] == 7.0)
            EXPECT(given.list[zero + 2] == 2.0 && given.list[zero - 1] == 2.0 && given.list[zero + 99999] == 2.0)
        }";
    run_with("300 es", source, |_| {
        ["given.list[0]", "given.list[1]"].iter().for_each(|name| glUniform1f(uniform(name), 2.0))
    });
}

#[test]
fn operators_mix_shapes() {
    run("void check() {
            mat2 m = mat2(1, 2, 3, 4) * float(one);
            EXPECT(-m + 1.0 == mat2(0, -1, -2, -3) && 12.0 / m == mat2(12, 6, 4, 3))
            EXPECT(m * vec2(1, 2) == vec2(7, 10) && vec2(1, 2) * m == vec2(5, 11))
            EXPECT(m * mat3x2(1, 0, 0, 1, 1, 1) == mat3x2(1, 2, 3, 4, 4, 6))
            EXPECT(outerProduct(m[0], vec3(1, 2, 3)) == mat3x2(1, 2, 2, 4, 3, 6))
            EXPECT(mat3(m) == mat3(1, 2, 0, 3, 4, 0, 0, 0, 1) && ivec3(m) == ivec3(1, 2, 3))
            EXPECT(++m == mat2(2, 3, 4, 5))
            ivec2 i = ivec2(-8, 7) * one;
            EXPECT(i >> 1u == ivec2(-4, 3) && uvec2(i) >> 28 == uvec2(15, 0) && 23 % abs(i) == ivec2(7, 2))
            EXPECT(-uint(one) == 0xffffffffu && bvec2(i.x, zero) == bvec2(true, false))
        }");
}

#[test]
fn built_in_functions_follow_the_specification() {
    run("void check() {
            float x = float(one);
            EXPECT_NEAR(mod(vec2(-1, 4) * x, 3.0), vec2(2, 1))
            EXPECT_NEAR(mod(x, -3.0), -2.0)
            EXPECT_NEAR(vec4(normalize(-3.0 * x), reflect(x, 1.0), refract(-x, 1.0, 0.5), faceforward(x, 1.0, 1.0)), vec4(-1))
            EXPECT_NEAR(atan(x, -x), 2.35619)
            EXPECT(mix(vec2(1, 2), vec2(3, 4) * x, bvec2(true, false)) == vec2(3, 2))
            EXPECT(step(x, vec2(0, 1)) == vec2(0, 1) && roundEven(vec2(2.5, 3.5) * x) == vec2(2, 4))
            EXPECT(packHalf2x16(vec2(x, -2)) == 0xc0003c00u && floatBitsToInt(x) == 0x3f800000)
            EXPECT(isinf(1e39 * x))
        }");
}

#[test]
fn blocks_are_read_by_std140() {
    let source = "struct Item { bool flag; vec2 pair; mat2 square; };
        layout(std140) uniform Block {
            vec3 three; float tucked;
            layout(row_major) mat2x3 rows;
            layout(row_major) Item items[2];
            mat3x2 columns;
        };
        void check() {
            EXPECT(three == vec3(0, 1, 2) && tucked == 3.0)
            EXPECT(rows == mat2x3(4, 8, 12, 5, 9, 13) && rows[one][zero + 2] == 13.0)
            EXPECT(items[one] == Item(true, vec2(30, 31), mat2(32, 36, 33, 37)) && items[0].square[1].x == 21.0)
            EXPECT(columns == mat3x2(40, 41, 44, 45, 48, 49) && columns[one] == vec2(44, 45))
        }";
    run_with("300 es", source, |_| {
        let own_indices: Vec<f32> = (0..52u8).map(f32::from).collect();
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &own_indices));
    });
}

#[test]
fn samplers_pass_through_structures_arrays_and_parameters() {
    let source = "struct Layer { sampler2D first; float weight; sampler2D rest[2]; };
        uniform Layer layers[2];
        float red(sampler2D map) { return 255.0 * texture2D(map, vec2(0)).r; }
        float last(sampler2D maps[2]) { return red(maps[1]); }
        float digits(Layer layer) { return 100.0 * red(layer.first) + 10.0 * last(layer.rest) + layer.weight; }
        void check() {
            EXPECT_NEAR(digits(layers[1]) / 100.0, 4.69)
            float trace = 0.0;
            for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) trace = 10.0 * trace + red(layers[i].rest[j]);
            EXPECT_NEAR(trace / 1000.0, 2.356)
        }";
    run_with("100", source, |_| {
        let names = ["0].first", "0].rest[0]", "0].rest[1]", "1].first", "1].rest[0]", "1].rest[1]"];
        for (unit, name) in (1u8..).zip(names).skip(1) {
            glActiveTexture(gl::TEXTURE0 + u32::from(unit));
            texture(1, 1, &[[unit, 0, 0, 0]]);
            glUniform1i(uniform(&format!("layers[{name}")), unit.into());
        }
        glUniform1f(uniform("layers[1].weight"), 9.0);
    });
}

#[test]
fn outputs_are_written_after_an_early_return_but_not_after_a_discard() {
    gl_test(|| {
        let fragment = "precision mediump float;
            void cut() { if (gl_FragCoord.y < 8.0) discard; }
            void main() { gl_FragColor = vec4(0, 1, 0, 1); cut(); if (gl_FragCoord.x < 8.0) return; gl_FragColor.r = 1.0; }";
        use_program("attribute vec4 position; void main() { gl_Position = position; return; }", fragment);
        clear(BLUE);
        draw_quad();
        assert_rect(0, 0, SIZE, 8, BLUE);
        assert_rect(0, 8, 8, SIZE - 8, GREEN);
        assert_rect(8, 8, SIZE - 8, SIZE - 8, YELLOW);
    });
}

#[test]
fn derivatives_and_point_coordinates_follow_gl_s_axes() {
    gl_test(|| {
        use_fragment("", "vec4(dFdx(uv.x), dFdy(uv.y), dFdx(uv.y), fwidth(-uv.y)) * 64.0");
        draw_quad();
        assert_all_pixels([255, 255, 0, 255]);

        let vertex = "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 8.0; }";
        use_program(vertex, "void main() { gl_FragColor = vec4(step(0.5, gl_PointCoord), 0, 1); }");
        glDrawArrays(gl::POINTS, 0, 1);
        let centre = SIZE / 2;
        assert_pixel(centre - 2, centre + 2, BLACK);
        assert_pixel(centre + 2, centre + 2, RED);
        assert_pixel(centre - 2, centre - 2, GREEN);
    });
}

#[test]
fn packed_varyings_arrive_intact() {
    gl_test(|| {
        let varyings = "$ vec3 a[12]; $ float b[12]; flat $ int c; flat $ float d; flat $ uvec2 e;";
        let vertex = varyings.replace('$', "out")
            + "in vec4 position;
            void main() {
                gl_Position = position;
                for (int i = 0; i < 12; i++) { a[i] = vec3(i, i + 20, i + 40); b[i] = float(i + 60); }
                c = -1; d = 0.5; e = uvec2(1, 0x7fc00001u);
            }";
        let fragment = varyings.replace('$', "in")
            + "out vec4 color;
            void main() {
                bool intact = c == -1 && d == 0.5 && e == uvec2(1, 0x7fc00001u);
                for (int i = 0; i < 12; i++) intact = intact && distance(vec4(a[i], b[i]), vec4(0, 20, 40, 60) + float(i)) < 0.01;
                color = vec4(0, intact, 0, 1);
            }";
        let head = "#version 300 es\nprecision highp float; precision highp int;";
        use_program(&format!("{head}{vertex}"), &format!("{head}{fragment}"));
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn constants_stored_through_a_counter_leave_the_rest_of_an_array_zero() {
    run("void check() {
        float values[8];
        int next = 1;
        values[next++] = 2.0;
        values[next++] = 3.0;
        EXPECT(values[0] == 0.0 && values[1] == 2.0 && values[2] == 3.0 && values[7 * one] == 0.0);
    }");
}

#[test]
fn a_negative_float_becomes_the_same_uint_whether_or_not_it_is_constant() {
    run("void check() {
            const vec4 floats = vec4(-3.0, -7.9, -0.5, 3.0e9);
            EXPECT(uvec4(floats) == uvec4(0xFFFFFFFDu, 0xFFFFFFF9u, 0u, 3000000000u))
            EXPECT(uvec4(floats * float(one)) == uvec4(floats) && uint(float(-one)) == 0xFFFFFFFFu)
            EXPECT(ivec3(floats * float(one)) == ivec3(-3, -7, 0))
        }");
}

#[test]
fn a_path_that_writes_no_depth_keeps_the_fragments_own() {
    gl_test(|| {
        let draw_at = |depth: f32, code: &str, color: &str| {
            use_program(
                &format!(
                    "#version 300 es\nin vec2 position; void main() {{ gl_Position = vec4(position, {depth}, 1); }}"
                ),
                &format!(
                    "#version 300 es\nuniform bool never; out lowp vec4 c; void main() {{ {code} c = vec4({color}); }}"
                ),
            );
            draw_quad();
        };
        glEnable(gl::DEPTH_TEST);
        glClear(gl::DEPTH_BUFFER_BIT);
        draw_at(0.0, "if (never) gl_FragDepth = 0.9;", "1, 0, 0, 1");
        draw_at(0.1, "", "0, 0, 1, 1");
        assert_all_pixels(RED);
        draw_at(-0.1, "", "0, 1, 0, 1");
        assert_all_pixels(GREEN);
    });
}

#[test]
fn long_chains_take_the_first_branch_that_holds() {
    let chain = |link: fn(usize) -> String| (0..100).map(link).collect::<String>();
    let (branches, choices) = (
        chain(|n| format!("if (tested++ >= 0 && n <= {n}) x = {n}; else ")),
        chain(|n| format!("n <= {n} ? x + {n} : ")),
    );
    run(&format!(
        "int tested = 0;
        int by_branches(int n) {{ int x; {branches} x = -1; return x; }}
        int by_choices(int n) {{ int x = zero; return {choices} -1; }}
        void check() {{
            for (int n = 0; n < 104 + zero; n++) {{
                tested = 0;
                EXPECT(by_branches(n) == (n < 100 ? n : -1) && tested == min(n + 1, 100))
                EXPECT(by_choices(n) == (n < 100 ? n : -1))
            }}
        }}"
    ));
}

#[test]
fn constant_conditions_leave_what_they_choose() {
    run("void check() {
            int x = zero;
            if (false) x += 1; else if (x == 1) x += 2; else if (true) x += 4; else x += 8;
            for (int i = x++; false;) x += 16;
            for (int i = 3; i < 3; i++) x += 32;
            switch (zero) { case 0: if (true) break; case 1: x += 64; }
            EXPECT(x == 5 && (true ? x : x++) == 5 && !(false && x++ > 0) && (true || x++ > 0) && x == 5)
        }");
}

#[test]
fn arrays_of_uniforms_pass_through_parameters_and_copies() {
    let source = "struct Rig { float scale; vec2 joints[3]; };
        layout(std140) uniform Block { Rig rigs[2]; layout(row_major) mat2 turns[2]; mat2 plain[2]; };
        vec2 joint(vec2 joints[3], int n) { return joints[n]; }
        vec2 passed_on(Rig rig, int n) { return joint(rig.joints, n) * rig.scale; }
        vec2 changed(vec2 joints[3]) { joints[one].x = -1.0; return joints[1]; }
        vec2 by_rows(mat2 all[2]) { return all[one][0]; }
        vec2 by_either(mat2 all[2]) { return all[one][0]; }
        void check() {
            EXPECT(joint(rigs[0].joints, one) == vec2(8, 9) && joint(rigs[one].joints, 2) == vec2(28, 29))
            EXPECT(passed_on(rigs[one], 0) == vec2(20, 21) * 16.0)
            EXPECT(joint(rigs[0].joints, 1000 * one) == vec2(12, 13) && joint(rigs[-one].joints, -one) == vec2(28, 29))
            EXPECT(changed(rigs[0].joints) == vec2(-1, 9))
            EXPECT(by_rows(turns) == vec2(40, 44) && by_either(turns) == vec2(40, 44) && by_either(plain) == vec2(56, 57))
            int n = one;
            Rig copy = rigs[n--];
            EXPECT(copy.joints[n] == vec2(20, 21) && copy == rigs[1])
        }";
    run_with("300 es", source, |_| {
        let floats: [f32; 64] = std::array::from_fn(|index| index as f32);
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &floats));
    });
}

#[test]
fn samplers_that_are_never_read_clash_with_none() {
    let source = "struct Material { sampler2D albedo; samplerCube reflection; };
        uniform Material material;
        uniform samplerCube sky;
        uniform sampler2D many[100];
        const bool HAS_SKY = false;
        void check() {
            vec4 sum = texture(material.albedo, vec2(0)) + texture(many[1], vec2(0));
            if (HAS_SKY) sum += texture(sky, vec3(1));
            EXPECT(sum == vec4(0, 0, 0, 2))
        }";
    run(source);
}

#[test]
fn both_stages_can_use_all_the_uniforms_units_and_varyings_that_are_reported() {
    gl_test(|| {
        let [vectors, units, varyings, all_units] = [
            gl::MAX_VERTEX_UNIFORM_VECTORS,
            gl::MAX_TEXTURE_IMAGE_UNITS,
            gl::MAX_VARYING_VECTORS,
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS,
        ]
        .map(get_integer);
        // Each stage's share is 1: half from its last uniform, and half from its textures.
        let stage = |name: &str, direction: &str, rest: &str| {
            let reads: String = (0..units).map(|n| format!(" + texture({name}_maps[{n}], vec2(0)).r")).collect();
            format!(
                "#version 300 es
                precision highp float;
                uniform vec4 {name}_values[{vectors}];
                uniform sampler2D {name}_maps[{units}];
                {direction} vec4 v[{varyings}];
                float share() {{ return {name}_values[{vectors} - 1].w + (0.0{reads}) * 0.5 / float({units}); }}
                {rest}"
            )
        };
        let vertex = "in vec4 position;
            void main() { gl_Position = position; for (int n = 0; n < v.length(); n++) v[n] = vec4(share()); }";
        let fragment = "out vec4 color; void main() { color = vec4(0, v[0].x * v[v.length() - 1].w * share(), 0, 1); }";
        use_program(&stage("vertex", "out", vertex), &stage("fragment", "in", fragment));
        for (name, first_unit) in [("vertex", 0), ("fragment", all_units - units)] {
            glUniform4f(uniform(&format!("{name}_values[{}]", vectors - 1)), 0.0, 0.0, 0.0, 0.5);
            for (n, unit) in (first_unit..first_unit + units).enumerate() {
                glActiveTexture(gl::TEXTURE0 + unit as u32);
                texture(1, 1, &[RED]);
                glUniform1i(uniform(&format!("{name}_maps[{n}]")), unit);
            }
        }
        draw_quad();
        assert_all_pixels(GREEN);
    });
}
