//! The uniforms of the default block.

use glesvk_tests::*;

fn floats<const N: usize>(program: u32, name: &str) -> [f32; N] {
    let mut values = [f32::NAN; N];
    // SAFETY: the size is the array's.
    unsafe { glGetnUniformfvKHR(program, uniform(name), size_of_val(&values) as i32, values.as_mut_ptr()) };
    values
}

#[test]
fn each_draw_keeps_the_values_it_was_made_with() {
    gl_test(|| {
        use_color(RED);
        draw_quad();
        glViewport(0, 0, SIZE / 2, SIZE);
        set_color(GREEN);
        draw_quad();
        set_color(BLUE);
        assert_rect(0, 0, SIZE / 2, SIZE, GREEN);
        assert_rect(SIZE / 2, 0, SIZE / 2, SIZE, RED);
    });
}

#[test]
fn values_past_the_end_of_an_array_are_dropped() {
    gl_test(|| {
        let program = use_fragment("uniform float a[3]; uniform float b;", "vec4(a[0], a[1], a[2], b)");
        // SAFETY: there are as many values as the count says.
        unsafe { glUniform1fv(uniform("a[1]"), 4, [1.0, 0.0, 1.0, 1.0].as_ptr()) };
        assert_eq!(["a", "a[1]", "b"].map(|name| floats(program, name)), [[0.0], [1.0], [0.0]]);
        draw_quad();
        assert_all_pixels([0, 255, 0, 0]);
    });
}

#[test]
fn a_transposed_matrix_is_stored_by_columns() {
    gl_test(|| {
        let program = use_fragment("uniform mat2x3 m[2];", "vec4(m[1][1] / 6.0, 1)");
        let rows = [[0f32; 6], [1.0, 2.0, 3.0, 4.0, 5.0, 6.0]];
        // SAFETY: there are two matrices.
        unsafe { glUniformMatrix2x3fv(uniform("m"), 2, 1, rows.as_ptr().cast()) };
        assert_eq!(floats(program, "m[1]"), [1.0, 3.0, 5.0, 2.0, 4.0, 6.0]);
        draw_quad();
        assert_all_pixels([85, 170, 255, 255]);
    });
}

