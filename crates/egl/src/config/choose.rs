//! `eglChooseConfig`: selection and sorting by table 3.4 of the EGL 1.5 specification.

use std::cmp::Reverse;

use glesvk_khronos::egl;

use super::Config;
use crate::{Attribute, EglResult};

#[derive(Clone, Copy)]
enum Rule {
    AtLeast,
    Mask,
    Exact,
    /// Exact, and only these values make sense.
    OneOf(&'static [i32]),
    Ignored,
}

const BOOLEAN: Rule = Rule::OneOf(&[0, 1]);
const COMPONENT_TYPES: [i32; 2] = [egl::COLOR_COMPONENT_TYPE_FIXED_EXT, egl::COLOR_COMPONENT_TYPE_FLOAT_EXT];
const CAVEATS: [i32; 3] = [egl::NONE, egl::SLOW_CONFIG, egl::NON_CONFORMANT_CONFIG];

/// Each attribute with its rule and default.
const CRITERIA: [(i32, Rule, i32); 36] = [
    (egl::BUFFER_SIZE, Rule::AtLeast, 0),
    (egl::RED_SIZE, Rule::AtLeast, 0),
    (egl::GREEN_SIZE, Rule::AtLeast, 0),
    (egl::BLUE_SIZE, Rule::AtLeast, 0),
    (egl::LUMINANCE_SIZE, Rule::AtLeast, 0),
    (egl::ALPHA_SIZE, Rule::AtLeast, 0),
    (egl::ALPHA_MASK_SIZE, Rule::AtLeast, 0),
    (egl::BIND_TO_TEXTURE_RGB, BOOLEAN, egl::DONT_CARE),
    (egl::BIND_TO_TEXTURE_RGBA, BOOLEAN, egl::DONT_CARE),
    (egl::COLOR_BUFFER_TYPE, Rule::OneOf(&[egl::RGB_BUFFER, egl::LUMINANCE_BUFFER]), egl::RGB_BUFFER),
    (egl::COLOR_COMPONENT_TYPE_EXT, Rule::OneOf(&COMPONENT_TYPES), egl::COLOR_COMPONENT_TYPE_FIXED_EXT),
    (egl::CONFIG_CAVEAT, Rule::OneOf(&CAVEATS), egl::DONT_CARE),
    (egl::CONFIG_ID, Rule::Exact, egl::DONT_CARE),
    (egl::CONFORMANT, Rule::Mask, 0),
    (egl::DEPTH_SIZE, Rule::AtLeast, 0),
    (egl::FRAMEBUFFER_TARGET_ANDROID, BOOLEAN, egl::DONT_CARE),
    (egl::LEVEL, Rule::Exact, 0),
    (egl::MATCH_NATIVE_PIXMAP, Rule::Ignored, egl::NONE),
    (egl::MAX_PBUFFER_WIDTH, Rule::Ignored, 0),
    (egl::MAX_PBUFFER_HEIGHT, Rule::Ignored, 0),
    (egl::MAX_PBUFFER_PIXELS, Rule::Ignored, 0),
    (egl::MAX_SWAP_INTERVAL, Rule::Exact, egl::DONT_CARE),
    (egl::MIN_SWAP_INTERVAL, Rule::Exact, egl::DONT_CARE),
    (egl::NATIVE_RENDERABLE, BOOLEAN, egl::DONT_CARE),
    (egl::NATIVE_VISUAL_ID, Rule::Ignored, 0),
    (egl::NATIVE_VISUAL_TYPE, Rule::Exact, egl::DONT_CARE),
    // Every config has every version, so a program that leaves this out and goes on to use ES 2 or 3 gets what it needs.
    (egl::RENDERABLE_TYPE, Rule::Mask, egl::OPENGL_ES_BIT),
    (egl::RECORDABLE_ANDROID, BOOLEAN, egl::DONT_CARE),
    (egl::SAMPLE_BUFFERS, Rule::AtLeast, 0),
    (egl::SAMPLES, Rule::AtLeast, 0),
    (egl::STENCIL_SIZE, Rule::AtLeast, 0),
    (egl::SURFACE_TYPE, Rule::Mask, egl::WINDOW_BIT),
    (egl::TRANSPARENT_TYPE, Rule::OneOf(&[egl::NONE, egl::TRANSPARENT_RGB]), egl::NONE),
    // These only count for transparent configs, and there are none.
    (egl::TRANSPARENT_RED_VALUE, Rule::Ignored, egl::DONT_CARE),
    (egl::TRANSPARENT_GREEN_VALUE, Rule::Ignored, egl::DONT_CARE),
    (egl::TRANSPARENT_BLUE_VALUE, Rule::Ignored, egl::DONT_CARE),
];

/// `CRITERIA` with the program's values in place of the defaults.
struct Request([(i32, Rule, i32); CRITERIA.len()]);

impl Request {
    fn parse(attributes: &[Attribute]) -> EglResult<Self> {
        let mut criteria = CRITERIA;
        for attribute in attributes {
            let (name, rule, wanted) =
                criteria.iter_mut().find(|(name, ..)| *name == attribute.name).ok_or_else(|| attribute.unknown())?;
            *wanted = attribute.int()?;
            let valid = match rule {
                _ if *wanted == egl::DONT_CARE => !matches!(*name, egl::LEVEL | egl::MATCH_NATIVE_PIXMAP),
                Rule::AtLeast => *wanted >= 0,
                Rule::OneOf(values) => values.contains(wanted),
                Rule::Mask | Rule::Exact | Rule::Ignored => true,
            };
            if !valid {
                return Err(attribute.bad_value());
            }
        }
        Ok(Self(criteria))
    }

