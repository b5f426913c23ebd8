//! Making up GL calls.

use std::ptr::null;
use std::sync::LazyLock;

use glesvk_tests::gl::*;
use glesvk_tests::*;

use super::Subject;
use super::arguments::{Arena, SMALL, count, float, integer, small, wide_integer};
use super::table::{Function, Parameter};

/// A robust context with a few objects of every kind, under the lowest names, and ready to draw.
pub fn furnished_context() -> Pbuffer {
    let mut setup = Setup { size: [16, 16], ..Setup::default() };
    setup.context.push([egl::CONTEXT_OPENGL_ROBUST_ACCESS, 1]);
    let pbuffer = setup.create();
    let declarations =
        "uniform Block { vec4 offset; }; uniform vec4 colors[2]; uniform sampler2D image; uniform mat3 turn;";
    let fragment = format!(
        "#version 300 es\nprecision highp float; in vec2 uv; out vec4 result; {declarations}
        void main() {{ result = offset + colors[int(uv.x)] + texture(image, (turn * uv.xyx).xy); }}"
    );
    // SAFETY: there is one name, a C string.
    let capture = |program| unsafe { glTransformFeedbackVaryings(program, 1, &c"uv".as_ptr(), INTERLEAVED_ATTRIBS) };
    glUseProgram(try_program(QUAD_SHADER, &fragment, capture).unwrap());
    attribute(0, &[[0.5; 4]; 64]);
    for target in [UNIFORM_BUFFER, TRANSFORM_FEEDBACK_BUFFER] {
        glBindBufferBase(target, 0, buffer(target, &[0u8; 1024]));
    }
    buffer(ELEMENT_ARRAY_BUFFER, &(0..=255).collect::<Vec<u8>>());
    framebuffer(texture(16, 16, &[]));
    attach_renderbuffer(DEPTH_STENCIL_ATTACHMENT, DEPTH24_STENCIL8, 0);
    color_framebuffer(RGBA8, 4);
    glBindFramebuffer(FRAMEBUFFER, 0);
    for target in [TEXTURE_3D, TEXTURE_2D_ARRAY] {
        glBindTexture(target, generate(glGenTextures));
        // SAFETY: there are no pixels.
        unsafe { glTexImage3D(target, 0, RGBA8 as i32, 8, 8, 4, 0, RGBA, UNSIGNED_BYTE, null()) };
    }
    glBindTexture(TEXTURE_CUBE_MAP, generate(glGenTextures));
    glTexStorage2D(TEXTURE_CUBE_MAP, 3, COMPRESSED_RGB8_ETC2, 16, 16);
    for function in [glGenSamplers, glGenQueries, glGenVertexArrays, glGenTransformFeedbacks] as [unsafe fn(_, _); 4] {
        generate(function);
    }
    glBeginQuery(ANY_SAMPLES_PASSED, 1);
    glEndQuery(ANY_SAMPLES_PASSED);
    glFenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0);
    furnish_for_es31();
    assert_no_error();
    pbuffer
}

/// Leaves a compute program in the bound pipeline, for when no program is current.
fn furnish_for_es31() {
    let text =
        "layout(local_size_x = 1) in; buffer Block { vec4 colors[]; }; layout(binding = 0) uniform atomic_uint count;
        layout(rgba8) writeonly uniform highp image2D image; uniform vec4 color;
        void main() { imageStore(image, ivec2(0), colors[atomicCounterIncrement(count)] += color); }";
    let separate = |program| glProgramParameteri(program, PROGRAM_SEPARABLE, 1);
    let program = try_stages(&[(COMPUTE_SHADER, &with_version(310, text))], separate).unwrap();
    let pipeline = generate(glGenProgramPipelines);
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, ALL_SHADER_BITS, program);
    for target in [SHADER_STORAGE_BUFFER, ATOMIC_COUNTER_BUFFER] {
        indexed_buffer(target, 0, &[0u8; 1024]);
    }
    glBindTexture(TEXTURE_2D_MULTISAMPLE, generate(glGenTextures));
    glBindImageTexture(0, texture_storage(RGBA8, 4, 4), 0, 0, 0, WRITE_ONLY, RGBA8);
    glBindTexture(TEXTURE_2D, 1);
}

