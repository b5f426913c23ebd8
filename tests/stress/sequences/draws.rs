//! Steps that draw and capture, and the state that they do it with.
//!
//! Every combination of program, arrays, tests and formats costs a software driver a compile, so they are few.

use std::ffi::c_void;
use std::ptr::without_provenance;

use glesvk_tests::*;

use super::buffers::{EXACT, INDICES, PIXELS};
use super::images::TEXTURES;
use super::world::{SIDE, Slot, World};

/// Any two bytes are a corner of a pixel, moved by so little that no edge passes through any sample. So coverage does
/// not depend on a fill rule, and with flat colours and depths nothing depends on interpolation.
const VERTEX: &str = "
    layout(location = 0) in vec2 position;
    layout(location = 1) in vec4 tint;
    uniform float depth;
    flat out vec4 shade;
    flat out uint word;
    void main() {
        ivec2 corner = ivec2(position) + gl_InstanceID * 5 & 15;
        gl_Position = vec4((vec2(corner) + vec2(0, 127.0 / 128.0)) / 8.0 - 1.0, depth, 1);
        shade = tint;
        word = uint(position.x) * 0x01010101u + uint(position.y) * 0x3050709u;
    }";

#[derive(Clone, Copy, Default, PartialEq)]
enum Color {
    #[default]
    Array,
    /// Of a type that Vulkan lacks.
    ConvertedArray,
    ClientArray,
    InstancedArray,
    Constant,
    Block,
    Texture,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tests {
    #[default]
    None,
    Depth,
    Stencil,
    Blend,
    /// Write masks, which clears heed too.
    Masks,
}

#[derive(Clone, Copy, Default)]
pub struct DrawState {
    pub tests: Tests,
    pub scissor: Option<[i32; 4]>,
    color: Color,
    /// A buffer, or else client memory, and an offset in it.
    positions: (Option<usize>, usize),
    colors: (usize, usize),
    texture: usize,
}

#[derive(Clone, Copy)]
struct Program {
    name: u32,
    depth: i32,
    level: i32,
}

pub struct Programs {
    arrays: Program,
    block: Program,
    texture: Program,
    layers: Program,
    capture: Program,
}

impl Programs {
    pub fn new() -> Self {
        let fetch = "ivec2(gl_FragCoord.xy) % textureSize(image, level).xy";
        let build = |declarations: &str, color: &str, before_link: fn(u32)| {
            let fragment = format!(
                "#version 300 es\nprecision highp float; precision highp int; flat in vec4 shade; out vec4 result;
                uniform int level; {declarations} void main() {{ result = {color}; }}"
            );
            let name = try_program(&format!("#version 300 es\n{VERTEX}"), &fragment, before_link).unwrap();
            // SAFETY: the names are C strings.
            let [depth, level] = [c"depth", c"level"].map(|it| unsafe { glGetUniformLocation(name, it.as_ptr()) });
            Program { name, depth, level }
        };
        // SAFETY: there is one name, a C string.
        let capture = |name| unsafe { glTransformFeedbackVaryings(name, 1, &c"word".as_ptr(), gl::SEPARATE_ATTRIBS) };
        let layer = "int(gl_FragCoord.x) / 2 % 2";
        Self {
            arrays: build("", "shade", drop),
            block: build("layout(std140) uniform Block { uvec4 words; };", "vec4(words & 255u) / 255.0", drop),
            texture: build("uniform highp sampler2D image;", &format!("texelFetch(image, {fetch}, level)"), drop),
            layers: build(
                "uniform highp sampler2DArray image;",
                &format!("texelFetch(image, ivec3({fetch}, {layer}), level)"),
                drop,
            ),
            capture: build("", "vec4(0)", capture),
        }
    }
}

impl World {
    pub fn change_state(&mut self) {
        use Tests::*;
        if self.random.one_in(3) {
            self.state.scissor = self.random.one_in(2).then(|| self.rectangle([SIDE; 2]));
        } else {
            self.state.tests = self.random.pick(&[None, Depth, Depth, Stencil, Blend, Masks]);
        }
    }

    pub fn change_sources(&mut self) {
        use Color::*;
        let colors =
            [Array, Array, ConvertedArray, ClientArray, InstancedArray, Constant, Block, Texture, Texture, Texture];
        self.state.color = self.random.pick(&colors);
        let offsets = [0, 0, 4, 64, 256];
        self.state.positions = (self.random.pick(&[Some(EXACT[0]), Some(EXACT[1]), None]), self.random.pick(&offsets));
        self.state.colors = (self.random.pick(&[EXACT[0], EXACT[1], PIXELS]), self.random.pick(&offsets));
        self.state.texture = self.random.below(TEXTURES);
    }

