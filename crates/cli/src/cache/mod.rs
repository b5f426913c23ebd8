//! `glesvk cache`.

mod precompile;
mod show;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use glesvk_egl::settings::settings;
use glesvk_programs::{Pack, section};
use glesvk_store::{Directory, replace_file};
use serde_json::json;

const EXAMPLES: &str = "\
Examples:
  glesvk run --cache-dir play -- ./game              Record the states that a game draws with
  glesvk cache --cache-dir play export game.pack     Write them to a pack, for GLESVK_CACHE_PACK
  glesvk cache --cache-dir play export --shaders game.glesvk.pack
                                                     The same with shader text, to ship next to ./game
  glesvk cache merge a.pack b.pack -o game.pack      Join the packs of several players
  glesvk cache show game.pack                        List what a pack holds
  glesvk cache precompile game.glesvk.pack           Fill the cache at install time";

const SECTIONS: [(&str, &str); 7] = [
    (section::SHADERS, "shaders"),
    (section::PROGRAMS, "programs"),
    (section::STATES, "states"),
    (section::PIPELINES, "pipelines"),
    (section::SOURCES, "sources"),
    (section::RECIPES, "recipes"),
    (section::HISTORIES, "histories"),
];

/// Inspect, export, fill and clear the pipeline cache
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The cache's folder, if it is not the one that programs use by default
    #[arg(long, value_name = "FOLDER", global = true)]
    cache_dir: Option<PathBuf>,
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show what the cache, or a pack, holds
    Info {
        pack: Option<PathBuf>,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Write the recorded states to a pack, which works on any device and with later releases
    Export {
        pack: PathBuf,
        /// Add shader text and the order of use, so that a first run can compile programs before it links them
        #[arg(long)]
        shaders: bool,
    },
    /// List a pack's programs, with their shaders and states
    Show {
        pack: PathBuf,
        /// Print JSON, with the shaders' text
        #[arg(long)]
        json: bool,
    },
    /// Compile all that is in a pack with shaders into the cache, on all cores
    Precompile {
        pack: PathBuf,
        /// Also give the pack's order to the application with this name: its executable's, or its GLESVK_APPLICATION
        #[arg(long, value_name = "NAME")]
        application: Option<String>,
    },
    /// Join packs into one
    Merge {
        #[arg(required = true)]
        packs: Vec<PathBuf>,
        /// The pack to write, which may be one of the inputs
        #[arg(short, long, value_name = "PACK")]
        output: PathBuf,
    },
    /// Remove everything from the cache
    Clear,
}

impl Arguments {
    fn directory(&self) -> Result<Directory> {
        let root = self.cache_dir.clone().or_else(|| settings().cache_directory.clone());
        let root = root.context("the cache is off or has no home: name its folder with --cache-dir")?;
        Ok(Directory::new(root, settings().cache_max_bytes))
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    match &arguments.action {
        Action::Info { pack: None, json } => describe_cache(&arguments.directory()?, *json),
        Action::Info { pack: Some(path), json: false } => println!("{}: {}", path.display(), contents(&read(path)?)),
        Action::Info { pack: Some(path), json: true } => println!("{:#}", contents_as_json(&read(path)?)),
        Action::Show { pack, json: false } => print!("{}", show::text(&read(pack)?)),
        Action::Show { pack, json: true } => println!("{:#}", show::json(&read(pack)?)),
        Action::Precompile { pack, application } => {
            precompile::run(&read(pack)?, &arguments.directory()?, application.as_deref())?
        }
        Action::Export { pack: path, shaders } => {
            let directory = arguments.directory()?;
            let pack = if *shaders { Pack::from_cache_with_shaders(&directory) } else { Pack::from_cache(&directory) };
            let root = directory.root().display();
            ensure!(pack.state_count() > 0, "{root} has no recorded states: run a program with this cache first");
            ensure!(
                pack.has_shaders() == *shaders,
                "{root} has no shader text: run the program again with this release"
            );
            write(&pack, path)?;
            let lacking = pack.programs().into_iter().filter(|&id| pack.stages(id).next().is_none()).count();
            if *shaders && lacking > 0 {
                eprintln!("The cache had no shader text for {}", counted(lacking, "program"));
            }
        }
        Action::Merge { packs, output } => {
            let mut merged = Pack::default();
            for path in packs {
                merged.merge(&read(path)?);
            }
            write(&merged, output)?;
        }
        Action::Clear => {
            let directory = arguments.directory()?;
            directory.clear().with_context(|| format!("cannot clear {}", directory.root().display()))?;
            println!("Cleared {}", directory.root().display());
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn read(path: &Path) -> Result<Pack> {
    Pack::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn write(pack: &Pack, path: &Path) -> Result<()> {
    let failure = || format!("cannot write {}", path.display());
    replace_file(path, pack.to_text().with_context(failure)?.as_bytes()).with_context(failure)?;
    eprintln!("Wrote {} to {}", contents(pack), path.display());
    Ok(())
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn contents(pack: &Pack) -> String {
    format!("{} of {}", counted(pack.state_count(), "state"), counted(pack.program_count(), "program"))
}

fn contents_as_json(pack: &Pack) -> serde_json::Value {
    json!({ "programs": pack.program_count(), "states": pack.state_count() })
}

fn describe_cache(directory: &Directory, as_json: bool) {
    let usage = SECTIONS.map(|(section, name)| (name, directory.usage(section)));
    let bytes: u64 = usage.iter().map(|(_, usage)| usage.bytes).sum();
    let (folder, max_bytes) = (directory.root().to_string_lossy(), settings().cache_max_bytes);
    let recorded = Pack::from_cache(directory);
    if as_json {
        let sections =
            usage.map(|(name, usage)| (name.to_owned(), json!({ "entries": usage.entries, "bytes": usage.bytes })));
        let (sections, recorded) = (serde_json::Map::from_iter(sections), contents_as_json(&recorded));
        let report = json!({
            "folder": folder,
            "bytes": bytes,
            "max_bytes": max_bytes,
            "sections": sections,
            "recorded": recorded,
        });
        return println!("{report:#}");
    }
    let mebibytes = |bytes: u64| bytes as f64 / f64::from(1 << 20);
    println!("{folder}: {:.1} of {:.0} MiB, {}", mebibytes(bytes), mebibytes(max_bytes), contents(&recorded));
    for (name, usage) in usage {
        println!("  {name:<10} {:>7} entries {:>8.1} MiB", usage.entries, mebibytes(usage.bytes));
    }
}