/// Commands in a buffer that the other calls have written could ask for hours of work.
fn bind_small_commands(random: &mut Random) {
    let commands: Vec<u32> = (0..256).map(|_| random.below(4) as u32).collect();
    let name = buffer(DRAW_INDIRECT_BUFFER, &commands);
    glBindBuffer(DISPATCH_INDIRECT_BUFFER, name);
    if random.one_in(2) {
        glBindVertexArray(1);
    }
    glGetError();
}

/// Valid arguments for the functions that have too many to be guessed.
pub fn examples(name: &str) -> Vec<Vec<u64>> {
    const FACE: u32 = TEXTURE_CUBE_MAP_POSITIVE_X;
    let examples: &[&[u32]] = match name.trim_end_matches("OES").trim_end_matches("EXT").trim_end_matches("KHR") {
        "glTexImage2D" => &[
            &[TEXTURE_2D, 0, RGBA8, 8, 8, 0, RGBA, UNSIGNED_BYTE, 0],
            &[TEXTURE_2D, 1, RGB, 8, 8, 0, RGB, UNSIGNED_SHORT_5_6_5, 0],
            &[TEXTURE_2D, 0, DEPTH24_STENCIL8, 4, 4, 0, DEPTH_STENCIL, UNSIGNED_INT_24_8, 0],
            &[FACE, 0, RGBA16F, 4, 4, 0, RGBA, FLOAT, 0],
        ],
        "glTexImage3D" => &[&[TEXTURE_3D, 0, RGBA8, 4, 4, 4, 0, RGBA, UNSIGNED_BYTE, 0]],
        "glTexSubImage2D" => &[&[TEXTURE_2D, 0, 0, 0, 4, 4, RGBA, UNSIGNED_BYTE, 0]],
        "glTexSubImage3D" => &[&[TEXTURE_3D, 0, 0, 0, 0, 2, 2, 2, RGBA, UNSIGNED_BYTE, 0]],
        "glCompressedTexImage2D" => &[&[TEXTURE_2D, 0, COMPRESSED_RGB8_ETC2, 4, 4, 0, 8, 0]],
        "glCompressedTexImage3D" => &[&[TEXTURE_2D_ARRAY, 0, COMPRESSED_RGB8_ETC2, 4, 4, 2, 0, 16, 0]],
        "glCompressedTexSubImage2D" => &[&[FACE, 0, 0, 0, 4, 4, COMPRESSED_RGB8_ETC2, 8, 0]],
        "glCompressedTexSubImage3D" => &[&[TEXTURE_2D_ARRAY, 0, 0, 0, 0, 4, 4, 1, COMPRESSED_RGB8_ETC2, 8, 0]],
        "glCopyTexImage2D" => &[&[TEXTURE_2D, 0, RGBA, 0, 0, 8, 8, 0]],
        "glCopyTexSubImage3D" => &[&[TEXTURE_3D, 0, 0, 0, 0, 0, 0, 2, 2]],
        "glCopyImageSubData" => &[
            &[1, TEXTURE_2D, 0, 0, 0, 0, 1, RENDERBUFFER, 0, 0, 0, 0, 2, 2, 1],
            &[2, TEXTURE_3D, 0, 0, 0, 0, 3, TEXTURE_2D_ARRAY, 0, 0, 0, 0, 2, 2, 2],
        ],
        "glBindImageTexture" => &[&[0, 6, 0, 0, 0, WRITE_ONLY, RGBA8]],
        "glTexStorage2DMultisample" => &[&[TEXTURE_2D_MULTISAMPLE, 4, RGBA8, 4, 4, 1]],
        "glTexStorage3DMultisample" => &[&[TEXTURE_2D_MULTISAMPLE_ARRAY, 4, RGBA8, 4, 4, 2, 1]],
        "glTexBuffer" => &[&[TEXTURE_BUFFER, RGBA8, 1]],
        "glTexBufferRange" => &[&[TEXTURE_BUFFER, R32F, 1, 0, 64]],
        "glTextureView" => &[&[7, TEXTURE_2D, 6, R32UI, 0, 1, 0, 1]],
        "glClearTexImage" => &[&[1, 0, RGBA, UNSIGNED_BYTE, 0]],
        "glClearTexSubImage" => &[&[2, 0, 0, 0, 0, 2, 2, 2, RGBA, UNSIGNED_BYTE, 0]],
        "glFramebufferTexture" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, 3, 0]],
        "glFramebufferTextureMultiviewOVR" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, 3, 0, 0, 2]],
        "glFramebufferParameteri" => &[&[FRAMEBUFFER, FRAMEBUFFER_DEFAULT_WIDTH, 4]],
        "glGetTexLevelParameteriv" | "glGetTexLevelParameterfv" => &[&[TEXTURE_2D, 0, TEXTURE_WIDTH, 0]],
        "glGetProgramInterfaceiv" => &[&[1, UNIFORM, ACTIVE_RESOURCES, 0]],
        "glGetProgramResourceName" => &[&[1, UNIFORM, 0, 8, 0, 0]],
        "glGetProgramResourceiv" => &[&[1, UNIFORM, 0, 1, 0, 4, 0, 0]],
        "glGetProgramResourceIndex" | "glGetProgramResourceLocation" => &[&[1, UNIFORM, 0]],
        "glVertexAttribFormat" => &[&[0, 3, FIXED, 0, 4]],
        "glDispatchCompute" => &[&[1, 1, 1]],
        "glDrawArraysIndirect" => &[&[LINE_LOOP, 0]],
        "glDrawElementsIndirect" => &[&[TRIANGLE_FAN, UNSIGNED_BYTE, 0]],
        "glPatchParameteri" => &[&[PATCH_VERTICES, 4]],
        "glClipControl" => &[&[UPPER_LEFT_EXT, ZERO_TO_ONE_EXT]],
        "glDrawArrays" => &[&[TRIANGLES, 0, 3]],
        "glDrawElements" => &[&[TRIANGLES, 6, UNSIGNED_BYTE, 0]],
        "glDrawRangeElements" => &[&[LINE_LOOP, 0, 8, 6, UNSIGNED_SHORT, 0]],
        "glVertexAttribPointer" => &[&[0, 2, FLOAT, 0, 0, 0], &[0, 3, FIXED, 0, 4, 0]],
        "glBlendFuncSeparate" => &[&[SRC_ALPHA, DST_COLOR, ONE, CONSTANT_ALPHA]],
        "glTexParameteri" => &[&[TEXTURE_2D, TEXTURE_BASE_LEVEL, 1], &[TEXTURE_2D, TEXTURE_MAX_LEVEL, 1]],
        "glRenderbufferStorageMultisample" => &[&[RENDERBUFFER, 4, RGBA8, 4, 4]],
        "glFramebufferTextureLayer" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, 3, 0, 1]],
        "glBindFramebuffer" => &[&[FRAMEBUFFER, 1], &[READ_FRAMEBUFFER, 2]],
        "glBeginQuery" => &[&[ANY_SAMPLES_PASSED, 1]],
        "glCopyTexSubImage2D" => &[&[TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2]],
        "glCopyBufferSubData" => &[&[ARRAY_BUFFER, UNIFORM_BUFFER, 0, 0, 16]],
        "glFlushMappedBufferRange" => &[&[ARRAY_BUFFER, 0, 4]],
        "glRenderbufferStorage" => &[&[RENDERBUFFER, RGBA8, 4, 4]],
        "glGetRenderbufferParameteriv" => &[&[RENDERBUFFER, RENDERBUFFER_WIDTH, 0]],
        "glBlendFuncSeparatei" => &[&[0, SRC_ALPHA, DST_COLOR, ONE, CONSTANT_ALPHA]],
        "glGetStringi" => &[&[EXTENSIONS, 0]],
        "glGetPointerv" => &[&[DEBUG_CALLBACK_USER_PARAM, 0]],
        name if name.starts_with("glGetQueryObject") => &[&[1, QUERY_RESULT, 0]],
        "glTexStorage2D" => &[&[TEXTURE_2D, 2, RGBA8, 4, 4]],
        "glTexStorage3D" => &[&[TEXTURE_3D, 2, RGBA8, 4, 4, 4]],
        "glReadPixels" => &[&[0, 0, 4, 4, RGBA, UNSIGNED_BYTE, 0]],
        "glReadnPixels" => &[&[0, 0, 2, 2, RGBA, UNSIGNED_BYTE, 16, 0]],
        "glBlitFramebuffer" => &[&[0, 0, 4, 4, 4, 4, 8, 8, COLOR_BUFFER_BIT, NEAREST]],
        "glFramebufferTexture2D" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 0]],
        "glFramebufferTexture2DMultisample" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 0, 4]],
        "glFramebufferTexture3D" => &[&[FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_3D, 2, 0, 0]],
        "glFramebufferRenderbuffer" => &[&[FRAMEBUFFER, DEPTH_ATTACHMENT, RENDERBUFFER, 1]],
        "glGetFramebufferAttachmentParameteriv" => &[&[FRAMEBUFFER, BACK, FRAMEBUFFER_ATTACHMENT_RED_SIZE, 0]],
        "glGetInternalformativ" => &[&[RENDERBUFFER, RGBA8, SAMPLES, 4, 0]],
        "glMapBufferRange" => &[&[ARRAY_BUFFER, 0, 16, MAP_WRITE_BIT | MAP_FLUSH_EXPLICIT_BIT]],
        "glMapBuffer" => &[&[ARRAY_BUFFER, WRITE_ONLY_OES]],
        "glGetBufferPointerv" => &[&[ARRAY_BUFFER, BUFFER_MAP_POINTER, 0]],
        "glFenceSync" => &[&[SYNC_GPU_COMMANDS_COMPLETE, 0]],
        "glQueryCounter" => &[&[1, TIMESTAMP_EXT]],
        "glGetQueryiv" => &[&[ANY_SAMPLES_PASSED, CURRENT_QUERY, 0]],
        "glGetShaderPrecisionFormat" => &[&[VERTEX_SHADER, HIGH_FLOAT, 0, 0]],
        "glProgramParameteri" => &[&[1, PROGRAM_BINARY_RETRIEVABLE_HINT, 1]],
        "glDebugMessageControl" => &[&[DONT_CARE, DONT_CARE, DONT_CARE, 0, 0, 1]],
        "glDebugMessageInsert" => &[&[DEBUG_SOURCE_APPLICATION, DEBUG_TYPE_OTHER, 0, DEBUG_SEVERITY_LOW, 4, 0]],
        _ => &[],
    };
    examples.iter().map(|example| example.iter().map(|&word| word.into()).collect()).collect()
}

