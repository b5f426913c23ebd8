//! State as it is read back, and the errors that leave it alone.

use std::ptr::null_mut;

use glesvk_tests::*;

use super::ONE;

fn once(body: impl FnOnce()) {
    Test::es1().once().run(body);
}

fn get_fixed<const COUNT: usize>(pname: u32) -> [i32; COUNT] {
    let mut values = [0; COUNT];
    // SAFETY: the caller knows how many values there are.
    unsafe { glGetFixedv(pname, values.as_mut_ptr()) };
    values
}

#[test]
fn the_initial_state_is_the_specifications() {
    once(|| {
        #[rustfmt::skip]
        let integers = [
            (gl::MATRIX_MODE, gl::MODELVIEW), (gl::SHADE_MODEL, gl::SMOOTH), (gl::FOG_MODE, gl::EXP),
            (gl::ALPHA_TEST_FUNC, gl::ALWAYS), (gl::LOGIC_OP_MODE, gl::COPY), (gl::BLEND_SRC, gl::ONE),
            (gl::BLEND_DST, gl::ZERO), (gl::CLIENT_ACTIVE_TEXTURE, gl::TEXTURE0), (gl::FOG_HINT, gl::DONT_CARE),
            (gl::MULTISAMPLE, 1), (gl::DITHER, 1), (gl::LIGHT3, 0), (gl::TEXTURE_2D, 0), (gl::NORMAL_ARRAY, 0),
            (gl::TEXTURE_STACK_DEPTH, 1), (gl::COLOR_ARRAY_SIZE, 4), (gl::NORMAL_ARRAY_TYPE, gl::FLOAT),
            (gl::POINT_SIZE, 1), (gl::POINT_SIZE_MIN, 0), (gl::MAX_LIGHTS, 8), (gl::DEPTH_BITS, 24),
            (gl::WEIGHT_ARRAY_SIZE_OES, 0), (gl::MATRIX_INDEX_ARRAY_TYPE_OES, gl::UNSIGNED_BYTE),
        ];
        for (pname, expected) in integers {
            assert_eq!(get_integer(pname) as u32, expected, "{:?}", gl::name(pname));
        }
        assert_eq!(get_floats(gl::CURRENT_COLOR), [1.0; 4]);
        assert_eq!(get_floats(gl::CURRENT_NORMAL), [0.0, 0.0, 1.0]);
        assert_eq!(get_floats(gl::CURRENT_TEXTURE_COORDS), [0.0, 0.0, 0.0, 1.0]);
        assert_eq!(get_floats(gl::LIGHT_MODEL_AMBIENT), [0.2, 0.2, 0.2, 1.0]);
        assert_eq!(parameter(glGetTexEnviv, gl::TEXTURE_ENV, gl::SRC2_RGB) as u32, gl::CONSTANT);
        assert_eq!(parameter(glGetLightfv, gl::LIGHT1, gl::SPOT_CUTOFF), 180.0);
    });
}

#[test]
fn fixed_point_scales_numbers_and_not_enumerants() {
    once(|| {
        glLineWidthx(ONE * 3 / 2);
        glClearColorx(ONE, ONE / 2, 0, ONE / 4);
        glBindTexture(gl::TEXTURE_2D, 7);
        glTexEnvx(gl::TEXTURE_ENV, gl::RGB_SCALE, 2 * ONE);
        glTexEnvx(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::DECAL as i32);
        assert_eq!(get_floats(gl::LINE_WIDTH), [1.5]);
        assert_eq!(get_fixed(gl::COLOR_CLEAR_VALUE), [ONE, ONE / 2, 0, ONE / 4]);
        assert_eq!(
            [gl::TEXTURE_BINDING_2D, gl::DITHER, gl::DEPTH_FUNC].map(get_fixed),
            [[7 * ONE], [ONE], [gl::LESS as i32]]
        );
        let environment = |pname| parameter(glGetTexEnvxv, gl::TEXTURE_ENV, pname);
        assert_eq!([gl::RGB_SCALE, gl::TEXTURE_ENV_MODE].map(environment), [2 * ONE, gl::DECAL as i32]);
        assert_eq!(parameter(glGetTexParameterxv, gl::TEXTURE_2D, gl::TEXTURE_WRAP_S) as u32, gl::REPEAT);
    });
}

#[test]
fn lights_and_planes_are_kept_in_eye_coordinates() {
    once(|| {
        glTranslatef(1.0, 2.0, 3.0);
        glScalef(2.0, 2.0, -6.0);
        let (mut position, mut plane, mut mantissas, mut exponents) = ([0.0; 4], [0; 4], [0; 16], [0; 16]);
        // SAFETY: each array is as long as its parameter.
        unsafe {
            glLightxv(gl::LIGHT2, gl::POSITION, [ONE, 0, 0, ONE].as_ptr());
            glClipPlanef(gl::CLIP_PLANE5, [0.0, 1.0, 0.0, 0.0].as_ptr());
            assert_eq!(glQueryMatrixxOES(mantissas.as_mut_ptr(), exponents.as_mut_ptr()), 0);
            assert_eq!(get_integers::<16>(gl::MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES)[14] as u32, 3f32.to_bits());
            glLoadIdentity();
            glGetLightfv(gl::LIGHT2, gl::POSITION, position.as_mut_ptr());
            glGetClipPlanex(gl::CLIP_PLANE5, plane.as_mut_ptr());
        }
        assert_eq!((position, plane), ([3.0, 2.0, 3.0, 1.0], [0, ONE / 2, 0, -ONE]));
        assert_eq!((mantissas[10], exponents[10]), (-ONE * 3 / 2, 2));
    });
}

