//! Storage blocks, shared variables, counters, images and the lookups that 3.10 and 3.20 add.

use crate::support::*;

fn compute(body: &str) -> String {
    stage_text(Stage::Compute, &format!("layout(local_size_x = 4, local_size_z = 2) in; {body}"), NATIVE)
}

/// The decorations of each variable in a storage class.
fn resources(text: &str, class: &str) -> Vec<String> {
    results(text, &format!("OpVariable %_ptr_{class}_")).iter().map(|id| decorations(text, id).join(", ")).collect()
}

#[test]
fn every_part_of_a_storage_block_can_be_read_and_written() {
    for layout in ["std140", "std430", "std430, row_major", "std140, row_major"] {
        let text = compute(&format!(
            "struct S {{ bvec3 b; mat2x3 m[2]; float f[2][3]; }}; uniform int i;
             layout({layout}) buffer B {{ bool flag; mat3x2 m; S one; S rest[]; }} b[2];
             void swap(inout S s) {{ s.b = not(s.b); }}
             void main() {{
                 b[0].one = b[1].rest[i]; swap(b[1].rest[3]); b[0].flag = b[0].one.b[i] && b[1].rest.length() > 2;
                 b[0].m[i] = b[1].m[1].yx; b[0].m[i][i]++; b[1].rest[i].m[i][1].zx = vec2(b[0].one.f[i][i]);
                 b[0].m = mat3x2(b[1].rest[0].m[1]); b[0].one.b.zy[i] = true;
             }}"
        ));
        assert!(text.contains("LocalSize 4 1 2") && capabilities(&text).is_empty(), "{text}");
    }
}

#[test]
fn a_write_beyond_a_storage_array_is_skipped_and_a_read_is_clamped() {
    let with = |statement: &str| {
        compute(&format!(
            "buffer B {{ uint n; uint a[]; }}; void main() {{ uint i = gl_GlobalInvocationID.x; {statement} }}"
        ))
    };
    let counts = |text: String| ["OpArrayLength", "UMin", "OpBranchConditional"].map(|op| text.matches(op).count());
    assert_eq!(counts(with("n = a[i];")), [1, 1, 0]);
    assert_eq!(counts(with("a[i] = n;")), [1, 1, 1]);
    assert_eq!(counts(with("atomicMax(a[7], n);")), [1, 1, 1]);
    assert_eq!(counts(with("a[0] = n;")), [0, 0, 0]);
}

#[test]
fn resources_have_their_bindings_and_say_what_is_never_written() {
    let text = compute(
        "restrict buffer In { int a; }; buffer Out { volatile int b; }; layout(binding = 5) uniform atomic_uint c;
         layout(r32i) uniform highp iimage2D i; layout(rgba8i) writeonly uniform highp iimage2D o;
         void main() { b = a + int(atomicCounter(c)); imageStore(o, ivec2(0), imageLoad(i, ivec2(0))); }",
    );
    let buffers = [
        "Binding 6, Coherent, DescriptorSet 3, Volatile",
        "Binding 5, DescriptorSet 3, NonWritable, Restrict",
        "Binding 7, Coherent, DescriptorSet 3, NonWritable",
    ];
    assert_eq!(resources(&text, "StorageBuffer"), buffers);
    assert_eq!(
        resources(&text, "UniformConstant"),
        ["Binding 8, DescriptorSet 3, NonWritable", "Binding 9, DescriptorSet 3, NonReadable"]
    );
}

#[test]
fn shared_variables_have_no_layout_and_take_every_atomic() {
    let calls = ["Add", "Min", "Max", "And", "Or", "Xor", "Exchange"]
        .map(|op| format!("atomic{op}(s.i[n].y, 1); atomic{op}(u, 1u);"))
        .concat();
    let text = compute(&format!(
        "struct S {{ ivec2 i[3]; mat2 m; bool b; }}; shared S s; shared uint u;
         void main() {{ uint n = gl_LocalInvocationIndex; {calls} atomicCompSwap(u, 2u, n); barrier(); memoryBarrier(); groupMemoryBarrier();
             memoryBarrierShared(); memoryBarrierImage(); memoryBarrierBuffer(); s.b = gl_WorkGroupID == gl_NumWorkGroups + gl_LocalInvocationID; }}"
    ));
    assert_eq!(results(&text, "OpAtomic").len(), 15);
    assert!(["SMin", "UMin", "SMax", "UMax"].iter().all(|op| text.contains(&format!("OpAtomic{op}"))), "{text}");
    assert!(!text.contains("Stride") && !text.contains("Offset"), "{text}");
}

#[test]
fn images_and_counters_can_be_parameters() {
    let text = compute(
        "layout(r32ui) uniform highp uimage2D a[2]; layout(rgba8ui) readonly uniform highp uimage2D b; uniform int i;
         layout(binding = 0) uniform atomic_uint c[2][2]; layout(binding = 6) uniform atomic_uint d;
         uint get(readonly highp uimage2D p) { return imageLoad(p, ivec2(0)).x; }
         void add(highp uimage2D p[2], uint n) { imageAtomicAdd(p[1], ivec2(0), n + get(p[0])); }
         uint next(atomic_uint p[2]) { return atomicCounterIncrement(p[i]); } uint back(atomic_uint p) { return atomicCounterDecrement(p); }
         void main() { add(a, get(b) + next(c[i]) + back(d) + atomicCounter(c[1][i])); }",
    );
    assert_eq!(["OpImageRead", "OpImageTexelPointer", "OpAtomicLoad"].map(|op| results(&text, op).len()), [3, 2, 1]);
}