/// Words in a parameter's name, and words in the names of the enums that are near misses for it.
const FAMILIES: [(&str, &str); 16] = [
    ("interface", "GL_UNIFORM$ _BLOCK$ _VARIABLE$ PROGRAM_INPUT PROGRAM_OUTPUT FEEDBACK_VARYING$ COUNTER_BUFFER$"),
    ("props", "GL_OFFSET GL_TYPE GL_LOCATION _STRIDE$ REFERENCED_BY NAME_LENGTH ACTIVE_VARIABLES ARRAY_SIZE$ _INDEX$"),
    ("access", "GL_READ_ONLY GL_WRITE_ONLY GL_READ_WRITE"),
    (
        "target",
        "_BUFFER$ TEXTURE_2D TEXTURE_3D$ CUBE_MAP EXTERNAL BUFFER$ PASSED WRITTEN FEEDBACK$ ELAPSED HINT BLEND$",
    ),
    (
        "format",
        "GL_R8 GL_R16 GL_R32 GL_RG GL_RED$ GL_BGR SRGB COMPRESSED_ ETC1 GL_DEPTH2 _COMPONENT LUMINANCE INTEGER$",
    ),
    ("type", "GL_UNSIGNED GL_FLOAT$ HALF GL_BYTE GL_SHORT GL_INT$ GL_INT_2 FIXED$ _SHADER$ DEBUG_TYPE"),
    ("attachment", "_ATTACHMENT$ ATTACHMENT0 ATTACHMENT1 ATTACHMENT7 ATTACHMENT8 GL_BACK$ GL_COLOR$ GL_DEPTH$"),
    ("buffer", "GL_COLOR$ GL_DEPTH$ GL_STENCIL$ GL_DEPTH_STENCIL$ _ATTRIBS$"),
    ("usage", "_DRAW$ _READ$ _COPY$"),
    ("mode", "FUNC_ GL_MIN$ GL_MAX$ GL_FRONT GL_BACK$ CW$ NICEST"),
    ("face", "GL_FRONT GL_BACK$"),
    ("func", "EQUAL$ NEVER ALWAYS LESS"),
    ("fail", "KEEP INCR DECR INVERT"),
    ("pass", "KEEP INCR DECR INVERT"),
    ("cap", "_TEST$ BLEND$ CULL_FACE$ DITHER DISCARD$ _FILL$ COVERAGE$ RESTART OUTPUT SRGB_EXT"),
    ("pname", "GL_TEXTURE_ PACK_ GL_BUFFER_ GL_QUERY_ GL_UNIFORM_ _STATUS ATTRIB_ARRAY GL_SYNC_ GL_RENDERBUFFER_"),
];

