//! Each limit that the context reports, used to the full.

use super::Group;
use crate::kit::*;

const TRIANGLE: &str = "gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);";

pub fn add(group: &mut Group) {
    images(group);
    group.add("vertex_attributes", || {
        let count = integer(gl::MAX_VERTEX_ATTRIBS);
        // Without `gl_VertexID`, which may count as an attribute.
        let inputs = join(1..count, "", |index| format!("layout(location = {index}) in vec4 a{index};"));
        let body = format!("early = {}; gl_Position = position;", join(1..count, "+", |index| format!("a{index}")));
        use_sum(&format!("layout(location = 0) in vec4 position; {inputs}"), &body, "", "early");
        float_attribute(0, &corners(ALL));
        (1..count).for_each(|index| float_attribute(index as u32, &[[index as f32; 4]; 4]));
        expect_sum(sum_below(count));
    });
    for (name, mode) in [("triangles", gl::TRIANGLES), ("points", gl::POINTS)] {
        group.add(format!("varyings_of_{name}"), move || varyings(mode));
    }
    for (stage, vectors, blocks, units) in [
        (
            Stage::Vertex,
            gl::MAX_VERTEX_UNIFORM_VECTORS,
            gl::MAX_VERTEX_UNIFORM_BLOCKS,
            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS,
        ),
        (
            Stage::Fragment,
            gl::MAX_FRAGMENT_UNIFORM_VECTORS,
            gl::MAX_FRAGMENT_UNIFORM_BLOCKS,
            gl::MAX_TEXTURE_IMAGE_UNITS,
        ),
    ] {
        let name = format!("{stage:?}").to_lowercase();
        group.add(format!("{name}_uniforms"), move || uniforms(stage, integer(vectors)));
        group.add(format!("{name}_blocks"), move || uniform_blocks(stage, integer(blocks)));
        group.add(format!("{name}_texture_units"), move || texture_units(stage, integer(units)));
    }
    group.add("block_size", || {
        let count = integer(gl::MAX_UNIFORM_BLOCK_SIZE) / 16;
        let block = format!("layout(std140) uniform Block {{ vec4 list[{count}]; }};");
        Stage::Fragment.use_sum(&block, "list[int(list[0].x)]");
        bind_block("Block", 0);
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &pointing_at_the_last(count)));
        expect_sum(7.0);
    });
    group.add("draw_buffers", || {
        let count = integer(gl::MAX_DRAW_BUFFERS);
        several_targets(count as u32);
        let writes = join(0..count, "", |index| format!("colors[{index}] = vec4({index}) / 15.0;"));
        use_quad_program(&format!("out vec4 colors[{count}]; void main() {{ {writes} }}"));
        quad(ALL);
        (0..count as u8).for_each(|index| expect_color_of(index.into(), [17 * index; 4]));
    });
}

fn images(group: &mut Group) {
    for (name, axis) in [("width", 0), ("height", 1)] {
        let longest = move |limit| {
            let mut size = [1, 1];
            size[axis] = integer(limit);
            (size, [size[0] - 1, size[1] - 1, 1, 1])
        };
        group.add(format!("texture_{name}"), move || {
            let (size, last) = longest(gl::MAX_TEXTURE_SIZE);
            storage(gl::RGBA8, size);
            upload(gl::TEXTURE_2D, 0, last, &[GREEN]);
            use_expression("uniform sampler2D image;", "texelFetch(image, textureSize(image, 0) - 1, 0)");
            quad(ALL);
            expect_color(GREEN);
        });
        group.add(format!("renderbuffer_{name}"), move || {
            let (size, last) = longest(gl::MAX_RENDERBUFFER_SIZE);
            framebuffer();
            attach_renderbuffer(gl::COLOR_ATTACHMENT0, gl::RGBA8, 0, size);
            glViewport(0, 0, size[0], size[1]);
            fill(ALL, GREEN);
            expect_equal("the last pixel", read(last, gl::RGBA, gl::UNSIGNED_BYTE)[0], GREEN);
        });
    }
    for (name, kind, sampler, limit) in [
        ("texture_depth", gl::TEXTURE_3D, "sampler3D", gl::MAX_3D_TEXTURE_SIZE),
        ("texture_layers", gl::TEXTURE_2D_ARRAY, "sampler2DArray", gl::MAX_ARRAY_TEXTURE_LAYERS),
    ] {
        group.add(name, move || {
            empty_texture(kind);
            glTexStorage3D(kind, 1, gl::RGBA8, 1, 1, integer(limit));
            upload_to_layer(kind, integer(limit) - 1, GREEN);
            use_expression(&format!("uniform {sampler} image;"), "texelFetch(image, textureSize(image, 0) - 1, 0)");
            quad(ALL);
            expect_color(GREEN);
        });
    }
}

