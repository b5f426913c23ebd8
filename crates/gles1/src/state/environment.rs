//! What each texture unit does: its environment, and where its coordinates come from.

use glesvk_formats::BaseFormat;
use glesvk_gles::{GlResult, gl_enum, gl_error, invalid_enum};
use glesvk_khronos::gl;

use super::Stale;
use crate::matrix::Vector;
use crate::textures::Target;
use crate::values::{enumerant, normalized, one};
use crate::{Arguments, Context, Values};

gl_enum! {
    pub enum Mode {
        Replace = REPLACE,
        Modulate = MODULATE,
        Decal = DECAL,
        Blend = BLEND,
        Add = ADD,
        Combine = COMBINE,
    }
}

gl_enum! {
    pub enum Function {
        Replace = REPLACE,
        Modulate = MODULATE,
        Add = ADD,
        AddSigned = ADD_SIGNED,
        Interpolate = INTERPOLATE,
        Subtract = SUBTRACT,
        Dot3Rgb = DOT3_RGB,
        Dot3Rgba = DOT3_RGBA,
    }
}

gl_enum! {
    pub enum Source {
        Unit0 = TEXTURE0,
        Unit1 = TEXTURE1,
        Unit2 = TEXTURE2,
        Unit3 = TEXTURE3,
        Texture = TEXTURE,
        Constant = CONSTANT,
        Primary = PRIMARY_COLOR,
        Previous = PREVIOUS,
    }
}

gl_enum! {
    pub enum Operand {
        Color = SRC_COLOR,
        OneMinusColor = ONE_MINUS_SRC_COLOR,
        Alpha = SRC_ALPHA,
        OneMinusAlpha = ONE_MINUS_SRC_ALPHA,
    }
}

gl_enum! {
    pub enum Generation {
        NormalMap = NORMAL_MAP_OES,
        ReflectionMap = REFLECTION_MAP_OES,
    }
}

impl Source {
    /// The unit whose texture it is, if it names one.
    pub fn named_unit(self) -> Option<usize> {
        (self as usize <= Self::Unit3 as usize).then_some(self as usize)
    }
}

pub type Argument = (Source, Operand);

/// How a unit makes its colour, or its alpha.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: Function,
    pub arguments: [Argument; 3],
    /// 1, 2 or 4.
    pub scale: u8,
}

impl Combiner {
    /// The arguments that are not given are all alike, so that they make no difference to a program's key.
    pub fn new(function: Function, given: &[Argument], scale: u8) -> Self {
        let unused = (Source::Previous, Operand::Alpha);
        Self { function, arguments: std::array::from_fn(|index| given.get(index).copied().unwrap_or(unused)), scale }
    }

    pub fn used_arguments(&self) -> &[Argument] {
        match self.function {
            Function::Replace => &self.arguments[..1],
            Function::Interpolate => &self.arguments,
            _ => &self.arguments[..2],
        }
    }

    const fn initial(operand: Operand) -> Self {
        let arguments = [(Source::Texture, operand), (Source::Previous, operand), (Source::Constant, Operand::Alpha)];
        Self { function: Function::Modulate, arguments, scale: 1 }
    }
}

// The places in a pair of combiners.
const RGB: usize = 0;
const ALPHA: usize = 1;

pub struct Unit {
    /// Whether each [`Target`] is enabled.
    pub targets: [bool; Target::COUNT],
    mode: Mode,
    combiners: [Combiner; 2],
    pub color: Vector,
    pub replaces_sprite_coordinates: bool,
    pub generates_coordinates: bool,
    pub generation: Generation,
}

impl Unit {
    pub const INITIAL: Self = Self {
        targets: [false; Target::COUNT],
        mode: Mode::Modulate,
        combiners: [Combiner::initial(Operand::Color), Combiner::initial(Operand::Alpha)],
        color: [0.0; 4],
        replaces_sprite_coordinates: false,
        generates_coordinates: false,
        generation: Generation::ReflectionMap,
    };

    /// The one that counts, of those enabled.
    pub fn target(&self) -> Option<Target> {
        Target::ALL.iter().copied().rfind(|&target| self.targets[target as usize])
    }

    /// Any mode as the combiners of colour and of alpha that do the same to a texture with these channels.
    pub fn as_combiners(&self, channels: BaseFormat) -> [Combiner; 2] {
        use Function::{Add, Interpolate, Modulate, Replace};
        use Operand::{Alpha, Color};
        use Source::{Constant, Previous, Texture};

        let plain = |function, arguments: &[Argument]| Combiner::new(function, arguments, 1);
        let rgb = match self.mode {
            Mode::Combine => return self.combiners.map(|it| Combiner::new(it.function, it.used_arguments(), it.scale)),
            _ if channels == BaseFormat::Alpha => plain(Replace, &[(Previous, Color)]),
            Mode::Replace => plain(Replace, &[(Texture, Color)]),
            Mode::Modulate => plain(Modulate, &[(Texture, Color), (Previous, Color)]),
            Mode::Decal => plain(Interpolate, &[(Texture, Color), (Previous, Color), (Texture, Alpha)]),
            Mode::Blend => plain(Interpolate, &[(Constant, Color), (Previous, Color), (Texture, Color)]),
            Mode::Add => plain(Add, &[(Texture, Color), (Previous, Color)]),
        };
        // A texture without alpha reads as one, so it can share the program of those with it.
        let alpha = match self.mode {
            Mode::Replace if channels != BaseFormat::Rgb => plain(Replace, &[(Texture, Alpha)]),
            Mode::Replace | Mode::Decal => plain(Replace, &[(Previous, Alpha)]),
            _ => plain(Modulate, &[(Texture, Alpha), (Previous, Alpha)]),
        };
        [rgb, alpha]
    }
}

