//! Constructs whose SPIR-V is easily invalid. What they compute is tested by drawing with them.

use crate::support::*;

#[test]
fn only_reachable_functions_are_written() {
    let text = fragment_text("out float c; float unused() { return sin(c); } void main() { c = cos(c); }");
    assert!(text.contains(" Cos ") && !text.contains(" Sin "));
}

#[test]
fn every_mix_of_empty_falling_and_jumping_cases_is_structured() {
    let bodies = ["", "c += 1;", "c += 2; break;", "if (c > 3) continue; else return;"];
    let mut switches = String::new();
    for choice in 0..bodies.len().pow(3) {
        let [first, second, third] = [0, 1, 2].map(|case| bodies[choice / bodies.len().pow(case) % bodies.len()]);
        for [a, b] in [["default", "case 1"], ["case 1", "default"], ["case 1", "case 2"]] {
            switches += &format!("switch (c) {{ case 0: {first} {a}: {second} {b}: {third} case 9: c--; }}\n");
        }
    }
    let text = fragment_text(&format!("out int c; void main() {{ do {{ {switches} }} while (c < 5); }}"));
    assert_eq!(text.matches("OpSwitch").count(), 192);
}

#[test]
fn a_variable_declared_in_one_case_is_visible_in_the_next() {
    let text = fragment_text(
        "uniform int u; out int c;
        void main() { switch (u) { case 0: int kept = u + 1; case 1: c = kept; break; int dead = 2; default: c = dead; } }",
    );
    assert_eq!(results(&text, "OpVariable %_ptr_Function_int").len(), 2);
}

#[test]
fn loop_headers_may_branch_and_discard() {
    let text = fragment_text(
        "out int c;
        bool next() { if (c > 9) discard; return ++c < 5; }
        void main() {
            for (; next() && next(); c = next() || next() ? c : -c) { if (c == 2) continue; }
            while (bool again = next()) { if (again) break; }
            do { return; } while (next() && next());
            for (;;) { break; }
        }",
    );
    assert_eq!(text.matches("OpLoopMerge").count(), 4);
}

#[test]
fn a_constant_table_is_declared_once_and_never_copied() {
    let text = fragment_text(
        "const float table[3] = float[](1.0, 2.0, 3.0); uniform int i; out float c;
        float other() { return table[i + 1]; }
        void main() { c = table[i] + other(); }",
    );
    assert_eq!(results(&text, "OpVariable %_ptr_Private__arr").len(), 1);
    assert!(!text.contains("_ptr_Function__arr"));
}

#[test]
fn a_sampler_index_becomes_a_switch() {
    let fragment = "precision mediump float;
        struct Layer { float weight; sampler2D maps[2]; };
        uniform Layer layers[3];
        vec4 blend(Layer layer, sampler2D extra) {
            return layer.weight * texture2D(layer.maps[1], vec2(0)) + texture2D(extra, vec2(0));
        }
        void main() {
            for (int i = 0; i < 3; i++) for (int j = 0; j < 2; j++) gl_FragColor += blend(layers[i], layers[0].maps[j]);
        }";
    let text = disassemble(&modules(EMPTY_MAIN, fragment).stages[Stage::Fragment]);
    assert_eq!(results(&text, "OpFunctionCall %v4float").len(), 3 * 2);
    assert_eq!(text.matches("OpCapability").count(), 1);
}

#[test]
fn what_only_wgsl_forbids_is_translated() {
    for (statement, instruction) in [
        ("c.x = 1.0 / 0.0;", "0x1p+128"),
        ("c = vec4(-1.0 / 0.0);", "-0x1p+128"),
        ("c.x = float(i / 0);", "OpSDiv"),
        ("c.x = float(uint(i) % 0u);", "OpUMod"),
        ("c.x = float(i << 40u);", "OpShiftLeftLogical"),
        ("c.x = float(i >> 2);", "OpShiftRightArithmetic"),
        ("float a[3]; int past = 7; c.x = a[past];", "%uint_2\n"),
        ("float a[3]; int before = -1; c.x = a[before];", "UMin"),
        ("int past = 7; c.x = (c + c)[past];", "OpCompositeExtract"),
        ("c = clamp(c, 1.0, 0.0) + smoothstep(1.0, 1.0, c);", "SmoothStep"),
    ] {
        let text = fragment_text(&format!("uniform int i; out vec4 c; void main() {{ {statement} }}"));
        assert!(text.contains(instruction), "{statement}\n{text}");
    }
}

