//! What 1.00 and 3.00 accept, tolerate and reject.

use super::*;
use Stage::{Fragment, Vertex};

/// `source` is at global scope if it defines `main`, and is the body of `main` otherwise.
fn shader(prefix: &str, source: &str) -> String {
    if source.contains("main") { format!("{prefix}{source}") } else { format!("{prefix}void main() {{ {source} }}") }
}

#[track_caller]
pub fn accepts(stage: Stage, prefix: &str, sources: &[&str]) {
    for source in sources {
        assert_eq!(compile_text(stage, &shader(prefix, source)).log, "", "{source}");
    }
}

#[track_caller]
pub fn rejects(stage: Stage, prefix: &str, cases: &[(&str, &str)]) {
    for (source, message) in cases {
        invalid(stage, &shader(prefix, source), message);
    }
}

#[test]
fn expressions_of_both_versions() {
    for prefix in [ES100, ES300] {
        accepts(
            Vertex,
            prefix,
            &[
                "mat3 m = mat3(mat4(2.0)); vec3 v = vec3(1) * m * m[1].x; v *= m; m *= m; m++;",
                "vec4 v = vec4(ivec2(1), true, vec3(0.5)); v.zx = v.rr; v.wzy.xy[1] = -v.s;",
                "gl_DepthRangeParameters range = gl_DepthRange; float, near = range.near;",
                "float a, b; a = b = a < b ? a : (b, a); bool c = a == b ^^ !(a != b);",
                "struct S { float a; vec2 b[2]; }; S s; s.b[1].x = float(s.a > 0.0);",
                "while (bool go = gl_Position.x < 1.0) gl_Position.x++; do ; while (false); for (;;) break;",
                "float f(void); float f(int x) { return f(); } float f(void) { return 1.; } void main() { f(1); }",
                "const int n = int(max(2.0, 1.0)) + gl_MaxDrawBuffers; float a[n]; a[n - 1] = gl_DepthRange.diff;",
            ],
        );
        rejects(
            Vertex,
            prefix,
            &[
                ("float a = 1;", "must be of type 'float', not 'int'"),
                ("float a = 1.0 + 1;", "no implicit conversions"),
                ("vec3 v = mat2(1.0) * vec3(1.0);", "'*' cannot be applied to 'mat2' and 'vec3'"),
                ("float a; a *= vec2(1.0);", "'vec2' cannot be assigned to 'float'"),
                ("bool b = vec2(0.0) < vec2(1.0);", "'<' cannot be applied"),
                ("bool b = true + true;", "'+' cannot be applied"),
                ("vec2 v; v.xx = v;", "repeats a component"),
                ("vec2 v; v.z;", "not a field or swizzle"),
                ("vec4 v; v.xg;", "not a field or swizzle"),
                ("vec4 v; v.xyzwx;", "not a field or swizzle"),
                ("float a; a.x;", "not a field or swizzle"),
                ("float a; +a = 1.0;", "only a variable"),
                ("float a; (a++)++;", "only a variable"),
                ("const float a = 1.0; a = 2.0;", "a constant cannot be assigned to"),
                ("vec2 v; v[2];", "out of range"),
                ("float a[2]; a[-1];", "out of range"),
                ("float a[2]; a[1.0];", "an index must be of type 'int'"),
                ("float a[0];", "greater than zero"),
                ("int n = 2; float a[n];", "constant integer expression"),
                ("vec3(1.0, 2.0);", "needs 3 components"),
                ("vec2(1.0, 2.0, 3.0);", "too many arguments"),
                ("mat3(mat2(1.0), 1.0);", "no other argument"),
                ("struct S { int a; }; S(1.0);", "argument 1 must be of type 'int'"),
                ("true ? 1 : 1.0;", "after ':'"),
                ("if (1) ;", "must be of type 'bool'"),
                ("sin(1.0,);", "expected an expression, found ')'"),
                ("sin(1.0 2.0);", "expected ',' or ')'"),
                ("sin(1);", "no overload that takes (int)"),
                ("discard;", "only a fragment shader"),
                ("gl_FragCoord;", "only available in fragment shaders"),
                ("gl_DepthRange.near = 0.0;", "a built-in input"),
                ("continue;", "belongs in a loop"),
            ],
        );
    }
}

