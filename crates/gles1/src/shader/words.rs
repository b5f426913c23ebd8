//! A key as a line of words, such as `lighting light0=positional,spot texture0=texture_2d,matrix`.
//!
//! Packs name shaders by these, so no word may change its meaning. An enumerant is GL's name for it.

use std::fmt::Display;

use bitflags::Flags;
use glesvk_gles::base::compare::CompareFunc;
use glesvk_stages::Stage;

use super::{Features, Key, UnitKey};
use crate::state::MAX_VERTEX_UNITS;
use crate::state::environment::{Combiner, Function, Operand, Source};
use crate::state::fog::FogMode;
use crate::state::fragment::Operation;
use crate::textures::Target;

fn word(enumerant: &dyn Display) -> String {
    enumerant.to_string().trim_start_matches("GL_").trim_end_matches("_OES").to_ascii_lowercase()
}

fn enumerant<Enum: Display + Copy>(all: &[Enum], wanted: &str) -> Option<Enum> {
    all.iter().copied().find(|enumerant| word(enumerant) == wanted)
}

fn flag_words<Set: Flags>(set: Set) -> Vec<String> {
    set.iter_names().map(|(name, _)| name.to_ascii_lowercase()).collect()
}

fn flags<Set: Flags>(words: &[&str]) -> Option<Set> {
    words.iter().try_fold(Set::empty(), |set, word| Some(set.union(Set::from_name(&word.to_ascii_uppercase())?)))
}

fn combiner_words(combiner: &Combiner) -> String {
    let arguments =
        combiner.used_arguments().iter().map(|(source, operand)| format!(",{},{}", word(source), word(operand)));
    format!("{},{}{}", word(&combiner.function), combiner.scale, arguments.collect::<String>())
}

fn combiner(words: &[&str]) -> Option<Combiner> {
    let [function, scale, arguments @ ..] = words else { return None };
    let argument = |pair: &[&str]| Some((enumerant(Source::ALL, pair[0])?, enumerant(Operand::ALL, pair[1])?));
    let arguments: Vec<_> = arguments.chunks_exact(2).map(argument).collect::<Option<_>>()?;
    Some(Combiner::new(enumerant(Function::ALL, function)?, &arguments, scale.parse().ok()?))
}

impl Key {
    /// The name of one stage's shader.
    pub fn words(&self, stage: Stage) -> String {
        let key = self.for_stage(stage);
        let mut words = vec![stage.name().to_owned()];
        words.extend(flag_words(key.features));
        if key.blended_matrices > 0 {
            words.push(format!("palette={}", key.blended_matrices));
        }
        for plane in key.clip_planes() {
            words.push(format!("clip{plane}"));
        }
        for (index, kind) in key.lights() {
            words.push(format!("light{index}={}", flag_words(kind).join(",")));
        }
        for (index, unit) in key.units() {
            words.push(format!(
                "texture{index}={}",
                [vec![word(&unit.target)], flag_words(unit.coordinates)].concat().join(",")
            ));
            if let Some([rgb, alpha]) = &unit.combiners {
                words.push(format!("rgb{index}={} alpha{index}={}", combiner_words(rgb), combiner_words(alpha)));
            }
        }
        words.extend(key.fog.map(|mode| format!("fog_mode={}", word(&mode))));
        words.extend(key.alpha_test.map(|func| format!("alpha_test={}", word(&func))));
        words.extend(key.logic_op.map(|operation| format!("logic_op={}", word(&operation))));
        words.join(" ")
    }

    /// Reads more than [`Self::words`] writes.
    pub(super) fn parse(line: &str) -> Option<Self> {
        let mut key = Self::default();
        for field in line.split(' ').skip(1) {
            let (name, values) = field.split_once('=').unwrap_or((field, ""));
            let values: Vec<_> = values.split(',').collect();
            let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
            match (stem, name[stem.len()..].parse::<usize>().ok()) {
                ("palette", None) => key.blended_matrices = values[0].parse::<u8>().ok()?.min(MAX_VERTEX_UNITS as u8),
                ("clip", Some(plane @ ..8)) => key.clip_planes |= 1 << plane,
                ("light", Some(index)) => *key.lights.get_mut(index)? = flags(&values)?,
                ("texture", Some(index)) => {
                    let (target, coordinates) = (enumerant(Target::ALL, values[0])?, flags(&values[1..])?);
                    *key.units.get_mut(index)? = Some(UnitKey { target, coordinates, combiners: None });
                }
                ("rgb", Some(index)) => key.units.get_mut(index)?.as_mut()?.combiners = Some([combiner(&values)?; 2]),
                ("alpha", Some(index)) => {
                    key.units.get_mut(index)?.as_mut()?.combiners.as_mut()?[1] = combiner(&values)?
                }
                ("fog_mode", None) => key.fog = Some(enumerant(FogMode::ALL, values[0])?),
                ("alpha_test", None) => key.alpha_test = Some(enumerant(CompareFunc::ALL, values[0])?),
                ("logic_op", None) => key.logic_op = Some(enumerant(Operation::ALL, values[0])?),
                _ => key.features |= flags::<Features>(&[name])?,
            }
        }
        Some(key)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate;

    /// A word may be added here, but none may change.
    #[test]
    fn the_words_are_pinned() {
        let vertex = "vertex rectangle lighting color_material normalize two_sided flat fog points point_size_array \
            attenuated_points aliased_points smooth_points faded_points smooth_lines palette=3 clip0 clip5 \
            light0=directional light7=positional,attenuated,spot texture0=texture_2d,normal_map,matrix \
            texture1=texture_cube_map,reflection_map texture3=texture_external,sprite";
        let fragment = "fragment two_sided flat fog smooth_points faded_points round_points smooth_lines alpha_to_one \
            clip1 texture0=texture_2d,sprite rgb0=interpolate,2,texture,src_color,constant,one_minus_src_color,\
            texture0,src_alpha alpha0=add_signed,4,previous,src_alpha,primary_color,one_minus_src_alpha \
            fog_mode=exp2 alpha_test=gequal logic_op=and_reverse";
        assert!(generate(Stage::Vertex, vertex).is_some() && generate(Stage::Fragment, fragment).is_some());
    }

    #[test]
    fn words_that_this_release_would_not_write_name_no_shader() {
        for words in
            ["", "fragment", "vertex sparkle", "vertex light8=directional", "vertex palette=5", "vertex fog flat"]
        {
            assert_eq!(generate(Stage::Vertex, words), None, "{words}");
        }
    }
}