fn enums_like(patterns: &str) -> Vec<u32> {
    let is_like = |name: &str| patterns.split(' ').any(|pattern| format!("{name}$").contains(pattern));
    (0x100..0xA000).filter(|&value| gl::name(value).is_some_and(is_like)).collect()
}

fn any_enum(random: &mut Random, parameter: &str) -> u64 {
    static ALL: LazyLock<Vec<u32>> = LazyLock::new(|| enums_like("GL_"));
    static NEAR: LazyLock<[Vec<u32>; FAMILIES.len()]> = LazyLock::new(|| FAMILIES.map(|family| enums_like(family.1)));
    match (random.below(10), FAMILIES.iter().position(|family| parameter.contains(family.0))) {
        (0, _) => random.bits() >> random.pick(&[32, 48]),
        (1, _) => small(random) as u64,
        (2..6, _) if parameter.ends_with("mode") => random.below(8) as u64,
        (3.., Some(family)) => random.pick(&NEAR[family]).into(),
        _ => random.pick(&ALL).into(),
    }
}

fn argument(random: &mut Random, arena: &mut Arena, function: &Function, parameter: &Parameter) -> u64 {
    let Parameter { name, ty } = *parameter;
    let is_count = name.to_lowercase().ends_with("count") || name.starts_with("num_");
    match (ty, name) {
        // An import would close one of the test's own files.
        (_, "fd") => random.pick(&[-1, i64::from(i32::MAX)]) as u64,
        ("GLenum", _) | (_, "internalformat") => any_enum(random, name),
        ("GLint", "param") if random.one_in(2) => any_enum(random, name),
        ("GLbitfield", _) if random.one_in(8) => random.bits(),
        ("GLbitfield", _) => random.bits() & random.pick(&[0, 0x3, 0x3F, 0x3C3, 0x4500]),
        ("GLfloat", _) => float(random),
        ("GLuint64", _) => random.pick(&[0, 1, u64::MAX - 1, u64::MAX]),
        ("GLintptr" | "GLsizeiptr", _) => wide_integer(random) as u64,
        ("GLsizei" | "GLint", "n" | "length" | "buf_size" | "image_size") => count(random) as u64,
        _ if is_count && !parameter.is_pointer() => count(random) as u64,
        _ if !parameter.is_pointer() => integer(random) as u64,
        (_, "indirect") => wide_integer(random) as u64,
        // One for each of several draws. The indices are offsets, or null.
        ("*const GLsizei", "count") => arena.counts(random),
        ("*const *const c_void", _) => arena.nulls(),
        (_, "ptr") => integer(random) as u64,
        _ if random.one_in(16) => 0,
        ("*const *const GLchar" | "*mut *const GLchar", _) => arena.strings(random),
        _ if ty.starts_with("*mut") => arena.output(),
        ("*const GLchar", _) => arena.string(random),
        ("*const GLint", "length") => 0,
        ("*const GLenum", "props") => arena.array(|| any_enum(random, name) as u32),
        ("*const GLenum", _) => arena.array(|| any_enum(random, "attachment") as u32),
        ("*const GLfloat", _) => arena.array(|| float(random) as u32),
        ("*const GLint", _) if function.name.contains("Parameter") => arena.array(|| any_enum(random, name) as u32),
        ("*const c_void", _) => arena.input(),
        _ => arena.array(|| integer(random) as u32),
    }
}

