//! Contexts and syncs across threads.

use std::ptr::null;
use std::sync::Barrier;
use std::thread;

use glesvk_tests::*;

use super::assert_fails;

#[test]
fn four_threads_draw_with_shared_objects() {
    gl_test(|| {
        let program = use_fragment("uniform sampler2D image;", "texture(image, uv)");
        let corners = attribute(0, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]);
        let textures = [(); 4].map(|()| texture(1, 1, &[BLACK]));
        glFinish();
        let color = |owner: usize, round: u8| [owner as u8 * 60, round * 10, 0, 255];
        let barrier = &Barrier::new(4);
        // Each round, every thread renders to its own texture and then samples its neighbour's.
        let work = move |index: usize, pbuffer: Pbuffer| {
            pbuffer.make_current();
            glUseProgram(program);
            glBindBuffer(gl::ARRAY_BUFFER, corners);
            // SAFETY: with a buffer bound, the pointer is an offset.
            unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, null()) };
            glEnableVertexAttribArray(0);
            let (own, neighbour) = (framebuffer(textures[index]), (index + 1) % 4);
            let mut seen = Vec::new();
            for round in 0..20 {
                glBindFramebuffer(gl::FRAMEBUFFER, own);
                clear(color(index, round));
                glFinish();
                barrier.wait();
                glBindFramebuffer(gl::FRAMEBUFFER, 0);
                glBindTexture(gl::TEXTURE_2D, textures[neighbour]);
                glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
                seen.push(read_pixel(SIZE / 2, SIZE / 2));
                barrier.wait();
            }
            assert_eq!(seen, (0..20).map(|round| color(neighbour, round)).collect::<Vec<_>>());
            pbuffer.release();
        };
        thread::scope(|scope| {
            for index in 0..4 {
                let pbuffer = Setup::default().create_shared();
                scope.spawn(move || work(index, pbuffer));
            }
        });
    });
}

#[test]
fn a_context_or_surface_is_one_threads_until_that_thread_ends() {
    Test::new().once().run(|| {
        let (theirs, ours) = (Setup::default().create_shared(), Setup::default().create_shared());
        ours.make_current();
        static BARRIER: Barrier = Barrier::new(2);
        let other = thread::spawn(move || {
            theirs.make_current();
            clear(GREEN);
            BARRIER.wait();
            BARRIER.wait();
        });
        BARRIER.wait();
        for (surface, context) in [(ours.surface, theirs.context), (theirs.surface, ours.context)] {
            assert_fails(eglMakeCurrent(ours.display, surface, surface, context) == 0, "EGL_BAD_ACCESS");
            assert_eq!((eglGetCurrentContext(), eglGetCurrentSurface(egl::DRAW)), (ours.context, ours.surface));
        }
        BARRIER.wait();
        other.join().unwrap();
        theirs.make_current();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_fence_orders_another_contexts_work() {
    gl_test(|| {
        let (display, other) = (eglGetCurrentDisplay(), Setup::default().create_shared());
        let image = texture(SIZE, SIZE, &[]);
        framebuffer(image);
        clear(GREEN);
        // SAFETY: there are no attributes.
        let fence = unsafe { eglCreateSync(display, egl::SYNC_FENCE as u32, null()) } as usize;
        let read = move || {
            other.make_current();
            assert_eq!(eglWaitSync(other.display, fence as _, 0), 1);
            framebuffer(image);
            assert_all_pixels(GREEN);
            assert_eq!(eglClientWaitSync(other.display, fence as _, 0, u64::MAX), egl::CONDITION_SATISFIED);
        };
        thread::spawn(read).join().unwrap();
    });
}

#[test]
fn a_reusable_sync_wakes_its_waiter() {
    Test::new().once().run(|| {
        let display = eglGetCurrentDisplay();
        // SAFETY: there are no attributes.
        let sync = unsafe { eglCreateSyncKHR(display, egl::SYNC_REUSABLE_KHR as u32, null()) };
        assert_eq!(eglClientWaitSyncKHR(display, sync, 0, 1000), egl::TIMEOUT_EXPIRED);
        let handles = [display, sync].map(|handle| handle as usize);
        let waiter = thread::spawn(move || eglClientWaitSyncKHR(handles[0] as _, handles[1] as _, 0, u64::MAX));
        assert_eq!(eglSignalSyncKHR(display, sync, egl::SIGNALED as u32), 1);
        assert_eq!(waiter.join().unwrap(), egl::CONDITION_SATISFIED);
    });
}

#[test]
fn a_draw_that_is_not_flushed_hides_nothing_from_another_context() {
    gl_test(|| {
        let program = use_fragment("uniform sampler2D image;", "textureLod(image, uv, 0.0)");
        let mipmapped = |has_second_level: bool| {
            let name = texture(2, 2, &[GREEN; 4]);
            // Drawing gives the first level storage with no room for a second, so it has to move.
            draw_quad();
            if has_second_level {
                let (format, texel) = (gl::RGBA8 as i32, GREEN.as_ptr().cast());
                // SAFETY: the level is one texel.
                unsafe { glTexImage2D(gl::TEXTURE_2D, 1, format, 1, 1, 0, gl::RGBA, gl::UNSIGNED_BYTE, texel) };
            }
            glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_MIN_FILTER, gl::NEAREST_MIPMAP_NEAREST as i32);
            name
        };
        for (has_second_level, expected) in [(false, BLACK), (true, GREEN)] {
            let (name, other) = (mipmapped(has_second_level), Setup::default().create_shared());
            glFinish();
            draw_quad();
            let draw = move || {
                other.make_current();
                glUseProgram(program);
                glBindTexture(gl::TEXTURE_2D, name);
                draw_quad();
                assert_all_pixels(expected);
            };
            thread::spawn(draw).join().unwrap();
        }
    });
}
