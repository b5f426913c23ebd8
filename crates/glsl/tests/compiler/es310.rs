//! What GLSL ES 3.10 adds.

use super::rules::{accepts, rejects};
use super::*;
use Stage::{Compute, Fragment, Vertex};

#[test]
fn arrays_of_arrays() {
    accepts(
        Vertex,
        ES310,
        &[
            "float[3] a[2]; a[1][2] = float(a.length() + a[0].length()); float b[2][3] = a; b == a;",
            "int a[][] = int[][](int[](1, 2), int[](3, 4), int[](5, 6)); const int n = a.length(); int b[n][2] = a;",
            "const int a[2][2] = int[2][2](int[](1, 2), int[](3, 4)); float b[a[1][0]]; b = float[3](0.0, 0.0, 0.0);",
        ],
    );
    rejects(
        Vertex,
        ES310,
        &[
            ("void main() { float a[2][3]; float b[3][2] = a; }", "must be of type 'float[3][2]', not 'float[2][3]'"),
            ("void main() { int a[2][]; }", "needs a size"),
            ("void main() { int[][](int[](1), int[](1, 2)); }", "argument 2"),
            ("out float v[2][2]; void main() {}", "cannot be passed between stages"),
            ("uniform B { float f; } b[2][2]; void main() {}", "no arrays of arrays of blocks"),
        ],
    );
}

#[test]
fn qualifiers_come_in_any_order() {
    accepts(
        Vertex,
        ES310,
        &[
            "highp out flat invariant layout(location = 1) layout(location = 2) int v; out int not_interpolated; void main() {}",
        ],
    );
    rejects(
        Vertex,
        ES310,
        &[
            ("flat smooth out float v; void main() {}", "already is a qualifier"),
            ("layout(binding = 0) uniform float u; void main() {}", "a binding is not allowed on this uniform"),
            ("layout(location = 1.0) uniform float u; void main() {}", "must be an integer"),
            ("layout(location = 1023) uniform float u[2]; void main() {}", "beyond the 1024 locations"),
            (
                "layout(location = 1) out mat2 a; layout(location = 2) out float b; void main() {}",
                "another varying has this location",
            ),
            ("layout(location = 15) out float a; void main() {}", "beyond the 15 locations"),
            ("layout(std430) uniform B { float f; }; void main() {}", "only a storage block"),
            ("layout(binding = 95) uniform sampler2D s[2]; void main() {}", "beyond the 96 bindings"),
            ("out B { float f; }; void main() {}", "needs '#extension GL_EXT_geometry_shader"),
        ],
    );
}

#[test]
fn storage_blocks() {
    accepts(
        Fragment,
        ES310,
        &[
            "layout(std430) buffer; coherent buffer B { readonly int n; writeonly float a[][2]; }; void main() { a[n][1] = float(a.length()); }",
            "buffer B { highp uint n[1000000]; } b[2]; void main() { atomicCompSwap(b[1].n[7], 1u, 2u); }",
            "buffer Same { int a; }; uniform Same { int b; }; void main() {}",
        ],
    );
    rejects(
        Fragment,
        ES310,
        &[
            ("buffer float f; void main() {}", "must be a member of a block"),
            ("buffer B { float a[]; float b; }; void main() {}", "needs a size"),
            ("buffer B { readonly int n; }; void main() { n++; }", "a 'readonly' variable"),
            ("writeonly buffer B { int n; }; void main() { n += 1; }", "cannot be read"),
            ("writeonly buffer B { ivec2 n[2]; }; void main() { int copy = n[1].x; }", "cannot be read"),
            ("buffer B { int a[]; }; void main() { a = a; }", "only be used through its elements"),
            ("buffer B { int n; } b[2]; uniform int i; void main() { b[i].n; }", "need a constant index"),
            ("uniform B { coherent int n; }; void main() {}", "a memory qualifier is not allowed"),
            ("void main() { int n; atomicAdd(n, 1); }", "needs a buffer or shared variable"),
        ],
    );
}

#[test]
fn images() {
    accepts(
        Fragment,
        ES310,
        &[
            "precision lowp image2D; layout(rgba8) readonly restrict uniform image2D i; vec4 f(readonly image2D p) { return imageLoad(p, imageSize(p)); } void main() { f(i); }",
        ],
    );
    rejects(
        Fragment,
        ES310,
        &[
            ("layout(r32f) uniform image2D i; void main() {}", "'image2D' has no default precision"),
            ("readonly uniform lowp image2D i; void main() {}", "needs a format"),
            ("layout(r32i) uniform lowp image2D i; void main() {}", "not one for 'image2D'"),
            ("layout(rgba8) uniform lowp image2D i; void main() {}", "must be 'readonly' or 'writeonly'"),
            ("layout(r32f, binding = 3) uniform lowp image2D i[2]; void main() {}", "beyond the 4 bindings"),
            ("struct S { lowp image2D i; }; void main() {}", "cannot hold images"),
            (
                "layout(r32f) readonly uniform lowp image2D i; void main() { imageStore(i, ivec2(0), vec4(0)); }",
                "cannot be written",
            ),
            (
                "layout(r32f) writeonly uniform lowp image2D i; void main() { imageLoad(i, ivec2(0)); }",
                "cannot be read",
            ),
            (
                "layout(r32f) coherent uniform lowp image2D i; void f(lowp image2D p) {} void main() { f(i); }",
                "needs the memory qualifiers",
            ),
            (
                "layout(r32i) uniform lowp iimage2D i; void main() { imageAtomicAdd(i, ivec2(0), 1); }",
                "GL_OES_shader_image_atomic",
            ),
        ],
    );
}

