//! Making ES 1.1 contexts, and reaching them through each library.

use std::path::Path;
use std::process::Command;
use std::ptr::null_mut;

use glesvk_tests::*;

use super::{draw_square, es1_test, use_flat_color};

const PROGRAM: &str = r#"
#include <GLES/egl.h>
#include <GLES/glext.h>
#include <stdio.h>

int main(void) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE}, size[] = {EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE};
    const GLbyte corners[] = {0, 0, 9, 0, 0, 9};
    GLubyte pixel[4] = {0};
    EGLConfig config;
    EGLint count;
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    eglInitialize(display, NULL, NULL);
    eglChooseConfig(display, wanted, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
    glOrthox(0, 1 << 16, 0, 1 << 16, -1, 1);
    glColor4f(0, 1, 0, 1);
    glPointSizePointerOES(GL_FLOAT, 0, NULL);
    glVertexPointer(2, GL_BYTE, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%s: %d %d %d\n", (const char *)glGetString(GL_VERSION), pixel[0], pixel[1], pixel[2]);
    return !eglTerminate(display);
}
"#;

#[test]
fn a_c_program_that_names_no_version_gets_es_1_1_from_our_libraries() {
    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (folder.path().join("old.c"), folder.path().join("old"));
    std::fs::write(&source, PROGRAM).unwrap();
    let mut compiler = Command::new("cc");
    compiler
        .args(["-std=c99", "-pedantic", "-Wall", "-Werror", "-I"])
        .arg(dist().join("include"))
        .arg("-L")
        .arg(libraries());
    compiler.arg(source).args(["-lEGL", "-lGLESv1_CM", "-o"]).arg(&program);
    assert_eq!(verdict(&compiler.output().unwrap()), Ok(String::new()));
    let printed = verdict(&validated_command(program).env("LD_LIBRARY_PATH", libraries()).output().unwrap()).unwrap();
    assert!(printed.starts_with("OpenGL ES-CM 1.1 glesvk") && printed.ends_with(": 0 255 0\n"), "{printed}");
}

#[test]
fn a_config_chosen_without_a_renderable_type_serves_es_3() {
    Test::new().once().run_without_context(|| {
        let mut setup = Setup::default();
        setup.config.retain(|pair| pair[0] != egl::RENDERABLE_TYPE);
        setup.create();
        use_color(GREEN);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

fn alternate_between_versions() {
    let later = Setup::default().create();
    texture(1, 1, &[YELLOW]);
    let name = get_integer(gl::TEXTURE_BINDING_2D) as u32;
    let es1 = Setup::default().es1().create_shared();
    for _ in 0..2 {
        es1.make_current();
        assert!(get_string(gl::VERSION).starts_with("OpenGL ES-CM 1.1"));
        glBindTexture(gl::TEXTURE_2D, name);
        glEnable(gl::TEXTURE_2D);
        use_flat_color([0, 255, 255, 255]);
        draw_square();
        assert_all_pixels(GREEN);
        assert_eq!(glCreateProgram(), 0);
        assert_error(gl::INVALID_OPERATION);

        later.make_current();
        assert!(get_string(gl::VERSION).starts_with("OpenGL ES 3"));
        glEnable(gl::TEXTURE_2D);
        assert_error(gl::INVALID_ENUM);
        glLoadIdentity();
        assert_error(gl::INVALID_OPERATION);
        // Some loaders prefer an extension's name wherever they find it.
        assert_ne!(generate(glGenFramebuffersOES), 0);
    }
}

#[test]
fn one_set_of_functions_serves_both_kinds_of_context() {
    Test::new().once().run_without_context(alternate_between_versions);
    let vendor = dist().join("share/glvnd/egl_vendor.d/60_glesvk.json");
    Test::new().once().env("__EGL_VENDOR_LIBRARY_FILENAMES", vendor).run_without_libraries(|| {
        load_from(Path::new(""));
        alternate_between_versions();
    });
}

#[test]
fn an_egl_image_is_read_as_an_external_texture() {
    es1_test(|| {
        let name = texture(1, 1, &[BLUE]) as usize;
        let (display, context) = (eglGetCurrentDisplay(), eglGetCurrentContext());
        // SAFETY: the buffer is a name, and there are no attributes.
        let image = unsafe { eglCreateImage(display, context, egl::GL_TEXTURE_2D as u32, name as _, null_mut()) };
        texture(1, 1, &[RED]);
        glBindTexture(gl::TEXTURE_EXTERNAL_OES, generate(glGenTextures));
        glEGLImageTargetTexture2DOES(gl::TEXTURE_EXTERNAL_OES, image);
        glEnable(gl::TEXTURE_2D);
        glEnable(gl::TEXTURE_EXTERNAL_OES);
        draw_square();
        assert_all_pixels(BLUE);
        glDisable(gl::TEXTURE_EXTERNAL_OES);
        draw_square();
        assert_all_pixels(RED);
    });
}

#[test]
fn a_device_that_has_only_es_2_has_es_1_1_too() {
    Test::es1().once().env("GLESVK_DISABLE", "all,independentBlend,vertexPipelineStoresAndAtomics,logicOp").run(|| {
        clear(WHITE);
        texture(1, 1, &[RED]);
        [gl::TEXTURE_EXTERNAL_OES, gl::COLOR_LOGIC_OP].into_iter().for_each(glEnable);
        let name = get_integer(gl::TEXTURE_BINDING_2D) as usize;
        // SAFETY: the buffer is a name, and there are no attributes.
        let image = unsafe {
            eglCreateImage(
                eglGetCurrentDisplay(),
                eglGetCurrentContext(),
                egl::GL_TEXTURE_2D as u32,
                name as _,
                null_mut(),
            )
        };
        glEGLImageTargetTexture2DOES(gl::TEXTURE_EXTERNAL_OES, image);
        glLogicOp(gl::XOR);
        glShadeModel(gl::FLAT);
        draw_square();
        assert_all_pixels([0, 255, 255, 0]);
    });
}
