//! One scene: state set at random, and a few draws with changes between them.

use glesvk_tests::*;

use super::{geometry, texturing};

pub const SIDE: i32 = 32;
/// Compiling costs far more than drawing, so this many scenes in a row differ only in their numbers.
const SCENES_PER_STATE: u64 = 5;

pub struct Dice {
    /// For whatever decides the shaders.
    pub state: Random,
    pub numbers: Random,
}

impl Dice {
    /// A multiple of 1/256, which is exact in fixed point too.
    pub fn float(&mut self, low: f32, high: f32) -> f32 {
        self.numbers.range((low * 256.0) as i32..(high * 256.0) as i32 + 1) as f32 / 256.0
    }

    pub fn floats<const COUNT: usize>(&mut self, low: f32, high: f32) -> [f32; COUNT] {
        std::array::from_fn(|_| self.float(low, high))
    }

    /// Enables a capability one time in so many, and otherwise disables it.
    pub fn switch(&mut self, capability: u32, times: usize) -> bool {
        let on = self.state.one_in(times);
        if on {
            glEnable(capability)
        } else {
            glDisable(capability)
        }
        on
    }

    /// Sets a parameter, as floats or in fixed point. There must be as many values as it has.
    pub fn set(&mut self, [object, pname]: [u32; 2], values: &[f32], (floats, fixed): Setters) {
        let converted: Vec<_> = values.iter().copied().map(to_fixed).collect();
        // SAFETY: the caller gives the parameter's values.
        unsafe {
            if self.numbers.one_in(2) {
                floats(object, pname, values.as_ptr())
            } else {
                fixed(object, pname, converted.as_ptr())
            }
        }
    }
}

type Setters = (unsafe fn(u32, u32, *const f32), unsafe fn(u32, u32, *const i32));

const LIGHT: Setters = (glLightfv, glLightxv);
const MATERIAL: Setters = (glMaterialfv, glMaterialxv);

pub fn to_fixed(value: f32) -> i32 {
    (value * 65536.0) as i32
}

pub fn draw(seed: u64) {
    let dice = &mut Dice { state: Random(seed / SCENES_PER_STATE), numbers: Random(!seed) };
    let [red, green, blue, alpha] = dice.floats(0.0, 1.0);
    glClearColor(red, green, blue, alpha);
    glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT);
    set_camera(dice);
    set_lighting(dice);
    set_fragment_operations(dice);
    let textures = texturing::set_units(dice);
    let plan = geometry::Plan::new(dice);
    for _ in 0..3 {
        glPushMatrix();
        move_model(dice);
        set_material(dice);
        plan.draw(dice);
        glPopMatrix();
    }
    textures.into_iter().for_each(|name| delete(glDeleteTextures, name));
}

/// Looks at the origin from four units away.
fn set_camera(dice: &mut Dice) {
    glMatrixMode(gl::PROJECTION);
    glLoadIdentity();
    let [left, right, bottom, top] = dice.floats(0.8, 1.2);
    match dice.numbers.below(3) {
        0 => glOrthof(-left, right, -bottom, top, 0.5, 9.0),
        1 => glFrustumf(-left / 4.0, right / 4.0, -bottom / 4.0, top / 4.0, 1.0, 9.0),
        _ => glFrustumx(
            to_fixed(-left / 2.0),
            to_fixed(right / 2.0),
            to_fixed(-bottom / 2.0),
            to_fixed(top / 2.0),
            2 << 16,
            9 << 16,
        ),
    }
    glMatrixMode(gl::MODELVIEW);
    glLoadIdentity();
    glTranslatef(0.0, 0.0, -4.0);
    move_model(dice);
    for plane in gl::CLIP_PLANE0..=gl::CLIP_PLANE5 {
        dice.switch(plane, 12);
        let [x, y, z] = dice.floats(-1.0, 1.0);
        // SAFETY: a plane has four values.
        unsafe { glClipPlanef(plane, [x, y, z, dice.float(0.2, 0.8)].as_ptr()) };
    }
}

pub fn move_model(dice: &mut Dice) {
    for _ in 0..2 {
        let ([x, y, z], angle) = (dice.floats(-0.2, 0.2), dice.float(-40.0, 40.0));
        match dice.numbers.below(7) {
            0 => glTranslatef(x, y, z),
            1 => glTranslatex(to_fixed(x), to_fixed(y), to_fixed(z)),
            2 => glRotatef(angle, x, y, 0.25),
            3 => glRotatex(to_fixed(angle), to_fixed(x), 1 << 14, to_fixed(z)),
            4 => glScalef(1.0 + x, 1.0 + y, 1.0 + z),
            5 => glScalex(to_fixed(x - 1.0), to_fixed(1.0 + y), to_fixed(1.0 + z)),
            _ => {
                let shear = [[1.0, x, 0.0, 0.0], [y, 1.0, z, 0.0], [z, 0.0, 1.0, 0.0], [0.0, x, y, 1.0]];
                // SAFETY: a matrix has sixteen values.
                unsafe { glMultMatrixf(shear.as_ptr().cast()) };
            }
        }
    }
}

