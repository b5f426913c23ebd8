//! `cargo xtask bench`: the same scenes on glesvk, on other drivers and in plain Vulkan, side by side.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::build::Build;
use crate::display::Xvfb;
use crate::dist;
use crate::drivers::gpu::{RADV, Rig};
use crate::shell::{self, Run};
use crate::system;

/// The driver under every contender.
enum Vulkan {
    System,
    /// The probe driver, by its manifest, with every command dropped.
    Null(PathBuf),
    /// It records commands as it would for a GPU, and nothing runs them.
    Radv(Rig),
}

impl Vulkan {
    /// Runs `program` on the libEGL and libGLESv2 in `libraries`, or else on Mesa's.
    fn command(&self, program: &Path, libraries: Option<&Path>) -> Command {
        let mut command = Command::new(program);
        command.envs(libraries.map(|folder| ("LD_LIBRARY_PATH", folder)));
        match self {
            Self::System => return command,
            Self::Null(manifest) => _ = command.env("VK_ICD_FILENAMES", manifest).env("PROBE_DRIVER_NULL", "1"),
            Self::Radv(rig) => command = rig.command(program, libraries),
        }
        command.env("BENCH_DRAWS_NOTHING", "1");
        command
    }
}

struct Contender {
    name: String,
    command: Command,
}

/// A scene and its unit, with every round's figure for each contender.
struct Row {
    label: String,
    samples: Vec<Vec<f64>>,
}

pub fn run(arguments: &[&str]) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_vec(arguments.iter().map(Into::into).collect());
    let (render, radv) = (arguments.contains("--render"), arguments.contains("--radv"));
    let rounds: usize = arguments.opt_value_from_str("--rounds")?.unwrap_or(5);
    let peers: Vec<String> = arguments.values_from_str("--peer")?;
    let scenes = arguments.finish();
    ensure!(rounds > 0, "--rounds must be at least 1");
    ensure!(!(render && radv), "RADV has no GPU to render with here: give --render or --radv");

    system::require(&[system::VULKAN, system::XVFB, system::MESA_GL])?;
    let libraries = dist::libraries(&Build::RELEASE)?.join("lib");
    Build::RELEASE.cargo("build").args(["--package", "glesvk-bench"]).run()?;
    let vulkan = match (render, radv) {
        (true, _) => Vulkan::System,
        (_, true) => Vulkan::Radv(RADV.rig()?),
        _ => Vulkan::Null(dist::probe_driver(&Build::RELEASE)?),
    };

    let programs = Build::RELEASE.output()?;
    let program = programs.join("gles-scenes");
    let mut contenders = vec![Contender { name: "glesvk".into(), command: vulkan.command(&program, Some(&libraries)) }];
    for peer in &peers {
        contenders.push(peer_contender(&vulkan, &program, peer)?);
    }
    contenders.push(Contender { name: "vulkan".into(), command: vulkan.command(&programs.join("vulkan-floor"), None) });

    // What earlier runs recorded would be compiled in the background of this one.
    let caches = shell::target()?.join("bench-caches");
    if caches.exists() {
        fs::remove_dir_all(&caches)?;
    }
    let xvfb = Xvfb::start()?;
    for Contender { command, .. } in &mut contenders {
        xvfb.host(command).args(&scenes).env("XDG_CACHE_HOME", &caches);
    }
    let (mut process_rows, mut thread_rows) = (Vec::new(), Vec::new());
    // The contenders alternate, so that a machine that drifts treats them alike.
    for round in 1..=rounds {
        eprintln!("round {round} of {rounds}");
        let (count, peers_at) = (contenders.len(), 1..=peers.len());
        for (column, Contender { name, command }) in contenders.iter_mut().enumerate() {
            let output = command.stderr(Stdio::inherit()).output().with_context(|| format!("cannot run {name}"))?;
            ensure!(output.status.success() || peers_at.contains(&column), "{name} failed ({})", output.status);
            if !output.status.success() {
                eprintln!("{name} failed ({}), so it has no figures for the remaining scenes", output.status);
            }
            for line in String::from_utf8_lossy(&output.stdout).lines() {
                let [scene, process, unit, ref thread @ ..] = line.split(' ').collect::<Vec<_>>()[..] else { continue };
                let label = format!("{scene} ({unit})");
                add_sample(&mut process_rows, &label, process, column, count);
                thread.iter().for_each(|thread| add_sample(&mut thread_rows, &label, thread, column, count));
            }
        }
    }
    print_table("The whole process", &contenders, process_rows);
    print_table("The calling thread", &contenders, thread_rows);
    Ok(())
}

fn peer_contender(vulkan: &Vulkan, program: &Path, peer: &str) -> Result<Contender> {
    if peer == "zink" {
        let mut command = vulkan.command(program, None);
        command.envs([("MESA_LOADER_DRIVER_OVERRIDE", "zink"), ("GALLIUM_DRIVER", "zink")]);
        match vulkan {
            // Xvfb cannot share a GPU's images.
            Vulkan::Radv(_) => command.env("EGL_PLATFORM", "surfaceless"),
            _ => command.env("LIBGL_ALWAYS_SOFTWARE", "1"),
        };
        return Ok(Contender { name: peer.into(), command });
    }
    let folder = PathBuf::from(peer);
    ensure!(
        folder.join("libEGL.so.1").exists(),
        "a peer is `zink` or a folder with libEGL.so.1, and {peer} is neither"
    );
    let mut command = vulkan.command(program, Some(&folder.canonicalize()?));
    command.env("ANGLE_DEFAULT_PLATFORM", "vulkan");
    Ok(Contender { name: folder.file_name().unwrap_or_default().display().to_string(), command })
}

fn add_sample(rows: &mut Vec<Row>, label: &str, value: &str, column: usize, columns: usize) {
    let Ok(value) = value.parse() else { return };
    let index = rows.iter().position(|row| row.label == label).unwrap_or_else(|| {
        rows.push(Row { label: label.to_owned(), samples: vec![Vec::new(); columns] });
        rows.len() - 1
    });
    rows[index].samples[column].push(value);
}

/// Medians, and glesvk's ratio to the best peer.
fn print_table(title: &str, contenders: &[Contender], rows: Vec<Row>) {
    let cell = |figure: Option<f64>, digits: usize| figure.map_or(String::new(), |figure| format!("{figure:.digits$}"));
    let names: String = contenders.iter().map(|contender| format!("{:>12}", contender.name)).collect();
    println!("\n{title:40}{names}{:>8}", "ratio");
    for Row { label, mut samples } in rows {
        samples.iter_mut().for_each(|figures| figures.sort_by(f64::total_cmp));
        let medians: Vec<_> = samples.iter().map(|figures| figures.get(figures.len() / 2).copied()).collect();
        let best_peer = medians[1..medians.len() - 1].iter().flatten().copied().reduce(f64::min);
        let ratio = medians[0].zip(best_peer).map(|(ours, theirs)| ours / theirs);
        let cells: String = medians.iter().map(|&median| format!("{:>12}", cell(median, 1))).collect();
        println!("{label:40}{cells}{:>8}", cell(ratio, 2));
    }
}
