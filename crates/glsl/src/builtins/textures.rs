//! The names and overloads of the texture functions.

use std::num::NonZeroU32;

use crate::ScalarKind::{Float, Int};
use crate::feature::{self, Availability, BEFORE_ES300, SINCE_ES300, SINCE_ES310};
use crate::language::Language;
use crate::{Base, Dimension, Extensions, SamplerType, Stage, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// With an optional bias after all other arguments.
    Implicit,
    Lod,
    Gradients,
    Fetch,
    Size,
    Gather,
    /// With an offset for each texel.
    GatherFour,
}

/// What the name of a texture function says about it.
#[derive(Clone, Copy)]
pub(crate) struct TextureFunction {
    pub mode: Mode,
    pub projective: bool,
    pub offset: bool,
    /// The dimension and shadowness that a 1.00 function is named for.
    only: Option<(Dimension, bool)>,
}

pub(crate) fn lookup(name: &str) -> Option<(TextureFunction, Availability)> {
    let plain = TextureFunction { mode: Mode::Implicit, projective: false, offset: false, only: None };
    let shadow = TextureFunction { only: Some((Dimension::D2, true)), ..plain };
    let shadow_extension = Availability::by_extension(Extensions::EXT_SHADOW_SAMPLERS);
    match name {
        "textureSize" => return Some((TextureFunction { mode: Mode::Size, ..plain }, SINCE_ES300)),
        "texelFetch" | "texelFetchOffset" => {
            let offset = name.ends_with("Offset");
            return Some((TextureFunction { mode: Mode::Fetch, offset, ..plain }, SINCE_ES300));
        }
        "textureGather" | "textureGatherOffset" => {
            let offset = name.ends_with("Offset");
            return Some((TextureFunction { mode: Mode::Gather, offset, ..plain }, SINCE_ES310));
        }
        "textureGatherOffsets" => {
            return Some((TextureFunction { mode: Mode::GatherFour, offset: true, ..plain }, feature::GPU_SHADER5));
        }
        "shadow2DEXT" => return Some((shadow, shadow_extension)),
        "shadow2DProjEXT" => return Some((TextureFunction { projective: true, ..shadow }, shadow_extension)),
        _ => {}
    }
    // The rest are "texture", then in this order: a dimension, Proj, Lod or Grad, and Offset or EXT.
    let mut rest = name.strip_prefix("texture")?;
    let mut take = |part: &str| rest.strip_prefix(part).inspect(|after| rest = after).is_some();
    let dimensions = [("2D", Dimension::D2), ("3D", Dimension::D3), ("Cube", Dimension::Cube)];
    let dimension = dimensions.into_iter().find(|(part, _)| take(part)).map(|(_, dimension)| dimension);
    let projective = take("Proj");
    let modes = [("Lod", Mode::Lod), ("Grad", Mode::Gradients)];
    let mode = modes.into_iter().find(|(part, _)| take(part)).map_or(Mode::Implicit, |(_, mode)| mode);
    let es100 = match dimension {
        Some(Dimension::Cube) if projective => return None,
        Some(Dimension::D3) => Availability::by_extension(Extensions::OES_TEXTURE_3D),
        _ => BEFORE_ES300,
    };
    let availability = match (dimension, mode, rest) {
        (None, _, "" | "Offset") => SINCE_ES300,
        (Some(_), Mode::Implicit, "") => es100,
        (Some(_), Mode::Lod, "") => es100.only(Stage::Vertex),
        (Some(Dimension::D2 | Dimension::Cube), Mode::Lod | Mode::Gradients, "EXT") => {
            Availability::by_extension(Extensions::EXT_SHADER_TEXTURE_LOD)
        }
        _ => return None,
    };
    let only = dimension.map(|dimension| (dimension, false));
    Some((TextureFunction { mode, projective, offset: rest == "Offset", only }, availability))
}