    fn enable(&mut self, capability: u32, enabled: bool) {
        match self.changes(Slot::Other(gl::name(capability).unwrap()), [enabled.into()]) {
            true if enabled => gl!(glEnable(capability)),
            true => gl!(glDisable(capability)),
            false => {}
        }
    }

    pub fn apply_scissor(&mut self, scissor: Option<[i32; 4]>) {
        self.enable(gl::SCISSOR_TEST, scissor.is_some());
        if let Some([x, y, width, height]) = scissor.filter(|it| self.changes(Slot::Other("box"), it.map(i64::from))) {
            gl!(glScissor(x, y, width, height));
        }
    }

    pub fn apply_tests(&mut self, tests: Tests) {
        self.enable(gl::DEPTH_TEST, tests == Tests::Depth);
        self.enable(gl::STENCIL_TEST, tests == Tests::Stencil);
        self.enable(gl::BLEND, tests == Tests::Blend);
        let masked = tests == Tests::Masks;
        if self.changes(Slot::Other("masks"), [masked.into()]) {
            gl!(glColorMask(1, u8::from(!masked), 1, u8::from(!masked)));
            gl!(glStencilMask(if masked { 1 } else { 3 }));
            // These never magnify a difference in rounding.
            glBlendFuncSeparate(gl::CONSTANT_COLOR, gl::ONE_MINUS_CONSTANT_COLOR, gl::ONE, gl::ONE);
            glBlendEquationSeparate(gl::FUNC_ADD, gl::MAX);
            glBlendColor(0.8, 0.6, 1.0, 0.0);
            glStencilFunc(gl::NOTEQUAL, 2, 3);
            glStencilOp(gl::INCR_WRAP, gl::KEEP, gl::INCR_WRAP);
        }
    }

    /// `source` is a buffer, or else client memory.
    fn apply_array(&mut self, index: u32, (source, offset): (Option<usize>, usize), ty: u32, divisor: u32) {
        let slot = source.map_or(-1, |slot| slot as i64);
        if self.changes(Slot::Array(index), [slot, offset as i64, ty.into(), divisor.into()]) {
            self.bind_buffer(gl::ARRAY_BUFFER, source);
            let client = self.stage.noise[offset + 4096 * index as usize..].as_ptr().cast();
            let pointer: *const c_void = if source.is_some() { without_provenance(offset) } else { client };
            let (size, normalized, stride) = if index == 0 { (2, 0, 4) } else { (4, 1, 0) };
            // SAFETY: the noise outlives the context, and has more vertices than any index names.
            unsafe { gl!(glVertexAttribPointer(index, size, ty, normalized, stride, pointer)) };
            gl!(glVertexAttribDivisor(index, divisor));
            gl!(glEnableVertexAttribArray(index));
        }
    }

    fn use_program(&mut self, program: Program) {
        if self.changes(Slot::Other("program"), [program.name.into()]) {
            gl!(glUseProgram(program.name));
        }
    }

    fn apply_color(&mut self) -> Program {
        let (programs, DrawState { color, colors: (buffer, offset), texture, .. }) = (&self.stage.programs, self.state);
        // Words would magnify the rounding of pixels.
        let exact = buffer.min(EXACT[1]);
        match color {
            Color::Array => self.apply_array(1, (Some(buffer), offset), gl::UNSIGNED_BYTE, 0),
            Color::ConvertedArray => self.apply_array(1, (Some(exact), offset), gl::UNSIGNED_INT, 0),
            Color::ClientArray => self.apply_array(1, (None, offset), gl::UNSIGNED_BYTE, 0),
            Color::InstancedArray => self.apply_array(1, (Some(buffer), offset), gl::UNSIGNED_BYTE, 2),
            Color::Constant | Color::Block | Color::Texture => self.disable_colors(),
        }
        match color {
            Color::Constant => {
                let [red, green, blue, alpha] = to_floats((self.random.bits() as u32).to_le_bytes());
                gl!(glVertexAttrib4f(1, red, green, blue, alpha));
                programs.arrays
            }
            Color::Block => {
                let offset = (offset / 256 * 256) as isize;
                if self.changes(Slot::Other("block"), [exact as i64, offset as i64]) {
                    gl!(glBindBufferRange(gl::UNIFORM_BUFFER, 0, self.buffers[exact].name, offset, 16));
                }
                programs.block
            }
            Color::Texture => {
                self.bind_texture(0, texture);
                if self.images[texture].target == gl::TEXTURE_2D { programs.texture } else { programs.layers }
            }
            _ => programs.arrays,
        }
    }

    fn disable_colors(&mut self) {
        if self.changes(Slot::Array(1), []) {
            gl!(glDisableVertexAttribArray(1));
        }
    }

