//! What GLSL ES 3.20 adds, and the extensions since 3.00.

use super::rules::{accepts, rejects};
use super::*;
use Stage::{Fragment, Geometry, TessControl, TessEvaluation, Vertex};

fn with(version: &str, extension: &str) -> String {
    format!("#version {version}\n#extension GL_{extension} : require\nprecision mediump float;\n")
}

#[test]
fn geometry_shaders() {
    accepts(
        Geometry,
        ES320,
        &[
            "layout(lines) in; in vec2 v[]; in B { float f; } b[2]; void main() { float a[v.length()] = float[2](b[1].f, gl_in[1].gl_Position.x); }",
            "in vec2 early[]; layout(triangles, invocations = 32) in; void main() { early[2]; }",
        ],
    );
    rejects(
        Geometry,
        ES320,
        &[
            ("layout(lines) in; in float v; void main() {}", "must be an array"),
            ("layout(lines) in; in float v[3]; void main() {}", "must have the size 2"),
            ("in float v[3]; layout(lines) in; void main() {}", "must have the size 2"),
            ("void f() { gl_in[2].gl_Position; } layout(lines) in; void main() {}", "an earlier index"),
            ("void main() { gl_in.length(); }", "not known yet"),
            ("layout(lines) in; layout(points) in; void main() {}", "contradicts"),
            ("layout(line_strip) in; void main() {}", "not allowed on the inputs"),
            ("layout(max_vertices = 257) out; void main() {}", "from 0 to 256"),
            ("void main() { gl_PointSize = 1.0; }", "GL_EXT_geometry_point_size"),
        ],
    );
    invalid(
        Geometry,
        &format!("{ES310}void main() {{}}"),
        "a geometry shader needs '#extension GL_EXT_geometry_shader",
    );
}

#[test]
fn tessellation_shaders() {
    accepts(
        TessControl,
        ES320,
        &[
            "layout(vertices = 4) out; out int v[]; patch out vec2 p[3]; void main() { v[gl_InvocationID] = gl_in.length(); { barrier(); } p[v[0]].y = 1.0; gl_BoundingBox[1].x = 0.0; }",
        ],
    );
    rejects(
        TessControl,
        ES320,
        &[
            ("layout(vertices = 4) out; out int v[]; void main() { v[0] = 1; }", "at any index but gl_InvocationID"),
            (
                "layout(vertices = 4) out; void main() { gl_out[1].gl_Position.x = 1.0; }",
                "at any index but gl_InvocationID",
            ),
            ("void main() { if (true) barrier(); }", "outside all control flow"),
            ("void main() { return; barrier(); }", "before any 'return'"),
            ("void f() { barrier(); } void main() {}", "must be in 'main'"),
            ("in float v[3]; void main() {}", "must have the size 32"),
            ("patch in float v; void main() {}", "'patch' is not allowed"),
            ("layout(vertices = 33) out; void main() {}", "from 1 to 32"),
        ],
    );
    rejects(
        TessEvaluation,
        ES320,
        &[
            ("layout(cw) in; layout(ccw) in; void main() {}", "contradicts"),
            ("void main() { gl_TessLevelInner[0] = 1.0; }", "a built-in input"),
        ],
    );
}

#[test]
fn blocks_of_varyings() {
    accepts(
        Vertex,
        ES320,
        &[
            "struct S { int a[2]; }; layout(location = 2) out B { flat S s[2]; layout(location = 0) centroid out vec2 v; } b; void main() {}",
            "out gl_PerVertex { invariant highp vec4 gl_Position; }; void main() { gl_Position = vec4(1); }",
        ],
    );
    rejects(
        Vertex,
        ES320,
        &[
            ("in B { float f; }; void main() {}", "only what passes between stages"),
            ("out B { layout(location = 0) float a; float b; }; void main() {}", "all members or none"),
            ("out B { in float f; }; void main() {}", "can only repeat"),
            ("out B { bool b; }; void main() {}", "cannot hold booleans"),
            ("out gl_PerVertex { vec4 gl_Position; }; void main() { gl_PointSize = 1.0; }", "is not among the members"),
            ("out gl_PerVertex { vec3 gl_Position; }; void main() {}", "is of type 'vec4'"),
            ("void f() { gl_Position; } out gl_PerVertex { vec4 gl_Position; }; void main() {}", "before it is used"),
        ],
    );
    rejects(Fragment, ES320, &[("in B { int i; }; void main() {}", "must be 'flat'")]);
    rejects(Vertex, ES320, &[("struct S { precise float f; }; void main() {}", "'precise' is not allowed")]);
}