/// Changes what would make the caller, and not the driver, reach outside its memory. A pointer that is an offset into
/// a buffer may be anything.
fn keep_in_bounds(random: &mut Random, function: &Function, arguments: &mut [u64]) {
    let name = function.name;
    let binding = match name {
        _ if name.trim_end_matches("OES").ends_with("Pointer") => ARRAY_BUFFER_BINDING,
        _ if name.contains("Indirect") || name.contains("Multi") || name.contains("Clear") => return,
        _ if name.contains("Elements") => ELEMENT_ARRAY_BUFFER_BINDING,
        _ if name.contains("Pixels") => PIXEL_PACK_BUFFER_BINDING,
        _ if name.contains("Tex") && name.contains("Image") && !name.contains("Copy") => PIXEL_UNPACK_BUFFER_BINDING,
        _ => NONE,
    };
    let Some(pointer) = function.parameters.iter().position(|it| it.ty.ends_with("c_void") && it.name != "ptr") else {
        return;
    };
    match binding {
        NONE if function.position("size").is_some_and(|size| arguments[size] as i64 > 1024) => arguments[pointer] = 0,
        NONE => {}
        PIXEL_UNPACK_BUFFER_BINDING if get_string(VERSION).contains("ES-CM") => {}
        _ if get_integer(binding) != 0 => arguments[pointer] = wide_integer(random) as u64,
        ARRAY_BUFFER_BINDING => arguments[pointer] = 0,
        ELEMENT_ARRAY_BUFFER_BINDING => {}
        _ => {
            let unpack =
                [UNPACK_ROW_LENGTH, UNPACK_IMAGE_HEIGHT, UNPACK_SKIP_ROWS, UNPACK_SKIP_PIXELS, UNPACK_SKIP_IMAGES];
            for name in [PACK_ROW_LENGTH, PACK_SKIP_ROWS, PACK_SKIP_PIXELS].into_iter().chain(unpack) {
                if get_integer(name) > SMALL {
                    glPixelStorei(name, 0);
                }
            }
            if name == "glReadPixels" {
                arguments[2..4].iter_mut().for_each(|side| *side = (*side as i32).min(SMALL) as u64);
            }
        }
    }
}

pub fn call(subject: &mut Subject, random: &mut Random, arena: &mut Arena, trace: bool) {
    let function = subject.function;
    let mut arguments =
        subject.arguments(random, |random, index| argument(random, arena, function, &function.parameters[index]));
    keep_in_bounds(random, function, &mut arguments);
    if function.name.contains("Indirect") {
        bind_small_commands(random);
    }
    if function.name.contains("Dispatch") && random.one_in(2) {
        glUseProgram(0);
        glGetError();
    }
    // SAFETY: each pointer is null, an offset, or to more memory than the other arguments can ask for.
    unsafe { subject.call(&arguments, trace) };
    let error = glGetError();
    assert_ne!(error, CONTEXT_LOST, "{}{arguments:x?}", function.name);
    subject.record(random, arguments, error != NO_ERROR);
}
