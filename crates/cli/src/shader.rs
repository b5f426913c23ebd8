//! `glesvk shader`.

mod reflection;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use glesvk_glsl::{Compiled, LinkOptions, Options, Reflection, Shader, Stage};
use serde_json::json;

const EXAMPLES: &str = "\
Examples:
  glesvk shader water.vert lit.frag                  Compile and link one program
  glesvk shader shaders/*.vert shaders/*.frag        Compile all, and link those named alike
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
    /// Files that end in .vert or .frag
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
    modules: [Vec<u32>; 2],
}

struct Pair<'a> {
    paths: [&'a Path; 2],
    /// The error is the log.
    built: Result<Built, String>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let files = arguments.files.iter().map(|path| compile(path)).collect::<Result<Vec<_>>>()?;
    let pairs = link_pairs(&files);
    let valid = files.iter().all(|file| file.compiled.shader.is_some()) && pairs.iter().all(|pair| pair.built.is_ok());
    let mut out = io::stdout().lock();
    if arguments.json {
        writeln!(out, "{:#}", report(valid, &files, &pairs))?;
    } else {
        for File { path, compiled, .. } in &files {
            let verdict = if compiled.shader.is_some() { "compiled" } else { "not valid" };
            write!(out, "{}: {verdict}\n{}", path.display(), compiled.log)?;
        }
    }
    for pair in &pairs {
        present(arguments, pair, &mut out)?;
    }
    let needs_program = arguments.reflection || arguments.disassemble || arguments.spirv.is_some();
    ensure!(!(needs_program && valid && pairs.is_empty()), "reflection and SPIR-V need a .vert and a .frag to link");
    Ok(if valid { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn compile(path: &Path) -> Result<File<'_>> {
    let stage = match path.extension().and_then(|extension| extension.to_str()).map(str::to_ascii_lowercase).as_deref()
    {
        Some("vert") => Stage::Vertex,
        Some("frag") => Stage::Fragment,
        _ => bail!("the name {} must end in .vert or .frag, to tell its stage", path.display()),
    };
    let source = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(File { path, stage, compiled: glesvk_glsl::compile(stage, &[&source], &Options::default()) })
}

/// Two files make a program whatever their names; among more, those do that differ only in their endings.
fn link_pairs<'a>(files: &[File<'a>]) -> Vec<Pair<'a>> {
    let shaders = |stage| {
        let of_stage = files.iter().filter(move |file| file.stage == stage);
        of_stage.filter_map(|file| Some((file.path, file.compiled.shader.as_ref()?)))
    };
    let pairs = shaders(Stage::Vertex).filter_map(|(vertex_path, vertex)| {
        let belongs = |path: &Path| files.len() == 2 || path.with_extension("") == vertex_path.with_extension("");
        let (fragment_path, fragment) = shaders(Stage::Fragment).find(|(path, _)| belongs(path))?;
        Some(Pair { paths: [vertex_path, fragment_path], built: build(vertex, fragment) })
    });
    pairs.collect()
}

fn build(vertex: &Arc<Shader>, fragment: &Arc<Shader>) -> Result<Built, String> {
    let program = glesvk_glsl::link(&[vertex.clone(), fragment.clone()], &LinkOptions::default())?;
    let modules =
        glesvk_spirv::translate(&program, &glesvk_spirv::Options::BARE).map_err(|error| format!("ERROR: {error}\n"))?;
    Ok(Built {
        reflection: program.reflection,
        modules: [Stage::Vertex, Stage::Fragment].map(|stage| modules.stages[stage].clone()),
    })
}

fn report(valid: bool, files: &[File], pairs: &[Pair]) -> serde_json::Value {
    let shaders = files.iter().map(|File { path, compiled, .. }| {
        json!({ "file": path.to_string_lossy(), "valid": compiled.shader.is_some(), "log": compiled.log })
    });
    let programs = pairs.iter().map(|Pair { paths, built }| {
        json!({
            "files": paths.map(Path::to_string_lossy),
            "valid": built.is_ok(),
            "log": built.as_ref().err().map_or("", String::as_str),
            "reflection": built.as_ref().ok().map(|built| &built.reflection),
        })
    });
    json!({ "valid": valid, "shaders": shaders.collect::<Vec<_>>(), "programs": programs.collect::<Vec<_>>() })
}

fn present(arguments: &Arguments, Pair { paths, built }: &Pair, out: &mut impl Write) -> Result<()> {
    if !arguments.json {
        write!(out, "{} + {}: ", paths[0].display(), paths[1].display())?;
        match built {
            Ok(_) => writeln!(out, "linked")?,
            Err(log) => write!(out, "not valid\n{log}")?,
        }
    }
    let Ok(built) = built else { return Ok(()) };
    if arguments.reflection {
        reflection::print(&built.reflection, out)?;
    }
    for (source, words) in paths.iter().zip(&built.modules) {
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