#[test]
fn the_material_keeps_the_last_colour_that_it_tracked() {
    once(|| {
        glEnable(gl::COLOR_MATERIAL);
        glColor4f(0.5, 0.25, 0.0, 1.0);
        glDisable(gl::COLOR_MATERIAL);
        glColor4f(1.0, 1.0, 1.0, 1.0);
        let mut diffuse = [0.0; 4];
        // SAFETY: a colour has four values.
        unsafe { glGetMaterialfv(gl::BACK, gl::DIFFUSE, diffuse.as_mut_ptr()) };
        assert_eq!(diffuse, [0.5, 0.25, 0.0, 1.0]);
    });
}

#[test]
fn each_unit_has_its_own_array_and_stack() {
    once(|| {
        let name = buffer(gl::ARRAY_BUFFER, &[0u8; 64]);
        glClientActiveTexture(gl::TEXTURE2);
        let mut pointer = null_mut();
        // SAFETY: the pointer is an offset, and the output is one pointer.
        unsafe {
            glTexCoordPointer(3, gl::SHORT, 8, 16 as _);
            glGetPointerv(gl::TEXTURE_COORD_ARRAY_POINTER, &mut pointer);
        }
        let names =
            [gl::TEXTURE_COORD_ARRAY_SIZE, gl::TEXTURE_COORD_ARRAY_STRIDE, gl::TEXTURE_COORD_ARRAY_BUFFER_BINDING];
        assert_eq!((names.map(get_integer), pointer as usize), ([3, 8, name as i32], 16));
        glClientActiveTexture(gl::TEXTURE0);
        assert_eq!(names.map(get_integer), [4, 0, 0]);

        glMatrixMode(gl::TEXTURE);
        glActiveTexture(gl::TEXTURE1);
        (1..get_integer(gl::MAX_TEXTURE_STACK_DEPTH)).for_each(|_| glPushMatrix());
        assert_no_error();
        glPushMatrix();
        assert_error(gl::STACK_OVERFLOW);
        glActiveTexture(gl::TEXTURE0);
        glPopMatrix();
        assert_error(gl::STACK_UNDERFLOW);
    });
}

#[test]
fn wrong_arguments_are_errors() {
    once(|| {
        let enums: [fn(); 13] = [
            || glEnable(gl::RASTERIZER_DISCARD),
            || glEnable(gl::VERTEX_ARRAY),
            || glActiveTexture(gl::TEXTURE4),
            || glBindTexture(gl::TEXTURE_3D, 0),
            || glBindBuffer(gl::PIXEL_UNPACK_BUFFER, 0),
            || glPixelStorei(gl::UNPACK_ROW_LENGTH, 1),
            || glBlendFunc(gl::CONSTANT_COLOR, gl::ONE),
            || glLightf(gl::LIGHT0 + 8, gl::SPOT_EXPONENT, 1.0),
            || glLightf(gl::LIGHT0, gl::DIFFUSE, 1.0),
            || glMaterialf(gl::FRONT, gl::SHININESS, 1.0),
            || glTexEnvi(gl::TEXTURE_ENV, gl::COMBINE_ALPHA, gl::DOT3_RGB as i32),
            || glTexEnvi(gl::TEXTURE_ENV, gl::OPERAND0_ALPHA, gl::SRC_COLOR as i32),
            // SAFETY: there is nowhere to write to.
            || unsafe { glGetIntegerv(gl::CURRENT_PROGRAM, null_mut()) },
        ];
        let values: [fn(); 9] = [
            || glFrustumf(-1.0, 1.0, -1.0, 1.0, 0.0, 1.0),
            || glOrthox(1, 1, 0, 1, 0, 1),
            || glPointSize(0.0),
            || glFogf(gl::FOG_DENSITY, -1.0),
            || glLightf(gl::LIGHT0, gl::SPOT_CUTOFF, 91.0),
            || glMaterialf(gl::FRONT_AND_BACK, gl::SHININESS, f32::NAN),
            || glTexEnvf(gl::TEXTURE_ENV, gl::ALPHA_SCALE, 3.0),
            || glCurrentPaletteMatrixOES(32),
            // SAFETY: the pointer is null.
            || unsafe { glColorPointer(3, gl::FLOAT, 0, null_mut()) },
        ];
        for (calls, error) in [(&enums[..], gl::INVALID_ENUM), (&values, gl::INVALID_VALUE)] {
            for (index, call) in calls.iter().enumerate() {
                call();
                assert_eq!(glGetError(), error, "call {index}");
            }
        }
    });
}