#[test]
fn interpolation_functions_take_inputs() {
    accepts(
        Fragment,
        ES320,
        &[
            "sample in vec2 v[2]; in B { float f; } b; uniform int i; void main() { interpolateAtSample(v[i], i); interpolateAtCentroid(b.f); }",
        ],
    );
    rejects(
        Fragment,
        ES320,
        &[
            ("void main() { vec2 v; interpolateAtCentroid(v); }", "only an input"),
            ("in vec2 v; void main() { interpolateAtCentroid(v.yx); }", "only an input"),
        ],
    );
}

#[test]
fn each_extension_brings_its_part() {
    for (stage, version, extension, source) in [
        (Geometry, "310 es", "OES_geometry_shader", "in B { float f; } b[];"),
        (TessControl, "310 es", "EXT_tessellation_shader", "precise patch out float p;"),
        (Vertex, "310 es", "OES_shader_io_blocks", "out B { float f; };"),
        (
            Vertex,
            "310 es",
            "EXT_gpu_shader5",
            "uniform sampler2D s[2]; void f(int i) { texture(s[i], fma(vec2(0), vec2(0), vec2(i))); }",
        ),
        (Vertex, "310 es", "OES_texture_buffer", "uniform highp usamplerBuffer s;"),
        (Vertex, "310 es", "EXT_texture_cube_map_array", "layout(r32f) uniform highp imageCubeArray i;"),
        (Vertex, "310 es", "OES_texture_storage_multisample_2d_array", "uniform highp sampler2DMSArray s;"),
        (Fragment, "310 es", "ANDROID_extension_pack_es31a", "sample in float v; void f() { gl_Layer + gl_SampleID; }"),
        (Fragment, "300 es", "OES_sample_variables", "void f() { gl_SampleMask[0] = gl_NumSamples + gl_MaxSamples; }"),
        (Fragment, "300 es", "OES_shader_multisample_interpolation", "sample in float v;"),
        (Fragment, "300 es", "KHR_blend_equation_advanced", "layout(blend_support_hsl_hue) out;"),
        (Fragment, "300 es", "EXT_shader_framebuffer_fetch", "inout vec4 color;"),
        (Fragment, "100", "EXT_shader_framebuffer_fetch", "void f() { gl_LastFragData[0]; }"),
        (
            Fragment,
            "100",
            "EXT_shader_framebuffer_fetch_non_coherent",
            "layout(noncoherent) highp vec4 gl_LastFragData[gl_MaxDrawBuffers];",
        ),
        (Fragment, "100", "ARM_shader_framebuffer_fetch", "void f() { gl_LastFragColorARM; }"),
        (Fragment, "300 es", "ARM_shader_framebuffer_fetch_depth_stencil", "void f() { gl_LastFragStencilARM; }"),
        (
            Vertex,
            "300 es",
            "EXT_clip_cull_distance",
            "out highp float gl_ClipDistance[3]; void f(int i) { gl_ClipDistance[i] = gl_CullDistance[1]; }",
        ),
        (Fragment, "300 es", "EXT_blend_func_extended", "layout(location = 0, index = 1) out vec4 a; out vec4 b;"),
        (Fragment, "100", "EXT_blend_func_extended", "void f() { gl_SecondaryFragColorEXT = vec4(1); }"),
        (Vertex, "300 es", "OVR_multiview2", "layout(num_views = 2) in; void f() { gl_ViewID_OVR; }"),
        (Vertex, "300 es", "NV_shader_noperspective_interpolation", "noperspective centroid out float v;"),
        (Vertex, "300 es", "EXT_shader_integer_mix", "const int i = mix(1, 2, true);"),
        (Vertex, "310 es", "EXT_shader_implicit_conversions", "const float f = 1;"),
        (Vertex, "100", "EXT_separate_shader_objects", "layout(location = 1) varying float v;"),
        (Vertex, "300 es", "EXT_shader_non_constant_global_initializers", "float f() { return 1.0; } float g = f();"),
    ] {
        let source = format!("{source} void main() {{}}");
        accepts(stage, &with(version, extension), &[&source]);
        let without = format!("#version {version}\nprecision mediump float;\n{source}");
        assert!(compile_text(stage, &without).shader.is_none(), "{extension} without its directive");
    }
}

