//! The texture units of a scene.

use glesvk_tests::*;

use super::scene::{Dice, move_model, to_fixed};

pub const UNITS: u32 = 4;
/// Of a texture. Its texels are then larger than pixels, so that filters agree.
const SIDE: i32 = 2;

/// Returns the textures that it made.
pub fn set_units(dice: &mut Dice) -> Vec<u32> {
    (0..UNITS).map(|unit| set_unit(dice, unit)).collect()
}

fn set_unit(dice: &mut Dice, unit: u32) -> u32 {
    glActiveTexture(gl::TEXTURE0 + unit);
    let target = dice.state.pick(&[gl::TEXTURE_2D, gl::TEXTURE_2D, gl::TEXTURE_2D, gl::TEXTURE_CUBE_MAP]);
    glDisable(gl::TEXTURE_2D);
    glDisable(gl::TEXTURE_CUBE_MAP);
    dice.switch(target, 2 + unit as usize / 2);
    let mode = dice.state.pick(&[gl::REPLACE, gl::MODULATE, gl::DECAL, gl::BLEND, gl::ADD, gl::COMBINE, gl::COMBINE]);
    // A decal of any other format is undefined.
    let formats = [gl::RGB, gl::RGBA, gl::ALPHA, gl::LUMINANCE, gl::LUMINANCE_ALPHA];
    let format = dice.state.pick(if mode == gl::DECAL { &formats[..2] } else { &formats });
    let name = make_texture(dice, target, format);

    glTexEnvi(gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, mode as i32);
    let color = dice.floats::<4>(0.0, 1.0);
    dice.set([gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR], &color, (glTexEnvfv, glTexEnvxv));
    glTexEnvi(gl::POINT_SPRITE_OES, gl::COORD_REPLACE_OES, (dice.state.one_in(2) && target == gl::TEXTURE_2D).into());
    set_combiners(dice, unit);

    // The mode stays at reflections, since Mesa changes that of the first coordinate alone.
    dice.switch(gl::TEXTURE_GEN_STR_OES, if target == gl::TEXTURE_2D { 8 } else { 2 });

    glMatrixMode(gl::TEXTURE);
    glLoadIdentity();
    if dice.state.one_in(3) {
        glTranslatef(0.25, 0.0, 0.0);
        move_model(dice);
    }
    glMatrixMode(gl::MODELVIEW);
    name
}

fn make_texture(dice: &mut Dice, target: u32, format: u32) -> u32 {
    let name = generate(glGenTextures);
    glBindTexture(target, name);
    // With a filter that needs mipmaps, the texture is incomplete.
    glTexParameterx(
        target,
        gl::TEXTURE_MIN_FILTER,
        if dice.state.one_in(12) { gl::LINEAR_MIPMAP_LINEAR } else { gl::LINEAR } as i32,
    );
    let wraps = [gl::CLAMP_TO_EDGE, gl::REPEAT, gl::MIRRORED_REPEAT];
    for pname in [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T] {
        glTexParameterf(
            target,
            pname,
            if target == gl::TEXTURE_2D { dice.state.pick(&wraps) } else { wraps[0] } as f32,
        );
    }
    let faces = if target == gl::TEXTURE_2D {
        target..=target
    } else {
        gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z
    };
    for face in faces {
        let texels: [u8; 16] = std::array::from_fn(|_| dice.numbers.bits() as u8);
        // Vulkan always filters across the edges of a cube map, and ES 1.1 never does. So a face is one unfiltered texel.
        let side = if face == target { SIDE } else { 1 };
        if face != target {
            glTexParameteri(target, gl::TEXTURE_MIN_FILTER, gl::NEAREST as i32);
            glTexParameteri(target, gl::TEXTURE_MAG_FILTER, gl::NEAREST as i32);
        }
        // SAFETY: sixteen bytes hold four texels of any of the formats.
        unsafe {
            glTexImage2D(face, 0, format as i32, side, side, 0, format, gl::UNSIGNED_BYTE, texels.as_ptr().cast())
        };
    }
    if target == gl::TEXTURE_2D {
        let crop =
            [dice.numbers.range(-1..2), dice.numbers.range(-1..2), dice.numbers.range(-2..4), dice.numbers.range(1..3)];
        // SAFETY: a rectangle has four values.
        unsafe { glTexParameteriv(target, gl::TEXTURE_CROP_RECT_OES, crop.as_ptr()) };
    }
    name
}

fn set_combiners(dice: &mut Dice, unit: u32) {
    let functions = [
        gl::REPLACE,
        gl::MODULATE,
        gl::ADD,
        gl::ADD_SIGNED,
        gl::INTERPOLATE,
        gl::SUBTRACT,
        gl::DOT3_RGB,
        gl::DOT3_RGBA,
    ];
    let sources =
        [gl::TEXTURE, gl::TEXTURE, gl::PREVIOUS, gl::PREVIOUS, gl::CONSTANT, gl::PRIMARY_COLOR, gl::TEXTURE0 + unit];
    let operands = [gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA, gl::SRC_COLOR, gl::SRC_COLOR, gl::ONE_MINUS_SRC_COLOR];
    let mut choose = |pname, choices: &[u32]| {
        let choice = dice.state.pick(choices);
        glTexEnvx(gl::TEXTURE_ENV, pname, choice as i32);
        choice
    };
    let function = choose(gl::COMBINE_RGB, &functions);
    choose(gl::COMBINE_ALPHA, &functions[..6]);
    for argument in 0..3 {
        choose(gl::SRC0_RGB + argument, &sources);
        choose(gl::SRC0_ALPHA + argument, &sources);
        choose(gl::OPERAND0_RGB + argument, &operands);
        choose(gl::OPERAND0_ALPHA + argument, &operands[..2]);
    }
    // A dot product already magnifies the rounding of its arguments.
    let scales: &[f32] = if functions[6..].contains(&function) { &[1.0] } else { &[1.0, 1.0, 1.0, 2.0, 4.0] };
    glTexEnvf(gl::TEXTURE_ENV, gl::RGB_SCALE, dice.state.pick(scales));
    glTexEnvx(gl::TEXTURE_ENV, gl::ALPHA_SCALE, to_fixed(dice.state.pick(scales)));
}