impl TextureFunction {
    /// The result of the overload that takes these arguments, if there is one.
    pub fn resolve(self, arguments: &[Type], language: &Language) -> Option<Type> {
        let (&Type { base: Base::Sampler(sampler), array: None }, rest) = arguments.split_first()? else { return None };
        if !self.accepts(sampler) {
            return None;
        }
        let coordinates = sampler.dimension.coordinates();
        let axes = coordinates - u8::from(sampler.dimension.is_array());
        let is_buffer = sampler.dimension == Dimension::Buffer;
        let gathers = matches!(self.mode, Mode::Gather | Mode::GatherFour);
        let mut rest = rest.iter().peekable();
        let mut take_type = |ty: Type| rest.next_if_eq(&&ty).is_some();
        let mut take = |kind, size| take_type(Type::vector(kind, size));
        let mut matched = match self.mode {
            Mode::Size => sampler.dimension.is_multisample() || is_buffer || take(Int, 1),
            Mode::Fetch => take(Int, coordinates) && (is_buffer || take(Int, 1)),
            _ if self.projective => take(Float, 4) || (coordinates == 2 && !sampler.shadow && take(Float, 3)),
            _ if self.has_separate_reference(sampler) => take(Float, coordinates) && take(Float, 1),
            _ => take(Float, coordinates + u8::from(sampler.shadow)),
        };
        matched &= self.mode != Mode::Lod || take(Float, 1);
        matched &= self.mode != Mode::Gradients || (take(Float, axes) && take(Float, axes));
        let offsets = NonZeroU32::new(4).filter(|_| self.mode == Mode::GatherFour);
        matched &= !self.offset || take_type(Type { array: offsets, ..Type::vector(Int, axes) });
        if self.mode == Mode::Implicit && language.stage == Stage::Fragment && takes_bias(sampler, language) {
            take_type(Type::FLOAT);
        } else if gathers && !sampler.shadow {
            take_type(Type::INT);
        }
        (matched && rest.next().is_none()).then(|| match self.mode {
            Mode::Size => Type::vector(Int, sampler.dimension.extents()),
            _ => Type::vector(sampler.kind, if sampler.shadow && !gathers { 1 } else { 4 }),
        })
    }

    /// Whether the shadow reference is an argument of its own, after the coordinate.
    pub fn has_separate_reference(self, sampler: SamplerType) -> bool {
        match self.mode {
            Mode::Size => false,
            Mode::Gather | Mode::GatherFour => sampler.shadow,
            _ => sampler.shadow && sampler.dimension == Dimension::CubeArray,
        }
    }

    /// The name in 3.00 of a function of 1.00.
    pub fn successor(self) -> Option<&'static str> {
        self.only.map(|_| match (self.projective, self.mode) {
            (false, Mode::Lod) => "textureLod",
            (true, Mode::Lod) => "textureProjLod",
            (false, _) => "texture",
            (true, _) => "textureProj",
        })
    }

    fn accepts(self, sampler: SamplerType) -> bool {
        let Self { mode, projective, offset, only } = self;
        let named = if sampler.dimension == Dimension::External { Dimension::D2 } else { sampler.dimension };
        if only.is_some_and(|only| only != (named, sampler.shadow)) || (mode == Mode::Fetch && sampler.shadow) {
            return false;
        }
        match sampler.dimension {
            Dimension::D2 | Dimension::D2Array if matches!(mode, Mode::Gather | Mode::GatherFour) => true,
            Dimension::D2 | Dimension::D3 => !matches!(mode, Mode::Gather | Mode::GatherFour),
            Dimension::CubeArray if sampler.shadow && mode == Mode::Gradients => false,
            Dimension::Cube | Dimension::CubeArray => {
                !(projective || offset || mode == Mode::Fetch || (sampler.shadow && mode == Mode::Lod))
            }
            Dimension::D2Array if sampler.shadow => {
                !projective && mode != Mode::Lod && (!offset || mode == Mode::Gradients)
            }
            Dimension::D2Array => !projective,
            Dimension::External => !offset && matches!(mode, Mode::Implicit | Mode::Fetch | Mode::Size),
            Dimension::D2Multisample | Dimension::D2MultisampleArray | Dimension::Buffer => {
                !offset && matches!(mode, Mode::Fetch | Mode::Size)
            }
        }
    }
}

fn takes_bias(sampler: SamplerType, language: &Language) -> bool {
    if language.has(feature::BIAS_FOR_MORE_SAMPLERS) {
        !(sampler.shadow && sampler.dimension.is_array())
    } else {
        !sampler.shadow && sampler.dimension != Dimension::External
    }
}