#[test]
fn atomic_counters() {
    rejects(
        Fragment,
        ES310,
        &[
            ("uniform atomic_uint c; void main() {}", "needs a binding"),
            ("layout(binding = 1) uniform atomic_uint c; void main() {}", "beyond the 1 bindings"),
            ("layout(binding = 0) uniform mediump atomic_uint c; void main() {}", "can only be 'highp'"),
            ("layout(binding = 0, offset = 2) uniform atomic_uint c; void main() {}", "multiple of 4"),
            (
                "layout(binding = 0) uniform atomic_uint a[3]; layout(binding = 0, offset = 8) uniform atomic_uint b; void main() {}",
                "another atomic counter",
            ),
            ("layout(binding = 0, offset = 32) uniform atomic_uint c; void main() {}", "beyond the 32 bytes"),
            ("layout(binding = 0, location = 0) uniform atomic_uint c; void main() {}", "a location is not allowed"),
            ("void main() { atomic_uint c; }", "must be a uniform or a parameter"),
        ],
    );
}

#[test]
fn compute_shaders() {
    accepts(
        Compute,
        ES310,
        &[
            "layout(local_size_y = 4) in; layout(local_size_x = 1, local_size_y = 4) in; shared int s[gl_WorkGroupSize.y]; void main() { barrier(); s[3]; }",
        ],
    );
    rejects(
        Compute,
        ES310,
        &[
            ("layout(local_size_x = 2) in; layout(local_size_y = 2) in; void main() {}", "contradicts an earlier one"),
            ("layout(local_size_z = 65) in; void main() {}", "from 1 to 64"),
            ("layout(local_size_x = 16, local_size_y = 16) in; void main() {}", "from 1 to 128"),
            ("void main() { gl_WorkGroupSize; }", "after the layout"),
            ("void main() { gl_NumWorkGroups = uvec3(1); }", "a built-in input"),
            ("shared int s = 1; void main() {}", "cannot have initialisers"),
            ("out float v; void main() {}", "no inputs or outputs"),
        ],
    );
    invalid(Compute, &format!("{ES300}void main() {{}}"), "a compute shader needs '#version 310 es'");
    rejects(
        Fragment,
        ES310,
        &[
            ("shared int s; void main() {}", "only a compute shader"),
            ("void main() { barrier(); }", "only available in tessellation control and compute shaders"),
            ("layout(early_fragment_tests) in; void main() { gl_FragDepth = 0.0; }", "cannot write gl_FragDepth"),
        ],
    );
}

#[test]
fn gathers() {
    rejects(
        Fragment,
        ES310,
        &[
            ("uniform sampler2D s; void main() { textureGather(s, vec2(0), 4); }", "a constant from 0 to 3"),
            (
                "uniform sampler2D s; uniform ivec2 o; void main() { textureGatherOffset(s, vec2(0), o); }",
                "must be a constant expression",
            ),
            ("uniform sampler2D s; void main() { textureGatherOffset(s, vec2(0), ivec2(8)); }", "from -8 to 7"),
            ("uniform lowp sampler3D s; void main() { textureGather(s, vec3(0)); }", "no overload"),
        ],
    );
}

#[test]
fn the_new_functions_fold() {
    use Scalar::{Bool, Float, Int, Uint};
    for (expression, expected) in [
        ("bitfieldExtract(ivec2(0xF0, 0x70), 4, 4)", &[Int(-1), Int(7)][..]),
        ("bitfieldExtract(0xF0u, 4, 4) + bitfieldExtract(9u, 0, 32) + bitfieldExtract(9u, 3, 0)", &[Uint(24)]),
        ("bitfieldInsert(0xFFFFu, 0x12u, 4, 4)", &[Uint(0xFF2F)]),
        ("bitfieldReverse(6u)", &[Uint(0x6000_0000)]),
        ("ivec4(bitCount(-1), findLSB(12), findLSB(0u), findMSB(12u))", &[Int(32), Int(2), Int(-1), Int(3)]),
        ("findMSB(ivec3(-1, -9, 0))", &[Int(-1), Int(3), Int(-1)]),
        ("ldexp(0.75, 3)", &[Float(6.0)]),
        ("packUnorm4x8(vec4(0, 1, 0.2, 2))", &[Uint(0xFF33_FF00)]),
        ("unpackSnorm4x8(packSnorm4x8(vec4(-2, 1, 0, -1)))", &[Float(-1.0), Float(1.0), Float(0.0), Float(-1.0)]),
        ("mix(bvec2(true), bvec2(false), bvec2(false, true))", &[Bool(true), Bool(false)]),
        ("gl_MaxComputeWorkGroupSize.z + gl_MaxFragmentImageUniforms", &[Int(68)]),
    ] {
        assert_eq!(
            first_constant(&valid(Vertex, &format!("{ES310}void main() {{ {expression}; }}"))),
            expected,
            "{expression}"
        );
    }
}

#[test]
fn an_array_of_counters_takes_any_index() {
    let source = "layout(binding = 0) uniform atomic_uint c[2]; uniform int i; void main() { atomicCounter(c[i]); }";
    accepts(Compute, ES310, &[source]);
}
