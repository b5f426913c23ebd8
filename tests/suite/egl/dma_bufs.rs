//! Images from dma-bufs. Lavapipe maps any descriptor, so where the kernel has no udmabuf a memfd stands in for one.

use std::fs::File;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::fs::FileExt;
use std::ptr::{null, null_mut};

use glesvk_tests::egl::{EGLImageKHR, EGLint};
use glesvk_tests::*;

use super::{assert_fails, has_display_extension, open_files};

pub const SIDE: i32 = 64;
const PITCH: i32 = 4 * SIDE;
const BYTES: usize = (PITCH * SIDE) as usize;

pub fn fourcc(letters: &[u8; 4]) -> EGLint {
    i32::from_le_bytes(*letters)
}

pub struct Memory {
    pub file: File,
    dma_buf: File,
}

impl Memory {
    pub fn new(bytes: &[u8]) -> Self {
        const UDMABUF_CREATE: u32 = 0x4018_7542;
        let size = bytes.len().next_multiple_of(4096) as u64;
        // SAFETY: each descriptor is a new one, and the request has the layout of `struct udmabuf_create`.
        unsafe {
            let file = File::from_raw_fd(libc::memfd_create(c"pixels".as_ptr(), libc::MFD_ALLOW_SEALING));
            file.set_len(size).and_then(|()| file.write_all_at(bytes, 0)).unwrap();
            libc::fcntl(file.as_raw_fd(), libc::F_ADD_SEALS, libc::F_SEAL_SHRINK);
            let dma_buf = match File::options().read(true).write(true).open("/dev/udmabuf") {
                Ok(device) => File::from_raw_fd(libc::ioctl(
                    device.as_raw_fd(),
                    UDMABUF_CREATE as _,
                    &[file.as_raw_fd() as u64, 0, size],
                )),
                Err(_) => file.try_clone().unwrap(),
            };
            Self { file, dma_buf }
        }
    }

    pub fn fd(&self) -> EGLint {
        self.dma_buf.as_raw_fd()
    }

    fn texel(&self, x: i32, y: i32) -> [u8; 4] {
        out(|texel: &mut [u8; 4]| self.file.read_exact_at(texel, (y * PITCH + 4 * x) as u64).unwrap())
    }
}

/// Each plane is a descriptor, an offset and a pitch. Later attributes override earlier ones.
pub fn try_import(
    format: &[u8; 4],
    [width, height]: [i32; 2],
    planes: &[[EGLint; 3]],
    more: &[[EGLint; 2]],
) -> EGLImageKHR {
    let mut pairs = vec![[egl::WIDTH, width], [egl::HEIGHT, height], [egl::LINUX_DRM_FOURCC, fourcc(format)]];
    pairs.extend((egl::DMA_BUF_PLANE0_FD..).zip(planes.as_flattened()).map(|(name, &value)| [name, value]));
    pairs.extend(more);
    // SAFETY: the list is terminated.
    unsafe {
        eglCreateImageKHR(
            eglGetCurrentDisplay(),
            egl::NO_CONTEXT,
            egl::LINUX_DMA_BUF as u32,
            null_mut(),
            attribute_list(&pairs).as_ptr(),
        )
    }
}

#[track_caller]
fn import(format: &[u8; 4], memory: &Memory) -> EGLImageKHR {
    let image = try_import(format, [SIDE; 2], &[[memory.fd(), 0, PITCH]], &[]);
    assert!(!image.is_null(), "{}", egl_error());
    image
}

/// A new texture of `image`, left bound.
pub fn texture_of(target: u32, image: EGLImageKHR) -> u32 {
    let name = generate(glGenTextures);
    glBindTexture(target, name);
    glTexParameteri(target, gl::TEXTURE_MIN_FILTER, gl::NEAREST as i32);
    glEGLImageTargetTexture2DOES(target, image);
    name
}

pub fn show_texture() {
    use_fragment("uniform sampler2D image;", "texture(image, uv)");
    draw_quad();
}

fn dma_buf_test(body: impl FnOnce()) {
    Test::new().recent().run(body);
}

#[test]
fn each_format_has_its_channels_in_the_kernels_order() {
    dma_buf_test(|| {
        let ten_bits = (1023u32 << 20 | 512 << 10 | 1 << 30).to_le_bytes();
        let cases: [(_, &[u8], _); 8] = [
            (b"AR24", &[10, 20, 30, 40], [30, 20, 10, 40]),
            (b"XR24", &[10, 20, 30, 40], [30, 20, 10, 255]),
            (b"AB24", &[10, 20, 30, 40], [10, 20, 30, 40]),
            (b"AR30", &ten_bits, [255, 128, 0, 85]),
            (b"XB30", &ten_bits, [0, 128, 255, 255]),
            (b"RG16", &0xF800u16.to_le_bytes(), RED),
            (b"GR88", &[10, 20], [10, 20, 0, 255]),
            (b"R8  ", &[77], [77, 0, 0, 255]),
        ];
        for (format, texel, expected) in cases {
            let memory = Memory::new(&texel.repeat((SIDE * SIDE) as usize));
            let image = try_import(format, [SIDE; 2], &[[memory.fd(), 0, SIDE * texel.len() as i32]], &[]);
            drop(memory);
            texture_of(gl::TEXTURE_2D, image);
            show_texture();
            assert_all_pixels(expected);
        }
    });
}