#[test]
fn every_image_can_be_guarded() {
    let shapes = [
        ("2D", "ivec2"),
        ("3D", "ivec3"),
        ("Cube", "ivec3"),
        ("2DArray", "ivec3"),
        ("CubeArray", "ivec3"),
        ("Buffer", "int"),
    ];
    for (shape, coordinate) in shapes {
        let body = format!(
            "layout(local_size_x = 1) in; layout(r32f) coherent uniform highp image{shape} f; layout(r32i) uniform highp iimage{shape} i; uniform {coordinate} at;
             void main() {{ imageSize(f); imageStore(f, at, imageLoad(f, at)); imageAtomicExchange(f, at, 1.0); imageAtomicCompSwap(i, at, 1, 2); }}"
        );
        let guards = [NATIVE, FALLBACKS].map(|options| {
            let text = stage_text(Stage::Compute, &body, options);
            assert!(!text.contains("R32f"), "{text}");
            text.matches("OpBranchConditional").count()
        });
        assert_eq!(guards, [0, 3], "{shape}");
    }
}

#[test]
fn lookups_ask_only_for_the_capabilities_that_they_need() {
    for (sampler, lookup, expected) in [
        ("isampler2DArray", "textureGather(s, vec3(0), 2)", &[][..]),
        ("samplerCubeShadow", "textureGather(s, vec3(0), 0.5)", &[]),
        ("sampler2DShadow", "textureGatherOffset(s, vec2(0), 0.5, ivec2(1))", &[]),
        ("sampler2D", "textureGatherOffset(s, vec2(0), o, 1)", &["ImageGatherExtended"]),
        (
            "sampler2DArrayShadow",
            "textureGatherOffsets(s, vec3(0), 0.5, ivec2[](ivec2(0), ivec2(1), ivec2(2), ivec2(3)))",
            &["ImageGatherExtended"],
        ),
        ("usampler2DMS", "texelFetch(s, textureSize(s), 1)", &["ImageQuery"]),
        ("sampler2DMSArray", "texelFetch(s, textureSize(s), 1)", &["ImageQuery"]),
        ("isamplerBuffer", "texelFetch(s, textureSize(s))", &["ImageQuery", "SampledBuffer"]),
        (
            "samplerCubeArray",
            "textureGrad(s, textureLod(s, texture(s, vec4(0)), 1.0), vec3(0), vec3(textureSize(s, 0)))",
            &["ImageQuery", "SampledCubeArray"],
        ),
        ("samplerCubeArrayShadow", "vec4(textureSize(s, 0), 0)", &["ImageQuery", "SampledCubeArray"]),
        ("samplerCubeArrayShadow", "textureGather(s, vec4(0), texture(s, vec4(0), 0.5))", &["SampledCubeArray"]),
    ] {
        let text = compute(&format!(
            "uniform highp {sampler} each[2]; uniform ivec2 o; void f(highp {sampler} s) {{ vec4 texel = vec4({lookup}); texel++; }} void main() {{ f(each[o.x]); }}"
        ));
        assert_eq!(capabilities(&text), expected, "{lookup}");
    }
}

#[test]
fn a_run_time_index_into_an_array_of_uniform_blocks_is_a_switch() {
    let text = compute(
        "uniform B { vec4 v[2]; } b[3]; uniform int i; vec4 f(vec4 v[2]) { return v[i]; } void main() { f(b[i].v); }",
    );
    assert_eq!((text.matches("OpSwitch").count(), resources(&text, "Uniform").len()), (1, 4));
}

#[test]
fn the_integer_functions_have_all_their_overloads() {
    let body = ["float int uint", "vec2 ivec2 uvec2", "vec4 ivec4 uvec4"].map(|types| {
        let [float, int, uint] = types.split(' ').collect::<Vec<_>>()[..] else { unreachable!() };
        format!(
            "{{ {float} f; {int} i; {uint} u; f = fma(ldexp(frexp(f, i), i), f, f); u = uaddCarry(u, usubBorrow(u, u, u), u);
                umulExtended(u, u, u, u); imulExtended(i, i, i, i); u = bitfieldInsert(bitfieldReverse(u), bitfieldExtract(u, 1, 2), 3, 4);
                i = bitCount(u) + findLSB(u) + findMSB(u) + findMSB(bitfieldExtract(i, 1, 2)); i = mix(i, i, isnan(f)); }}"
        )
    });
    let text = compute(&format!(
        "void main() {{ {} vec4 v; v = unpackUnorm4x8(packSnorm4x8(unpackSnorm4x8(packUnorm4x8(v)))); }}",
        body.concat()
    ));
    for op in ["FrexpStruct", "OpISubBorrow", "OpSMulExtended", "OpBitFieldSExtract", "FindUMsb", "FindSMsb"] {
        assert_eq!(results(&text, op).len(), 3, "{op}");
    }
}

#[test]
fn precise_keeps_operations_apart() {
    let fused = |qualifier| {
        !compute(&format!("uniform float u; void main() {{ {qualifier} float f = u * u + u; }}"))
            .contains("NoContraction")
    };
    assert_eq!(["", "precise"].map(fused), [true, false]);
}

#[test]
fn out_arguments_are_converted_on_their_way_back() {
    let text =
        compute("float get(out ivec2 p) { p = ivec2(1); return p.x; } void main() { vec2 v; get(v); frexp(v, v); }");
    assert_eq!(results(&text, "OpConvertSToF").len(), 3);
}