#[test]
fn declarations_of_both_versions() {
    for prefix in [ES100, ES300] {
        rejects(
            Vertex,
            prefix,
            &[
                ("int a; float a;", "already declared"),
                ("for (int i;;) { int i; }", "already declared"),
                ("if (true) int a; a;", "'a' is not declared"),
                ("int gl_a;", "reserved"),
                ("int half;", "the reserved word 'half'"),
                ("void a;", "cannot be 'void'"),
                ("const int a;", "needs an initialiser"),
                ("lowp struct S { int a; };", "cannot have a precision"),
                ("lowp bool a;", "cannot have a precision"),
                ("precision highp vec2;", "default precision can only be set"),
                ("sampler2D s;", "must be a uniform or a parameter"),
                ("struct S { int a; float a; };", "already a member"),
                ("struct S { struct T { int a; } t; };", "cannot be defined inside"),
                ("uniform float u = 1.0; void main() {}", "cannot have initialisers"),
                ("uniform float u; void f(out float x) {} void main() { f(u); }", "a uniform ('u')"),
                ("uniform sampler2D a, b; void main() { a == b; }", "'==' cannot be applied"),
                ("void f(out sampler2D s) {} void main() {}", "cannot hold samplers"),
                ("void f(const int x) { x++; } void main() {}", "'const' parameter"),
                ("void f(); void g() { f(); } void f() { g(); } void main() {}", "recursively"),
                ("int f() {} void main() {}", "no return statement"),
                ("int f(); float f() { return 1.0; } void main() {}", "another result"),
                ("void f(out int x); void f(int x) {} void main() {}", "other qualifiers"),
                ("int main() { return 0; }", "'void main()'"),
                ("void main() { gl_Position; } invariant gl_Position;", "before it is used"),
            ],
        );
    }
    invalid(Fragment, "void main() { vec2 v; }", "add 'precision mediump float;'");
    invalid(Fragment, "void main() { { precision lowp float; float a; } float b; }", "no default precision");
}

#[test]
fn es100_lacks_what_es300_added() {
    let needs = "needs '#version 300 es'";
    rejects(
        Vertex,
        ES100,
        &[
            ("1 % 2;", needs),
            ("int a; a <<= 1;", needs),
            ("~1;", needs),
            ("1u;", needs),
            ("float[2](1.0, 2.0);", needs),
            ("float a[2], b[2]; a = b;", needs),
            ("float a[2]; a == a;", needs),
            ("float a[2]; a.length();", needs),
            ("transpose(mat2(1.0));", needs),
            ("gl_VertexID;", needs),
            ("in vec4 a; void main() {}", needs),
            ("abs(1);", "no overload"),
            ("varying int v; void main() {}", "must be floats"),
            ("attribute vec4 a[2]; void main() {}", "cannot be an array"),
            ("void f(); void f(); void main() {}", "already has this prototype"),
            ("float sin(float x) { return x; } void main() {}", "cannot be redeclared"),
        ],
    );
    rejects(
        Fragment,
        ES100,
        &[
            ("gl_FragColor = gl_FragData[0];", "both gl_FragColor and gl_FragData"),
            ("gl_FragData[gl_MaxDrawBuffers];", "out of range"),
            ("uniform sampler2D s; void main() { texture2DLod(s, vec2(0.0), 0.0); }", "only available in vertex"),
            ("invariant gl_FrontFacing; void main() {}", "can be invariant"),
        ],
    );
    accepts(
        Vertex,
        ES100,
        &[
            "int layout, uint, sample, texture;",
            "int sin(int x) { return int(sin(float(x))); } void main() { sin(1); }",
            "mat2 transpose(mat2 m) { return m; } void main() { transpose(mat2(1.0)); }",
            "void f(int x) { int x; } void main() {}",
        ],
    );
}