#[test]
fn what_the_other_side_writes_between_flushes_is_seen() {
    dma_buf_test(|| {
        let memory = Memory::new(&RED.repeat(BYTES / 4));
        texture_of(gl::TEXTURE_2D, import(b"AB24", &memory));
        show_texture();
        assert_all_pixels(RED);
        memory.file.write_all_at(&GREEN.repeat(BYTES / 8), 0).unwrap();
        draw_quad();
        assert_rect(0, 0, SIZE, SIZE / 2, GREEN);
        assert_rect(0, SIZE / 2, SIZE, SIZE / 2, RED);
    });
}

#[test]
fn a_flush_shows_the_other_side_what_was_drawn_and_keeps_the_rest() {
    dma_buf_test(|| {
        let memory = Memory::new(&[1, 2, 3, 4].repeat(BYTES / 4));
        framebuffer(texture_of(gl::TEXTURE_2D, import(b"AR24", &memory)));
        use_color(RED);
        scissored([0, 0, 8, 8], draw_quad);
        glFlush();
        // A real dma-buf is ready once its fence is signalled. A memfd has none, so the flush itself must have waited.
        let mut ready = libc::pollfd { fd: memory.fd(), events: libc::POLLIN, revents: 0 };
        // SAFETY: there is one entry.
        assert_eq!(unsafe { libc::poll(&mut ready, 1, -1) }, 1);
        assert_eq!([memory.texel(7, 7), memory.texel(8, 8)], [[0, 0, 255, 255], [1, 2, 3, 4]]);
    });
}

#[test]
fn an_image_may_start_at_an_offset() {
    dma_buf_test(|| {
        let memory = Memory::new(&[RED.repeat(1024), BLUE.repeat(BYTES / 4)].concat());
        let linear = [[egl::DMA_BUF_PLANE0_MODIFIER_LO, 0], [egl::DMA_BUF_PLANE0_MODIFIER_HI, 0]];
        texture_of(gl::TEXTURE_2D, try_import(b"AB24", [SIDE; 2], &[[memory.fd(), 4096, PITCH]], &linear));
        show_texture();
        assert_all_pixels(BLUE);
    });
}

#[test]
fn a_bad_description_gives_its_error_and_leaks_nothing() {
    Test::new().recent().once().run(|| {
        let (memory, (pipe, _writer)) = (Memory::new(&[0; BYTES]), std::io::pipe().unwrap());
        let read_only = File::open(format!("/proc/self/fd/{}", memory.file.as_raw_fd())).unwrap();
        let files = open_files();
        let cases: [(&[[EGLint; 2]], _); 16] = [
            (&[[egl::DMA_BUF_PLANE0_FD, -1]], "EGL_BAD_PARAMETER"),
            (&[[egl::DMA_BUF_PLANE0_FD, 999]], "EGL_BAD_PARAMETER"),
            (&[[egl::DMA_BUF_PLANE0_FD, pipe.as_raw_fd()]], "EGL_BAD_PARAMETER"),
            (&[[egl::DMA_BUF_PLANE0_FD, read_only.as_raw_fd()]], "EGL_BAD_PARAMETER"),
            (&[[egl::DMA_BUF_PLANE0_PITCH, PITCH - 4]], "EGL_BAD_ACCESS"),
            (&[[egl::DMA_BUF_PLANE0_PITCH, 2 * PITCH]], "EGL_BAD_ACCESS"),
            (&[[egl::DMA_BUF_PLANE0_PITCH, -PITCH]], "EGL_BAD_ACCESS"),
            (&[[egl::DMA_BUF_PLANE0_OFFSET, 4096]], "EGL_BAD_ACCESS"),
            (&[[egl::DMA_BUF_PLANE0_MODIFIER_LO, 0]], "EGL_BAD_PARAMETER"),
            (&[[egl::DMA_BUF_PLANE0_MODIFIER_LO, 7], [egl::DMA_BUF_PLANE0_MODIFIER_HI, 7]], "EGL_BAD_MATCH"),
            (&[[egl::DMA_BUF_PLANE1_FD, memory.fd()]], "EGL_BAD_ATTRIBUTE"),
            (&[[egl::LINUX_DRM_FOURCC, fourcc(b"NONE")]], "EGL_BAD_MATCH"),
            (&[[egl::LINUX_DRM_FOURCC, fourcc(b"NV12")]], "EGL_BAD_PARAMETER"),
            (&[[egl::SAMPLE_RANGE_HINT, egl::ITU_REC709]], "EGL_BAD_ATTRIBUTE"),
            (&[[egl::WIDTH, 0]], "EGL_BAD_PARAMETER"),
            (&[[egl::RED_SIZE, 8]], "EGL_BAD_PARAMETER"),
        ];
        for (change, error) in cases {
            let image = try_import(b"AB24", [SIDE; 2], &[[memory.fd(), 0, PITCH]], change);
            assert_eq!((image.is_null(), egl_error()), (true, error), "{change:x?}");
        }
        assert_eq!(eglDestroyImageKHR(eglGetCurrentDisplay(), import(b"AB24", &memory)), 1);
        assert_eq!(open_files(), files);
    });
}

