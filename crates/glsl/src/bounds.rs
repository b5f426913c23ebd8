//! The compiler's own limits. They keep its time, memory and stack bounded whatever the source, and what links
//! within what SPIR-V can express.

/// Bytes of source, over all strings.
pub(crate) const SOURCE_BYTES: usize = 4 << 20;
/// Characters of an identifier or a number. The specification sets this one.
pub(crate) const TOKEN_LENGTH: usize = 1024;
/// Tokens that macro expansion may produce or copy, over the whole shader.
pub(crate) const EXPANDED_TOKENS: usize = 1 << 20;
/// Macro calls within the arguments of macro calls.
pub(crate) const MACRO_NESTING: u32 = 64;
pub(crate) const MACRO_PARAMETERS: usize = 256;
/// Brackets, blocks and prefix operators within each other: everything that makes a parser recurse.
pub(crate) const NESTING: u32 = 128;
/// Levels of statements, where each `else if` is one more.
pub(crate) const STATEMENT_DEPTH: u32 = 256;
/// Levels of an expression's tree, where each operator of `a + b + c` is one more.
pub(crate) const EXPRESSION_DEPTH: u16 = 1024;
pub(crate) const STRUCT_NESTING: u32 = 32;
/// Members of a structure or block. SPIR-V sets this one, and the next two.
pub(crate) const MEMBERS: usize = 16_383;
pub(crate) const SWITCH_LABELS: usize = 16_383;
/// Parameters of a function. Each sampler within one adds two: an image and a sampler.
pub(crate) const PARAMETERS: u64 = 255;
/// What fits in one SPIR-V instruction, which has 65,535 words and needs three for itself.
pub(crate) const ARRAY_LENGTH: u32 = 65_532;
/// Scalars and samplers in one value.
pub(crate) const TYPE_SCALARS: u32 = 1 << 18;
/// Scalars that constant folding may produce or compare, over the whole shader.
pub(crate) const CONSTANT_SCALARS: usize = 1 << 22;
/// Operations that `main` reaches, as `size` estimates them: half of SPIR-V's bound on ids.
pub(crate) const OPERATIONS: u64 = 1 << 21;
/// Global variables in use: SPIR-V's 65,535, less room for a stage's interface and resources.
pub(crate) const GLOBALS: usize = 65_000;
/// Functions in use times global variables in use, which the time and memory of translation grow with.
pub(crate) const FUNCTIONS_TIMES_GLOBALS: usize = 1 << 22;
/// Errors after which compilation stops, and warnings after which no more are logged.
pub(crate) const MESSAGES: usize = 50;