#[test]
fn es300_rules() {
    accepts(
        Fragment,
        ES300,
        &[
            "float[] a = float[](1.0, 2.0), b = a; bool same = a == b; int n = b.length(); a[1u] = float[2](a[1], a[0])[n];",
            "uvec2 u = (uvec2(7u) << 1 >> ivec2(1)) % 3u | ~0xFFu; mat3x2 m = mat2(1.0) * mat3x2(2.0);",
            "switch (1u) { case 0u: default: int a; case 2u - 1u: a = 1; break; }",
            "layout(std140, row_major) uniform; uniform B { layout(column_major) mat2 m; } b[2]; void main() { b[1].m; }",
            "layout(location = 1) invariant out ivec2 a[2]; layout(location = 0) out float b; void main() { a[1].x = 1; }",
        ],
    );
    rejects(
        Fragment,
        ES300,
        &[
            ("gl_FragColor;", "does not exist in GLSL ES 3.00"),
            ("varying float v; void main() {}", "the reserved word 'varying'"),
            ("4294967296;", "does not fit in 32 bits"),
            ("1 << ivec2(1);", "'<<' cannot be applied"),
            ("1 & 1u;", "'&' cannot be applied"),
            ("const int a = (1, 2);", "constant expression"),
            ("int a[2] = int[](1);", "must be of type 'int[2]'"),
            ("int[2] a[2];", "an array of arrays needs"),
            ("switch (1) { case 1u: break; }", "must be of type 'int'"),
            ("switch (1) { case 1: case 1: break; }", "already has this label"),
            ("switch (1) { case 1: { case 2: break; } }", "directly inside"),
            ("switch (1) { case 1: }", "needs a statement"),
            ("in int v; void main() {}", "must be 'flat'"),
            ("in flat float v; void main() {}", "in the order"),
            ("invariant in float v; void main() {}", "only outputs"),
            ("layout(location = 0) in float v; void main() {}", "a location on a varying needs"),
            ("out mat2 m; void main() {}", "cannot be a matrix"),
            ("out vec4 a, b; void main() {}", "each needs 'layout(location"),
            ("layout(location = 3) out vec4 a[2]; void main() {}", "beyond the 4 draw buffers"),
            (
                "layout(location = 0) out vec4 a[2]; layout(location = 1) out vec4 b; void main() {}",
                "has this location",
            ),
            ("uniform sampler2D s[2]; uniform int i; void main() { s[i]; }", "constant index"),
            ("uniform B { int i; } b[2]; void main() { b[b[0].i].i; }", "constant index"),
            ("uniform B { int i; } b; void main() { b == b; }", "through its members"),
            ("uniform B { sampler2D s; }; void main() {}", "cannot hold samplers"),
            ("uniform sampler3D s; void main() {}", "add 'precision mediump sampler3D;'"),
            ("uniform float u; float g = u; void main() {}", "constant expression"),
            ("int sin(int x) { return x; } void main() {}", "cannot be redeclared or overloaded"),
            ("void f(int x) { int x; } void main() {}", "already declared"),
        ],
    );
}

#[test]
fn texture_overloads() {
    let prefix = format!(
        "{ES300}uniform lowp sampler2D s; uniform lowp isampler2DArray a; uniform lowp samplerCubeShadow c;
         uniform lowp sampler2DArrayShadow d; vec2 v2; vec3 v3; vec4 v4; ivec2 i2;\n"
    );
    accepts(
        Fragment,
        &prefix,
        &[
            "v4 = textureProj(s, v3) + textureProjLodOffset(s, v4, 1.0, ivec2(-8, 7)) + textureOffset(s, v2, ivec2(1), 1.0);",
            "ivec4 t = textureGradOffset(a, v3, v2, v2, ivec2(0)) + texelFetch(a, textureSize(a, 0), 0);",
            "float t = texture(c, v4, 1.0) + textureGrad(c, v4, v3, v3) + texture(d, v4); i2 = textureSize(c, 0);",
        ],
    );
    rejects(
        Fragment,
        &prefix,
        &[
            ("textureProj(a, v4);", "no overload"),
            ("textureLod(c, v4, 0.0);", "no overload"),
            ("texture(d, v4, 1.0);", "no overload"),
            ("textureOffset(s, v2, i2);", "constant expression"),
            ("textureOffset(s, v2, ivec2(8));", "from -8 to 7"),
            ("texture2DLodEXT(s, v2, 0.0);", "does not exist"),
        ],
    );
    rejects(Vertex, &prefix, &[("texture(s, v2, 1.0);", "in a vertex shader")]);
}

