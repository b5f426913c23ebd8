//! Loader threads as programs write them, with fewer flushes and rebinds than the specification asks for.

use std::sync::mpsc;
use std::thread;

use glesvk_tests::*;

/// Runs `load` in a sharing context, which stays current and unflushed while `check` runs in this one.
fn with_loader<T: Send>(load: impl FnOnce() -> T + Send, check: impl FnOnce(T)) {
    let loader = Setup::default().create_shared();
    thread::scope(|scope| {
        let ((loaded, result), (checked, wait)) = (mpsc::channel(), mpsc::channel::<()>());
        scope.spawn(move || {
            loader.make_current();
            loaded.send(load()).unwrap();
            _ = wait.recv();
            loader.release();
        });
        check(result.recv().unwrap());
        drop(checked);
    });
}

fn fence() -> usize {
    glFenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0) as usize
}

#[track_caller]
fn assert_shows(image: u32, color: Rgba) {
    use_fragment("uniform sampler2D image;", "texture(image, uv)");
    glBindTexture(gl::TEXTURE_2D, image);
    draw_quad();
    assert_all_pixels(color);
}

fn render_a_texture() -> (u32, usize) {
    let image = texture(4, 4, &[]);
    framebuffer(image);
    use_color(GREEN);
    draw_quad();
    (image, fence())
}

#[test]
fn a_server_wait_orders_a_loaders_unflushed_drawing() {
    gl_test(|| {
        with_loader(render_a_texture, |(image, fence)| {
            glWaitSync(fence as _, 0, gl::TIMEOUT_IGNORED);
            assert_shows(image, GREEN);
        });
    });
}

#[test]
fn a_loaders_unflushed_fence_signals() {
    gl_test(|| {
        with_loader(render_a_texture, |(image, fence)| {
            let status = glClientWaitSync(fence as _, 0, 60_000_000_000);
            assert!(matches!(status, gl::ALREADY_SIGNALED | gl::CONDITION_SATISFIED));
            assert_shows(image, GREEN);
        });
    });
}

#[test]
fn a_loaders_unflushed_uploads_arrive() {
    probe::on_each_memory(|| {
        let corners = [[-1f32, -1.0], [3.0, -1.0], [-1.0, 3.0]].repeat(1 << 14);
        let load = || (texture(1, 1, &[GREEN]), buffer(gl::ARRAY_BUFFER, &corners));
        with_loader(load, |(image, vertices)| {
            assert_shows(image, GREEN);
            use_color(BLUE);
            glBindBuffer(gl::ARRAY_BUFFER, vertices);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, std::ptr::null()) };
            glEnableVertexAttribArray(0);
            glDrawArrays(gl::TRIANGLES, 0, 3);
            assert_all_pixels(BLUE);
        });
    });
}

#[test]
fn a_texture_that_a_loader_replaces_shows_without_a_rebind() {
    gl_test(|| {
        let image = texture(1, 1, &[RED]);
        assert_shows(image, RED);
        let replace = || {
            glBindTexture(gl::TEXTURE_2D, image);
            let texels = const { &[GREEN; 4] }.as_ptr().cast();
            // SAFETY: there are four texels.
            unsafe { glTexImage2D(gl::TEXTURE_2D, 0, gl::RGBA8 as i32, 2, 2, 0, gl::RGBA, gl::UNSIGNED_BYTE, texels) };
            glFinish();
        };
        with_loader(replace, |()| {
            draw_quad();
            assert_all_pixels(GREEN);
        });
    });
}

#[test]
fn a_flush_from_before_there_was_a_loader_still_counts() {
    gl_test(|| {
        let image = texture(4, 4, &[]);
        framebuffer(image);
        use_color(GREEN);
        draw_quad();
        glFlush();
        with_loader(|| assert_shows(image, GREEN), drop);
    });
}