/// A parameter of `glTexEnv`. The numbers are places in a pair of combiners, and in its arguments.
enum Parameter {
    Mode,
    Color,
    Function(usize),
    Scale(usize),
    Source(usize, usize),
    Operand(usize, usize),
    CoordinateReplace,
}

impl Parameter {
    fn from_raw(target: u32, pname: u32) -> GlResult<Self> {
        let after = |first: u32| (pname - first) as usize;
        Ok(match (target, pname) {
            (gl::POINT_SPRITE_OES, gl::COORD_REPLACE_OES) => Self::CoordinateReplace,
            (gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE) => Self::Mode,
            (gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR) => Self::Color,
            (gl::TEXTURE_ENV, gl::COMBINE_RGB) => Self::Function(RGB),
            (gl::TEXTURE_ENV, gl::COMBINE_ALPHA) => Self::Function(ALPHA),
            (gl::TEXTURE_ENV, gl::RGB_SCALE) => Self::Scale(RGB),
            (gl::TEXTURE_ENV, gl::ALPHA_SCALE) => Self::Scale(ALPHA),
            (gl::TEXTURE_ENV, gl::SRC0_RGB..=gl::SRC2_RGB) => Self::Source(RGB, after(gl::SRC0_RGB)),
            (gl::TEXTURE_ENV, gl::SRC0_ALPHA..=gl::SRC2_ALPHA) => Self::Source(ALPHA, after(gl::SRC0_ALPHA)),
            (gl::TEXTURE_ENV, gl::OPERAND0_RGB..=gl::OPERAND2_RGB) => Self::Operand(RGB, after(gl::OPERAND0_RGB)),
            (gl::TEXTURE_ENV, gl::OPERAND0_ALPHA..=gl::OPERAND2_ALPHA) => {
                Self::Operand(ALPHA, after(gl::OPERAND0_ALPHA))
            }
            (gl::TEXTURE_ENV | gl::POINT_SPRITE_OES, _) => return Err(invalid_enum(pname, "pname")),
            _ => return Err(invalid_enum(target, "target")),
        })
    }
}

fn check_generation(coordinates: u32, pname: u32) -> GlResult {
    match (coordinates, pname) {
        (gl::TEXTURE_GEN_STR_OES, gl::TEXTURE_GEN_MODE_OES) => Ok(()),
        (gl::TEXTURE_GEN_STR_OES, _) => Err(invalid_enum(pname, "pname")),
        _ => Err(invalid_enum(coordinates, "coord")),
    }
}

impl Context {
    pub fn tex_env(&mut self, target: u32, pname: u32, value: Arguments) -> GlResult {
        let (unit, stale) = (&mut self.state.units[self.state.active_unit], &mut self.state.stale);
        let before = unit.combiners;
        match Parameter::from_raw(target, pname)? {
            Parameter::Mode => stale.store(Stale::PROGRAM, &mut unit.mode, value.enumerant()?),
            Parameter::Color => stale.store(Stale::CONSTANT_COLORS, &mut unit.color, value.color()?),
            Parameter::CoordinateReplace => {
                stale.store(Stale::PROGRAM, &mut unit.replaces_sprite_coordinates, value.boolean());
            }
            Parameter::Function(part) => match value.enumerant()? {
                dot @ (Function::Dot3Rgb | Function::Dot3Rgba) if part == ALPHA => {
                    return Err(invalid_enum(dot.to_raw(), "param"));
                }
                function => unit.combiners[part].function = function,
            },
            Parameter::Scale(part) => match value.float() {
                scale @ (1.0 | 2.0 | 4.0) => unit.combiners[part].scale = scale as u8,
                scale => return Err(gl_error!(InvalidValue, "param is not 1, 2 or 4 ({scale})")),
            },
            Parameter::Source(part, index) => unit.combiners[part].arguments[index].0 = value.enumerant()?,
            Parameter::Operand(part, index) => match value.enumerant()? {
                color @ (Operand::Color | Operand::OneMinusColor) if part == ALPHA => {
                    return Err(invalid_enum(color.to_raw(), "param"));
                }
                operand => unit.combiners[part].arguments[index].1 = operand,
            },
        }
        if unit.combiners != before {
            *stale |= Stale::PROGRAM;
        }
        Ok(())
    }

    pub fn get_tex_env(&self, target: u32, pname: u32) -> GlResult<Values> {
        let unit = &self.state.units[self.state.active_unit];
        Ok(match Parameter::from_raw(target, pname)? {
            Parameter::Mode => enumerant(unit.mode.to_raw()),
            Parameter::Color => normalized(&unit.color),
            Parameter::CoordinateReplace => enumerant(unit.replaces_sprite_coordinates.into()),
            Parameter::Function(part) => enumerant(unit.combiners[part].function.to_raw()),
            Parameter::Scale(part) => one(f32::from(unit.combiners[part].scale)),
            Parameter::Source(part, index) => enumerant(unit.combiners[part].arguments[index].0.to_raw()),
            Parameter::Operand(part, index) => enumerant(unit.combiners[part].arguments[index].1.to_raw()),
        })
    }

    pub fn tex_gen(&mut self, coordinates: u32, pname: u32, value: Arguments) -> GlResult {
        check_generation(coordinates, pname)?;
        let generation = &mut self.state.units[self.state.active_unit].generation;
        self.state.stale.store(Stale::PROGRAM, generation, value.enumerant()?);
        Ok(())
    }

    pub fn get_tex_gen(&self, coordinates: u32, pname: u32) -> GlResult<Values> {
        check_generation(coordinates, pname)?;
        Ok(enumerant(self.state.units[self.state.active_unit].generation.to_raw()))
    }
}