#[test]
fn booleans_take_any_type_and_negative_zero_is_false() {
    gl_test(|| {
        let program = use_fragment("uniform bvec2 a, b;", "vec4(a, b)");
        glUniform2f(uniform("a"), -0.0, 0.25);
        glUniform2ui(uniform("b"), 0, 1 << 31);
        assert_eq!(floats(program, "a"), [0.0, 1.0]);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_rejected_command_changes_nothing() {
    gl_test(|| {
        use_color(GREEN);
        let color = uniform("color");
        let commands: [&dyn Fn(); 4] = [
            &|| glUniform3f(color, 1.0, 0.0, 0.0),
            &|| glUniform4i(color, 1, 0, 0, 1),
            &|| glUniform4f(-2, 1.0, 0.0, 0.0, 1.0),
            // SAFETY: there are two vectors.
            &|| unsafe { glUniform4fv(color, 2, [1.0; 8].as_ptr()) },
        ];
        for command in commands {
            command();
            assert_error(gl::INVALID_OPERATION);
        }
        glUniform4f(-1, 1.0, 0.0, 0.0, 1.0);
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn a_bounded_query_writes_nothing_to_a_short_buffer() {
    gl_test(|| {
        assert!(floats::<3>(use_color(GREEN), "color").iter().all(|value| value.is_nan()));
        assert_error(gl::INVALID_OPERATION);
    });
}

#[test]
fn samplers_of_two_types_cannot_share_a_unit() {
    gl_test(|| {
        let samplers = "uniform sampler2D flat_map; uniform samplerCube cube_map;";
        let program = use_fragment(samplers, "texture(flat_map, uv) + texture(cube_map, uv.xyy)");
        let is_valid = || {
            glValidateProgram(program);
            parameter(glGetProgramiv, program, gl::VALIDATE_STATUS) != 0
        };
        texture(1, 1, &[GREEN]);
        draw_quad();
        assert_error(gl::INVALID_OPERATION);
        assert!(!is_valid());

        glUniform1i(uniform("cube_map"), get_integer(gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS));
        assert_error(gl::INVALID_VALUE);
        glUniform1i(uniform("cube_map"), 1);
        assert!(is_valid());
        draw_quad();
        assert_all_pixels(GREEN);
    });
}

#[test]
fn twelve_blocks_and_loose_uniforms_fit_a_device_with_twelve_uniform_buffers() {
    Test::new().probed().env("PROBE_DRIVER_FEW_BLOCKS", "1").run(|| {
        assert_eq!([gl::MAX_VERTEX_UNIFORM_BLOCKS, gl::MAX_FRAGMENT_UNIFORM_BLOCKS].map(get_integer), [12; 2]);
        let plain = use_color(RED);
        let sum: String = (0..12).map(|index| format!(" + parts[{index}].green")).collect();
        let declarations = "uniform vec4 color; uniform Part { float green; } parts[12];";
        let crowded = use_fragment(declarations, &format!("color + vec4(0, 0.0{sum}, 0, 0)"));
        glBindBufferBase(gl::UNIFORM_BUFFER, 0, buffer(gl::UNIFORM_BUFFER, &[1.0f32 / 12.0; 4]));
        set_color(BLUE);
        glEnable(gl::BLEND);
        glBlendFunc(gl::ONE, gl::ONE);
        clear(TRANSPARENT);
        for program in [plain, crowded, plain] {
            glUseProgram(program);
            draw_quad();
        }
        assert_all_pixels(WHITE);
    });
}

#[test]
fn a_uniform_that_is_not_an_array_is_found_with_a_subscript_of_zero() {
    crate::debug::debug_test(|| {
        use_fragment("uniform vec4 tint;", "tint");
        assert_eq!(uniform("tint[0]"), uniform("tint"));
        crate::debug::assert_forgiven("tint[0] has a subscript");
    });
}

#[test]
fn small_and_large_uniforms_change_independently() {
    gl_test(|| {
        let declarations = "uniform vec4 palette[100]; uniform bool flags[100]; uniform int index; uniform mat4 filler;
            vec4 pick(vec4 all[100]) { return all[index]; }";
        let programs =
            [(); 2].map(|()| use_fragment(declarations, "flags[index] ? vec4(1) + filler[0] : pick(palette)"));
        let (palette, flags, index, plain) = (uniform("palette"), uniform("flags"), uniform("index"), use_color(BLACK));
        let set_palette = |colors: [Rgba; 2]| {
            let values = colors.repeat(50).into_iter().map(to_floats).collect::<Vec<_>>();
            // SAFETY: the count is the vector's.
            unsafe { glUniform4fv(palette, 100, values.as_ptr().cast()) };
        };
        let mut expected = Vec::new();
        let mut draw = |program, chosen: Option<i32>, color| {
            glUseProgram(program);
            chosen.inspect(|&chosen| glUniform1i(index, chosen));
            scissored([expected.len() as i32, 0, 1, 1], draw_quad);
            expected.push(color);
        };
        for (program, colors) in programs.into_iter().zip([[RED, GREEN], [BLUE, YELLOW]]) {
            glUseProgram(program);
            set_palette(colors);
        }
        draw(programs[0], Some(0), RED);
        draw(programs[0], Some(99), GREEN);
        draw(programs[1], Some(1), YELLOW);
        draw(plain, None, BLACK);
        draw(programs[1], Some(2), BLUE);
        set_palette([GREEN, RED]);
        draw(programs[1], None, GREEN);
        glUniform1i(flags, 1);
        draw(programs[1], Some(0), WHITE);
        // Enough small changes to fill a chunk of the ring.
        attribute(0, &[[0.0; 2]; 3]);
        for step in 0..10_000 {
            glUniform1i(index, step % 2);
            glDrawArrays(gl::TRIANGLES, 0, 3);
        }
        draw(programs[1], Some(3), RED);
        assert_eq!(read_pixels(0, 0, expected.len() as i32, 1), expected);
    });
}
