//! Textures that share storage through EGL images.

use super::*;

/// An image of level `level` of a face, or of a 2D texture.
fn export(target: i32, name: GLuint, level: i32) -> egl::EGLImage {
    let (buffer, list) = (std::ptr::without_provenance_mut(name as usize), [egl::GL_TEXTURE_LEVEL, level, egl::NONE]);
    // SAFETY: the list ends with EGL_NONE.
    let image = unsafe {
        eglCreateImageKHR(eglGetCurrentDisplay(), eglGetCurrentContext(), target as u32, buffer, list.as_ptr())
    };
    assert!(!image.is_null(), "{}", egl_error());
    image
}

fn import(target: GLenum, image: egl::EGLImage) -> GLuint {
    let name = bind_new(target);
    glEGLImageTargetTexture2DOES(target, image);
    name
}

#[test]
fn an_external_texture_follows_one_level_of_one_face() {
    gl_test(|| {
        let cube = bind_new(gl::TEXTURE_CUBE_MAP);
        glTexStorage2D(gl::TEXTURE_CUBE_MAP, 2, gl::RGBA8, 4, 4);
        import(gl::TEXTURE_EXTERNAL_OES, export(egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1));
        framebuffer(0);
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1);
        clear(GREEN);
        glBindFramebuffer(gl::FRAMEBUFFER, 0);
        let fragment = "#version 300 es
            #extension GL_OES_EGL_image_external_essl3 : require
            uniform samplerExternalOES image;
            out mediump vec4 result;
            void main() { result = texture(image, vec2(0.5)); }";
        use_program(QUAD_SHADER, fragment);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn updates_reach_siblings_until_a_level_is_redefined() {
    gl_test(|| {
        let source = texture(2, 2, &[RED; 4]);
        let image = export(egl::GL_TEXTURE_2D, source, 0);
        let (orphaned, sibling) = (import(gl::TEXTURE_2D, image), import(gl::TEXTURE_2D, image));
        show_2d();
        fill(0, [0, 0, 2, 2], GREEN);
        glBindTexture(gl::TEXTURE_2D, orphaned);
        glGenerateMipmap(gl::TEXTURE_2D);
        glBindTexture(gl::TEXTURE_2D, source);
        fill(0, [0, 0, 2, 2], BLUE);
        define_solid(gl::TEXTURE_2D, 0, [2, 2], YELLOW);
        for (name, expected) in [(source, YELLOW), (sibling, BLUE), (orphaned, GREEN)] {
            glBindTexture(gl::TEXTURE_2D, name);
            assert_level(0, expected);
        }
    });
}
