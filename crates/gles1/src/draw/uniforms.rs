//! The uniforms of the generated shaders, and their values.

use crate::Context;
use crate::matrix::{Vector, direction};
use crate::state::capability::Capability;
use crate::state::lighting::{Light, Lighting};
use crate::state::{MAX_CLIP_PLANES, MAX_LIGHTS, MAX_PALETTE_MATRICES, MAX_TEXTURE_UNITS, Stale, State};

#[derive(Clone, Copy)]
pub(super) enum Uniform {
    Transform,
    Modelview,
    NormalMatrix,
    Projection,
    Palette,
    Material,
    Points,
    Fog,
    AlphaReference,
    Line,
    Rectangle,
    Logic,
    TextureMatrix(u8),
    Constant(u8),
    Light(u8),
    ClipPlane(u8),
}

/// The uniforms that a draw works out for itself.
#[derive(Default)]
pub(super) struct DrawValues {
    /// Two opposite corners in clip coordinates; the depth; the colour; two corners in each unit's texture.
    pub rectangle: [Vector; 3 + MAX_TEXTURE_UNITS],
    /// The largest value of each of the framebuffer's channels; where in it the copy starts.
    pub logic: [Vector; 2],
}

impl Uniform {
    /// Each with its name, and what makes it stale.
    pub fn all() -> impl Iterator<Item = (String, Stale, Self)> {
        let single = [
            ("transform", Stale::MODELVIEW | Stale::PROJECTION, Self::Transform),
            ("modelview", Stale::MODELVIEW, Self::Modelview),
            ("normal_matrix", Stale::MODELVIEW, Self::NormalMatrix),
            ("projection", Stale::PROJECTION, Self::Projection),
            ("palette", Stale::PALETTE, Self::Palette),
            ("material", Stale::MATERIAL, Self::Material),
            ("points", Stale::POINTS, Self::Points),
            ("fog", Stale::FOG, Self::Fog),
            ("alpha_reference", Stale::ALPHA_REFERENCE, Self::AlphaReference),
            ("line", Stale::EACH_DRAW, Self::Line),
            ("rectangle", Stale::EACH_DRAW, Self::Rectangle),
            ("logic", Stale::EACH_DRAW, Self::Logic),
        ];
        let numbered = [
            ("texture_matrix", Stale::TEXTURE_MATRICES, Self::TextureMatrix as fn(u8) -> Self, MAX_TEXTURE_UNITS),
            ("constant", Stale::CONSTANT_COLORS, Self::Constant, MAX_TEXTURE_UNITS),
            ("light", Stale::LIGHTS, Self::Light, MAX_LIGHTS),
            ("clip_plane", Stale::CLIP_PLANES, Self::ClipPlane, MAX_CLIP_PLANES),
        ];
        let numbered = numbered.into_iter().flat_map(|(name, stale, uniform, count)| {
            (0..count as u8).map(move |index| (format!("{name}{index}"), stale, uniform(index)))
        });
        single.into_iter().map(|(name, stale, uniform)| (name.to_owned(), stale, uniform)).chain(numbered)
    }
}

impl Context {
    #[inline]
    pub(super) fn write_uniforms(&mut self) {
        let stale = std::mem::replace(&mut self.state.stale, Stale::EACH_DRAW);
        let (state, program, core) = (&self.state, self.programs.current(), &mut self.core);
        for (_, uniform, place) in program.uniforms.iter().filter(|(causes, ..)| stale.intersects(*causes)) {
            let (modelview, projection) = (&state.matrices.modelview().top, &state.matrices.projection().top);
            let vectors: &[Vector] = match *uniform {
                Uniform::Transform => &(projection * modelview).0,
                Uniform::Modelview => &modelview.0,
                Uniform::NormalMatrix => &modelview.for_normals(state.enabled.has(Capability::RescaleNormal)),
                Uniform::Projection => &projection.0,
                Uniform::Palette => &palette(state),
                Uniform::Material => &material(&state.lighting),
                Uniform::Points => &points(state, core.limits().point_size_range[1]),
                Uniform::Fog => &fog(state),
                Uniform::AlphaReference => &[[(state.fragment.alpha_reference * 255.0).round(), 0.0, 0.0, 0.0]],
                Uniform::Line => &line(state, core),
                Uniform::Rectangle => &self.programs.draw_values.rectangle,
                Uniform::Logic => &self.programs.draw_values.logic,
                Uniform::TextureMatrix(unit) => &state.matrices.texture(unit.into()).top.0,
                Uniform::Constant(unit) => &[state.units[usize::from(unit)].color],
                Uniform::Light(index) => &light(&state.lighting.lights[usize::from(index)]),
                Uniform::ClipPlane(index) => &[state.clip_planes[usize::from(index)]],
            };
            core.set_es1_uniform(&program.linked, place, vectors);
        }
    }
}

#[inline(never)]
fn palette(state: &State) -> [Vector; 4 * MAX_PALETTE_MATRICES] {
    std::array::from_fn(|column| state.matrices.palette(column / 4).0[column % 4])
}

fn material(lighting: &Lighting) -> [Vector; 5] {
    let material = &lighting.material;
    let [red, green, blue, _] = material.emission;
    [
        material.ambient,
        material.diffuse,
        material.specular,
        [red, green, blue, material.shininess],
        lighting.scene_ambient,
    ]
}

#[inline(never)]
fn light(light: &Light) -> [Vector; 6] {
    let place = match light.position {
        [_, _, _, 0.0] => direction(light.position),
        [x, y, z, w] => [x / w, y / w, z / w, 1.0],
    };
    let ([x, y, z, _], [constant, linear, quadratic]) = (direction(light.spot_direction), light.attenuation);
    // At 90 degrees the cosine must not come out below zero, where everything behind the light is.
    let cutoff = light.spot_cutoff.to_radians().cos().max(f32::MIN_POSITIVE);
    [
        light.ambient,
        light.diffuse,
        light.specular,
        place,
        [x, y, z, cutoff],
        [constant, linear, quadratic, light.spot_exponent],
    ]
}

fn points(State { points, .. }: &State, largest: f32) -> [Vector; 2] {
    let [constant, linear, quadratic] = points.attenuation;
    [[points.size, points.min, points.max, points.fade_threshold], [constant, linear, quadratic, largest]]
}

fn fog(State { fog, .. }: &State) -> [Vector; 2] {
    let slope = if fog.end == fog.start { 1.0 } else { (fog.end - fog.start).recip() };
    [fog.color, [fog.end, slope, fog.density, 0.0]]
}

/// The viewport's scale and centre, and how far from the line its coverage ends.
#[inline(never)]
fn line(state: &State, core: &glesvk_gles::Context) -> [Vector; 2] {
    let viewport = core.current_viewport();
    let (half_width, half_height) = (viewport.width as f32 / 2.0, viewport.height as f32 / 2.0);
    let mapping = [half_width, half_height, viewport.x as f32 + half_width, viewport.y as f32 + half_height];
    [mapping, [state.fragment.line_width / 2.0 + 0.5, 0.0, 0.0, 0.0]]
}