#[test]
fn the_formats_are_listed_and_yuv_is_external_only() {
    Test::new().recent().once().run(|| {
        let display = eglGetCurrentDisplay();
        assert!(has_display_extension("EGL_EXT_image_dma_buf_import_modifiers"));
        // SAFETY: each array has the length given.
        unsafe {
            let total = out(|count| _ = eglQueryDmaBufFormatsEXT(display, 0, null_mut(), count));
            let mut formats = vec![0; total as usize];
            assert_eq!(out(|count| _ = eglQueryDmaBufFormatsEXT(display, total, formats.as_mut_ptr(), count)), total);
            for (format, is_yuv) in [(b"XR24", 0), (b"NV12", 1), (b"P010", 1), (b"YU12", 1)] {
                assert!(formats.contains(&fourcc(format)));
                let (mut modifier, mut external_only) = (7, 7);
                let count = out(|count| {
                    _ = eglQueryDmaBufModifiersEXT(display, fourcc(format), 1, &mut modifier, &mut external_only, count)
                });
                assert_eq!((count, modifier, external_only), (1, 0, is_yuv));
            }
            assert_fails(eglQueryDmaBufFormatsEXT(display, 1, null_mut(), &mut 0) == 0, "EGL_BAD_PARAMETER");
            assert_fails(
                eglQueryDmaBufModifiersEXT(display, 1, 0, null_mut(), null_mut(), &mut 0) == 0,
                "EGL_BAD_PARAMETER",
            );
        }
    });
}

#[test]
fn a_texture_can_take_an_image_for_good() {
    dma_buf_test(|| {
        let image = import(b"AB24", &Memory::new(&GREEN.repeat(BYTES / 4)));
        // SAFETY: there are no attributes, or one and the end.
        let take = |target, list: *const i32| unsafe { glEGLImageTargetTexStorageEXT(target, image, list) };
        take(gl::TEXTURE_2D, null());
        assert_error(gl::INVALID_OPERATION);
        glBindTexture(gl::TEXTURE_2D, generate(glGenTextures));
        take(gl::TEXTURE_2D, [1, 0].as_ptr());
        assert_error(gl::INVALID_VALUE);
        take(gl::TEXTURE_3D, null());
        assert_error(gl::INVALID_OPERATION);

        take(gl::TEXTURE_2D, [0].as_ptr());
        assert_eq!(parameter(glGetTexParameteriv, gl::TEXTURE_2D, gl::TEXTURE_IMMUTABLE_LEVELS), 1);
        show_texture();
        assert_all_pixels(GREEN);
        glEGLImageTargetTexture2DOES(gl::TEXTURE_2D, image);
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn a_compute_shader_loads_from_a_dma_buf_and_stores_to_it() {
    dma_buf_test(|| {
        let source = c"#version 310 es
            layout(local_size_x = 1) in;
            layout(rgba8, binding = 0) readonly uniform highp image2D from;
            layout(r32ui, binding = 1) writeonly uniform highp uimage2D to;
            void main() { imageStore(to, ivec2(3, 2), uvec4(packUnorm4x8(imageLoad(from, ivec2(1))))); }";
        let memories = [GREEN, RED].map(|color| Memory::new(&color.repeat(BYTES / 4)));
        for (unit, format) in [(0, gl::RGBA8), (1, gl::R32UI)] {
            let name = generate(glGenTextures);
            glBindTexture(gl::TEXTURE_2D, name);
            // SAFETY: there are no attributes.
            unsafe { glEGLImageTargetTexStorageEXT(gl::TEXTURE_2D, import(b"AB24", &memories[unit]), null()) };
            glBindImageTexture(unit as u32, name, 0, 0, 0, gl::READ_WRITE, format);
        }
        // SAFETY: there is one string.
        glUseProgram(unsafe { glCreateShaderProgramv(gl::COMPUTE_SHADER, 1, &source.as_ptr()) });
        glDispatchCompute(1, 1, 1);
        glMemoryBarrier(gl::ALL_BARRIER_BITS);
        glFinish();
        assert_eq!([memories[1].texel(3, 2), memories[1].texel(2, 3)], [GREEN, RED]);
    });
}
