pub use glesvk_glsl::Stage;
use glesvk_glsl::{Limits, LinkOptions, Program, StageLimits};
use glesvk_spirv::{Capture, Modules, Options, Variant};
use spirv_tools::TargetEnv;
use spirv_tools::assembler::{Assembler, DisassembleOptions};
use spirv_tools::val::Validator;

const TARGET: Option<TargetEnv> = Some(TargetEnv::Vulkan_1_1);

pub const NATIVE: Options = Options {
    remap_depth: false,
    capture: Capture::Native,
    max_uniform_buffers: 16,
    match_varying_precisions: false,
    guard_image_loads: false,
    has_geometry_point_size: true,
    ..Options::BARE
};
pub const FALLBACKS: Options = Options::BARE;
pub const EMPTY_MAIN: &str = "void main() {}";

/// A 3.00 shader with `highp` floats.
pub fn es3(body: &str) -> String {
    format!("#version 300 es\nprecision highp float;\n{body}")
}

pub fn link(vertex: &str, fragment: &str, options: &LinkOptions) -> Program {
    let [vertex, fragment] = [(Stage::Vertex, vertex), (Stage::Fragment, fragment)].map(|(stage, source)| {
        let options = glesvk_glsl::Options { multisample_samplers: true, ..Default::default() };
        let compiled = glesvk_glsl::compile(stage, &[source.as_bytes()], &options);
        compiled.shader.unwrap_or_else(|| panic!("{}", compiled.log))
    });
    glesvk_glsl::link(&[vertex, fragment], options).unwrap_or_else(|log| panic!("{log}"))
}

/// Links 3.20 shaders with `highp` defaults and every extension, where each stage has all the resources.
pub fn link_stages(stages: &[(Stage, &str)], options: &LinkOptions) -> Program {
    let mut limits = Limits {
        max_image_units: 64,
        max_combined_image_uniforms: 64,
        max_combined_shader_output_resources: 64,
        max_atomic_counter_bindings: 8,
        max_combined_atomic_counter_buffers: 8,
        ..Limits::default()
    };
    let compute = StageLimits { image_uniforms: 64, atomic_counter_buffers: 8, ..limits.stages[Stage::Compute] };
    limits.stages = limits.stages.map(|&own| StageLimits {
        input_components: own.input_components,
        output_components: own.output_components,
        ..compute
    });
    let shaders = stages.iter().map(|&(stage, body)| {
        let source =
            format!("#version 320 es\n#extension all : warn\nprecision highp float; precision highp int;\n{body}");
        let compiled =
            glesvk_glsl::compile(stage, &[source.as_bytes()], &glesvk_glsl::Options { limits, ..Default::default() });
        compiled.shader.unwrap_or_else(|| panic!("{}", compiled.log))
    });
    glesvk_glsl::link(&shaders.collect::<Vec<_>>(), &LinkOptions { limits, ..options.clone() })
        .unwrap_or_else(|log| panic!("{log}"))
}

/// The text of the module of a stage that is alone in its program.
pub fn stage_text(stage: Stage, body: &str, options: Options) -> String {
    let program = link_stages(&[(stage, body)], &LinkOptions { separable: true, ..Default::default() });
    disassemble(&translate(&program, options).stages[stage])
}

/// Those beyond `Shader`, sorted.
pub fn capabilities(text: &str) -> Vec<&str> {
    let mut found: Vec<&str> =
        text.lines().filter_map(|line| line.strip_prefix("OpCapability ")).filter(|&name| name != "Shader").collect();
    found.sort_unstable();
    found
}

pub fn capturing(names: &[&str]) -> LinkOptions {
    LinkOptions { feedback_varyings: names.iter().map(|&name| name.to_owned()).collect(), ..Default::default() }
}

pub fn translate(program: &Program, options: Options) -> Modules {
    let modules = glesvk_spirv::translate(program, &options).unwrap();
    modules.stages.values().chain(&modules.capturing).chain(&modules.multisampled).for_each(|words| validate(words));
    modules
}

pub fn variant(modules: &Modules, variant: Variant) -> Option<Vec<u32>> {
    modules.variant(variant).unwrap().map(Vec::from).inspect(|words| validate(words))
}

fn validate(words: &[u32]) {
    if let Err(error) = spirv_tools::val::create(TARGET).validate(words, None) {
        panic!("{error}\n{}", disassemble(words));
    }
}

pub fn modules(vertex: &str, fragment: &str) -> Modules {
    translate(&link(vertex, fragment, &LinkOptions::default()), NATIVE)
}

/// The text of a 3.00 fragment shader's module.
pub fn fragment_text(body: &str) -> String {
    disassemble(&modules(&es3(EMPTY_MAIN), &es3(body)).stages[Stage::Fragment])
}

pub fn disassemble(words: &[u32]) -> String {
    let options = DisassembleOptions { no_header: true, indent: false, comment: false, ..Default::default() };
    spirv_tools::assembler::create(TARGET).disassemble(words, options).unwrap().unwrap()
}

/// The ids of the instructions whose text contains `pattern`.
pub fn results<'a>(text: &'a str, pattern: &str) -> Vec<&'a str> {
    let matching = text.lines().filter(|line| line.contains(pattern));
    matching.filter_map(|line| Some(line.split_once(" = ")?.0)).collect()
}

/// The decorations of an id, sorted.
pub fn decorations<'a>(text: &'a str, id: &str) -> Vec<&'a str> {
    let prefix = format!("OpDecorate {id} ");
    let mut found: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix(&prefix)).collect();
    found.sort_unstable();
    found
}

/// The type and decorations of each `Input` or `Output` variable that has a location.
pub fn locations(words: &[u32], class: &str) -> Vec<String> {
    let text = disassemble(words);
    let pattern = format!(" = OpVariable %_ptr_{class}_");
    let variables = text.lines().filter_map(|line| line.split_once(&pattern));
    let described = variables.map(|(id, rest)| {
        let ty = rest.split(' ').next().unwrap();
        format!("{ty}: {}", decorations(&text, id).join(", "))
    });
    described.filter(|description| description.contains("Location")).collect()
}
