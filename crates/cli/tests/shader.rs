//! `glesvk shader`, as a user runs it.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const FILES: [(&str, &str); 6] = [
    (
        "a.vert",
        "attribute vec4 p; uniform mat4 m[2]; varying vec2 v; void main() { v = p.xy; gl_Position = m[1] * p; }",
    ),
    ("a.frag", "varying lowp vec2 v; uniform sampler2D t; void main() { gl_FragColor = texture2D(t, v); }"),
    ("other.frag", "varying lowp vec3 v; void main() {}"),
    ("broken.vert", "void main() {\n  x;\n}"),
    (
        "sum.comp",
        "#version 310 es\nlayout(local_size_x = 8) in; layout(std430, binding = 1) buffer B { uint total; vec2 items[]; }; void main() { atomicAdd(total, 1u); }",
    ),
    ("wide.geom", "#version 320 es\nlayout(points) in; layout(points, max_vertices = 1) out; void main() {}"),
];

struct Outcome {
    status: Option<i32>,
    printed: String,
    folder: TempDir,
}

fn shader(arguments: &str) -> Outcome {
    let folder = TempDir::new().unwrap();
    for (name, source) in FILES {
        fs::write(folder.path().join(name), source).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_glesvk"));
    let output = command.arg("shader").args(arguments.split(' ')).current_dir(&folder).output().unwrap();
    Outcome {
        status: output.status.code(),
        printed: String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        folder,
    }
}

#[test]
fn a_valid_program_is_reflected() {
    let Outcome { status, printed, .. } = shader("--reflection a.vert a.frag");
    let expected = "\
a.vert: compiled
a.frag: compiled
a.vert + a.frag: linked
  attribute  vec4 p             location 0
  uniform    mat4 m[2]          location 0, offset 0
  uniform    sampler2D t        location 2, sampler slot 0
  output     vec4 gl_FragColor  location 0
";
    assert_eq!((status, printed.as_str()), (Some(0), expected));
}

#[test]
fn a_compute_shader_is_a_program_by_itself() {
    let Outcome { status, printed, .. } = shader("--reflection sum.comp");
    let expected = "\
sum.comp: compiled
sum.comp: linked
  buffer     B             index 0, binding 1, 16 bytes
  variable   uint total    block 0, offset 0
  variable   vec2 items[]  block 0, offset 8, array stride 8
  group      local size    8 by 1 by 1
";
    assert_eq!((status, printed.as_str()), (Some(0), expected));
}

#[test]
fn faults_are_printed_and_fail() {
    for (arguments, message) in [
        ("broken.vert", "broken.vert: not valid\nERROR: 0:2: 'x' is not declared\n      x;\n      ^\n"),
        ("other.frag a.vert", "a.vert + other.frag: not valid\nERROR: the varying 'v'"),
        (
            "a.frag wide.geom a.vert",
            "a.vert + wide.geom + a.frag: not valid\nERROR: the vertex and geometry shaders must",
        ),
        ("absent.vert", "cannot read absent.vert"),
        ("a.glsl", "must end in .vert, .tesc, .tese, .geom, .frag or .comp"),
        ("--reflection a.vert", "need a .vert and a .frag"),
    ] {
        let Outcome { status, printed, .. } = shader(arguments);
        assert!(status == Some(1) && printed.contains(message), "{arguments}: {status:?}\n{printed}");
    }
}

#[test]
fn among_many_files_those_named_alike_are_linked() {
    let Outcome { status, printed, .. } = shader("--json other.frag a.vert a.frag broken.vert");
    let report: serde_json::Value = serde_json::from_str(&printed).unwrap();
    assert_eq!((status, &report["valid"], &report["shaders"][3]["valid"]), (Some(1), &false.into(), &false.into()));
    assert_eq!(report["programs"].as_array().unwrap().len(), 1);
    assert_eq!(report["programs"][0]["files"], serde_json::json!(["a.vert", "a.frag"]));
    assert_eq!(report["programs"][0]["reflection"]["uniforms"][1]["name"], "t");
}

#[test]
fn spirv_is_written_and_disassembled() {
    let Outcome { status, printed, folder } = shader("--spirv out --disassemble a.vert a.frag");
    assert_eq!(status, Some(0), "{printed}");
    assert!(printed.contains("OpEntryPoint Vertex") && printed.contains("OpEntryPoint Fragment"), "{printed}");
    for name in ["out/a.vert.spv", "out/a.frag.spv"] {
        assert!(fs::read(folder.path().join(name)).unwrap().starts_with(&0x0723_0203u32.to_le_bytes()));
    }
}
