//! Scenes that move data to and from the GPU between draws.

use std::ptr::{null, null_mut};

use glesvk_bench::*;
use glesvk_tests::*;

use crate::stage::{Stage, point_at_buffer, white_texture};

const SPRITES_PER_BATCH: usize = 64;
const BATCHES: usize = 500;

pub fn empty_buffer(target: u32, size: usize, usage: u32) -> u32 {
    let name = generate(glGenBuffers);
    glBindBuffer(target, name);
    // SAFETY: there is no data to read.
    unsafe { glBufferData(target, size as isize, null(), usage) };
    name
}

fn upload(size: i32, [x, y]: [i32; 2], format: u32, texels: &[u8]) {
    // SAFETY: callers pass at least `size` squared texels of `format`, in rows that need no padding.
    unsafe { glTexSubImage2D(gl::TEXTURE_2D, 0, x, y, size, size, format, gl::UNSIGNED_BYTE, texels.as_ptr().cast()) };
}

pub fn geometry(stage: &Stage) {
    let select = |step: usize, buffer: u32| {
        if step == 0 {
            glBindBuffer(gl::ARRAY_BUFFER, buffer);
            point_at_buffer();
        }
    };
    let dynamic = empty_buffer(gl::ARRAY_BUFFER, 4096, gl::DYNAMIC_DRAW);
    stage.run_draws("subdata", DRAWS, |draw| {
        select(draw, dynamic);
        // SAFETY: the size is the triangle's.
        unsafe { glBufferSubData(gl::ARRAY_BUFFER, 0, size_of_val(&TRIANGLE) as isize, TRIANGLE.as_ptr().cast()) };
    });
    stage.run_draws("client", DRAWS, |draw| {
        select(draw, 0);
        // SAFETY: the triangle is a static, and the draw reads its three vertices.
        unsafe { glVertexAttribPointer(0, 2, gl::FLOAT, 0, 0, TRIANGLE.as_ptr().cast()) };
    });

    let sprites = [TRIANGLE; 2 * SPRITES_PER_BATCH];
    let (bytes, vertices) = (size_of_val(&sprites), 6 * SPRITES_PER_BATCH as i32);
    stage.run("sprites_orphaned", BATCHES, |batch| {
        select(batch, dynamic);
        // SAFETY: the size is the array's.
        unsafe { glBufferData(gl::ARRAY_BUFFER, bytes as isize, sprites.as_ptr().cast(), gl::STREAM_DRAW) };
        glDrawArrays(gl::TRIANGLES, 0, vertices);
    });
    const BATCHES_PER_RING: usize = 128;
    let ring = empty_buffer(gl::ARRAY_BUFFER, bytes * BATCHES_PER_RING, gl::STREAM_DRAW);
    stage.run("sprites_unsynchronised", BATCHES, |batch| {
        select(batch, ring);
        let slot = batch % BATCHES_PER_RING;
        let discard = if slot == 0 { gl::MAP_INVALIDATE_BUFFER_BIT } else { gl::MAP_UNSYNCHRONIZED_BIT };
        let mapped =
            glMapBufferRange(gl::ARRAY_BUFFER, (slot * bytes) as isize, bytes as isize, gl::MAP_WRITE_BIT | discard);
        assert!(!mapped.is_null());
        // SAFETY: the mapping is as large as the array.
        unsafe { mapped.cast::<u8>().copy_from_nonoverlapping(sprites.as_ptr().cast(), bytes) };
        glUnmapBuffer(gl::ARRAY_BUFFER);
        glDrawArrays(gl::TRIANGLES, slot as i32 * vertices, vertices);
    });
}

pub fn images(stage: &Stage) {
    const LARGE: i32 = 1024;
    const GLYPH: i32 = 16;
    let white = vec![255; (LARGE * LARGE * 4) as usize];

    // The atlas is full, so each new glyph replaces an old one.
    let large = white_texture(LARGE);
    stage.run_draws("glyph_atlas", 256, |glyph| {
        glBindTexture(gl::TEXTURE_2D, large);
        upload(GLYPH, [glyph as i32 % 16 * GLYPH, glyph as i32 / 16 * GLYPH], gl::RGBA, &white);
    });
    stage.run_draws("upload_rgba", 4, |_| {
        glBindTexture(gl::TEXTURE_2D, large);
        upload(LARGE, [0, 0], gl::RGBA, &white);
    });
    let rgb = white_texture(1);
    // SAFETY: there is no data to read.
    unsafe { glTexImage2D(gl::TEXTURE_2D, 0, gl::RGB8 as i32, LARGE, LARGE, 0, gl::RGB, gl::UNSIGNED_BYTE, null()) };
    stage.run_draws("upload_rgb", 4, |_| {
        glBindTexture(gl::TEXTURE_2D, rgb);
        upload(LARGE, [0, 0], gl::RGB, &white);
    });

    const BOUNCES: usize = 200;
    let targets = [(); 2].map(|()| white_texture(TARGET_SIZE as i32)).map(|texture| (texture, framebuffer(texture)));
    stage.run_draws("ping_pong", BOUNCES, |bounce| {
        glBindFramebuffer(gl::FRAMEBUFFER, targets[bounce % 2].1);
        glBindTexture(gl::TEXTURE_2D, targets[1 - bounce % 2].0);
    });

    // Each frame is read into one buffer while the frame before it is mapped from the other.
    let (size, bytes) = (TARGET_SIZE as i32, (TARGET_SIZE * TARGET_SIZE * 4) as usize);
    let packs = [(); 2].map(|()| empty_buffer(gl::PIXEL_PACK_BUFFER, bytes, gl::STREAM_READ));
    glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
    stage.run("read_back", 20, |frame| {
        glDrawArrays(gl::TRIANGLES, 0, 3);
        glBindBuffer(gl::PIXEL_PACK_BUFFER, packs[frame % 2]);
        // SAFETY: with a pack buffer bound, the pointer is an offset.
        unsafe { glReadPixels(0, 0, size, size, gl::RGBA, gl::UNSIGNED_BYTE, null_mut()) };
        glFlush();
        glBindBuffer(gl::PIXEL_PACK_BUFFER, packs[1 - frame % 2]);
        assert!(!glMapBufferRange(gl::PIXEL_PACK_BUFFER, 0, bytes as isize, gl::MAP_READ_BIT).is_null());
        glUnmapBuffer(gl::PIXEL_PACK_BUFFER);
        glBindBuffer(gl::PIXEL_PACK_BUFFER, 0);
    });
}