#[test]
fn aggregates_pass_whole_through_every_kind_of_place() {
    let text = fragment_text(
        "struct Inner { bvec2 b; mat2x3 m[2]; }; struct Outer { Inner inner[2]; uint u; };
        struct Mixed { sampler2D maps[2]; Inner inner; }; struct Opaque { sampler2D map; };
        uniform Outer plain; uniform Mixed mixed[2]; uniform Opaque opaque; uniform int i;
        layout(row_major) uniform Block { Outer member; } blocks[2];
        const Inner known = Inner(bvec2(true), mat2x3[](mat2x3(1), mat2x3(2)));
        Outer global = Outer(Inner[](known, known), 1u); out vec4 c;
        Inner[2] swap(inout Outer a, out Outer b) { b = a; a = plain; if (i > 0) return b.inner; }
        float read(Mixed m, Opaque o) { m.inner.b.x = true; return m.inner.m[i][i][i] + texture(o.map, c.xy).x; }
        void main() {
            Outer local = i > 1 ? blocks[1].member : global;
            mixed; opaque; mixed[i].maps;
            c.x = float(swap(local, global) == blocks[0].member.inner) + swap(local, global)[i].m[i][i].z;
            c.zyx[i] += known.m[i][i][i] + blocks[0].member.inner[i].m[i][i][i] + read(mixed[i], opaque);
            i > 2 ? swap(local, local)[0] : known;
        }",
    );
    assert_eq!(text.matches("OpFunctionCall").count(), 3 + 2);
}

/// Lookups that a sampler has in both stages, with `s` for the sampler, `v` for a `vec4` and `i` for an `ivec4`.
const LOOKUPS: &[(&[&str], &[&str])] = &[
    (
        &["sampler2D", "isampler2D", "usampler2D"],
        &[
            "texture(s, v.xy)",
            "textureProjOffset(s, v, ivec2(-8, 7))",
            "textureProjLod(s, v.xyz, v.w)",
            "textureGradOffset(s, v.xy, v.zw, v.yz, ivec2(1))",
            "texelFetchOffset(s, i.xy, i.z, ivec2(1))",
        ],
    ),
    (&["sampler3D", "usampler3D"], &["textureProjGradOffset(s, v, v.xyz, v.yzw, ivec3(1))", "texelFetch(s, i.xyz, 0)"]),
    (&["samplerCube", "isamplerCube"], &["textureLod(s, v.xyz, v.w)", "textureGrad(s, v.xyz, v.xyz, v.yzw)"]),
    (&["sampler2DArray"], &["textureLodOffset(s, v.xyz, v.w, ivec2(1))", "texelFetchOffset(s, i.xyz, 1, ivec2(1))"]),
    (&["sampler2DShadow"], &["textureProj(s, v)", "textureLod(s, v.xyz, 0.5)", "textureGrad(s, v.xyz, v.xy, v.zw)"]),
    (&["samplerCubeShadow"], &["texture(s, v)", "textureGrad(s, v, v.xyz, v.yzw)"]),
    (&["sampler2DArrayShadow"], &["texture(s, v)", "textureGradOffset(s, v, v.xy, v.zw, ivec2(1))"]),
];

#[test]
fn every_kind_of_sampler_is_looked_up_in_both_stages() {
    for &(samplers, lookups) in LOOKUPS {
        let sum: String = lookups.iter().map(|lookup| format!("vec4({lookup}) + ")).collect();
        for sampler in samplers {
            let shader = |output: &str, main: &str| {
                es3(&format!(
                    "uniform highp {sampler} map; uniform vec4 v; uniform highp ivec4 i; {output}
                    vec4 look(highp {sampler} s) {{ return {sum} vec4(textureSize(s, i.x).x); }}
                    void main() {{ {main} = look(map); }}"
                ))
            };
            let modules = modules(&shader("", "gl_Position"), &shader("out vec4 color;", "color"));
            let text = disassemble(&modules.stages[Stage::Vertex]);
            assert_eq!(text.matches("ExplicitLod").count() + text.matches("OpImageFetch").count(), lookups.len());
        }
    }
}

#[test]
fn every_kind_of_sampler_takes_a_bias() {
    for (sampler, coordinate) in [
        ("sampler2D", "vec2"),
        ("isampler3D", "vec3"),
        ("usamplerCube", "vec3"),
        ("sampler2DArray", "vec3"),
        ("sampler2DShadow", "vec3"),
        ("samplerCubeShadow", "vec4"),
    ] {
        let main = format!("void main() {{ c = vec4(texture(s, {coordinate}(c), 2.0)); }}");
        let text = fragment_text(&format!("uniform highp {sampler} s; out vec4 c; {main}"));
        assert!(text.contains("Bias %float_2"), "{sampler}");
    }
}

#[test]
fn a_shadow_lookup_keeps_the_fraction_of_its_level() {
    let text =
        fragment_text("uniform highp sampler2DShadow s; out float c; void main() { c = textureLod(s, vec3(0), 0.5); }");
    assert!(text.contains("%float_0_5") && !text.contains("OpConvertSToF"));
}

#[test]
fn a_multisample_fetch_names_its_sample() {
    let text = fragment_text(
        "uniform highp usampler2DMS s; out uvec4 c; void main() { c = texelFetch(s, textureSize(s) - 1, 3); }",
    );
    assert!(text.contains("Sample %int_3"));
}