#[derive(Clone, Copy, Debug)]
enum Stage {
    Vertex,
    Fragment,
}

impl Stage {
    fn use_sum(self, declarations: &str, sum: &str) {
        match self {
            Self::Vertex => use_sum(declarations, &format!("early = {sum}; {TRIANGLE}"), "", "early"),
            Self::Fragment => use_sum("", TRIANGLE, declarations, sum),
        }
    }
}

fn use_sum(vertex_declarations: &str, vertex_body: &str, fragment_declarations: &str, sum: &str) {
    use_program(
        &format!("{vertex_declarations} out vec4 early; void main() {{ {vertex_body} }}"),
        &format!(
            "{fragment_declarations} in vec4 early; out uvec4 bits; void main() {{ bits = floatBitsToUint({sum}); }}"
        ),
    );
}

fn expect_sum(sum: f32) {
    value_target();
    glDrawArrays(gl::TRIANGLES, 0, 3);
    expect_values(1, &[[sum; 4]], 0.001);
}

fn join(indices: std::ops::Range<i32>, separator: &str, text: impl Fn(i32) -> String) -> String {
    indices.map(text).collect::<Vec<_>>().join(separator)
}

fn sum_below(count: i32) -> f32 {
    (0..count).sum::<i32>() as f32
}

/// The first vector holds the last one's index, and the last holds 7.
fn pointing_at_the_last(count: i32) -> Vec<[f32; 4]> {
    let mut vectors = vec![[(count - 1) as f32; 4]; count as usize];
    vectors[count as usize - 1] = [7.0; 4];
    vectors
}

fn varyings(mode: GLenum) {
    // Every output but `gl_Position` counts against the limit, and so `gl_PointSize` does.
    let count = integer(gl::MAX_VARYING_VECTORS) - i32::from(mode == gl::POINTS);
    let writes = join(0..count, "", |index| format!("list[{index}] = scale * {index}.0;"));
    let place = if mode == gl::POINTS {
        format!("gl_Position = vec4(vec2({:?}), 0, 1); gl_PointSize = 1.0;", centre(0))
    } else {
        TRIANGLE.to_owned()
    };
    let sum = join(0..count, "+", |index| format!("list[{index}]"));
    use_program(
        &format!("uniform vec4 scale; out vec4 list[{count}]; void main() {{ {writes} {place} }}"),
        &format!("in vec4 list[{count}]; out uvec4 bits; void main() {{ bits = floatBitsToUint({sum}); }}"),
    );
    set_vectors("scale", &[[1.0, 2.0, 3.0, 4.0]]);
    value_target();
    glDrawArrays(mode, 0, 3);
    expect_values(1, &[[1.0, 2.0, 3.0, 4.0].map(|scale| scale * sum_below(count))], 0.001);
}

fn uniforms(stage: Stage, count: i32) {
    stage.use_sum(&format!("uniform vec4 list[{count}];"), "list[int(list[0].x)]");
    set_vectors("list", &pointing_at_the_last(count));
    expect_sum(7.0);
}

/// With a plain uniform too, which needs a buffer of its own.
fn uniform_blocks(stage: Stage, count: i32) {
    let blocks = join(0..count, "", |index| format!("layout(std140) uniform Block{index} {{ vec4 v{index}; }};"));
    let sum = join(0..count, "+", |index| format!("v{index}"));
    stage.use_sum(&format!("{blocks} uniform vec4 plain;"), &format!("plain + {sum}"));
    set_vectors("plain", &[[100.0; 4]]);
    for index in 0..count as u32 {
        bind_block(&format!("Block{index}"), index);
        glBindBufferBase(gl::UNIFORM_BUFFER, index, buffer(gl::UNIFORM_BUFFER, &[index as f32; 4]));
    }
    expect_sum(100.0 + sum_below(count));
}

fn texture_units(stage: Stage, count: i32) {
    let sum = join(0..count, "+", |index| format!("round(255.0 * texture(images[{index}], vec2(0.5)))"));
    stage.use_sum(&format!("uniform sampler2D images[{count}];"), &sum);
    for index in 0..count {
        glActiveTexture(gl::TEXTURE0 + index as u32);
        texture([1, 1], &[[index as u8; 4]]);
        glUniform1i(uniform(&format!("images[{index}]")), index);
    }
    expect_sum(sum_below(count));
}
