//! Which versions and extensions have each feature of the language. Nothing else compares versions.
//!
//! Built-in functions and variables carry an [`Availability`] in their own tables.

use crate::{Extensions, Stage, Stages, Version};

/// Which shaders have a feature or a built-in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Availability {
    pub core: Core,
    /// Any of these brings it to another version.
    pub extensions: Extensions,
    pub stages: Stages,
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
        Self { core, extensions: Extensions::empty(), stages: Stages::ALL }
    }

    pub const fn by_extension(extensions: Extensions) -> Self {
        Self::new(Core::Never).or_with(extensions)
    }

    pub const fn or_with(self, extensions: Extensions) -> Self {
        Self { extensions, ..self }
    }

    pub const fn only(self, stage: Stage) -> Self {
        self.within(Stages::only(stage))
    }

    pub const fn within(self, stages: Stages) -> Self {
        Self { stages, ..self }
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
pub(crate) const SINCE_ES310: Availability = Availability::new(Core::Since(Version::Es310));
pub(crate) const SINCE_ES320: Availability = Availability::new(Core::Since(Version::Es320));
pub(crate) const BEFORE_ES310: Availability = Availability::new(Core::Before(Version::Es310));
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

features! { SINCE_ES310 =>
    /// `buffer`, `shared`, `atomic_uint` and the memory qualifiers.
    ES310_KEYWORDS,
    IMAGES,
    MULTISAMPLE_SAMPLERS,
    ARRAYS_OF_ARRAYS,
    /// Qualifiers in any order, and several layouts.
    FREE_QUALIFIER_ORDER,
    /// `binding`, `offset` and `std430`, and `location` on a uniform.
    RESOURCE_LAYOUTS,
    /// `length()` of a vector or matrix.
    VECTOR_LENGTH,
    /// Between separable programs, precisions must match and every output needs an input.
    EXACT_INTERFACES,
}

features! { BEFORE_ES310 =>
    /// Not only the fragment shader's integer inputs must be `flat`, but the outputs for them too.
    FLAT_INTEGER_OUTPUTS,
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
    /// A run-time index into an array of fragment outputs.
    DYNAMIC_OUTPUT_INDICES,
    /// `gl_FragColor` and its like, in place of outputs that the shader declares.
    BUILTIN_COLORS,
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

/// The union of the extensions named.
macro_rules! any {
    ($($name:ident),+) => {
        Extensions::empty()$(.union(Extensions::$name))+
    };
}

const GEOMETRY_EXTENSIONS: Extensions = any!(EXT_GEOMETRY_SHADER, OES_GEOMETRY_SHADER);
const TESSELLATION_EXTENSIONS: Extensions = any!(EXT_TESSELLATION_SHADER, OES_TESSELLATION_SHADER);
const GPU_SHADER5_EXTENSIONS: Extensions = any!(EXT_GPU_SHADER5, OES_GPU_SHADER5);
const FETCH_EXTENSIONS: Extensions = any!(EXT_SHADER_FRAMEBUFFER_FETCH, EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT);

pub(crate) const GEOMETRY: Availability = SINCE_ES320.or_with(GEOMETRY_EXTENSIONS);
pub(crate) const TESSELLATION: Availability = SINCE_ES320.or_with(TESSELLATION_EXTENSIONS);
pub(crate) const GEOMETRY_OR_TESSELLATION: Availability =
    SINCE_ES320.or_with(GEOMETRY_EXTENSIONS.union(TESSELLATION_EXTENSIONS));
pub(crate) const IO_BLOCKS: Availability =
    SINCE_ES320.or_with(any!(EXT_SHADER_IO_BLOCKS, OES_SHADER_IO_BLOCKS).union(GEOMETRY_OR_TESSELLATION.extensions));
/// `fma`, and gathers with several offsets or one that is not constant.
pub(crate) const GPU_SHADER5: Availability = SINCE_ES320.or_with(GPU_SHADER5_EXTENSIONS);
/// A run-time index into an array of samplers, atomic counters or uniform blocks.
pub(crate) const DYNAMIC_RESOURCE_INDICES: Availability = GPU_SHADER5;
pub(crate) const DYNAMIC_SAMPLER_INDICES: Availability = BEFORE_ES300;
pub(crate) const PRECISE: Availability = SINCE_ES320.or_with(GPU_SHADER5_EXTENSIONS.union(TESSELLATION_EXTENSIONS));
pub(crate) const TEXTURE_BUFFERS: Availability = SINCE_ES320.or_with(any!(EXT_TEXTURE_BUFFER, OES_TEXTURE_BUFFER));
pub(crate) const CUBE_ARRAYS: Availability =
    SINCE_ES320.or_with(any!(EXT_TEXTURE_CUBE_MAP_ARRAY, OES_TEXTURE_CUBE_MAP_ARRAY));
pub(crate) const MULTISAMPLE_ARRAYS: Availability = SINCE_ES320.or_with(any!(OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY));
pub(crate) const IMAGE_ATOMICS: Availability = SINCE_ES320.or_with(any!(OES_SHADER_IMAGE_ATOMIC));
pub(crate) const SAMPLE_VARIABLES: Availability = SINCE_ES320.or_with(any!(OES_SAMPLE_VARIABLES));
/// `sample` and the `interpolateAt` functions.
pub(crate) const SAMPLE_INTERPOLATION: Availability = SINCE_ES320.or_with(any!(OES_SHADER_MULTISAMPLE_INTERPOLATION));
pub(crate) const ADVANCED_BLENDING: Availability = SINCE_ES320.or_with(any!(KHR_BLEND_EQUATION_ADVANCED));

pub(crate) const LAYOUTS: Availability =
    SINCE_ES300.or_with(any!(EXT_SEPARATE_SHADER_OBJECTS, EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT));
pub(crate) const LOCATIONS: Availability = SINCE_ES300.or_with(any!(EXT_SEPARATE_SHADER_OBJECTS));
pub(crate) const VARYING_LOCATIONS: Availability = SINCE_ES310.or_with(any!(EXT_SEPARATE_SHADER_OBJECTS));
/// Declaring `gl_Position` and `gl_PointSize` again, outside a block.
pub(crate) const REDECLARED_POSITION: Availability = Availability::by_extension(any!(EXT_SEPARATE_SHADER_OBJECTS));
pub(crate) const FETCH: Availability = Availability::by_extension(FETCH_EXTENSIONS).only(Stage::Fragment);
pub(crate) const COHERENT_FETCH: Availability = Availability::by_extension(any!(EXT_SHADER_FRAMEBUFFER_FETCH));
pub(crate) const NONCOHERENT_FETCH: Availability =
    Availability::by_extension(any!(EXT_SHADER_FRAMEBUFFER_FETCH_NON_COHERENT));
pub(crate) const DUAL_SOURCE: Availability = Availability::by_extension(any!(EXT_BLEND_FUNC_EXTENDED));
pub(crate) const DISTANCES: Availability = Availability::by_extension(any!(EXT_CLIP_CULL_DISTANCE));
pub(crate) const MULTIVIEW: Availability = Availability::by_extension(any!(OVR_MULTIVIEW, OVR_MULTIVIEW2));
pub(crate) const NOPERSPECTIVE: Availability = Availability::by_extension(any!(NV_SHADER_NOPERSPECTIVE_INTERPOLATION));
/// `mix` of integers and booleans.
pub(crate) const INTEGER_MIX: Availability = SINCE_ES310.or_with(any!(EXT_SHADER_INTEGER_MIX));
pub(crate) const IMPLICIT_CONVERSIONS: Availability = Availability::by_extension(any!(EXT_SHADER_IMPLICIT_CONVERSIONS));
/// Any expression as the initialiser of a global, calls included.
pub(crate) const GLOBAL_INITIALIZERS: Availability =
    Availability::by_extension(any!(EXT_SHADER_NON_CONSTANT_GLOBAL_INITIALIZERS));

/// What a shader needs in order to be of this stage.
pub(crate) fn stage(stage: Stage) -> Availability {
    match stage {
        Stage::Vertex | Stage::Fragment => ALWAYS,
        Stage::TessControl | Stage::TessEvaluation => TESSELLATION,
        Stage::Geometry => GEOMETRY,
        Stage::Compute => SINCE_ES310,
    }
}

/// What a shader of this stage needs in order to mention `gl_PointSize`.
pub(crate) fn point_size(stage: Stage) -> Availability {
    match stage {
        Stage::TessControl | Stage::TessEvaluation => {
            Availability::by_extension(any!(EXT_TESSELLATION_POINT_SIZE, OES_TESSELLATION_POINT_SIZE))
        }
        Stage::Geometry => Availability::by_extension(any!(EXT_GEOMETRY_POINT_SIZE, OES_GEOMETRY_POINT_SIZE)),
        Stage::Vertex | Stage::Fragment | Stage::Compute => ALWAYS,
    }
}

/// What `GL_ANDROID_extension_pack_es31a` turns on.
pub(crate) const EXTENSION_PACK: Extensions = any!(
    KHR_BLEND_EQUATION_ADVANCED,
    OES_SAMPLE_VARIABLES,
    OES_SHADER_IMAGE_ATOMIC,
    OES_SHADER_MULTISAMPLE_INTERPOLATION,
    OES_TEXTURE_STORAGE_MULTISAMPLE_2D_ARRAY,
    EXT_GEOMETRY_SHADER,
    EXT_GPU_SHADER5,
    EXT_PRIMITIVE_BOUNDING_BOX,
    EXT_SHADER_IO_BLOCKS,
    EXT_TESSELLATION_SHADER,
    EXT_TEXTURE_BUFFER,
    EXT_TEXTURE_CUBE_MAP_ARRAY
);
