//! What OpenGL ES 3.2 and its neighbouring extensions add.

mod blending;
mod geometry;
mod raster;
mod tessellation;
mod textures;

use glesvk_tests::*;

/// For what a device without fast paths does not offer.
fn es32_test(body: impl FnOnce()) {
    Test::new().once().context(egl::CONTEXT_MINOR_VERSION, 2).run(body);
}

const GREEN_STAGE: (u32, &str) = (gl::FRAGMENT_SHADER, "out vec4 result; void main() { result = vec4(0, 1, 0, 1); }");
const IDLE_STAGE: (u32, &str) = (gl::VERTEX_SHADER, "void main() { gl_Position = vec4(0, 0, 0, 1); }");

/// A new array texture of the surface's size, left bound.
fn layers(count: i32) -> u32 {
    let name = unfiltered_texture(gl::TEXTURE_2D_ARRAY);
    glTexStorage3D(gl::TEXTURE_2D_ARRAY, 1, gl::RGBA8, SIZE, SIZE, count);
    name
}

fn read_layer(texture: u32, layer: i32) -> Rgba {
    empty_framebuffer();
    glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, texture, 0, layer);
    read_pixel(SIZE / 2, SIZE / 2)
}

#[test]
fn the_version_follows_the_device() {
    for (missing, version) in [("", "3.2"), ("tessellationShader", "3.1"), ("fragmentStoresAndAtomics", "3.0")] {
        Test::new().once().env("GLESVK_DISABLE", missing).run(|| {
            assert!(get_string(gl::VERSION).starts_with(&format!("OpenGL ES {version} ")));
            assert_eq!(has_extension("GL_ANDROID_extension_pack_es31a"), version == "3.2");
            assert_eq!(has_extension("GL_EXT_geometry_shader"), version != "3.0");
            assert_eq!(glCreateShader(gl::TESS_CONTROL_SHADER) != 0, version == "3.2");
            assert_error(if version == "3.2" { gl::NO_ERROR } else { gl::INVALID_ENUM });
        });
    }
}
