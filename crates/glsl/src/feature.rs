//! Which versions and extensions have each feature of the language. Nothing else compares versions.
//!
//! Built-in functions and variables carry an [`Availability`] in their own tables.

use crate::{Extensions, Stage, Version};

/// Which shaders have a feature or a built-in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Availability {
    pub core: Core,
    /// Any of these brings it to another version.
    pub extensions: Extensions,
    /// The one stage that has it.
    pub stage: Option<Stage>,
}

/// The versions that have something without an extension.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Core {
    Since(Version),
    Before(Version),
    Never,
}

impl Availability {
    const fn new(core: Core) -> Self {
        Self { core, extensions: Extensions::empty(), stage: None }
    }

    pub const fn by_extension(extensions: Extensions) -> Self {
        Self::new(Core::Never).or_with(extensions)
    }

    pub const fn or_with(self, extensions: Extensions) -> Self {
        Self { extensions, ..self }
    }

    pub const fn only(self, stage: Stage) -> Self {
        Self { stage: Some(stage), ..self }
    }

    pub fn is_core_in(self, version: Version) -> bool {
        match self.core {
            Core::Since(first) => version >= first,
            Core::Before(removal) => version < removal,
            Core::Never => false,
        }
    }

    /// Whether an earlier version had it, and this one does not.
    pub fn is_removed_from(self, version: Version) -> bool {
        matches!(self.core, Core::Before(removal) if version >= removal)
    }
}

pub(crate) const ALWAYS: Availability = Availability::new(Core::Since(Version::Es100));
pub(crate) const SINCE_ES300: Availability = Availability::new(Core::Since(Version::Es300));
pub(crate) const BEFORE_ES300: Availability = Availability::new(Core::Before(Version::Es300));

/// Declares features that share an availability.
macro_rules! features {
    ($availability:expr => $($(#[$doc:meta])* $name:ident,)+) => {
        $($(#[$doc])* pub(crate) const $name: Availability = $availability;)+
    };
}

features! { SINCE_ES300 =>
    /// `uint`, `layout`, `switch` and the rest, in place of `attribute` and `varying`.
    ES300_KEYWORDS,
    UNSIGNED_LITERALS,
    FLOAT_SUFFIX,
    /// `%`, `~`, the shifts and the bitwise operators.
    INTEGER_OPERATORS,
    /// `min` and the like on integers, and `mix` by booleans.
    INTEGER_OVERLOADS,
    /// Constructing, initialising, assigning, comparing, choosing and returning whole arrays, and `length()`.
    ARRAY_VALUES,
    UNIFORM_BLOCKS,
    /// `in` and `out` at global scope.
    IN_AND_OUT,
    /// Integers and structures among the inputs and outputs.
    ANY_INTERFACE_TYPE,
    REPEATED_PROTOTYPES,
    HIGHP_POINT_SIZE,
    /// Integer samplers, array samplers and `samplerCubeShadow`.
    MORE_SAMPLERS,
    /// A bias in the lookups of shadow and external samplers.
    BIAS_FOR_MORE_SAMPLERS,
}

features! { BEFORE_ES300 =>
    INVARIANT_INPUTS,
    INVARIANT_FRAGMENT_OUTPUTS_BY_PRAGMA,
    /// The comma operator in constant expressions.
    CONSTANT_SEQUENCES,
    /// A function's body is a scope of its own, where a local can hide a parameter.
    SEPARATE_BODY_SCOPE,
    OVERLOADED_BUILTINS,
    STRUCTS_DEFINED_IN_RESULTS,
    /// A run-time index into an array of samplers or outputs.
    DYNAMIC_RESOURCE_INDICES,
    /// Attributes that share a location.
    ATTRIBUTE_ALIASING,
}

// Slips that the specification forbids, and that published programs make.
features! { BEFORE_ES300 =>
    LATE_EXTENSION_DIRECTIVES,
    NON_CONSTANT_GLOBAL_INITIALIZERS,
    DEFAULT_PRECISION_FOR_EVERY_SAMPLER,
    /// A uniform's precision may differ in a stage that does not use it.
    UNUSED_UNIFORM_PRECISIONS,
}

pub(crate) const SAMPLER_3D: Availability = SINCE_ES300.or_with(Extensions::OES_TEXTURE_3D);
pub(crate) const SHADOW_SAMPLER: Availability = SINCE_ES300.or_with(Extensions::EXT_SHADOW_SAMPLERS);
pub(crate) const EXTERNAL_SAMPLER: Availability = Availability::by_extension(Extensions::EXTERNAL);
