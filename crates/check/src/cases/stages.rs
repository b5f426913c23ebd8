//! The shader stages and the blending that OpenGL ES 3.2 adds.

use super::Group;
use crate::kit::*;

const IDLE: (GLenum, &str) = (gl::VERTEX_SHADER, "void main() {}");
const GREEN_FRAGMENTS: (GLenum, &str) =
    (gl::FRAGMENT_SHADER, "out vec4 color; void main() { color = vec4(0, 1, 0, 1); }");

/// A point becomes the lower left quarter. `each_corner` is a statement that may set more outputs.
fn draw_through_geometry_shader(each_corner: &str) {
    let text = "layout(points) in; layout(triangle_strip, max_vertices = 4) out;
        void main() {
            for (int corner = 0; corner < 4; corner++) {
                gl_Position = vec4(vec2(corner & 1, corner >> 1) - 1.0, 0, 1);
                EACH_CORNER
                EmitVertex();
            }
        }";
    use_stages(320, &[IDLE, (gl::GEOMETRY_SHADER, &text.replace("EACH_CORNER", each_corner)), GREEN_FRAGMENTS]);
    glEnable(gl::CULL_FACE);
    glDrawArrays(gl::POINTS, 0, 1);
}

fn expect_quarter() {
    expect_areas(BLANK, &[(QUARTERS[0].0, GREEN)]);
}

pub fn add(group: &mut Group) {
    group.add_since(2, "geometry", || {
        draw_through_geometry_shader("");
        expect_quarter();
    });
    group.add_since(2, "layers", || {
        let layers = empty_texture(gl::TEXTURE_2D_ARRAY);
        glTexStorage3D(gl::TEXTURE_2D_ARRAY, 1, gl::RGBA8, SIDE, SIDE, 2);
        framebuffer();
        glFramebufferTexture(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, layers, 0);
        clear(BLANK);
        draw_through_geometry_shader("gl_Layer = 1;");
        glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, layers, 0, 1);
        expect_quarter();
    });
    group.add_since(2, "tessellation", || {
        let control = "layout(vertices = 1) out;
            void main() { gl_TessLevelOuter = float[](2.0, 3.0, 4.0, 5.0); gl_TessLevelInner = float[](3.0, 4.0); }";
        let evaluation = "layout(quads, ccw) in; void main() { gl_Position = vec4(gl_TessCoord.xy - 1.0, 0, 1); }";
        use_stages(
            320,
            &[IDLE, (gl::TESS_CONTROL_SHADER, control), (gl::TESS_EVALUATION_SHADER, evaluation), GREEN_FRAGMENTS],
        );
        glEnable(gl::CULL_FACE);
        glDrawArrays(gl::PATCHES, 0, 3);
        expect_quarter();
    });
    group.add_since(2, "advanced_blending", || {
        let text = "layout(blend_support_multiply) out; out vec4 color; void main() { color = vec4(0.5, 1, 0, 1); }";
        clear(WHITE);
        use_stages(320, &[(gl::VERTEX_SHADER, QUAD_SHADER), (gl::FRAGMENT_SHADER, text)]);
        glEnable(gl::BLEND);
        glBlendEquation(gl::MULTIPLY);
        for _ in 0..2 {
            glBlendBarrier();
            quad(PATCH);
        }
        expect_areas(WHITE, &[(PATCH, [64, 255, 0, 255])]);
    });
}
