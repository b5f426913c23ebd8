//! Kinds of texture, sampling, and updates between draws.

use super::Group;
use crate::kit::*;

const COLORS: [Rgba; 4] = [RED, GREEN, BLUE, WHITE];
/// Which of the [`QUARTERS`] a fragment is in.
const QUARTER: &str = "dot(step(0.5, uv), vec2(1, 2))";

pub fn add(group: &mut Group) {
    kinds(group);
    sampling(group);
    updates(group);
}

fn kinds(group: &mut Group) {
    for (name, kind, sampler, layer) in [
        ("3d", gl::TEXTURE_3D, "sampler3D", format!("({QUARTER} + 0.5) / 4.0")),
        ("array", gl::TEXTURE_2D_ARRAY, "sampler2DArray", QUARTER.to_owned()),
    ] {
        group.add(name, move || {
            let texture = empty_texture(kind);
            glTexStorage3D(kind, 1, gl::RGBA8, 1, 1, 4);
            (0..3).zip(COLORS).for_each(|(layer, color)| upload_to_layer(kind, layer, color));
            framebuffer();
            glFramebufferTextureLayer(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, texture, 0, 3);
            fill(ALL, WHITE);
            use_surface();
            use_expression(&format!("uniform {sampler} image;"), &format!("texture(image, vec3(uv, {layer}))"));
            quad(ALL);
            expect_areas(BLANK, &QUARTERS);
        });
    }
    group.add("cube", || {
        let texture = empty_texture(gl::TEXTURE_CUBE_MAP);
        glTexStorage2D(gl::TEXTURE_CUBE_MAP, 1, gl::RGBA8, 1, 1);
        for (face, color) in (gl::TEXTURE_CUBE_MAP_POSITIVE_X..).zip([RED, GREEN, BLANK, BLUE, BLANK, BLANK]) {
            upload(face, 0, [0, 0, 1, 1], &[color]);
        }
        framebuffer();
        glFramebufferTexture2D(gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0, gl::TEXTURE_CUBE_MAP_NEGATIVE_Z, texture, 0);
        fill(ALL, WHITE);
        use_surface();
        use_expression("uniform samplerCube image; uniform vec4 towards;", "texture(image, towards.xyz)");
        let directions = [[1.0, 0.0, 0.0, 0.0], [-1.0, 0.0, 0.0, 0.0], [0.0, -1.0, 0.0, 0.0], [0.0, 0.0, -1.0, 0.0]];
        for ((area, _), direction) in QUARTERS.into_iter().zip(directions) {
            set_vectors("towards", &[direction]);
            quad(area);
        }
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("in_the_vertex_shader", || {
        texture([1, 1], &[GREEN]);
        float_attribute(0, &corners(PATCH));
        let vertex = "layout(location = 0) in vec4 position; uniform sampler2D image; out vec4 shade;
            void main() { shade = texture(image, vec2(0.5)); gl_Position = position; }";
        use_program(vertex, "in vec4 shade; out vec4 color; void main() { color = shade; }");
        glDrawArrays(gl::TRIANGLE_STRIP, 0, 4);
        expect_areas(BLANK, &[(PATCH, GREEN)]);
    });
    group.add("incomplete", || {
        empty_texture(gl::TEXTURE_2D);
        show_texture(ALL);
        expect_color([0, 0, 0, 255]);
    });
}

fn sampling(group: &mut Group) {
    for (mode, beyond) in
        [(gl::REPEAT, [RED, GREEN]), (gl::MIRRORED_REPEAT, [GREEN, RED]), (gl::CLAMP_TO_EDGE, [GREEN, GREEN])]
    {
        group.add(label(mode), move || wrap(mode, beyond));
    }
    group.add("border_color", || {
        if !lacks("GL_OES_texture_border_clamp") {
            let (sampler, border) = (generate(glGenSamplers, glDeleteSamplers), [50, 100, 150, 200]);
            glSamplerParameteri(sampler, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER_OES as i32);
            glSamplerParameteri(sampler, gl::TEXTURE_MAG_FILTER, gl::NEAREST as i32);
            // SAFETY: a colour is four values.
            unsafe { glSamplerParameterfv(sampler, gl::TEXTURE_BORDER_COLOR_OES, to_floats(border).as_ptr()) };
            glBindSampler(0, sampler);
            wrap(gl::REPEAT, [border; 2]);
        }
    });
    group.add("linear", || {
        texture([2, 1], &[BLANK, WHITE]);
        set_filters(gl::TEXTURE_2D, gl::LINEAR, gl::LINEAR);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_EDGE as i32);
        show_texture(ALL);
        expect_pixels(|x, _| Some(to_bytes([centre(x) + 0.5; 4])));
    });
    group.add("swizzle", || {
        texture([1, 1], &[[10, 100, 200, 50]]);
        for (channel, source) in (gl::TEXTURE_SWIZZLE_R..).zip([gl::BLUE, gl::ONE, gl::ALPHA, gl::RED]) {
            glTexParameteri(gl::TEXTURE_2D, channel, source as i32);
        }
        show_texture(ALL);
        expect_color([200, 255, 50, 10]);
    });
    group.add("levels", || {
        mipmapped(|level| COLORS[level as usize]);
        use_expression("uniform sampler2D image;", &format!("textureLod(image, uv, {QUARTER})"));
        quad(ALL);
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("level_by_size_and_base", || {
        mipmapped(|level| COLORS[level as usize]);
        show_texture([0, 0, 2, 2]);
        glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_BASE_LEVEL, 1);
        show_texture(RIGHT);
        expect_areas(BLANK, &[([0, 0, 2, 2], BLUE), (RIGHT, GREEN)]);
    });
    group.add("generated_levels", || {
        mipmapped(|_| BLANK);
        upload(gl::TEXTURE_2D, 0, [0, 0, 8, 8], &[RED, GREEN].repeat(32));
        glGenerateMipmap(gl::TEXTURE_2D);
        use_expression("uniform sampler2D image;", "textureLod(image, uv, 3.0)");
        quad(ALL);
        expect_color([128, 128, 0, 255]);
    });
}

fn wrap(mode: GLenum, [third, fourth]: [Rgba; 2]) {
    texture([2, 1], &[RED, GREEN]);
    glTexParameteri(gl::TEXTURE_2D, gl::TEXTURE_WRAP_S, mode as i32);
    use_expression("uniform sampler2D image;", "texture(image, uv * 2.0)");
    quad(ALL);
    expect_pixels(|x, _| Some([RED, GREEN, third, fourth][(x * 4 / SIDE) as usize]));
}

fn mipmapped(color: impl Fn(i32) -> Rgba) {
    empty_texture(gl::TEXTURE_2D);
    glTexStorage2D(gl::TEXTURE_2D, 4, gl::RGBA8, 8, 8);
    set_filters(gl::TEXTURE_2D, gl::NEAREST_MIPMAP_NEAREST, gl::NEAREST);
    (0..4).for_each(|level| upload(gl::TEXTURE_2D, level, [0, 0, 8 >> level, 8 >> level], &[color(level); 64]));
}

fn updates(group: &mut Group) {
    // A small texture moves to a new image, and a large one ends the pass.
    for side in [4, 512] {
        group.add(format!("updated_between_draws_{side}"), move || {
            texture([side; 2], &vec![BLANK; (side * side) as usize]);
            use_expression("uniform sampler2D image;", "texelFetch(image, ivec2(1, 2), 0)");
            for (area, color) in QUARTERS {
                upload(gl::TEXTURE_2D, 0, [1, 2, 1, 1], &[color]);
                quad(area);
            }
            expect_areas(BLANK, &QUARTERS);
        });
    }
    group.add("atlas", || {
        storage(gl::RGBA8, [2, 2]);
        for (area, color) in QUARTERS {
            upload(gl::TEXTURE_2D, 0, [area[0] / HALF, area[1] / HALF, 1, 1], &[color]);
            scissored(area, || show_texture(ALL));
        }
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("unpack_parameters", || {
        glPixelStorei(gl::UNPACK_ROW_LENGTH, 3);
        glPixelStorei(gl::UNPACK_SKIP_PIXELS, 1);
        glPixelStorei(gl::UNPACK_SKIP_ROWS, 1);
        texture([2, 2], [[BLANK; 3], [BLANK, RED, GREEN], [BLANK, BLUE, WHITE]].as_flattened());
        show_texture(ALL);
        expect_areas(BLANK, &QUARTERS);
    });
    group.add("ping_pong", || {
        let sides = [(); 2].map(|()| (target(gl::RGBA8), integer(gl::TEXTURE_BINDING_2D) as GLuint));
        for (index, (area, color)) in QUARTERS.into_iter().enumerate() {
            glBindFramebuffer(gl::FRAMEBUFFER, sides[index % 2].0);
            glBindTexture(gl::TEXTURE_2D, sides[1 - index % 2].1);
            show_texture(ALL);
            fill(area, color);
        }
        expect_areas(BLANK, &QUARTERS);
    });
    for (format, expected) in
        [(gl::RGBA, [60, 120, 180, 240]), (gl::RGB, [60, 120, 180, 255]), (gl::LUMINANCE_ALPHA, [60, 60, 60, 240])]
    {
        group.add_on_both_targets(format!("copied_as_{}", label(format)), move || {
            clear(WHITE);
            fill(PATCH, [60, 120, 180, 240]);
            empty_texture(gl::TEXTURE_2D);
            glCopyTexImage2D(gl::TEXTURE_2D, 0, format, 0, 0, SIDE, SIDE, 0);
            clear(BLANK);
            show_texture(ALL);
            expect_areas(WHITE, &[(PATCH, expected)]);
        });
    }
    group.add("copied_between_textures", || {
        if !lacks("GL_EXT_copy_image") {
            let (from, to) = (quarters_texture(), storage(gl::RGBA8, [2, 2]));
            glCopyImageSubDataEXT(from, gl::TEXTURE_2D, 0, 0, 0, 0, to, gl::TEXTURE_2D, 0, 0, 0, 0, 2, 2, 1);
            show_texture(ALL);
            expect_areas(BLANK, &QUARTERS);
        }
    });
}
