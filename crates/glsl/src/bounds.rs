//! The compiler's own limits. They keep its time, memory and stack bounded whatever the source, and what links
//! within what SPIR-V can express.

/// A limit on something that takes stack.
pub(crate) struct Recursion {
    pub what: &'static str,
    /// What fits in 512 KiB. Past it, compilation starts again on a thread of its own.
    pub on_callers_stack: u32,
    pub limit: u32,
}

/// Bytes of source, over all strings.
pub(crate) const SOURCE_BYTES: usize = 4 << 20;
/// Characters of an identifier or a number. The specification sets this one.
pub(crate) const TOKEN_LENGTH: usize = 1024;
/// Tokens that macro expansion may produce or copy, over the whole shader.
pub(crate) const EXPANDED_TOKENS: usize = 1 << 20;
/// Macro calls within the arguments of macro calls.
pub(crate) const MACRO_NESTING: Recursion =
    Recursion { what: "the nesting of macro calls", on_callers_stack: 64, limit: 1024 };
pub(crate) const MACRO_PARAMETERS: usize = 256;
/// Brackets, blocks and prefix operators within each other: everything that makes a parser recurse.
/// The parsers of Mesa and ANGLE stop at 10,000 states, and take at least one for each level.
pub(crate) const NESTING: Recursion = Recursion { what: "nesting", on_callers_stack: 128, limit: 10_240 };
/// The stack of the thread that compiles what nests deeply: twice what the limits need in an unoptimised build.
pub(crate) const OWN_STACK_BYTES: usize = 96 << 20;
/// Branches and loops within each other, as `depth` counts them: SPIR-V's 1,023, less room for those that lowering adds.
pub(crate) const CONTROL_DEPTH: u32 = 1000;
/// Levels of an expression's tree. A chain such as `a + b + c` is one level, however long.
pub(crate) const EXPRESSION_DEPTH: u16 = 12_288;
/// Structures, and arrays that are elements of arrays. With an array at every level,
/// an access has nearly the 255 indices that SPIR-V allows.
pub(crate) const STRUCT_NESTING: u32 = 120;
/// Members of a structure or block. SPIR-V sets this one, and the next two.
pub(crate) const MEMBERS: usize = 16_383;
pub(crate) const SWITCH_LABELS: usize = 16_383;
/// Parameters of a function. Each sampler within one adds two: an image and a sampler.
pub(crate) const PARAMETERS: u64 = 255;
/// What fits in one SPIR-V instruction, which has 65,535 words and needs three for itself. Like the next, it does not
/// apply to the outermost arrays of a storage block, unless they are used whole.
pub(crate) const ARRAY_LENGTH: u32 = 65_532;
/// Scalars and samplers in one value.
pub(crate) const TYPE_SCALARS: u32 = 1 << 20;
/// Scalars that constant folding may produce or compare, over the whole shader.
pub(crate) const CONSTANT_SCALARS: usize = 1 << 22;
/// Operations that `main` reaches, as `size` estimates them: half of SPIR-V's bound on ids.
pub(crate) const OPERATIONS: u64 = 1 << 21;
/// Global variables in use: SPIR-V's 65,535, less room for a stage's interface and resources.
pub(crate) const GLOBALS: usize = 65_000;
/// Functions in use times global variables in use, which the time and memory of translation grow with.
pub(crate) const FUNCTIONS_TIMES_GLOBALS: usize = 1 << 22;
/// Uniform locations, whatever the context allows. Reflection has an entry for each.
pub(crate) const UNIFORM_LOCATIONS: u32 = 1 << 20;
/// Buffer variables that a program lists.
pub(crate) const BUFFER_VARIABLES: u32 = 1 << 18;
/// Errors after which compilation stops, and warnings after which no more are logged.
pub(crate) const MESSAGES: usize = 50;