    fn wanted(&self, attribute: i32) -> i32 {
        self.0.iter().find(|(name, ..)| *name == attribute).map_or(egl::DONT_CARE, |&(.., wanted)| wanted)
    }

    fn matches(&self, config: &Config, pixmap_depth: Option<u8>) -> bool {
        let id = self.wanted(egl::CONFIG_ID);
        if id != egl::DONT_CARE {
            return config.id == id;
        }
        if pixmap_depth.is_some() && pixmap_depth != config.pixmap_depth {
            return false;
        }
        let wants_windows = self.wanted(egl::SURFACE_TYPE) & egl::WINDOW_BIT != 0;
        self.0.iter().all(|&(name, rule, wanted)| {
            let value = config.attribute(name).unwrap_or(0);
            match rule {
                _ if wanted == egl::DONT_CARE => true,
                _ if name == egl::NATIVE_VISUAL_TYPE && !wants_windows => true,
                Rule::AtLeast => value >= wanted,
                Rule::Mask => value & wanted == wanted,
                Rule::Exact | Rule::OneOf(_) => value == wanted,
                Rule::Ignored => true,
            }
        })
    }

    /// Smaller sorts first. The keys on which all of our configs agree are left out.
    fn rank(&self, config: &Config) -> impl Ord + use<> {
        let value = |name| config.attribute(name).unwrap_or(0);
        let channels = [egl::RED_SIZE, egl::GREEN_SIZE, egl::BLUE_SIZE, egl::ALPHA_SIZE];
        let wanted_bits: i32 = channels.into_iter().filter(|&name| self.wanted(name) > 0).map(value).sum();
        (
            CAVEATS.iter().position(|&caveat| caveat == value(egl::CONFIG_CAVEAT)),
            value(egl::COLOR_COMPONENT_TYPE_EXT),
            Reverse(wanted_bits),
            [egl::BUFFER_SIZE, egl::SAMPLES, egl::DEPTH_SIZE, egl::STENCIL_SIZE, egl::CONFIG_ID].map(value),
        )
    }
}

/// The configs that match `attributes`, best first.
pub(crate) fn choose<'a>(
    configs: &'a [Config],
    attributes: &[Attribute],
    depth_of_pixmap: impl FnOnce(isize) -> EglResult<u8>,
) -> EglResult<Vec<&'a Config>> {
    let request = Request::parse(attributes)?;
    let pixmap = Some(request.wanted(egl::MATCH_NATIVE_PIXMAP)).filter(|&pixmap| pixmap != egl::NONE);
    let pixmap_depth = pixmap.map(|pixmap| depth_of_pixmap(pixmap as isize)).transpose()?;
    let mut chosen: Vec<_> = configs.iter().filter(|config| request.matches(config, pixmap_depth)).collect();
    chosen.sort_by_cached_key(|config| request.rank(config));
    Ok(chosen)
}

#[cfg(test)]
mod tests {
    use glesvk_formats::Format::{self, Depth16, Rgb8, Rgb10A2, Rgb565, Rgba8};

    use super::*;
    use crate::platform::Visual;

    /// The best config's colour and depth on a 24-bit screen.
    fn best(list: &[(i32, i32)]) -> EglResult<Option<(Format, Option<Format>)>> {
        let visual =
            |color| Some(Visual { id: 1, kind: 4, native: matches!(color, Rgb8 | Rgba8), ..Visual::default() });
        let configs = Config::all(4096, glesvk_gles::Version::Es30, visual, None, false);
        let attributes: Vec<_> = list.iter().map(|&(name, value)| Attribute { name, value: value as isize }).collect();
        Ok(choose(&configs, &attributes, |_| Ok(24))?
            .first()
            .map(|config| (config.format.color, config.format.depth_stencil)))
    }

    #[test]
    fn a_vague_request_gets_the_screens_own_format() {
        assert_eq!(best(&[]).unwrap(), Some((Rgb8, None)));
        assert_eq!(best(&[(egl::RED_SIZE, 1), (egl::DEPTH_SIZE, 1)]).unwrap(), Some((Rgb8, Some(Depth16))));
        assert_eq!(best(&[(egl::ALPHA_SIZE, 1)]).unwrap(), Some((Rgba8, None)));
    }

    #[test]
    fn more_bits_win_only_in_the_channels_asked_for() {
        let slow = (egl::CONFIG_CAVEAT, egl::SLOW_CONFIG);
        assert_eq!(best(&[slow]).unwrap(), Some((Rgb565, None)));
        assert_eq!(best(&[slow, (egl::GREEN_SIZE, 1)]).unwrap(), Some((Rgb10A2, None)));
    }

    #[test]
    fn an_id_overrides_everything_else() {
        assert_eq!(best(&[(egl::RED_SIZE, 99)]).unwrap(), None);
        assert_eq!(best(&[(egl::RED_SIZE, 99), (egl::CONFIG_ID, 1)]).unwrap(), Some((Rgba8, None)));
    }

    #[test]
    fn the_version_asked_for_makes_no_difference() {
        for version in [egl::OPENGL_ES_BIT, egl::OPENGL_ES2_BIT, egl::OPENGL_ES3_BIT] {
            assert_eq!(best(&[(egl::RENDERABLE_TYPE, version)]).unwrap(), best(&[]).unwrap());
        }
        assert_eq!(best(&[(egl::RENDERABLE_TYPE, egl::OPENGL_BIT)]).unwrap(), None);
    }

    #[test]
    fn senseless_values_are_bad_attributes() {
        for pair in [(egl::WIDTH, 1), (egl::RED_SIZE, -2), (egl::LEVEL, egl::DONT_CARE), (egl::NATIVE_RENDERABLE, 2)] {
            assert_eq!(best(&[pair]).unwrap_err().code, egl::BAD_ATTRIBUTE);
        }
    }
}
