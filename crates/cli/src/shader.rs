//! `glesvk shader`.

mod reflection;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use glesvk_glsl::{Compiled, Limits, LinkOptions, Options, PerStage, Reflection, Shader, Stage, StageLimits, Stages};
use serde_json::json;

const EXAMPLES: &str = "\
Examples:
  glesvk shader water.vert lit.frag                  Compile and link one program
  glesvk shader shaders/*.vert shaders/*.frag        Compile all, and link those named alike
  glesvk shader land.vert land.tesc land.tese lit.frag
  glesvk shader --reflection particles.comp
  glesvk shader --reflection water.vert water.frag
  glesvk shader --spirv out water.vert water.frag    Write out/water.vert.spv and out/water.frag.spv

The exit status is 0 if every shader and program is valid.";

/// Compile and link GLSL ES shaders, without a GPU
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Print each program's attributes, uniforms, blocks and outputs
    #[arg(long)]
    reflection: bool,
    /// Write each program's SPIR-V modules to this folder
    #[arg(long, value_name = "FOLDER")]
    spirv: Option<PathBuf>,
    /// Print each program's SPIR-V as text, by way of spirv-dis
    #[arg(long)]
    disassemble: bool,
    /// Print the logs and the reflection as JSON
    #[arg(long, conflicts_with_all = ["reflection", "disassemble"])]
    json: bool,
    /// Files that end in .vert, .tesc, .tese, .geom, .frag or .comp
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
}

struct File<'a> {
    path: &'a Path,
    stage: Stage,
    compiled: Compiled,
}

/// A program as far as the SPIR-V that a device would get.
struct Built {
    reflection: Reflection,
    modules: PerStage<Vec<u32>>,
}

struct Program<'a> {
    paths: PerStage<&'a Path>,
    /// The error is the log.
    built: Result<Built, String>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let files = arguments.files.iter().map(|path| compile(path)).collect::<Result<Vec<_>>>()?;
    let programs = link_programs(&files);
    let valid =
        files.iter().all(|file| file.compiled.shader.is_some()) && programs.iter().all(|program| program.built.is_ok());
    let mut out = io::stdout().lock();
    if arguments.json {
        writeln!(out, "{:#}", report(valid, &files, &programs))?;
    } else {
        for File { path, compiled, .. } in &files {
            let verdict = if compiled.shader.is_some() { "compiled" } else { "not valid" };
            write!(out, "{}: {verdict}\n{}", path.display(), compiled.log)?;
        }
    }
    for program in &programs {
        present(arguments, program, &mut out)?;
    }
    let needs_program = arguments.reflection || arguments.disassemble || arguments.spirv.is_some();
    ensure!(
        !(needs_program && valid && programs.is_empty()),
        "reflection and SPIR-V need a .vert and a .frag to link, or a .comp"
    );
    Ok(if valid { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn compile(path: &Path) -> Result<File<'_>> {
    let ending = path.extension().unwrap_or_default();
    let Some(stage) = Stage::ALL.into_iter().find(|stage| ending.eq_ignore_ascii_case(stage.file_extension())) else {
        bail!("the name {} must end in .vert, .tesc, .tese, .geom, .frag or .comp, to tell its stage", path.display());
    };
    let source = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(File {
        path,
        stage,
        compiled: glesvk_glsl::compile(stage, &[&source], &Options { limits: limits(), ..Options::default() }),
    })
}

/// The least that ES 3.2 guarantees, except that every stage can store as a compute shader can.
fn limits() -> Limits {
    let least = Limits::default();
    let StageLimits { storage_blocks, image_uniforms, atomic_counters, atomic_counter_buffers, .. } =
        least.stages[Stage::Compute];
    Limits {
        stages: least.stages.map(|&own| StageLimits {
            storage_blocks,
            image_uniforms,
            atomic_counters,
            atomic_counter_buffers,
            ..own
        }),
        max_combined_shader_output_resources: storage_blocks + image_uniforms + least.max_draw_buffers,
        ..least
    }
}

/// A compute shader is a program by itself. The other files make one whatever their names, if no two are of one stage.
/// Otherwise those do that differ only in their endings.
fn link_programs<'a>(files: &[File<'a>]) -> Vec<Program<'a>> {
    let drawing = || files.iter().filter(|file| file.stage != Stage::Compute);
    let are_one = drawing().map(|file| file.stage).collect::<Stages>().iter().count() == drawing().count();
    let link = |first: &File<'a>| {
        let belongs = |file: &&File| are_one || file.path.with_extension("") == first.path.with_extension("");
        let members: PerStage<&File> = match first.stage {
            Stage::Compute => [(first.stage, first)].into_iter().collect(),
            Stage::Vertex => drawing().filter(belongs).map(|file| (file.stage, file)).collect(),
            _ => return None,
        };
        let shaders: Vec<_> = members.values().map(|file| file.compiled.shader.clone()).collect::<Option<_>>()?;
        let is_whole = first.stage == Stage::Compute || members.get(Stage::Fragment).is_some();
        is_whole.then(|| Program { paths: members.map(|file| file.path), built: build(&shaders) })
    };
    files.iter().filter_map(link).collect()
}

fn build(shaders: &[Arc<Shader>]) -> Result<Built, String> {
    let program = glesvk_glsl::link(shaders, &LinkOptions { limits: limits(), ..LinkOptions::default() })?;
    let modules =
        glesvk_spirv::translate(&program, &glesvk_spirv::Options::BARE).map_err(|error| format!("ERROR: {error}\n"))?;
    Ok(Built { reflection: program.reflection, modules: modules.stages })
}

fn report(valid: bool, files: &[File], programs: &[Program]) -> serde_json::Value {
    let shaders = files.iter().map(|File { path, compiled, .. }| {
        json!({ "file": path.to_string_lossy(), "valid": compiled.shader.is_some(), "log": compiled.log })
    });
    let programs = programs.iter().map(|Program { paths, built }| {
        json!({
            "files": paths.values().map(|path| path.to_string_lossy()).collect::<Vec<_>>(),
            "valid": built.is_ok(),
            "log": built.as_ref().err().map_or("", String::as_str),
            "reflection": built.as_ref().ok().map(|built| &built.reflection),
        })
    });
    json!({ "valid": valid, "shaders": shaders.collect::<Vec<_>>(), "programs": programs.collect::<Vec<_>>() })
}

fn present(arguments: &Arguments, Program { paths, built }: &Program, out: &mut impl Write) -> Result<()> {
    if !arguments.json {
        let names: Vec<_> = paths.values().map(|path| path.to_string_lossy()).collect();
        write!(out, "{}: ", names.join(" + "))?;
        match built {
            Ok(_) => writeln!(out, "linked")?,
            Err(log) => write!(out, "not valid\n{log}")?,
        }
    }
    let Ok(built) = built else { return Ok(()) };
    if arguments.reflection {
        reflection::print(&built.reflection, out)?;
    }
    for (source, words) in paths.values().zip(built.modules.values()) {
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        if let Some(folder) = &arguments.spirv {
            let mut name = source.file_name().unwrap_or_default().to_owned();
            name.push(".spv");
            let path = folder.join(name);
            let written = fs::create_dir_all(folder).and_then(|()| fs::write(&path, &bytes));
            written.with_context(|| format!("cannot write {}", path.display()))?;
        }
        if arguments.disassemble {
            writeln!(out, "; {}", source.display())?;
            out.write_all(&disassemble(&bytes)?)?;
        }
    }
    Ok(())
}

fn disassemble(module: &[u8]) -> Result<Vec<u8>> {
    let mut file = tempfile::NamedTempFile::new()?;
    file.write_all(module)?;
    let output = Command::new("spirv-dis").arg(file.path()).output();
    let output = output.context("cannot run spirv-dis, which the spirv-tools package has")?;
    ensure!(output.status.success(), "spirv-dis failed: {}", String::from_utf8_lossy(&output.stderr).trim());
    Ok(output.stdout)
}