/// The light adds up to less than one, because Mesa does not clamp a lit colour before it is interpolated.
fn set_lighting(dice: &mut Dice) {
    dice.switch(gl::LIGHTING, 2);
    dice.switch(gl::COLOR_MATERIAL, 3);
    dice.switch(gl::NORMALIZE, 2);
    dice.switch(gl::RESCALE_NORMAL, 3);
    glShadeModel(dice.state.pick(&[gl::SMOOTH, gl::SMOOTH, gl::FLAT]));
    glLightModelf(gl::LIGHT_MODEL_TWO_SIDE, dice.state.pick(&[0.0, 0.0, 1.0]));
    // SAFETY: a colour has four values.
    unsafe { glLightModelfv(gl::LIGHT_MODEL_AMBIENT, dice.floats::<4>(0.0, 0.15).as_ptr()) };
    let count = (gl::LIGHT0..=gl::LIGHT7).filter(|&light| dice.switch(light, 4)).count().max(1);
    for light in gl::LIGHT0..=gl::LIGHT7 {
        for (pname, brightest) in [(gl::AMBIENT, 0.1), (gl::DIFFUSE, 0.5), (gl::SPECULAR, 0.4)] {
            let color = dice.floats::<4>(0.0, brightest / count as f32);
            dice.set([light, pname], &color, LIGHT);
        }
        let ([x, y], z, w) = (dice.floats(-2.0, 2.0), dice.float(1.5, 3.0), dice.state.pick(&[0.0, 1.0]));
        dice.set([light, gl::POSITION], &[x, y, z, w], LIGHT);
        dice.set([light, gl::SPOT_DIRECTION], &[-x, -y / 2.0, -z], LIGHT);
        glLightf(light, gl::SPOT_CUTOFF, if dice.state.one_in(3) { dice.float(10.0, 90.0) } else { 180.0 });
        glLightx(light, gl::SPOT_EXPONENT, to_fixed(dice.float(0.0, 8.0)));
        let attenuation = if dice.state.one_in(3) {
            [dice.float(0.8, 1.0), dice.float(0.1, 0.2), dice.float(0.0, 0.1)]
        } else {
            [1.0, 0.0, 0.0]
        };
        (gl::CONSTANT_ATTENUATION..).zip(attenuation).for_each(|(pname, value)| glLightf(light, pname, value));
    }
}

fn set_material(dice: &mut Dice) {
    let ambient = dice.numbers.pick(&[gl::AMBIENT, gl::AMBIENT_AND_DIFFUSE]);
    for (pname, brightest) in [(gl::DIFFUSE, 1.0), (ambient, 1.0), (gl::SPECULAR, 1.0), (gl::EMISSION, 0.1)] {
        let color = dice.floats::<4>(0.01, brightest);
        dice.set([gl::FRONT_AND_BACK, pname], &color, MATERIAL);
    }
    glMaterialf(gl::FRONT_AND_BACK, gl::SHININESS, dice.float(0.5, 8.0));
}

fn set_fragment_operations(dice: &mut Dice) {
    dice.switch(gl::FOG, 3);
    glFogx(gl::FOG_MODE, dice.state.pick(&[gl::LINEAR, gl::EXP, gl::EXP2]) as i32);
    glFogf(gl::FOG_DENSITY, dice.float(0.0, 0.3));
    glFogf(gl::FOG_START, dice.float(2.0, 4.0));
    glFogx(gl::FOG_END, to_fixed(dice.float(5.0, 7.0)));
    // SAFETY: a colour has four values.
    unsafe { glFogfv(gl::FOG_COLOR, dice.floats::<4>(0.0, 1.0).as_ptr()) };

    dice.switch(gl::ALPHA_TEST, 4);
    let (func, reference) = dice.state.pick(&[
        (gl::LESS, 0.7),
        (gl::LEQUAL, 0.6),
        (gl::GREATER, 0.1),
        (gl::GEQUAL, 0.2),
        (gl::ALWAYS, 0.0),
    ]);
    glAlphaFunc(func, reference + dice.float(0.0, 0.2));
    dice.switch(gl::BLEND, 3);
    let (source, destination) = dice.state.pick(&[
        (gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA),
        (gl::ONE, gl::ONE_MINUS_SRC_COLOR),
        (gl::DST_COLOR, gl::ZERO),
    ]);
    glBlendFuncSeparateOES(source, destination, gl::ONE, gl::ZERO);
    glBlendEquationOES(dice.state.pick(&[gl::FUNC_ADD, gl::FUNC_ADD, gl::FUNC_SUBTRACT]));
    dice.switch(gl::DEPTH_TEST, 2);
    dice.switch(gl::CULL_FACE, 5);
    glFrontFace(dice.state.pick(&[gl::CCW, gl::CW]));
    glDisable(gl::DITHER);
}
