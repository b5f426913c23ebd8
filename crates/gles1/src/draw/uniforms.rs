//! The uniforms of the generated shaders, and their values.

use crate::matrix::{Vector, for_normals};
use crate::state::capability::Capability;
use crate::state::lighting::Lighting;
use crate::state::{MAX_CLIP_PLANES, MAX_LIGHTS, MAX_PALETTE_MATRICES, MAX_TEXTURE_UNITS, Stale, State};
use crate::{Context, Matrix};

/// All but those made of the modelview matrix.
#[derive(Clone, Copy)]
pub(super) enum Uniform {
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
    /// The matrices change for nearly every draw, so they have a path of their own.
    #[inline(never)]
    pub(super) fn write_uniforms(&mut self) {
        let stale = std::mem::replace(&mut self.state.stale, Stale::EACH_DRAW);
        let (state, program, core) = (&self.state, self.programs.current(), &mut self.core);
        if stale.intersects(Stale::MODELVIEW | Stale::PROJECTION) {
            let (modelview, projection) = (&state.matrices.modelview().top, &state.matrices.projection().top);
            if let Some(place) = &program.transform {
                core.set_es1_uniform(&program.linked, place, &(*projection * *modelview).to_cols_array_2d());
            }
            if let Some(place) = &program.modelview {
                core.set_es1_uniform(&program.linked, place, columns(modelview));
            }
            if let Some(place) = &program.normal_matrix {
                let rescale = state.enabled.has(Capability::RescaleNormal);
                core.set_es1_uniform(&program.linked, place, &for_normals(modelview, rescale));
            }
        }
        if stale.intersects(program.other_causes) {
            self.write_other_uniforms(stale);
        }
    }

    #[inline(never)]
    fn write_other_uniforms(&mut self, stale: Stale) {
        let (state, program, core) = (&self.state, self.programs.current(), &mut self.core);
        for (_, uniform, place) in program.others.iter().filter(|(causes, ..)| stale.intersects(*causes)) {
            let vectors: &[Vector] = match *uniform {
                Uniform::Projection => columns(&state.matrices.projection().top),
                Uniform::Palette => &palette(state),
                Uniform::Material => &material(&state.lighting),
                Uniform::Points => &points(state, core.limits().point_size_range[1]),
                Uniform::Fog => &fog(state),
                Uniform::AlphaReference => &[[(state.fragment.alpha_reference * 255.0).round(), 0.0, 0.0, 0.0]],
                Uniform::Line => &line(state, core),
                Uniform::Rectangle => &self.programs.draw_values.rectangle,
                Uniform::Logic => &self.programs.draw_values.logic,
                Uniform::TextureMatrix(unit) => columns(&state.matrices.texture(unit.into()).top),
                Uniform::Constant(unit) => &[state.units[usize::from(unit)].color],
                Uniform::Light(index) => &state.lighting.lights[usize::from(index)].uniform(),
                Uniform::ClipPlane(index) => &[state.clip_planes[usize::from(index)]],
            };
            core.set_es1_uniform(&program.linked, place, vectors);
        }
    }
}

#[inline]
fn columns(matrix: &Matrix) -> &[Vector; 4] {
    bytemuck::cast_ref::<[f32; 16], _>(matrix.as_ref())
}

#[inline(never)]
fn palette(state: &State) -> [Vector; 4 * MAX_PALETTE_MATRICES] {
    std::array::from_fn(|column| columns(state.matrices.palette(column / 4))[column % 4])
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
