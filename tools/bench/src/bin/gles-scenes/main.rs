//! Runs the scenes on whichever libEGL and libGLESv2 the dynamic linker finds.

mod draws;
mod es1;
mod es31;
mod habits;
mod stage;
mod streaming;

use std::path::Path;
use std::ptr::null_mut;
use std::time::{Instant, SystemTime};

use anyhow::{Result, ensure};
use glesvk_bench::*;
use glesvk_tests::*;

use stage::Stage;

fn main() -> Result<()> {
    load(Path::new(""))?;
    let start = Instant::now();
    let pbuffer = create_context(Setup::default(), egl::NO_CONTEXT)?;
    pbuffer.make_current();
    println!("startup {} us", start.elapsed().as_micros());

    eprintln!("  {}", get_string(gl::RENDERER));

    let stage = Stage::new();
    draws::state_changes(&stage);
    draws::es3_draws(&stage);
    es31::all(&stage);
    streaming::geometry(&stage);
    streaming::images(&stage);
    habits::all(&stage);
    compiling(&stage);
    draws::scaling(&stage);
    if es1::is_any_wanted() {
        // Mesa can be built without it.
        match create_context(Setup::default().es1(), egl::NO_CONTEXT) {
            Ok(es1) => {
                es1.make_current();
                es1::all();
                pbuffer.make_current();
            }
            Err(error) => eprintln!("  OpenGL ES 1.1: {error}"),
        }
    }
    // Last, because Chromium builds ANGLE without the locks that it needs, and it crashes.
    two_threads(&stage)?;
    pbuffer.terminate();
    Ok(())
}

/// On the default display, which every driver has.
fn create_context(setup: Setup, shared: egl::EGLContext) -> Result<Pbuffer> {
    let size = attribute_list(&[[egl::WIDTH, TARGET_SIZE as i32], [egl::HEIGHT, TARGET_SIZE as i32]]);
    // SAFETY: the display is the default one, the outputs are null, and the lists are terminated.
    unsafe {
        let display = eglGetDisplay(null_mut());
        ensure!(eglInitialize(display, null_mut(), null_mut()) != 0, "eglInitialize: {}", egl_error());
        let config = setup.choose_config(display);
        let surface = eglCreatePbufferSurface(display, config, size.as_ptr());
        let context = eglCreateContext(display, config, shared, attribute_list(&setup.context).as_ptr());
        ensure!(!surface.is_null() && !context.is_null(), "no context: {}", egl_error());
        Ok(Pbuffer { display, config, surface, context })
    }
}

/// Two contexts draw at once with the same program, textures and buffers.
fn two_threads(stage: &Stage) -> Result<()> {
    if !is_wanted("two_threads") {
        return Ok(());
    }
    let other = create_context(Setup::default(), eglGetCurrentContext())?;
    let frame = || {
        stage.reset();
        for draw in 0..DRAWS {
            stage.bind_texture(draw);
            stage.bind_buffer(draw);
            glDrawArrays(gl::TRIANGLES, 0, 3);
        }
        glFinish();
    };
    glFinish();
    let (start, started) = std::sync::mpsc::channel();
    let (end, ended) = std::sync::mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            other.make_current();
            for () in started {
                frame();
                end.send(()).expect("the main thread waits");
            }
            other.release();
        });
        measure("two_threads", 2 * DRAWS, move || {
            start.send(()).expect("the other thread waits");
            frame();
            ended.recv().expect("the other thread draws");
        });
    });
    stage.check("two_threads");
    Ok(())
}

/// Wall time, on shaders that no cache has seen.
fn compiling(stage: &Stage) {
    if !is_wanted("compile") {
        return;
    }
    let seed = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.subsec_micros());
    let (links, first_pixels) = (0..20)
        .map(|index| {
            stage.reset();
            let start = Instant::now();
            stage::material(seed + index);
            let linked = start.elapsed();
            glDrawArrays(gl::TRIANGLES, 0, 3);
            glFinish();
            (linked, start.elapsed())
        })
        .unzip();
    stage.check("compile");
    println!("compile.link {} us", median(links).as_micros());
    println!("compile.first_pixel {} us", median(first_pixels).as_micros());
}