    pub fn draw(&mut self) {
        let target = self.bind_draw_framebuffer();
        if target.color.is_some_and(|color| color.slot == self.state.texture) {
            self.state.texture = (self.state.texture + 1) % TEXTURES;
        }
        let DrawState { color, tests, scissor, positions, texture, .. } = self.state;
        let is_plain = matches!(color, Color::Array | Color::Constant);
        self.apply_tests(if is_plain || tests == Tests::Depth { tests } else { Tests::None });
        self.apply_scissor(scissor);
        let is_indirect = positions.0.is_some() && color != Color::ClientArray && self.random.one_in(5);
        self.use_vertex_array_object(is_indirect);
        self.apply_array(0, positions, gl::UNSIGNED_BYTE, 0);
        let program = self.apply_color();
        self.use_program(program);
        let (depth, level) = (self.random.range(1..8), self.random.range(0..self.images[texture].levels));
        // Unless a stage's uniform changes, Mesa 22 misses what another context set, and which way up gl_FragCoord is.
        if self.stage.is_reference {
            glUniform1f(program.depth, 2.0);
            glUniform1i(program.level, -1);
        }
        gl!(glUniform1f(program.depth, depth as f32 / 4.0 - 1.0));
        gl!(glUniform1i(program.level, level));

        let modes = [gl::TRIANGLES, gl::TRIANGLE_STRIP, gl::TRIANGLE_FAN];
        let is_varied = color == Color::Array && tests == Tests::None;
        let mode = if is_varied { self.random.pick(&modes) } else { gl::TRIANGLES };
        let (first, count) = (self.random.range(0..12), self.random.range(3..16));
        let instances = if color == Color::InstancedArray { self.random.range(1..6) } else { 1 };
        match self.random.one_in(2) {
            true if is_indirect => return self.draw_indirect(mode, None, [count, instances, first]),
            true => return gl!(glDrawArraysInstanced(mode, first, count, instances)),
            false => {}
        }
        let (restarts, in_buffer) = (is_varied && self.random.one_in(2), is_indirect || !self.random.one_in(4));
        self.enable(gl::PRIMITIVE_RESTART_FIXED_INDEX, restarts);
        self.bind_buffer(gl::ELEMENT_ARRAY_BUFFER, in_buffer.then_some(INDICES));
        let (ty, offset) = (self.random.pick(&[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT]), first as usize / 4 * 8);
        if is_indirect {
            return self.draw_indirect(mode, Some(ty), [count, instances, first / 4 * 4]);
        }
        let indices = if in_buffer { without_provenance(offset) } else { self.stage.indices[offset..].as_ptr().cast() };
        // SAFETY: the indices are in a buffer or in the stage, and name vertices that every array has.
        unsafe { gl!(glDrawElementsInstanced(mode, count, ty, indices, instances)) };
    }

    /// Writes what later draws read as positions, colours and blocks.
    pub fn capture(&mut self) {
        let to = self.random.below(2);
        let (offset, len) = self.buffer_range(EXACT[to]);
        let count = (len as i32 / 4).min(64);
        self.bind_draw_framebuffer();
        self.apply_tests(Tests::None);
        self.apply_array(0, (Some(EXACT[1 - to]), 0), gl::UNSIGNED_BYTE, 0);
        self.disable_colors();
        self.use_program(self.stage.programs.capture);
        let name = self.buffers[EXACT[to]].name;
        gl!(glBindBufferRange(gl::TRANSFORM_FEEDBACK_BUFFER, 0, name, offset as isize, len as isize));
        gl!(glEnable(gl::RASTERIZER_DISCARD));
        gl!(glBeginTransformFeedback(gl::POINTS));
        gl!(glDrawArrays(gl::POINTS, 0, count / 2));
        gl!(glDrawArrays(gl::POINTS, 7, count - count / 2));
        gl!(glEndTransformFeedback());
        gl!(glDisable(gl::RASTERIZER_DISCARD));
        gl!(glBindBufferBase(gl::TRANSFORM_FEEDBACK_BUFFER, 0, 0));
    }

    pub fn toggle_query(&mut self) {
        if self.query.is_some() {
            return self.end_query();
        }
        let name = *self.query.insert(generate(glGenQueries));
        gl!(glBeginQuery(gl::ANY_SAMPLES_PASSED, name));
    }

    pub fn end_query(&mut self) {
        let Some(name) = self.query.take() else { return };
        gl!(glEndQuery(gl::ANY_SAMPLES_PASSED));
        let result = parameter(glGetQueryObjectuiv, name, gl::QUERY_RESULT);
        self.observe("an occlusion query".into(), 0, &result.to_le_bytes());
        delete(glDeleteQueries, name);
    }
}
