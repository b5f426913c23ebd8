//! Lights, the material and the shading model.

use glesvk_gles::{GlResult, gl_enum, invalid_enum};
use glesvk_khronos::gl;

use super::capability::Capability;
use super::{MAX_LIGHTS, Stale, index_from};
use crate::matrix::{Vector, direction, transformed};
use crate::values::{floats, one};
use crate::{Arguments, Context, Values};

const BLACK: Vector = [0.0, 0.0, 0.0, 1.0];
const DIM: Vector = [0.2, 0.2, 0.2, 1.0];
/// The cutoff of a light that is no spotlight.
const ALL_AROUND: f32 = 180.0;
pub const NO_ATTENUATION: [f32; 3] = [1.0, 0.0, 0.0];

gl_enum! {
    pub enum ShadeModel {
        Flat = FLAT,
        Smooth = SMOOTH,
    }
}

bitflags::bitflags! {
    /// What a light needs worked out.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct LightKind: u8 {
        const DIRECTIONAL = 1 << 0;
        const POSITIONAL = 1 << 1;
        const ATTENUATED = 1 << 2;
        const SPOT = 1 << 3;
    }
}

/// Its position and direction are in eye coordinates.
pub struct Light {
    pub ambient: Vector,
    pub diffuse: Vector,
    pub specular: Vector,
    pub position: Vector,
    pub spot_direction: Vector,
    pub spot_exponent: f32,
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Light {
    fn new(index: usize) -> Self {
        let color = if index == 0 { [1.0; 4] } else { BLACK };
        Self {
            ambient: BLACK,
            diffuse: color,
            specular: color,
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0, 0.0],
            spot_exponent: 0.0,
            spot_cutoff: ALL_AROUND,
            attenuation: NO_ATTENUATION,
        }
    }

    /// The shader's view of it: the three colours, the place, the axis with the cosine of the cutoff, and the rest.
    pub fn uniform(&self) -> [Vector; 6] {
        let place = match self.position {
            [_, _, _, 0.0] => direction(self.position),
            [x, y, z, w] => [x / w, y / w, z / w, 1.0],
        };
        let mut spot = [0.0; 4];
        if self.spot_cutoff != ALL_AROUND {
            spot = direction(self.spot_direction);
            // At 90 degrees the cosine must not come out below zero, where everything behind the light is.
            spot[3] = self.spot_cutoff.to_radians().cos().max(f32::MIN_POSITIVE);
        }
        let [constant, linear, quadratic] = self.attenuation;
        [self.ambient, self.diffuse, self.specular, place, spot, [constant, linear, quadratic, self.spot_exponent]]
    }

    pub fn kind(&self) -> LightKind {
        let mut kind = match self.position[3] {
            0.0 => LightKind::DIRECTIONAL,
            _ if self.attenuation == NO_ATTENUATION => LightKind::POSITIONAL,
            _ => LightKind::POSITIONAL | LightKind::ATTENUATED,
        };
        kind.set(LightKind::SPOT, self.spot_cutoff != ALL_AROUND);
        kind
    }
}

#[derive(Clone, Copy)]
pub struct Material {
    pub ambient: Vector,
    pub diffuse: Vector,
    pub specular: Vector,
    pub emission: Vector,
    pub shininess: f32,
}

impl Material {
    /// As `GL_COLOR_MATERIAL` makes it.
    pub fn tracking(self, color: Vector) -> Self {
        Self { ambient: color, diffuse: color, ..self }
    }
}

pub struct Lighting {
    pub lights: [Light; MAX_LIGHTS],
    pub material: Material,
    pub scene_ambient: Vector,
    pub is_two_sided: bool,
    pub shade_model: ShadeModel,
}

impl Default for Lighting {
    fn default() -> Self {
        let diffuse = [0.8, 0.8, 0.8, 1.0];
        Self {
            lights: std::array::from_fn(Light::new),
            material: Material { ambient: DIM, diffuse, specular: BLACK, emission: BLACK, shininess: 0.0 },
            scene_ambient: DIM,
            is_two_sided: false,
            shade_model: ShadeModel::Smooth,
        }
    }
}

impl Context {
    pub fn shade_model(&mut self, mode: ShadeModel) -> GlResult {
        self.state.stale.store(Stale::PROGRAM, &mut self.state.lighting.shade_model, mode);
        Ok(())
    }

