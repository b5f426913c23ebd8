//! Tessellation shaders.

use glesvk_tests::*;

use super::{GREEN_STAGE, IDLE_STAGE, es32_test};

/// A patch covers the viewport, in `level` by `level` squares.
fn use_grid(winding: &str) {
    let control = "layout(vertices = 1) out; uniform float level; patch out float reach;
        void main() {
            for (int side = 0; side < 4; side++) { gl_TessLevelOuter[side] = level; gl_TessLevelInner[side / 2] = level; }
            reach = float(gl_PatchVerticesIn);
        }";
    let evaluation = format!(
        "layout(quads, {winding}) in; patch in float reach; void main() {{ gl_Position = vec4(gl_TessCoord.xy * reach - 1.0, 0, 1); }}"
    );
    use_stages(
        320,
        &[IDLE_STAGE, (gl::TESS_CONTROL_SHADER, control), (gl::TESS_EVALUATION_SHADER, &evaluation), GREEN_STAGE],
    );
    glUniform1f(uniform("level"), 3.0);
    glPatchParameteri(gl::PATCH_VERTICES, 2);
}

#[test]
fn a_patch_becomes_as_many_triangles_as_its_levels_say() {
    es32_test(|| {
        use_grid("ccw");
        let query = generate(glGenQueries);
        glBeginQuery(gl::PRIMITIVES_GENERATED, query);
        glDrawArrays(gl::PATCHES, 0, 5);
        glEndQuery(gl::PRIMITIVES_GENERATED);
        assert_all_pixels(GREEN);
        assert_eq!(parameter(glGetQueryObjectuiv, query, gl::QUERY_RESULT), 2 * 18);
        clear(RED);
        glPatchParameteri(gl::PATCH_VERTICES, 1);
        glDrawArrays(gl::PATCHES, 0, 1);
        assert_eq!([read_pixel(1, 1), read_pixel(SIZE - 1, SIZE - 1)], [GREEN, RED]);
    });
}

#[test]
fn the_winding_is_that_of_gl() {
    es32_test(|| {
        glEnable(gl::CULL_FACE);
        for (winding, expected) in [("ccw", GREEN), ("cw", RED)] {
            clear(RED);
            use_grid(winding);
            glDrawArrays(gl::PATCHES, 0, 2);
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn patches_and_tessellation_need_each_other() {
    es32_test(|| {
        use_color(RED);
        glDrawArrays(gl::PATCHES, 0, 3);
        assert_error(gl::INVALID_OPERATION);
        use_grid("ccw");
        glDrawArrays(gl::TRIANGLES, 0, 3);
        assert_error(gl::INVALID_OPERATION);
    });
}
