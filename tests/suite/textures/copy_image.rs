//! `glCopyImageSubDataEXT`.

use super::compressed::etc_block;
use super::*;

/// An object, its target and a corner in level 0.
type Corner = (GLuint, GLenum, [i32; 3]);

fn copy((from, from_target, [x, y, z]): Corner, (to, to_target, [u, v, w]): Corner, [width, height]: [i32; 2]) {
    glCopyImageSubDataEXT(from, from_target, 0, x, y, z, to, to_target, 0, u, v, w, width, height, 1);
}

fn origin(texture: GLuint) -> Corner {
    (texture, gl::TEXTURE_2D, [0; 3])
}

#[test]
fn texels_pass_through_every_kind_of_image() {
    gl_test(|| {
        let mut from = origin(texture(2, 2, &[RED, GREEN, BLUE, YELLOW]));
        let renderbuffer = generate(glGenRenderbuffers);
        glBindRenderbuffer(gl::RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(gl::RENDERBUFFER, gl::R32UI, 4, 4);
        let layered = [gl::TEXTURE_CUBE_MAP, gl::TEXTURE_3D, gl::TEXTURE_2D_ARRAY].map(|target| {
            let name = bind_new(target);
            match target {
                gl::TEXTURE_CUBE_MAP => glTexStorage2D(target, 1, gl::SRGB8_ALPHA8, 4, 4),
                _ => glTexStorage3D(target, 1, gl::RGBA8UI, 4, 4, 4),
            }
            (name, target, [1, 2, 3])
        });
        let result = origin(texture(2, 2, &[]));
        for to in layered.into_iter().chain([(renderbuffer, gl::RENDERBUFFER, [2, 1, 0]), result]) {
            copy(std::mem::replace(&mut from, to), to, [2, 2]);
        }
        show_2d();
        assert_quarters([RED, GREEN, BLUE, YELLOW]);
    });
}

#[test]
fn a_copy_may_overlap_its_source() {
    gl_test(|| {
        let wide = texture(3, 2, &[RED, GREEN, WHITE, BLUE, YELLOW, WHITE]);
        let shifted = (wide, gl::TEXTURE_2D, [1, 0, 0]);
        copy(origin(wide), shifted, [2, 2]);
        copy(shifted, origin(texture(2, 2, &[])), [2, 2]);
        show_2d();
        assert_quarters([RED, GREEN, BLUE, YELLOW]);
    });
}

#[test]
fn a_compressed_block_stands_for_one_texel() {
    gl_test(|| {
        let source = bind_new(gl::TEXTURE_2D);
        define_compressed(gl::COMPRESSED_RGB8_ETC2, [8, 4], &[etc_block(0, 15, 0), etc_block(0, 0, 15)].concat());
        let texels = bind_new(gl::TEXTURE_2D);
        glTexStorage2D(gl::TEXTURE_2D, 1, gl::RG32UI, 2, 1);
        let result = bind_new(gl::TEXTURE_2D);
        define_compressed(gl::COMPRESSED_RGB8_ETC2, [8, 8], &etc_block(15, 0, 0).repeat(4));
        copy(origin(source), origin(texels), [8, 4]);
        copy(origin(texels), (result, gl::TEXTURE_2D, [0, 4, 0]), [2, 1]);
        show_2d();
        assert_quarters([RED, RED, GREEN, BLUE]);
    });
}

#[test]
fn bad_copies_are_refused() {
    gl_test(|| {
        let narrow = bind_new(gl::TEXTURE_2D);
        glTexStorage2D(gl::TEXTURE_2D, 1, gl::RGB8, 2, 2);
        let (source, destination) = (texture(2, 2, &[RED; 4]), texture(2, 2, &[GREEN; 4]));
        for (from, error) in [
            (origin(narrow), gl::INVALID_OPERATION),
            (origin(999), gl::INVALID_VALUE),
            ((source, gl::TEXTURE_3D, [0; 3]), gl::INVALID_ENUM),
            ((source, gl::TEXTURE_2D, [i32::MAX, 0, 0]), gl::INVALID_VALUE),
        ] {
            copy(from, origin(destination), [2, 2]);
            assert_error(error);
        }
        assert_level(0, GREEN);
    });
}