#[test]
fn the_rules_of_the_extensions() {
    invalid(Vertex, &with("300 es", "EXT_gpu_shader5"), "is not supported");
    rejects(
        Vertex,
        &with("300 es", "EXT_clip_cull_distance"),
        &[
            ("uniform int i; void main() { gl_ClipDistance[i] = 0.0; }", "declared again with a size"),
            ("gl_ClipDistance[8] = 0.0;", "no more than 8 of these"),
            ("gl_ClipDistance[4] = gl_CullDistance[3];", "together"),
        ],
    );
    rejects(
        Fragment,
        &with("300 es", "EXT_shader_framebuffer_fetch_non_coherent"),
        &[("inout vec4 color; void main() {}", "without 'layout(noncoherent)'")],
    );
    rejects(
        Fragment,
        &with("300 es", "EXT_blend_func_extended"),
        &[
            ("layout(location = 1, index = 1) out vec4 a; void main() {}", "beyond the 1 draw buffers"),
            ("layout(index = 1) out vec4 a; void main() {}", "needs a location"),
        ],
    );
    rejects(
        Vertex,
        &with("300 es", "EXT_shader_non_constant_global_initializers"),
        &[("void main(); float g = (main(), 1.0); void main() {}", "cannot call 'main'")],
    );
}

#[test]
fn implicit_conversions_go_from_int_to_uint_to_float() {
    let prefix = with("310 es", "EXT_shader_implicit_conversions");
    for (expression, expected) in [
        ("7 / 2.0", Scalar::Float(3.5)),
        ("-1 + 0u", Scalar::Uint(u32::MAX)),
        ("-8 >> 1u", Scalar::Int(-4)),
        ("true ? 1 : 2.0", Scalar::Float(1.0)),
        ("ivec2(1) == vec2(1)", Scalar::Bool(true)),
        ("max(-1, 2u)", Scalar::Uint(u32::MAX)),
        ("pow(2, 3u)", Scalar::Float(8.0)),
        ("float[](1, 2u)[1]", Scalar::Float(2.0)),
    ] {
        assert_eq!(
            first_constant(&valid(Vertex, &format!("{prefix}void main() {{ {expression}; }}"))),
            [expected],
            "{expression}"
        );
    }
    accepts(
        Vertex,
        &prefix,
        &[
            "vec2 v = ivec2(1); v *= 2; v = mat2(1) * uvec2(v); switch (1u) { case 1: break; }",
            "uniform sampler2D s; void main() { textureLod(s, ivec2(0), 0); }",
            "int f(int a, float b) { return 1; } bool f(float a, float b) { return true; } void main() { int i = f(1, 2); }",
        ],
    );
    rejects(
        Vertex,
        &prefix,
        &[
            ("int i = 1u;", "must be of type 'int'"),
            ("int i; i += 1.0;", "cannot be applied"),
            ("float a[1] = int[](1);", "must be of type 'float[1]'"),
            ("void f(uint a) {} void f(float a) {} void main() { f(1); }", "equally well"),
            ("void f(int a, float b) {} void f(float a, int b) {} void main() { f(1, 1); }", "equally well"),
            ("void f(out float a) {} void main() { int i; f(i); }", "no overload"),
            ("void f(inout int a) {} void main() { float x; f(x); }", "no overload"),
        ],
    );
}