    pub fn light(&mut self, light: u32, pname: u32, value: Arguments) -> GlResult {
        let light = &mut self.state.lighting.lights[index_from(gl::LIGHT0, MAX_LIGHTS, light, "light")?];
        let (modelview, kind) = (&self.state.matrices.modelview().top, light.kind());
        match pname {
            gl::AMBIENT => light.ambient = value.floats()?,
            gl::DIFFUSE => light.diffuse = value.floats()?,
            gl::SPECULAR => light.specular = value.floats()?,
            gl::POSITION => light.position = transformed(modelview, value.floats()?),
            gl::SPOT_DIRECTION => {
                let [x, y, z] = value.floats()?;
                light.spot_direction = transformed(modelview, [x, y, z, 0.0]);
            }
            gl::SPOT_EXPONENT => light.spot_exponent = value.float_in(0.0..=128.0)?,
            gl::SPOT_CUTOFF if value.float() == ALL_AROUND => light.spot_cutoff = ALL_AROUND,
            gl::SPOT_CUTOFF => light.spot_cutoff = value.float_in(0.0..=90.0)?,
            gl::CONSTANT_ATTENUATION..=gl::QUADRATIC_ATTENUATION => {
                light.attenuation[(pname - gl::CONSTANT_ATTENUATION) as usize] = value.non_negative()?;
            }
            _ => return Err(invalid_enum(pname, "pname")),
        }
        self.state.stale |= if light.kind() == kind { Stale::LIGHTS } else { Stale::LIGHTS | Stale::PROGRAM };
        Ok(())
    }

    pub fn get_light(&self, light: u32, pname: u32) -> GlResult<Values> {
        let light = &self.state.lighting.lights[index_from(gl::LIGHT0, MAX_LIGHTS, light, "light")?];
        Ok(match pname {
            gl::AMBIENT => floats(&light.ambient),
            gl::DIFFUSE => floats(&light.diffuse),
            gl::SPECULAR => floats(&light.specular),
            gl::POSITION => floats(&light.position),
            gl::SPOT_DIRECTION => floats(&light.spot_direction[..3]),
            gl::SPOT_EXPONENT => one(light.spot_exponent),
            gl::SPOT_CUTOFF => one(light.spot_cutoff),
            gl::CONSTANT_ATTENUATION..=gl::QUADRATIC_ATTENUATION => {
                one(light.attenuation[(pname - gl::CONSTANT_ATTENUATION) as usize])
            }
            _ => return Err(invalid_enum(pname, "pname")),
        })
    }

    pub fn light_model(&mut self, pname: u32, value: Arguments) -> GlResult {
        let (lighting, stale) = (&mut self.state.lighting, &mut self.state.stale);
        match pname {
            gl::LIGHT_MODEL_AMBIENT => stale.store(Stale::MATERIAL, &mut lighting.scene_ambient, value.floats()?),
            gl::LIGHT_MODEL_TWO_SIDE => stale.store(Stale::PROGRAM, &mut lighting.is_two_sided, value.boolean()),
            _ => return Err(invalid_enum(pname, "pname")),
        }
        Ok(())
    }

    pub fn material(&mut self, face: u32, pname: u32, value: Arguments) -> GlResult {
        if face != gl::FRONT_AND_BACK {
            return Err(invalid_enum(face, "face"));
        }
        let material = &mut self.state.lighting.material;
        match pname {
            gl::AMBIENT => material.ambient = value.floats()?,
            gl::DIFFUSE => material.diffuse = value.floats()?,
            gl::AMBIENT_AND_DIFFUSE => *material = material.tracking(value.floats()?),
            gl::SPECULAR => material.specular = value.floats()?,
            gl::EMISSION => material.emission = value.floats()?,
            gl::SHININESS => material.shininess = value.float_in(0.0..=128.0)?,
            _ => return Err(invalid_enum(pname, "pname")),
        }
        self.state.stale |= Stale::MATERIAL;
        Ok(())
    }

    pub fn get_material(&self, face: u32, pname: u32) -> GlResult<Values> {
        if !matches!(face, gl::FRONT | gl::BACK) {
            return Err(invalid_enum(face, "face"));
        }
        let mut material = self.state.lighting.material;
        if self.state.enabled.has(Capability::ColorMaterial) {
            material = material.tracking(self.state.color);
        }
        Ok(match pname {
            gl::AMBIENT => floats(&material.ambient),
            gl::DIFFUSE => floats(&material.diffuse),
            gl::SPECULAR => floats(&material.specular),
            gl::EMISSION => floats(&material.emission),
            gl::SHININESS => one(material.shininess),
            _ => return Err(invalid_enum(pname, "pname")),
        })
    }
}
