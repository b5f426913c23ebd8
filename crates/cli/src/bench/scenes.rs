//! The built-in scenes: a small game whose materials, effects and render targets come into view as it plays.

use std::ffi::CString;
use std::path::Path;
use std::process::ExitCode;
use std::ptr::{null, null_mut};
use std::time::Duration;

use anyhow::{Result, ensure};
use glesvk_loader::egl::{EGLDisplay, EGLSurface};
use glesvk_loader::*;

/// The hidden subcommand that `glesvk bench` runs them by.
pub const COMMAND: &str = "bench-scenes";

const SIDE: i32 = 128;
/// Every combination of the features in the fragment shader.
const MATERIALS: usize = 16;
const FRAMES_PER_MATERIAL: usize = 4;
/// Stands for the time that a game spends on its other assets after linking.
const LOADING_SCREEN: Duration = Duration::from_secs(1);

const VERTEX_SHADER: &str = include_str!("material.vert");
const FRAGMENT_SHADER: &str = include_str!("material.frag");

/// Each sets the state for one way of drawing the materials.
const SCENES: [fn(); 4] = [opaque, transparent, glowing, reflected];

fn opaque() {
    glEnable(gl::DEPTH_TEST);
    glEnable(gl::CULL_FACE);
}

fn transparent() {
    glDepthMask(0);
    glEnable(gl::BLEND);
    glBlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA);
}

fn glowing() {
    glDisable(gl::CULL_FACE);
    glBlendFunc(gl::ONE, gl::ONE);
}

fn reflected() {
    let (mut framebuffer, mut renderbuffer) = (0, 0);
    // SAFETY: each writes one name.
    unsafe {
        glGenFramebuffers(1, &mut framebuffer);
        glGenRenderbuffers(1, &mut renderbuffer);
    }
    glBindRenderbuffer(gl::RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(gl::RENDERBUFFER, gl::RGB10_A2, SIDE, SIDE);
    glBindFramebuffer(gl::FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::RENDERBUFFER, renderbuffer);
    glDisable(gl::BLEND);
}

pub fn run() -> Result<ExitCode> {
    let (display, surface) = open_surface()?;
    let materials = (0..MATERIALS).map(link_material).collect::<Result<Vec<_>>>()?;
    std::thread::sleep(LOADING_SCREEN);
    eglSwapBuffers(display, surface);
    for enter in SCENES {
        enter();
        for frame in 0..MATERIALS * FRAMES_PER_MATERIAL {
            glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
            for (place, &material) in (0..).zip(&materials[..=frame / FRAMES_PER_MATERIAL]) {
                glViewport(place % 4 * SIDE / 4, place / 4 * SIDE / 4, SIDE / 4, SIDE / 4);
                glUseProgram(material);
                glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
            }
            // Nothing paces a pbuffer, and a software driver's own compiles belong in the frame that causes them.
            glFinish();
            eglSwapBuffers(display, surface);
        }
    }
    let error = glGetError();
    ensure!(error == gl::NO_ERROR, "drawing failed with {}", gl::name(error).unwrap_or("an unknown error"));
    eglMakeCurrent(display, egl::NO_SURFACE, egl::NO_SURFACE, egl::NO_CONTEXT);
    eglTerminate(display);
    Ok(ExitCode::SUCCESS)
}

fn open_surface() -> Result<(EGLDisplay, EGLSurface)> {
    load(Path::new(""))?;
    let wanted = [egl::SURFACE_TYPE, egl::PBUFFER_BIT, egl::BUFFER_SIZE, 32, egl::DEPTH_SIZE, 24, egl::NONE];
    let (size, version) =
        ([egl::WIDTH, SIDE, egl::HEIGHT, SIDE, egl::NONE], [egl::CONTEXT_MAJOR_VERSION, 3, egl::NONE]);
    let (mut config, mut count) = (null_mut(), 0);
    // SAFETY: the platform takes no native display, the lists are terminated, and the outputs are null or locals.
    unsafe {
        let display = eglGetPlatformDisplay(egl::PLATFORM_SURFACELESS_MESA as u32, null_mut(), null());
        ensure!(eglInitialize(display, null_mut(), null_mut()) != 0, "there is no usable Vulkan device");
        eglChooseConfig(display, wanted.as_ptr(), &mut config, 1, &mut count);
        let surface = eglCreatePbufferSurface(display, config, size.as_ptr());
        let context = eglCreateContext(display, config, egl::NO_CONTEXT, version.as_ptr());
        ensure!(eglMakeCurrent(display, surface, surface, context) != 0 && !context.is_null(), "no context was made");
        Ok((display, surface))
    }
}

fn link_material(features: usize) -> Result<u32> {
    let (program, mut linked) = (glCreateProgram(), 0);
    let label = CString::new(format!("material {features}"))?;
    for (stage, text) in [(gl::VERTEX_SHADER, VERTEX_SHADER), (gl::FRAGMENT_SHADER, FRAGMENT_SHADER)] {
        let (shader, source) =
            (glCreateShader(stage), CString::new(format!("#version 300 es\n#define FEATURES {features}\n{text}"))?);
        // SAFETY: there is one C string.
        unsafe { glShaderSource(shader, 1, &source.as_ptr(), null()) };
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    // SAFETY: the label is a C string, and the status is one integer.
    unsafe {
        glObjectLabelKHR(gl::PROGRAM, program, -1, label.as_ptr());
        glGetProgramiv(program, gl::LINK_STATUS, &mut linked);
    }
    ensure!(linked != 0, "{} did not link", label.to_string_lossy());
    Ok(program)
}