#[test]
fn an_extension_needs_support_and_its_directive() {
    for (extension, name, source) in [
        (Extensions::OES_STANDARD_DERIVATIVES, "OES_standard_derivatives", "fwidth(1.0);"),
        (Extensions::EXT_FRAG_DEPTH, "EXT_frag_depth", "gl_FragDepthEXT = 0.5;"),
        (Extensions::OES_TEXTURE_3D, "OES_texture_3D", "uniform sampler3D s; void main() { texture3D(s, vec3(0)); }"),
        (
            Extensions::EXT_SHADER_TEXTURE_LOD,
            "EXT_shader_texture_lod",
            "uniform sampler2D s; void main() { texture2DProjLodEXT(s, vec3(1), 0.0); }",
        ),
        (
            Extensions::EXT_SHADOW_SAMPLERS,
            "EXT_shadow_samplers",
            "uniform sampler2DShadow s; void main() { float lit = shadow2DEXT(s, vec3(0)); }",
        ),
        (
            Extensions::OES_EGL_IMAGE_EXTERNAL,
            "OES_EGL_image_external",
            "uniform samplerExternalOES s; void main() { texture2D(s, vec2(0)); }",
        ),
    ] {
        let enabled = shader(&format!("#ifdef GL_{name}\n#extension GL_{name} : require\n#endif\n{ES100}"), source);
        assert_eq!(valid(Fragment, &enabled).extensions, extension);
        assert!(compile_text(Fragment, &shader(ES100, source)).shader.is_none(), "{name} without its directive");
        let without = Options { extensions: !extension, ..Options::default() };
        assert!(compile(Fragment, &[enabled.as_bytes()], &without).shader.is_none(), "{name} without support");
    }
}

#[test]
fn options_switch_the_version_and_multisample_samplers() {
    let source =
        shader(ES300, "uniform highp usampler2DMS s; void main() { uvec4 t = texelFetch(s, textureSize(s), 1); }");
    invalid(Fragment, &source, "the reserved word 'usampler2DMS'");
    let internal = Options { multisample_samplers: true, ..Options::default() };
    assert_eq!(compile(Fragment, &[source.as_bytes()], &internal).log, "");
    let es2 = Options { max_version: Version::Es100, ..internal };
    assert!(compile(Fragment, &[source.as_bytes()], &es2).log.contains("version '300 es' is not supported"));
}

#[test]
fn common_slips_are_warnings() {
    for (prefix, source, warning) in [
        (ES300, "void main() {};", "stray ';'"),
        (ES300, "float distance; void main() { distance = 1.0; }", "hides the built-in function"),
        (ES300, "#extension GL_OES_EGL_image_external_essl3 : enable\nvoid main() {}", "must come before"),
        (ES300, "uniform sampler2D s; void main() { texture2DProj(s, vec3(1)); }", "is called 'textureProj'"),
        (ES300, "out vec4 a[2]; uniform int i; void main() { a[i]; }", "constant index"),
        (ES100, "float a = 1.0f;", "the suffix 'f'"),
        (ES100, "uniform float u; float g = u; void main() {}", "must be a constant expression"),
    ] {
        let compiled = compile_text(Fragment, &shader(prefix, source));
        assert!(compiled.shader.is_some() && compiled.log.starts_with("WARNING: 0:"), "{source}\n{}", compiled.log);
        assert!(compiled.log.contains(warning), "{source}\n{}", compiled.log);
    }
}
